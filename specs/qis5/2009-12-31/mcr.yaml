# The minimum capital requirement.
format: 1

axes:
  undertaking_kind:
    title: Kind of undertaking
    labels: [non_life, life, reinsurer, captive_reinsurer, composite, life_accident_sickness]

tables:
  mcr.volumes:
    title: Non-life and NSLT health volumes for the MCR
    hint: An insurer with no such business gives an empty list.
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
    columns:
      line: {title: Line of business, type: line}
      provisions: {title: Net best estimate, unit: money}
      premiums: {title: Net premiums written in the last 12 months, unit: money}

inputs:
  mcr.undertaking:
    title: Kind of undertaking
    type: undertaking_kind
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.covers_liability:
    title: Whether it covers liability, credit or suretyship risks (classes 10 to 15)
    type: flag
    optional: true
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.life.guaranteed:
    title: Net provisions for guaranteed benefits of with-profit business
    unit: money
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.life.discretionary:
    title: Net provisions for future discretionary benefits
    unit: money
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.life.unit_linked:
    title: Net provisions for unit-linked business
    unit: money
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.life.other:
    title: Net provisions for other life and SLT health business
    unit: money
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.life.capital_at_risk:
    title: Net capital at risk
    symbol: CAR
    unit: money
    min: 0
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.life.unit_linked_guaranteed:
    title: Part of the unit-linked provisions that has guarantees
    unit: money
    min: 0
    default: 0
    default_warning: All unit-linked provisions are taken to have no guarantees. This lowers the linear MCR.
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}

parameters:
  mcr.alpha:
    title: Factor on provisions
    symbol: \alpha
    unit: rate
    over: line
    values:
      motor_liability: 12%
      other_motor: 13%
      marine_aviation_transport: 18%
      fire: 14%
      general_liability: 14%
      credit: 25%
      legal_expenses: 12%
      assistance: 14%
      miscellaneous: 20%
      np_property: 26%
      np_casualty: 26%
      np_marine_aviation_transport: 26%
      medical_expense: 13%
      income_protection: 18%
      workers_compensation: 14%
      np_health: 26%
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.beta:
    title: Factor on premiums
    symbol: \beta
    unit: rate
    over: line
    values:
      motor_liability: 13%
      other_motor: 9%
      marine_aviation_transport: 22%
      fire: 13%
      general_liability: 20%
      credit: 28%
      legal_expenses: 9%
      assistance: 7%
      miscellaneous: 17%
      np_property: 23%
      np_casualty: 22%
      np_marine_aviation_transport: 21%
      medical_expense: 5%
      income_protection: 11%
      workers_compensation: 7%
      np_health: 22%
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.floor_rate:
    title: Lower end of the corridor, as a share of the SCR
    value: 25%
    unit: rate
    source:
      act: qis5
      at: Minimum capital requirement
      confirmed: recalled
      via: figures of Article 129 of Directive 2009/138/EC; that QIS5 used them is recalled
  mcr.cap_rate:
    title: Upper end of the corridor, as a share of the SCR
    value: 45%
    unit: rate
    source:
      act: qis5
      at: Minimum capital requirement
      confirmed: recalled
      via: figures of Article 129 of Directive 2009/138/EC; that QIS5 used them is recalled
  mcr.amount.non_life:
    title: Absolute floor for a non-life insurer
    value: 2200000
    unit: money
    currency: EUR
    source:
      act: qis5
      at: Minimum capital requirement
      confirmed: recalled
      via: figures of Article 129 of Directive 2009/138/EC; that QIS5 used them is recalled
  mcr.amount.liability:
    title: Absolute floor for a non-life insurer in classes 10 to 15
    value: 3200000
    unit: money
    currency: EUR
    source:
      act: qis5
      at: Minimum capital requirement
      confirmed: recalled
      via: figures of Article 129 of Directive 2009/138/EC; that QIS5 used them is recalled
  mcr.amount.life:
    title: Absolute floor for a life insurer
    value: 3200000
    unit: money
    currency: EUR
    source:
      act: qis5
      at: Minimum capital requirement
      confirmed: recalled
      via: figures of Article 129 of Directive 2009/138/EC; that QIS5 used them is recalled
  mcr.amount.reinsurer:
    title: Absolute floor for a reinsurer
    value: 3200000
    unit: money
    currency: EUR
    source:
      act: qis5
      at: Minimum capital requirement
      confirmed: recalled
      via: figures of Article 129 of Directive 2009/138/EC; that QIS5 used them is recalled
  mcr.amount.captive_reinsurer:
    title: Absolute floor for a captive reinsurer
    value: 1000000
    unit: money
    currency: EUR
    source:
      act: qis5
      at: Minimum capital requirement
      confirmed: recalled
      via: figures of Article 129 of Directive 2009/138/EC; that QIS5 used them is recalled
  mcr.factor.guaranteed:
    title: Factor on guaranteed benefits
    value: 5%
    unit: rate
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.factor.discretionary:
    title: Factor on discretionary benefits, deducted
    value: 8.8%
    unit: rate
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.factor.with_profit_floor:
    title: Factor on guaranteed benefits, as a floor
    value: 1.9%
    unit: rate
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.factor.unit_linked:
    title: Factor on unit-linked provisions without guarantees
    value: 0.5%
    unit: rate
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.factor.unit_linked_guaranteed:
    title: Factor on unit-linked provisions with guarantees
    value: 1.8%
    unit: rate
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.factor.other:
    title: Factor on other life provisions
    value: 2.9%
    unit: rate
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
  mcr.factor.capital_at_risk:
    title: Factor on capital at risk
    value: 0.1%
    unit: rate
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}

