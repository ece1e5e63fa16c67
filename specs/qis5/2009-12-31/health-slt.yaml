# Health insurance that is run like life insurance. Each charge is the insurer's own stress result.
format: 1

inputs:
  health.slt.mortality.net:
    title: Mortality risk (SLT health), net of profit sharing
    unit: money
    charge: true
    default: health.slt.mortality
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.longevity.net:
    title: Longevity risk (SLT health), net of profit sharing
    unit: money
    charge: true
    default: health.slt.longevity
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.expense.net:
    title: Expense risk (SLT health), net of profit sharing
    unit: money
    charge: true
    default: health.slt.expense
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.revision.net:
    title: Revision risk (SLT health), net of profit sharing
    unit: money
    charge: true
    default: health.slt.revision
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.income.net:
    title: Income insurance risk (SLT health), net of profit sharing
    unit: money
    charge: true
    default: health.slt.income
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.net:
    title: SLT health risk, net of profit sharing
    unit: money
    charge: true
    default: health.slt
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.medical.net:
    title: Medical expense risk (SLT health), net of profit sharing
    unit: money
    charge: true
    default: health.slt.medical
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.medical.up.net:
    title: Loss if medical claims rise, net of profit sharing
    unit: money
    charge: true
    default: health.slt.medical.up
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.medical.down.net:
    title: Loss if medical claims fall, net of profit sharing
    unit: money
    charge: true
    default: health.slt.medical.down
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.disability.net:
    title: Disability and morbidity risk (SLT health), net of profit sharing
    unit: money
    charge: true
    default: health.slt.disability
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.lapse.net:
    title: Lapse risk (SLT health), net of profit sharing
    unit: money
    charge: true
    default: health.slt.lapse
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.lapse.up.net:
    title: Rise in lapses (SLT health), net of profit sharing
    unit: money
    charge: true
    default: health.slt.lapse.up
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.lapse.down.net:
    title: Fall in lapses (SLT health), net of profit sharing
    unit: money
    charge: true
    default: health.slt.lapse.down
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  health.slt.lapse.mass.net:
    title: Mass lapse (SLT health), net of profit sharing
    unit: money
    charge: true
    default: health.slt.lapse.mass
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}

parameters:
  health.slt.correlation:
    title: Correlation of SLT health risks
    matrix:
      health.slt.mortality: [1]
      health.slt.longevity: [-0.25, 1]
      health.slt.disability: [0.25, 0, 1]
      health.slt.expense: [0.25, 0.25, 0.5, 1]
      health.slt.revision: [0, 0.25, 0, 0.5, 1]
      health.slt.lapse: [0, 0.25, 0, 0.5, 0, 1]
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.slt.mortality.shock:
    title: Rise in mortality rates (SLT health)
    value: 15%
    unit: rate
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.slt.longevity.shock:
    title: Fall in mortality rates (SLT health)
    value: 20%
    unit: rate
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.slt.expense.shock:
    title: Rise in expenses (SLT health)
    value: 10%
    unit: rate
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.slt.expense.inflation_shock:
    title: Rise in expense inflation (SLT health)
    value: 1%
    unit: rate
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
  health.slt.revision.shock:
    title: Rise in annuities open to revision (SLT health)
    value: 4%
    unit: rate
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
  health.slt.income.first_year_shock:
    title: Rise in disability rates next year (SLT health)
    value: 35%
    unit: rate
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
  health.slt.income.later_shock:
    title: Rise in disability rates in later years (SLT health)
    value: 25%
    unit: rate
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
  health.slt.income.recovery_shock:
    title: Fall in recovery rates (SLT health)
    value: 20%
    unit: rate
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
  health.slt.medical.shock:
    title: Rise or fall in medical claims
    value: 5%
    unit: rate
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
  health.slt.medical.inflation_shock:
    title: Rise or fall in medical inflation
    value: 1%
    unit: rate
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
  health.slt.lapse.up.shock:
    title: Relative rise in lapse rates (SLT health)
    value: 20%
    unit: rate
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.slt.lapse.down.shock:
    title: Relative fall in lapse rates (SLT health)
    value: 20%
    unit: rate
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  health.slt.lapse.mass.shock:
    title: Share of policies that lapse at once (SLT health)
    value: 30%
    unit: rate
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters

rules:
  health.slt:
    title: SLT health risk
    symbol: Health_{SLT}
    unit: money
    charge: true
    formula: aggregate(health.slt.correlation)
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
    examples:
      - given:
          health.slt.mortality: 4
          health.slt.longevity: 5
          health.slt.disability: 1
          health.slt.expense: 3
          health.slt.revision: 2
          health.slt.lapse: 7
        expect: 12.7279220614
        working: >-
          sqrt(4^2 + 5^2 + 1^2 + 3^2 + 2^2 + 7^2 + 2 x (-0.25 x 5 x 4 + 0.25 x 1 x 4 + 0.25 x 3 x 4 + 0.25 x 3 x 5 +
          0.5 x 3 x 1 + 0.25 x 2 x 5 + 0.5 x 2 x 3 + 0.25 x 7 x 5 + 0.5 x 7 x 3)) = 12.7279220614

  health.slt.mortality:
    title: Mortality risk (SLT health)
    unit: money
    charge: true
    description: The loss if mortality rates rise by {health.slt.mortality.shock} for good.
    depends_on: [health.slt.mortality.shock]
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
    methods: {supplied: {}}

  health.slt.longevity:
    title: Longevity risk (SLT health)
    unit: money
    charge: true
    description: The loss if mortality rates fall by {health.slt.longevity.shock} for good.
    depends_on: [health.slt.longevity.shock]
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
    methods: {supplied: {}}

  health.slt.expense:
    title: Expense risk (SLT health)
    unit: money
    charge: true
    description: >-
      The loss if expenses rise by {health.slt.expense.shock}, and their inflation by
      {health.slt.expense.inflation_shock} a year.
    depends_on: [health.slt.expense.shock, health.slt.expense.inflation_shock]
    source:
      act: qis5
      at: Health underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
    methods: {supplied: {}}

  health.slt.revision:
    title: Revision risk (SLT health)
    unit: money
    charge: true
    description: The loss if annuities that are open to revision rise by {health.slt.revision.shock}.
    depends_on: [health.slt.revision.shock]
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    methods: {supplied: {}}

  health.slt.income:
    title: Income insurance risk (SLT health)
    unit: money
    charge: true
    description: >-
      The loss if disability rates rise by {health.slt.income.first_year_shock} next year and by
      {health.slt.income.later_shock} after, and recovery rates fall by {health.slt.income.recovery_shock}.
    depends_on: [health.slt.income.first_year_shock, health.slt.income.later_shock, health.slt.income.recovery_shock]
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    methods: {supplied: {}}

  health.slt.medical.up:
    title: Loss if medical claims rise
    unit: money
    charge: true
    description: >-
      The loss if medical claims rise by {health.slt.medical.shock}, and their inflation by
      {health.slt.medical.inflation_shock} a year.
    depends_on: [health.slt.medical.shock, health.slt.medical.inflation_shock]
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    methods: {supplied: {}}

  health.slt.medical.down:
    title: Loss if medical claims fall
    unit: money
    charge: true
    description: >-
      The loss if medical claims fall by {health.slt.medical.shock}, and their inflation by
      {health.slt.medical.inflation_shock} a year.
    depends_on: [health.slt.medical.shock, health.slt.medical.inflation_shock]
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    methods: {supplied: {}}

  health.slt.medical:
    title: Medical expense risk (SLT health)
    unit: money
    charge: true
    depends_on: [health.slt.medical.shock, health.slt.medical.inflation_shock]
    description: The worse of a rise and a fall in medical claims.
    formula: max(health.slt.medical.up, health.slt.medical.down)
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - {given: {health.slt.medical.up: 9, health.slt.medical.down: 2}, expect: 9, working: "max(9, 2) = 9"}

  health.slt.disability:
    title: Disability and morbidity risk (SLT health)
    unit: money
    charge: true
    parts: [health.slt.medical, health.slt.income]
    remainder: none
    formula: health.slt.medical + health.slt.income
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - {given: {health.slt.medical: 9, health.slt.income: 4}, expect: 13, working: 9 + 4 = 13}

  health.slt.lapse:
    title: Lapse risk (SLT health)
    unit: money
    charge: true
    depends_on: [health.slt.lapse.up.shock, health.slt.lapse.down.shock, health.slt.lapse.mass.shock]
    description: >-
      The worst of a rise and a fall of {health.slt.lapse.up.shock} in lapse rates, and a mass lapse of
      {health.slt.lapse.mass.shock}.
    let:
      L: health.slt.lapse
      Up: L.up if L.up.net == L.worst_net else 0
      Down: L.down if L.down.net == L.worst_net else 0
      Mass: L.mass if L.mass.net == L.worst_net else 0
    formula: max(Up, Down, Mass)
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - given: {health.slt.lapse.up: 10, health.slt.lapse.down: 6, health.slt.lapse.mass: 14}
        expect: 14
        working: max(10, 6, 14) = 14
      - given:
          health.slt.lapse.up: 100
          health.slt.lapse.up.net: 20
          health.slt.lapse.down: 60
          health.slt.lapse.down.net: 50
          health.slt.lapse.mass: 30
        expect: 60
        working: The fall is worst net of profit sharing

  health.slt.lapse.worst_net:
    title: Worst lapse result net of profit sharing (SLT health)
    unit: money
    formula: max(health.slt.lapse.up.net, health.slt.lapse.down.net, health.slt.lapse.mass.net)
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    examples:
      - given:
          health.slt.lapse.up: 100
          health.slt.lapse.up.net: 20
          health.slt.lapse.down: 60
          health.slt.lapse.mass: 30
        expect: 60
        working: max(20, 60, 30) = 60

  health.slt.lapse.up:
    title: Rise in lapses (SLT health)
    unit: money
    charge: true
    description: The loss if lapse rates rise by {health.slt.lapse.up.shock} for good, where a lapse is a loss.
    depends_on: [health.slt.lapse.up.shock]
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    methods: {supplied: {}}

  health.slt.lapse.down:
    title: Fall in lapses (SLT health)
    unit: money
    charge: true
    description: The loss if lapse rates fall by {health.slt.lapse.down.shock} for good, where a lapse is a gain.
    depends_on: [health.slt.lapse.down.shock]
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    methods: {supplied: {}}

  health.slt.lapse.mass:
    title: Mass lapse (SLT health)
    unit: money
    charge: true
    description: The loss if {health.slt.lapse.mass.shock} of the policies on which a lapse is a loss end at once.
    depends_on: [health.slt.lapse.mass.shock]
    source: {act: qis5, at: Health underwriting risk, confirmed: recalled}
    methods: {supplied: {}}
