format: 1
title: "Earthquake risk is recalibrated, and Romania has new zones"
parameters:
  non_life.earthquake.factor:
    values: {RO: 1%}
    source: {act: r2026_269, at: Annex VI, confirmed: secondary, via: solvency2 0.5.0}
  non_life.earthquake.weight:
    file: data/earthquake-weights.yaml
    source: {act: r2026_269, at: Annex X, confirmed: secondary, via: solvency2 0.5.0}
  non_life.earthquake.zone_correlation:
    file: data/earthquake-zones.yaml
    source: {act: r2026_269, at: Annex XXIII, confirmed: secondary, via: solvency2 0.5.0}
  non_life.postcode_zone:
    file: data/postcodes.yaml
    source: {act: r2026_269, at: Annex IX, confirmed: secondary, via: solvency2 0.5.0}
