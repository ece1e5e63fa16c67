format: 1
# How the policies enter the reference undertaking's run-off. Its life charges are in yearly-charges.yaml.

contexts:
  policies_running_off:
    title: Life risk in each year, for the policies then in force
    source: &each_year {act: delegated_regulation, at: Art. 38(2), confirmed: text}
    set:
      life.disability: life.disability * risk_margin.run_off.life_share
      life.revision: life.revision * risk_margin.run_off.life_share
  policy_volumes:
    title: The provisions and premiums of the policies in each year
    quiet: true
    source: *each_year
    set:
      operational.provisions: >
        operational.provisions.life_factor
        * (max(evaluate(policies.future_provision, on_basic_rates)[risk_margin.projection.year], 0)
           if risk_margin.run_off.has_policies else 0)
      premiums.life: risk_margin.run_off.premiums
      premiums.prior.life: >
        premiums.prior.life if risk_margin.projection.year == 0
        else risk_margin.run_off.premiums[risk_margin.projection.business, risk_margin.projection.year - 1]
  running_off:
    set:
      operational.basic: evaluate(operational.basic, policy_volumes) if risk_margin.run_off.has_volumes else operational.basic

rules:
  risk_margin.run_off.has_policies:
    title: Whether any of the policies is still running
    type: flag
    over: risk_margin.projection
    let: {p: risk_margin.projection}
    formula: p.business != 'non_life' and p.year <= policies.last_year
    source: *each_year
    checks:
      - require: any(p.business != 'non_life' and p.year >= policies.last_year, over=risk_margin.projection)
        message: >-
          The policies run until year {policies.last_year}, but risk_margin.projection ends before. Continue it, or leave
          it out to have it derived.
        level: stop
    examples:
      - given: {policies: &two_years [{id: A, term: 2, months_in_force: 0}], risk_margin.projection: [{year: 1}, {year: 2}]}
        expect: [true, false]
        working: The policy ends after two years
  risk_margin.run_off.is_from_policies:
    title: Whether the policies give all the life risk
    formula: given(policies) and not (given(life.groups) or given(life) or given(life.lapse))
    source: &each_risk {act: delegated_regulation, at: Art. 58(a), confirmed: convention}
    examples:
      - {given: {policies: *two_years, life: 5}, expect: false, working: It is supplied}
  risk_margin.run_off.has_volumes:
    title: Whether the policies give all the volumes of operational risk
    description: Otherwise operational risk runs off with the payments.
    formula: >
      policies.are_all_life and not (obligations.are_given or given(provisions.life) or given(provisions.unit_linked))
      and not (given(operational) or given(operational.basic) or given(operational.premiums) or given(operational.provisions))
    source: *each_risk
    checks:
      - require: provisions.non_life == 0 and premiums.non_life == 0 and expenses.unit_linked == 0 if risk_margin.run_off.has_volumes else true
        message: >-
          There is non-life or unit-linked business, whose operational risk the policies cannot run off. Give its cash flows
          in `obligations`, or give provisions.unit_linked.
        level: stop
    examples:
      - {given: {policies: *two_years, operational: 5}, expect: false, working: It is supplied}
  risk_margin.run_off.premiums:
    title: Life premiums of the twelve months before each year
    unit: money
    over: risk_margin.projection
    source: *each_year
    let: {t: risk_margin.projection.year}
    branches:
      ended: {title: No policy is left, if: not risk_margin.run_off.has_policies, then: 0}
      today: {title: As given, if: t == 0, then: premiums.life}
      projected: {title: As projected, then: "policies.premiums.by_year[t - 1]"}
    examples:
      - given:
          policies: *two_years
          premiums.life: 11
          policies.premiums.by_year: [9, 4]
          risk_margin.projection: [{year: 0}, {year: 1}, {year: 2}]
        expect: [11, 9, 0]
        working: Last year's, and then those of year 0
  risk_margin.run_off.life:
    title: Life risk in each year of the run-off
    unit: money
    over: risk_margin.projection
    source: *each_risk
    branches:
      policies:
        title: For the policies then in force
        if: given(policies) and not (given(life) or given(life.lapse))
        then: evaluate(life, policies_running_off)
        source: *each_year
      payments: {title: In proportion to the payments, then: life * risk_margin.run_off.life_share}
    checks:
      - require: not (given(policies) and given(life.groups))
        message: >-
          The results in life.groups are taken to run off with all life payments. To say otherwise, give
          risk_margin.projection.
        level: warn
    examples:
      - given: {life: 50, risk_margin.projection: [{year: 0}, {year: 1}], risk_margin.run_off.life_share: [1, 0.4]}
        expect: [50, 20]
        working: 50 x 0.4
