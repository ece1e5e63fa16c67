# Each stress, today and at the start of each future year. The value for one policy in force is worked out backwards,
# so one pass under stressed rates gives every year's loss. A regime binds the shocks to its own parameters.
format: 1

axes:
  risk_group:
    title: Risk group of policies
    group: [policies.group]
    where: given(policies.group)
    source: &stresses {act: valuation, at: Policies, confirmed: convention}

inputs:
  policies.mortality.shock: {title: Relative rise in mortality rates, unit: rate, source: *stresses}
  policies.longevity.shock: {title: Relative fall in mortality rates, unit: rate, source: *stresses}
  policies.catastrophe.shock: {title: Addition to the annual mortality rate for twelve months, unit: rate, source: *stresses}
  policies.lapse_up.shock: {title: Relative rise in lapse rates, unit: rate, source: *stresses}
  policies.lapse_down.shock: {title: Relative fall in lapse rates, unit: rate, source: *stresses}
  policies.lapse_down.limit: {title: Largest fall in a lapse rate, unit: rate, source: *stresses}
  policies.lapse_mass.shock: {title: Share of policies that end at once, unit: rate, source: *stresses}
  policies.lapse_mass.pension_shock: {title: Share of group pension policies that end at once, unit: rate, source: *stresses}
  policies.expense_risk.shock: {title: Relative rise in expenses, unit: rate, source: *stresses}
  policies.expense_risk.inflation_shock: {title: Addition to expense inflation, unit: rate, source: *stresses}

contexts:
  on_basic_rates:
    title: Without a volatility or matching adjustment
    set: {curve.liability_rate: curve.basic_rate}
    source: *stresses
  higher_mortality:
    title: Mortality rates rise for good
    set: {policies.mortality_rate: "min(policies.mortality_rate * (1 + policies.mortality.shock), 1)"}
    source: *stresses
  lower_mortality:
    title: Mortality rates fall for good
    set: {policies.mortality_rate: policies.mortality_rate * (1 - policies.longevity.shock)}
    source: *stresses
  pandemic:
    title: A catastrophe adds to mortality rates
    set: {policies.mortality_rate: "min(policies.mortality_rate + policies.catastrophe.shock, 1)"}
    source: *stresses
  for_one_year:
    title: Later years are not stressed
    set: {policies.later_reserve: policies.later_reserve}
    source: *stresses
  more_lapses:
    title: Lapse rates rise for good
    set: {policies.lapse_rate: "min(policies.lapse_rate * (1 + policies.lapse_up.shock), 1)"}
    source: *stresses
  fewer_lapses:
    title: Lapse rates fall for good
    set:
      policies.lapse_rate: policies.lapse_rate - min(policies.lapse_rate * policies.lapse_down.shock, policies.lapse_down.limit)
    source: *stresses

templates:
  policy_stress:
    title: A stress of the risk groups whose provisions it raises
    arguments: [title, each, given, expect, working]
    rules:
      $name.loss:
        title: "Loss on each row at the start of each year: $title"
        unit: money
        over: [policies, projection_year]
        formula: policies.opening_count * $each
        source: *stresses
        examples:
          - {given: $given, expect: {A: [$expect]}, within: 1e-6, working: $working}
      $name.by_year:
        title: "Charge at the start of each year: $title"
        description: A row with no group is a group of its own.
        unit: money
        over: projection_year
        let:
          alone: sum(max($name.loss, 0), over=policies, where=not given(policies.group))
          grouped: sum(max(sum($name.loss, over=policies, by=risk_group), 0), over=risk_group)
        formula: alone + grouped if any(given(policies.group)) else alone
        source: *stresses
        examples:
          - given: &groups
              policies:
                - {id: A, term: 1, months_in_force: 1, group: G}
                - {id: B, term: 1, months_in_force: 1, group: G}
                - {id: C, term: 1, months_in_force: 1}
                - {id: D, term: 1, months_in_force: 1}
              $name.loss: {A: [50], B: [-20], C: [7], D: [-9]}
            expect: [37]
            working: 50 - 20 within the group, and 7
      $name:
        title: "Charge on the policies: $title"
        unit: money
        formula: $name.by_year[0]
        source: *stresses
        examples:
          - {given: *groups, expect: 37, working: That of year 0}

