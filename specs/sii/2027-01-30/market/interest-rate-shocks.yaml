format: 1
title: New interest rate shocks
description: >
  Rates move by a relative and an absolute amount, negative rates are shocked too, and the shocked curve is
  extrapolated beyond the first smoothing point.
remove: [market.interest.minimum_rise]
templates:
  extrapolated_shock:
    title: The shocked curve beyond the first smoothing point
    arguments: [way, article]
    inputs:
      market.interest.last_liquid_forward.$name:
        title: Continuous last liquid forward rate of the curve shocked $(way)s
        unit: rate
        over: currency
        optional: true
        min: -10%
        max: 50%
        source: &paragraph {act: r2026_269, at: Art. $article(2a), confirmed: text}
    rules:
      market.interest.at_smoothing_point.$name:
        title: Rate at the first smoothing point after the $way shock
        unit: rate
        let: {i: market.interest}
        formula: interpolate(i.liquid.$name, curve.currency, i.smoothing_point) if i.years_beyond > 0 else 0
        source: *paragraph
      market.interest.forward.$name:
        title: Last liquid forward rate after the $way shock
        description: Without weights, it is the shocked curve's last one-year forward rate.
        unit: rate
        let: {i: market.interest, F: i.smoothing_point}
        branches:
          liquid: {title: Not extrapolated, if: i.years_beyond == 0, then: 0}
          supplied:
            title: As the case gives it
            if: given(i.last_liquid_forward.$name[curve.currency])
            then: i.last_liquid_forward.$name[curve.currency]
          weighted:
            title: With today's weights
            if: i.has_weights[curve.currency]
            then: i.weighted_forward[curve.currency, '$name']
          last_year:
            title: The last one-year forward rate stands in
            then: >
              F * log(1 + i.at_smoothing_point.$name)
              - (F - 1) * log(1 + interpolate(i.liquid.$name, curve.currency, max(F - 1, 1)))
            source: {act: r2026_269, at: Art. $article(2a), confirmed: convention}
        source: *paragraph

uses:
  extrapolated_shock:
    up: {way: upward, article: 166}
    down: {way: downward, article: 167}

