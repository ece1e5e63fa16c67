format: 1
# A year of the plan: the curve, what the assets earn, and what shocks at its end do to them.

inputs:
  plan.equity_return:
    {title: Total return on equities, unit: rate, min: -100%, max: 300%, default: plan.risk_free,
     source: &plan {act: valuation, at: The plan, confirmed: convention}}
  plan.equity_income: {title: Part of the return on equities that is paid in cash, unit: rate, min: 0, max: 50%, default: 0, source: *plan}
  plan.property_return: {title: Total return on property, unit: rate, min: -100%, max: 300%, default: plan.risk_free, source: *plan}
  plan.property_income: {title: Part of the return on property that is paid as rent, unit: rate, min: 0, max: 50%, default: 0, source: *plan}
  plan.debt_margin:
    {title: Return above the one-year rate on debt that has no terms, unit: rate, min: -50%, max: 50%, default: 0, source: *plan}

tables:
  plan.curve:
    title: Path of the basic risk-free rates
    description: The spot rates at a year's end. A year or a currency without rows follows the forward rates.
    key: [year, currency, maturity]
    optional: true
    source: *plan
    columns:
      year: {title: Year, unit: years, min: 1900, max: 2300, whole: true}
      currency: {title: Currency, type: currency, default: case.currency}
      maturity: {title: Maturity, unit: years, min: 0, max: 200}
      rate: {title: Annual spot rate, unit: rate, min: -10%, max: 100%}

contexts:
  plan.on_path:
    title: On the plan's path of rates
    set:
      curve.basic_rate: curve.basic_rate + plan.path_change
      shock.moves_rates: shock.moves_rates or given(plan.curve)

templates:
  plan_revaluation:
    title: Each holding's value once every row's own exposure has moved
    arguments: [title, exposure, given, expect, working]
    rules:
      $name:
        title: Value of each holding $title
        description: A fund's includes what it holds.
        unit: money
        over: assets
        let:
          own: $exposure
          inner: own + sum(own, over=assets, by=assets.holder, where=given(assets.parent))
          middle: own + sum(inner, over=assets, by=assets.holder, where=given(assets.parent))
        formula: own + sum(middle, over=assets, by=assets.holder, where=given(assets.parent))
        source: *plan
        examples:
          - {given: $given, expect: $expect, working: $working}

uses:
  plan_revaluation:
    plan.closing_value:
      title: at the year's end
      exposure: assets.entered_exposure * plan.growth
      given: &fund
        curve: [{maturity: 1, rate: 2%}]
        plan.equity_return: 10%
        plan.equity_income: 3%
        assets:
          - {id: Share, kind: equity_type1, value: 100}
          - {id: Fund, kind: fund, value: 200}
          - {id: Its shares, kind: equity_type1, parent: Fund, weight: 50%}
          - {id: Its bonds, kind: bond, parent: Fund, weight: 50%}
      expect: [107, 212, 110, 102]
      working: The share pays out 3; the fund keeps what it earns, 10 and 2
    plan.shocked_value:
      title: after the shocks
      exposure: evaluate(assets.exposure, plan.on_path)
      given: {assets: [{id: Share, kind: equity_type1, value: 100}], shock.equity: -25%}
      expect: [75]
      working: 100 x (1 - 0.25)

