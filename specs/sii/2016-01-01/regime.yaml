format: 1
folders: true
name: sii
title: Solvency II standard formula
description: >
  The Solvency Capital Requirement of a single insurer by the standard formula, with its Minimum Capital Requirement,
  risk margin and eligible own funds.
headline: [scr, mcr, risk_margin, own_funds.eligible_scr, solvency_ratio]
imports:
  valuation:
    from: valuation
    prefix: false
    bind:
      region: region
      currency: currency
      curve: curve
      asset_kind: asset_kind
      counterparty_kind: counterparty_kind
      cqs: cqs
      assets: assets
      counterparties: counterparties
      cash_flows: cash_flows
      assets.held_value: assets.held_value
      assets.entered_exposure: assets.entered_exposure
      assets.linked: assets.linked
      direction: interest_direction
      curve.rate_up: market.interest.curve.up
      curve.rate_down: market.interest.curve.down
      assets.equity_stress: market.equity.shock
      assets.underlying_change: assets.derivative_change
      curve.adjustment: market.interest.adjustment
      policies.mortality.shock: life.mortality.shock
      policies.longevity.shock: life.longevity.shock
      policies.catastrophe.shock: life.catastrophe.shock
      policies.lapse_up.shock: life.lapse.up.shock
      policies.lapse_down.shock: life.lapse.down.shock
      policies.lapse_down.limit: life.lapse.down.limit
      policies.lapse_mass.shock: life.lapse.mass.shock
      policies.lapse_mass.pension_shock: life.lapse.mass.pension_shock
      policies.expense_risk.shock: life.expense.shock
      policies.expense_risk.inflation_shock: life.expense.inflation_shock
limits:
  - Groups and internal models, full or partial, are not covered.
  - Options, guarantees and profit sharing are not valued. Their best estimates and stress results are inputs.
  - The matching adjustment and the transitional measures on provisions are supplied amounts.
  - Whether an own-fund item, a risk mitigation or a simplification qualifies is the user's judgement.
  - The risk margin is not allocated to lines of business.
acts:
  # The consolidated text that applied in 2016. That of 2009 lacks Art. 77a to 77f and 308a to 308e.
  directive: {title: Directive 2009/138/EC, url: "https://eur-lex.europa.eu/eli/dir/2009/138/2015-03-31"}
  delegated_regulation:
    title: Delegated Regulation (EU) 2015/35
    url: https://eur-lex.europa.eu/eli/reg_del/2015/35/oj
    article_url: https://eur-lex.europa.eu/legal-content/EN/TXT/HTML/?uri=CELEX:32015R0035#art_{article}
  r2016_467: {title: Delegated Regulation (EU) 2015/35 as amended by 2016/467, url: "https://eur-lex.europa.eu/eli/reg_del/2016/467/oj"}
  r2017_1542: {title: Delegated Regulation (EU) 2015/35 as amended by 2017/1542, url: "https://eur-lex.europa.eu/eli/reg_del/2017/1542/oj"}
  r2018_1221: {title: Delegated Regulation (EU) 2015/35 as amended by 2018/1221, url: "https://eur-lex.europa.eu/eli/reg_del/2018/1221/oj"}
  r2019_981: {title: Delegated Regulation (EU) 2015/35 as amended by 2019/981, url: "https://eur-lex.europa.eu/eli/reg_del/2019/981/oj"}
  r2020_442: {title: Delegated Regulation (EU) 2015/35 as corrected by 2020/442, url: "https://eur-lex.europa.eu/eli/reg_del/2020/442/oj"}
  r2026_269: {title: Delegated Regulation (EU) 2015/35 as amended by 2026/269, url: "https://eur-lex.europa.eu/eli/reg_del/2026/269/oj"}
  d2025_2: {title: Directive 2009/138/EC as amended by 2025/2, url: "https://eur-lex.europa.eu/eli/dir/2025/2/oj"}
  d2019_2177: {title: Directive 2009/138/EC as amended by 2019/2177, url: "https://eur-lex.europa.eu/eli/dir/2019/2177/oj"}
  its_2015_2017: {title: Implementing Regulation (EU) 2015/2017, url: "https://eur-lex.europa.eu/eli/reg_impl/2015/2017/oj"}
  its_2016_1799: {title: Implementing Regulation (EU) 2016/1799, url: "https://eur-lex.europa.eu/eli/reg_impl/2016/1799/oj"}
  eiopa_guidelines: {title: EIOPA guidelines, url: "https://www.eiopa.europa.eu/document-library/guidelines_en"}
