# This case supplies what the other examples derive: the bonds' cash flows, the best estimate, net volumes, the
# run-off and the tax cap. It is the older form, and the quick one if you have those figures. They stand still under a
# shock or another regime, so a run names them, and refuses a shock to rates, currencies or claims.
format: 1
title: Example non-life insurer, in the older form with supplied figures (invented)
source: Every name and figure is invented, the interest rates too.
regime: sii
date: 2026-12-31
currency: EUR
inputs:
  # Market risk
  assets: assets.csv
  cash_flows: cash-flows.csv
  curve: curve.csv
  liabilities: [{currency: USD, value: 6e6}]
  market.equity.index: 1187                 # these two give the symmetric adjustment
  market.equity.index_average: 1050
  market.spread.credit_derivatives: 0

  # Counterparty default risk
  counterparties: counterparties.csv
  receivables.overdue: 5e6
  receivables.other: 62e6

  # Non-life risk
  non_life.volumes: non-life-volumes.csv
  non_life.non_proportional_cover: {motor_liability: true, fire: true, general_liability: true}
  non_life.lapse: 16e6
  non_life.catastrophe: 79e6

  # Health risk: accident insurance
  health.slt: 0
  health.volumes: health-volumes.csv
  health.nslt.lapse: 3.1e6
  health.catastrophe: 9.6e6

  # No life business
  life: 0
  provisions.discretionary: 0

  # Operational risk and intangibles
  premiums.life: 0
  premiums.unit_linked: 0
  premiums.non_life: 668e6
  premiums.prior.life: 0
  premiums.prior.unit_linked: 0
  premiums.prior.non_life: 631e6
  expenses.unit_linked: 0
  intangibles.value: 0

  # Best estimates, and their run-off for the risk margin
  provisions.life: 0
  provisions.unit_linked: 0
  provisions.non_life: 860e6
  risk_margin.projection: projection.csv

  # Tax, the rest of the balance sheet, and own funds
  tax_rate: 23%
  adjustment.deferred_taxes.recoverable: 55e6
  balance_sheet.other_assets: 58e6
  balance_sheet.other_liabilities: 84e6
  balance_sheet.tax_base: 390e6
  own_funds.deductions: 20e6                # the foreseeable dividend
  own_funds.tier1_restricted: 0
  own_funds.tier2: 0
  own_funds.ancillary_tier2: 0

  # Minimum Capital Requirement
  mcr.undertaking: non_life
  mcr.covers_liability: true
  mcr.volumes: mcr-volumes.csv
  mcr.life.guaranteed: 0
  mcr.life.discretionary: 0
  mcr.life.unit_linked: 0
  mcr.life.other: 0
  mcr.life.capital_at_risk: 0
