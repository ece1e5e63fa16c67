format: 1
title: A natural catastrophe zone loses no more than its policies can pay
rules:
  non_life.windstorm.loss:
    formula: >
      aggregate(non_life.windstorm.zone_correlation, non_life.windstorm.weighted_sum)
      if count(over=non_life.windstorm.exposures) > 0 or given(non_life.windstorm.weighted_sum) else 0
    source: {act: r2019_981, at: Art. 121(5), confirmed: secondary, via: solvency2 0.5.0,
      unread: "The formula is a picture in the copy that was read."}
    examples:
      - given:
          non_life.windstorm.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 4640}
        working: sqrt(1440^2 + 2 x 1 x 1440 x 3200 + 3200^2)
  non_life.windstorm.weighted_row:
    formula: >
      non_life.windstorm.factor[non_life.windstorm.exposures.region]
      * non_life.windstorm.weight[non_life.windstorm.exposures.region, non_life.windstorm.zone] * non_life.windstorm.sum_insured
    source: {act: r2019_981, at: Art. 121(6), confirmed: text}
    examples:
      - given: {non_life.windstorm.exposures: [{region: BE, zone: 2, property: 1000000}]}
        expect: [1600]
        working: 0.16% x 1 x 1000000
  non_life.windstorm.weighted_sum:
    formula: >
      min(sum(non_life.windstorm.weighted_row, by=[non_life.windstorm.exposures.region, non_life.windstorm.zone]),
      sum(non_life.windstorm.exposures.maximum_loss if given(non_life.windstorm.exposures.maximum_loss)
      else non_life.windstorm.weighted_row, by=[non_life.windstorm.exposures.region, non_life.windstorm.zone]))
    source: {act: r2019_981, at: Art. 121(6), confirmed: text}
    note: A row without a maximum loss adds its own weighted sum to the zone's cap.
    examples:
      - given:
          non_life.windstorm.exposures:
            - {region: BE, zone: 2, property: 1000000, maximum_loss: 10}
            - {region: BE, zone: 2, property: 1000000}
        expect: {BE: {2: 1610}}
        working: min(2 x 1600, 10 + 1600)
  non_life.earthquake.loss:
    formula: >
      aggregate(non_life.earthquake.zone_correlation, non_life.earthquake.weighted_sum)
      if count(over=non_life.earthquake.exposures) > 0 or given(non_life.earthquake.weighted_sum) else 0
    source: {act: r2019_981, at: Art. 122(2), confirmed: secondary, via: solvency2 0.5.0,
      unread: "The formula is a picture in the copy that was read."}
    examples:
      - given:
          non_life.earthquake.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 320}
        working: sqrt(160^2 + 2 x 1 x 160 x 160 + 160^2)
  non_life.earthquake.weighted_row:
    formula: >
      non_life.earthquake.factor[non_life.earthquake.exposures.region]
      * non_life.earthquake.weight[non_life.earthquake.exposures.region, non_life.earthquake.zone] * non_life.earthquake.sum_insured
    source: {act: r2019_981, at: Art. 122(3), confirmed: text}
    examples:
      - given: {non_life.earthquake.exposures: [{region: BE, zone: 2, property: 1000000}]}
        expect: [80]
        working: 0.02% x 0.4 x 1000000
  non_life.earthquake.weighted_sum:
    formula: >
      min(sum(non_life.earthquake.weighted_row, by=[non_life.earthquake.exposures.region, non_life.earthquake.zone]),
      sum(non_life.earthquake.exposures.maximum_loss if given(non_life.earthquake.exposures.maximum_loss)
      else non_life.earthquake.weighted_row, by=[non_life.earthquake.exposures.region, non_life.earthquake.zone]))
    source: {act: r2019_981, at: Art. 122(3), confirmed: text}
    note: A row without a maximum loss adds its own weighted sum to the zone's cap.
    examples:
      - given:
          non_life.earthquake.exposures:
            - {region: BE, zone: 2, property: 1000000, maximum_loss: 10}
            - {region: BE, zone: 2, property: 1000000}
        expect: {BE: {2: 90}}
        working: min(2 x 80, 10 + 80)
  non_life.flood.loss:
    formula: >
      aggregate(non_life.flood.zone_correlation, non_life.flood.weighted_sum)
      if count(over=non_life.flood.exposures) > 0 or given(non_life.flood.weighted_sum) else 0
    source: {act: r2019_981, at: Art. 123(5), confirmed: secondary, via: solvency2 0.5.0,
      unread: "The formula is a picture in the copy that was read."}
    examples:
      - given:
          non_life.flood.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 2022.37484162}
        working: sqrt(300^2 + 2 x 0 x 300 x 2000 + 2000^2)
  non_life.flood.weighted_row:
    formula: >
      non_life.flood.factor[non_life.flood.exposures.region]
      * non_life.flood.weight[non_life.flood.exposures.region, non_life.flood.zone] * non_life.flood.sum_insured
    source: {act: r2019_981, at: Art. 123(6), confirmed: text}
    examples:
      - given: {non_life.flood.exposures: [{region: BE, zone: 2, property: 1000000}]}
        expect: [1000]
        working: 0.1% x 1 x 1000000
  non_life.flood.weighted_sum:
    formula: >
      min(sum(non_life.flood.weighted_row, by=[non_life.flood.exposures.region, non_life.flood.zone]),
      sum(non_life.flood.exposures.maximum_loss if given(non_life.flood.exposures.maximum_loss)
      else non_life.flood.weighted_row, by=[non_life.flood.exposures.region, non_life.flood.zone]))
    source: {act: r2019_981, at: Art. 123(6), confirmed: text}
    note: A row without a maximum loss adds its own weighted sum to the zone's cap.
    examples:
      - given:
          non_life.flood.exposures:
            - {region: BE, zone: 2, property: 1000000, maximum_loss: 10}
            - {region: BE, zone: 2, property: 1000000}
        expect: {BE: {2: 1010}}
        working: min(2 x 1000, 10 + 1000)
  non_life.hail.loss:
    formula: >
      aggregate(non_life.hail.zone_correlation, non_life.hail.weighted_sum)
      if count(over=non_life.hail.exposures) > 0 or given(non_life.hail.weighted_sum) else 0
    source: {act: r2019_981, at: Art. 124(5), confirmed: secondary, via: solvency2 0.5.0,
      unread: "The formula is a picture in the copy that was read."}
    examples:
      - given:
          non_life.hail.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 1824.82875909}
        working: sqrt(840^2 + 2 x 0 x 840 x 1620 + 1620^2)
  non_life.hail.weighted_row:
    formula: >
      non_life.hail.factor[non_life.hail.exposures.region]
      * non_life.hail.weight[non_life.hail.exposures.region, non_life.hail.zone] * non_life.hail.sum_insured
    source: {act: r2019_981, at: Art. 124(6), confirmed: text}
    examples:
      - given: {non_life.hail.exposures: [{region: BE, zone: 2, property: 1000000}]}
        expect: [810]
        working: 0.03% x 2.7 x 1000000
  non_life.hail.weighted_sum:
    formula: >
      min(sum(non_life.hail.weighted_row, by=[non_life.hail.exposures.region, non_life.hail.zone]),
      sum(non_life.hail.exposures.maximum_loss if given(non_life.hail.exposures.maximum_loss)
      else non_life.hail.weighted_row, by=[non_life.hail.exposures.region, non_life.hail.zone]))
    source: {act: r2019_981, at: Art. 124(6), confirmed: text}
    note: A row without a maximum loss adds its own weighted sum to the zone's cap.
    examples:
      - given:
          non_life.hail.exposures:
            - {region: BE, zone: 2, property: 1000000, maximum_loss: 10}
            - {region: BE, zone: 2, property: 1000000}
        expect: {BE: {2: 820}}
        working: min(2 x 810, 10 + 810)
  non_life.subsidence.loss:
    formula: >
      aggregate(non_life.subsidence.zone_correlation, non_life.subsidence.weighted_sum)
      if count(over=non_life.subsidence.exposures) > 0 or given(non_life.subsidence.weighted_sum) else 0
    source: {act: r2019_981, at: Art. 125(1), confirmed: secondary, via: solvency2 0.5.0,
      unread: "The formula is a picture in the copy that was read."}
    examples:
      - given:
          non_life.subsidence.exposures:
            - {region: FR, zone: 1, property: 1000000}
            - {region: FR, zone: 2, property: 2000000}
        expect: {FR: 550}
        working: sqrt(250^2 + 2 x 1 x 250 x 300 + 300^2)
  non_life.subsidence.weighted_row:
    formula: >
      non_life.subsidence.factor[non_life.subsidence.exposures.region]
      * non_life.subsidence.weight[non_life.subsidence.exposures.region, non_life.subsidence.zone] * non_life.subsidence.sum_insured
    source: {act: r2019_981, at: Art. 125(2), confirmed: text}
    examples:
      - given: {non_life.subsidence.exposures: [{region: FR, zone: 2, property: 1000000}]}
        expect: [150]
        working: 0.05% x 0.3 x 1000000
  non_life.subsidence.weighted_sum:
    formula: >
      min(sum(non_life.subsidence.weighted_row, by=[non_life.subsidence.exposures.region, non_life.subsidence.zone]),
      sum(non_life.subsidence.exposures.maximum_loss if given(non_life.subsidence.exposures.maximum_loss)
      else non_life.subsidence.weighted_row, by=[non_life.subsidence.exposures.region, non_life.subsidence.zone]))
    source: {act: r2019_981, at: Art. 125(2), confirmed: text}
    note: A row without a maximum loss adds its own weighted sum to the zone's cap.
    examples:
      - given:
          non_life.subsidence.exposures:
            - {region: FR, zone: 2, property: 1000000, maximum_loss: 10}
            - {region: FR, zone: 2, property: 1000000}
        expect: {FR: {2: 160}}
        working: min(2 x 150, 10 + 150)
