format: 1
tables:
  non_life.fire.concentrations:
    title: Fire risk concentrations
    description: >
      Each row is a set of buildings, insured against fire or explosion, that lie at least partly within one circle
      of radius 200 metres.
    source: {act: delegated_regulation, at: Art. 132(2), confirmed: text}
    optional: true
    key: [id]
    columns:
      id: {title: Set of buildings, type: text}
      sum_insured: {title: Sum insured of all its buildings, unit: money, min: 0}
      recoverable:
        title: Recoverable on a total loss from reinsurance of this risk alone, less reinstatement premiums
        description: Facultative and surplus reinsurance. Treaties in non_life.covers protect what is left.
        unit: money
        min: 0
        default: 0

rules:
  non_life.fire:
    title: Fire risk
    symbol: SCR_{fire}
    unit: money
    charge: true
    formula: non_life.fire.loss - non_life.event_mitigation['fire', 'all']
    source: {act: delegated_regulation, at: Art. 132(1), confirmed: text}
    examples:
      - given:
          non_life.fire.loss: 100
          non_life.covers: [{peril: fire, kind: excess_of_loss, share: 1, retention: 10, limit: 70}]
        expect: 30
        working: 100 - min(100 - 10, 70)
  non_life.fire.loss:
    title: Loss of the largest concentration, before treaties
    symbol: L_{fire}
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 132(1), confirmed: text}
    methods:
      largest:
        formula: >
          max(non_life.fire.net_sum, over=non_life.fire.concentrations, empty=0,
          where=non_life.fire.concentrations.sum_insured
          == max(non_life.fire.concentrations.sum_insured, over=non_life.fire.concentrations, empty=0))
        examples:
          - given:
              non_life.fire.concentrations:
                - {id: A, sum_insured: 100, recoverable: 60}
                - {id: B, sum_insured: 70}
            expect: 40
            working: A is the largest before reinsurance, and leaves 100 - 60
  non_life.fire.net_sum:
    title: Sum insured of each concentration, less its own reinsurance
    unit: money
    over: non_life.fire.concentrations
    formula: non_life.fire.concentrations.sum_insured - non_life.fire.concentrations.recoverable
    source: {act: delegated_regulation, at: Art. 132(1), confirmed: text}
    checks:
      - require: non_life.fire.net_sum >= 0
        level: stop
        message: The amount recoverable exceeds the sum insured.
    examples:
      - given: {non_life.fire.concentrations: [{id: A, sum_insured: 100, recoverable: 60}]}
        expect: [40]
        working: 100 - 60

coverage:
  Art. 132: {title: Fire risk, status: computed, note: The user finds the sets of buildings.}
