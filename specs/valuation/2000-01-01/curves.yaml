# `curve.rate` is the curve as entered. Whatever discounts reads `curve.basic_rate` or `curve.liability_rate`.
format: 1

inputs:
  shock.rates:
    title: Shock to interest rates
    description: It is added to every basic spot rate.
    unit: rate
    min: -10%
    max: 20%
    optional: true
    source: &shocks {act: valuation, at: Shocks, confirmed: convention}
  shock.twist:
    title: Steepening of the curve
    description: >-
      It is added in full to the basic spot rates of long maturities, and taken off those of short ones. A negative
      figure flattens the curve.
    unit: rate
    min: -10%
    max: 10%
    optional: true
    source: *shocks

parameters:
  shock.twist.shape:
    title: Share of the steepening that is added at each maturity
    unit: factor
    points: {1: -1, 5: 0, 20: 1}
    outside: flat
    source: *shocks

rules:
  shock.moves_rates:
    title: Whether interest rates are shocked
    formula: given(shock.rates) or given(shock.twist)
    source: *shocks
    examples:
      - {given: {shock.twist: 0.5%}, expect: true, working: A twist is given}
      - {given: {}, expect: false, working: No shock is given}
  curve.basic_rate:
    title: Basic risk-free rate
    description: The rate as entered, after any shock.
    symbol: r
    unit: rate
    over: curve
    let:
      shift: shock.rates if given(shock.rates) else 0
      twist: shock.twist * shock.twist.shape[curve.maturity] if given(shock.twist) else 0
    formula: curve.rate + shift + twist
    source: *shocks
    examples:
      - given:
          curve: [{maturity: 1, rate: 2%}, {maturity: 8, rate: 3%}]
          shock.rates: 0.5%
          shock.twist: 0.1%
        expect: [0.024, 0.0352]
        working: 0.02 + 0.005 - 0.001; 0.03 + 0.005 + 0.001 x 3 / 15
  curve.adjustment:
    title: Amount by which the liabilities' rate exceeds the basic one
    description: A regime with a volatility or matching adjustment binds it. No shock or stress moves it.
    unit: rate
    over: curve
    formula: 0 * curve.rate
    source: &curves {act: valuation, at: Curves, confirmed: convention}
    examples:
      - {given: &curve {curve: [{maturity: 1, rate: 2%}, {maturity: 8, rate: 3%}]}, expect: [0, 0], working: None applies}
  curve.liability_rate:
    title: Rate at which liabilities are discounted
    unit: rate
    over: curve
    formula: curve.basic_rate + curve.adjustment
    source: *curves
    examples:
      - given: {curve: [{maturity: 1, rate: 2%}], curve.adjustment: [0.2%], shock.rates: 1%}
        expect: [0.032]
        working: 0.02 + 0.01 + 0.002
  curve.last_maturity:
    title: Last maturity of each currency's curve
    description: It is negative for a currency that has no curve.
    unit: years
    over: currency
    formula: max(curve.maturity, over=curve, by=curve.currency, empty=-1)
    source: *curves
    examples:
      - {given: *curve, expect: {EUR: 8, USD: -1}, working: The dollar has no curve}
