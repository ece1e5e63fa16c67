# Morbidity risk.
format: 1

inputs:
  life.morbidity.capital_at_risk:
    title: Net capital at risk of contracts with morbidity risk
    symbol: CAR_{morb}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.103, confirmed: text}
  life.morbidity.rate:
    title: Average probability of morbidity, for morbidity risk
    symbol: i_{morb}
    unit: rate
    min: 0
    max: 1
    source: {act: qis2, at: Para. 5.103, confirmed: text}
  life.morbidity.contracts:
    title: Number of contracts with morbidity risk
    symbol: N_{morb}
    unit: count
    min: 1
    whole: true
    hint: With no such contracts, set life.morbidity to 0.
    source: {act: qis2, at: Para. 5.103, confirmed: text}
  life.morbidity.provisions:
    title: Net technical provisions of contracts with morbidity risk
    symbol: TP_{morb}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.103, confirmed: text}
  life.morbidity.sum_assured:
    title: Total of the morbidity benefits paid as a lump sum
    symbol: SA_{morb}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.103, confirmed: text}
  life.morbidity.annual_benefit:
    title: Yearly total of the other morbidity benefits
    symbol: AB_{morb}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.103, confirmed: text}

parameters:
  life.morbidity.trend_factor:
    title: Factor for the morbidity trend
    symbol: t_{morb}
    value: 0.2%
    unit: rate
    source: {act: qis2, at: Para. 5.109, confirmed: text}
  life.morbidity.volatility_shock:
    title: Rise in morbidity rates for one year
    symbol: s_{morb,vol}
    value: 10%
    unit: rate
    source: {act: qis2, at: Para. 5.106, confirmed: text}
  life.morbidity.trend_shock:
    title: Permanent rise in morbidity rates
    symbol: s_{morb,trend}
    value: 25%
    unit: rate
    source: {act: qis2, at: Para. 5.107, confirmed: text}
  life.morbidity.lump_sum_factor:
    title: Catastrophe factor on morbidity lump sums
    symbol: c_{morb,SA}
    value: 0.1%
    unit: rate
    source: {act: qis2, at: Para. 5.110, confirmed: text}
  life.morbidity.annuity_factor:
    title: Catastrophe factor on yearly morbidity benefits
    symbol: c_{morb,AB}
    value: 0.5%
    unit: rate
    source: {act: qis2, at: Para. 5.110, confirmed: text}

