format: 1
title: Wider symmetric adjustment
parameters:
  market.equity.adjustment_limit:
    value: 13%
    source: {act: r2026_269, at: Art. 172(4), confirmed: text}

rules:
  market.equity.symmetric_adjustment: {min: -13%, max: 13%}
