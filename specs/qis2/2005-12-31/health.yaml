# Health insurance that is run like life insurance. Other accident and health business is a non-life line.
format: 1

inputs:
  health.premium:
    title: Gross written health premiums of the year
    symbol: gp_{ay}
    unit: money
    min: 0
    source: {act: qis2, at: "Para. 5.138, Para. 5.142, Para. 5.145", confirmed: text}
  health.market_premium:
    title: Gross written health premiums of the whole market
    symbol: mgp_{ay}
    unit: money
    min: 0
    note: The translation omits that these are the market's premiums. Otherwise the ratio in 5.146 would always be 1.
    source: {act: qis2, at: Para. 5.145, confirmed: text}
  health.claims:
    title: Health claims of the year
    symbol: claims_{ay}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.145, confirmed: text}
  health.expense.deviation:
    title: Standard deviation of the expense result over ten years
    symbol: \sigma_{hexp}
    unit: rate
    min: 0
    max: 1
    description: As a share of gross premiums.
    source: {act: qis2, at: Para. 5.138, confirmed: text}
  health.expense.mean:
    title: Mean expense result over three years
    symbol: \mu_{hexp}
    unit: rate
    min: -1
    max: 1
    description: As a share of gross premiums. A profit is positive.
    source: {act: qis2, at: Para. 5.138, confirmed: text}
  health.excess_loss.deviation:
    title: Standard deviation of the excess loss, mortality and cancellation result over ten years
    symbol: \sigma_{hxs}
    unit: rate
    min: 0
    max: 1
    description: As a share of gross premiums.
    source: {act: qis2, at: Para. 5.142, confirmed: text}
  health.excess_loss.mean:
    title: Mean excess loss, mortality and cancellation result over three years
    symbol: \mu_{hxs}
    unit: rate
    min: -1
    max: 1
    description: As a share of gross premiums. A profit is positive.
    source: {act: qis2, at: Para. 5.142, confirmed: text}

parameters:
  health.volatility_multiple:
    title: Standard deviations charged for health risks
    symbol: z_{h}
    value: 2.58
    unit: factor
    source: {act: qis2, at: "Para. 5.139, Para. 5.143", confirmed: text}
  health.correlation:
    title: Correlation of expense risk and excess loss risk
    symbol: \rho_{h}
    value: 0.5
    unit: factor
    source: {act: qis2, at: Para. 5.135, confirmed: text}
  health.epidemic.factor:
    title: Epidemic factor
    symbol: c_{ac}
    value: 1%
    unit: rate
    source: {act: qis2, at: Para. 5.146, confirmed: text}

rules:
  health:
    title: Health underwriting risk
    symbol: SCR_{health}
    unit: money
    charge: true
    description: >-
      Covers only health insurance that is run like life insurance. Each risk is charged at
      {health.volatility_multiple} standard deviations, less its expected result.
    depends_on: [health.volatility_multiple, health.correlation, health.epidemic.factor]
    parts: [health.expense, health.excess_loss, health.epidemic]
    note: Paragraph 5.135 is printed as a fraction under the root. It is one sum, broken over two lines.
    formula: >-
      max(0, sqrt((health.expense + health.expense.expected)**2
      + (health.excess_loss + health.excess_loss.expected)**2 + 2 * health.correlation
      * (health.expense + health.expense.expected) * (health.excess_loss + health.excess_loss.expected))
      + health.epidemic - (health.expense.expected + health.excess_loss.expected))
    source: {act: qis2, at: "Para. 5.134, Para. 5.135, Para. 5.136", confirmed: text}
    examples:
      - given:
          health.expense: 25
          health.expense.expected: 5
          health.excess_loss: 40
          health.excess_loss.expected: 10
          health.epidemic: 4
        expect: 59
        working: sqrt(30^2 + 50^2 + 30 x 50) + 4 - 15 = 59

  health.expense.expected:
    title: Expected expense result
    symbol: e_{hexp}
    unit: money
    formula: health.expense.mean * health.premium
    source: {act: qis2, at: "Para. 5.139, Para. 5.140", confirmed: text}
    examples:
      - {given: {health.expense.mean: 1%, health.premium: 1000}, expect: 10, working: 0.01 x 1000 = 10}

  health.expense:
    title: Health expense risk
    symbol: health_{exp}
    unit: money
    description: Negative where the expected profit exceeds the risk. Only the module has a floor.
    formula: health.volatility_multiple * health.expense.deviation * health.premium - health.expense.expected
    source: {act: qis2, at: "Para. 5.139, Para. 5.140", confirmed: text}
    examples:
      - given: {health.expense.deviation: 2%, health.premium: 1000, health.expense.expected: 10}
        expect: 41.6
        working: 2.58 x 0.02 x 1000 - 10 = 41.6

  health.excess_loss.expected:
    title: Expected excess loss, mortality and cancellation result
    symbol: e_{hxs}
    unit: money
    formula: health.excess_loss.mean * health.premium
    source: {act: qis2, at: "Para. 5.143, Para. 5.144", confirmed: text}
    examples:
      - {given: {health.excess_loss.mean: 1%, health.premium: 1000}, expect: 10, working: 0.01 x 1000 = 10}

  health.excess_loss:
    title: Health excess loss, mortality and cancellation risk
    symbol: health_{xs}
    unit: money
    description: Negative where the expected profit exceeds the risk. Only the module has a floor.
    formula: health.volatility_multiple * health.excess_loss.deviation * health.premium - health.excess_loss.expected
    source: {act: qis2, at: "Para. 5.143, Para. 5.144", confirmed: text}
    examples:
      - given: {health.excess_loss.deviation: 2%, health.premium: 1000, health.excess_loss.expected: 10}
        expect: 41.6
        working: 2.58 x 0.02 x 1000 - 10 = 41.6

  health.epidemic:
    title: Epidemic and accumulation risk
    symbol: health_{ac}
    unit: money
    charge: true
    checks:
      - require: health.premium <= health.market_premium
        message: health.premium exceeds health.market_premium, of which it is a part.
        level: stop
    formula: health.claims * health.epidemic.factor * health.premium / health.market_premium
    source: {act: qis2, at: "Para. 5.146, Para. 5.147", confirmed: text}
    examples:
      - given: {health.claims: 800, health.premium: 1000, health.market_premium: 5000}
        expect: 1.6
        working: 800 x 0.01 x 1000 / 5000 = 1.6
