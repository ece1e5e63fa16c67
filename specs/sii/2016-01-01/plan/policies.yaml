format: 1
# A year of the plan for the policies: new ones are written at its start, and all grow a year older.

inputs:
  plan.policy_change:
    title: Relative change in the number of new policies
    unit: rate
    min: -100%
    max: 500%
    default: 0
    source: &plan {act: valuation, at: The plan, confirmed: convention}

tables:
  plan.new_policies:
    title: Policies that are written at the start of a year
    description: The columns are those of `policies`. A row without a `year` is written in every year.
    key: [year, id]
    optional: true
    source: *plan
    columns:
      year: {title: Year, unit: years, min: 0, max: 2300, whole: true, default: 0}
      id: {title: Name, type: text}
      count: {title: Number of policies, unit: count, min: 0}
      product: {title: Product, type: product}
      group: {title: Risk group, type: text}
      currency: {title: Currency in which it pays, type: currency}
      sex: {title: Sex, type: sex}
      table: {title: Mortality table, type: mortality_table}
      age: {title: Age at entry, unit: years, min: 0, max: 130, whole: true}
      term: {title: Years until the contract ends, unit: years, min: 1, max: 130, whole: true}
      sum_assured: {title: Sum assured, unit: money, min: 0}
      premium: {title: Each premium, unit: money, min: 0}
      frequency: {title: "Premiums a year; 0 for a single premium", unit: count, min: 0, max: 365, whole: true}
      premium_term: {title: Years for which premiums are due, unit: years, min: 0, max: 130, whole: true}
      annuity: {title: Yearly annuity, unit: money, min: 0}
      annuity_frequency: {title: Annuity payments a year, unit: count, min: 1, max: 12, whole: true}
      in_arrears: {title: The annuity is paid at the end of each period, type: flag}
      escalation: {title: Yearly rise of the annuity in payment, unit: rate, min: -10%, max: 25%}
      deferment: {title: Years until the annuity starts, unit: years, min: 0, max: 130, whole: true}
      expense: {title: Yearly expense, unit: money, min: 0}
      mortality_scale: {title: Multiple of the table's mortality, unit: factor, min: 0, max: 20}
      lapse_scale: {title: Multiple of the lapse rates, unit: factor, min: 0, max: 20}

rules:
  plan.policies_written:
    title: Number of policies that are written in the year
    unit: count
    over: plan.new_policies
    let: {n: plan.new_policies}
    formula: n.count * (1 + plan.policy_change) if n.year == plan.year or n.year == 0 else 0
    source: *plan
    checks:
      - require: any(n.year == plan.years or n.year == 0, over=plan.new_policies) or not given(plan.new_policies)
        message: The plan's `new_policies` have no row for this year. Add one, with a `count` of 0 if none are written.
        level: stop
    examples:
      - given:
          plan.year: 2016
          plan.policy_change: -10%
          plan.new_policies: [{id: A, count: 100}, {year: 2017, id: B, count: 50}]
        expect: [90, 0]
        working: 100 x (1 - 0.1); B is for another year
  plan.survivors:
    title: Policies that are in force at the year's end
    unit: count
    over: policies
    formula: policies.in_force[policies, min(12, policies.horizon)] if policies.months_left > 12 else 0
    source: *plan
    examples:
      - given: &book
          curve: [{maturity: 5, rate: 21%}]
          policies:
            - {id: Term, count: 100, age: 40, term: 2, months_in_force: 0, sum_assured: 0, premium: 10, frequency: 1}
            - {id: Saver, count: 1, product: pure_endowment, age: 40, term: 1, months_in_force: 0, sum_assured: 500, premium: 0}
          life_basis.mortality: [{age: 40, rate: 10%}, {age: 41, rate: 10%}]
          life_basis.lapses: [{duration: 0, rate: 0}]
          life_basis.expense: 0
          life_basis.inflation: 0
        expect: [90, 0]
        working: 100 x (1 - 0.1); the other ends
  plan.policy_payments:
    title: Payments on the policies in each month of the year, less premiums
    description: A contract that ends with the year pays its last benefit within it.
    unit: money
    over: projection_month
    let:
      p: policies
      flows: p.benefits + p.expenses + p.commissions - p.premiums + p.claims + p.surrenders
      last: sum(p.in_force * p.survival_benefit, over=policies, where=p.months_left == 12)
    formula: sum(flows, over=policy_currency) if projection_month < 12 else last if projection_month == 12 else 0
    source: *plan
    examples:
      - {given: *book, expect: {0: -1000, 1: 0, 12: 450}, working: 100 premiums of 10; 0.9 x 500}
  plan.policies_interest:
    title: Interest that those payments would have earned until the year's end
    unit: money
    let:
      p: policies
      growth: 1 + plan.risk_free
      left: 1 - projection_month / 12
      at_start: (p.benefits + p.expenses + p.commissions - p.premiums) * (growth ** left - 1)
      claims: p.claims * (growth ** (left - life_basis.claim_delay[life_basis.claims_paid] / 12) - 1)
      at_end: p.surrenders * (growth ** (left - 1 / 12) - 1)
    formula: sum(at_start + claims + at_end, over=[policy_currency, projection_month], where=projection_month < 12) if given(policies) else 0
    source: *plan
    examples:
      - {given: *book, expect: -210, working: -1000 x 0.21}
  plan.policies_outgo:
    title: Present value of the policies' benefits and expenses
    unit: money
    formula: sum(policies.discounted + policies.premiums * policies.discount) if given(policies) else 0
    source: *plan
    examples:
      - {given: *book, expect: 371.900826446281, working: 450 / 1.21}
  plan.annuity_growth:
    title: Level of an annuity at the year's end, as a multiple of today's
    unit: factor
    over: policies
    let: {p: policies, m: p.months_elapsed - p.annuity_start - (12 / p.annuity_frequency if p.in_arrears else 0)}
    formula: (1 + p.escalation) if given(p.escalation) and m >= 0 else 1
    source: *plan
    examples:
      - given: {policies: [{id: A, product: annuity, months_in_force: 5, escalation: 2%}]}
        expect: [1.02]
        working: It is in payment, and so rises once

roll_forward:
  new_policies:
    title: New policies are written
    stage: start
    needs: [plan.new_policies]
    add:
      policies:
        from: plan.new_policies
        where: plan.policies_written > 0
        with: {count: plan.policies_written, months_in_force: 0 * plan.policies_written}
        named: {id: "{id} ({year})"}
  policies:
    title: Policies grow a year older
    stage: age
    needs: [policies]
    set: {policies.count: plan.survivors}
    update:
      policies.months_in_force: policies.months_in_force + 12
      policies.annuity: policies.annuity * plan.annuity_growth
      policies.expense: policies.expense * (1 + life_basis.inflation)
      life_basis.expense: life_basis.expense * (1 + life_basis.inflation)
    keep: {policies: plan.survivors > 0}
  life_premiums:
    title: Life premiums are those that the policies paid, where there is no other life business
    stage: age
    needs: [policies, premiums.life]
    if: obligations.life == 0 and provisions.unit_linked == 0 and not given(life.elsewhere.provisions)
    set:
      premiums.life: sum(policies.premiums, over=[policy_currency, projection_month], where=projection_month < 12)
  shocked_policies:
    title: Policies in other currencies follow those
    stage: shock
    needs: [policies.currency]
    update:
      policies.sum_assured: policies.sum_assured * shock.exchange_factor[policies.currency]
      policies.premium: policies.premium * shock.exchange_factor[policies.currency]
      policies.annuity: policies.annuity * shock.exchange_factor[policies.currency]
      policies.expense: policies.expense * shock.exchange_factor[policies.currency]
