format: 1
title: A small harbour
source: Invented
regime: .
date: 2030-12-31
currency: EUR
targets: [capital, margin, cover]
inputs:
  ships: ships.csv
  piracy: 20
  crew: 10
  funds: 150
  interest: 25%
  plan:
    - {year: 0, driver.storm: 2, driver.piracy: 2, driver.mutiny: 2}
    - {year: 1, driver.storm: 1, driver.piracy: 1, driver.mutiny: 1}
expect:
  storm: 60                     # min(20 + 30, 40) + (15 + 5)
  capital: 73.48469228349535    # the root of 3600 + 400 + 400 + 600 + 400
  margin: 8.230285535751479     # 10% of that, times 0.8 + 0.5 x 0.64
