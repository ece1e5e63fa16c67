format: 1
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

tables:
  non_life.earthquake.exposures:
    title: Sums insured against earthquake
    description: Gross of reinsurance. A row gives its zone or its postcode. Rows of the same zone are added up.
    source: {act: delegated_regulation, at: Art. 122(4), confirmed: text}
    optional: true
    columns:
      region: {title: Region, type: earthquake_region}
      zone: {title: "Number of the risk zone in Annex IX, which is not its postcode", type: risk_zone}
      postcode: {title: Start of the postcode that decides the zone, type: postcode_area}
      property: {title: Sum insured in fire and other damage, unit: money, min: 0}
      onshore_property: {title: Sum insured of onshore property in marine and transport, unit: money, min: 0, default: 0}
      maximum_loss:
        title: The most that these policies can pay for the peril, gross of reinsurance
        description: It counts from 8 July 2019.
        unit: money
        min: 0
  non_life.earthquake.other.premiums:
    title: Premiums for earthquake cover outside the regions of Annex XIII
    source: {act: delegated_regulation, at: Art. 122(6), confirmed: text}
    optional: true
    columns:
      region: {title: Region of Annex III, type: region}
      premium: {title: Gross premiums to be earned in the next 12 months, unit: money, min: 0}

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
  non_life.earthquake.other.factor:
    title: Earthquake loss for each unit of premium in other regions
    value: 1.2
    unit: factor
    source: {act: delegated_regulation, at: Art. 122(6), confirmed: text}

