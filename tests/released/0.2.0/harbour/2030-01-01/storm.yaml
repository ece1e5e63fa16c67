format: 1
axes:
  hull: {title: Hull, labels: {wood: Wood, steel: Steel, raft: Raft}}
  age_band: {title: Age band, bands: {young: "[0, 10]", old: "(10, inf)"}}
  owners: {title: Owner, group: ships.owner}
tables:
  ships:
    title: Ships
    key: [id]
    columns:
      id: {title: Name, type: text}
      owner: {title: Owner, type: text}
      hull: {title: Hull, type: hull}
      value: {title: Value, symbol: V, unit: money, min: 0}
      age: {title: Age, symbol: a, unit: years, min: 0}
parameters:
  storm.factor:
    title: Share lost in a storm
    symbol: f
    unit: rate
    over: [hull, age_band]
    file: data/factors.yaml
    source: {act: code, at: Art. 3(1), confirmed: text}
  storm.limit:
    title: Most that counts for one owner
    symbol: L
    value: 40
    unit: money
    source: {act: code, at: Art. 3(2), confirmed: text}
rules:
  storm.loss:
    title: Loss of each ship
    symbol: \ell
    formula: ships.value if ships.hull == 'raft' else ships.value * storm.factor[ships.hull, band(ships.age, age_band)]
    source: {act: code, at: Art. 3(1), confirmed: text}
    examples:
      - given: {ships: [{id: A, hull: wood, value: 100, age: 10}, {id: B, hull: raft, value: 7}]}
        expect: [20, 7]
        working: 20% of 100, and the whole raft
  storm:
    title: Storm risk
    symbol: K_{storm}
    charge: true
    formula: sum(min(sum(storm.loss, by=owners), storm.limit))
    source: {act: code, at: Art. 3(2), confirmed: text}
    examples:
      - given: {ships: [{id: A, owner: X, hull: raft, value: 30}, {id: B, owner: X, hull: raft, value: 30}]}
        expect: 40
        working: 60, held to the limit
