format: 1
title: Lower cost of capital in the risk margin
parameters:
  risk_margin.cost_of_capital:
    value: 4.75%
    source: {act: r2026_269, at: Art. 39, confirmed: text}
