# Interest rate risk.
format: 1

parameters:
  market.interest.rise:
    title: Relative rise in interest rates, by maturity
    symbol: s^{up}(t)
    unit: rate
    points:
      1: 70%
      2: 70%
      3: 64%
      4: 59%
      5: 55%
      6: 52%
      7: 49%
      8: 47%
      9: 44%
      10: 42%
      11: 39%
      12: 37%
      13: 35%
      14: 34%
      15: 33%
      16: 31%
      17: 30%
      18: 29%
      19: 27%
      20: 26%
      25: 26%
      30: 25%
    outside: flat
    source: {act: qis5, at: Interest rate risk, confirmed: recalled}
  market.interest.fall:
    title: Relative fall in interest rates, by maturity
    symbol: s^{down}(t)
    unit: rate
    points:
      1: 75%
      2: 65%
      3: 56%
      4: 50%
      5: 46%
      6: 42%
      7: 39%
      8: 36%
      9: 33%
      10: 31%
      11: 30%
      12: 29%
      13: 28%
      14: 28%
      15: 27%
      16: 28%
      17: 28%
      18: 28%
      19: 29%
      20: 29%
      21: 29%
      22: 30%
    outside: flat
    source: {act: qis5, at: Interest rate risk, confirmed: recalled}
  market.interest.least_fall:
    title: Least fall in an interest rate
    symbol: m
    value: 1%
    unit: rate
    source: {act: qis5, at: Interest rate risk, confirmed: recalled}

