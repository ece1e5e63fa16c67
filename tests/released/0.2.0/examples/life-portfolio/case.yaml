format: 1
title: A life portfolio in run-off over 50 years
source: E. Butkovec, MSc thesis, University of Ljubljana, 2019, Tables 8 and 13 to 15
regime: sii
date: 2017-12-31
currency: EUR
targets: [scr, risk_margin]
inputs:
  life.mortality: 1332000
  life.longevity: 0
  life.disability: 0
  life.expense: 1235000
  life.revision: 0
  life.lapse: 2838000
  life.catastrophe: 3932000
  # The thesis looks at life underwriting risk alone.
  market: 0
  default: 0
  health: 0
  non_life: 0
  intangibles: 0
  operational: 0
  adjustment: 0
  curve: curve.csv
  risk_margin.business: life
  risk_margin.projection: capital.csv

  # For the simplified methods, such as --method risk_margin=duration
  risk_margin.approximation: simplified-capital.csv
  run_off: best-estimate.csv
  risk_margin.opening_scr: 4000000     # the thesis starts the next two methods here, not at the SCR above
  risk_margin.duration: 14
  risk_margin.cash_flows: benefits.csv # the duration method of 2027 needs these
  risk_margin.best_estimate: 1280000
  risk_margin.percentage: 8%           # invented: the thesis finds this method unfit for life business
