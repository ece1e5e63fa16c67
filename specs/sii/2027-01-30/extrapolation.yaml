format: 1
title: New extrapolation of the risk-free curve
tables:
  liquid_forwards:
    title: Forward rates that make up the last liquid forward rate
    description: >
      One row for the first smoothing point, which starts at the liquid maturity before it, and one for each later
      liquid maturity, which starts at the first smoothing point. A case with `quotes` needs none.
    hint: EIOPA publishes the liquid maturities and their weights with its curves.
    source: &forwards {act: r2026_269, at: Art. 46(1c), confirmed: text}
    key: [currency, maturity]
    optional: true
    columns:
      currency: {title: Currency, type: currency, default: case.currency}
      start: {title: Maturity at which the period starts, unit: years, min: 0, max: 150}
      maturity: {title: Maturity at which the period ends, unit: years, min: 0, max: 150}
      weight:
        title: Share of the traded notional amount of swaps
        symbol: w
        unit: factor
        min: 0
        max: 1
        checks:
          - require: >
              round(sum(liquid_forwards.weight, by=liquid_forwards.currency)[liquid_forwards.currency], 6) == 1
            message: The weights of a currency in liquid_forwards must add up to 1.
            level: stop
      rate:
        title: Annual spot rate that the market gives for that maturity
        description: Beyond the first smoothing point it differs from the extrapolated rate.
        unit: rate
        min: -10%
        max: 100%
    methods:
      from_quotes:
        title: From the quoted rates
        when: given(quotes)
        rows: [quotes]
        columns:
          currency: quotes.currency
          start: quotes.forward_start
          maturity: quotes.maturity
          weight: quotes.forward_weight
          rate: quotes.spot_rate
        source: *forwards
      supplied: {}
inputs:
  extrapolation.speed:
    optional: false
    default: extrapolation.statutory_speed
    source: &speed {act: r2026_269, at: Art. 46(1b), confirmed: text}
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
    checks:
      - require: >
          valuation.has_liabilities and not (given(balance_sheet.best_estimate) or given(life.elsewhere.provisions))
          and (not given(provisions.life) or provisions.life == 0) and (not given(provisions.non_life) or provisions.non_life == 0)
        message: >-
          The best estimate is taken as given. It must be valued on the extrapolation and volatility adjustment of 2027,
          or own funds miss their effect.
        level: warn
