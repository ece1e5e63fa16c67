format: 1
title: Lower charges for infrastructure projects
parameters:
  assets.kind_in_force:
    values: {infrastructure_bond: true, infrastructure_equity: true}
    source: {act: r2016_467, at: Art. 164a, confirmed: text}
  market.equity.base_shock:
    values: {infrastructure_equity: 30%}
    source: &shocks {act: r2016_467, at: "Art. 169, Art. 170", confirmed: text}
  market.equity.adjustment_share: {values: {infrastructure_equity: 77%}, source: *shocks}
  market.equity.correlation:
    matrix:
      market.equity.type1: [1]
      market.equity.type2: [0.75, 1]
      market.equity.infrastructure: [0.75, 1, 1]
    source: {act: r2016_467, at: Art. 168(4), confirmed: secondary, via: solvency2 0.5.0,
             unread: The formula is a picture in the copy that was read.}
  market.spread.table.infrastructure:
    title: Spread stress of infrastructure project debt
    unit: rate
    over: [cqs, spread_term, duration_band]
    values:
      0: {a: [0, 3.2%, 5%, 6.8%, 8.6%], b: [0.64%, 0.36%, 0.36%, 0.36%, 0.36%]}
      1: {a: [0, 3.9%, 6.05%, 7.85%, 9.65%], b: [0.78%, 0.43%, 0.36%, 0.36%, 0.36%]}
      2: {a: [0, 5%, 7.5%, 9.3%, 11.1%], b: [1%, 0.5%, 0.36%, 0.36%, 0.36%]}
      3: {a: [0, 8.35%, 13.35%, 16.7%, 20.05%], b: [1.67%, 1%, 0.67%, 0.67%, 0.36%]}
    source: {act: r2016_467, at: Art. 180(11), confirmed: text}
  market.spread.unrated_infrastructure_step:
    title: Step of unrated infrastructure debt
    type: cqs
    value: 3
    source: {act: r2016_467, at: Art. 180(13), confirmed: text}

rules:
  market.equity.infrastructure:
    examples:
      - given: {assets: [{id: A, kind: infrastructure_equity, value: 100}], market.equity.symmetric_adjustment: 10%}
        expect: 37.7
        working: 100 x (0.30 + 0.77 x 0.1)
  market.spread.bond_coefficient:
    branches:
      infrastructure:
        title: Infrastructure project debt of steps 0 to 3
        before: ordinary
        if: asset_kind == 'infrastructure_bond' and given(table.infrastructure)
        then: table.infrastructure
        source: {act: r2016_467, at: Art. 180(11), confirmed: text}
      unrated_infrastructure:
        title: Unrated infrastructure project debt
        before: ordinary
        if: asset_kind == 'infrastructure_bond' and cqs == 'unrated'
        then: table.infrastructure[market.spread.unrated_infrastructure_step, spread_term, duration_band]
        source: {act: r2016_467, at: Art. 180(13), confirmed: text}
    source: {act: r2016_467, at: "Art. 176, Art. 180", confirmed: text}
    examples:
      - given: {}
        expect: {infrastructure_bond: {0: {b: {to_5: 0.0064}}, unrated: {b: {to_5: 0.0167}}, 4: {b: {to_5: 0.045}}}}
        working: Unrated debt takes step 3; step 4 is an ordinary bond
  market.spread.matching_factor:
    formula: >
      market.spread.matching_factors['unrated']
      if assets.kind in ['infrastructure_bond'] and assets.step == '3'
      else market.spread.matching_factors[assets.step]
    source: {act: r2016_467, at: Art. 181, confirmed: text}
    examples:
      - given: {assets: [{id: A, kind: infrastructure_bond, cqs: 3}, {id: B, kind: bond, cqs: 3}]}
        expect: [1, 0.75]
        working: Infrastructure of step 3 has no reduction
  market.spread.table_stress:
    checks:
      - require: >
          not (assets.matching and assets.kind in ['infrastructure_bond', 'infrastructure_corporate_bond']
               and assets.step in ['0', '1', '2'])
        message: >-
          In a matching portfolio, infrastructure debt of steps 0 to 2 takes the ordinary stress (Art. 180(12)).
          Give it the kind `bond`.
        level: stop

uses:
  equity_type:
    market.equity.infrastructure:
      title: Infrastructure project equities
      symbol: SCR_{quinf}
      type: infrastructure
      source: {act: r2016_467, at: Art. 169(3), confirmed: text}

coverage:
  Art. 164a: {title: What infrastructure projects qualify, status: computed, note: Stated by the asset's kind.}
