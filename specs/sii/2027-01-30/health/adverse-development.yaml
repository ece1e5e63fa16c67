format: 1
title: Adverse development covers reduce health reserve risk
parameters:
  health.nslt.adverse_development.multiple:
    title: Standard deviations by which the covered claims are stressed
    value: 3
    unit: factor
    source: {act: r2026_269, at: Art. 148(5), confirmed: text}
  health.nslt.adverse_development.prudence:
    title: Prudence factor on the recovery
    value: 100%
    unit: factor
    source: {act: r2026_269, at: Art. 148(4), confirmed: text}
  health.nslt.adverse_development.least_share:
    title: Least plausible ratio of a cover's undiscounted best estimate to the segment's claims provision
    value: 90%
    unit: rate
    source: &ours {at: A check of one input against another, confirmed: convention}
rules:
  health.nslt.adverse_development.segment_provision:
    title: Claims provision of a cover's segment
    unit: money
    over: health.adverse_development_covers
    formula: health.nslt.reserve_volume[health.adverse_development_covers.segment]
    source: *ours
    examples:
      - given:
          health.adverse_development_covers: [{segment: income_protection}]
          health.volumes: [{segment: income_protection, claims_provision: 900}]
        expect: [900]
        working: The one row
  health.nslt.adverse_development.stress:
    title: Stressed rise in the covered claims
    unit: money
    over: health.adverse_development_covers
    formula: >
      health.nslt.adverse_development.multiple * health.adverse_development_covers.best_estimate
      * health.nslt.standard.reserve_sigma[health.adverse_development_covers.segment]
    source: {act: r2026_269, at: Art. 148(4), confirmed: secondary, via: solvency2 0.5.0,
      unread: The fraction is a picture in the copy that was read.}
    checks:
      - require: health.adverse_development_covers.best_estimate > 0
        level: stop
        message: An adverse development cover needs a best estimate above zero.
      - require: >
          health.adverse_development_covers.best_estimate
          == max(health.adverse_development_covers.best_estimate, by=health.adverse_development_covers.segment,
          empty=0)[health.adverse_development_covers.segment]
        level: stop
        message: The covers of one segment give different best estimates. Give the whole segment's in each row.
      - require: >
          not given(health.nslt.specific.reserve_sigma[health.adverse_development_covers.segment])
        level: warn
        message: >
          The cover has no effect: the segment's undertaking-specific standard deviation for reserve risk replaces
          the one that the cover adjusts (Article 218(1)(c)(iv)).
      - require: >
          health.adverse_development_covers.best_estimate
          >= health.nslt.adverse_development.least_share * health.nslt.adverse_development.segment_provision
        level: warn
        message: >
          The cover's best estimate of {health.adverse_development_covers.best_estimate} is well below the segment's
          claims provision of {health.nslt.adverse_development.segment_provision}, yet its relief goes to the whole segment.
          Give the whole segment's best estimate. For a cover of part of it, supply health.nslt.adverse_development.factor.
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
      - require: >
          count(over=other(health.adverse_development_covers),
          where=other(health.adverse_development_covers.segment, health.adverse_development_covers)
          == health.adverse_development_covers.segment
          and other(health.adverse_development_covers.attachment, health.adverse_development_covers)
          <= health.adverse_development_covers.attachment
          and round(other(health.adverse_development_covers.attachment + health.adverse_development_covers.limit,
          health.adverse_development_covers) - health.adverse_development_covers.attachment, 4) > 0) <= 1
        level: stop
        message: >
          The covers of one segment overlap. Each needs its own attachment and detachment points. Join the shares of
          one layer in one row.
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
      max(1 - sum((health.nslt.adverse_development.recovery * health.adverse_development_covers.share
      * health.nslt.adverse_development.prudence - max(health.adverse_development_covers.additional_premium, 0))
      / health.nslt.adverse_development.stress, by=health.adverse_development_covers.segment), 0)
    source: {act: r2026_269, at: Art. 148(4), confirmed: secondary, via: solvency2 0.5.0,
      unread: The fraction is a picture in the copy that was read.}
    note: The act allows several covers on a segment, but gives the factor for one. Their recoveries are added up.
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
    formula: >
      health.nslt.reserve_sigma if given(health.nslt.specific.reserve_sigma)
      else health.nslt.reserve_sigma * health.nslt.adverse_development.factor
    source: {act: r2026_269, at: "Art. 148(4), Art. 218(1)(c)", confirmed: text}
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
coverage:
  Art. 148:
    title: Standard deviation for NSLT health
    status: computed
    note: >
      An adverse development cover must hold for a whole segment. For one of a part, the user supplies the factor, as
      the act defines its amounts by segment only. The premium factor is 100% with or without non-proportional cover.
