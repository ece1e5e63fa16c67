# The losses in the life scenarios, and the provisions, of a case that gives `policies`. They cover those policies alone.
format: 1

contexts:
  volatile_mortality:
    title: Mortality rates rise for one year
    set: {policies.mortality_rate: "min(policies.mortality_rate * (1 + life.mortality.volatility_shock), 1)"}
    source: {act: qis2, at: Para. 5.86, confirmed: text}
  volatile_longevity:
    title: Mortality rates fall for one year
    set: {policies.mortality_rate: policies.mortality_rate * (1 - life.longevity.volatility_shock)}
    source: {act: qis2, at: Para. 5.97, confirmed: text}
  lapses_rise:
    title: Lapse rates rise
    set:
      policies.lapse_rate: min(policies.lapse_rate + max(life.lapse.shock * policies.lapse_rate, life.lapse.minimum_change), 1)
    source: &lapse {act: qis2, at: Para. 5.125, confirmed: text}
  lapses_fall:
    title: Lapse rates fall
    set:
      policies.lapse_rate: max(policies.lapse_rate - max(life.lapse.shock * policies.lapse_rate, life.lapse.minimum_change), 0)
    source: *lapse

templates:
  from_policies:
    title: The loss in a scenario, from the policies
    arguments: [loss, at, given, expect, working]
    rules:
      $name:
        methods:
          policies:
            title: From the policies
            when: given(policies)
            formula: $loss
            source: {act: qis2, at: $at, confirmed: text}
            checks:
              - require: policies.are_all_life
                message: Some life business is valued elsewhere. Supply this loss for all of it.
                level: stop
            examples:
              - {given: $given, expect: $expect, within: 1e-6, working: $working}
  for_one_year:
    title: A change in mortality for one year, by risk group
    arguments: [context, at, given, expect, working]
    uses:
      from_policies:
        $name:
          loss: >
            sum(max($name.loss, 0), over=policies, where=not given(policies.group))
            + (sum(max(sum($name.loss, by=risk_group), 0)) if any(given(policies.group)) else 0)
          at: $at
          given: $given
          expect: $expect
          working: $working
    rules:
      $name.loss:
        title: Loss on each row of the policies, if the rates change for one year
        unit: money
        over: policies
        let: {p: policies}
        formula: p.opening_count[policies, 0] * (evaluate(p.year_reserve[policies, 0], for_one_year, $context) - p.reserve[policies, 0])
        source: {act: qis2, at: $at, confirmed: text}
        examples:
          - {given: $given, expect: [$expect], within: 1e-6, working: $working}

uses:
  for_one_year:
    life.mortality.volatility_scenario:
      context: volatile_mortality
      at: Para. 5.86
      given:
        policies: [{id: A, age: 90, term: 1, months_in_force: 0, sum_assured: 1000, premium: 0, expense: 0}]
        life_basis.mortality: &table [{age: 90, rate: 20%}]
        life_basis.lapses: &none [{duration: 0, rate: 0}]
        life_basis.inflation: 0
        curve: &curve [{maturity: 1, rate: 0}]
      expect: 20
      working: 1000 x 0.2 x 0.1
    life.longevity.volatility_scenario:
      context: volatile_longevity
      at: Para. 5.97
      given:
        policies: [{id: A, product: pure_endowment, age: 90, term: 1, months_in_force: 0, sum_assured: 500, premium: 0, expense: 0}]
        life_basis.mortality: *table
        life_basis.lapses: *none
        life_basis.inflation: 0
        curve: *curve
      expect: 10
      working: 500 x 0.2 x 0.1
  from_policies:
    life.mortality.trend_scenario:
      {loss: policies.mortality, at: Para. 5.87, given: {policies: [{id: A}], policies.mortality: 7}, expect: 7, working: Their charge}
    life.longevity.trend_scenario:
      {loss: policies.longevity, at: Para. 5.98, given: {policies: [{id: A}], policies.longevity: 7}, expect: 7, working: Their charge}
    life.expense.scenario:
      {loss: policies.expense_risk, at: Para. 5.130, given: {policies: [{id: A}], policies.expense_risk: 7}, expect: 7, working: Their charge}
    life.lapse.scenario:
      loss: >
        sum(max(evaluate(policies.best_estimate, lapses_rise), evaluate(policies.best_estimate, lapses_fall), policies.best_estimate)
            - policies.best_estimate)
      at: Para. 5.125
      given:
        policies: [{id: A, age: 90, term: 1, months_in_force: 10, sum_assured: 0, premium: 30, frequency: 12, expense: 0}]
        life_basis.mortality: [{age: 90, rate: 0}]
        life_basis.lapses: [{duration: 0, rate: 0.931280523264}]    # 20% a month
        life_basis.inflation: 0
        curve: *curve
      expect: 24
      working: All lapse, so the second premium of 0.8 x 30 is lost

inputs:
  provisions.life:
    methods:
      policies:
        title: The best estimate of the policies
        when: given(policies)
        let: {elsewhere: life.elsewhere.provisions if given(life.elsewhere.provisions) else 0}
        formula: policies.provision + obligations.life + provisions.linked_without_guarantee + elsewhere
        source: {act: valuation, at: Policies, confirmed: convention}
        examples:
          - {given: {policies: [{id: A}], policies.provision: 70, life.elsewhere.provisions: 20}, expect: 90, working: 70 + 20}
