# Mortality risk.
format: 1

tables:
  life.mortality.policies:
    title: Policies with mortality risk
    key: [id]
    source: {act: qis2, at: Para. 5.82, confirmed: text}
    columns:
      id: {title: "Policy, or group of like policies", type: text}
      provision: {title: Technical provision, unit: money}
      death_benefit: {title: Sum paid on immediate death, unit: money, min: 0}

inputs:
  life.mortality.capital_at_risk:
    title: Net capital at risk of contracts with mortality risk
    symbol: CAR_{mort}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.82, confirmed: text}
  life.mortality.rate:
    title: Average probability of death, for mortality risk
    symbol: q_{mort}
    unit: rate
    min: 0
    max: 1
    source: {act: qis2, at: "Para. 5.82, Para. 5.83", confirmed: text}
  life.mortality.contracts:
    title: Number of contracts with mortality risk
    symbol: N_{mort}
    unit: count
    min: 1
    whole: true
    hint: With no such contracts, set life.mortality to 0.
    source: {act: qis2, at: Para. 5.82, confirmed: text}
  life.mortality.provisions:
    title: Net technical provisions of contracts with mortality risk
    symbol: TP_{mort}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.82, confirmed: text}

parameters:
  life.mortality.trend_factor:
    title: Factor for the mortality trend
    symbol: t_{mort}
    value: 0.2%
    unit: rate
    source: {act: qis2, at: Para. 5.89, confirmed: text}
  life.mortality.volatility_shock:
    title: Rise in mortality rates for one year
    symbol: s_{mort,vol}
    value: 10%
    unit: rate
    source: {act: qis2, at: Para. 5.86, confirmed: text}
  life.mortality.trend_shock:
    title: Permanent rise in mortality rates
    symbol: s_{mort,trend}
    value: 20%
    unit: rate
    source: {act: qis2, at: Para. 5.87, confirmed: text}
  life.mortality.catastrophe_factor:
    title: Catastrophe factor for mortality
    symbol: c_{mort}
    value: 0.3%
    unit: rate
    source: {act: qis2, at: Para. 5.90, confirmed: text}

rules:
  life.mortality:
    title: Mortality risk
    symbol: Life_{mort}
    unit: money
    charge: true
    depends_on: [
      life.mortality.trend_factor, life.mortality.volatility_shock, life.mortality.trend_shock,
      life.mortality.catastrophe_factor]
    description: >-
      Volatility, trend and catastrophe risk, added. In the scenarios mortality rates rise by
      {life.mortality.volatility_shock} for one year, and by {life.mortality.trend_shock} for good.
    source: {act: qis2, at: Para. 5.91, confirmed: text}
    methods:
      factor:
        title: Factor method
        formula: life.mortality.factor
        source: {act: qis2, at: "Para. 5.84, Para. 5.91", confirmed: text}
        examples:
          - {given: {life.mortality.factor: 12}, expect: 12, working: "The factor result, unchanged"}
      scenario:
        title: Scenario method
        formula: life.mortality.scenario
        source: {act: qis2, at: Para. 5.85, confirmed: text}
        examples:
          - {given: {life.mortality.scenario: 15}, expect: 15, working: "The scenario result, unchanged"}

  life.mortality.factor:
    title: Mortality risk by the factor method
    symbol: Life_{mort1}
    unit: money
    charge: true
    parts: [life.mortality.volatility, life.mortality.trend, life.mortality.catastrophe]
    remainder: none
    formula: life.mortality.volatility + life.mortality.trend + life.mortality.catastrophe
    source: {act: qis2, at: Para. 5.84, confirmed: text}
    examples:
      - given: {life.mortality.volatility: 7, life.mortality.trend: 2, life.mortality.catastrophe: 4}
        expect: 13
        working: 7 + 2 + 4 = 13

  life.mortality.scenario:
    title: Mortality risk by the scenario method
    symbol: Life_{mort2}
    unit: money
    charge: true
    parts: [life.mortality.volatility_scenario, life.mortality.trend_scenario, life.mortality.catastrophe]
    remainder: none
    formula: life.mortality.volatility_scenario + life.mortality.trend_scenario + life.mortality.catastrophe
    source: {act: qis2, at: Para. 5.85, confirmed: text}
    examples:
      - given:
          life.mortality.volatility_scenario: 7
          life.mortality.trend_scenario: 2
          life.mortality.catastrophe: 4
        expect: 13
        working: 7 + 2 + 4 = 13

  life.mortality.deviation:
    title: Standard deviation of the mortality loss rate
    symbol: \sigma_{mort}
    unit: rate
    formula: sqrt(life.mortality.rate * (1 - life.mortality.rate) / life.mortality.contracts)
    source: {act: qis2, at: Para. 5.88, confirmed: text}
    examples:
      - given: {life.mortality.rate: 2%, life.mortality.contracts: 4900}
        expect: 0.002
        working: sqrt(0.02 x 0.98 / 4900) = 0.002

  life.mortality.volatility:
    title: Mortality volatility risk
    symbol: Life_{mort,vol1}
    unit: money
    charge: true
    formula: life.volatility_multiple * life.mortality.deviation * life.mortality.capital_at_risk
    source: {act: qis2, at: Para. 5.88, confirmed: text}
    examples:
      - given: {life.mortality.deviation: 0.2%, life.mortality.capital_at_risk: 100000}
        expect: 516
        working: 2.58 x 0.002 x 100000 = 516

  life.mortality.trend:
    title: Mortality trend risk
    symbol: Life_{mort,trend1}
    unit: money
    charge: true
    formula: life.mortality.trend_factor * life.mortality.provisions
    source: {act: qis2, at: Para. 5.89, confirmed: text}
    examples:
      - {given: {life.mortality.provisions: 50000}, expect: 100, working: 0.002 x 50000 = 100}

  life.mortality.volatility_scenario:
    title: Loss in the mortality volatility scenario
    symbol: Life_{mort,vol2}
    unit: money
    charge: true
    depends_on: [life.mortality.volatility_shock]
    description: >-
      The loss in net assets, over the policies exposed, if mortality rates rise by {life.mortality.volatility_shock}
      in the next year.
    source: {act: qis2, at: Para. 5.86, confirmed: text}
    methods: {supplied: {}}

  life.mortality.trend_scenario:
    title: Loss in the mortality trend scenario
    symbol: Life_{mort,trend2}
    unit: money
    charge: true
    depends_on: [life.mortality.trend_shock]
    description: >-
      The loss in net assets, over the policies exposed, if mortality rates rise by {life.mortality.trend_shock} for
      good.
    source: {act: qis2, at: Para. 5.87, confirmed: text}
    methods: {supplied: {}}

  life.mortality.catastrophe:
    title: Mortality catastrophe risk
    symbol: Life_{mort,CAT}
    unit: money
    charge: true
    note: Paragraphs 5.84 and 5.85 call this Life_CAT.
    formula: >-
      sum(life.mortality.catastrophe_factor * max(life.mortality.policies.provision,
      life.mortality.policies.death_benefit), over=life.mortality.policies)
    source: {act: qis2, at: Para. 5.90, confirmed: text}
    examples:
      - given:
          life.mortality.policies:
            - {id: P1, provision: 200, death_benefit: 1000}
            - {id: P2, provision: 3000, death_benefit: 2500}
        expect: 12
        working: 0.003 x (1000 + 3000) = 12
