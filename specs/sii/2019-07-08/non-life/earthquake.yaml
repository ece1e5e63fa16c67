format: 1
title: Earthquake risk is recalibrated
parameters:
  non_life.earthquake.factor:
    values: {HE: 1.75%, IT: 0.77%, SK: 0.16%}
    source: {act: r2019_981, at: Annex VI, confirmed: text}
  non_life.earthquake.weight:
    file: data/earthquake-weights.yaml
    source: {act: r2019_981, at: Annex X, confirmed: text}
  non_life.earthquake.zone_correlation:
    file: data/earthquake-zones.yaml
    source: {act: r2019_981, at: Annex XXIII, confirmed: secondary, via: solvency2 0.5.0,
      unread: "The copy could be read but not compared by program, and the matrices have thousands of cells."}
