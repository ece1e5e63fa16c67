format: 1
# What the simplified methods of the risk margin need, where the policies are all the business.

tables:
  risk_margin.approximation:
    methods:
      policies:
        title: A row for each year of the policies
        when: policies.stand_alone
        rows: [projection_year]
        columns: {business: "'life'", year: projection_year}
        source: &simple {act: delegated_regulation, at: Art. 58, confirmed: convention}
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
  risk_margin.cash_flows:
    methods:
      policies:
        title: From the policies
        when: policies.stand_alone
        rows: [projection_year]
        columns: {year: projection_year + 1, amount: policies.net_payments}
        source: *simple
        examples:
          - {given: {policies: *two_years, policies.net_payments: [8, 3]}, expect: {year: [1, 2], amount: [8, 3]}, working: Their own}
      supplied: {}

inputs:
  risk_margin.best_estimate:
    methods:
      policies:
        title: From the policies
        when: policies.stand_alone
        formula: policies.provision
        source: *simple
        examples:
          - {given: {policies: *two_years, policies.provision: 8}, expect: 8, working: Their own}

templates:
  driven_charge:
    title: A charge that runs off by a driver
    arguments: [driver]
    contexts:
      approximated_future:
        set:
          $name: $name * $driver[risk_margin.approximation.year] if risk_margin.approximation_is_derived else $name

uses:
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
