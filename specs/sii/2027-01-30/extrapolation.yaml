format: 1
title: New extrapolation of the risk-free curve
inputs:
  extrapolation.speed:
    optional: false
    default: extrapolation.statutory_speed
    source: &speed {act: r2026_269, at: Art. 46, confirmed: text, via: "recital 11, legalize-eu"}
  extrapolation.phased_in:
    title: The supervisor has approved the phasing-in of the extrapolation
    type: flag
    default: false
    source: {act: d2025_2, at: Art. 77a(2), confirmed: text}
  extrapolation.year:
    title: Calendar year for the phasing-in
    unit: years
    whole: true
    default: case.year
    source: {act: d2025_2, at: Art. 77a(2), confirmed: text}
  balance_sheet.best_estimate:
    warn: >-
      The best estimate is taken as given. It must be valued on the extrapolation and volatility adjustment of 2027,
      or own funds miss their effect.
parameters:
  extrapolation.final_speed:
    {title: Speed of convergence, unit: factor, over: currency, values: {SEK: 40%}, otherwise: 11%, source: *speed}
  extrapolation.opening_speed:
    title: Speed of convergence when the phasing-in starts
    unit: factor
    over: currency
    values: {SEK: 70%}
    otherwise: 20%
    source: &phasing {act: r2026_269, at: Art. 46a, confirmed: secondary, via: solvency2 0.5.0}
  extrapolation.phasing:
    title: Share of the opening speed, by calendar year
    unit: factor
    points: {2027: 1, 2032: 0}
    outside: flat
    source: {act: d2025_2, at: Art. 77a(2), confirmed: text}
