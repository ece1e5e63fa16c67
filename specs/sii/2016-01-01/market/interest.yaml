format: 1
axes:
  interest_direction:
    title: Interest rate scenario
    labels: {up: Rates rise, down: Rates fall}
  maturity_interval:
    title: Maturity interval of a captive's assets
    labels: {to_1: Up to 1 year, to_3: 1 to 3 years, to_5: 3 to 5 years, to_10: 5 to 10 years, over_10: From 10 years}
    source: &intervals {act: delegated_regulation, at: Art. 103(4), confirmed: text}

tables:
  market.interest.results:
    title: Results of the interest rate shocks
    description: Your own revaluation of all assets and liabilities in a currency, which replaces its cash flows.
    source: &both {act: delegated_regulation, at: "Art. 166(1), Art. 167(1)", confirmed: text}
    key: [currency]
    columns:
      currency: {title: Currency, type: currency, default: case.currency}
      up: {title: "Loss in own funds if rates rise (a gain is negative)", unit: money}
      down: {title: "Loss in own funds if rates fall (a gain is negative)", unit: money}
  liability_curve:
    title: Risk-free rates on which the liabilities are valued
    description: The basic rates with the volatility or matching adjustment, for the currencies that have one.
    source: {act: directive, at: "Art. 77b, Art. 77d", confirmed: text}
    key: [currency, maturity]
    columns:
      currency: {title: Currency, type: currency, default: case.currency}
      maturity: {title: Maturity, unit: years, min: 0, max: 200}
      rate: {title: Annual spot rate, unit: rate, min: -10%, max: 100%}
  market.interest.captive_assets:
    title: A captive's assets by maturity
    source: &art103 {act: delegated_regulation, at: Art. 103, confirmed: text}
    columns:
      currency: {title: Currency, type: currency, default: case.currency}
      interval: {title: Maturity interval, type: maturity_interval}
      value: {title: Assets less liabilities other than technical provisions, symbol: MVAL_i, unit: money}
  market.interest.captive_provisions:
    title: A captive's best estimates by line of business
    source: *art103
    columns:
      currency: {title: Currency, type: currency, default: case.currency}
      best_estimate: {title: Best estimate, symbol: "BE_{lob}", unit: money}
      duration: {title: Modified duration, symbol: "dur_{lob}", unit: years, min: 0, max: 100}

parameters:
  market.interest.rise:
    title: Relative rise in rates, by maturity
    symbol: s^{up}
    unit: rate
    points: {1: 70%, 2: 70%, 3: 64%, 4: 59%, 5: 55%, 6: 52%, 7: 49%, 8: 47%, 9: 44%, 10: 42%, 11: 39%, 12: 37%,
             13: 35%, 14: 34%, 15: 33%, 16: 31%, 17: 30%, 18: 29%, 19: 27%, 20: 26%, 90: 20%}
    outside: flat
    source: {act: delegated_regulation, at: Art. 166(1), confirmed: text}
  market.interest.minimum_rise:
    title: Least rise in rates
    value: 1%
    unit: rate
    source: {act: delegated_regulation, at: Art. 166(2), confirmed: text}
  market.interest.fall:
    title: Relative fall in rates, by maturity
    symbol: s^{down}
    unit: rate
    points: {1: 75%, 2: 65%, 3: 56%, 4: 50%, 5: 46%, 6: 42%, 7: 39%, 8: 36%, 9: 33%, 10: 31%, 11: 30%, 12: 29%,
             13: 28%, 14: 28%, 15: 27%, 16: 28%, 17: 28%, 18: 28%, 19: 29%, 20: 29%, 90: 20%}
    outside: flat
    source: {act: delegated_regulation, at: Art. 167(1), confirmed: text}
  market.interest.captive_duration:
    title: Simplified duration of each maturity interval
    unit: years
    over: maturity_interval
    values: [0.5, 2, 4, 7, 12]
    source: *intervals