rules:
  plan.risk_free:
    title: Risk-free rate for the year
    description: Cash earns it, as does each receipt from its day. Exchange rates stay as they are, unless they are shocked.
    unit: rate
    formula: interpolate(curve.rate, case.currency, 1, outside='flat')
    source: *plan
    checks:
      - require: not (shock.moves_assets or shock.moves_claims or given(shock.downgrade))
        message: The case itself has a shock, which every year would repeat. Move it to a scenario of the plan.
        level: stop
    examples:
      - {given: &curve {curve: [{maturity: 1, rate: 0}, {maturity: 2, rate: 10%}]}, expect: 0, working: The rate for one year}
  plan.forward_rate:
    title: Spot rate in a year's time that today's curve implies
    description: The last forward rate holds on beyond the curve's end.
    unit: rate
    over: curve
    let:
      m: curve.maturity
      end: min(m + 1, curve.last_maturity[curve.currency])
      to_end: (1 + interpolate(curve.rate, curve.currency, end)) ** end
      to_before: (1 + interpolate(curve.rate, curve.currency, end - 1, outside='flat')) ** (end - 1)
      to_first: 1 + interpolate(curve.rate, curve.currency, 1, outside='flat')
    formula: (to_end * (to_end / to_before) ** (m + 1 - end) / to_first) ** (1 / m) - 1 if m > 0 else to_first - 1
    source: *plan
    examples:
      - {given: *curve, expect: [0.21, 0.21], working: "1.1^2 / 1 - 1, which then holds on"}
  plan.forward_change:
    title: Rise of each rate over the year
    unit: rate
    formula: plan.forward_rate - curve.rate
    source: *plan
    examples:
      - {given: *curve, expect: [0.21, 0.11], working: 0.21 - 0; 0.21 - 0.1}
  plan.rate_shock:
    title: Rise of each rate at the year's end, to the path and by the shocks
    unit: rate
    formula: evaluate(curve.basic_rate, plan.on_path) - curve.rate
    source: *plan
    examples:
      - {given: {curve: [{maturity: 1, rate: 2%}], shock.rates: 1%}, expect: [0.01], working: There is no path}
  plan.path_change:
    title: Rise that takes each rate to the plan's path
    unit: rate
    over: curve
    let: {p: plan.curve}
    formula: >
      interpolate(p.rate, plan.year, curve.currency, curve.maturity, outside='flat') - curve.rate
      if given(plan.curve) and any(p.year == plan.year, over=plan.curve, by=p.currency)[curve.currency] else 0
    source: *plan
    examples:
      - given: {curve: [{maturity: 1, rate: 2%}], plan.year: 2016, plan.curve: [{year: 2016, maturity: 1, rate: 3%}]}
        expect: [0.01]
        working: 0.03 - 0.02

  plan.ages:
    title: Whether a holding runs to its maturity
    description: Debt in a fund, held for policyholders, or without terms is taken to be renewed, and keeps its duration.
    type: flag
    over: assets
    formula: assets.has_terms and not given(assets.parent) and not assets.linked
    source: *plan
    checks:
      - require: >
          assets.has_terms or given(assets.parent) or assets.linked
          or assets.class_of_kind[assets.kind] not in ['bonds', 'securitisation']
        message: >-
          Debt without terms does not age: it keeps its duration, and earns the one-year rate plus `debt_margin`. Give its
          `nominal`, `coupon` and `maturity`.
        level: warn
    examples:
      - given: &bond
          curve: [{maturity: 2, rate: 21%}]
          assets: [{id: B, kind: bond, value: 100, nominal: 100, coupon: 20%, frequency: 2, maturity: 2017-07-01}]
        expect: [true]
        working: It has terms, and is held directly
  plan.is_received:
    title: Whether a bond's payment falls in the year
    type: flag
    over: bond_payments
    formula: plan.ages[bond_payments.asset] and bond_payments.date <= add_months(case.date, 12)
    source: *plan
    examples:
      - {given: *bond, expect: [true, true, false], working: "From 1 January 2016, those of July and January"}
  plan.next_coupon:
    title: Coupon at the year's end
    description: A floating one is fixed at the forward rate.
    unit: rate
    over: assets
    let:
      p: bond_payments
      next: first(p.growth, over=bond_payments, by=p.asset, where=not plan.is_received, empty=1)
      is_reset: given(assets.margin) and any(plan.is_received, over=bond_payments, by=p.asset)
    formula: (next - 1) * assets.frequency + assets.margin if is_reset else assets.coupon if given(assets.coupon) else 0
    source: *plan
    examples:
      - given:
          curve: [{maturity: 1, rate: 0}, {maturity: 2, rate: 10%}]
          assets: [{id: F, kind: bond, value: 101, nominal: 100, coupon: 1%, margin: 1%, maturity: 2018-01-01}]
        expect: [0.22]
        working: 1.1^2 - 1 + 0.01
  plan.payout_rate:
    title: Share of a holding's value that it pays in dividends or rent
    unit: rate
    over: assets
    let: {market_of_row: "assets.market_of_kind[assets.kind]"}
    source: *plan
    branches:
      kept: {title: In a fund or held for policyholders, if: given(assets.parent) or assets.linked, then: 0}
      equity: {title: Equity, if: market_of_row == 'equity', then: plan.equity_income}
      property: {title: Property, if: market_of_row == 'property', then: plan.property_income}
      other: {title: Any other, then: 0}
    examples:
      - {given: *fund, expect: [0.03, 0.03, 0, 0], working: What the fund holds pays nothing out}
  plan.growth:
    title: Each row's own exposure at the year's end, as a multiple of today's
    description: A bond keeps its spread, and so earns it. No default is expected.
    unit: factor
    over: assets
    let:
      p: bond_payments
      market_of_row: assets.market_of_kind[assets.kind]
      rate: interpolate(plan.forward_rate, assets.currency[p.asset], p.time - 1, outside='flat') + assets.spread[p.asset]
      price: sum(p.amount / (1 + rate) ** (p.time - 1), over=bond_payments, by=p.asset, where=not plan.is_received)
    source: *plan
    branches:
      bond: {title: A bond that ages, if: plan.ages, then: price / assets.held_value}
      exposure: {title: "Cash, a mortgage loan or a derivative", if: "assets.class_of_kind[assets.kind] == 'counterparty'", then: 1}
      equity: {title: Equity, if: market_of_row == 'equity', then: 1 + plan.equity_return - plan.payout_rate}
      property: {title: Property, if: market_of_row == 'property', then: 1 + plan.property_return - plan.payout_rate}
      renewed: {title: Debt that is renewed, then: 1 + plan.risk_free + (assets.spread if assets.has_terms else plan.debt_margin)}
    examples:
      - {given: *bond, expect: [1], working: 110 / 1.1 over 100}
      - {given: *fund, expect: [1.07, 1.07, 1.1, 1.02], working: "1 + 0.1 - 0.03, twice; 1 + 0.1; 1 + 0.02"}
  plan.receipts:
    title: Coupons, redemptions, dividends and rent
    unit: money
    formula: >
      sum(bond_payments.amount, over=bond_payments, where=plan.is_received)
      + sum(assets.entered_exposure * plan.payout_rate, over=assets)
    source: *plan
    examples:
      - {given: *bond, expect: 20, working: Two coupons of 10}
  plan.receipts_interest:
    title: Interest on the bonds' payments until the year's end
    unit: money
    let: {p: bond_payments}
    formula: sum(p.amount * ((1 + plan.risk_free) ** (1 - p.time) - 1), over=bond_payments, where=plan.is_received)
    source: *plan
    examples:
      - {given: *bond, expect: 1, working: 10 x (1.21^0.5 - 1)}
  plan.gains:
    title: Rise in the value of the insurer's own investments over the year
    unit: money
    formula: sum(assets.entered_exposure * (plan.growth - 1), over=assets, where=not assets.linked)
    source: *plan
    examples:
      - {given: *fund, expect: 19, working: 7 + 10 + 2}
  plan.linked_gains:
    title: Rise in the value of the assets held for policyholders
    unit: money
    formula: sum(assets.entered_exposure * (plan.growth - 1), over=assets, where=assets.linked)
    source: *plan
    examples:
      - given: {assets: [{id: U, kind: equity_type1, value: 100, unit_linked: true}], plan.equity_return: 10%, plan.risk_free: 0}
        expect: 10
        working: 0.1 x 100
  plan.index_average:
    title: Average of the equity index at the year's end
    description: The year's mean level takes the place of a third of the average over 36 months.
    unit: factor
    let: {e: market.equity, mean: e.index * (1 + (plan.equity_return - plan.equity_income) / 2)}
    formula: e.index_average + (mean - e.index_average) / 3
    source: *plan
    examples:
      - given: {market.equity.index: 1000, market.equity.index_average: 900, plan.equity_return: 10%}
        expect: 950
        working: 900 + (1050 - 900) / 3
  plan.asset_shock:
    title: Effect of the shocks on the insurer's own assets
    unit: money
    let:
      c: counterparties
      investments: sum(assets.change, over=assets, where=not assets.linked)
      exposures: sum(c.current_value - c.value, over=counterparties, where=given(c.value))
    formula: evaluate(investments + exposures, plan.on_path)
    source: *plan
    examples:
      - given: {assets: [{id: Share, kind: equity_type1, value: 100}], counterparties: [], shock.equity: -25%}
        expect: -25
        working: -0.25 x 100
  plan.counterparty_step:
    title: Credit quality step of each counterparty that has one, after any downgrade
    type: cqs
    over: counterparties
    let: {c: counterparties}
    formula: shock.step[c.cqs if given(c.cqs) else c.rated_step if given(c.rating) else 'unrated']
    source: *plan
    examples:
      - {given: {counterparties: [{id: A, cqs: 2}, {id: B}], shock.downgrade: 1}, expect: [3, unrated], working: 2 + 1}
