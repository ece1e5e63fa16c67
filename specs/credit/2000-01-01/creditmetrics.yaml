format: 1
tables:
  spreads:
    title: Credit spread of each rating
    description: Without it, only defaults cause a loss.
    key: [rating]
    optional: true
    source: &model {act: krasna, at: "Section 4.2.3, (4.2) and (4.3)", confirmed: text}
    columns:
      rating: {title: Rating, type: rating}
      spread: {title: "Spread, continuously compounded", unit: rate, min: -1%, max: 50%}

inputs:
  creditmetrics.sector_correlation:
    title: Correlation between any two sectors' factors
    description: At 1, all obligors share one factor.
    unit: factor
    min: 0
    max: 1
    default: 1
    source: *model

rules:
  creditmetrics.probability:
    title: Probability of each state
    unit: rate
    over: [obligors, state]
    description: >
      The other states share what default leaves, as the transition matrix has them. Without spreads they do not
      differ, and the best one stands for them all.
    branches:
      default: {title: Default, if: state == 'D', then: default_probability}
      migration:
        title: Migration to a rating
        if: given(spreads)
        then: (1 - default_probability) * transition[obligors.rating, state] / (1 - transition[obligors.rating, 'D'])
      survival: {title: Survival without migration, then: 1 - default_probability if state == 'AAA' else 0}
    source: *model
    examples:
      - given: &bond
          obligors: [{id: a, exposure: 100, loss_given_default: 40%, rating: B, default_probability: 5%, duration: 4}]
          spreads:
            - {rating: AAA, spread: 0.5%}
            - {rating: AA, spread: 0.75%}
            - {rating: A, spread: 1%}
            - {rating: BBB, spread: 1.5%}
            - {rating: BB, spread: 3%}
            - {rating: B, spread: 5%}
            - {rating: CCC, spread: 10%}
        expect: {a: {BB: 0.053667220508, D: 0.05}}
        working: 0.95 x 4.76 / (87.59 - 3.33); as given

  creditmetrics.state_loss:
    title: Loss in each state
    unit: money
    over: [obligors, state]
    description: >
      A migration revalues the exposure as a single payment at its duration. An upgrade is a gain, and no
      downgrade costs more than a default.
    formula: >
      default_loss if state == 'D'
      else min(default_loss, obligors.exposure * (
        1 - exp(-obligors.duration * (spreads.spread[label(state, rating)] - spreads.spread[obligors.rating]))))
      if given(spreads) else 0
    checks:
      - require: given(spreads)
        message: No spreads are given, so CreditMetrics counts defaults only and leaves out downgrades.
        level: warn
    source: *model
    examples:
      - given: *bond
        expect: {a: {BB: -8.3287067675, B: 0, CCC: 18.1269246922, D: 40}}
        working: "{a: {BB: 100 x (1 - exp(4 x 0.02)), B: 0, CCC: 100 x (1 - exp(-4 x 0.05)), D: 40}}"

  creditmetrics.expected_loss:
    title: Expected loss from defaults and migrations
    unit: money
    formula: sum(creditmetrics.probability * creditmetrics.state_loss, over=[obligors, state])
    source: *model
    examples:
      - given: {obligors: [{id: a, exposure: 100, loss_given_default: 40%, default_probability: 5%}]}
        expect: 2
        working: 0.05 x 40

  creditmetrics.loss:
    title: CreditMetrics loss in each run
    unit: money
    over: run
    formula: >
      migration_losses(creditmetrics.probability, creditmetrics.state_loss, obligors.correlation, group(sector),
                       creditmetrics.sector_correlation, seed, over=[obligors, state, run])
    source: *model
    examples:
      - given: &certain
          obligors:
            - {id: a, exposure: 100, loss_given_default: 40%, default_probability: 100%, correlation: 0.2}
            - {id: b, exposure: 50, loss_given_default: 60%, default_probability: 0, correlation: 0.2}
          runs: 4
          confidence: 50%
        expect: [40, 40, 40, 40]
        working: The first obligor always defaults, and the second never does

  creditmetrics.deviation:
    title: Each run less the mean
    unit: money
    over: run
    formula: creditmetrics.loss - sum(creditmetrics.loss, over=run) / runs
    source: &sampling Large-sample theory of means and order statistics
    examples:
      - given: &three {runs: 3, creditmetrics.loss: [10, 20, 30]}
        expect: [-10, 0, 10]
        working: "[10 - 20, 20 - 20, 30 - 20]"

  creditmetrics.variance:
    title: Variance of the runs
    symbol: s^2
    unit: money^2
    formula: sum(creditmetrics.deviation ** 2, over=run) / (runs - 1)
    source: *sampling
    examples:
      - given: *three
        expect: 100
        working: (100 + 0 + 100) / 2

  creditmetrics.mean:
    title: CreditMetrics mean loss
    symbol: \mu
    unit: money
    formula: sum(creditmetrics.loss, over=run) / runs
    checks:
      - require: creditmetrics.mean.error <= error_limit * abs(creditmetrics.mean)
        message: The mean has a standard error of {creditmetrics.mean.error}. Raise runs.
        level: warn
    parts: [creditmetrics.mean.error, runs, seed]
    remainder: none
    source: *sampling
    examples:
      - given: *three
        expect: 20
        working: (10 + 20 + 30) / 3

  creditmetrics.mean.error:
    title: Standard error of simulation in the mean
    unit: money
    formula: sqrt(creditmetrics.variance / runs)
    source: *sampling
    examples:
      - given: *three
        expect: 5.7735026919
        working: sqrt(100 / 3)

  creditmetrics.standard_deviation:
    title: CreditMetrics standard deviation, as simulated
    symbol: s
    unit: money
    formula: sqrt(creditmetrics.variance)
    checks:
      - require: creditmetrics.standard_deviation.error <= error_limit * creditmetrics.standard_deviation
        message: The standard deviation has a standard error of {creditmetrics.standard_deviation.error}. Raise runs.
        level: warn
    parts: [creditmetrics.standard_deviation.error, runs, seed]
    remainder: none
    source: *sampling
    examples:
      - given: *three
        expect: 10
        working: sqrt(100)

  creditmetrics.standard_deviation.error:
    title: Standard error of simulation in the standard deviation
    unit: money
    description: From the spread of the squared deviations, so it does not assume a normal distribution.
    formula: >
      sqrt(sum((creditmetrics.deviation ** 2 - creditmetrics.variance) ** 2, over=run) / creditmetrics.variance)
      / (2 * runs) if creditmetrics.variance > 0 else 0
    source: *sampling
    examples:
      - given: *three
        expect: 1.66666666667
        working: sqrt((0 + 100^2 + 0) / 100) / (2 x 3)

  creditmetrics.value_at_risk:
    title: CreditMetrics value at risk
    unit: money
    description: The quantile of the loss. The expected loss is not deducted.
    formula: sample_quantile(creditmetrics.loss, confidence, over=run)
    checks:
      - require: runs * (1 - confidence) >= 1
        message: No run lies beyond this confidence level. Raise runs.
        level: stop
      - require: creditmetrics.value_at_risk.error <= error_limit * abs(creditmetrics.value_at_risk)
        message: The value at risk has a standard error of {creditmetrics.value_at_risk.error}. Raise runs.
        level: warn
    parts: [creditmetrics.value_at_risk.error, runs, seed]
    remainder: none
    source: &measures {act: krasna, at: Section 4.1.1, confirmed: text}
    examples:
      - given: &sample {runs: 5, creditmetrics.loss: [50, 0, 20, 10, 20], confidence: 70%}
        expect: 20
        working: 70% of 5 runs is 3.5, so the fourth least

  creditmetrics.value_at_risk.error:
    title: Standard error of simulation in the value at risk
    unit: money
    description: A quarter of the distance between the quantiles two standard errors above and below the level.
    formula: >
      (sample_quantile(creditmetrics.loss, min(confidence + 2 * confidence.error, 1), over=run)
       - sample_quantile(creditmetrics.loss, max(confidence - 2 * confidence.error, 0), over=run)) / 4
    source: *sampling
    examples:
      - given: *sample
        expect: 10
        working: The levels are 100% and 29%. (50 - 10) / 4

  creditmetrics.tail_value_at_risk:
    title: CreditMetrics tail value at risk
    unit: money
    formula: sum(creditmetrics.tail_weight * creditmetrics.loss, over=run)
    checks:
      - require: creditmetrics.tail_value_at_risk.error <= error_limit * abs(creditmetrics.tail_value_at_risk)
        message: The tail value at risk has a standard error of {creditmetrics.tail_value_at_risk.error}. Raise runs.
        level: warn
    parts: [creditmetrics.tail_value_at_risk.error, runs, seed]
    remainder: none
    source: *measures
    examples:
      - given: *sample
        expect: 40
        working: (50 + 0.5 x 20) / 1.5

  creditmetrics.tail_value_at_risk.error:
    title: Standard error of simulation in the tail value at risk
    unit: money
    formula: >
      sqrt(sum((creditmetrics.excess - sum(creditmetrics.excess, over=run) / runs) ** 2, over=run))
      / (runs * (1 - confidence))
    source: *sampling
    examples:
      - given: *sample
        expect: 17.88854382
        working: sqrt((30 / 0.3 - 20)^2 + 4 x 20^2) / 5

  creditmetrics.excess:
    title: Loss beyond the value at risk
    unit: money
    over: run
    formula: max(creditmetrics.loss - creditmetrics.value_at_risk, 0)
    source: *measures
    examples:
      - given: *sample
        expect: [30, 0, 0, 0, 0]
        working: "[50 - 20, 0, 0, 0, 0]"

  creditmetrics.tail_weight:
    title: Weight of each run in the tail
    unit: factor
    over: run
    description: The runs that tie at the value at risk share what the worse ones leave.
    formula: >
      1 / (runs * (1 - confidence)) if creditmetrics.loss > creditmetrics.value_at_risk
      else (1 - count(over=run, where=creditmetrics.loss > creditmetrics.value_at_risk) / (runs * (1 - confidence)))
           / count(over=run, where=creditmetrics.loss == creditmetrics.value_at_risk)
      if creditmetrics.loss == creditmetrics.value_at_risk else 0
    source: *measures
    examples:
      - given: *sample
        expect: [0.666666666667, 0, 0.166666666667, 0, 0.166666666667]
        working: "[1 / 1.5, 0, 0.25 / 1.5, 0, 0.25 / 1.5]"

  creditmetrics.allocation:
    title: Euler allocation of the CreditMetrics tail value at risk
    unit: money
    over: obligors
    description: Each obligor's mean loss in the tail.
    formula: >
      migration_moments(creditmetrics.probability, creditmetrics.state_loss, obligors.correlation, group(sector),
                        creditmetrics.sector_correlation, seed, creditmetrics.tail_weight, 1,
                        over=[obligors, state, run])
    source: Euler's principle
    examples:
      - given: *certain
        expect: [40, 0]
        working: "[100 x 0.4, 0]"

  creditmetrics.allocation.error:
    title: Standard error of simulation in each allocation
    unit: money
    over: obligors
    description: It takes the value at risk as known, which errs on the high side.
    formula: >
      sqrt(max(0,
        migration_moments(creditmetrics.probability, creditmetrics.state_loss, obligors.correlation, group(sector),
                        creditmetrics.sector_correlation, seed, creditmetrics.tail_weight, 2,
                        over=[obligors, state, run]) / (1 - confidence)
        - creditmetrics.allocation ** 2) / runs)
    source: *sampling
    examples:
      - given: *certain
        expect: [20, 0]
        working: "[sqrt((40^2 / 0.5 - 40^2) / 4), 0]"