parameters:
  market.interest.rise:
    points: {
      1: 61%, 2: 53%, 3: 49%, 4: 46%, 5: 45%, 6: 41%, 7: 37%, 8: 34%, 9: 32%,
      10: 30%, 11: 30%, 12: 30%, 13: 30%, 14: 29%, 15: 28%, 16: 28%, 17: 27%, 18: 26%,
      19: 26%, 20: 25%, 21: 25%, 22: 24%, 23: 24%, 24: 23%, 25: 22%, 26: 22%, 27: 21%,
      28: 21%, 29: 20%, 30: 20%, 31: 20%, 32: 20%, 33: 20%, 34: 20%, 35: 20%, 36: 20%,
      37: 21%, 38: 21%, 39: 21%, 40: 21%, 41: 21%, 42: 21%, 43: 21%, 44: 21%, 45: 21%,
      46: 21%, 47: 21%, 48: 21%, 49: 21%, 50: 21%, 90: 20%}
    source: &up {act: r2026_269, at: Art. 166(2), confirmed: text}
  market.interest.shift_up:
    title: Absolute rise in rates, by maturity
    symbol: b^{up}
    unit: rate
    points: {
      1: 2.14%, 2: 1.86%, 3: 1.72%, 4: 1.61%, 5: 1.58%, 6: 1.44%, 7: 1.3%, 8: 1.19%, 9: 1.12%,
      10: 1.05%, 11: 1.05%, 12: 1.05%, 13: 1.05%, 14: 1.02%, 15: 0.98%, 16: 0.98%, 17: 0.95%, 18: 0.91%,
      19: 0.91%, 20: 0.88%, 21: 0.87%, 22: 0.85%, 23: 0.82%, 24: 0.8%, 25: 0.78%, 26: 0.76%, 27: 0.74%,
      28: 0.72%, 29: 0.7%, 30: 0.69%, 31: 0.7%, 32: 0.71%, 33: 0.71%, 34: 0.71%, 35: 0.71%, 36: 0.72%,
      37: 0.72%, 38: 0.72%, 39: 0.73%, 40: 0.73%, 41: 0.74%, 42: 0.74%, 43: 0.75%, 44: 0.75%, 45: 0.75%,
      46: 0.75%, 47: 0.75%, 48: 0.74%, 49: 0.74%, 50: 0.73%, 60: 0}
    outside: flat
    source: *up
  market.interest.fall:
    points: {
      1: 58%, 2: 51%, 3: 44%, 4: 40%, 5: 40%, 6: 38%, 7: 37%, 8: 38%, 9: 39%,
      10: 40%, 11: 41%, 12: 42%, 13: 43%, 14: 44%, 15: 45%, 16: 47%, 17: 48%, 18: 49%,
      19: 49%, 20: 50%, 21: 49%, 22: 50%, 23: 51%, 24: 51%, 25: 52%, 26: 52%, 27: 53%,
      28: 53%, 29: 53%, 30: 53%, 31: 53%, 32: 53%, 33: 54%, 34: 54%, 35: 54%, 36: 54%,
      37: 55%, 38: 55%, 39: 56%, 40: 57%, 41: 57%, 42: 58%, 43: 59%, 44: 61%, 45: 62%,
      46: 62%, 47: 63%, 48: 64%, 49: 64%, 50: 65%, 90: 20%}
    source: &down {act: r2026_269, at: Art. 167(2), confirmed: text}
  market.interest.shift_down:
    title: Absolute fall in rates, by maturity
    symbol: b^{down}
    unit: rate
    points: {
      1: 1.16%, 2: 0.99%, 3: 0.83%, 4: 0.74%, 5: 0.71%, 6: 0.67%, 7: 0.63%, 8: 0.62%, 9: 0.61%,
      10: 0.61%, 11: 0.6%, 12: 0.6%, 13: 0.59%, 14: 0.58%, 15: 0.57%, 16: 0.56%, 17: 0.55%, 18: 0.54%,
      19: 0.52%, 20: 0.5%, 21: 0.49%, 22: 0.49%, 23: 0.48%, 24: 0.48%, 25: 0.47%, 26: 0.46%, 27: 0.45%,
      28: 0.44%, 29: 0.42%, 30: 0.41%, 31: 0.4%, 32: 0.39%, 33: 0.37%, 34: 0.36%, 35: 0.35%, 36: 0.34%,
      37: 0.33%, 38: 0.32%, 39: 0.31%, 40: 0.3%, 41: 0.29%, 42: 0.28%, 43: 0.27%, 44: 0.26%, 45: 0.25%,
      46: 0.23%, 47: 0.22%, 48: 0.21%, 49: 0.19%, 50: 0.18%, 60: 0}
    outside: flat
    source: *down
  market.interest.lowest_rate:
    title: Floor of a rate after the downward shock, by maturity
    unit: rate
    points: {7: -1.25%, 20: -0.893%}
    outside: flat
    note: The act sets no floor below one year. That for one year is used there too.
    source: {act: r2026_269, at: Art. 167(1), confirmed: text}
  market.interest.ultimate_shift:
    title: Rise or fall in the ultimate forward rate
    value: 0.15%
    unit: rate
    source: &beyond {act: r2026_269, at: "Art. 166(2a), Art. 167(2a)", confirmed: text}

