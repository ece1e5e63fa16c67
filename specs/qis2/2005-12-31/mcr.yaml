# The target (post-transition) MCR.
format: 1

parameters:
  mcr.correlation:
    title: Correlation of the modules of the MCR
    symbol: CorrMCR
    matrix:
      mcr.market: [1]
      mcr.credit: [0.75, 1]
      mcr.life: [0.25, 0.25, 1]
      mcr.health: [0.25, 0.25, 0, 1]
      mcr.non_life: [0.25, 0.5, 0, 0, 1]
    note: Life with health is 0 here, and medium-low in the SCR.
    source: {act: qis2, at: Para. 7.16, confirmed: text}
  mcr.share:
    title: Share of an SCR charge that enters the MCR
    symbol: h_{MCR}
    value: 50%
    unit: rate
    source: {act: qis2, at: "Para. 7.22, Para. 7.23, Para. 7.24, Para. 7.26", confirmed: text}
  mcr.market.correlation:
    title: Correlation of market risks in the MCR
    symbol: CorrMMkt
    matrix:
      mcr.market.interest: [1]
      mcr.market.equity: [0.75, 1]
      mcr.market.property: [0.75, 1, 1]
      mcr.market.currency: [0.25, 0.25, 0.25, 1]
    source: {act: qis2, at: Para. 7.20, confirmed: text}
  mcr.market.interest.shock:
    title: Relative change in interest rates for the MCR
    symbol: s_{MCR}(t)
    unit: rate
    over: [direction, term]
    values:
      up: [30%, 25%, 20%, 15%, 15%]
      down: [-25%, -20%, -15%, -10%, -10%]
    source: {act: qis2, at: Para. 7.21, confirmed: text}
  mcr.non_life.premium_confidence:
    title: Level of the tail value at risk for premium risk in the MCR
    symbol: \alpha_{MCR,prem}
    value: 90%
    unit: rate
    note: >-
      Paragraph 7.29 prints (1 - Phi) / 0.1, which would charge all premiums at zero volatility. As in 5.166, it is
      read as (0.9 - Phi) / 0.1.
    source: {act: qis2, at: Para. 7.29, confirmed: text}
  mcr.non_life.reserve_confidence:
    title: Level of the tail value at risk for reserve risk in the MCR
    symbol: \alpha_{MCR,res}
    value: 90%
    unit: rate
    note: >-
      Paragraph 7.29 names only the premium risk module. That is the one place where the function is defined, and
      reserve risk borrows it, so the change is read as applying to both.
    warn: >-
      The MCR's lower confidence level is applied to reserve risk too, though paragraph 7.29 names only premium risk.
      Set mcr.non_life.reserve_confidence to 99% for the narrower reading.
    source: {act: qis2, at: Para. 7.29, confirmed: text}

contexts:
  life_factors:
    title: Each life risk by its factor method
    set:
      life.mortality: life.mortality if given(life.mortality) else life.mortality.factor
      life.longevity: life.longevity if given(life.longevity) else life.longevity.factor
      life.morbidity: life.morbidity if given(life.morbidity) else life.morbidity.factor
      life.disability: life.disability if given(life.disability) else life.disability.factor
      life.lapse: life.lapse if given(life.lapse) else life.lapse.factor
      life.expense: life.expense if given(life.expense) else life.expense.factor
    source: {act: qis2, at: Para. 7.24, confirmed: text}
  minimum:
    title: Calibration of the MCR
    set:
      non_life.premium.volume: non_life.premium.last
      non_life.premium.confidence: mcr.non_life.premium_confidence
      non_life.reserve.confidence: mcr.non_life.reserve_confidence
    source: {act: qis2, at: "Para. 7.28, Para. 7.29", confirmed: text}

