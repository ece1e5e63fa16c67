format: 1
title: Flood risk is recalibrated
parameters:
  non_life.flood.factor:
    values: {CH: 0.3%, FR: 0.12%, HU: 0.25%, IT: 0.15%, RO: 0.3%, SK: 0.35%, UK: 0.12%}
    source: {act: r2019_981, at: Annex VII, confirmed: secondary, via: solvency2 0.5.0}
  non_life.flood.weight:
    file: data/flood-weights.yaml
    source: {act: r2019_981, at: Annex X, confirmed: secondary, via: solvency2 0.5.0}
  non_life.flood.zone_correlation:
    file: data/flood-zones.yaml
    source: {act: r2019_981, at: Annex XXIV, confirmed: secondary, via: solvency2 0.5.0}
