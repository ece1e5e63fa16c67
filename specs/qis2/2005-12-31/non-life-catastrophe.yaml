# Non-life catastrophe risk.
format: 1

inputs:
  non_life.catastrophe.market_loss:
    title: Insured loss of the whole market, as the supervisor sets it
    symbol: ML
    unit: money
    min: 0
    source: {act: qis2, at: "Para. 5.179, Para. 5.181", confirmed: text}
  non_life.catastrophe.premium:
    title: Gross written premiums of the lines that the event hits
    symbol: P_{U}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.180, confirmed: text}
  non_life.catastrophe.market_premium:
    title: The whole market's gross written premiums in those lines
    symbol: P_{M}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.182, confirmed: text}
  non_life.catastrophe.retention:
    title: Share kept after proportional reinsurance
    symbol: f
    unit: rate
    min: 0
    max: 1
    default: 1
    source: {act: qis2, at: Para. 5.180, confirmed: text}
  non_life.catastrophe.layer_start:
    title: Lower end of the catastrophe excess-of-loss layer
    symbol: X_{1}
    unit: money
    min: 0
    default: 0
    source: {act: qis2, at: Para. 5.180, confirmed: text}
  non_life.catastrophe.layer_end:
    title: Upper end of the catastrophe excess-of-loss layer
    symbol: X_{2}
    unit: money
    min: 0
    default: 0
    source: {act: qis2, at: Para. 5.180, confirmed: text}

parameters:
  non_life.catastrophe.confidence:
    title: Level of the tail value at risk that the events stand for
    symbol: \alpha_{CAT}
    value: 99%
    unit: rate
    source: {act: qis2, at: Para. 5.183, confirmed: text}

rules:
  non_life.catastrophe.market_share:
    title: Market share
    symbol: MS
    unit: rate
    checks:
      - require: non_life.catastrophe.premium <= non_life.catastrophe.market_premium
        message: non_life.catastrophe.premium exceeds non_life.catastrophe.market_premium, of which it is a part.
        level: stop
    formula: non_life.catastrophe.premium / non_life.catastrophe.market_premium
    source: {act: qis2, at: Para. 5.182, confirmed: text}
    examples:
      - given: {non_life.catastrophe.premium: 50, non_life.catastrophe.market_premium: 1000}
        expect: 0.05
        working: 50 / 1000 = 0.05

  non_life.catastrophe.loss:
    title: Loss before the excess-of-loss layer
    symbol: L_{CAT}
    unit: money
    formula: non_life.catastrophe.retention * non_life.catastrophe.market_share * non_life.catastrophe.market_loss
    source: {act: qis2, at: Para. 5.181, confirmed: text}
    examples:
      - given:
          non_life.catastrophe.retention: 80%
          non_life.catastrophe.market_share: 5%
          non_life.catastrophe.market_loss: 10000
        expect: 400
        working: 0.8 x 0.05 x 10000 = 400

  non_life.catastrophe:
    title: Catastrophe risk
    symbol: NL_{CAT}
    unit: money
    charge: true
    depends_on: [non_life.catastrophe.confidence]
    description: >-
      The net loss from the natural catastrophes that the national supervisor names, set at a tail value at risk of
      {non_life.catastrophe.confidence}.
    source: {act: qis2, at: Para. 5.187, confirmed: text}
    methods:
      market_loss:
        title: From the market's loss
        when: given(non_life.catastrophe.market_loss) or given(non_life.catastrophe.loss)
        checks:
          - require: non_life.catastrophe.layer_start <= non_life.catastrophe.layer_end
            message: >-
              non_life.catastrophe.layer_end must be at least non_life.catastrophe.layer_start. Give both, or neither.
            level: stop
        formula: >-
          max(non_life.catastrophe.loss - non_life.catastrophe.layer_end, 0) + min(non_life.catastrophe.loss,
          non_life.catastrophe.layer_start)
        source: {act: qis2, at: Para. 5.181, confirmed: text}
        examples:
          - given:
              non_life.catastrophe.loss: 400
              non_life.catastrophe.layer_start: 50
              non_life.catastrophe.layer_end: 300
            expect: 150
            working: (400 - 300) + 50 = 150
      scenario:
        title: The insurer's own scenario result
        source: {act: qis2, at: "Para. 5.184, Para. 5.185, Para. 5.186, Para. 5.188", confirmed: text}
