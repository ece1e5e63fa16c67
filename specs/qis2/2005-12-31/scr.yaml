# The overall SCR, the reduction for profit sharing and operational risk.
format: 1

inputs:
  provisions.discretionary:
    title: Technical provisions for future discretionary benefits
    symbol: TP_{benefits}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.14, confirmed: text}
  profit_sharing.k:
    title: Share of discretionary benefits that can absorb losses
    symbol: k
    unit: rate
    min: 0
    max: 1
    description: The insurer's own estimate. It must be 0 where these benefits are counted as available capital.
    source: {act: qis2, at: "Para. 5.14, Para. 5.15, Para. 5.16, Para. 5.17, Para. 5.18", confirmed: text}

parameters:
  grade.low:
    title: Low correlation
    symbol: L
    value: 0
    unit: factor
    source: {act: qis2, at: "Para. 3.3, Para. 5.33", confirmed: text}
  grade.medium_low:
    title: Medium-low correlation
    symbol: ML
    value: 0.25
    unit: factor
    source: {act: qis2, at: "Para. 3.3, Para. 5.33", confirmed: text}
  grade.medium:
    title: Medium correlation
    symbol: M
    value: 0.5
    unit: factor
    source: {act: qis2, at: "Para. 3.3, Para. 5.33", confirmed: text}
  grade.medium_high:
    title: Medium-high correlation
    symbol: MH
    value: 0.75
    unit: factor
    source: {act: qis2, at: "Para. 3.3, Para. 5.33", confirmed: text}
  bscr.correlation:
    title: Correlation of the modules
    symbol: CorrSCR
    matrix:
      market: [1]
      credit: [grade.medium_high, 1]
      life: [grade.medium_low, grade.medium_low, 1]
      health: [grade.medium_low, grade.medium_low, grade.medium_low, 1]
      non_life: [grade.medium_low, grade.medium, grade.low, grade.low, 1]
      operational: [grade.medium, grade.medium_low, grade.medium_low, grade.medium_low, grade.medium, 1]
    note: >-
      Paragraph 5.33 gives letters, and invites each insurer to use its own figures. The values of the letters are
      those of footnote 4, at 3.3. The grade H is in no cell and has no value.
    source: {act: qis2, at: Para. 5.33, confirmed: text}

contexts:
  without_non_life:
    title: Without non-life business
    set: {non_life: 0, non_life.expected_result: 0}
    source: {act: qis2, at: Para. 5.13, confirmed: text}

rules:
  scr:
    title: Solvency capital requirement
    symbol: SCR
    unit: money
    parts: [bscr]
    remainder: Profit sharing and expected non-life result
    checks:
      - require: bscr >= profit_sharing + non_life.expected_result
        message: >-
          Profit sharing and the expected result exceed the basic SCR. QIS2 sets no floor, so the SCR is negative.
        level: warn
    formula: bscr - profit_sharing - non_life.expected_result
    source: {act: qis2, at: "Para. 5.10, Para. 5.11, Para. 5.12", confirmed: text}
    examples:
      - given: {bscr: 500, profit_sharing: 40, non_life.expected_result: 15}
        expect: 445
        working: 500 - 40 - 15 = 445

  profit_sharing:
    title: Reduction for profit sharing
    symbol: RPS
    unit: money
    charge: true
    description: It is no risk charge, but like one it is never negative and must run off in a projection.
    formula: profit_sharing.k * provisions.discretionary
    source: {act: qis2, at: "Para. 5.7, Para. 5.19", confirmed: text}
    examples:
      - {given: {profit_sharing.k: 40%, provisions.discretionary: 100}, expect: 40, working: 0.4 x 100 = 40}

  bscr:
    title: Basic solvency capital requirement
    symbol: BSCR
    unit: money
    charge: true
    parts: [market, credit, life, health, non_life, operational]
    note: >-
      Paragraph 5.32 replaces the non-life charge by SCR_nl,vol, which is defined nowhere. It is read as the non-life
      charge.
    source: {act: qis2, at: "Para. 5.30, Para. 5.31, Para. 5.32, Para. 5.36", confirmed: text}
    methods:
      correlated:
        title: With the correlation matrix
        formula: aggregate(bscr.correlation)
        source: {act: qis2, at: "Para. 5.32, Para. 5.36", confirmed: text}
        examples:
          - given: {market: 30, credit: 10, life: 20, health: 5, non_life: 40, operational: 8}
            expect: 76.0854782465
            working: >-
              sqrt(30^2 + 10^2 + 20^2 + 5^2 + 40^2 + 8^2 + 2 x (0.75 x 10 x 30 + 0.25 x 20 x 30 + 0.25 x 20 x 10 +
              0.25 x 5 x 30 + 0.25 x 5 x 10 + 0.25 x 5 x 20 + 0.25 x 40 x 30 + 0.5 x 40 x 10 + 0.5 x 8 x 30 + 0.25 x 8
              x 10 + 0.25 x 8 x 20 + 0.25 x 8 x 5 + 0.5 x 8 x 40)) = 76.0854782465
      independent:
        title: With independent modules
        formula: sqrt(market**2 + credit**2 + life**2 + health**2 + non_life**2 + operational**2)
        source: {act: qis2, at: Para. 5.34, confirmed: text}
        examples:
          - given: {market: 30, credit: 10, life: 20, health: 5, non_life: 40, operational: 8}
            expect: 55.5787729264
            working: sqrt(900 + 100 + 400 + 25 + 1600 + 64) = 55.5787729264
      additive:
        title: Without diversification
        formula: market + credit + life + health + non_life + operational
        source: {act: qis2, at: Para. 5.35, confirmed: text}
        examples:
          - given: {market: 30, credit: 10, life: 20, health: 5, non_life: 40, operational: 8}
            expect: 113
            working: 30 + 10 + 20 + 5 + 40 + 8 = 113

  scr.without_non_life:
    title: SCR without non-life risk and the expected result
    symbol: SCR_{ex,nl}
    unit: money
    formula: evaluate(scr, without_non_life)
    source: {act: qis2, at: Para. 5.13, confirmed: text}
    examples:
      - given:
          market: 30
          credit: 0
          life: 40
          health: 0
          non_life: 50
          operational: 0
          profit_sharing: 5
          non_life.expected_result: 9
        expect: 50.6776436283
        working: sqrt(30^2 + 40^2 + 2 x 0.25 x 30 x 40) - 5 = 50.6776436283
