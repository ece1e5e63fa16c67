format: 1
rules:
  non_life.catastrophe:
    title: Non-life catastrophe risk
    unit: money
    charge: true
    source: {act: delegated_regulation, at: Art. 119, confirmed: text}
    methods:
      supplied: {}
