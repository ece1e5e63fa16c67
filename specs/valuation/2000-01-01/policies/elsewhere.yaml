# Life business that is valued elsewhere, and stands beside the policies.
format: 1

inputs:
  life.elsewhere.provisions:
    title: Best estimate of the life and SLT health business that is valued elsewhere
    description: Gross of reinsurance. Leave out `provisions.unit_linked`, and what is in `policies` or `obligations`.
    unit: money
    optional: true
    depends_on: [curve]
    source: &policies {act: valuation, at: Policies, confirmed: convention}

rules:
  policies.are_all_life:
    title: Whether the policies are all the life business, but for `obligations` and unit-linked provisions
    formula: given(policies) and not given(life.elsewhere.provisions)
    source: *policies
    examples:
      - {given: {policies: [{id: A}], life.elsewhere.provisions: 5}, expect: false, working: Some is valued elsewhere}
