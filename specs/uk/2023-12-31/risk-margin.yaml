format: 1
title: The UK's risk margin
remove: [risk_margin.business]
inputs:
  risk_margin.business:
    title: Kind of obligations, where no column states it
    type: business
    hint: Only life business tapers. Give `life` or `non_life`, here or in the projection's column business.
    source: &regulation {act: si_2023_1346, at: Regulation 2, confirmed: text}
parameters:
  risk_margin.cost_of_capital: {value: 4%, source: *regulation}
  risk_margin.taper:
    title: Yearly factor on future capital
    symbol: \lambda
    unit: factor
    over: business
    values: {life: 0.9, non_life: 1}
    hint: Only life business tapers. State the business as `life` or `non_life`.
    source: *regulation
  risk_margin.taper_floor:
    title: Least weight of a future year
    value: 0.25
    unit: factor
    source: &formula
      act: si_2023_1346
      at: Regulation 2
      confirmed: secondary
      via: a public summary of the PRA Rulebook, Technical Provisions 4A.1
      unread: The formula is a picture in the statute.
templates:
  run_off_by_year:
    rules:
      $name.cost:
        formula: >
          risk_margin.cost_of_capital * $name.future_scr
          * max(risk_margin.taper[$table.business] ** $table.year, risk_margin.taper_floor)
        source: *formula
        examples:
          - given:
              risk_margin.business: life
              $table: [{year: 0, scr: 100}, {year: 2, scr: 100}, {year: 30, scr: 100}]
            expect: [4, 3.24, 1]
            working: 0.04 x 100 x 1, 0.9^2 and the floor of 0.25
rules:
  risk_margin.proportional.cost:
    formula: >
      risk_margin.cost_of_capital * risk_margin.proportional.future_scr
      * max(risk_margin.taper[risk_margin.business] ** run_off.year, risk_margin.taper_floor)
    source: *formula
    examples:
      - given:
          risk_margin.business: life
          risk_margin.opening_scr: 100
          run_off: [{year: 0, best_estimate: 7}, {year: 2, best_estimate: 7}, {year: 30, best_estimate: 7}]
        expect: [4, 3.24, 1]
        working: 0.04 x 100 x 1, 0.9^2 and the floor of 0.25
  risk_margin:
    depends_on: &rests_on [risk_margin.cost_of_capital, risk_margin.taper, risk_margin.taper_floor]
    methods:
      duration:
        checks:
          - require: risk_margin.taper[risk_margin.business] == 1
            message: The duration method cannot carry the taper on life business. Pick another method.
            level: stop
  risk_margin.percentage: {depends_on: *rests_on}
  risk_margin.earlier: {depends_on: *rests_on}
