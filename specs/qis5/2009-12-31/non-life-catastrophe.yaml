# Non-life catastrophe risk.
format: 1

axes:
  factor_event:
    title: Catastrophe event
    labels: [
      storm, flood, earthquake, hail, fire, marine, motor_liability, liability, credit, miscellaneous, np_property,
      np_marine, np_casualty]
    source: {act: qis5, at: Non-life catastrophe risk, confirmed: recalled}

tables:
  non_life.catastrophe.premiums:
    title: Premiums exposed to each event
    source: {act: qis5, at: Non-life catastrophe risk, confirmed: recalled}
    columns:
      event: {title: Event, type: factor_event}
      premium: {title: Gross written premiums of the lines that the event hits, unit: money, min: 0}

parameters:
  non_life.catastrophe.factor:
    title: Loss in each event, as a share of premiums
    symbol: c_t
    unit: rate
    over: factor_event
    values:
      storm: 175%
      flood: 113%
      earthquake: 120%
      hail: 30%
      fire: 175%
      marine: 100%
      motor_liability: 40%
      liability: 85%
      credit: 139%
      miscellaneous: 40%
      np_property: 250%
      np_marine: 250%
      np_casualty: 250%
    note: Only the factor for miscellaneous business is also in the pricing workbooks.
    source: {act: qis5, at: Non-life catastrophe risk, confirmed: recalled}

rules:
  non_life.catastrophe:
    title: Non-life catastrophe risk
    symbol: NL_{CAT}
    unit: money
    charge: true
    depends_on: [non_life.catastrophe.factor]
    description: The net loss in the standard scenarios, whose figures are unknown, or by factors on premiums.
    source: {act: qis5, at: Non-life catastrophe risk, confirmed: recalled}
    methods:
      factor:
        title: Factor method
        when: given(non_life.catastrophe.premiums) or given(non_life.catastrophe.loss)
        warn: >-
          The QIS5 catastrophe factor method is gross of reinsurance here, and the way in which it combines events is
          unsure.
        formula: >-
          sqrt((sqrt(non_life.catastrophe.loss['storm']**2 + non_life.catastrophe.loss['flood']**2
          + non_life.catastrophe.loss['earthquake']**2 + non_life.catastrophe.loss['fire']**2)
          + non_life.catastrophe.loss['np_property'])**2
          + (non_life.catastrophe.loss['marine'] + non_life.catastrophe.loss['np_marine'])**2
          + non_life.catastrophe.loss['hail']**2 + non_life.catastrophe.loss['motor_liability']**2
          + non_life.catastrophe.loss['liability']**2 + non_life.catastrophe.loss['credit']**2
          + non_life.catastrophe.loss['miscellaneous']**2 + non_life.catastrophe.loss['np_casualty']**2)
        source: {act: qis5, at: Non-life catastrophe risk, confirmed: recalled}
        examples:
          - given:
              non_life.catastrophe.loss:
                storm: 1
                flood: 2
                earthquake: 3
                hail: 4
                fire: 5
                marine: 6
                motor_liability: 7
                liability: 8
                credit: 9
                miscellaneous: 10
                np_property: 11
                np_marine: 12
                np_casualty: 13
            expect: 33.17212619
            working: sqrt((sqrt(1 + 4 + 9 + 25) + 11)^2 + (6 + 12)^2 + 16 + 49 + 64 + 81 + 100 + 169) = 33.17212619
      scenario:
        title: The insurer's own result in the standard scenarios
        source: {act: qis5, at: Non-life catastrophe risk, confirmed: secondary, via: Guy Carpenter (2010)}

  non_life.catastrophe.loss:
    title: Loss in each event
    symbol: x_t
    unit: money
    over: factor_event
    formula: >-
      non_life.catastrophe.factor * sum(non_life.catastrophe.premiums.premium, by=non_life.catastrophe.premiums.event)
    source: {act: qis5, at: Non-life catastrophe risk, confirmed: recalled}
    examples:
      - given: {non_life.catastrophe.premiums: [{event: storm, premium: 100}, {event: credit, premium: 10}]}
        expect: {storm: 175, credit: 13.9, hail: 0}
        working: "storm: 1.75 x 100; credit: 1.39 x 10; hail: 0"
