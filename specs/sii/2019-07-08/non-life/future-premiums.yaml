format: 1
title: Non-life premium volume counts part of new multi-year contracts
parameters:
  non_life.multi_year_share:
    title: Share of new multi-year contracts' later premiums that counts
    value: 30%
    unit: rate
    source: {act: r2019_981, at: Art. 116(3)(d), confirmed: text}
rules:
  non_life.future_premiums:
    formula: >
      non_life.volumes.future_existing + non_life.volumes.future_new
      + non_life.multi_year_share * non_life.volumes.future_new_multi_year
    source: {act: r2019_981, at: Art. 116(3), confirmed: text}
    checks: []
    examples:
      - given: {non_life.volumes: [{future_existing: 10, future_new: 5, future_new_multi_year: 20}]}
        expect: [21]
        working: 10 + 5 + 0.3 x 20
