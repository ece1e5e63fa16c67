format: 1
uses: # see natural-perils.yaml
  natural_peril:
    subsidence:
      article: 125
      regional: 1
      loss: 1
      weighted: 2
      insured: 2
      listed: non_life.subsidence
      listed_title: Subsidence risk
      property: Sum insured of residential buildings
      sum_insured: non_life.subsidence.exposures.property
      onshore_property: ~
      country: FR
      postcode_country: FR
      zone_of_postcode: 10

axes:
  subsidence_region:
    title: Subsidence region
    description: The law's codes, which are not all those of ISO. Some regions are listed only in later versions.
    source: {act: delegated_regulation, at: Art. 125(1), confirmed: text}
    listed_by: non_life.subsidence.factor
    labels:
      BE: Belgium
      FR: France with Monaco and Andorra

inputs:
  non_life.subsidence.other:
    title: Subsidence risk outside the regions of Annex XIII, net of reinsurance
    description: It counts from 30 January 2027. The law names this charge, but no paragraph computes it.
    symbol: SCR_{subsidence,other}
    unit: money
    charge: true
    default: 0
    source: {act: r2026_269, at: Art. 125(1)(d), confirmed: text}

parameters:
  non_life.subsidence.factor:
    title: Subsidence risk factor
    symbol: Q_{subsidence,r}
    unit: rate
    over: subsidence_region
    source: {act: delegated_regulation, at: Art. 125(1), confirmed: text}
    values: {FR: 0.05%}
    otherwise: 0
  non_life.subsidence.weight:
    title: Subsidence risk weight of a zone
    symbol: W_{subsidence,r,i}
    unit: factor
    over: [subsidence_region, risk_zone]
    file: data/subsidence-weights.yaml
    source: {act: delegated_regulation, at: Annex X, confirmed: text}
  non_life.subsidence.zone_correlation:
    title: Subsidence correlations between the zones of a region
    symbol: Corr_{subsidence,r}
    over: [subsidence_region, risk_zone]
    file: data/subsidence-zones.yaml
    source: {act: delegated_regulation, at: Annex XXVI, confirmed: text}
  non_life.subsidence.region_correlation:
    title: Subsidence correlations between regions
    symbol: CorrSUB
    over: subsidence_region
    source: {act: delegated_regulation, at: Art. 125(1), confirmed: text}
    matrix:
      FR: "1"

rules:
  non_life.subsidence:
    symbol: SCR_{subsidence}
    examples:
      - given: {non_life.subsidence.regional: [0, 30]}
        expect: 30
        working: France is the only region
      - given:
          non_life.subsidence.loss: [0, 100]
          non_life.covers: [{peril: subsidence, kind: quota_share, share: 50%}]
        expect: 50
        working: Half of 100 is ceded
  non_life.subsidence.regional:
    examples:
      - given:
          non_life.subsidence.loss: [0, 100]
          non_life.covers:
            - peril: subsidence
              scope: FR
              kind: excess_of_loss
              share: 1
              retention: 30
              limit: 50
        expect: {FR: 50}
        working: 100 - min(100 - 30, 50)
  non_life.subsidence.combined_loss:
    examples:
      - given: {non_life.subsidence.loss: [0, 30]}
        expect: 30
        working: France is the only region
  non_life.subsidence.loss:
    examples:
      - given:
          non_life.subsidence.exposures:
            - {region: FR, zone: 1, property: 1000000}
            - {region: FR, zone: 2, property: 2000000}
        expect: {FR: 550}
        working: 0.05% x sqrt(500000^2 + 2 x 1 x 500000 x 600000 + 600000^2)
  non_life.subsidence.weighted_sum:
    examples:
      - given:
          non_life.subsidence.exposures: [{region: FR, zone: 2, property: 100}, {region: FR, zone: 2, property: 300}]
        expect: {FR: {2: 120}}
        working: 0.3 x (100 + 300)
  non_life.subsidence.weighted_row:
    examples:
      - given: {non_life.subsidence.exposures: [{region: FR, zone: 2, property: 100}]}
        expect: [30]
        working: 0.3 x 100
  non_life.subsidence.sum_insured:
    examples:
      - given: {non_life.subsidence.exposures: [{property: 100}]}
        expect: [100]
        working: Only residential buildings count
