format: 1
title: Health premium volume counts part of new multi-year contracts
parameters:
  health.nslt.multi_year_share:
    title: Share of new multi-year health contracts' later premiums that counts
    unit: rate
    value: 30%
    source: {act: r2019_981, at: Art. 147(3)(d), confirmed: text}

rules:
  health.nslt.future_premiums:
    formula: >
      health.volumes.future_existing + health.volumes.future_new
      + health.nslt.multi_year_share * health.volumes.future_new_multi_year
    source: {act: r2019_981, at: Art. 147(3), confirmed: text}
    checks: []
    examples:
      - given: {health.volumes: [{future_existing: 10, future_new: 5, future_new_multi_year: 20}]}
        expect: [21]
        working: 10 + 5 + 0.3 x 20
