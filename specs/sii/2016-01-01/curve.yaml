format: 1

axes:
  curve_year: {title: Maturity of a fitted curve, symbol: m, range: [1, extrapolation.horizon]}
  quote_kind:
    title: Kind of quoted rate
    labels: {zero: Zero-coupon rate with annual compounding, swap: Par rate of a swap or bond}
  quoted_currency: {title: Currency with quoted rates, group: [quotes.currency]}

tables:
  curve:
    title: Basic risk-free interest rates
    description: Annual spot rates, without the volatility or matching adjustment.
    hint: Give EIOPA's published rates as `curve`, or the liquid market rates as `quotes`.
    source: {act: delegated_regulation, at: "Art. 43, Art. 44", confirmed: text}
    key: [currency, maturity]
    columns:
      currency: {title: Currency, type: currency, default: case.currency}
      maturity: {title: Maturity, symbol: m, unit: years, min: 0, max: 200}
      rate: {title: Annual spot rate, symbol: r, unit: rate, min: -10%, max: 100%}
    methods:
      fitted:
        title: Fitted to quoted rates
        when: given(quotes)
        rows: [quoted_currency, curve_year]
        columns: {currency: extrapolation.currency, maturity: curve_year, rate: extrapolation.rate}
        source: {act: delegated_regulation, at: "Art. 44, Art. 46(1)", confirmed: text}
      supplied: {}

  quotes:
    title: Quoted market rates
    description: The rates of the maturities with a deep, liquid and transparent market.
    source: {act: delegated_regulation, at: Art. 44, confirmed: text}
    key: [currency, maturity]
    columns:
      currency: {title: Currency, type: currency, default: case.currency}
      maturity: {title: Maturity, unit: years, min: 0, max: 150}
      kind: {title: Kind of rate, type: quote_kind}
      rate: {title: Quoted rate, unit: rate, min: -10%, max: 100%}
      frequency: {title: Coupons a year of a swap or bond, unit: count, min: 1, max: 13, whole: true}
      adjustment:
        title: Deduction for credit risk and for a currency peg
        unit: rate
        min: 0
        max: 1%
        default: credit_risk_adjustment
        source: {act: delegated_regulation, at: "Art. 45, Art. 48(2)", confirmed: text}
      weight:
        title: Weight in the last liquid forward rate
        description: Used from 30 January 2027, for maturities from the first smoothing point on.
        unit: factor
        min: 0
        max: 1

inputs:
  extrapolation.ultimate_forward_rate:
    title: Ultimate forward rate
    symbol: UFR
    unit: rate
    over: currency
    optional: true
    min: 0
    max: 15%
    hint: EIOPA publishes it for each currency with its curves. Write it as a mapping from currency to rate.
    source: {act: delegated_regulation, at: Art. 47, confirmed: text}
  extrapolation.speed:
    title: Speed at which forward rates converge
    description: Used from 30 January 2027. Smith-Wilson has its own, `smith_wilson.alpha`.
    symbol: a
    unit: factor
    over: currency
    optional: true
    min: 1%
    max: 100%
    source: {act: r2026_269, at: Art. 46(1b), confirmed: text}
  credit_risk_adjustment.spread:
    title: One-year average of the swaps' floating rate less the overnight indexed swap rate
    unit: rate
    min: -5%
    max: 5%
    source: {act: delegated_regulation, at: Art. 45, confirmed: text}

