format: 1
title: Lower correlation of falling interest rates with spreads
parameters:
  market.spread_correlation_down:
    title: Parameter B if the downward shock bites
    value: 0.25
    unit: factor
    source: &source {act: r2026_269, at: Art. 164(3), confirmed: text}
  market.correlation:
    cells: {market.spread: {market.interest: market.correlation_b}}
    source: *source

rules:
  market.correlation_b:
    title: Correlation of interest rate risk with spread risk
    symbol: B
    unit: factor
    formula: market.correlation_up if market.interest.direction == 'up' else market.spread_correlation_down
    source: *source
    examples:
      - {given: {market.interest.direction: up}, expect: 0, working: The upward shock bites}
      - {given: {market.interest.direction: down}, expect: 0.25, working: The downward shock bites}