rules:
  market.interest.curve.up:
    title: Basic risk-free rate after the upward shock
    symbol: r^{up}
    unit: rate
    formula: curve.basic_rate + max(curve.basic_rate * market.interest.rise[curve.maturity], market.interest.minimum_rise)
    source: {act: delegated_regulation, at: Art. 166(1) and (2), confirmed: text}
    examples:
      - given: &curve
          curve: [{maturity: 1, rate: -0.5%}, {maturity: 10, rate: 2%}, {maturity: 55, rate: 5%}]
        expect: [0.005, 0.03, 0.0615]
        working: The first two rise by the least one point; 0.05 x 1.23, half way from 26% to 20%
  market.interest.curve.down:
    title: Basic risk-free rate after the downward shock
    symbol: r^{down}
    unit: rate
    formula: curve.basic_rate - max(curve.basic_rate, 0) * market.interest.fall[curve.maturity]
    source: {act: delegated_regulation, at: Art. 167(1) and (2), confirmed: text}
    examples:
      - {given: *curve, expect: [-0.005, 0.0138, 0.03775], working: A negative rate stays; 0.02 x 0.69; 0.05 x 0.755}
  market.interest.adjustment:
    title: Effect of the volatility or matching adjustment on each rate
    description: It is not shocked, and is added back to the shocked basic curve for the liabilities.
    unit: rate
    over: curve
    source: &guideline {act: eiopa_guidelines, at: "Market and counterparty exposures, Guideline 4", confirmed: text}
    methods:
      from_curve:
        title: From the curve on which the liabilities are valued
        when: given(liability_curve)
        formula: >
          interpolate(liability_curve.rate, curve.currency, curve.maturity) - curve.rate
          if any(true, over=liability_curve, by=liability_curve.currency)[curve.currency] else 0
        examples:
          - given:
              curve: [{maturity: 1, rate: 2%}, {currency: USD, maturity: 1, rate: 4%}]
              liability_curve: [{maturity: 1, rate: 2.2%}]
            expect: [0.002, 0]
            working: 0.022 - 0.02; the dollar has no adjustment
      from_adjustment:
        title: From the volatility adjustment of the case's currency
        when: given(volatility_adjustment) or given(reference_bonds) or given(volatility_adjustment.corrected_spread)
        formula: volatility_adjustment.rate[curve.maturity] - curve.rate if curve.currency == case.currency else 0
        examples:
          - given:
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}]
              extrapolation.horizon: 2
              volatility_adjustment.rate: [2.2%, 3.1%]
            expect: [0.002, 0.001]
            working: 0.022 - 0.02; 0.031 - 0.03
      none:
        title: No adjustment
        formula: 0 * curve.rate
        examples:
          - {given: *curve, expect: [0, 0, 0], working: The liabilities are valued on the basic curve}
  market.interest.valued:
    title: Whether each cash flow is valued
    description: One in a currency that has results of your own needs no curve.
    over: cash_flows
    formula: >
      market.interest.discounted or not has_row(market.interest.results, cash_flows.currency)
      if given(market.interest.results) and given(cash_flows) else true
    source: &ours {act: delegated_regulation, at: Art. 165(1), confirmed: convention}
    examples:
      - given: &mixed
          market.interest.results: [{up: 30, down: -25}]
          curve: [{currency: USD, maturity: 1, rate: 10%}]
          cash_flows: [{maturity: 1, assets: 5, liabilities: 0}, {currency: USD, maturity: 1, assets: 0, liabilities: 451}]
        expect: [false, true]
        working: The euro has results and no curve
  market.interest.basic_rate:
    title: Basic risk-free rate of each cash flow
    description: Linear between the curve's maturities. The first rate also serves shorter maturities.
    symbol: r
    unit: rate
    formula: >
      interpolate(curve.basic_rate, cash_flows.currency, cash_flows.maturity, outside='flat') if market.interest.valued else 0
    source: *both
    checks:
      - require: market.interest.discounted or not market.interest.valued
        message: The curve of this currency is missing, or ends before this cash flow. Extend `curve`.
        level: stop
      - require: >
          has_row(curve, cash_flows.currency, cash_flows.maturity)
          or has_row(curve, cash_flows.currency, ceil(cash_flows.maturity))
          and (cash_flows.maturity < 1 or has_row(curve, cash_flows.currency, floor(cash_flows.maturity)))
          or cash_flows.maturity == 0 or not market.interest.valued
        message: >-
          The curve has a gap of more than a year around this cash flow, so its rate and its shock are interpolated.
          Give a rate for each year.
        level: warn
    examples:
      - given:
          curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}]
          cash_flows: [{maturity: 0.5}, {maturity: 1.5}]
        expect: [0.02, 0.025]
        working: The first rate; half way from 2% to 3%
  market.interest.rate:
    title: Basic risk-free rate of each cash flow after the shock
    unit: rate
    over: [cash_flows, interest_direction]
    formula: >
      0 if not market.interest.valued
      else interpolate(market.interest.curve.up, cash_flows.currency, cash_flows.maturity, outside='flat')
      if interest_direction == 'up'
      else interpolate(market.interest.curve.down, cash_flows.currency, cash_flows.maturity, outside='flat')
    source: *both
    examples:
      - given: &flows
          curve: [{maturity: 1, rate: 10%}]
          cash_flows: [{maturity: 1, assets: 0, liabilities: 451}]
        expect: [[0.17, 0.025]]
        working: 0.1 x 1.7; 0.1 x 0.25
  market.interest.liability_spread:
    title: Adjustment to the rate of each liability cash flow
    unit: rate
    formula: >
      interpolate(market.interest.adjustment, cash_flows.currency, cash_flows.maturity, outside='flat')
      if market.interest.valued else 0
    source: *guideline
    examples:
      - {given: *flows, expect: [0], working: No adjustment is applied}
  market.interest.value:
    title: Value of each net cash flow today
    unit: money
    formula: >
      cash_flows.assets / (1 + market.interest.basic_rate + cash_flows.spread) ** cash_flows.maturity
      - cash_flows.liabilities / (1 + market.interest.basic_rate + market.interest.liability_spread) ** cash_flows.maturity
    source: *guideline
    examples:
      - {given: *flows, expect: [-410], working: -451 / 1.1}
      - given: {curve: [{maturity: 2, rate: 8%}], cash_flows: [{maturity: 2, assets: 121, liabilities: 0, spread: 2%}]}
        expect: [100]
        working: 121 / 1.1^2
  market.interest.shocked_value:
    title: Value of each net cash flow after the shock
    description: Only the basic rate moves. The assets' spread and the liabilities' adjustment stay as they are.
    unit: money
    over: [cash_flows, interest_direction]
    formula: >
      cash_flows.assets / (1 + market.interest.rate + cash_flows.spread) ** cash_flows.maturity
      - cash_flows.liabilities / (1 + market.interest.rate + market.interest.liability_spread) ** cash_flows.maturity
    source: *guideline
    examples:
      - {given: *flows, expect: [[-385.4700854700855, -440]], working: -451 / 1.17; -451 / 1.025}
  market.interest.captive_shift:
    title: First-order loss of a captive on each row of assets
    unit: money
    over: [market.interest.captive_assets, interest_direction]
    let:
      held: market.interest.captive_assets
      dur: market.interest.captive_maturity
      stress: &stress market.interest.rise[dur] if interest_direction == 'up' else -market.interest.fall[dur]
    formula: held.value * dur * interpolate(curve.basic_rate, held.currency, dur, outside='flat') * stress
    note: The downward stress is read as a negative number, as the act's two formulas have the same signs.
    source: *art103
    examples:
      - given: &captive
          curve: [{maturity: 2, rate: 2%}, {maturity: 4, rate: 3%}]
          market.interest.captive_assets: [{interval: to_5, value: 1000}]
          market.interest.captive_provisions: [{best_estimate: 500, duration: 2}]
        expect: [[70.8, -60]]
        working: 1000 x 4 x 0.03 x 0.59; the same with -0.5
  market.interest.captive_maturity:
    title: Simplified duration of each row of a captive's assets
    unit: years
    formula: market.interest.captive_duration[market.interest.captive_assets.interval]
    source: *intervals
    checks:
      - require: >
          market.interest.captive_maturity
          <= max(curve.maturity, over=curve, by=curve.currency, empty=0)[market.interest.captive_assets.currency]
        message: The curve of this currency is missing, or ends before this duration. Extend `curve`.
        level: stop
    examples:
      - {given: *captive, expect: [4], working: 3 to 5 years}
  market.interest.captive_relief:
    title: First-order gain of a captive on each best estimate
    unit: money
    over: [market.interest.captive_provisions, interest_direction]
    let: {lob: market.interest.captive_provisions, dur: lob.duration, stress: *stress}
    formula: lob.best_estimate * dur * interpolate(curve.basic_rate, lob.currency, dur, outside='flat') * stress
    source: *art103
    checks:
      - require: dur <= max(curve.maturity, over=curve, by=curve.currency, empty=0)[lob.currency]
        message: The curve of this currency is missing, or ends before this duration. Extend `curve`.
        level: stop
    examples:
      - {given: *captive, expect: [[14, -13]], working: 500 x 2 x 0.02 x 0.7; the same with -0.65}
  market.interest.loss:
    title: Loss in own funds, by currency and scenario
    unit: money
    over: [currency, interest_direction]
    depends_on: [market.interest.rise, market.interest.fall]
    source: *both
    let:
      i: market.interest
      own: market.interest.results
      has_own: has_row(own, currency)
      has_flows: any(true, over=cash_flows, by=cash_flows.currency)
      own_loss: sum(own.up if interest_direction == 'up' else own.down, over=own, by=own.currency)
      listed: >
        sum(i.value - i.shocked_value, over=cash_flows, by=cash_flows.currency) * shock.exchange_factor
        if given(cash_flows) or not valuation.is_used else 0
      revalued: listed + (valuation.rate_loss if valuation.is_used else 0)
    methods:
      by_currency:
        title: From your own revaluation where there is one, and else by revaluing cash flows
        when: given(market.interest.results) and (given(cash_flows) or valuation.is_used) and (given(curve) or given(quotes))
        formula: own_loss if has_own else revalued
        checks:
          - &hidden
            require: not (has_own and has_flows) if given(cash_flows) else true
            message: This currency has a row in market.interest.results, so its cash_flows are not shocked.
            level: warn
          - &against_bonds
            require: >
              (1 - i.tolerance) * i.bonds_value <= i.assets_value
              and i.assets_value <= (1 + i.tolerance) * (i.bonds_value + i.other_assets)
              or i.bonds_value == 0 and i.assets_value <= 0 or given(own) and has_own
              if given(assets) and (given(cash_flows) or not valuation.is_used) and not shock.moves_assets else true
            message: >-
              In this currency the assets in cash_flows are worth {market.interest.assets_value}, but the bonds and
              loans in `assets` that have no terms are worth {market.interest.bonds_value}. Check the cash flows' unit, their
              `currency` and their `spread`, and that none is missing or belongs to a bond with terms.
            level: warn
          - require: given(cash_flows) or not i.has_provisions or i.provisions == 0 or has_row(own, case.currency)
            message: &unseen >-
              A best estimate of {market.interest.provisions} is given as an amount, so interest rate risk would see the
              assets without it. Give its cash flows as `obligations` or `policies`, or under `liabilities` in `cash_flows`.
            level: stop
          - &against_liabilities
            require: >
              i.liabilities_value >= (1 - i.tolerance) * sum(liabilities.value, over=liabilities, by=liabilities.currency)
              or market.currency.listed_liabilities == 0 or currency == case.currency or given(own) and has_own
              if (given(cash_flows) or not valuation.is_used) and not shock.moves_assets else true
            message: >-
              In this currency `liabilities` gives {market.currency.listed_liabilities}, but the liabilities in
              cash_flows are worth only {market.interest.liabilities_value}. Interest rate risk leaves out the rest:
              add its cash flows.
            level: warn
        examples:
          - given: *mixed
            expect: {EUR: {up: 30, down: -25}, USD: {up: -24.52991452991453, down: 30}}
            working: The euro as given; 451 / 1.17 - 410; 440 - 410
      from_results:
        title: From your own revaluation
        when: given(market.interest.results)
        formula: own_loss
        checks:
          - *hidden
          - require: has_own or not has_flows if given(cash_flows) else true
            message: >-
              This currency has cash_flows and no row in market.interest.results, so its interest rate risk is left
              out. Add its row, or give `curve` and use the method `by_currency`.
            level: warn
          - require: has_own or i.bonds_value == 0 if given(assets) else true
            message: >-
              The bonds and loans in this currency are worth {market.interest.bonds_value}, but it has no row in
              market.interest.results, so its interest rate risk counts as 0. Add its row.
            level: warn
          - require: has_own or market.currency.listed_liabilities == 0
            message: >-
              The liabilities in this currency are worth {market.currency.listed_liabilities}, but it has no row in
              market.interest.results, so its interest rate risk counts as 0. Add its row.
            level: warn
        examples:
          - given: &results
              market.interest.results: [{up: 30, down: -25}, {currency: USD, up: -4, down: 6}]
            expect: {EUR: {up: 30, down: -25}, USD: {down: 6}}
            working: As given
      cash_flows:
        title: By revaluing cash flows
        formula: revalued
        checks:
          - require: i.valued if given(cash_flows) else true
            message: The curve of this currency is missing, or ends before this cash flow. Extend `curve`.
            level: stop
          - require: >
              any(true, over=cash_flows, by=cash_flows.currency)[assets.currency]
              or assets.class_of_kind[assets.kind] not in ['bonds', 'securitisation'] or assets.linked or assets.is_stressed
              if given(assets) and given(cash_flows) else true
            message: >-
              No cash flows are given in the currency of these bonds, so interest rate risk in that currency is left
              out. Add a `currency` column to cash_flows and to the curve.
            level: warn
          - *against_bonds
          - *against_liabilities
          - require: given(cash_flows) or not valuation.is_used or not i.has_provisions or i.provisions == 0
            message: *unseen
            level: stop
          - require: given(cash_flows) or not valuation.is_used or valuation.has_liabilities or i.has_provisions
            message: No liabilities have cash flows, so interest rate risk covers the assets alone. Give `obligations` or `policies`.
            level: warn
          - require: >
              all(cash_flows.liabilities == 0, over=cash_flows)
              if given(cash_flows) and valuation.has_liabilities and not i.has_provisions else true
            message: >-
              `cash_flows` has liabilities beside those that are valued from their own cash flows, and interest rate risk
              counts both. If they are the same, set them to 0 in `cash_flows`.
            level: warn
          - require: >
              abs(i.liabilities_gap) <= i.tolerance * abs(i.liabilities_total - i.liabilities_gap)
              if (given(cash_flows) or not valuation.is_used) and not shock.moves_assets and i.has_provisions else true
            message: >-
              The liabilities in cash_flows are worth {market.interest.liabilities_total}, but the best estimate without
              unit-linked business is {market.interest.provisions}, or {market.interest.net_provisions} net of
              reinsurance. Interest rate risk rests on the cash flows alone: check their unit and sign, and that none
              is missing.
            level: warn
        examples:
          - {given: *flows, expect: {EUR: {up: -24.52991452991453, down: 30}}, working: 451 / 1.17 - 410; 440 - 410}
      captive:
        title: Simplification for captives
        formula: >
          sum(i.captive_shift, over=i.captive_assets, by=i.captive_assets.currency)
          - sum(i.captive_relief, over=i.captive_provisions, by=i.captive_provisions.currency)
        source: *art103
        examples:
          - {given: *captive, expect: {EUR: {up: 56.8, down: -47}}, working: 70.8 - 14; -60 + 13}
  market.interest.counted:
    title: Loss that counts, by currency and scenario
    unit: money
    over: [currency, interest_direction]
    reading: Does a gain in one currency offset a loss in another under the same interest rate scenario?
    source: &summed {act: delegated_regulation, at: "Art. 165(1), Art. 83(5)", confirmed: text}
    methods:
      no_offset:
        title: A gain in a currency counts as nil
        formula: max(market.interest.loss, 0)
        examples:
          - {given: *results, expect: {EUR: {up: 30, down: 0}, USD: {up: 0, down: 6}}, working: The two gains are nil}
      offset:
        title: Gains offset losses, and only a gain over all currencies counts as nil
        formula: market.interest.loss
        source: {act: delegated_regulation, at: "Art. 165(1), Art. 83(5)", confirmed: convention}
        examples:
          - {given: *results, expect: {EUR: {up: 30, down: -25}, USD: {up: -4, down: 6}}, working: As given}
  market.interest.charge:
    title: Sum of the charges of all currencies, by scenario
    unit: money
    over: interest_direction
    formula: max(sum(market.interest.counted, over=currency), 0)
    source: *summed
    examples:
      - {given: *results, expect: {up: 30, down: 6}, working: 30 + 0; 0 + 6}
  market.interest.up:
    title: Interest rate risk, if rates rise
    unit: money
    charge: true
    description: The loss in own funds if basic risk-free rates rise to `market.interest.curve.up`.
    depends_on: [market.interest.rise]
    formula: market.interest.charge['up']
    source: {act: delegated_regulation, at: "Art. 165(1)(a), Art. 166", confirmed: text}
    examples:
      - {given: *results, expect: 30, working: The gain on the dollar counts as nil}
  market.interest.down:
    title: Interest rate risk, if rates fall
    unit: money
    charge: true
    description: The loss in own funds if basic risk-free rates fall to `market.interest.curve.down`.
    depends_on: [market.interest.fall]
    formula: market.interest.charge['down']
    source: {act: delegated_regulation, at: "Art. 165(1)(b), Art. 167", confirmed: text}
    examples:
      - {given: *results, expect: 6, working: The gain on the euro counts as nil}
  market.interest.direction:
    title: Interest rate scenario that bites
    description: The one that is worse net of profit sharing; on a tie, the one that is worse gross.
    type: interest_direction
    hint: >-
      market.interest alone does not say which correlations apply. Give market.interest.direction (up or down) with
      it, or give market.interest.up and market.interest.down in its place.
    let: {up: market.interest.up, down: market.interest.down}
    branches:
      rise: {title: A rise is worse net of profit sharing, if: up.net > down.net, then: "'up'"}
      fall: {title: A fall is worse net of profit sharing, if: down.net > up.net, then: "'down'"}
      tie: {title: The net losses are equal, then: "'up' if up >= down else 'down'"}
    source: &art165 {act: delegated_regulation, at: Art. 165, confirmed: text}
    examples:
      - {given: {market.interest.up: 12, market.interest.down: 7}, expect: up, working: 12 is more than 7}
      - given: &shared {market.interest.up: 12, market.interest.down: 7, market.interest.up.net: 3}
        expect: down
        working: Net of profit sharing 7 is more than 3
  market.interest:
    title: Interest rate risk
    symbol: SCR_{interest}
    unit: money
    charge: true
    depends_on: [market.interest.rise, market.interest.fall]
    formula: market.interest.up if market.interest.direction == 'up' else market.interest.down
    source: *art165
    checks:
      - require: >
          market.interest.up.net >= market.interest.down.net if market.interest.direction == 'up'
          else market.interest.down.net >= market.interest.up.net
        message: market.interest.direction names the milder scenario. Leave it out, and the worse one is chosen.
        level: stop
    examples:
      - {given: *shared, expect: 7, working: The gross loss of the scenario that is worse net}

uses:
  net_charge:
    market.interest: {title: Interest rate risk}
    market.interest.up: {title: Interest rate risk if rates rise}
    market.interest.down: {title: Interest rate risk if rates fall}

coverage:
  Art. 103: {title: Interest rate risk of a captive, status: computed}
  Art. 165: {title: Choice of the interest rate scenario, status: computed}
  Art. 166: {title: Rise in interest rates, status: computed, note: The gain on a deducted participation is not counted.}
  Art. 167: {title: Fall in interest rates, status: computed, note: The gain on a deducted participation is not counted.}
