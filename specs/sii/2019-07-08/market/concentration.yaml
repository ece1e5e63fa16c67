format: 1
title: Unrated insurers and banks take a step in concentration risk
remove:
  - market.concentration.issuer_factor
  - market.concentration.takes_issuer_factor
  - market.concentration.insurer_factor
  - market.concentration.below_mcr_factor
  - market.concentration.financial_factor
parameters:
  market.concentration.step_of_solvency:
    title: Step of an unrated insurer, by its solvency ratio
    unit: factor
    points: {0.95: 5, 1: 3.82, 1.22: 3, 1.75: 2, 1.96: 1}
    outside: flat
    source: {act: r2019_981, at: Art. 182(6), confirmed: text}
  market.concentration.below_mcr_step:
    title: Step of an unrated insurer that does not meet its MCR
    value: 6
    unit: factor
    source: {act: r2019_981, at: Art. 182(7), confirmed: text}
  market.concentration.financial_step:
    title: Step of other unrated financial issuers
    value: 3.82
    unit: factor
    source: {act: r2019_981, at: Art. 182(8) to (10), confirmed: text}
  market.concentration.unrated_step:
    {source: {act: r2019_981, at: Art. 182(11), confirmed: text}}

rules:
  market.concentration.asset_step:
    formula: >
      market.concentration.unrated_step if market.concentration.rating_disregarded
      else number(assets.step) if assets.step != 'unrated'
      else market.concentration.unrated_step if assets.issuer_type == 'other'
      else market.concentration.step_of_solvency[assets.solvency_ratio] if assets.issuer_type == 'insurer'
      else market.concentration.financial_step if assets.issuer_type == 'financial'
      else market.concentration.below_mcr_step
    source: {act: r2019_981, at: Art. 182(5) to (11), confirmed: text}
    examples:
      - given:
          assets:
            - {id: A, kind: bond, cqs: unrated, issuer_type: insurer, solvency_ratio: 111%}
            - {id: B, kind: bond, cqs: unrated, issuer_type: financial}
            - {id: C, kind: bond, cqs: unrated, issuer_type: insurer_below_mcr}
            - {id: D, kind: bond, cqs: unrated}
            - {id: E, kind: bond, cqs: 2, issuer_type: insurer}
        expect: [3.41, 3.82, 6, 5, 2]
        working: 111% is half way from 100% to 122%, so (3.82 + 3) / 2
  market.concentration.asset_factor:
    formula: >
      0 if not market.concentration.in_scope or market.concentration.free_of_charge[assets.kind]
      else market.concentration.property_factor if assets.kind == 'property'
      else market.concentration.sovereign_factor[market.concentration.name_step] if assets.kind == 'other_sovereign'
      else market.concentration.standard_factor[market.concentration.name_step]
    source: {act: r2019_981, at: "Art. 186, Art. 187", confirmed: text}
    examples:
      - given: {assets: [{id: B, kind: bond, issuer: Bank, value: 1, cqs: unrated, issuer_type: financial}]}
        expect: [0.73]
        working: 3.82 is rounded up to step 4
