format: 1
uses: # see volume-measure.yaml and standard-deviation.yaml
  volume_measure:
    non_life:
      business: non-life
      contracts: non-life
      article: 116
      annex_point: 6
      volumes: non_life.volumes
      segments: segment
      shares: non_life.volume
      one: fire
      another: credit
  standard_deviation:
    non_life:
      business: non-life
      article: 117
      point: a
      annex_point: 6
      segments: segment
      covers: non_life.adverse_development_covers
      has_own_reserve_sigma: non_life.has_own_reserve_sigma
      one: fire
      another: credit

inputs:
  non_life.non_proportional_cover:
    title: The segment has non-proportional reinsurance
    description: It counts from 30 January 2027, for motor liability, fire and general liability.
    type: flag
    over: segment
    optional: true
    source: {act: r2026_269, at: Art. 117(3), confirmed: text}

parameters:
  non_life.premium_reserve.multiple:
    title: Number of standard deviations held as capital
    value: 3
    unit: factor
    source: {act: delegated_regulation, at: Art. 115, confirmed: text}
  non_life.never_diversified:
    title: Segments without geographical diversification
    type: flag
    over: segment
    values: {credit: true, np_casualty: true, np_marine_aviation_transport: true, np_property: true}
    otherwise: false
    source: {act: delegated_regulation, at: Annex III(5), confirmed: text}
  non_life.standard.gross_premium_sigma:
    title: Standard deviation for gross premium risk
    unit: rate
    over: segment
    source: {act: delegated_regulation, at: Annex II, confirmed: text}
    values:
      motor_liability: 10%
      other_motor: 8%
      marine_aviation_transport: 15%
      fire: 8%
      general_liability: 14%
      credit: 12%
      legal_expenses: 7%
      assistance: 9%
      miscellaneous: 13%
      np_casualty: 17%
      np_marine_aviation_transport: 17%
      np_property: 17%
  non_life.standard.reserve_sigma:
    title: Standard deviation for reserve risk
    unit: rate
    over: segment
    source: {act: delegated_regulation, at: Annex II, confirmed: text}
    values:
      motor_liability: 9%
      other_motor: 8%
      marine_aviation_transport: 11%
      fire: 10%
      general_liability: 11%
      credit: 19%
      legal_expenses: 12%
      assistance: 20%
      miscellaneous: 20%
      np_casualty: 20%
      np_marine_aviation_transport: 20%
      np_property: 20%
  non_life.standard.non_proportional_factor:
    title: Adjustment for non-proportional reinsurance
    unit: factor
    over: segment
    values: {motor_liability: 80%, fire: 80%, general_liability: 80%}
    otherwise: 100%
    source: {act: delegated_regulation, at: Art. 117(3), confirmed: text}
  non_life.segment_correlation:
    title: Correlations between non-life segments
    symbol: CorrS
    over: segment
    source: {act: delegated_regulation, at: Annex IV, confirmed: text}
    matrix:
      motor_liability: [1]
      other_motor: [0.5, 1]
      marine_aviation_transport: [0.5, 0.25, 1]
      fire: [0.25, 0.25, 0.25, 1]
      general_liability: [0.5, 0.25, 0.25, 0.25, 1]
      credit: [0.25, 0.25, 0.25, 0.25, 0.5, 1]
      legal_expenses: [0.5, 0.5, 0.25, 0.25, 0.5, 0.5, 1]
      assistance: [0.25, 0.5, 0.5, 0.5, 0.25, 0.25, 0.25, 1]
      miscellaneous: [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 1]
      np_casualty: [0.25, 0.25, 0.25, 0.25, 0.5, 0.5, 0.5, 0.25, 0.25, 1]
      np_marine_aviation_transport: [0.25, 0.25, 0.5, 0.5, 0.25, 0.25, 0.25, 0.25, 0.5, 0.25, 1]
      np_property: [0.25, 0.25, 0.25, 0.5, 0.25, 0.25, 0.25, 0.5, 0.25, 0.25, 0.25, 1]
  non_life.captive.factor:
    title: Risk factor for captives
    value: 0.6
    unit: factor
    source: {act: delegated_regulation, at: Art. 90(2), confirmed: text}
  non_life.captive.independent_weight:
    title: Weight of the sum of squares for captives
    value: 0.65
    unit: factor
    source: {act: delegated_regulation, at: Art. 90(1), confirmed: text}
  non_life.captive.dependent_weight:
    title: Weight of the squared sum for captives
    value: 0.35
    unit: factor
    source: {act: delegated_regulation, at: Art. 90(1), confirmed: text}

