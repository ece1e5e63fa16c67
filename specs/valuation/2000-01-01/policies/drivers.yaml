# What the risk margin's simplifications run today's charges off by.
format: 1

templates:
  run_off_driver:
    title: The share of today's value that is left in each year
    arguments: [title, value]
    rules:
      $name:
        title: Share of today's $title that is left at the start of each year
        unit: factor
        over: projection_year
        formula: $value / $value[0] if $value[0] > 0 else 0
        source: &policies {act: valuation, at: Policies, confirmed: convention}
        examples:
          - given: {policies: [{id: A, term: 2, months_in_force: 0}], $value: [80, 20]}
            expect: [1, 0.25]
            working: 20 / 80

uses:
  run_off_driver:
    policies.claims.driver: {title: death claims, value: policies.claims.left}
    policies.benefits.driver: {title: annuities and maturities, value: policies.benefits.left}
    policies.expenses.driver: {title: expenses, value: policies.expenses.left}
    policies.driver: {title: payments, value: policies.payments_left}
