format: 1
title: Natural catastrophe zones may be grouped
rules:
  non_life.windstorm.heaviest_zone:
    title: Number of the zone with the highest windstorm weight
    unit: count
    over: windstorm_region
    formula: >
      min(number(risk_zone), over=risk_zone, empty=1, where=given(non_life.windstorm.weight)
      and non_life.windstorm.weight == max(non_life.windstorm.weight, over=risk_zone, where=given(non_life.windstorm.weight), empty=0))
    source: {act: r2019_981, at: Art. 90b, confirmed: text}
    examples:
      - {given: {}, expect: {BE: 8}, working: "Its weight, 1.6, is the region's highest in Annex X"}
  non_life.windstorm.zone:
    methods:
      grouped:
        title: Simplification by grouping the zones of a region
        description: A row with no zone and no postcode is placed in its region's zone of highest weight.
        formula: >
          non_life.postcode_zone[non_life.windstorm.exposures.region, non_life.windstorm.exposures.postcode]
          if given(non_life.windstorm.exposures.postcode)
          else non_life.windstorm.exposures.zone if given(non_life.windstorm.exposures.zone)
          else label(non_life.windstorm.heaviest_zone[non_life.windstorm.exposures.region], risk_zone)
        source: {act: r2019_981, at: Art. 90b, confirmed: text}
        examples:
          - given: {non_life.windstorm.exposures: [{region: BE}, {region: BE, zone: 2}]}
            expect: [8, 2]
            working: Zone 8 has the highest weight
  non_life.earthquake.heaviest_zone:
    title: Number of the zone with the highest earthquake weight
    unit: count
    over: earthquake_region
    formula: >
      min(number(risk_zone), over=risk_zone, empty=1, where=given(non_life.earthquake.weight)
      and non_life.earthquake.weight == max(non_life.earthquake.weight, over=risk_zone, where=given(non_life.earthquake.weight), empty=0))
    source: {act: r2019_981, at: Art. 90b, confirmed: text}
    examples:
      - {given: {}, expect: {BE: 7}, working: "Its weight, 3.3, is the region's highest in Annex X"}
  non_life.earthquake.zone:
    methods:
      grouped:
        title: Simplification by grouping the zones of a region
        description: A row with no zone and no postcode is placed in its region's zone of highest weight.
        formula: >
          non_life.postcode_zone[non_life.earthquake.exposures.region, non_life.earthquake.exposures.postcode]
          if given(non_life.earthquake.exposures.postcode)
          else non_life.earthquake.exposures.zone if given(non_life.earthquake.exposures.zone)
          else label(non_life.earthquake.heaviest_zone[non_life.earthquake.exposures.region], risk_zone)
        source: {act: r2019_981, at: Art. 90b, confirmed: text}
        examples:
          - given: {non_life.earthquake.exposures: [{region: BE}, {region: BE, zone: 2}]}
            expect: [7, 2]
            working: Zone 7 has the highest weight
  non_life.flood.heaviest_zone:
    title: Number of the zone with the highest flood weight
    unit: count
    over: flood_region
    formula: >
      min(number(risk_zone), over=risk_zone, empty=1, where=given(non_life.flood.weight)
      and non_life.flood.weight == max(non_life.flood.weight, over=risk_zone, where=given(non_life.flood.weight), empty=0))
    source: {act: r2019_981, at: Art. 90b, confirmed: text}
    examples:
      - {given: {}, expect: {BE: 5}, working: "Its weight, 3.8, is the region's highest in Annex X"}
  non_life.flood.zone:
    methods:
      grouped:
        title: Simplification by grouping the zones of a region
        description: A row with no zone and no postcode is placed in its region's zone of highest weight.
        formula: >
          non_life.postcode_zone[non_life.flood.exposures.region, non_life.flood.exposures.postcode]
          if given(non_life.flood.exposures.postcode)
          else non_life.flood.exposures.zone if given(non_life.flood.exposures.zone)
          else label(non_life.flood.heaviest_zone[non_life.flood.exposures.region], risk_zone)
        source: {act: r2019_981, at: Art. 90b, confirmed: text}
        examples:
          - given: {non_life.flood.exposures: [{region: BE}, {region: BE, zone: 2}]}
            expect: [5, 2]
            working: Zone 5 has the highest weight
  non_life.hail.heaviest_zone:
    title: Number of the zone with the highest hail weight
    unit: count
    over: hail_region
    formula: >
      min(number(risk_zone), over=risk_zone, empty=1, where=given(non_life.hail.weight)
      and non_life.hail.weight == max(non_life.hail.weight, over=risk_zone, where=given(non_life.hail.weight), empty=0))
    source: {act: r2019_981, at: Art. 90b, confirmed: text}
    examples:
      - {given: {}, expect: {BE: 6}, working: "Its weight, 3.9, is the region's highest in Annex X"}
  non_life.hail.zone:
    methods:
      grouped:
        title: Simplification by grouping the zones of a region
        description: A row with no zone and no postcode is placed in its region's zone of highest weight.
        formula: >
          non_life.postcode_zone[non_life.hail.exposures.region, non_life.hail.exposures.postcode]
          if given(non_life.hail.exposures.postcode)
          else non_life.hail.exposures.zone if given(non_life.hail.exposures.zone)
          else label(non_life.hail.heaviest_zone[non_life.hail.exposures.region], risk_zone)
        source: {act: r2019_981, at: Art. 90b, confirmed: text}
        examples:
          - given: {non_life.hail.exposures: [{region: BE}, {region: BE, zone: 2}]}
            expect: [6, 2]
            working: Zone 6 has the highest weight
  non_life.subsidence.heaviest_zone:
    title: Number of the zone with the highest subsidence weight
    unit: count
    over: subsidence_region
    formula: >
      min(number(risk_zone), over=risk_zone, empty=1, where=given(non_life.subsidence.weight)
      and non_life.subsidence.weight == max(non_life.subsidence.weight, over=risk_zone, where=given(non_life.subsidence.weight), empty=0))
    source: {act: r2019_981, at: Art. 90b, confirmed: text}
    examples:
      - {given: {}, expect: {FR: 31}, working: "Its weight, 6.3, is the region's highest in Annex X"}
  non_life.subsidence.zone:
    methods:
      grouped:
        title: Simplification by grouping the zones of a region
        description: A row with no zone and no postcode is placed in its region's zone of highest weight.
        formula: >
          non_life.postcode_zone[non_life.subsidence.exposures.region, non_life.subsidence.exposures.postcode]
          if given(non_life.subsidence.exposures.postcode)
          else non_life.subsidence.exposures.zone if given(non_life.subsidence.exposures.zone)
          else label(non_life.subsidence.heaviest_zone[non_life.subsidence.exposures.region], risk_zone)
        source: {act: r2019_981, at: Art. 90b, confirmed: text}
        examples:
          - given: {non_life.subsidence.exposures: [{region: FR}, {region: FR, zone: 2}]}
            expect: [31, 2]
            working: Zone 31 has the highest weight
coverage:
  Art. 90b:
    title: Natural catastrophe risk by groups of zones
    status: computed
    note: For a whole region as one group. For a smaller group, give its zone of highest weight.
