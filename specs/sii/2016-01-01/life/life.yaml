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

# The templates are in stresses.yaml.
uses:
  mortality_risk:
    life.mortality: {title: mortality risk, article: 137, groups: life.groups, shock: 15%}
  longevity_risk:
    life.longevity: {title: longevity risk, article: 138, groups: life.groups, shock: 20%}
  disability_risk:
    life.disability:
      title: disability-morbidity risk
      article: 139
      groups: life.groups
      column: disability
      first_year_shock: 35%
      later_shock: 25%
      recovery_shock: 20%
  expense_risk:
    life.expense: {title: life expense risk, article: 140, groups: life.groups, shock: 10%, inflation_shock: 1%}
  revision_risk:
    life.revision:
      title: revision risk
      article: 141
      groups: life.groups
      shock: 3%
      causes: a change in the law or in the insured person's health
  lapse_risk:
    life.lapse:
      lapse: lapse
      mass_lapse: Mass lapse
      article: 142
      groups: life.groups
      up_shock: 50%
      down_shock: 50%
      down_limit: 20%
  selective_stress:
    life.catastrophe: {title: life catastrophe risk, at: Art. 143, groups: life.groups, column: catastrophe}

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
  life.mortality: {symbol: "SCR_{mortality}"}
  life.longevity: {symbol: "SCR_{longevity}"}
  life.disability:
    symbol: SCR_{disability}
    description: >
      The loss in basic own funds if disability and morbidity rates rise by {life.disability.first_year_shock} in the
      next 12 months and by {life.disability.later_shock} after that, while recovery rates fall by
      {life.disability.recovery_shock}.
    depends_on: [life.disability.first_year_shock, life.disability.later_shock, life.disability.recovery_shock]
  life.expense: {symbol: "SCR_{expense}"}
  life.revision: {symbol: "SCR_{revision}"}
  life.lapse:
    symbol: SCR_{lapse}
    depends_on: [life.lapse.up.shock, life.lapse.down.shock, life.lapse.down.limit, life.lapse.mass.shock,
                 life.lapse.mass.pension_shock, life.lapse.mass.future_shock]
  life.lapse.up: {symbol: "Lapse_{up}"}
  life.lapse.down: {symbol: "Lapse_{down}"}
  life.lapse.mass:
    symbol: Lapse_{mass}
    description: >
      The loss in basic own funds if, of the policies whose ending raises the provisions,
      {life.lapse.mass.pension_shock} of group pension fund business and {life.lapse.mass.shock} of the rest end at
      once, and future contracts under reinsurance accepted fall by {life.lapse.mass.future_shock}.
    depends_on: [life.lapse.mass.pension_shock, life.lapse.mass.shock, life.lapse.mass.future_shock]
  life.catastrophe:
    symbol: SCR_{life-cat}
    description: >
      The loss in basic own funds if {life.catastrophe.shock} is added to the mortality rates of the next 12 months, on
      the policies whose provisions this raises.
    depends_on: [life.catastrophe.shock]

coverage:
  Art. 136: {title: Aggregation of life risks, status: computed}
  Art. 143: {title: Life catastrophe risk, status: supplied, note: The user revalues the policies under the stress.}
