# Life underwriting risk. The factor method is the default of each risk; the scenario method takes the insurer's own
# results.
format: 1

inputs:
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
