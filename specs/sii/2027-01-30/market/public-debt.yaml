format: 1
title: Steps of states and regional authorities in concentration risk
description: >
  A state that is not free of charge gains a step on debt in its own currency. Regional and local authorities count as
  step 1, and lose their own risk factor.
parameters:
  market.concentration.regional_step:
    title: Step of a regional or local authority
    value: 1
    unit: factor
    source: &regional {act: r2026_269, at: Art. 182(5a) and (5b), confirmed: text}
  market.concentration.state_relief:
    title: Steps by which the step of another state's debt in its own currency is lowered
    unit: factor
    over: cqs
    values: {2: 1, 3: 1, 4: 1, 5: 1, 6: 1}
    otherwise: 0
    source: &states {act: r2026_269, at: Art. 182(5), confirmed: text}

rules:
  market.concentration.asset_step:
    branches:
      regional:
        title: A regional or local authority
        before: disregarded
        if: assets.kind == 'regional_government'
        then: c.regional_step
        source: *regional
      other_state:
        title: Another state's rated debt in its own currency
        before: rated
        if: assets.kind == 'other_sovereign' and assets.step != 'unrated'
        then: number(assets.step) - c.state_relief[assets.step]
        source: *states
    source: {act: r2026_269, at: "Art. 105a, Art. 182(5) to (11)", confirmed: text}
    examples:
      - given:
          assets:
            - {id: R, kind: regional_government, cqs: unrated}
            - {id: B, kind: bond, cqs: unrated}
            - {id: S1, kind: other_sovereign, cqs: 1}
            - {id: S4, kind: other_sovereign, cqs: 4}
            - {id: S, kind: other_sovereign, cqs: unrated}
        expect: [1, 5, 1, 3, 5]
        working: An authority is step 1, whatever its rating; only a rated state of step 2 or more gains a step
  market.concentration.state_factor:
    title: Risk factor of another state's debt in its own currency
    unit: rate
    reading: >-
      Article 187(4) already gives a state the factor of the next better step. Does it also apply to the step that
      Article 182(5) has lowered?
    source: {act: r2026_269, at: "Art. 182(5), Art. 187(4)", confirmed: text}
    methods:
      one_step_only:
        title: The table for states is read at the step before it is lowered
        description: The state gains one step, not two. The lowered step still sets the threshold.
        formula: >
          market.concentration.sovereign_factor[label(ceil(
            sum(market.concentration.weight
                * (number(assets.step) if assets.kind == 'other_sovereign' and assets.step != 'unrated'
                   else market.concentration.asset_step), over=assets, by=single_name)
            / sum(market.concentration.weight, over=assets, by=single_name)), cqs)[group(single_name)]]
          if assets.kind == 'other_sovereign' and market.concentration.in_scope else 0
        source: {act: r2026_269, at: "Art. 182(5), Art. 187(4)", confirmed: convention}
        examples:
          - given: &states_book
              assets:
                - {id: A, kind: other_sovereign, issuer: A, cqs: 2, value: 1}
                - {id: B, kind: other_sovereign, issuer: B, cqs: 4, value: 1}
            expect: [0.12, 0.27]
            working: Steps 2 and 4 of the table for states
      lowered_step:
        title: The table for states is read at the lowered step, as the two provisions are written
        formula: >
          market.concentration.sovereign_factor[market.concentration.name_step]
          if assets.kind == 'other_sovereign' and market.concentration.in_scope else 0
        examples:
          - {given: *states_book, expect: [0, 0.21], working: Steps 1 and 3 of the table for states}
  market.concentration.asset_factor:
    branches:
      regional: ~
      other_state: {then: c.state_factor, source: {act: delegated_regulation, at: Art. 187(4), confirmed: text}}
    source: {act: r2026_269, at: "Art. 186, Art. 187", confirmed: text}
    examples:
      - given: {assets: [{id: R, kind: regional_government, issuer: City, value: 1, cqs: unrated}]}
        expect: [0.12]
        working: The standard factor of step 1
