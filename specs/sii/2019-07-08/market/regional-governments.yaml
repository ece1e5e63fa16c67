format: 1
title: Regional governments and local authorities are treated like a state of step 2
parameters:
  market.spread.regional_step:
    title: Step in the tables for states that a regional or local authority takes
    type: cqs
    value: 2
    source: {act: r2019_981, at: "Art. 180(3a), Art. 187(4a)", confirmed: secondary, via: solvency2 0.5.0}
  market.concentration.pool_of_kind:
    values: {regional_government: regional}
    source: {act: r2019_981, at: Art. 187, confirmed: secondary, via: solvency2 0.5.0}

rules:
  market.spread.bond_coefficient:
    formula: >
      market.spread.table.exempt if asset_kind == 'sovereign'
      else market.spread.table.covered if asset_kind == 'covered_bond' and given(market.spread.table.covered)
      else market.spread.table.other_sovereign
      if asset_kind == 'other_sovereign' and given(market.spread.table.other_sovereign)
      else market.spread.table.other_sovereign[market.spread.regional_step, spread_term, duration_band]
      if asset_kind == 'regional_government'
      else market.spread.table.infrastructure[market.spread.unrated_infrastructure_step, spread_term, duration_band]
      if asset_kind == 'infrastructure_bond' and cqs == 'unrated'
      else market.spread.table.infrastructure
      if asset_kind == 'infrastructure_bond' and given(market.spread.table.infrastructure)
      else market.spread.table.infrastructure_corporate[market.spread.unrated_infrastructure_step, spread_term, duration_band]
      if asset_kind == 'infrastructure_corporate_bond' and cqs == 'unrated'
      else market.spread.table.infrastructure_corporate
      if asset_kind == 'infrastructure_corporate_bond' and given(market.spread.table.infrastructure_corporate)
      else market.spread.standard_coefficient
    source: {act: r2019_981, at: "Art. 176, Art. 180", confirmed: secondary, via: solvency2 0.5.0}
    examples:
      - {given: {}, expect: {regional_government: {unrated: {b: {to_5: 0.011}}}}, working: Step 2 of the table for states}
  market.concentration.factor:
    formula: >
      market.concentration.property_factor if market.concentration.name_pool == 'property'
      else market.concentration.sovereign_factor[market.concentration.step]
      if market.concentration.name_pool == 'sovereign'
      else market.concentration.sovereign_factor[market.spread.regional_step]
      if market.concentration.name_pool == 'regional'
      else market.concentration.standard_factor[market.concentration.step]
    source: {act: r2019_981, at: "Art. 186, Art. 187", confirmed: secondary, via: solvency2 0.5.0}
    examples:
      - given: {assets: [{id: R, kind: regional_government, issuer: City, value: 1, cqs: unrated}]}
        expect: [0.12]
        working: Step 2 of the table for states
