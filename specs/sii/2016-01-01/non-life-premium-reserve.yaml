format: 1
rules:
  non_life.premium_reserve:
    title: Non-life premium and reserve risk
    unit: money
    charge: true
    source: {act: delegated_regulation, at: Art. 115, confirmed: text}
    methods:
      supplied: {}
