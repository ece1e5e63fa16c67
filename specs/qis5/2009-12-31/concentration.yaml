# Market risk concentrations.
format: 1

axes:
  concentration_pool: {title: Kind of single-name exposure, labels: [general, covered, government, property]}
  single_name:
    title: Single name
    group: [assets.issuer, market.concentration.pool]
    where: market.concentration.in_scope

parameters:
  market.concentration.in_base:
    title: Kinds of asset in the calculation base
    type: flag
    over: asset_kind
    values:
      bond: true
      covered_bond: true
      sovereign: true
      other_sovereign: true
      regional_government: true
      guaranteed_deposit: true
      infrastructure_bond: true
      infrastructure_corporate_bond: true
      sts_senior: true
      sts_non_senior: true
      securitisation_type1: true
      securitisation_senior: true
      securitisation: true
      resecuritisation: true
      guaranteed_securitisation: true
      equity_type1: true
      equity_type2: true
      strategic_equity_type1: true
      strategic_equity_type2: true
      duration_equity_type1: true
      duration_equity_type2: true
      long_term_equity_type1: true
      long_term_equity_type2: true
      infrastructure_equity: true
      infrastructure_corporate_equity: true
      property: true
      fund: true
    otherwise: false
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
  market.concentration.standard_threshold:
    title: Threshold, as a share of the base
    symbol: CT
    unit: rate
    over: cqs
    values: {0: 3%, 1: 3%, 2: 3%, 3: 1.5%, 4: 1.5%, 5: 1.5%, 6: 1.5%, unrated: 1.5%}
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
  market.concentration.covered_threshold:
    title: Threshold for covered bonds rated AA or better
    symbol: CT_{cov}
    value: 15%
    unit: rate
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
  market.concentration.property_threshold:
    title: Threshold for a single property
    symbol: CT_{prop}
    value: 10%
    unit: rate
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
  market.concentration.standard_factor:
    title: Risk factor
    symbol: g
    unit: rate
    over: cqs
    values: {0: 12%, 1: 12%, 2: 21%, 3: 27%, 4: 73%, 5: 73%, 6: 73%, unrated: 73%}
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
  market.concentration.property_factor:
    title: Risk factor for a single property
    symbol: g_{prop}
    value: 12%
    unit: rate
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
  market.concentration.sovereign_factor:
    title: Risk factor for other governments in their own currency
    symbol: g_{gov}
    unit: rate
    over: cqs
    values: {0: 0%, 1: 0%, 2: 12%, 3: 21%, 4: 27%, 5: 73%, 6: 73%, unrated: 73%}
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
  market.concentration.step_number:
    title: Number of each rating class in an average
    unit: count
    over: cqs
    values: {0: 0, 1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 6: 6, unrated: 5}
    source: {act: qis5, at: Concentration risk, confirmed: recalled}