rules:
  non_life.premium_reserve:
    title: Non-life premium and reserve risk
    symbol: SCR_{nl prem res}
    unit: money
    charge: true
    hint: Give the table non_life.volumes, or the charge itself.
    source: {act: delegated_regulation, at: Art. 115, confirmed: text}
    allocate_to:
      - non_life.volumes.premium_next
      - non_life.volumes.premium_last
      - non_life.volumes.future_existing
      - non_life.volumes.future_new
      - non_life.volumes.future_new_multi_year
      - non_life.volumes.claims_provision
    methods:
      standard:
        when: given(non_life.volumes) or given(premium_income) or given(non_life.premium_volume) or given(non_life.volume)
        formula: non_life.premium_reserve.multiple * non_life.sigma * non_life.volume
        examples:
          - {given: {non_life.sigma: 8%, non_life.volume: 500}, expect: 120, working: 3 x 0.08 x 500}
      supplied: {}
      captive:
        title: Simplification for captives
        formula: >
          sqrt(non_life.captive.independent_weight * sum(non_life.captive.segment ** 2, over=segment)
          + non_life.captive.dependent_weight * sum(non_life.captive.segment, over=segment) ** 2)
        source: {act: delegated_regulation, at: Art. 90(1), confirmed: text}
        warn: The captive simplification for premium and reserve risk needs the conditions of Articles 88 and 89.
        checks:
          - require: not non_life.ignores_last_year
            message: The captive simplification uses the volume of Article 116(3). Remove non_life.premium_capped.
            level: stop
        examples:
          - given:
              non_life.volumes:
                - {segment: fire, premium_next: 50, premium_last: 0, claims_provision: 0}
                - {segment: credit, premium_next: 30, premium_last: 0, claims_provision: 50}
            expect: 59.5482997238
            working: The segments give 0.6 x 50 = 30 and 0.6 x 70 = 42; sqrt(0.65 x 2664 + 0.35 x 72^2)
  non_life.captive.segment:
    title: Premium and reserve risk of a captive's segment
    symbol: NL_{pr,s}
    unit: money
    over: segment
    let: {V_prem: non_life.premium_volume, V_res: non_life.reserve_volume}
    formula: non_life.captive.factor * sqrt(V_prem ** 2 + V_prem * V_res + V_res ** 2)
    source: {act: delegated_regulation, at: Art. 90(2), confirmed: text}
    examples:
      - given: {non_life.volumes: [{segment: fire, premium_next: 30, premium_last: 0, claims_provision: 50}]}
        expect: {fire: 42}
        working: 0.6 x sqrt(900 + 1500 + 2500)

  non_life.volume:
    symbol: V_{nl}
    examples:
      - {given: {non_life.segment_volume: [10, 20, 0, 30, 0, 0, 0, 0, 0, 0, 0, 5]}, expect: 65, working: 10 + 20 + 30 + 5}
  non_life.segment_volume:
    examples:
      - given:
          non_life.volumes:
            - {segment: fire, region: oceania, premium_next: 60, premium_last: 0, claims_provision: 40}
            - {segment: fire, region: eastern_asia, premium_next: 60, premium_last: 0, claims_provision: 40}
        expect: {fire: 175}
        working: (120 + 80) x (0.75 + 0.25 x 0.5)
  premium_volume.floors_each_part:
    title: Earned and future premiums are each floored at zero
    type: flag
    reading: >
      A premium volume is never negative. Is the floor on its total, or on the earned and the future premiums each?
    source: {act: delegated_regulation, at: "Art. 116(3), Art. 147(3)", confirmed: text}
    methods:
      total:
        title: The floor is on the total
        formula: "false"
        source: {act: delegated_regulation, at: "Art. 116(3), Art. 147(3)", confirmed: secondary,
          via: "EIOPA's Q&As 2132 and 2275", unread: The articles set no floor. The answers say that there is one.}
        examples:
          - {given: {}, expect: false, working: The answers speak of the volume measure}
      each_part:
        title: The floor is on each part
        formula: "true"
        source: {at: The more prudent reading, confirmed: convention}
        note: The reason that Q&A 2132 gives, that reinsurance cannot cover more than the gross risk, holds for each part.
        examples:
          - {given: {}, expect: true, working: Neither part offsets the other}
  non_life.has_own_reserve_sigma:
    title: The segment uses a standard deviation for reserve risk of the undertaking's own
    type: flag
    over: segment
    formula: given(non_life.specific.reserve_sigma) or non_life.reserve_sigma != non_life.standard.reserve_sigma
    source: {act: delegated_regulation, at: Art. 218(1)(a), confirmed: text}
    note: The last test catches a standard deviation that a case supplies, or another spec redefines.
    examples:
      - given: {non_life.specific.reserve_sigma: {fire: 7%}}
        expect: {fire: true, credit: false}
        working: Only fire has its own

  non_life.sigma:
    symbol: \sigma_{nl}
    examples:
      - given:
          non_life.segment_sigma: [0.1, 0.1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.segment_volume: [30, 50, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        expect: 0.0875
        working: sqrt(9 + 2 x 0.5 x 15 + 25) / 80
  non_life.segment_sigma:
    examples:
      - given: {non_life.volumes: [{segment: other_motor, premium_next: 30, premium_last: 0, claims_provision: 50}]}
        expect: {other_motor: 0.07}
        working: 0.08 x sqrt(900 + 1500 + 2500) / 80
  non_life.premium_sigma:
    title: Standard deviation for premium risk
    symbol: \sigma_{prem,s}
    unit: rate
    over: segment
    min: 0
    max: 1
    let: {own: non_life.specific, NP: non_life.non_proportional_factor}
    branches:
      own_net:
        title: The undertaking's own, for net premium risk
        if: given(own.premium_sigma)
        then: own.premium_sigma
        source: {act: delegated_regulation, at: Art. 218(1)(a)(i), confirmed: text}
      own_gross:
        title: The undertaking's own, for gross premium risk
        if: given(own.gross_premium_sigma)
        then: own.gross_premium_sigma * NP
        source: {act: delegated_regulation, at: Art. 218(1)(a)(ii), confirmed: text}
      standard: {title: That of Annex II, then: non_life.standard.gross_premium_sigma * NP}
    source: {act: delegated_regulation, at: Art. 117(3), confirmed: text}
    checks:
      - require: not (given(own.gross_premium_sigma) and given(own.non_proportional_factor))
        level: stop
        message: >
          Article 218 does not let a segment replace both the gross standard deviation and the adjustment for
          non-proportional reinsurance. Give one of them.
      - require: not (given(own.premium_sigma) and (given(own.gross_premium_sigma) or given(own.non_proportional_factor)))
        level: stop
        message: >
          non_life.specific.premium_sigma is already net, and would hide the segment's other premium parameter.
          Give one of them.
    examples:
      - given: {non_life.specific.premium_sigma: {credit: 9%}, non_life.specific.gross_premium_sigma: {fire: 5%}}
        expect: {motor_liability: 0.08, fire: 0.04, credit: 0.09}
        working: 10% x 80%; 5% x 80%; as given
  non_life.non_proportional_factor:
    title: Adjustment for non-proportional reinsurance that applies
    symbol: NP_s
    unit: factor
    over: segment
    min: 0
    max: 1
    formula: >
      non_life.specific.non_proportional_factor if given(non_life.specific.non_proportional_factor)
      else non_life.standard.non_proportional_factor
    source: {act: delegated_regulation, at: Art. 117(3), confirmed: text}
    examples:
      - given: {non_life.specific.non_proportional_factor: {fire: 70%}}
        expect: {motor_liability: 0.8, fire: 0.7, credit: 1}
        working: Standard; as given; standard
  non_life.reserve_sigma:
    title: Standard deviation for reserve risk that applies
    symbol: \sigma_{res,s}
    unit: rate
    over: segment
    min: 0
    max: 1
    formula: >
      non_life.specific.reserve_sigma if given(non_life.specific.reserve_sigma) else non_life.standard.reserve_sigma
    source: {act: delegated_regulation, at: Art. 117(2), confirmed: text}
    examples:
      - given: {non_life.specific.reserve_sigma: {fire: 7%}}
        expect: {motor_liability: 0.09, fire: 0.07}
        working: Standard; as given

coverage:
  Art. 89: {title: Conditions for captives' simplifications, status: not_a_calculation, note: The user confirms them.}
  Art. 90: {title: Premium and reserve risk of captives, status: computed}
  Art. 115: {title: Non-life premium and reserve risk, status: computed}
  Art. 116: {title: Volume measure, status: computed, note: Premiums and provisions are given net of reinsurance.}
  Art. 117: {title: Standard deviation, status: computed}
