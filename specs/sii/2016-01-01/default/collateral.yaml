format: 1
parameters:
  default.collateral.share:
    title: Share of the collateral that counts
    unit: rate
    over: collateral_form
    values: {title_transfer: 100%, security: 100%, security_counterparty_only: 90%, ineligible: 0}
    source: {act: delegated_regulation, at: Art. 197(1) to (4), confirmed: text}
  default.collateral.simplified_share:
    title: Share of the market value that counts, simplified
    unit: rate
    over: collateral_form
    values: {security: 85%, security_counterparty_only: 75%}
    source: {act: delegated_regulation, at: Art. 112, confirmed: text}
  default.collateral.f:
    title: Collateral factor F
    symbol: F
    unit: rate
    value: 50%
    source: {act: delegated_regulation, at: Art. 197(7), confirmed: text}
  default.collateral.f1:
    title: Collateral factor F'
    symbol: F_1
    unit: rate
    value: 90%
    source: {act: delegated_regulation, at: Art. 197(7), confirmed: text}
  default.collateral.outside_estate:
    title: Collateral factor where the share of the estate takes no account of the collateral
    unit: rate
    value: 100%
    source: {act: delegated_regulation, at: Art. 197(7), confirmed: text}

rules:
  counterparties.takes_collateral:
    title: The loss given default allows for collateral
    type: flag
    let: {c: counterparties}
    formula: default.mitigates_risk[c.kind] or (c.kind == 'securities_financing' and c.is_type1)
    source: {act: delegated_regulation, at: "Art. 192, Art. 194, Art. 195", confirmed: text}
    examples:
      - given: {counterparties: [{id: a, kind: reinsurance}, {id: b, kind: cash}]}
        expect: [true, false]
        working: Article 192(2); Article 192(6)

  counterparties.collateral_to_adjust:
    title: Collateral whose risk-adjusted value is needed
    unit: money
    formula: counterparties.collateral if counterparties.takes_collateral else 0
    source: {act: delegated_regulation, at: Art. 197, confirmed: text}
    examples:
      - given: {counterparties: [{id: a, kind: reinsurance, collateral: 50}, {id: b, kind: cash, collateral: 50}]}
        expect: [50, 0]
        working: Cash gets no credit for collateral

  counterparties.adjusted_collateral:
    title: Risk-adjusted value of collateral
    symbol: Collateral
    unit: money
    over: counterparties
    let: {c: counterparties, is_nil: c.collateral_to_adjust == 0 or c.collateral_form == 'ineligible'}
    source: {act: delegated_regulation, at: Art. 197, confirmed: text}
    checks:
      - require: not given(c.collateral_adjustment) or c.collateral_adjustment <= c.collateral
        message: The adjustment for market risk exceeds the collateral. Check `collateral` and `collateral_adjustment`.
        level: stop
    methods:
      standard:
        formula: 0 if is_nil else default.collateral.share[c.collateral_form] * (c.collateral - c.collateral_adjustment)
        source: {act: delegated_regulation, at: Art. 197, confirmed: text}
        examples:
          - given:
              counterparties:
                - {id: a, kind: reinsurance, collateral: 100, collateral_form: title_transfer, collateral_adjustment: 20}
                - {id: b, kind: reinsurance, collateral: 100, collateral_form: security_counterparty_only,
                   collateral_adjustment: 20}
                - {id: c, kind: reinsurance, collateral: 100, collateral_form: ineligible}
                - {id: d, kind: reinsurance}
            expect: [80, 72, 0, 0]
            working: 100 - 20; 0.9 x 80; ineligible; none
      simplified:
        title: A fixed share of the market value of a security
        branches:
          none: {title: No collateral counts, if: is_nil, then: 0}
          title_transfer:
            title: Full ownership is transferred
            if: c.collateral_form == 'title_transfer'
            then: c.collateral - c.collateral_adjustment
            source: {act: delegated_regulation, at: Art. 197(4), confirmed: text}
          security: {title: A security, then: "default.collateral.simplified_share[c.collateral_form] * c.collateral"}
        source: {act: delegated_regulation, at: Art. 112, confirmed: text}
        examples:
          - given:
              counterparties:
                - {id: a, kind: reinsurance, collateral: 100, collateral_form: title_transfer, collateral_adjustment: 20}
                - {id: b, kind: reinsurance, collateral: 100, collateral_form: security}
                - {id: c, kind: reinsurance, collateral: 100, collateral_form: security_counterparty_only}
            expect: [80, 85, 75]
            working: A transfer of title has no simplification, so 100 - 20; 0.85 x 100; 0.75 x 100

  counterparties.adjusted_mortgage:
    title: Risk-adjusted value of the mortgage
    symbol: Mortgage
    unit: money
    formula: >
      counterparties.property_value - counterparties.property_adjustment if counterparties.kind == 'mortgage' else 0
    source: {act: delegated_regulation, at: Art. 198, confirmed: text}
    checks:
      - require: counterparties.adjusted_mortgage >= 0
        message: The adjustment for market risk exceeds the property's value. Check `property_adjustment`.
        level: stop
    examples:
      - given: {counterparties: [{id: a, kind: mortgage, property_value: 200, property_adjustment: 50}]}
        expect: [150]
        working: 200 - 50

coverage:
  Art. 112: {title: Simplified value of collateral, status: computed}
  Art. 197: {title: Risk-adjusted value of collateral, status: computed, note: The market risk adjustment is supplied.}
  Art. 198: {title: Risk-adjusted value of a mortgage, status: computed, note: The market risk adjustment is supplied.}
