# Market risk, with equity, property, currency and illiquidity premium risk.
format: 1

tables:
  market.illiquidity.cash_flows:
    title: Liability cash flows that are discounted with an illiquidity premium
    source: {act: qis5, at: Illiquidity premium risk, confirmed: recalled}
    columns:
      currency: {title: Currency whose curve applies, type: currency, default: case.currency}
      maturity: {title: Time to payment, unit: years, min: 0, max: 150}
      amount: {title: "Payment, net of premiums, in the case's currency", unit: money}
      premium: {title: Illiquidity premium that is added to the curve for this payment, unit: rate, min: 0, max: 5%}

inputs:
  market.interest.net:
    title: Interest rate risk, net of profit sharing
    unit: money
    charge: true
    default: market.interest
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  market.equity.net:
    title: Equity risk, net of profit sharing
    unit: money
    charge: true
    default: market.equity
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  market.property.net:
    title: Property risk, net of profit sharing
    unit: money
    charge: true
    default: market.property
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  market.spread.net:
    title: Spread risk, net of profit sharing
    unit: money
    charge: true
    default: market.spread
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  market.currency.net:
    title: Currency risk, net of profit sharing
    unit: money
    charge: true
    default: market.currency
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  market.concentration.net:
    title: Concentration risk, net of profit sharing
    unit: money
    charge: true
    default: market.concentration
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  market.illiquidity.net:
    title: Illiquidity premium risk, net of profit sharing
    unit: money
    charge: true
    default: market.illiquidity
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  market.interest.up.net:
    title: Loss if interest rates rise, net of profit sharing
    unit: money
    charge: true
    default: market.interest.up
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  market.interest.down.net:
    title: Loss if interest rates fall, net of profit sharing
    unit: money
    charge: true
    default: market.interest.down
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}

parameters:
  market.correlation:
    title: Correlation of market risks
    symbol: CorrMkt
    matrix:
      market.interest: [1]
      market.equity: [market.correlation_a, 1]
      market.property: [market.correlation_a, 0.75, 1]
      market.spread: [market.correlation_a, 0.75, 0.5, 1]
      market.currency: [0.25, 0.25, 0.25, 0.25, 1]
      market.concentration: [0, 0, 0, 0, 0, 1]
      market.illiquidity: [0, 0, 0, market.correlation_illiquidity, 0, 0, 1]
    source:
      act: qis5
      at: Market risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  market.correlation_up:
    title: Correlation A with the upward interest shock
    symbol: A_{up}
    value: 0
    unit: factor
    source:
      act: qis5
      at: Market risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  market.correlation_down:
    title: Correlation A with the downward interest shock
    symbol: A_{down}
    value: 0.5
    unit: factor
    source:
      act: qis5
      at: Market risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  market.correlation_illiquidity:
    title: Correlation of spread risk and illiquidity premium risk
    symbol: \rho_{sp,ip}
    value: -0.5
    unit: factor
    note: The pricing workbooks have 0.
    source: {act: qis5, at: Market risk, confirmed: recalled}
  market.equity.is_global:
    title: Kinds of asset that are global equity
    type: flag
    over: asset_kind
    values:
      equity_type1: true
      strategic_equity_type1: true
      duration_equity_type1: true
      long_term_equity_type1: true
    otherwise: false
    source: {act: qis5, at: Equity risk, confirmed: recalled}
  market.equity.is_other:
    title: Kinds of asset that are other equity
    type: flag
    over: asset_kind
    values:
      equity_type2: true
      strategic_equity_type2: true
      duration_equity_type2: true
      long_term_equity_type2: true
      infrastructure_equity: true
      infrastructure_corporate_equity: true
      fund: true
    otherwise: false
    note: QIS5 has no class for infrastructure or long-term equity.
    source: {act: qis5, at: Equity risk, confirmed: recalled}
  market.equity.is_reduced:
    title: Kinds of equity with the reduced shock
    type: flag
    over: asset_kind
    values:
      strategic_equity_type1: true
      strategic_equity_type2: true
      duration_equity_type1: true
      duration_equity_type2: true
    otherwise: false
    source: {act: qis5, at: Equity risk, confirmed: recalled}
  market.equity.global_shock:
    title: Shock to global equity, before the adjustment
    symbol: s_{global}
    value: 39%
    unit: rate
    source: {act: qis5, at: Equity risk, confirmed: recalled}
  market.equity.other_shock:
    title: Shock to other equity, before the adjustment
    symbol: s_{other}
    value: 49%
    unit: rate
    source: {act: qis5, at: Equity risk, confirmed: recalled}
  market.equity.reduced_shock:
    title: Shock to strategic participations and under the duration approach
    symbol: s_{strategic}
    value: 22%
    unit: rate
    source: {act: qis5, at: Equity risk, confirmed: recalled}
  market.equity.dampener:
    title: Symmetric adjustment, as fixed for the end of 2009
    symbol: SA
    value: -9%
    unit: rate
    note: The pricing workbooks have shocks of 37% and 47%, presumably with a later adjustment.
    source: {act: qis5, at: Equity risk, confirmed: recalled}
  market.equity.correlation:
    title: Correlation of global and other equity
    symbol: CorrIndex
    matrix:
      market.equity.type1: [1]
      market.equity.type2: [0.75, 1]
    source: {act: qis5, at: Equity risk, confirmed: recalled}
  market.property.shock:
    title: Fall in property values
    symbol: s_{prop}
    value: 25%
    unit: rate
    source:
      act: qis5
      at: Property risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  market.currency.standard_shock:
    title: Rise or fall of a foreign currency
    symbol: s_{fx}
    value: 25%
    unit: rate
    source: {act: qis5, at: Currency risk, confirmed: recalled}
  market.illiquidity.shock:
    title: Fall in the illiquidity premium
    symbol: s_{ip}
    value: 65%
    unit: rate
    note: The pricing workbooks have 100%.
    source: {act: qis5, at: Illiquidity premium risk, confirmed: recalled}

