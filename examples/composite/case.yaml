format: 1
title: Example composite insurer (invented)
source: Every name and figure is invented, the interest rates too.
regime: sii
date: 2026-12-31
currency: EUR
inputs:
  # Market risk
  assets: assets.csv
  cash_flows: cash-flows.csv
  curve: curve.csv
  extrapolation.ultimate_forward_rate: {EUR: 3.3%, USD: 3.3%}   # from 2027, the shocked curve needs these two
  extrapolation.first_smoothing_point: {EUR: 20, USD: 30}
  liabilities: [{currency: USD, value: 9e6}]
  market.equity.index: 1187                 # these two give the symmetric adjustment
  market.equity.index_average: 1050
  market.spread.credit_derivatives: 0

  # Counterparty default risk
  counterparties: counterparties.csv
  receivables.overdue: 6e6
  receivables.other: 88e6

  # Life risk: the loss under each stress, then what is left of it once bonuses are cut
  life.groups: life-groups.csv
  life.longevity.net: 51e6
  life.expense.net: 33e6
  provisions.discretionary: 240e6

  # Health risk
  health.slt: 0
  health.volumes: health-volumes.csv
  health.nslt.lapse: 4.2e6
  health.catastrophe: 7.5e6

  # Non-life risk
  non_life.volumes: non-life-volumes.csv
  non_life.non_proportional_cover: {motor_liability: true, fire: true, general_liability: true}
  non_life.lapse: 19e6
  non_life.windstorm.exposures: windstorm.csv
  non_life.flood.exposures: flood.csv
  non_life.hail.exposures: hail.csv
  non_life.perils_not_insured: [{peril: earthquake, region: all}, {peril: flood, region: NL}, {peril: hail, region: NL}]
  non_life.motor.vehicles: [{number: 690000, limit: 100e6}]
  non_life.marine.vessels: [{id: Coaster, tanker: true, value: 9e6, hull: 9e6, liability: 4e6, pollution: 3e6}]
  non_life.fire.concentrations:
    - {id: Harbour warehouses, sum_insured: 96e6, recoverable: 40e6}
    - {id: Old town, sum_insured: 64e6, recoverable: 0}
  non_life.liability.premiums:
    - {group: general, premium: 61e6, largest_limit: 10e6}
    - {group: professional, premium: 17e6, largest_limit: 5e6}
  non_life.covers: covers.csv

  # Operational risk and intangibles
  premiums.life: 318e6
  premiums.unit_linked: 84e6
  premiums.non_life: 806e6
  premiums.prior.life: 311e6
  premiums.prior.unit_linked: 76e6
  premiums.prior.non_life: 768e6
  expenses.unit_linked: 6.4e6
  intangibles.value: 0

  # Best estimates, and their run-off for the risk margin
  provisions.life: 3380e6
  provisions.unit_linked: 600e6
  provisions.non_life: 1010e6
  risk_margin.projection: projection.csv

  # Tax, the rest of the balance sheet, and own funds
  tax_rate: 25%
  adjustment.deferred_taxes.recoverable: 110e6
  balance_sheet.other_assets: 196e6
  balance_sheet.other_liabilities: 240e6    # with 150e6 of subordinated debt
  balance_sheet.tax_base: 740e6
  own_funds.deductions: 40e6                # the foreseeable dividend
  own_funds.tier1_restricted: 0
  own_funds.tier2: 150e6
  own_funds.ancillary_tier2: 0

  # Minimum Capital Requirement
  mcr.undertaking: composite
  mcr.covers_liability: true
  mcr.volumes: mcr-volumes.csv
  mcr.life.guaranteed: 2130e6
  mcr.life.discretionary: 240e6
  mcr.life.unit_linked: 600e6
  mcr.life.other: 410e6
  mcr.life.capital_at_risk: 13100e6

# What other regimes need in place of the above, or beside it
under:
  sii@2027-01-30:
    inputs:
      curve: curve-2027.csv
      liquid_forwards: liquid-forwards.csv  # the market rates behind that curve, for its shocks
      provisions.life: 3388e6               # valued on that curve