rules:
  market.concentration:
    title: Concentration risk
    symbol: Mkt_{conc}
    unit: money
    charge: true
    description: The loss on the part of each single name above its threshold. Names are independent.
    depends_on: [market.concentration.standard_threshold, market.concentration.standard_factor]
    formula: sqrt(sum(market.concentration.charge**2, over=single_name))
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, issuer: X, value: 30, cqs: 2}
            - {id: A2, kind: bond, issuer: X, value: 20, cqs: 3}
            - {id: A3, kind: covered_bond, issuer: X, value: 200, cqs: 1}
            - {id: A4, kind: property, issuer: Y, value: 150}
            - {id: A5, kind: sovereign, issuer: Z, value: 600, cqs: 1}
        expect: 12.7004921164
        working: sqrt((0.27 x (50 - 15))^2 + (0.12 x (200 - 150))^2 + (0.12 x (150 - 100))^2) = 12.7004921164

  market.concentration.base:
    title: Calculation base
    symbol: Assets_{xl}
    unit: money
    formula: >-
      sum(assets.exposure, over=assets, where=market.concentration.in_base[assets.kind]
      and not assets.concentration_exempt)
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, issuer: X, value: 30, cqs: 2}
            - {id: A2, kind: bond, issuer: X, value: 20, cqs: 3}
            - {id: A3, kind: covered_bond, issuer: X, value: 200, cqs: 1}
            - {id: A4, kind: property, issuer: Y, value: 150}
            - {id: A5, kind: sovereign, issuer: Z, value: 600, cqs: 1}
        expect: 1000
        working: 30 + 20 + 200 + 150 + 600 = 1000

  market.concentration.in_scope:
    title: Whether a row is charged
    type: flag
    over: assets
    formula: >-
      market.concentration.in_base[assets.kind] and assets.kind != 'sovereign' and not assets.concentration_exempt
      and assets.exposure != 0
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, issuer: X, value: 30, cqs: 2}
            - {id: A2, kind: bond, issuer: X, value: 20, cqs: 3}
            - {id: A3, kind: covered_bond, issuer: X, value: 200, cqs: 1}
            - {id: A4, kind: property, issuer: Y, value: 150}
            - {id: A5, kind: sovereign, issuer: Z, value: 600, cqs: 1}
        expect: [true, true, true, true, false]
        working: Debt of an EEA state is exempt

  market.concentration.pool:
    title: Kind of single-name exposure of each row
    type: concentration_pool
    over: assets
    branches:
      property: {title: A building, if: assets.kind == 'property', then: "'property'"}
      government: {title: Another state's debt, if: assets.kind == 'other_sovereign', then: "'government'"}
      covered:
        title: A covered bond rated AA or better
        if: assets.kind == 'covered_bond' and assets.step in ['0', '1']
        then: "'covered'"
      general: {title: Any other exposure, then: "'general'"}
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, issuer: X, value: 30, cqs: 2}
            - {id: A2, kind: bond, issuer: X, value: 20, cqs: 3}
            - {id: A3, kind: covered_bond, issuer: X, value: 200, cqs: 1}
            - {id: A4, kind: property, issuer: Y, value: 150}
            - {id: A5, kind: sovereign, issuer: Z, value: 600, cqs: 1}
        expect: [general, general, covered, property, general]
        working: The covered bond is rated AA

  market.concentration.name_pool:
    title: Kind of each single name
    type: concentration_pool
    over: single_name
    formula: first(market.concentration.pool, by=single_name)
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, issuer: X, value: 30, cqs: 2}
            - {id: A2, kind: bond, issuer: X, value: 20, cqs: 3}
            - {id: A3, kind: sovereign, issuer: Z, value: 950, cqs: 1}
        expect: [general]
        working: Both bonds are ordinary

  market.concentration.exposure:
    title: Exposure to each single name
    symbol: E_i
    unit: money
    over: single_name
    formula: sum(assets.exposure, by=single_name)
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, issuer: X, value: 30, cqs: 2}
            - {id: A2, kind: bond, issuer: X, value: 20, cqs: 3}
            - {id: A3, kind: sovereign, issuer: Z, value: 950, cqs: 1}
        expect: [50]
        working: 30 + 20

  market.concentration.step:
    title: Rating class of each single name
    type: cqs
    over: single_name
    note: How QIS5 averaged ratings is not known. The weighted mean is rounded up, as under Solvency II.
    formula: >-
      label(ceil(sum(max(assets.exposure, 0) * market.concentration.step_number[assets.step], by=single_name)
      / sum(max(assets.exposure, 0), by=single_name)) if market.concentration.exposure > 0 else 0, cqs)
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, issuer: X, value: 30, cqs: 2}
            - {id: A2, kind: bond, issuer: X, value: 20, cqs: 3}
            - {id: A3, kind: sovereign, issuer: Z, value: 950, cqs: 1}
        expect: [3]
        working: (30 x 2 + 20 x 3) / 50 = 2.4, rounded up

  market.concentration.threshold:
    title: Threshold of each single name
    symbol: CT_i
    unit: rate
    over: single_name
    formula: >-
      market.concentration.property_threshold if market.concentration.name_pool == 'property'
      else market.concentration.covered_threshold if market.concentration.name_pool == 'covered'
      else market.concentration.standard_threshold[market.concentration.step]
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, issuer: X, value: 30, cqs: 2}
            - {id: A2, kind: bond, issuer: X, value: 20, cqs: 3}
            - {id: A3, kind: sovereign, issuer: Z, value: 950, cqs: 1}
        expect: [0.015]
        working: The name is rated BBB. 0.015

  market.concentration.factor:
    title: Risk factor of each single name
    symbol: g_i
    unit: rate
    over: single_name
    formula: >-
      market.concentration.property_factor if market.concentration.name_pool == 'property'
      else market.concentration.sovereign_factor[market.concentration.step]
      if market.concentration.name_pool == 'government'
      else market.concentration.standard_factor[market.concentration.step]
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, issuer: X, value: 30, cqs: 2}
            - {id: A2, kind: bond, issuer: X, value: 20, cqs: 3}
            - {id: A3, kind: sovereign, issuer: Z, value: 950, cqs: 1}
        expect: [0.27]
        working: The name is rated BBB. 0.27

  market.concentration.charge:
    title: Charge for each single name
    symbol: Conc_i
    unit: money
    over: single_name
    formula: >-
      market.concentration.factor * max(0, market.concentration.exposure - market.concentration.threshold
      * market.concentration.base)
    source: {act: qis5, at: Concentration risk, confirmed: recalled}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, issuer: X, value: 30, cqs: 2}
            - {id: A2, kind: bond, issuer: X, value: 20, cqs: 3}
            - {id: A3, kind: sovereign, issuer: Z, value: 950, cqs: 1}
        expect: [9.45]
        working: 0.27 x (50 - 0.015 x 1000)
