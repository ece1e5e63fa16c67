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

# The templates are in life/stresses.yaml.
uses:
  mortality_risk:
    health.slt.mortality: {title: health mortality risk, article: 152, groups: health.groups, shock: 15%}
  longevity_risk:
    health.slt.longevity: {title: health longevity risk, article: 153, groups: health.groups, shock: 20%}
  uniform_stress:
    health.slt.medical.up: {title: rise in medical payments, at: Art. 155(2), groups: health.groups, column: medical_up}
    health.slt.medical.down: {title: fall in medical payments, at: Art. 155(3), groups: health.groups, column: medical_down}
  disability_risk:
    health.slt.income:
      title: income protection disability-morbidity risk
      article: 156
      groups: health.groups
      column: income
      first_year_shock: 35%
      later_shock: 25%
      recovery_shock: 20%
      recovery_rates: low recovery rates
  expense_risk:
    health.slt.expense: {title: health expense risk, article: 157, groups: health.groups, shock: 10%, inflation_shock: 1%}
  revision_risk:
    health.slt.revision:
      title: health revision risk
      article: 158
      groups: health.groups
      shock: 4%
      causes: inflation, the law or the insured person's health
  lapse_risk:
    health.slt.lapse:
      lapse: SLT health lapse
      mass_lapse: SLT health mass lapse
      article: 159
      groups: health.groups
      up_shock: 50%
      down_shock: 50%
      down_limit: 20%
  net_charge:
    health.slt: {title: SLT health risk}
    health.slt.disability: {title: Health disability-morbidity risk}
    health.slt.medical: {title: Medical expense disability-morbidity risk}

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
    depends_on: &medical_shocks [health.slt.medical.shock, health.slt.medical.inflation_shock]
    source: {act: delegated_regulation, at: Art. 155(1), confirmed: text}
    methods:
      scenarios:
        formula: max(health.slt.medical.up, health.slt.medical.down)
        note: Unlike lapse risk, the law does not choose between these scenarios net of profit sharing.
        examples:
          - {given: {health.slt.medical.up: 30, health.slt.medical.down: 12}, expect: 30, working: The larger}
  health.slt.medical.up:
    description: >
      The loss in basic own funds if medical payments rise for good by {health.slt.medical.shock}, and
      {health.slt.medical.inflation_shock} is added to their yearly inflation.
    depends_on: *medical_shocks
  health.slt.medical.down:
    description: >
      The loss in basic own funds if medical payments fall for good by {health.slt.medical.shock}, and
      {health.slt.medical.inflation_shock} is taken off their yearly inflation.
    depends_on: *medical_shocks
  health.slt.income:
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
  health.slt.lapse:
    depends_on:
      - health.slt.lapse.up.shock
      - health.slt.lapse.down.shock
      - health.slt.lapse.down.limit
      - health.slt.lapse.mass.shock
  health.slt.lapse.mass:
    description: >
      The loss in basic own funds if {health.slt.lapse.mass.shock} of the policies whose ending raises the provisions
      end at once, each in the worst way, and future contracts under reinsurance accepted fall by the same share.
    depends_on: [health.slt.lapse.mass.shock]

coverage:
  Art. 151: {title: SLT health risk, status: computed}
  Art. 154: {title: Health disability-morbidity risk, status: computed, note: The sum of the two supplied charges.}
  Art. 155: {title: Medical expense risk, status: supplied, note: The user revalues the policies under the stress.}
