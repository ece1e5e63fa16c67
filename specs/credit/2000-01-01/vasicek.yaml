format: 1
inputs:
  vasicek.default_probability:
    title: Probability of default of each obligor
    symbol: PD
    unit: rate
    min: 0
    max: 1
    source: &vasicek {act: krasna, at: "Section 4.2.1, (4.4)", confirmed: text}
  vasicek.correlation: {title: Asset correlation, symbol: \rho, unit: factor, min: 0, max: 0.9999, source: *vasicek}

rules:
  vasicek.default_rate:
    title: Default rate of an infinite uniform portfolio, at the confidence level
    unit: rate
    formula: >
      normal_cdf((normal_quantile(vasicek.default_probability) + sqrt(vasicek.correlation) * normal_quantile(confidence))
                 / sqrt(1 - vasicek.correlation))
      if vasicek.default_probability > 0 and vasicek.default_probability < 1 else vasicek.default_probability
    source: *vasicek
    examples:
      - given: {vasicek.default_probability: 2%, vasicek.correlation: 0.36, confidence: 99%}
        expect: 0.205417461664
        working: N((Ninv(0.02) + 0.6 x Ninv(0.99)) / 0.8)

  vasicek.contribution:
    title: Each obligor's part of Vasicek's value at risk
    unit: money
    over: obligors
    description: Its expected loss when the one common factor is at its quantile. This is its Euler allocation.
    formula: >
      default_loss * (
        normal_cdf((normal_quantile(default_probability) + sqrt(obligors.correlation) * normal_quantile(confidence))
                   / sqrt(1 - obligors.correlation))
        if default_probability > 0 and default_probability < 1 else default_probability)
    source: *vasicek
    examples:
      - given: &two
          confidence: 99%
          obligors:
            - {id: a, exposure: 100, loss_given_default: 40%, default_probability: 2%, correlation: 0.36}
            - {id: b, exposure: 50, loss_given_default: 60%, default_probability: 10%, correlation: 0}
        expect: [8.21669846654, 3]
        working: 40 x N((Ninv(0.02) + 0.6 x Ninv(0.99)) / 0.8); 30 x 0.1

  vasicek.value_at_risk:
    title: Value at risk if no obligor were large
    unit: money
    description: The limit of CreditMetrics with one factor and defaults only. It ignores concentration.
    formula: sum(vasicek.contribution, over=obligors)
    source: *vasicek
    examples:
      - given: *two
        expect: 11.2166984665
        working: 40 x N((Ninv(0.02) + 0.6 x Ninv(0.99)) / 0.8) + 30 x 0.1
