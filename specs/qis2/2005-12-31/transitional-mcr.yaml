# The transitional MCR, which follows Solvency I.
format: 1

inputs:
  solvency_one.provisions.non_linked:
    title: Solvency I provisions of business that is not unit-linked
    symbol: CTP_{1}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 7.6, confirmed: text}
  solvency_one.provisions.linked:
    title: Solvency I provisions of unit-linked business
    symbol: CTP_{L}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 7.6, confirmed: text}
  solvency_one.provisions.linked_guaranteed:
    title: Solvency I unit-linked provisions where the insurer bears investment risk
    symbol: CTP_{L1}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 7.6, confirmed: text}
  solvency_one.provisions.linked_long:
    title: Solvency I other unit-linked provisions, with expense charges fixed for over five years
    symbol: CTP_{L2}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 7.6, confirmed: text}
  solvency_one.capital_at_risk.long:
    title: Solvency I capital at risk, not unit-linked, other than short term assurance
    symbol: CCR_{1}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 7.6, confirmed: text}
  solvency_one.capital_at_risk.short:
    title: Solvency I capital at risk of term assurance of up to three years
    symbol: CCR_{2}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 7.6, confirmed: text}
  solvency_one.capital_at_risk.medium:
    title: Solvency I capital at risk of term assurance of three to five years
    symbol: CCR_{3}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 7.6, confirmed: text}
  solvency_one.capital_at_risk.linked:
    title: Solvency I capital at risk of unit-linked business
    symbol: CCR_{L}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 7.6, confirmed: text}
  solvency_one.supplementary:
    title: Solvency I margin for supplementary insurance
    symbol: CRC_{sup}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 7.6, confirmed: text}
  solvency_one.health:
    title: Solvency I margin for permanent health insurance
    symbol: CRC_{health}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 7.6, confirmed: text}
  solvency_one.linked_expenses:
    title: Solvency I net yearly expenses of unit-linked business with charges fixed for five years or less
    symbol: CE_{L3}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 7.6, confirmed: text}
  solvency_one.non_life:
    title: Solvency I margin for non-life business
    symbol: CRC_{nl}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 7.9, confirmed: text}
  mcr.transitional.provisions.non_linked:
    title: Technical provisions of business that is not unit-linked
    symbol: TP_{1}
    unit: money
    min: 0
    source: {act: qis2, at: "Para. 7.5, Para. 7.7", confirmed: text}
  mcr.transitional.provisions.linked:
    title: Technical provisions of unit-linked business
    symbol: TP_{L}
    unit: money
    min: 0
    source: {act: qis2, at: "Para. 7.5, Para. 7.7", confirmed: text}
  mcr.transitional.provisions.health:
    title: Technical provisions of permanent health insurance
    symbol: TP_{health}
    unit: money
    min: 0
    source: {act: qis2, at: "Para. 7.5, Para. 7.7", confirmed: text}
  mcr.transitional.provisions.redemption:
    title: Technical provisions of capital redemption operations
    symbol: TP_{red}
    unit: money
    min: 0
    source: {act: qis2, at: "Para. 7.5, Para. 7.7", confirmed: text}
  mcr.transitional.tontine_assets:
    title: Market value of tontine assets
    symbol: A_{ton}
    unit: money
    min: 0
    source: {act: qis2, at: "Para. 7.5, Para. 7.7", confirmed: text}

parameters:
  mcr.transitional.share:
    title: Share of the Solvency I margin
    symbol: h
    value: 50%
    unit: rate
    source: {act: qis2, at: "Para. 7.8, Para. 7.10", confirmed: text}
  mcr.transitional.alternative_multiple:
    title: Multiple for the alternative results
    symbol: m
    value: 2
    unit: factor
    source: {act: qis2, at: Para. 7.12, confirmed: text}
  mcr.transitional.factor.provisions:
    title: Factor on provisions with investment risk
    symbol: f_{provisions}
    value: 4%
    unit: rate
    source: {act: qis2, at: Para. 7.8, confirmed: text}
  mcr.transitional.factor.linked_long:
    title: Factor on unit-linked provisions with long-fixed charges
    symbol: f_{linked,long}
    value: 1%
    unit: rate
    source: {act: qis2, at: Para. 7.8, confirmed: text}
  mcr.transitional.factor.tontines:
    title: Factor on tontine assets
    symbol: f_{tontines}
    value: 1%
    unit: rate
    source: {act: qis2, at: Para. 7.8, confirmed: text}
  mcr.transitional.factor.expenses:
    title: Factor on unit-linked expenses
    symbol: f_{expenses}
    value: 25%
    unit: rate
    source: {act: qis2, at: Para. 7.8, confirmed: text}
  mcr.transitional.factor.risk:
    title: Factor on capital at risk
    symbol: f_{risk}
    value: 0.3%
    unit: rate
    source: {act: qis2, at: Para. 7.8, confirmed: text}
  mcr.transitional.factor.short_risk:
    title: Factor on capital at risk of up to three years
    symbol: f_{short,risk}
    value: 0.1%
    unit: rate
    source: {act: qis2, at: Para. 7.8, confirmed: text}
  mcr.transitional.factor.medium_risk:
    title: Factor on capital at risk of three to five years
    symbol: f_{medium,risk}
    value: 0.15%
    unit: rate
    source: {act: qis2, at: Para. 7.8, confirmed: text}

