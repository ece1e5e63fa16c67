format: 1
# What the checks of non_life.natural compare: each peril's data against the premiums and the other perils' data.
axes:
  natural_peril:
    title: Natural peril
    labels: [windstorm, earthquake, flood, hail, subsidence]
    source: {act: delegated_regulation, at: Art. 120(1), confirmed: text}
  peril_place:
    title: Place where a peril is not insured
    description: Everywhere, a region of Annexes V to VIII, or a region of Annex III.
    labels: [
      all, AT, BE, BG, CH, CR, CY, CZ, DE, DK, ES, FI, FR, GU, HE, HU, IE, IS, IT, LU, MA, MT, NL, "NO", PL, PT, RE,
      RO, SE, SI, SK, SM, UK, northern_europe, western_europe, eastern_europe, southern_europe,
      central_western_asia, eastern_asia, south_south_eastern_asia, oceania, northern_africa, southern_africa,
      northern_america, caribbean_central_america, eastern_south_america, other_south_america, north_east_us,
      south_east_us, mid_west_us, western_us, other]

tables:
  non_life.perils_not_insured:
    title: Natural perils that the undertaking does not insure
    description: It changes no figure. It confirms that a gap in the catastrophe data is meant, so that no warning is given.
    source: &ours {at: A check of the case's completeness, confirmed: convention}
    optional: true
    columns:
      peril: {title: Peril, type: natural_peril}
      region: {title: "Country or region of Annex III, or all", type: peril_place, default: "'all'"}

parameters:
  non_life.natural.region_of_country:
    title: Region of Annex III in which a region of a natural peril lies
    type: region
    over: hazard_region
    values: {
      DK: northern_europe, FI: northern_europe, IE: northern_europe, IS: northern_europe, "NO": northern_europe,
      SE: northern_europe, UK: northern_europe, AT: western_europe, BE: western_europe, CH: western_europe,
      DE: western_europe, FR: western_europe, LU: western_europe, NL: western_europe, BG: eastern_europe,
      CZ: eastern_europe, HU: eastern_europe, PL: eastern_europe, RO: eastern_europe, SK: eastern_europe,
      CR: southern_europe, CY: southern_europe, ES: southern_europe, HE: southern_europe, IT: southern_europe,
      MT: southern_europe, PT: southern_europe, SI: southern_europe, GU: caribbean_central_america,
      MA: caribbean_central_america, SM: caribbean_central_america, RE: southern_africa}
    source: {act: delegated_regulation, at: Annex III(8), confirmed: text}
  non_life.natural.highest_premium_rate:
    title: Highest plausible ratio of fire premiums to sums insured
    value: 10%
    unit: rate
    source: *ours

uses: # see natural-data.yaml
  data_by_country:
    windstorm: {}
    earthquake: {}
    flood: {}
    hail: {}
    subsidence: {listed: non_life.subsidence}
  data_of_vehicles: {flood: {}, hail: {}}
  data_elsewhere: {windstorm: {}, earthquake: {}, flood: {}, hail: {}}

rules:
  non_life.natural.is_listed:
    examples:
      - {given: {}, expect: {hail: {DE: true, UK: false}}, working: Annex VIII lists Germany alone of the two}
  non_life.natural.has_rows:
    examples:
      - given: {non_life.flood.exposures: [{region: DE, property: 0}]}
        expect: {flood: {DE: true, AT: false}, hail: {DE: false}}
        working: A row of zero is a row
  non_life.natural.property:
    examples:
      - given: {non_life.flood.exposures: [{region: DE, property: 70}, {region: DE, property: 20}]}
        expect: {flood: {DE: 90, AT: 0}}
        working: 70 + 20
  non_life.natural.vehicles:
    examples:
      - given: {non_life.hail.exposures: [{region: DE, motor: 70}]}
        expect: {hail: {DE: 70}, flood: {DE: 0}}
        working: The one row
  non_life.natural.premium_elsewhere:
    examples:
      - given: {non_life.hail.other.premiums: [{region: oceania, premium: 70}]}
        expect: {hail: {oceania: 70}, flood: {oceania: 0}}
        working: The one row
  non_life.natural.has_premium_rows:
    examples:
      - given: {non_life.hail.other.premiums: [{region: oceania, premium: 0}]}
        expect: {hail: {oceania: true, western_us: false}}
        working: A row of zero is a row
  non_life.natural.listed_is_supplied:
    examples:
      - {given: {non_life.hail: 0}, expect: {hail: true, flood: false}, working: Only hail is supplied}
  non_life.natural.elsewhere_is_supplied:
    examples:
      - {given: {non_life.hail.other: 5}, expect: {hail: true, flood: false}, working: Only hail is supplied}
  non_life.natural.not_insured:
    title: The case says that the peril is not insured in the place
    type: flag
    over: [natural_peril, peril_place]
    formula: >
      count(by=[non_life.perils_not_insured.peril, non_life.perils_not_insured.region]) > 0
      or any(non_life.perils_not_insured.region == 'all', by=non_life.perils_not_insured.peril)
    source: *ours
    examples:
      - given: {non_life.perils_not_insured: [{peril: hail, region: PL}, {peril: flood}]}
        expect: {hail: {PL: true, DE: false}, flood: {DE: true}}
        working: A row without a region holds everywhere
  non_life.natural.not_insured_in_country:
    title: The case says that the peril is not insured in the country or its region
    type: flag
    over: [natural_peril, hazard_region]
    formula: >
      non_life.natural.not_insured[natural_peril, hazard_region]
      or non_life.natural.not_insured[natural_peril, non_life.natural.region_of_country]
    source: *ours
    examples:
      - given: {non_life.perils_not_insured: [{peril: hail, region: eastern_europe}]}
        expect: {hail: {PL: true, DE: false}}
        working: Poland is in Eastern Europe

  non_life.natural.country_sum_insured:
    title: Largest sums insured in the country, of the kinds that the peril can strike
    unit: money
    over: [natural_peril, hazard_region]
    formula: >
      max(non_life.natural.property, over=natural_peril)
      + (max(non_life.natural.vehicles, over=natural_peril) if natural_peril in ['flood', 'hail'] else 0)
    source: *ours
    examples:
      - given: {non_life.flood.exposures: [{region: DE, property: 70, motor: 5}]}
        expect: {hail: {DE: 75}, windstorm: {DE: 70}}
        working: Vehicles count in flood and hail only
  non_life.natural.lacks_country:
    title: The country has sums insured against another peril, but none against this one
    type: flag
    over: [natural_peril, hazard_region]
    formula: >
      non_life.natural.country_sum_insured > 0 and non_life.natural.is_listed and not non_life.natural.has_rows
      and not non_life.natural.listed_is_supplied and not non_life.natural.not_insured_in_country
    source: *ours
    examples:
      - given: {non_life.windstorm.exposures: [{region: PL, property: 70}]}
        expect: {windstorm: {PL: false}, flood: {PL: true, DE: false}, earthquake: {PL: false}}
        working: Poland is a flood region, and no earthquake region
  non_life.natural.region_premium_elsewhere:
    title: Largest premiums for any peril in the region, outside the countries of Annex XIII
    unit: money
    over: region
    formula: max(non_life.natural.premium_elsewhere, over=natural_peril)
    source: *ours
    examples:
      - given:
          non_life.hail.other.premiums: [{region: oceania, premium: 70}]
          non_life.flood.other.premiums: [{region: oceania, premium: 20}]
        expect: {oceania: 70}
        working: max(70, 20)
  non_life.natural.lacks_premium:
    title: The region has premiums for another peril, but none for this one
    type: flag
    over: [natural_peril, region]
    formula: >
      non_life.natural.region_premium_elsewhere > 0 and natural_peril != 'subsidence'
      and not non_life.natural.has_premium_rows and not non_life.natural.elsewhere_is_supplied
      and not non_life.natural.not_insured[natural_peril, region]
    source: *ours
    examples:
      - given: {non_life.hail.other.premiums: [{region: oceania, premium: 70}]}
        expect: {hail: {oceania: false}, flood: {oceania: true, western_us: false}}
        working: Only hail has premiums there

  non_life.natural.fire_premium:
    title: Next year's fire premiums in the region
    unit: money
    over: region
    formula: >
      sum(non_life.volumes.premium_next, by=non_life.volumes.region,
      where=given(non_life.volumes.region) and non_life.volumes.segment == 'fire')
    source: *ours
    examples:
      - given: &volumes
          non_life.volumes:
            - {segment: fire, region: oceania, premium_next: 70}
            - {segment: other_motor, region: oceania, premium_next: 5}
            - {segment: fire, premium_next: 9}
        expect: {oceania: 70}
        working: The first row
  non_life.natural.exposed_premium:
    title: Next year's premiums in the region, of the segments that the peril can strike
    unit: money
    over: [natural_peril, region]
    formula: >
      non_life.natural.fire_premium + (sum(non_life.volumes.premium_next, by=non_life.volumes.region,
      where=given(non_life.volumes.region) and non_life.volumes.segment == 'other_motor')
      if natural_peril in ['flood', 'hail'] else 0)
    source: *ours
    examples:
      - {given: *volumes, expect: {hail: {oceania: 75}, windstorm: {oceania: 70}}, working: Vehicles count in hail}
  non_life.natural.lacks_region:
    title: The region has premiums that the peril can strike, but no data for any peril
    type: flag
    over: [natural_peril, region]
    formula: >
      non_life.natural.exposed_premium > 0 and non_life.natural.region_premium_elsewhere == 0
      and not any(non_life.natural.country_sum_insured > 0, by=non_life.natural.region_of_country)
      and not any(non_life.natural.has_rows or non_life.natural.not_insured_in_country,
      by=non_life.natural.region_of_country)
      and not non_life.natural.has_premium_rows and not non_life.natural.not_insured[natural_peril, region]
      and (natural_peril != 'subsidence' and not non_life.natural.elsewhere_is_supplied
      if non_life.natural.diversifying_region or not non_life.listed_region
      else any(non_life.natural.is_listed, by=non_life.natural.region_of_country)
      and not non_life.natural.listed_is_supplied)
    source: *ours
    note: In Europe only the perils count for which some country of the region has a risk factor.
    examples:
      - given: *volumes
        expect: {windstorm: {oceania: true, western_us: false}, subsidence: {oceania: false}}
        working: Oceania has premiums, and no subsidence charge
  non_life.natural.unplaced_premium:
    title: Next year's premiums without a region, of the segments that the peril can strike
    unit: money
    over: natural_peril
    formula: >
      sum(non_life.volumes.premium_next, over=non_life.volumes, where=not given(non_life.volumes.region)
      and (non_life.volumes.segment == 'fire'
      or non_life.volumes.segment == 'other_motor' and natural_peril in ['flood', 'hail']))
    source: *ours
    examples:
      - {given: *volumes, expect: {windstorm: 9}, working: The last row}
  non_life.natural.lacks_any:
    title: There are premiums without a region that the peril can strike, but no data for any peril
    type: flag
    over: natural_peril
    formula: >
      non_life.natural.unplaced_premium > 0
      and not any(non_life.natural.country_sum_insured > 0 or non_life.natural.has_rows, over=hazard_region)
      and not any(non_life.natural.region_premium_elsewhere > 0 or non_life.natural.has_premium_rows, over=region)
      and not any(non_life.natural.not_insured, over=peril_place)
      and not non_life.natural.listed_is_supplied and not non_life.natural.elsewhere_is_supplied
    source: *ours
    examples:
      - given: {non_life.volumes: [{segment: fire, premium_next: 9}], non_life.hail: 0}
        expect: {windstorm: true, hail: false}
        working: Only hail is supplied
  non_life.natural.region_property:
    title: Property insured against natural perils in the region
    unit: money
    over: region
    formula: sum(max(non_life.natural.property, over=natural_peril), by=non_life.natural.region_of_country)
    source: *ours
    examples:
      - given:
          non_life.windstorm.exposures: [{region: DE, property: 70}, {region: NL, property: 5}]
          non_life.flood.exposures: [{region: DE, property: 20}]
        expect: {western_europe: 75}
        working: max(70, 20) + 5
