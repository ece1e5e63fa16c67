# What the shocks do to each holding. `assets.value` is the value as entered, and `assets.change` what is added to it.
format: 1

axes:
  cqs: {title: Credit quality step, labels: [0, 1, 2, 3, 4, 5, 6, unrated]}

inputs:
  shock.equity:
    title: Shock to equities
    description: The relative change in the value of each equity, inside funds too, and in the equity index.
    unit: rate
    min: -100%
    max: 300%
    optional: true
    source: &shocks {act: valuation, at: Shocks, confirmed: convention}
  shock.property:
    title: Shock to property
    description: The relative change in the value of each property, inside funds too.
    unit: rate
    min: -100%
    max: 300%
    optional: true
    source: *shocks
  shock.spreads:
    title: Shock to credit spreads
    description: It is added to the spread of all debt but that of kind `sovereign`.
    unit: rate
    min: -10%
    max: 50%
    optional: true
    source: *shocks
  shock.government_spreads:
    title: Shock to government spreads
    description: It is added to the spread of debt of kind `sovereign`.
    unit: rate
    min: -10%
    max: 50%
    optional: true
    source: *shocks
  shock.downgrade:
    title: Downgrade
    description: >-
      The number of credit quality steps by which each rated asset and counterparty falls. It moves no price: give
      `shock.spreads` with it.
    unit: count
    min: 0
    max: 6
    whole: true
    optional: true
    source: *shocks

contexts:
  without_terms:
    title: With no duration worked out from terms
    description: It spares each stress the search for yields that no row without terms reads.
    quiet: true
    set: {assets.modified_duration: 0}

