format: 1
title: Regional governments and local authorities are treated like a state of step 2
parameters:
  market.spread.regional_step:
    title: Step in the tables for states that a regional or local authority takes
    type: cqs
    value: 2
    source: {act: r2019_981, at: "Art. 180(3a) and (3b), Art. 187(4a) and (4b)", confirmed: text}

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
    source: {act: r2019_981, at: "Art. 176, Art. 180", confirmed: text}
    examples:
      - {given: {}, expect: {regional_government: {unrated: {b: {to_5: 0.011}}}}, working: Step 2 of the table for states}
  market.concentration.asset_factor:
    formula: >
      0 if not market.concentration.in_scope or market.concentration.free_of_charge[assets.kind]
      else market.concentration.property_factor if assets.kind == 'property'
      else market.concentration.sovereign_factor[market.concentration.name_step] if assets.kind == 'other_sovereign'
      else market.concentration.sovereign_factor[market.spread.regional_step] if assets.kind == 'regional_government'
      else market.concentration.standard_factor[market.concentration.name_step]
    source: {act: r2019_981, at: "Art. 186, Art. 187", confirmed: text}
    examples:
      - given: {assets: [{id: R, kind: regional_government, issuer: City, value: 1, cqs: unrated}]}
        expect: [0.12]
        working: Step 2 of the table for states