rules:
  market.interest.curve.up:
    title: Rate of the curve after the upward shock
    description: What is valued from its terms is discounted on it.
    unit: rate
    over: curve
    formula: curve.basic_rate * (1 + market.interest.rise[curve.maturity])
    source: {act: qis5, at: Interest rate risk, confirmed: recalled}
    examples:
      - given: {curve: [{maturity: 1, rate: 0.6%}, {maturity: 10, rate: 2.5%}]}
        expect: [0.0102, 0.0355]
        working: 0.006 x 1.7; 0.025 x 1.42

  market.interest.curve.down:
    title: Rate of the curve after the downward shock
    description: What is valued from its terms is discounted on it.
    unit: rate
    over: curve
    formula: min(r, max(0, min(r * (1 - market.interest.fall[curve.maturity]), r - market.interest.least_fall)))
    let: {r: curve.basic_rate}
    source: {act: qis5, at: Interest rate risk, confirmed: recalled}
    examples:
      - given: {curve: [{maturity: 1, rate: 0.6%}, {maturity: 10, rate: 2.5%}]}
        expect: [0, 0.015]
        working: 0; 0.025 - 0.01

  market.interest.up.rate:
    title: Rate of each cash flow after the upward shock
    symbol: r_{up}(t)
    unit: rate
    over: cash_flows
    description: There is no least rise.
    checks:
      - require: cash_flows.rate >= 0
        message: >-
          QIS5 did not foresee negative rates. The upward shock lowers them, and the downward shock leaves them as
          they are.
        level: warn
    formula: cash_flows.rate * (1 + market.interest.rise[cash_flows.maturity])
    source: {act: qis5, at: Interest rate risk, confirmed: recalled}
    examples:
      - given:
          curve: [{maturity: 1, rate: 0.6%}, {maturity: 10, rate: 2.5%}, {maturity: 22, rate: 5%}]
          cash_flows: [{maturity: 1}, {maturity: 10}, {maturity: 22}]
        expect: [0.0102, 0.0355, 0.063]
        working: 0.006 x 1.7; 0.025 x 1.42; 0.05 x 1.26

  market.interest.down.rate:
    title: Rate of each cash flow after the downward shock
    symbol: r_{down}(t)
    unit: rate
    over: cash_flows
    description: A rate falls by at least {market.interest.least_fall}, but not below zero.
    formula: >-
      min(cash_flows.rate,
      max(0, min(cash_flows.rate * (1 - market.interest.fall[cash_flows.maturity]), cash_flows.rate
      - market.interest.least_fall)))
    source: {act: qis5, at: Interest rate risk, confirmed: recalled}
    examples:
      - given:
          curve: [{maturity: 1, rate: 0.6%}, {maturity: 10, rate: 2.5%}, {maturity: 22, rate: 5%}]
          cash_flows: [{maturity: 1}, {maturity: 10}, {maturity: 22}]
        expect: [0, 0.015, 0.035]
        working: 0; 0.025 - 0.01; 0.05 x 0.7

  market.interest.up:
    title: Loss if interest rates rise
    symbol: Mkt_{int}^{up}
    unit: money
    charge: true
    depends_on: [market.interest.rise]
    description: The loss in net assets if rates rise by a share of their level that depends on the maturity.
    checks:
      - require: >-
          not given(assets) or not given(cash_flows)
          or all(assets.currency == case.currency or not asset_is_debt[assets.kind] or assets.is_stressed
          or assets.unit_linked, over=assets) or any(cash_flows.currency != case.currency, over=cash_flows)
        message: >-
          Some bonds are in a foreign currency, but all cash_flows are in the case's. Interest rate risk leaves the
          foreign curves out.
        level: warn
      - require: >-
          (1 - market.interest.tolerance) * market.interest.bonds_value <= market.interest.assets_value
          and market.interest.assets_value
          <= (1 + market.interest.tolerance) * (market.interest.bonds_value + market.interest.recoverables)
          if given(assets) and (given(cash_flows) or not valuation.is_used) and not shock.moves_assets else true
        message: >-
          In this currency the assets in cash_flows are worth {market.interest.assets_value}, but the debt in `assets`
          is worth {market.interest.bonds_value}. Check their unit, their `currency` and their `spread`, and that none
          is missing.
        level: warn
      - require: >-
          abs(market.interest.liabilities_total
              - clamp(market.interest.liabilities_total, market.interest.provisions - market.interest.recoverables,
                      market.interest.provisions))
          <= market.interest.tolerance * abs(market.interest.provisions)
          if (given(cash_flows) or not valuation.is_used) and not shock.moves_assets and market.interest.has_provisions else true
        message: >-
          The liabilities in cash_flows are worth {market.interest.liabilities_total}, but the provisions without
          unit-linked business are {market.interest.provisions}. Check their unit and sign, and that none is missing.
        level: warn
      - require: given(cash_flows) or not valuation.is_used or not market.interest.has_provisions or market.interest.provisions == 0
        message: >-
          A best estimate of {market.interest.provisions} is given as an amount, so interest rate risk would see the
          assets without it. Give its cash flows as `obligations` or `policies`, or under `liabilities` in `cash_flows`.
        level: stop
      - require: given(cash_flows) or not valuation.is_used or valuation.has_liabilities or market.interest.has_provisions
        message: No liabilities have cash flows, so interest rate risk covers the assets alone. Give `obligations` or `policies`.
        level: warn
      - require: >
          all(cash_flows.liabilities == 0, over=cash_flows)
          if given(cash_flows) and valuation.has_liabilities and not market.interest.has_provisions else true
        message: >-
          `cash_flows` has liabilities beside those that are valued from their own cash flows, and interest rate risk
          counts both. If they are the same, set them to 0 in `cash_flows`.
        level: warn
    formula: >-
      max(0, (sum(listed * shock.exchange_factor[cash_flows.currency], over=cash_flows)
              if given(cash_flows) or not valuation.is_used else 0)
             + (sum(valuation.rate_loss[currency, 'up'], over=currency) if valuation.is_used else 0))
    let:
      c: cash_flows
      listed: >-
        c.assets * ((1 + c.rate + c.spread)**(-c.maturity) - (1 + market.interest.up.rate + c.spread)**(-c.maturity))
        - c.liabilities * ((1 + c.rate)**(-c.maturity) - (1 + market.interest.up.rate)**(-c.maturity))
    source: {act: qis5, at: Interest rate risk, confirmed: recalled}
    examples:
      - given:
          curve: [{maturity: 2, rate: 3%}, {maturity: 10, rate: 4%}]
          cash_flows: [{maturity: 2, assets: 900, liabilities: 100}, {maturity: 10, assets: 0, liabilities: 100}]
        expect: 19.8304242498
        working: 800 x (1.03^-2 - 1.051^-2) - 100 x (1.04^-10 - 1.0568^-10) = 19.8304242498

  market.interest.down:
    title: Loss if interest rates fall
    symbol: Mkt_{int}^{down}
    unit: money
    charge: true
    depends_on: [market.interest.fall, market.interest.least_fall]
    description: The loss in net assets if rates fall by a share of their level that depends on the maturity.
    formula: >-
      max(0, (sum(listed * shock.exchange_factor[cash_flows.currency], over=cash_flows)
              if given(cash_flows) or not valuation.is_used else 0)
             + (sum(valuation.rate_loss[currency, 'down'], over=currency) if valuation.is_used else 0))
    let:
      c: cash_flows
      listed: >-
        c.assets * ((1 + c.rate + c.spread)**(-c.maturity) - (1 + market.interest.down.rate + c.spread)**(-c.maturity))
        - c.liabilities * ((1 + c.rate)**(-c.maturity) - (1 + market.interest.down.rate)**(-c.maturity))
    source: {act: qis5, at: Interest rate risk, confirmed: recalled}
    examples:
      - given:
          curve: [{maturity: 2, rate: 3%}, {maturity: 10, rate: 4%}]
          cash_flows: [{maturity: 2, assets: 900, liabilities: 100}, {maturity: 10, assets: 0, liabilities: 800}]
        expect: 39.4894961759
        working: 800 x (1.03^-2 - 1.0105^-2) - 800 x (1.04^-10 - 1.0276^-10) = 39.4894961759

  market.interest:
    title: Interest rate risk
    symbol: Mkt_{int}
    unit: money
    charge: true
    depends_on: [market.interest.rise, market.interest.fall, market.interest.least_fall]
    description: The loss in the interest shock that gives the larger market charge.
    warn: >-
      The errata of 27 September 2010 changed the formula for interest rate risk. How is unknown, and the change is
      not applied.
    formula: market.interest.up if market.interest.direction == 'up' else market.interest.down
    source: {act: qis5, at: Interest rate risk, confirmed: recalled}
    examples:
      - given: {market.interest.up: 30, market.interest.down: 20, market.interest.direction: down}
        expect: 20
        working: 20
