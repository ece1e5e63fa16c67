format: 1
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

tables:
  non_life.flood.exposures:
    title: Sums insured against flood
    description: Gross of reinsurance. A row gives its zone or its postcode. Rows of the same zone are added up.
    source: {act: delegated_regulation, at: Art. 123(7), confirmed: text}
    optional: true
    columns:
      region: {title: Region, type: flood_region}
      zone: {title: "Number of the risk zone in Annex IX, which is not its postcode", type: risk_zone}
      postcode: {title: Start of the postcode that decides the zone, type: postcode_area}
      property: {title: Sum insured in fire and other damage, unit: money, min: 0}
      onshore_property: {title: Sum insured of onshore property in marine and transport, unit: money, min: 0, default: 0}
      motor:
        title: Sum insured in other motor
        unit: money
        min: 0
        default: 0
        default_warning: No vehicles are taken to be insured against flood. This lowers the charge.
      maximum_loss:
        title: The most that these policies can pay for the peril, gross of reinsurance
        description: It counts from 8 July 2019.
        unit: money
        min: 0
  non_life.flood.other.premiums:
    title: Premiums for flood cover outside the regions of Annex XIII
    source: {act: delegated_regulation, at: Art. 123(9), confirmed: text}
    optional: true
    columns:
      region: {title: Region of Annex III, type: region}
      premium: {title: Gross premiums to be earned in the next 12 months, unit: money, min: 0}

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
  non_life.flood.events:
    title: Share of the specified flood loss in each event
    unit: rate
    over: [event_scenario, catastrophe_event]
    values: {A: [65%, 45%], B: [100%, 10%]}
    source: {act: delegated_regulation, at: "Art. 123(3), Art. 123(4)", confirmed: text}
  non_life.flood.motor_weight:
    title: Weight of motor sums insured in flood risk
    value: 1.5
    unit: factor
    source: {act: delegated_regulation, at: Art. 123(7), confirmed: text}
  non_life.flood.other.factor:
    title: Flood loss for each unit of premium in other regions
    value: 1.1
    unit: factor
    source: {act: delegated_regulation, at: Art. 123(9), confirmed: text}

