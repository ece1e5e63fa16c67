format: 1
title: Adverse development covers reduce health reserve risk
templates:
  adverse_development:
    title: The adjustment of reserve risk for adverse development covers
    arguments: [article, point, segments, volumes, covers, has_own_reserve_sigma, cover_is_replaced, one]
    description: "`point` is that of Article 218(1). `one` is a segment for a worked example."
    parameters:
      $name.adverse_development.multiple:
        title: Standard deviations by which the covered claims are stressed
        value: 3
        unit: factor
        source: {act: r2026_269, at: Art. $article(5), confirmed: text}
      $name.adverse_development.prudence:
        title: Prudence factor on the recovery
        value: 100%
        unit: factor
        source: {act: r2026_269, at: Art. $article(4), confirmed: text}
      $name.adverse_development.least_share:
        title: Least plausible ratio of a cover's undiscounted best estimate to the segment's claims provision
        value: 90%
        unit: rate
        source: &ours {at: A check of one input against another, confirmed: convention}
    rules:
      $name.adverse_development.segment_provision:
        title: Claims provision of a cover's segment
        unit: money
        over: $covers
        formula: $name.reserve_volume[$covers.segment]
        source: *ours
        examples:
          - given:
              $covers: [{segment: $one}]
              $volumes: [{segment: $one, claims_provision: 900}]
            expect: [900]
            working: The one row
      $name.adverse_development.stress:
        title: Stressed rise in the covered claims
        unit: money
        over: $covers
        let:
          cover: $covers
          sigma: $name.standard.reserve_sigma[cover.segment]
        formula: $name.adverse_development.multiple * cover.best_estimate * sigma
        source: {act: r2026_269, at: Art. $article(4), confirmed: secondary, via: solvency2 0.5.0,
          unread: The fraction is a picture in the copy that was read.}
        checks:
          - require: cover.best_estimate > 0
            level: stop
            message: An adverse development cover needs a best estimate above zero.
          - require: cover.best_estimate == max(cover.best_estimate, by=cover.segment, empty=0)[cover.segment]
            level: stop
            message: The covers of one segment give different best estimates. Give the whole segment's in each row.
          - require: not $cover_is_replaced
            level: warn
            message: >
              The cover has no effect: the segment's undertaking-specific standard deviation for reserve risk replaces
              the one that the cover adjusts (Article 218(1)($point)(iv)).
          - require: >
              cover.best_estimate >= $name.adverse_development.least_share *
              $name.adverse_development.segment_provision
            level: warn
            message: >
              The cover's best estimate of {$covers.best_estimate} is well below the segment's
              claims provision of {$name.adverse_development.segment_provision}, yet its relief goes to the whole segment.
              Give the whole segment's best estimate. For a cover of part of it, supply $name.adverse_development.factor.
      $name.adverse_development.recovery:
        title: Recovery from an adverse development cover, before the share ceded
        unit: money
        over: $covers
        let:
          cover: $covers
          sigma: $name.standard.reserve_sigma[cover.segment]
        formula: min(cover.best_estimate + $name.adverse_development.stress - cover.attachment, cover.limit)
        source: {act: r2026_269, at: Art. $article(5), confirmed: text}
        checks:
          - require: round(cover.attachment / cover.best_estimate - sigma, 12) <= 1
            level: stop
            message: >
              The cover attaches more than one standard deviation above the best estimate, so it is not recognised.
              Remove the row.
          - require: >
              count(over=other(cover), where=other(cover.segment, cover) == cover.segment and
              other(cover.attachment, cover) <= cover.attachment and round(other(cover.attachment + cover.limit,
              cover) - cover.attachment, 4) > 0) <= 1
            level: stop
            message: >
              The covers of one segment overlap. Each needs its own attachment and detachment points. Join the shares of
              one layer in one row.
      $name.adverse_development.factor:
        title: Adjustment of reserve risk for adverse development covers
        unit: factor
        over: $segments
        min: 0
        let:
          cover: $covers
          ADC: $name.adverse_development.recovery
          Pr: $name.adverse_development.prudence
          Par: max(cover.additional_premium, 0)
        formula: max(1 - sum((ADC * cover.share * Pr - Par) / $name.adverse_development.stress, by=cover.segment), 0)
        source: {act: r2026_269, at: Art. $article(4), confirmed: secondary, via: solvency2 0.5.0,
          unread: The fraction is a picture in the copy that was read.}
        note: The act allows several covers on a segment, but gives the factor for one. Their recoveries are added up.
      $name.covered_reserve_sigma:
        title: Standard deviation for reserve risk after adverse development covers
        unit: rate
        over: $segments
        branches:
          own:
            title: The undertaking's own
            if: $has_own_reserve_sigma
            then: $name.reserve_sigma
            source: {act: delegated_regulation, at: Art. 218(1)($point)(iv), confirmed: text}
          adjusted:
            title: Adjusted for the covers
            then: $name.reserve_sigma * $name.adverse_development.factor
            source: {act: r2026_269, at: Art. $article(4), confirmed: text}
        source: {act: r2026_269, at: "Art. $article(4), Art. 218(1)($point)", confirmed: text}
      $name.segment_sigma:
        let: {sigma_res: $name.covered_reserve_sigma}
        source: {act: r2026_269, at: Art. $article(2), confirmed: text}
uses:
  adverse_development:
    health.nslt:
      article: 148
      point: c
      segments: health_segment
      volumes: health.volumes
      covers: health.adverse_development_covers
      has_own_reserve_sigma: given(health.nslt.specific.reserve_sigma)
      cover_is_replaced: given(health.nslt.specific.reserve_sigma[health.adverse_development_covers.segment])
      one: income_protection
rules:
  health.nslt.adverse_development.stress:
    examples:
      - given: {health.adverse_development_covers: [{segment: income_protection, best_estimate: 1000}]}
        expect: [420]
        working: 3 x 1000 x 14%
  health.nslt.adverse_development.recovery:
    examples:
      - given: {health.adverse_development_covers: [{segment: income_protection, best_estimate: 1000, attachment: 1050, limit: 200}]}
        expect: [200]
        working: min(1000 + 420 - 1050, 200)
  health.nslt.adverse_development.factor:
    examples:
      - given:
          health.adverse_development_covers:
            - {segment: income_protection, best_estimate: 1000, attachment: 1050, limit: 200, share: 50%, additional_premium: 16}
        expect: {income_protection: 0.8, np_health: 1}
        working: (420 - 200 x 0.5 + 16) / 420
  health.nslt.covered_reserve_sigma:
    examples:
      - given: {health.nslt.adverse_development.factor: [1, 0.7, 1, 1], health.volumes: []}
        expect: {income_protection: 0.098}
        working: 14% x 0.7
  health.nslt.segment_sigma:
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
