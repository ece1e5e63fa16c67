format: 1
statements:
  cover:
    title: Cover of the capital requirements
    when: solvency_ratio
    lines: [own_funds.eligible_scr, scr, solvency_ratio, own_funds.eligible_mcr, mcr, mcr_ratio]
    adds: [mcr_ratio]

listings:
  holdings:
    title: Holdings
    table: assets
    columns: {assets.issuer: Issuer, assets.kind: Kind, assets.exposure: Value, assets.step: Step, assets.duration: Duration}
    stops_at: [assets.own_yield, assets.price]
    charges:
      market.spread.bonds:
        where: market.spread.is_bond[assets.kind]
        amount: [assets.exposure]
        stress: [market.spread.factor, market.spread.duration]
      market.property:
        where: assets.kind == 'property'
        amount: [assets.exposure]
        stress: [market.property.shock]
