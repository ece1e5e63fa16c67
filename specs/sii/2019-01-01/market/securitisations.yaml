format: 1
title: STS securitisations replace types 1 and 2
remove: [market.spread.table.securitisation_type1]
parameters:
  assets.kind_in_force:
    values: {sts_senior: true, sts_non_senior: true}
    source:
      {act: r2018_1221, at: "Art. 164a, Art. 164b, Art. 178", confirmed: text}
  market.spread.table.sts_senior:
    title: Spread stress of senior STS securitisations
    unit: rate
    over: [cqs, spread_term, duration_band]
    values:
      0: {a: [0, 5%, 8%, 11%, 14%], b: [1%, 0.6%, 0.6%, 0.6%, 0.6%]}
      1: {a: [0, 6%, 9.5%, 12%, 14.5%], b: [1.2%, 0.7%, 0.5%, 0.5%, 0.5%]}
      2: {a: [0, 8%, 12%, 15%, 18%], b: [1.6%, 0.8%, 0.6%, 0.6%, 0.6%]}
      3: {a: [0, 14%, 22.5%, 28%, 33.5%], b: [2.8%, 1.7%, 1.1%, 1.1%, 0.6%]}
      4: {a: [0, 28%, 43.5%, 54.5%, 57.5%], b: [5.6%, 3.1%, 2.2%, 0.6%, 0.6%]}
      5: {a: [0, 47%, 73.5%, 76.5%, 79.5%], b: [9.4%, 5.3%, 0.6%, 0.6%, 0.6%]}
      6: {a: [0, 47%, 73.5%, 76.5%, 79.5%], b: [9.4%, 5.3%, 0.6%, 0.6%, 0.6%]}
      unrated: {a: [0, 23%, 35.5%, 44.5%, 47%], b: [4.6%, 2.5%, 1.8%, 0.5%, 0.5%]}
    source: &senior {act: r2018_1221, at: Art. 178(3) and (5), confirmed: text}
  market.spread.table.sts_non_senior:
    title: Spread stress of non-senior STS securitisations
    unit: rate
    over: [cqs, spread_term, duration_band]
    values:
      0: {a: [0, 14%, 22%, 30%, 38%], b: [2.8%, 1.6%, 1.6%, 1.6%, 1.6%]}
      1: {a: [0, 17%, 26.5%, 34%, 41.5%], b: [3.4%, 1.9%, 1.5%, 1.5%, 1.5%]}
      2: {a: [0, 23%, 34.5%, 42.5%, 50.5%], b: [4.6%, 2.3%, 1.6%, 1.6%, 1.6%]}
      3: {a: [0, 39.5%, 63%, 79%, 95%], b: [7.9%, 4.7%, 3.2%, 3.2%, 1.6%]}
      4: {a: [0, 79%, 100%, 100%, 100%], b: [15.8%, 8.8%, 0, 0, 0]}
      5: {a: [0, 100%, 100%, 100%, 100%], b: [26.7%, 0, 0, 0, 0]}
      6: {a: [0, 100%, 100%, 100%, 100%], b: [26.7%, 0, 0, 0, 0]}
    source: &non_senior {act: r2018_1221, at: Art. 178(4), confirmed: text}
  market.spread.unrated_non_senior_step:
    title: Step in the senior table of an unrated non-senior STS securitisation
    type: cqs
    value: 5
    note: The paragraph points to the table for senior positions, which is milder than that for non-senior ones.
    source: &unrated_non_senior {act: r2018_1221, at: Art. 178(6), confirmed: text}
  market.spread.table.resecuritisation:
    {source: &resecuritised {act: r2018_1221, at: Art. 178(7), confirmed: text}}
  market.spread.table.securitisation:
    {source: &other {act: r2018_1221, at: Art. 178(8), confirmed: text}}
  market.spread.table.unrated_securitisation:
    {source: &unrated {act: r2018_1221, at: Art. 178(9), confirmed: text}}

rules:
  market.spread.securitisation_slope:
    branches:
      type1: ~
      unrated: {source: *unrated}
      resecuritisation: {source: *resecuritised}
      other: {source: *other}
    source: {act: r2018_1221, at: Art. 178(7) and (8), confirmed: text}
    examples:
      - given: {}
        expect: {securitisation_senior: {0: 0.125}, resecuritisation: {1: 0.4}}
        working: Read from the tables
  market.spread.securitisation_coefficient:
    branches:
      sts_senior:
        title: A senior STS position
        before: unrated
        if: asset_kind == 'sts_senior'
        then: table.sts_senior
        source: *senior
      sts_non_senior:
        title: A rated non-senior STS position
        before: unrated
        if: asset_kind == 'sts_non_senior' and cqs != 'unrated'
        then: table.sts_non_senior
        source: *non_senior
      unrated_non_senior:
        title: An unrated non-senior STS position
        before: unrated
        if: asset_kind == 'sts_non_senior'
        then: table.sts_senior[market.spread.unrated_non_senior_step, spread_term, duration_band]
        source: *unrated_non_senior
      type1:
        title: A type 1 position issued before 2019
        before: unrated
        if: asset_kind == 'securitisation_type1' and cqs in ['0', '1', '2', '3']
        then: table.sts_senior
        source: {act: r2018_1221, at: Art. 178a(1), confirmed: text}
      unrated: {source: *unrated}
    note: >-
      A type 1 position issued before 2019, with no new underlying exposures since, takes the senior STS stress. To
      have been type 1 it must be of step 3 or better.
    source: {act: r2018_1221, at: "Art. 178, Art. 178a(1), Art. 180(10)", confirmed: text}
    examples:
      - given: {}
        expect:
          securitisation_type1: {0: {b: {to_5: 0.01}}}
          sts_non_senior: {1: {a: {to_10: 0.17}}, unrated: {b: {to_5: 0.094}}}
          securitisation: {0: {a: {to_10: 0.625}}, unrated: {a: {to_5: 1}}}
        working: Read from the tables; 5 x 0.125

coverage:
  Art. 177: {title: Types of securitisation (deleted), status: not_a_calculation}
  Art. 178a:
    title: Securitisations issued before 2019
    status: computed
    note: >-
      Paragraphs 1 and 2. The old type 1 factors that paragraphs 3 and 4 keep for some mortgage-backed positions are not
      covered: supply market.spread.securitisation.
