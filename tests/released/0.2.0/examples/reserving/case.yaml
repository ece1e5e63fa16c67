format: 1
title: Reserves of a Slovenian insurer
source: The triangle is Table 2 of Lipovšek (2023). The premiums and the curve are invented.
regime: reserving
date: 2026-12-31
currency: EUR
targets:
  - reserve
  - reserve.discounted
  - cape_cod.loss_ratio
  - mack.standard_error
  - one_year.standard_error
  - bootstrap.mean
  - bootstrap.standard_deviation
inputs:
  triangle: paid.csv
  basis: cumulative
  origins: premiums.csv
  curve: curve.csv
  bootstrap.runs: 10000
  seed: 1
expect:  # Tables 4 and 7 of the thesis, which also drew 10,000 runs
  reserve: {value: 17514910, within: 1}
  bootstrap.mean: {value: 17554973, within: 60000}
  bootstrap.standard_deviation: {value: 1489569, within: 45000}
