format: 1
tables:
  health.groups:
    title: Stress results of SLT health risk groups
    description: >
      The loss in basic own funds of each homogeneous group under each stress, net of reinsurance and with future
      discretionary benefits unchanged. A gain is negative. A stress that is given in total needs no column.
    key: [name]
    source: {act: delegated_regulation, at: "Art. 152(2), Art. 153(2)", confirmed: text}
    columns:
      name: {title: Name of the group, type: text}
      mortality: {title: "Loss: health mortality risk", unit: money}
      longevity: {title: "Loss: health longevity risk", unit: money}
      medical_up: {title: "Loss: rise in medical payments", unit: money}
      medical_down: {title: "Loss: fall in medical payments", unit: money}
      income: {title: "Loss: income protection disability-morbidity risk", unit: money}
      expense: {title: "Loss: health expense risk", unit: money}
      revision: {title: "Loss: health revision risk", unit: money}
      lapse_up: {title: "Loss: permanent rise in SLT health lapse rates", unit: money}
      lapse_down: {title: "Loss: permanent fall in SLT health lapse rates", unit: money}
      lapse_mass: {title: "Loss: SLT health mass lapse", unit: money}

parameters:
  health.slt.correlation:
    title: Correlations in SLT health risk
    symbol: CorrSLTH
    matrix:
      health.slt.mortality: [1]
      health.slt.longevity: [-0.25, 1]
      health.slt.disability: [0.25, 0, 1]
      health.slt.expense: [0.25, 0.25, 0.5, 1]
      health.slt.revision: [0, 0.25, 0, 0.5, 1]
      health.slt.lapse: [0, 0.25, 0, 0.5, 0, 1]
    source: {act: delegated_regulation, at: Art. 151(3), confirmed: text}
  health.slt.mortality.shock:
    title: Rise in mortality rates
    unit: rate
    value: 15%
    source: {act: delegated_regulation, at: Art. 152(1), confirmed: text}
  health.slt.longevity.shock:
    title: Fall in mortality rates
    unit: rate
    value: 20%
    source: {act: delegated_regulation, at: Art. 153(1), confirmed: text}
  health.slt.medical.shock:
    title: Change in medical payments
    unit: rate
    value: 5%
    source: {act: delegated_regulation, at: Art. 155, confirmed: text}
  health.slt.medical.inflation_shock:
    title: Change in medical inflation, in points
    unit: rate
    value: 1%
    source: {act: delegated_regulation, at: Art. 155, confirmed: text}
  health.slt.income.first_year_shock:
    title: Rise in disability and morbidity rates in the next 12 months
    unit: rate
    value: 35%
    source: {act: delegated_regulation, at: Art. 156, confirmed: text}
  health.slt.income.later_shock:
    title: Rise in disability and morbidity rates after that
    unit: rate
    value: 25%
    source: {act: delegated_regulation, at: Art. 156, confirmed: text}
  health.slt.income.recovery_shock:
    title: Fall in low recovery rates
    unit: rate
    value: 20%
    source: {act: delegated_regulation, at: Art. 156, confirmed: text}
  health.slt.income.persistency_shock:
    title: Rise in low persistency rates
    unit: rate
    value: 20%
    source: {act: delegated_regulation, at: Art. 156, confirmed: text}
  health.slt.income.low_rate:
    title: Limit of the recovery and persistency rates that are stressed
    unit: rate
    value: 50%
    source: {act: delegated_regulation, at: Art. 156, confirmed: text}
  health.slt.expense.shock:
    title: Rise in expenses
    unit: rate
    value: 10%
    source: {act: delegated_regulation, at: Art. 157, confirmed: text}
  health.slt.expense.inflation_shock:
    title: Addition to expense inflation
    unit: rate
    value: 1%
    source: {act: delegated_regulation, at: Art. 157, confirmed: text}
  health.slt.revision.shock:
    title: Rise in annuities open to revision
    unit: rate
    value: 4%
    source: {act: delegated_regulation, at: Art. 158, confirmed: text}
  health.slt.lapse.up.shock:
    title: Rise in option exercise rates
    unit: rate
    value: 50%
    source: {act: delegated_regulation, at: Art. 159(2), confirmed: text}
  health.slt.lapse.down.shock:
    title: Fall in option exercise rates
    unit: rate
    value: 50%
    source: {act: delegated_regulation, at: Art. 159(3), confirmed: text}
  health.slt.lapse.down.limit:
    title: Largest fall in an option exercise rate, in points
    unit: rate
    value: 20%
    source: {act: delegated_regulation, at: Art. 159(3), confirmed: text}
  health.slt.lapse.mass.shock:
    title: Share of policies that end in a mass lapse
    unit: rate
    value: 40%
    source: {act: delegated_regulation, at: Art. 159(6), confirmed: text}

