format: 1
name: pots
title: Invented savings pots, to try every shape of recurrence
acts: {code: {title: An invented code}}
headline: [closing, provision, pooled, mix, runs, cohorts, stressed]
axes:
  year: {title: Year, range: [0, horizon]}
  age: {title: Age, range: [0, 3]}
  state: {title: State, labels: [well, ill]}
inputs:
  horizon: {title: Last year, unit: count, whole: true}
  opening: {title: Opening funds, unit: money}
  rate: {title: Interest rate, unit: rate}
  flow: {title: Yearly flow, unit: money}
tables:
  pots:
    title: Pots
    key: [id]
    columns:
      id: {title: Identifier, type: text}
      amount: {title: Yearly benefit, unit: money}
      term: {title: Last year of benefits, unit: count}
      lapse: {title: Lapse rate, unit: rate}
parameters:
  move: {title: Chance to fall ill or recover, over: state, values: {well: 10%, ill: 40%}, source: Code 1}
  across: {title: The other state, type: state, over: state, values: {well: ill, ill: well}, source: Code 1}
contexts:
  lower: {title: Half the rate, set: {rate: rate / 2}}
rules:
  interest: {title: Interest, formula: "0 if year == 0 else max(funds[year - 1], 0) * rate", source: Code 2}
  funds:
    title: Funds
    unit: money
    over: year
    formula: opening if year == 0 else funds[year - 1] + interest + flow
    source: Code 2
  closing: {title: Closing funds, formula: "funds[horizon]", source: Code 2}
  stressed: {title: Closing funds at half the rate, formula: "evaluate(closing, lower)", source: Code 2}
  kept:
    title: Share in force
    over: [pots, year]
    formula: 1 if year == 0 else kept[pots, year - 1] * (1 - pots.lapse)
    source: Code 3
  reserve:
    title: Reserve
    unit: money
    over: [pots, year]
    formula: 0 if year >= min(pots.term, horizon) else (kept * pots.amount + reserve[pots, year + 1]) / (1 + rate)
    source: Code 3
  provision: {title: Provision, formula: "sum(reserve[pots, 0])", source: Code 3}
  by_year: {title: Reserves by year, formula: "sum(reserve, over=pots)", source: Code 3}
  share:
    title: Pot that shares in the root of the pool
    over: [pots, year]
    formula: pots.lapse if year == 0 else share[pots, year - 1] + rate * sqrt(sum(share[pots, year - 1], over=pots))
    source: Code 4
  pooled: {title: Pool, formula: "sum(share[pots, horizon])", source: Code 4}
  chance:
    title: Chance of each state
    over: [state, year]
    formula: >
      (1 if state == 'well' else 0) if year == 0
      else chance[state, year - 1] * (1 - move) + chance[across, year - 1] * move[across]
    source: Code 5
  mix: {title: Years of illness, formula: "sum(chance['ill', year]) * rate", source: Code 5}
  lasted: {title: Funds have never been low, type: flag, over: year, formula: "funds > flow and (year == 0 or lasted[year - 1])", source: Code 6}
  pair: {title: Sum of the two before, over: year, formula: "rate if year < 2 else pair[year - 1] + pair[year - 2]", source: Code 6}
  runs: {title: Total while funds last, formula: "sum(pair, where=lasted)", source: Code 6}
  alive:
    title: Lives by age
    over: [age, year]
    formula: 1 + age if year == 0 or age == 0 else alive[age - 1, year - 1] * (1 - rate)
    source: Code 7
  cohorts: {title: Years lived, formula: sum(alive), source: Code 7}
