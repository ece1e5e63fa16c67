# Disability risk.
format: 1

inputs:
  life.disability.capital_at_risk:
    title: Net capital at risk of contracts with disability risk
    symbol: CAR_{dis}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.113, confirmed: text}
  life.disability.rate:
    title: Average probability of disability, for disability risk
    symbol: i_{dis}
    unit: rate
    min: 0
    max: 1
    source: {act: qis2, at: Para. 5.113, confirmed: text}
  life.disability.contracts:
    title: Number of contracts with disability risk
    symbol: N_{dis}
    unit: count
    min: 1
    whole: true
    hint: With no such contracts, set life.disability to 0.
    source: {act: qis2, at: Para. 5.113, confirmed: text}
  life.disability.provisions:
    title: Net technical provisions of contracts with disability risk
    symbol: TP_{dis}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.113, confirmed: text}
  life.disability.sum_assured:
    title: Total of the disability benefits paid as a lump sum
    symbol: SA_{dis}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.113, confirmed: text}
  life.disability.annual_benefit:
    title: Yearly total of the other disability benefits
    symbol: AB_{dis}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.113, confirmed: text}

parameters:
  life.disability.trend_factor:
    title: Factor for the disability trend
    symbol: t_{dis}
    value: 0.2%
    unit: rate
    source: {act: qis2, at: Para. 5.119, confirmed: text}
  life.disability.volatility_shock:
    title: Rise in disability rates for one year
    symbol: s_{dis,vol}
    value: 10%
    unit: rate
    source: {act: qis2, at: Para. 5.116, confirmed: text}
  life.disability.trend_shock:
    title: Permanent rise in disability rates
    symbol: s_{dis,trend}
    value: 25%
    unit: rate
    source: {act: qis2, at: Para. 5.117, confirmed: text}
  life.disability.lump_sum_factor:
    title: Catastrophe factor on disability lump sums
    symbol: c_{dis,SA}
    value: 0.1%
    unit: rate
    source: {act: qis2, at: Para. 5.120, confirmed: text}
  life.disability.annuity_factor:
    title: Catastrophe factor on yearly disability benefits
    symbol: c_{dis,AB}
    value: 0.5%
    unit: rate
    source: {act: qis2, at: Para. 5.120, confirmed: text}

rules:
  life.disability:
    title: Disability risk
    symbol: Life_{dis}
    unit: money
    charge: true
    depends_on: [
      life.disability.trend_factor, life.disability.volatility_shock, life.disability.trend_shock,
      life.disability.lump_sum_factor, life.disability.annuity_factor]
    description: >-
      Volatility, trend and catastrophe risk, added. In the scenarios disability rates rise by
      {life.disability.volatility_shock} for one year, and by {life.disability.trend_shock} for good.
    source: {act: qis2, at: Para. 5.121, confirmed: text}
    methods:
      factor:
        title: Factor method
        formula: life.disability.factor
        source: {act: qis2, at: "Para. 5.114, Para. 5.121", confirmed: text}
        examples:
          - {given: {life.disability.factor: 12}, expect: 12, working: "The factor result, unchanged"}
      scenario:
        title: Scenario method
        formula: life.disability.scenario
        source: {act: qis2, at: Para. 5.115, confirmed: text}
        examples:
          - {given: {life.disability.scenario: 15}, expect: 15, working: "The scenario result, unchanged"}

  life.disability.factor:
    title: Disability risk by the factor method
    symbol: Life_{dis1}
    unit: money
    charge: true
    parts: [life.disability.volatility, life.disability.trend, life.disability.catastrophe]
    remainder: none
    formula: life.disability.volatility + life.disability.trend + life.disability.catastrophe
    source: {act: qis2, at: Para. 5.114, confirmed: text}
    examples:
      - given: {life.disability.volatility: 7, life.disability.trend: 2, life.disability.catastrophe: 4}
        expect: 13
        working: 7 + 2 + 4 = 13

  life.disability.scenario:
    title: Disability risk by the scenario method
    symbol: Life_{dis2}
    unit: money
    charge: true
    parts: [life.disability.volatility_scenario, life.disability.trend_scenario, life.disability.catastrophe]
    remainder: none
    formula: life.disability.volatility_scenario + life.disability.trend_scenario + life.disability.catastrophe
    source: {act: qis2, at: Para. 5.115, confirmed: text}
    examples:
      - given:
          life.disability.volatility_scenario: 7
          life.disability.trend_scenario: 2
          life.disability.catastrophe: 4
        expect: 13
        working: 7 + 2 + 4 = 13

  life.disability.deviation:
    title: Standard deviation of the disability loss rate
    symbol: \sigma_{dis}
    unit: rate
    formula: sqrt(life.disability.rate * (1 - life.disability.rate) / life.disability.contracts)
    source: {act: qis2, at: Para. 5.118, confirmed: text}
    examples:
      - given: {life.disability.rate: 2%, life.disability.contracts: 4900}
        expect: 0.002
        working: sqrt(0.02 x 0.98 / 4900) = 0.002

  life.disability.volatility:
    title: Disability volatility risk
    symbol: Life_{dis,vol1}
    unit: money
    charge: true
    formula: life.volatility_multiple * life.disability.deviation * life.disability.capital_at_risk
    source: {act: qis2, at: Para. 5.118, confirmed: text}
    examples:
      - given: {life.disability.deviation: 0.2%, life.disability.capital_at_risk: 100000}
        expect: 516
        working: 2.58 x 0.002 x 100000 = 516

  life.disability.trend:
    title: Disability trend risk
    symbol: Life_{dis,trend1}
    unit: money
    charge: true
    formula: life.disability.trend_factor * life.disability.provisions
    source: {act: qis2, at: Para. 5.119, confirmed: text}
    examples:
      - {given: {life.disability.provisions: 50000}, expect: 100, working: 0.002 x 50000 = 100}

  life.disability.volatility_scenario:
    title: Loss in the disability volatility scenario
    symbol: Life_{dis,vol2}
    unit: money
    charge: true
    depends_on: [life.disability.volatility_shock]
    description: >-
      The loss in net assets, over the policies exposed, if disability rates rise by
      {life.disability.volatility_shock} in the next year.
    note: The left side of 5.116 is printed as morbidity. Disability is meant.
    source: {act: qis2, at: Para. 5.116, confirmed: text}
    methods: {supplied: {}}

  life.disability.trend_scenario:
    title: Loss in the disability trend scenario
    symbol: Life_{dis,trend2}
    unit: money
    charge: true
    depends_on: [life.disability.trend_shock]
    description: >-
      The loss in net assets, over the policies exposed, if disability rates rise by {life.disability.trend_shock} for
      good.
    source: {act: qis2, at: Para. 5.117, confirmed: text}
    methods: {supplied: {}}

  life.disability.catastrophe:
    title: Disability catastrophe risk
    symbol: Life_{dis,CAT}
    unit: money
    charge: true
    description: The sum over policies is linear, so it is taken on the totals.
    formula: >-
      life.disability.lump_sum_factor * life.disability.sum_assured + life.disability.annuity_factor
      * life.disability.annual_benefit
    source: {act: qis2, at: Para. 5.120, confirmed: text}
    examples:
      - given: {life.disability.sum_assured: 20000, life.disability.annual_benefit: 3000}
        expect: 35
        working: 0.001 x 20000 + 0.005 x 3000 = 35
