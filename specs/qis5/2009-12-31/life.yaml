# Life underwriting risk. Each charge is the insurer's own stress result, unless the case picks the simplification.
format: 1

tables:
  life.groups:
    title: Stress results by group of policies
    key: [name]
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
    columns:
      name: {title: Group, type: text}
      mortality: {title: Loss in the mortality stress; a gain is negative, unit: money}
      longevity: {title: Loss in the longevity stress; a gain is negative, unit: money}
      disability: {title: Loss in the disability stress; a gain is negative, unit: money}
      expense: {title: Loss in the expense stress; a gain is negative, unit: money}
      revision: {title: Loss in the revision stress; a gain is negative, unit: money}
      lapse_up: {title: Loss in the lapse up stress; a gain is negative, unit: money}
      lapse_down: {title: Loss in the lapse down stress; a gain is negative, unit: money}
      lapse_mass: {title: Loss in the lapse mass stress; a gain is negative, unit: money}
      catastrophe: {title: Loss in the catastrophe stress; a gain is negative, unit: money}

inputs:
  life.mortality.capital_at_risk:
    title: Capital at risk of policies with mortality risk
    symbol: CAR
    unit: money
    min: 0
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.mortality.rate:
    title: Expected mortality rate next year, weighted by sums assured
    symbol: q
    unit: rate
    min: 0
    max: 1
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.mortality.duration:
    title: Modified duration of the death benefits
    symbol: n
    unit: years
    min: 0
    max: 150
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.longevity.best_estimate:
    title: Best estimate of policies with longevity risk
    symbol: BE_{long}
    unit: money
    min: 0
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.longevity.rate:
    title: Expected mortality rate next year of those policies
    symbol: q
    unit: rate
    min: 0
    max: 1
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.longevity.duration:
    title: Modified duration of their benefits
    symbol: n
    unit: years
    min: 0
    max: 150
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.disability.capital_at_risk:
    title: Disability capital at risk
    symbol: CAR_1
    unit: money
    min: 0
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.disability.next_capital_at_risk:
    title: Disability capital at risk in a year's time
    symbol: CAR_2
    unit: money
    min: 0
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.disability.rate:
    title: Expected disability rate next year
    symbol: d_1
    unit: rate
    min: 0
    max: 1
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.disability.next_rate:
    title: Expected disability rate in the year after
    symbol: d_2
    unit: rate
    min: 0
    max: 1
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.disability.duration:
    title: Modified duration of the disability benefits
    symbol: n
    unit: years
    min: 1
    max: 150
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.disability.termination_rate:
    title: Expected rate at which claims end
    symbol: t
    unit: rate
    min: 0
    max: 1
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.disability.best_estimate:
    title: Best estimate of policies with disability risk
    symbol: BE_{dis}
    unit: money
    min: 0
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.expense.amount:
    title: Last year's expenses of servicing life policies
    symbol: EI
    unit: money
    min: 0
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.expense.duration:
    title: Modified duration of those policies' cash flows
    symbol: n
    unit: years
    min: 0
    max: 150
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.expense.inflation:
    title: Expected expense inflation
    symbol: i
    unit: rate
    min: -10%
    max: 1
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.catastrophe.capital_at_risk:
    title: Capital at risk, for catastrophe risk
    symbol: CAR
    unit: money
    min: 0
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.mortality.net:
    title: Mortality risk, net of profit sharing
    unit: money
    charge: true
    default: life.mortality
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  life.longevity.net:
    title: Longevity risk, net of profit sharing
    unit: money
    charge: true
    default: life.longevity
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  life.disability.net:
    title: Disability and morbidity risk, net of profit sharing
    unit: money
    charge: true
    default: life.disability
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  life.expense.net:
    title: Expense risk, net of profit sharing
    unit: money
    charge: true
    default: life.expense
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  life.revision.net:
    title: Revision risk, net of profit sharing
    unit: money
    charge: true
    default: life.revision
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  life.catastrophe.net:
    title: Life catastrophe risk, net of profit sharing
    unit: money
    charge: true
    default: life.catastrophe
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}

