format: 1
uses: # see natural-perils.yaml
  peril_with_vehicles:
    hail: {article: 124, weight: 5}
  two_events:
    hail: {article: 124, shares: {A: [70%, 50%], B: [100%, 20%]}}
  other_regions:
    hail: {article: 124, factor: 0.3}

axes:
  hail_region:
    title: Hail region
    description: The law's codes, which are not all those of ISO. Some regions are listed only in later versions.
    source: {act: delegated_regulation, at: Annex VIII, confirmed: text}
    listed_by: non_life.hail.factor
    labels:
      AT: Austria
      BE: Belgium
      CH: Switzerland and Liechtenstein
      CZ: Czechia
      DE: Germany
      ES: Spain
      FR: France with Monaco and Andorra
      IT: Italy with San Marino and the Vatican
      LU: Luxembourg
      NL: Netherlands
      PL: Poland
      SI: Slovenia

parameters:
  non_life.hail.factor:
    title: Hail risk factor
    symbol: Q_{hail,r}
    unit: rate
    over: hail_region
    source: {act: delegated_regulation, at: Annex VIII, confirmed: text}
    values: {AT: 0.08%, BE: 0.03%, CH: 0.06%, DE: 0.02%, ES: 0.01%, FR: 0.01%, IT: 0.05%, LU: 0.03%, NL: 0.02%}
    otherwise: 0
  non_life.hail.weight:
    title: Hail risk weight of a zone
    symbol: W_{hail,r,i}
    unit: factor
    over: [hail_region, risk_zone]
    file: data/hail-weights.yaml
    source: {act: delegated_regulation, at: Annex X, confirmed: text}
    note: A region of one zone has no printed weight, and is given 1.
  non_life.hail.zone_correlation:
    title: Hail correlations between the zones of a region
    symbol: Corr_{hail,r}
    over: [hail_region, risk_zone]
    file: data/hail-zones.yaml
    source: {act: delegated_regulation, at: Annex XXV, confirmed: text}
  non_life.hail.region_correlation:
    title: Hail correlations between regions
    symbol: CorrHL
    over: hail_region
    source: {act: delegated_regulation, at: Annex VIII, confirmed: text}
    matrix:
      AT: "1"
      BE: "0 1"
      CH: "0 0 1"
      DE: "0 0 0 1"
      ES: "0 0 0 0 1"
      FR: "0 0 0 0 0 1"
      IT: "0 0 0 0 0 0 1"
      LU: "0 0.25 0 0 0 0 0 1"
      NL: "0 0.25 0 0 0 0 0 0.25 1"

rules:
  non_life.hail.listed:
    examples:
      - given: {non_life.hail.regional: [0, 30, 0, 0, 0, 0, 0, 0, 0, 40, 0, 0]}
        expect: 55.6776436283
        working: sqrt(30^2 + 2 x 0.25 x 30 x 40 + 40^2)
      - given:
          non_life.hail.loss: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.covers: [{peril: hail, kind: quota_share, share: 50%}]
        expect: 60
        working: Both events together are 120, of which half is ceded
  non_life.hail.regional:
    examples:
      - given:
          non_life.hail.loss: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.covers:
            - peril: hail
              scope: BE
              kind: excess_of_loss
              share: 1
              retention: 30
              limit: 100
              reinstatements: 1
              reinstatement_premium: 0
        expect: {BE: 60}
        working: A keeps 30 + 30, B keeps 30 + 20
  non_life.hail.combined_loss:
    examples:
      - given: {non_life.hail.loss: [0, 30, 0, 0, 0, 0, 0, 0, 0, 40, 0, 0]}
        expect: 55.6776436283
        working: sqrt(30^2 + 2 x 0.25 x 30 x 40 + 40^2)
  non_life.hail.loss:
    examples:
      - given:
          non_life.hail.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 1824.82875909}
        working: 0.03% x sqrt(2800000^2 + 2 x 0 x 2800000 x 5400000 + 5400000^2)
  non_life.hail.weighted_sum:
    examples:
      - given:
          non_life.hail.exposures: [{region: BE, zone: 2, property: 100}, {region: BE, zone: 2, property: 300}]
        expect: {BE: {2: 1080}}
        working: 2.7 x (100 + 300)
  non_life.hail.weighted_row:
    examples:
      - given: {non_life.hail.exposures: [{region: BE, zone: 2, property: 100}]}
        expect: [270]
        working: 2.7 x 100
  non_life.hail.sum_insured:
    examples:
      - given: {non_life.hail.exposures: [{property: 100, onshore_property: 20, motor: 10}]}
        expect: [170]
        working: 100 + 20 + 5 x 10
  non_life.hail.other.loss:
    examples:
      - given: {non_life.hail.other.premiums: [{region: oceania, premium: 100}, {region: western_us, premium: 100}]}
        expect: 45
        working: 0.3 x (0.5 x 0.5 + 0.5) x 200
