format: 1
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

tables:
  non_life.hail.exposures:
    title: Sums insured against hail
    description: Gross of reinsurance. A row gives its zone or its postcode. Rows of the same zone are added up.
    source: {act: delegated_regulation, at: Art. 124(7), confirmed: text}
    optional: true
    columns:
      region: {title: Region, type: hail_region}
      zone: {title: "Number of the risk zone in Annex IX, which is not its postcode", type: risk_zone}
      postcode: {title: Start of the postcode that decides the zone, type: postcode_area}
      property: {title: Sum insured in fire and other damage, unit: money, min: 0}
      onshore_property: {title: Sum insured of onshore property in marine and transport, unit: money, min: 0, default: 0}
      motor:
        title: Sum insured in other motor
        unit: money
        min: 0
        default: 0
        default_warning: No vehicles are taken to be insured against hail. This lowers the charge.
      maximum_loss:
        title: The most that these policies can pay for the peril, gross of reinsurance
        description: It counts from 8 July 2019.
        unit: money
        min: 0
  non_life.hail.other.premiums:
    title: Premiums for hail cover outside the regions of Annex XIII
    source: {act: delegated_regulation, at: Art. 124(9), confirmed: text}
    optional: true
    columns:
      region: {title: Region of Annex III, type: region}
      premium: {title: Gross premiums to be earned in the next 12 months, unit: money, min: 0}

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
  non_life.hail.events:
    title: Share of the specified hail loss in each event
    unit: rate
    over: [event_scenario, catastrophe_event]
    values: {A: [70%, 50%], B: [100%, 20%]}
    source: {act: delegated_regulation, at: "Art. 124(3), Art. 124(4)", confirmed: text}
  non_life.hail.motor_weight:
    title: Weight of motor sums insured in hail risk
    value: 5
    unit: factor
    source: {act: delegated_regulation, at: Art. 124(7), confirmed: text}
  non_life.hail.other.factor:
    title: Hail loss for each unit of premium in other regions
    value: 0.3
    unit: factor
    source: {act: delegated_regulation, at: Art. 124(9), confirmed: text}

