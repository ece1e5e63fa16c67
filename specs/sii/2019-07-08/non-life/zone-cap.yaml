format: 1
title: A natural catastrophe zone loses no more than its policies can pay
templates:
  natural_peril:
    rules:
      non_life.$name.loss:
        let: {Corr: non_life.$name.zone_correlation, WSI: non_life.$name.weighted_sum}
        formula: aggregate(Corr, WSI) if count(over=non_life.$name.exposures) > 0 or given(WSI) else 0
        source: {act: r2019_981, at: Art. $article($loss), confirmed: secondary, via: solvency2 0.5.0,
          unread: The formula is a picture in the copy that was read.}
      non_life.$name.weighted_row:
        let:
          Q: non_life.$name.factor
          W: non_life.$name.weight
          SI: non_life.$name.sum_insured
          r: non_life.$name.exposures.region
          i: non_life.$name.zone
        formula: Q[r] * W[r, i] * SI
        source: &weighted {act: r2019_981, at: Art. $article($weighted), confirmed: text}
      non_life.$name.weighted_sum:
        let:
          row: non_life.$name.exposures
          i: non_life.$name.zone
          WSI: non_life.$name.weighted_row
          most: row.maximum_loss if given(row.maximum_loss) else WSI
        formula: min(sum(WSI, by=[row.region, i]), sum(most, by=[row.region, i]))
        source: *weighted
        note: A row without a maximum loss adds its own weighted sum to the zone's cap.
rules:
  non_life.windstorm.loss:
    examples:
      - given:
          non_life.windstorm.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 4640}
        working: sqrt(1440^2 + 2 x 1 x 1440 x 3200 + 3200^2)
  non_life.windstorm.weighted_row:
    examples:
      - given: {non_life.windstorm.exposures: [{region: BE, zone: 2, property: 1000000}]}
        expect: [1600]
        working: 0.16% x 1 x 1000000
  non_life.windstorm.weighted_sum:
    examples:
      - given:
          non_life.windstorm.exposures:
            - {region: BE, zone: 2, property: 1000000, maximum_loss: 10}
            - {region: BE, zone: 2, property: 1000000}
        expect: {BE: {2: 1610}}
        working: min(2 x 1600, 10 + 1600)
  non_life.earthquake.loss:
    examples:
      - given:
          non_life.earthquake.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 320}
        working: sqrt(160^2 + 2 x 1 x 160 x 160 + 160^2)
  non_life.earthquake.weighted_row:
    examples:
      - given: {non_life.earthquake.exposures: [{region: BE, zone: 2, property: 1000000}]}
        expect: [80]
        working: 0.02% x 0.4 x 1000000
  non_life.earthquake.weighted_sum:
    examples:
      - given:
          non_life.earthquake.exposures:
            - {region: BE, zone: 2, property: 1000000, maximum_loss: 10}
            - {region: BE, zone: 2, property: 1000000}
        expect: {BE: {2: 90}}
        working: min(2 x 80, 10 + 80)
  non_life.flood.loss:
    examples:
      - given:
          non_life.flood.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 2022.37484162}
        working: sqrt(300^2 + 2 x 0 x 300 x 2000 + 2000^2)
  non_life.flood.weighted_row:
    examples:
      - given: {non_life.flood.exposures: [{region: BE, zone: 2, property: 1000000}]}
        expect: [1000]
        working: 0.1% x 1 x 1000000
  non_life.flood.weighted_sum:
    examples:
      - given:
          non_life.flood.exposures:
            - {region: BE, zone: 2, property: 1000000, maximum_loss: 10}
            - {region: BE, zone: 2, property: 1000000}
        expect: {BE: {2: 1010}}
        working: min(2 x 1000, 10 + 1000)
  non_life.hail.loss:
    examples:
      - given:
          non_life.hail.exposures:
            - {region: BE, zone: 1, property: 1000000}
            - {region: BE, zone: 2, property: 2000000}
        expect: {BE: 1824.82875909}
        working: sqrt(840^2 + 2 x 0 x 840 x 1620 + 1620^2)
  non_life.hail.weighted_row:
    examples:
      - given: {non_life.hail.exposures: [{region: BE, zone: 2, property: 1000000}]}
        expect: [810]
        working: 0.03% x 2.7 x 1000000
  non_life.hail.weighted_sum:
    examples:
      - given:
          non_life.hail.exposures:
            - {region: BE, zone: 2, property: 1000000, maximum_loss: 10}
            - {region: BE, zone: 2, property: 1000000}
        expect: {BE: {2: 820}}
        working: min(2 x 810, 10 + 810)
  non_life.subsidence.loss:
    examples:
      - given:
          non_life.subsidence.exposures:
            - {region: FR, zone: 1, property: 1000000}
            - {region: FR, zone: 2, property: 2000000}
        expect: {FR: 550}
        working: sqrt(250^2 + 2 x 1 x 250 x 300 + 300^2)
  non_life.subsidence.weighted_row:
    examples:
      - given: {non_life.subsidence.exposures: [{region: FR, zone: 2, property: 1000000}]}
        expect: [150]
        working: 0.05% x 0.3 x 1000000
  non_life.subsidence.weighted_sum:
    examples:
      - given:
          non_life.subsidence.exposures:
            - {region: FR, zone: 2, property: 1000000, maximum_loss: 10}
            - {region: FR, zone: 2, property: 1000000}
        expect: {FR: {2: 160}}
        working: min(2 x 150, 10 + 150)