rules:
  health.slt:
    title: SLT health risk
    description: Health business that is run on a technical basis similar to that of life insurance.
    symbol: SCR_{SLTh}
    unit: money
    charge: true
    formula: aggregate(health.slt.correlation)
    source: {act: delegated_regulation, at: Art. 151(2), confirmed: text}
    examples:
      - given:
          health.slt.mortality: 10
          health.slt.longevity: 20
          health.slt.disability: 30
          health.slt.expense: 40
          health.slt.revision: 50
          health.slt.lapse: 60
        expect: 128.2575533838
        working: sqrt(9100 - 100 + 150 + 200 + 400 + 500 + 600 + 1200 + 2000 + 2400)

  health.slt.mortality:
    title: Health mortality risk
    unit: money
    charge: true
    description: >
      The loss in basic own funds if mortality rates rise for good by {health.slt.mortality.shock}, on the policies
      whose provisions this raises.
    depends_on:
      - health.slt.mortality.shock
    source: {act: delegated_regulation, at: Art. 152, confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(health.groups)
        formula: sum(max(health.groups.mortality, 0), over=health.groups)
        examples:
          - given: {health.groups: [{name: A, mortality: 50}, {name: B, mortality: -20}]}
            expect: 50
            working: Only the group that loses is stressed
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          health.slt.mortality.shock * health.slt.mortality.capital_at_risk * health.slt.mortality.rate *
          sum(health.slt.mortality.year_share * ((1 - health.slt.mortality.rate) / (1 + interpolate(curve.rate,
          case.currency, max(health_mortality_year - 1 / 2, 1)))) ** (health_mortality_year - 1 / 2),
          over=health_mortality_year)
        source: {act: delegated_regulation, at: Art. 97, confirmed: text}
        note: >
          Half-year rates are interpolated on `curve`, and the first is the one-year rate.
        examples:
          - given:
              health.slt.mortality.capital_at_risk: 100000
              health.slt.mortality.rate: 1%
              health.slt.mortality.duration: 2
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 4%}]
            expect: 289.125181716
            working: 150 x ((0.99 / 1.02)^0.5 + (0.99 / 1.03)^1.5)

  health.slt.longevity:
    title: Health longevity risk
    unit: money
    charge: true
    description: >
      The loss in basic own funds if mortality rates fall for good by {health.slt.longevity.shock}, on the policies
      whose provisions this raises.
    depends_on:
      - health.slt.longevity.shock
    source: {act: delegated_regulation, at: Art. 153, confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(health.groups)
        formula: sum(max(health.groups.longevity, 0), over=health.groups)
        examples:
          - given: {health.groups: [{name: A, longevity: 50}, {name: B, longevity: -20}]}
            expect: 50
            working: Only the group that loses is stressed
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          health.slt.longevity.shock * health.slt.longevity.rate * health.slt.longevity.duration *
          health.slt.longevity.growth ** ((health.slt.longevity.duration - 1) / 2) *
          health.slt.longevity.best_estimate
        source: {act: delegated_regulation, at: Art. 98, confirmed: text}
        examples:
          - given:
              health.slt.longevity.rate: 2%
              health.slt.longevity.duration: 5
              health.slt.longevity.best_estimate: 1000
            expect: 24.2
            working: 0.2 x 0.02 x 5 x 1.1^2 x 1000

  health.slt.disability:
    title: Health disability-morbidity risk
    unit: money
    charge: true
    formula: health.slt.medical + health.slt.income
    parts: [health.slt.medical, health.slt.income]
    remainder: none
    source: {act: delegated_regulation, at: Art. 154(1), confirmed: text}
    examples:
      - {given: {health.slt.medical: 30, health.slt.income: 12}, expect: 42, working: 30 + 12}

  health.slt.medical:
    title: Medical expense disability-morbidity risk
    unit: money
    charge: true
    depends_on:
      - health.slt.medical.shock
      - health.slt.medical.inflation_shock
    source: {act: delegated_regulation, at: Art. 155(1), confirmed: text}
    methods:
      scenarios:
        formula: max(health.slt.medical.up, health.slt.medical.down)
        note: Unlike lapse risk, the law does not choose between these scenarios net of profit sharing.
        examples:
          - {given: {health.slt.medical.up: 30, health.slt.medical.down: 12}, expect: 30, working: The larger}
      simplified:
        title: Simplified calculation
        formula: >
          health.slt.medical.shock * health.slt.medical.amount * health.slt.medical.duration +
          health.slt.medical.amount * (annuity(health.slt.medical.inflation + health.slt.medical.inflation_shock,
          health.slt.medical.duration) - annuity(health.slt.medical.inflation, health.slt.medical.duration))
        source: {act: delegated_regulation, at: Art. 99, confirmed: text}
        examples:
          - given:
              health.slt.medical.amount: 1000
              health.slt.medical.duration: 2
              health.slt.medical.inflation: 2%
            expect: 110
            working: 0.05 x 1000 x 2 + 1000 x (2.03 - 2.02)

  health.slt.medical.up:
    title: Rise in medical payments
    unit: money
    charge: true
    description: >
      The loss in basic own funds if medical payments rise for good by {health.slt.medical.shock}, and
      {health.slt.medical.inflation_shock} is added to their yearly inflation.
    depends_on:
      - health.slt.medical.shock
      - health.slt.medical.inflation_shock
    source: {act: delegated_regulation, at: Art. 155(2), confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(health.groups)
        formula: max(sum(health.groups.medical_up, over=health.groups), 0)
        examples:
          - given: {health.groups: [{name: A, medical_up: 50}, {name: B, medical_up: -20}]}
            expect: 30
            working: The stress applies to every group, so 50 - 20
      supplied: {}

  health.slt.medical.down:
    title: Fall in medical payments
    unit: money
    charge: true
    description: >
      The loss in basic own funds if medical payments fall for good by {health.slt.medical.shock}, and
      {health.slt.medical.inflation_shock} is taken off their yearly inflation.
    depends_on:
      - health.slt.medical.shock
      - health.slt.medical.inflation_shock
    source: {act: delegated_regulation, at: Art. 155(3), confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(health.groups)
        formula: max(sum(health.groups.medical_down, over=health.groups), 0)
        examples:
          - given: {health.groups: [{name: A, medical_down: 50}, {name: B, medical_down: -20}]}
            expect: 30
            working: The stress applies to every group, so 50 - 20
      supplied: {}

  health.slt.income:
    title: Income protection disability-morbidity risk
    unit: money
    charge: true
    description: >
      The loss in basic own funds if disability and morbidity rates rise by {health.slt.income.first_year_shock} in
      the next 12 months and by {health.slt.income.later_shock} after that, recovery rates below
      {health.slt.income.low_rate} fall by {health.slt.income.recovery_shock}, and persistency rates of at most
      {health.slt.income.low_rate} rise by {health.slt.income.persistency_shock}.
    depends_on:
      - health.slt.income.first_year_shock
      - health.slt.income.later_shock
      - health.slt.income.low_rate
      - health.slt.income.recovery_shock
      - health.slt.income.persistency_shock
    source: {act: delegated_regulation, at: Art. 156, confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(health.groups)
        formula: max(sum(health.groups.income, over=health.groups), 0)
        examples:
          - given: {health.groups: [{name: A, income: 50}, {name: B, income: -20}]}
            expect: 30
            working: The stress applies to every group, so 50 - 20
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          health.slt.income.first_year_shock * health.slt.income.capital_at_risk * health.slt.income.rate +
          health.slt.income.later_shock * health.slt.income.growth ** ((health.slt.income.duration - 3) / 2) *
          (health.slt.income.duration - 1) * health.slt.income.next_capital_at_risk * health.slt.income.next_rate +
          health.slt.income.recovery_shock * health.slt.income.growth ** ((health.slt.income.duration - 1) / 2) *
          health.slt.income.termination_rate * health.slt.income.duration * health.slt.income.best_estimate
        source: {act: delegated_regulation, at: Art. 100, confirmed: text}
        examples:
          - given:
              health.slt.income.capital_at_risk: 10000
              health.slt.income.rate: 1%
              health.slt.income.next_capital_at_risk: 9000
              health.slt.income.next_rate: 2%
              health.slt.income.duration: 5
              health.slt.income.termination_rate: 10%
              health.slt.income.best_estimate: 1000
            expect: 354
            working: 0.35 x 10000 x 0.01 + 0.25 x 1.1 x 4 x 9000 x 0.02 + 0.2 x 1.21 x 0.1 x 5 x 1000

  health.slt.expense:
    title: Health expense risk
    unit: money
    charge: true
    description: >
      The loss in basic own funds if expenses rise for good by {health.slt.expense.shock}, and
      {health.slt.expense.inflation_shock} is added to their yearly inflation.
    depends_on:
      - health.slt.expense.shock
      - health.slt.expense.inflation_shock
    source: {act: delegated_regulation, at: Art. 157, confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(health.groups)
        formula: max(sum(health.groups.expense, over=health.groups), 0)
        examples:
          - given: {health.groups: [{name: A, expense: 50}, {name: B, expense: -20}]}
            expect: 30
            working: The stress applies to every group, so 50 - 20
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          health.slt.expense.shock * health.slt.expense.amount * health.slt.expense.duration +
          health.slt.expense.amount * (annuity(health.slt.expense.inflation + health.slt.expense.inflation_shock,
          health.slt.expense.duration) - annuity(health.slt.expense.inflation, health.slt.expense.duration))
        source: {act: delegated_regulation, at: Art. 101, confirmed: text}
        examples:
          - given:
              health.slt.expense.amount: 1000
              health.slt.expense.duration: 2
              health.slt.expense.inflation: 2%
            expect: 210
            working: 0.1 x 1000 x 2 + 1000 x (2.03 - 2.02)

  health.slt.revision:
    title: Health revision risk
    unit: money
    charge: true
    description: >
      The loss in basic own funds if annuities rise for good by {health.slt.revision.shock}, where inflation, the law
      or the insured person's health could raise them.
    depends_on:
      - health.slt.revision.shock
    source: {act: delegated_regulation, at: Art. 158, confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(health.groups)
        formula: max(sum(health.groups.revision, over=health.groups), 0)
        examples:
          - given: {health.groups: [{name: A, revision: 50}, {name: B, revision: -20}]}
            expect: 30
            working: The stress applies to every group, so 50 - 20
      supplied: {}

  health.slt.lapse:
    title: SLT health lapse risk
    unit: money
    charge: true
    description: The gross charge of the scenario that is worst net of profit sharing.
    formula: >
      max(health.slt.lapse.up if health.slt.lapse.up.net == health.slt.lapse.worst_net else 0,
      health.slt.lapse.down if health.slt.lapse.down.net == health.slt.lapse.worst_net else 0,
      health.slt.lapse.mass if health.slt.lapse.mass.net == health.slt.lapse.worst_net else 0)
    note: The law does not settle a tie between net charges. The larger gross charge is then taken.
    depends_on:
      - health.slt.lapse.up.shock
      - health.slt.lapse.down.shock
      - health.slt.lapse.down.limit
      - health.slt.lapse.mass.shock
    source: {act: delegated_regulation, at: "Art. 159(1), Art. 159(7)", confirmed: text}
    examples:
      - given:
          health.slt.lapse.up: 100
          health.slt.lapse.up.net: 20
          health.slt.lapse.down: 60
          health.slt.lapse.down.net: 50
          health.slt.lapse.mass: 80
          health.slt.lapse.mass.net: 30
        expect: 60
        working: The fall is worst net, so its gross charge counts

  health.slt.lapse.worst_net:
    title: Largest net SLT health lapse charge
    unit: money
    formula: max(health.slt.lapse.up.net, health.slt.lapse.down.net, health.slt.lapse.mass.net)
    source: {act: delegated_regulation, at: Art. 159(7), confirmed: text}
    examples:
      - given:
          health.slt.lapse.up: 100
          health.slt.lapse.up.net: 20
          health.slt.lapse.down: 60
          health.slt.lapse.down.net: 50
          health.slt.lapse.mass: 80
          health.slt.lapse.mass.net: 30
        expect: 50
        working: The largest of 20, 50 and 30

  health.slt.lapse.up:
    title: Permanent rise in SLT health lapse rates
    unit: money
    charge: true
    description: >
      The loss in basic own funds if option exercise rates rise for good by {health.slt.lapse.up.shock} of themselves,
      to at most 100%, where exercise raises the provisions.
    depends_on:
      - health.slt.lapse.up.shock
    source: {act: delegated_regulation, at: Art. 159(2), confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(health.groups)
        formula: sum(max(health.groups.lapse_up, 0), over=health.groups)
        examples:
          - given: {health.groups: [{name: A, lapse_up: 50}, {name: B, lapse_up: -20}]}
            expect: 50
            working: Only the group that loses is stressed
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          health.slt.lapse.up.shock * max(health.slt.lapse.up.rate, health.slt.lapse.up.least_rate) *
          health.slt.lapse.up.run_off * health.slt.lapse.up.strain
        source: {act: delegated_regulation, at: Art. 102(1), confirmed: text}
        examples:
          - given:
              health.slt.lapse.up.rate: 5%
              health.slt.lapse.up.run_off: 10
              health.slt.lapse.up.strain: 100
            expect: 415
            working: 0.5 x 0.83 x 10 x 100

  health.slt.lapse.down:
    title: Permanent fall in SLT health lapse rates
    unit: money
    charge: true
    description: >
      The loss in basic own funds if option exercise rates fall for good by {health.slt.lapse.down.shock} of
      themselves, but by no more than {health.slt.lapse.down.limit} in points, where exercise lowers the provisions.
    depends_on:
      - health.slt.lapse.down.shock
      - health.slt.lapse.down.limit
    source: {act: delegated_regulation, at: Art. 159(3), confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(health.groups)
        formula: sum(max(health.groups.lapse_down, 0), over=health.groups)
        examples:
          - given: {health.groups: [{name: A, lapse_down: 50}, {name: B, lapse_down: -20}]}
            expect: 50
            working: Only the group that loses is stressed
      supplied: {}
      simplified:
        title: Simplified calculation
        formula: >
          health.slt.lapse.down.shock * health.slt.lapse.down.rate * health.slt.lapse.down.run_off *
          abs(health.slt.lapse.down.strain)
        source: {act: delegated_regulation, at: Art. 102(2), confirmed: text}
        note: >
          As printed, a sum of negative strains gives a negative charge. Its size is taken. Unlike life, there is no
          least rate.
        examples:
          - given:
              health.slt.lapse.down.rate: 5%
              health.slt.lapse.down.run_off: 10
              health.slt.lapse.down.strain: -100
            expect: 25
            working: 0.5 x 0.05 x 10 x 100

  health.slt.lapse.mass:
    title: SLT health mass lapse
    unit: money
    charge: true
    description: >
      The loss in basic own funds if {health.slt.lapse.mass.shock} of the policies whose ending raises the provisions
      end at once, each in the worst way, and future contracts under reinsurance accepted fall by the same share.
    depends_on:
      - health.slt.lapse.mass.shock
    source: {act: delegated_regulation, at: Art. 159(6), confirmed: text}
    methods:
      by_group:
        title: From the results of risk groups
        when: given(health.groups)
        formula: sum(max(health.groups.lapse_mass, 0), over=health.groups)
        examples:
          - given: {health.groups: [{name: A, lapse_mass: 50}, {name: B, lapse_mass: -20}]}
            expect: 50
            working: Only the group that loses is stressed
      supplied: {}

coverage:
  Art. 151: {title: SLT health risk, status: computed}
  Art. 154: {title: Health disability-morbidity risk, status: computed, note: The sum of the two supplied charges.}
  Art. 152: {title: Health mortality risk, status: supplied, note: The user revalues the policies under the stress.}
  Art. 153: {title: Health longevity risk, status: supplied, note: The user revalues the policies under the stress.}
  Art. 155: {title: Medical expense risk, status: supplied, note: The user revalues the policies under the stress.}
  Art. 156: {title: Income protection risk, status: supplied, note: The user revalues the policies under the stress.}
  Art. 157: {title: Health expense risk, status: supplied, note: The user revalues the policies under the stress.}
  Art. 158: {title: Health revision risk, status: supplied, note: The user revalues the policies under the stress.}
  Art. 159: {title: SLT health lapse risk, status: supplied, note: The user revalues the policies under the stress.}
