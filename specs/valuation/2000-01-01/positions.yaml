# The holdings and credit exposures that a regime has already, with the columns that state their terms.
format: 1

axes:
  asset_kind:
    title: Kind of asset, as under Solvency II
    labels: [
      bond, covered_bond, sovereign, other_sovereign, regional_government, guaranteed_deposit, infrastructure_bond,
      infrastructure_corporate_bond, sts_senior, sts_non_senior, securitisation_type1, securitisation_senior,
      securitisation, resecuritisation, guaranteed_securitisation, equity_type1, equity_type2, strategic_equity_type1,
      strategic_equity_type2, duration_equity_type1, duration_equity_type2, long_term_equity_type1,
      long_term_equity_type2, infrastructure_equity, infrastructure_corporate_equity, property, fund, cash,
      mortgage_loan, derivative]
  asset_market:
    title: Market that moves an asset
    labels: {debt: Rates and spreads, equity: Equities, property: Property, none: None but its currency}

tables:
  assets:
    title: Assets
    key: [id]
    source: &bonds {act: valuation, at: Bonds, confirmed: convention}
    columns:
      id: {title: Identifier, type: text}
      kind: {title: Kind of asset, type: asset_kind}
      currency: {title: Currency, type: currency, default: case.currency}
      value: {title: "Value with accrued interest, in the case's currency", unit: money}
      duration: {title: Modified duration, unit: years, min: 0, max: 200}
      parent: {title: Fund that holds it, type: assets}
      weight: {title: Share of the fund that holds it, unit: rate, min: -10, max: 10}
      unit_linked: {title: Whether policyholders bear its investment risk, type: flag, default: false}
      nominal:
        title: "Amount repaid at maturity, in the case's currency"
        description: With it, the row is valued from its terms. For a fund's holding, give the insurer's share.
        unit: money
        min: 0
        source: *bonds
      coupon:
        title: Yearly coupon rate
        description: For a floating rate, the one that is fixed for the next payment.
        hint: Give 0 for a zero-coupon bond.
        unit: rate
        min: -5%
        max: 30%
        source: *bonds
      frequency: {title: Coupons a year, unit: count, min: 1, max: 12, whole: true, default: 1, source: *bonds}
      maturity: {title: Date of repayment, type: date, source: *bonds}
      margin:
        title: Margin of a floating rate over the basic forward rate
        description: With it, the coupon floats. Leave it blank for a fixed coupon.
        unit: rate
        min: -5%
        max: 30%
        source: *bonds
  cash_flows:
    title: Fixed cash flows that are sensitive to interest rates
    source: *bonds
    columns:
      currency: {title: Currency, type: currency, default: case.currency}
      assets: {title: Received from assets, unit: money}

parameters:
  assets.market_of_kind:
    title: Market that moves each kind of asset
    type: asset_market
    over: asset_kind
    values:
      equity_type1: equity
      equity_type2: equity
      strategic_equity_type1: equity
      strategic_equity_type2: equity
      duration_equity_type1: equity
      duration_equity_type2: equity
      long_term_equity_type1: equity
      long_term_equity_type2: equity
      infrastructure_equity: equity
      infrastructure_corporate_equity: equity
      fund: equity
      property: property
      cash: none
      derivative: none
    otherwise: debt
    note: The part of a fund that is not looked through moves with equities, as the standard formula charges it so.
    source: {act: valuation, at: Shocks, confirmed: convention}

rules:
  assets.held_value:
    title: Value held, directly or through a fund, before any shock
    unit: money
    formula: assets.weight * assets.value[assets.parent] if given(assets.parent) else assets.value
    source: &funds {act: valuation, at: Funds, confirmed: convention}
    examples:
      - given: &fund
          assets: [{id: F, kind: fund, value: 200, unit_linked: true}, {id: B, kind: bond, parent: F, weight: 40%}]
        expect: [200, 80]
        working: 200 x 0.4
  assets.entered_exposure:
    title: Value after look-through, before any shock
    description: A fund keeps only the part that its holdings do not explain.
    unit: money
    formula: assets.held_value - sum(assets.held_value, over=assets, by=assets.parent, where=given(assets.parent))
    source: *funds
    examples:
      - {given: *fund, expect: [120, 80], working: 200 - 80}
  assets.linked:
    title: Whether policyholders bear the risk of a row, or of the fund that it is in
    formula: assets.unit_linked or given(assets.parent) and assets.unit_linked[assets.parent]
    source: *funds
    examples:
      - {given: *fund, expect: [true, true], working: B is in the unit-linked fund}
