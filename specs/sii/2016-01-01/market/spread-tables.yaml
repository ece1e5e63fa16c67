format: 1
axes:
  duration_band:
    title: Band of modified duration
    bands: {to_5: "[0, 5]", to_10: "(5, 10]", to_15: "(10, 15]", to_20: "(15, 20]", over_20: "(20, inf)"}
    source: &art176 {act: delegated_regulation, at: Art. 176(3), confirmed: text}
  spread_term:
    title: Coefficient of a spread stress
    labels: {a: Stress at the band's lower end, b: Stress for each further year}
    source: *art176

parameters:
  market.spread.table.rated:
    title: Spread stress of rated bonds and loans
    unit: rate
    over: [cqs, spread_term, duration_band]
    values:
      0: {a: [0, 4.5%, 7.0%, 9.5%, 12.0%], b: [0.9%, 0.5%, 0.5%, 0.5%, 0.5%]}
      1: {a: [0, 5.5%, 8.4%, 10.9%, 13.4%], b: [1.1%, 0.6%, 0.5%, 0.5%, 0.5%]}
      2: {a: [0, 7.0%, 10.5%, 13.0%, 15.5%], b: [1.4%, 0.7%, 0.5%, 0.5%, 0.5%]}
      3: {a: [0, 12.5%, 20.0%, 25.0%, 30.0%], b: [2.5%, 1.5%, 1.0%, 1.0%, 0.5%]}
      4: {a: [0, 22.5%, 35.0%, 44.0%, 46.5%], b: [4.5%, 2.5%, 1.8%, 0.5%, 0.5%]}
      5: {a: [0, 37.5%, 58.5%, 61.0%, 63.5%], b: [7.5%, 4.2%, 0.5%, 0.5%, 0.5%]}
      6: {a: [0, 37.5%, 58.5%, 61.0%, 63.5%], b: [7.5%, 4.2%, 0.5%, 0.5%, 0.5%]}
    source: *art176
  market.spread.table.unrated:
    title: Spread stress of unrated bonds and loans
    unit: rate
    over: [spread_term, duration_band]
    values:
      a: [0, 15%, 23.5%, 29.5%, 35.5%]
      b: [3%, 1.7%, 1.2%, 1.2%, 0.5%]
    note: The act has one band from 10 to 20 years; 29.5% is its value at 15. It prints 15% as "15".
    source: &unrated {act: delegated_regulation, at: Art. 176(4), confirmed: text}
  market.spread.table.covered:
    title: Spread stress of covered bonds
    unit: rate
    over: [cqs, spread_term, duration_band]
    values:
      0: {a: [0, 3.5%, 6%, 8.5%, 11%], b: [0.7%, 0.5%, 0.5%, 0.5%, 0.5%]}
      1: {a: [0, 4.5%, 7%, 9.5%, 12%], b: [0.9%, 0.5%, 0.5%, 0.5%, 0.5%]}
    note: The act has one band above 5 years; the last three values of a are its values at 10, 15 and 20.
    source: &covered {act: delegated_regulation, at: Art. 180(1), confirmed: text}
  market.spread.table.other_sovereign:
    title: Spread stress of other states' debt in their own currency
    unit: rate
    over: [cqs, spread_term, duration_band]
    values:
      0: {a: [0, 0, 0, 0, 0], b: [0, 0, 0, 0, 0]}
      1: {a: [0, 0, 0, 0, 0], b: [0, 0, 0, 0, 0]}
      2: {a: [0, 5.5%, 8.4%, 10.9%, 13.4%], b: [1.1%, 0.6%, 0.5%, 0.5%, 0.5%]}
      3: {a: [0, 7.0%, 10.5%, 13.0%, 15.5%], b: [1.4%, 0.7%, 0.5%, 0.5%, 0.5%]}
      4: {a: [0, 12.5%, 20.0%, 25.0%, 30.0%], b: [2.5%, 1.5%, 1.0%, 1.0%, 0.5%]}
      5: {a: [0, 22.5%, 35.0%, 44.0%, 46.5%], b: [4.5%, 2.5%, 1.8%, 0.5%, 0.5%]}
      6: {a: [0, 22.5%, 35.0%, 44.0%, 46.5%], b: [4.5%, 2.5%, 1.8%, 0.5%, 0.5%]}
    source: &states {act: delegated_regulation, at: Art. 180(3), confirmed: text}
  market.spread.table.below_mcr:
    title: Spread stress of debt of an insurer that does not meet its MCR
    unit: rate
    over: [spread_term, duration_band]
    values:
      a: [0, 37.5%, 58.5%, 61%, 63.5%]
      b: [7.5%, 4.2%, 0.5%, 0.5%, 0.5%]
    source: {act: delegated_regulation, at: Art. 180(5), confirmed: text}
  market.spread.table.exempt:
    title: Spread stress of exempt public debt and guaranteed securitisations
    value: 0
    unit: rate
    source: {act: delegated_regulation, at: Art. 180(2) and (10), confirmed: text}
  market.spread.table.securitisation_type1:
    title: Spread stress for each year of duration of a type 1 securitisation
    unit: rate
    over: cqs
    values: [2.1%, 3%, 3%, 3%]
    source: &type1 {act: delegated_regulation, at: Art. 178(1), confirmed: text}
  market.spread.table.securitisation:
    title: Spread stress for each year of duration of other securitisations
    unit: rate
    over: cqs
    values: [12.5%, 13.4%, 16.6%, 19.7%, 82%, 100%, 100%]
    source: &type2 {act: delegated_regulation, at: Art. 178(2), confirmed: text}
  market.spread.table.resecuritisation:
    title: Spread stress for each year of duration of a resecuritisation
    unit: rate
    over: cqs
    values: [33%, 40%, 51%, 91%, 100%, 100%, 100%]
    source: &resecuritised {act: delegated_regulation, at: Art. 178(3), confirmed: text}
  market.spread.table.unrated_securitisation:
    title: Spread stress of an unrated securitisation
    unit: rate
    over: spread_term
    values: {a: 100%, b: 0}
    source: &unrated_position {act: delegated_regulation, at: Art. 178(5), confirmed: text}

rules:
  market.spread.standard_coefficient:
    title: Coefficients for a bond or loan with no special treatment
    unit: rate
    over: [cqs, spread_term, duration_band]
    branches:
      rated:
        title: A rated bond or loan
        if: cqs != 'unrated'
        then: market.spread.table.rated
        source: *art176
      unrated:
        title: An unrated bond or loan
        then: market.spread.table.unrated
        source: *unrated
    source: {act: delegated_regulation, at: Art. 176(3) and (4), confirmed: text}
    examples:
      - given: {}
        expect: {3: {a: {to_10: 0.125}}, unrated: {b: {to_5: 0.03}}}
        working: Read from the two tables
  market.spread.bond_coefficient:
    title: Coefficients for each kind of bond or loan
    description: A step that a special table leaves out takes the standard coefficients.
    unit: rate
    over: [asset_kind, cqs, spread_term, duration_band]
    let: {table: market.spread.table}
    branches:
      covered:
        title: A covered bond of step 0 or 1
        if: asset_kind == 'covered_bond' and given(table.covered)
        then: table.covered
        source: *covered
      exempt:
        title: Exempt public debt
        if: asset_kind == 'sovereign'
        then: table.exempt
        source: {act: delegated_regulation, at: Art. 180(2), confirmed: text}
      other_state:
        title: Another state's rated debt in its own currency
        if: asset_kind == 'other_sovereign' and given(table.other_sovereign)
        then: table.other_sovereign
        source: *states
      ordinary:
        title: No special table applies
        then: market.spread.standard_coefficient
        source: {act: delegated_regulation, at: Art. 176(1), confirmed: text}
    source: {act: delegated_regulation, at: "Art. 176, Art. 180", confirmed: text}
    examples:
      - given: {}
        expect: {covered_bond: {1: {b: {to_5: 0.009}}, 2: {b: {to_5: 0.014}}}, sovereign: {6: {b: {to_5: 0}}}}
        working: A covered bond of step 2 is an ordinary bond
  market.spread.securitisation_slope:
    title: Stress for each year of duration of a rated securitisation
    unit: rate
    over: [asset_kind, cqs]
    let: {table: market.spread.table}
    branches:
      unrated: {title: An unrated position, if: cqs == 'unrated', then: 0, source: *unrated_position}
      resecuritisation:
        title: A resecuritisation
        if: asset_kind == 'resecuritisation'
        then: table.resecuritisation
        source: *resecuritised
      type1:
        title: A type 1 position
        if: asset_kind == 'securitisation_type1' and given(table.securitisation_type1)
        then: table.securitisation_type1
        source: *type1
      other: {title: Any other rated position, then: table.securitisation, source: *type2}
    source: {act: delegated_regulation, at: "Art. 177(2) and (3), Art. 178(1) to (3)", confirmed: text}
    examples:
      - given: {}
        expect: {securitisation_type1: {0: 0.021, 4: 0.82}, resecuritisation: {1: 0.4}}
        working: A position worse than step 3 is not type 1
  market.spread.securitisation_coefficient:
    title: Coefficients for each kind of securitisation
    description: A stress in proportion to duration is written in bands, like the others.
    unit: rate
    over: [asset_kind, cqs, spread_term, duration_band]
    let: {table: market.spread.table}
    branches:
      guaranteed:
        title: Guaranteed by the EIB or the EIF
        if: asset_kind == 'guaranteed_securitisation'
        then: table.exempt
        source: {act: delegated_regulation, at: Art. 180(10), confirmed: text}
      unrated: {title: An unrated position, if: cqs == 'unrated', then: table.unrated_securitisation, source: *unrated_position}
      rated:
        title: In proportion to duration
        then: market.spread.securitisation_slope * (lower_end(duration_band) if spread_term == 'a' else 1)
        source: {act: delegated_regulation, at: Art. 178, confirmed: text}
    source: {act: delegated_regulation, at: "Art. 178, Art. 180(10)", confirmed: text}
    examples:
      - given: {}
        expect: {securitisation: {0: {a: {to_10: 0.625}, b: {to_10: 0.125}}, unrated: {a: {to_5: 1}}}}
        working: 5 x 0.125; an unrated position is lost whole
  market.spread.coefficient:
    title: Coefficients of the spread stress for each kind of asset
    unit: rate
    over: [asset_kind, cqs, spread_term, duration_band]
    formula: >
      market.spread.bond_coefficient if assets.class_of_kind == 'bonds'
      else market.spread.securitisation_coefficient if assets.class_of_kind == 'securitisation'
      else 0
    source: {act: delegated_regulation, at: Art. 175, confirmed: text}
    examples:
      - given: {}
        expect: {bond: {2: {b: {to_5: 0.014}}}, securitisation: {2: {b: {to_5: 0.166}}}, property: {2: {b: {to_5: 0}}}}
        working: Property bears no spread risk
