format: 1
parameters:
  market.property.shock:
    title: Fall in the value of property
    value: 25%
    unit: rate
    source: &art174 {act: delegated_regulation, at: Art. 174, confirmed: text}

rules:
  market.property:
    title: Property risk
    symbol: SCR_{property}
    unit: money
    charge: true
    description: The loss in own funds if immovable property falls by {market.property.shock}.
    depends_on: [market.property.shock]
    formula: market.property.shock * market.exposure['property']
    source: *art174
    examples:
      - {given: {assets: [{id: P, kind: property, value: 80}]}, expect: 20, working: 0.25 x 80}

uses:
  net_charge:
    market.property: {title: Property risk}

coverage:
  Art. 174: {title: Property risk, status: computed}
