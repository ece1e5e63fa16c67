format: 1
# The end of a year of the plan: profit, tax and dividend, and what is done with the cash.

axes:
  plan.coupon_year: {title: Year of a new bond's coupon, range: [1, plan.longest_term]}
  plan.driver:
    title: What an amount that cannot be rolled forward is scaled by
    labels:
      premiums: Non-life premiums of the next year
      life_business: Present value of life benefits and expenses
      business: Present value of all claims, benefits and expenses
      unit_linked: Assets held for policyholders
      investments: The insurer's own investments

parameters:
  plan.longest_term: {title: Longest term of a new bond, value: 60, unit: years, source: &plan {act: valuation, at: The plan, confirmed: convention}}
  plan.is_saleable:
    title: Kinds of asset that are sold when cash is short
    type: flag
    over: asset_kind
    values: {
      strategic_equity_type1: false, strategic_equity_type2: false, infrastructure_equity: false, property: false,
      cash: false, mortgage_loan: false, derivative: false}
    otherwise: true
    source: *plan

inputs:
  plan.dividend:
    title: Fixed dividend for the year
    description: It leaves own funds at the year's end, as a foreseeable dividend, and is paid at the start of the next.
    unit: money
    min: 0
    default: 0
    source: *plan
  plan.payout: {title: "Further dividend, as a share of the profit after tax", unit: rate, min: 0, max: 500%, default: 0, source: *plan}
  plan.foreseeable_dividend:
    title: Dividend that is paid at the start of the plan
    description: It is part of the case's deductions from own funds.
    unit: money
    min: 0
    default: plan.listed_dividend
    source: *plan
    checks:
      - require: plan.foreseeable_dividend <= own_funds.deductions
        message: It is more than the case deducts from own funds, which is {own_funds.deductions}.
        level: stop
  plan.capital: {title: "Share capital raised at the year's end, or repaid if negative", unit: money, default: 0, source: *plan}
  plan.subordinated_debt: {title: "Tier 2 debt issued at the year's end, or repaid if negative", unit: money, default: 0, source: *plan}
  plan.other_income: {title: "Other income, such as fees on unit-linked business", unit: money, min: 0, default: 0, source: *plan}
  plan.other_expenses: {title: "Other expenses, such as interest on debt", unit: money, min: 0, default: 0, source: *plan}
  plan.equity_sale:
    {title: Share of the equities that is sold at the year's end, unit: rate, min: 0, max: 1, default: 0, source: *plan}
  plan.cash_balance:
    {title: Cash to be kept in the account, unit: money, min: 0, default: plan.opening_balance, source: *plan}
  plan.account:
    title: Bank account through which the plan's cash flows
    description: A row of `counterparties`.
    type: counterparties
    default: plan.largest_account
    source: *plan
    checks:
      - require: counterparties.kind[plan.account] == 'cash' and counterparties.currency[plan.account] == case.currency
        message: It must be a row of the kind `cash`, in the case's currency.
        level: stop
  plan.past_tax_losses:
    {title: Unused tax losses at the start of the plan, description: The tax base includes them., unit: money, min: 0, default: 0, source: *plan}
  plan.tax_losses: {title: Unused tax losses at the year's start, unit: money, min: 0, default: plan.past_tax_losses, source: *plan}
  plan.opening.drivers: {title: Level of each driver at the year's start, unit: money, over: plan.driver, source: *plan}
  plan.unshocked.net_provisions:
    {title: Net best estimate at the year's end before any shock, unit: money, default: plan.net_provisions, source: *plan}
  plan.unshocked.other_items:
    {title: Other items at the year's end before any shock, unit: money, default: plan.other_items, source: *plan}
  plan.cash_shock: {title: Effect of the shocks on cash in other currencies, unit: money, default: 0, source: *plan}
  plan.unpaid_dividend:
    {title: Dividend that was declared a year ago, unit: money, min: 0, default: plan.foreseeable_dividend, source: *plan}

templates:
  plan_amount:
    title: An amount that one step of the year hands to a later one
    arguments: [title]
    inputs:
      $name: {title: $title, unit: money, source: *plan}

uses:
  plan_amount:
    plan.reported.own_funds: {title: Own funds at the end of the year before}
    plan.opening.own_funds: {title: "Own funds at the year's start, under the law of its end"}
    plan.opening.risk_margin: {title: Risk margin at the year's start}
    plan.opening.deferred_tax: {title: Deferred tax at the year's start}
    plan.opening.not_eligible: {title: Own funds that were not eligible at the year's start}
    plan.opening.net_provisions: {title: Net best estimate at the year's start}
    plan.opening.other_items: {title: Other assets less other liabilities at the year's start}
    plan.opening.measures: {title: Matching adjustment and transitional measures at the year's start}
    plan.opening.subordinated: {title: Subordinated and ancillary own funds at the year's start}
    plan.opening.cash: {title: Cash at the year's start}
    plan.written.net_provisions: {title: "Net best estimate at the year's start, with the year's new business"}

tables:
  plan.mix:
    title: Mix in which spare cash is invested
    description: Bonds are bought at par, with yearly coupons. Rows without a `year` serve each year that has none of its own.
    key: [year, id]
    optional: true
    source: *plan
    columns:
      year: {title: Year, unit: years, min: 0, max: 2300, whole: true, default: 0}
      id: {title: Name, type: text}
      kind: {title: Kind of asset, type: asset_kind}
      share: {title: Share of the cash, unit: rate, min: 0, max: 1}
      issuers: {title: Number of issuers among which it is spread, unit: count, min: 1, max: 200, whole: true, default: 1}
      term: {title: Years to a bond's maturity, unit: years, min: 1, max: 60, whole: true}
      cqs: {title: Credit quality step of a bond, type: cqs}
      spread: {title: Spread of a bond, unit: rate, min: -2%, max: 20%, default: 0}
  plan.new_bonds:
    title: Bonds that are bought
    source: *plan
    columns:
      kind: {title: Kind of asset, type: asset_kind}
      value: {title: Value, unit: money}
      nominal: {title: Nominal, unit: money}
      coupon: {title: Coupon, unit: rate}
      maturity: {title: Date of repayment, type: date}
      cqs: {title: Credit quality step, type: cqs}
    methods:
      at_par:
        title: At par
        let: {m: plan.mix}
        rows: [plan.mix]
        repeat: m.issuers if plan.buys_debt and plan.is_in_mix else 0
        columns:
          kind: m.kind
          value: plan.each_purchase
          nominal: plan.each_purchase
          coupon: plan.par_coupon
          maturity: add_months(case.date, 12 * m.term) if plan.buys_debt else case.date
          cqs: m.cqs if plan.buys_debt and (given(m.cqs) or assets.needs_rating[m.kind]) else 'unrated'
        examples:
          - given: &mix
              plan.year: 2016
              plan.invested: 1000
              curve: [{maturity: 2, rate: 2%}]
              plan.mix:
                - {id: Bonds, kind: bond, share: 80%, issuers: 2, term: 2, cqs: 1, spread: 1%}
                - {id: Shares, kind: equity_type1, share: 20%}
            expect: {nominal: [400, 400], coupon: [0.03, 0.03]}
            working: 0.8 x 1000 / 2; on a flat curve the par coupon is the yield
  plan.new_holdings:
    title: Equities and property that are bought
    source: *plan
    columns:
      kind: {title: Kind of asset, type: asset_kind}
      value: {title: Value, unit: money}
    methods:
      by_share:
        title: By their shares
        rows: [plan.mix]
        repeat: plan.mix.issuers if not plan.buys_debt and plan.is_in_mix else 0
        columns: {kind: plan.mix.kind, value: plan.each_purchase}
        examples:
          - {given: *mix, expect: {value: [200]}, working: 0.2 x 1000}

rules:
  plan.drivers:
    title: Level of each driver
    unit: money
    over: plan.driver
    let:
      outgo: sum(max(obligations.gross, 0) * obligations.discount, by=obligations.line)
      of_life: sum(outgo, over=obligation_line, where=obligations.is_life) + plan.policies_outgo
    source: *plan
    branches:
      premiums:
        title: Premiums
        if: plan.driver == 'premiums'
        then: sum(premium_income.earned_next, over=premium_income) if given(premium_income) else 0
      life: {title: Life business, if: plan.driver == 'life_business', then: of_life}
      business: {title: All business, if: plan.driver == 'business', then: "of_life + sum(outgo, over=obligation_line, where=not obligations.is_life)"}
      linked: {title: Unit-linked assets, if: plan.driver == 'unit_linked', then: assets.unit_linked_total}
      investments: {title: Own investments, then: assets.total - assets.unit_linked_total}
    examples:
      - given:
          curve: [{maturity: 1, rate: 0}]
          obligations:
            - {line: fire, provision: claims, maturity: 1, amount: 70}
            - {line: with_profit, provision: premium, maturity: 1, amount: 30}
          premium_income: [{line: fire, region: oceania, earned_next: 50}]
          assets: [{id: A, kind: property, value: 200}, {id: U, kind: property, value: 9, unit_linked: true}]
        expect: [50, 30, 100, 9, 200]
        working: As entered, since the rate is nil
  plan.scale:
    title: Growth of each driver over the year
    description: A driver that starts at nil moves nothing.
    unit: factor
    over: plan.driver
    formula: plan.drivers / plan.opening.drivers if plan.opening.drivers > 0 else 1
    source: *plan
    examples:
      - {given: {plan.drivers: [55, 0, 5, 0, 0], plan.opening.drivers: [50, 0, 0, 0, 0]}, expect: [1.1, 1, 1, 1, 1], working: 55 / 50}

  plan.largest_account:
    title: Largest account in the case's currency
    type: counterparties
    let:
      c: counterparties
      is_account: c.kind == 'cash' and c.currency == case.currency
      largest: max(c.value, over=counterparties, where=is_account, empty=0)
    formula: first(counterparties, over=counterparties, where=is_account and c.value == largest)
    source: *plan
    checks:
      - require: any(is_account, over=counterparties)
        message: The plan needs a bank account. Add a row of the kind `cash` to `counterparties`, in the case's currency.
        level: stop
    examples:
      - given: &banks {counterparties: [{id: A, kind: cash, value: 10}, {id: B, kind: cash, value: 30}, {id: C, kind: receivable, value: 99}]}
        expect: B
        working: C is no cash
  plan.opening_balance:
    title: Balance of the account at the year's start
    unit: money
    formula: counterparties.value[plan.account]
    source: *plan
    examples:
      - {given: *banks, expect: 30, working: That of B}
  plan.listed_dividend:
    title: Foreseeable dividends among the items of own funds
    unit: money
    formula: own_funds.by_kind['foreseeable_dividends']
    source: *plan
    examples:
      - {given: {own_funds.items: [{kind: foreseeable_dividends, amount: 7}, {kind: own_shares, amount: 2}]}, expect: 7, working: The first item}
  plan.cash:
    title: Cash at bank
    unit: money
    formula: sum(counterparties.value, over=counterparties, where=counterparties.kind == 'cash')
    source: *plan
    examples:
      - {given: *banks, expect: 40, working: 10 + 30}
  plan.other_items:
    title: Other assets less other liabilities
    description: >-
      These are what is neither rolled forward nor an exposure to a counterparty. Where a driver scales them, the
      difference is met in cash. A change that the plan makes to them is a gain or a loss.
    unit: money
    let: {b: balance_sheet}
    formula: >
      receivables.overdue + receivables.other + intangibles.value + b.other_assets - assets.repeated + assets.unit_linked_total
      - b.other_liabilities - b.subordinated - (b.best_estimate - plan.valued_provisions)
    source: *plan
    examples:
      - given: {
          assets: [], counterparties: [], receivables.overdue: 1, receivables.other: 20, intangibles.value: 0,
          balance_sheet.other_assets: 9, balance_sheet.other_liabilities: 12, balance_sheet.best_estimate: 5}
        expect: 13
        working: 1 + 20 + 9 - 12 - 5
  plan.measures:
    title: Matching adjustment and transitional measures
    unit: money
    formula: balance_sheet.matching_adjustment + balance_sheet.transitional_rates + balance_sheet.transitional_provisions
    source: *plan
    examples:
      - {given: {balance_sheet.matching_adjustment: 5, balance_sheet.transitional_provisions: 20}, expect: 25, working: 5 + 20}
  plan.subordinated:
    title: Subordinated and ancillary own funds
    unit: money
    let: {f: own_funds}
    formula: f.tier1_restricted + f.tier2 + f.subordinated_tier3 + f.ancillary_tier2 + f.ancillary_tier3
    source: *plan
    examples:
      - {given: {own_funds.tier1_restricted: 5, own_funds.tier2: 60, own_funds.ancillary_tier2: 0}, expect: 65, working: 5 + 60}
  plan.not_eligible:
    title: Own funds that the limits and deductions leave out
    unit: money
    formula: balance_sheet.excess - own_funds.deductions + plan.subordinated - own_funds.eligible_scr
    source: *plan
    examples:
      - given: {
          balance_sheet.excess: 100, own_funds.deductions: 10, own_funds.tier1_restricted: 0, own_funds.tier2: 60,
          own_funds.ancillary_tier2: 0, own_funds.eligible_scr: 130}
        expect: 20
        working: 100 - 10 + 60 - 130
  plan.dividend_paid:
    title: Dividend paid at the start of the year
    unit: money
    formula: plan.unpaid_dividend
    source: *plan
    checks:
      - require: given(plan.unpaid_dividend) or given(plan.foreseeable_dividend) or plan.unpaid_dividend > 0 or own_funds.deductions == 0
        message: >-
          The case deducts {own_funds.deductions} from own funds, which is never paid. Give the part that is a dividend as
          `foreseeable_dividend` in the plan, or 0.
        level: warn
    examples:
      - {given: {plan.foreseeable_dividend: 5, own_funds.deductions: 8}, expect: 5, working: As stated}
  plan.supplied_provisions:
    title: Best estimate that is supplied as an amount, but for unit-linked business
    description: It cannot run off. To stay level, it pays out the interest that it accrues.
    unit: money
    let: {linked: provisions.unit_linked if given(provisions.unit_linked) else 0}
    formula: balance_sheet.best_estimate - plan.valued_provisions - linked
    source: *plan
    checks:
      - require: round(plan.supplied_provisions, 0) == 0
        message: >-
          A best estimate of {plan.supplied_provisions} is supplied as an amount. Its business neither runs off nor earns a
          profit, and it pays out its interest. Give its payments as `obligations`.
        level: warn
    examples:
      - {given: {balance_sheet.best_estimate: 100, plan.valued_provisions: 60, provisions.unit_linked: 30}, expect: 10, working: 100 - 60 - 30}
  plan.insurance_paid:
    title: Claims, benefits and expenses on the obligations, less their premiums and reinsurance
    unit: money
    formula: >
      plan.obligations_paid + (sum(plan.policy_payments, over=projection_month) if given(policies) else 0)
      + plan.risk_free * plan.supplied_provisions
    source: *plan
    examples:
      - {given: {plan.obligations_paid: 70, plan.risk_free: 2%, plan.supplied_provisions: 100}, expect: 72, working: 70 + 0.02 x 100}
  plan.interest:
    title: Interest on cash, and on the year's receipts and payments
    unit: money
    let: {r: plan.risk_free}
    formula: >
      r * (plan.cash - plan.dividend_paid) + ((1 + r) ** (1 / 2) - 1) * plan.premium_cash
      + plan.receipts_interest - plan.obligations_interest - plan.policies_interest
    source: *plan
    examples:
      - given: {
          plan.risk_free: 21%, plan.cash: 110, plan.dividend_paid: 10, plan.premium_cash: 50, plan.receipts_interest: 3,
          plan.obligations_interest: 2}
        expect: 27
        working: 0.21 x 100 + 0.1 x 50 + 3 - 2
  plan.new_business:
    title: Value of the year's new business
    unit: money
    formula: plan.premium_cash - (plan.written.net_provisions - plan.opening.net_provisions)
    source: *plan
    examples:
      - given: &year {
          plan.premium_cash: 700, plan.opening.net_provisions: 1000, plan.written.net_provisions: 1580,
          plan.unshocked.net_provisions: 1110, plan.net_provisions: 1150, plan.insurance_paid: 500, plan.asset_shock: -30,
          plan.receipts: 300, plan.gains: -240, plan.interest: 10, plan.other_expenses: 10, tax_rate: 25%, plan.tax_losses: 40,
          plan.dividend: 5, plan.payout: 50%, plan.dividend_paid: 20, plan.other_items: 15, plan.opening.other_items: 5}
        expect: 120
        working: 700 - 580
  plan.unwinding:
    title: Effect on own funds of the provisions' growing a year older
    unit: money
    formula: plan.written.net_provisions - plan.insurance_paid - plan.unshocked.net_provisions
    source: *plan
    examples:
      - {given: *year, expect: -30, working: 1580 - 500 - 1110}
  plan.other_shock:
    title: Effect of the shocks on the other items
    unit: money
    formula: plan.other_items - plan.unshocked.other_items
    source: *plan
    examples:
      - {given: {plan.other_items: 15, plan.unshocked.other_items: 19}, expect: -4, working: 15 - 19}
  plan.shocks:
    title: Effect on own funds of the shocks, and of rates that leave their forwards
    unit: money
    formula: plan.asset_shock + plan.other_shock - (plan.net_provisions - plan.unshocked.net_provisions)
    source: *plan
    examples:
      - {given: *year, expect: -70, working: -30 - (1150 - 1110)}
  plan.profit:
    title: Profit before tax
    description: It is on the values of this balance sheet, without the risk margin. It stands for the taxable profit.
    unit: money
    formula: >
      plan.receipts + plan.gains + plan.interest + plan.new_business + plan.unwinding + plan.shocks
      + plan.other_income - plan.other_expenses
    source: *plan
    examples:
      - {given: *year, expect: 80, working: 300 - 240 + 10 + 120 - 30 - 70 - 10}
  plan.tax:
    title: Tax paid at the year's end
    description: A loss is carried forward without limit, and never back.
    unit: money
    formula: tax_rate * max(plan.profit - plan.tax_losses, 0)
    source: *plan
    examples:
      - {given: *year, expect: 10, working: 0.25 x (80 - 40)}
  plan.declared:
    title: Dividend declared
    unit: money
    formula: plan.dividend + plan.payout * max(plan.profit - plan.tax, 0)
    source: *plan
    examples:
      - {given: *year, expect: 40, working: 5 + 0.5 x 70}
  plan.capital_cash:
    title: Capital and subordinated debt raised, less that repaid
    unit: money
    formula: plan.capital + plan.subordinated_debt
    source: *plan
    checks:
      - require: own_funds.tier2 + plan.subordinated_debt >= 0 and balance_sheet.other_liabilities + plan.subordinated_debt >= 0
        message: The plan repays more `subordinated_debt` than the {own_funds.tier2} that there is.
        level: stop
    examples:
      - given: {plan.capital: 50, plan.subordinated_debt: -20, own_funds.tier2: 20, balance_sheet.other_liabilities: 30}
        expect: 30
        working: 50 - 20
  plan.other_cash:
    title: Other income and expenses, and the cash that other items release
    unit: money
    formula: plan.other_income - plan.other_expenses - (plan.other_items - plan.other_shock - plan.opening.other_items)
    source: *plan
    examples:
      - {given: *year, expect: -20, working: -10 - (15 - 5)}
  plan.net_cash:
    title: Cash that the year brings in, before any is invested
    unit: money
    formula: >
      plan.premium_cash - plan.insurance_paid + plan.receipts + plan.interest + plan.other_cash - plan.tax
      - plan.dividend_paid + plan.capital_cash
    source: *plan
    examples:
      - given: {
          plan.premium_cash: 700, plan.insurance_paid: 500, plan.receipts: 300, plan.interest: 10, plan.other_cash: -20,
          plan.tax: 10, plan.dividend_paid: 20, plan.capital_cash: 30}
        expect: 490
        working: 700 - 500 + 300 + 10 - 20 - 10 - 20 + 30

  plan.for_sale:
    title: Value of each holding that may be sold
    description: A fund is not sold if its cash or derivatives stand in `counterparties`.
    unit: money
    over: assets
    let:
      has_cash: any(assets.class_of_kind[assets.kind] == 'counterparty', over=assets, by=assets.root)
    formula: >
      max(assets.value, 0) if not given(assets.parent) and not assets.linked and plan.is_saleable[assets.kind] and not has_cash else 0
    source: *plan
    examples:
      - given: &short
          assets: [{id: B, kind: bond, value: 50}, {id: S, kind: equity_type1, value: 100}, {id: P, kind: property, value: 70}]
          counterparties: [{id: Bank, kind: cash, value: 10}]
          plan.net_cash: -80
          plan.equity_sale: 50%
        expect: [50, 100, 0]
        working: Property is not sold
  plan.equities_sold:
    title: Equities that are sold by choice
    unit: money
    over: assets
    formula: plan.equity_sale * plan.for_sale if assets.is_equity[assets.kind] and assets.kind != 'fund' else 0
    source: *plan
    examples:
      - {given: *short, expect: [0, 50, 0], working: 0.5 x 100}
  plan.spare_cash:
    title: Cash above the balance that is to be kept
    unit: money
    formula: counterparties.value[plan.account] + plan.net_cash + sum(plan.equities_sold, over=assets) - plan.cash_balance
    source: *plan
    examples:
      - {given: *short, expect: -30, working: 10 - 80 + 50 - 10}
  plan.sold:
    title: Value that is sold of each holding
    description: Where cash is short, the same share of each is sold.
    unit: money
    over: assets
    let: {left: plan.for_sale - plan.equities_sold, all_left: "sum(left, over=assets)"}
    formula: plan.equities_sold + (left * clamp(-plan.spare_cash / all_left, 0, 1) if all_left > 0 else 0)
    source: *plan
    examples:
      - {given: *short, expect: [15, 65, 0], working: "30 of the 100 that is left, and the 50 sold by choice"}
  plan.kept:
    title: Share of each holding that is not sold
    unit: rate
    over: assets
    let: {held: "plan.for_sale[assets.root]"}
    formula: max(round(1 - plan.sold[assets.root] / held, 14), 0) if held > 0 else 1
    source: *plan
    examples:
      - {given: *short, expect: [0.7, 0.35, 1], working: 35 / 50 and 35 / 100}
  plan.invested:
    title: Cash that is invested
    unit: money
    formula: max(plan.spare_cash, 0) if given(plan.mix) else 0
    source: *plan
    checks:
      - require: given(plan.mix) or plan.spare_cash <= 0
        message: The plan has no `mix`, so spare cash stays at the bank.
        level: warn
    examples:
      - {given: {plan.spare_cash: 30, plan.mix: [{id: A, kind: property, share: 1}]}, expect: 30, working: All that is spare}
  plan.trades:
    title: Investments sold, less those bought
    unit: money
    formula: sum(plan.sold, over=assets) - plan.invested
    source: *plan
    examples:
      - {given: *short, expect: 80, working: 15 + 65}
  plan.balance:
    title: Balance of the account at the year's end
    unit: money
    formula: counterparties.value[plan.account] + plan.net_cash + plan.trades
    source: *plan
    examples:
      - {given: *short, expect: 10, working: 10 - 80 + 80}
  plan.drawn:
    title: Share of the other accounts that is drawn to meet an overdraft
    unit: rate
    let: {others: "plan.cash - counterparties.value[plan.account]"}
    formula: clamp(-plan.balance / others, 0, 1) if others > 0 else 0
    source: *plan
    examples:
      - given: &overdrawn {counterparties: [{id: A, kind: cash, value: 10}, {id: B, kind: cash, value: 30}], plan.balance: -14}
        expect: 1
        working: 14 is more than the 10 that A holds
  plan.shortfall:
    title: Cash that is lacking once all has been sold
    description: It stands among the other liabilities.
    unit: money
    formula: max(-plan.balance - (plan.cash - counterparties.value[plan.account]), 0)
    source: *plan
    examples:
      - {given: *overdrawn, expect: 4, working: 14 - 10}
  plan.closing_exposure:
    title: Value of each exposure to a counterparty once the cash is settled
    unit: money
    over: counterparties
    source: *plan
    branches:
      account: {title: The account, if: counterparties == plan.account, then: "max(plan.balance, 0)"}
      cash: {title: Other cash, if: counterparties.kind == 'cash', then: counterparties.value * (1 - plan.drawn)}
      other: {title: Any other, then: counterparties.value if given(counterparties.value) else 0}
    checks:
      - require: counterparties.kind == 'cash' or not given(counterparties.value) or counterparties.value == 0 and not given(counterparties.contract)
        message: This exposure stays as it is, but for shocks, and earns nothing. A derivative is renewed on the same terms.
        level: warn
    examples:
      - {given: *overdrawn, expect: [0, 0], working: Both are emptied}

  plan.is_in_mix:
    title: Whether a row of the mix serves this year
    type: flag
    over: plan.mix
    let:
      m: plan.mix
      mix_year: plan.years if any(m.year == plan.years, over=plan.mix) else 0
    formula: m.year == (plan.year if any(m.year == plan.year, over=plan.mix) else 0)
    source: *plan
    checks:
      - require: round(sum(m.share, over=plan.mix, where=m.year == mix_year), 9) == 1
        message: The shares of the plan's `mix` for this year are missing, or do not add up to 100%.
        level: stop
    examples:
      - given: {plan.year: 2017, plan.mix: [{id: A, share: 1}, {year: 2017, id: B, share: 1}]}
        expect: [false, true]
        working: The year has a row of its own
  plan.buys_debt:
    title: Whether a row of the mix is debt
    type: flag
    over: plan.mix
    formula: assets.market_of_kind[plan.mix.kind] == 'debt'
    source: *plan
    checks:
      - require: assets.class_of_kind[plan.mix.kind] != 'counterparty'
        message: The `mix` takes bonds, equities and property. To keep more at the bank, give `cash_balance`.
        level: stop
      - require: not plan.buys_debt or plan.mix.term <= curve.last_maturity[case.currency]
        message: The curve ends before this `term`. Shorten it, or extend the curve.
        level: stop
    examples:
      - {given: *mix, expect: [true, false], working: By the kinds}
  plan.each_purchase:
    title: Amount that is bought of each issuer
    unit: money
    over: plan.mix
    formula: plan.invested * plan.mix.share / plan.mix.issuers
    source: *plan
    examples:
      - {given: *mix, expect: [400, 200], working: 0.8 x 1000 / 2; 0.2 x 1000}
  plan.par_coupon:
    title: Coupon at which a new bond is worth its nominal
    unit: rate
    over: plan.mix
    let:
      t: plan.coupon_year
      v: (1 + interpolate(curve.rate, case.currency, t, outside='flat') + plan.mix.spread) ** -t
    formula: >
      (1 - sum(v, over=plan.coupon_year, where=t == plan.mix.term)) / sum(v, over=plan.coupon_year, where=t <= plan.mix.term)
      if plan.buys_debt else 0
    source: *plan
    examples:
      - {given: *mix, expect: [0.03, 0], working: On a flat curve it is the yield}
