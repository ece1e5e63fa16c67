format: 1
tables:
  non_life.lapse.policies:
    title: Non-life policies that may be discontinued
    source: {act: delegated_regulation, at: Art. 118(1), confirmed: text}
    columns:
      id: {title: Policy or group of policies, type: text}
      loss:
        title: Loss in own funds if all of it is discontinued in the worst way
        description: Net of reinsurance. Negative where discontinuance is a gain.
        unit: money

inputs:
  non_life.lapse.future_business:
    title: Loss in own funds if none of the future contracts that reinsurance covers is written
    unit: money
    default: 0
    default_warning: Non-life lapse risk assumes that the provisions count no future contracts under reinsurance.
    source: {act: delegated_regulation, at: Art. 118(1)(b), confirmed: text}

parameters:
  non_life.lapse.shock:
    title: Share of policies discontinued
    value: 40%
    unit: rate
    source: {act: delegated_regulation, at: Art. 118(1)(a), confirmed: text}
  non_life.lapse.future_shock:
    title: Fall in the number of future contracts
    value: 40%
    unit: rate
    source: {act: delegated_regulation, at: Art. 118(1)(b), confirmed: text}

rules:
  non_life.lapse:
    title: Non-life lapse risk
    symbol: SCR_{nl lapse}
    unit: money
    charge: true
    description: >
      The loss in own funds if {non_life.lapse.shock} of the policies whose discontinuance raises the best estimate
      end at once, and reinsurance covers {non_life.lapse.future_shock} fewer future contracts.
    depends_on: [non_life.lapse.shock, non_life.lapse.future_shock]
    hint: Give the result of the stress, or the table non_life.lapse.policies.
    source: {act: delegated_regulation, at: Art. 118, confirmed: text}
    methods:
      by_policy:
        when: given(non_life.lapse.policies)
        formula: >
          max(non_life.lapse.shock * sum(max(non_life.lapse.policies.loss, 0), over=non_life.lapse.policies)
          + non_life.lapse.future_shock * non_life.lapse.future_business, 0)
        note: The loss is taken to be proportional to the share of policies that end.
        examples:
          - given: {non_life.lapse.policies: [{loss: 100}, {loss: -30}], non_life.lapse.future_business: 20}
            expect: 48
            working: 0.4 x 100 + 0.4 x 20; the gain of 30 does not count
      supplied: {}

uses:
  net_charge:
    non_life.lapse: {title: Non-life lapse risk}

coverage:
  Art. 118: {title: Non-life lapse risk, status: supplied, note: The user gives the result or each policy's loss.}
