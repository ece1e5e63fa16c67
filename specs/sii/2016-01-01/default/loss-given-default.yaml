format: 1
parameters:
  default.reinsurance.loss_rate:
    title: Loss rate on reinsurance
    unit: rate
    value: 50%
    source: {act: delegated_regulation, at: Art. 192(2), confirmed: text}
  default.reinsurance.pledged_loss_rate:
    title: Loss rate on a reinsurer that has pledged 60% or more of its assets
    unit: rate
    value: 90%
    source: {act: delegated_regulation, at: Art. 192(2), confirmed: text}
  default.reinsurance.mitigation_share:
    title: Share of the risk-mitigating effect of reinsurance that is exposed
    unit: rate
    value: 50%
    source: {act: delegated_regulation, at: Art. 192(2), confirmed: text}
  default.derivative.loss_rate:
    title: Loss rate on a derivative
    unit: rate
    value: 90%
    source: {act: delegated_regulation, at: Art. 192(3), confirmed: text}
  default.mortgage.share:
    title: Share of the mortgage that counts
    unit: rate
    value: 80%
    source: {act: delegated_regulation, at: Art. 192(4), confirmed: text}
  default.mortgage.limit:
    title: Most that one borrower may owe on a type 2 mortgage loan
    unit: money
    currency: EUR
    value: 1000000
    source: {act: delegated_regulation, at: Art. 191(4), confirmed: text}
  default.pool.decay:
    title: Slope of the risk-share factor
    unit: factor
    value: 0.15
    source: {act: delegated_regulation, at: Art. 193(1), confirmed: text}
  default.pool.ratio_cap:
    title: Highest solvency ratio that counts for a pool
    unit: rate
    value: 196%
    source: {act: delegated_regulation, at: Art. 193(1), confirmed: text}
  default.pool.recovery:
    title: Recovery rate in a pool
    symbol: RR
    unit: rate
    value: 50%
    source: {act: delegated_regulation, at: "Art. 194, Art. 195", confirmed: text}
  default.pool.pledged_recovery:
    title: Recovery rate in a pool, if the counterparty has pledged 60% or more of its assets
    unit: rate
    value: 10%
    source: {act: delegated_regulation, at: "Art. 194, Art. 195", confirmed: text}

