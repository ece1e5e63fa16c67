format: 1
title: Windstorm risk is recalibrated
parameters:
  non_life.windstorm.factor:
    values: {AT: 0.06%, CH: 0.09%, CZ: 0.04%, DE: 0.07%, ES: 0.01%, FI: 0.04%, HU: 0.02%, IE: 0.22%, LU: 0.12%,
      SE: 0.085%, SI: 0.04%}
    source: {act: r2019_981, at: Annex V, confirmed: text}
  non_life.windstorm.weight:
    file: data/windstorm-weights.yaml
    source: {act: r2019_981, at: Annex X, confirmed: text}
  non_life.windstorm.zone_correlation:
    file: data/windstorm-zones.yaml
    source: {act: r2019_981, at: Annex XXII, confirmed: secondary, via: solvency2 0.5.0,
      unread: "The copy could be read but not compared by program, and the matrices have thousands of cells."}
  non_life.windstorm.region_correlation:
    source: {act: r2019_981, at: Annex V, confirmed: text}
    matrix:
      AT: "1"
      BE: "0.25 1"
      CH: "0.5 0.25 1"
      CZ: "0.25 0.25 0.25 1"
      DE: "0.25 0.5 0.25 0.25 1"
      DK: "0 0.25 0 0 0.5 1"
      ES: "0 0 0.25 0 0 0 1"
      FI: "0 0 0 0 0 0 0 1"
      FR: "0.25 0.5 0.5 0.25 0.5 0.25 0.25 0 1"
      GU: "0 0 0 0 0 0 0 0 0 1"
      HU: "0.5 0 0.25 0.25 0 0 0 0 0 0 1"
      IE: "0 0.25 0 0 0.25 0 0 0 0 0 0 1"
      IS: "0 0 0 0 0 0 0 0 0 0 0 0 1"
      LU: "0.25 0.75 0.25 0.25 0.5 0.25 0 0 0.5 0 0 0.25 0 1"
      MA: "0 0 0 0 0 0 0 0 0 1 0 0 0 0 1"
      NL: "0.25 0.75 0.25 0.25 0.5 0.5 0 0 0.5 0 0 0.25 0 0.5 0 1"
      "NO": "0 0 0 0 0.25 0.5 0 0.25 0 0 0 0 0 0.25 0 0.25 1"
      PL: "0 0.25 0 0.25 0.5 0.25 0 0 0 0 0 0 0 0.25 0 0.25 0 1"
      RE: "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1"
      SE: "0 0 0 0 0 0.5 0 0.25 0 0 0 0 0 0 0 0 0.5 0 0 1"
      SI: "0.5 0 0.25 0.25 0 0 0 0 0 0 0.5 0 0 0 0 0 0 0 0 0 1"
      SM: "0 0 0 0 0 0 0 0 0 1 0 0 0 0 1 0 0 0 0 0 0 1"
      UK: "0 0.5 0 0 0.25 0.25 0 0 0.25 0 0 0.5 0 0.25 0 0.5 0.25 0 0 0 0 0 1"
  non_life.postcode_zone:
    file: data/postcodes.yaml
    source: {act: r2019_981, at: Annex IX, confirmed: text}
