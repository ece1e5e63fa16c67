format: 1
axes:
  pegged_currency:
    title: The euro, or a currency pegged to it
    labels: [EUR, DKK, BGN, XOF, XAF, KMF]
    source: &pegs {act: its_2015_2017, at: "Art. 1, Art. 2", confirmed: text}
  pegged_foreign_currency:
    title: The other currency of a pegged pair
    labels: [EUR, DKK, BGN, XOF, XAF, KMF]
    source: *pegs

tables:
  market.currency.results:
    title: Results of the currency shocks
    description: Your own revaluation for a currency, which replaces the one from assets and liabilities.
    source: &art188 {act: delegated_regulation, at: Art. 188(2) to (4), confirmed: text}
    key: [currency]
    optional: true
    columns:
      currency: {title: Foreign currency, type: currency}
      up: {title: "Loss in own funds if the currency rises (a gain is negative)", unit: money}
      down: {title: "Loss in own funds if the currency falls (a gain is negative)", unit: money}

parameters:
  market.currency.standard_shock: {title: Rise or fall of a foreign currency, value: 25%, unit: rate, source: *art188}
  market.currency.pegged_shock:
    title: Rise or fall between pegged currencies
    unit: rate
    over: [pegged_currency, pegged_foreign_currency]
    values:
      EUR: [0, 0.39%, 1.81%, 2.18%, 1.96%, 2.00%]
      DKK: [0.39%, 0, 2.24%, 2.62%, 2.40%, 2.44%]
      BGN: [1.81%, 2.24%, 0, 4.06%, 3.85%, 3.89%]
      XOF: [2.18%, 2.62%, 4.06%, 0, 4.23%, 4.27%]
      XAF: [1.96%, 2.40%, 3.85%, 4.23%, 0, 4.04%]
      KMF: [2.00%, 2.44%, 3.89%, 4.27%, 4.04%, 0]
    source: *pegs

