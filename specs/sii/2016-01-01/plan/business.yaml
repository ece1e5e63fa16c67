format: 1
# A year of the plan: the business that is written, and the obligations that are paid. Figures are as at its start.

axes:
  plan.years: {title: Year of the plan, range: [plan.year, plan.last_year]}

inputs:
  plan.year: {title: Calendar year in which this year of the plan ends, unit: years, whole: true, source: &plan {act: valuation, at: The plan, confirmed: convention}}
  plan.last_year: {title: Calendar year in which the plan ends, unit: years, whole: true, default: plan.year, source: *plan}
  plan.premium_change:
    title: Relative change in the planned premiums
    unit: rate
    over: obligation_line
    min: -100%
    max: 500%
    default: 0
    source: *plan
  plan.loss_ratio_change:
    title: Addition to the planned loss ratios
    unit: rate
    over: obligation_line
    min: -100%
    max: 1000%
    default: 0
    source: *plan

tables:
  plan.lines:
    title: Business that is planned, by year and line
    description: Premiums and expenses fall in the middle of the year. Quota shares take their share of all three amounts.
    key: [year, line]
    optional: true
    source: *plan
    columns:
      year: {title: Year, unit: years, min: 1900, max: 2300, whole: true}
      line: {title: Line of business, type: obligation_line}
      premium: {title: Gross premiums written, unit: money, min: 0}
      loss_ratio: {title: "Claims over premiums, undiscounted, after recoveries from layers", unit: rate, min: 0, max: 1000%}
      expense_ratio: {title: Expenses and commission over premiums, unit: rate, min: 0, max: 300%}
      unearned: {title: Share of the premiums that is earned in the next year, unit: rate, min: 0, max: 1, default: 0}
  plan.patterns:
    title: Payment patterns
    description: Each payment falls in the middle of its year.
    key: [line, development]
    optional: true
    wide: {across: development, value: share}
    source: *plan
    columns:
      line: {title: Line of business, type: obligation_line}
      development: {title: Years after the one in which the claims occur, unit: years, min: 0, max: 120, whole: true}
      share: {title: Share of the claims that is paid then, unit: rate, min: -1, max: 2}
  plan.new_claims:
    title: Payments on the year's non-life and NSLT health business
    source: *plan
    columns:
      line: {title: Line of business, type: obligation_line}
      region: {title: Region, type: region}
      provision: {title: Kind of provision at the year's end, type: provision_kind}
      maturity: {title: Years until it is paid, unit: years}
      amount: {title: Gross payment, unit: money}
    methods:
      by_pattern:
        title: By the pattern, and shared among regions as next year's premiums are
        let:
          p: plan.patterns
          share: plan.unearned[p.line] if provision_kind == 'premium' else 1 - plan.unearned[p.line]
        rows: [plan.patterns, premium_income, provision_kind]
        columns:
          line: p.line
          region: premium_income.region
          provision: provision_kind
          maturity: p.development + 1 / 2 + (1 if provision_kind == 'premium' else 0)
          amount: plan.claims[p.line] * p.share * share * plan.region_share if p.line == premium_income.line else 0
        examples:
          - given: &fire
              plan.year: 2016
              plan.lines:
                - {year: 2016, line: fire, premium: 1000, loss_ratio: 60%, expense_ratio: 30%, unearned: 25%}
                - {year: 2017, line: fire, premium: 1200, loss_ratio: 60%, expense_ratio: 30%, unearned: 25%}
              plan.patterns: [{line: fire, development: 0, share: 1}]
              premium_income: [{line: fire, region: oceania, written: 800, earned_next: 900}]
            expect: {maturity: [0.5, 1.5], amount: [450, 150]}
            working: 0.6 x 1000, of which a quarter is for next year's cover
  plan.new_benefits:
    title: Payments on the year's life business that is planned by line
    source: *plan
    columns:
      line: {title: Line of business, type: obligation_line}
      provision: {title: Kind of provision, type: provision_kind}
      maturity: {title: Years until it is paid, unit: years}
      amount: {title: Gross payment, unit: money}
    methods:
      by_pattern:
        title: By the pattern
        let: {p: plan.patterns}
        rows: [plan.patterns]
        columns:
          line: p.line
          provision: "'premium'"
          maturity: p.development + 1 / 2
          amount: plan.claims[p.line] * p.share if obligations.is_life[p.line] else 0
        examples:
          - given:
              plan.year: 2016
              plan.lines: [{year: 2016, line: with_profit, premium: 100, loss_ratio: 120%, expense_ratio: 5%}]
              plan.patterns: [{line: with_profit, development: 9, share: 1}]
            expect: {maturity: [9.5], amount: [120]}
            working: 1.2 x 100

rules:
  plan.is_written:
    title: Whether the plan has a line
    type: flag
    over: obligation_line
    formula: any(true, over=plan.lines, by=plan.lines.line)
    source: *plan
    checks:
      - require: has_row(plan.lines, plan.years, obligation_line) or not plan.is_written if given(plan.lines) else true
        message: The plan's `lines` have no row for this year and line. Add one, with a premium of 0 if nothing is written.
        level: stop
      - require: >
          plan.is_written or sum(premium_income.earned_next, by=premium_income.line) == 0
          if given(premium_income) and given(plan.lines) else true
        message: The case expects premiums in this line, but the plan's `lines` lack it. Add a row for each year.
        level: stop
      - require: >
          not plan.is_written or obligations.is_life
          or (any(true, over=premium_income, by=premium_income.line) if given(premium_income) else false)
        message: >-
          The plan writes a line that the case's `premium_income` does not have. Correct it, or add a row of zeros there,
          which says in which region it is written.
        level: stop
      - require: not plan.is_written or round(sum(plan.patterns.share, by=plan.patterns.line), 9) == 1
        message: The shares of this line in the plan's `patterns` are missing, or do not add up to 100%.
        level: stop
      - require: given(plan.lines) or not (given(premium_income) and any(premium_income.earned_next > 0, over=premium_income))
        message: The plan has no `lines`, so no non-life business is written, although the case expects premiums.
        level: warn
    examples:
      - {given: *fire, expect: {fire: true, credit: false}, working: Only fire has rows}
  plan.premiums:
    title: Gross premiums written in the year
    unit: money
    over: obligation_line
    let: {l: plan.lines}
    formula: sum(l.premium, by=l.line, where=l.year == plan.year) * (1 + plan.premium_change) if plan.is_written else 0
    source: *plan
    examples:
      - {given: *fire, expect: {fire: 1000}, working: The row for 2016}
  plan.claims:
    title: Gross claims on the year's premiums
    unit: money
    over: obligation_line
    let: {l: plan.lines}
    formula: plan.premiums * max(sum(l.loss_ratio, by=l.line, where=l.year == plan.year) + plan.loss_ratio_change, 0)
    source: *plan
    examples:
      - {given: *fire, expect: {fire: 600}, working: 0.6 x 1000}
  plan.unearned:
    title: Share of the year's premiums that is earned in the next
    unit: rate
    over: obligation_line
    formula: sum(plan.lines.unearned, by=plan.lines.line, where=plan.lines.year == plan.year)
    source: *plan
    examples:
      - {given: *fire, expect: {fire: 0.25}, working: The row for 2016}
  plan.region_share:
    title: Share of a line's premiums that is written in each region
    unit: rate
    over: premium_income
    let: {p: premium_income, whole: "sum(p.earned_next, by=p.line)[p.line]"}
    formula: p.earned_next / whole if whole > 0 else 1 / count(by=p.line)[p.line]
    source: *plan
    examples:
      - given: {premium_income: [{line: fire, region: oceania, earned_next: 30}, {line: fire, region: other, earned_next: 10}]}
        expect: [0.75, 0.25]
        working: 30 / 40 and 10 / 40
  plan.earned:
    title: Gross premiums earned in the year
    description: Last year's premiums are taken to have been unearned in the same share as this year's.
    unit: money
    over: premium_income
    let: {p: premium_income, u: "plan.unearned[p.line]"}
    formula: plan.premiums[p.line] * plan.region_share * (1 - u) + p.written * u
    source: *plan
    examples:
      - {given: *fire, expect: [950], working: 0.75 x 1000 + 0.25 x 800}
  plan.earned_next:
    title: Gross premiums to be earned in the year after
    description: After the plan's last year, premiums stay level unless `lines` has a further year.
    unit: money
    over: premium_income
    let:
      l: plan.lines
      line: premium_income.line
      stated: sum(l.premium, by=l.line, where=l.year == plan.year + 1) * (1 + plan.premium_change)
      written: stated if any(l.year == plan.year + 1, over=plan.lines, by=l.line) else plan.premiums
    formula: max(written * (1 - plan.unearned) + plan.premiums * plan.unearned, 0)[line] * plan.region_share
    source: *plan
    examples:
      - {given: *fire, expect: [1150], working: 0.75 x 1200 + 0.25 x 1000}
  plan.earned_growth:
    title: Next year's premiums as a multiple of this year's
    unit: factor
    over: premium_income
    formula: plan.earned_next / premium_income.earned_next if premium_income.earned_next > 0 else 0
    source: *plan
    examples:
      - {given: *fire, expect: [1.2777777777778], working: 1150 / 900}
  plan.premium_cash:
    title: Premiums less expenses, after reinsurance
    description: A layer's premium is paid for as long as its line is written.
    unit: money
    let: {l: plan.lines, ratio: "sum(l.expense_ratio, by=l.line, where=l.year == plan.year)"}
    formula: >
      sum(plan.premiums * (1 - ratio) * (1 - treaties.quota) - treaties.layer_cost, over=obligation_line, where=plan.premiums > 0)
    source: *plan
    examples:
      - {given: *fire, expect: 700, working: 1000 x (1 - 0.3)}
  plan.closing_provision:
    title: Kind of provision that a payment belongs to after the year
    description: The non-life cover that was unexpired has been given by then. Premiums that are still due stay as they are.
    type: provision_kind
    over: obligations
    formula: obligations.provision if obligations.is_life[obligations.line] or obligations.amount < 0 else 'claims'
    source: *plan
    examples:
      - given: {obligations: [{line: fire, provision: premium, amount: 5}, {line: with_profit, provision: premium, amount: 5}]}
        expect: [claims, premium]
        working: Only the first is non-life
  plan.closing_region:
    title: Region of a payment after the year
    description: One that has none belongs to the region in which its line earns most.
    type: region
    over: obligations
    let:
      p: premium_income
      is_largest: p.earned_next == max(p.earned_next, over=premium_income, by=p.line, empty=0)[p.line]
    formula: >
      obligations.region if given(obligations.region)
      else first(p.region, over=premium_income, by=p.line, where=is_largest, empty=first(p.region, over=premium_income))[obligations.line]
    source: *plan
    examples:
      - given:
          premium_income: [{line: fire, region: oceania, earned_next: 10}, {line: fire, region: other, earned_next: 30}]
          obligations: [{line: fire}, {line: fire, region: oceania}]
        expect: [other, oceania]
        working: 30 is more than 10; the second has its own
  plan.is_outstanding:
    title: Whether a row of the obligations is kept after the year
    description: One that is paid stays, with an amount of nil, if it names a reinsurer or if nothing else is left.
    type: flag
    over: obligations
    formula: obligations.maturity > 1 or given(obligations.reinsurer) or all(obligations.maturity <= 1, over=obligations)
    source: *plan
    examples:
      - {given: {obligations: [{maturity: 1}, {maturity: 1.5}]}, expect: [false, true], working: The first is paid}
  plan.obligations_paid:
    title: Payments on the obligations, after reinsurance
    unit: money
    formula: sum(obligations.net, over=obligations, where=obligations.maturity <= 1)
    source: *plan
    examples:
      - given: &owed
          curve: [{maturity: 2, rate: 21%}]
          obligations:
            - {line: fire, provision: claims, maturity: 0.5, amount: 110}
            - {line: fire, provision: claims, maturity: 2, amount: 14641}
        expect: 110
        working: Only the first falls due
  plan.obligations_interest:
    title: Interest that those payments would have earned until the year's end
    unit: money
    formula: >
      sum(obligations.net * ((1 + plan.risk_free) ** (1 - obligations.maturity) - 1), over=obligations, where=obligations.maturity <= 1)
    source: *plan
    examples:
      - {given: *owed, expect: 11, working: 110 x (1.21^0.5 - 1)}
  plan.valued_provisions:
    title: Best estimate that is valued from cash flows, gross
    unit: money
    formula: obligations.non_life + obligations.life + (policies.provision if given(policies) else 0)
    source: *plan
    checks:
      - require: >
          not (given(balance_sheet.best_estimate) and (valuation.has_liabilities or given(plan.lines)))
          and not (given(provisions.non_life) and any(not obligations.is_life[obligations.line], over=obligations))
          and not (given(provisions.life) and (given(policies) or any(obligations.is_life[obligations.line], over=obligations)))
        message: >-
          The case supplies a best estimate for business whose payments the plan rolls forward. Leave it out, so that it
          follows from `obligations`.
        level: stop
    examples:
      - {given: *owed, expect: 10100, working: 110 / 1.1 + 14641 / 1.21^2}
  plan.net_provisions:
    title: That best estimate, less what reinsurers owe on it
    unit: money
    formula: >
      plan.valued_provisions
      - sum(counterparties.current_value, over=counterparties, where=not given(counterparties.value))
    source: *plan
    checks:
      - require: not (counterparties.is_ceded_to and given(counterparties.value))
        message: This reinsurer's `value` is stated, so it cannot follow its share of the claims. Leave it blank.
        level: stop
    examples:
      - given: {obligations.non_life: 70, obligations.life: 30, counterparties: [{id: Bank, kind: cash, value: 5}]}
        expect: 100
        working: 70 + 30, and nothing is ceded