rules:
  mcr.transitional.capital_at_risk.long:
    title: Restated capital at risk, long cover
    symbol: CR_{1}
    unit: money
    formula: >-
      solvency_one.capital_at_risk.long
      * (1 + (solvency_one.provisions.non_linked - mcr.transitional.provisions.non_linked)
      / (solvency_one.capital_at_risk.long + solvency_one.capital_at_risk.short
      + solvency_one.capital_at_risk.medium)) if solvency_one.capital_at_risk.long > 0 else 0
    source: {act: qis2, at: Para. 7.8, confirmed: text}
    examples:
      - given:
          solvency_one.capital_at_risk.long: 6000
          solvency_one.capital_at_risk.short: 3000
          solvency_one.capital_at_risk.medium: 1000
          solvency_one.provisions.non_linked: 2000
          mcr.transitional.provisions.non_linked: 1800
        expect: 6120
        working: 6000 x (1 + 200 / 10000) = 6120

  mcr.transitional.capital_at_risk.short:
    title: Restated capital at risk, short cover
    symbol: CR_{2}
    unit: money
    formula: >-
      solvency_one.capital_at_risk.short
      * (1 + (solvency_one.provisions.non_linked - mcr.transitional.provisions.non_linked)
      / (solvency_one.capital_at_risk.long + solvency_one.capital_at_risk.short
      + solvency_one.capital_at_risk.medium)) if solvency_one.capital_at_risk.short > 0 else 0
    source: {act: qis2, at: Para. 7.8, confirmed: text}
    examples:
      - given:
          solvency_one.capital_at_risk.long: 6000
          solvency_one.capital_at_risk.short: 3000
          solvency_one.capital_at_risk.medium: 1000
          solvency_one.provisions.non_linked: 2000
          mcr.transitional.provisions.non_linked: 1800
        expect: 3060
        working: 3000 x (1 + 200 / 10000) = 3060

  mcr.transitional.capital_at_risk.medium:
    title: Restated capital at risk, medium cover
    symbol: CR_{3}
    unit: money
    formula: >-
      solvency_one.capital_at_risk.medium
      * (1 + (solvency_one.provisions.non_linked - mcr.transitional.provisions.non_linked)
      / (solvency_one.capital_at_risk.long + solvency_one.capital_at_risk.short
      + solvency_one.capital_at_risk.medium)) if solvency_one.capital_at_risk.medium > 0 else 0
    source: {act: qis2, at: Para. 7.8, confirmed: text}
    examples:
      - given:
          solvency_one.capital_at_risk.long: 6000
          solvency_one.capital_at_risk.short: 3000
          solvency_one.capital_at_risk.medium: 1000
          solvency_one.provisions.non_linked: 2000
          mcr.transitional.provisions.non_linked: 1800
        expect: 1020
        working: 1000 x (1 + 200 / 10000) = 1020

  mcr.transitional.provisions.linked_guaranteed:
    title: Restated unit-linked provisions with investment risk
    symbol: TP_{L1}
    unit: money
    formula: >-
      solvency_one.provisions.linked_guaranteed
      * (1 + (mcr.transitional.provisions.linked - solvency_one.provisions.linked) / solvency_one.provisions.linked)
      if solvency_one.provisions.linked_guaranteed > 0 else 0
    source: {act: qis2, at: Para. 7.8, confirmed: text}
    examples:
      - given:
          solvency_one.provisions.linked_guaranteed: 300
          solvency_one.provisions.linked: 1000
          mcr.transitional.provisions.linked: 950
        expect: 285
        working: 300 x (1 - 50 / 1000) = 285

  mcr.transitional.provisions.linked_long:
    title: Restated unit-linked provisions with long-fixed charges
    symbol: TP_{L2}
    unit: money
    formula: >-
      solvency_one.provisions.linked_long * (1 + (mcr.transitional.provisions.linked - solvency_one.provisions.linked)
      / solvency_one.provisions.linked) if solvency_one.provisions.linked_long > 0 else 0
    source: {act: qis2, at: Para. 7.8, confirmed: text}
    examples:
      - given:
          solvency_one.provisions.linked_long: 300
          solvency_one.provisions.linked: 1000
          mcr.transitional.provisions.linked: 950
        expect: 285
        working: 300 x (1 - 50 / 1000) = 285

  mcr.transitional.capital_at_risk.linked:
    title: Restated capital at risk of unit-linked business
    symbol: CR_{L}
    unit: money
    formula: solvency_one.capital_at_risk.linked + solvency_one.provisions.linked - mcr.transitional.provisions.linked
    source: {act: qis2, at: Para. 7.8, confirmed: text}
    examples:
      - given:
          solvency_one.capital_at_risk.linked: 500
          solvency_one.provisions.linked: 1000
          mcr.transitional.provisions.linked: 950
        expect: 550
        working: 500 + 1000 - 950 = 550

  mcr.transitional.life:
    title: Transitional MCR for life business
    symbol: TMCR_{life}
    unit: money
    formula: >-
      mcr.transitional.share * (mcr.transitional.factor.provisions * mcr.transitional.provisions.non_linked
      + mcr.transitional.factor.risk * mcr.transitional.capital_at_risk.long + mcr.transitional.factor.short_risk
      * mcr.transitional.capital_at_risk.short + mcr.transitional.factor.medium_risk
      * mcr.transitional.capital_at_risk.medium + solvency_one.supplementary + mcr.transitional.factor.provisions
      * mcr.transitional.provisions.health + solvency_one.health + mcr.transitional.factor.provisions
      * mcr.transitional.provisions.redemption + mcr.transitional.factor.tontines * mcr.transitional.tontine_assets
      + mcr.transitional.factor.provisions * mcr.transitional.provisions.linked_guaranteed
      + mcr.transitional.factor.linked_long * mcr.transitional.provisions.linked_long
      + mcr.transitional.factor.expenses * solvency_one.linked_expenses + mcr.transitional.factor.risk
      * mcr.transitional.capital_at_risk.linked)
    source: {act: qis2, at: "Para. 7.8, Para. 7.11", confirmed: text}
    examples:
      - given:
          mcr.transitional.provisions.non_linked: 1800
          mcr.transitional.capital_at_risk.long: 6000
          mcr.transitional.capital_at_risk.short: 3000
          mcr.transitional.capital_at_risk.medium: 1000
          solvency_one.supplementary: 5
          mcr.transitional.provisions.health: 200
          solvency_one.health: 7
          mcr.transitional.provisions.redemption: 100
          mcr.transitional.tontine_assets: 50
          mcr.transitional.provisions.linked_guaranteed: 300
          mcr.transitional.provisions.linked_long: 400
          solvency_one.linked_expenses: 12
          mcr.transitional.capital_at_risk.linked: 550
        expect: 69.825
        working: >-
          0.5 x (0.04 x 1800 + 0.003 x 6000 + 0.001 x 3000 + 0.0015 x 1000 + 5 + 0.04 x 200 + 7 + 0.04 x 100 + 0.01 x
          50 + 0.04 x 300 + 0.01 x 400 + 0.25 x 12 + 0.003 x 550) = 69.825

  mcr.transitional.non_life:
    title: Transitional MCR for non-life business
    symbol: TMCR_{nl}
    unit: money
    formula: mcr.transitional.share * solvency_one.non_life
    source: {act: qis2, at: "Para. 7.10, Para. 7.11", confirmed: text}
    examples:
      - {given: {solvency_one.non_life: 90}, expect: 45, working: 0.5 x 90 = 45}

  mcr.transitional.life.alternative:
    title: Alternative transitional MCR for life business
    symbol: TMCR_{life2}
    unit: money
    formula: mcr.transitional.alternative_multiple * mcr.transitional.life
    source: {act: qis2, at: Para. 7.12, confirmed: text}
    examples:
      - {given: {mcr.transitional.life: 45}, expect: 90, working: 2 x 45 = 90}

  mcr.transitional.non_life.alternative:
    title: Alternative transitional MCR for non-life business
    symbol: TMCR_{nl2}
    unit: money
    formula: mcr.transitional.alternative_multiple * mcr.transitional.non_life
    source: {act: qis2, at: Para. 7.12, confirmed: text}
    examples:
      - {given: {mcr.transitional.non_life: 45}, expect: 90, working: 2 x 45 = 90}
