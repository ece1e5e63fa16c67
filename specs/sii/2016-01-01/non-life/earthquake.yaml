format: 1
uses: # see natural-perils.yaml
  natural_peril:
    earthquake: {article: 122, loss: 2, weighted: 3, insured: 4}
  other_regions:
    earthquake: {article: 122, factor: 1.2, charge: 5, loss: 6}

axes:
  earthquake_region:
    title: Earthquake region
    description: The law's codes, which are not all those of ISO. Some regions are listed only in later versions.
    source: {act: delegated_regulation, at: Annex VI, confirmed: text}
    listed_by: non_life.earthquake.factor
    labels:
      AT: Austria
      BE: Belgium
      BG: Bulgaria
      CH: Switzerland and Liechtenstein
      CR: Croatia
      CY: Cyprus
      CZ: Czechia
      DE: Germany
      FR: France with Monaco and Andorra
      GU: Guadeloupe
      HE: Greece
      HU: Hungary
      IT: Italy with San Marino and the Vatican
      MA: Martinique
      MT: Malta
      PT: Portugal
      RO: Romania
      SI: Slovenia
      SK: Slovakia
      SM: Saint Martin

parameters:
  non_life.earthquake.factor:
    title: Earthquake risk factor
    symbol: Q_{earthquake,r}
    unit: rate
    over: earthquake_region
    source: {act: delegated_regulation, at: Annex VI, confirmed: text}
    values: {AT: 0.1%, BE: 0.02%, BG: 1.6%, CH: 0.25%, CR: 1.6%, CY: 2.12%, CZ: 0.1%, DE: 0.1%, FR: 0.06%, GU: 4.09%,
      HE: 1.85%, HU: 0.2%, IT: 0.8%, MA: 4.71%, MT: 1%, PT: 1.2%, RO: 1.7%, SI: 1%, SK: 0.15%, SM: 5%}
    otherwise: 0
  non_life.earthquake.weight:
    title: Earthquake risk weight of a zone
    symbol: W_{earthquake,r,i}
    unit: factor
    over: [earthquake_region, risk_zone]
    file: data/earthquake-weights.yaml
    source: {act: delegated_regulation, at: Annex X, confirmed: text}
    note: A region of one zone has no printed weight, and is given 1.
  non_life.earthquake.zone_correlation:
    title: Earthquake correlations between the zones of a region
    symbol: Corr_{earthquake,r}
    over: [earthquake_region, risk_zone]
    file: data/earthquake-zones.yaml
    source: {act: delegated_regulation, at: Annex XXIII, confirmed: text}
    note: For Romania the act as first published prints 0.76 in one pair of cells, and it is kept.
  non_life.earthquake.region_correlation:
    title: Earthquake correlations between regions
    symbol: CorrEQ
    over: earthquake_region
    source: {act: delegated_regulation, at: Annex VI, confirmed: text}
    matrix:
      AT: "1"
      BE: "0 1"
      BG: "0 0 1"
      CH: "0 0 0 1"
      CR: "0 0 0 0 1"
      CY: "0 0 0 0 0 1"
      CZ: "0 0 0 0 0 0 1"
      DE: "0 0.25 0 0.25 0 0 0 1"
      FR: "0 0 0 0.25 0 0 0 0 1"
      GU: "0 0 0 0 0 0 0 0 0 1"
      HE: "0 0 0.25 0 0 0 0 0 0 0 1"
      HU: "0 0 0 0 0 0 0 0 0 0 0 1"
      IT: "0 0 0 0 0 0 0 0 0 0 0 0 1"
      MA: "0 0 0 0 0 0 0 0 0 0.75 0 0 0 1"
      MT: "0 0 0 0 0 0 0 0 0 0 0 0 0 0 1"
      PT: "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1"
      RO: "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1"
      SI: "0 0 0 0 0.25 0 0 0 0 0 0 0 0.25 0 0 0 0 1"
      SK: "0.25 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1"
      SM: "0 0 0 0 0 0 0 0 0 0.75 0 0 0 0.75 0 0 0 0 0 1"

rules:
  non_life.earthquake.listed:
    examples:
      - given: {non_life.earthquake.regional: [0, 30, 0, 0, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
        expect: 55.6776436283
        working: sqrt(30^2 + 2 x 0.25 x 30 x 40 + 40^2)
      - given:
          non_life.earthquake.loss: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.covers: [{peril: earthquake, kind: quota_share, share: 50%}]
        expect: 50
        working: Half of 100 is ceded
  non_life.earthquake.regional:
    examples:
      - given:
          non_life.earthquake.loss: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.covers:
            - peril: earthquake
              scope: BE
              kind: excess_of_loss
              share: 1
              retention: 30
              limit: 50
        expect: {BE: 50}
        working: 100 - min(100 - 30, 50)
  non_life.earthquake.combined_loss:
    examples:
      - given: {non_life.earthquake.loss: [0, 30, 0, 0, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
        expect: 55.6776436283
        working: sqrt(30^2 + 2 x 0.25 x 30 x 40 + 40^2)
  non_life.earthquake.loss:
    examples:
      - given:
          non_life.earthquake.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 320}
        working: 0.02% x sqrt(800000^2 + 2 x 1 x 800000 x 800000 + 800000^2)
  non_life.earthquake.weighted_sum:
    examples:
      - given:
          non_life.earthquake.exposures: [{region: BE, zone: 2, property: 100}, {region: BE, zone: 2, property: 300}]
        expect: {BE: {2: 160}}
        working: 0.4 x (100 + 300)
  non_life.earthquake.weighted_row:
    examples:
      - given: {non_life.earthquake.exposures: [{region: BE, zone: 2, property: 100}]}
        expect: [40]
        working: 0.4 x 100
  non_life.earthquake.sum_insured:
    examples:
      - given: {non_life.earthquake.exposures: [{property: 100, onshore_property: 20}]}
        expect: [120]
        working: 100 + 20
  non_life.earthquake.other.loss:
    examples:
      - given:
          non_life.earthquake.other.premiums: [{region: oceania, premium: 100}, {region: western_us, premium: 100}]
        expect: 180
        working: 1.2 x (0.5 x 0.5 + 0.5) x 200
