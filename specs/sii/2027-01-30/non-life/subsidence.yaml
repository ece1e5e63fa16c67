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