rules:
  counterparties.lgd:
    title: Loss given default
    symbol: LGD
    unit: money
    let: {c: counterparties}
    branches:
      reinsurance:
        title: Reinsurance
        if: c.kind == 'reinsurance'
        then: c.lgd.reinsurance * c.risk_share
        source: {act: delegated_regulation, at: "Art. 192(2), Art. 193", confirmed: text}
      derivative: {title: A derivative, if: c.kind == 'derivative', then: c.lgd.derivative}
      mortgage: {title: A mortgage loan, if: c.kind == 'mortgage', then: c.lgd.mortgage}
      pool:
        title: A pool exposure of type B or C
        if: c.kind in ['pool_b_joint', 'pool_b_several', 'pool_c']
        then: c.lgd.pool
        source: {act: delegated_regulation, at: "Art. 194, Art. 195", confirmed: text}
      other: {title: Any other exposure, then: c.lgd.other}
    source: {act: delegated_regulation, at: Art. 192, confirmed: text}
    checks:
      - require: default.is_in_scope[c.kind]
        message: >
          This kind of exposure has a rule only from 30 January 2027. Before then a defaulted loan is a `mortgage` or
          belongs in `assets`, and a contribution to a default fund is a `receivable` or a `commitment_given`.
        level: stop
      - require: c.current_value >= 0 or default.mitigates_risk[c.kind] or c.kind == 'commitment_given'
        message: This kind of exposure cannot have a negative value. An overdraft or a payable is a liability.
        level: stop
      - require: c.kind != 'commitment_given' or c.current_value <= 0
        message: A commitment given is a liability. Give its `value` as 0 or negative, and its amount as `nominal`.
        level: stop
      - require: >
          c.kind != 'reinsurance' or c.standing != 'insurer_below_mcr'
          and not (given(c.solvency_ratio) and c.solvency_ratio < 1)
        message: >-
          This reinsurer breaches a capital requirement, so its cover counts only in part or not at all (Article 211).
          The net amounts of the underwriting risks are taken as given. Check that they allow for this.
        level: warn
      - require: c.collateral == 0 or c.takes_collateral
        message: Article 192 gives no credit for `collateral` on this kind of exposure, so it is not used.
        level: warn
    examples:
      - given:
          counterparties:
            - {id: a, kind: reinsurance, value: 100, risk_mitigation: 40}
            - {id: b, kind: cash, value: 70}
        expect: [60, 70]
        working: 0.5 x (100 + 0.5 x 40); the value

  counterparties.lgd.reinsurance:
    title: Loss given default on reinsurance
    unit: money
    over: counterparties
    source: {act: delegated_regulation, at: Art. 192(2), confirmed: text}
    methods:
      standard:
        let:
          c: counterparties
          re: default.reinsurance
          rate: re.pledged_loss_rate if c.heavily_pledged else re.loss_rate
          F: c.reinsurance_collateral_factor
        formula: >
          0 if c.kind != 'reinsurance'
          else max(rate * (c.current_value + re.mitigation_share * c.mitigation) - F * c.adjusted_collateral, 0)
        source: {act: delegated_regulation, at: Art. 192(2), confirmed: text}
        checks:
          - require: c.kind != 'reinsurance' or given(c.heavily_pledged) or c.lgd.reinsurance == c.lgd.if_pledged
            message: >-
              `heavily_pledged` is blank, so the reinsurer is taken to have pledged less than 60% of its assets. The
              loss given default is then {counterparties.lgd.reinsurance}, and otherwise
              {counterparties.lgd.if_pledged}. Establish which holds, and give true or false.
            level: warn
        examples:
          - given:
              counterparties:
                - {id: a, kind: reinsurance, value: 100, risk_mitigation: 40}
                - {id: b, kind: reinsurance, value: 100, risk_mitigation: 40, heavily_pledged: true}
                - {id: c, kind: reinsurance, value: 10, risk_mitigation: 0}
              counterparties.adjusted_collateral: [20, 0, 20]
            expect: [50, 108, 0]
            working: 0.5 x 120 - 0.5 x 20; 0.9 x 120; 5 - 10 is below zero

  counterparties.lgd.if_pledged:
    title: Loss given default on reinsurance, if the reinsurer has pledged 60% or more of its assets
    unit: money
    let:
      c: counterparties
      re: default.reinsurance
      F: default.collateral.outside_estate if c.collateral_outside_estate else re.pledged_collateral_factor
    formula: >
      0 if c.kind != 'reinsurance'
      else max(re.pledged_loss_rate * (c.current_value + re.mitigation_share * c.mitigation) - F * c.adjusted_collateral, 0)
    source: {act: delegated_regulation, at: Art. 192(2), confirmed: text}
    examples:
      - given:
          counterparties: [{id: a, kind: reinsurance, value: 100, risk_mitigation: 40}]
          counterparties.adjusted_collateral: [20]
        expect: [98]
        working: 0.9 x 120 - 0.5 x 20

  default.reinsurance.pledged_collateral_factor:
    title: Collateral factor for a reinsurer that has pledged 60% or more of its assets
    unit: rate
    formula: default.collateral.f
    note: >
      The formula as first published prints F, though its legend defines F'. It is followed as printed until its
      correction of 2 April 2016.
    source: {act: delegated_regulation, at: Art. 192(2), confirmed: text}
    examples:
      - {given: {}, expect: 0.5, working: F}

  counterparties.reinsurance_collateral_factor:
    title: Collateral factor for reinsurance
    unit: rate
    formula: >
      default.collateral.outside_estate if counterparties.collateral_outside_estate
      else default.reinsurance.pledged_collateral_factor if counterparties.heavily_pledged else default.collateral.f
    source: {act: delegated_regulation, at: "Art. 192(2), Art. 197(7)", confirmed: text}
    examples:
      - given: {counterparties: [{id: a}, {id: b, collateral_outside_estate: true}]}
        expect: [0.5, 1]
        working: F; 100%

  counterparties.risk_share:
    title: Risk-share factor of a type A pool
    unit: factor
    let: {SR: counterparties.pool_solvency_ratio}
    formula: exp(-default.pool.decay * (min(SR, default.pool.ratio_cap) - 1)) if given(SR) else 1
    source: {act: delegated_regulation, at: Art. 193(1), confirmed: text}
    examples:
      - given: {counterparties: [{id: a, pool_solvency_ratio: 250%}, {id: b}]}
        expect: [0.865887748059205, 1]
        working: exp(-0.15 x 0.96); not in such a pool

  counterparties.lgd.derivative:
    title: Loss given default on a derivative
    unit: money
    let:
      c: counterparties
      F: default.collateral.outside_estate if c.collateral_outside_estate else default.collateral.f1
    branches:
      none: {title: Not a derivative, if: c.kind != 'derivative', then: 0}
      derivative:
        title: A derivative
        then: max(default.derivative.loss_rate * (c.current_value + c.mitigation) - F * c.adjusted_collateral, 0)
    source: {act: delegated_regulation, at: Art. 192(3), confirmed: text}
    examples:
      - given:
          counterparties: [{id: a, kind: derivative, value: 100, risk_mitigation: 40}]
          counterparties.adjusted_collateral: [50]
        expect: [81]
        working: 0.9 x 140 - 0.9 x 50

  counterparties.lgd.mortgage:
    title: Loss given default on a mortgage loan
    unit: money
    let: {c: counterparties, Loan: c.current_value, Mortgage: c.adjusted_mortgage}
    branches:
      loan: {title: A mortgage loan, if: c.kind == 'mortgage', then: "max(Loan - default.mortgage.share * Mortgage, 0)"}
      none: {title: Not a mortgage loan, then: 0}
    source: {act: delegated_regulation, at: Art. 192(4), confirmed: text}
    checks:
      - require: not given(c.property_value) or c.kind != 'mortgage' or Loan <= default.mortgage.limit
        message: >
          A borrower who owes more than {default.mortgage.limit} falls under spread risk (Article 191(4)). Unless the
          row holds several borrowers, move it to `assets`.
        level: warn
    examples:
      - given: {counterparties: [{id: a, kind: mortgage, value: 150, property_value: 200, property_adjustment: 50}]}
        expect: [30]
        working: 150 - 0.8 x 150

  counterparties.pool_exposure:
    title: Exposure to a pool member or an outside counterparty
    unit: money
    let: {c: counterparties, P_U: c.pool_own_share, P_C: c.pool_member_share, BE: c.pool_best_estimate}
    branches:
      joint:
        title: Type B, each member liable in full
        if: c.kind == 'pool_b_joint'
        then: P_U / (1 - P_C) * BE
        source: {act: delegated_regulation, at: Art. 194(1), confirmed: text}
      several:
        title: Type B, each member liable for its share
        if: c.kind == 'pool_b_several'
        then: P_C * BE
        source: {act: delegated_regulation, at: Art. 194(2), confirmed: text}
      outside:
        title: Type C
        if: c.kind == 'pool_c'
        then: P_U * BE
        source: {act: delegated_regulation, at: Art. 195, confirmed: text}
      none: {title: Not such a pool, then: 0}
    source: {act: delegated_regulation, at: "Art. 194, Art. 195", confirmed: text}
    examples:
      - given:
          counterparties:
            - {id: a, kind: pool_b_joint, pool_own_share: 10%, pool_member_share: 20%, pool_ceded: 400}
            - {id: b, kind: pool_b_several, pool_member_share: 20%, pool_ceded: 400}
            - {id: c, kind: pool_c, pool_own_share: 10%, pool_ceded: 400}
        expect: [50, 80, 40]
        working: 0.1 / 0.8 x 400; 0.2 x 400; 0.1 x 400

  counterparties.lgd.pool:
    title: Loss given default on a pool exposure of type B or C
    unit: money
    let:
      c: counterparties
      RR: default.pool.pledged_recovery if c.heavily_pledged else default.pool.recovery
      F: default.collateral.outside_estate if c.collateral_outside_estate else default.collateral.f
    formula: >
      max((1 - RR) * (c.pool_exposure + c.mitigation) - F * c.adjusted_collateral, 0)
      if c.kind in ['pool_b_joint', 'pool_b_several', 'pool_c'] else 0
    source: {act: delegated_regulation, at: "Art. 194, Art. 195", confirmed: text}
    checks:
      - require: counterparties.lgd.pool == 0 or given(counterparties.heavily_pledged)
        message: >-
          `heavily_pledged` is blank, so {default.pool.recovery} is taken to be recovered. It is
          {default.pool.pledged_recovery} if the counterparty has pledged 60% or more of its assets. Establish which
          holds, and give true or false.
        level: warn
    examples:
      - given:
          counterparties:
            - {id: a, kind: pool_c, risk_mitigation: 10}
            - {id: b, kind: pool_b_joint, risk_mitigation: 10, heavily_pledged: true}
          counterparties.pool_exposure: [50, 50]
          counterparties.adjusted_collateral: [20, 0]
        expect: [20, 54]
        working: 0.5 x 60 - 0.5 x 20; 0.9 x 60

  counterparties.lgd.other:
    title: Loss given default on any other exposure
    unit: money
    let: {c: counterparties, Exposure: c.nominal if given(c.nominal) else c.current_value}
    branches:
      commitment:
        title: A commitment given
        if: c.kind == 'commitment_given'
        then: max(c.nominal + c.current_value, 0)
        source: {act: delegated_regulation, at: Art. 192(5), confirmed: text}
      lending:
        title: A repo or securities lending
        if: c.kind == 'securities_financing'
        then: max(Exposure - c.adjusted_collateral, 0)
        source: &value {act: delegated_regulation, at: Art. 192(6), confirmed: text}
      value: {title: At its value, then: c.current_value, source: *value}
    source: {act: delegated_regulation, at: "Art. 192(5), Art. 192(6)", confirmed: text}
    examples:
      - given:
          counterparties: [{id: a, kind: commitment_given, nominal: 100, value: -4}, {id: b, kind: cash, value: 70}]
        expect: [96, 70]
        working: 100 - 4; the value

coverage:
  Art. 191:
    title: Mortgage loans that are type 2
    status: supplied
    note: The user judges the conditions. A row above the limit for one borrower gives a warning.
  Art. 192: {title: Loss given default, status: computed}
  Art. 193: {title: Pool exposures of type A, status: computed, note: The pool's solvency ratio is supplied.}
  Art. 194: {title: Pool exposures of type B, status: computed}
  Art. 195: {title: Pool exposures of type C, status: computed}
