format: 1
axes:
  hull: {title: Hull, labels: [wood, steel, raft]}
tables:
  ships:
    title: Ships
    key: [id]
    columns:
      id: {title: Name, type: text}
      hull: {title: Hull, type: hull}
      value: {title: Value, symbol: V, unit: money, min: 0}
      age: {title: Age, unit: years, min: 0}
      royal: {title: Whether the Crown owns it, type: flag, default: false}
parameters:
  dues.base_rate: {title: Base rate, value: 10%, unit: rate, source: {act: code, at: Art. 2(1), confirmed: text}}
  dues.old_age: {title: Age from which a ship is old, value: 20, unit: years, source: {act: code, at: Art. 3(3), confirmed: text}}
contexts:
  net: {title: Net of salvage, set: {}}
rules:
  dues.rate:
    title: Rate for each hull
    unit: rate
    over: hull
    branches:
      rafts: {if: hull == 'raft', then: 50%, source: {act: code, at: Art. 2(2), confirmed: text}}
      others: {then: dues.base_rate, source: {act: code, at: Art. 2(1), confirmed: text}}
    examples:
      - {given: {}, expect: [0.1, 0.1, 0.5], working: Read from Article 2}
  dues.ship:
    title: Dues of each ship
    symbol: D
    unit: money
    let:
      s: ships
      plain: s.value * dues.rate[s.hull]
    source: {act: code, at: Art. 3, confirmed: text}
    branches:
      crown:
        title: Ships of the Crown
        if: s.royal
        then: 0
        source: {act: code, at: Art. 3(2), confirmed: text}
        examples:
          - {given: {ships: [{id: A, royal: true}]}, expect: [0], working: Exempt}
      old:
        if: s.age > dues.old_age
        then: plain * s.age / dues.old_age
        source: {act: code, at: Art. 3(3), confirmed: recalled}
        note: Age counts from the launch.
      ordinary: {then: plain, source: {act: code, at: Art. 3(1), confirmed: text}}
    examples:
      - {given: {ships: [{id: A, hull: wood, value: 100, age: 30}]}, expect: [15], working: 10 x 30 / 20}
  dues:
    title: Dues
    formula: sum(dues.ship)
    allocate_to: [ships.value]
    source: {act: code, at: Art. 1, confirmed: text}
    examples:
      - {given: {ships: [{id: A, hull: raft, value: 8, age: 1}]}, expect: 4, working: Half of 8}
  total:
    title: Total
    let: {perils: fog + ice}
    formula: dues + perils
    parts: [dues, fog, ice]
    allocate_to: [ships.value]
    source: {act: code, at: Art. 1, confirmed: text}
    examples:
      - {given: {dues: 1, fog: 2, ice: 3}, expect: 6, working: 1 + 2 + 3}
  total.net:
    title: Total, net of salvage
    formula: evaluate(total, net)
    source: {act: code, at: Art. 9, confirmed: text}
    examples:
      - {given: {dues: 1, fog: 2, ice: 3, ice.net: 1}, expect: 4, working: 1 + 2 + 1}
