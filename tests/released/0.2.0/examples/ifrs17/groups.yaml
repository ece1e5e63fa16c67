format: 1
title: Three new groups of contracts at initial recognition
source: Invented figures; the expected ones are a separate calculation
regime: ifrs17
date: 2026-12-31
currency: EUR
targets: [risk_adjustment, diversification, allocation, fulfilment_cash_flows, service_margin, loss_component]
inputs:
  groups:
    - {name: Motor, risk_adjustment: 300000, present_value: -1000000}
    - {name: Fire, risk_adjustment: 400000, present_value: -100000}
    - {name: Marine, risk_adjustment: 100000, present_value: -250000}
  correlations:
    - {first: Motor, second: Fire, value: 0.5}
  correlation: 0.25
expect:
  risk_adjustment: {value: 644205, within: 1}  # 10,000 x sqrt(4150)
  loss_component: {value: 257029, within: 1}   # 400,000 x 575,000 / 644,205 - 100,000
