format: 1
title: Lower charges for infrastructure corporates
parameters:
  assets.kind_in_force:
    values: {infrastructure_corporate_bond: true, infrastructure_corporate_equity: true}
    source: {act: r2017_1542, at: "Art. 164a, Art. 164b", confirmed: text}
  market.equity.base_shock:
    values: {infrastructure_corporate_equity: 36%}
    source: &shocks {act: r2017_1542, at: "Art. 169, Art. 170", confirmed: text}
  market.equity.adjustment_share: {values: {infrastructure_corporate_equity: 92%}, source: *shocks}
  market.equity.transitional_kinds:
    values: {infrastructure_corporate_equity: true}
    source: {act: r2016_467, at: Art. 173, confirmed: text}
  market.equity.correlation:
    matrix:
      market.equity.type1: [1]
      market.equity.type2: [0.75, 1]
      market.equity.infrastructure: [0.75, 1, 1]
      market.equity.infrastructure_corporate: [0.75, 1, 1, 1]
    source: {act: r2017_1542, at: Art. 168(4), confirmed: secondary, via: solvency2 0.5.0,
             unread: The formula is a picture in the copy that was read.}
  market.spread.table.infrastructure_corporate:
    title: Spread stress of infrastructure corporate debt
    unit: rate
    over: [cqs, spread_term, duration_band]
    values:
      0: {a: [0, 3.38%, 5.25%, 7.13%, 9%], b: [0.68%, 0.38%, 0.38%, 0.38%, 0.38%]}
      1: {a: [0, 4.13%, 6.38%, 8.25%, 10.13%], b: [0.83%, 0.45%, 0.38%, 0.38%, 0.38%]}
      2: {a: [0, 5.25%, 7.88%, 9.75%, 11.63%], b: [1.05%, 0.53%, 0.38%, 0.38%, 0.38%]}
      3: {a: [0, 9.38%, 15%, 18.75%, 22.5%], b: [1.88%, 1.13%, 0.75%, 0.75%, 0.38%]}
    source: {act: r2017_1542, at: Art. 180(14), confirmed: text}

rules:
  market.equity.infrastructure_corporate:
    examples:
      - given: {assets: [{id: A, kind: infrastructure_corporate_equity, value: 100}], market.equity.symmetric_adjustment: 10%}
        expect: 45.2
        working: 100 x (0.36 + 0.92 x 0.1)
  market.spread.bond_coefficient:
    branches:
      infrastructure_corporate:
        title: Infrastructure corporate debt of steps 0 to 3
        before: ordinary
        if: asset_kind == 'infrastructure_corporate_bond' and given(table.infrastructure_corporate)
        then: table.infrastructure_corporate
        source: {act: r2017_1542, at: Art. 180(14), confirmed: text}
      unrated_infrastructure_corporate:
        title: Unrated infrastructure corporate debt
        before: ordinary
        if: asset_kind == 'infrastructure_corporate_bond' and cqs == 'unrated'
        then: table.infrastructure_corporate[market.spread.unrated_infrastructure_step, spread_term, duration_band]
        source: {act: r2017_1542, at: Art. 180(16), confirmed: text}
    source: {act: r2017_1542, at: "Art. 176, Art. 180", confirmed: text}
    examples:
      - given: {}
        expect: {infrastructure_corporate_bond: {unrated: {b: {to_5: 0.0188}}, 4: {b: {to_5: 0.045}}}}
        working: Unrated debt takes step 3; step 4 is an ordinary bond
  market.spread.matching_factor:
    formula: >
      market.spread.matching_factors['unrated']
      if assets.kind in ['infrastructure_bond', 'infrastructure_corporate_bond'] and assets.step == '3'
      else market.spread.matching_factors[assets.step]
    source: {act: r2017_1542, at: Art. 181, confirmed: text}
    examples:
      - given: {assets: [{id: A, kind: infrastructure_corporate_bond, cqs: 3}, {id: B, kind: bond, cqs: 3}]}
        expect: [1, 0.75]
        working: Infrastructure of step 3 has no reduction

uses:
  equity_type:
    market.equity.infrastructure_corporate:
      title: Infrastructure corporate equities
      symbol: SCR_{quinfc}
      type: infrastructure_corporate
      source: {act: r2017_1542, at: Art. 169(4), confirmed: text}

coverage:
  Art. 164b: {title: What infrastructure corporates qualify, status: computed, note: Stated by the asset's kind.}
