format: 1
title: Example life insurer (invented)
source: Every name and figure is invented, the interest rates too.
regime: sii
date: 2026-12-31
currency: EUR
inputs:
  # The curve is fitted to swap rates, by each version's own method
  quotes: quotes.csv
  credit_risk_adjustment: 0.1%
  extrapolation.ultimate_forward_rate: {EUR: 3.3%, USD: 3.3%}
  extrapolation.first_smoothing_point: {EUR: 20, USD: 30}
  volatility_adjustment: 0.18%

  # Market risk, then what is left of three charges once bonuses are cut
  assets: assets.csv
  cash_flows: cash-flows.csv
  liabilities: []
  market.equity.index: 1187
  market.equity.index_average: 1050
  market.spread.credit_derivatives: 0
  market.equity.net: 170e6
  market.property.net: 65e6
  market.currency.net: 55e6

  # Counterparty default risk
  counterparties: counterparties.csv
  receivables.overdue: 4e6
  receivables.other: 71e6

  # Life and health risk: the loss under each stress, then two of them net of profit sharing
  life.groups: life-groups.csv
  life.longevity.net: 215e6
  life.expense.net: 98e6
  provisions.discretionary: 1150e6
  health.groups: health-groups.csv
  health.nslt: 0
  health.catastrophe: 14e6
  non_life: 0

  # Operational risk and intangibles
  premiums.life: 1240e6
  premiums.unit_linked: 410e6
  premiums.non_life: 0
  premiums.prior.life: 1195e6
  premiums.prior.unit_linked: 362e6
  premiums.prior.non_life: 0
  expenses.unit_linked: 27e6
  intangibles.value: 0

  # Best estimates, and their run-off for the risk margin
  provisions.life: 11580e6
  provisions.unit_linked: 2780e6
  provisions.non_life: 0
  risk_margin.projection: projection.csv

  # Tax, the rest of the balance sheet, and own funds
  tax_rate: 25%
  adjustment.deferred_taxes.recoverable: 190e6
  balance_sheet.other_assets: 210e6
  balance_sheet.other_liabilities: 520e6    # with 380e6 of subordinated debt
  balance_sheet.tax_base: 1150e6
  own_funds.deductions: 45e6                # the foreseeable dividend
  own_funds.tier1_restricted: 80e6
  own_funds.tier2: 300e6
  own_funds.ancillary_tier2: 0

  # Minimum Capital Requirement
  mcr.undertaking: life
  mcr.volumes: []
  mcr.life.guaranteed: 6770e6
  mcr.life.discretionary: 1150e6
  mcr.life.unit_linked: 2780e6
  mcr.life.other: 849e6
  mcr.life.capital_at_risk: 37500e6

under:
  sii@2027-01-30:
    inputs:
      volatility_adjustment: 0.24%
      provisions.life: 11563e6              # valued on the new curve, with that adjustment
