# Non-life underwriting risk.
format: 1

parameters:
  non_life.correlation:
    title: Correlation of non-life risks
    symbol: CorrNL
    matrix:
      non_life.reserve: [1]
      non_life.premium: [0.5, 1]
      non_life.catastrophe: [0, 0, 1]
    source: {act: qis2, at: Para. 5.151, confirmed: text}
  non_life.size.large:
    title: Gross volume from which a line has no size loading
    symbol: V_{large}
    value: 100000000
    unit: money
    currency: EUR
    source: {act: qis2, at: "Para. 5.162, Para. 5.175", confirmed: text}
  non_life.size.small:
    title: Gross volume below which the size loading stops rising
    symbol: V_{small}
    value: 20000000
    unit: money
    currency: EUR
    source: {act: qis2, at: "Para. 5.162, Para. 5.175", confirmed: text}
  non_life.premium.correlation:
    title: Correlation of lines for premium risk
    symbol: CorrLob_{prem}
    matrix:
      accident_health: [1]
      motor_liability: [0.25, 1]
      other_motor: [0, 0.5, 1]
      marine_aviation_transport: [0, 0, 0.5, 1]
      fire: [0, 0, 0.5, 0.25, 1]
      general_liability: [0.25, 0, 0, 0, 0, 1]
      credit: [0, 0, 0, 0, 0, 0.75, 1]
      legal_expenses: [0.5, 0.25, 0, 0, 0, 0.5, 0.75, 1]
      assistance: [0, 0, 0.5, 0.5, 0.5, 0, 0, 0, 1]
      miscellaneous: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
      reinsurance: [0, 0, 0.5, 0.5, 0.5, 0.5, 0, 0, 0, 0, 1]
    over: line
    note: "Not positive semi-definite: its least eigenvalue is -0.112. It is kept as printed."
    warn: The QIS2 matrix of lines for premium risk is not positive semi-definite. It is used as printed.
    source: {act: qis2, at: Para. 5.159, confirmed: text}
  non_life.premium.volatility:
    title: Volatility factor for premium risk
    symbol: f_{prem,lob}
    unit: rate
    over: line
    values:
      accident_health: 5%
      motor_liability: 12.5%
      other_motor: 7.5%
      marine_aviation_transport: 15%
      fire: 10%
      general_liability: 25%
      credit: 10%
      legal_expenses: 15%
      assistance: 10%
      miscellaneous: 15%
      reinsurance: 15%
    source: {act: qis2, at: Para. 5.161, confirmed: text}
  non_life.premium.confidence:
    title: Level of the tail value at risk for premium risk
    symbol: \alpha_{prem}
    value: 99%
    unit: rate
    source: {act: qis2, at: Para. 5.166, confirmed: text}
  non_life.reserve.correlation:
    title: Correlation of lines for reserve risk
    symbol: CorrLob_{res}
    matrix:
      accident_health: [1]
      motor_liability: [0.25, 1]
      other_motor: [0, 0.5, 1]
      marine_aviation_transport: [0, 0, 0.5, 1]
      fire: [0, 0, 0.5, 0.25, 1]
      general_liability: [0.25, 0, 0, 0, 0, 1]
      credit: [0, 0, 0, 0, 0, 0.75, 1]
      legal_expenses: [0.5, 0.25, 0, 0, 0, 0.5, 0.75, 1]
      assistance: [0, 0, 0.5, 0.5, 0.5, 0, 0, 0, 1]
      miscellaneous: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
      reinsurance: [0, 0, 0.5, 0.5, 0.5, 0.5, 0, 0, 0, 0, 1]
    over: line
    note: "Not positive semi-definite: its least eigenvalue is -0.112. It is kept as printed."
    warn: The QIS2 matrix of lines for reserve risk is not positive semi-definite. It is used as printed.
    source: {act: qis2, at: Para. 5.172, confirmed: text}
  non_life.reserve.volatility:
    title: Volatility factor for reserve risk
    symbol: f_{res,lob}
    unit: rate
    over: line
    values:
      accident_health: 15%
      motor_liability: 15%
      other_motor: 7.5%
      marine_aviation_transport: 15%
      fire: 10%
      general_liability: 20%
      credit: 10%
      legal_expenses: 10%
      assistance: 20%
      miscellaneous: 20%
      reinsurance: 20%
    source: {act: qis2, at: Para. 5.174, confirmed: text}
  non_life.reserve.confidence:
    title: Level of the tail value at risk for reserve risk
    symbol: \alpha_{res}
    value: 99%
    unit: rate
    source: {act: qis2, at: Para. 5.166, confirmed: text}

