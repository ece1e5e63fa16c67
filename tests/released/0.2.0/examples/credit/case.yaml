format: 1
title: Sixty corporate issuers under four portfolio models
source: Invented figures
regime: credit
date: 2026-12-31
currency: EUR
targets:
  - expected_loss
  - vasicek.value_at_risk
  - creditrisk.value_at_risk
  - creditrisk.tail_value_at_risk
  - creditmetrics.value_at_risk
  - creditmetrics.tail_value_at_risk
  - common_shock.sigma
  - common_shock.value_at_risk
inputs:
  obligors: obligors.csv
  spreads: spreads.csv
  asset_correlation: 0.25
  creditmetrics.sector_correlation: 0.7
  confidence: 99.5%
  runs: 100000
  seed: 1