rules:
  extrapolation.statutory_speed:
    title: Speed of convergence that the law sets
    unit: factor
    over: currency
    formula: >
      extrapolation.final_speed
      + (extrapolation.opening_speed - extrapolation.final_speed) * extrapolation.phasing[extrapolation.year]
      if extrapolation.phased_in else extrapolation.final_speed
    source: *phasing
    examples:
      - {given: {}, expect: {EUR: 0.11, SEK: 0.4}, working: No phasing-in}
      - given: {extrapolation.phased_in: true, extrapolation.year: 2029}
        expect: {EUR: 0.164, SEK: 0.58}
        working: Two of five equal steps, from 20% to 11% and from 70% to 40%

  quotes.fitted:
    title: Whether a quote belongs to a curve
    formula: quotes.currency == extrapolation.currency
    source: &method {act: r2026_269, at: Art. 46, confirmed: secondary, via: solvency2 0.5.0}
    examples:
      - {given: {quotes: [{maturity: 20}, {maturity: 30}]}, expect: [[true], [true]], working: Both are in euros}

  extrapolation.market_rate:
    title: Continuous spot rate of the market, with constant forwards between quotes
    symbol: z
    unit: rate
    formula: >
      flat_forward_rates(quotes.maturity, quotes.adjusted_rate, quotes.coupons, quotes.fitted, curve_year,
                         over=[quotes, curve_year])
    source: *method
    examples:
      - given: &quotes
          quotes:
            - {maturity: 1, kind: zero, rate: 2%}
            - {maturity: 2, kind: zero, rate: 2.5%, weight: 0.6}
            - {maturity: 4, kind: zero, rate: 3%, weight: 0.4}
          credit_risk_adjustment: 0
          extrapolation.first_smoothing_point: {EUR: 2}
          extrapolation.ultimate_forward_rate: {EUR: 3.3%}
          extrapolation.horizon: 4
        expect: [[0.0198026272962, 0.0246926125904, 0.0279367390245, 0.0295588022415]]
        working: ln 1.02, ln 1.025, (ln 1.025 + 2 ln 1.03) / 3 and ln 1.03

  extrapolation.point:
    title: First smoothing point of a fitted curve
    symbol: F
    unit: years
    formula: extrapolation.first_smoothing_point[extrapolation.currency]
    source: {act: d2025_2, at: Art. 77a, confirmed: text}
    checks:
      - require: extrapolation.point > 1
        message: extrapolation.first_smoothing_point must be 2 years or more.
        level: stop
    examples:
      - {given: {quotes: [{maturity: 20}]}, expect: [20], working: The euro's}

  extrapolation.point_rate:
    title: Continuous spot rate at the first smoothing point
    symbol: z(F)
    unit: rate
    formula: sum(extrapolation.market_rate, over=curve_year, where=curve_year == extrapolation.point)
    source: *method
    examples:
      - {given: *quotes, expect: [0.0246926125904], working: ln 1.025}

  extrapolation.weight:
    title: Weight of a maturity in the last liquid forward rate
    symbol: w
    unit: factor
    formula: >
      0 if curve_year < extrapolation.point or not has_row(quotes, extrapolation.currency, curve_year)
      else quotes.weight[extrapolation.currency, curve_year]
      if any(quotes.fitted and quotes.maturity > extrapolation.point, over=quotes) else 1
    source: *method
    checks:
      - require: round(sum(extrapolation.weight, over=curve_year), 6) == 1
        message: The weights of a currency's quotes, at whole years from the first smoothing point on, must add up to 1.
        level: stop
    examples:
      - {given: *quotes, expect: [[0, 0.6, 0, 0.4]], working: As given}

  extrapolation.liquid_forward:
    title: Last liquid forward rate
    symbol: LLFR
    unit: rate
    formula: >
      sum(extrapolation.weight
          * (curve_year * extrapolation.market_rate - extrapolation.point * extrapolation.point_rate)
          / (curve_year - extrapolation.point), over=curve_year, where=curve_year > extrapolation.point)
      + sum(extrapolation.weight, over=curve_year, where=curve_year == extrapolation.point)
      * (extrapolation.point * extrapolation.point_rate
         - sum(curve_year * extrapolation.market_rate, over=curve_year, where=curve_year == extrapolation.point - 1))
    source: *method
    examples:
      - given: *quotes
        expect: [0.0315195554878]
        working: 0.6 (2 ln 1.025 - ln 1.02) + 0.4 (4 ln 1.03 - 2 ln 1.025) / 2

  extrapolation.liquid_share:
    title: Share of the last liquid forward rate in an extrapolated forward rate
    symbol: B
    unit: factor
    formula: >
      (1 - exp(-extrapolation.speed[extrapolation.currency] * (curve_year - extrapolation.point)))
      / (extrapolation.speed[extrapolation.currency] * (curve_year - extrapolation.point))
      if curve_year > extrapolation.point else 1
    source: *method
    examples:
      - given: *quotes
        expect: [[1, 1, 0.946962406395, 0.897641827443]]
        working: (1 - exp(-0.11 h)) / (0.11 h), for h of 1 and 2

  extrapolation.rate:
    formula: >
      exp(extrapolation.market_rate) - 1 if curve_year <= extrapolation.point
      else exp((extrapolation.point * extrapolation.point_rate
                + (curve_year - extrapolation.point)
                * (extrapolation.liquid_share * extrapolation.liquid_forward
                   + (1 - extrapolation.liquid_share)
                   * log(1 + extrapolation.ultimate_forward_rate[extrapolation.currency]))) / curve_year) - 1
    source: *method
    examples:
      - given: *quotes
        expect: [[0.02, 0.025, 0.0273524063785, 0.0285546693172]]
        working: exp((2 ln 1.025 + h (B x LLFR + (1 - B) ln 1.033)) / (2 + h)) - 1, with B and LLFR of their examples

  volatility_adjustment.first_weight:
    title: Weight of the first smoothing point in the last liquid forward rate
    symbol: w_F
    unit: factor
    min: 0
    max: 1
    hint: EIOPA publishes it with the curve.
    source: *method
    methods:
      from_quotes:
        when: given(quotes)
        formula: >
          sum(extrapolation.weight, over=[quoted_currency, curve_year],
              where=extrapolation.currency == case.currency and curve_year == extrapolation.point)
        examples:
          - {given: *quotes, expect: 0.6, working: As given}
      supplied: {}

  volatility_adjustment.rate:
    formula: >
      (1 + curve.rate[case.currency, curve_year]) * (1 + volatility_adjustment) - 1
      if curve_year <= extrapolation.first_smoothing_point[case.currency]
      else (1 + curve.rate[case.currency, curve_year]) * (1 + volatility_adjustment)
      ** ((extrapolation.first_smoothing_point[case.currency] + volatility_adjustment.first_weight
           * (1 - exp(-extrapolation.speed[case.currency]
                      * (curve_year - extrapolation.first_smoothing_point[case.currency])))
           / extrapolation.speed[case.currency]) / curve_year) - 1
    note: >
      The adjustment raises each forward rate up to the first smoothing point, and of the last liquid forward rate only
      the part that ends there. Article 77d(3) of the Directive can be read as raising all of that rate: give
      volatility_adjustment.first_weight as 1 for that reading.
    source: *method
    examples:
      - given:
          curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 2.5%}, {maturity: 3, rate: 3%}]
          extrapolation.first_smoothing_point: {EUR: 2}
          extrapolation.horizon: 3
          volatility_adjustment: 0.2%
          volatility_adjustment.first_weight: 0.6
        expect: [0.02204, 0.02705, 0.0317632282011]
        working: 1.02 x 1.002 - 1, 1.025 x 1.002 - 1, and 1.03 x 1.002^((2 + 0.6 (1 - exp(-0.11)) / 0.11) / 3) - 1

remove:
  [smith_wilson.alpha, smith_wilson.alpha_digits, smith_wilson.convergence_period, smith_wilson.convergence_point,
   smith_wilson.earliest_convergence, smith_wilson.liquid, smith_wilson.lowest_alpha, smith_wilson.tolerance,
   volatility_adjustment.alpha, volatility_adjustment.liquid]
coverage:
  Art. 43a: {title: Choice of the first smoothing point, status: not_covered, note: It is a parameter for each currency.}
  Art. 46a: {title: Phasing-in of the extrapolation, status: computed}
