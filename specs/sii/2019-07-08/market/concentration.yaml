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
    source: &insurers {act: r2019_981, at: Art. 182(6), confirmed: text}
  market.concentration.below_mcr_step:
    title: Step of an unrated insurer that does not meet its MCR
    value: 6
    unit: factor
    source: &below_mcr {act: r2019_981, at: Art. 182(7), confirmed: text}
  market.concentration.financial_step:
    title: Step of other unrated financial issuers
    value: 3.82
    unit: factor
    source: &financial {act: r2019_981, at: Art. 182(8) to (10), confirmed: text}
  market.concentration.unrated_step:
    {source: &other {act: r2019_981, at: Art. 182(11), confirmed: text}}

rules:
  market.concentration.asset_step:
    branches:
      insurer:
        title: An unrated insurer, by its solvency ratio
        before: unrated
        if: assets.issuer_type == 'insurer'
        then: c.step_of_solvency[assets.solvency_ratio]
        source: *insurers
      below_mcr:
        title: An unrated insurer that does not meet its MCR
        before: unrated
        if: assets.issuer_type == 'insurer_below_mcr'
        then: c.below_mcr_step
        source: *below_mcr
      financial:
        title: Another unrated financial issuer
        before: unrated
        if: assets.issuer_type == 'financial'
        then: c.financial_step
        source: *financial
      disregarded: {source: *other}
      unrated: {source: *other}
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
    branches: {issuer: ~}
    source: {act: r2019_981, at: "Art. 186, Art. 187", confirmed: text}
    examples:
      - given: {assets: [{id: B, kind: bond, issuer: Bank, value: 1, cqs: unrated, issuer_type: financial}]}
        expect: [0.73]
        working: 3.82 is rounded up to step 4
