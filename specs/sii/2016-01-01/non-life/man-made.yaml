format: 1
rules:
  non_life.man_made:
    title: Man-made catastrophe risk
    symbol: SCR_{mmCAT}
    unit: money
    charge: true
    parts: [non_life.motor, non_life.marine, non_life.aviation, non_life.fire, non_life.liability, non_life.credit]
    formula: >
      sqrt(non_life.motor ** 2 + non_life.marine ** 2 + non_life.aviation ** 2 + non_life.fire ** 2
      + non_life.liability ** 2 + non_life.credit ** 2)
    source: {act: delegated_regulation, at: Art. 128(2), confirmed: text}
    examples:
      - given:
          non_life.motor: 1
          non_life.marine: 2
          non_life.aviation: 2
          non_life.fire: 4
          non_life.liability: 12
          non_life.credit: 84
        expect: 85
        working: sqrt(1 + 4 + 4 + 16 + 144 + 7056)

coverage:
  Art. 128: {title: Man-made catastrophe risk, status: computed}
