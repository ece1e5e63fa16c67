# Life underwriting risk. The factor method is the default of each risk; the scenario method takes the insurer's own results.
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
  life.lapse.provisions:
    title: Technical provisions, for lapse risk
    symbol: TP
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.123, confirmed: text}
  life.lapse.claims:
    title: Claims on policyholders and agents
    symbol: RB
    unit: money
    min: 0
    description: Amounts from zillmerising, and commission that can be clawed back.
    source: {act: qis2, at: Para. 5.123, confirmed: text}
  life.expense.fixed:
    title: Yearly fixed expenses
    symbol: E_{fixed}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.128, confirmed: text}

parameters:
  life.correlation:
    title: Correlation of life risks
    symbol: CorrLife
    matrix:
      life.mortality: [1]
      life.longevity: [0, 1]
      life.morbidity: [0.5, 0, 1]
      life.disability: [0.25, 0, 1, 1]
      life.lapse: [0, 0.5, 0, 0, 1]
      life.expense: [0.5, 0.5, 0.5, 0.5, 0.5, 1]
    note: "Not positive semi-definite: its least eigenvalue is -0.045. It is kept as printed."
    warn: The life matrix of QIS2 is not positive semi-definite. It is used as printed.
    source: {act: qis2, at: Para. 5.79, confirmed: text}
  life.volatility_multiple:
    title: Standard deviations charged for volatility
    symbol: z
    value: 2.58
    unit: factor
    source: {act: qis2, at: "Para. 5.88, Para. 5.99, Para. 5.108, Para. 5.118", confirmed: text}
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
  life.lapse.provision_factor:
    title: Lapse factor on provisions
    symbol: l_{TP}
    value: 0.5%
    unit: rate
    source: {act: qis2, at: Para. 5.124, confirmed: text}
  life.lapse.claims_factor:
    title: Lapse factor on claims on policyholders and agents
    symbol: l_{RB}
    value: 10%
    unit: rate
    source: {act: qis2, at: Para. 5.124, confirmed: text}
  life.lapse.shock:
    title: Relative change in lapse rates
    symbol: s_{lapse}
    value: 50%
    unit: rate
    source: {act: qis2, at: Para. 5.125, confirmed: text}
  life.lapse.minimum_change:
    title: Least change in the yearly lapse rate
    symbol: m_{lapse}
    value: 3%
    unit: rate
    source: {act: qis2, at: Para. 5.125, confirmed: text}
  life.expense.fixed_factor:
    title: Factor on fixed expenses
    symbol: e
    value: 10%
    unit: rate
    source: {act: qis2, at: Para. 5.129, confirmed: text}
  life.expense.shock:
    title: Rise in future expenses
    symbol: s_{exp}
    value: 10%
    unit: rate
    source: {act: qis2, at: Para. 5.130, confirmed: text}
  life.expense.inflation_shock:
    title: Rise in yearly expense inflation
    symbol: s_{infl}
    value: 1.5%
    unit: rate
    source: {act: qis2, at: Para. 5.130, confirmed: text}

