format: 1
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

tables:
  non_life.windstorm.exposures:
    title: Sums insured against windstorm
    description: Gross of reinsurance. A row gives its zone or its postcode. Rows of the same zone are added up.
    source: {act: delegated_regulation, at: Art. 121(7), confirmed: text}
    optional: true
    columns:
      region: {title: Region, type: windstorm_region}
      zone: {title: "Number of the risk zone in Annex IX, which is not its postcode", type: risk_zone}
      postcode: {title: Start of the postcode that decides the zone, type: postcode_area}
      property: {title: Sum insured in fire and other damage, unit: money, min: 0}
      onshore_property: {title: Sum insured of onshore property in marine and transport, unit: money, min: 0, default: 0}
      maximum_loss:
        title: The most that these policies can pay for the peril, gross of reinsurance
        description: It counts from 8 July 2019.
        unit: money
        min: 0
  non_life.windstorm.other.premiums:
    title: Premiums for windstorm cover outside the regions of Annex XIII
    source: {act: delegated_regulation, at: Art. 121(9), confirmed: text}
    optional: true
    columns:
      region: {title: Region of Annex III, type: region}
      premium: {title: Gross premiums to be earned in the next 12 months, unit: money, min: 0}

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
  non_life.windstorm.events:
    title: Share of the specified windstorm loss in each event
    unit: rate
    over: [event_scenario, catastrophe_event]
    values: {A: [80%, 40%], B: [100%, 20%]}
    source: {act: delegated_regulation, at: "Art. 121(3), Art. 121(4)", confirmed: text}
  non_life.windstorm.other.factor:
    title: Windstorm loss for each unit of premium in other regions
    value: 1.75
    unit: factor
    source: {act: delegated_regulation, at: Art. 121(9), confirmed: text}

