# Interest rate risk. The scenario method is the default.
format: 1

axes:
  term:
    title: Maturity band
    bands: {short: "[0, 3]", short_medium: "(3, 6]", medium: "(6, 12]", long: "(12, 18]", very_long: "(18, inf)"}
    note: >-
      The printed bands share their ends and start at one year. A shared end is put in the shorter band, which has the
      larger shock, and so are maturities under one year.
    source: {act: qis2, at: Para. 5.46, confirmed: text}
  side: {title: Side of the balance sheet, labels: [assets, liabilities]}

tables:
  market.interest.buckets:
    title: Values and durations by maturity band
    key: [term]
    source: {act: qis2, at: "Para. 5.46, Para. 5.48", confirmed: text}
    columns:
      term: {title: Maturity band, type: term}
      rate: {title: Average rate of the band, unit: rate, min: -10%, max: 100%}
      assets: {title: Market value of interest-sensitive assets, unit: money}
      assets_duration: {title: Their modified duration, unit: years, min: 0, max: 200}
      liabilities: {title: "Technical provisions, or their best estimate", unit: money}
      liabilities_duration: {title: Their modified duration, unit: years, min: 0, max: 200}

parameters:
  market.interest.shock:
    title: Relative change in interest rates
    symbol: s(t)
    unit: rate
    over: [direction, term]
    values:
      up: [75%, 50%, 40%, 35%, 30%]
      down: [-40%, -35%, -30%, -25%, -20%]
    source: {act: qis2, at: Para. 5.46, confirmed: text}

