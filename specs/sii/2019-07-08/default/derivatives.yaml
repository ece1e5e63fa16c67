format: 1
title: Default risk on cleared and margined derivatives
parameters:
  default.collateral.f1:
    value: 18%
    source: {act: r2019_981, at: Art. 197(7), confirmed: text}
  default.collateral.f2:
    title: Collateral factor F''
    symbol: F_2
    unit: rate
    value: 16%
    source: {act: r2019_981, at: Art. 197(7), confirmed: text}
  default.collateral.f3:
    title: Collateral factor F'''
    symbol: F_3
    unit: rate
    value: 90%
    source: {act: r2019_981, at: Art. 197(7), confirmed: text}
  default.derivative.cleared_loss_rate:
    title: Loss rate on a cleared or margined derivative
    unit: rate
    over: derivative_clearing
    values: {cleared: 18%, partly_protected: 16%, margined: 90%}
    source: {act: r2019_981, at: Art. 192(3) to (3b), confirmed: text}
  default.derivative.mitigation_share:
    title: Share of the risk-mitigating effect of a cleared or margined derivative that is exposed
    unit: rate
    value: 50%
    source: {act: r2019_981, at: Art. 192(3) to (3b), confirmed: text}
  default.derivative.margin_share:
    title: Share of the collateral's market value that counts for a cleared or margined derivative
    unit: rate
    value: 50%
    source: {act: r2019_981, at: Art. 192(3) to (3b), confirmed: text}
  default.pd.by_clearing:
    title: Probability of default on a cleared derivative
    unit: rate
    over: derivative_clearing
    values: {cleared: 0.002%, partly_protected: 0.01%}
    note: The act printed 0.001% for the second. A corrigendum (OJ L 168, 25.6.2019) made it 0.01%.
    source: {act: r2019_981, at: "Art. 199(12), Art. 199(13)", confirmed: text, via: the corrigendum in Danish}

rules:
  default.reinsurance.pledged_collateral_factor:
    reading: >-
      When F' fell to the factor of a cleared derivative, was that meant for a reinsurer that has pledged most of its
      assets too?
    methods:
      standard: {title: "F', as printed"}
      uncleared:
        title: The factor of an uncleared derivative, as before July 2019 and from 2027
        formula: default.collateral.f3
        source: {act: r2026_269, at: Art. 192(2), confirmed: text}
        examples:
          - {given: {}, expect: 0.9, working: "F'''"}

  counterparties.margin:
    title: Market value of the collateral that counts for a cleared or margined derivative
    symbol: Value
    unit: money
    let: {c: counterparties}
    formula: 0 if not c.is_margined or (given(c.collateral_form) and c.collateral_form == 'ineligible') else c.collateral
    source: {act: r2019_981, at: "Art. 192(3) to (3b), Art. 214", confirmed: text}
    checks:
      - require: counterparties.margin == 0 or given(counterparties.collateral_form)
        message: >-
          `collateral_form` is blank, so collateral of {counterparties.margin} is taken to meet Article 214. Establish
          that it does, and give its form.
        level: warn
    examples:
      - given:
          counterparties:
            - {id: a, kind: derivative, clearing: margined, collateral: 50, collateral_form: security}
            - {id: b, kind: derivative, clearing: margined, collateral: 50, collateral_form: ineligible}
        expect: [50, 0]
        working: At its market value; it fails Article 214

  counterparties.is_margined:
    title: The exposure is a cleared or margined derivative
    type: flag
    formula: counterparties.kind == 'derivative' and counterparties.clearing != 'other'
    source: {act: r2019_981, at: Art. 192(3) to (3b), confirmed: text}
    examples:
      - given: {counterparties: [{id: a, kind: derivative, clearing: margined}, {id: b, kind: derivative}]}
        expect: [true, false]
        working: Paragraph 3b; paragraph 3c

  counterparties.derivative_collateral_factor:
    title: Collateral factor for a derivative
    unit: rate
    let: {c: counterparties, F: default.collateral}
    branches:
      outside_estate: {title: The estate ignores the collateral, if: c.collateral_outside_estate, then: F.outside_estate}
      cleared: {title: Cleared, if: c.clearing == 'cleared', then: F.f1}
      partly_protected: {title: Cleared and partly protected, if: c.clearing == 'partly_protected', then: F.f2}
      uncleared: {title: Not cleared, then: F.f3}
    source: {act: r2019_981, at: "Art. 192(3) to (3c), Art. 197(7)", confirmed: text}
    examples:
      - given: {counterparties: [{id: a, clearing: cleared}, {id: b, clearing: partly_protected}, {id: c}]}
        expect: [0.18, 0.16, 0.9]
        working: F'; F''; F'''

  counterparties.lgd.derivative:
    let: {F: c.derivative_collateral_factor, k: default.derivative}
    branches:
      margined:
        title: A cleared or margined derivative
        before: derivative
        if: c.is_margined
        then: >
          max(k.cleared_loss_rate[c.clearing] * (c.current_value + k.mitigation_share * c.mitigation)
              - k.margin_share * F * c.margin, 0)
        source: {act: r2019_981, at: Art. 192(3) to (3b), confirmed: text}
      derivative: {title: Any other derivative, source: {act: r2019_981, at: Art. 192(3c), confirmed: text}}
    source: {act: r2019_981, at: Art. 192(3) to (3c), confirmed: text}
    examples:
      - given:
          counterparties:
            - {id: a, kind: derivative, clearing: cleared, value: 100, risk_mitigation: 40, collateral: 50}
            - {id: b, kind: derivative, clearing: partly_protected, value: 100, risk_mitigation: 40, collateral: 50}
            - {id: c, kind: derivative, clearing: margined, value: 100, risk_mitigation: 40, collateral: 50}
            - {id: d, kind: derivative, value: 100, risk_mitigation: 40, collateral: 50}
          counterparties.adjusted_collateral: [0, 0, 0, 40]
        expect: [17.1, 15.2, 85.5, 90]
        working: 0.18 x (120 - 25); 0.16 x (120 - 25); 0.9 x (120 - 25); 0.9 x 140 - 0.9 x 40

  counterparties.collateral_to_adjust:
    formula: counterparties.collateral if counterparties.takes_collateral and not counterparties.is_margined else 0
    note: The collateral of a cleared or margined derivative counts at its market value.
    source: {act: r2019_981, at: "Art. 192(3) to (3c), Art. 197", confirmed: text}
    examples:
      - given:
          counterparties:
            - {id: a, kind: derivative, clearing: margined, collateral: 50}
            - {id: b, kind: derivative, collateral: 50}
        expect: [0, 50]
        working: Paragraph 3b takes the market value; paragraph 3c the risk-adjusted one

  counterparties.has_own_pd:
    description: It does for every type 1 exposure but a cleared derivative.
    formula: >
      counterparties.is_type1
      and not (counterparties.kind == 'derivative' and counterparties.clearing in ['cleared', 'partly_protected'])
    source: {act: r2019_981, at: "Art. 199(12), Art. 199(13)", confirmed: text}
    examples:
      - given: {counterparties: [{id: a, kind: cash}, {id: b, kind: derivative, clearing: cleared}]}
        expect: [true, false]
        working: Paragraphs 2 to 9; paragraph 12

  counterparties.pd:
    branches:
      cleared:
        title: A cleared derivative
        before: standard
        if: counterparties.kind == 'derivative' and not counterparties.has_own_pd
        then: default.pd.by_clearing[counterparties.clearing]
        source: {act: r2019_981, at: "Art. 199(12), Art. 199(13)", confirmed: text}
      standard: {title: That of the counterparty}
    source: {act: r2019_981, at: Art. 199, confirmed: text}
    examples:
      - given:
          counterparties:
            - {id: a, kind: derivative, clearing: cleared}
            - {id: b, kind: derivative, clearing: partly_protected}
            - {id: c, kind: derivative, clearing: margined, cqs: 4}
        expect: [0.00002, 0.0001, 0.012]
        working: Paragraph 12; paragraph 13; step 4

coverage:
  Art. 192a:
    title: Exposures to clearing members
    status: not_a_calculation
    note: The user judges the conditions, and states the outcome in the column `clearing`.
