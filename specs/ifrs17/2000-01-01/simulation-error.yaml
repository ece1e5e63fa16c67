format: 1
# Each risk adjustment is, to first order, the mean of one number for each run: that run's influence on it.
rules:
  value_at_risk.window:
    title: Ranks on each side of the quantile that measure its slope
    symbol: h
    unit: count
    description: Two standard deviations of the rank, as far as the outcomes reach.
    formula: >
      max(1, min(ceil(2 * sqrt(outcome.count * confidence * (1 - confidence))),
                 floor(outcome.count * (1 - confidence)), ceil(outcome.count * confidence) - 1))
    source: &influence Large-sample theory of order statistics
    examples:
      - given: {outcome.count: 300, confidence: 75%}
        expect: 15
        working: 2 x sqrt(300 x 0.75 x 0.25)

  value_at_risk.slope:
    title: Change in the quantile per unit of confidence
    unit: money
    formula: >
      (outcome[min(ceil(confidence * outcome.count) + value_at_risk.window, outcome.count)]
       - outcome[max(ceil(confidence * outcome.count) - value_at_risk.window, 1)])
      * outcome.count / (2 * value_at_risk.window)
    source: *influence
    examples:
      - given: &four {confidence: 75%, simulations: &rows [{outflow: 10}, {outflow: 20}, {outflow: 40}, {outflow: 50}]}
        expect: 60
        working: (50 - 20) / (2 / 4)

  value_at_risk.error:
    title: Standard error of simulation in the value at risk
    unit: money
    formula: >
      sqrt(sum((value_at_risk.slope * (confidence if rank > ceil(confidence * outcome.count) else confidence - 1)
                - outcome.deviation) ** 2, over=rank)) / outcome.count
    source: *influence
    examples:
      - given: *four
        expect: 9.01387818866
        working: sqrt((-15 + 20)^2 + (-15 + 10)^2 + (-15 - 10)^2 + (45 - 20)^2) / 4

  tail_value_at_risk.error:
    title: Standard error of simulation in the tail value at risk
    unit: money
    formula: >
      sqrt(sum(((outcome.excess - sum(outcome.excess, over=rank) / outcome.count) / (1 - confidence)
                - outcome.deviation) ** 2, over=rank)) / outcome.count
    source: *influence
    examples:
      - given: *four
        expect: 6.12372435696
        working: sqrt((10 - 20 + 20)^2 + (10 - 20 + 10)^2 + (10 - 20 - 10)^2 + (50 - 20 - 20)^2) / 4

  proportional_hazards.influence:
    title: Influence of each run on proportional hazards, up to a constant
    unit: money
    over: rank
    formula: >
      running_sum(
        (outcome - outcome[rank - 1])
        * (((outcome.count - rank + 1) / outcome.count) ** (1 / risk_aversion - 1) / risk_aversion - 1)
        if rank > 1 else 0, over=rank)
    source: *influence
    examples:
      - given: {risk_aversion: 2, simulations: [{outflow: 10}, {outflow: 20}]}
        expect: [0, -2.92893218813]
        working: "[0, 10 x (1 / sqrt(0.5) / 2 - 1)]"

  proportional_hazards.error:
    title: Standard error of simulation in proportional hazards
    unit: money
    formula: >
      sqrt(sum((proportional_hazards.influence - sum(proportional_hazards.influence, over=rank) / outcome.count) ** 2,
               over=rank)) / outcome.count
    source: *influence
    examples:
      - given: {outcome.count: 3, proportional_hazards.influence: [0, 3, 9]}
        expect: 2.16024689947
        working: sqrt(4^2 + 1^2 + 5^2) / 3

  implied_confidence.error:
    title: Standard error of simulation in the confidence level
    unit: rate
    description: That of a share of the runs, for a fixed amount.
    formula: sqrt(outcome.covered * (1 - outcome.covered) / outcome.count)
    source: The binomial distribution
    examples:
      - given: {outcome.covered: 80%, outcome.count: 100}
        expect: 0.04
        working: sqrt(0.8 x 0.2 / 100)