rules:
  mcr:
    title: Minimum capital requirement
    symbol: MCR
    unit: money
    charge: true
    formula: max(clamp(mcr.linear, mcr.floor_rate * scr, mcr.cap_rate * scr), mcr.absolute_floor)
    source:
      act: qis5
      at: Minimum capital requirement
      confirmed: recalled
      via: figures of Article 129 of Directive 2009/138/EC; that QIS5 used them is recalled
    examples:
      - {given: {mcr.linear: 60, scr: 100, mcr.absolute_floor: 10}, expect: 45, working: 0.45 x 100 = 45}
      - {given: {mcr.linear: 5, scr: 100, mcr.absolute_floor: 30}, expect: 30, working: "max(0.25 x 100, 30) = 30"}

  mcr.linear:
    title: Linear MCR
    symbol: MCR_{linear}
    unit: money
    depends_on: [mcr.alpha, mcr.beta]
    formula: mcr.linear.non_life + mcr.linear.life
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
    examples:
      - {given: {mcr.linear.non_life: 12, mcr.linear.life: 30}, expect: 42, working: 12 + 30 = 42}

  mcr.linear.non_life:
    title: Linear MCR for non-life and NSLT health
    symbol: MCR_{nl}
    unit: money
    description: The larger of the two terms in each line. Solvency II adds them.
    formula: >-
      sum(max(mcr.alpha * sum(mcr.volumes.provisions, by=mcr.volumes.line),
      mcr.beta * sum(mcr.volumes.premiums, by=mcr.volumes.line), 0), over=line)
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
    examples:
      - given:
          mcr.volumes: [{line: fire, provisions: 100, premiums: 200}, {line: credit, provisions: 300, premiums: 100}]
        expect: 101
        working: max(0.14 x 100, 0.13 x 200) + max(0.25 x 300, 0.28 x 100) = 101

  mcr.linear.life:
    title: Linear MCR for life and SLT health
    symbol: MCR_{life}
    unit: money
    checks:
      - require: mcr.life.unit_linked_guaranteed <= max(mcr.life.unit_linked, 0)
        message: mcr.life.unit_linked_guaranteed is a part of mcr.life.unit_linked, and cannot exceed it.
        level: stop
    formula: >-
      max(mcr.factor.guaranteed * max(mcr.life.guaranteed, 0) - mcr.factor.discretionary * max(mcr.life.discretionary,
      0), mcr.factor.with_profit_floor * max(mcr.life.guaranteed, 0)) + mcr.factor.unit_linked
      * max(mcr.life.unit_linked - mcr.life.unit_linked_guaranteed, 0) + mcr.factor.unit_linked_guaranteed
      * mcr.life.unit_linked_guaranteed + mcr.factor.other * max(mcr.life.other, 0) + mcr.factor.capital_at_risk
      * mcr.life.capital_at_risk
    source: {act: qis5, at: Minimum capital requirement, confirmed: recalled}
    examples:
      - given:
          mcr.life.guaranteed: 1000
          mcr.life.discretionary: 100
          mcr.life.unit_linked: 600
          mcr.life.unit_linked_guaranteed: 200
          mcr.life.other: 100
          mcr.life.capital_at_risk: 5000
        expect: 54.7
        working: 0.05 x 1000 - 0.088 x 100 + 0.005 x 400 + 0.018 x 200 + 0.029 x 100 + 0.001 x 5000 = 54.7
      - given:
          mcr.life.guaranteed: 1000
          mcr.life.discretionary: 500
          mcr.life.unit_linked: 600
          mcr.life.unit_linked_guaranteed: 200
          mcr.life.other: 100
          mcr.life.capital_at_risk: 5000
        expect: 32.5
        working: 0.019 x 1000 + 0.005 x 400 + 0.018 x 200 + 0.029 x 100 + 0.001 x 5000 = 32.5

  mcr.absolute_floor:
    title: Absolute floor
    symbol: AMCR
    unit: money
    min: 0
    depends_on: [mcr.amount.life, mcr.amount.non_life]
    let: {kind: mcr.undertaking, amount: mcr.amount}
    branches:
      life: {title: A life insurer, if: kind == 'life', then: amount.life}
      reinsurer: {title: A reinsurer, if: kind == 'reinsurer', then: amount.reinsurer}
      captive_reinsurer: {title: A captive reinsurer, if: kind == 'captive_reinsurer', then: amount.captive_reinsurer}
      life_accident_sickness:
        title: Life with accident and sickness
        if: kind == 'life_accident_sickness'
        then: amount.life + amount.non_life
      non_life:
        title: A non-life or composite insurer
        then: (amount.liability if mcr.covers_liability else amount.non_life) + (amount.life if kind == 'composite' else 0)
    source:
      act: qis5
      at: Minimum capital requirement
      confirmed: recalled
      via: figures of Article 129 of Directive 2009/138/EC; that QIS5 used them is recalled
    examples:
      - given: {mcr.undertaking: composite, mcr.covers_liability: false}
        expect: 5400000
        working: 2200000 + 3200000 = 5400000
      - {given: {mcr.undertaking: non_life, mcr.covers_liability: true}, expect: 3200000, working: 3200000}