contexts:
  rates_up:
    title: With the upward interest shock
    set: {market.interest.direction: "'up'"}
    source: {act: qis5, at: Market risk, confirmed: recalled}
  rates_down:
    title: With the downward interest shock
    set: {market.interest.direction: "'down'"}
    source: {act: qis5, at: Market risk, confirmed: recalled}

rules:
  market:
    title: Market risk
    symbol: SCR_{mkt}
    unit: money
    charge: true
    formula: aggregate(market.correlation)
    source:
      act: qis5
      at: Market risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
    examples:
      - given:
          market.interest: 30
          market.equity: 40
          market.property: 10
          market.spread: 20
          market.currency: 5
          market.concentration: 6
          market.illiquidity: 8
          market.interest.direction: down
        expect: 85.5277732669
        working: >-
          sqrt(30^2 + 40^2 + 10^2 + 20^2 + 5^2 + 6^2 + 8^2 + 2 x (0.5 x 40 x 30 + 0.5 x 10 x 30 + 0.75 x 10 x 40 + 0.5
          x 20 x 30 + 0.75 x 20 x 40 + 0.5 x 20 x 10 + 0.25 x 5 x 30 + 0.25 x 5 x 40 + 0.25 x 5 x 10 + 0.25 x 5 x 20 +
          -0.5 x 8 x 20)) = 85.5277732669

  market.correlation_a:
    title: Correlation that depends on the interest shock
    symbol: A
    unit: factor
    formula: market.correlation_up if market.interest.direction == 'up' else market.correlation_down
    source:
      act: qis5
      at: Market risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
    examples:
      - {given: {market.interest.direction: down}, expect: 0.5, working: 0.5}

  market.interest.direction:
    title: Interest shock that counts
    type: direction
    source: {act: qis5, at: Market risk, confirmed: recalled}
    methods:
      larger:
        title: The one that gives the larger market charge
        when: not given(market.interest)
        formula: "'up' if evaluate(market, rates_up) > evaluate(market, rates_down) else 'down'"
        source: {act: qis5, at: Market risk, confirmed: recalled}
        examples:
          - given:
              market.equity: 40
              market.property: 0
              market.spread: 0
              market.currency: 0
              market.concentration: 0
              market.illiquidity: 0
              market.interest.up: 30
              market.interest.down: 20
            expect: down
            working: "Up: sqrt(900 + 1600) = 50. Down: sqrt(400 + 1600 + 800) = 52.9"
      supplied: {hint: "With market.interest, give market.interest.direction as up or down."}

  market.equity:
    title: Equity risk
    symbol: Mkt_{eq}
    unit: money
    charge: true
    description: >-
      The loss if global equity falls by {market.equity.global_shock} and other equity by {market.equity.other_shock},
      each adjusted by {market.equity.dampener}.
    depends_on: [
      market.equity.global_shock, market.equity.other_shock, market.equity.dampener, market.equity.reduced_shock]
    formula: aggregate(market.equity.correlation)
    source: {act: qis5, at: Equity risk, confirmed: recalled}
    examples:
      - given: {market.equity.type1: 30, market.equity.type2: 20}
        expect: 46.9041575982
        working: sqrt(30^2 + 20^2 + 2 x (0.75 x 20 x 30)) = 46.9041575982

  market.equity.type1:
    title: Global equity
    symbol: Mkt_{eq,global}
    unit: money
    charge: true
    description: >-
      The loss if global equity falls by {market.equity.global_shock}, adjusted by {market.equity.dampener}.
    depends_on: [market.equity.global_shock, market.equity.dampener, market.equity.reduced_shock]
    formula: >-
      max(0, sum(assets.exposure * market.equity.stress_of_kind[assets.kind], over=assets,
                 where=market.equity.is_global[assets.kind])
             + sum(valuation.equity_loss, over=asset_kind, where=market.equity.is_global))
    source: {act: qis5, at: Equity risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: equity_type1, value: 100}
            - {id: A2, kind: strategic_equity_type1, value: 50}
            - {id: A3, kind: property, value: 70}
        expect: 41
        working: 0.3 x 100 + 0.22 x 50 = 41

  market.equity.type2:
    title: Other equity
    symbol: Mkt_{eq,other}
    unit: money
    charge: true
    description: The loss if other equity falls by {market.equity.other_shock}, adjusted by {market.equity.dampener}.
    depends_on: [market.equity.other_shock, market.equity.dampener, market.equity.reduced_shock]
    formula: >-
      max(0, sum(assets.exposure * market.equity.stress_of_kind[assets.kind], over=assets,
                 where=market.equity.is_other[assets.kind])
             + sum(valuation.equity_loss, over=asset_kind, where=market.equity.is_other))
    source: {act: qis5, at: Equity risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: equity_type2, value: 100}
            - {id: A2, kind: strategic_equity_type2, value: 50}
            - {id: A3, kind: property, value: 70}
        expect: 51
        working: 0.4 x 100 + 0.22 x 50 = 51

  market.property:
    title: Property risk
    symbol: Mkt_{prop}
    unit: money
    charge: true
    description: The loss if property falls by {market.property.shock}.
    depends_on: [market.property.shock]
    formula: market.property.shock * max(0, sum(assets.exposure, over=assets, where=assets.kind == 'property'))
    source:
      act: qis5
      at: Property risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
    examples:
      - given: {assets: [{id: A1, kind: property, value: 200}, {id: A2, kind: bond, value: 50}]}
        expect: 50
        working: 0.25 x 200 = 50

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
    source: {act: qis5, at: Currency risk, confirmed: recalled}
    examples:
      - given:
          assets: [{id: A1, kind: bond, value: 100, currency: USD}, {id: A2, kind: bond, value: 900, currency: EUR}]
          liabilities: [{currency: USD, value: 30}, {currency: CHF, value: 20}]
        expect: {USD: 70, CHF: -20, EUR: 0}
        working: "USD: 100 - 30; CHF: 0 - 20; EUR: 0"

  market.currency.loss:
    title: Loss if each foreign currency moves the worse way
    description: A forward that does not qualify as risk mitigation counts only where it adds to the loss.
    unit: money
    over: currency
    let:
      up: valuation.option_currency_loss[currency, 'up'] - market.currency.standard_shock * (market.currency.position + min(other_legs, 0))
      down: valuation.option_currency_loss[currency, 'down'] + market.currency.standard_shock * (market.currency.position + max(other_legs, 0))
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
    let: {e: market.equity}
    formula: e.reduced_shock if e.is_reduced else (e.global_shock if e.is_global else e.other_shock) + e.dampener
    source: {act: qis5, at: Market risk, confirmed: recalled}
    examples:
      - {given: {}, expect: {equity_type1: 0.3, fund: 0.4, strategic_equity_type2: 0.22}, working: 0.39 - 0.09; 0.49 - 0.09; reduced}

  market.currency:
    title: Currency risk
    symbol: Mkt_{fx}
    unit: money
    charge: true
    description: >-
      The sum over foreign currencies of the loss if each rises or falls by {market.currency.standard_shock}. No peg
      is recognised.
    depends_on: [market.currency.standard_shock]
    formula: sum(market.currency.loss, over=currency)
    source: {act: qis5, at: Currency risk, confirmed: recalled}
    examples:
      - given:
          assets: [{id: A1, kind: bond, value: 100, currency: USD}]
          liabilities: [{currency: USD, value: 30}, {currency: CHF, value: 20}]
        expect: 22.5
        working: 0.25 x (70 + 20) = 22.5

  market.illiquidity.rate:
    title: Risk-free rate of each payment
    symbol: r(t)
    unit: rate
    over: market.illiquidity.cash_flows
    formula: >-
      interpolate(curve.basic_rate, market.illiquidity.cash_flows.currency, max(market.illiquidity.cash_flows.maturity,
      curve_start[market.illiquidity.cash_flows.currency]))
    source: {act: qis5, at: Illiquidity premium risk, confirmed: recalled}
    examples:
      - given:
          curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}, {maturity: 3, rate: 4%}]
          market.illiquidity.cash_flows: [{maturity: 2.5}]
        expect: [0.035]
        working: (0.03 + 0.04) / 2

  market.illiquidity:
    title: Illiquidity premium risk
    symbol: Mkt_{ip}
    unit: money
    charge: true
    description: >-
      The rise in technical provisions if the illiquidity premium in their discount rates falls by
      {market.illiquidity.shock}. Solvency II has no such risk.
    hint: Where no illiquidity premium is used in the provisions, set market.illiquidity to 0.
    depends_on: [market.illiquidity.shock]
    source: {act: qis5, at: Illiquidity premium risk, confirmed: recalled}
    methods:
      cash_flows:
        title: From fixed cash flows
        when: given(market.illiquidity.cash_flows)
        formula: >-
          max(0, sum(market.illiquidity.cash_flows.amount
          * ((1 + market.illiquidity.rate + (1 - market.illiquidity.shock)
          * market.illiquidity.cash_flows.premium)**(-market.illiquidity.cash_flows.maturity)
          - (1 + market.illiquidity.rate
          + market.illiquidity.cash_flows.premium)**(-market.illiquidity.cash_flows.maturity)),
          over=market.illiquidity.cash_flows))
        source: {act: qis5, at: Illiquidity premium risk, confirmed: recalled}
        examples:
          - given:
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}, {maturity: 3, rate: 4%}]
              market.illiquidity.cash_flows: [{maturity: 3, amount: 1000, premium: 0.4%}]
            expect: 6.59871480688
            working: 1000 x (1.0414^-3 - 1.044^-3) = 6.59871480688
      supplied: {}