parameters:
  extrapolation.first_smoothing_point:
    title: Last maturity that is not extrapolated
    description: The last liquid point, which from 30 January 2027 is called the first smoothing point.
    symbol: F
    unit: years
    over: currency
    values: {EUR: 20, AUD: 30, BGN: 20, CNY: 10, COP: 10, CZK: 15, DKK: 20, HKD: 15, HUF: 15, JPY: 30, NOK: 10, PLN: 10,
             RON: 10, SEK: 10, TWD: 10}
    note: >-
      These are EIOPA's last liquid points. From 2027 the Directive fixes the euro's first smoothing point at 20 years. The
      others are taken to stay, until EIOPA's figures are built in.
    min: 1
    max: 100
    whole: true
    hint: This currency's is not built in for this date. Give EIOPA's figure, as a mapping from currency to years.
    source: &documentation
      act: directive
      at: Art. 77a
      confirmed: secondary
      via: EIOPA's term structures of each January and December from 2016 to 2025, and of June 2026
      unread: &left_to_eiopa The law leaves this to EIOPA, whose technical documentation was not available.
  extrapolation.horizon: {title: Last maturity of a fitted curve, value: 150, unit: years, source: *documentation}
  smith_wilson.convergence_period:
    title: Years from the last liquid point to convergence
    unit: years
    over: currency
    values: {SEK: 10}
    otherwise: 40
    source: &method
      act: directive
      at: Art. 77a
      confirmed: secondary
      via: "solvency2 0.5.0, citing section 9.4 of EIOPA's technical documentation"
      unread: *left_to_eiopa
  smith_wilson.earliest_convergence:
    title: Earliest convergence point
    unit: years
    over: currency
    values: {SEK: 0}
    otherwise: 60
    source: *method
  smith_wilson.tolerance: {title: Largest gap at the convergence point, value: 0.01%, unit: rate, source: *method}
  smith_wilson.lowest_alpha: {title: Lowest alpha, value: 0.05, unit: factor, source: *method}
  smith_wilson.alpha_digits: {title: Decimals of alpha, value: 6, unit: count, source: *method}
  credit_risk_adjustment.share:
    title: Share of the spread that is deducted
    value: 50%
    unit: factor
    source: &art45 {act: delegated_regulation, at: Art. 45, confirmed: text}
  credit_risk_adjustment.floor: {title: Least credit risk adjustment, value: 0.1%, unit: rate, source: *art45}
  credit_risk_adjustment.cap: {title: Greatest credit risk adjustment, value: 0.35%, unit: rate, source: *art45}