rules:
  non_life.flood:
    title: Flood risk
    symbol: SCR_{flood}
    unit: money
    charge: true
    formula: sqrt(non_life.flood.listed ** 2 + non_life.flood.other ** 2)
    source: {act: delegated_regulation, at: Art. 123(1), confirmed: text}
    examples:
      - given: {non_life.flood.listed: 40, non_life.flood.other: 30}
        expect: 50
        working: sqrt(40^2 + 30^2)
  non_life.flood.listed:
    title: Flood risk in the listed regions
    unit: money
    charge: true
    formula: >
      max(sum(non_life.flood.events, over=catastrophe_event) * non_life.flood.combined_loss
      - non_life.mitigation['flood', 'all', event_scenario], over=event_scenario)
      if non_life.is_covered['flood', 'all']
      else aggregate(non_life.flood.region_correlation, non_life.flood.regional)
    source: {act: delegated_regulation, at: Art. 123(1), confirmed: text}
    note: Covers of all regions together meet the diversified loss, as events that span the regions.
    examples:
      - given:
          non_life.flood.regional: [30, 0, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        expect: 65.574385243
        working: sqrt(30^2 + 2 x 0.75 x 30 x 40 + 40^2)
      - given:
          non_life.flood.loss: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.covers: [{peril: flood, kind: quota_share, share: 50%}]
        expect: 55
        working: Both events together are 110, of which half is ceded
  non_life.flood.regional:
    title: Flood risk in a region, net of the region's own covers
    symbol: SCR_{flood,r}
    unit: money
    over: flood_region
    min: 0
    formula: >
      max(sum(non_life.flood.events, over=catastrophe_event) * non_life.flood.loss
      - non_life.mitigation['flood', flood_region, event_scenario], over=event_scenario)
    source: {act: delegated_regulation, at: Art. 123(2), confirmed: text}
    checks:
      - require: non_life.flood.regional == 0 or non_life.flood.factor > 0
        level: stop
        message: This version of the law does not list the region for flood. Remove its amount.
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
    title: Specified flood loss of all listed regions together
    unit: money
    min: 0
    formula: aggregate(non_life.flood.region_correlation, non_life.flood.loss)
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 4", confirmed: text}
    checks:
      - require: non_life.flood.loss == 0 or non_life.flood.factor > 0
        level: stop
        message: This version of the law does not list the region for flood. Remove its amount.
    examples:
      - given:
          non_life.flood.loss: [30, 0, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        expect: 65.574385243
        working: sqrt(30^2 + 2 x 0.75 x 30 x 40 + 40^2)
  non_life.flood.loss:
    title: Specified flood loss in a region, gross of reinsurance
    symbol: L_{flood,r}
    unit: money
    over: flood_region
    min: 0
    formula: >
      non_life.flood.factor * aggregate(non_life.flood.zone_correlation, non_life.flood.weighted_sum)
      if count(over=non_life.flood.exposures) > 0 or given(non_life.flood.weighted_sum) else 0
    source: {act: delegated_regulation, at: Art. 123(5), confirmed: text}
    checks:
      - require: not given(non_life.flood.weighted_sum) or non_life.flood.weighted_sum == 0 or given(non_life.flood.weight)
        level: stop
        message: The region has no such zone in this version of the law. Give the zone's number in Annex IX.
    examples:
      - given:
          non_life.flood.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 2022.37484162}
        working: 0.1% x sqrt(300000^2 + 2 x 0 x 300000 x 2000000 + 2000000^2)
  non_life.flood.weighted_sum:
    title: Weighted sum insured against flood in a zone
    symbol: WSI_{flood,r,i}
    unit: money
    over: [flood_region, risk_zone]
    min: 0
    formula: sum(non_life.flood.weighted_row, by=[non_life.flood.exposures.region, non_life.flood.zone])
    source: {act: delegated_regulation, at: Art. 123(6), confirmed: text}
    examples:
      - given:
          non_life.flood.exposures: [{region: BE, zone: 2, property: 100}, {region: BE, zone: 2, property: 300}]
        expect: {BE: {2: 400}}
        working: 1 x (100 + 300)
  non_life.flood.weighted_row:
    title: Weighted sum insured against flood of a row
    unit: money
    over: non_life.flood.exposures
    formula: >
      non_life.flood.weight[non_life.flood.exposures.region, non_life.flood.zone] * non_life.flood.sum_insured
    source: {act: delegated_regulation, at: Art. 123(6), confirmed: text}
    examples:
      - given: {non_life.flood.exposures: [{region: BE, zone: 2, property: 100}]}
        expect: [100]
        working: 1 x 100
  non_life.flood.sum_insured:
    title: Sum insured against flood of a row
    symbol: SI_{flood}
    unit: money
    over: non_life.flood.exposures
    formula: >
      non_life.flood.exposures.property + non_life.flood.exposures.onshore_property
      + non_life.flood.motor_weight * non_life.flood.exposures.motor
    source: {act: delegated_regulation, at: Art. 123(7), confirmed: text}
    examples:
      - given: {non_life.flood.exposures: [{property: 100, onshore_property: 20, motor: 10}]}
        expect: [135]
        working: 100 + 20 + 1.5 x 10
  non_life.flood.zone:
    title: Flood zone of a row
    type: risk_zone
    over: non_life.flood.exposures
    source: {act: delegated_regulation, at: Annex IX, confirmed: text}
    checks:
      - require: non_life.flood.factor[non_life.flood.exposures.region] > 0
        level: stop
        message: This version of the law does not list the region for flood. Remove the row.
      - require: not (given(non_life.flood.exposures.zone) and given(non_life.flood.exposures.postcode))
        level: stop
        message: Give the zone or the postcode, not both.
      - require: >
          non_life.flood.factor[non_life.flood.exposures.region] == 0
          or given(non_life.flood.weight[non_life.flood.exposures.region, non_life.flood.zone])
        level: stop
        message: The region has no such zone. Give the zone's number in Annex IX, or use the column postcode.
    methods:
      stated:
        formula: >
          non_life.postcode_zone[non_life.flood.exposures.region, non_life.flood.exposures.postcode]
          if given(non_life.flood.exposures.postcode) else non_life.flood.exposures.zone
        examples:
          - given: {non_life.flood.exposures: [{region: DE, postcode: 10}, {region: BE, zone: 2}]}
            expect: [9, 2]
            working: Annex IX puts postcodes from 10 in zone 9
  non_life.flood.other:
    title: Flood risk in other regions
    symbol: SCR_{flood,other}
    unit: money
    charge: true
    formula: non_life.flood.other.loss - non_life.event_mitigation['flood_other', 'all']
    source: {act: delegated_regulation, at: Art. 123(8), confirmed: text}
    examples:
      - given:
          non_life.flood.other.loss: 100
          non_life.covers: [{peril: flood_other, kind: quota_share, share: 25%}]
        expect: 75
        working: 100 - 25
  non_life.flood.other.loss:
    title: Flood loss in other regions, gross of reinsurance
    symbol: L_{flood,other}
    unit: money
    min: 0
    formula: >
      non_life.flood.other.factor
      * (non_life.natural.diversified_share * non_life.flood.other.diversification + non_life.natural.fixed_share)
      * sum(non_life.flood.other.premiums.premium, over=non_life.flood.other.premiums)
    source: {act: delegated_regulation, at: Art. 123(9), confirmed: text}
    examples:
      - given:
          non_life.flood.other.premiums: [{region: oceania, premium: 100}, {region: western_us, premium: 100}]
        expect: 165
        working: 1.1 x (0.5 x 0.5 + 0.5) x 200
  non_life.flood.other.diversification:
    title: Geographical diversification of flood premiums
    symbol: DIV_{flood}
    unit: factor
    min: 0
    max: 1
    formula: >
      sum(non_life.flood.other.regional_premium ** 2, over=region)
      / sum(non_life.flood.other.regional_premium, over=region) ** 2
      if sum(non_life.flood.other.regional_premium, over=region) > 0 else 1
    source: {act: delegated_regulation, at: Art. 123(9), confirmed: text}
    examples:
      - given:
          non_life.flood.other.premiums: [{region: oceania, premium: 30}, {region: western_us, premium: 10}]
        expect: 0.625
        working: (900 + 100) / 1600
  non_life.flood.other.regional_premium:
    title: Flood premiums that count towards diversification
    unit: money
    over: region
    formula: >
      sum(non_life.flood.other.premiums.premium, by=non_life.flood.other.premiums.region)
      if non_life.natural.diversifying_region else 0
    source: {act: delegated_regulation, at: Art. 123(9), confirmed: text}
    examples:
      - given:
          non_life.flood.other.premiums: [{region: oceania, premium: 30}, {region: eastern_europe, premium: 10}]
        expect: {oceania: 30, eastern_europe: 0}
        working: Only regions 5 to 18 count

coverage:
  Art. 123: {title: Flood risk, status: computed}
