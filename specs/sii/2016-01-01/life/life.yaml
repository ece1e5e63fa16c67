format: 1

tables:
  life.groups:
    title: Stress results of life risk groups
    description: >
      The loss in basic own funds of each homogeneous group under each stress, net of reinsurance and with future
      discretionary benefits unchanged. A gain is negative. A stress that is given in total needs no column.
    source: {act: delegated_regulation, at: "Art. 137(2), Art. 138(2), Art. 143(2)", confirmed: text}
    key: [name]
    columns:
      name: {title: Name of the group, type: text}
      mortality: {title: "Loss: mortality risk", unit: money}
      longevity: {title: "Loss: longevity risk", unit: money}
      disability: {title: "Loss: disability-morbidity risk", unit: money}
      expense: {title: "Loss: life expense risk", unit: money}
      revision: {title: "Loss: revision risk", unit: money}
      lapse_up: {title: "Loss: permanent rise in lapse rates", unit: money}
      lapse_down: {title: "Loss: permanent fall in lapse rates", unit: money}
      lapse_mass: {title: "Loss: mass lapse", unit: money}
      catastrophe: {title: "Loss: life catastrophe risk", unit: money}

inputs:
  life.mortality.net:
    title: Mortality risk, net of profit sharing
    unit: money
    charge: true
    default: life.mortality
    source: &net {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  life.longevity.net:
    title: Longevity risk, net of profit sharing
    unit: money
    charge: true
    default: life.longevity
    source: *net
  life.disability.net:
    title: Disability-morbidity risk, net of profit sharing
    unit: money
    charge: true
    default: life.disability
    source: *net
  life.expense.net:
    title: Life expense risk, net of profit sharing
    unit: money
    charge: true
    default: life.expense
    source: *net
  life.revision.net:
    title: Revision risk, net of profit sharing
    unit: money
    charge: true
    default: life.revision
    source: *net
  life.lapse.net:
    title: Lapse risk, net of profit sharing
    unit: money
    charge: true
    default: life.lapse
    source: *net
  life.lapse.up.net:
    title: Permanent rise in lapse rates, net of profit sharing
    unit: money
    charge: true
    default: life.lapse.up
    source: *net
  life.lapse.down.net:
    title: Permanent fall in lapse rates, net of profit sharing
    unit: money
    charge: true
    default: life.lapse.down
    source: *net
  life.lapse.mass.net:
    title: Mass lapse, net of profit sharing
    unit: money
    charge: true
    default: life.lapse.mass
    source: *net
  life.catastrophe.net:
    title: Life catastrophe risk, net of profit sharing
    unit: money
    charge: true
    default: life.catastrophe
    source: *net

contexts:
  net:
    set:
      life.mortality: life.mortality.net
      life.longevity: life.longevity.net
      life.disability: life.disability.net
      life.expense: life.expense.net
      life.revision: life.revision.net
      life.lapse: life.lapse.net
      life.lapse.up: life.lapse.up.net
      life.lapse.down: life.lapse.down.net
      life.lapse.mass: life.lapse.mass.net
      life.catastrophe: life.catastrophe.net

parameters:
  life.correlation:
    title: Correlation of the life risks
    symbol: CorrL
    matrix:
      life.mortality: [1]
      life.longevity: [-0.25, 1]
      life.disability: [0.25, 0, 1]
      life.expense: [0.25, 0.25, 0.5, 1]
      life.revision: [0, 0.25, 0, 0.5, 1]
      life.lapse: [0, 0.25, 0, 0.5, 0, 1]
      life.catastrophe: [0.25, 0, 0.25, 0.25, 0, 0.25, 1]
    source: {act: delegated_regulation, at: Art. 136(3), confirmed: text}
  life.mortality.shock:
    title: Rise in mortality rates
    value: 15%
    unit: rate
    source: {act: delegated_regulation, at: Art. 137(1), confirmed: text}
  life.longevity.shock:
    title: Fall in mortality rates
    value: 20%
    unit: rate
    source: {act: delegated_regulation, at: Art. 138(1), confirmed: text}
  life.disability.first_year_shock:
    title: Rise in disability and morbidity rates in the next 12 months
    value: 35%
    unit: rate
    source: {act: delegated_regulation, at: Art. 139, confirmed: text}
  life.disability.later_shock:
    title: Rise in disability and morbidity rates after that
    value: 25%
    unit: rate
    source: {act: delegated_regulation, at: Art. 139, confirmed: text}
  life.disability.recovery_shock:
    title: Fall in recovery rates
    value: 20%
    unit: rate
    source: {act: delegated_regulation, at: Art. 139, confirmed: text}
  life.expense.shock:
    title: Rise in expenses
    value: 10%
    unit: rate
    source: {act: delegated_regulation, at: Art. 140, confirmed: text}
  life.expense.inflation_shock:
    title: Addition to expense inflation
    value: 1%
    unit: rate
    source: {act: delegated_regulation, at: Art. 140, confirmed: text}
  life.revision.shock:
    title: Rise in annuities open to revision
    value: 3%
    unit: rate
    source: {act: delegated_regulation, at: Art. 141, confirmed: text}
  life.lapse.up.shock:
    title: Rise in option exercise rates
    value: 50%
    unit: rate
    source: {act: delegated_regulation, at: Art. 142(2), confirmed: text}
  life.lapse.down.shock:
    title: Fall in option exercise rates
    value: 50%
    unit: rate
    source: {act: delegated_regulation, at: Art. 142(3), confirmed: text}
  life.lapse.down.limit:
    title: Largest fall in an option exercise rate, in points
    value: 20%
    unit: rate
    source: {act: delegated_regulation, at: Art. 142(3), confirmed: text}
  life.lapse.mass.pension_shock:
    title: Share of group pension fund policies that end
    value: 70%
    unit: rate
    source: {act: delegated_regulation, at: Art. 142(6), confirmed: text}
  life.lapse.mass.shock:
    title: Share of other policies that end
    value: 40%
    unit: rate
    source: {act: delegated_regulation, at: Art. 142(6), confirmed: text}
  life.lapse.mass.future_shock:
    title: Fall in future contracts under reinsurance accepted
    value: 40%
    unit: rate
    source: {act: delegated_regulation, at: Art. 142(6), confirmed: text}
  life.catastrophe.shock:
    title: Addition to mortality rates in the next 12 months
    value: 0.15%
    unit: rate
    source: {act: delegated_regulation, at: Art. 143(1), confirmed: text}

rules:
  life:
    title: Life underwriting risk
    symbol: SCR_{life}
    unit: money
    charge: true
    formula: aggregate(life.correlation)
    source: {act: delegated_regulation, at: Art. 136(2), confirmed: text}
    examples:
      - given: {life.mortality: 1332000, life.longevity: 0, life.disability: 0, life.expense: 1235000,
                life.revision: 0, life.lapse: 2838000, life.catastrophe: 3932000}
        expect: 6462815.7
        within: 0.1
        working: Butkovec (2019), Table 8

  life.mortality:
    title: Mortality risk
    symbol: SCR_{mortality}
    unit: money
    charge: true
    description: >
      The loss in basic own funds if mortality rates rise for good by {life.mortality.shock}, on the policies whose
      provisions this raises.
    depends_on: [life.mortality.shock]
    source: {act: delegated_regulation, at: Art. 137, confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(life.groups)
        formula: sum(max(life.groups.mortality, 0), over=life.groups)
        examples:
          - given: {life.groups: [{name: A, mortality: 50}, {name: B, mortality: -20}]}
            expect: 50
            working: Only the group that loses is stressed
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          life.mortality.shock * life.mortality.capital_at_risk * life.mortality.rate
          * sum(life.mortality.year_share
                * ((1 - life.mortality.rate)
                   / (1 + interpolate(curve.rate, case.currency, max(mortality_year - 1 / 2, 1))))
                ** (mortality_year - 1 / 2), over=mortality_year)
        source: {act: delegated_regulation, at: Art. 91, confirmed: text}
        note: >
          The act prints 1 - i under the fraction. Its twin for health, Article 97, has 1 + i, which is used here.
          Half-year rates are interpolated on `curve`, and the first is the one-year rate.
        examples:
          - given:
              life.mortality.capital_at_risk: 100000
              life.mortality.rate: 1%
              life.mortality.duration: 2
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 4%}]
            expect: 289.125181716
            working: 0.15 x 100000 x 0.01 x ((0.99 / 1.02)^0.5 + (0.99 / 1.03)^1.5)

  life.longevity:
    title: Longevity risk
    symbol: SCR_{longevity}
    unit: money
    charge: true
    description: >
      The loss in basic own funds if mortality rates fall for good by {life.longevity.shock}, on the policies whose
      provisions this raises.
    depends_on: [life.longevity.shock]
    source: {act: delegated_regulation, at: Art. 138, confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(life.groups)
        formula: sum(max(life.groups.longevity, 0), over=life.groups)
        examples:
          - given: {life.groups: [{name: A, longevity: 50}, {name: B, longevity: -20}]}
            expect: 50
            working: Only the group that loses is stressed
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          life.longevity.shock * life.longevity.rate * life.longevity.duration
          * life.longevity.growth ** ((life.longevity.duration - 1) / 2) * life.longevity.best_estimate
        source: {act: delegated_regulation, at: Art. 92, confirmed: text}
        examples:
          - given:
              life.longevity.rate: 2%
              life.longevity.duration: 5
              life.longevity.best_estimate: 1000
            expect: 24.2
            working: 0.2 x 0.02 x 5 x 1.1^2 x 1000

  life.disability:
    title: Disability-morbidity risk
    symbol: SCR_{disability}
    unit: money
    charge: true
    description: >
      The loss in basic own funds if disability and morbidity rates rise by {life.disability.first_year_shock} in the
      next 12 months and by {life.disability.later_shock} after that, while recovery rates fall by
      {life.disability.recovery_shock}.
    depends_on: [life.disability.first_year_shock, life.disability.later_shock, life.disability.recovery_shock]
    source: {act: delegated_regulation, at: Art. 139, confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(life.groups)
        formula: max(sum(life.groups.disability, over=life.groups), 0)
        examples:
          - given: {life.groups: [{name: A, disability: 50}, {name: B, disability: -20}]}
            expect: 30
            working: The stress applies to every group, so 50 - 20
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          life.disability.first_year_shock * life.disability.capital_at_risk * life.disability.rate
          + life.disability.later_shock * life.disability.growth ** ((life.disability.duration - 3) / 2)
          * (life.disability.duration - 1) * life.disability.next_capital_at_risk * life.disability.next_rate
          + life.disability.recovery_shock * life.disability.growth ** ((life.disability.duration - 1) / 2)
          * life.disability.termination_rate * life.disability.duration * life.disability.best_estimate
        source: {act: delegated_regulation, at: Art. 93, confirmed: text}
        examples:
          - given:
              life.disability.capital_at_risk: 10000
              life.disability.rate: 1%
              life.disability.next_capital_at_risk: 9000
              life.disability.next_rate: 2%
              life.disability.duration: 5
              life.disability.termination_rate: 10%
              life.disability.best_estimate: 1000
            expect: 354
            working: 0.35 x 10000 x 0.01 + 0.25 x 1.1 x 4 x 9000 x 0.02 + 0.2 x 1.21 x 0.1 x 5 x 1000

  life.expense:
    title: Life expense risk
    symbol: SCR_{expense}
    unit: money
    charge: true
    description: >
      The loss in basic own funds if expenses rise for good by {life.expense.shock}, and
      {life.expense.inflation_shock} is added to their yearly inflation.
    depends_on: [life.expense.shock, life.expense.inflation_shock]
    source: {act: delegated_regulation, at: Art. 140, confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(life.groups)
        formula: max(sum(life.groups.expense, over=life.groups), 0)
        examples:
          - given: {life.groups: [{name: A, expense: 50}, {name: B, expense: -20}]}
            expect: 30
            working: The stress applies to every group, so 50 - 20
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          life.expense.shock * life.expense.amount * life.expense.duration
          + life.expense.amount
          * (annuity(life.expense.inflation + life.expense.inflation_shock, life.expense.duration)
             - annuity(life.expense.inflation, life.expense.duration))
        source: {act: delegated_regulation, at: Art. 94, confirmed: text}
        examples:
          - given:
              life.expense.amount: 1000
              life.expense.duration: 2
              life.expense.inflation: 2%
            expect: 210
            working: 0.1 x 1000 x 2 + 1000 x (2.03 - 2.02)

  life.revision:
    title: Revision risk
    symbol: SCR_{revision}
    unit: money
    charge: true
    description: >
      The loss in basic own funds if annuities rise for good by {life.revision.shock}, where a change in the law or in
      the insured person's health could raise them.
    depends_on: [life.revision.shock]
    source: {act: delegated_regulation, at: Art. 141, confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(life.groups)
        formula: max(sum(life.groups.revision, over=life.groups), 0)
        examples:
          - given: {life.groups: [{name: A, revision: 50}, {name: B, revision: -20}]}
            expect: 30
            working: The stress applies to every group, so 50 - 20
      supplied: {}

  life.lapse:
    title: Lapse risk
    symbol: SCR_{lapse}
    unit: money
    charge: true
    description: The gross charge of the scenario that is worst net of profit sharing.
    formula: >
      max(life.lapse.up if life.lapse.up.net == life.lapse.worst_net else 0,
          life.lapse.down if life.lapse.down.net == life.lapse.worst_net else 0,
          life.lapse.mass if life.lapse.mass.net == life.lapse.worst_net else 0)
    note: The law does not settle a tie between net charges. The larger gross charge is then taken.
    depends_on: [life.lapse.up.shock, life.lapse.down.shock, life.lapse.down.limit, life.lapse.mass.shock,
                 life.lapse.mass.pension_shock, life.lapse.mass.future_shock]
    source: &choice {act: delegated_regulation, at: "Art. 142(1), Art. 142(7)", confirmed: text}
    examples:
      - {given: {life.lapse.up: 100, life.lapse.down: 60, life.lapse.mass: 80}, expect: 100, working: The largest}
      - given: &net_lapses
          life.lapse.up: 100
          life.lapse.up.net: 20
          life.lapse.down: 60
          life.lapse.down.net: 50
          life.lapse.mass: 80
          life.lapse.mass.net: 30
        expect: 60
        working: The fall is worst net, so its gross charge counts

  life.lapse.worst_net:
    title: Largest net lapse charge
    unit: money
    formula: max(life.lapse.up.net, life.lapse.down.net, life.lapse.mass.net)
    source: *choice
    examples:
      - {given: *net_lapses, expect: 50, working: "The largest of 20, 50 and 30"}

  life.lapse.up:
    title: Permanent rise in lapse rates
    symbol: Lapse_{up}
    unit: money
    charge: true
    description: >
      The loss in basic own funds if option exercise rates rise for good by {life.lapse.up.shock} of themselves, to
      at most 100%, where exercise raises the provisions.
    depends_on: [life.lapse.up.shock]
    source: {act: delegated_regulation, at: Art. 142(2), confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(life.groups)
        formula: sum(max(life.groups.lapse_up, 0), over=life.groups)
        examples:
          - given: {life.groups: [{name: A, lapse_up: 50}, {name: B, lapse_up: -20}]}
            expect: 50
            working: Only the group that loses is stressed
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          life.lapse.up.shock * max(life.lapse.up.rate, life.lapse.up.least_rate)
          * life.lapse.up.run_off * life.lapse.up.strain
        source: {act: delegated_regulation, at: Art. 95(1), confirmed: text}
        examples:
          - given:
              life.lapse.up.rate: 5%
              life.lapse.up.run_off: 10
              life.lapse.up.strain: 100
            expect: 335
            working: 0.5 x 0.67 x 10 x 100

  life.lapse.down:
    title: Permanent fall in lapse rates
    symbol: Lapse_{down}
    unit: money
    charge: true
    description: >
      The loss in basic own funds if option exercise rates fall for good by {life.lapse.down.shock} of themselves, but
      by no more than {life.lapse.down.limit} in points, where exercise lowers the provisions.
    depends_on: [life.lapse.down.shock, life.lapse.down.limit]
    source: {act: delegated_regulation, at: Art. 142(3), confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(life.groups)
        formula: sum(max(life.groups.lapse_down, 0), over=life.groups)
        examples:
          - given: {life.groups: [{name: A, lapse_down: 50}, {name: B, lapse_down: -20}]}
            expect: 50
            working: Only the group that loses is stressed
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          life.lapse.down.shock * max(life.lapse.down.rate, life.lapse.down.least_rate)
          * life.lapse.down.run_off * abs(life.lapse.down.strain)
        source: {act: delegated_regulation, at: Art. 95(2), confirmed: text}
        note: As printed, a sum of negative strains gives a negative charge. Its size is taken.
        examples:
          - given:
              life.lapse.down.rate: 5%
              life.lapse.down.run_off: 10
              life.lapse.down.strain: -100
            expect: 200
            working: 0.5 x 0.4 x 10 x 100

  life.lapse.mass:
    title: Mass lapse
    symbol: Lapse_{mass}
    unit: money
    charge: true
    description: >
      The loss in basic own funds if, of the policies whose ending raises the provisions,
      {life.lapse.mass.pension_shock} of group pension fund business and {life.lapse.mass.shock} of the rest end at
      once, and future contracts under reinsurance accepted fall by {life.lapse.mass.future_shock}.
    depends_on: [life.lapse.mass.pension_shock, life.lapse.mass.shock, life.lapse.mass.future_shock]
    source: {act: delegated_regulation, at: Art. 142(6), confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(life.groups)
        formula: sum(max(life.groups.lapse_mass, 0), over=life.groups)
        examples:
          - given: {life.groups: [{name: A, lapse_mass: 50}, {name: B, lapse_mass: -20}]}
            expect: 50
            working: Only the group that loses is stressed
      supplied: {}

  life.catastrophe:
    title: Life catastrophe risk
    symbol: SCR_{life-cat}
    unit: money
    charge: true
    description: >
      The loss in basic own funds if {life.catastrophe.shock} is added to the mortality rates of the next 12 months, on
      the policies whose provisions this raises.
    depends_on: [life.catastrophe.shock]
    source: {act: delegated_regulation, at: Art. 143, confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(life.groups)
        formula: sum(max(life.groups.catastrophe, 0), over=life.groups)
        examples:
          - given: {life.groups: [{name: A, catastrophe: 50}, {name: B, catastrophe: -20}]}
            expect: 50
            working: Only the group that loses is stressed
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          life.catastrophe.shock * life.catastrophe.capital_at_risk
        source: {act: delegated_regulation, at: Art. 96, confirmed: text}
        examples:
          - given:
              life.catastrophe.capital_at_risk: 100000
            expect: 150
            working: 0.0015 x 100000

coverage:
  Art. 136: {title: Aggregation of life risks, status: computed}
  Art. 137: {title: Mortality risk, status: supplied, note: The user revalues the policies under the stress.}
  Art. 138: {title: Longevity risk, status: supplied, note: The user revalues the policies under the stress.}
  Art. 139: {title: Disability-morbidity risk, status: supplied, note: The user revalues the policies under the stress.}
  Art. 140: {title: Life expense risk, status: supplied, note: The user revalues the policies under the stress.}
  Art. 141: {title: Revision risk, status: supplied, note: The user revalues the policies under the stress.}
  Art. 142: {title: Lapse risk, status: supplied, note: The user revalues the policies under the stress.}
  Art. 143: {title: Life catastrophe risk, status: supplied, note: The user revalues the policies under the stress.}
