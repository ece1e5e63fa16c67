format: 1
regime: spec.yaml
date: 2030-01-01
currency: EUR
inputs:
  horizon: 6
  opening: 1000
  rate: 4%
  flow: 50
  pots:
    - {id: a, amount: 100, term: 4, lapse: 10%}
    - {id: b, amount: 30, term: 9, lapse: 2%}
    - {id: c, amount: 7, term: 0, lapse: 30%}
