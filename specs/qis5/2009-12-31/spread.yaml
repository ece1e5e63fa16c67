# Spread risk.
format: 1

inputs:
  market.spread.linked_liabilities:
    title: Rise in the value of guarantees on unit-linked business under the spread shock
    symbol: \Delta Liab_{ul}
    unit: money
    min: 0
    default: 0
    source: {act: qis5, at: Spread risk, confirmed: secondary, via: "Krašna (2021), 4.4.2"}

parameters:
  market.spread.bond_factor:
    title: Loss for each year of duration, for bonds
    symbol: F
    unit: rate
    over: cqs
    values: {0: 0.9%, 1: 1.1%, 2: 1.4%, 3: 2.5%, 4: 4.5%, 5: 7.5%, 6: 7.5%, unrated: 3%}
    source: {act: qis5, at: Spread risk, confirmed: recalled}
  market.spread.bond_cap:
    title: Greatest duration, for bonds
    symbol: D_{max}
    unit: years
    over: cqs
    values: {0: 36, 1: 29, 2: 23, 3: 13, 4: 10, 5: 8, 6: 8, unrated: 12}
    source: {act: qis5, at: Spread risk, confirmed: recalled}
  market.spread.government_factor:
    title: Loss for each year of duration, for other governments
    symbol: F_{gov}
    unit: rate
    over: cqs
    values: {0: 0%, 1: 0%, 2: 1.1%, 3: 1.4%, 4: 2.5%, 5: 4.5%, 6: 4.5%, unrated: 3%}
    source: {act: qis5, at: Spread risk, confirmed: recalled}
  market.spread.government_cap:
    title: Greatest duration, for other governments
    symbol: D_{max,gov}
    unit: years
    over: cqs
    values: {2: 29, 3: 23, 4: 13, 5: 10, 6: 10, unrated: 12}
    source: {act: qis5, at: Spread risk, confirmed: recalled}
  market.spread.covered_factor:
    title: Loss for each year of duration, for covered bonds rated AAA
    symbol: F_{cov}
    value: 0.6%
    unit: rate
    note: Their greatest duration is unknown. That of other AAA bonds is used.
    source: {act: qis5, at: Spread risk, confirmed: secondary, via: The Covered Bond Report (October 2012)}
  market.spread.minimum_duration:
    title: Least duration
    symbol: D_{min}
    value: 1
    unit: years
    source: {act: qis5, at: Spread risk, confirmed: recalled}
  market.spread.is_bond:
    title: Kinds of asset that are charged as bonds
    type: flag
    over: asset_kind
    values:
      bond: true
      covered_bond: true
      other_sovereign: true
      regional_government: true
      guaranteed_deposit: true
      infrastructure_bond: true
      infrastructure_corporate_bond: true
    otherwise: false
    note: Debt of EEA states in an EEA currency is not charged. QIS5 has no class for infrastructure debt.
    source: {act: qis5, at: Spread risk, confirmed: recalled}
  market.spread.is_structured:
    title: Kinds of asset that are structured credit
    type: flag
    over: asset_kind
    values:
      sts_senior: true
      sts_non_senior: true
      securitisation_type1: true
      securitisation_senior: true
      securitisation: true
      resecuritisation: true
      guaranteed_securitisation: true
    otherwise: false
    source: {act: qis5, at: Spread risk, confirmed: recalled}
  market.spread.credit_derivatives.widening:
    title: Widening of spreads under credit derivatives
    symbol: w
    unit: rate
    over: cqs
    values: {0: 1.3%, 1: 1.5%, 2: 2.6%, 3: 4.5%, 4: 8.4%, 5: 16.2%, 6: 16.2%, unrated: 5%}
    source: {act: qis5, at: Spread risk, confirmed: recalled}
  market.spread.credit_derivatives.tightening:
    title: Relative fall in spreads under credit derivatives
    symbol: s_{cd}
    value: 75%
    unit: rate
    source: {act: qis5, at: Spread risk, confirmed: recalled}

