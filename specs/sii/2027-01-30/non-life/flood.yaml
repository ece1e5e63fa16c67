format: 1
title: Flood risk is recalibrated
parameters:
  non_life.flood.factor:
    values: {BE: 0.12%, CZ: 0.25%, DK: 0.04%, FI: 0.04%, IE: 0.17%, LU: 0.13%, NL: 0.035%, "NO": 0.05%, RO: 0.13%,
      SE: 0.045%}
    source: {act: r2026_269, at: Annex VII, confirmed: text}
  non_life.flood.weight:
    file: data/flood-weights.yaml
    source: {act: r2026_269, at: Annex X, confirmed: text}
  non_life.flood.zone_correlation:
    file: data/flood-zones.yaml
    source: {act: r2026_269, at: Annex XXIV, confirmed: secondary, via: solvency2 0.5.0,
      unread: "The copy could be read but not compared by program, and the matrices have thousands of cells."}
    note: Ireland's matrix is read in the act, which prints the last column twice with the same figures.
  non_life.flood.region_correlation:
    source: {act: r2026_269, at: Annex VII, confirmed: text}
    matrix:
      AT: "1"
      BE: "0 1"
      BG: "0.25 0 1"
      CH: "0.25 0 0 1"
      CZ: "0.5 0 0 0 1"
      DE: "0.75 0.25 0 0.25 0.5 1"
      DK: "0 0 0 0 0 0 1"
      FI: "0 0 0 0 0 0 0 1"
      FR: "0 0.25 0 0.25 0 0.25 0 0 1"
      HU: "0.5 0 0.25 0 0.25 0.25 0 0 0 1"
      IE: "0 0 0 0 0 0 0 0 0 0 1"
      IT: "0 0 0 0.25 0 0 0 0 0 0 0 1"
      LU: "0 0.25 0 0 0 0.25 0 0 0.25 0 0 0 1"
      NL: "0 0.25 0 0 0 0.25 0 0 0 0 0 0 0 1"
      "NO": "0 0 0 0 0 0 0 0 0 0 0 0 0 0 1"
      PL: "0.25 0 0 0 0.75 0.75 0 0 0 0.25 0 0 0 0 0 1"
      RO: "0.25 0 0.5 0 0.25 0.25 0 0 0 0.5 0 0 0 0 0 0.25 1"
      SE: "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1"
      SI: "0 0 0 0 0 0 0 0 0 0 0 0.25 0 0 0 0 0 0 1"
      SK: "0.5 0 0 0 0.75 0.25 0 0 0 0.25 0 0 0 0 0 0.25 0.25 0 0.25 1"
      UK: "0 0 0 0 0 0 0 0 0 0 0.25 0 0 0 0 0 0 0 0 0 1"
