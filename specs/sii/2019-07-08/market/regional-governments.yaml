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
    branches:
      regional:
        title: A regional or local authority
        after: other_state
        if: asset_kind == 'regional_government'
        then: table.other_sovereign[market.spread.regional_step, spread_term, duration_band]
        source: {act: r2019_981, at: Art. 180(3a) and (3b), confirmed: text}
    source: {act: r2019_981, at: "Art. 176, Art. 180", confirmed: text}
    examples:
      - {given: {}, expect: {regional_government: {unrated: {b: {to_5: 0.011}}}}, working: Step 2 of the table for states}
  market.concentration.asset_factor:
    branches:
      regional:
        title: A regional or local authority
        after: other_state
        if: assets.kind == 'regional_government'
        then: c.sovereign_factor[market.spread.regional_step]
        source: {act: r2019_981, at: Art. 187(4a) and (4b), confirmed: text}
    source: {act: r2019_981, at: "Art. 186, Art. 187", confirmed: text}
    examples:
      - given: {assets: [{id: R, kind: regional_government, issuer: City, value: 1, cqs: unrated}]}
        expect: [0.12]
        working: Step 2 of the table for states
