format: 1
parameters:
  market.spread.minimum_duration:
    title: Least duration
    value: 1
    unit: years
    note: >-
      As first published, Article 178(4) does not name resecuritisations. The floor is applied to them too, as it
      is from 2019.
    source: {act: delegated_regulation, at: "Art. 104(3), Art. 176(2), Art. 178(4)", confirmed: text}
  market.spread.needs_duration:
    title: Whether this kind of asset bears a stress that depends on its duration
    type: flag
    over: asset_kind
    values: {bond: true, covered_bond: true, other_sovereign: true, regional_government: true, guaranteed_deposit: true,
             infrastructure_bond: true, infrastructure_corporate_bond: true, sts_senior: true, sts_non_senior: true,
             securitisation_type1: true, securitisation_senior: true, securitisation: true, resecuritisation: true}
    otherwise: false
    source: {act: delegated_regulation, at: "Art. 176(2), Art. 178", confirmed: text}
  market.spread.ordinary_debt:
    title: Whether the issuer's solvency and the collateral can set the stress of this kind of asset
    type: flag
    over: asset_kind
    values: {bond: true, covered_bond: true, guaranteed_deposit: true}
    otherwise: false
    source: {act: delegated_regulation, at: "Art. 176(5), Art. 180(4) to (8)", confirmed: text}
  market.spread.collateral_share:
    title: Share of the stress that full collateral removes
    value: 1/2
    unit: factor
    source: &collateral {act: delegated_regulation, at: Art. 176(5), confirmed: text}
  market.spread.step_of_solvency:
    title: Credit quality step of an unrated insurer, by its solvency ratio
    unit: factor
    points: {0.75: 5, 0.95: 4, 1.22: 3, 1.75: 2, 1.96: 1}
    outside: flat
    source: &insurers {act: delegated_regulation, at: Art. 180(4), confirmed: text}
  market.spread.assumed_solvency:
    title: Solvency ratio assumed for other unrated financial issuers
    value: 100%
    unit: rate
    source: {act: delegated_regulation, at: Art. 180(6) to (8), confirmed: text}
  market.spread.matching_factors:
    title: Share of the widening that goes into the fundamental spread
    unit: factor
    over: cqs
    values: [45%, 50%, 60%, 75%, 100%, 100%, 100%, 100%]
    source: &art181 {act: delegated_regulation, at: Art. 181, confirmed: text}
  market.spread.simplified_slope:
    title: Stress for each year of duration in the simplified calculation
    unit: rate
    over: cqs
    values: [0.9%, 1.1%, 1.4%, 2.5%, 4.5%, 7.5%, 7.5%, 3%]
    source: &art104 {act: delegated_regulation, at: Art. 104, confirmed: text}
  market.spread.captive_step:
    title: Step that a captive may assume
    type: cqs
    value: 3
    source: &art105 {act: delegated_regulation, at: Art. 105, confirmed: text}
  market.spread.credit_derivatives.widening:
    title: Rise in the spread of a credit derivative's underlying
    unit: rate
    over: cqs
    values: [1.3%, 1.5%, 2.6%, 4.5%, 8.4%, 16.2%, 16.2%, 5%]
    source: {act: delegated_regulation, at: Art. 179(1) and (2), confirmed: text}
  market.spread.credit_derivatives.tightening:
    title: Relative fall in the spread of a credit derivative's underlying
    value: 75%
    unit: rate
    source: &tightening {act: delegated_regulation, at: Art. 179(1)(b), confirmed: text}

