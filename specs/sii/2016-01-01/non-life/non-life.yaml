format: 1
axes:
  segment:
    title: Non-life segment
    source: {act: delegated_regulation, at: Annex II, confirmed: text}
    labels:
      motor_liability: Motor vehicle liability
      other_motor: Other motor
      marine_aviation_transport: Marine, aviation and transport
      fire: Fire and other damage to property
      general_liability: General liability
      credit: Credit and suretyship
      legal_expenses: Legal expenses
      assistance: Assistance
      miscellaneous: Miscellaneous financial loss
      np_casualty: Non-proportional casualty reinsurance
      np_marine_aviation_transport: Non-proportional marine, aviation and transport reinsurance
      np_property: Non-proportional property reinsurance
  region:
    title: Geographical region
    source: {act: delegated_regulation, at: Annex III, confirmed: text}
    labels:
      northern_europe: Northern Europe
      western_europe: Western Europe
      eastern_europe: Eastern Europe
      southern_europe: Southern Europe
      central_western_asia: Central and Western Asia
      eastern_asia: Eastern Asia
      south_south_eastern_asia: South and South-Eastern Asia
      oceania: Oceania
      northern_africa: Northern Africa
      southern_africa: Southern Africa
      northern_america: Northern America without the United States
      caribbean_central_america: Caribbean and Central America
      eastern_south_america: Eastern South America
      other_south_america: Northern, southern and western South America
      north_east_us: North-east United States
      south_east_us: South-east United States
      mid_west_us: Mid-west United States
      western_us: Western United States
      other: An area that Annex III does not list

parameters:
  non_life.listed_region:
    title: Regions that count in geographical diversification
    type: flag
    over: region
    values: {other: false}
    otherwise: true
    source: {act: delegated_regulation, at: Annex III(1)(a), confirmed: text}
    note: >
      Business elsewhere counts in the volume, but not in the factor (EIOPA's Q&A 2087). A country's territories
      belong to its region unless the annex says otherwise.
  non_life.correlation:
    title: Correlations within non-life underwriting risk
    symbol: CorrNL
    source: {act: delegated_regulation, at: Art. 114(3), confirmed: text}
    matrix:
      non_life.premium_reserve: [1]
      non_life.catastrophe: [0.25, 1]
      non_life.lapse: [0, 0, 1]

rules:
  non_life:
    title: Non-life underwriting risk
    symbol: SCR_{non-life}
    unit: money
    charge: true
    formula: aggregate(non_life.correlation)
    source: {act: delegated_regulation, at: Art. 114(2), confirmed: text}
    examples:
      - given: {non_life.premium_reserve: 40, non_life.catastrophe: 20, non_life.lapse: 10}
        expect: 50
        working: sqrt(40^2 + 2 x 0.25 x 40 x 20 + 20^2 + 10^2) = sqrt(2500)
  non_life.net:
    title: Non-life underwriting risk, net of profit sharing
    unit: money
    charge: true
    formula: evaluate(non_life, net)
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
    examples:
      - given: {non_life.premium_reserve: 0, non_life.catastrophe: 90, non_life.catastrophe.net: 40, non_life.lapse: 30}
        expect: 50
        working: sqrt(40^2 + 30^2), as catastrophes and lapses are not correlated

coverage:
  Art. 114: {title: Non-life underwriting risk, status: computed}
