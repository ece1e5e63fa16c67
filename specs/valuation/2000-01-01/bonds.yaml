# Bonds and loans from their terms: payments, spread, price, yield and durations.
format: 1

tables:
  bond_payments:
    title: Payments of the bonds that have terms
    source: &bonds {act: valuation, at: Bonds, confirmed: convention}
    columns:
      asset: {title: Bond, type: assets}
    methods:
      from_terms:
        title: Counted back from maturity
        rows: [assets]
        repeat: assets.payment_count
        columns: {asset: assets}

parameters:
  assets.lowest_spread: {title: Lowest spread that is believed, value: -5%, unit: rate, source: *bonds}
  assets.highest_spread: {title: Highest spread that is believed, value: 50%, unit: rate, source: *bonds}
  assets.price_tolerance:
    title: Gap from the risk-free price that is believed at any spread
    description: Close to maturity, a small gap in price is a large spread.
    value: 1%
    unit: rate
    source: *bonds

contexts:
  as_entered:
    title: On the curve as entered
    set: {curve.basic_rate: curve.rate}

rules:
  assets.has_terms:
    title: Whether a row is valued from its terms
    formula: >
      any(given(assets.nominal)) and given(assets.nominal)
      and not (given(cash_flows) and (given(assets.duration) or not given(assets.maturity)))
    note: Where a case gives `cash_flows`, they hold the payments of each bond that has a duration.
    source: *bonds
    examples:
      - given: {assets: [{id: A, nominal: 100}, {id: B, duration: 4}]}
        expect: [true, false]
        working: Only A has a nominal
  assets.payment_count:
    title: Number of payments still to come
    unit: count
    over: assets
    let:
      months: (year_of(assets.maturity) - case.year) * 12 + month_of(assets.maturity) - month_of(case.date)
      periods: floor(months * assets.frequency / 12)
      earliest: add_months(assets.maturity, -periods * 12 / assets.frequency)
    source: *bonds
    branches:
      no_terms: {title: No terms, if: not assets.has_terms, then: 0}
      zero_coupon: {title: Zero-coupon bond, if: assets.coupon == 0 and not given(assets.margin), then: 1}
      coupons: {title: Coupons counted back from maturity, then: periods + (1 if earliest > case.date else 0)}
    checks:
      - require: not assets.has_terms or assets.market_of_kind[assets.kind] == 'debt'
        message: >-
          Only bonds and loans are valued from a `nominal`. Leave it blank. A derivative's terms go on its row of
          `counterparties`.
        level: stop
      - require: not assets.has_terms or assets.maturity > case.date
        message: The `maturity` is not after the case's date. Correct it, or enter what is still owed as a receivable.
        level: stop
      - require: not assets.has_terms or 12 / assets.frequency == floor(12 / assets.frequency)
        message: The `frequency` must be 1, 2, 3, 4, 6 or 12 coupons a year.
        level: stop
      - require: not assets.has_terms or assets.nominal > 0 and assets.held_value > 0
        message: A bond with terms needs a `nominal` and a `value` above zero. Leave out a row that is worth nothing.
        level: stop
      - require: >
          not assets.has_terms or years_30e_360(case.date, assets.maturity) <= curve.last_maturity[assets.currency]
        message: The curve of this bond's currency is missing, or ends before its `maturity`. Extend `curve`.
        level: stop
    examples:
      - given: &broken
          curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}]
          assets:
            - {id: Half, kind: bond, value: 101, nominal: 100, coupon: 4%, frequency: 2, maturity: 2001-04-01}
            - {id: Share, kind: equity_type1, value: 50}
            - {id: Zero, kind: bond, value: 90, nominal: 100, coupon: 0, maturity: 2002-01-01}
        expect: [3, 0, 1]
        working: From 1 January 2000, the first pays in April, October and April
  bond_payments.later:
    title: Number of the bond's payments that follow this one
    unit: count
    formula: running_sum(assets.payment_count, over=assets)[bond_payments.asset] - running_sum(1, over=bond_payments)
    source: *bonds
    examples:
      - {given: *broken, expect: [2, 1, 0, 0], working: "Three payments, then one"}
  bond_payments.date:
    title: Date of the payment
    type: date
    let: {bond: bond_payments.asset}
    formula: add_months(assets.maturity[bond], -bond_payments.later * 12 / assets.frequency[bond])
    source: *bonds
    examples:
      - {given: *broken, expect: [2000-04-01, 2000-10-01, 2001-04-01, 2002-01-01], working: Six months apart}
  bond_payments.time:
    title: Years to the payment, counted 30E/360
    symbol: t
    unit: years
    formula: years_30e_360(case.date, bond_payments.date)
    source: *bonds
    examples:
      - {given: *broken, expect: [0.25, 0.75, 1.25, 2], working: "90, 270, 450 and 720 days of 360"}
  bond_payments.rate:
    title: Basic risk-free rate of the payment
    description: Linear between the curve's maturities. The first rate also serves shorter ones.
    symbol: r
    unit: rate
    formula: interpolate(curve.basic_rate, assets.currency[bond_payments.asset], bond_payments.time, outside='flat')
    source: *bonds
    examples:
      - {given: *broken, expect: [0.02, 0.02, 0.0225, 0.03], working: The first rate twice; a quarter of the way to 3%}
  bond_payments.floats:
    title: Whether the payment's coupon is still to be fixed
    let: {bond: bond_payments.asset}
    formula: "given(assets.margin[bond]) and bond_payments.later < assets.payment_count[bond] - 1"
    source: *bonds
    examples:
      - given: &floater
          curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}]
          assets: [{id: F, kind: bond, value: 100, nominal: 100, coupon: 2.5%, margin: 0.5%, maturity: 2002-01-01}]
        expect: [false, true]
        working: The next coupon is fixed already
  bond_payments.start:
    title: Years to the start of a floating coupon's period
    unit: years
    let: {bond: bond_payments.asset}
    formula: >
      years_30e_360(case.date, add_months(assets.maturity[bond], -(bond_payments.later + 1) * 12 / assets.frequency[bond]))
      if bond_payments.floats else 0
    source: *bonds
    examples:
      - {given: *floater, expect: [0, 1], working: The second period starts with the first payment}
  bond_payments.start_rate:
    title: Basic risk-free rate at the start of a floating coupon's period
    unit: rate
    formula: interpolate(curve.basic_rate, assets.currency[bond_payments.asset], bond_payments.start, outside='flat')
    source: *bonds
    examples:
      - {given: *floater, expect: [0.02, 0.02], working: The rate for one year}
  bond_payments.growth:
    title: What one unit grows to at the forward rate, over a floating coupon's period
    unit: factor
    let: {p: bond_payments}
    formula: (1 + p.rate) ** p.time / (1 + p.start_rate) ** p.start if p.floats else 1
    source: *bonds
    examples:
      - {given: *floater, expect: [1, 1.0400980392157], working: 1.03^2 / 1.02}
  bond_payments.amount:
    title: Amount of the payment
    unit: money
    let:
      bond: bond_payments.asset
      stated: assets.margin[bond] if bond_payments.floats else assets.coupon[bond]
      repaid: 1 if bond_payments.later == 0 else 0
    formula: assets.nominal[bond] * (stated / assets.frequency[bond] + repaid + (bond_payments.growth - 1))
    source: *bonds
    examples:
      - {given: *broken, expect: [2, 2, 102, 100], working: "100 x 0.04 / 2, and the nominal at the end"}
      - {given: *floater, expect: [2.5, 104.5098039215686], working: 100 x (0.005 + 1.03^2 / 1.02)}
  bond_payments.entered_rate:
    title: Basic risk-free rate of the payment, before any shock
    unit: rate
    formula: evaluate(bond_payments.rate, as_entered)
    source: *bonds
    examples:
      - given: &raised
          curve: [{maturity: 2, rate: 2%}]
          assets: [{id: F, kind: bond, value: 100, nominal: 100, coupon: 3%, margin: 0, maturity: 2002-01-01}]
          shock.rates: 1%
        expect: [0.02, 0.02]
        working: As entered
  bond_payments.entered_amount:
    title: Amount of the payment, before any shock
    unit: money
    formula: evaluate(bond_payments.amount, as_entered)
    source: *bonds
    examples:
      - {given: *raised, expect: [3, 102], working: The coupon that is fixed; the forward rate as entered}

  assets.pays_later:
    title: Whether a bond with terms has time left to run
    description: Counted 30E/360, none passes from the 30th to the 31st.
    formula: assets.has_terms and years_30e_360(case.date, assets.maturity) > 0
    source: *bonds
    examples:
      - {given: *broken, expect: [true, false, true], working: The share has no terms}
  assets.spread:
    title: Spread
    description: Added to the basic spot rates as entered, it discounts the bond's payments to its value.
    symbol: s
    unit: rate
    formula: assets.spread.step6
    source: *bonds
    checks:
      - require: >
          assets.lowest_spread <= assets.spread and assets.spread <= assets.highest_spread
          or abs(assets.held_value - assets.risk_free_price) <= assets.price_tolerance * assets.risk_free_price
        message: >-
          No spread from {assets.lowest_spread} to {assets.highest_spread} explains a value of {assets.held_value}: at
          risk-free rates the payments are worth {assets.risk_free_price}. Check `value`, `nominal`, `coupon` and
          `maturity`. For a bond in default, give a `duration` in place of its terms.
        level: stop
    examples:
      - given: *broken
        expect: [0.0178978657407, 0, 0.0240925533895]
        working: By bisection, 2 / (1.02 + s)^0.25 + 2 / (1.02 + s)^0.75 + 102 / (1.0225 + s)^1.25 = 101; (100 / 90)^0.5 - 1.03
  assets.risk_free_price:
    title: Value of a bond's payments at the basic rates as entered
    unit: money
    let: {p: bond_payments}
    formula: >
      sum(p.entered_amount / (1 + p.entered_rate) ** p.time, over=bond_payments, by=p.asset)
    source: *bonds
    examples:
      - given: &zero
          curve: [{maturity: 2, rate: 0}]
          assets: [{id: Z, kind: bond, value: 100, nominal: 121, coupon: 0, maturity: 2002-01-01}]
        expect: [121]
        working: The rate is nil
  bond_payments.value:
    title: Present value of the payment, after any shock
    unit: money
    let: {p: bond_payments}
    formula: p.amount / (1 + p.rate + assets.shocked_spread[p.asset]) ** p.time
    source: *bonds
    examples:
      - given: &widened
          curve: [{maturity: 2, rate: 0}]
          assets: [{id: Z, kind: bond, value: 100, nominal: 121, coupon: 0, maturity: 2002-01-01}]
          shock.rates: 6%
          shock.spreads: 9%
        expect: [77.44]
        working: 121 / 1.25^2
  assets.shocked_spread:
    title: Spread after any shock
    unit: rate
    formula: assets.spread + assets.spread_shock
    source: *bonds
    examples:
      - {given: *widened, expect: [0.19], working: 0.1 + 0.09}
  assets.price:
    title: Value of a bond from its terms, after any shock to rates and spreads
    unit: money
    formula: sum(bond_payments.value, over=bond_payments, by=bond_payments.asset)
    source: *bonds
    examples:
      - {given: *widened, expect: [77.44], working: Its one payment}
      - {given: *broken, expect: [101, 0, 90], working: "With no shock, the values as entered"}

  assets.own_yield.start:
    title: First estimate of the continuous yield
    description: The mean of the payments' own rates, weighted by value and time.
    unit: rate
    let: {p: bond_payments}
    formula: >
      log(1 + assets.shocked_spread + sum(p.value * p.time * p.rate, over=bond_payments, by=p.asset)
          / sum(p.value * p.time, over=bond_payments, by=p.asset))
      if assets.pays_later else 0
    source: *bonds
    examples:
      - {given: *zero, expect: [0.0953101798043], working: ln 1.1}
  assets.own_yield:
    title: Yield, compounded annually, after any shock
    symbol: y
    unit: rate
    formula: exp(assets.own_yield.step2) - 1
    source: *bonds
    examples:
      - {given: *widened, expect: [0.25], working: 121 / 1.25^2 = 77.44}
  assets.modified_duration:
    title: Modified duration at the bond's own yield, after any shock
    description: Spread risk uses it. A floating rate counts as fixed at its forward rates, as Article 176(2) asks.
    unit: years
    let: {p: bond_payments}
    formula: >
      sum(p.time * p.amount * exp(-log(1 + assets.own_yield)[p.asset] * p.time), over=bond_payments, by=p.asset)
      / assets.price / (1 + assets.own_yield)
      if assets.pays_later else 0
    source: *bonds
    examples:
      - {given: *widened, expect: [1.6], working: 2 / 1.25}
      - given:
          curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}]
          assets: [{id: Par, kind: bond, value: 100, nominal: 100, coupon: 5%, maturity: 2002-01-01}]
        expect: [1.859410430839]
        working: At par the yield is 5%; (5 / 1.05 + 2 x 105 / 1.05^2) / 100 / 1.05
  assets.rate_duration:
    title: Interest rate duration
    description: The relative fall in value for each unit by which all basic rates rise. Floating coupons rise with them.
    unit: years
    let:
      p: bond_payments
      base: 1 + p.rate + assets.shocked_spread[p.asset]
      resets: >
        assets.nominal[p.asset] * p.growth * (p.time / (1 + p.rate) - p.start / (1 + p.start_rate)) / base ** p.time
        if p.floats else 0
    formula: >
      sum(p.time * p.value / base - resets, over=bond_payments, by=p.asset) / assets.price if assets.pays_later else 0
    source: *bonds
    examples:
      - {given: *zero, expect: [1.8181818181818], working: 2 / 1.1}
      - given:
          curve: [{maturity: 1, rate: 2%}, {maturity: 5, rate: 3%}]
          assets: [{id: F, kind: bond, value: 100, nominal: 100, coupon: 2%, margin: 0, maturity: 2005-01-01}]
        expect: [0.9803921568627]
        working: A floater with no margin or spread is worth 102 in a year; 1 / 1.02
