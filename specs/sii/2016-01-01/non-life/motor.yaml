format: 1
tables:
  non_life.motor.vehicles:
    title: Vehicles insured for motor liability
    source: {act: delegated_regulation, at: Art. 129, confirmed: text}
    optional: true
    columns:
      number: {title: Number of vehicles, unit: count, min: 0}
      limit:
        title: Deemed policy limit
        description: >
          The overall limit, or else the sum of those for property damage and injury. A limit for each victim
          counts ten times.
        unit: money
        min: 0
      unlimited: {title: The cover has no limit, type: flag, default: false}
      share: {title: Share accepted as proportional reinsurer, unit: rate, min: 0, max: 1, default: 1}

parameters:
  non_life.motor.threshold:
    title: Policy limit above which a vehicle counts in full
    value: 24000000
    unit: money
    currency: EUR
    source: {act: delegated_regulation, at: Art. 129(1), confirmed: text}
  non_life.motor.minimum:
    title: Smallest motor loss
    value: 6000000
    unit: money
    currency: EUR
    source: {act: delegated_regulation, at: Art. 129(1), confirmed: text}
  non_life.motor.scale:
    title: Motor loss for each unit of the root of the vehicle count
    value: 50000
    unit: money
    currency: EUR
    source: {act: delegated_regulation, at: Art. 129(1), confirmed: text}
  non_life.motor.low_weight:
    title: Weight of every vehicle with a low limit
    value: 0.05
    unit: factor
    source: {act: delegated_regulation, at: Art. 129(1), confirmed: text}
  non_life.motor.capped_weight:
    title: Further weight of the first vehicles with a low limit
    value: 0.95
    unit: factor
    source: {act: delegated_regulation, at: Art. 129(1), confirmed: text}
  non_life.motor.count_cap:
    title: Number of vehicles with a low limit that take the further weight
    value: 20000
    unit: count
    source: {act: delegated_regulation, at: Art. 129(1), confirmed: text}

rules:
  non_life.motor:
    title: Motor vehicle liability risk
    symbol: SCR_{motor}
    unit: money
    charge: true
    formula: non_life.motor.loss - non_life.event_mitigation['motor', 'all']
    source: {act: delegated_regulation, at: Art. 129(1), confirmed: text}
    examples:
      - given:
          non_life.motor.loss: 100
          non_life.covers: [{peril: motor, kind: excess_of_loss, share: 1, retention: 10, limit: 70}]
        expect: 30
        working: 100 - min(100 - 10, 70)
  non_life.motor.loss:
    title: Motor loss, gross of reinsurance
    symbol: L_{motor}
    unit: money
    min: 0
    formula: >
      max(non_life.motor.minimum, non_life.motor.scale * sqrt(non_life.motor.high_limit_count
      + non_life.motor.low_weight * non_life.motor.low_limit_count
      + non_life.motor.capped_weight * min(non_life.motor.low_limit_count, non_life.motor.count_cap)))
      if non_life.motor.high_limit_count + non_life.motor.low_limit_count > 0 else 0
    source: {act: delegated_regulation, at: Art. 129(1), confirmed: text}
    note: The minimum is read as applying only to an undertaking that insures vehicles.
    examples:
      - given: {non_life.motor.high_limit_count: 16000, non_life.motor.low_limit_count: 100000}
        expect: 10000000
        working: 50000 x sqrt(16000 + 5000 + 19000)
      - given: {non_life.motor.high_limit_count: 100, non_life.motor.low_limit_count: 0}
        expect: 6000000
        working: 50000 x 10 is below the minimum
  non_life.motor.high_limit_count:
    title: Number of vehicles with a limit above the threshold
    symbol: N_a
    unit: count
    min: 0
    formula: >
      sum(non_life.motor.vehicles.number * non_life.motor.vehicles.share, over=non_life.motor.vehicles,
      where=non_life.motor.vehicles.unlimited or non_life.motor.vehicles.limit > non_life.motor.threshold)
    source: {act: delegated_regulation, at: Art. 129(1)(a), confirmed: text}
    examples:
      - given:
          non_life.motor.vehicles: [{number: 100, unlimited: true, share: 50%}, {number: 7, limit: 24000000}]
        expect: 50
        working: 100 x 50%; a limit at the threshold is not above it
  non_life.motor.low_limit_count:
    title: Number of vehicles with a limit up to the threshold
    symbol: N_b
    unit: count
    min: 0
    formula: >
      sum(non_life.motor.vehicles.number * non_life.motor.vehicles.share, over=non_life.motor.vehicles,
      where=not non_life.motor.vehicles.unlimited and non_life.motor.vehicles.limit <= non_life.motor.threshold)
    source: {act: delegated_regulation, at: Art. 129(1)(b), confirmed: text}
    examples:
      - given:
          non_life.motor.vehicles: [{number: 100, unlimited: true}, {number: 7, limit: 24000000}]
        expect: 7
        working: Only the second row

coverage:
  Art. 129: {title: Motor vehicle liability risk, status: computed, note: The deemed policy limits are given.}
