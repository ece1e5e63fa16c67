format: 1
axes:
  liability_group:
    title: Liability risk group
    source: {act: delegated_regulation, at: Annex XI, confirmed: text}
    labels:
      professional: Professional malpractice
      employers: Employers' liability
      directors: Directors and officers
      general: Other general liability, without personal liability and self-employed craftspeople
      non_proportional: Non-proportional reinsurance of general liability

tables:
  non_life.liability.premiums:
    title: Liability premiums and limits
    source: {act: delegated_regulation, at: Art. 133, confirmed: text}
    optional: true
    columns:
      group: {title: Liability risk group, type: liability_group}
      premium: {title: Gross premiums to be earned in the next 12 months, unit: money, min: 0}
      largest_limit:
        title: Largest limit of indemnity
        description: Needed where the case has reinsurance covers.
        unit: money
        min: 0
      unlimited: {title: Some cover has no limit, type: flag, default: false}

parameters:
  non_life.liability.factor:
    title: Liability risk factor
    symbol: f_{liability,i}
    unit: factor
    over: liability_group
    values: {professional: 100%, employers: 160%, directors: 160%, general: 100%, non_proportional: 210%}
    source: {act: delegated_regulation, at: Annex XI, confirmed: text}
  non_life.liability.correlation:
    title: Correlations between liability risk groups
    symbol: Corr_{liability}
    over: liability_group
    source: {act: delegated_regulation, at: Annex XI, confirmed: text}
    matrix:
      professional: [1]
      employers: [0, 1]
      directors: [0.5, 0, 1]
      general: [0.25, 0.25, 0.25, 1]
      non_proportional: [0.5, 0.5, 0.5, 0.5, 1]
  non_life.liability.limit_multiple:
    title: Largest claim as a multiple of the largest limit
    value: 1.15
    unit: factor
    source: {act: delegated_regulation, at: Art. 133(3)(b), confirmed: text}

rules:
  non_life.liability:
    title: Liability risk
    symbol: SCR_{liability}
    unit: money
    charge: true
    formula: aggregate(non_life.liability.correlation, non_life.liability.by_group)
    source: {act: delegated_regulation, at: Art. 133(1), confirmed: text}
    examples:
      - {given: {non_life.liability.by_group: [30, 0, 50, 0, 0]}, expect: 70, working: sqrt(900 + 2 x 0.5 x 1500 + 2500)}
  non_life.liability.by_group:
    title: Liability risk of a group
    symbol: SCR_{liability,i}
    unit: money
    over: liability_group
    min: 0
    formula: non_life.liability.loss - non_life.event_mitigation['liability', liability_group]
    source: {act: delegated_regulation, at: Art. 133(2), confirmed: text}
    note: >
      Covers meet claims of equal size. EIOPA's Guideline 7 on outwards reinsurance sizes them by the largest risks'
      own limits; supply this rule to follow it.
    examples:
      - given:
          non_life.liability.premiums: [{group: employers, premium: 100, largest_limit: 40}]
          non_life.covers:
            - {peril: liability, scope: employers, kind: excess_of_loss, share: 1, retention: 10, limit: 30,
               reinstatements: 2, reinstatement_premium: 0}
        expect: {employers: 70}
        working: Four claims of 40; the layer pays 30 for three of them; 160 - 90
  non_life.liability.loss:
    title: Liability loss of a group, gross of reinsurance
    symbol: L_{liability,i}
    unit: money
    over: liability_group
    min: 0
    formula: non_life.liability.factor * sum(non_life.liability.premiums.premium, by=non_life.liability.premiums.group)
    source: {act: delegated_regulation, at: Art. 133(2), confirmed: text}
    examples:
      - given: {non_life.liability.premiums: [{group: employers, premium: 100}]}
        expect: {employers: 160, general: 0}
        working: 160% x 100
  non_life.liability.claims:
    title: Number of claims that make up a group's loss
    symbol: n_i
    unit: count
    over: liability_group
    min: 1
    whole: true
    formula: >
      1 if non_life.liability.loss == 0 or any(non_life.liability.premiums.unlimited, by=non_life.liability.premiums.group)
      else floor(non_life.liability.loss / (non_life.liability.limit_multiple
      * max(non_life.liability.premiums.largest_limit, by=non_life.liability.premiums.group,
      where=not non_life.liability.premiums.unlimited))) + 1
    source: {act: delegated_regulation, at: Art. 133(3), confirmed: text}
    examples:
      - given:
          non_life.liability.premiums:
            - {group: general, premium: 230, largest_limit: 100}
            - {group: employers, premium: 500, unlimited: true}
        expect: {general: 3, employers: 1}
        working: 230 / 115 is 2, and the count must exceed it; unlimited cover has one claim

coverage:
  Art. 133: {title: Liability risk, status: computed}
