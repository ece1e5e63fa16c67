# Month by month: who dies, lapses and stays, what that costs, and what it is worth.
format: 1

axes:
  policy_currency:
    title: Currency of policies
    group: [policies.currency]
    source: &policies {act: valuation, at: Policies, confirmed: convention}
  projection_year:
    title: Year from the valuation date
    symbol: y
    range: [0, policies.last_year]
    source: *policies

templates:
  policy_flow:
    title: One kind of cash flow of the policies
    arguments: [title, each, discount, months, total]
    rules:
      $name:
        title: $Title in each month
        unit: money
        over: [policy_currency, projection_month]
        formula: sum(policies.in_force * $each, over=policies, by=policy_currency) * policies.exchange_factor
        source: *policies
        examples:
          - given: &book
              policies:
                - {id: A, product: endowment, count: 100, age: 90, term: 1, months_in_force: 10, sum_assured: 1000,
                   premium: 30, frequency: 12}
              life_basis.mortality: [{age: 90, rate: 0.717570463519}]    # 10% a month
              life_basis.lapses: [{duration: 0, rate: 0.931280523264}]   # 20% a month
              life_basis.surrender_values: [{product: endowment, duration: 0, sum_assured: 50%}]
              life_basis.expense: 24
              life_basis.inflation: 0
              life_basis.commission: 10%
              curve: [{maturity: 1, rate: 0}]
            expect: [$months]
            working: &worked Of 100 policies 10 die and 18 lapse. Of the other 72, 7.2 die and 64.8 mature
      $name.value:
        title: Present value of the $title of each row
        unit: money
        over: policies
        let: {c: group(policy_currency)}
        formula: >
          sum(policies.in_force * $each * $discount[c, projection_month], over=projection_month) * policies.exchange_factor[c]
        source: *policies
        examples:
          - {given: *book, expect: [$total], working: The sum of the months at no interest}
      $name.by_year:
        title: $Title
        description: Those of each year, not discounted.
        unit: money
        over: projection_year
        let: {y: "label(min(floor(projection_month / 12), policies.last_year), projection_year)"}
        formula: sum(sum($name, over=policy_currency), over=projection_month, by=y)
        source: *policies
        examples:
          - {given: *book, expect: [$total], working: The sum of the months}
      $name.left:
        title: Value of the $title that are left at the start of each year
        unit: money
        over: projection_year
        let: {later: "running_sum($name * $discount, over=projection_month, reverse=true) / policies.discount"}
        formula: sum(later, over=policy_currency)[12 * projection_year]
        source: *policies
        examples:
          - {given: *book, expect: [$total], working: The sum of the months at no interest}

uses:
  policy_flow:
    policies.premiums:
      {title: premiums, each: policies.premium_due, discount: policies.discount, months: [3000, 2160, 0], total: 5160}
    policies.commissions:
      {title: commissions, each: policies.commission_due, discount: policies.discount, months: [300, 216, 0], total: 516}
    policies.expenses:
      {title: expenses, each: policies.expense_due, discount: policies.discount, months: [200, 144, 0], total: 344}
    policies.benefits:
      title: survival benefits
      each: policies.survival_benefit
      discount: policies.discount
      months: [0, 0, 64800]
      total: 64800
    policies.claims:
      title: death claims
      each: policies.expected_claim
      discount: policies.claim_discount
      months: [10000, 7200, 0]
      total: 17200
    policies.surrenders:
      title: surrenders
      each: policies.expected_surrender
      discount: policies.end_discount
      months: [9000, 0, 0]
      total: 9000

