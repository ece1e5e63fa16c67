format: 1
rules:
  non_life.lapse:
    title: Non-life lapse risk
    unit: money
    charge: true
    source: {act: delegated_regulation, at: Art. 118, confirmed: text}
    methods:
      supplied: {}