rules:
  market.interest.liquid.up:
    title: Rate after the upward shock, before extrapolation
    unit: rate
    formula: curve.basic_rate * (1 + market.interest.rise[curve.maturity]) + market.interest.shift_up[curve.maturity]
    source:
      {act: r2026_269, at: Art. 166(2), confirmed: secondary, via: solvency2 0.5.0 and jonmaestro10/Actuarial,
       unread: The formula is a picture in the copy that was read.}
    examples:
      - given: &short {curve: [{maturity: 1, rate: -0.5%}, {maturity: 10, rate: 2%}]}
        expect: [0.01335, 0.0365]
        working: -0.005 x 1.61 + 0.0214; 0.02 x 1.3 + 0.0105
  market.interest.liquid.down:
    title: Rate after the downward shock, before extrapolation
    unit: rate
    formula: >
      max(curve.basic_rate * (1 - market.interest.fall[curve.maturity]) - market.interest.shift_down[curve.maturity],
          market.interest.lowest_rate[curve.maturity])
    source:
      {act: r2026_269, at: Art. 167(1) and (2), confirmed: secondary, via: solvency2 0.5.0 and jonmaestro10/Actuarial,
       unread: The formula is a picture in the copy that was read.}
    examples:
      - given: *short
        expect: [-0.0125, 0.0059]
        working: -0.005 x 0.42 - 0.0116 = -0.0137 is below the floor; 0.02 x 0.6 - 0.0061
  market.interest.smoothing_point:
    title: First smoothing point of each rate's currency
    symbol: F
    unit: years
    formula: extrapolation.first_smoothing_point[curve.currency]
    source: *beyond
    examples:
      - given: &long
          curve: [{maturity: 19, rate: 3%}, {maturity: 20, rate: 3%}, {maturity: 30, rate: 3%}]
          extrapolation.ultimate_forward_rate: {EUR: 3.3%}
          extrapolation.speed: {EUR: 11%}
        expect: [20, 20, 20]
        working: The euro's
  market.interest.years_beyond:
    title: Years beyond the first smoothing point
    symbol: h
    unit: years
    formula: max(curve.maturity - market.interest.smoothing_point, 0)
    source: *beyond
    examples:
      - {given: *long, expect: [0, 0, 10], working: 30 - 20}
  market.interest.converging_years:
    title: Years for which the last liquid forward rate counts in place of the ultimate one
    unit: years
    formula: >
      (1 - exp(-extrapolation.speed[curve.currency] * market.interest.years_beyond)) / extrapolation.speed[curve.currency]
      if market.interest.years_beyond > 0 else 0
    source:
      {act: r2026_269, at: Art. 46(1b), confirmed: secondary, via: solvency2 0.5.0,
       unread: The formula is a picture in the copy that was read.}
    examples:
      - {given: *long, expect: [0, 0, 6.064808330017], working: (1 - exp(-0.11 x 10)) / 0.11}
  market.interest.at_smoothing_point.up:
    examples:
      - {given: *long, expect: [0, 0, 0.0463], working: The shocked rate at 20 years}
  market.interest.has_weights:
    title: Whether the weights of a currency's last liquid forward rate are known
    over: currency
    formula: any(liquid_forwards.weight > 0, over=liquid_forwards, by=liquid_forwards.currency)
    source: *beyond
    examples:
      - given: &weighted
          curve: [{maturity: 15, rate: 3%}, {maturity: 20, rate: 3%}]
          liquid_forwards:
            - {start: 15, maturity: 20, weight: 0.4, rate: 3%}
            - {start: 20, maturity: 30, weight: 0.6, rate: 2.5%}
        expect: {EUR: true, USD: false}
        working: Only the euro has rows
  liquid_forwards.shocked_rate:
    title: Market rate of each liquid maturity, moved as the basic curve is by any shock
    unit: rate
    let:
      shift: shock.rates if given(shock.rates) else 0
      twist: shock.twist * shock.twist.shape[liquid_forwards.maturity] if given(shock.twist) else 0
    formula: liquid_forwards.rate + shift + twist
    source: {act: valuation, at: Shocks, confirmed: convention}
    examples:
      - given: {liquid_forwards: [{start: 15, maturity: 20, weight: 1, rate: 3%}], shock.rates: 1%, shock.twist: 0.5%}
        expect: [0.045]
        working: 0.03 + 0.01 + 0.005
  market.interest.market_rate:
    title: Market rate of each liquid maturity after the shock
    description: It is shocked as if it were before the first smoothing point.
    unit: rate
    over: [liquid_forwards, interest_direction]
    let: {i: market.interest, r: liquid_forwards.shocked_rate, m: liquid_forwards.maturity}
    formula: >
      0 if liquid_forwards.weight == 0
      else r * (1 + i.rise[m]) + i.shift_up[m] if interest_direction == 'up'
      else max(r * (1 - i.fall[m]) - i.shift_down[m], i.lowest_rate[m])
    source:
      {act: r2026_269, at: "Art. 166(2) and (2a), Art. 167(2) and (2a)", confirmed: secondary, via: solvency2 0.5.0,
       unread: The formula is a picture in the copy that was read.}
    examples:
      - given: *weighted
        expect: [[0.0463, 0.01], [0.0369, 0.00765]]
        working: 0.03 x 1.25 + 0.0088; 0.03 x 0.5 - 0.005; 0.025 x 1.2 + 0.0069; 0.025 x 0.47 - 0.0041
  market.interest.weighted_forward:
    title: Last liquid forward rate from the shocked market rates, with today's weights
    unit: rate
    over: [currency, interest_direction]
    reading: Are the stresses that make up the shocked last liquid forward rate those of forward rates or of spot rates?
    note: EIOPA's Q&A 3568 answers this by an example, which was not read.
    source: *beyond
    let: {i: market.interest, f: liquid_forwards}
    methods:
      forward_rates:
        title: Each forward rate is worked out again from the shocked spot rates at its two ends
        let:
          at_start: >
            1 + interpolate(i.liquid.up, f.currency, f.start, outside='flat') if interest_direction == 'up'
            else 1 + interpolate(i.liquid.down, f.currency, f.start, outside='flat')
        formula: >
          sum(f.weight * (f.maturity * log(1 + i.market_rate) - f.start * log(at_start)) / (f.maturity - f.start),
              over=f, by=f.currency, where=f.weight > 0)
        examples:
          - given: *weighted
            expect: {EUR: {up: 0.0268386503466, down: 0.0048072133394}}
            working: >-
              0.4 (20 ln 1.0463 - 15 ln 1.0482) / 5 + 0.6 (30 ln 1.0369 - 20 ln 1.0463) / 10;
              0.4 (20 ln 1.01 - 15 ln 1.0108) / 5 + 0.6 (30 ln 1.00765 - 20 ln 1.01) / 10
      spot_rates:
        title: The weighted change in the spot rates is added to today's last liquid forward rate
        let:
          at_start: 1 + interpolate(curve.basic_rate, f.currency, f.start, outside='flat')
          today: (f.maturity * log(1 + f.shocked_rate) - f.start * log(at_start)) / (f.maturity - f.start)
        formula: sum(f.weight * (today + log((1 + i.market_rate) / (1 + f.shocked_rate))), over=f, by=f.currency, where=f.weight > 0)
        source: {act: r2026_269, at: "Art. 166(2a), Art. 167(2a)", confirmed: convention}
        examples:
          - given: *weighted
            expect: {EUR: {up: 0.0340059205298, down: 0.0027132370387}}
            working: >-
              With L = 0.4 ln 1.03 + 0.6 (30 ln 1.025 - 20 ln 1.03) / 10, L + 0.4 ln(1.0463 / 1.03) + 0.6 ln(1.0369 / 1.025);
              L + 0.4 ln(1.01 / 1.03) + 0.6 ln(1.00765 / 1.025)
  market.interest.forward.up:
    examples:
      - {given: *long, expect: [0, 0, 0.034367717577], working: 20 ln 1.0463 - 19 ln 1.0469}
  market.interest.curve.up:
    let:
      i: market.interest
      UFR: log(1 + extrapolation.ultimate_forward_rate[curve.currency] + i.ultimate_shift)
      growth: >
        i.smoothing_point * log(1 + i.at_smoothing_point.up) + i.years_beyond * UFR + i.converging_years * (i.forward.up - UFR)
    formula: exp(growth / curve.maturity) - 1 if i.years_beyond > 0 else i.liquid.up
    source:
      {act: r2026_269, at: "Art. 166(2a), Art. 46(1a)", confirmed: secondary, via: solvency2 0.5.0,
       unread: The formula is a picture in the copy that was read.}
    examples:
      - given: *long
        expect: [0.0469, 0.0463, 0.0424465105914]
        working: >-
          0.03 x 1.26 + 0.0091; 0.03 x 1.25 + 0.0088; with u = ln 1.0345 and L = 20 ln 1.0463 - 19 ln 1.0469, the forward
          rate is f = u + (L - u)(1 - exp(-1.1)) / 1.1, and the last rate exp((20 ln 1.0463 + 10 f) / 30) - 1
  market.interest.at_smoothing_point.down:
    examples:
      - {given: *long, expect: [0, 0, 0.01], working: The shocked rate at 20 years}
  market.interest.forward.down:
    examples:
      - {given: *long, expect: [0, 0, 0.0080692358563], working: 20 ln 1.01 - 19 ln 1.0101}
  market.interest.curve.down:
    let:
      i: market.interest
      UFR: log(1 + extrapolation.ultimate_forward_rate[curve.currency] - i.ultimate_shift)
      growth: >
        i.smoothing_point * log(1 + i.at_smoothing_point.down) + i.years_beyond * UFR + i.converging_years * (i.forward.down - UFR)
    formula: max(exp(growth / curve.maturity) - 1, i.lowest_rate[curve.maturity]) if i.years_beyond > 0 else i.liquid.down
    source:
      {act: r2026_269, at: "Art. 167(1) and (2a), Art. 46(1a)", confirmed: secondary, via: solvency2 0.5.0,
       unread: The formula is a picture in the copy that was read.}
    examples:
      - given: *long
        expect: [0.0101, 0.01, 0.0124094066009]
        working: >-
          0.03 x 0.51 - 0.0052; 0.03 x 0.5 - 0.005; with u = ln 1.0315 and L = 20 ln 1.01 - 19 ln 1.0101, the forward
          rate is f = u + (L - u)(1 - exp(-1.1)) / 1.1, and the last rate exp((20 ln 1.01 + 10 f) / 30) - 1
  market.interest.rate:
    checks:
      - require: >
          not market.interest.valued or cash_flows.maturity <= extrapolation.first_smoothing_point[cash_flows.currency]
          or market.interest.has_weights[cash_flows.currency]
          or given(market.interest.last_liquid_forward.up[cash_flows.currency])
          and given(market.interest.last_liquid_forward.down[cash_flows.currency])
        message: &unweighted >-
          Beyond the first smoothing point, Articles 166(2a) and 167(2a) need the weights of the last liquid forward
          rate, and the case has none. The shocked curve's last one-year forward rate stands in. Give liquid_forwards,
          or `quotes` in place of `curve`, or market.interest.last_liquid_forward.up and .down.
        level: warn
  valuation.rate_loss:
    checks:
      - require: >
          valuation.rate_loss == 0 or curve.last_maturity <= extrapolation.first_smoothing_point or market.interest.has_weights
          or given(market.interest.last_liquid_forward.up) and given(market.interest.last_liquid_forward.down)
        message: *unweighted
        level: warn
  market.interest.loss:
    methods:
      captive:
        warn: >-
          Article 103 was not amended, and so uses only the relative part of the new shocks. It then understates the
          standard charge, which Article 88(2) allows only if the error is immaterial.
