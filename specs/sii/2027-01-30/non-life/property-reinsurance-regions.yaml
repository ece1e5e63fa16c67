format: 1
title: Non-proportional property reinsurance diversifies across regions
parameters:
  non_life.never_diversified:
    values: {np_property: false}
    source: {act: r2026_269, at: Annex III(5), confirmed: text}
rules:
  non_life.np_property.diversification:
    reading: ~
    methods:
      none:
        title: No geographical diversification
        formula: 1
        source: {at: A prudent choice, confirmed: convention}
        examples:
          - {given: {}, expect: 1, working: No relief is taken}
