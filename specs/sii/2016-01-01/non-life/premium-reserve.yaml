format: 1
tables:
  non_life.volumes:
    title: Non-life premiums and claims provisions
    description: >
      Amounts net of the reinsurance that Article 116(5) and (6) recognises. Rows of the same segment and region
      are added up.
    source: {act: delegated_regulation, at: Art. 116, confirmed: text}
    columns:
      segment: {title: Segment, type: segment}
      region:
        title: Region in which the risk lies
        type: region
        hint: "To forgo geographical diversification, pick the method `none` for non_life.diversification."
      premium_next: {title: Premiums to be earned in the next 12 months, symbol: P_s, unit: money}
      premium_last: {title: Premiums earned in the last 12 months, symbol: "P_{last,s}", unit: money}
      future_existing:
        title: Present value of premiums that existing contracts earn after the next 12 months
        symbol: FP_{existing,s}
        unit: money
        default: 0
        default_warning: No future premiums of existing non-life contracts are given. This lowers the charge.
      future_new:
        title: Present value of premiums of the next 12 months' new contracts of up to a year
        description: Without the premiums earned in the 12 months after each contract is first recognised.
        unit: money
        default: 0
        default_warning: No future premiums of new non-life contracts are given. This lowers the charge.
      future_new_multi_year:
        title: Present value of later premiums of the next 12 months' new contracts of more than a year
        description: >
          From 8 July 2019, those earned after the next 12 months. Before, those earned more than 12 months after
          each contract is first recognised.
        unit: money
        default: 0
      claims_provision: {title: Best estimate of outstanding claims less recoverables, unit: money}
  non_life.adverse_development_covers:
    title: Adverse development covers
    description: Each covers all the claims of a segment, which may have several layers. They count from 30 January 2027.
    source: {act: r2026_269, at: Art. 117(4), confirmed: text}
    optional: true
    columns:
      segment: {title: Segment, type: segment}
      best_estimate: {title: Undiscounted net best estimate of the segment's claims, unit: money, min: 0}
      attachment: {title: Attachment point, unit: money, min: 0}
      limit: {title: Size of the cover, unit: money, min: 0}
      share: {title: Share ceded, unit: rate, min: 0, max: 1}
      additional_premium: {title: Additional premium that the recovery triggers, unit: money}

inputs:
  non_life.premium_capped:
    title: The board has capped next year's premiums
    description: True for a segment that meets the three conditions for leaving out last year's premiums.
    type: flag
    over: segment
    optional: true
    source: {act: delegated_regulation, at: Art. 116(4), confirmed: text}
  non_life.non_proportional_cover:
    title: The segment has non-proportional reinsurance
    description: It counts from 30 January 2027, for motor liability, fire and general liability.
    type: flag
    over: segment
    optional: true
    source: {act: r2026_269, at: Art. 117(3), confirmed: text}
  non_life.specific.premium_sigma:
    title: Undertaking-specific standard deviation for net premium risk
    unit: rate
    over: segment
    optional: true
    min: 0
    max: 1
    source: {act: delegated_regulation, at: Art. 218(1)(a), confirmed: text}
  non_life.specific.gross_premium_sigma:
    title: Undertaking-specific standard deviation for gross premium risk
    unit: rate
    over: segment
    optional: true
    min: 0
    max: 1
    source: {act: delegated_regulation, at: Art. 218(1)(a), confirmed: text}
  non_life.specific.non_proportional_factor:
    title: Undertaking-specific adjustment for non-proportional reinsurance
    unit: factor
    over: segment
    optional: true
    min: 0
    max: 1
    source: {act: delegated_regulation, at: Art. 218(1)(a), confirmed: text}
  non_life.specific.reserve_sigma:
    title: Undertaking-specific standard deviation for reserve risk
    unit: rate
    over: segment
    optional: true
    min: 0
    max: 1
    source: {act: delegated_regulation, at: Art. 218(1)(a), confirmed: text}

parameters:
  non_life.premium_reserve.multiple:
    title: Number of standard deviations held as capital
    value: 3
    unit: factor
    source: {act: delegated_regulation, at: Art. 115, confirmed: text}
  non_life.volume.fixed_share:
    title: Share of the volume that does not diversify
    value: 0.75
    unit: factor
    source: {act: delegated_regulation, at: Art. 116(2), confirmed: text}
  non_life.volume.diversified_share:
    title: Share of the volume that diversifies across regions
    value: 0.25
    unit: factor
    source: {act: delegated_regulation, at: Art. 116(2), confirmed: text}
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
    formula: >
      non_life.captive.factor * sqrt(non_life.premium_volume ** 2
      + non_life.premium_volume * non_life.reserve_volume + non_life.reserve_volume ** 2)
    source: {act: delegated_regulation, at: Art. 90(2), confirmed: text}
    examples:
      - given: {non_life.volumes: [{segment: fire, premium_next: 30, premium_last: 0, claims_provision: 50}]}
        expect: {fire: 42}
        working: 0.6 x sqrt(900 + 1500 + 2500)

  non_life.volume:
    title: Volume measure for premium and reserve risk
    symbol: V_{nl}
    unit: money
    formula: sum(non_life.segment_volume, over=segment)
    source: {act: delegated_regulation, at: Art. 116(1), confirmed: text}
    examples:
      - {given: {non_life.segment_volume: [10, 20, 0, 30, 0, 0, 0, 0, 0, 0, 0, 5]}, expect: 65, working: 10 + 20 + 30 + 5}
  non_life.segment_volume:
    title: Volume measure of a segment
    symbol: V_s
    unit: money
    over: segment
    formula: >
      (non_life.premium_volume + non_life.reserve_volume)
      * (non_life.volume.fixed_share + non_life.volume.diversified_share * non_life.diversification)
    source: {act: delegated_regulation, at: Art. 116(2), confirmed: text}
    examples:
      - given:
          non_life.volumes:
            - {segment: fire, region: oceania, premium_next: 60, premium_last: 0, claims_provision: 40}
            - {segment: fire, region: eastern_asia, premium_next: 60, premium_last: 0, claims_provision: 40}
        expect: {fire: 175}
        working: (120 + 80) x (0.75 + 0.25 x 0.5)
  non_life.ignores_last_year:
    title: Last year's premiums are left out
    type: flag
    over: segment
    formula: given(non_life.premium_capped) and non_life.premium_capped
    source: {act: delegated_regulation, at: Art. 116(4), confirmed: text}
    examples:
      - given: {non_life.premium_capped: {fire: true}}
        expect: {fire: true, credit: false}
        working: Only fire is capped
  non_life.future_premiums:
    title: Future premiums of a row
    symbol: FP
    unit: money
    over: non_life.volumes
    formula: non_life.volumes.future_existing + non_life.volumes.future_new + non_life.volumes.future_new_multi_year
    source: {act: delegated_regulation, at: Art. 116(3), confirmed: text}
    checks:
      - require: non_life.volumes.future_new_multi_year == 0
        level: warn
        message: >
          Before 8 July 2019, future_new_multi_year counts in full, and must leave out the premiums earned in the
          12 months after each contract is first recognised.
    examples:
      - given: {non_life.volumes: [{future_existing: 10, future_new: 5, future_new_multi_year: 20}]}
        expect: [35]
        working: 10 + 5 + 20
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
  non_life.earned_premiums:
    title: Earned premiums of a segment that count
    unit: money
    over: segment
    formula: >
      sum(non_life.volumes.premium_next, by=non_life.volumes.segment) if non_life.ignores_last_year
      else max(sum(non_life.volumes.premium_next, by=non_life.volumes.segment),
      sum(non_life.volumes.premium_last, by=non_life.volumes.segment))
    source: {act: delegated_regulation, at: "Art. 116(3), Art. 116(4)", confirmed: text}
    note: The larger of the segment's two totals is taken, not the larger amount of each row.
    checks:
      - require: non_life.earned_premiums >= 0
        level: warn
        message: >
          The segment's earned premiums are negative, at {non_life.earned_premiums}. The premium volume is not taken
          below zero. Check the signs in non_life.volumes.
    examples:
      - given: {non_life.volumes: [{segment: fire, premium_next: -10, premium_last: -30}]}
        expect: {fire: -10}
        working: max(-10, -30)
  non_life.segment_future_premiums:
    title: Future premiums of a segment
    unit: money
    over: segment
    formula: sum(non_life.future_premiums, by=non_life.volumes.segment)
    source: {act: delegated_regulation, at: Art. 116(3), confirmed: text}
    checks:
      - require: non_life.segment_future_premiums >= 0
        level: warn
        message: >
          The segment's future premiums are negative, at {non_life.segment_future_premiums}. Check the signs in
          non_life.volumes.
    examples:
      - given: {non_life.volumes: [{segment: fire, future_existing: 7}, {segment: fire, future_existing: 2}]}
        expect: {fire: 9}
        working: 7 + 2
  non_life.premium_volume:
    title: Volume measure for premium risk
    symbol: V_{prem,s}
    unit: money
    over: segment
    min: 0
    formula: >
      max(non_life.earned_premiums, 0) + max(non_life.segment_future_premiums, 0) if premium_volume.floors_each_part
      else max(non_life.earned_premiums + non_life.segment_future_premiums, 0)
    source: {act: delegated_regulation, at: "Art. 116(3), Art. 116(4)", confirmed: text}
    examples:
      - given:
          non_life.premium_capped: {credit: true}
          non_life.volumes:
            - {segment: fire, premium_next: 100, premium_last: 20, future_existing: 7}
            - {segment: fire, premium_next: 30, premium_last: 90}
            - {segment: credit, premium_next: 30, premium_last: 90}
        expect: {fire: 137, credit: 30}
        working: Fire is max(130, 110) + 7; credit is capped, so its 90 is left out
  non_life.reserve_volume:
    title: Volume measure for reserve risk
    symbol: V_{res,s}
    unit: money
    over: segment
    min: 0
    formula: max(sum(non_life.volumes.claims_provision, by=non_life.volumes.segment), 0)
    source: {act: delegated_regulation, at: Art. 116(6), confirmed: text}
    examples:
      - given:
          non_life.volumes:
            - {segment: fire, claims_provision: 50}
            - {segment: fire, claims_provision: -10}
            - {segment: credit, claims_provision: -5}
        expect: {fire: 40, credit: 0}
        working: 50 - 10; max(-5, 0)
  non_life.regional_earned:
    title: Earned premiums of a segment in a region that count
    unit: money
    over: [segment, region]
    formula: >
      sum(non_life.volumes.premium_next, by=[non_life.volumes.segment, non_life.volumes.region])
      if non_life.ignores_last_year
      else max(sum(non_life.volumes.premium_next, by=[non_life.volumes.segment, non_life.volumes.region]),
      sum(non_life.volumes.premium_last, by=[non_life.volumes.segment, non_life.volumes.region]))
    source: {act: delegated_regulation, at: Annex III(2), confirmed: text}
    examples:
      - given: {non_life.volumes: [{segment: fire, region: oceania, premium_next: 30, premium_last: 90}]}
        expect: {fire: {oceania: 90}}
        working: max(30, 90)
  non_life.regional_volume:
    title: Premium and reserve volume of a segment in a region
    symbol: V_{r,s}
    unit: money
    over: [segment, region]
    formula: >
      (max(non_life.regional_earned, 0)
      + max(sum(non_life.future_premiums, by=[non_life.volumes.segment, non_life.volumes.region]), 0)
      if premium_volume.floors_each_part
      else max(non_life.regional_earned
      + sum(non_life.future_premiums, by=[non_life.volumes.segment, non_life.volumes.region]), 0))
      + max(sum(non_life.volumes.claims_provision, by=[non_life.volumes.segment, non_life.volumes.region]), 0)
      if non_life.listed_region else 0
    source: {act: delegated_regulation, at: "Annex III(1), Annex III(2), Annex III(3)", confirmed: text}
    examples:
      - given:
          non_life.volumes: [{segment: fire, region: oceania, premium_next: 30, premium_last: 90, claims_provision: 40}]
        expect: {fire: {oceania: 130}}
        working: max(30, 90) + 40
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
  non_life.has_own_sigma:
    title: The segment uses a standard deviation of the undertaking's own
    type: flag
    over: segment
    formula: >
      given(non_life.specific.premium_sigma) or given(non_life.specific.gross_premium_sigma)
      or non_life.has_own_reserve_sigma
    source: {act: delegated_regulation, at: Annex III(6), confirmed: text}
    examples:
      - given: {non_life.specific.reserve_sigma: {fire: 7%}}
        expect: {fire: true, credit: false}
        working: Only fire has its own
  non_life.forgoes_diversification:
    title: An undertaking-specific parameter ends the segment's geographical diversification
    type: flag
    over: segment
    reading: >
      An own standard deviation ends geographical diversification. Does an own adjustment for non-proportional
      reinsurance, which changes the standard deviation, end it too?
    source: {act: delegated_regulation, at: Annex III(6), confirmed: text}
    methods:
      own_sigma:
        title: Only an own standard deviation ends it
        formula: non_life.has_own_sigma
        examples:
          - given: {non_life.specific.non_proportional_factor: {fire: 70%}}
            expect: {fire: false}
            working: The adjustment is no standard deviation
      any_parameter:
        title: An own adjustment ends it too
        formula: non_life.has_own_sigma or given(non_life.specific.non_proportional_factor)
        source: {at: The more prudent reading, confirmed: convention}
        examples:
          - given: {non_life.specific.non_proportional_factor: {fire: 70%}}
            expect: {fire: true}
            working: The net standard deviation is the undertaking's own
  non_life.diversification:
    title: Factor for geographical diversification
    symbol: DIV_s
    unit: factor
    over: segment
    min: 0
    max: 1
    source: {act: delegated_regulation, at: Art. 116(7), confirmed: text}
    methods:
      by_region:
        formula: >
          1 if non_life.never_diversified or non_life.forgoes_diversification
          or sum(non_life.regional_volume, over=region) == 0
          else sum(non_life.regional_volume ** 2, over=region) / sum(non_life.regional_volume, over=region) ** 2
        source: {act: delegated_regulation, at: Annex III, confirmed: text}
        examples:
          - given:
              non_life.volumes:
                - {segment: fire, region: oceania, premium_next: 30, premium_last: 0, claims_provision: 0}
                - {segment: fire, region: western_us, premium_next: 10, premium_last: 0, claims_provision: 0}
                - {segment: credit, region: oceania, premium_next: 30, premium_last: 0, claims_provision: 0}
                - {segment: credit, region: western_us, premium_next: 10, premium_last: 0, claims_provision: 0}
            expect: {fire: 0.625, credit: 1}
            working: (900 + 100) / 1600; credit does not diversify
      none:
        title: No geographical diversification
        formula: 1
        examples:
          - {given: {}, expect: {fire: 1}, working: Article 116(7) always allows 1}

  non_life.sigma:
    title: Standard deviation for premium and reserve risk
    symbol: \sigma_{nl}
    unit: rate
    min: 0
    max: 1
    formula: >
      aggregate(non_life.segment_correlation, non_life.segment_sigma * non_life.segment_volume) / non_life.volume
      if non_life.volume > 0 else 0
    source: {act: delegated_regulation, at: Art. 117(1), confirmed: text}
    examples:
      - given:
          non_life.segment_sigma: [0.1, 0.1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.segment_volume: [30, 50, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        expect: 0.0875
        working: sqrt(9 + 2 x 0.5 x 15 + 25) / 80
  non_life.segment_sigma:
    title: Standard deviation of a segment
    symbol: \sigma_s
    unit: rate
    over: segment
    min: 0
    max: 1
    formula: >
      sqrt((non_life.premium_sigma * non_life.premium_volume) ** 2
      + non_life.premium_sigma * non_life.premium_volume * non_life.reserve_sigma * non_life.reserve_volume
      + (non_life.reserve_sigma * non_life.reserve_volume) ** 2)
      / (non_life.premium_volume + non_life.reserve_volume)
      if non_life.premium_volume + non_life.reserve_volume > 0 else 0
    source: {act: delegated_regulation, at: Art. 117(2), confirmed: text}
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
    formula: >
      non_life.specific.premium_sigma if given(non_life.specific.premium_sigma)
      else non_life.specific.gross_premium_sigma * non_life.non_proportional_factor
      if given(non_life.specific.gross_premium_sigma)
      else non_life.standard.gross_premium_sigma * non_life.non_proportional_factor
    source: {act: delegated_regulation, at: Art. 117(3), confirmed: text}
    checks:
      - require: not (given(non_life.specific.gross_premium_sigma) and given(non_life.specific.non_proportional_factor))
        level: stop
        message: >
          Article 218 does not let a segment replace both the gross standard deviation and the adjustment for
          non-proportional reinsurance. Give one of them.
      - require: >
          not (given(non_life.specific.premium_sigma)
          and (given(non_life.specific.gross_premium_sigma) or given(non_life.specific.non_proportional_factor)))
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
