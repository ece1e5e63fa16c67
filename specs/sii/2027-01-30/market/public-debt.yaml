format: 1
title: Public and covered debt in concentration and spread risk
description: Regional and local authorities count as step 1 in concentration risk. Two further changes are uncertain.
parameters:
  market.concentration.regional_step:
    title: Step of a regional or local authority
    value: 1
    unit: factor
    source: &steps {act: r2026_269, at: Art. 182(5) to (11), confirmed: secondary, via: solvency2 0.5.0}
  market.concentration.pool_of_kind:
    values: {regional_government: general}
    source: {act: r2026_269, at: Art. 187, confirmed: secondary, via: solvency2 0.5.0}

rules:
  market.concentration.asset_step:
    formula: >
      market.concentration.regional_step if assets.kind == 'regional_government'
      else number(assets.step) if assets.step != 'unrated'
      else market.concentration.unrated_step if assets.issuer_type == 'other'
      else market.concentration.step_of_solvency[assets.solvency_ratio] if assets.issuer_type == 'insurer'
      else market.concentration.financial_step if assets.issuer_type == 'financial'
      else market.concentration.below_mcr_step
    source: *steps
    examples:
      - given: {assets: [{id: R, kind: regional_government, cqs: unrated}, {id: B, kind: bond, cqs: unrated}]}
        expect: [1, 5]
        working: An authority is step 1, whatever its rating
  market.concentration.charge:
    checks:
      - require: market.concentration.name_pool != 'sovereign' or market.concentration.charge == 0
        message: >-
          From 2027 Article 182(5) is reported to raise such a state's step by one, but how that meets Article 187(4)
          is not known. The earlier treatment is kept, which may overstate the charge.
        level: warn
  market.spread.duration:
    checks:
      - require: assets.kind != 'covered_bond'
        message: >-
          The 2027 consolidation is reported to lack the table for covered bonds (Art. 180(1)). The earlier table
          is kept.
        level: warn

coverage:
  Art. 176:
    title: Spread risk on bonds and loans
    status: computed
    note: Defaulted and forborne loans belong under counterparty default risk, not in the table of assets.
  Art. 180:
    title: "Covered bonds, public debt, insurers, banks and infrastructure"
    status: computed
    note: A partial public guarantee is not allocated. Split the position into a `sovereign` and a `bond` row.
