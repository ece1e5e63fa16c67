format: 1
title: Natural catastrophe zones may be grouped
templates:
  natural_peril:
    arguments: [grouping, heaviest_zone, highest_weight] # the paragraph of Article 90b, and its worked example
    rules:
      non_life.$name.heaviest_zone:
        title: Number of the zone with the highest $name weight
        unit: count
        over: $(name)_region
        let:
          W: non_life.$name.weight
          highest: max(W, over=risk_zone, where=given(W), empty=0)
        formula: min(number(risk_zone), over=risk_zone, empty=1, where=given(W) and W == highest)
        source: &grouping {act: r2019_981, at: Art. 90b($grouping), confirmed: text}
        examples:
          - given: {}
            expect: {$country: $heaviest_zone}
            working: Its weight, $highest_weight, is the region's highest in Annex X
      non_life.$name.zone:
        methods:
          grouped:
            title: Simplification by grouping the zones of a region
            description: A row with no zone and no postcode is placed in its region's zone of highest weight.
            let: {row: non_life.$name.exposures}
            formula: >
              non_life.postcode_zone[row.region, row.postcode] if given(row.postcode)
              else row.zone if given(row.zone) else label(non_life.$name.heaviest_zone[row.region], risk_zone)
            source: *grouping
            examples:
              - given: {non_life.$name.exposures: [{region: $country}, {region: $country, zone: 2}]}
                expect: [$heaviest_zone, 2]
                working: Zone $heaviest_zone has the highest weight
uses:
  natural_peril:
    windstorm: {grouping: 1, heaviest_zone: 8, highest_weight: 1.6}
    earthquake: {grouping: 2, heaviest_zone: 7, highest_weight: 3.3}
    flood: {grouping: 3, heaviest_zone: 5, highest_weight: 3.8}
    hail: {grouping: 4, heaviest_zone: 6, highest_weight: 3.9}
    subsidence: {grouping: 5, heaviest_zone: 31, highest_weight: 6.3}
coverage:
  Art. 90b:
    title: Natural catastrophe risk by groups of zones
    status: computed
    note: For a whole region as one group. For a smaller group, give its zone of highest weight.