rules:
  policies.last_year:
    title: Last year at whose start a policy is still running
    unit: years
    formula: max(ceil(policies.horizon / 12) - 1, 0)
    source: *policies
    examples:
      - {given: {policies: [{id: A, term: 3, months_in_force: 12}]}, expect: 1, working: Years 0 and 1}
  policies.exchange_factor:
    title: Value of the policies' currencies after any shock
    unit: factor
    over: policy_currency
    formula: shock.exchange_factor[first(policies.currency, over=policies, by=policy_currency)]
    source: *policies
    examples:
      - {given: {policies: [{id: A, currency: USD}], shock.currency: -10%}, expect: [0.9], working: 1 - 0.1}

  policies.discount:
    title: Discount factor for the start of the month
    unit: factor
    over: [policy_currency, projection_month]
    let:
      time: projection_month / 12
      its: first(policies.currency, over=policies, by=policy_currency)
    formula: &discounted (1 + interpolate(curve.liability_rate, its, time, outside='flat')) ** -time
    source: *policies
    checks:
      - require: policies.months_left <= 12 * curve.last_maturity[policies.currency]
        message: The curve of this policy's currency is missing, or ends before the policy does. Extend `curve`.
        level: stop
    examples:
      - given: &half_year {policies: [{id: A, term: 1, months_in_force: 6}], curve: [{maturity: 1, rate: 56.25%}]}
        expect: [{0: 1, 6: 0.8}]
        working: 1.5625^-0.5
  policies.end_discount:
    title: Discount factor for the end of the month
    unit: factor
    over: [policy_currency, projection_month]
    let: {its: "first(policies.currency, over=policies, by=policy_currency)", time: (projection_month + 1) / 12}
    formula: *discounted
    source: *policies
    examples:
      - {given: *half_year, expect: [{5: 0.8}], working: 1.5625^-0.5}
  policies.claim_discount:
    title: Discount factor for the month's death claims
    unit: factor
    over: [policy_currency, projection_month]
    let: {its: "first(policies.currency, over=policies, by=policy_currency)", time: "(projection_month + life_basis.claim_delay[life_basis.claims_paid]) / 12"}
    formula: *discounted
    source: *policies
    examples:
      - {given: {policies: [{id: A, term: 1, months_in_force: 6}], curve: [{maturity: 1, rate: 56.25%}], life_basis.claims_paid: end}, expect: [{5: 0.8}], working: 1.5625^-0.5}

  policies.year_index:
    title: Policy year that the month is in, counted from the current one
    unit: years
    over: [policies, projection_month]
    formula: floor(policies.policy_month / 12) - floor(policies.months_elapsed / 12)
    source: *policies
    examples:
      - {given: *book, expect: {A: [0, 0, 1]}, working: The anniversary is in two months}

  policies.monthly_mortality:
    title: Monthly rate of death in each policy year
    description: Under a contract for life, nobody outlives the last age of the table.
    unit: rate
    over: [policies, cover_year]
    let: {p: policies, is_last: p.is_for_life and 12 * (p.duration + 1) >= p.months_elapsed + p.months_left}
    formula: 1 if is_last else 1 - (1 - p.mortality_rate) ** (1 / 12)
    source: *policies
    examples:
      - {given: *book, expect: {A: [0.1, 0]}, working: 1 - 0.9^12 is 0.71757}
  policies.monthly_lapse:
    title: Monthly rate of lapse in each policy year
    unit: rate
    over: [policies, cover_year]
    formula: 1 - (1 - policies.lapse_rate) ** (1 / 12)
    source: *policies
    examples:
      - {given: *book, expect: {A: [0.2, 0.2]}, working: 1 - 0.8^12 is 0.93128}

  policies.dying:
    title: Share that dies in the month
    unit: rate
    over: [policies, projection_month]
    formula: policies.monthly_mortality[policies, policies.year_index] if policies.is_running else 0
    source: *policies
    examples:
      - {given: *book, expect: {A: [0.1, 0.1, 0]}, working: Until the term ends}
  policies.lapsing:
    title: Share that lapses at the end of the month
    description: Lapses are taken from the survivors. None lapses on the day on which it matures.
    unit: rate
    over: [policies, projection_month]
    let: {p: policies}
    formula: (1 - p.dying) * p.monthly_lapse[policies, p.year_index] if projection_month < p.lapse_months - 1 else 0
    source: *policies
    examples:
      - {given: *book, expect: {A: [0.18, 0, 0]}, working: 0.9 x 0.2}
  policies.staying:
    title: Share that stays through the month
    unit: rate
    over: [policies, projection_month]
    formula: 1 - policies.dying - policies.lapsing if policies.is_running else 0
    source: *policies
    examples:
      - {given: *book, expect: {A: [0.72, 0.9, 0]}, working: 1 - 0.1 - 0.18; 1 - 0.1}
  policies.in_force:
    title: Policies in force at the start of the month
    unit: count
    over: [policies, projection_month]
    let: {t: projection_month}
    formula: policies.count if t == 0 else policies.in_force[policies, t - 1] * policies.staying[policies, t - 1]
    source: *policies
    examples:
      - {given: *book, expect: {A: [100, 72, 64.8]}, working: *worked}

  policies.commission_due:
    title: Commission at the start of the month
    unit: money
    over: [policies, projection_month]
    formula: life_basis.commission * policies.premium_due if policies.policy_month < 12 else 0
    source: *policies
    examples:
      - {given: *book, expect: {A: [3, 3, 0]}, working: 0.1 x 30}
  policies.expense_due:
    title: Expense at the start of the month
    unit: money
    over: [policies, projection_month]
    formula: policies.expense / 12 * (1 + life_basis.inflation) ** (projection_month / 12) if policies.is_running else 0
    source: *policies
    examples:
      - given: {policies: [{id: A, term: 1, months_in_force: 5}], life_basis.expense: 24, life_basis.inflation: 21%}
        expect: {A: {0: 2, 6: 2.2, 7: 0}}
        working: 24 / 12 x 1.21^0.5
  policies.expected_claim:
    title: Expected death claim of the month
    description: One that waits for the end of the policy year counts at its value in the month of death.
    unit: money
    over: [policies, projection_month]
    let:
      p: policies
      c: group(policy_currency)
      year_end: min(12 * (floor(p.policy_month / 12) + 1) - p.months_elapsed, p.horizon)
      waits: given(life_basis.claims_at_year_end) and life_basis.claims_at_year_end
    formula: p.dying * p.death_benefit * (p.discount[c, year_end] / p.claim_discount[c, projection_month] if waits else 1)
    source: *policies
    examples:
      - {given: *book, expect: {A: [100, 100, 0]}, working: 0.1 x 1000}
  policies.expected_surrender:
    title: Expected surrender payment at the end of the month
    unit: money
    over: [policies, projection_month]
    formula: policies.lapsing * policies.surrender_value[policies, min(projection_month + 1, policies.horizon)]
    source: *policies
    examples:
      - {given: *book, expect: {A: [90, 0, 0]}, working: 0.18 x 500}

  policies.month_cost:
    title: Value of the month's payments less its premium, at its start
    unit: money
    over: [policies, projection_month]
    let:
      p: policies
      c: group(policy_currency)
      t: projection_month
    formula: >
      p.survival_benefit + p.expense_due + p.commission_due - p.premium_due
      + p.expected_claim * p.claim_factor[c, t] + p.expected_surrender * p.month_factor[c, t]
    source: *policies
    examples:
      - {given: *book, expect: {A: [165, 75, 1000]}, working: 2 + 3 - 30 + 100 + 90; 2 + 3 - 30 + 100; the sum assured}
  policies.month_factor:
    title: Discount over the month, at the forward rate
    unit: factor
    formula: policies.end_discount / policies.discount
    source: *policies
    examples:
      - {given: *half_year, expect: [{3: 0.963492484}], within: 1e-9, working: 0.8^(1/6)}
  policies.claim_factor:
    title: Discount from the start of the month until its claims are paid
    unit: factor
    formula: policies.claim_discount / policies.discount
    source: *policies
    examples:
      - {given: *half_year, expect: [{3: 0.981576530}], within: 1e-9, working: 0.8^(1/12)}
  policies.carried:
    title: Value at the start of the month of 1 for each policy that stays
    unit: factor
    over: [policies, projection_month]
    formula: policies.staying * policies.month_factor[group(policy_currency), projection_month]
    source: *policies
    examples:
      - {given: *book, expect: {A: [0.72, 0.9, 0]}, working: At no interest}
  policies.reserve:
    title: Best estimate for one policy in force at the start of the month
    symbol: V
    unit: money
    over: [policies, projection_month]
    let: {p: policies, t: projection_month}
    formula: p.month_cost if t == p.horizon else p.month_cost + p.carried * p.reserve[policies, t + 1]
    source: *policies
    examples:
      - {given: *book, expect: {A: [867, 975, 1000]}, working: 75 + 0.9 x 1000; 165 + 0.72 x 975}

  policies.best_estimate:
    title: Best estimate of each row
    unit: money
    over: policies
    formula: policies.count * policies.reserve[policies, 0] * policies.exchange_factor[group(policy_currency)]
    source: *policies
    examples:
      - {given: *book, expect: [86700], working: 100 x 867}

  policies.discounted:
    title: Present value of each month's payments less premiums
    unit: money
    over: [policy_currency, projection_month]
    let: {p: policies}
    formula: >
      (p.benefits + p.expenses + p.commissions - p.premiums) * p.discount + p.claims * p.claim_discount
      + p.surrenders * p.end_discount
    source: *policies
    examples:
      - {given: *book, expect: [[16500, 5400, 64800]], working: 100 x 165; 72 x 75; 64.8 x 1000}
  policies.by_currency:
    title: Best estimate of the policies in each currency
    unit: money
    over: currency
    let: {its: "first(policies.currency, over=policies, by=policy_currency)"}
    formula: sum(sum(policies.discounted, over=projection_month), over=policy_currency, by=its)
    source: *policies
    examples:
      - {given: *book, expect: {EUR: 86700, USD: 0}, working: 16500 + 5400 + 64800}
  policies.provision:
    title: Best estimate of the policies
    unit: money
    formula: sum(policies.discounted)
    source: *policies
    examples:
      - {given: *book, expect: 86700, working: 16500 + 5400 + 64800}
  policies.payments_left:
    title: Value of all payments that are left at the start of each year
    unit: money
    over: projection_year
    let: {p: policies}
    formula: p.claims.left + p.benefits.left + p.surrenders.left + p.expenses.left + p.commissions.left
    source: *policies
    examples:
      - {given: *book, expect: [91860], working: 17200 + 64800 + 9000 + 344 + 516}
  policies.net_payments:
    title: Payments less premiums in each year
    unit: money
    over: projection_year
    let: {p: policies}
    formula: >
      p.claims.by_year + p.benefits.by_year + p.surrenders.by_year + p.expenses.by_year + p.commissions.by_year
      - p.premiums.by_year
    source: *policies
    examples:
      - {given: *book, expect: [86700], working: 91860 - 5160}
  policies.future_provision:
    title: Best estimate of the policies at the start of each year
    description: Of the policies then in force, at forward rates.
    unit: money
    over: projection_year
    formula: policies.payments_left - policies.premiums.left
    source: *policies
    examples:
      - {given: *book, expect: [86700], working: No policy is left after a year}
  policies.capital_at_risk:
    title: Capital at risk of the policies
    description: What death today would cost beyond the best estimate, over the policies where that is positive.
    unit: money
    let: {p: policies}
    formula: sum(p.count * max(p.death_benefit[policies, 0] - p.reserve[policies, 0], 0) * p.exchange_factor[group(policy_currency)])
    source: *policies
    examples:
      - {given: *book, expect: 13300, working: 100 x (1000 - 867)}

charts:
  policy_cash_flows:
    title: Cash flows of the policies in each year
    kind: line
    x: projection_year
    y: [policies.premiums.by_year, policies.claims.by_year, policies.benefits.by_year, policies.surrenders.by_year,
        policies.expenses.by_year]
    when: policies.in_force
  policy_run_off:
    title: Run-off of the policies' best estimate
    kind: bars
    x: projection_year
    y: [policies.future_provision]
    when: policies.in_force
  policy_months:
    title: One policy, month by month
    kind: trace
    x: projection_month
    y: [policies.in_force, policies.dying, policies.lapsing, policies.premium_due, policies.commission_due, policies.expense_due,
        policies.survival_benefit, policies.expected_claim, policies.expected_surrender, policies.carried, policies.reserve]
