format: 1
title: Equity transitional extended to type 2
parameters:
  market.equity.transitional_kinds:
    values: {equity_type2: true, fund: true, infrastructure_equity: true}
    source: {act: r2016_467, at: Art. 173, confirmed: text}
