format: 1
title: Later years weigh less in the risk margin
axes:
  run_off_year: {title: Year of the run-off, symbol: t, range: [0, 149]}
parameters:
  risk_margin.decay:
    title: Yearly factor on future capital
    symbol: \lambda
    value: 0.96
    unit: factor
    min: 0
    max: 1
    source: &art37
      act: r2026_269
      at: Art. 37(1)
      confirmed: secondary
      via: solvency2 0.5.0
      unread: The formula is a picture in the copy that was read.
  risk_margin.decay_floor:
    title: Least weight of a future year
    value: 50%
    unit: factor
    min: 0
    max: 1
    source:
      act: r2026_269
      at: Art. 37(1)
      confirmed: secondary
      via: recital 9 of the amending act, and solvency2 0.5.0
      unread: The formula is a picture in the copy that was read.
templates:
  run_off_by_year:
    rules:
      $name.cost:
        formula: >
          risk_margin.cost_of_capital * $name.future_scr
          * max(risk_margin.decay ** $table.year, risk_margin.decay_floor)
        source: *art37
        examples:
          - given:
              $table: [{year: 0, scr: 100}, {year: 2, scr: 100}, {year: 30, scr: 100}]
            expect: [4.75, 4.3776, 2.375]
            working: 0.0475 x 100 x 1, 0.96^2 and the floor of 0.5
rules:
  risk_margin.proportional.cost:
    formula: >
      risk_margin.cost_of_capital * risk_margin.proportional.future_scr
      * max(risk_margin.decay ** run_off.year, risk_margin.decay_floor)
    source: *art37
    examples:
      - given:
          risk_margin.opening_scr: 100
          run_off: [{year: 0, best_estimate: 7}, {year: 2, best_estimate: 7}, {year: 30, best_estimate: 7}]
        expect: [4.75, 4.3776, 2.375]
        working: 0.0475 x 100 x 1, 0.96^2 and the floor of 0.5
  risk_margin.adjusted_duration:
    title: Modified duration, with each year weighted by the time factor
    symbol: Dur_{\lambda}
    unit: years
    let:
      c: risk_margin.cash_flows
      weight: max(risk_margin.decay ** run_off_year, risk_margin.decay_floor)
      weighted_years: sum(weight, over=run_off_year, where=run_off_year < c.year)
    formula: >
      sum(weighted_years * c.amount / (1 + risk_margin.internal_rate) ** (c.year + 1), over=risk_margin.cash_flows)
      / risk_margin.cash_flows_value
    hint: A duration alone cannot carry the time factor, so the duration method needs risk_margin.cash_flows.
    source: &duration
      act: eiopa_guidelines
      at: Revised guidelines, Technical Annex IV
      confirmed: secondary
      via: solvency2 0.5.0
      unread: No copy of the revised guidelines was available.
    checks:
      - require: risk_margin.adjusted_duration >= 0
        message: The duration of risk_margin.cash_flows is negative. Pick another method.
        level: stop
    examples:
      - given:
          risk_margin.cash_flows: [{year: 1, amount: 125}, {year: 2, amount: 156.25}]
          curve: [{maturity: 1, rate: 25%}, {maturity: 2, rate: 25%}]
        expect: 1.184
        working: (1 x 100 + 1.96 x 100) / 200 / 1.25
  risk_margin:
    depends_on: &rests_on [risk_margin.cost_of_capital, risk_margin.decay, risk_margin.decay_floor]
    methods:
      duration:
        title: By duration
        formula: risk_margin.cost_of_capital * risk_margin.adjusted_duration * risk_margin.opening_scr
        note: The revised guideline no longer divides by one plus a rate.
        source: *duration
        examples:
          - given: {risk_margin.cost_of_capital: 5%, risk_margin.opening_scr: 100, risk_margin.adjusted_duration: 10}
            expect: 50
            working: 0.05 x 10 x 100
  risk_margin.percentage: {depends_on: *rests_on}
  risk_margin.earlier: {depends_on: *rests_on}