parameters:
  life.correlation:
    title: Correlation of life risks
    symbol: CorrLife
    matrix:
      life.mortality: [1]
      life.longevity: [-0.25, 1]
      life.disability: [0.25, 0, 1]
      life.expense: [0.25, 0.25, 0.5, 1]
      life.revision: [0, 0.25, 0, 0.5, 1]
      life.lapse: [0, 0.25, 0, 0.5, 0, 1]
      life.catastrophe: [0.25, 0, 0.25, 0.25, 0, 0.25, 1]
    source:
      act: qis5
      at: Life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  life.mortality.shock:
    title: Rise in mortality rates
    value: 15%
    unit: rate
    source:
      act: qis5
      at: Life underwriting risk
      confirmed: secondary
      via: the pricing workbooks, and the code of arXiv:2306.15271
  life.longevity.shock:
    title: Fall in mortality rates
    value: 20%
    unit: rate
    source:
      act: qis5
      at: Life underwriting risk
      confirmed: secondary
      via: the pricing workbooks, and the code of arXiv:2306.15271
  life.disability.first_year_shock:
    title: Rise in disability rates next year
    value: 35%
    unit: rate
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.disability.later_shock:
    title: Rise in disability rates in later years
    value: 25%
    unit: rate
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.disability.recovery_shock:
    title: Fall in recovery rates
    value: 20%
    unit: rate
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.expense.shock:
    title: Rise in expenses
    value: 10%
    unit: rate
    source:
      act: qis5
      at: Life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  life.expense.inflation_shock:
    title: Rise in expense inflation
    value: 1%
    unit: rate
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.revision.shock:
    title: Rise in annuities open to revision
    value: 3%
    unit: rate
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.catastrophe.shock:
    title: Rise in next year's mortality rate
    value: 0.15%
    unit: rate
    source:
      act: qis5
      at: Life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  life.mortality.growth:
    title: Yearly growth of rates with age, in the mortality simplification
    value: 1.1
    unit: factor
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.longevity.growth:
    title: Yearly growth of rates with age, in the longevity simplification
    value: 1.1
    unit: factor
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.disability.growth:
    title: Yearly growth of rates with age, in the disability simplification
    value: 1.1
    unit: factor
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}