rules:
  non_life.hail:
    title: Hail risk
    symbol: SCR_{hail}
    unit: money
    charge: true
    formula: sqrt(non_life.hail.listed ** 2 + non_life.hail.other ** 2)
    source: {act: delegated_regulation, at: Art. 124(1), confirmed: text}
    examples:
      - given: {non_life.hail.listed: 40, non_life.hail.other: 30}
        expect: 50
        working: sqrt(40^2 + 30^2)
  non_life.hail.listed:
    title: Hail risk in the listed regions
    unit: money
    charge: true
    formula: >
      max(sum(non_life.hail.events, over=catastrophe_event) * non_life.hail.combined_loss
      - non_life.mitigation['hail', 'all', event_scenario], over=event_scenario)
      if non_life.is_covered['hail', 'all']
      else aggregate(non_life.hail.region_correlation, non_life.hail.regional)
    source: {act: delegated_regulation, at: Art. 124(1), confirmed: text}
    note: Covers of all regions together meet the diversified loss, as events that span the regions.
    examples:
      - given:
          non_life.hail.regional: [0, 30, 0, 0, 0, 0, 0, 0, 0, 40, 0, 0]
        expect: 55.6776436283
        working: sqrt(30^2 + 2 x 0.25 x 30 x 40 + 40^2)
      - given:
          non_life.hail.loss: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.covers: [{peril: hail, kind: quota_share, share: 50%}]
        expect: 60
        working: Both events together are 120, of which half is ceded
  non_life.hail.regional:
    title: Hail risk in a region, net of the region's own covers
    symbol: SCR_{hail,r}
    unit: money
    over: hail_region
    min: 0
    formula: >
      max(sum(non_life.hail.events, over=catastrophe_event) * non_life.hail.loss
      - non_life.mitigation['hail', hail_region, event_scenario], over=event_scenario)
    source: {act: delegated_regulation, at: Art. 124(2), confirmed: text}
    checks:
      - require: non_life.hail.regional == 0 or non_life.hail.factor > 0
        level: stop
        message: This version of the law does not list the region for hail. Remove its amount.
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
    title: Specified hail loss of all listed regions together
    unit: money
    min: 0
    formula: aggregate(non_life.hail.region_correlation, non_life.hail.loss)
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 4", confirmed: text}
    checks:
      - require: non_life.hail.loss == 0 or non_life.hail.factor > 0
        level: stop
        message: This version of the law does not list the region for hail. Remove its amount.
    examples:
      - given:
          non_life.hail.loss: [0, 30, 0, 0, 0, 0, 0, 0, 0, 40, 0, 0]
        expect: 55.6776436283
        working: sqrt(30^2 + 2 x 0.25 x 30 x 40 + 40^2)
  non_life.hail.loss:
    title: Specified hail loss in a region, gross of reinsurance
    symbol: L_{hail,r}
    unit: money
    over: hail_region
    min: 0
    formula: >
      non_life.hail.factor * aggregate(non_life.hail.zone_correlation, non_life.hail.weighted_sum)
      if count(over=non_life.hail.exposures) > 0 or given(non_life.hail.weighted_sum) else 0
    source: {act: delegated_regulation, at: Art. 124(5), confirmed: text}
    checks:
      - require: not given(non_life.hail.weighted_sum) or non_life.hail.weighted_sum == 0 or given(non_life.hail.weight)
        level: stop
        message: The region has no such zone in this version of the law. Give the zone's number in Annex IX.
    examples:
      - given:
          non_life.hail.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 1824.82875909}
        working: 0.03% x sqrt(2800000^2 + 2 x 0 x 2800000 x 5400000 + 5400000^2)
  non_life.hail.weighted_sum:
    title: Weighted sum insured against hail in a zone
    symbol: WSI_{hail,r,i}
    unit: money
    over: [hail_region, risk_zone]
    min: 0
    formula: sum(non_life.hail.weighted_row, by=[non_life.hail.exposures.region, non_life.hail.zone])
    source: {act: delegated_regulation, at: Art. 124(6), confirmed: text}
    examples:
      - given:
          non_life.hail.exposures: [{region: BE, zone: 2, property: 100}, {region: BE, zone: 2, property: 300}]
        expect: {BE: {2: 1080}}
        working: 2.7 x (100 + 300)
  non_life.hail.weighted_row:
    title: Weighted sum insured against hail of a row
    unit: money
    over: non_life.hail.exposures
    formula: >
      non_life.hail.weight[non_life.hail.exposures.region, non_life.hail.zone] * non_life.hail.sum_insured
    source: {act: delegated_regulation, at: Art. 124(6), confirmed: text}
    examples:
      - given: {non_life.hail.exposures: [{region: BE, zone: 2, property: 100}]}
        expect: [270]
        working: 2.7 x 100
  non_life.hail.sum_insured:
    title: Sum insured against hail of a row
    symbol: SI_{hail}
    unit: money
    over: non_life.hail.exposures
    formula: >
      non_life.hail.exposures.property + non_life.hail.exposures.onshore_property
      + non_life.hail.motor_weight * non_life.hail.exposures.motor
    source: {act: delegated_regulation, at: Art. 124(7), confirmed: text}
    examples:
      - given: {non_life.hail.exposures: [{property: 100, onshore_property: 20, motor: 10}]}
        expect: [170]
        working: 100 + 20 + 5 x 10
  non_life.hail.zone:
    title: Hail zone of a row
    type: risk_zone
    over: non_life.hail.exposures
    source: {act: delegated_regulation, at: Annex IX, confirmed: text}
    checks:
      - require: non_life.hail.factor[non_life.hail.exposures.region] > 0
        level: stop
        message: This version of the law does not list the region for hail. Remove the row.
      - require: not (given(non_life.hail.exposures.zone) and given(non_life.hail.exposures.postcode))
        level: stop
        message: Give the zone or the postcode, not both.
      - require: >
          non_life.hail.factor[non_life.hail.exposures.region] == 0
          or given(non_life.hail.weight[non_life.hail.exposures.region, non_life.hail.zone])
        level: stop
        message: The region has no such zone. Give the zone's number in Annex IX, or use the column postcode.
    methods:
      stated:
        formula: >
          non_life.postcode_zone[non_life.hail.exposures.region, non_life.hail.exposures.postcode]
          if given(non_life.hail.exposures.postcode) else non_life.hail.exposures.zone
        examples:
          - given: {non_life.hail.exposures: [{region: DE, postcode: 10}, {region: BE, zone: 2}]}
            expect: [9, 2]
            working: Annex IX puts postcodes from 10 in zone 9
  non_life.hail.other:
    title: Hail risk in other regions
    symbol: SCR_{hail,other}
    unit: money
    charge: true
    formula: non_life.hail.other.loss - non_life.event_mitigation['hail_other', 'all']
    source: {act: delegated_regulation, at: Art. 124(8), confirmed: text}
    examples:
      - given:
          non_life.hail.other.loss: 100
          non_life.covers: [{peril: hail_other, kind: quota_share, share: 25%}]
        expect: 75
        working: 100 - 25
  non_life.hail.other.loss:
    title: Hail loss in other regions, gross of reinsurance
    symbol: L_{hail,other}
    unit: money
    min: 0
    formula: >
      non_life.hail.other.factor
      * (non_life.natural.diversified_share * non_life.hail.other.diversification + non_life.natural.fixed_share)
      * sum(non_life.hail.other.premiums.premium, over=non_life.hail.other.premiums)
    source: {act: delegated_regulation, at: Art. 124(9), confirmed: text}
    examples:
      - given:
          non_life.hail.other.premiums: [{region: oceania, premium: 100}, {region: western_us, premium: 100}]
        expect: 45
        working: 0.3 x (0.5 x 0.5 + 0.5) x 200
  non_life.hail.other.diversification:
    title: Geographical diversification of hail premiums
    symbol: DIV_{hail}
    unit: factor
    min: 0
    max: 1
    formula: >
      sum(non_life.hail.other.regional_premium ** 2, over=region)
      / sum(non_life.hail.other.regional_premium, over=region) ** 2
      if sum(non_life.hail.other.regional_premium, over=region) > 0 else 1
    source: {act: delegated_regulation, at: Art. 124(9), confirmed: text}
    examples:
      - given:
          non_life.hail.other.premiums: [{region: oceania, premium: 30}, {region: western_us, premium: 10}]
        expect: 0.625
        working: (900 + 100) / 1600
  non_life.hail.other.regional_premium:
    title: Hail premiums that count towards diversification
    unit: money
    over: region
    formula: >
      sum(non_life.hail.other.premiums.premium, by=non_life.hail.other.premiums.region)
      if non_life.natural.diversifying_region else 0
    source: {act: delegated_regulation, at: Art. 124(9), confirmed: text}
    examples:
      - given:
          non_life.hail.other.premiums: [{region: oceania, premium: 30}, {region: eastern_europe, premium: 10}]
        expect: {oceania: 30, eastern_europe: 0}
        working: Only regions 5 to 18 count

coverage:
  Art. 124: {title: Hail risk, status: computed}