rules:
  credit_risk_adjustment:
    title: Credit risk adjustment
    symbol: CRA
    unit: rate
    min: 0
    max: 1%
    hint: EIOPA publishes it with its curves. Give 0 for rates from which it is already deducted.
    source: *art45
    methods:
      from_spread:
        when: given(credit_risk_adjustment.spread)
        let: {CRA: credit_risk_adjustment}
        formula: clamp(CRA.share * CRA.spread, CRA.floor, CRA.cap)
        examples:
          - {given: {credit_risk_adjustment.spread: 0.4%}, expect: 0.002, working: 0.5 x 0.004}
          - {given: {credit_risk_adjustment.spread: 0.1%}, expect: 0.001, working: 0.0005 is below the floor}
          - {given: {credit_risk_adjustment.spread: 1%}, expect: 0.0035, working: 0.005 is above the cap}
      supplied: {}

  quotes.adjusted_rate:
    title: Quoted rate less the credit risk adjustment
    unit: rate
    formula: quotes.rate - quotes.adjustment
    source: {act: delegated_regulation, at: Art. 44(1), confirmed: text}
    examples:
      - given: {quotes: [{maturity: 1, kind: zero, rate: 3%}], credit_risk_adjustment: 0.1%}
        expect: [0.029]
        working: 0.03 - 0.001

  quotes.coupons:
    title: Coupons a year
    unit: count
    formula: quotes.frequency if quotes.kind == 'swap' else 0
    source: {act: delegated_regulation, at: Art. 44, confirmed: text}
    examples:
      - given: {quotes: [{maturity: 1, kind: zero}, {maturity: 2, kind: swap, frequency: 2}]}
        expect: [0, 2]
        working: A zero-coupon rate has none

  extrapolation.currency:
    title: Currency of a fitted curve
    type: currency
    formula: first(quotes.currency, over=quotes, by=quoted_currency)
    source: {act: delegated_regulation, at: Art. 43, confirmed: text}
    checks:
      - require: >
          has_row(quotes, extrapolation.currency, extrapolation.first_smoothing_point[extrapolation.currency])
        message: >-
          The quotes have no rate at the last liquid point. Add it, or give the currency's own
          extrapolation.first_smoothing_point.
        level: stop
    examples:
      - given: {quotes: [{maturity: 10}, {maturity: 20}]}
        expect: [EUR]
        working: Both quotes are in the case's currency

  smith_wilson.liquid:
    title: Whether a quote is fitted
    formula: >
      quotes.currency == extrapolation.currency
      and quotes.maturity <= extrapolation.first_smoothing_point[quotes.currency]
    source: *method
    examples:
      - given: {quotes: [{maturity: 20}, {maturity: 30}]}
        expect: [[true], [false]]
        working: The euro's last liquid point is 20 years

  smith_wilson.convergence_point:
    title: Convergence point
    symbol: T
    unit: years
    let: {e: extrapolation, sw: smith_wilson}
    formula: >
      max(e.first_smoothing_point[e.currency] + sw.convergence_period[e.currency], sw.earliest_convergence[e.currency])
    source: *method
    examples:
      - {given: {quotes: [{maturity: 20}]}, expect: [60], working: "max(20 + 40, 60)"}
      - given: {quotes: [{maturity: 10}], extrapolation.first_smoothing_point: {SEK: 10}}
        currency: SEK
        expect: [20]
        working: 10 + 10

  smith_wilson.alpha:
    title: Smith-Wilson's speed of convergence
    symbol: \alpha
    unit: factor
    let: {sw: smith_wilson, UFR: "extrapolation.ultimate_forward_rate[extrapolation.currency]"}
    formula: >
      smith_wilson_alpha(quotes.maturity, quotes.adjusted_rate, quotes.coupons, sw.liquid, UFR, sw.convergence_point,
                         sw.tolerance, sw.lowest_alpha, sw.alpha_digits, over=quotes)
    source: *method
    examples:
      - given:
          quotes: [{maturity: 20, kind: zero, rate: 2%, adjustment: 0}]
          extrapolation.ultimate_forward_rate: {EUR: 3.3%}
        expect: [0.105268]
        working: >-
          With one quote, P(t) = exp(-wt) (1 + b H(t, 20)) and b = ((1.033 / 1.02)^20 - 1) / H(20, 20), where
          H(t, u) = a min(t, u) - exp(-a max(t, u)) sinh(a min(t, u)). Trying a in steps of 0.000001, this is the
          first at which the forward intensity at 60 years is within 0.0001 of w = ln 1.033

  extrapolation.rate:
    title: Fitted spot rate
    symbol: r
    unit: rate
    formula: >
      smith_wilson(quotes.maturity, quotes.adjusted_rate, quotes.coupons, smith_wilson.liquid,
                   extrapolation.ultimate_forward_rate[extrapolation.currency], smith_wilson.alpha,
                   curve_year, over=[quotes, curve_year])
    source:
      {act: delegated_regulation, at: Art. 46(1), confirmed: secondary, via: simicd/smith-wilson-py, unread: *left_to_eiopa}
    examples:
      - given:
          quotes: [{maturity: 2, kind: zero, rate: 2%, adjustment: 0}]
          extrapolation.ultimate_forward_rate: {EUR: 3.3%}
          extrapolation.first_smoothing_point: {EUR: 2}
          extrapolation.horizon: 3
          smith_wilson.alpha: [0.1]
        expect: [[0.0196167795162, 0.02, 0.0205331644639]]
        working: r(t) = 1.033 (1 + b H(t, 2))^(-1/t) - 1, with b = ((1.033 / 1.02)^2 - 1) / H(2, 2) and a = 0.1

coverage:
  Art. 43: {title: What the basic risk-free rates must meet, status: computed, note: Or supplied as published.}
  Art. 44: {title: Swaps and government bonds as the basis, status: computed}
  Art. 45: {title: Credit risk adjustment, status: computed}
  Art. 46: {title: Extrapolation, status: computed}
  Art. 47: {title: Ultimate forward rate, status: supplied}
  Art. 48: {title: Curves of currencies pegged to the euro, status: supplied, note: As part of each quote's adjustment.}
