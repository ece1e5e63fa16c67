format: 1
# The case's data for all natural perils side by side, for natural-completeness.yaml.
# Each peril adds its branch to the rules at the end, whose own formula holds for a peril with no such data.

templates:
  data_by_country:
    title: A peril's data in the countries that its annex lists
    defaults: {listed: non_life.$name.listed}
    rules:
      non_life.natural.is_listed:
        branches:
          $name:
            title: $Name
            before: standard
            if: natural_peril == '$name'
            then: hazard_region in $(name)_region and non_life.$name.factor[hazard_region] > 0
            source: &ours {at: A check of the case's completeness, confirmed: convention}
      non_life.natural.has_rows:
        branches:
          $name:
            title: $Name
            before: standard
            if: natural_peril == '$name'
            then: hazard_region in $(name)_region and count(by=non_life.$name.exposures.region)[hazard_region] > 0
            source: *ours
      non_life.natural.property:
        let: {$name: non_life.$name.exposures}
        branches:
          $name:
            title: $Name
            before: standard
            if: natural_peril == '$name' and hazard_region in $(name)_region
            then: sum($name.property, by=$name.region, where=given($name.property))[hazard_region]
            source: *ours
      non_life.natural.listed_is_supplied:
        branches:
          $name:
            title: $Name
            before: standard
            if: natural_peril == '$name'
            then: >
              given(non_life.$name) or given($listed) or given(non_life.$name.regional)
              or given(non_life.$name.loss) or given(non_life.$name.weighted_sum)
            source: *ours

  data_of_vehicles:
    title: A peril's vehicles
    rules:
      non_life.natural.vehicles:
        let: {$name: non_life.$name.exposures}
        branches:
          $name:
            title: $Name
            before: standard
            if: natural_peril == '$name' and hazard_region in $(name)_region
            then: sum($name.motor, by=$name.region, where=given($name.motor))[hazard_region]
            source: *ours

  data_elsewhere:
    title: A peril's data outside the countries of Annex XIII
    rules:
      non_life.natural.premium_elsewhere:
        branches:
          $name:
            title: $Name
            before: standard
            if: natural_peril == '$name'
            then: sum(non_life.$name.other.premiums.premium, by=non_life.$name.other.premiums.region)
            source: *ours
      non_life.natural.has_premium_rows:
        branches:
          $name:
            title: $Name
            before: standard
            if: natural_peril == '$name'
            then: count(by=non_life.$name.other.premiums.region) > 0
            source: *ours
      non_life.natural.elsewhere_is_supplied:
        branches:
          $name:
            title: $Name
            before: standard
            if: natural_peril == '$name'
            then: given(non_life.$name) or given(non_life.$name.other) or given(non_life.$name.other.loss)
            source: *ours

rules:
  non_life.natural.is_listed:
    title: The law sets a risk factor for the peril in the country
    type: flag
    over: [natural_peril, hazard_region]
    formula: "false"
    source: *ours
  non_life.natural.has_rows:
    title: The case has a row for the peril in the country
    type: flag
    over: [natural_peril, hazard_region]
    formula: "false"
    source: *ours
  non_life.natural.property:
    title: Property insured against the peril in the country
    unit: money
    over: [natural_peril, hazard_region]
    formula: 0
    source: *ours
  non_life.natural.vehicles:
    title: Vehicles insured against the peril in the country
    unit: money
    over: [natural_peril, hazard_region]
    formula: 0
    source: *ours
  non_life.natural.premium_elsewhere:
    title: Premiums for the peril outside the countries of Annex XIII
    unit: money
    over: [natural_peril, region]
    formula: 0
    source: *ours
  non_life.natural.has_premium_rows:
    title: The case has a row of premiums for the peril in the region
    type: flag
    over: [natural_peril, region]
    formula: "false"
    source: *ours
  non_life.natural.listed_is_supplied:
    title: The case supplies the peril's result for the listed countries
    type: flag
    over: natural_peril
    formula: "false"
    source: *ours
  non_life.natural.elsewhere_is_supplied:
    title: The case supplies the peril's result outside the countries of Annex XIII
    type: flag
    over: natural_peril
    formula: given(non_life.subsidence)
    source: *ours
