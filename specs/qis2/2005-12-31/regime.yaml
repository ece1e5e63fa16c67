format: 1
name: qis2
title: Second quantitative impact study (QIS2)
description: >-
  The standard formula, minimum capital requirements and risk margins that CEIOPS tested in 2006, cited by paragraph.
  The text that was read is the Polish translation.
headline: [scr]
acts: {qis2: {title: "CEIOPS, QIS2 Technical Specification (2006)"}}
imports:
  valuation:
    from: valuation
    prefix: false
    bind:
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
      policies.mortality.shock: life.mortality.trend_shock
      policies.longevity.shock: life.longevity.trend_shock
      policies.expense_risk.shock: life.expense.shock
      policies.expense_risk.inflation_shock: life.expense.inflation_shock
limits:
  - QIS2 was a field test with a first, tentative calibration. It was never law.
  - >-
    The losses in the life, equity, property, currency and catastrophe scenarios, and the Solvency I
    figures are inputs.
  - >-
    The text that was read ends at paragraph 7.29. It lacks the run-off expenses announced in 7.1 and the workbooks
    cited in 3.5.
  - Internal models (chapter 6) and results for each segment of life business are not covered.
