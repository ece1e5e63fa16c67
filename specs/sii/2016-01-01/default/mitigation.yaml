format: 1
axes:
  counterparty_pool:
    title: Pool
    group: [counterparties.pool]
    where: counterparties.kind == 'pool_c'
    source: {act: delegated_regulation, at: Art. 109, confirmed: text}

inputs:
  default.reinsurance_mitigation:
    title: Risk-mitigating effect of all reinsurance together
    description: The underwriting risk charge without any reinsurance or securitisation, less the actual one.
    symbol: RM_{re,all}
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 107(2), confirmed: text}

parameters:
  default.mitigates_risk:
    title: Kinds of exposure that have a risk-mitigating effect
    type: flag
    over: counterparty_kind
    values: {reinsurance: true, derivative: true, pool_b_joint: true, pool_b_several: true, pool_c: true}
    otherwise: false
    source: {act: delegated_regulation, at: "Art. 192, Art. 194, Art. 195", confirmed: text}

rules:
  counterparties.mitigation:
    title: Risk-mitigating effect
    description: A simplification replaces the column `risk_mitigation` in the rows to which it applies.
    symbol: RM
    unit: money
    over: counterparties
    let:
      c: counterparties
      stated: c.risk_mitigation if default.mitigates_risk[c.kind] else 0
    source: {act: delegated_regulation, at: Art. 196, confirmed: text}
    methods:
      standard:
        formula: stated
        source: {act: delegated_regulation, at: Art. 196, confirmed: text}
        examples:
          - given: {counterparties: [{id: a, kind: reinsurance, risk_mitigation: 40}, {id: b, kind: cash}]}
            expect: [40, 0]
            working: As given; cash has none
      by_recoverables:
        title: The effect of all reinsurance, shared by recoverables
        formula: >
          default.reinsurance_mitigation * c.current_value / sum(c.current_value, over=counterparties, where=c.kind == 'reinsurance')
          if c.kind == 'reinsurance' else stated
        source: {act: delegated_regulation, at: Art. 107, confirmed: text}
        checks:
          - require: c.kind != 'reinsurance' or c.current_value >= 0
            message: Negative recoverables cannot take a share of the risk-mitigating effect. Use another method.
            level: stop
        note: The bar on negative recoverables is explicit from 8 July 2019, and is applied here to earlier dates too.
        examples:
          - given:
              default.reinsurance_mitigation: 80
              counterparties:
                - {id: a, kind: reinsurance, value: 300}
                - {id: b, kind: reinsurance, value: 100}
                - {id: c, kind: derivative, value: 50, risk_mitigation: 7}
            expect: [60, 20, 7]
            working: 80 x 300 / 400; 80 x 100 / 400; as given
      proportional:
        title: Proportional reinsurance
        description: For the rows that give `covered_net_best_estimate`.
        formula: >
          c.current_value / c.covered_net_best_estimate * c.covered_charge
          if c.kind == 'reinsurance' and given(c.covered_net_best_estimate) else stated
        source: {act: delegated_regulation, at: Art. 108, confirmed: text}
        checks:
          - require: not given(c.covered_net_best_estimate) or c.current_value >= 0
            message: Negative recoverables cannot take a share of the risk-mitigating effect. Use another method.
            level: stop
        examples:
          - given:
              counterparties: [{id: a, kind: reinsurance, value: 200, covered_net_best_estimate: 800, covered_charge: 120}]
            expect: [30]
            working: 200 / 800 x 120
      sub_modules:
        title: The change in the sum of the affected sub-modules
        description: For the rows that give `covered_charge_without`.
        branches:
          none: {title: No risk is mitigated, if: "not default.mitigates_risk[c.kind]", then: 0}
          change:
            title: The change in the sub-modules
            if: given(c.covered_charge_without)
            then: c.covered_charge_without - c.covered_charge
          stated: {title: As given, then: c.risk_mitigation}
        source: {act: delegated_regulation, at: Art. 111, confirmed: text}
        examples:
          - given: {counterparties: [{id: a, kind: derivative, covered_charge_without: 150, covered_charge: 120}]}
            expect: [30]
            working: 150 - 120
      pool:
        title: The effect of a pool's outside counterparties, shared by best estimate
        formula: >
          c.pool_mitigation * c.pool_best_estimate / default.pool.ceded_outside[group(counterparty_pool)]
          if c.kind == 'pool_c' else stated
        source: {act: delegated_regulation, at: Art. 109(c), confirmed: text}
        examples:
          - given:
              counterparties:
                - {id: a, kind: pool_c, pool: P, pool_ceded: 300, pool_mitigation: 40}
                - {id: b, kind: pool_c, pool: P, pool_ceded: 100, pool_mitigation: 40}
                - {id: c, kind: cash}
            expect: [30, 10, 0]
            working: 40 x 300 / 400; 40 x 100 / 400; cash has none

  counterparties.pool_best_estimate:
    title: Best estimate ceded in a pool
    symbol: BE
    unit: money
    over: counterparties
    let: {c: counterparties}
    source: {act: delegated_regulation, at: "Art. 194, Art. 195", confirmed: text}
    methods:
      standard:
        formula: c.pool_ceded if c.kind in ['pool_b_joint', 'pool_b_several', 'pool_c'] else 0
        source: {act: delegated_regulation, at: "Art. 194, Art. 195", confirmed: text}
        examples:
          - given: {counterparties: [{id: a, kind: pool_c, pool_ceded: 300}, {id: b, kind: cash}]}
            expect: [300, 0]
            working: As given; not in a pool
      simplified:
        title: Scaled from the insurer's own share
        branches:
          joint:
            title: Type B, each member liable in full
            if: c.kind == 'pool_b_joint'
            then: c.pool_member_share / c.pool_own_share * c.pool_own_ceded
            source: {act: delegated_regulation, at: Art. 109(a), confirmed: text}
          outside:
            title: Type C
            if: c.kind == 'pool_c'
            then: c.pool_own_ceded / c.pool_own_share
            source: {act: delegated_regulation, at: Art. 109(b), confirmed: text}
          other: {title: With no simplification, then: c.pool_ceded if c.kind == 'pool_b_several' else 0}
        source: {act: delegated_regulation, at: "Art. 109(a), Art. 109(b)", confirmed: text}
        examples:
          - given:
              counterparties:
                - {id: a, kind: pool_b_joint, pool_member_share: 30%, pool_own_share: 10%, pool_own_ceded: 50}
                - {id: b, kind: pool_c, pool_own_share: 10%, pool_own_ceded: 50}
            expect: [150, 500]
            working: 0.3 / 0.1 x 50; 50 / 0.1

  default.pool.ceded_outside:
    title: Best estimate that a pool cedes to all its outside counterparties
    unit: money
    formula: sum(counterparties.pool_best_estimate, by=counterparty_pool)
    source: {act: delegated_regulation, at: Art. 109(c), confirmed: text}
    examples:
      - given:
          counterparties:
            - {id: a, kind: pool_c, pool: P, pool_ceded: 300}
            - {id: b, kind: pool_c, pool: P, pool_ceded: 100}
        expect: {P: 400}
        working: 300 + 100

coverage:
  Art. 107: {title: Simplified risk-mitigating effect of reinsurance, status: computed}
  Art. 108: {title: Simplified risk-mitigating effect of proportional reinsurance, status: computed}
  Art. 109: {title: Simplifications for pools, status: computed}
  Art. 111: {title: Simplified risk-mitigating effect by sub-module, status: computed}
  Art. 113:
    title: Scope of the underwriting risk modules
    status: not_a_calculation
    note: The user assigns each obligation to non-life, life or health.
  Art. 196: {title: Risk-mitigating effect, status: computed, note: "From the terms of a contract; or else a column of `counterparties`, or a simplification."}
