format: 1
title: Lower spread stresses for securitisations
parameters:
  assets.needs_two_ratings:
    values: {sts_senior: false, sts_non_senior: false}
    source: {act: r2026_269, at: Art. 6, confirmed: text}
  market.spread.table.sts_senior:
    values:
      0: {a: [0, 3.5%, 6%, 8.5%, 11%], b: [0.7%, 0.5%, 0.5%, 0.5%, 0.5%]}
      1: {a: [0, 4.5%, 7.5%, 10%, 12.5%], b: [0.9%, 0.6%, 0.5%, 0.5%, 0.5%]}
      2: {a: [0, 7%, 10.5%, 13%, 15.5%], b: [1.4%, 0.7%, 0.5%, 0.5%, 0.5%]}
      3: {a: [0, 12.5%, 20%, 25%, 30%], b: [2.5%, 1.5%, 1%, 1%, 0.5%]}
      4: {a: [0, 22.5%, 35%, 44%, 46.5%], b: [4.5%, 2.5%, 1.8%, 0.5%, 0.5%]}
      5: {a: [0, 37.5%, 58.5%, 61%, 63.5%], b: [7.5%, 4.2%, 0.5%, 0.5%, 0.5%]}
      6: {a: [0, 37.5%, 58.5%, 61%, 63.5%], b: [7.5%, 4.2%, 0.5%, 0.5%, 0.5%]}
    source: {act: r2026_269, at: Art. 178(3) and (5), confirmed: text}
  market.spread.table.sts_non_senior:
    values:
      0: {a: [0, 9.8%, 15.3%, 20.8%, 26.3%], b: [2%, 1.1%, 1.1%, 1.1%, 1.1%]}
      1: {a: [0, 12.8%, 19.8%, 25.3%, 30.8%], b: [2.6%, 1.4%, 1.1%, 1.1%, 1.1%]}
      2: {a: [0, 20.2%, 30.2%, 37.2%, 44.2%], b: [4%, 2%, 1.4%, 1.4%, 1.4%]}
      3: {a: [0, 35.3%, 56.3%, 70.8%, 85.3%], b: [7.1%, 4.2%, 2.9%, 2.9%, 1.5%]}
      4: {a: [0, 63.5%, 100%, 100%, 100%], b: [12.7%, 7.3%, 0, 0, 0]}
      5: {a: [0, 100%, 100%, 100%, 100%], b: [21.3%, 0, 0, 0, 0]}
      6: {a: [0, 100%, 100%, 100%, 100%], b: [21.3%, 0, 0, 0, 0]}
    source: {act: r2026_269, at: Art. 178(4), confirmed: text}
  market.spread.table.securitisation_senior:
    title: Spread stress for each year of duration of other senior securitisations
    unit: rate
    over: cqs
    values: [2.7%, 3.3%, 4.4%, 7.5%, 14.3%, 23.5%, 100%]
    source: &senior {act: r2026_269, at: Art. 178(8), confirmed: text}
  market.spread.table.securitisation:
    values: [7.4%, 9%, 12%, 18.8%, 38.9%, 63.8%, 100%]
    source: &other {act: r2026_269, at: Art. 178(8a), confirmed: text}

rules:
  market.spread.securitisation_slope:
    branches:
      senior:
        title: Any other rated senior position
        before: other
        if: asset_kind in ['securitisation_senior', 'securitisation_type1']
        then: table.securitisation_senior
        source: *senior
      other: {source: *other}
    source: {act: r2026_269, at: Art. 178(7) to (8a), confirmed: text}
    examples:
      - given: {}
        expect: {securitisation_senior: {0: 0.027}, securitisation: {0: 0.074}}
        working: Read from the tables
