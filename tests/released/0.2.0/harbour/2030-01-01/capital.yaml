format: 1
inputs:
  funds: {title: Funds held, symbol: F, unit: money}
  surcharge: {title: Surcharge, symbol: S, unit: money, min: 0, default: 0}
  crew: {title: Crew on the payroll, symbol: n, unit: count, min: 0, whole: true}
parameters:
  correlation:
    title: Correlation of the risks
    symbol: \rho
    matrix:
      storm: [1]
      piracy: [0.25, 1]
      mutiny: [0, 0.5, 1]
    source: {act: code, at: Art. 2, confirmed: text}
  mutiny.per_head:
    title: Charge for each of the crew
    symbol: m
    value: 2
    unit: money
    currency: EUR
    source: {act: code, at: Art. 5, confirmed: text}
  piracy.ransom:
    title: Share of the fleet held to ransom
    value: 10%
    unit: rate
    source: {act: code, at: Art. 4, confirmed: text}
rules:
  capital:
    title: Required capital
    symbol: K
    formula: basic + surcharge
    parts: [basic, surcharge]
    allocate_to: [ships.value]
    source: {act: code, at: Art. 1, confirmed: text}
    examples:
      - {given: {basic: 10, surcharge: 2}, expect: 12, working: 10 + 2}
  basic:
    title: Basic capital
    symbol: K_{basic}
    formula: aggregate(correlation)
    source: {act: code, at: Art. 2, confirmed: text}
    examples:
      - {given: {storm: 3, piracy: 0, mutiny: 4}, expect: 5, working: The root of 9 + 16}
  piracy:
    title: Piracy risk
    symbol: K_{piracy}
    charge: true
    description: The loss if {piracy.ransom} of the fleet is held to ransom.
    depends_on: [piracy.ransom]
    source: {act: code, at: Art. 4, confirmed: text}
    methods:
      supplied: {}
      simplified:
        title: Share of the fleet's value
        formula: piracy.ransom * sum(ships.value)
        examples:
          - {given: {ships: [{id: A, value: 50}]}, expect: 5, working: 10% of 50}
  mutiny:
    title: Mutiny risk
    symbol: K_{mutiny}
    charge: true
    formula: mutiny.per_head * crew
    source: {act: code, at: Art. 5, confirmed: text}
    examples:
      - {given: {crew: 7}, expect: 14, working: 2 x 7}
  cover:
    title: Cover ratio
    symbol: C
    unit: rate
    formula: (funds - margin) / capital
    source: {act: code, at: Art. 8, confirmed: text}
    examples:
      - {given: {funds: 35, margin: 5, capital: 20}, expect: 150%, working: 30 / 20}
