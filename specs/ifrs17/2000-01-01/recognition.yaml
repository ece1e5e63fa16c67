format: 1
tables:
  flows:
    title: Expected cash flows of one group of contracts
    source: &measurement {act: ifrs17, at: Para. 32, confirmed: secondary, via: Lipovšek (2023)}
    columns:
      time: {title: Time from initial recognition, unit: years, min: 0, max: 200}
      outflow: {title: "Outflow; a premium is negative", unit: money}

rules:
  present_value:
    title: Present value of the outflows less the inflows
    symbol: PV
    unit: money
    source: *measurement
    methods:
      groups:
        when: given(groups)
        formula: sum(groups.present_value, over=groups)
        source: *measurement
        examples:
          - given: &groups
              groups:
                - {name: motor, risk_adjustment: 30, present_value: -100}
                - {name: fire, risk_adjustment: 40, present_value: -10}
              correlation: 1
            expect: -110
            working: -100 - 10
      flows:
        formula: >
          sum(flows.outflow / (1 + interpolate(curve.rate, flows.time, outside='flat')) ** flows.time, over=flows)
        checks:
          - require: all(flows.time <= max(curve.maturity, over=curve), over=flows)
            message: Cash flows fall after the curve ends. Its last rate is used for them.
            level: warn
        source: *measurement
        examples:
          - given: {flows: [{time: 0, outflow: -100}, {time: 2, outflow: 88.2}], curve: [{maturity: 2, rate: 5%}]}
            expect: -20
            working: "-100 + 88.2 / 1.05^2"

  fulfilment_cash_flows:
    title: Fulfilment cash flows
    symbol: FCF
    unit: money
    formula: present_value + risk_adjustment
    parts: [present_value, risk_adjustment]
    remainder: none
    source: *measurement
    examples:
      - given: {present_value: -20, risk_adjustment: 5}
        expect: -15
        working: "-20 + 5"

  service_margin:
    title: Contractual service margin at initial recognition
    symbol: CSM
    unit: money
    description: The profit of one group never offsets the loss of another.
    source: &margin {act: lipovsek, at: (21), confirmed: text}
    methods:
      groups:
        when: given(groups)
        formula: sum(service_margin.by_group, over=groups)
        source: *margin
        examples:
          - given: *groups
            expect: 70
            working: (100 - 30) + 0
      single:
        formula: max(-fulfilment_cash_flows, 0)
        source: *margin
        examples:
          - given: {fulfilment_cash_flows: -15}
            expect: 15
            working: max(15, 0)

  loss_component:
    title: Loss component at initial recognition
    unit: money
    source: &onerous {act: ifrs17, at: Para. 47, confirmed: secondary, via: Lipovšek (2023)}
    methods:
      groups:
        when: given(groups)
        formula: sum(loss_component.by_group, over=groups)
        source: *onerous
        examples:
          - given: *groups
            expect: 30
            working: 0 + (40 - 10)
      single:
        formula: max(fulfilment_cash_flows, 0)
        source: *onerous
        examples:
          - given: {fulfilment_cash_flows: 15}
            expect: 15
            working: max(15, 0)
