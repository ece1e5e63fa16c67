# What the obligations' cash flows give, where the case does not.
format: 1

inputs:
  provisions.non_life:
    methods:
      valued:
        title: From the obligations' cash flows
        when: obligations.are_given
        formula: obligations.non_life
        source: &best {act: valuation, at: Obligations, confirmed: convention}
        checks:
          - require: >
              not (given(health) and health == 0) or sum(obligations.best_estimate, where=obligations.is_health) == 0
            message: Health risk is given as 0, but `obligations` has health lines. Leave it out to have it worked out.
            level: warn
        examples:
          - given: &book
              obligations:
                - {line: fire, provision: claims, maturity: 1, amount: 102}
                - {line: with_profit, maturity: 1, amount: 510}
                - {line: discretionary, maturity: 1, amount: 51}
                - {line: other_life, maturity: 1, amount: 204, ceded: 20.4}
              curve: [{maturity: 1, rate: 2%}]
            expect: 100
            working: 102 / 1.02
  provisions.life:
    methods:
      valued:
        title: From the obligations' cash flows
        when: obligations.are_given
        formula: obligations.life + provisions.unit_linked
        source: *best
        checks:
          - require: provisions.life != 0 or life == 0
            message: Life risk is {life}, but `obligations` has no life line. Add its cash flows, or give provisions.life.
            level: warn
        examples:
          - {given: *book, expect: 750, working: (510 + 51 + 204) / 1.02}
  provisions.unit_linked:
    methods:
      valued:
        title: None, as the obligations' cash flows are all the life business
        when: &all_life obligations.are_given and not (given(provisions.life) or given(life.elsewhere.provisions))
        formula: 0
        source: {act: valuation, at: Obligations, confirmed: convention}
        examples:
          - {given: *book, expect: 0, working: None is given}
  provisions.discretionary:
    methods:
      valued:
        title: From the obligations' cash flows
        when: *all_life
        formula: max(obligations.best_estimate['discretionary'], 0)
        source: {act: valuation, at: Obligations, confirmed: convention}
        examples:
          - {given: *book, expect: 50, working: 51 / 1.02}
  mcr.life.guaranteed:
    methods:
      valued:
        title: From the obligations' cash flows
        when: *all_life
        formula: obligations.net_best_estimate['with_profit']
        source: &mcr {act: valuation, at: Obligations, confirmed: convention}
        examples:
          - {given: *book, expect: 500, working: 510 / 1.02}
  mcr.life.discretionary:
    methods:
      valued:
        title: From the obligations' cash flows
        when: *all_life
        formula: obligations.net_best_estimate['discretionary']
        source: *mcr
        examples:
          - {given: *book, expect: 50, working: 51 / 1.02}
  mcr.life.unit_linked:
    methods:
      valued:
        title: The unit-linked provisions, with no reinsurance
        when: *all_life
        formula: provisions.unit_linked
        source: *mcr
        examples:
          - {given: {obligations: [{line: fire}], provisions.unit_linked: 70}, expect: 70, working: As given}
  mcr.life.other:
    methods:
      valued:
        title: From the obligations' cash flows
        when: *all_life
        formula: obligations.net_best_estimate['other_life'] + obligations.net_best_estimate['health_slt']
        source: *mcr
        examples:
          - {given: *book, expect: 180, working: (204 - 20.4) / 1.02}
  premiums.non_life:
    methods:
      by_line:
        title: From the premiums by line
        when: given(premium_income)
        formula: premium_income.total_earned
        source: &premiums {act: valuation, at: Obligations, confirmed: convention}
        examples:
          - given: &income
              premium_income:
                - {line: fire, region: western_europe, earned: 300, earned_prior: 280}
                - {line: medical_expense, region: western_europe, earned: 50, earned_prior: 40}
            expect: 350
            working: 300 + 50
  premiums.prior.non_life:
    methods:
      by_line:
        title: From the premiums by line
        when: given(premium_income)
        formula: premium_income.total_earned_prior
        source: *premiums
        examples:
          - {given: *income, expect: 320, working: 280 + 40}
  own_funds.tier1_restricted:
    methods:
      by_item:
        title: From the items
        when: given(own_funds.items)
        formula: own_funds.subordinated['1']
        source: &items {act: valuation, at: Own funds, confirmed: convention}
        examples:
          - given: &listed
              own_funds.items:
                - {kind: subordinated_debt, tier: 1, amount: 15}
                - {kind: subordinated_debt, tier: 2, amount: 40}
                - {kind: ancillary, tier: 2, amount: 30}
                - {kind: ancillary, tier: 3, amount: 8}
            expect: 15
            working: One item
  own_funds.tier2:
    methods:
      by_item:
        title: From the items
        when: given(own_funds.items)
        formula: own_funds.subordinated['2']
        source: *items
        examples:
          - {given: *listed, expect: 40, working: One item}
  own_funds.ancillary_tier2:
    methods:
      by_item:
        title: From the items
        when: given(own_funds.items)
        formula: own_funds.ancillary['2']
        source: *items
        examples:
          - {given: *listed, expect: 30, working: One item}
  own_funds.ancillary_tier3:
    methods:
      by_item:
        title: From the items
        when: given(own_funds.items)
        formula: own_funds.ancillary['3']
        source: *items
        examples:
          - {given: *listed, expect: 8, working: One item}

