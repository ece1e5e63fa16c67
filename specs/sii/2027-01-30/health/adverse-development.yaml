format: 1
title: Adverse development covers reduce health reserve risk
parameters:
  health.nslt.adverse_development.multiple:
    title: Standard deviations by which the covered claims are stressed
    value: 3
    unit: factor
    source: {act: r2026_269, at: Art. 148(4), confirmed: text}
  health.nslt.adverse_development.prudence:
    title: Prudence factor on the recovery
    value: 100%
    unit: factor
    source: {act: r2026_269, at: Art. 148(4), confirmed: text}
rules:
  health.nslt.adverse_development.stress:
    title: Stressed rise in the covered claims
    unit: money
    over: health.adverse_development_covers
    formula: >
      health.nslt.adverse_development.multiple * health.adverse_development_covers.best_estimate
      * health.nslt.standard.reserve_sigma[health.adverse_development_covers.segment]
    source: {act: r2026_269, at: Art. 148(4), confirmed: text}
    checks:
      - require: health.adverse_development_covers.best_estimate > 0
        level: stop
        message: An adverse development cover needs a best estimate above zero.
      - require: not health.nslt.has_own_sigma[health.adverse_development_covers.segment]
        level: stop
        message: >
          How an adverse development cover combines with an undertaking-specific standard deviation is not
          established. Remove one of them, or supply health.nslt.adverse_development.factor.
    examples:
      - given: {health.adverse_development_covers: [{segment: income_protection, best_estimate: 1000}]}
        expect: [420]
        working: 3 x 1000 x 14%
  health.nslt.adverse_development.recovery:
    title: Recovery from an adverse development cover, before the share ceded
    unit: money
    over: health.adverse_development_covers
    formula: >
      min(health.adverse_development_covers.best_estimate + health.nslt.adverse_development.stress
      - health.adverse_development_covers.attachment, health.adverse_development_covers.limit)
    source: {act: r2026_269, at: Art. 148(5), confirmed: text}
    checks:
      - require: >
          round(health.adverse_development_covers.attachment / health.adverse_development_covers.best_estimate
          - health.nslt.standard.reserve_sigma[health.adverse_development_covers.segment], 12) <= 1
        level: stop
        message: >
          The cover attaches more than one standard deviation above the best estimate, so it is not recognised.
          Remove the row.
    examples:
      - given: {health.adverse_development_covers: [{segment: income_protection, best_estimate: 1000, attachment: 1050, limit: 200}]}
        expect: [200]
        working: min(1000 + 420 - 1050, 200)
  health.nslt.adverse_development.factor:
    title: Adjustment of reserve risk for adverse development covers
    unit: factor
    over: health_segment
    min: 0
    formula: >
      product(max((health.nslt.adverse_development.stress
      - health.nslt.adverse_development.recovery * health.adverse_development_covers.share
      * health.nslt.adverse_development.prudence + max(health.adverse_development_covers.additional_premium, 0))
      / health.nslt.adverse_development.stress, 0), by=health.adverse_development_covers.segment)
    source: {act: r2026_269, at: Art. 148(4), confirmed: text}
    note: A segment has one cover at most, so the product only gives 1 to a segment that has none.
    examples:
      - given:
          health.adverse_development_covers:
            - {segment: income_protection, best_estimate: 1000, attachment: 1050, limit: 200, share: 50%, additional_premium: 16}
        expect: {income_protection: 0.8, np_health: 1}
        working: (420 - 200 x 0.5 + 16) / 420
  health.nslt.covered_reserve_sigma:
    title: Standard deviation for reserve risk after adverse development covers
    unit: rate
    over: health_segment
    formula: health.nslt.reserve_sigma * health.nslt.adverse_development.factor
    source: {act: r2026_269, at: Art. 148(4), confirmed: text}
    examples:
      - given: {health.nslt.adverse_development.factor: [1, 0.7, 1, 1], health.volumes: []}
        expect: {income_protection: 0.098}
        working: 14% x 0.7
  health.nslt.segment_sigma:
    formula: >
      sqrt((health.nslt.premium_sigma * health.nslt.premium_volume) ** 2
      + health.nslt.premium_sigma * health.nslt.premium_volume * health.nslt.covered_reserve_sigma * health.nslt.reserve_volume
      + (health.nslt.covered_reserve_sigma * health.nslt.reserve_volume) ** 2)
      / (health.nslt.premium_volume + health.nslt.reserve_volume)
      if health.nslt.premium_volume + health.nslt.reserve_volume > 0 else 0
    source: {act: r2026_269, at: Art. 148(2), confirmed: text}
    examples:
      - given:
          health.volumes: [{segment: np_health, premium_next: 30, premium_last: 0, claims_provision: 100}]
          health.nslt.adverse_development.factor: [1, 1, 1, 0.5]
        expect: {np_health: 0.0915384615384615}
        working: sqrt(5.1^2 + 5.1 x 8.5 + 8.5^2) / 130 = 11.9 / 130