parameters:
  extrapolation.final_speed:
    {title: Speed of convergence, unit: factor, over: currency, values: {SEK: 40%}, otherwise: 11%, source: *speed}
  extrapolation.opening_speed:
    title: Speed of convergence when the phasing-in starts
    unit: factor
    over: currency
    values: {SEK: 70%}
    otherwise: 20%
    source: &phasing {act: r2026_269, at: Art. 46a, confirmed: text}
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
    let: {e: extrapolation}
    formula: e.final_speed + (e.opening_speed - e.final_speed) * e.phasing[e.year] if e.phased_in else e.final_speed
    source: *phasing
    examples:
      - {given: {}, expect: {EUR: 0.11, SEK: 0.4}, working: No phasing-in}
      - given: {extrapolation.phased_in: true, extrapolation.year: 2029}
        expect: {EUR: 0.164, SEK: 0.58}
        working: Two of five equal steps, from 20% to 11% and from 70% to 40%

  quotes.fitted:
    title: Whether a quote belongs to a curve
    formula: quotes.currency == extrapolation.currency
    source: *forwards
    examples:
      - {given: {quotes: [{maturity: 20}, {maturity: 30}]}, expect: [[true], [true]], working: Both are in euros}

  extrapolation.market_rate:
    title: Continuous spot rate of the market, with constant forwards between quotes
    symbol: z
    unit: rate
    formula: >
      flat_forward_rates(quotes.maturity, quotes.adjusted_rate, quotes.coupons, quotes.fitted, curve_year,
                         over=[quotes, curve_year])
    source:
      act: r2026_269
      at: Art. 46(1c)
      confirmed: secondary
      via: solvency2 0.5.0
      unread: The act does not say how rates between quotes are found, and EIOPA's documentation was not available.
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
    source: &method
      act: r2026_269
      at: Art. 46(1a) and (1b)
      confirmed: secondary
      via: solvency2 0.5.0
      unread: The formulas are pictures in the copy that was read. Their legends were read, and agree.
    examples:
      - {given: *quotes, expect: [0.0246926125904], working: ln 1.025}

  quotes.forward_weight:
    title: Weight of a quote in the last liquid forward rate
    description: With no quote beyond it, the first smoothing point has all the weight.
    unit: factor
    formula: >
      sum(extrapolation.weight, over=[quoted_currency, curve_year], where=quotes.fitted and curve_year == quotes.maturity)
    source: *forwards
    examples:
      - {given: *quotes, expect: [0, 0.6, 0.4], working: As given}

  quotes.forward_start:
    title: Start of the period of a quote's forward rate
    description: The first smoothing point for a later quote, and else the quoted maturity before it.
    unit: years
    formula: >
      min(extrapolation.first_smoothing_point[quotes.currency],
          max(other(quotes.maturity, quotes), over=other(quotes), empty=0,
              where=other(quotes.currency, quotes) == quotes.currency
              and other(quotes.maturity, quotes) < quotes.maturity))
    source: *forwards
    examples:
      - given: {quotes: [{maturity: 15}, {maturity: 20}, {maturity: 25}, {maturity: 30}]}
        expect: [0, 15, 20, 20]
        working: The euro's first smoothing point is 20 years

  quotes.spot_rate:
    title: Annual spot rate of the market at a quote's maturity
    description: Only for the quotes that weigh in the last liquid forward rate.
    unit: rate
    formula: >
      exp(sum(extrapolation.market_rate, over=[quoted_currency, curve_year],
              where=quotes.fitted and curve_year == quotes.maturity and extrapolation.weight > 0)) - 1
    source: *forwards
    examples:
      - {given: *quotes, expect: [0, 0.025, 0.03], working: Zero-coupon rates are spot rates}

  extrapolation.weight:
    title: Weight of a maturity in the last liquid forward rate
    symbol: w
    unit: factor
    let: {ccy: extrapolation.currency, FSP: extrapolation.point}
    branches:
      unused: {title: Not a liquid maturity, if: "curve_year < FSP or not has_row(quotes, ccy, curve_year)", then: 0}
      traded:
        title: By the traded notional amount
        if: any(quotes.fitted and quotes.maturity > FSP, over=quotes)
        then: quotes.weight[ccy, curve_year]
      only: {title: No liquid maturity after the first smoothing point, then: 1}
    source: *forwards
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
    let: {m: curve_year, FSP: extrapolation.point, w: extrapolation.weight,
          z: extrapolation.market_rate, z_FSP: extrapolation.point_rate}
    formula: >
      sum(w * (m * z - FSP * z_FSP) / (m - FSP), over=curve_year, where=m > FSP)
      + sum(w, over=curve_year, where=m == FSP) * (FSP * z_FSP - sum(m * z, over=curve_year, where=m == FSP - 1))
    note: >
      The first period starts at the quoted maturity before the first smoothing point. Forward rates are constant
      between quotes, so its last year has the same rate.
    source: *forwards
    examples:
      - given: *quotes
        expect: [0.0315195554878]
        working: 0.6 (2 ln 1.025 - ln 1.02) + 0.4 (4 ln 1.03 - 2 ln 1.025) / 2

  extrapolation.liquid_share:
    title: Share of the last liquid forward rate in an extrapolated forward rate
    symbol: B
    unit: factor
    let: {alpha: "extrapolation.speed[extrapolation.currency]", h: curve_year - extrapolation.point}
    formula: (1 - exp(-alpha * h)) / (alpha * h) if curve_year > extrapolation.point else 1
    source: *method
    examples:
      - given: *quotes
        expect: [[1, 1, 0.946962406395, 0.897641827443]]
        working: (1 - exp(-0.11 h)) / (0.11 h), for h of 1 and 2

  extrapolation.rate:
    let:
      e: extrapolation
      FSP: e.point
      f_h: e.liquid_share * e.liquid_forward + (1 - e.liquid_share) * log(1 + e.ultimate_forward_rate[e.currency])
    formula: >
      exp(e.market_rate) - 1 if curve_year <= FSP
      else exp((FSP * e.point_rate + (curve_year - FSP) * f_h) / curve_year) - 1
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
    hint: EIOPA publishes it with the curve. Or give the table liquid_forwards.
    source: *forwards
    methods:
      from_quotes:
        when: given(quotes)
        formula: >
          sum(extrapolation.weight, over=[quoted_currency, curve_year],
              where=extrapolation.currency == case.currency and curve_year == extrapolation.point)
        examples:
          - {given: *quotes, expect: 0.6, working: As given}
      from_forwards:
        when: given(liquid_forwards)
        formula: liquid_forwards.weight[case.currency, extrapolation.first_smoothing_point[case.currency]]
        examples:
          - given: {liquid_forwards: [{maturity: 20, weight: 0.7}, {maturity: 30, weight: 0.3}]}
            expect: 0.7
            working: The euro's first smoothing point is 20 years
      supplied: {}

  volatility_adjustment.forward_rise:
    title: Rise in the last liquid forward rate due to the volatility adjustment
    unit: rate
    reading: >-
      Does the volatility adjustment raise only the first of the forward rates in the last liquid one, and is it made
      a continuous rate first?
    source: *forwards
    methods:
      first_forward:
        title: The first forward rate only, by the adjustment as a continuous rate
        formula: volatility_adjustment.first_weight * log(1 + volatility_adjustment)
        source: &adjusted
          act: r2026_269
          at: Art. 46(1c)
          confirmed: secondary
          via: solvency2 0.5.0
          unread: The act does not say how the adjustment is compounded, and EIOPA's documentation was not available.
        examples:
          - given: &rise {volatility_adjustment: 0.2%, volatility_adjustment.first_weight: 0.6}
            expect: 0.00119880159760
            working: 0.6 ln 1.002
      as_printed:
        title: The first forward rate only, by the adjustment as it stands
        formula: volatility_adjustment.first_weight * volatility_adjustment
        source: *forwards
        examples:
          - {given: *rise, expect: 0.0012, working: 0.6 x 0.002}
      every_forward:
        title: Every forward rate that comes from the market, though Article 46(1c) names only the first
        formula: log(1 + volatility_adjustment)
        source: {act: d2025_2, at: Art. 77d(3), confirmed: convention}
        examples:
          - {given: {volatility_adjustment: 0.2%}, expect: 0.00199800266267, working: ln 1.002}

  volatility_adjustment.rate:
    let:
      VA: volatility_adjustment
      r: curve.rate[case.currency, curve_year]
      FSP: extrapolation.first_smoothing_point[case.currency]
      alpha: extrapolation.speed[case.currency]
      later_rise: VA.forward_rise * (1 - exp(-alpha * (curve_year - FSP))) / alpha
    formula: >
      (1 + r) * (1 + VA) - 1 if curve_year <= FSP else (1 + r) * exp((FSP * log(1 + VA) + later_rise) / curve_year) - 1
    note: The adjustment raises each forward rate up to the first smoothing point. The extrapolation starts from there.
    source: *adjusted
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
  Art. 44:
    title: Swaps and government bonds as the basis
    status: computed
    note: Overnight indexed swaps bear no credit risk adjustment. Give their `adjustment` as 0.
  Art. 43a: {title: Choice of the first smoothing point, status: not_covered, note: It is a parameter for each currency.}
  Art. 46a: {title: Phasing-in of the extrapolation, status: computed}
