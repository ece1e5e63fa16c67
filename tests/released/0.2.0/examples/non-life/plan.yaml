format: 1
title: Business plan 2027 to 2029
years: 3
limits: {Target: 170%, Lower limit: 140%}

inputs:
  lines: plan-lines.csv                     # premiums, loss and expense ratios, by year and line
  patterns: plan-patterns.csv               # when each line's claims are paid
  equity_return: 6%
  property_return: 4%
  payout: 60%                               # of the profit after tax
  mix:
    - {id: New state bonds, kind: sovereign, share: 50%, term: 5, spread: 0.2%}
    - {id: New corporate bonds, kind: bond, share: 50%, term: 4, cqs: 2, spread: 0.8%, issuers: 8}

actions:
  No dividend below 150%: {if: solvency_ratio < 150%, set: {payout: 0}}

scenarios:
  Market crash:
    2027: {shock.equity: -35%, shock.property: -20%, shock.spreads: 1.5%}
  Bad claims year:
    2028: {loss_ratio_change: 15%, shock.claims: 5%}

drivers:
  health.accident_benefits: premiums
  health.accident_concentrations: flat
  non_life.credit.exposures: flat
  non_life.fire.concentrations: flat
  treaties: flat                            # renewed on the same terms
  adjustment.deferred_taxes.future_profits: flat
  balance_sheet.other_assets: flat
