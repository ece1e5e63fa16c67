format: 1
name: qis5
title: Fifth quantitative impact study (QIS5)
description: >-
  The standard formula and risk margin that the European Commission tested in 2010. The specification could not be
  read, so it is cited by subject, and each figure says whether it comes from a secondary source or is recalled.
headline: [scr]
acts: {qis5: {title: "European Commission, QIS5 Technical Specifications (5 July 2010)"}}
warnings:
  - >-
    No figure of QIS5 was checked against its text. Most market shocks and the default, catastrophe and MCR factors
    are recalled.
imports:
  valuation:
    from: valuation
    prefix: false
    bind:
      region: region
      currency: currency
      curve: curve
      asset_kind: asset_kind
      counterparty_kind: counterparty_kind
      cqs: cqs
      assets: assets
      counterparties: counterparties
      cash_flows: cash_flows
      direction: direction
      curve.rate_up: market.interest.curve.up
      curve.rate_down: market.interest.curve.down
      assets.equity_stress: market.equity.stress_of_kind
      policies.mortality.shock: life.mortality.shock
      policies.longevity.shock: life.longevity.shock
      policies.catastrophe.shock: life.catastrophe.shock
      policies.lapse_up.shock: life.lapse.up.shock
      policies.lapse_down.shock: life.lapse.down.shock
      policies.lapse_down.limit: life.lapse.down.limit
      policies.lapse_mass.shock: life.lapse.mass.shock
      policies.lapse_mass.pension_shock: life.lapse.mass.non_retail_shock
      policies.expense_risk.shock: life.expense.shock
      policies.expense_risk.inflation_shock: life.expense.inflation_shock
limits:
  - QIS5 was a field test. It was never law. Its errata are not applied.
  - >-
    The figures for structured credit and for the health and non-life catastrophe scenarios are unknown. Those charges
    are inputs.
  - The equivalent scenario for loss absorbency is not computed. Its result can be supplied.
  - >-
    The reduced shocks for pegged currencies, the special rules for participations, pools, ring-fenced funds and
    captives, and groups are not covered.
  - The curve and its illiquidity premium, unrestricted tier 1 and tier 3 are inputs.
