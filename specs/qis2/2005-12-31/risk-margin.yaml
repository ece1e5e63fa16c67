# The risk margin, by the 75th percentile (the standard approach) or by the cost of capital.
format: 1

axes:
  business: {title: Business, labels: [life, non_life, whole]}

tables:
  risk_margin.projection:
    title: Projected charges
    key: [business, year]
    changes: true
    description: >-
      One row for each year, from 0. Each further column is named after a charge or an input, or is a run-off driver
      written driver.<name>.
    source: {act: qis2, at: Para. 3.4, confirmed: text}
    columns:
      business:
        title: Business, where its parts are projected apart
        type: business
        default: risk_margin.business
      year: {title: Years from the valuation date, unit: years, min: 0, max: 150, whole: true}
  run_off:
    title: Run-off of the best estimate
    key: [year]
    source: {act: qis2, at: Para. 3.4, confirmed: text}
    columns:
      year: {title: Years from the valuation date, unit: years, min: 0, max: 150, whole: true}
      best_estimate: {title: "Best estimate, net of reinsurance", unit: money}
  risk_margin.outcomes:
    title: Simulated present values of the liabilities
    source: {act: qis2, at: Para. 2.39, confirmed: text}
    columns:
      value: {title: Present value in one equally likely simulation, unit: money}

inputs:
  risk_margin.business:
    title: Business of a projected row that names none
    type: business
    default: "'whole'"
    source: {act: qis2, at: Para. 3.4, confirmed: text}
  risk_margin.best_estimate:
    title: Best estimate
    symbol: BE
    unit: money
    source: {act: qis2, at: Para. 2.13, confirmed: text}
  risk_margin.deviation:
    title: Standard deviation of the discounted liabilities
    symbol: \sigma
    unit: money
    min: 0
    source: {act: qis2, at: Para. 2.40, confirmed: text}

parameters:
  risk_margin.confidence:
    title: Percentile of the standard approach
    symbol: p
    value: 75%
    unit: rate
    source: {act: qis2, at: "Para. 2.5, Para. 2.38", confirmed: text}
  risk_margin.cost_of_capital:
    title: Cost-of-capital rate
    symbol: CoC
    value: 6%
    unit: rate
    source: {act: qis2, at: Para. 3.3, confirmed: text}
  risk_margin.deviation_share:
    title: Share of the standard deviation that is reported
    symbol: d
    value: 50%
    unit: rate
    source: {act: qis2, at: Para. 2.40, confirmed: text}
  risk_margin.first_year:
    title: First year whose capital is charged
    symbol: t_{1}
    value: 0
    unit: years
    note: >-
      The text gives no formula, and points to workbooks that are not held. Year t is charged at its end, from year 0,
      as in later regimes. Set this to 1 to leave out the first year, as the Swiss Solvency Test is recalled to do.
    source: {act: qis2, at: Para. 3.5, confirmed: recalled}

contexts:
  future:
    title: Each future year
    rows: risk_margin.projection
    start: risk_margin.projection.year == 0
    source: {act: qis2, at: Para. 3.4, confirmed: text}
  closed:
    title: No further business is written
    set: {non_life.expected_result: 0}
    note: Only the expected result is removed. Unlike later regimes, QIS2 keeps market and credit risk.
    source: {act: qis2, at: Para. 3.1, confirmed: text}

