format: 1
title: Subsidence risk is recalibrated
parameters:
  non_life.subsidence.factor:
    values: {BE: 0.02%, FR: 0.06%}
    source: {act: r2026_269, at: Annex VIIIa, confirmed: text}
  non_life.subsidence.weight:
    file: data/subsidence-weights.yaml
    source: {act: r2026_269, at: Annex X, confirmed: text}
  non_life.subsidence.zone_correlation:
    file: data/subsidence-zones.yaml
    source: {act: r2026_269, at: Annex XXVI, confirmed: text}
  non_life.subsidence.region_correlation:
    source: {act: r2026_269, at: Annex VIIIa, confirmed: text}
    matrix:
      BE: "1"
      FR: "0 1"
rules:
  non_life.subsidence:
    let:
      peril: non_life.subsidence
      listed: >
        peril.combined_loss - non_life.event_mitigation['subsidence', 'all'] if non_life.is_covered['subsidence', 'all']
        else aggregate(peril.region_correlation, peril.regional)
    formula: sqrt(listed ** 2 + peril.other ** 2)
    source: {act: r2026_269, at: Art. 125(1), confirmed: secondary, via: solvency2 0.5.0,
      unread: The formula is a picture in the copy that was read.}
    note: >
      Covers of all regions together meet the diversified loss. Point (d) names a charge for other regions, which no
      paragraph computes and the package leaves out. It is an input, joined as Article 121(1) joins that of windstorm.
    examples:
      - given: {non_life.subsidence.regional: [30, 40], non_life.subsidence.other: 120}
        expect: 130
        working: sqrt(30^2 + 40^2 + 120^2)
  # The article is replaced whole. These rules stay as they were, one paragraph further down.
  non_life.subsidence.regional:
    source: &regional {act: r2026_269, at: Art. 125(2), confirmed: text}
    methods: {standard: {source: *regional}}
  non_life.subsidence.loss:
    source: &loss {act: r2026_269, at: Art. 125(2), confirmed: secondary, via: solvency2 0.5.0,
      unread: The formula is a picture in the copy that was read.}
    methods: {standard: {source: *loss}}
  non_life.subsidence.weighted_sum: &moved
    source: &weighted {act: r2026_269, at: Art. 125(3), confirmed: text}
    methods: {standard: {source: *weighted}}
  non_life.subsidence.weighted_row: *moved
  non_life.subsidence.sum_insured: *moved
coverage:
  Art. 125:
    title: Subsidence risk
    status: computed
    note: The charge for other regions of paragraph 1(d) has no formula in the act. It is supplied, or else nil.