rules:
  life:
    title: Life underwriting risk
    symbol: SCR_{life}
    unit: money
    charge: true
    formula: aggregate(life.correlation)
    source: {act: qis2, at: "Para. 5.78, Para. 5.79, Para. 5.80", confirmed: text}
    examples:
      - given:
          life.mortality: 4
          life.longevity: 5
          life.morbidity: 1
          life.disability: 2
          life.lapse: 7
          life.expense: 3
        expect: 14.4222051019
        working: >-
          sqrt(4^2 + 5^2 + 1^2 + 2^2 + 7^2 + 3^2 + 2 x (0.5 x 1 x 4 + 0.25 x 2 x 4 + 1 x 2 x 1 + 0.5 x 7 x 5 + 0.5 x 3
          x 4 + 0.5 x 3 x 5 + 0.5 x 3 x 1 + 0.5 x 3 x 2 + 0.5 x 3 x 7)) = 14.4222051019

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

  life.lapse:
    title: Lapse risk
    symbol: Life_{lapse}
    unit: money
    charge: true
    description: >-
      By factors, or by this scenario. The loss in net assets if lapse rates rise or fall by {life.lapse.shock}, and
      by at least {life.lapse.minimum_change} a year but not below zero, whichever is worse for each policy.
    depends_on: [life.lapse.provision_factor, life.lapse.claims_factor, life.lapse.shock, life.lapse.minimum_change]
    source: {act: qis2, at: Para. 5.126, confirmed: text}
    methods:
      factor:
        title: Factor method
        formula: life.lapse.factor
        source: {act: qis2, at: "Para. 5.124, Para. 5.126", confirmed: text}
        examples:
          - {given: {life.lapse.factor: 12}, expect: 12, working: "The factor result, unchanged"}
      scenario:
        title: Scenario method
        formula: life.lapse.scenario
        source: {act: qis2, at: Para. 5.125, confirmed: text}
        examples:
          - {given: {life.lapse.scenario: 15}, expect: 15, working: "The scenario result, unchanged"}

  life.lapse.factor:
    title: Lapse risk by the factor method
    symbol: Life_{lapse1}
    unit: money
    charge: true
    formula: life.lapse.provision_factor * life.lapse.provisions + life.lapse.claims_factor * life.lapse.claims
    source: {act: qis2, at: Para. 5.124, confirmed: text}
    examples:
      - given: {life.lapse.provisions: 4000, life.lapse.claims: 70}
        expect: 27
        working: 0.005 x 4000 + 0.1 x 70 = 27

  life.lapse.scenario:
    title: Loss in the lapse scenario
    symbol: Life_{lapse2}
    unit: money
    charge: true
    description: >-
      The loss in net assets if lapse rates rise or fall by {life.lapse.shock}, and by at least
      {life.lapse.minimum_change} a year but not below zero, whichever is worse for each policy.
    depends_on: [life.lapse.shock, life.lapse.minimum_change]
    source: {act: qis2, at: Para. 5.125, confirmed: text}
    methods: {supplied: {}}

  life.expense:
    title: Expense risk
    symbol: Life_{exp}
    unit: money
    charge: true
    description: >-
      By a factor, or by this scenario. The loss in net assets if all future expenses are {life.expense.shock} higher,
      and grow by {life.expense.inflation_shock} a year more than expected.
    depends_on: [life.expense.fixed_factor, life.expense.shock, life.expense.inflation_shock]
    source: {act: qis2, at: Para. 5.131, confirmed: text}
    methods:
      factor:
        title: Factor method
        formula: life.expense.factor
        source: {act: qis2, at: "Para. 5.129, Para. 5.131", confirmed: text}
        examples:
          - {given: {life.expense.factor: 12}, expect: 12, working: "The factor result, unchanged"}
      scenario:
        title: Scenario method
        formula: life.expense.scenario
        source: {act: qis2, at: Para. 5.130, confirmed: text}
        examples:
          - {given: {life.expense.scenario: 15}, expect: 15, working: "The scenario result, unchanged"}

  life.expense.factor:
    title: Expense risk by the factor method
    symbol: Life_{exp1}
    unit: money
    charge: true
    formula: life.expense.fixed_factor * life.expense.fixed
    source: {act: qis2, at: Para. 5.129, confirmed: text}
    examples:
      - {given: {life.expense.fixed: 250}, expect: 25, working: 0.1 x 250 = 25}

  life.expense.scenario:
    title: Loss in the expense scenario
    symbol: Life_{exp2}
    unit: money
    charge: true
    description: >-
      The loss in net assets if all future expenses are {life.expense.shock} higher, and grow by
      {life.expense.inflation_shock} a year more than expected.
    depends_on: [life.expense.shock, life.expense.inflation_shock]
    source: {act: qis2, at: Para. 5.130, confirmed: text}
    methods: {supplied: {}}
