format: 1
parameters:
  common_shock.shape:
    title: Ratio of the shock's two shape parameters
    symbol: \gamma
    description: The value that gives the constants 1.25, 1.5 and 2.5 of Article 201.
    value: 0.25
    unit: factor
    source: &law {act: delegated_regulation, at: Art. 201, confirmed: text}

rules:
  common_shock.baseline:
    title: Probability of default without a shock
    symbol: p_b
    unit: rate
    over: obligors
    formula: default_probability * common_shock.shape / (1 - default_probability + common_shock.shape)
    source: &model {act: krasna, at: Section 4.2.5, confirmed: text}
    examples:
      - given: &two
          obligors:
            - {id: a, exposure: 10, loss_given_default: 100%, default_probability: 25%}
            - {id: b, exposure: 20, loss_given_default: 100%, default_probability: 0}
        expect: [0.0625, 0]
        working: 0.25 x 0.25 / (0.75 + 0.25); and 0

  common_shock.inter:
    title: Variance between obligors
    symbol: V_{inter}
    unit: money^2
    formula: >
      sum_pairs(
        default_probability * (1 - default_probability)
        * other(default_probability, obligors) * (1 - other(default_probability, obligors))
        / ((1 + common_shock.shape) * (default_probability + other(default_probability, obligors))
           - default_probability * other(default_probability, obligors))
        if default_probability > 0 else 0,
        weight=default_loss, over=obligors)
    source: *law
    examples:
      - given: *two
        expect: 6.25
        working: (0.25 x 0.75)^2 / (1.25 x 0.5 - 0.25^2) x 10^2

  common_shock.intra:
    title: Variance within obligors
    symbol: V_{intra}
    unit: money^2
    formula: >
      sum((1 + 2 * common_shock.shape) * default_probability * (1 - default_probability)
          / (2 + 2 * common_shock.shape - default_probability) * default_loss ** 2, over=obligors)
    source: *law
    examples:
      - given: *two
        expect: 12.5
        working: 1.5 x 0.25 x 0.75 / (2.5 - 0.25) x 10^2

  common_shock.sigma:
    title: Common-shock standard deviation, in closed form
    symbol: \sigma
    unit: money
    formula: sqrt(common_shock.inter + common_shock.intra)
    source: {act: delegated_regulation, at: "Art. 200(4), Art. 201(1)", confirmed: text}
    examples:
      - given: *two
        expect: 4.33012701892
        working: One obligor at risk has a Bernoulli loss. 10 x sqrt(0.25 x 0.75)

  common_shock.loss:
    title: Common-shock loss in each run
    unit: money
    over: run
    formula: common_shock_losses(common_shock.baseline, default_loss, common_shock.shape, seed, over=[obligors, run])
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

  common_shock.deviation:
    title: Each run less the mean
    unit: money
    over: run
    formula: common_shock.loss - sum(common_shock.loss, over=run) / runs
    source: &sampling Large-sample theory of means and order statistics
    examples:
      - given: &three {runs: 3, common_shock.loss: [10, 20, 30]}
        expect: [-10, 0, 10]
        working: "[10 - 20, 20 - 20, 30 - 20]"

  common_shock.variance:
    title: Variance of the runs
    symbol: s^2
    unit: money^2
    formula: sum(common_shock.deviation ** 2, over=run) / (runs - 1)
    source: *sampling
    examples:
      - given: *three
        expect: 100
        working: (100 + 0 + 100) / 2

  common_shock.mean:
    title: Common-shock mean loss
    symbol: \mu
    unit: money
    formula: sum(common_shock.loss, over=run) / runs
    checks:
      - require: common_shock.mean.error <= error_limit * abs(common_shock.mean)
        message: The mean has a standard error of {common_shock.mean.error}. Raise runs.
        level: warn
    parts: [common_shock.mean.error, runs, seed]
    remainder: none
    source: *sampling
    examples:
      - given: *three
        expect: 20
        working: (10 + 20 + 30) / 3

  common_shock.mean.error:
    title: Standard error of simulation in the mean
    unit: money
    formula: sqrt(common_shock.variance / runs)
    source: *sampling
    examples:
      - given: *three
        expect: 5.7735026919
        working: sqrt(100 / 3)

  common_shock.standard_deviation:
    title: Common-shock standard deviation, as simulated
    symbol: s
    unit: money
    formula: sqrt(common_shock.variance)
    checks:
      - require: common_shock.standard_deviation.error <= error_limit * common_shock.standard_deviation
        message: The standard deviation has a standard error of {common_shock.standard_deviation.error}. Raise runs.
        level: warn
    parts: [common_shock.standard_deviation.error, runs, seed]
    remainder: none
    source: *sampling
    examples:
      - given: *three
        expect: 10
        working: sqrt(100)

  common_shock.standard_deviation.error:
    title: Standard error of simulation in the standard deviation
    unit: money
    description: From the spread of the squared deviations, so it does not assume a normal distribution.
    formula: >
      sqrt(sum((common_shock.deviation ** 2 - common_shock.variance) ** 2, over=run) / common_shock.variance)
      / (2 * runs) if common_shock.variance > 0 else 0
    source: *sampling
    examples:
      - given: *three
        expect: 1.66666666667
        working: sqrt((0 + 100^2 + 0) / 100) / (2 x 3)

  common_shock.value_at_risk:
    title: Common-shock value at risk
    unit: money
    description: The quantile of the loss. The expected loss is not deducted.
    formula: sample_quantile(common_shock.loss, confidence, over=run)
    checks:
      - require: runs * (1 - confidence) >= 1
        message: No run lies beyond this confidence level. Raise runs.
        level: stop
      - require: common_shock.value_at_risk.error <= error_limit * abs(common_shock.value_at_risk)
        message: The value at risk has a standard error of {common_shock.value_at_risk.error}. Raise runs.
        level: warn
    parts: [common_shock.value_at_risk.error, runs, seed]
    remainder: none
    source: &measures {act: krasna, at: Section 4.1.1, confirmed: text}
    examples:
      - given: &sample {runs: 5, common_shock.loss: [50, 0, 20, 10, 20], confidence: 70%}
        expect: 20
        working: 70% of 5 runs is 3.5, so the fourth least

  common_shock.value_at_risk.error:
    title: Standard error of simulation in the value at risk
    unit: money
    description: A quarter of the distance between the quantiles two standard errors above and below the level.
    formula: >
      (sample_quantile(common_shock.loss, min(confidence + 2 * confidence.error, 1), over=run)
       - sample_quantile(common_shock.loss, max(confidence - 2 * confidence.error, 0), over=run)) / 4
    source: *sampling
    examples:
      - given: *sample
        expect: 10
        working: The levels are 100% and 29%. (50 - 10) / 4

  common_shock.tail_value_at_risk:
    title: Common-shock tail value at risk
    unit: money
    formula: sum(common_shock.tail_weight * common_shock.loss, over=run)
    checks:
      - require: common_shock.tail_value_at_risk.error <= error_limit * abs(common_shock.tail_value_at_risk)
        message: The tail value at risk has a standard error of {common_shock.tail_value_at_risk.error}. Raise runs.
        level: warn
    parts: [common_shock.tail_value_at_risk.error, runs, seed]
    remainder: none
    source: *measures
    examples:
      - given: *sample
        expect: 40
        working: (50 + 0.5 x 20) / 1.5

  common_shock.tail_value_at_risk.error:
    title: Standard error of simulation in the tail value at risk
    unit: money
    formula: >
      sqrt(sum((common_shock.excess - sum(common_shock.excess, over=run) / runs) ** 2, over=run))
      / (runs * (1 - confidence))
    source: *sampling
    examples:
      - given: *sample
        expect: 17.88854382
        working: sqrt((30 / 0.3 - 20)^2 + 4 x 20^2) / 5

  common_shock.excess:
    title: Loss beyond the value at risk
    unit: money
    over: run
    formula: max(common_shock.loss - common_shock.value_at_risk, 0)
    source: *measures
    examples:
      - given: *sample
        expect: [30, 0, 0, 0, 0]
        working: "[50 - 20, 0, 0, 0, 0]"

  common_shock.tail_weight:
    title: Weight of each run in the tail
    unit: factor
    over: run
    description: The runs that tie at the value at risk share what the worse ones leave.
    formula: >
      1 / (runs * (1 - confidence)) if common_shock.loss > common_shock.value_at_risk
      else (1 - count(over=run, where=common_shock.loss > common_shock.value_at_risk) / (runs * (1 - confidence)))
           / count(over=run, where=common_shock.loss == common_shock.value_at_risk)
      if common_shock.loss == common_shock.value_at_risk else 0
    source: *measures
    examples:
      - given: *sample
        expect: [0.666666666667, 0, 0.166666666667, 0, 0.166666666667]
        working: "[1 / 1.5, 0, 0.25 / 1.5, 0, 0.25 / 1.5]"

  common_shock.allocation:
    title: Euler allocation of the common-shock tail value at risk
    unit: money
    over: obligors
    description: Each obligor's mean loss in the tail.
    formula: >
      common_shock_moments(common_shock.baseline, default_loss, common_shock.shape, seed,
                           common_shock.tail_weight, 1, over=[obligors, run])
    source: Euler's principle
    examples:
      - given: *certain
        expect: [40, 0]
        working: "[100 x 0.4, 0]"

  common_shock.allocation.error:
    title: Standard error of simulation in each allocation
    unit: money
    over: obligors
    description: It takes the value at risk as known, which errs on the high side.
    formula: >
      sqrt(max(0,
        common_shock_moments(common_shock.baseline, default_loss, common_shock.shape, seed,
                           common_shock.tail_weight, 2, over=[obligors, run]) / (1 - confidence)
        - common_shock.allocation ** 2) / runs)
    source: *sampling
    examples:
      - given: *certain
        expect: [20, 0]
        working: "[sqrt((40^2 / 0.5 - 40^2) / 4), 0]"
