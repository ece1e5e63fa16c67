format: 1
title: Steps for unrated debt
parameters:
  market.spread.plain_bond_step:
    title: Step of an unrated plain bond under the simplification
    type: cqs
    value: 3
    source: &art105a {act: r2019_981, at: Art. 105a, confirmed: text}
  market.spread.least_rated_share:
    {title: Least share of the bonds that must be rated, value: 80%, unit: rate, source: *art105a}

rules:
  market.spread.simplifiable:
    title: Whether an asset is among the bonds to which the simplification for unrated bonds looks
    description: Those that fall under Article 180(2) to (16) are left out.
    formula: >
      assets.kind in ['bond', 'covered_bond'] and assets.issuer_type != 'insurer_below_mcr'
      and (assets.issuer_type == 'other' or assets.step != 'unrated')
    source: *art105a
    examples:
      - given:
          assets:
            - {id: A, kind: bond, cqs: unrated}
            - {id: B, kind: bond, cqs: unrated, issuer_type: financial}
            - {id: C, kind: sovereign}
        expect: [true, false, false]
        working: B falls under Article 180(8), and C under Article 180(2)
  market.concentration.asset_step:
    branches:
      plain_bond:
        title: An unrated plain bond under the simplification
        after: rated
        if: assets.plain_bond and not given(assets.assigned_cqs) and market.spread.step != 'unrated'
        then: number(market.spread.plain_bond_step)
        source: *art105a
    note: A step assigned under Article 176a or 176c counts in spread risk alone.
    source: {act: r2019_981, at: "Art. 105a, Art. 182(5) to (11)", confirmed: text}
    examples:
      - given:
          assets:
            - {id: A, kind: bond, cqs: unrated, value: 10, plain_bond: true}
            - {id: B, kind: bond, cqs: 1, value: 90}
            - {id: C, kind: bond, cqs: unrated, value: 10, assigned_cqs: 2}
        methods: {market.spread.step: simplified}
        expect: [3, 1, 5]
        working: The simplification gives A step 3 here too
  market.spread.step:
    source: {act: r2019_981, at: Art. 176(4a), confirmed: text}
    checks:
      - require: >
          assets.step == 'unrated' and assets.kind == 'bond' and assets.assigned_cqs != 'unrated'
          if given(assets.assigned_cqs) else true
        message: Articles 176a and 176c assign a step from 0 to 6, and only to an unrated asset of kind `bond`.
        level: stop
      - require: assets.assigned_cqs in ['2', '3'] if given(assets.assigned_cqs) else true
        message: >-
          An internal assessment gives only step 2 or 3 (Art. 176a). Make sure that this step comes from a
          co-investor's approved model (Art. 176c).
        level: warn
    methods:
      standard:
        formula: assets.assigned_cqs if given(assets.assigned_cqs) else assets.step
        source: {act: r2019_981, at: Art. 176(4a), confirmed: text}
        examples:
          - given: {assets: [{id: A, kind: bond, cqs: unrated, assigned_cqs: 2}, {id: B, kind: bond, cqs: 4}]}
            expect: [2, 4]
            working: The assigned step; the rated one
      simplified:
        title: Unrated plain bonds take step 3
        formula: >
          assets.assigned_cqs if given(assets.assigned_cqs)
          else market.spread.plain_bond_step if assets.plain_bond and market.spread.simplifiable and assets.step == 'unrated'
          else assets.step
        source: *art105a
        checks:
          - require: >
              sum(assets.exposure, over=assets, where=market.spread.simplifiable and assets.step != 'unrated')
              >= market.spread.least_rated_share
              * sum(assets.exposure, over=assets, where=market.spread.simplifiable)
            message: The simplification needs at least {market.spread.least_rated_share} of the bonds to be rated.
            level: stop
          - require: not (assets.plain_bond and (assets.matching or assets.linked))
            message: The simplification is not open to bonds that cover unit-linked or matching portfolios.
            level: stop
        examples:
          - given:
              assets:
                - {id: A, kind: bond, cqs: unrated, value: 10, plain_bond: true}
                - {id: B, kind: bond, cqs: 1, value: 90}
            expect: [3, 1]
            working: 90% of the bonds are rated

coverage:
  Art. 105a:
    title: Simplification for unrated bonds
    status: computed
    note: The terms of the bond, and that it covers no profit-sharing liabilities, are stated by `plain_bond`.
  Art. 176a: {title: Internal assessment of unrated debt, status: supplied, note: Give the result as `assigned_cqs`.}
  Art. 176b: {title: What an internal assessment must meet, status: not_a_calculation}
  Art. 176c: {title: Step from a co-investor's model, status: supplied, note: Give the result as `assigned_cqs`.}