rules:
  life.morbidity:
    title: Morbidity risk
    symbol: Life_{morb}
    unit: money
    charge: true
    depends_on: [
      life.morbidity.trend_factor, life.morbidity.volatility_shock, life.morbidity.trend_shock,
      life.morbidity.lump_sum_factor, life.morbidity.annuity_factor]
    description: >-
      Volatility, trend and catastrophe risk, added. In the scenarios morbidity rates rise by
      {life.morbidity.volatility_shock} for one year, and by {life.morbidity.trend_shock} for good.
    source: {act: qis2, at: Para. 5.111, confirmed: text}
    methods:
      factor:
        title: Factor method
        formula: life.morbidity.factor
        source: {act: qis2, at: "Para. 5.104, Para. 5.111", confirmed: text}
        examples:
          - {given: {life.morbidity.factor: 12}, expect: 12, working: "The factor result, unchanged"}
      scenario:
        title: Scenario method
        formula: life.morbidity.scenario
        source: {act: qis2, at: Para. 5.105, confirmed: text}
        examples:
          - {given: {life.morbidity.scenario: 15}, expect: 15, working: "The scenario result, unchanged"}

  life.morbidity.factor:
    title: Morbidity risk by the factor method
    symbol: Life_{morb1}
    unit: money
    charge: true
    parts: [life.morbidity.volatility, life.morbidity.trend, life.morbidity.catastrophe]
    remainder: none
    formula: life.morbidity.volatility + life.morbidity.trend + life.morbidity.catastrophe
    source: {act: qis2, at: Para. 5.104, confirmed: text}
    examples:
      - given: {life.morbidity.volatility: 7, life.morbidity.trend: 2, life.morbidity.catastrophe: 4}
        expect: 13
        working: 7 + 2 + 4 = 13

  life.morbidity.scenario:
    title: Morbidity risk by the scenario method
    symbol: Life_{morb2}
    unit: money
    charge: true
    parts: [life.morbidity.volatility_scenario, life.morbidity.trend_scenario, life.morbidity.catastrophe]
    remainder: none
    note: The legend of 5.105 speaks of a longevity scenario. Morbidity is meant.
    formula: life.morbidity.volatility_scenario + life.morbidity.trend_scenario + life.morbidity.catastrophe
    source: {act: qis2, at: Para. 5.105, confirmed: text}
    examples:
      - given:
          life.morbidity.volatility_scenario: 7
          life.morbidity.trend_scenario: 2
          life.morbidity.catastrophe: 4
        expect: 13
        working: 7 + 2 + 4 = 13

  life.morbidity.deviation:
    title: Standard deviation of the morbidity loss rate
    symbol: \sigma_{morb}
    unit: rate
    formula: sqrt(life.morbidity.rate * (1 - life.morbidity.rate) / life.morbidity.contracts)
    source: {act: qis2, at: Para. 5.108, confirmed: text}
    examples:
      - given: {life.morbidity.rate: 2%, life.morbidity.contracts: 4900}
        expect: 0.002
        working: sqrt(0.02 x 0.98 / 4900) = 0.002

  life.morbidity.volatility:
    title: Morbidity volatility risk
    symbol: Life_{morb,vol1}
    unit: money
    charge: true
    formula: life.volatility_multiple * life.morbidity.deviation * life.morbidity.capital_at_risk
    source: {act: qis2, at: Para. 5.108, confirmed: text}
    examples:
      - given: {life.morbidity.deviation: 0.2%, life.morbidity.capital_at_risk: 100000}
        expect: 516
        working: 2.58 x 0.002 x 100000 = 516

  life.morbidity.trend:
    title: Morbidity trend risk
    symbol: Life_{morb,trend1}
    unit: money
    charge: true
    formula: life.morbidity.trend_factor * life.morbidity.provisions
    source: {act: qis2, at: Para. 5.109, confirmed: text}
    examples:
      - {given: {life.morbidity.provisions: 50000}, expect: 100, working: 0.002 x 50000 = 100}

  life.morbidity.volatility_scenario:
    title: Loss in the morbidity volatility scenario
    symbol: Life_{morb,vol2}
    unit: money
    charge: true
    depends_on: [life.morbidity.volatility_shock]
    description: >-
      The loss in net assets, over the policies exposed, if morbidity rates rise by {life.morbidity.volatility_shock}
      in the next year.
    source: {act: qis2, at: Para. 5.106, confirmed: text}
    methods: {supplied: {}}

  life.morbidity.trend_scenario:
    title: Loss in the morbidity trend scenario
    symbol: Life_{morb,trend2}
    unit: money
    charge: true
    depends_on: [life.morbidity.trend_shock]
    description: >-
      The loss in net assets, over the policies exposed, if morbidity rates rise by {life.morbidity.trend_shock} for
      good. The probability of staying sick rises likewise.
    source: {act: qis2, at: Para. 5.107, confirmed: text}
    methods: {supplied: {}}

  life.morbidity.catastrophe:
    title: Morbidity catastrophe risk
    symbol: Life_{morb,CAT}
    unit: money
    charge: true
    description: The sum over policies is linear, so it is taken on the totals.
    formula: >-
      life.morbidity.lump_sum_factor * life.morbidity.sum_assured + life.morbidity.annuity_factor
      * life.morbidity.annual_benefit
    source: {act: qis2, at: Para. 5.110, confirmed: text}
    examples:
      - given: {life.morbidity.sum_assured: 20000, life.morbidity.annual_benefit: 3000}
        expect: 35
        working: 0.001 x 20000 + 0.005 x 3000 = 35