rules:
  life:
    title: Life underwriting risk
    symbol: SCR_{life}
    unit: money
    charge: true
    formula: aggregate(life.correlation)
    source:
      act: qis5
      at: Life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
    examples:
      - given:
          life.mortality: 4
          life.longevity: 5
          life.disability: 1
          life.expense: 3
          life.revision: 2
          life.lapse: 7
          life.catastrophe: 6
        expect: 15.5884572681
        working: >-
          sqrt(4^2 + 5^2 + 1^2 + 3^2 + 2^2 + 7^2 + 6^2 + 2 x (-0.25 x 5 x 4 + 0.25 x 1 x 4 + 0.25 x 3 x 4 + 0.25 x 3 x
          5 + 0.5 x 3 x 1 + 0.25 x 2 x 5 + 0.5 x 2 x 3 + 0.25 x 7 x 5 + 0.5 x 7 x 3 + 0.25 x 6 x 4 + 0.25 x 6 x 1 +
          0.25 x 6 x 3 + 0.25 x 6 x 7)) = 15.5884572681

  life.mortality:
    title: Mortality risk
    symbol: Life_{mort}
    unit: money
    charge: true
    description: >-
      The loss if mortality rates rise by {life.mortality.shock} for good, over the policies on which that is a loss.
    depends_on: [life.mortality.shock]
    note: Butkovec (2019) works Table 9 with the simplification. That it is the one of QIS5 is recalled.
    source:
      act: qis5
      at: Life underwriting risk
      confirmed: secondary
      via: the pricing workbooks, and the code of arXiv:2306.15271
    methods:
      by_group:
        title: From the results by group
        when: given(life.groups)
        formula: sum(max(life.groups.mortality, 0), over=life.groups)
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.groups: [{name: A, mortality: 30}, {name: B, mortality: -10}]}
            expect: 30
            working: 30 + 0 = 30
      supplied: {}
      simplified:
        title: Simplification
        formula: >-
          life.mortality.shock * life.mortality.capital_at_risk * life.mortality.rate * life.mortality.duration
          * life.mortality.growth**((life.mortality.duration - 1) / 2)
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.mortality.capital_at_risk: 100000, life.mortality.rate: 0.2%, life.mortality.duration: 5}
            expect: 181.5
            working: 0.15 x 100000 x 0.002 x 5 x 1.1^2 = 181.5

  life.longevity:
    title: Longevity risk
    symbol: Life_{long}
    unit: money
    charge: true
    description: >-
      The loss if mortality rates fall by {life.longevity.shock} for good, over the policies on which that is a loss.
    depends_on: [life.longevity.shock]
    source:
      act: qis5
      at: Life underwriting risk
      confirmed: secondary
      via: the pricing workbooks, and the code of arXiv:2306.15271
    methods:
      by_group:
        title: From the results by group
        when: given(life.groups)
        formula: sum(max(life.groups.longevity, 0), over=life.groups)
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.groups: [{name: A, longevity: 30}, {name: B, longevity: -10}]}
            expect: 30
            working: 30 + 0 = 30
      supplied: {}
      simplified:
        title: Simplification
        formula: >-
          life.longevity.shock * life.longevity.rate * life.longevity.duration
          * life.longevity.growth**((life.longevity.duration - 1) / 2) * life.longevity.best_estimate
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.longevity.best_estimate: 10000, life.longevity.rate: 2%, life.longevity.duration: 7}
            expect: 372.68
            working: 0.2 x 0.02 x 7 x 1.1^3 x 10000 = 372.68

  life.disability:
    title: Disability and morbidity risk
    symbol: Life_{dis}
    unit: money
    charge: true
    description: >-
      The loss if disability rates rise by {life.disability.first_year_shock} next year and by
      {life.disability.later_shock} after, and recovery rates fall by {life.disability.recovery_shock}.
    depends_on: [life.disability.first_year_shock, life.disability.later_shock, life.disability.recovery_shock]
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
    methods:
      by_group:
        title: From the results by group
        when: given(life.groups)
        formula: max(sum(life.groups.disability, over=life.groups), 0)
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.groups: [{name: A, disability: 30}, {name: B, disability: -10}]}
            expect: 20
            working: 30 - 10 = 20
      supplied: {}
      simplified:
        title: Simplification
        formula: >-
          life.disability.first_year_shock * life.disability.capital_at_risk * life.disability.rate
          + life.disability.later_shock * life.disability.growth**((life.disability.duration - 3) / 2)
          * (life.disability.duration - 1) * life.disability.next_capital_at_risk * life.disability.next_rate
          + life.disability.recovery_shock * life.disability.growth**((life.disability.duration - 1) / 2)
          * life.disability.termination_rate * life.disability.duration * life.disability.best_estimate
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given:
              life.disability.capital_at_risk: 10000
              life.disability.next_capital_at_risk: 9000
              life.disability.rate: 1%
              life.disability.next_rate: 2%
              life.disability.duration: 5
              life.disability.termination_rate: 10%
              life.disability.best_estimate: 500
            expect: 293.5
            working: 0.35 x 10000 x 0.01 + 0.25 x 1.1 x 4 x 9000 x 0.02 + 0.2 x 1.1^2 x 0.1 x 5 x 500 = 293.5

  life.expense:
    title: Expense risk
    symbol: Life_{exp}
    unit: money
    charge: true
    description: >-
      The loss if expenses rise by {life.expense.shock}, and their inflation by {life.expense.inflation_shock} a year.
    depends_on: [life.expense.shock, life.expense.inflation_shock]
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
    methods:
      by_group:
        title: From the results by group
        when: given(life.groups)
        formula: max(sum(life.groups.expense, over=life.groups), 0)
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.groups: [{name: A, expense: 30}, {name: B, expense: -10}]}
            expect: 20
            working: 30 - 10 = 20
      supplied: {}
      simplified:
        title: Simplification
        formula: >-
          life.expense.shock * life.expense.amount * life.expense.duration + life.expense.amount
          * (annuity(life.expense.inflation + life.expense.inflation_shock, life.expense.duration)
          - annuity(life.expense.inflation, life.expense.duration))
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.expense.amount: 662000, life.expense.duration: 9, life.expense.inflation: 2%}
            expect: 863564.2351
            working: 0.1 x 662000 x 9 + 662000 x ((1.03^9 - 1) / 0.03 - (1.02^9 - 1) / 0.02) = 863564.2351

  life.revision:
    title: Revision risk
    symbol: Life_{rev}
    unit: money
    charge: true
    description: The loss if annuities that are open to revision rise by {life.revision.shock}.
    depends_on: [life.revision.shock]
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
    methods:
      by_group:
        title: From the results by group
        when: given(life.groups)
        formula: max(sum(life.groups.revision, over=life.groups), 0)
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.groups: [{name: A, revision: 30}, {name: B, revision: -10}]}
            expect: 20
            working: 30 - 10 = 20
      supplied: {}

  life.catastrophe:
    title: Life catastrophe risk
    symbol: Life_{CAT}
    unit: money
    charge: true
    description: The loss if next year's mortality rates are {life.catastrophe.shock} higher, in absolute terms.
    depends_on: [life.catastrophe.shock]
    source:
      act: qis5
      at: Life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
    methods:
      by_group:
        title: From the results by group
        when: given(life.groups)
        formula: sum(max(life.groups.catastrophe, 0), over=life.groups)
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.groups: [{name: A, catastrophe: 30}, {name: B, catastrophe: -10}]}
            expect: 30
            working: 30 + 0 = 30
      supplied: {}
      simplified:
        title: Simplification
        formula: life.catastrophe.shock * life.catastrophe.capital_at_risk
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.catastrophe.capital_at_risk: 731000000}
            expect: 1096500
            working: 0.0015 x 731000000 = 1096500
