format: 1
uses: # see non-life/standard-deviation.yaml
  standard_deviation:
    health.nslt:
      business: NSLT health
      kind: "health "
      article: 148
      point: c
      annex_point: 7
      segments: health_segment
      covers: health.adverse_development_covers
      has_own_reserve_sigma: given(health.nslt.specific.reserve_sigma)
      one: medical_expense
      another: np_health

parameters:
  health.nslt.standard.gross_premium_sigma:
    title: Standard deviation for gross health premium risk
    unit: rate
    over: health_segment
    values: {medical_expense: 5%, income_protection: 8.5%, workers_compensation: 8%, np_health: 17%}
    source: {act: delegated_regulation, at: Annex XIV, confirmed: text}
  health.nslt.standard.reserve_sigma:
    title: Standard deviation for health reserve risk
    unit: rate
    over: health_segment
    values: {medical_expense: 5%, income_protection: 14%, workers_compensation: 11%, np_health: 20%}
    source: {act: delegated_regulation, at: Annex XIV, confirmed: text}
  health.nslt.standard.non_proportional_factor:
    title: Adjustment for non-proportional reinsurance of health business
    unit: factor
    value: 100%
    source: {act: delegated_regulation, at: Art. 148(3), confirmed: text}
  health.nslt.segment_correlation:
    title: Correlations between NSLT health segments
    symbol: CorrHS
    over: health_segment
    matrix:
      medical_expense: [1]
      income_protection: [0.5, 1]
      workers_compensation: [0.5, 0.5, 1]
      np_health: [0.5, 0.5, 0.5, 1]
    source: {act: delegated_regulation, at: Annex XV, confirmed: text}

rules:
  health.nslt.sigma:
    symbol: \sigma_{NSLTh}
    examples:
      - given: {health.nslt.segment_sigma: [0.1, 0.1, 0, 0], health.nslt.segment_volume: [30, 50, 0, 0]}
        expect: 0.0875
        working: sqrt(9 + 2 x 0.5 x 15 + 25) / 80

  health.nslt.segment_sigma:
    examples:
      - given: {health.volumes: [{segment: medical_expense, premium_next: 30, premium_last: 0, claims_provision: 50}]}
        expect: {medical_expense: 0.04375}
        working: 0.05 x sqrt(900 + 1500 + 2500) / 80

  health.nslt.premium_sigma:
    title: Standard deviation for health premium risk that applies
    symbol: \sigma_{prem,s}
    over: health_segment
    unit: rate
    min: 0
    max: 1
    let:
      own: health.nslt.specific
      gross: own.gross_premium_sigma if given(own.gross_premium_sigma) else health.nslt.mixed_premium_sigma
      NP: own.non_proportional_factor if given(own.non_proportional_factor) else health.nslt.standard.non_proportional_factor
    branches:
      own_net:
        title: The undertaking's own, for net premium risk
        if: given(own.premium_sigma)
        then: own.premium_sigma
        source: {act: delegated_regulation, at: Art. 218(1)(c)(i), confirmed: text}
      adjusted: {title: "The gross one, adjusted for non-proportional reinsurance", then: gross * NP}
    source: {act: delegated_regulation, at: "Art. 148(3), Art. 149(5)", confirmed: text}
    checks:
      - require: >
          not (given(own.gross_premium_sigma) and given(own.non_proportional_factor))
          and not (given(own.premium_sigma) and (given(own.gross_premium_sigma) or given(own.non_proportional_factor)))
        message: >
          A segment may have only one of the specific premium_sigma, gross_premium_sigma and non_proportional_factor.
          Remove the others.
        level: stop
    examples:
      - given:
          health.nslt.specific.premium_sigma: {medical_expense: 4%}
          health.nslt.specific.gross_premium_sigma: {income_protection: 7%}
          health.nslt.specific.non_proportional_factor: {workers_compensation: 50%}
          health.nslt.mixed_premium_sigma: [5%, 8.5%, 8%, 17%]
        expect: [0.04, 0.07, 0.04, 0.17]
        working: As given; 7% x 100%; 8% x 50%; standard

  health.nslt.reserve_sigma:
    title: Standard deviation for health reserve risk that applies
    symbol: \sigma_{res,s}
    over: health_segment
    unit: rate
    min: 0
    max: 1
    formula: >
      health.nslt.specific.reserve_sigma if given(health.nslt.specific.reserve_sigma)
      else health.nslt.mixed_reserve_sigma
    source: {act: delegated_regulation, at: "Art. 148(2), Art. 149(5)", confirmed: text}
    examples:
      - given:
          health.nslt.specific.reserve_sigma: {medical_expense: 4%}
          health.nslt.mixed_reserve_sigma: [5%, 14%, 11%, 20%]
        expect: [0.04, 0.14, 0.11, 0.2]
        working: As given; standard

coverage:
  Art. 148: {title: Standard deviation for NSLT health, status: computed}
