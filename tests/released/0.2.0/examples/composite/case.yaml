format: 1
title: Example composite insurer (invented)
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
  receivables.overdue: 6e6
  receivables.other: 88e6

  # Insurance business, gross of reinsurance. The best estimate, the volumes and the risk margin follow from it
  obligations: obligations.csv
  premium_income: premiums.csv
  treaties: treaties.csv
  provisions.unit_linked: 600e6

  # Life risk: the loss under each stress, then what is left of it once bonuses are cut
  life.groups: life-groups.csv
  life.longevity.net: 51e6
  life.expense.net: 33e6

  # Health risk
  health.slt: 0
  health.nslt.lapse: 4.2e6
  health.catastrophe: 7.5e6

  # Non-life risk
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

  # Operational risk and intangibles
  premiums.life: 318e6
  premiums.unit_linked: 84e6
  premiums.prior.life: 311e6
  premiums.prior.unit_linked: 76e6
  expenses.unit_linked: 6.4e6
  intangibles.value: 0

  # Tax, the rest of the balance sheet, and own funds
  tax_rate: 25%
  adjustment.deferred_taxes.future_profits: 200e6
  balance_sheet.other_assets: 196e6
  balance_sheet.other_liabilities: 90e6
  balance_sheet.tax_base: 740e6
  own_funds.items:
    - {id: Shares, kind: share_capital, amount: 300e6}
    - {id: Subordinated notes, kind: subordinated_debt, tier: 2, amount: 150e6}
    - {id: Dividend, kind: foreseeable_dividends, amount: 40e6}

  # Minimum Capital Requirement
  mcr.undertaking: composite
  mcr.covers_liability: true
  mcr.life.capital_at_risk: 13100e6

# What other regimes need in place of the above, or beside it
under:
  sii@2027-01-30:
    inputs:
      curve: curve-2027.csv
      liquid_forwards: liquid-forwards.csv  # the market rates behind that curve, for its shocks
      life.longevity.net: 51.4e6            # the insurer's own results, on that curve
      life.expense.net: 33.2e6
      mcr.life.capital_at_risk: 13090e6
