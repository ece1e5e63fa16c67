format: 1
title: Risk-mitigating effect shared by exposure
inputs:
  default.total_mitigation:
    title: Risk-mitigating effect of all reinsurance, securitisations and derivatives together
    description: The basic SCR without them, less the actual one, both with counterparty default risk set to zero.
    unit: money
    min: 0
    source: {act: r2026_269, at: Art. 107a(3), confirmed: text}

rules:
  counterparties.mitigation:
    methods:
      by_exposure:
        title: The effect of all contracts, shared by absolute exposure
        note: Each row's `value` is taken as its exposure, so give one row for each counterparty, without debtors.
        let: {c: counterparties, shares: "c.kind in ['reinsurance', 'derivative']"}
        formula: >
          default.total_mitigation * abs(c.current_value) / sum(abs(c.current_value), over=counterparties, where=shares) if shares
          else c.risk_mitigation if default.mitigates_risk[c.kind] else 0
        source:
          act: r2026_269
          at: Art. 107a
          confirmed: secondary
          via: solvency2 0.5.0
          unread: The formula is a picture in the copy that was read. Its legend was read, and agrees.
        examples:
          - given:
              default.total_mitigation: 80
              counterparties: [{id: a, kind: reinsurance, value: 300}, {id: b, kind: derivative, value: -100}]
            expect: [60, 20]
            working: 80 x 300 / 400; 80 x 100 / 400

coverage:
  Art. 107a: {title: Simplified risk-mitigating effect by exposure, status: computed}
