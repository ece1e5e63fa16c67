# Longevity risk.
format: 1

inputs:
  life.longevity.potential_release:
    title: Net provisions less the benefits due on death
    symbol: Release
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.93, confirmed: text}
  life.longevity.rate:
    title: Average probability of death, for longevity risk
    symbol: q_{long}
    unit: rate
    min: 0
    max: 1
    source: {act: qis2, at: "Para. 5.93, Para. 5.94", confirmed: text}
  life.longevity.contracts:
    title: Number of contracts with longevity risk
    symbol: N_{long}
    unit: count
    min: 1
    whole: true
    hint: With no such contracts, set life.longevity to 0.
    source: {act: qis2, at: Para. 5.93, confirmed: text}
  life.longevity.provisions:
    title: Net technical provisions of contracts with longevity risk
    symbol: TP_{long}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.93, confirmed: text}

parameters:
  life.longevity.trend_factor:
    title: Factor for the longevity trend
    symbol: t_{long}
    value: 0.5%
    unit: rate
    source: {act: qis2, at: Para. 5.100, confirmed: text}
  life.longevity.volatility_shock:
    title: Fall in mortality rates for one year
    symbol: s_{long,vol}
    value: 10%
    unit: rate
    source: {act: qis2, at: Para. 5.97, confirmed: text}
  life.longevity.trend_shock:
    title: Permanent fall in mortality rates
    symbol: s_{long,trend}
    value: 20%
    unit: rate
    source: {act: qis2, at: Para. 5.98, confirmed: text}

rules:
  life.longevity:
    title: Longevity risk
    symbol: Life_{long}
    unit: money
    charge: true
    depends_on: [life.longevity.trend_factor, life.longevity.volatility_shock, life.longevity.trend_shock]
    description: >-
      Volatility and trend risk, added. In the scenarios mortality rates fall by {life.longevity.volatility_shock} for
      one year, and by {life.longevity.trend_shock} for good.
    source: {act: qis2, at: Para. 5.101, confirmed: text}
    methods:
      factor:
        title: Factor method
        formula: life.longevity.factor
        source: {act: qis2, at: "Para. 5.95, Para. 5.101", confirmed: text}
        examples:
          - {given: {life.longevity.factor: 12}, expect: 12, working: "The factor result, unchanged"}
      scenario:
        title: Scenario method
        formula: life.longevity.scenario
        source: {act: qis2, at: Para. 5.96, confirmed: text}
        examples:
          - {given: {life.longevity.scenario: 15}, expect: 15, working: "The scenario result, unchanged"}

  life.longevity.factor:
    title: Longevity risk by the factor method
    symbol: Life_{long1}
    unit: money
    charge: true
    parts: [life.longevity.volatility, life.longevity.trend]
    remainder: none
    formula: life.longevity.volatility + life.longevity.trend
    source: {act: qis2, at: Para. 5.95, confirmed: text}
    examples:
      - {given: {life.longevity.volatility: 7, life.longevity.trend: 2}, expect: 9, working: 7 + 2 = 9}

  life.longevity.scenario:
    title: Longevity risk by the scenario method
    symbol: Life_{long2}
    unit: money
    charge: true
    parts: [life.longevity.volatility_scenario, life.longevity.trend_scenario]
    remainder: none
    formula: life.longevity.volatility_scenario + life.longevity.trend_scenario
    source: {act: qis2, at: Para. 5.96, confirmed: text}
    examples:
      - given: {life.longevity.volatility_scenario: 7, life.longevity.trend_scenario: 2}
        expect: 9
        working: 7 + 2 = 9

  life.longevity.deviation:
    title: Standard deviation of the longevity loss rate
    symbol: \sigma_{long}
    unit: rate
    formula: sqrt(life.longevity.rate * (1 - life.longevity.rate) / life.longevity.contracts)
    source: {act: qis2, at: Para. 5.99, confirmed: text}
    examples:
      - given: {life.longevity.rate: 2%, life.longevity.contracts: 4900}
        expect: 0.002
        working: sqrt(0.02 x 0.98 / 4900) = 0.002

  life.longevity.volatility:
    title: Longevity volatility risk
    symbol: Life_{long,vol1}
    unit: money
    charge: true
    formula: life.volatility_multiple * life.longevity.deviation * life.longevity.potential_release
    source: {act: qis2, at: Para. 5.99, confirmed: text}
    examples:
      - given: {life.longevity.deviation: 0.2%, life.longevity.potential_release: 100000}
        expect: 516
        working: 2.58 x 0.002 x 100000 = 516

  life.longevity.trend:
    title: Longevity trend risk
    symbol: Life_{long,trend1}
    unit: money
    charge: true
    formula: life.longevity.trend_factor * life.longevity.provisions
    source: {act: qis2, at: Para. 5.100, confirmed: text}
    examples:
      - {given: {life.longevity.provisions: 50000}, expect: 250, working: 0.005 x 50000 = 250}

  life.longevity.volatility_scenario:
    title: Loss in the longevity volatility scenario
    symbol: Life_{long,vol2}
    unit: money
    charge: true
    depends_on: [life.longevity.volatility_shock]
    description: >-
      The loss in net assets, over the policies exposed, if mortality rates fall by {life.longevity.volatility_shock}
      in the next year.
    source: {act: qis2, at: Para. 5.97, confirmed: text}
    methods: {supplied: {}}

  life.longevity.trend_scenario:
    title: Loss in the longevity trend scenario
    symbol: Life_{long,trend2}
    unit: money
    charge: true
    depends_on: [life.longevity.trend_shock]
    description: >-
      The loss in net assets, over the policies exposed, if mortality rates fall by {life.longevity.trend_shock} for
      good.
    source: {act: qis2, at: Para. 5.98, confirmed: text}
    methods: {supplied: {}}
