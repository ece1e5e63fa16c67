format: 1

inputs:
  shock.currency:
    title: Shock to foreign currencies
    description: The relative change in the value of every foreign currency against the case's.
    unit: rate
    min: -100%
    max: 300%
    optional: true
    source: &shocks {act: valuation, at: Shocks, confirmed: convention}
  shock.currencies:
    title: Shock to single currencies
    description: For each currency that it names, it takes the place of `shock.currency`.
    unit: rate
    over: currency
    min: -100%
    max: 300%
    optional: true
    source: *shocks

rules:
  shock.exchange_factor:
    title: Value of each currency after the shock, as a multiple of its value before
    unit: factor
    over: currency
    source: *shocks
    branches:
      named: {title: Shocked by name, if: given(shock.currencies), then: 1 + shock.currencies}
      foreign: {title: Shocked with all others, if: given(shock.currency) and currency != case.currency, then: 1 + shock.currency}
      unmoved: {title: Not shocked, then: 1}
    checks:
      - require: currency != case.currency or shock.currencies == 0 if given(shock.currencies) else true
        message: The case's own currency cannot move against itself. Shock the others.
        level: stop
    examples:
      - given: {shock.currency: -10%, shock.currencies: {USD: 20%}}
        expect: {EUR: 1, USD: 1.2, CHF: 0.9}
        working: The case's currency stays; 1 + 0.2; 1 - 0.1
