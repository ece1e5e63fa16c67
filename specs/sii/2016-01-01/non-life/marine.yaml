format: 1
tables:
  non_life.marine.vessels:
    title: Vessels insured against collision
    source: {act: delegated_regulation, at: Art. 130(2), confirmed: text}
    optional: true
    key: [id]
    columns:
      id: {title: Vessel, type: text}
      tanker: {title: It is an oil or gas tanker, description: Needed before 8 July 2019., type: flag}
      value: {title: Insured value of the vessel, description: Needed from 8 July 2019., unit: money, min: 0}
      hull: {title: Sum insured for the hull, unit: money, min: 0}
      liability: {title: Sum insured for marine liability, unit: money, min: 0}
      pollution: {title: Sum insured for oil pollution, unit: money, min: 0}
      recoverable:
        title: Recoverable on a total loss from reinsurance of this risk alone, less reinstatement premiums
        description: Facultative and surplus reinsurance. Treaties in non_life.covers protect what is left.
        unit: money
        min: 0
        default: 0
  non_life.marine.platforms:
    title: Offshore oil and gas platforms insured against explosion
    source: {act: delegated_regulation, at: Art. 130(3), confirmed: text}
    optional: true
    key: [id]
    columns:
      id: {title: Platform, type: text}
      sum_insured:
        title: Sum insured for property damage, wreck removal, lost production, capping the well and liability
        unit: money
        min: 0
      recoverable:
        title: Recoverable on a total loss from reinsurance of this risk alone, less reinstatement premiums
        description: Facultative and surplus reinsurance. Treaties in non_life.covers protect what is left.
        unit: money
        min: 0
        default: 0

rules:
  non_life.marine:
    title: Marine risk
    symbol: SCR_{marine}
    unit: money
    charge: true
    formula: sqrt(non_life.marine.vessel ** 2 + non_life.marine.platform ** 2)
    source: {act: delegated_regulation, at: Art. 130(1), confirmed: text}
    examples:
      - {given: {non_life.marine.vessel: 30, non_life.marine.platform: 40}, expect: 50, working: sqrt(30^2 + 40^2)}
  non_life.marine.vessel:
    title: Risk of a vessel collision
    symbol: SCR_{vessel}
    unit: money
    charge: true
    formula: non_life.marine.vessel.loss - non_life.event_mitigation['vessel', 'all']
    source: {act: delegated_regulation, at: Art. 130(2), confirmed: text}
    examples:
      - given:
          non_life.marine.vessel.loss: 100
          non_life.covers: [{peril: vessel, kind: excess_of_loss, share: 1, retention: 10, limit: 70}]
        expect: 30
        working: 100 - min(100 - 10, 70)
  non_life.marine.vessel.loss:
    title: Loss of the largest vessel, before treaties
    symbol: L_{vessel}
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 130(2), confirmed: text}
    formula: >
      max(non_life.marine.vessel.net_sum, over=non_life.marine.vessels, empty=0,
      where=non_life.marine.vessels.tanker and non_life.marine.vessel.sum_insured
      == max(non_life.marine.vessel.sum_insured, over=non_life.marine.vessels, empty=0, where=non_life.marine.vessels.tanker))
    examples:
      - given:
          non_life.marine.vessels:
            - {id: A, hull: 80, liability: 15, pollution: 5, recoverable: 60, tanker: true}
            - {id: B, hull: 50, liability: 15, pollution: 5, tanker: true}
        expect: 40
        working: A is the largest before reinsurance, and leaves 100 - 60
  non_life.marine.vessel.net_sum:
    title: Sum insured of each vessel, less its own reinsurance
    unit: money
    over: non_life.marine.vessels
    formula: non_life.marine.vessel.sum_insured - non_life.marine.vessels.recoverable
    source: {act: delegated_regulation, at: Art. 130(2), confirmed: text}
    checks:
      - require: non_life.marine.vessel.net_sum >= 0
        level: stop
        message: The amount recoverable exceeds the sum insured.
    examples:
      - given: {non_life.marine.vessels: [{id: A, hull: 80, liability: 15, pollution: 5, recoverable: 60}]}
        expect: [40]
        working: 100 - 60
  non_life.marine.vessel.sum_insured:
    title: Sum insured of a vessel
    unit: money
    over: non_life.marine.vessels
    formula: non_life.marine.vessels.hull + non_life.marine.vessels.liability + non_life.marine.vessels.pollution
    source: {act: delegated_regulation, at: Art. 130(2), confirmed: text}
    examples:
      - given: {non_life.marine.vessels: [{id: A, hull: 80, liability: 15, pollution: 5}]}
        expect: [100]
        working: 80 + 15 + 5
  non_life.marine.platform:
    title: Risk of a platform explosion
    symbol: SCR_{platform}
    unit: money
    charge: true
    formula: non_life.marine.platform.loss - non_life.event_mitigation['platform', 'all']
    source: {act: delegated_regulation, at: Art. 130(3), confirmed: text}
    examples:
      - given:
          non_life.marine.platform.loss: 100
          non_life.covers: [{peril: platform, kind: excess_of_loss, share: 1, retention: 10, limit: 70}]
        expect: 30
        working: 100 - min(100 - 10, 70)
  non_life.marine.platform.loss:
    title: Loss of the largest platform, before treaties
    symbol: L_{platform}
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 130(3), confirmed: text}
    formula: >
      max(non_life.marine.platform.net_sum, over=non_life.marine.platforms, empty=0,
      where=non_life.marine.platforms.sum_insured
      == max(non_life.marine.platforms.sum_insured, over=non_life.marine.platforms, empty=0))
    examples:
      - given:
          non_life.marine.platforms:
            - {id: A, sum_insured: 100, recoverable: 60}
            - {id: B, sum_insured: 70}
        expect: 40
        working: A is the largest before reinsurance, and leaves 100 - 60
  non_life.marine.platform.net_sum:
    title: Sum insured of each platform, less its own reinsurance
    unit: money
    over: non_life.marine.platforms
    formula: non_life.marine.platforms.sum_insured - non_life.marine.platforms.recoverable
    source: {act: delegated_regulation, at: Art. 130(3), confirmed: text}
    checks:
      - require: non_life.marine.platform.net_sum >= 0
        level: stop
        message: The amount recoverable exceeds the sum insured.
    examples:
      - given: {non_life.marine.platforms: [{id: A, sum_insured: 100, recoverable: 60}]}
        expect: [40]
        working: 100 - 60

coverage:
  Art. 130: {title: Marine risk, status: computed}
