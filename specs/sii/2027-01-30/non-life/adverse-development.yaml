format: 1
title: Adverse development covers reduce non-life reserve risk
parameters:
  non_life.adverse_development.multiple:
    title: Standard deviations by which the covered claims are stressed
    value: 3
    unit: factor
    source: {act: r2026_269, at: Art. 117(4), confirmed: text}
  non_life.adverse_development.prudence:
    title: Prudence factor on the recovery
    value: 100%
    unit: factor
    source: {act: r2026_269, at: Art. 117(4), confirmed: text}
rules:
  non_life.adverse_development.stress:
    title: Stressed rise in the covered claims
    unit: money
    over: non_life.adverse_development_covers
    formula: >
      non_life.adverse_development.multiple * non_life.adverse_development_covers.best_estimate
      * non_life.standard.reserve_sigma[non_life.adverse_development_covers.segment]
    source: {act: r2026_269, at: Art. 117(4), confirmed: text}
    checks:
      - require: non_life.adverse_development_covers.best_estimate > 0
        level: stop
        message: An adverse development cover needs a best estimate above zero.
      - require: not non_life.has_own_sigma[non_life.adverse_development_covers.segment]
        level: stop
        message: >
          How an adverse development cover combines with an undertaking-specific standard deviation is not
          established. Remove one of them, or supply non_life.adverse_development.factor.
    examples:
      - given: {non_life.adverse_development_covers: [{segment: fire, best_estimate: 1000}]}
        expect: [300]
        working: 3 x 1000 x 10%
  non_life.adverse_development.recovery:
    title: Recovery from an adverse development cover, before the share ceded
    unit: money
    over: non_life.adverse_development_covers
    formula: >
      min(non_life.adverse_development_covers.best_estimate + non_life.adverse_development.stress
      - non_life.adverse_development_covers.attachment, non_life.adverse_development_covers.limit)
    source: {act: r2026_269, at: Art. 117(5), confirmed: text}
    checks:
      - require: >
          round(non_life.adverse_development_covers.attachment / non_life.adverse_development_covers.best_estimate
          - non_life.standard.reserve_sigma[non_life.adverse_development_covers.segment], 12) <= 1
        level: stop
        message: >
          The cover attaches more than one standard deviation above the best estimate, so it is not recognised.
          Remove the row.
    examples:
      - given: {non_life.adverse_development_covers: [{segment: fire, best_estimate: 1000, attachment: 1050, limit: 200}]}
        expect: [200]
        working: min(1000 + 300 - 1050, 200)
  non_life.adverse_development.factor:
    title: Adjustment of reserve risk for adverse development covers
    unit: factor
    over: segment
    min: 0
    formula: >
      product(max((non_life.adverse_development.stress
      - non_life.adverse_development.recovery * non_life.adverse_development_covers.share
      * non_life.adverse_development.prudence + max(non_life.adverse_development_covers.additional_premium, 0))
      / non_life.adverse_development.stress, 0), by=non_life.adverse_development_covers.segment)
    source: {act: r2026_269, at: Art. 117(4), confirmed: text}
    note: A segment has one cover at most, so the product only gives 1 to a segment that has none.
    examples:
      - given:
          non_life.adverse_development_covers:
            - {segment: fire, best_estimate: 1000, attachment: 1050, limit: 200, share: 50%, additional_premium: 10}
        expect: {fire: 0.7, credit: 1}
        working: (300 - 200 x 0.5 + 10) / 300
  non_life.covered_reserve_sigma:
    title: Standard deviation for reserve risk after adverse development covers
    unit: rate
    over: segment
    formula: non_life.reserve_sigma * non_life.adverse_development.factor
    source: {act: r2026_269, at: Art. 117(4), confirmed: text}
    examples:
      - given: {non_life.adverse_development.factor: [1, 1, 1, 0.7, 1, 1, 1, 1, 1, 1, 1, 1]}
        expect: {fire: 0.07}
        working: 10% x 0.7
  non_life.segment_sigma:
    formula: >
      sqrt((non_life.premium_sigma * non_life.premium_volume) ** 2
      + non_life.premium_sigma * non_life.premium_volume * non_life.covered_reserve_sigma * non_life.reserve_volume
      + (non_life.covered_reserve_sigma * non_life.reserve_volume) ** 2)
      / (non_life.premium_volume + non_life.reserve_volume)
      if non_life.premium_volume + non_life.reserve_volume > 0 else 0
    source: {act: r2026_269, at: Art. 117(2), confirmed: text}
    examples:
      - given:
          non_life.volumes: [{segment: other_motor, premium_next: 30, premium_last: 0, claims_provision: 100}]
          non_life.adverse_development.factor: [1, 0.5, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
        expect: {other_motor: 0.0430769230769}
        working: sqrt(2.4^2 + 2.4 x 4 + 4^2) / 130 = 5.6 / 130
coverage:
  Art. 89a:
    title: Simplified calculation of immaterial risks
    status: not_covered
    note: Its wording is not established. Supply the charge that it yields.
