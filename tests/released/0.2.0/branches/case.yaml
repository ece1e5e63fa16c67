format: 1
title: Four ships
source: Invented
regime: .
date: 2030-12-31
currency: EUR
inputs:
  ice.net: 1
  ships:
    - {id: Sceptre, hull: wood, value: 200, royal: true}
    - {id: Barnacle, hull: wood, value: 100, age: 30}
    - {id: Cormorant, hull: steel, value: 400, age: 5}
    - {id: Driftwood, hull: raft, value: 10, age: 1}
expect:
  dues: 60          # 0 + 10 x 30 / 20 + 40 + 5
  fog: 7            # 1% of 700
  ice: 5.8          # 2% of (200 + 85 + 5)
  total.net: 68     # 60 + 7 + 1
