# Market risk, other than interest rate risk.
format: 1

parameters:
  market.correlation:
    title: Correlation of market risks
    symbol: CorrMkt
    matrix:
      market.interest: [1]
      market.equity: [0.75, 1]
      market.property: [0.75, 1, 1]
      market.currency: [0.25, 0.25, 0.25, 1]
    source: {act: qis2, at: Para. 5.39, confirmed: text}
  market.equity.applies:
    title: Kinds of asset that are equity
    type: flag
    over: asset_kind
    values:
      equity_type1: true
      equity_type2: true
      strategic_equity_type1: true
      strategic_equity_type2: true
      duration_equity_type1: true
      duration_equity_type2: true
      long_term_equity_type1: true
      long_term_equity_type2: true
      infrastructure_equity: true
      infrastructure_corporate_equity: true
      fund: true
    otherwise: false
    note: QIS2 has one class of equity. A fund that is not looked through is read as equity.
    source: {act: qis2, at: Para. 5.52, confirmed: text}
  market.equity.shock:
    title: Equity shock
    symbol: s_{eq}
    value: 40%
    unit: rate
    source: {act: qis2, at: "Para. 5.53, Para. 5.54", confirmed: text}
  market.property.shock:
    title: Property shock
    symbol: s_{prop}
    value: 20%
    unit: rate
    source: {act: qis2, at: "Para. 5.59, Para. 5.60", confirmed: text}
  market.currency.shock:
    title: Currency shock
    symbol: s_{fx}
    value: 25%
    unit: rate
    source: {act: qis2, at: "Para. 5.65, Para. 5.66", confirmed: text}

