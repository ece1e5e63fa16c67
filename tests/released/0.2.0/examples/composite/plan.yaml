format: 1
title: Business plan 2027 to 2031
years: 5
limits: {Target: 160%, Lower limit: 130%}

inputs:
  lines: plan-lines.csv
  patterns: plan-patterns.csv
  equity_return: 6.5%
  equity_income: 2.5%
  property_return: 4.5%
  property_income: 3.5%
  other_income: 8e6                         # fees on unit-linked business
  other_expenses: 14e6                      # interest on the notes, and that business's expenses
  dividend: {2027: 45e6, 2028: 50e6, from 2029: 60e6}
  mix:
    - {id: New state bonds, kind: sovereign, share: 45%, term: 18, spread: 0.3%}
    - {id: New corporate bonds, kind: bond, share: 47%, term: 7, cqs: 2, spread: 0.9%, issuers: 10}
    - {id: New shares, kind: equity_type1, share: 8%, issuers: 5}

actions:
  No dividend below 150%: {if: solvency_ratio < 150%, set: {dividend: 0}}
  Sell a third of the equities below 130%: {if: solvency_ratio < 130%, set: {equity_sale: 1/3}}

scenarios:
  Market crash:
    2027: {shock.equity: -35%, shock.property: -20%, shock.spreads: 1.5%}
  Rates fall:
    2027: {shock.rates: -1%}
  Rates rise:
    2027: {shock.rates: 1.5%}
  Credit crisis:
    2028: {shock.spreads: 2%, shock.government_spreads: 0.5%, shock.downgrade: 1}
  Bad claims year:
    2028: {loss_ratio_change: {fire: 45%, other_motor: 20%}}
  Claims inflation:
    2027: {shock.claims: 10%}
    from 2028: {loss_ratio_change: {motor_liability: 6%, other_motor: 6%, fire: 6%, general_liability: 6%}}
  Fast growth:
    from 2028: {premium_change: 25%}
  Crash, then bad claims:
    2027: {shock.equity: -35%, shock.property: -20%, shock.spreads: 1.5%}
    2028: {loss_ratio_change: {fire: 45%, other_motor: 20%}}
  Notes repaid:
    2029: {subordinated_debt: -150e6}
  Without the review:
    regime: sii@2026-12-31

drivers:
  balance_sheet.other_assets: flat
  adjustment.deferred_taxes.future_profits: flat
  treaties: flat                            # renewed on the same terms
  non_life.fire.concentrations: flat
  non_life.marine.vessels: flat
