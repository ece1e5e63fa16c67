format: 1
title: Hail risk is recalibrated
parameters:
  non_life.hail.factor:
    values: {CZ: 0.045%, SI: 0.08%}
    source: {act: r2019_981, at: Annex VIII, confirmed: text}
  non_life.hail.weight:
    file: data/hail-weights.yaml
    source: {act: r2019_981, at: Annex X, confirmed: text}
  non_life.hail.zone_correlation:
    file: data/hail-zones.yaml
    source: {act: r2019_981, at: Annex XXV, confirmed: secondary, via: solvency2 0.5.0,
      unread: "The copy could be read but not compared by program, and the matrices have thousands of cells."}
  non_life.hail.region_correlation:
    source: {act: r2019_981, at: Annex VIII, confirmed: text}
    matrix:
      AT: "1"
      BE: "0 1"
      CH: "0 0 1"
      CZ: "0 0 0 1"
      DE: "0 0 0 0 1"
      ES: "0 0 0 0 0 1"
      FR: "0 0 0 0 0 0 1"
      IT: "0 0 0 0 0 0 0 1"
      LU: "0 0.25 0 0 0 0 0 0 1"
      NL: "0 0.25 0 0 0 0 0 0 0.25 1"
      SI: "0 0 0 0 0 0 0 0 0 0 1"
