format: 1
title: Steps for unrated debt
parameters:
  market.spread.plain_bond_step:
    title: Step of an unrated plain bond under the simplification
    type: cqs
    value: 3
    source: &art105a {act: r2019_981, at: Art. 105a, confirmed: secondary, via: Actuably and solvency2 0.5.0}
  market.spread.least_rated_share:
    {title: Least share of the bonds that must be rated, value: 80%, unit: rate, source: *art105a}

rules:
  market.spread.step:
    source: {act: r2019_981, at: Art. 176(4a), confirmed: text, via: "consolidated text, legalize-eu"}
    checks:
      - require: >
          assets.step == 'unrated' and assets.kind == 'bond' and assets.assigned_cqs in ['2', '3']
          if given(assets.assigned_cqs) else true
        message: Articles 176a and 176c assign step 2 or 3, and only to an unrated asset of kind `bond`.
        level: stop
    methods:
      standard:
        formula: assets.assigned_cqs if given(assets.assigned_cqs) else assets.step
        source: {act: r2019_981, at: Art. 176(4a), confirmed: text, via: "consolidated text, legalize-eu"}
        examples:
          - given: {assets: [{id: A, kind: bond, cqs: unrated, assigned_cqs: 2}, {id: B, kind: bond, cqs: 4}]}
            expect: [2, 4]
            working: The assigned step; the rated one
      simplified:
        title: Unrated plain bonds take step 3
        formula: >
          assets.assigned_cqs if given(assets.assigned_cqs)
          else market.spread.plain_bond_step if assets.plain_bond and assets.kind == 'bond' and assets.step == 'unrated'
          else assets.step
        source: *art105a
        checks:
          - require: >
              sum(assets.exposure, over=assets, where=market.spread.ordinary_debt[assets.kind] and assets.step != 'unrated')
              >= market.spread.least_rated_share
              * sum(assets.exposure, over=assets, where=market.spread.ordinary_debt[assets.kind])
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
  Art. 105a: {title: Simplification for unrated bonds, status: computed}
  Art. 176a: {title: Internal assessment of unrated debt, status: supplied, note: Give the result as `assigned_cqs`.}
  Art. 176b: {title: What an internal assessment must meet, status: not_a_calculation}
  Art. 176c: {title: Step from a co-investor's model, status: supplied, note: Give the result as `assigned_cqs`.}
