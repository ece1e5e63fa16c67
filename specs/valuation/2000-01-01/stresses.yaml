# What the standard formula takes from the valuation: the losses under its stressed curves, and the positions that it
# stresses itself. A derivative's gain counts only if it qualifies as risk mitigation.
format: 1

axes:
  direction: {title: Direction of a stress, labels: [up, down]}

inputs:
  curve.rate_up: {title: Basic rate in the upward stress, unit: rate, over: curve, source: &stresses {act: valuation, at: Stresses, confirmed: convention}}
  curve.rate_down: {title: Basic rate in the downward stress, unit: rate, over: curve, source: *stresses}
  assets.equity_stress: {title: Fall of each kind of equity in the stress, unit: rate, over: asset_kind, source: *stresses}

contexts:
  curve_up: {title: If rates rise, quiet: true, set: {curve.basic_rate: curve.rate_up}}
  curve_down: {title: If rates fall, quiet: true, set: {curve.basic_rate: curve.rate_down}}

rules:
  valuation.is_used:
    title: Whether the case values anything from its terms or cash flows
    formula: any(given(assets.nominal)) or valuation.has_liabilities or valuation.has_derivatives
    source: *stresses
    examples:
      - {given: {assets: [{id: B, nominal: 100}]}, expect: true, working: A bond has terms}
      - {given: {assets: [{id: B, duration: 4}]}, expect: false, working: It has only a duration}
  counterparties.rate_loss:
    title: Loss on each leg of a derivative in the interest rate stresses
    unit: money
    over: [counterparties, contract_leg, direction]
    let:
      c: counterparties
      stressed: "evaluate(c.leg_value, curve_up) if direction == 'up' else evaluate(c.leg_value, curve_down)"
      supplied: "c.loss_rates_up if direction == 'up' else c.loss_rates_down"
    source: *stresses
    branches:
      revalued: {title: Revalued from its terms, if: c.is_forward or c.is_swap, then: c.leg_value - stressed}
      option:
        title: As supplied
        if: (given(c.loss_rates_up) or given(c.loss_rates_down)) and contract_leg == 'own'
        then: supplied * shock.exchange_factor[c.currency]
      none: {title: Not moved by rates, then: 0}
    examples:
      - given: &rates
          curve: [{maturity: 2, rate: 0}]
          curve.rate_up: [10%]
          curve.rate_down: [-20%]
          assets: [{id: Z, kind: bond, value: 64, nominal: 64, coupon: 0, maturity: 2002-01-01}]
          counterparties:
            - {id: S, kind: derivative, contract: interest_swap, side: payer, nominal: 121, coupon: 0, maturity: 2002-01-01,
               value: 1}
            - {id: O, kind: derivative, contract: option, value: 3, loss_rates_up: 2, loss_rates_down: -9, hedge_qualifies: true}
        expect: [[[-21, 68.0625], [0, 0]], [[2, -9], [0, 0]]]
        working: 121 / 1.1^2 - 121; 121 / 0.8^2 - 121; as given
  valuation.rate_loss:
    title: Loss in the interest rate stresses on all that is valued from its terms or cash flows
    unit: money
    over: [currency, direction]
    let:
      c: counterparties
      stressed: "evaluate(valuation.net_assets, curve_up) if direction == 'up' else evaluate(valuation.net_assets, curve_down)"
      derivatives: >
        sum(c.rate_loss, over=[counterparties, contract_leg], by=c.leg_currency,
            where=c.is_held and (c.hedge_qualifies or c.rate_loss > 0))
        if valuation.has_derivatives else 0
    formula: valuation.net_assets - stressed + derivatives
    source: *stresses
    examples:
      - given: *rates
        expect: {EUR: {up: 13.107438016529, down: 23.0625}}
        working: The swap's gain does not count. 64 - 64 / 1.1^2 + 2; 64 - 64 / 0.8^2 + 68.0625 - 9
  counterparties.is_unhedged:
    title: Whether a row is a forward that does not qualify
    formula: counterparties.is_forward and not counterparties.hedge_qualifies
    source: *stresses
    examples:
      - given: &currencies
          curve: [{maturity: 2, rate: 0}, {currency: USD, maturity: 2, rate: 10%}]
          counterparties:
            - {id: Account, kind: cash, currency: USD, value: 30}
            - {id: Forward, kind: derivative, contract: currency_forward, side: sold, currency: USD, nominal: 121,
               maturity: 2002-01-01, value: 4}
            - {id: Put, kind: derivative, contract: option, currency: USD, value: 3, loss_currency_up: 2, loss_currency_down: -9}
        expect: [false, true, false]
        working: The forward is not marked
  valuation.currency_position:
    title: "Cash, swaps, futures and qualifying forwards in each currency, less the liabilities that are valued"
    unit: money
    over: currency
    let:
      c: counterparties
      legs: >
        sum(c.leg_value, over=[counterparties, contract_leg], by=c.leg_currency,
            where=c.is_held and not c.is_unhedged and not (given(c.loss_currency_up) or given(c.loss_currency_down)))
    formula: (legs if valuation.has_legs else 0) - (valuation.liabilities if valuation.has_liabilities else 0)
    source: *stresses
    examples:
      - {given: *currencies, expect: {USD: 30, EUR: 0}, working: The account alone}
  valuation.unhedged_position:
    title: Legs of the forwards that do not qualify
    description: They count where they add to a loss, and give no relief.
    unit: money
    over: currency
    let: {c: counterparties}
    formula: >
      sum(c.leg_value, over=[counterparties, contract_leg], by=c.leg_currency, where=c.is_held and c.is_unhedged)
      if valuation.has_derivatives else 0
    source: *stresses
    examples:
      - {given: *currencies, expect: {USD: -100, EUR: 104}, working: 121 / 1.1^2 is sold; 4 + 100}
  valuation.option_currency_loss:
    title: Loss on options in the currency stresses
    unit: money
    over: [currency, direction]
    let:
      c: counterparties
      supplied: "c.loss_currency_up if direction == 'up' else c.loss_currency_down"
    formula: >
      sum(supplied, over=counterparties, by=c.currency,
          where=(given(c.loss_currency_up) or given(c.loss_currency_down)) and c.is_held and (c.hedge_qualifies or supplied > 0))
      * shock.exchange_factor
      if any(given(c.loss_currency_up)) or any(given(c.loss_currency_down)) else 0
    source: *stresses
    examples:
      - {given: *currencies, expect: {USD: {up: 2, down: 0}}, working: The put's gain does not count}
  counterparties.equity_loss:
    title: Loss on each derivative in the equity stress
    unit: money
    over: counterparties
    let:
      c: counterparties
      rate: shock.exchange_factor[c.currency]
    source: *stresses
    branches:
      option: {title: As supplied, if: given(c.loss_equity), then: c.loss_equity * rate}
      future:
        title: Revalued from its terms
        if: given(c.contract) and c.contract == 'equity_future'
        then: c.future_exposure * shock.equity_factor * rate * assets.equity_stress[c.underlying]
      none: {title: Not moved by equities, then: 0}
    examples:
      - given: &equities
          assets.equity_stress: {equity_type1: 40%, equity_type2: 50%}
          counterparties:
            - {id: Future, kind: derivative, contract: equity_future, side: short, underlying: equity_type1, nominal: 200, value: 0}
            - {id: Put, kind: derivative, contract: option, underlying: equity_type2, value: 3, loss_equity: -9, hedge_qualifies: true}
        expect: [-80, -9]
        working: -200 x 0.4; as given
  valuation.equity_loss:
    title: Loss on derivatives in the equity stress, by what underlies them
    unit: money
    over: asset_kind
    let: {c: counterparties}
    formula: >
      sum(c.equity_loss, over=counterparties, by=c.underlying,
          where=(given(c.loss_equity) or given(c.contract) and c.contract == 'equity_future')
          and c.is_held and (c.hedge_qualifies or c.equity_loss > 0))
      if valuation.has_derivatives else 0
    source: *stresses
    examples:
      - {given: *equities, expect: {equity_type1: 0, equity_type2: -9}, working: The future does not qualify}