uses:
  policy_stress:
    policies.mortality:
      title: mortality risk
      each: evaluate(policies.opening_reserve, higher_mortality) - policies.opening_reserve
      given: &last_month
        policies: [{id: A, count: 100, age: 90, term: 1, months_in_force: 11, sum_assured: 1000, premium: 0}]
        life_basis.mortality: [{age: 90, rate: 0.717570463519}]    # 10% a month
        life_basis.lapses: [{duration: 0, rate: 0}]
        life_basis.expense: 0
        life_basis.inflation: 0
        curve: [{maturity: 1, rate: 0}]
        policies.mortality.shock: 50%
        policies.longevity.shock: 100%
        policies.catastrophe.shock: 0.213710059745
      expect: 90000
      working: The rate reaches 1, so 100 x 1000 x (1 - 0.1)
    policies.longevity:
      title: longevity risk
      each: evaluate(policies.opening_reserve, lower_mortality) - policies.opening_reserve
      given: *last_month
      expect: -10000
      working: Nobody dies, so 100 x 1000 x (0 - 0.1)
    policies.catastrophe:
      title: catastrophe risk
      each: evaluate(policies.year_reserve[policies, 12 * projection_year], for_one_year, pandemic) - policies.opening_reserve
      given: *last_month
      expect: 10000
      working: The rate becomes 1 - 0.8^12, so 100 x 1000 x (0.2 - 0.1)
    policies.lapse_up:
      title: a rise in lapses
      each: evaluate(policies.opening_reserve, more_lapses) - policies.opening_reserve
      given: &profitable
        policies: [{id: A, count: 100, age: 90, term: 1, months_in_force: 10, sum_assured: 1000, premium: 30, frequency: 12}]
        life_basis.mortality: [{age: 90, rate: 0}]
        life_basis.lapses: [{duration: 0, rate: 0.931280523264}]    # 20% a month
        life_basis.expense: 0
        life_basis.inflation: 0
        curve: [{maturity: 1, rate: 0}]
        policies.lapse_up.shock: 50%
        policies.lapse_down.shock: 50%
        policies.lapse_down.limit: 0.213710059745
        policies.lapse_mass.shock: 40%
        policies.lapse_mass.pension_shock: 70%
      expect: 2400
      working: All lapse, so the second premium of 100 x 0.8 x 30 is lost
    policies.lapse_down:
      title: a fall in lapses
      each: evaluate(policies.opening_reserve, fewer_lapses) - policies.opening_reserve
      given: *profitable
      expect: -300
      working: The limit binds, and leaves 10% a month, so 100 x (0.8 - 0.9) x 30
    policies.lapse_mass:
      title: mass lapse
      each: >
        (policies.lapse_mass.pension_shock if policies.group_pension else policies.lapse_mass.shock) * policies.strain
      given: *profitable
      expect: 2160
      working: 0.4 x 100 x (30 + 0.8 x 30)

rules:
  policies.opening_count:
    title: Policies in force at the start of each year, times any shock to their currency
    unit: count
    over: [policies, projection_year]
    formula: policies.in_force[policies, 12 * projection_year] * policies.exchange_factor[group(policy_currency)]
    source: *stresses
    examples:
      - {given: *profitable, expect: {A: [100]}, working: Today's}
  policies.opening_reserve:
    title: Best estimate for one policy in force at the start of each year
    unit: money
    over: [policies, projection_year]
    formula: policies.reserve[policies, 12 * projection_year]
    source: *stresses
    examples:
      - {given: *profitable, expect: {A: [-54]}, working: -30 - 0.8 x 30}
  policies.strain:
    title: Surrender strain of one policy at the start of each year
    unit: money
    over: [policies, projection_year]
    let: {p: policies, t: 12 * projection_year}
    formula: p.surrender_value[policies, t] - p.opening_reserve if t < p.lapse_months else 0
    source: *stresses
    examples:
      - {given: *profitable, expect: {A: [54]}, working: 0 + 30 + 0.8 x 30}

  policies.later_reserve:
    title: Best estimate for one policy in force at the end of each year
    unit: money
    over: [policies, projection_year]
    let: {t: 12 * (projection_year + 1)}
    formula: policies.reserve[policies, t] if t <= policies.horizon else 0
    source: *stresses
    examples:
      - given: {policies: [{id: A, term: 1, months_in_force: 0}], policies.reserve: {A: [9, 8, 7, 6, 5, 4, 3, 2, 1, 2, 3, 4, 5]}}
        expect: {A: [5]}
        working: That of month 12
  policies.year_reserve:
    title: Best estimate for one policy, from the rest of the year's cash flows and that at the year's end
    description: It lets a stress act for one year only.
    unit: money
    over: [policies, projection_month]
    source: *stresses
    let: {p: policies, t: projection_month, y: floor(t / 12)}
    branches:
      last: {title: The last month, if: t == p.horizon, then: p.month_cost}
      closing: {title: A month that ends a year, if: t == 12 * y + 11, then: "p.month_cost + p.carried * p.later_reserve[policies, y]"}
      within: {title: Any other, then: "p.month_cost + p.carried * p.year_reserve[policies, t + 1]"}
    examples:
      - {given: *profitable, expect: {A: [-54, -30, 0]}, working: -30 - 0.8 x 30}

  policies.expense_risk.by_year:
    title: "Charge at the start of each year: expense risk"
    description: It acts on every policy. The higher inflation starts afresh in each year.
    unit: money
    over: projection_year
    let:
      p: policies
      start: 12 * projection_year
      i: life_basis.inflation
      excess: ((1 + i + p.expense_risk.inflation_shock) / (1 + i)) ** ((projection_month - start) / 12)
      loss: p.expenses * ((1 + p.expense_risk.shock) * excess - 1) * p.discount / p.discount[policy_currency, start]
    formula: sum(loss, over=[policy_currency, projection_month], where=projection_month >= start)
    source: *stresses
    examples:
      - given: &costly
          policies: [{id: A, count: 100, age: 90, term: 1, months_in_force: 10}]
          life_basis.mortality: [{age: 90, rate: 0}]
          life_basis.lapses: [{duration: 0, rate: 0}]
          life_basis.expense: 12
          life_basis.inflation: 0
          curve: [{maturity: 1, rate: 0}]
          policies.expense_risk.shock: 10%
          policies.expense_risk.inflation_shock: 0.126825030132    # 1% a month
        expect: [21.1]
        working: 100 x 0.1 + 100 x (1.1 x 1.01 - 1)
  policies.expense_risk:
    title: "Charge on the policies: expense risk"
    unit: money
    formula: policies.expense_risk.by_year[0]
    source: *stresses
    examples:
      - {given: *costly, expect: 21.1, working: That of year 0}