rules:
  risk_margin.proportional_scr:
    title: SCR of each year, in proportion to the best estimate
    symbol: SCR(t)
    unit: money
    over: run_off
    checks:
      - {require: "any(run_off.year == 0, over=run_off)", message: run_off needs a row for year 0., level: stop}
      - require: run_off.year == 0 or has_row(run_off, run_off.year - 1)
        message: run_off needs a row for each year from 0 to its last.
        level: stop
      - require: run_off.year != 0 or run_off.best_estimate > 0
        message: The proportional method needs a positive best_estimate in year 0 of run_off.
        level: stop
      - require: run_off.best_estimate >= 0
        message: >-
          The proportional method does not suit a negative best_estimate. The SCR of those years is taken as zero.
        level: warn
    formula: risk_margin.opening_scr * max(run_off.best_estimate, 0) / run_off.best_estimate[0]
    source: {act: qis2, at: Para. 3.4, confirmed: text}
    examples:
      - given:
          risk_margin.opening_scr: 100
          run_off: [{year: 0, best_estimate: 1000}, {year: 1, best_estimate: 600}, {year: 2, best_estimate: -50}]
        expect: [100, 60, 0]
        working: 100; 100 x 600 / 1000; 0

  risk_margin:
    title: Risk margin
    symbol: RM
    unit: money
    charge: true
    description: >-
      For risks that cannot be hedged. The percentile is the standard approach, and the cost of capital a supplement.
    depends_on: [risk_margin.confidence, risk_margin.cost_of_capital]
    source: {act: qis2, at: "Para. 2.38, Para. 3.4", confirmed: text}
    methods:
      percentile:
        title: The percentile less the best estimate
        when: >-
          given(risk_margin.quantile) or given(risk_margin.outcomes) or given(risk_margin.deviation)
          or not (given(risk_margin.projection) or given(run_off) or obligations.are_given and not given(policies))
        checks:
          - require: risk_margin.quantile >= risk_margin.best_estimate
            message: >-
              The percentile lies below the best estimate, as it can for a skewed distribution. The risk margin is
              taken as zero.
            level: warn
        formula: max(risk_margin.quantile - risk_margin.best_estimate, 0)
        source: {act: qis2, at: "Para. 2.5, Para. 2.38", confirmed: text}
        examples:
          - given: {risk_margin.quantile: 1070, risk_margin.best_estimate: 1000}
            expect: 70
            working: 1070 - 1000 = 70
      projection:
        title: Cost of capital, with each year's SCR projected
        when: given(risk_margin.projection)
        formula: >-
          risk_margin.cost_of_capital
          * sum(risk_margin.future_scr
          / (1 + curve.basic_rate[case.currency, risk_margin.projection.year + 1])**(risk_margin.projection.year + 1),
          over=risk_margin.projection, where=risk_margin.projection.year >= risk_margin.first_year)
        source: {act: qis2, at: Para. 3.4, confirmed: text}
        examples:
          - given:
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}, {maturity: 3, rate: 4%}]
              market: 0
              credit: 0
              health: 0
              non_life: 0
              operational: 0
              profit_sharing: 0
              life: 100
              risk_margin.projection: [{year: 0, life: 100}, {year: 1, life: 60}]
            expect: 9.27569821406
            working: 0.06 x (100 / 1.02 + 60 / 1.03^2) = 9.27569821406
      proportional:
        title: Cost of capital, with the SCR in proportion to the provisions
        formula: >-
          risk_margin.cost_of_capital
          * sum(risk_margin.proportional_scr / (1 + curve.basic_rate[case.currency, run_off.year + 1])**(run_off.year + 1),
          over=run_off, where=run_off.year >= risk_margin.first_year)
        source: {act: qis2, at: Para. 3.4, confirmed: text}
        examples:
          - given:
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}, {maturity: 3, rate: 4%}]
              risk_margin.opening_scr: 100
              run_off: [{year: 0, best_estimate: 1000}, {year: 1, best_estimate: 600}]
            expect: 9.27569821406
            working: 0.06 x (100 / 1.02 + 60 / 1.03^2) = 9.27569821406

  risk_margin.quantile:
    title: Percentile of the liabilities
    symbol: Q
    unit: money
    hint: >-
      Or give risk_margin.outcomes or risk_margin.deviation. For the cost of capital, give risk_margin.projection or
      run_off.
    source: {act: qis2, at: "Para. 2.38, Para. 2.39", confirmed: text}
    methods:
      simulated:
        title: From simulations
        when: given(risk_margin.outcomes)
        formula: sample_quantile(risk_margin.outcomes.value, risk_margin.confidence, over=risk_margin.outcomes)
        source: {act: qis2, at: Para. 2.39, confirmed: text}
        examples:
          - given: {risk_margin.outcomes: [{value: 90}, {value: 130}, {value: 100}, {value: 80}]}
            expect: 100
            working: Three of the four outcomes are at most 100
      lognormal:
        title: From a lognormal distribution
        when: given(risk_margin.deviation)
        warn: The percentile assumes lognormal liabilities. QIS2 leaves the distribution to the insurer.
        checks:
          - require: risk_margin.best_estimate > 0
            message: A lognormal distribution needs a positive risk_margin.best_estimate.
            level: stop
        formula: >-
          risk_margin.best_estimate * exp(normal_quantile(risk_margin.confidence)
          * sqrt(log(1 + (risk_margin.deviation / risk_margin.best_estimate)**2)))
          / sqrt(1 + (risk_margin.deviation / risk_margin.best_estimate)**2)
        source: {act: qis2, at: Para. 2.39, confirmed: text}
        examples:
          - given: {risk_margin.best_estimate: 1000, risk_margin.deviation: 100}
            expect: 1064.28806752
            working: 1000 x exp(N(0.75) x sqrt(ln(1.01))) / sqrt(1.01) = 1064.28806752
      supplied: {}

  risk_margin.half_deviation:
    title: Half the standard deviation
    symbol: RM_{\sigma}
    unit: money
    formula: risk_margin.deviation_share * risk_margin.deviation
    source: {act: qis2, at: Para. 2.40, confirmed: text}
    examples:
      - {given: {risk_margin.deviation: 90}, expect: 45, working: 0.5 x 90 = 45}

  risk_margin.future_scr:
    title: SCR of each future year
    symbol: SCR(t)
    unit: money
    over: risk_margin.projection
    checks:
      - require: any(risk_margin.projection.year == 0, over=risk_margin.projection)
        message: risk_margin.projection needs a row for year 0.
        level: stop
      - require: >-
          risk_margin.projection.year == 0 or has_row(risk_margin.projection, risk_margin.projection.business,
          risk_margin.projection.year - 1)
        message: risk_margin.projection needs a row for each year from 0 to its last.
        level: stop
      - require: >-
          all(risk_margin.projection.business == 'whole', over=risk_margin.projection)
          or all(risk_margin.projection.business != 'whole', over=risk_margin.projection)
        message: risk_margin.projection mixes the whole business with its parts, which would count them twice.
        level: stop
    formula: max(evaluate(scr, closed, future), 0)
    source: {act: qis2, at: "Para. 3.4, Para. 5.9", confirmed: text}
    examples:
      - given:
          market: 0
          credit: 0
          health: 0
          non_life: 0
          operational: 0
          profit_sharing: 0
          life: 100
          risk_margin.projection: [{year: 0, life: 100}, {year: 1, life: 60}]
        expect: [100, 60]
        working: Only life risk remains. 100; 60

  risk_margin.opening_scr:
    title: Today's SCR, for the cost of capital
    symbol: SCR(0)
    unit: money
    charge: true
    depends_on: [bscr.correlation]
    description: Paragraph 5.9 asks for it on best estimates. Supply it where the case's provisions include a margin.
    formula: max(evaluate(scr, closed), 0)
    source: {act: qis2, at: "Para. 3.4, Para. 5.9", confirmed: text}
    examples:
      - {given: {bscr: 500, profit_sharing: 40, non_life.expected_result: 15}, expect: 460, working: 500 - 40 = 460}

charts:
  run_off:
    title: Run-off of the SCR
    kind: bars
    x: risk_margin.projection.year
    y: [risk_margin.future_scr]
    series: risk_margin.projection.business
  proportional_run_off:
    title: Run-off of the SCR, in proportion to the best estimate
    kind: bars
    x: run_off.year
    y: [risk_margin.proportional_scr]
