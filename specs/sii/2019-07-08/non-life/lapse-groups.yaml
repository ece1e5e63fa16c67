format: 1
title: Non-life lapse risk may use groups of policies
rules:
  non_life.lapse:
    methods:
      grouped:
        title: Simplification by groups of policies
        description: Each row of the table is a group that meets Article 35. Gains and losses offset within it.
        formula: >
          max(non_life.lapse.shock * sum(max(non_life.lapse.policies.loss, 0), over=non_life.lapse.policies)
          + non_life.lapse.future_shock * non_life.lapse.future_business, 0)
        source: {act: r2019_981, at: Art. 90a, confirmed: text}
        examples:
          - given: {non_life.lapse.policies: [{id: Motor, loss: 70}, {id: Fire, loss: -10}]}
            expect: 28
            working: 0.4 x 70
coverage:
  Art. 90a: {title: Non-life lapse risk by groups of policies, status: computed}