rules:
  market:
    title: Market risk
    symbol: SCR_{mkt}
    unit: money
    charge: true
    formula: aggregate(market.correlation)
    source: {act: qis2, at: "Para. 5.38, Para. 5.39, Para. 5.40", confirmed: text}
    examples:
      - given: {market.interest: 9, market.equity: 20, market.property: 4, market.currency: 2}
        expect: 31.9061122671
        working: >-
          sqrt(9^2 + 20^2 + 4^2 + 2^2 + 2 x (0.75 x 20 x 9 + 0.75 x 4 x 9 + 1 x 4 x 20 + 0.25 x 2 x 9 + 0.25 x 2 x 20
          + 0.25 x 2 x 4)) = 31.9061122671

  market.equity.exposure:
    title: Equity exposure, less that borne by policyholders
    symbol: eq
    unit: money
    formula: sum(assets.exposure, over=assets, where=market.equity.applies[assets.kind])
    source: {act: qis2, at: Para. 5.52, confirmed: text}
    examples:
      - given:
          assets:
            - {id: A1, kind: equity_type1, value: 300}
            - {id: A2, kind: strategic_equity_type2, value: 100}
            - {id: A3, kind: equity_type1, value: 70, unit_linked: true}
            - {id: A4, kind: property, value: 200}
        expect: 400
        working: 300 + 100 = 400

  market.property.exposure:
    title: Property exposure, less that borne by policyholders
    symbol: prop
    unit: money
    formula: sum(assets.exposure, over=assets, where=assets.kind == 'property')
    source: {act: qis2, at: Para. 5.58, confirmed: text}
    examples:
      - given:
          assets:
            - {id: A1, kind: equity_type1, value: 300}
            - {id: A2, kind: strategic_equity_type2, value: 100}
            - {id: A3, kind: equity_type1, value: 70, unit_linked: true}
            - {id: A4, kind: property, value: 200}
        expect: 200
        working: 200

  market.currency.position:
    title: Net position in each foreign currency
    symbol: fx_{c}
    unit: money
    over: currency
    formula: >-
      0 if currency == case.currency else sum(assets.exposure, over=assets, by=assets.currency)
      - sum(liabilities.value, over=liabilities, by=liabilities.currency) * shock.exchange_factor + valuation.currency_position
    checks:
      - require: >-
          market.interest.liabilities_value <= (1 + market.interest.tolerance) * market.currency.listed_liabilities
          or currency == case.currency if given(cash_flows) else true
        message: >-
          In this currency the liabilities in cash_flows are worth {market.interest.liabilities_value}, but
          `liabilities` gives only {market.currency.listed_liabilities}, which currency risk uses. Correct one of them.
        level: warn
    source: {act: qis2, at: "Para. 5.63, Para. 5.64", confirmed: text}
    examples:
      - given:
          assets: [{id: A1, kind: bond, value: 100, currency: USD}, {id: A2, kind: bond, value: 900, currency: EUR}]
          liabilities: [{currency: USD, value: 30}, {currency: CHF, value: 20}]
        expect: {USD: 70, CHF: -20, EUR: 0}
        working: "USD: 100 - 30; CHF: 0 - 20; EUR: 0"

  market.currency.exposure:
    title: Open position in foreign currencies
    symbol: fx
    unit: money
    note: >-
      Paragraph 5.64 defines a position for each currency, but not how to add them. Rates may rise or fall, so long
      and short positions are not offset.
    formula: sum(abs(market.currency.position), over=currency)
    source: {act: qis2, at: "Para. 5.63, Para. 5.64", confirmed: text}
    examples:
      - given:
          assets: [{id: A1, kind: bond, value: 100, currency: USD}]
          liabilities: [{currency: USD, value: 30}, {currency: CHF, value: 20}]
        expect: 90
        working: 70 + 20 = 90

  market.currency.loss:
    title: Loss if each foreign currency moves the worse way
    description: A forward that does not qualify as risk mitigation counts only where it adds to the loss.
    unit: money
    over: currency
    let:
      up: valuation.option_currency_loss[currency, 'up'] - market.currency.shock * (market.currency.position + min(other_legs, 0))
      down: valuation.option_currency_loss[currency, 'down'] + market.currency.shock * (market.currency.position + max(other_legs, 0))
      other_legs: 0 if currency == case.currency else valuation.unhedged_position
    formula: max(up, down, 0)
    source: {act: valuation, at: Stresses, confirmed: convention}
    examples:
      - given:
          assets: []
          market.currency.position: {USD: 70, CHF: -20}
          valuation.unhedged_position: {USD: -50, CHF: -20}
        expect: {USD: 17.5, CHF: 10}
        working: 0.25 x 70; 0.25 x (20 + 20)

  market.equity.stress_of_kind:
    title: Fall in each kind of equity
    unit: rate
    over: asset_kind
    formula: market.equity.shock if market.equity.applies else 0
    source: {act: valuation, at: Stresses, confirmed: convention}
    examples:
      - {given: {}, expect: {equity_type1: 0.4, bond: 0}, working: QIS2 has one class of equity}

  market.equity:
    title: Equity risk
    symbol: Mkt_{eq}
    unit: money
    charge: true
    description: The loss in net assets if equity prices fall by {market.equity.shock}.
    depends_on: [market.equity.shock]
    source: {act: qis2, at: Para. 5.55, confirmed: text}
    methods:
      factor:
        title: Factor method
        formula: market.equity.factor
        source: {act: qis2, at: "Para. 5.53, Para. 5.55", confirmed: text}
        examples:
          - {given: {market.equity.factor: 12}, expect: 12, working: "The factor result, unchanged"}
      scenario:
        title: Scenario method
        formula: market.equity.scenario
        source: {act: qis2, at: Para. 5.54, confirmed: text}
        examples:
          - {given: {market.equity.scenario: 15}, expect: 15, working: "The scenario result, unchanged"}

  market.equity.factor:
    title: Equity risk by the factor method
    symbol: Mkt_{eq1}
    unit: money
    charge: true
    formula: max(market.equity.shock * market.equity.exposure + sum(valuation.equity_loss, over=asset_kind), 0)
    source: {act: qis2, at: Para. 5.53, confirmed: text}
    examples:
      - {given: {market.equity.exposure: 500}, expect: 200, working: 0.4 x 500 = 200}

  market.equity.scenario:
    title: Loss in the equity scenario
    symbol: Mkt_{eq2}
    unit: money
    charge: true
    description: >-
      The loss in net assets if equity prices fall by {market.equity.shock}. It allows for hedges and gearing.
    depends_on: [market.equity.shock]
    source: {act: qis2, at: Para. 5.54, confirmed: text}
    methods: {supplied: {}}

  market.property:
    title: Property risk
    symbol: Mkt_{prop}
    unit: money
    charge: true
    description: The loss in net assets if property prices fall by {market.property.shock}.
    depends_on: [market.property.shock]
    source: {act: qis2, at: Para. 5.61, confirmed: text}
    methods:
      factor:
        title: Factor method
        formula: market.property.factor
        source: {act: qis2, at: "Para. 5.59, Para. 5.61", confirmed: text}
        examples:
          - {given: {market.property.factor: 12}, expect: 12, working: "The factor result, unchanged"}
      scenario:
        title: Scenario method
        formula: market.property.scenario
        source: {act: qis2, at: Para. 5.60, confirmed: text}
        examples:
          - {given: {market.property.scenario: 15}, expect: 15, working: "The scenario result, unchanged"}

  market.property.factor:
    title: Property risk by the factor method
    symbol: Mkt_{prop1}
    unit: money
    charge: true
    formula: market.property.shock * max(market.property.exposure, 0)
    source: {act: qis2, at: Para. 5.59, confirmed: text}
    examples:
      - {given: {market.property.exposure: 500}, expect: 100, working: 0.2 x 500 = 100}

  market.property.scenario:
    title: Loss in the property scenario
    symbol: Mkt_{prop2}
    unit: money
    charge: true
    description: >-
      The loss in net assets if property prices fall by {market.property.shock}. It allows for hedges and gearing.
    depends_on: [market.property.shock]
    source: {act: qis2, at: Para. 5.60, confirmed: text}
    methods: {supplied: {}}

  market.currency:
    title: Currency risk
    symbol: Mkt_{fx}
    unit: money
    charge: true
    description: The loss in net assets if exchange rates rise or fall by {market.currency.shock}.
    depends_on: [market.currency.shock]
    source: {act: qis2, at: Para. 5.67, confirmed: text}
    methods:
      factor:
        title: Factor method
        formula: market.currency.factor
        source: {act: qis2, at: "Para. 5.65, Para. 5.67", confirmed: text}
        examples:
          - {given: {market.currency.factor: 12}, expect: 12, working: "The factor result, unchanged"}
      scenario:
        title: Scenario method
        formula: market.currency.scenario
        source: {act: qis2, at: Para. 5.66, confirmed: text}
        examples:
          - {given: {market.currency.scenario: 15}, expect: 15, working: "The scenario result, unchanged"}

  market.currency.factor:
    title: Currency risk by the factor method
    symbol: Mkt_{fx1}
    unit: money
    charge: true
    formula: >-
      sum(market.currency.loss, over=currency) if valuation.has_derivatives
      else market.currency.shock * max(market.currency.exposure, 0)
    source: {act: qis2, at: Para. 5.65, confirmed: text}
    examples:
      - {given: {market.currency.exposure: 500}, expect: 125, working: 0.25 x 500 = 125}

  market.currency.scenario:
    title: Loss in the currency scenario
    symbol: Mkt_{fx2}
    unit: money
    charge: true
    description: >-
      The loss in net assets if exchange rates rise or fall by {market.currency.shock}. It allows for hedges and
      gearing.
    depends_on: [market.currency.shock]
    source: {act: qis2, at: Para. 5.66, confirmed: text}
    methods: {supplied: {}}
