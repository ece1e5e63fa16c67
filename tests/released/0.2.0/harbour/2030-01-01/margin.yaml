format: 1
inputs:
  interest:
    title: Interest rate
    symbol: r
    unit: rate
    checks:
      - {require: interest < 1, message: "{interest} looks like a percentage. Write 3.5% or 0.035.", level: warn}
tables:
  plan:
    title: Run-off plan
    key: [year]
    changes: true
    columns:
      year: {title: Year, symbol: t, unit: count, whole: true, min: 0}
contexts:
  later: {title: Each later year, rows: plan, start: plan.year == 0, source: {act: code, at: Art. 7, confirmed: text}}
parameters:
  margin.rate:
    title: Cost of holding capital
    symbol: c
    value: 10%
    unit: rate
    source: {act: code, at: Art. 7, confirmed: text}
rules:
  future_capital:
    title: Capital in each year
    symbol: K_t
    over: plan
    formula: evaluate(basic, later)
    source: {act: code, at: Art. 7, confirmed: text}
    examples:
      - {given: {storm: 8, piracy: 0, mutiny: 0, plan: [{year: 0, driver.storm: 2}, {year: 1, driver.storm: 1}]}, expect: [8, 4], working: Half is left}
  margin:
    title: Margin
    symbol: M
    unit: money
    source: {act: code, at: Art. 7, confirmed: text}
    methods:
      projection:
        formula: margin.rate * sum(future_capital / (1 + interest) ** (plan.year + 1))
        examples:
          - {given: {interest: 25%, storm: 100, piracy: 0, mutiny: 0, plan: [{year: 0, storm: 100}]}, expect: 8, working: 10 / 1.25}
      one_year:
        formula: margin.rate * basic
        examples:
          - {given: {basic: 50}, expect: 5, working: 10% of 50}
