format: 1
title: Risk adjustment for incurred claims, by four methods
source: Invented figures
regime: ifrs17
date: 2026-12-31
currency: EUR
targets:
  - reserve.discounted
  - risk_adjustment
  - implied_confidence
  - value_at_risk
  - tail_value_at_risk
  - proportional_hazards
methods: {risk_adjustment: cost_of_capital}
inputs:
  triangle: paid.csv
  basis: cumulative
  curve: curve.csv
  bootstrap.runs: 20000
  seed: 1
  confidence: 75%
  risk_aversion: 1.8
  capital.initial: 4000000
  capital.rate: 6%
