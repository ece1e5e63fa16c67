format: 1
title: Fire risk may be simplified
inputs:
  non_life.fire.average_residential_sum:
    title: Average sum insured of a residential property
    unit: money
    min: 0
    source: {act: r2019_981, at: Art. 90c(6), confirmed: text}
  non_life.fire.market_share:
    title: Highest share of any country's residential fire insurance market
    unit: rate
    min: 0
    max: 1
    source: {act: r2019_981, at: Art. 90c(6), confirmed: text}
parameters:
  non_life.fire.residential_count:
    title: Number of residential properties in a concentration
    value: 500
    unit: factor
    source: {act: r2019_981, at: Art. 90c(6), confirmed: text}
  non_life.fire.minimum_market_share:
    title: Smallest market share assumed
    value: 5%
    unit: rate
    source: {act: r2019_981, at: Art. 90c(6), confirmed: text}
rules:
  non_life.fire.residential_exposure:
    title: Residential fire exposure by market share
    symbol: \theta
    unit: money
    formula: >
      non_life.fire.average_residential_sum * non_life.fire.residential_count
      * max(non_life.fire.minimum_market_share, non_life.fire.market_share)
    source: {act: r2019_981, at: Art. 90c(6), confirmed: text}
    examples:
      - given: {non_life.fire.average_residential_sum: 200, non_life.fire.market_share: 2%}
        expect: 5000
        working: 200 x 500 x 5%
  non_life.fire.loss:
    methods:
      simplified:
        title: Simplification around the largest risks
        description: >
          The table holds the sets of buildings around the five largest industrial, the five largest commercial and
          the five largest residential risks.
        formula: >
          max(max(non_life.fire.net_sum, over=non_life.fire.concentrations, empty=0), non_life.fire.residential_exposure)
        source: {act: r2019_981, at: Art. 90c, confirmed: text}
        examples:
          - given:
              non_life.fire.concentrations: [{id: A, sum_insured: 4000}]
              non_life.fire.residential_exposure: 5000
            expect: 5000
            working: max(4000, 5000)
coverage:
  Art. 90c: {title: Simplified fire risk, status: computed, note: The user finds the fifteen sets of buildings.}
