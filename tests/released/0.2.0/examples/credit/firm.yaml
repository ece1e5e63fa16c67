format: 1
title: A listed firm's distance to default
source: Invented figures
regime: credit
date: 2026-12-31
currency: EUR
targets: [firm.assets, firm.volatility, merton.spread, kmv.distance_to_default, kmv.default_probability]
inputs:
  firm.equity: 3000000
  firm.equity_volatility: 80%
  firm.short_term_debt: 7000000
  firm.long_term_debt: 6000000
  firm.rate: 5%
  firm.drift: 8%
  firm.horizon: 1