rules:
  market.spread.duration:
    title: Duration used
    symbol: dur_i
    unit: years
    formula: >
      max(assets.duration, market.spread.minimum_duration) if market.spread.needs_duration[assets.kind]
      else market.spread.minimum_duration
    source: {act: delegated_regulation, at: "Art. 176(2), Art. 178(4)", confirmed: text}
    examples:
      - given: &bonds
          assets:
            - {id: A, kind: bond, value: 100, cqs: 3, duration: 8}
            - {id: B, kind: bond, value: 300, cqs: 3, duration: 0.5}
            - {id: C, kind: bond, value: 50, cqs: unrated, duration: 17}
            - {id: D, kind: sovereign, value: 900}
        expect: [8, 1, 17, 1]
        working: Half a year is raised to one
  market.spread.band:
    title: Band of duration
    type: duration_band
    formula: band(market.spread.duration, duration_band)
    source: &art176 {act: delegated_regulation, at: Art. 176(3), confirmed: text}
    examples:
      - {given: *bonds, expect: [to_10, to_5, to_20, to_5], working: Read from the bands}
  market.spread.years_in_band:
    title: Duration beyond the band's lower end
    unit: years
    formula: market.spread.duration - lower_end(market.spread.band)
    source: *art176
    examples:
      - {given: *bonds, expect: [3, 1, 2, 1], working: 8 - 5; 1 - 0; 17 - 15}
  market.spread.step:
    title: Credit quality step for spread risk
    type: cqs
    source: *art176
    checks:
      - require: not given(assets.assigned_cqs)
        message: Before 8 July 2019 no step could be assigned to unrated debt. Leave `assigned_cqs` blank.
        level: stop
    methods:
      standard:
        formula: assets.step
        examples:
          - {given: *bonds, expect: [3, 3, unrated, unrated], working: As given}
  market.spread.table_stress:
    title: Stress from the table for the asset's kind, step and duration
    unit: rate
    let:
      s: market.spread
      a: s.coefficient[assets.kind, s.step, 'a', s.band]
      b: s.coefficient[assets.kind, s.step, 'b', s.band]
    formula: min(a + b * s.years_in_band, 1)
    source: {act: delegated_regulation, at: "Art. 176(3) and (4), Art. 178, Art. 180(1) to (3)", confirmed: text}
    examples:
      - {given: *bonds, expect: [0.17, 0.025, 0.319, 0], working: 0.125 + 0.015 x 3; 0.025 x 1; 0.235 + 0.012 x 7}
  market.spread.issuer_step:
    title: Step of an unrated financial issuer, which may lie between two steps
    unit: factor
    formula: >
      market.spread.step_of_solvency[assets.solvency_ratio]
      if assets.issuer_type == 'insurer' and market.spread.step == 'unrated' and market.spread.ordinary_debt[assets.kind]
      else market.spread.step_of_solvency[market.spread.assumed_solvency]
    source: {act: delegated_regulation, at: Art. 180(4) and (6) to (8), confirmed: text}
    examples:
      - given: &financials
          assets:
            - {id: A, kind: bond, cqs: unrated, duration: 4, issuer_type: insurer, solvency_ratio: 85%}
            - {id: B, kind: bond, cqs: unrated, duration: 7, issuer_type: financial}
        expect: [4.5, 3.814814814814815]
        working: Half way from 95% to 75%; 4 - 5 / 27
  market.spread.issuer_coefficient:
    title: Coefficients for an unrated financial issuer
    description: Interpolated between those of the two nearest steps, which interpolates the stress.
    unit: rate
    over: [assets, spread_term]
    let: {s: market.spread, w: s.issuer_step - floor(s.issuer_step)}
    formula: >
      (1 - w) * s.table.rated[label(floor(s.issuer_step), cqs), spread_term, s.band]
      + w * s.table.rated[label(ceil(s.issuer_step), cqs), spread_term, s.band]
    source: *insurers
    examples:
      - given: *financials
        expect: [[0, 0.06], [0.20648148148148148, 0.023148148148148147]]
        working: (0.045 + 0.075) / 2; (5 x 0.125 + 22 x 0.225) / 27 and (5 x 0.015 + 22 x 0.025) / 27
  market.spread.special_stress:
    title: Stress that reflects the issuer's solvency or the collateral
    description: Collateral halves the stress on the part of the loss that it covers.
    unit: rate
    let:
      s: market.spread
      stress: s.table_stress
      cover: assets.collateral_cover
      unrated: s.ordinary_debt[assets.kind] and s.step == 'unrated'
      by_solvency: min(s.issuer_coefficient[assets, 'a'] + s.issuer_coefficient[assets, 'b'] * s.years_in_band, 1)
    branches:
      below_mcr:
        title: An insurer that does not meet its MCR
        if: s.ordinary_debt[assets.kind] and assets.issuer_type == 'insurer_below_mcr'
        then: min(s.table.below_mcr['a', s.band] + s.table.below_mcr['b', s.band] * s.years_in_band, 1)
        source: {act: delegated_regulation, at: Art. 180(5), confirmed: text}
      insurer:
        title: An unrated insurer, by its solvency ratio
        if: unrated and assets.issuer_type == 'insurer'
        then: by_solvency
        source: *insurers
      financial:
        title: Another unrated financial issuer
        if: unrated and assets.issuer_type == 'financial'
        then: by_solvency
        source: {act: delegated_regulation, at: Art. 180(6) to (8), confirmed: text}
      secured:
        title: Collateral covers the whole value
        if: unrated and given(cover) and cover >= 1
        then: (1 - s.collateral_share) * stress
        source: {act: delegated_regulation, at: Art. 176(5)(a), confirmed: text}
      partly_secured:
        title: Collateral covers more than the stressed value
        if: unrated and given(cover) and cover > 1 - stress
        then: (1 - s.collateral_share) * stress + s.collateral_share * (1 - cover)
        source: {act: delegated_regulation, at: Art. 176(5)(b), confirmed: text}
      barely_secured:
        title: Collateral covers no more than the stressed value
        if: unrated and given(cover)
        then: stress
        source: {act: delegated_regulation, at: Art. 176(5)(c), confirmed: text}
      ordinary:
        title: Neither the issuer nor collateral changes the stress
        then: stress
        source: {act: delegated_regulation, at: Art. 176(1), confirmed: text}
    source: {act: delegated_regulation, at: "Art. 176(5), Art. 180(4) to (8)", confirmed: text}
    examples:
      - {given: *financials, expect: [0.24, 0.25277777777777777], working: 0.06 x 4; (5 x 0.155 + 22 x 0.275) / 27}
      - given: &secured
          assets:
            - {id: Full, kind: bond, cqs: unrated, duration: 4, collateral_cover: 110%}
            - {id: Most, kind: bond, cqs: unrated, duration: 4, collateral_cover: 95%}
            - {id: Little, kind: bond, cqs: unrated, duration: 4, collateral_cover: 80%}
            - {id: Failing, kind: bond, cqs: 2, duration: 4, issuer_type: insurer_below_mcr}
        expect: [0.06, 0.085, 0.12, 0.3]
        working: 0.12 / 2; (0.12 + 0.05) / 2; 80% is below the stressed 88%; 0.075 x 4
  market.spread.guaranteed:
    title: Share of each asset that a partial public guarantee frees from spread risk
    unit: rate
    formula: 0 * assets.guaranteed_share
    source: {act: delegated_regulation, at: Art. 180(2), confirmed: text}
    checks:
      - require: assets.guaranteed_share == 0
        message: Before 30 January 2027 only a full guarantee counts, so `guaranteed_share` has no effect.
        level: warn
    examples:
      - {given: {assets: [{id: A, guaranteed_share: 30%}]}, expect: [0], working: A partial guarantee does not count}
  market.spread.stress:
    title: Fall in the value of each asset under the spread shock
    symbol: stress_i
    unit: rate
    let:
      s: market.spread
      special: (given(assets.issuer_type) or given(assets.collateral_cover)) and s.ordinary_debt[assets.kind]
    branches:
      exempt:
        title: Exempt public debt
        if: assets.kind == 'sovereign'
        then: s.table_stress
        source: {act: delegated_regulation, at: Art. 180(2), confirmed: text}
      securitisation:
        title: A securitisation
        if: assets.class_of_kind[assets.kind] == 'securitisation'
        then: s.table_stress
        source: {act: delegated_regulation, at: Art. 178, confirmed: text}
      other:
        title: Any other asset
        then: (s.special_stress if special else s.table_stress) * (1 - s.guaranteed if given(assets.guaranteed_share) else 1)
        source: {act: delegated_regulation, at: "Art. 176, Art. 180", confirmed: text}
    source: {act: delegated_regulation, at: "Art. 176, Art. 178, Art. 180", confirmed: text}
    checks:
      - require: assets.issuer_type == 'insurer' if given(assets.solvency_ratio) else true
        message: A solvency ratio counts only for an insurer. Set `issuer_type` to `insurer`, or leave the ratio blank.
        level: stop
    examples:
      - {given: *bonds, expect: [0.17, 0.025, 0.319, 0], working: 0.125 + 0.015 x 3; 0.025 x 1; 0.235 + 0.012 x 7}
      - {given: *secured, expect: [0.06, 0.085, 0.12, 0.3], working: 0.12 / 2; (0.12 + 0.05) / 2; 0.12; 0.075 x 4}

  market.spread.matching_factor:
    title: Reduction factor of each asset
    unit: factor
    formula: market.spread.matching_factors[assets.step]
    source: *art181
    examples:
      - {given: *bonds, expect: [0.75, 0.75, 1, 1], working: Step 3; unrated}
  market.spread.fundamental_spread_increase:
    title: Rise in the fundamental spread of each asset in a matching portfolio
    description: Revalue the portfolio's technical provisions with this, and supply `market.spread.matching_relief`.
    unit: rate
    formula: >
      market.spread.stress / assets.duration * market.spread.matching_factor
      if assets.matching and market.spread.stress > 0 else 0
    source: *art181
    examples:
      - given: &matched
          assets:
            - {id: A, kind: bond, value: 100, cqs: 2, duration: 5, matching: true}
            - {id: B, kind: bond, value: 100, cqs: 2, duration: 5}
        expect: [0.0084, 0]
        working: 0.07 / 5 x 0.6
  market.spread.matching_relief:
    title: Fall in the technical provisions of matching portfolios under the spread shock
    unit: money
    min: 0
    hint: Revalue them with market.spread.fundamental_spread_increase, or choose the method `first_order`.
    depends_on: [market.spread.matching_factors]
    note: All of it is set against bonds and loans, also where a portfolio holds securitisations.
    source: *art181
    methods:
      none:
        title: No asset is in a matching portfolio
        formula: 0
        checks:
          - require: not assets.matching
            message: >-
              This asset is in a matching portfolio. Supply market.spread.matching_relief from your revaluation of
              the provisions, or choose its method `first_order`.
            level: stop
        examples:
          - {given: *bonds, expect: 0, working: There is no matching portfolio}
      first_order:
        title: The provisions follow the part of the widening that is not fundamental
        warn: The matching portfolios' provisions are moved to first order. Article 181 asks for a revaluation.
        formula: >
          sum(assets.at_risk * market.spread.stress * (1 - market.spread.matching_factor),
              over=assets, where=assets.matching)
        examples:
          - {given: *matched, expect: 2.8, working: 100 x 0.07 x (1 - 0.6)}

  market.spread.simplified_value:
    title: Value of the bonds and loans of each step that bear spread risk
    unit: money
    over: cqs
    formula: >
      sum(assets.at_risk, over=assets, by=market.spread.step,
          where=assets.class_of_kind[assets.kind] == 'bonds' and market.spread.needs_duration[assets.kind])
    source: *art104
    examples:
      - {given: *bonds, expect: {3: 400, unrated: 50, 0: 0}, working: The exempt state debt is left out}
  market.spread.simplified_stress:
    title: Simplified stress of the bonds and loans of each step, before the cap
    unit: rate
    over: cqs
    formula: >
      market.spread.simplified_slope
      * max(sum(assets.at_risk * assets.duration, over=assets, by=market.spread.step,
                where=assets.class_of_kind[assets.kind] == 'bonds' and market.spread.needs_duration[assets.kind])
            / market.spread.simplified_value, market.spread.minimum_duration)
      if market.spread.simplified_value > 0 else 0
    source: *art104
    examples:
      - {given: *bonds, expect: {3: 0.059375, unrated: 0.51}, working: 0.025 x (800 + 150) / 400; 0.03 x 17}
  market.spread.bonds:
    title: Bonds and loans
    symbol: SCR_{bonds}
    unit: money
    charge: true
    description: The loss in own funds if each bond and loan falls by `market.spread.stress`.
    depends_on: [market.spread.table.rated]
    source: {act: delegated_regulation, at: Art. 176(1), confirmed: text}
    methods:
      standard:
        formula: >
          max(sum(assets.at_risk * market.spread.stress, over=assets, where=assets.class_of_kind[assets.kind] == 'bonds')
              - market.spread.matching_relief, 0)
        examples:
          - {given: *bonds, expect: 40.45, working: 100 x 0.17 + 300 x 0.025 + 50 x 0.319}
      simplified:
        title: By the average duration of each step
        formula: >
          sum(market.spread.simplified_value
              * (min(market.spread.simplified_stress, 1) if cqs == 'unrated' else market.spread.simplified_stress),
              over=cqs)
          + market.spread.unit_linked_guarantees
        source: *art104
        examples:
          - {given: *bonds, expect: 49.25, working: 400 x 0.059375 + 50 x 0.51}
      captive:
        title: Simplification for captives
        let:
          s: market.spread
          a: s.coefficient[assets.kind, s.captive_step, 'a', s.band]
          b: s.coefficient[assets.kind, s.captive_step, 'b', s.band]
        formula: sum(assets.at_risk * min(a + b * s.years_in_band, 1), over=assets, where=assets.class_of_kind[assets.kind] == 'bonds')
        source: *art105
        examples:
          - {given: *bonds, expect: 38, working: 100 x 0.17 + 300 x 0.025 + 50 x (0.25 + 0.01 x 2)}
  market.spread.securitisation:
    title: Securitisations
    symbol: SCR_{securitisation}
    unit: money
    charge: true
    description: The loss in own funds if each securitisation position falls by `market.spread.stress`.
    depends_on: [market.spread.table.securitisation]
    formula: >
      sum(assets.at_risk * market.spread.stress, over=assets, where=assets.class_of_kind[assets.kind] == 'securitisation')
    source: {act: delegated_regulation, at: "Art. 177(1), Art. 178", confirmed: text}
    examples:
      - given:
          assets:
            - {id: A, kind: securitisation_type1, value: 100, cqs: 0, duration: 6}
            - {id: B, kind: resecuritisation, value: 10, cqs: 2, duration: 3}
        expect: 22.6
        working: 100 x 0.021 x 6 + 10 x min(0.51 x 3, 1)

  market.spread.credit_derivatives.up:
    title: Credit derivatives, if spreads widen
    unit: money
    charge: true
    description: >
      The loss in own funds if the spreads underlying credit derivatives rise by
      `market.spread.credit_derivatives.widening`. Leave out those that hedge assets held, and those on exempt public debt.
    hint: "With no credit derivatives, give market.spread.credit_derivatives: 0."
    depends_on: [market.spread.credit_derivatives.widening]
    source: {act: delegated_regulation, at: "Art. 179(1)(a) and (3), Art. 180(9)", confirmed: text}
    methods: {supplied: {}}
  market.spread.credit_derivatives.down:
    title: Credit derivatives, if spreads tighten
    unit: money
    charge: true
    description: >
      The loss in own funds if the spreads underlying credit derivatives fall by
      {market.spread.credit_derivatives.tightening} of their level.
    hint: "With no credit derivatives, give market.spread.credit_derivatives: 0."
    depends_on: [market.spread.credit_derivatives.tightening]
    source: *tightening
    methods: {supplied: {}}
  market.spread.credit_derivatives:
    title: Credit derivatives
    symbol: SCR_{cd}
    unit: money
    charge: true
    description: The loss under the scenario that is worse net of profit sharing.
    let: {up: market.spread.credit_derivatives.up, down: market.spread.credit_derivatives.down}
    formula: up if up.net > down.net else down if down.net > up.net else max(up, down)
    source: {act: delegated_regulation, at: Art. 179(1) and (4), confirmed: text}
    examples:
      - given: {market.spread.credit_derivatives.up: 9, market.spread.credit_derivatives.down: 7}
        expect: 9
        working: The larger loss
      - given: {market.spread.credit_derivatives.up: 9, market.spread.credit_derivatives.down: 7,
                market.spread.credit_derivatives.up.net: 2}
        expect: 7
        working: Net of profit sharing the tightening is worse (7 against 2)
  market.spread:
    title: Spread risk
    symbol: SCR_{spread}
    unit: money
    charge: true
    formula: market.spread.bonds + market.spread.securitisation + market.spread.credit_derivatives
    parts: [market.spread.bonds, market.spread.securitisation, market.spread.credit_derivatives]
    remainder: none
    source: {act: delegated_regulation, at: Art. 175, confirmed: text}
    examples:
      - given: {market.spread.bonds: 40, market.spread.securitisation: 5, market.spread.credit_derivatives: 1}
        expect: 46
        working: 40 + 5 + 1

