format: 1
# Forwards, futures and currency swaps inside funds, whose value moves one for one with what underlies them.
rules:
  assets.underlying_exposure:
    title: Exposure that a fund's derivative gives to what underlies it
    unit: money
    formula: >
      assets.held_value[assets.parent] * assets.exposure_weight * shock.exchange_factor[assets.currency]
      * (1 if assets.underlying == 'cash' else shock.equity_factor)
      if given(assets.underlying) and not assets.linked else 0
    source: {act: delegated_regulation, at: Art. 84(2), confirmed: convention}
    checks:
      - require: >
          assets.kind == 'derivative' and given(assets.parent) and (assets.underlying == 'cash' or assets.is_equity[assets.underlying])
          if given(assets.underlying) else not given(assets.exposure_weight)
        message: >-
          `underlying` and `exposure_weight` go together, on a derivative inside a fund. The underlying is `cash`, for a
          leg in the row's currency, or a kind of equity.
        level: stop
    examples:
      - given: &fund
          assets:
            - {id: F, kind: fund, value: 200}
            - {id: Shares, kind: equity_type1, currency: USD, parent: F, weight: 95%}
            - {id: Sold, kind: derivative, currency: USD, parent: F, weight: 5%, underlying: cash, exposure_weight: -60%}
            - {id: Bought, kind: derivative, currency: CHF, parent: F, weight: 0, underlying: cash, exposure_weight: 10%,
               hedge_qualifies: true}
            - {id: Long, kind: derivative, parent: F, weight: 0, underlying: equity_type2, exposure_weight: 20%}
            - {id: Short, kind: derivative, parent: F, weight: 0, underlying: equity_type1, exposure_weight: -50%}
          market.equity.symmetric_adjustment: 1%
        expect: [0, 0, -120, 20, 40, -100]
        working: 200 times each weight
  assets.derivative_change:
    title: Change in the value of a fund's derivative that comes from what underlies it
    unit: money
    over: assets
    let:
      entered: assets.held_value[assets.parent] * assets.exposure_weight
      rate: shock.exchange_factor[assets.currency]
    source: {act: delegated_regulation, at: Art. 84(2), confirmed: convention}
    branches:
      none: {title: No underlying, if: not given(assets.underlying), then: 0}
      currency: {title: Leg in a currency, if: "assets.underlying == 'cash'", then: (entered - assets.entered_exposure) * (rate - 1)}
      equity: {title: On equities, then: entered * (shock.equity_factor - 1) * rate}
    examples:
      - given:
          assets:
            - {id: F, kind: fund, value: 200}
            - {id: Sold, kind: derivative, currency: USD, parent: F, weight: 5%, underlying: cash, exposure_weight: -60%}
            - {id: Short, kind: derivative, parent: F, weight: 0, underlying: equity_type1, exposure_weight: -50%}
          shock.equity: -25%
          shock.currency: 10%
        expect: [0, -13, 25]
        working: (-120 - 10) x 0.1; -100 x -0.25
  assets.currency_leg:
    title: Exposure to a currency beyond a derivative's own value
    unit: money
    formula: assets.underlying_exposure - assets.at_risk if given(assets.underlying) and assets.underlying == 'cash' else 0
    source: {act: delegated_regulation, at: Art. 188(1), confirmed: convention}
    examples:
      - {given: *fund, expect: [0, 0, -130, 20, 0, 0], working: -120 - 10; 20 - 0}
  market.currency.hedges:
    title: Currency legs of funds' derivatives that meet Articles 208 to 215
    unit: money
    over: currency
    formula: sum(assets.currency_leg, by=assets.currency, where=given(assets.underlying) and assets.hedge_qualifies)
    source: &mitigation {act: delegated_regulation, at: Art. 83(4), confirmed: text}
    examples:
      - {given: *fund, expect: {CHF: 20, USD: 0}, working: Only the franc leg qualifies}
  market.currency.other_legs:
    title: Currency legs of funds' other derivatives
    description: They count where they add to a loss, and give no relief.
    unit: money
    over: currency
    formula: sum(assets.currency_leg, by=assets.currency, where=given(assets.underlying) and not assets.hedge_qualifies)
    source: *mitigation
    examples:
      - {given: *fund, expect: {CHF: 0, USD: -130}, working: The dollar leg}
  market.currency.relief_forgone:
    title: Currency risk that funds' derivatives would remove if they qualified
    unit: money
    formula: >
      sum(market.currency.shock * max(abs(market.currency.position)
                                      - abs(market.currency.position + market.currency.other_legs), 0), over=currency)
    source: {act: delegated_regulation, at: Art. 83(4), confirmed: convention}
    examples:
      - {given: *fund, expect: 32.5, working: 0.25 x (200 - 70)}
  assets.underlying_equity_loss:
    title: Loss on a fund's equity derivative under the equity shock
    unit: money
    formula: >
      assets.underlying_exposure * market.equity.shock[assets.underlying]
      if given(assets.underlying) and assets.underlying != 'cash' else 0
    source: *mitigation
    examples:
      - {given: *fund, expect: [0, 0, 0, 0, 20, -40], working: 40 x 0.50; -100 x 0.40}
  market.equity.derivatives:
    title: Loss on funds' equity derivatives, by type
    description: A gain counts only if the derivative meets Articles 208 to 215.
    unit: money
    over: asset_class
    formula: >
      sum(assets.underlying_equity_loss, by=assets.class_of_kind[assets.underlying if given(assets.underlying) else 'cash'],
          where=given(assets.underlying) and (assets.underlying_equity_loss > 0 or assets.hedge_qualifies))
    source: *mitigation
    checks:
      - require: market.equity.relief_forgone == 0
        message: >-
          Funds' equity derivatives would gain {market.equity.relief_forgone} under the shock, which is not counted. If
          they meet Articles 208 to 215, give `hedges: qualify` beside the fund's file, or set `hedge_qualifies`.
        level: warn
    examples:
      - {given: *fund, expect: {type1: 0, type2: 20}, working: The short future does not qualify}
  market.equity.relief_forgone:
    title: Gain on funds' equity derivatives that do not qualify
    unit: money
    formula: >
      sum(max(-assets.underlying_equity_loss, 0), over=assets, where=given(assets.underlying) and not assets.hedge_qualifies)
    source: {act: delegated_regulation, at: Art. 83(4), confirmed: convention}
    examples:
      - {given: *fund, expect: 40, working: 100 x 0.40}
