format: 1
title: Example life insurer (invented)
source: Every name and figure is invented, the interest rates too. The mortality rates come from Makeham's formula.
regime: sii
date: 2026-12-31
currency: EUR
plan: plan.yaml
inputs:
  # The policies give the best estimate, each life stress, the risk margin and the MCR's volumes
  policies: policies.csv
  life_basis.mortality: mortality.csv
  life_basis.base_year: 2020
  life_basis.improvement: 1%
  life_basis.lapses: lapses.csv
  life_basis.surrender_values: surrender-values.csv
  life_basis.expense: 55
  life_basis.inflation: 2%
  life_basis.commission: 40%

  # The curve is fitted to swap rates, by each version's own method
  quotes: quotes.csv
  credit_risk_adjustment: 0.1%
  volatility_adjustment: 0.18%

  # Market risk
  assets: assets.csv
  market.equity.index: 1187
  market.equity.index_average: 1050
  market.spread.credit_derivatives: 0

  # Counterparty default risk
  counterparties: counterparties.csv
  receivables.overdue: 4e6
  receivables.other: 31e6

  # There is no other business
  health: 0
  non_life: 0
  provisions.non_life: 0

  # Operational risk and intangibles
  premiums.life: 410e6
  premiums.unit_linked: 0
  premiums.non_life: 0
  premiums.prior.life: 398e6
  premiums.prior.unit_linked: 0
  premiums.prior.non_life: 0
  expenses.unit_linked: 0
  intangibles.value: 0

  # Tax, the rest of the balance sheet, and own funds
  tax_rate: 25%
  balance_sheet.other_assets: 60e6
  balance_sheet.other_liabilities: 420e6    # with 280e6 of subordinated debt
  balance_sheet.tax_base: 650e6
  own_funds.deductions: 45e6                # the foreseeable dividend
  own_funds.tier1_restricted: 80e6
  own_funds.tier2: 200e6
  own_funds.ancillary_tier2: 0

  # Minimum Capital Requirement
  mcr.undertaking: life
  mcr.volumes: []

under:
  sii@2027-01-30:
    inputs:
      volatility_adjustment: 0.24%
  qis5:
    inputs:
      curve: curve-qis5.csv                 # QIS5 fits no curve: this is today's, with no illiquidity premium
      market.illiquidity: 0
      adjustment.deferred_taxes.recoverable: 100e6
      own_funds.tier1_unrestricted: 1000e6  # QIS5 is given its own funds, not a balance sheet
      own_funds.tier3: 0
