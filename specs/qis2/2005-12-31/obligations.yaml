# What the obligations' cash flows and the premiums by line give, where the case does not.
format: 1

parameters:
  non_life.line_of_obligation:
    title: Line that holds each non-life line of Solvency II
    type: line
    over: obligation_line
    values: {
      motor_liability: motor_liability, other_motor: other_motor, marine_aviation_transport: marine_aviation_transport,
      fire: fire, general_liability: general_liability, credit: credit, legal_expenses: legal_expenses,
      assistance: assistance, miscellaneous: miscellaneous, np_casualty: reinsurance,
      np_marine_aviation_transport: reinsurance, np_property: reinsurance, np_health: reinsurance}
    otherwise: accident_health
    source: &ours {act: valuation, at: Obligations, confirmed: convention}

templates:
  derived:
    title: An amount that the cash flows or the premiums give
    arguments: [when, formula, expect, working]
    inputs:
      $name:
        methods:
          valued:
            title: From the obligations and the premiums by line
            when: $when
            formula: $formula
            source: *ours
            examples:
              - given: &book
                  obligations:
                    - {line: fire, provision: claims, maturity: 1, amount: 102}
                    - {line: other_life, maturity: 1, amount: 204}
                    - {line: health_slt, maturity: 1, amount: 51}
                  premium_income: [{line: fire, region: oceania, earned_next: 400, earned: 400}]
                  treaties: [{id: Q, kind: quota_share, share: 25%}]
                  curve: [{maturity: 1, rate: 2%}]
                expect: $expect
                working: $working
  derived_volume:
    title: A volume that the cash flows or the premiums give
    arguments: [when, formula, expect, working]
    defaults: {warn: ~}
    rules:
      $name:
        methods:
          valued:
            title: From the obligations and the premiums by line
            when: $when and not (given(non_life.lines) or given(non_life.volumes))
            warn: $warn
            formula: $formula
            source: *ours
            examples:
              - {given: *book, expect: {fire: $expect}, working: $working}

uses:
  derived:
    provisions.non_life: {when: obligations.are_given, formula: obligations.non_life, expect: 100, working: 102 / 1.02}
    provisions.life:
      when: obligations.are_given
      formula: obligations.life - obligations.best_estimate['health_slt'] + provisions.linked_without_guarantee
      expect: 200
      working: 204 / 1.02
    provisions.health:
      when: obligations.are_given and not (given(provisions.life) or given(policies))
      formula: obligations.best_estimate['health_slt']
      expect: 50
      working: 51 / 1.02
    premiums.non_life: {when: given(premium_income), formula: premium_income.total_earned, expect: 400, working: One line}
  derived_volume:
    non_life.premium.last:
      when: given(premium_income)
      formula: sum(premium_income.net_earned, by=non_life.line_of_obligation[premium_income.line])
      expect: 300
      working: 400 x 0.75
    non_life.premium.volume:
      when: given(premium_income)
      formula: >
        max(sum(premium_income.net_next, by=non_life.line_of_obligation[premium_income.line]),
            (1 + non_life.premium.least_growth) * non_life.premium.last)
      expect: 315
      working: 1.05 x 400 x 0.75
    non_life.premium.gross_volume:
      when: given(premium_income)
      formula: >
        max(sum(premium_income.earned_next, by=non_life.line_of_obligation[premium_income.line]),
            (1 + non_life.premium.least_growth) * sum(premium_income.earned, by=non_life.line_of_obligation[premium_income.line]))
      expect: 420
      working: 1.05 x 400
    non_life.reserve.volume:
      when: obligations.are_given
      warn: >-
        Reserve risk rests on the best estimates, without the risk margin that QIS2 includes. This lowers the charge.
        Give non_life.lines to include it.
      formula: max(sum(obligations.net_claims, by=non_life.line_of_obligation), 0)
      expect: 75
      working: 102 / 1.02 x 0.75
    non_life.reserve.gross_volume:
      when: obligations.are_given
      formula: max(sum(obligations.gross_claims, by=non_life.line_of_obligation), 0)
      expect: 100
      working: 102 / 1.02

tables:
  run_off:
    methods:
      valued:
        title: From the obligations' cash flows
        when: obligations.are_given and not given(policies)
        rows: [obligations.year]
        columns: {year: obligations.year, best_estimate: "sum(obligations.run_off, over=obligation_line)"}
        source: *ours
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
            source: *ours
            examples:
              - given: &ceded
                  counterparties: [{id: A, kind: reinsurance}]
                  obligations: [{line: fire, provision: claims, maturity: 2, amount: 1000}]
                  premium_income: [{line: fire, region: oceania, earned: 0, earned_next: 0}]
                  treaties: [{id: Q, reinsurer: A, kind: quota_share, share: 25%}]
                  curve: [{maturity: 2, rate: 0}]
                expect: [250]
                working: 0.25 x 1000
      duration:
        methods:
          ceded:
            title: From the obligations' cash flows
            let: {c: counterparties}
            when: obligations.are_given and c.is_ceded_to
            formula: max(c.recoverable_sensitivity / c.recoverable, 0) if c.recoverable != 0 else 0
            source: *ours
            examples:
              - {given: *ceded, expect: [2], working: One payment after two years}
