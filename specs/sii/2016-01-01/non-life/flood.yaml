format: 1
uses: # see natural-perils.yaml
  peril_with_vehicles:
    flood: {article: 123, weight: 1.5}
  two_events:
    flood: {article: 123, shares: {A: [65%, 45%], B: [100%, 10%]}}
  other_regions:
    flood: {article: 123, factor: 1.1}

axes:
  flood_region:
    title: Flood region
    description: The law's codes, which are not all those of ISO. Some regions are listed only in later versions.
    source: {act: delegated_regulation, at: Annex VII, confirmed: text}
    listed_by: non_life.flood.factor
    labels:
      AT: Austria
      BE: Belgium
      BG: Bulgaria
      CH: Switzerland and Liechtenstein
      CZ: Czechia
      DE: Germany
      DK: Denmark
      FI: Finland
      FR: France with Monaco and Andorra
      HU: Hungary
      IE: Ireland
      IT: Italy with San Marino and the Vatican
      LU: Luxembourg
      NL: Netherlands
      "NO": Norway
      PL: Poland
      RO: Romania
      SE: Sweden
      SI: Slovenia
      SK: Slovakia
      UK: United Kingdom

parameters:
  non_life.flood.factor:
    title: Flood risk factor
    symbol: Q_{flood,r}
    unit: rate
    over: flood_region
    source: {act: delegated_regulation, at: Annex VII, confirmed: text}
    values: {AT: 0.13%, BE: 0.1%, BG: 0.15%, CH: 0.15%, CZ: 0.3%, DE: 0.2%, FR: 0.1%, HU: 0.4%, IT: 0.1%, PL: 0.16%,
      RO: 0.4%, SI: 0.3%, SK: 0.45%, UK: 0.1%}
    otherwise: 0
  non_life.flood.weight:
    title: Flood risk weight of a zone
    symbol: W_{flood,r,i}
    unit: factor
    over: [flood_region, risk_zone]
    file: data/flood-weights.yaml
    source: {act: delegated_regulation, at: Annex X, confirmed: text}
    note: >
      Annex X prints a 29th weight for Bulgaria, which has 28 zones; it is left out. A region of one zone has no
      printed weight, and is given 1.
  non_life.flood.zone_correlation:
    title: Flood correlations between the zones of a region
    symbol: Corr_{flood,r}
    over: [flood_region, risk_zone]
    file: data/flood-zones.yaml
    source: {act: delegated_regulation, at: Annex XXIV, confirmed: text}
    note: The United Kingdom's column SN is missing from the copy that was read, and is taken from row SN.
  non_life.flood.region_correlation:
    title: Flood correlations between regions
    symbol: CorrFL
    over: flood_region
    source: {act: delegated_regulation, at: Annex VII, confirmed: text}
    matrix:
      AT: "1"
      BE: "0 1"
      BG: "0.25 0 1"
      CH: "0.25 0 0 1"
      CZ: "0.5 0 0 0 1"
      DE: "0.75 0.25 0 0.25 0.5 1"
      FR: "0 0.25 0 0.25 0 0.25 1"
      HU: "0.5 0 0.25 0 0.25 0.25 0 1"
      IT: "0 0 0 0.25 0 0 0 0 1"
      PL: "0.25 0 0 0 0.75 0.75 0 0.25 0 1"
      RO: "0.25 0 0.5 0 0.25 0.25 0 0.5 0 0.25 1"
      SI: "0 0 0 0 0 0 0 0 0.25 0 0 1"
      SK: "0.5 0 0 0 0.75 0.25 0 0.25 0 0.25 0.25 0.25 1"
      UK: "0 0 0 0 0 0 0 0 0 0 0 0 0 1"

rules:
  non_life.flood.listed:
    examples:
      - given: {non_life.flood.regional: [30, 0, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
        expect: 65.574385243
        working: sqrt(30^2 + 2 x 0.75 x 30 x 40 + 40^2)
      - given:
          non_life.flood.loss: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.covers: [{peril: flood, kind: quota_share, share: 50%}]
        expect: 55
        working: Both events together are 110, of which half is ceded
  non_life.flood.regional:
    examples:
      - given:
          non_life.flood.loss: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.covers:
            - peril: flood
              scope: BE
              kind: excess_of_loss
              share: 1
              retention: 30
              limit: 100
              reinstatements: 1
              reinstatement_premium: 0
        expect: {BE: 60}
        working: A keeps 30 + 30, B keeps 30 + 10
  non_life.flood.combined_loss:
    examples:
      - given: {non_life.flood.loss: [30, 0, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
        expect: 65.574385243
        working: sqrt(30^2 + 2 x 0.75 x 30 x 40 + 40^2)
  non_life.flood.loss:
    examples:
      - given:
          non_life.flood.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 2022.37484162}
        working: 0.1% x sqrt(300000^2 + 2 x 0 x 300000 x 2000000 + 2000000^2)
  non_life.flood.weighted_sum:
    examples:
      - given:
          non_life.flood.exposures: [{region: BE, zone: 2, property: 100}, {region: BE, zone: 2, property: 300}]
        expect: {BE: {2: 400}}
        working: 1 x (100 + 300)
  non_life.flood.weighted_row:
    examples:
      - given: {non_life.flood.exposures: [{region: BE, zone: 2, property: 100}]}
        expect: [100]
        working: 1 x 100
  non_life.flood.sum_insured:
    examples:
      - given: {non_life.flood.exposures: [{property: 100, onshore_property: 20, motor: 10}]}
        expect: [135]
        working: 100 + 20 + 1.5 x 10
  non_life.flood.other.loss:
    examples:
      - given: {non_life.flood.other.premiums: [{region: oceania, premium: 100}, {region: western_us, premium: 100}]}
        expect: 165
        working: 1.1 x (0.5 x 0.5 + 0.5) x 200
