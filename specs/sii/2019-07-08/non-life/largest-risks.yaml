format: 1
title: Marine, aviation and fire take the largest risk net of reinsurance, and marine takes all vessels
parameters:
  non_life.marine.vessel.threshold:
    title: Insured value from which a vessel counts
    value: 250000
    unit: money
    currency: EUR
    source: {act: r2019_981, at: Art. 130(2), confirmed: text}
rules:
  non_life.marine.vessel.loss:
    formula: >
      max(non_life.marine.vessel.net_sum, over=non_life.marine.vessels, empty=0,
      where=non_life.marine.vessels.value >= non_life.marine.vessel.threshold)
    source: {act: r2019_981, at: Art. 130(2), confirmed: text}
    note: Where the net amount understates the risk, the law asks for the gross one. Leave the recoverable out then.
    examples:
      - given:
          non_life.marine.vessels:
            - {id: A, value: 900000, hull: 900000, liability: 0, pollution: 0, recoverable: 600000}
            - {id: B, value: 250000, hull: 250000, liability: 100000, pollution: 50000}
            - {id: C, value: 200000, hull: 200000, liability: 5000000, pollution: 0}
        expect: 400000
        working: B is the largest after reinsurance; C is below the threshold
  non_life.marine.platform.loss:
    formula: >
      max(non_life.marine.platform.net_sum, over=non_life.marine.platforms, empty=0)
    source: {act: r2019_981, at: Art. 130(3), confirmed: text}
    note: Where the net amount understates the risk, the law asks for the gross one. Leave the recoverable out then.
    examples:
      - given:
          non_life.marine.platforms:
            - {id: A, sum_insured: 100, recoverable: 60}
            - {id: B, sum_insured: 70}
        expect: 70
        working: B is the largest after reinsurance
  non_life.aviation.loss:
    formula: >
      max(non_life.aviation.net_sum, over=non_life.aviation.aircraft, empty=0)
    source: {act: r2019_981, at: Art. 131, confirmed: text}
    note: Where the net amount understates the risk, the law asks for the gross one. Leave the recoverable out then.
    examples:
      - given:
          non_life.aviation.aircraft:
            - {id: A, hull: 80, liability: 20, recoverable: 60}
            - {id: B, hull: 50, liability: 20}
        expect: 70
        working: B is the largest after reinsurance
  non_life.fire.loss:
    formula: >
      max(non_life.fire.net_sum, over=non_life.fire.concentrations, empty=0)
    source: {act: r2019_981, at: Art. 132, confirmed: text}
    note: Where the net amount understates the risk, the law asks for the gross one. Leave the recoverable out then.
    examples:
      - given:
          non_life.fire.concentrations:
            - {id: A, sum_insured: 100, recoverable: 60}
            - {id: B, sum_insured: 70}
        expect: 70
        working: B is the largest after reinsurance
