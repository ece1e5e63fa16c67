format: 1
title: A case under a user's overlay
source: Invented
regime: on-sii.yaml
date: 2026-12-31
currency: EUR
methods: {life.lapse: flat}
inputs:
  life.groups: [{name: A, mortality: 50}, {name: B, mortality: -20}]
  assets:
    - {id: P, kind: property, value: 80}
    - {id: B, kind: bond, value: 1000, duration: 4, rating: AA}
  intangibles.value: 50
  motor.basis: cumulative
  motor.triangle: paid.csv
expect:
  life.mortality: 100                # 2 x 50
  life.lapse: 50
  market.property: 24                # 30% of 80
  market.spread.securitisation: 4.4  # a tenth of 1000 x 4 x 1.1%
  intangibles: 20                    # 80% of 50, halved
  motor.reserve: 100                 # 200 x 150 / 100 - 200
  buffer: 117.6                      # 40% of 294