rules:
  market.currency.shock:
    title: Rise or fall of each currency against the case's
    unit: rate
    over: currency
    source: {act: delegated_regulation, at: Art. 188(3) to (5), confirmed: text}
    methods:
      with_pegs:
        title: With the lower factors for pegged currencies
        formula: >
          0 if currency == case.currency
          else market.currency.pegged_shock[case.currency, currency]
          if case.currency in pegged_currency and currency in pegged_foreign_currency
          else market.currency.standard_shock
        examples:
          - {given: {}, expect: {EUR: 0, DKK: 0.0039, USD: 0.25}, working: The krone is pegged to the euro}
          - {given: {}, currency: GBP, expect: {GBP: 0, DKK: 0.25, EUR: 0.25}, working: Sterling is not pegged}
      without_pegs:
        title: The standard factor for every foreign currency
        formula: 0 if currency == case.currency else market.currency.standard_shock
        examples:
          - {given: {}, expect: {EUR: 0, DKK: 0.25}, working: The peg is not used}
  market.currency.position:
    title: Assets less liabilities in each currency
    unit: money
    over: currency
    formula: >
      sum(assets.at_risk, over=assets, by=assets.currency)
      - market.currency.liabilities * shock.exchange_factor + valuation.currency_position
      + (market.currency.hedges if any(given(assets.underlying), over=assets) else 0)
    source: {act: delegated_regulation, at: Art. 188(1), confirmed: text}
    examples:
      - given: &book
          assets: [{id: A, kind: bond, currency: USD, value: 100}, {id: B, kind: bond, value: 500}]
          liabilities: [{currency: USD, value: 60}, {currency: CHF, value: 20}]
        expect: {USD: 40, CHF: -20, EUR: 500}
        working: 100 - 60; 0 - 20
  market.currency.up:
    title: Loss if the currency rises
    unit: money
    over: currency
    let: &legs
      other_legs: (market.currency.other_legs if any(given(assets.underlying), over=assets) else 0) + valuation.unhedged_position
    formula: >
      max(market.currency.results.up[currency] if has_row(market.currency.results, currency)
          else -market.currency.shock * (market.currency.position + min(other_legs, 0))
          + valuation.option_currency_loss[currency, 'up'], 0)
    source: {act: delegated_regulation, at: Art. 188(3), confirmed: text}
    examples:
      - {given: *book, expect: {USD: 0, CHF: 5, EUR: 0}, working: 0.25 x 20; a gain counts as nil}
  market.currency.down:
    title: Loss if the currency falls
    unit: money
    over: currency
    let: *legs
    formula: >
      max(market.currency.results.down[currency] if has_row(market.currency.results, currency)
          else market.currency.shock * (market.currency.position + max(other_legs, 0))
          + valuation.option_currency_loss[currency, 'down'], 0)
    source: {act: delegated_regulation, at: Art. 188(4), confirmed: text}
    examples:
      - {given: *book, expect: {USD: 10, CHF: 0, EUR: 0}, working: 0.25 x 40; a gain counts as nil}
  market.currency.charge:
    title: Charge for each currency
    description: The loss under the scenario that is worse net of profit sharing.
    unit: money
    over: currency
    let: {up: market.currency.up, down: market.currency.down}
    formula: up if up.net > down.net else down if down.net > up.net else max(up, down)
    source: {act: delegated_regulation, at: Art. 188(2) and (7), confirmed: text}
    examples:
      - given:
          assets: [{id: A, kind: bond, currency: GBP, value: 100}]
          market.currency.results: [{currency: USD, up: 9, down: 7}]
          market.currency.up.net: {USD: 2}
        expect: {USD: 7, GBP: 25}
        working: Net of profit sharing the dollar's fall is worse (7 against 2); 0.25 x 100
  market.currency:
    title: Currency risk
    symbol: SCR_{currency}
    unit: money
    charge: true
    description: The loss in own funds if each foreign currency moves by {market.currency.standard_shock}, the worse way.
    depends_on: [market.currency.standard_shock]
    formula: sum(market.currency.charge, over=currency)
    source: {act: delegated_regulation, at: Art. 188(1), confirmed: text}
    checks:
      - require: market.currency.results.currency != case.currency
        message: The case's own currency carries no currency risk. Remove its row.
        level: stop
      - require: >
          valuation.liabilities == 0 or market.currency.listed_liabilities == 0 or currency == case.currency
          if valuation.has_liabilities else true
        message: >-
          In this currency `liabilities` gives {market.currency.listed_liabilities}, and the liabilities that are valued
          from their cash flows add {valuation.liabilities}. If they are the same, remove the row of `liabilities`.
        level: warn
      - require: >
          not (any(counterparties.kind == 'cash', over=counterparties, by=counterparties.currency)
               and (any(assets.kind == 'cash' and not given(assets.parent), over=assets, by=assets.currency)
                    or any(liabilities.value < 0, over=liabilities, by=liabilities.currency)))
          or currency == case.currency
          if valuation.has_legs and given(assets) else true
        message: >-
          Cash in this currency reaches currency risk from `counterparties`, and again from `assets` or `liabilities`. If
          it is the same cash, keep only its row of `counterparties`.
        level: warn
      - require: market.currency.relief_forgone == 0 if given(assets) and any(given(assets.underlying), over=assets) else true
        message: >-
          Funds' currency derivatives would lower this charge by {market.currency.relief_forgone}, which is not counted. If
          they meet Articles 208 to 215, give `hedges: qualify` beside the fund's file, or set `hedge_qualifies`.
        level: warn
    examples:
      - {given: *book, expect: 15, working: 10 for the dollar and 5 for the franc}

uses:
  net_charge:
    market.currency: {title: Currency risk}

contexts:
  net:
    set: {market.currency.up: market.currency.up.net, market.currency.down: market.currency.down.net}

inputs:
  market.currency.up.net:
    title: Loss if the currency rises, net of profit sharing
    unit: money
    over: currency
    min: 0
    default: market.currency.up
    source: &net {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  market.currency.down.net:
    title: Loss if the currency falls, net of profit sharing
    unit: money
    over: currency
    min: 0
    default: market.currency.down
    source: *net

coverage:
  Art. 188: {title: Currency risk, status: computed, note: The gain on a deducted participation is not counted.}
