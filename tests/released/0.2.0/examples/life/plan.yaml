format: 1
title: Business plan 2027 to 2029
years: 3
limits: {Target: 150%, Lower limit: 120%}

inputs:
  new_policies: plan-policies.csv           # written at the start of every year
  equity_return: 6.5%
  equity_income: 2.5%
  property_return: 4.5%
  property_income: 3.5%
  other_expenses: 13e6                      # interest on subordinated debt
  foreseeable_dividend: 45e6                # the case's deduction, paid early in 2027
  dividend: 45e6
  mix:
    - {id: New state bonds, kind: sovereign, share: 60%, term: 20, spread: 0.3%}
    - {id: New corporate bonds, kind: bond, share: 40%, term: 8, cqs: 2, spread: 0.9%, issuers: 8}

actions:
  No dividend below 150%: {if: solvency_ratio < 150%, set: {dividend: 0}}

scenarios:
  Rates fall:
    2027: {shock.rates: -1%}
  Market crash:
    2027: {shock.equity: -35%, shock.property: -20%, shock.spreads: 1.5%}
  Closed to new business:
    from 2028: {policy_change: -100%}

drivers:
  balance_sheet.other_assets: flat
  receivables.overdue: life_business
  receivables.other: life_business
