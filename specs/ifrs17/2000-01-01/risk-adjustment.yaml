format: 1
tables:
  capital_plan:
    title: Capital held for non-financial risk in each future year
    key: [year]
    optional: true
    source: &capital {act: lipovsek, at: "Section 4.2, (29)", confirmed: text}
    columns:
      year: {title: "Year, from 1 for the coming one", unit: years, whole: true, min: 1, max: 200}
      amount: {title: Capital held through that year, unit: money, min: 0}

inputs:
  confidence:
    title: Confidence level
    symbol: \alpha
    unit: rate
    min: 50%
    max: 99.999%
    source: &quantile {act: lipovsek, at: "Section 4.1.1, (23) and (25)", confirmed: text}
  risk_aversion:
    title: Index of the proportional hazards transform
    symbol: p
    description: 1 gives the mean, and a higher index more weight to bad outcomes.
    unit: factor
    min: 1
    source: &hazards {act: lipovsek, at: "Section 4.1.3, (28)", confirmed: text}
  capital.rate:
    title: Yearly cost of capital
    symbol: r
    unit: rate
    min: 0
    max: 100%
    source: *capital
  capital.initial:
    title: Capital held today for non-financial risk
    symbol: C_1
    unit: money
    min: 0
    hint: Or give the capital of each year in capital_plan.
    source: *capital

