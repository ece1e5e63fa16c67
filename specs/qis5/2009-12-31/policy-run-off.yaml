# The risk margin, in full and simplified, where the policies are all the business.
format: 1

tables:
  risk_margin.approximation:
    methods:
      policies:
        title: A row for each year of the policies
        when: policies.stand_alone
        rows: [projection_year]
        columns: {business: "'life'", year: projection_year}
        source: &simple {act: qis5, at: Risk margin, confirmed: convention}
        examples:
          - given: {policies: &two_years [{id: A, term: 2, months_in_force: 0}]}
            expect: {year: [0, 1]}
            working: The policy runs for two years
      supplied: {}
  run_off:
    methods:
      policies:
        title: From the policies
        when: policies.stand_alone
        rows: [projection_year]
        columns: {year: projection_year, best_estimate: policies.future_provision}
        source: *simple
        examples:
          - {given: {policies: *two_years, policies.future_provision: [8, 3]}, expect: {best_estimate: [8, 3]}, working: Their own}
      supplied: {}
  risk_margin.projection:
    methods:
      policies:
        title: A row for each year of the policies
        when: policies.stand_alone
        rows: [projection_year]
        columns: {business: "'life'", year: projection_year}
        source: *simple
        examples:
          - {given: {policies: *two_years}, expect: {year: [0, 1]}, working: The policy runs for two years}
      supplied: {}

templates:
  charge_in_full:
    title: A charge in each year, for the policies then in force
    arguments: [yearly]
    contexts:
      future:
        set:
          $name: max($yearly, 0) if risk_margin.projection_is_derived else $name
  driven_charge:
    title: A charge that runs off by a driver
    arguments: [driver]
    contexts:
      approximated_future:
        set:
          $name: $name * $driver[risk_margin.approximation.year] if risk_margin.approximation_is_derived else $name

uses:
  charge_in_full:
    life.mortality: {yearly: "evaluate(policies.mortality.by_year, on_basic_rates)[risk_margin.projection.year]"}
    life.longevity: {yearly: "evaluate(policies.longevity.by_year, on_basic_rates)[risk_margin.projection.year]"}
    life.expense: {yearly: "evaluate(policies.expense_risk.by_year, on_basic_rates)[risk_margin.projection.year]"}
    life.lapse.up: {yearly: "evaluate(policies.lapse_up.by_year, on_basic_rates)[risk_margin.projection.year]"}
    life.lapse.down: {yearly: "evaluate(policies.lapse_down.by_year, on_basic_rates)[risk_margin.projection.year]"}
    life.lapse.mass: {yearly: "evaluate(policies.lapse_mass.by_year, on_basic_rates)[risk_margin.projection.year]"}
    life.catastrophe: {yearly: "evaluate(policies.catastrophe.by_year, on_basic_rates)[risk_margin.projection.year]"}
    health: {yearly: "health * policies.driver[risk_margin.projection.year]"}
    default: {yearly: "default * policies.driver[risk_margin.projection.year]"}
    operational: {yearly: "operational * policies.driver[risk_margin.projection.year]"}
  driven_charge:
    life.mortality: {driver: policies.claims.driver}
    life.catastrophe: {driver: policies.claims.driver}
    life.longevity: {driver: policies.benefits.driver}
    life.expense: {driver: policies.expenses.driver}
    life.lapse: {driver: policies.driver}
    life.disability: {driver: policies.driver}
    life.revision: {driver: policies.driver}
    health: {driver: policies.driver}
    default: {driver: policies.driver}
    operational: {driver: policies.driver}

rules:
  policies.stand_alone:
    title: Whether the policies are all the obligations
    formula: policies.are_all_life and not (obligations.are_given or given(life.groups))
    source: *simple
    examples:
      - {given: {policies: *two_years}, expect: true, working: Nothing else is given}
  risk_margin.approximation_is_derived:
    title: Whether each risk is run off by the policies' cash flows
    description: Each follows the value of the payments that carry it, such as death claims for mortality risk.
    formula: policies.stand_alone and not given(risk_margin.approximation)
    source: *simple
    examples:
      - {given: {policies: *two_years}, expect: true, working: No approximation is given}
  risk_margin.projection_is_derived:
    title: Whether each year's life charges are computed from the policies
    description: Default, health and operational risk then run off with the policies' payments.
    formula: policies.stand_alone and not given(risk_margin.projection)
    source: *simple
    examples:
      - {given: {policies: *two_years}, expect: true, working: No projection is given}
  risk_margin.best_estimate:
    methods:
      policies:
        title: From the policies
        when: policies.stand_alone and not given(risk_margin.lines)
        formula: policies.provision
        source: *simple
        examples:
          - {given: {policies: *two_years, policies.provision: 8}, expect: 8, working: Their own}

inputs:
  risk_margin.duration:
    methods:
      policies:
        title: From the policies' cash flows
        when: policies.stand_alone
        let: {time: projection_month / 12}
        formula: sum(time * policies.discounted * policies.month_factor ** 12) / policies.provision
        source: *simple
        checks:
          - require: policies.provision > 0 and risk_margin.duration >= 0
            message: The policies' cash flows have no positive value and duration. Pick another method.
            level: stop
        examples:
          - given:
              policies: [{id: A, product: pure_endowment, age: 90, term: 1, months_in_force: 0, sum_assured: 80, premium: 0, expense: 0}]
              life_basis.mortality: [{age: 90, rate: 0}]
              life_basis.lapses: [{duration: 0, rate: 0}]
              life_basis.inflation: 0
              curve: [{maturity: 1, rate: 25%}]
            expect: 0.8
            working: 1 / 1.25