rules:
  non_life.windstorm:
    title: Windstorm risk
    symbol: SCR_{windstorm}
    unit: money
    charge: true
    formula: sqrt(non_life.windstorm.listed ** 2 + non_life.windstorm.other ** 2)
    source: {act: delegated_regulation, at: Art. 121(1), confirmed: text}
    examples:
      - given: {non_life.windstorm.listed: 40, non_life.windstorm.other: 30}
        expect: 50
        working: sqrt(40^2 + 30^2)
  non_life.windstorm.listed:
    title: Windstorm risk in the listed regions
    unit: money
    charge: true
    formula: >
      max(sum(non_life.windstorm.events, over=catastrophe_event) * non_life.windstorm.combined_loss
      - non_life.mitigation['windstorm', 'all', event_scenario], over=event_scenario)
      if non_life.is_covered['windstorm', 'all']
      else aggregate(non_life.windstorm.region_correlation, non_life.windstorm.regional)
    source: {act: delegated_regulation, at: Art. 121(1), confirmed: text}
    note: Covers of all regions together meet the diversified loss, as events that span the regions.
    examples:
      - given:
          non_life.windstorm.regional: [30, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        expect: 55.6776436283
        working: sqrt(30^2 + 2 x 0.25 x 30 x 40 + 40^2)
      - given:
          non_life.windstorm.loss: [0, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          non_life.covers: [{peril: windstorm, kind: quota_share, share: 50%}]
        expect: 60
        working: Both events together are 120, of which half is ceded
  non_life.windstorm.regional:
    title: Windstorm risk in a region, net of the region's own covers
    symbol: SCR_{windstorm,r}
    unit: money
    over: windstorm_region
    min: 0
    formula: >
      max(sum(non_life.windstorm.events, over=catastrophe_event) * non_life.windstorm.loss
      - non_life.mitigation['windstorm', windstorm_region, event_scenario], over=event_scenario)
    source: {act: delegated_regulation, at: Art. 121(2), confirmed: text}
    checks:
      - require: non_life.windstorm.regional == 0 or non_life.windstorm.factor > 0
        level: stop
        message: This version of the law does not list the region for windstorm. Remove its amount.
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
    title: Specified windstorm loss of all listed regions together
    unit: money
    min: 0
    formula: aggregate(non_life.windstorm.region_correlation, non_life.windstorm.loss)
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 4", confirmed: text}
    checks:
      - require: non_life.windstorm.loss == 0 or non_life.windstorm.factor > 0
        level: stop
        message: This version of the law does not list the region for windstorm. Remove its amount.
    examples:
      - given:
          non_life.windstorm.loss: [30, 0, 0, 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        expect: 55.6776436283
        working: sqrt(30^2 + 2 x 0.25 x 30 x 40 + 40^2)
  non_life.windstorm.loss:
    title: Specified windstorm loss in a region, gross of reinsurance
    symbol: L_{windstorm,r}
    unit: money
    over: windstorm_region
    min: 0
    formula: >
      non_life.windstorm.factor * aggregate(non_life.windstorm.zone_correlation, non_life.windstorm.weighted_sum)
      if count(over=non_life.windstorm.exposures) > 0 or given(non_life.windstorm.weighted_sum) else 0
    source: {act: delegated_regulation, at: Art. 121(5), confirmed: text}
    checks:
      - require: not given(non_life.windstorm.weighted_sum) or non_life.windstorm.weighted_sum == 0 or given(non_life.windstorm.weight)
        level: stop
        message: The region has no such zone in this version of the law. Give the zone's number in Annex IX.
    examples:
      - given:
          non_life.windstorm.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 4640}
        working: 0.16% x sqrt(900000^2 + 2 x 1 x 900000 x 2000000 + 2000000^2)
  non_life.windstorm.weighted_sum:
    title: Weighted sum insured against windstorm in a zone
    symbol: WSI_{windstorm,r,i}
    unit: money
    over: [windstorm_region, risk_zone]
    min: 0
    formula: sum(non_life.windstorm.weighted_row, by=[non_life.windstorm.exposures.region, non_life.windstorm.zone])
    source: {act: delegated_regulation, at: Art. 121(6), confirmed: text}
    examples:
      - given:
          non_life.windstorm.exposures: [{region: BE, zone: 2, property: 100}, {region: BE, zone: 2, property: 300}]
        expect: {BE: {2: 400}}
        working: 1 x (100 + 300)
  non_life.windstorm.weighted_row:
    title: Weighted sum insured against windstorm of a row
    unit: money
    over: non_life.windstorm.exposures
    formula: >
      non_life.windstorm.weight[non_life.windstorm.exposures.region, non_life.windstorm.zone] * non_life.windstorm.sum_insured
    source: {act: delegated_regulation, at: Art. 121(6), confirmed: text}
    examples:
      - given: {non_life.windstorm.exposures: [{region: BE, zone: 2, property: 100}]}
        expect: [100]
        working: 1 x 100
  non_life.windstorm.sum_insured:
    title: Sum insured against windstorm of a row
    symbol: SI_{windstorm}
    unit: money
    over: non_life.windstorm.exposures
    formula: >
      non_life.windstorm.exposures.property + non_life.windstorm.exposures.onshore_property
    source: {act: delegated_regulation, at: Art. 121(7), confirmed: text}
    examples:
      - given: {non_life.windstorm.exposures: [{property: 100, onshore_property: 20}]}
        expect: [120]
        working: 100 + 20
  non_life.windstorm.zone:
    title: Windstorm zone of a row
    type: risk_zone
    over: non_life.windstorm.exposures
    source: {act: delegated_regulation, at: Annex IX, confirmed: text}
    checks:
      - require: non_life.windstorm.factor[non_life.windstorm.exposures.region] > 0
        level: stop
        message: This version of the law does not list the region for windstorm. Remove the row.
      - require: not (given(non_life.windstorm.exposures.zone) and given(non_life.windstorm.exposures.postcode))
        level: stop
        message: Give the zone or the postcode, not both.
      - require: >
          non_life.windstorm.factor[non_life.windstorm.exposures.region] == 0
          or given(non_life.windstorm.weight[non_life.windstorm.exposures.region, non_life.windstorm.zone])
        level: stop
        message: The region has no such zone. Give the zone's number in Annex IX, or use the column postcode.
    methods:
      stated:
        formula: >
          non_life.postcode_zone[non_life.windstorm.exposures.region, non_life.windstorm.exposures.postcode]
          if given(non_life.windstorm.exposures.postcode) else non_life.windstorm.exposures.zone
        examples:
          - given: {non_life.windstorm.exposures: [{region: DE, postcode: 10}, {region: BE, zone: 2}]}
            expect: [9, 2]
            working: Annex IX puts postcodes from 10 in zone 9
  non_life.windstorm.other:
    title: Windstorm risk in other regions
    symbol: SCR_{windstorm,other}
    unit: money
    charge: true
    formula: non_life.windstorm.other.loss - non_life.event_mitigation['windstorm_other', 'all']
    source: {act: delegated_regulation, at: Art. 121(8), confirmed: text}
    examples:
      - given:
          non_life.windstorm.other.loss: 100
          non_life.covers: [{peril: windstorm_other, kind: quota_share, share: 25%}]
        expect: 75
        working: 100 - 25
  non_life.windstorm.other.loss:
    title: Windstorm loss in other regions, gross of reinsurance
    symbol: L_{windstorm,other}
    unit: money
    min: 0
    formula: >
      non_life.windstorm.other.factor
      * (non_life.natural.diversified_share * non_life.windstorm.other.diversification + non_life.natural.fixed_share)
      * sum(non_life.windstorm.other.premiums.premium, over=non_life.windstorm.other.premiums)
    source: {act: delegated_regulation, at: Art. 121(9), confirmed: text}
    examples:
      - given:
          non_life.windstorm.other.premiums: [{region: oceania, premium: 100}, {region: western_us, premium: 100}]
        expect: 262.5
        working: 1.75 x (0.5 x 0.5 + 0.5) x 200
  non_life.windstorm.other.diversification:
    title: Geographical diversification of windstorm premiums
    symbol: DIV_{windstorm}
    unit: factor
    min: 0
    max: 1
    formula: >
      sum(non_life.windstorm.other.regional_premium ** 2, over=region)
      / sum(non_life.windstorm.other.regional_premium, over=region) ** 2
      if sum(non_life.windstorm.other.regional_premium, over=region) > 0 else 1
    source: {act: delegated_regulation, at: Art. 121(9), confirmed: text}
    examples:
      - given:
          non_life.windstorm.other.premiums: [{region: oceania, premium: 30}, {region: western_us, premium: 10}]
        expect: 0.625
        working: (900 + 100) / 1600
  non_life.windstorm.other.regional_premium:
    title: Windstorm premiums that count towards diversification
    unit: money
    over: region
    formula: >
      sum(non_life.windstorm.other.premiums.premium, by=non_life.windstorm.other.premiums.region)
      if non_life.natural.diversifying_region else 0
    source: {act: delegated_regulation, at: Art. 121(9), confirmed: text}
    examples:
      - given:
          non_life.windstorm.other.premiums: [{region: oceania, premium: 30}, {region: eastern_europe, premium: 10}]
        expect: {oceania: 30, eastern_europe: 0}
        working: Only regions 5 to 18 count

coverage:
  Art. 121: {title: Windstorm risk, status: computed}
