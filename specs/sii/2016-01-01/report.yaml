format: 1
statements:
  balance_sheet:
    title: Balance sheet
    when: balance_sheet.excess
    lines: [balance_sheet.assets, balance_sheet.technical_provisions, balance_sheet.other_liabilities,
            balance_sheet.excess_before_tax, balance_sheet.deferred_tax, balance_sheet.excess]
    itemised: [balance_sheet.assets, balance_sheet.technical_provisions]
  cover:
    title: Cover of the capital requirements
    when: solvency_ratio
    lines: [own_funds.eligible_scr, scr, solvency_ratio, own_funds.eligible_mcr, mcr, mcr_ratio]
    adds: [mcr_ratio]

listings:
  holdings:
    title: Holdings
    table: assets
    columns:
      assets.issuer: Issuer
      assets.kind: Kind
      assets.exposure: Value
      market.spread.step: Step
      assets.duration: Duration
    stops_at: [assets.own_yield, assets.price]
    charges:
      market.spread.bonds:
        where: assets.class_of_kind[assets.kind] == 'bonds'
        amount: [assets.at_risk]
        stress: [market.spread.stress]
      market.spread.securitisation:
        where: assets.class_of_kind[assets.kind] == 'securitisation'
        amount: [assets.at_risk]
        stress: [market.spread.stress]
      market.equity:
        where: assets.is_equity[assets.kind]
        amount: [assets.at_risk, market.equity.sign]
        stress: [market.equity.stress]
      market.property:
        where: assets.class_of_kind[assets.kind] == 'property'
        amount: [assets.at_risk]
        stress: [market.property.shock]
  counterparties:
    title: Counterparties
    table: counterparties
    columns:
      counterparties.kind: Kind
      counterparties.current_value: Value
      counterparties.step: Step
      counterparties.pd: Probability of default
      counterparties.lgd: Loss given default
    explains: [counterparties.pd, counterparties.lgd]
  policies:
    title: Policies
    table: policies
    columns:
      policies.product: Product
      policies.count: Number
      policies.sum_assured: Sum assured
      policies.premium: Premium
      policies.annuity: Annuity
      policies.best_estimate: Best estimate