rules:
  risk_adjustment:
    title: Risk adjustment for non-financial risk
    symbol: RA
    unit: money
    min: 0
    description: The standard prescribes no method. Each simulated one is a risk measure less the mean.
    checks:
      - require: risk_adjustment >= 0
        message: >
          The risk adjustment is negative: the outcomes are so skewed that the quantile lies below their mean.
          Raise the confidence, or use another method.
        level: warn
    parts: [value_at_risk, tail_value_at_risk, proportional_hazards, cost_of_capital]
    remainder: none
    source: {act: ifrs17, at: Para. 37, confirmed: secondary, via: Lipovšek (2023)}
    methods:
      groups:
        title: Diversified over groups
        when: given(groups)
        formula: diversified
        source: Variance-covariance aggregation
        examples:
          - given: {diversified: 50}
            expect: 50
            working: The diversified total
      value_at_risk:
        title: Value at risk
        formula: value_at_risk
        source: *quantile
        examples:
          - given: &four {confidence: 60%, simulations: &rows [{outflow: 10}, {outflow: 20}, {outflow: 40},
              {outflow: 50}]}
            expect: 10
            working: 40 - 30
      tail_value_at_risk:
        title: Tail value at risk
        formula: tail_value_at_risk
        source: &tail {act: lipovsek, at: "Section 4.1.2, (26)", confirmed: text}
        examples:
          - given: *four
            expect: 16.25
            working: (0.15 x 40 + 0.25 x 50) / 0.4 - 30
      proportional_hazards:
        title: Proportional hazards
        formula: proportional_hazards
        source: *hazards
        examples:
          - given: &averse {risk_aversion: 2, simulations: *rows}
            expect: 7.80238966158
            working: 10 + 10 x sqrt(0.75) + 20 x sqrt(0.5) + 10 x sqrt(0.25) - 30
      cost_of_capital:
        title: Cost of capital
        formula: cost_of_capital
        source: *capital
        examples:
          - given: &plan {capital.rate: 6%, curve: [{maturity: 2, rate: 5%}], capital_plan: [{year: 1, amount: 100},
              {year: 2, amount: 40}]}
            expect: 7.89115646259
            working: 0.06 x (100 / 1.05 + 40 / 1.05^2)

  value_at_risk:
    title: Risk adjustment by value at risk
    symbol: RA_{VaR}
    unit: money
    formula: outcome.deviation[ceil(confidence * outcome.count)]
    checks:
      - require: outcome.count * (1 - confidence) >= 1
        message: No outcome lies beyond this confidence level. Raise the number of runs.
        level: stop
      - require: value_at_risk.error <= error_limit * abs(value_at_risk)
        message: The value at risk has a standard error of {value_at_risk.error}. Raise the number of runs.
        level: warn
    parts: [value_at_risk.error, outcome.count, seed]
    remainder: none
    source: *quantile
    examples:
      - given: *four
        expect: 10
        working: 60% of 4 outcomes is 2.4, so the third. 40 - 30

  outcome.excess:
    title: Outcome beyond the quantile
    unit: money
    over: rank
    formula: max(outcome.deviation - value_at_risk, 0)
    source: *tail
    examples:
      - given: *four
        expect: [0, 0, 0, 10]
        working: "[0, 0, 0, 50 - 40]"

  tail_value_at_risk:
    title: Risk adjustment by tail value at risk
    symbol: RA_{TVaR}
    unit: money
    description: The mean of the worst outcomes. The one at the quantile counts in part.
    note: The thesis prints the integral in (26) from 0. It runs from the confidence level.
    formula: >
      value_at_risk + sum(outcome.excess, over=rank) / (outcome.count * (1 - confidence))
    checks:
      - require: tail_value_at_risk.error <= error_limit * tail_value_at_risk
        message: The tail value at risk has a standard error of {tail_value_at_risk.error}. Raise the number of runs.
        level: warn
    parts: [tail_value_at_risk.error, outcome.count, seed]
    remainder: none
    source: *tail
    examples:
      - given: *four
        expect: 16.25
        working: (0.15 x 40 + 0.25 x 50) / 0.4 - 30

  proportional_hazards:
    title: Risk adjustment by proportional hazards
    symbol: RA_{PH}
    unit: money
    description: The mean once the chance of exceeding each amount is raised to the power of one over the index.
    formula: >
      sum(outcome.deviation * (((outcome.count - rank + 1) / outcome.count) ** (1 / risk_aversion)
                               - ((outcome.count - rank) / outcome.count) ** (1 / risk_aversion)), over=rank)
    checks:
      - require: risk_aversion == 1 or proportional_hazards.error <= error_limit * abs(proportional_hazards)
        message: Proportional hazards has a standard error of {proportional_hazards.error}. Raise the number of runs.
        level: warn
      - require: risk_aversion <= 2
        message: >
          With an index above 2, the worst few runs decide the result. It tends to be too low, and so does its
          standard error.
        level: warn
    parts: [proportional_hazards.error, outcome.count, seed]
    remainder: none
    source: *hazards
    examples:
      - given: *averse
        expect: 7.80238966158
        working: 10 + 10 x sqrt(0.75) + 20 x sqrt(0.5) + 10 x sqrt(0.25) - 30

  capital.run_off:
    title: Capital held through each future period
    symbol: C_t
    unit: money
    over: period
    description: Today's capital, run off in line with the undiscounted reserve.
    formula: capital.initial * running_sum(cash_flow, over=period, reverse=true) / sum(cash_flow, over=period)
    checks:
      - require: capital.run_off >= 0
        message: The reserve changes sign as it runs off, so it cannot drive the capital. Give capital_plan.
        level: stop
    source: *capital
    examples:
      - given: {last_age: 3, cash_flow: [60, 30, 10], capital.initial: 50}
        expect: [50, 20, 5]
        working: "[50, 50 x 40 / 100, 50 x 10 / 100]"

  cost_of_capital:
    title: Risk adjustment by cost of capital
    symbol: RA_{CoC}
    unit: money
    description: The cost of each period falls at its end.
    source: *capital
    methods:
      plan:
        title: From a capital plan
        when: given(capital_plan)
        formula: >
          capital.rate * sum(
            capital_plan.amount / (1 + interpolate(curve.rate, capital_plan.year, outside='flat')) ** capital_plan.year,
            over=capital_plan)
        checks:
          - require: count(over=capital_plan) == max(capital_plan.year, over=capital_plan)
            message: The capital plan skips a year. Give a row for each year from 1.
            level: stop
          - require: max(capital_plan.year, over=capital_plan) <= max(curve.maturity, over=curve)
            message: Capital is held after the curve ends. Its last rate is used for those years.
            level: warn
        source: *capital
        examples:
          - given: *plan
            expect: 7.89115646259
            working: 0.06 x (100 / 1.05 + 40 / 1.05^2)
      run_off:
        title: In line with the reserve
        formula: >
          capital.rate * sum(
            capital.run_off * period_length
            / (1 + interpolate(curve.rate, period * period_length, outside='flat')) ** (period * period_length),
            over=period)
        checks:
          - require: given(period_length) or development_step == 1 or development_step == 12
            message: The development periods do not look like years. Give period_length, such as 0.25 for quarters.
            level: stop
          - require: >
              all(capital.run_off == 0 or period * period_length <= max(curve.maturity, over=curve), over=period)
            message: Capital is held after the curve ends. Its last rate is used for those years.
            level: warn
        source: *capital
        examples:
          - given: {last_age: 2, development_step: 1, capital.run_off: [100, 40], capital.rate: 6%,
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}]}
            expect: 8.1445831231
            working: 0.06 x (100 / 1.02 + 40 / 1.03^2)

  outcome.covered:
    title: Share of the outcomes within their mean plus the risk adjustment
    unit: rate
    formula: count(over=rank, where=outcome.deviation <= risk_adjustment) / outcome.count
    source: {act: lipovsek, at: "Section 3.2.1, (22)", confirmed: text}
    examples:
      - given: {simulations: *rows, risk_adjustment: 5}
        expect: 0.5
        working: Two outcomes are within 30 + 5. 2 / 4

  implied_confidence:
    title: Confidence level that the risk adjustment implies
    unit: rate
    description: The chance that the outflows stay within their mean plus the risk adjustment.
    parts: [implied_confidence.error, outcome.count, seed]
    remainder: none
    source: &implied {act: lipovsek, at: "Section 3.2.1, (22)", confirmed: text}
    methods:
      simulated:
        title: From the outcomes
        formula: outcome.covered
        checks:
          - require: implied_confidence.error > 0
            message: The risk adjustment lies beyond every outcome, so its confidence level is only a bound.
            level: warn
        source: *implied
        examples:
          - given: {simulations: *rows, risk_adjustment: 15}
            expect: 0.75
            working: Three outcomes are within 30 + 15. 3 / 4
      normal:
        title: From a normal distribution
        description: A case may give the standard deviation instead of outcomes.
        formula: normal_cdf(risk_adjustment / outcome.standard_deviation)
        source: *implied
        examples:
          - given: {risk_adjustment: 15, outcome.standard_deviation: 20}
            expect: 0.773372647623
            working: N(15 / 20)
      lognormal:
        title: From a lognormal distribution
        description: A case may give the mean and the standard deviation instead of outcomes.
        formula: >
          normal_cdf(
            (log(1 + risk_adjustment / outcome.mean) + log(1 + (outcome.standard_deviation / outcome.mean) ** 2) / 2)
            / sqrt(log(1 + (outcome.standard_deviation / outcome.mean) ** 2)))
        checks:
          - {require: outcome.mean > 0, message: A lognormal distribution needs a positive mean., level: stop}
        source: *implied
        examples:
          - given: {risk_adjustment: 15, outcome.standard_deviation: 20, outcome.mean: 100}
            expect: 0.789514869688
            working: N((ln(115) - ln(100 / sqrt(1.04))) / sqrt(ln(1.04)))