rules:
  market.spread:
    title: Spread risk
    symbol: Mkt_{sp}
    unit: money
    charge: true
    parts: [market.spread.bonds, market.spread.securitisation, market.spread.credit_derivatives]
    remainder: none
    description: The loss if credit spreads move.
    formula: market.spread.bonds + market.spread.securitisation + market.spread.credit_derivatives
    source: {act: qis5, at: Spread risk, confirmed: secondary, via: "Krašna (2021), 4.4.2"}
    examples:
      - given: {market.spread.bonds: 50, market.spread.securitisation: 7, market.spread.credit_derivatives: 3}
        expect: 60
        working: 50 + 7 + 3 = 60

  market.spread.factor:
    title: Loss of each bond for a year of duration
    symbol: F_i
    unit: rate
    over: assets
    let: {s: market.spread}
    branches:
      none:
        title: No bond is held
        if: not s.is_bond[assets.kind] or assets.exposure == 0
        then: 0
      government:
        title: Another state's debt
        if: assets.kind == 'other_sovereign'
        then: s.government_factor[assets.step]
      covered:
        title: A covered bond rated AAA
        if: assets.kind == 'covered_bond' and assets.step == '0'
        then: s.covered_factor
      ordinary:
        title: Any other bond
        then: s.bond_factor[assets.step]
    source: {act: qis5, at: Spread risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, value: 1, cqs: 3, duration: 20}
            - {id: A2, kind: bond, value: 1, cqs: 2, duration: 0.5}
            - {id: A3, kind: covered_bond, value: 1, cqs: 0, duration: 10}
            - {id: A4, kind: covered_bond, value: 1, cqs: 1, duration: 10}
            - {id: A5, kind: other_sovereign, value: 1, cqs: 1, duration: 10}
            - {id: A6, kind: other_sovereign, value: 1, cqs: 3, duration: 30}
            - {id: A7, kind: sovereign, value: 1, cqs: 4, duration: 10}
        expect: [0.025, 0.014, 0.006, 0.011, 0, 0.014, 0]
        working: From the tables. 0.025; 0.014; 0.006; 0.011; 0; 0.014; 0

  market.spread.duration:
    title: Duration of each bond that is charged, within its limits
    symbol: D_i
    unit: years
    over: assets
    formula: >-
      0 if market.spread.factor == 0 else clamp(assets.duration, market.spread.minimum_duration,
      market.spread.government_cap[assets.step] if assets.kind == 'other_sovereign'
      else market.spread.bond_cap[assets.step])
    source: {act: qis5, at: Spread risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, value: 1, cqs: 3, duration: 20}
            - {id: A2, kind: bond, value: 1, cqs: 2, duration: 0.5}
            - {id: A3, kind: covered_bond, value: 1, cqs: 0, duration: 10}
            - {id: A4, kind: covered_bond, value: 1, cqs: 1, duration: 10}
            - {id: A5, kind: other_sovereign, value: 1, cqs: 1, duration: 10}
            - {id: A6, kind: other_sovereign, value: 1, cqs: 3, duration: 30}
            - {id: A7, kind: sovereign, value: 1, cqs: 4, duration: 10}
        expect: [13, 1, 10, 10, 0, 23, 0]
        working: min(20, 13); max(0.5, 1); 10; 10; 0; min(30, 23); 0

  market.spread.bonds:
    title: Spread risk on bonds
    symbol: Mkt_{sp}^{bonds}
    unit: money
    charge: true
    description: Each bond's value times its duration and its rating's factor.
    depends_on: [
      market.spread.bond_factor, market.spread.bond_cap, market.spread.government_factor,
      market.spread.covered_factor]
    formula: >-
      max(0, sum(assets.exposure * market.spread.duration * market.spread.factor, over=assets)
      + market.spread.linked_liabilities)
    source: {act: qis5, at: Spread risk, confirmed: secondary, via: "Krašna (2021), 4.4.2"}
    examples:
      - given: {assets: [{id: A1, kind: bond, value: 1000, cqs: 3, duration: 4}], market.spread.linked_liabilities: 5}
        expect: 105
        working: 1000 x 4 x 0.025 + 5 = 105

  market.spread.securitisation:
    title: Spread risk on structured credit
    symbol: Mkt_{sp}^{struct}
    unit: money
    charge: true
    description: >-
      The larger of a loss on the underlying pool and a charge on the tranche's own duration. The tables of both are
      unknown, so an insurer that holds structured credit must supply the charge.
    checks:
      - require: not market.spread.is_structured[assets.kind] or assets.exposure == 0
        message: The factors of QIS5 for structured credit are unknown. Supply market.spread.securitisation.
        level: stop
    formula: 0
    source: {act: qis5, at: Spread risk, confirmed: secondary, via: "Krašna (2021), 4.4.2"}
    examples:
      - {given: {assets: [{id: A1, kind: bond, value: 100}]}, expect: 0, working: No structured credit is held}

  market.spread.credit_derivatives:
    title: Spread risk on credit derivatives
    symbol: Mkt_{sp}^{cd}
    unit: money
    charge: true
    depends_on: [market.spread.credit_derivatives.widening, market.spread.credit_derivatives.tightening]
    description: The larger loss of a widening and a fall in spreads.
    formula: max(market.spread.credit_derivatives.up, market.spread.credit_derivatives.down)
    source: {act: qis5, at: Spread risk, confirmed: recalled}
    examples:
      - given: {market.spread.credit_derivatives.up: 4, market.spread.credit_derivatives.down: 9}
        expect: 9
        working: max(4, 9) = 9

  market.spread.credit_derivatives.up:
    title: Loss on credit derivatives if spreads widen
    unit: money
    charge: true
    depends_on: [market.spread.credit_derivatives.widening]
    description: The loss if spreads widen by an amount that depends on the rating.
    source: {act: qis5, at: Spread risk, confirmed: recalled}
    methods: {supplied: {}}

  market.spread.credit_derivatives.down:
    title: Loss on credit derivatives if spreads fall
    unit: money
    charge: true
    depends_on: [market.spread.credit_derivatives.tightening]
    description: The loss if spreads fall by {market.spread.credit_derivatives.tightening}.
    source: {act: qis5, at: Spread risk, confirmed: recalled}
    methods: {supplied: {}}
