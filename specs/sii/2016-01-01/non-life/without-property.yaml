# A row of sums insured that gives only motor or marine business needs no zero for property.
format: 1

templates:
  without_property:
    title: A peril's rows without property
    arguments: [other_sum, example]
    tables:
      non_life.$name.exposures:
        columns:
          property:
            methods:
              unused:
                title: The unused side of a row
                when: $other_sum
                formula: 0
                source: {at: A blank beside an amount, confirmed: convention}
                examples:
                  - given: {non_life.$name.exposures: [{property: 5}, $example]}
                    expect: [5, 0]
                    working: The second row has only another sum insured

uses:
  without_property:
    windstorm: {other_sum: given(non_life.windstorm.exposures.onshore_property), example: {onshore_property: 7}}
    earthquake: {other_sum: given(non_life.earthquake.exposures.onshore_property), example: {onshore_property: 7}}
    flood:
      other_sum: given(non_life.flood.exposures.motor) or given(non_life.flood.exposures.onshore_property)
      example: {motor: 7}
    hail:
      other_sum: given(non_life.hail.exposures.motor) or given(non_life.hail.exposures.onshore_property)
      example: {motor: 7}
