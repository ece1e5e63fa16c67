format: 1
title: Adverse development covers reduce non-life reserve risk
parameters:
  non_life.adverse_development.multiple:
    title: Standard deviations by which the covered claims are stressed
    value: 3
    unit: factor
    source: {act: r2026_269, at: Art. 117(5), confirmed: text}
  non_life.adverse_development.prudence:
    title: Prudence factor on the recovery
    value: 100%
    unit: factor
    source: {act: r2026_269, at: Art. 117(4), confirmed: text}
  non_life.adverse_development.least_share:
    title: Least plausible ratio of a cover's undiscounted best estimate to the segment's claims provision
    value: 90%
    unit: rate
    source: &ours {at: A check of one input against another, confirmed: convention}
rules:
  non_life.adverse_development.segment_provision:
    title: Claims provision of a cover's segment
    unit: money
    over: non_life.adverse_development_covers
    formula: non_life.reserve_volume[non_life.adverse_development_covers.segment]
    source: *ours
    examples:
      - given:
          non_life.adverse_development_covers: [{segment: fire}]
          non_life.volumes: [{segment: fire, claims_provision: 900}]
        expect: [900]
        working: The one row
  non_life.adverse_development.stress:
    title: Stressed rise in the covered claims
    unit: money
    over: non_life.adverse_development_covers
    formula: >
      non_life.adverse_development.multiple * non_life.adverse_development_covers.best_estimate
      * non_life.standard.reserve_sigma[non_life.adverse_development_covers.segment]
    source: {act: r2026_269, at: Art. 117(4), confirmed: secondary, via: solvency2 0.5.0,
      unread: The fraction is a picture in the copy that was read.}
    checks:
      - require: non_life.adverse_development_covers.best_estimate > 0
        level: stop
        message: An adverse development cover needs a best estimate above zero.
      - require: >
          non_life.adverse_development_covers.best_estimate
          == max(non_life.adverse_development_covers.best_estimate, by=non_life.adverse_development_covers.segment,
          empty=0)[non_life.adverse_development_covers.segment]
        level: stop
        message: The covers of one segment give different best estimates. Give the whole segment's in each row.
      - require: not non_life.has_own_reserve_sigma[non_life.adverse_development_covers.segment]
        level: warn
        message: >
          The cover has no effect: the segment's undertaking-specific standard deviation for reserve risk replaces
          the one that the cover adjusts (Article 218(1)(a)(iv)).
      - require: >
          non_life.adverse_development_covers.best_estimate
          >= non_life.adverse_development.least_share * non_life.adverse_development.segment_provision
        level: warn
        message: >
          The cover's best estimate of {non_life.adverse_development_covers.best_estimate} is well below the segment's
          claims provision of {non_life.adverse_development.segment_provision}, yet its relief goes to the whole segment.
          Give the whole segment's best estimate. For a cover of part of it, supply non_life.adverse_development.factor.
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
      - require: >
          count(over=other(non_life.adverse_development_covers),
          where=other(non_life.adverse_development_covers.segment, non_life.adverse_development_covers)
          == non_life.adverse_development_covers.segment
          and other(non_life.adverse_development_covers.attachment, non_life.adverse_development_covers)
          <= non_life.adverse_development_covers.attachment
          and round(other(non_life.adverse_development_covers.attachment + non_life.adverse_development_covers.limit,
          non_life.adverse_development_covers) - non_life.adverse_development_covers.attachment, 4) > 0) <= 1
        level: stop
        message: >
          The covers of one segment overlap. Each needs its own attachment and detachment points. Join the shares of
          one layer in one row.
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
      max(1 - sum((non_life.adverse_development.recovery * non_life.adverse_development_covers.share
      * non_life.adverse_development.prudence - max(non_life.adverse_development_covers.additional_premium, 0))
      / non_life.adverse_development.stress, by=non_life.adverse_development_covers.segment), 0)
    source: {act: r2026_269, at: Art. 117(4), confirmed: secondary, via: solvency2 0.5.0,
      unread: The fraction is a picture in the copy that was read.}
    note: The act allows several covers on a segment, but gives the factor for one. Their recoveries are added up.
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
    formula: >
      non_life.reserve_sigma if non_life.has_own_reserve_sigma
      else non_life.reserve_sigma * non_life.adverse_development.factor
    source: {act: r2026_269, at: "Art. 117(4), Art. 218(1)(a)", confirmed: text}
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
  Art. 117:
    title: Standard deviation
    status: computed
    note: >
      An adverse development cover must hold for a whole segment. For one of a part, the user supplies the factor, as
      the act defines its amounts by segment only.
