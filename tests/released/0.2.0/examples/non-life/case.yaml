format: 1
title: Example non-life insurer (invented)
source: Every name and figure is invented, the interest rates too.
regime: sii
date: 2026-12-31
currency: EUR
plan: plan.yaml
inputs:
  # Assets, with each bond by its terms
  assets: assets.csv
  curve: curve.csv
  market.equity.index: 1187                 # these two give the symmetric adjustment
  market.equity.index_average: 1050
  market.spread.credit_derivatives: 0

  # Banks and reinsurers. What a reinsurer owes follows from the treaties and the obligations
  counterparties: counterparties.csv
  receivables.overdue: 5e6
  receivables.other: 62e6

  # Insurance business, gross of reinsurance. The best estimate, the volumes and the risk margin follow from it
  obligations: obligations.csv
  premium_income: premiums.csv
  treaties: treaties.csv

  # Non-life risk
  non_life.lapse: 16e6
  non_life.windstorm.exposures: windstorm.csv
  non_life.earthquake.exposures: earthquake.csv
  non_life.flood.exposures: flood.csv
  non_life.hail.exposures: hail.csv
  non_life.perils_not_insured:              # abroad, it covers only German windstorms
    - {peril: earthquake, region: DE}
    - {peril: flood, region: DE}
    - {peril: hail, region: DE}
    - {peril: flood, region: eastern_europe}
    - {peril: hail, region: eastern_europe}
  non_life.motor.vehicles: [{number: 540000, limit: 30e6}]
  non_life.fire.concentrations:
    - {id: Paper mill, sum_insured: 84e6, recoverable: 35e6}
    - {id: Shopping centre, sum_insured: 52e6, recoverable: 0}
  non_life.liability.premiums:
    - {group: general, premium: 71e6, largest_limit: 10e6}
    - {group: professional, premium: 12e6, largest_limit: 3e6}
  non_life.credit.exposures:
    - {id: Builder, sum_insured: 28e6, recoverable: 0}
    - {id: Wholesaler, sum_insured: 19e6, recoverable: 0}

  # Health risk: accident insurance
  health.slt: 0
  health.nslt.lapse: 3.1e6
  health.accident_benefits:
    - {country: AT, death: 9.5e9, permanent_disability: 31e9, twelve_month_disability: 1.2e9, medical_treatment: 0.6e9}
  health.accident_concentrations:
    - {country: AT, persons: 420, death: 60000, permanent_disability: 190000, twelve_month_disability: 8000,
       medical_treatment: 4000}
  health.catastrophe.pandemic: 0

  # No life business
  life: 0

  # Operational risk and intangibles
  premiums.life: 0
  premiums.unit_linked: 0
  premiums.prior.life: 0
  premiums.prior.unit_linked: 0
  expenses.unit_linked: 0
  intangibles.value: 0

  # Tax, the rest of the balance sheet, and own funds
  tax_rate: 23%
  adjustment.deferred_taxes.future_profits: 80e6
  balance_sheet.other_assets: 58e6
  balance_sheet.other_liabilities: 84e6
  balance_sheet.tax_base: 390e6
  own_funds.items:
    - {id: Shares, kind: share_capital, amount: 120e6}
    - {id: Dividend, kind: foreseeable_dividends, amount: 20e6}

  # Minimum Capital Requirement
  mcr.undertaking: non_life
  mcr.covers_liability: true
  mcr.life.capital_at_risk: 0

# What the two field tests need beside the above.
under:
  qis5:
    inputs:
      market.illiquidity: 4e6
      adjustment.deferred_taxes.recoverable: 55e6
      non_life.catastrophe: 88e6
      health.catastrophe: 11e6
      own_funds.tier1_unrestricted: 537e6   # QIS5 is given its own funds, not a balance sheet
      own_funds.tier3: 0
  qis2:
    inputs:
      health: 0                             # QIS2 counts accident insurance as non-life
      premiums.health: 0
      provisions.health: 0
      profit_sharing: 0
      non_life.catastrophe: 62e6
      non_life.expected_result: 21e6
      run_off: run-off.csv
      solvency_one.own_funds: 370e6
      own_funds.asset_revaluation: 64e6
      own_funds.provision_revaluation: 103e6