rules:
  non_life.earthquake:
    title: Earthquake risk
    symbol: SCR_{earthquake}
    unit: money
    charge: true
    formula: sqrt(non_life.earthquake.listed ** 2 + non_life.earthquake.other ** 2)
    source: {act: delegated_regulation, at: Art. 122(1), confirmed: text}
    examples:
      - given: {non_life.earthquake.listed: 40, non_life.earthquake.other: 30}
        expect: 50
        working: sqrt(40^2 + 30^2)
  non_life.earthquake.listed:
    title: Earthquake risk in the listed regions
    unit: money
    charge: true
    formula: >
      non_life.earthquake.combined_loss - non_life.event_mitigation['earthquake', 'all']
      if non_life.is_covered['earthquake', 'all']
      else aggregate(non_life.earthquake.region_correlation, non_life.earthquake.regional)
    source: {act: delegated_regulation, at: Art. 122(1), confirmed: text}
    note: Covers of all regions together meet the diversified loss, as events that span the regions.
    examples:
      - given:
          non_life.earthquake.regional: [0, 30, 0, 0, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        expect: 55.6776436283
        working: sqrt(30^2 + 2 x 0.25 x 30 x 40 + 40^2)
      - given:
          non_life.earthquake.loss: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.covers: [{peril: earthquake, kind: quota_share, share: 50%}]
        expect: 50
        working: Half of 100 is ceded
  non_life.earthquake.regional:
    title: Earthquake risk in a region, net of the region's own covers
    symbol: SCR_{earthquake,r}
    unit: money
    over: earthquake_region
    min: 0
    formula: >
      non_life.earthquake.loss - non_life.event_mitigation['earthquake', earthquake_region]
    source: {act: delegated_regulation, at: Art. 122(2), confirmed: text}
    checks:
      - require: non_life.earthquake.regional == 0 or non_life.earthquake.factor > 0
        level: stop
        message: This version of the law does not list the region for earthquake. Remove its amount.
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
    title: Specified earthquake loss of all listed regions together
    unit: money
    min: 0
    formula: aggregate(non_life.earthquake.region_correlation, non_life.earthquake.loss)
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 4", confirmed: text}
    checks:
      - require: non_life.earthquake.loss == 0 or non_life.earthquake.factor > 0
        level: stop
        message: This version of the law does not list the region for earthquake. Remove its amount.
    examples:
      - given:
          non_life.earthquake.loss: [0, 30, 0, 0, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        expect: 55.6776436283
        working: sqrt(30^2 + 2 x 0.25 x 30 x 40 + 40^2)
  non_life.earthquake.loss:
    title: Specified earthquake loss in a region, gross of reinsurance
    symbol: L_{earthquake,r}
    unit: money
    over: earthquake_region
    min: 0
    formula: >
      non_life.earthquake.factor * aggregate(non_life.earthquake.zone_correlation, non_life.earthquake.weighted_sum)
      if count(over=non_life.earthquake.exposures) > 0 or given(non_life.earthquake.weighted_sum) else 0
    source: {act: delegated_regulation, at: Art. 122(2), confirmed: text}
    checks:
      - require: not given(non_life.earthquake.weighted_sum) or non_life.earthquake.weighted_sum == 0 or given(non_life.earthquake.weight)
        level: stop
        message: The region has no such zone in this version of the law. Give the zone's number in Annex IX.
    examples:
      - given:
          non_life.earthquake.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 320}
        working: 0.02% x sqrt(800000^2 + 2 x 1 x 800000 x 800000 + 800000^2)
  non_life.earthquake.weighted_sum:
    title: Weighted sum insured against earthquake in a zone
    symbol: WSI_{earthquake,r,i}
    unit: money
    over: [earthquake_region, risk_zone]
    min: 0
    formula: sum(non_life.earthquake.weighted_row, by=[non_life.earthquake.exposures.region, non_life.earthquake.zone])
    source: {act: delegated_regulation, at: Art. 122(3), confirmed: text}
    examples:
      - given:
          non_life.earthquake.exposures: [{region: BE, zone: 2, property: 100}, {region: BE, zone: 2, property: 300}]
        expect: {BE: {2: 160}}
        working: 0.4 x (100 + 300)
  non_life.earthquake.weighted_row:
    title: Weighted sum insured against earthquake of a row
    unit: money
    over: non_life.earthquake.exposures
    formula: >
      non_life.earthquake.weight[non_life.earthquake.exposures.region, non_life.earthquake.zone] * non_life.earthquake.sum_insured
    source: {act: delegated_regulation, at: Art. 122(3), confirmed: text}
    examples:
      - given: {non_life.earthquake.exposures: [{region: BE, zone: 2, property: 100}]}
        expect: [40]
        working: 0.4 x 100
  non_life.earthquake.sum_insured:
    title: Sum insured against earthquake of a row
    symbol: SI_{earthquake}
    unit: money
    over: non_life.earthquake.exposures
    formula: >
      non_life.earthquake.exposures.property + non_life.earthquake.exposures.onshore_property
    source: {act: delegated_regulation, at: Art. 122(4), confirmed: text}
    examples:
      - given: {non_life.earthquake.exposures: [{property: 100, onshore_property: 20}]}
        expect: [120]
        working: 100 + 20
  non_life.earthquake.zone:
    title: Earthquake zone of a row
    type: risk_zone
    over: non_life.earthquake.exposures
    source: {act: delegated_regulation, at: Annex IX, confirmed: text}
    checks:
      - require: non_life.earthquake.factor[non_life.earthquake.exposures.region] > 0
        level: stop
        message: This version of the law does not list the region for earthquake. Remove the row.
      - require: not (given(non_life.earthquake.exposures.zone) and given(non_life.earthquake.exposures.postcode))
        level: stop
        message: Give the zone or the postcode, not both.
      - require: >
          non_life.earthquake.factor[non_life.earthquake.exposures.region] == 0
          or given(non_life.earthquake.weight[non_life.earthquake.exposures.region, non_life.earthquake.zone])
        level: stop
        message: The region has no such zone. Give the zone's number in Annex IX, or use the column postcode.
    methods:
      stated:
        formula: >
          non_life.postcode_zone[non_life.earthquake.exposures.region, non_life.earthquake.exposures.postcode]
          if given(non_life.earthquake.exposures.postcode) else non_life.earthquake.exposures.zone
        examples:
          - given: {non_life.earthquake.exposures: [{region: DE, postcode: 10}, {region: BE, zone: 2}]}
            expect: [9, 2]
            working: Annex IX puts postcodes from 10 in zone 9
  non_life.earthquake.other:
    title: Earthquake risk in other regions
    symbol: SCR_{earthquake,other}
    unit: money
    charge: true
    formula: non_life.earthquake.other.loss - non_life.event_mitigation['earthquake_other', 'all']
    source: {act: delegated_regulation, at: Art. 122(5), confirmed: text}
    examples:
      - given:
          non_life.earthquake.other.loss: 100
          non_life.covers: [{peril: earthquake_other, kind: quota_share, share: 25%}]
        expect: 75
        working: 100 - 25
  non_life.earthquake.other.loss:
    title: Earthquake loss in other regions, gross of reinsurance
    symbol: L_{earthquake,other}
    unit: money
    min: 0
    formula: >
      non_life.earthquake.other.factor
      * (non_life.natural.diversified_share * non_life.earthquake.other.diversification + non_life.natural.fixed_share)
      * sum(non_life.earthquake.other.premiums.premium, over=non_life.earthquake.other.premiums)
    source: {act: delegated_regulation, at: Art. 122(6), confirmed: text}
    examples:
      - given:
          non_life.earthquake.other.premiums: [{region: oceania, premium: 100}, {region: western_us, premium: 100}]
        expect: 180
        working: 1.2 x (0.5 x 0.5 + 0.5) x 200
  non_life.earthquake.other.diversification:
    title: Geographical diversification of earthquake premiums
    symbol: DIV_{earthquake}
    unit: factor
    min: 0
    max: 1
    formula: >
      sum(non_life.earthquake.other.regional_premium ** 2, over=region)
      / sum(non_life.earthquake.other.regional_premium, over=region) ** 2
      if sum(non_life.earthquake.other.regional_premium, over=region) > 0 else 1
    source: {act: delegated_regulation, at: Art. 122(6), confirmed: text}
    examples:
      - given:
          non_life.earthquake.other.premiums: [{region: oceania, premium: 30}, {region: western_us, premium: 10}]
        expect: 0.625
        working: (900 + 100) / 1600
  non_life.earthquake.other.regional_premium:
    title: Earthquake premiums that count towards diversification
    unit: money
    over: region
    formula: >
      sum(non_life.earthquake.other.premiums.premium, by=non_life.earthquake.other.premiums.region)
      if non_life.natural.diversifying_region else 0
    source: {act: delegated_regulation, at: Art. 122(6), confirmed: text}
    examples:
      - given:
          non_life.earthquake.other.premiums: [{region: oceania, premium: 30}, {region: eastern_europe, premium: 10}]
        expect: {oceania: 30, eastern_europe: 0}
        working: Only regions 5 to 18 count

coverage:
  Art. 122: {title: Earthquake risk, status: computed}
