format: 1
tables:
  non_life.credit.exposures:
    title: Largest credit and suretyship exposures
    description: One row for each debtor, with the members of a group taken together.
    source: {act: delegated_regulation, at: Art. 134(2), confirmed: text}
    optional: true
    key: [id]
    columns:
      id: {title: Debtor, type: text}
      sum_insured: {title: Sum insured, unit: money, min: 0}
      recoverable:
        title: Recoverable on the loss given default from reinsurance of this risk alone, less reinstatement premiums
        description: Facultative and surplus reinsurance. Treaties in non_life.covers protect what is left.
        unit: money
        min: 0
        default: 0

inputs:
  non_life.credit.premium:
    title: Gross credit and suretyship premiums to be earned in the next 12 months
    unit: money
    min: 0
    default: 0
    source: {act: delegated_regulation, at: Art. 134(4), confirmed: text}

parameters:
  non_life.credit.default.severity:
    title: Loss given default as a share of the sum insured
    value: 10%
    unit: rate
    source: {act: delegated_regulation, at: Art. 134(2), confirmed: text}
  non_life.credit.recession.factor:
    title: Recession loss as a share of premiums
    value: 100%
    unit: rate
    source: {act: delegated_regulation, at: Art. 134(4), confirmed: text}

rules:
  non_life.credit:
    title: Credit and suretyship risk
    symbol: SCR_{credit}
    unit: money
    charge: true
    formula: sqrt(non_life.credit.default ** 2 + non_life.credit.recession ** 2)
    source: {act: delegated_regulation, at: Art. 134(1), confirmed: text}
    examples:
      - {given: {non_life.credit.default: 30, non_life.credit.recession: 40}, expect: 50, working: sqrt(30^2 + 40^2)}
  non_life.credit.default:
    title: Risk of a large credit default
    symbol: SCR_{default}
    unit: money
    charge: true
    formula: >
      sum(non_life.credit.default.loss, over=catastrophe_event) - non_life.event_mitigation['credit_default', 'all']
    source: {act: delegated_regulation, at: Art. 134(2), confirmed: text}
    examples:
      - given:
          non_life.credit.default.loss: [50, 30]
          non_life.covers: [{peril: credit_default, kind: excess_of_loss, share: 1, retention: 20, limit: 100}]
        expect: 40
        working: Each default leaves the retention of 20
  non_life.credit.default.loss:
    title: The two largest losses given default, before treaties
    unit: money
    over: catastrophe_event
    min: 0
    formula: >
      non_life.credit.default.largest if catastrophe_event == 'first'
      or count(over=non_life.credit.exposures, where=non_life.credit.default.net_loss == non_life.credit.default.largest) > 1
      else max(non_life.credit.default.net_loss, over=non_life.credit.exposures, empty=0,
      where=non_life.credit.default.net_loss < non_life.credit.default.largest)
    source: {act: delegated_regulation, at: Art. 134(3), confirmed: text}
    examples:
      - given:
          non_life.credit.exposures:
            - {id: A, sum_insured: 900, recoverable: 70}
            - {id: B, sum_insured: 500}
            - {id: C, sum_insured: 300}
        expect: [50, 30]
        working: The net losses are 20, 50 and 30
      - given:
          non_life.credit.exposures: [{id: A, sum_insured: 500}, {id: B, sum_insured: 500}, {id: C, sum_insured: 300}]
        expect: [50, 50]
        working: Two exposures tie for the largest
  non_life.credit.default.largest:
    title: Largest loss given default
    unit: money
    formula: max(non_life.credit.default.net_loss, over=non_life.credit.exposures, empty=0)
    source: {act: delegated_regulation, at: Art. 134(3), confirmed: text}
    examples:
      - given: {non_life.credit.exposures: [{id: A, sum_insured: 500}, {id: B, sum_insured: 300}]}
        expect: 50
        working: 10% x 500
  non_life.credit.default.net_loss:
    title: Loss given default of an exposure, less its own reinsurance
    unit: money
    over: non_life.credit.exposures
    formula: non_life.credit.default.severity * non_life.credit.exposures.sum_insured - non_life.credit.exposures.recoverable
    source: {act: delegated_regulation, at: Art. 134(3), confirmed: text}
    checks:
      - require: round(non_life.credit.default.net_loss, 4) >= 0
        level: stop
        message: The amount recoverable exceeds the loss given default. Give what is recovered on that loss.
    examples:
      - {given: {non_life.credit.exposures: [{id: A, sum_insured: 900, recoverable: 70}]}, expect: [20], working: 90 - 70}
  non_life.credit.recession:
    title: Recession risk
    symbol: SCR_{recession}
    unit: money
    charge: true
    formula: non_life.credit.recession.loss - non_life.event_mitigation['credit_recession', 'all']
    source: {act: delegated_regulation, at: Art. 134(4), confirmed: text}
    examples:
      - given:
          non_life.credit.recession.loss: 100
          non_life.covers: [{peril: credit_recession, kind: excess_of_loss, share: 1, retention: 10, limit: 70}]
        expect: 30
        working: 100 - min(100 - 10, 70)
  non_life.credit.recession.loss:
    title: Recession loss, gross of reinsurance
    unit: money
    min: 0
    formula: non_life.credit.recession.factor * non_life.credit.premium
    source: {act: delegated_regulation, at: Art. 134(4), confirmed: text}
    examples:
      - {given: {non_life.credit.premium: 80}, expect: 80, working: 100% x 80}

coverage:
  Art. 134: {title: Credit and suretyship risk, status: computed}
