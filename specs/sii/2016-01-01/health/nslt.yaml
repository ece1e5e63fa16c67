format: 1
axes:
  health_segment:
    title: NSLT health segment
    labels:
      medical_expense: Medical expense
      income_protection: Income protection
      workers_compensation: Workers' compensation
      np_health: Non-proportional health reinsurance
    source: {act: delegated_regulation, at: Annex XIV, confirmed: text}

tables:
  health.volumes:
    title: NSLT health premiums and claims provisions
    description: >
      Amounts net of the reinsurance that Article 147(5) and (6) recognises. Rows of the same segment and region are
      added up.
    source: {act: delegated_regulation, at: Art. 147, confirmed: text}
    columns:
      segment: {title: Segment, type: health_segment}
      region:
        title: Region in which the risk lies
        type: region
        hint: To forgo geographical diversification, pick the method `none` for health.nslt.diversification.
      premium_next: {title: Premiums to be earned in the next 12 months, symbol: P_s, unit: money}
      premium_last: {title: Premiums earned in the last 12 months, symbol: "P_{last,s}", unit: money}
      future_existing:
        title: Present value of premiums that existing contracts earn after the next 12 months
        symbol: FP_{existing,s}
        unit: money
        default: 0
        default_warning: No future premiums of existing health contracts are given. This lowers the charge.
      future_new:
        title: Present value of premiums of the next 12 months' new contracts of up to a year
        description: Without the premiums earned in the 12 months after each contract is first recognised.
        unit: money
        default: 0
        default_warning: No future premiums of new health contracts are given. This lowers the charge.
      future_new_multi_year:
        title: Present value of later premiums of the next 12 months' new contracts of more than a year
        description: >
          From 8 July 2019, those earned after the next 12 months. Before, those earned more than 12 months after
          each contract is first recognised.
        unit: money
        default: 0
      claims_provision: {title: Best estimate of outstanding claims less recoverables, unit: money}
      equalised:
        title: The business is subject to a health risk equalisation system
        type: flag
        default: false
        source: {act: delegated_regulation, at: Art. 149, confirmed: text}
  health.adverse_development_covers:
    title: Adverse development covers for NSLT health
    description: Each covers all the claims of a segment, which may have several layers. They count from 30 January 2027.
    optional: true
    source: {act: r2026_269, at: Art. 148(4), confirmed: text}
    columns:
      segment: {title: Segment, type: health_segment}
      best_estimate: {title: Undiscounted net best estimate of the segment's claims, unit: money, min: 0}
      attachment: {title: Attachment point, unit: money, min: 0}
      limit: {title: Size of the cover, unit: money, min: 0}
      share: {title: Share ceded, unit: rate, min: 0, max: 1}
      additional_premium: {title: Additional premium that the recovery triggers, unit: money}

inputs:
  health.nslt.premium_capped:
    title: The board has capped next year's premiums
    description: True for a segment that meets the three conditions for leaving out last year's premiums.
    type: flag
    over: health_segment
    optional: true
    source: {act: delegated_regulation, at: Art. 147(4), confirmed: text}

parameters:
  health.nslt.correlation:
    title: Correlations in NSLT health risk
    matrix:
      health.nslt.premium_reserve: [1]
      health.nslt.lapse: [0, 1]
    source: {act: delegated_regulation, at: Art. 145(2), confirmed: text}
  health.nslt.multiple:
    title: Number of standard deviations held as capital
    unit: factor
    value: 3
    source: {act: delegated_regulation, at: Art. 146, confirmed: text}
  health.nslt.fixed_share:
    title: Share of the volume that does not diversify
    unit: factor
    value: 0.75
    source: {act: delegated_regulation, at: Art. 147(2), confirmed: text}
  health.nslt.diversified_share:
    title: Share of the volume that diversifies across regions
    unit: factor
    value: 0.25
    source: {act: delegated_regulation, at: Art. 147(2), confirmed: text}
  health.nslt.never_diversified:
    title: Health segments without geographical diversification
    type: flag
    over: health_segment
    values: {np_health: true}
    otherwise: false
    source: {act: delegated_regulation, at: Annex III(5), confirmed: text}
  health.nslt.lapse.shock:
    title: Share of NSLT health policies discontinued
    unit: rate
    value: 40%
    source: {act: delegated_regulation, at: Art. 150(1), confirmed: text}

rules:
  health.nslt:
    title: NSLT health risk
    description: Health business that is run on a technical basis unlike that of life insurance.
    symbol: SCR_{NSLTh}
    unit: money
    charge: true
    formula: aggregate(health.nslt.correlation)
    source: {act: delegated_regulation, at: Art. 145(2), confirmed: text}
    examples:
      - {given: {health.nslt.premium_reserve: 40, health.nslt.lapse: 30}, expect: 50, working: sqrt(1600 + 900)}

  health.nslt.lapse:
    title: NSLT health lapse risk
    symbol: SCR_{NSLTh,lapse}
    unit: money
    charge: true
    description: >
      The loss in own funds if {health.nslt.lapse.shock} of the policies whose end raises technical provisions are
      discontinued, each in the worst way, and the same share of future contracts under accepted reinsurance is not
      written.
    depends_on: [health.nslt.lapse.shock]
    source: {act: delegated_regulation, at: Art. 150, confirmed: text}
    methods:
      supplied: {}

  health.nslt.premium_reserve:
    title: NSLT health premium and reserve risk
    symbol: SCR_{NSLTh,pr}
    unit: money
    charge: true
    hint: Give the table health.volumes, or the charge itself.
    allocate_to:
      - health.volumes.premium_next
      - health.volumes.premium_last
      - health.volumes.future_existing
      - health.volumes.future_new
      - health.volumes.future_new_multi_year
      - health.volumes.claims_provision
    source: {act: delegated_regulation, at: Art. 146, confirmed: text}
    methods:
      standard:
        when: given(health.volumes) or given(premium_income) or given(health.nslt.premium_volume) or given(health.nslt.volume)
        formula: health.nslt.multiple * health.nslt.sigma * health.nslt.volume
        source: {act: delegated_regulation, at: Art. 146, confirmed: text}
        examples:
          - {given: {health.nslt.sigma: 8%, health.nslt.volume: 500}, expect: 120, working: 3 x 0.08 x 500}
      supplied: {}

  health.nslt.volume:
    title: Volume measure for NSLT health premium and reserve risk
    symbol: V_{NSLTh}
    unit: money
    min: 0
    formula: sum(health.nslt.segment_volume, over=health_segment)
    source: {act: delegated_regulation, at: Art. 147(1), confirmed: text}
    examples:
      - {given: {health.nslt.segment_volume: [10, 20, 0, 5]}, expect: 35, working: 10 + 20 + 5}

  health.nslt.segment_volume:
    title: Volume measure of a health segment
    symbol: V_s
    unit: money
    formula: >
      (health.nslt.premium_volume + health.nslt.reserve_volume)
      * (health.nslt.fixed_share + health.nslt.diversified_share * health.nslt.diversification)
    source: {act: delegated_regulation, at: Art. 147(2), confirmed: text}
    examples:
      - given: {
          health.nslt.premium_volume: [120, 10, 0, 0], health.nslt.reserve_volume: [80, 0, 0, 0],
          health.nslt.diversification: [0.5, 1, 1, 1]}
        expect: [175, 10, 0, 0]
        working: 200 x (0.75 + 0.25 x 0.5); 10 x 1

  health.nslt.future_premiums:
    title: Future premiums of a row
    symbol: FP
    unit: money
    formula: health.volumes.future_existing + health.volumes.future_new + health.volumes.future_new_multi_year
    source: {act: delegated_regulation, at: Art. 147(3), confirmed: text}
    checks:
      - require: health.volumes.future_new_multi_year == 0
        message: >
          Before 8 July 2019, future_new_multi_year counts in full, and must leave out the premiums earned in the
          12 months after each contract is first recognised.
        level: warn
    examples:
      - given: {health.volumes: [{future_existing: 10, future_new: 5, future_new_multi_year: 20}]}
        expect: [35]
        working: 10 + 5 + 20

  health.nslt.last_premiums:
    title: Last year's premiums of a row, as far as they count
    description: Where next year's premiums are capped, those stand in for last year's, which so drop out.
    unit: money
    formula: >
      health.volumes.premium_next if health.nslt.ignores_last_year[health.volumes.segment]
      else health.volumes.premium_last
    source: {act: delegated_regulation, at: "Art. 147(3), Art. 147(4)", confirmed: text}
    examples:
      - given:
          health.nslt.premium_capped: {np_health: true}
          health.volumes:
            - {segment: medical_expense, premium_next: 30, premium_last: 90}
            - {segment: np_health, premium_next: 30, premium_last: 90}
        expect: [90, 30]
        working: Not capped; capped

  health.nslt.ignores_last_year:
    title: Last year's premiums are left out
    type: flag
    over: health_segment
    formula: given(health.nslt.premium_capped) and health.nslt.premium_capped
    source: {act: delegated_regulation, at: Art. 147(4), confirmed: text}
    examples:
      - given: {health.nslt.premium_capped: {np_health: true}}
        expect: [false, false, false, true]
        working: Only the last segment is capped

  health.nslt.earned_premiums:
    title: Earned premiums of a health segment that count
    unit: money
    formula: >
      max(sum(health.volumes.premium_next, by=health.volumes.segment),
      sum(health.nslt.last_premiums, by=health.volumes.segment))
    note: The larger of the segment's two totals is taken, not the larger amount of each row.
    source: {act: delegated_regulation, at: Art. 147(3), confirmed: text}
    checks:
      - require: health.nslt.earned_premiums >= 0
        message: >
          The segment's earned premiums are negative, at {health.nslt.earned_premiums}. The premium volume is not
          taken below zero. Check the signs in health.volumes.
        level: warn
    examples:
      - given: {health.volumes: [{segment: medical_expense, premium_next: -10, premium_last: -30}]}
        expect: {medical_expense: -10}
        working: max(-10, -30)

  health.nslt.segment_future_premiums:
    title: Future premiums of a health segment
    unit: money
    formula: sum(health.nslt.future_premiums, by=health.volumes.segment)
    source: {act: delegated_regulation, at: Art. 147(3), confirmed: text}
    checks:
      - require: health.nslt.segment_future_premiums >= 0
        message: >
          The segment's future premiums are negative, at {health.nslt.segment_future_premiums}. Check the signs in
          health.volumes.
        level: warn
    examples:
      - given: {health.volumes: [{segment: np_health, future_existing: 7}, {segment: np_health, future_existing: 2}]}
        expect: {np_health: 9}
        working: 7 + 2

  health.nslt.premium_volume:
    title: Volume measure for health premium risk
    symbol: V_{prem,s}
    unit: money
    min: 0
    formula: >
      max(health.nslt.earned_premiums, 0) + max(health.nslt.segment_future_premiums, 0)
      if premium_volume.floors_each_part
      else max(health.nslt.earned_premiums + health.nslt.segment_future_premiums, 0)
    source: {act: delegated_regulation, at: Art. 147(3), confirmed: text}
    examples:
      - given:
          health.volumes:
            - {segment: medical_expense, premium_next: 100, premium_last: 20, future_existing: 7}
            - {segment: medical_expense, premium_next: 30, premium_last: 90}
        expect: {medical_expense: 137}
        working: max(130, 110) + 7

  health.nslt.reserve_volume:
    title: Volume measure for health reserve risk
    symbol: V_{res,s}
    unit: money
    min: 0
    formula: max(sum(health.volumes.claims_provision, by=health.volumes.segment), 0)
    source: {act: delegated_regulation, at: Art. 147(6), confirmed: text}
    examples:
      - given:
          health.volumes:
            - {segment: medical_expense, claims_provision: 50}
            - {segment: medical_expense, claims_provision: -10}
            - {segment: np_health, claims_provision: -5}
        expect: [40, 0, 0, 0]
        working: 50 - 10; the last is floored at zero

  health.nslt.regional_earned:
    title: Earned premiums of a health segment in a region that count
    unit: money
    over: [health_segment, region]
    formula: >
      max(sum(health.volumes.premium_next, by=[health.volumes.segment, health.volumes.region]),
      sum(health.nslt.last_premiums, by=[health.volumes.segment, health.volumes.region]))
    source: {act: delegated_regulation, at: Annex III(2), confirmed: text}
    examples:
      - given: {health.volumes: [{segment: medical_expense, region: oceania, premium_next: 30, premium_last: 90}]}
        expect: {medical_expense: {oceania: 90}}
        working: max(30, 90)

  health.nslt.regional_volume:
    title: Premium and reserve volume of a health segment in a region
    symbol: V_{r,s}
    unit: money
    over: [health_segment, region]
    formula: >
      (max(health.nslt.regional_earned, 0)
      + max(sum(health.nslt.future_premiums, by=[health.volumes.segment, health.volumes.region]), 0)
      if premium_volume.floors_each_part
      else max(health.nslt.regional_earned
      + sum(health.nslt.future_premiums, by=[health.volumes.segment, health.volumes.region]), 0))
      + max(sum(health.volumes.claims_provision, by=[health.volumes.segment, health.volumes.region]), 0)
      if non_life.listed_region else 0
    source: {act: delegated_regulation, at: "Annex III(1), Annex III(2), Annex III(3)", confirmed: text}
    examples:
      - given:
          health.volumes:
            - {segment: medical_expense, region: oceania, premium_next: 30, premium_last: 90, claims_provision: 40}
        expect: {medical_expense: {oceania: 130}}
        working: max(30, 90) + 40

  health.nslt.forgoes_diversification:
    title: An undertaking-specific parameter ends the segment's geographical diversification
    type: flag
    over: health_segment
    reading: >
      An own standard deviation ends geographical diversification. Does an own adjustment for non-proportional
      reinsurance, which changes the standard deviation, end it too?
    source: {act: delegated_regulation, at: Annex III(7), confirmed: text}
    methods:
      own_sigma:
        title: Only an own standard deviation ends it
        formula: health.nslt.has_own_sigma
        examples:
          - given: {health.nslt.specific.non_proportional_factor: {medical_expense: 70%}}
            expect: {medical_expense: false}
            working: The adjustment is no standard deviation
      any_parameter:
        title: An own adjustment ends it too
        formula: health.nslt.has_own_sigma or given(health.nslt.specific.non_proportional_factor)
        source: {at: The more prudent reading, confirmed: convention}
        examples:
          - given: {health.nslt.specific.non_proportional_factor: {medical_expense: 70%}}
            expect: {medical_expense: true}
            working: The net standard deviation is the undertaking's own

  health.nslt.diversification:
    title: Factor for geographical diversification of a health segment
    symbol: DIV_s
    unit: factor
    over: health_segment
    min: 0
    max: 1
    source: {act: delegated_regulation, at: Art. 147(7), confirmed: text}
    methods:
      by_region:
        formula: >
          1 if health.nslt.never_diversified or health.nslt.forgoes_diversification
          or sum(health.nslt.regional_volume, over=region) == 0
          else sum(health.nslt.regional_volume ** 2, over=region) / sum(health.nslt.regional_volume, over=region) ** 2
        source: {act: delegated_regulation, at: Annex III, confirmed: text}
        examples:
          - given:
              health.volumes:
                - {segment: medical_expense, region: oceania, premium_next: 30, premium_last: 0, claims_provision: 0}
                - {segment: medical_expense, region: western_us, premium_next: 9, premium_last: 0, claims_provision: 1}
                - {segment: np_health, region: oceania, premium_next: 30, premium_last: 0, claims_provision: 0}
                - {segment: np_health, region: western_us, premium_next: 10, premium_last: 0, claims_provision: 0}
            expect: {medical_expense: 0.625, np_health: 1}
            working: (900 + 100) / 1600; non-proportional reinsurance does not diversify
      none:
        title: No geographical diversification
        formula: 1
        source: {act: delegated_regulation, at: Art. 147(7), confirmed: text}
        examples:
          - {given: {}, expect: {medical_expense: 1}, working: Article 147(7) always allows 1}

coverage:
  Art. 145: {title: NSLT health risk, status: computed}
  Art. 146: {title: NSLT health premium and reserve risk, status: computed}
  Art. 147: {title: Volume measure for NSLT health, status: computed, note: Amounts are given net of reinsurance.}
  Art. 150: {title: NSLT health lapse risk, status: supplied}