rules:
  shock.moves_assets:
    title: Whether any shock moves the value of assets
    formula: >
      given(shock.equity) or given(shock.property) or given(shock.spreads) or given(shock.government_spreads)
      or shock.moves_rates or given(shock.currency) or any(given(shock.currencies))
    source: *shocks
    examples:
      - {given: {shock.property: -10%}, expect: true, working: Property is shocked}
      - {given: {shock.downgrade: 1}, expect: false, working: A downgrade moves no price}
  shock.equity_factor:
    title: Value of equities after the shock, as a multiple of their value before
    unit: factor
    formula: 1 + shock.equity if given(shock.equity) else 1
    source: *shocks
    examples:
      - {given: {shock.equity: -25%}, expect: 0.75, working: 1 - 0.25}
  shock.step:
    title: Credit quality step to which each step is downgraded
    type: cqs
    over: cqs
    let: {worst: "max(number(cqs), over=cqs, where=cqs != 'unrated')"}
    formula: "label(min(number(cqs) + shock.downgrade, worst), cqs) if given(shock.downgrade) and cqs != 'unrated' else cqs"
    source: *shocks
    examples:
      - {given: {shock.downgrade: 2}, expect: {1: 3, 5: 6, unrated: unrated}, working: 1 + 2; step 6 is the worst}
  assets.spread_is_shocked:
    title: Whether a shock to spreads applies to a row
    over: assets
    formula: >
      given(shock.government_spreads) and assets.kind == 'sovereign' or given(shock.spreads) and assets.kind != 'sovereign'
    source: *shocks
    examples:
      - given: &debt
          curve: [{maturity: 1, rate: 0}]
          assets: [{id: B, kind: bond, value: 100, duration: 2}, {id: G, kind: sovereign, value: 50}]
          shock.spreads: 25%
          valuation.is_used: false
        expect: [true, false]
        working: Government spreads have a shock of their own
  assets.spread_shock:
    title: Rise in a row's spread
    unit: rate
    over: assets
    source: *shocks
    branches:
      government:
        {title: Government debt, if: "given(shock.government_spreads) and assets.kind == 'sovereign'", then: shock.government_spreads}
      other: {title: Other debt, if: "given(shock.spreads) and assets.kind != 'sovereign'", then: shock.spreads}
      unmoved: {title: Not shocked, then: 0}
    examples:
      - {given: *debt, expect: [0.25, 0], working: Only the first is shocked}

  assets.is_stressed:
    title: Whether interest rate risk revalues a row
    description: A bond with no terms is taken to be in `cash_flows`, if that has asset cash flows in its currency.
    over: assets
    let:
      listed: given(cash_flows) and any(cash_flows.assets != 0, over=cash_flows, by=cash_flows.currency)[assets.currency]
    formula: >
      valuation.is_used and assets.market_of_kind[assets.kind] == 'debt' and not assets.linked
      and (assets.has_terms or not listed)
    source: &bonds {act: valuation, at: Bonds, confirmed: convention}
    examples:
      - given:
          assets:
            - {id: Terms, kind: bond, nominal: 100, maturity: 2030-12-31}
            - {id: Listed, kind: bond, duration: 3}
            - {id: Dollar, kind: bond, currency: USD, duration: 3}
          cash_flows: [{assets: 100}]
        expect: [true, false, true]
        working: The cash flows are in euros
  assets.as_one_payment:
    title: Whether a row is revalued as one payment, as it has only a duration
    over: assets
    formula: >
      (shock.moves_rates or assets.spread_is_shocked or assets.is_stressed)
      and assets.market_of_kind[assets.kind] == 'debt' and not assets.has_terms
    source: *bonds
    checks:
      - require: not assets.as_one_payment
        message: >-
          With only a `duration`, which stands still, a bond is revalued as one payment. Give its `nominal`, `coupon`
          and `maturity` for a full revaluation.
        level: warn
    examples:
      - {given: *debt, expect: [true, false], working: No shock reaches the second}
  assets.payment_time:
    title: Years to the one payment that has a row's modified duration at the basic rate
    unit: years
    over: assets
    let: {dur: "evaluate(assets.duration, without_terms)"}
    formula: dur * (1 + interpolate(curve.rate, assets.currency, dur, outside='flat')) if assets.as_one_payment else 0
    source: *bonds
    examples:
      - given: {curve: [{maturity: 5, rate: 2%}], assets: [{id: B, kind: bond, duration: 5}], shock.rates: 1%}
        expect: [5.1]
        working: 5 x 1.02
  assets.debt_factor:
    title: Value of debt after any shock to rates and spreads, as a multiple of its value as entered
    unit: factor
    over: assets
    let:
      t: assets.payment_time
      before: interpolate(curve.rate, assets.currency, t, outside='flat')
      after: interpolate(curve.basic_rate, assets.currency, t, outside='flat') + assets.spread_shock
    source: *bonds
    branches:
      terms: {title: From its terms, if: assets.pays_later, then: assets.price / assets.held_value}
      one_payment: {title: As one payment, if: assets.as_one_payment, then: ((1 + before) / (1 + after)) ** t}
      unmoved: {title: Not revalued, then: 1}
    examples:
      - {given: *debt, expect: [0.64, 1], working: 1 / 1.25^2}
  assets.price_factor:
    title: Value after the shocks in a row's own currency, as a multiple of its value as entered
    unit: factor
    over: assets
    let:
      market_of_row: assets.market_of_kind[assets.kind]
      moves_debt: shock.moves_rates or given(shock.spreads) or given(shock.government_spreads)
    source: *shocks
    branches:
      equity: {title: Equity, if: "market_of_row == 'equity'", then: shock.equity_factor}
      property: {title: Property, if: "given(shock.property) and market_of_row == 'property'", then: 1 + shock.property}
      debt: {title: Debt, if: "moves_debt and market_of_row == 'debt'", then: assets.debt_factor}
      unmoved: {title: Not shocked, then: 1}
    examples:
      - given: &book
          assets:
            - {id: F, kind: fund, value: 200, unit_linked: true}
            - {id: P, kind: property, parent: F, weight: 40%}
            - {id: E, kind: equity_type1, currency: USD, value: 100}
            - {id: C, kind: cash, currency: USD, value: 10}
          shock.equity: -25%
          shock.property: -10%
          shock.currency: 20%
        expect: [0.75, 0.9, 0.75, 1]
        working: The rest of the fund moves with equities
  assets.underlying_change:
    title: Change in the value of a fund's derivative that comes from what underlies it
    description: A regime that looks through to them binds it.
    unit: money
    over: assets
    formula: 0 * assets.held_value
    source: *shocks
    examples:
      - {given: *book, expect: [0, 0, 0, 0], working: There are none}
  assets.change:
    title: Change in value under the shocks
    description: A fund's row holds only the change in the part that is not looked through.
    unit: money
    over: assets
    formula: >
      assets.entered_exposure * (assets.price_factor * shock.exchange_factor[assets.currency] - 1) + assets.underlying_change
      if shock.moves_assets else 0
    source: *shocks
    examples:
      - {given: *book, expect: [-30, -8, -10, 2], working: 120 x -0.25; 80 x -0.1; 100 x (0.75 x 1.2 - 1); 10 x 0.2}
  assets.linked_change:
    title: Change in the value of unit-linked assets, which passes to their policies
    unit: money
    formula: sum(assets.change, over=assets, where=assets.linked) if shock.moves_assets and given(assets) else 0
    source: *shocks
    examples:
      - {given: *book, expect: -38, working: -30 - 8}
  valuation.assets:
    title: Bonds and loans that interest rate risk revalues
    unit: money
    over: currency
    formula: >
      sum(assets.entered_exposure * assets.debt_factor, over=assets, by=assets.currency, where=assets.is_stressed)
      * shock.exchange_factor
    source: *bonds
    examples:
      - given:
          curve: [{maturity: 2, rate: 0}]
          assets: [{id: Z, kind: bond, value: 100, nominal: 121, coupon: 0, maturity: 2002-01-01}]
          shock.rates: 15%
        expect: {EUR: 77.44, USD: 0}
        working: 121 / 1.25^2
