# Cash and derivatives are one row each of `counterparties`. From there they reach market risk too.
format: 1

axes:
  contract_kind:
    title: Kind of derivative
    labels:
      currency_forward: Currency forward
      interest_swap: Interest rate swap
      equity_future: Equity future or forward
      option: "Option, or any other derivative whose results are supplied"
  contract_side:
    title: Side of a derivative
    labels: {bought: "Bought, or receives the fixed rate", sold: "Sold, or pays the fixed rate"}
    aliases: {long: bought, receiver: bought, short: sold, payer: sold}
  contract_leg:
    title: Leg of a contract
    labels: {own: In the row's currency, counter: A forward's other leg}
  derivative_contract:
    title: Derivative
    group: [counterparties.id]
    where: given(counterparties.contract)
    source: &derivatives {act: valuation, at: Derivatives, confirmed: convention}
  counterparty_kind: {title: Kind of credit exposure, labels: [reinsurance, derivative, cash]}

tables:
  counterparties:
    title: Credit exposures outside spread risk
    key: [id]
    source: *derivatives
    columns:
      id: {title: Identifier, type: text}
      kind: {title: Kind of exposure, type: counterparty_kind}
      value: {title: Value in the balance sheet, unit: money}
      nominal: {title: "Nominal amount, in the case's currency", unit: money, min: 0}
      currency:
        title: Currency
        description: Of an account or a swap, or the one that a forward buys or sells.
        type: currency
        default: case.currency
        source: *derivatives
      contract: {title: Kind of derivative, type: contract_kind, source: *derivatives}
      side: {title: Side of a derivative, type: contract_side, source: *derivatives}
      maturity: {title: Date on which a forward or a swap ends, type: date, source: *derivatives}
      against: {title: Currency of a forward's other leg, type: currency, default: case.currency, source: *derivatives}
      coupon: {title: Fixed rate of a swap, unit: rate, min: -5%, max: 30%, source: *derivatives}
      frequency:
        {title: Fixed payments a year of a swap, unit: count, min: 1, max: 12, whole: true, default: 1, source: *derivatives}
      reset:
        title: Date on which a swap's floating rate is next fixed
        description: Left blank, the floating leg keeps its value under every shock to rates.
        type: date
        source: *derivatives
      underlying: {title: Kind of equity that a future or an option is on, type: asset_kind, source: *derivatives}
      hedge_qualifies:
        title: Whether the derivative meets Articles 208 to 215
        description: Only then does its gain in a stress count.
        type: flag
        default: false
        source: *derivatives
      loss_rates_up: {title: "Option's loss if rates rise (a gain is negative)", unit: money, source: *derivatives}
      loss_rates_down: {title: Option's loss if rates fall, unit: money, source: *derivatives}
      loss_currency_up: {title: Option's loss if its currency rises, unit: money, source: *derivatives}
      loss_currency_down: {title: Option's loss if its currency falls, unit: money, source: *derivatives}
      loss_equity: {title: Option's loss if equities fall, unit: money, source: *derivatives}
  swap_payments:
    title: Fixed payments of the swaps
    source: *derivatives
    columns:
      swap: {title: Swap, type: counterparties}
    methods:
      from_terms:
        title: Counted back from maturity
        rows: [counterparties]
        repeat: counterparties.payment_count
        columns: {swap: counterparties}

contexts:
  without_derivative:
    title: Without each derivative in turn
    quiet: true
    set:
      counterparties.is_held: not given(counterparties.contract) or group(derivative_contract) != derivative_contract

rules:
  valuation.has_derivatives:
    title: Whether any derivative has terms
    formula: any(given(counterparties.contract)) or any(given(counterparties.side))
    source: *derivatives
    examples:
      - given: &book
          curve: [{maturity: 1, rate: 0}, {maturity: 2, rate: 0}, {currency: USD, maturity: 2, rate: 10%}]
          counterparties:
            - {id: Account, kind: cash, currency: USD, value: 30}
            - {id: Forward, kind: derivative, contract: currency_forward, side: sold, currency: USD, nominal: 121,
               maturity: 2002-01-01, value: 4, hedge_qualifies: true}
            - {id: Swap, kind: derivative, contract: interest_swap, side: receiver, nominal: 100, coupon: 25%,
               maturity: 2002-01-01, value: 50}
            - {id: Future, kind: derivative, contract: equity_future, side: short, underlying: equity_type1, nominal: 200,
               value: 0}
        expect: true
        working: Three have
  valuation.has_legs:
    title: Whether rows of counterparties reach market risk
    formula: valuation.has_derivatives or any(given(counterparties.currency))
    source: *derivatives
    examples:
      - {given: {counterparties: [{id: Account, value: 30}]}, expect: false, working: It has no currency}
  counterparties.is_held:
    title: Whether a row counts in market risk
    description: Each does, except in the calculation without it.
    type: flag
    over: counterparties
    formula: "true"
    source: *derivatives
    examples:
      - {given: *book, expect: [true, true, true, true], working: All are held}
  counterparties.notional:
    title: Nominal amount of a derivative, negative if it is sold
    unit: money
    over: counterparties
    let:
      c: counterparties
      has_results: >
        given(c.loss_rates_up) or given(c.loss_rates_down) or given(c.loss_currency_up) or given(c.loss_currency_down)
        or given(c.loss_equity)
    source: *derivatives
    branches:
      no_terms: {title: No terms to value, if: "not given(c.contract) or c.contract == 'option'", then: 0}
      bought: {title: Bought, if: "c.side == 'bought'", then: c.nominal}
      sold: {title: Sold, then: -c.nominal}
    checks:
      - require: not given(c.contract) or c.kind == 'derivative'
        message: A `contract` goes only on a row of kind `derivative`.
        level: stop
      - require: given(c.contract) or not (given(c.side) or given(c.maturity) or given(c.underlying) or given(c.coupon))
        message: This row has a derivative's terms, and no `contract`. Say which kind it is, such as `currency_forward`.
        level: stop
      - require: has_results == (given(c.contract) and c.contract == 'option')
        message: >-
          A row whose `contract` is `option`, and no other, gives its results: `loss_equity`, `loss_rates_up` and
          `loss_rates_down`, or `loss_currency_up` and `loss_currency_down`.
        level: stop
      - require: not (given(c.contract) and c.contract == 'currency_forward') or c.currency != c.against
        message: A forward needs two currencies. Give the one that is bought or sold as `currency`.
        level: stop
      - require: not (given(c.contract) and c.contract == 'equity_future') or assets.market_of_kind[c.underlying] == 'equity'
        message: The `underlying` of an equity future is a kind of equity, such as `equity_type1`.
        level: stop
      - require: not given(c.contract) or given(c.hedge_qualifies)
        message: >-
          This derivative's losses in the stresses count, and its gains do not. Set `hedge_qualifies` to true if it meets
          Articles 208 to 215, or else to false.
        level: warn
      - require: not (shock.moves_assets and has_results)
        message: >-
          An option's value and results stand still under the shock, but for their exchange rate. Revalue it, and give
          the new figures.
        level: warn
    examples:
      - {given: *book, expect: [0, -121, 100, -200], working: The forward and the future are sold}
  counterparties.is_forward:
    title: Whether a row is a currency forward
    formula: given(counterparties.contract) and counterparties.contract == 'currency_forward'
    source: *derivatives
    examples:
      - {given: *book, expect: [false, true, false, false], working: The second}
  counterparties.is_swap:
    title: Whether a row is an interest rate swap
    formula: given(counterparties.contract) and counterparties.contract == 'interest_swap'
    source: *derivatives
    examples:
      - {given: *book, expect: [false, false, true, false], working: The third}
  counterparties.term:
    title: Years to the end of a forward or a swap
    unit: years
    over: counterparties
    let:
      c: counterparties
      dated: c.is_forward or c.is_swap
    formula: years_30e_360(case.date, c.maturity) if dated else 0
    source: *derivatives
    checks:
      - require: not dated or c.maturity > case.date
        message: The `maturity` is not after the case's date. Correct it, or leave the row out.
        level: stop
      - require: not dated or c.term <= min(curve.last_maturity[c.currency], curve.last_maturity[c.against] if c.is_forward else c.term)
        message: The curve of a currency of this derivative is missing, or ends before its `maturity`. Extend `curve`.
        level: stop
      - require: not (c.is_swap and given(c.reset)) or case.date <= c.reset and c.reset <= c.maturity
        message: The next `reset` must lie between the case's date and the `maturity`.
        level: stop
    examples:
      - {given: *book, expect: [0, 2, 2, 0], working: From 1 January 2000}
  counterparties.leg_currency:
    title: Currency of each leg
    type: currency
    over: [counterparties, contract_leg]
    formula: counterparties.against if counterparties.is_forward and contract_leg == 'counter' else counterparties.currency
    source: *derivatives
    examples:
      - {given: *book, expect: [[USD, USD], [USD, EUR], [EUR, EUR], [EUR, EUR]], working: Only the forward has two}
  counterparties.discount:
    title: Discount factor of each leg, to the end of a forward or a swap
    unit: factor
    over: [counterparties, contract_leg]
    let: {c: counterparties}
    formula: >
      (1 + interpolate(curve.basic_rate, c.leg_currency, c.term, outside='flat')) ** -c.term if c.is_forward or c.is_swap else 1
    source: *derivatives
    examples:
      - {given: *book, expect: [[1, 1], [0.8264462809917, 1], [1, 1], [1, 1]], working: 1 / 1.1^2}
  counterparties.payment_count:
    title: Number of a swap's fixed payments still to come
    unit: count
    over: counterparties
    let:
      c: counterparties
      months: (year_of(c.maturity) - case.year) * 12 + month_of(c.maturity) - month_of(case.date)
      periods: floor(months * c.frequency / 12)
      earliest: add_months(c.maturity, -periods * 12 / c.frequency)
    formula: periods + (1 if earliest > case.date else 0) if c.is_swap and c.term > 0 else 0
    source: *derivatives
    checks:
      - require: not c.is_swap or 12 / c.frequency == floor(12 / c.frequency)
        message: The `frequency` must be 1, 2, 3, 4, 6 or 12 payments a year.
        level: stop
    examples:
      - {given: *book, expect: [0, 0, 2, 0], working: On 1 January 2001 and 2002}
  swap_payments.time:
    title: Years to a swap's fixed payment
    unit: years
    let:
      c: counterparties
      row: swap_payments.swap
      later: running_sum(c.payment_count, over=counterparties)[row] - running_sum(1, over=swap_payments)
    formula: years_30e_360(case.date, add_months(c.maturity[row], -later * 12 / c.frequency[row]))
    source: *derivatives
    examples:
      - {given: *book, expect: [1, 2], working: Counted back from maturity}
  counterparties.fixed_leg:
    title: Value of a swap's fixed payments and nominal, for each unit of nominal
    unit: factor
    over: counterparties
    let:
      c: counterparties
      rate: interpolate(curve.basic_rate, c.currency[swap_payments.swap], swap_payments.time, outside='flat')
    formula: >
      c.coupon / c.frequency * sum((1 + rate) ** -swap_payments.time, over=swap_payments, by=swap_payments.swap)
      + c.discount[counterparties, 'own']
      if c.is_swap else 0
    source: *derivatives
    examples:
      - {given: *book, expect: [0, 0, 1.5, 0], working: 0.25 + 1.25 at a rate of nil}
  counterparties.floating_leg:
    title: Value of a swap's floating payments and nominal, for each unit of nominal
    description: It is taken to be at par as entered, and to be one payment at the next reset.
    unit: factor
    over: counterparties
    let:
      c: counterparties
      t: years_30e_360(case.date, c.reset)
    formula: >
      ((1 + interpolate(curve.rate, c.currency, t, outside='flat'))
       / (1 + interpolate(curve.basic_rate, c.currency, t, outside='flat'))) ** t
      if c.is_swap and given(c.reset) else 1
    source: *derivatives
    examples:
      - given:
          curve: [{maturity: 2, rate: 0}]
          counterparties: [{id: S, contract: interest_swap, reset: 2000-07-01}]
          shock.rates: 10.25%
        expect: [0.952380952381]
        working: 1 / 1.1025^0.5
  counterparties.future_exposure:
    title: Exposure of a future to equities, before any shock
    unit: money
    over: counterparties
    formula: counterparties.notional if given(counterparties.contract) and counterparties.contract == 'equity_future' else 0
    source: *derivatives
    examples:
      - {given: *book, expect: [0, 0, 0, -200], working: The future is sold}
  counterparties.leg_value:
    title: Value of each leg, after any shock
    description: The legs add up to the value as entered, and move from there as their terms say.
    unit: money
    over: [counterparties, contract_leg]
    let:
      c: counterparties
      rate: shock.exchange_factor[c.leg_currency]
      before: evaluate(c.discount, as_entered)
      first_leg: c.notional * evaluate(c.discount[counterparties, 'own'], as_entered)
      swapped: c.fixed_leg - c.floating_leg
    source: *derivatives
    branches:
      forward: {title: Currency bought or sold forward, if: "c.is_forward and contract_leg == 'own'", then: c.notional * c.discount * rate}
      counter: {title: What is paid or received for it, if: c.is_forward, then: (c.value - first_leg) * c.discount / before * rate}
      none: {title: No such leg, if: "contract_leg == 'counter' or not given(c.value)", then: 0}
      swap: {title: Swap, if: c.is_swap, then: "(c.value + c.notional * (swapped - evaluate(swapped, as_entered))) * rate"}
      other: {title: Any other exposure, then: (c.value + c.future_exposure * (shock.equity_factor - 1)) * rate}
    examples:
      - {given: *book, expect: [[30, 0], [-100, 104], [50, 0], [0, 0]], working: 121 / 1.1^2 is sold; 4 + 100}
      - given:
          curve: [{maturity: 2, rate: 0}]
          counterparties:
            - {id: S, kind: derivative, contract: interest_swap, side: payer, nominal: 121, coupon: 0, maturity: 2002-01-01,
               value: 1}
            - {id: F, kind: derivative, contract: equity_future, side: long, underlying: equity_type1, currency: USD,
               nominal: 200, value: 0}
          shock.rates: 10%
          shock.equity: -25%
          shock.currency: 20%
        expect: [[22, 0], [-60, 0]]
        working: 1 + 121 - 121 / 1.1^2; 200 x -0.25 x 1.2
  counterparties.current_value:
    title: Value in the balance sheet, after any shock
    unit: money
    over: counterparties
    formula: >
      sum(counterparties.leg_value, over=contract_leg)
      if valuation.has_legs and shock.moves_assets and given(counterparties.value) else counterparties.value
    source: *derivatives
    checks:
      - require: counterparties.kind != 'derivative' or given(counterparties.contract) if shock.moves_assets else true
        message: This derivative has no terms, so it stands still under the shock. Give its `contract`, `side` and `nominal`.
        level: warn
    examples:
      - given: {counterparties: [{id: Account, kind: cash, currency: USD, value: 30}], shock.currency: -10%}
        expect: [27]
        working: 30 x 0.9
