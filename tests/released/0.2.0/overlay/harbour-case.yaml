format: 1
title: A small harbour
source: Invented
regime: on-harbour.yaml
date: 2031-12-31
currency: EUR
targets: [capital, margin, cover, calm_cover]
inputs:
  ships: ../harbour/ships.csv
  piracy: 20
  crew: 10
  funds: 150
  interest: 25%
  plan:
    - {year: 0, driver.storm: 2, driver.piracy: 2, driver.mutiny: 2}
    - {year: 1, driver.storm: 1, driver.piracy: 1, driver.mutiny: 1}
  claims.basis: cumulative
  claims.triangle: paid.csv
