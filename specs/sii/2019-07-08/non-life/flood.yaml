format: 1
title: Flood risk is recalibrated
parameters:
  non_life.flood.factor:
    values: {CH: 0.3%, FR: 0.12%, HU: 0.25%, IT: 0.15%, RO: 0.3%, SK: 0.35%, UK: 0.12%}
    source: {act: r2019_981, at: Annex VII, confirmed: text}
  non_life.flood.weight:
    file: data/flood-weights.yaml
    source: {act: r2020_442, at: Annex X, confirmed: text}
  non_life.flood.zone_correlation:
    file: data/flood-zones.yaml
    source: {act: r2019_981, at: Annex XXIV, confirmed: secondary, via: solvency2 0.5.0,
      unread: "The copy could be read but not compared by program, and the matrices have thousands of cells."}