tables:
  run_off:
    methods:
      valued:
        title: From the obligations' cash flows
        when: obligations.are_given and not given(policies)
        rows: [obligations.year]
        columns: {year: obligations.year, best_estimate: "sum(obligations.run_off, over=obligation_line)"}
        source: *best
        examples:
          - given: {obligations: [{line: fire, maturity: 2, amount: 104.04}], curve: [{maturity: 2, rate: 2%}]}
            expect: {best_estimate: [100, 102]}
            working: 104.04 / 1.02^2; 104.04 / 1.02
      supplied: {}
  counterparties:
    columns:
      value:
        methods:
          ceded:
            title: From the obligations' cash flows
            when: obligations.are_given and counterparties.is_ceded_to
            formula: counterparties.recoverable
            source: *best
            examples:
              - given:
                  counterparties: [{id: A, kind: reinsurance}]
                  obligations: [{line: fire, provision: claims, maturity: 2, amount: 1000}]
                  premium_income: [{line: fire, region: oceania, earned: 0, earned_next: 0}]
                  treaties: [{id: Q, reinsurer: A, kind: quota_share, share: 25%}]
                  curve: [{maturity: 2, rate: 0}]
                expect: [250]
                working: 0.25 x 1000
      risk_mitigation:
        methods:
          ceded:
            title: From underwriting risk without the reinsurer
            when: >
              given(premium_income) and obligations.are_given
              and not (given(non_life.volumes) or given(health.volumes) or given(non_life))
              and counterparties.is_ceded_to and not counterparties.takes_life
            formula: reinsurer.relief[group(reinsurer)]
            source: *best
            examples:
              - given: {counterparties: [{id: A, kind: reinsurance}], treaties: [{id: Q, reinsurer: A, kind: quota_share}],
                        obligations: [{line: fire}], premium_income: [{line: fire, region: oceania}], reinsurer.relief: [7]}
                expect: [7]
                working: Its effect on underwriting risk

rules:
  reinsurer.relief:
    title: Rise in underwriting risk without the reinsurer
    unit: money
    over: reinsurer
    formula: max(evaluate(non_life + health, without_reinsurer) - non_life - health, 0)
    source: *best
    checks:
      - require: not given(non_life.catastrophe) or non_life.catastrophe == 0
        message: >-
          non_life.catastrophe is taken as net, and what the reinsurers take off it is missing from their risk-mitigating
          effect. State their `risk_mitigation` to count it.
        level: warn
    examples:
      - given:
          counterparties: [{id: A, kind: reinsurance}]
          obligations: [{line: fire, provision: claims, maturity: 2, amount: 1000}]
          premium_income: [{line: fire, region: oceania, earned: 0, earned_next: 0}]
          treaties: [{id: Q, reinsurer: A, kind: quota_share, share: 25%}]
          curve: [{maturity: 2, rate: 0}]
          non_life.lapse: 0
          non_life.catastrophe: 0
          health: 0
        expect: [79.6188]
        within: 0.0001
        working: 250 x (exp(2.575829 x sqrt(ln 1.0121)) / sqrt(1.0121) - 1)
  risk_margin:
    methods:
      from_obligations:
        title: Level 3, on the run-off of the obligations' cash flows
        when: obligations.are_given and not (given(risk_margin.projection) or given(policies))
        formula: >-
          risk_margin.cost_of_capital
          * sum(risk_margin.proportional_scr / (1 + curve.basic_rate[case.currency, run_off.year + 1])**(run_off.year + 1),
          over=run_off)
        source: *best
        examples:
          - given:
              obligations: [{line: fire, maturity: 1, amount: 60}, {line: fire, maturity: 2, amount: 40}]
              curve: [{maturity: 1, rate: 0}, {maturity: 2, rate: 0}]
              risk_margin.opening_scr: 50
            expect: 4.2
            working: 0.06 x (50 + 50 x 40 / 100)
