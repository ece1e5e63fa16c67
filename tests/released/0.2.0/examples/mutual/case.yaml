format: 1
title: Example motor and home mutual (invented)
source: Every name and figure is invented, the interest rates too.
regime: sii
date: 2026-12-31
currency: EUR
inputs:
  # Markets. The curve is fitted to swap rates, by each version's own method
  quotes: quotes.csv
  credit_risk_adjustment: 0.1%
  market.equity.index: 1187
  market.equity.index_average: 1050

  # Assets
  assets: assets.csv
  counterparties: counterparties.csv
  receivables.overdue: 1e6
  receivables.other: 11e6
  balance_sheet.other_assets: 6e6

  # Insurance business, gross of reinsurance
  obligations: obligations.csv
  premium_income: premiums.csv
  treaties: treaties.csv
  non_life.lapse: 3e6

  # Catastrophes
  non_life.windstorm.exposures:
    - {region: DE, postcode: 30, property: 3.1e9}
    - {region: DE, postcode: 33, property: 4.4e9}
  non_life.flood.exposures:
    - {region: DE, postcode: 30, property: 0.9e9, motor: 110e6}
    - {region: DE, postcode: 33, property: 1.2e9, motor: 150e6}
  non_life.hail.exposures:
    - {region: DE, postcode: 30, property: 3.1e9, motor: 190e6}
    - {region: DE, postcode: 33, property: 4.4e9, motor: 260e6}
  non_life.perils_not_insured: [{peril: earthquake, region: all}]
  non_life.motor.vehicles: [{number: 140000, limit: 50e6}]
  non_life.fire.concentrations: [{id: Old town, sum_insured: 18e6}]
  non_life.liability.premiums: [{group: general, premium: 14.6e6, largest_limit: 3e6}]

  # Other liabilities, tax and own funds
  balance_sheet.other_liabilities: 15e6
  tax_rate: 30%
  balance_sheet.tax_base: 90e6
  own_funds.items: [{id: Members' rebate, kind: foreseeable_dividends, amount: 2e6}]
  mcr.undertaking: non_life
  mcr.covers_liability: true

  # What it does not have
  life: 0
  health: 0
  market.spread.credit_derivatives: 0
  intangibles.value: 0
  premiums.life: 0
  premiums.unit_linked: 0
  premiums.prior.life: 0
  premiums.prior.unit_linked: 0
  expenses.unit_linked: 0
  mcr.life.capital_at_risk: 0