rules:
  market.interest:
    title: Interest rate risk
    symbol: Mkt_{int}
    unit: money
    charge: true
    description: >-
      The loss in net assets if interest rates rise or fall by a share of their level that depends on the maturity.
    depends_on: [market.interest.shock]
    source: {act: qis2, at: Para. 5.50, confirmed: text}
    methods:
      scenario:
        title: Scenario method
        formula: max(0, market.interest.up, market.interest.down)
        source: {act: qis2, at: "Para. 5.49, Para. 5.50", confirmed: text}
        examples:
          - {given: {market.interest.up: 0, market.interest.down: 35}, expect: 35, working: "max(0, 0, 35) = 35"}
      factor:
        title: Factor method
        formula: max(0, market.interest.linear_loss['up'], market.interest.linear_loss['down'])
        source: {act: qis2, at: Para. 5.43, confirmed: text}
        examples:
          - {given: {market.interest.linear_loss: {up: -40, down: 30}}, expect: 30, working: "max(0, -40, 30) = 30"}

  market.interest.curve.up:
    title: Rate of the curve after the upward shock
    description: What is valued from its terms is discounted on it.
    unit: rate
    over: curve
    formula: curve.basic_rate * (1 + market.interest.shock['up', band(curve.maturity, term)])
    source: {act: qis2, at: Para. 5.49, confirmed: text}
    examples:
      - given: {curve: [{maturity: 1, rate: 0.6%}, {maturity: 10, rate: 2.5%}]}
        expect: [0.0105, 0.035]
        working: 0.006 x 1.75; 0.025 x 1.4

  market.interest.curve.down:
    title: Rate of the curve after the downward shock
    description: What is valued from its terms is discounted on it.
    unit: rate
    over: curve
    formula: curve.basic_rate * (1 + market.interest.shock['down', band(curve.maturity, term)])
    source: {act: qis2, at: Para. 5.49, confirmed: text}
    examples:
      - given: {curve: [{maturity: 1, rate: 0.6%}, {maturity: 10, rate: 2.5%}]}
        expect: [0.0036, 0.0175]
        working: 0.006 x 0.6; 0.025 x 0.7

  market.interest.up.rate:
    title: Rate of each cash flow after the upward shock
    symbol: r_{up}(t)
    unit: rate
    over: cash_flows
    checks:
      - require: cash_flows.rate >= 0
        message: QIS2 did not foresee negative rates. Its relative shocks move them the opposite way.
        level: warn
    formula: cash_flows.rate * (1 + market.interest.shock['up', band(cash_flows.maturity, term)])
    source: {act: qis2, at: Para. 5.49, confirmed: text}
    examples:
      - given:
          curve: [{maturity: 2, rate: 3%}, {maturity: 10, rate: 4%}]
          cash_flows: [{maturity: 2, assets: 900, liabilities: 100}, {maturity: 10, assets: 0, liabilities: 100}]
        expect: [0.0525, 0.056]
        working: 0.03 x 1.75; 0.04 x 1.4

  market.interest.up:
    title: Loss if interest rates rise
    symbol: \Delta NAV_{up}
    unit: money
    charge: true
    depends_on: [market.interest.shock]
    description: The loss in net assets when each rate is multiplied by one plus its band's upward shock.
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
    source: {act: qis2, at: Para. 5.49, confirmed: text}
    examples:
      - given:
          curve: [{maturity: 2, rate: 3%}, {maturity: 10, rate: 4%}]
          cash_flows: [{maturity: 2, assets: 900, liabilities: 100}, {maturity: 10, assets: 0, liabilities: 100}]
        expect: 22.3308059797
        working: 800 x (1.03^-2 - 1.0525^-2) - 100 x (1.04^-10 - 1.056^-10) = 22.3308059797

  market.interest.down.rate:
    title: Rate of each cash flow after the downward shock
    symbol: r_{down}(t)
    unit: rate
    over: cash_flows
    formula: cash_flows.rate * (1 + market.interest.shock['down', band(cash_flows.maturity, term)])
    source: {act: qis2, at: Para. 5.49, confirmed: text}
    examples:
      - given:
          curve: [{maturity: 2, rate: 3%}, {maturity: 10, rate: 4%}]
          cash_flows: [{maturity: 2, assets: 900, liabilities: 100}, {maturity: 10, assets: 0, liabilities: 800}]
        expect: [0.018, 0.028]
        working: 0.03 x 0.6; 0.04 x 0.7

  market.interest.down:
    title: Loss if interest rates fall
    symbol: \Delta NAV_{down}
    unit: money
    charge: true
    depends_on: [market.interest.shock]
    description: The loss in net assets when each rate is multiplied by one plus its band's downward shock.
    formula: >-
      max(0, (sum(listed * shock.exchange_factor[cash_flows.currency], over=cash_flows)
              if given(cash_flows) or not valuation.is_used else 0)
             + (sum(valuation.rate_loss[currency, 'down'], over=currency) if valuation.is_used else 0))
    let:
      c: cash_flows
      listed: >-
        c.assets * ((1 + c.rate + c.spread)**(-c.maturity) - (1 + market.interest.down.rate + c.spread)**(-c.maturity))
        - c.liabilities * ((1 + c.rate)**(-c.maturity) - (1 + market.interest.down.rate)**(-c.maturity))
    source: {act: qis2, at: Para. 5.49, confirmed: text}
    examples:
      - given:
          curve: [{maturity: 2, rate: 3%}, {maturity: 10, rate: 4%}]
          cash_flows: [{maturity: 2, assets: 900, liabilities: 100}, {maturity: 10, assets: 0, liabilities: 800}]
        expect: 48.6243236906
        working: 800 x (1.03^-2 - 1.018^-2) - 800 x (1.04^-10 - 1.028^-10) = 48.6243236906

  market.interest.linear_loss:
    title: First-order loss in net assets
    symbol: \Delta NAV_{1}
    unit: money
    over: direction
    note: >-
      As printed, the generalised duration of 5.44 and the modified duration of 5.45 are negative for a rise in rates,
      though 5.44 calls the latter positive. Then 5.43 would charge a gain. Here durations are positive, and the
      charge is the loss in net assets.
    source: {act: qis2, at: Para. 5.43, confirmed: text}
    methods:
      buckets:
        title: From five maturity bands
        when: given(market.interest.buckets)
        formula: >-
          sum(market.interest.buckets.rate * market.interest.shock[direction, market.interest.buckets.term]
          * (market.interest.buckets.assets * market.interest.buckets.assets_duration
          - market.interest.buckets.liabilities * market.interest.buckets.liabilities_duration),
          over=market.interest.buckets)
        source: {act: qis2, at: "Para. 5.46, Para. 5.48", confirmed: text}
        examples:
          - given:
              market.interest.buckets:
                - {term: short, rate: 3%, assets: 900, assets_duration: 2, liabilities: 100, liabilities_duration: 2}
                - {term: medium, rate: 4%, assets: 0, assets_duration: 0, liabilities: 500, liabilities_duration: 9}
            expect: {up: -36, down: 34.8}
            working: "up: 0.03 x 0.75 x 1600 - 0.04 x 0.4 x 4500; down: -0.03 x 0.4 x 1600 + 0.04 x 0.3 x 4500"
      cash_flows:
        title: From each cash flow
        when: given(cash_flows)
        checks: &listed_only
          - require: not valuation.is_used
            message: >-
              The factor method reads only `cash_flows`, and would leave out what is valued from its terms. Use the
              scenario method, or give market.interest.buckets.
            level: stop
        formula: >-
          sum(market.interest.shock[direction, band(cash_flows.maturity, term)] * cash_flows.rate
          * cash_flows.maturity * (cash_flows.assets / (1 + cash_flows.rate + cash_flows.spread)**(cash_flows.maturity
          + 1) - cash_flows.liabilities / (1 + cash_flows.rate)**(cash_flows.maturity + 1)), over=cash_flows)
        source: {act: qis2, at: Para. 5.44, confirmed: text}
        examples:
          - given:
              curve: [{maturity: 2, rate: 3%}, {maturity: 10, rate: 4%}]
              cash_flows: [{maturity: 2, assets: 900, liabilities: 100}, {maturity: 10, assets: 0, liabilities: 800}]
            expect: {up: -50.2012595034, down: 44.7890495705}
            working: >-
              up: 0.75 x 0.03 x 2 x 800 / 1.03^3 - 0.4 x 0.04 x 10 x 800 / 1.04^11; down: -0.4 x 0.03 x 2 x 800 /
              1.03^3 + 0.3 x 0.04 x 10 x 800 / 1.04^11
      duration:
        title: From one duration for each side
        checks: *listed_only
        formula: >-
          sum((1 if side == 'assets' else -1) * market.interest.value * market.interest.duration
          * market.interest.band_rate * market.interest.shock[direction, band(market.interest.duration, term)],
          over=side)
        source: {act: qis2, at: Para. 5.47, confirmed: text}
        examples:
          - given:
              market.interest.value: {assets: 1000, liabilities: 800}
              market.interest.duration: {assets: 4, liabilities: 10}
              market.interest.band_rate: {assets: 3%, liabilities: 4%}
            expect: {up: -68, down: 54}
            working: >-
              up: 1000 x 4 x 0.03 x 0.5 - 800 x 10 x 0.04 x 0.4; down: -1000 x 4 x 0.03 x 0.35 + 800 x 10 x 0.04 x 0.3

  market.interest.value:
    title: Value of interest-sensitive assets, and of technical provisions
    symbol: MV
    unit: money
    over: side
    formula: >-
      sum(cash_flows.assets / (1 + cash_flows.rate + cash_flows.spread)**cash_flows.maturity if side == 'assets'
      else cash_flows.liabilities / (1 + cash_flows.rate)**cash_flows.maturity, over=cash_flows)
    source: {act: qis2, at: Para. 5.42, confirmed: text}
    examples:
      - given:
          curve: [{maturity: 2, rate: 3%}, {maturity: 10, rate: 4%}]
          cash_flows: [{maturity: 2, assets: 900, liabilities: 100}, {maturity: 10, assets: 0, liabilities: 800}]
        expect: {assets: 848.33631822, liabilities: 634.710925974}
        working: "assets: 900 / 1.03^2; liabilities: 100 / 1.03^2 + 800 / 1.04^10"

  market.interest.duration:
    title: Modified duration
    symbol: D^{mod}
    unit: years
    over: side
    note: Paragraph 5.45 prints a minus sign, and assumes a flat curve. Each cash flow is taken at its own rate.
    formula: >-
      sum(cash_flows.maturity * (cash_flows.assets / (1 + cash_flows.rate + cash_flows.spread)**(cash_flows.maturity
      + 1) if side == 'assets' else cash_flows.liabilities / (1 + cash_flows.rate)**(cash_flows.maturity + 1)),
      over=cash_flows) / market.interest.value if market.interest.value != 0 else 0
    source: {act: qis2, at: Para. 5.45, confirmed: text}
    examples:
      - given:
          curve: [{maturity: 2, rate: 3%}, {maturity: 10, rate: 4%}]
          cash_flows: [{maturity: 2, assets: 900, liabilities: 100}, {maturity: 10, assets: 0, liabilities: 800}]
        expect: {assets: 1.94174757282, liabilities: 8.47578884217}
        working: >-
          assets: 2 / 1.03; liabilities: (2 x 100 / 1.03^3 + 10 x 800 / 1.04^11) / (100 / 1.03^2 + 800 / 1.04^10)

  market.interest.band_rate:
    title: Average rate of the band that holds the duration
    symbol: r_{b}
    unit: rate
    over: side
    description: The plain mean of the rates that the curve of the case's currency gives within the band.
    checks:
      - require: >-
          count(over=curve, where=curve.currency == case.currency
          and band(curve.maturity, term) == band(market.interest.duration, term)) > 0
        message: >-
          The curve has no maturity in the band that holds a duration. Add one, or supply market.interest.band_rate.
        level: stop
    formula: >-
      sum(curve.basic_rate, over=curve, where=curve.currency == case.currency
      and band(curve.maturity, term) == band(market.interest.duration, term)) / count(over=curve,
      where=curve.currency == case.currency and band(curve.maturity, term) == band(market.interest.duration, term))
    source: {act: qis2, at: "Para. 5.46, Para. 5.47", confirmed: text}
    examples:
      - given:
          curve:
            - {maturity: 1, rate: 2%}
            - {maturity: 3, rate: 3%}
            - {maturity: 4, rate: 3.5%}
            - {maturity: 6, rate: 4.5%}
          market.interest.duration: {assets: 2, liabilities: 5}
        expect: {assets: 0.025, liabilities: 0.04}
        working: "assets: (0.02 + 0.03) / 2; liabilities: (0.035 + 0.045) / 2"
