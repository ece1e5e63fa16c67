format: 1
axes:
  level: {title: Loss in units, symbol: m, range: [0, creditrisk.levels]}

inputs:
  creditrisk.volatility:
    title: Standard deviation of each sector's default rate over its mean
    unit: factor
    min: 0
    max: 10
    optional: true
    hint: Or give each sector's in the column sector_volatility of obligors.
    source: &model {act: krasna, at: Section 4.2.4, confirmed: text}
  creditrisk.levels:
    title: Number of units that the distribution spans
    unit: count
    whole: true
    min: 2
    max: 2000000
    default: 20000
    source: *model

parameters:
  creditrisk.headroom:
    title: Span of the distribution, relative to the bound on the value at risk
    value: 1.25
    unit: factor
    source: A numerical choice of this pack, which leaves room for the effect of banding

rules:
  creditrisk.sector_variance:
    title: Variance of each sector's factor
    symbol: \sigma_j^2
    unit: factor
    over: sector
    formula: first(obligors.sector_volatility, over=obligors, by=sector) ** 2
    checks:
      - require: >
          min(obligors.sector_volatility, over=obligors, by=sector)
          == max(obligors.sector_volatility, over=obligors, by=sector)
        message: The obligors of a sector have different volatilities. Give them the same one, or split the sector.
        level: stop
    source: *model
    examples:
      - given: &two
          obligors: &rows
            - {id: a, exposure: 10, loss_given_default: 100%, default_probability: 10%, sector: banks}
            - {id: b, exposure: 20, loss_given_default: 100%, default_probability: 20%, sector: banks}
          creditrisk.volatility: 1
        expect: [1]
        working: 1^2
      - given: {obligors: *rows, creditrisk.volatility: 0.5}
        expect: [0.25]
        working: 0.5^2

  creditrisk.covariance:
    title: Covariance of an obligor's loss with the portfolio's
    unit: money^2
    over: obligors
    formula: >
      default_probability * default_loss
      * (default_loss + obligors.sector_weight * creditrisk.sector_variance[group(sector)]
                        * creditrisk.sector_loss[group(sector)])
    source: *model
    examples:
      - given: *two
        expect: [15, 100]
        working: "[0.1 x 10 x (10 + 5), 0.2 x 20 x (20 + 5)]"

  creditrisk.sector_loss:
    title: Expected loss that moves with each sector
    unit: money
    over: sector
    formula: sum(obligors.sector_weight * default_probability * default_loss, over=obligors, by=sector)
    source: *model
    examples:
      - given: *two
        expect: [5]
        working: "[0.1 x 10 + 0.2 x 20]"

  creditrisk.standard_deviation:
    title: CreditRisk+ standard deviation
    unit: money
    formula: sqrt(sum(creditrisk.covariance, over=obligors))
    source: *model
    examples:
      - given: *two
        expect: 10.7238052948
        working: sqrt(0.1 x 10^2 + 0.2 x 20^2 + 5^2)

  creditrisk.standard_deviation.allocation:
    title: Euler allocation of the CreditRisk+ standard deviation
    unit: money
    over: obligors
    formula: creditrisk.covariance / creditrisk.standard_deviation if creditrisk.standard_deviation > 0 else 0
    source: &euler Euler's principle
    examples:
      - given: *two
        expect: [1.39875721236, 9.3250480824]
        working: "[15 / sqrt(115), 100 / sqrt(115)]"

  creditrisk.unit:
    title: Unit of loss
    symbol: L_0
    unit: money
    min: 0
    description: Chosen so that the distribution spans Cantelli's bound on the value at risk.
    formula: >
      creditrisk.headroom * (expected_loss + creditrisk.standard_deviation * sqrt(confidence / (1 - confidence)))
      / creditrisk.levels
    source: *model
    examples:
      - given: {expected_loss: 10, creditrisk.standard_deviation: 30, confidence: 90%, creditrisk.levels: 1000}
        expect: 0.125
        working: 1.25 x (10 + 30 x 3) / 1000

  creditrisk.size:
    title: Loss at default, in whole units
    symbol: v_i
    unit: count
    over: obligors
    formula: max(1, floor(default_loss / creditrisk.unit + 1 / 2)) if expected_loss > 0 else 1
    source: *model
    examples:
      - given: &coarse {obligors: *rows, creditrisk.unit: 8}
        expect: [1, 3]
        working: 1.25 and 2.5, rounded

  creditrisk.rate:
    title: Default rate that keeps each expected loss after rounding
    symbol: \lambda_i
    unit: rate
    over: obligors
    formula: default_probability * default_loss / (creditrisk.size * creditrisk.unit) if expected_loss > 0 else 0
    source: *model
    examples:
      - given: *coarse
        expect: [0.125, 0.166666666667]
        working: "[0.1 x 10 / 8, 0.2 x 20 / 24]"

  creditrisk.loss:
    title: Loss at each level
    unit: money
    over: level
    formula: level * creditrisk.unit
    source: *model
    examples:
      - given: {creditrisk.levels: 2, creditrisk.unit: 10}
        expect: [0, 10, 20]
        working: "[0, 10, 2 x 10]"

  creditrisk.probability:
    title: Probability of each loss
    unit: rate
    over: level
    formula: >
      poisson_gamma_distribution(creditrisk.size, creditrisk.rate, group(sector), obligors.sector_weight,
                                 creditrisk.sector_variance, over=[obligors, sector, level])
    checks:
      - require: >
          abs(sum(default_probability * default_loss * (creditrisk.size * creditrisk.unit - default_loss), over=obligors))
          <= error_limit * creditrisk.standard_deviation ** 2
        message: Rounding losses to whole units moves the variance. Raise creditrisk.levels, or lower creditrisk.unit.
        level: warn
    source: *model
    examples:
      - given: &geometric
          obligors:
            - {id: a, exposure: 10, loss_given_default: 100%, default_probability: 5%}
            - {id: b, exposure: 10, loss_given_default: 100%, default_probability: 20%}
          creditrisk.volatility: 1
          creditrisk.unit: 10
          creditrisk.levels: 2
          confidence: 90%
        expect: [0.8, 0.16, 0.032]
        working: With a variance of 1 and a mean of 0.25, the number of defaults is geometric, 0.8 x 0.2^m

  creditrisk.exceedance:
    title: Chance of a greater loss
    unit: rate
    over: level
    formula: max(1 - running_sum(creditrisk.probability, over=level), 0)
    source: *model
    examples:
      - given: *geometric
        expect: [0.2, 0.04, 0.008]
        working: "[0.2, 0.2^2, 0.2^3]"

  creditrisk.quantile:
    title: Value at risk in units
    unit: count
    formula: count(over=level, where=creditrisk.exceedance > 1 - confidence)
    checks:
      - require: creditrisk.quantile <= creditrisk.levels
        message: The value at risk lies beyond the distribution. Raise creditrisk.levels or creditrisk.unit.
        level: stop
    source: &measures {act: krasna, at: Section 4.1.1, confirmed: text}
    examples:
      - given: *geometric
        expect: 1
        working: The chance of more than one default, 4%, is the first within 10%

  creditrisk.value_at_risk:
    title: CreditRisk+ value at risk
    unit: money
    description: The quantile of the loss. The expected loss is not deducted.
    formula: creditrisk.quantile * creditrisk.unit
    checks:
      - require: creditrisk.value_at_risk <= sum(default_loss, over=obligors)
        message: >
          The value at risk is more than the portfolio can lose. CreditRisk+ lets an obligor default more than
          once, which suits small probabilities only.
        level: warn
    source: *measures
    examples:
      - given: *geometric
        expect: 10
        working: 1 x 10

  creditrisk.tail_value_at_risk:
    title: CreditRisk+ tail value at risk
    unit: money
    description: The mean loss beyond the quantile comes from the expected loss, so no tail is cut off.
    formula: >
      creditrisk.value_at_risk
      + (expected_loss - creditrisk.unit * sum(creditrisk.exceedance, over=level, where=level < creditrisk.quantile))
        / (1 - confidence)
    source: *measures
    examples:
      - given: *geometric
        expect: 15
        working: 10 + 10 x (0.2^2 / 0.8) / 0.1

  creditrisk.allocation:
    title: Euler allocation of the CreditRisk+ tail value at risk
    unit: money
    over: obligors
    formula: >
      creditrisk.size * creditrisk.unit / (1 - confidence) * poisson_gamma_tail_defaults(
        creditrisk.size, creditrisk.rate, group(sector), obligors.sector_weight, creditrisk.sector_variance,
        creditrisk.quantile,
        (1 - confidence - creditrisk.exceedance[creditrisk.quantile]) / creditrisk.probability[creditrisk.quantile],
        over=[obligors, sector])
    source: *euler
    examples:
      - given: *geometric
        expect: [3, 12]
        working: Equal losses share the total of 15 by their rates. [15 x 5 / 25, 15 x 20 / 25]
