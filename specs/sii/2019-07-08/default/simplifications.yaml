format: 1
title: Simplifications for counterparty default risk
parameters:
  default.one_segment.multiple:
    title: Multiple of the standard deviation in the simplified risk-mitigating effect
    unit: factor
    value: 3
    source: &pictured
      act: r2019_981
      at: Art. 111a
      confirmed: secondary
      via: Actuably, solvency2 0.5.0
      unread: The formula is a picture in the copy that was read. Its legend was read, and agrees.
  default.one_segment.cross_factor:
    title: Factor of the cross term in the simplified risk-mitigating effect
    unit: factor
    value: 1.5
    source: *pictured

rules:
  counterparties.mitigation:
    methods:
      sub_modules:
        branches:
          change: {then: "max(c.covered_charge_without - c.covered_charge, 0)"}
        source: {act: r2019_981, at: "Art. 111, Art. 196", confirmed: text}
        examples:
          - given:
              counterparties:
                - {id: a, kind: derivative, covered_charge_without: 150, covered_charge: 120}
                - {id: b, kind: derivative, covered_charge_without: 100, covered_charge: 120}
            expect: [30, 0]
            working: 150 - 120; 100 - 120 is below zero
      one_segment:
        title: Cover of one non-life or NSLT health segment
        description: For the rows that give `premium_sigma`.
        let: {c: counterparties, k: default.one_segment, CAT: c.catastrophe_relief, sigma: c.premium_sigma,
              V: c.premium_relief + c.current_value}
        formula: >
          sqrt(CAT ** 2 + (k.multiple * sigma * V) ** 2 + k.cross_factor * sigma * V * CAT)
          if c.kind in ['reinsurance', 'derivative'] and given(c.premium_sigma)
          else c.risk_mitigation if default.mitigates_risk[c.kind] else 0
        source: *pictured
        examples:
          - given:
              counterparties:
                - {id: a, kind: reinsurance, value: 60, premium_relief: 40, premium_sigma: 10%, catastrophe_relief: 20}
            expect: [40]
            working: sqrt(400 + 30^2 + 1.5 x 10 x 20) = sqrt(1600)

  counterparties.lgd.reinsurance:
    methods:
      simplified:
        title: Without asking how much the reinsurer has pledged
        let:
          c: counterparties
          re: default.reinsurance
          F: default.collateral.outside_estate if c.collateral_outside_estate else default.collateral.f
        formula: >
          0 if c.kind != 'reinsurance'
          else max(re.pledged_loss_rate * (c.current_value + re.mitigation_share * c.mitigation) - F * c.adjusted_collateral, 0)
        source: {act: r2019_981, at: Art. 112a, confirmed: text}
        examples:
          - given:
              counterparties: [{id: a, kind: reinsurance, value: 100, risk_mitigation: 40}]
              counterparties.adjusted_collateral: [20]
            expect: [98]
            working: 0.9 x 120 - 0.5 x 20

  default.name.pd:
    methods:
      grouped: {source: {act: r2019_981, at: Art. 110, confirmed: text}}

  default.type1:
    methods:
      simplified:
        title: Always the higher multiple
        formula: default.type1.high_multiple * default.type1.sigma
        source: {act: r2019_981, at: Art. 112b, confirmed: text}
        checks:
          - require: default.type1.sigma <= default.type1.high_limit * default.type1.lgd
            message: >
              The simplification is allowed only if the standard deviation is at most {default.type1.high_limit} of all
              losses given default. Use the method `standard`.
            level: stop
        examples:
          - {given: {default.type1.sigma: 60, default.type1.lgd: 1000}, expect: 300, working: 5 x 60}

coverage:
  Art. 111a: {title: Simplified risk-mitigating effect for one segment, status: computed}
  Art. 112a: {title: Simplified loss given default on reinsurance, status: computed}
  Art. 112b: {title: Simplified charge on type 1 exposures, status: computed}
