format: 1
title: A triangle and a bond portfolio inside the standard formula
source: Invented figures
regime: spec.yaml
date: 2026-12-31
currency: EUR
inputs:
  motor.triangle: paid.csv
  motor.basis: cumulative
  motor.curve: curve.csv
  non_life.volumes:
    - {segment: motor_liability, region: western_europe, premium_next: 76000000, premium_last: 73000000, claims_provision: 0}
    - {segment: fire, region: western_europe, premium_next: 31000000, premium_last: 30000000, claims_provision: 14000000}
  assets: assets.csv
  credit.spreads: spreads.csv
  credit.asset_correlation: 0.25
  credit.creditrisk.volatility: 1
  credit.confidence: 99.5%
  credit.runs: 100000
  seed: 1
