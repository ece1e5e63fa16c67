format: 1
uses: # see natural-perils.yaml
  natural_peril:
    windstorm: {article: 121}
  two_events:
    windstorm: {article: 121, shares: {A: [80%, 40%], B: [100%, 20%]}}
  other_regions:
    windstorm: {article: 121, factor: 1.75}

axes:
  windstorm_region:
    title: Windstorm region
    description: The law's codes, which are not all those of ISO. Some regions are listed only in later versions.
    source: {act: delegated_regulation, at: Annex V, confirmed: text}
    listed_by: non_life.windstorm.factor
    labels:
      AT: Austria
      BE: Belgium
      CH: Switzerland and Liechtenstein
      CZ: Czechia
      DE: Germany
      DK: Denmark
      ES: Spain
      FI: Finland
      FR: France with Monaco and Andorra
      GU: Guadeloupe
      HU: Hungary
      IE: Ireland
      IS: Iceland
      LU: Luxembourg
      MA: Martinique
      NL: Netherlands
      "NO": Norway
      PL: Poland
      RE: Réunion
      SE: Sweden
      SI: Slovenia
      SM: Saint Martin
      UK: United Kingdom

parameters:
  non_life.windstorm.factor:
    title: Windstorm risk factor
    symbol: Q_{windstorm,r}
    unit: rate
    over: windstorm_region
    source: {act: delegated_regulation, at: Annex V, confirmed: text}
    values: {AT: 0.08%, BE: 0.16%, CH: 0.08%, CZ: 0.03%, DE: 0.09%, DK: 0.25%, ES: 0.03%, FR: 0.12%, GU: 2.74%,
      IE: 0.2%, IS: 0.03%, LU: 0.1%, MA: 3.19%, NL: 0.18%, "NO": 0.08%, PL: 0.04%, RE: 2.5%, SE: 0.09%, SM: 5.16%,
      UK: 0.17%}
    otherwise: 0
  non_life.windstorm.weight:
    title: Windstorm risk weight of a zone
    symbol: W_{windstorm,r,i}
    unit: factor
    over: [windstorm_region, risk_zone]
    file: data/windstorm-weights.yaml
    source: {act: delegated_regulation, at: Annex X, confirmed: text}
    note: >
      A region of one zone has no printed weight, and is given 1. Iceland, for which no zones are printed, is read as
      one zone.
  non_life.windstorm.zone_correlation:
    title: Windstorm correlations between the zones of a region
    symbol: Corr_{windstorm,r}
    over: [windstorm_region, risk_zone]
    file: data/windstorm-zones.yaml
    source: {act: delegated_regulation, at: Annex XXII, confirmed: text}
  non_life.windstorm.region_correlation:
    title: Windstorm correlations between regions
    symbol: CorrWS
    over: windstorm_region
    source: {act: delegated_regulation, at: Annex V, confirmed: text}
    matrix:
      AT: "1"
      BE: "0.25 1"
      CH: "0.5 0.25 1"
      CZ: "0.25 0.25 0.25 1"
      DE: "0.25 0.5 0.25 0.25 1"
      DK: "0 0.25 0 0 0.5 1"
      ES: "0 0 0.25 0 0 0 1"
      FR: "0.25 0.5 0.5 0.25 0.5 0.25 0.25 1"
      GU: "0 0 0 0 0 0 0 0 1"
      IE: "0 0.25 0 0 0.25 0 0 0 0 1"
      IS: "0 0 0 0 0 0 0 0 0 0 1"
      LU: "0.25 0.75 0.25 0.25 0.5 0.25 0 0.5 0 0.25 0 1"
      MA: "0 0 0 0 0 0 0 0 1 0 0 0 1"
      NL: "0.25 0.75 0.25 0.25 0.5 0.5 0 0.5 0 0.25 0 0.5 0 1"
      "NO": "0 0 0 0 0.25 0.5 0 0 0 0 0 0.25 0 0.25 1"
      PL: "0 0.25 0 0.25 0.5 0.25 0 0 0 0 0 0.25 0 0.25 0 1"
      RE: "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1"
      SE: "0 0 0 0 0 0.5 0 0 0 0 0 0 0 0 0.5 0 0 1"
      SM: "0 0 0 0 0 0 0 0 1 0 0 0 1 0 0 0 0 0 1"
      UK: "0 0.5 0 0 0.25 0.25 0 0.25 0 0.5 0 0.25 0 0.5 0.25 0 0 0 0 1"

rules:
  non_life.windstorm.listed:
    examples:
      - given: {non_life.windstorm.regional: [30, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
        expect: 55.6776436283
        working: sqrt(30^2 + 2 x 0.25 x 30 x 40 + 40^2)
      - given:
          non_life.windstorm.loss: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.covers: [{peril: windstorm, kind: quota_share, share: 50%}]
        expect: 60
        working: Both events together are 120, of which half is ceded
  non_life.windstorm.regional:
    examples:
      - given:
          non_life.windstorm.loss: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.covers:
            - peril: windstorm
              scope: BE
              kind: excess_of_loss
              share: 1
              retention: 30
              limit: 100
              reinstatements: 1
              reinstatement_premium: 0
        expect: {BE: 60}
        working: A keeps 30 + 30, B keeps 30 + 20
  non_life.windstorm.combined_loss:
    examples:
      - given: {non_life.windstorm.loss: [30, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
        expect: 55.6776436283
        working: sqrt(30^2 + 2 x 0.25 x 30 x 40 + 40^2)
  non_life.windstorm.loss:
    examples:
      - given:
          non_life.windstorm.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 4640}
        working: 0.16% x sqrt(900000^2 + 2 x 1 x 900000 x 2000000 + 2000000^2)
  non_life.windstorm.weighted_sum:
    examples:
      - given:
          non_life.windstorm.exposures: [{region: BE, zone: 2, property: 100}, {region: BE, zone: 2, property: 300}]
        expect: {BE: {2: 400}}
        working: 1 x (100 + 300)
  non_life.windstorm.weighted_row:
    examples:
      - given: {non_life.windstorm.exposures: [{region: BE, zone: 2, property: 100}]}
        expect: [100]
        working: 1 x 100
  non_life.windstorm.sum_insured:
    examples:
      - given: {non_life.windstorm.exposures: [{property: 100, onshore_property: 20}]}
        expect: [120]
        working: 100 + 20
  non_life.windstorm.other.loss:
    examples:
      - given:
          non_life.windstorm.other.premiums: [{region: oceania, premium: 100}, {region: western_us, premium: 100}]
        expect: 262.5
        working: 1.75 x (0.5 x 0.5 + 0.5) x 200