rules:
  non_life:
    title: Non-life underwriting risk
    symbol: SCR_{nl}
    unit: money
    charge: true
    formula: aggregate(non_life.correlation)
    source: {act: qis2, at: "Para. 5.150, Para. 5.151, Para. 5.152", confirmed: text}
    examples:
      - given: {non_life.reserve: 50, non_life.premium: 30, non_life.catastrophe: 20}
        expect: 72.8010988928
        working: sqrt(50^2 + 30^2 + 20^2 + 2 x (0.5 x 30 x 50)) = 72.8010988928

  non_life.premium.size_factor:
    title: Size factor for premium risk
    symbol: sf_{prem,lob}
    unit: factor
    over: line
    note: >-
      The three printed branches in one: 10 over the root of the volume in millions of euros, with the volume held
      between 20 and 100.
    formula: >-
      sqrt(non_life.size.large / clamp(non_life.premium.gross_volume, non_life.size.small, non_life.size.large))
    source: {act: qis2, at: Para. 5.162, confirmed: text}
    examples:
      - given:
          non_life.premium.gross_volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 150000000
            general_liability: 0
            credit: 64000000
            legal_expenses: 0
            assistance: 5000000
            miscellaneous: 0
            reinsurance: 0
        expect: {fire: 1, credit: 1.25, assistance: 2.2360679775}
        working: "fire: 1; credit: 10 / sqrt(64); assistance: 10 / sqrt(20)"

  non_life.premium.line_sigma:
    title: Market-wide standard deviation of a line's premium risk
    symbol: \sigma_{prem,lob}
    unit: rate
    over: line
    formula: non_life.premium.size_factor * non_life.premium.volatility
    source: {act: qis2, at: Para. 5.160, confirmed: text}
    examples:
      - given:
          non_life.premium.size_factor:
            accident_health: 1
            motor_liability: 1
            other_motor: 1
            marine_aviation_transport: 1
            fire: 1
            general_liability: 1.25
            credit: 1
            legal_expenses: 1
            assistance: 1
            miscellaneous: 1
            reinsurance: 1
        expect: {general_liability: 0.3125, other_motor: 0.075}
        working: "general_liability: 1.25 x 0.25; other_motor: 1 x 0.075"

  non_life.premium.sigma:
    title: Market-wide standard deviation of premium risk
    symbol: \sigma_{M}
    unit: rate
    formula: >-
      aggregate(non_life.premium.correlation, non_life.premium.volume * non_life.premium.line_sigma)
      / non_life.premium.total_volume if non_life.premium.total_volume > 0 else 0
    source: {act: qis2, at: Para. 5.159, confirmed: text}
    examples:
      - given:
          non_life.premium.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 200
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
          non_life.premium.line_sigma:
            accident_health: 0
            motor_liability: 0
            other_motor: 15%
            marine_aviation_transport: 0
            fire: 50%
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: 0.233333333333
        working: sqrt(30^2 + 50^2 + 2 x 0.5 x 30 x 50) / 300 = 0.233333333333

  non_life.premium:
    title: Premium risk
    symbol: NL_{prem}
    unit: money
    charge: true
    depends_on: [non_life.premium.volatility, non_life.premium.confidence]
    description: >-
      The mean of the outcomes beyond the {non_life.premium.confidence} quantile of a lognormal loss, less the
      expected loss.
    source: {act: qis2, at: "Para. 5.157, Para. 5.166, Para. 5.167", confirmed: text}
    methods:
      factor:
        title: With market-wide factors
        formula: >-
          (non_life.premium.confidence - normal_cdf(normal_quantile(non_life.premium.confidence)
          - sqrt(log(non_life.premium.sigma**2 + 1)))) / (1 - non_life.premium.confidence)
          * non_life.premium.total_volume
        source: {act: qis2, at: "Para. 5.157, Para. 5.166, Para. 5.167", confirmed: text}
        examples:
          - given: {non_life.premium.sigma: 10%, non_life.premium.total_volume: 1000}
            expect: 298.712557857
            working: (0.99 - Phi(N(0.99) - sqrt(ln(0.1^2 + 1)))) / 0.01 x 1000 = 298.712557857
      own_history:
        title: With the insurer's own combined ratios
        description: A reinsurer uses this method, and supplies non_life.premium.observed_sigma.
        formula: >-
          (non_life.premium.confidence - normal_cdf(normal_quantile(non_life.premium.confidence)
          - sqrt(log(non_life.premium.own_sigma**2 + 1)))) / (1 - non_life.premium.confidence)
          * non_life.premium.total_volume
        source: {act: qis2, at: "Para. 5.157, Para. 5.166, Para. 5.168", confirmed: text}
        examples:
          - given: {non_life.premium.own_sigma: 10%, non_life.premium.total_volume: 1000}
            expect: 298.712557857
            working: (0.99 - Phi(N(0.99) - sqrt(ln(0.1^2 + 1)))) / 0.01 x 1000 = 298.712557857

  non_life.reserve.size_factor:
    title: Size factor for reserve risk
    symbol: sf_{res,lob}
    unit: factor
    over: line
    note: >-
      The three printed branches in one: 10 over the root of the volume in millions of euros, with the volume held
      between 20 and 100.
    formula: >-
      sqrt(non_life.size.large / clamp(non_life.reserve.gross_volume, non_life.size.small, non_life.size.large))
    source: {act: qis2, at: Para. 5.175, confirmed: text}
    examples:
      - given:
          non_life.reserve.gross_volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 150000000
            general_liability: 0
            credit: 64000000
            legal_expenses: 0
            assistance: 5000000
            miscellaneous: 0
            reinsurance: 0
        expect: {fire: 1, credit: 1.25, assistance: 2.2360679775}
        working: "fire: 1; credit: 10 / sqrt(64); assistance: 10 / sqrt(20)"

  non_life.reserve.line_sigma:
    title: Market-wide standard deviation of a line's reserve risk
    symbol: \sigma_{res,lob}
    unit: rate
    over: line
    formula: non_life.reserve.size_factor * non_life.reserve.volatility
    source: {act: qis2, at: Para. 5.173, confirmed: text}
    examples:
      - given:
          non_life.reserve.size_factor:
            accident_health: 1
            motor_liability: 1
            other_motor: 1
            marine_aviation_transport: 1
            fire: 1
            general_liability: 1.25
            credit: 1
            legal_expenses: 1
            assistance: 1
            miscellaneous: 1
            reinsurance: 1
        expect: {general_liability: 0.25, other_motor: 0.075}
        working: "general_liability: 1.25 x 0.2; other_motor: 1 x 0.075"

  non_life.reserve.sigma:
    title: Market-wide standard deviation of reserve risk
    symbol: \sigma_{res}
    unit: rate
    formula: >-
      aggregate(non_life.reserve.correlation, non_life.reserve.volume * non_life.reserve.line_sigma)
      / non_life.reserve.total_volume if non_life.reserve.total_volume > 0 else 0
    source: {act: qis2, at: Para. 5.172, confirmed: text}
    examples:
      - given:
          non_life.reserve.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 200
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
          non_life.reserve.line_sigma:
            accident_health: 0
            motor_liability: 0
            other_motor: 15%
            marine_aviation_transport: 0
            fire: 50%
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: 0.233333333333
        working: sqrt(30^2 + 50^2 + 2 x 0.5 x 30 x 50) / 300 = 0.233333333333

  non_life.reserve:
    title: Reserve risk
    symbol: NL_{res}
    unit: money
    charge: true
    depends_on: [non_life.reserve.volatility, non_life.reserve.confidence]
    description: >-
      The mean of the outcomes beyond the {non_life.reserve.confidence} quantile of a lognormal loss, less the
      expected loss.
    note: A reinsurer supplies its own non_life.reserve.line_sigma and non_life.expected_result.run_off_rate.
    formula: >-
      (non_life.reserve.confidence - normal_cdf(normal_quantile(non_life.reserve.confidence)
      - sqrt(log(non_life.reserve.sigma**2 + 1)))) / (1 - non_life.reserve.confidence) * non_life.reserve.total_volume
    source: {act: qis2, at: "Para. 5.171, Para. 5.176, Para. 5.177", confirmed: text}
    examples:
      - given: {non_life.reserve.sigma: 10%, non_life.reserve.total_volume: 1000}
        expect: 298.712557857
        working: (0.99 - Phi(N(0.99) - sqrt(ln(0.1^2 + 1)))) / 0.01 x 1000 = 298.712557857