uses:
  net_charge:
    market.spread: {title: Spread risk}
    market.spread.bonds: {title: Bonds and loans}
    market.spread.securitisation: {title: Securitisations}
    market.spread.credit_derivatives: {title: Credit derivatives}
    market.spread.credit_derivatives.up: {title: Credit derivatives if spreads widen}
    market.spread.credit_derivatives.down: {title: Credit derivatives if spreads tighten}

inputs:
  market.spread.unit_linked_guarantees:
    title: Rise in the provisions for guarantees on unit-linked policies under the simplified spread shock
    symbol: \Delta Liab_{ul}
    unit: money
    min: 0
    default: 0
    default_warning: Unit-linked policies are taken to have no options or guarantees. If they have, this lowers the charge.
    source: *art104

coverage:
  Art. 104: {title: Simplified spread risk on bonds and loans, status: computed}
  Art. 105: {title: Spread risk of a captive, status: computed}
  Art. 175: {title: Parts of spread risk, status: computed}
  Art. 176: {title: Spread risk on bonds and loans, status: computed}
  Art. 177: {title: Types of securitisation, status: computed, note: The type is stated by the asset's kind.}
  Art. 178: {title: Spread risk on securitisations, status: computed}
  Art. 179: {title: Spread risk on credit derivatives, status: supplied, note: The worse scenario is chosen here.}
  Art. 180: {title: "Covered bonds, public debt, insurers, banks and infrastructure", status: computed}
  Art. 181: {title: Spread risk in matching portfolios, status: computed, note: The revalued provisions are supplied.}
  Art. 257:
    title: Higher stress on a securitisation that breaches the requirements on investors
    status: not_covered
    note: The supervisor sets it. Supply market.spread.securitisation with the increase.
