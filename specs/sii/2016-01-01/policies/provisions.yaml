format: 1
# The provisions and the MCR's volumes that the policies give, where the case does not.

templates:
  none_beside_policies:
    title: An amount that is nil where the policies are all the life business
    arguments: [source]
    inputs:
      $name:
        methods:
          policies:
            title: None, as the policies are all the life business
            when: policies.are_all_life and not obligations.are_given and not given(provisions.life)
            formula: 0
            source: $source
            examples:
              - {given: {policies: [{id: A}]}, expect: 0, working: No product has any}

uses:
  none_beside_policies:
    provisions.unit_linked: {source: &policies {act: valuation, at: Policies, confirmed: convention}}
    provisions.discretionary: {source: *policies}
    mcr.life.guaranteed: {source: *policies}
    mcr.life.discretionary: {source: *policies}

inputs:
  life.elsewhere.other_provisions:
    title: Net provisions of that business without profit sharing
    description: For the MCR.
    unit: money
    source: *policies
  life.elsewhere.capital_at_risk:
    title: Net capital at risk of the life business that is not in `policies`
    unit: money
    min: 0
    source: *policies
  provisions.life:
    methods:
      policies:
        title: From the policies
        when: given(policies)
        let: {elsewhere: life.elsewhere.provisions if given(life.elsewhere.provisions) else 0}
        formula: policies.provision + obligations.life + provisions.unit_linked + elsewhere
        source: {act: directive, at: Art. 77(2), confirmed: text}
        checks:
          - require: not given(life.groups) or given(life.elsewhere.provisions) or obligations.life != 0
            message: >-
              Beside `policies`, life.groups holds the business that is valued elsewhere. Give its best estimate as
              life.elsewhere.provisions, or remove life.groups if it only repeats the policies.
            level: stop
          - require: given(life.groups) or elsewhere == 0 and obligations.life == 0 and provisions.unit_linked == 0
            message: Some life provisions are not from `policies`, and no life stress reaches them. Give their results in life.groups.
            level: warn
        examples:
          - given: {policies: [{id: A}], policies.provision: 70, life.elsewhere.provisions: 20, provisions.unit_linked: 5}
            expect: 95
            working: 70 + 20 + 5
  mcr.life.unit_linked:
    methods:
      policies:
        title: The unit-linked provisions, with no reinsurance
        when: policies.are_all_life and not given(provisions.life)
        formula: provisions.unit_linked
        source: &mcr {act: delegated_regulation, at: Art. 251(1), confirmed: text}
        examples:
          - {given: {policies: [{id: A}], provisions.unit_linked: 70}, expect: 70, working: As given}
  mcr.life.other:
    methods:
      policies:
        title: From the policies
        when: given(policies)
        formula: >
          policies.provision + obligations.net_best_estimate['other_life'] + obligations.net_best_estimate['health_slt']
          + (life.elsewhere.other_provisions if given(life.elsewhere.provisions) else 0)
        source: *mcr
        examples:
          - given: {policies: [{id: A}], policies.provision: 70, life.elsewhere.provisions: 20, life.elsewhere.other_provisions: 8}
            expect: 78
            working: 70 + 8
  mcr.life.capital_at_risk:
    methods:
      policies:
        title: From the policies
        when: given(policies)
        let: {has_more: given(life.groups) or given(life.elsewhere.provisions) or given(life.elsewhere.capital_at_risk)}
        formula: policies.capital_at_risk + (life.elsewhere.capital_at_risk if has_more else 0)
        source: {act: delegated_regulation, at: Art. 251(1)(e), confirmed: text}
        examples:
          - given: {policies: [{id: A}], policies.capital_at_risk: 900, life.elsewhere.capital_at_risk: 60}
            expect: 960
            working: 900 + 60
