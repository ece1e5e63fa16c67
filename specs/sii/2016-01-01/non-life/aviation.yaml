format: 1
tables:
  non_life.aviation.aircraft:
    title: Aircraft insured
    source: {act: delegated_regulation, at: Art. 131, confirmed: text}
    optional: true
    key: [id]
    columns:
      id: {title: Aircraft, type: text}
      hull: {title: Sum insured for the hull, unit: money, min: 0}
      liability: {title: Sum insured for aviation liability, unit: money, min: 0}
      recoverable:
        title: Recoverable on a total loss from reinsurance of this risk alone, less reinstatement premiums
        description: Facultative and surplus reinsurance. Treaties in non_life.covers protect what is left.
        unit: money
        min: 0
        default: 0

rules:
  non_life.aviation:
    title: Aviation risk
    symbol: SCR_{aviation}
    unit: money
    charge: true
    formula: non_life.aviation.loss - non_life.event_mitigation['aviation', 'all']
    source: {act: delegated_regulation, at: Art. 131, confirmed: text}
    examples:
      - given:
          non_life.aviation.loss: 100
          non_life.covers: [{peril: aviation, kind: excess_of_loss, share: 1, retention: 10, limit: 70}]
        expect: 30
        working: 100 - min(100 - 10, 70)
  non_life.aviation.loss:
    title: Loss of the largest aircraft, before treaties
    symbol: L_{aviation}
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 131, confirmed: text}
    formula: >
      max(non_life.aviation.net_sum, over=non_life.aviation.aircraft, empty=0,
      where=non_life.aviation.sum_insured
      == max(non_life.aviation.sum_insured, over=non_life.aviation.aircraft, empty=0))
    examples:
      - given:
          non_life.aviation.aircraft:
            - {id: A, hull: 80, liability: 20, recoverable: 60}
            - {id: B, hull: 50, liability: 20}
        expect: 40
        working: A is the largest before reinsurance, and leaves 100 - 60
  non_life.aviation.net_sum:
    title: Sum insured of each aircraft, less its own reinsurance
    unit: money
    over: non_life.aviation.aircraft
    formula: non_life.aviation.sum_insured - non_life.aviation.aircraft.recoverable
    source: {act: delegated_regulation, at: Art. 131, confirmed: text}
    checks:
      - require: non_life.aviation.net_sum >= 0
        level: stop
        message: The amount recoverable exceeds the sum insured.
    examples:
      - given: {non_life.aviation.aircraft: [{id: A, hull: 80, liability: 20, recoverable: 60}]}
        expect: [40]
        working: 100 - 60
  non_life.aviation.sum_insured:
    title: Sum insured of an aircraft
    symbol: SI_a
    unit: money
    over: non_life.aviation.aircraft
    formula: non_life.aviation.aircraft.hull + non_life.aviation.aircraft.liability
    source: {act: delegated_regulation, at: Art. 131, confirmed: text}
    examples:
      - {given: {non_life.aviation.aircraft: [{id: A, hull: 80, liability: 20}]}, expect: [100], working: 80 + 20}

coverage:
  Art. 131: {title: Aviation risk, status: computed}