rules:
  mcr:
    title: Minimum capital requirement
    symbol: MCR
    unit: money
    charge: true
    description: It has no operational risk, no reduction for profit sharing and no absolute floor.
    parts: [mcr.market, mcr.credit, mcr.life, mcr.health, mcr.non_life]
    source: {act: qis2, at: "Para. 7.15, Para. 7.19", confirmed: text}
    methods:
      correlated:
        title: With the correlation matrix
        formula: aggregate(mcr.correlation)
        source: {act: qis2, at: "Para. 7.16, Para. 7.19", confirmed: text}
        examples:
          - given: {mcr.market: 30, mcr.credit: 10, mcr.life: 20, mcr.health: 5, mcr.non_life: 40}
            expect: 70.5336798983
            working: >-
              sqrt(30^2 + 10^2 + 20^2 + 5^2 + 40^2 + 2 x (0.75 x 10 x 30 + 0.25 x 20 x 30 + 0.25 x 20 x 10 + 0.25 x 5
              x 30 + 0.25 x 5 x 10 + 0.25 x 40 x 30 + 0.5 x 40 x 10)) = 70.5336798983
      independent:
        title: With independent modules
        formula: sqrt(mcr.market**2 + mcr.credit**2 + mcr.life**2 + mcr.health**2 + mcr.non_life**2)
        source: {act: qis2, at: Para. 7.17, confirmed: text}
        examples:
          - given: {mcr.market: 30, mcr.credit: 10, mcr.life: 20, mcr.health: 5, mcr.non_life: 40}
            expect: 55
            working: sqrt(900 + 100 + 400 + 25 + 1600) = 55
      additive:
        title: Without diversification
        formula: mcr.market + mcr.credit + mcr.life + mcr.health + mcr.non_life
        source: {act: qis2, at: Para. 7.18, confirmed: text}
        examples:
          - given: {mcr.market: 30, mcr.credit: 10, mcr.life: 20, mcr.health: 5, mcr.non_life: 40}
            expect: 105
            working: 30 + 10 + 20 + 5 + 40 = 105

  mcr.market:
    title: Market risk in the MCR
    symbol: MCR_{mkt}
    unit: money
    charge: true
    hint: With no market risk, set mcr.market to 0.
    formula: aggregate(mcr.market.correlation)
    source: {act: qis2, at: Para. 7.20, confirmed: text}
    examples:
      - given: {mcr.market.interest: 5, mcr.market.equity: 10, mcr.market.property: 2, mcr.market.currency: 1}
        expect: 16.3859696082
        working: >-
          sqrt(5^2 + 10^2 + 2^2 + 1^2 + 2 x (0.75 x 10 x 5 + 0.75 x 2 x 5 + 1 x 2 x 10 + 0.25 x 1 x 5 + 0.25 x 1 x 10
          + 0.25 x 1 x 2)) = 16.3859696082

  mcr.market.interest:
    title: Interest rate risk in the MCR
    symbol: MMkt_{int}
    unit: money
    charge: true
    depends_on: [mcr.market.interest.shock]
    description: The first-order loss, always from one duration for each side.
    formula: >-
      max(0, max(sum((1 if side == 'assets' else -1) * market.interest.value * market.interest.duration
      * market.interest.band_rate * mcr.market.interest.shock[direction, band(market.interest.duration, term)],
      over=side), over=direction))
    source: {act: qis2, at: Para. 7.21, confirmed: text}
    examples:
      - given:
          market.interest.value: {assets: 1000, liabilities: 800}
          market.interest.duration: {assets: 4, liabilities: 10}
          market.interest.band_rate: {assets: 3%, liabilities: 4%}
        expect: 24
        working: The fall is the worse shock. -1000 x 4 x 0.03 x 0.2 + 800 x 10 x 0.04 x 0.15 = 24

  mcr.market.equity:
    title: Equity risk in the MCR
    symbol: MMkt_{eq}
    unit: money
    charge: true
    description: >-
      The factor result counts, whichever method the SCR uses. A supplied charge is taken to be that result.
    formula: mcr.share * (market.equity if given(market.equity) else market.equity.factor)
    source: {act: qis2, at: Para. 7.22, confirmed: text}
    examples:
      - {given: {market.equity.factor: 80}, expect: 40, working: 0.5 x 80 = 40}

  mcr.market.property:
    title: Property risk in the MCR
    symbol: MMkt_{prop}
    unit: money
    charge: true
    description: >-
      The factor result counts, whichever method the SCR uses. A supplied charge is taken to be that result.
    formula: mcr.share * (market.property if given(market.property) else market.property.factor)
    source: {act: qis2, at: Para. 7.22, confirmed: text}
    examples:
      - {given: {market.property.factor: 80}, expect: 40, working: 0.5 x 80 = 40}

  mcr.market.currency:
    title: Currency risk in the MCR
    symbol: MMkt_{fx}
    unit: money
    charge: true
    description: >-
      The factor result counts, whichever method the SCR uses. A supplied charge is taken to be that result.
    formula: mcr.share * (market.currency if given(market.currency) else market.currency.factor)
    source: {act: qis2, at: Para. 7.22, confirmed: text}
    examples:
      - {given: {market.currency.factor: 80}, expect: 40, working: 0.5 x 80 = 40}

  mcr.credit:
    title: Credit risk in the MCR
    symbol: MCR_{cred}
    unit: money
    charge: true
    formula: mcr.share * credit
    source: {act: qis2, at: Para. 7.23, confirmed: text}
    examples:
      - {given: {credit: 60}, expect: 30, working: 0.5 x 60 = 30}

  mcr.health:
    title: Health risk in the MCR
    symbol: MCR_{health}
    unit: money
    charge: true
    formula: mcr.share * health
    source: {act: qis2, at: Para. 7.26, confirmed: text}
    examples:
      - {given: {health: 20}, expect: 10, working: 0.5 x 20 = 10}

  mcr.life:
    title: Life risk in the MCR
    symbol: MCR_{life}
    unit: money
    charge: true
    description: >-
      The factor result counts, whichever method the SCR uses. A supplied charge is taken to be that result.
    note: >-
      Life_bio1 in 7.24 is defined nowhere. As 7.25 aggregates like the SCR, it is read as each of the four biometric
      risks. Halving every risk halves their aggregate.
    formula: mcr.share * (life if given(life) else evaluate(life, life_factors))
    source: {act: qis2, at: "Para. 7.24, Para. 7.25", confirmed: text}
    examples:
      - given:
          life.mortality.factor: 40
          life.longevity.factor: 0
          life.morbidity.factor: 0
          life.disability.factor: 0
          life.lapse.factor: 30
          life.expense.factor: 20
        expect: 32.7871926215
        working: sqrt(20^2 + 15^2 + 10^2 + 2 x 0.5 x (20 x 10 + 15 x 10)) = 32.7871926215

  mcr.non_life:
    title: Non-life risk in the MCR
    symbol: MCR_{nl}
    unit: money
    charge: true
    hint: With no non-life business, set mcr.non_life to 0.
    description: >-
      As the SCR's module, on last year's premiums and at a lower level. The size factors and catastrophe risk stay as
      they are.
    note: Paragraph 7.29 prints (1 - Phi) / 0.1. It is read as (0.9 - Phi) / 0.1, by analogy with 5.166.
    formula: evaluate(non_life, minimum)
    source: {act: qis2, at: "Para. 7.27, Para. 7.28, Para. 7.29", confirmed: text}
    examples:
      - given:
          non_life.lines:
            - line: fire
              premium: 120000000
              premium_last: 100000000
              premium_gross: 150000000
              provision: 0
              provision_gross: 0
          non_life.catastrophe: 0
        expect: 18642490.1697
        working: (0.9 - Phi(N(0.9) - sqrt(ln(0.1^2 + 1)))) / 0.1 x 100000000 = 18642490.1697
      - given:
          non_life.lines:
            - line: fire
              premium: 0
              premium_last: 0
              premium_gross: 0
              provision: 100000000
              provision_gross: 150000000
          non_life.catastrophe: 9000000
        expect: 20701266.6213
        working: sqrt(((0.9 - Phi(N(0.9) - sqrt(ln(0.1^2 + 1)))) / 0.1 x 100000000)^2 + 9000000^2) = 20701266.6213
