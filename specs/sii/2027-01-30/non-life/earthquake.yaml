format: 1
title: "Earthquake risk is recalibrated, and Romania has new zones"
parameters:
  non_life.earthquake.factor:
    values: {RO: 1%}
    source: {act: r2026_269, at: Annex VI, confirmed: text}
  non_life.earthquake.weight:
    file: data/earthquake-weights.yaml
    source: {act: r2026_269, at: Annex X, confirmed: text}
  non_life.earthquake.zone_correlation:
    file: data/earthquake-zones.yaml
    source: {act: r2026_269, at: Annex XXIII, confirmed: secondary, via: solvency2 0.5.0,
      unread: "The copy could be read but not compared by program, and the matrices have thousands of cells."}
  non_life.postcode_zone:
    file: data/postcodes.yaml
    source: {act: r2026_269, at: Annex IX, confirmed: text}
