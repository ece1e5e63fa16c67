format: 1
inputs:
  health.nslt.specific.premium_sigma:
    title: Undertaking-specific standard deviation for net health premium risk
    unit: rate
    over: health_segment
    optional: true
    min: 0
    max: 1
    source: {act: delegated_regulation, at: Art. 218(1)(c), confirmed: text}
  health.nslt.specific.gross_premium_sigma:
    title: Undertaking-specific standard deviation for gross health premium risk
    unit: rate
    over: health_segment
    optional: true
    min: 0
    max: 1
    source: {act: delegated_regulation, at: Art. 218(1)(c), confirmed: text}
  health.nslt.specific.non_proportional_factor:
    title: Undertaking-specific adjustment for non-proportional health reinsurance
    unit: factor
    over: health_segment
    optional: true
    min: 0
    max: 1
    source: {act: delegated_regulation, at: Art. 218(1)(c), confirmed: text}
  health.nslt.specific.reserve_sigma:
    title: Undertaking-specific standard deviation for health reserve risk
    unit: rate
    over: health_segment
    optional: true
    min: 0
    max: 1
    source: {act: delegated_regulation, at: Art. 218(1)(c), confirmed: text}
  health.nslt.equalised.premium_sigma:
    title: Standard deviation for premium risk under a risk equalisation system
    description: As the implementing act for that system sets it.
    unit: rate
    over: health_segment
    optional: true
    min: 0
    max: 1
    source: {act: delegated_regulation, at: Art. 149(3), confirmed: text}
  health.nslt.equalised.reserve_sigma:
    title: Standard deviation for reserve risk under a risk equalisation system
    description: As the implementing act for that system sets it.
    unit: rate
    over: health_segment
    optional: true
    min: 0
    max: 1
    source: {act: delegated_regulation, at: Art. 149(4), confirmed: text}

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
  health.nslt.equalised.least_share:
    title: Least share of the standard figure that a risk equalisation system may leave
    unit: factor
    value: 1/3
    source: {act: delegated_regulation, at: Art. 149(2), confirmed: text}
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
    title: Standard deviation for NSLT health premium and reserve risk
    symbol: \sigma_{NSLTh}
    unit: rate
    min: 0
    max: 1
    formula: >
      aggregate(health.nslt.segment_correlation, health.nslt.segment_sigma * health.nslt.segment_volume)
      / health.nslt.volume if health.nslt.volume > 0 else 0
    source: {act: delegated_regulation, at: Art. 148(1), confirmed: text}
    examples:
      - given: {health.nslt.segment_sigma: [0.1, 0.1, 0, 0], health.nslt.segment_volume: [30, 50, 0, 0]}
        expect: 0.0875
        working: sqrt(9 + 2 x 0.5 x 15 + 25) / 80

  health.nslt.segment_sigma:
    title: Standard deviation of a health segment
    symbol: \sigma_s
    unit: rate
    min: 0
    max: 1
    formula: >
      sqrt((health.nslt.premium_sigma * health.nslt.premium_volume) ** 2
      + health.nslt.premium_sigma * health.nslt.premium_volume * health.nslt.reserve_sigma * health.nslt.reserve_volume
      + (health.nslt.reserve_sigma * health.nslt.reserve_volume) ** 2)
      / (health.nslt.premium_volume + health.nslt.reserve_volume)
      if health.nslt.premium_volume + health.nslt.reserve_volume > 0 else 0
    source: {act: delegated_regulation, at: Art. 148(2), confirmed: text}
    examples:
      - given: {health.volumes: [{segment: medical_expense, premium_next: 30, premium_last: 0, claims_provision: 50}]}
        expect: {medical_expense: 0.04375}
        working: 0.05 x sqrt(900 + 1500 + 2500) / 80

  health.nslt.has_own_sigma:
    title: The health segment uses a standard deviation of the undertaking's own
    type: flag
    over: health_segment
    formula: >
      given(health.nslt.specific.premium_sigma) or given(health.nslt.specific.gross_premium_sigma)
      or given(health.nslt.specific.reserve_sigma)
    source: {act: delegated_regulation, at: Annex III(7), confirmed: text}
    examples:
      - given: {health.nslt.specific.reserve_sigma: {medical_expense: 4%}}
        expect: [true, false, false, false]
        working: Only the first segment has its own

  health.nslt.premium_sigma:
    title: Standard deviation for health premium risk that applies
    symbol: \sigma_{prem,s}
    over: health_segment
    unit: rate
    min: 0
    max: 1
    formula: >
      health.nslt.specific.premium_sigma if given(health.nslt.specific.premium_sigma)
      else (health.nslt.specific.gross_premium_sigma if given(health.nslt.specific.gross_premium_sigma)
      else health.nslt.mixed_premium_sigma)
      * (health.nslt.specific.non_proportional_factor if given(health.nslt.specific.non_proportional_factor)
      else health.nslt.standard.non_proportional_factor)
    source: {act: delegated_regulation, at: "Art. 148(3), Art. 149(5)", confirmed: text}
    checks:
      - require: >
          not (given(health.nslt.specific.gross_premium_sigma) and given(health.nslt.specific.non_proportional_factor))
          and not (given(health.nslt.specific.premium_sigma)
          and (given(health.nslt.specific.gross_premium_sigma) or given(health.nslt.specific.non_proportional_factor)))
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

  health.nslt.mixed_premium_sigma:
    title: Standard deviation for premium risk, allowing for risk equalisation
    over: health_segment
    unit: rate
    min: 0
    max: 1
    formula: >
      (health.nslt.standard.gross_premium_sigma * health.nslt.unequalised.premium_volume
      + health.nslt.equalised.premium_sigma * health.nslt.equalised.premium_volume)
      / (health.nslt.unequalised.premium_volume + health.nslt.equalised.premium_volume)
      if given(health.volumes) and health.nslt.equalised.premium_volume > 0
      else health.nslt.standard.gross_premium_sigma
    source: {act: delegated_regulation, at: Art. 149(3), confirmed: text}
    checks:
      - require: >
          not given(health.nslt.equalised.premium_sigma)
          or (health_segment != 'np_health' and health.nslt.equalised.premium_sigma <= health.nslt.standard.gross_premium_sigma
          and health.nslt.equalised.premium_sigma >= health.nslt.equalised.least_share * health.nslt.standard.gross_premium_sigma)
        message: >
          Under risk equalisation a standard deviation lies between a third of the standard one and all of it, and
          non-proportional reinsurance has none (Article 149(2)).
        level: stop
      - require: >
          not given(health.nslt.equalised.premium_sigma)
          or (given(health.volumes) and any(health.volumes.equalised, by=health.volumes.segment))
        message: "health.nslt.equalised.premium_sigma is not used: no row of the segment is marked `equalised`."
        level: warn
    examples:
      - given:
          health.nslt.equalised.premium_sigma: {medical_expense: 3%}
          health.volumes:
            - {segment: medical_expense, premium_next: 300, premium_last: 200, claims_provision: 10, equalised: true}
            - {segment: medical_expense, premium_next: 50, premium_last: 100, claims_provision: 30}
        expect: {medical_expense: 0.035}
        working: (5% x 100 + 3% x 300) / 400

  health.nslt.equalised.premium_volume:
    title: Volume measure for premium risk under a risk equalisation system
    unit: money
    formula: >
      max(max(sum(health.volumes.premium_next, by=health.volumes.segment, where=health.volumes.equalised),
      sum(health.nslt.last_premiums, by=health.volumes.segment, where=health.volumes.equalised))
      + sum(health.nslt.future_premiums, by=health.volumes.segment, where=health.volumes.equalised), 0)
    source: {act: delegated_regulation, at: Art. 149(3), confirmed: text}
    examples:
      - given:
          health.volumes:
            - {segment: medical_expense, premium_next: 300, premium_last: 200, claims_provision: 10, equalised: true}
            - {segment: medical_expense, premium_next: 50, premium_last: 100, claims_provision: 30}
        expect: {medical_expense: 300}
        working: max(300, 200)

  health.nslt.unequalised.premium_volume:
    title: Volume measure for premium risk outside a risk equalisation system
    unit: money
    formula: >
      max(max(sum(health.volumes.premium_next, by=health.volumes.segment, where=not health.volumes.equalised),
      sum(health.nslt.last_premiums, by=health.volumes.segment, where=not health.volumes.equalised))
      + sum(health.nslt.future_premiums, by=health.volumes.segment, where=not health.volumes.equalised), 0)
    source: {act: delegated_regulation, at: Art. 149(3), confirmed: text}
    examples:
      - given:
          health.volumes:
            - {segment: medical_expense, premium_next: 300, premium_last: 200, claims_provision: 10, equalised: true}
            - {segment: medical_expense, premium_next: 50, premium_last: 100, claims_provision: 30}
        expect: {medical_expense: 100}
        working: max(50, 100)

  health.nslt.mixed_reserve_sigma:
    title: Standard deviation for reserve risk, allowing for risk equalisation
    over: health_segment
    unit: rate
    min: 0
    max: 1
    formula: >
      (health.nslt.standard.reserve_sigma * health.nslt.unequalised.reserve_volume
      + health.nslt.equalised.reserve_sigma * health.nslt.equalised.reserve_volume)
      / (health.nslt.unequalised.reserve_volume + health.nslt.equalised.reserve_volume)
      if given(health.volumes) and health.nslt.equalised.reserve_volume > 0
      else health.nslt.standard.reserve_sigma
    source: {act: delegated_regulation, at: Art. 149(4), confirmed: text}
    checks:
      - require: >
          not given(health.nslt.equalised.reserve_sigma)
          or (health_segment != 'np_health' and health.nslt.equalised.reserve_sigma <= health.nslt.standard.reserve_sigma
          and health.nslt.equalised.reserve_sigma >= health.nslt.equalised.least_share * health.nslt.standard.reserve_sigma)
        message: >
          Under risk equalisation a standard deviation lies between a third of the standard one and all of it, and
          non-proportional reinsurance has none (Article 149(2)).
        level: stop
      - require: >
          not given(health.nslt.equalised.reserve_sigma)
          or (given(health.volumes) and any(health.volumes.equalised, by=health.volumes.segment))
        message: "health.nslt.equalised.reserve_sigma is not used: no row of the segment is marked `equalised`."
        level: warn
    examples:
      - given:
          health.nslt.equalised.reserve_sigma: {medical_expense: 3%}
          health.volumes:
            - {segment: medical_expense, premium_next: 300, premium_last: 200, claims_provision: 10, equalised: true}
            - {segment: medical_expense, premium_next: 50, premium_last: 100, claims_provision: 30}
        expect: {medical_expense: 0.045}
        working: (5% x 30 + 3% x 10) / 40

  health.nslt.equalised.reserve_volume:
    title: Volume measure for reserve risk under a risk equalisation system
    unit: money
    formula: >
      max(sum(health.volumes.claims_provision, by=health.volumes.segment, where=health.volumes.equalised), 0)
    source: {act: delegated_regulation, at: Art. 149(4), confirmed: text}
    examples:
      - given:
          health.volumes:
            - {segment: medical_expense, premium_next: 300, premium_last: 200, claims_provision: 10, equalised: true}
            - {segment: medical_expense, premium_next: 50, premium_last: 100, claims_provision: 30}
        expect: {medical_expense: 10}
        working: The first row

  health.nslt.unequalised.reserve_volume:
    title: Volume measure for reserve risk outside a risk equalisation system
    unit: money
    formula: >
      max(sum(health.volumes.claims_provision, by=health.volumes.segment, where=not health.volumes.equalised), 0)
    source: {act: delegated_regulation, at: Art. 149(4), confirmed: text}
    examples:
      - given:
          health.volumes:
            - {segment: medical_expense, premium_next: 300, premium_last: 200, claims_provision: 10, equalised: true}
            - {segment: medical_expense, premium_next: 50, premium_last: 100, claims_provision: 30}
        expect: {medical_expense: 30}
        working: The second row

coverage:
  Art. 148: {title: Standard deviation for NSLT health, status: computed}
  Art. 149:
    title: Health risk equalisation systems
    status: computed
    note: The standard deviations of the implementing act are supplied.
