format: 1
parameters:
  market.correlation_up:
    title: Correlation of interest rate risk with equity, property and spread risk, if the upward shock bites
    value: 0
    unit: factor
    source: &matrix {act: delegated_regulation, at: Art. 164(3), confirmed: text}
  market.correlation_down:
    title: Parameter A if the downward shock bites
    value: 0.5
    unit: factor
    source: *matrix
  market.correlation:
    title: Correlation of the market risks
    symbol: Corr
    matrix:
      market.interest: [1]
      market.equity: [market.correlation_a, 1]
      market.property: [market.correlation_a, 0.75, 1]
      market.spread: [market.correlation_a, 0.75, 0.5, 1]
      market.concentration: [0, 0, 0, 0, 1]
      market.currency: [0.25, 0.25, 0.25, 0.25, 0, 1]
    source: *matrix

rules:
  market.correlation_a:
    title: Correlation that depends on the interest rate scenario
    symbol: A
    unit: factor
    formula: market.correlation_up if market.interest.direction == 'up' else market.correlation_down
    source: *matrix
    examples:
      - {given: {market.interest.direction: up}, expect: 0, working: The upward shock bites}
      - {given: {market.interest.direction: down}, expect: 0.5, working: The downward shock bites}
  market:
    title: Market risk
    symbol: SCR_{market}
    unit: money
    charge: true
    formula: aggregate(market.correlation)
    allocate_to: [assets.value]
    source: {act: delegated_regulation, at: Art. 164(2), confirmed: text}
    checks:
      - require: >
          abs(market.reconciliation) <= market.reconciliation.tolerance * abs(assets.total)
          if given(assets) else true
        message: >-
          The assets are worth {assets.total}, of which {market.reconciliation} reaches no charge and is not
          unit-linked. See market.exposure.
        level: warn
      - require: >
          assets.class_of_kind[assets.kind] != 'counterparty' or assets.at_risk <= 0
          or given(assets.in_counterparties) and assets.in_counterparties
          if given(assets) else true
        message: >-
          Market risk does not cover the default of these assets' counterparties. Make sure that they are also among
          the exposures of counterparty default risk.
        level: warn
      - require: assets.kind != 'derivative' or assets.linked or given(assets.underlying) if given(assets) else true
        message: >-
          Derivatives are not revalued under the shocks. Supply the result of each sub-module that they affect.
        level: warn
    examples:
      - given: {market.interest: 30, market.interest.direction: down, market.equity: 40, market.property: 0,
                market.spread: 20, market.concentration: 10, market.currency: 0}
        expect: 77.45966692414834
        working: sqrt(900 + 1600 + 400 + 100 + 2 x (0.5 x 1200 + 0.5 x 600 + 0.75 x 800)) = sqrt(6000)

coverage:
  Art. 164: {title: Aggregation of market risk, status: computed}
