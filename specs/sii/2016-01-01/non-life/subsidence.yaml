format: 1
axes:
  subsidence_region:
    title: Subsidence region
    description: The law's codes, which are not all those of ISO. Some regions are listed only in later versions.
    source: {act: delegated_regulation, at: Art. 125(1), confirmed: text}
    listed_by: non_life.subsidence.factor
    labels:
      BE: Belgium
      FR: France with Monaco and Andorra

tables:
  non_life.subsidence.exposures:
    title: Sums insured against subsidence
    description: Gross of reinsurance. A row gives its zone or its postcode. Rows of the same zone are added up.
    source: {act: delegated_regulation, at: Art. 125(2), confirmed: text}
    optional: true
    columns:
      region: {title: Region, type: subsidence_region}
      zone: {title: "Number of the risk zone in Annex IX, which is not its postcode", type: risk_zone}
      postcode: {title: Start of the postcode that decides the zone, type: postcode_area}
      property: {title: Sum insured of residential buildings, unit: money, min: 0}
      maximum_loss:
        title: The most that these policies can pay for the peril, gross of reinsurance
        description: It counts from 8 July 2019.
        unit: money
        min: 0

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
    title: Subsidence risk
    symbol: SCR_{subsidence}
    unit: money
    charge: true
    formula: >
      non_life.subsidence.combined_loss - non_life.event_mitigation['subsidence', 'all']
      if non_life.is_covered['subsidence', 'all']
      else aggregate(non_life.subsidence.region_correlation, non_life.subsidence.regional)
    source: {act: delegated_regulation, at: Art. 125(1), confirmed: text}
    note: Covers of all regions together meet the diversified loss, as events that span the regions.
    examples:
      - given:
          non_life.subsidence.regional: [0, 30]
        expect: 30
        working: France is the only region
      - given:
          non_life.subsidence.loss: [0, 100]
          non_life.covers: [{peril: subsidence, kind: quota_share, share: 50%}]
        expect: 50
        working: Half of 100 is ceded
  non_life.subsidence.regional:
    title: Subsidence risk in a region, net of the region's own covers
    symbol: SCR_{subsidence,r}
    unit: money
    over: subsidence_region
    min: 0
    formula: >
      non_life.subsidence.loss - non_life.event_mitigation['subsidence', subsidence_region]
    source: {act: delegated_regulation, at: Art. 125(1), confirmed: text}
    checks:
      - require: non_life.subsidence.regional == 0 or non_life.subsidence.factor > 0
        level: stop
        message: This version of the law does not list the region for subsidence. Remove its amount.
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
    title: Specified subsidence loss of all listed regions together
    unit: money
    min: 0
    formula: aggregate(non_life.subsidence.region_correlation, non_life.subsidence.loss)
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 4", confirmed: text}
    checks:
      - require: non_life.subsidence.loss == 0 or non_life.subsidence.factor > 0
        level: stop
        message: This version of the law does not list the region for subsidence. Remove its amount.
    examples:
      - given:
          non_life.subsidence.loss: [0, 30]
        expect: 30
        working: France is the only region
  non_life.subsidence.loss:
    title: Specified subsidence loss in a region, gross of reinsurance
    symbol: L_{subsidence,r}
    unit: money
    over: subsidence_region
    min: 0
    formula: >
      non_life.subsidence.factor * aggregate(non_life.subsidence.zone_correlation, non_life.subsidence.weighted_sum)
      if count(over=non_life.subsidence.exposures) > 0 or given(non_life.subsidence.weighted_sum) else 0
    source: {act: delegated_regulation, at: Art. 125(1), confirmed: text}
    checks:
      - require: not given(non_life.subsidence.weighted_sum) or non_life.subsidence.weighted_sum == 0 or given(non_life.subsidence.weight)
        level: stop
        message: The region has no such zone in this version of the law. Give the zone's number in Annex IX.
    examples:
      - given:
          non_life.subsidence.exposures:
            - {region: FR, zone: 1, property: 1000000}
            - {region: FR, zone: 2, property: 2000000}
        expect: {FR: 550}
        working: 0.05% x sqrt(500000^2 + 2 x 1 x 500000 x 600000 + 600000^2)
  non_life.subsidence.weighted_sum:
    title: Weighted sum insured against subsidence in a zone
    symbol: WSI_{subsidence,r,i}
    unit: money
    over: [subsidence_region, risk_zone]
    min: 0
    formula: sum(non_life.subsidence.weighted_row, by=[non_life.subsidence.exposures.region, non_life.subsidence.zone])
    source: {act: delegated_regulation, at: Art. 125(2), confirmed: text}
    examples:
      - given:
          non_life.subsidence.exposures: [{region: FR, zone: 2, property: 100}, {region: FR, zone: 2, property: 300}]
        expect: {FR: {2: 120}}
        working: 0.3 x (100 + 300)
  non_life.subsidence.weighted_row:
    title: Weighted sum insured against subsidence of a row
    unit: money
    over: non_life.subsidence.exposures
    formula: >
      non_life.subsidence.weight[non_life.subsidence.exposures.region, non_life.subsidence.zone] * non_life.subsidence.sum_insured
    source: {act: delegated_regulation, at: Art. 125(2), confirmed: text}
    examples:
      - given: {non_life.subsidence.exposures: [{region: FR, zone: 2, property: 100}]}
        expect: [30]
        working: 0.3 x 100
  non_life.subsidence.sum_insured:
    title: Sum insured against subsidence of a row
    symbol: SI_{subsidence}
    unit: money
    over: non_life.subsidence.exposures
    formula: >
      non_life.subsidence.exposures.property
    source: {act: delegated_regulation, at: Art. 125(2), confirmed: text}
    examples:
      - given: {non_life.subsidence.exposures: [{property: 100}]}
        expect: [100]
        working: Only residential buildings count
  non_life.subsidence.zone:
    title: Subsidence zone of a row
    type: risk_zone
    over: non_life.subsidence.exposures
    source: {act: delegated_regulation, at: Annex IX, confirmed: text}
    checks:
      - require: non_life.subsidence.factor[non_life.subsidence.exposures.region] > 0
        level: stop
        message: This version of the law does not list the region for subsidence. Remove the row.
      - require: not (given(non_life.subsidence.exposures.zone) and given(non_life.subsidence.exposures.postcode))
        level: stop
        message: Give the zone or the postcode, not both.
      - require: >
          non_life.subsidence.factor[non_life.subsidence.exposures.region] == 0
          or given(non_life.subsidence.weight[non_life.subsidence.exposures.region, non_life.subsidence.zone])
        level: stop
        message: The region has no such zone. Give the zone's number in Annex IX, or use the column postcode.
    methods:
      stated:
        formula: >
          non_life.postcode_zone[non_life.subsidence.exposures.region, non_life.subsidence.exposures.postcode]
          if given(non_life.subsidence.exposures.postcode) else non_life.subsidence.exposures.zone
        examples:
          - given: {non_life.subsidence.exposures: [{region: FR, postcode: 10}, {region: FR, zone: 2}]}
            expect: [10, 2]
            working: Annex IX puts postcodes from 10 in zone 10

coverage:
  Art. 125: {title: Subsidence risk, status: computed}
