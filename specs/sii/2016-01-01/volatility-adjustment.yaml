format: 1
# For the case's currency. The result is the curve on which to value the best estimate; `curve` stays the basic one.

axes:
  reference_portfolio:
    title: Reference portfolio
    labels: {currency: Of the currency, country: Of the country in which the policies were sold}
    source: {act: delegated_regulation, at: Art. 49, confirmed: text}
  bond_class:
    title: Class of debt in a reference portfolio
    labels:
      government: Central governments and central banks of the EEA
      other_government: Other central governments and central banks
      corporate: Other bonds, loans and securitisations

tables:
  reference_bonds:
    title: Debt in the reference portfolios
    description: One row for each class of a portfolio, or for each part of a class.
    source: {act: delegated_regulation, at: Art. 49, confirmed: text}
    columns:
      portfolio: {title: Portfolio, type: reference_portfolio}
      kind: {title: Class of debt, type: bond_class}
      weight: {title: Share of all the portfolio's assets, symbol: w, unit: rate, min: 0, max: 1}
      spread: {title: Spread over the basic risk-free rate, symbol: S, unit: rate, min: -10%, max: 50%}
      fundamental_spread:
        title: Fundamental spread (until 29 January 2027)
        unit: rate
        min: -10%
        max: 50%
        source: {act: delegated_regulation, at: Art. 51, confirmed: text}
      average_spread: {title: Long-term average spread (from 30 January 2027), unit: rate, min: -10%, max: 50%}

inputs:
  volatility_adjustment.asset_sensitivity:
    title: Price value of a basis point of the bonds, loans and securitisations
    description: >
      Used from 30 January 2027. Their fall if every spread rises by the notional volatility adjustment, which is the
      one with a sensitivity ratio of 1, divided by that adjustment in basis points. Leave out unit-linked assets that
      bring the insurer no material spread risk.
    symbol: PVBP(MV)
    unit: money
    source: &sensitivity
      act: r2026_269
      at: Art. 51a(2) and (3)
      confirmed: secondary
      via: solvency2 0.5.0
      unread: The fractions are pictures in the copy that was read. Their legends were read, and agree.
  volatility_adjustment.liability_sensitivity:
    title: Price value of a basis point of the best estimate
    description: >
      Used from 30 January 2027. Its fall if the notional volatility adjustment is applied, divided by that adjustment
      in basis points. Discretionary benefits may change, but the assets keep their value.
    symbol: PVBP(BE)
    unit: money
    source: *sensitivity
  volatility_adjustment.country_debt_share:
    title: Share of debt in the assets of the country's insurers
    description: Used from 30 January 2027.
    unit: rate
    min: 0
    max: 1
    source: {act: d2025_2, at: Art. 77d(4), confirmed: text}

parameters:
  volatility_adjustment.share:
    title: Share of the risk-corrected spread
    value: 65%
    unit: rate
    source: {act: directive, at: Art. 77d(3), confirmed: text}
  volatility_adjustment.country_multiple:
    title: Multiple of the currency's spread above which the country's counts
    value: 2
    unit: factor
    source: &country {act: directive, at: Art. 77d(4), confirmed: text}
  volatility_adjustment.country_threshold:
    {title: Country spread above which the increase applies, value: 1%, unit: rate, source: *country}

rules:
  reference_bonds.correction:
    title: Risk correction
    symbol: RC
    unit: rate
    formula: reference_bonds.fundamental_spread
    source: {act: delegated_regulation, at: Art. 51, confirmed: text}
    examples:
      - {given: {reference_bonds: [{fundamental_spread: 0.4%}]}, expect: [0.004], working: As given}

  volatility_adjustment.spread:
    title: Spread of a reference portfolio
    symbol: S
    unit: rate
    over: reference_portfolio
    let: {b: reference_bonds}
    formula: >
      max(sum(b.weight * b.spread, over=reference_bonds, by=b.portfolio, where=b.kind != 'corporate'), 0)
      + max(sum(b.weight * b.spread, over=reference_bonds, by=b.portfolio, where=b.kind == 'corporate'), 0)
    source: {act: delegated_regulation, at: Art. 50, confirmed: text}
    checks:
      - require: round(sum(reference_bonds.weight, over=reference_bonds, by=reference_bonds.portfolio), 2) <= 1
        message: The weights of a portfolio in reference_bonds add up to more than 100%.
        level: stop
      - require: any(reference_bonds.portfolio == 'currency', over=reference_bonds)
        message: reference_bonds has no row for the portfolio of the currency.
        level: stop
    examples:
      - given: &bonds
          reference_bonds:
            - {portfolio: currency, kind: government, weight: 30%, spread: -0.1%, fundamental_spread: 0.1%}
            - {portfolio: currency, kind: corporate, weight: 40%, spread: 1.5%, fundamental_spread: 0.5%}
        expect: {currency: 0.006, country: 0}
        working: 0.3 x 0 + 0.4 x 0.015

  volatility_adjustment.corrected_spread:
    title: Risk-corrected spread of a reference portfolio
    symbol: RCS
    unit: rate
    over: reference_portfolio
    min: -5%
    max: 20%
    let: {b: reference_bonds}
    formula: >
      volatility_adjustment.spread
      - max(sum(b.weight * b.correction, over=reference_bonds, by=b.portfolio, where=b.kind != 'corporate'), 0)
      - max(sum(b.weight * b.correction, over=reference_bonds, by=b.portfolio, where=b.kind == 'corporate'), 0)
    source:
      act: directive
      at: Art. 77d(3)
      confirmed: recalled
      unread: The floor on each correction is not in the law. It is EIOPA's, whose documentation was not available.
    examples:
      - {given: *bonds, expect: {currency: 0.0037}, working: 0.006 - 0.3 x 0.001 - 0.4 x 0.005}

  volatility_adjustment.country_increase:
    title: Increase in the spread for a country under stress
    unit: rate
    let: {va: volatility_adjustment, RCS: volatility_adjustment.corrected_spread}
    formula: >
      max(RCS['country'] - va.country_multiple * RCS['currency'], 0) if RCS['country'] > va.country_threshold else 0
    source: *country
    examples:
      - given: &spreads {volatility_adjustment.corrected_spread: {currency: 0.4%, country: 1.2%}}
        expect: 0.004
        working: 0.012 - 2 x 0.004

  volatility_adjustment:
    title: Volatility adjustment
    symbol: VA
    unit: rate
    min: -5%
    max: 5%
    hint: Give it as published, or give reference_bonds.
    note: EIOPA publishes it in whole basis points. The law does not round it, and it is not rounded here.
    depends_on: [volatility_adjustment.share]
    source: {act: directive, at: Art. 77d(3), confirmed: text}
    methods:
      from_spreads:
        when: given(reference_bonds) or given(volatility_adjustment.corrected_spread)
        formula: >
          volatility_adjustment.share
          * (volatility_adjustment.corrected_spread['currency'] + volatility_adjustment.country_increase)
        examples:
          - {given: *spreads, expect: 0.0052, working: 0.65 x (0.004 + 0.004)}
      supplied: {}

  volatility_adjustment.liquid:
    title: Whether the adjustment is added to a rate of the basic curve
    formula: curve.currency == case.currency and curve.maturity <= extrapolation.first_smoothing_point[case.currency]
    source: {act: directive, at: Art. 77d(3), confirmed: text}
    checks:
      - require: has_row(curve, case.currency, extrapolation.first_smoothing_point[case.currency])
        message: The curve has no rate at the last liquid point. Add it.
        level: stop
    examples:
      - given: {curve: [{maturity: 20, rate: 2%}, {maturity: 21, rate: 2%}]}
        expect: [true, false]
        working: The euro's last liquid point is 20 years

  volatility_adjustment.alpha:
    title: Smith-Wilson's speed of convergence, with the volatility adjustment
    symbol: \alpha
    unit: factor
    let:
      sw: smith_wilson
      UFR: extrapolation.ultimate_forward_rate[case.currency]
      LLP: extrapolation.first_smoothing_point[case.currency]
      T: max(LLP + sw.convergence_period[case.currency], sw.earliest_convergence[case.currency])
    formula: >
      smith_wilson_alpha(curve.maturity, curve.rate + volatility_adjustment, 0 * curve.maturity,
                         volatility_adjustment.liquid, UFR, T, sw.tolerance, sw.lowest_alpha, sw.alpha_digits, over=curve)
    source: &refit
      act: delegated_regulation
      at: Art. 46(2)
      confirmed: secondary
      via: solvency2 0.5.0
      unread: The law leaves this to EIOPA, whose technical documentation was not available.
    examples:
      - given:
          curve: [{maturity: 20, rate: 1.8%}]
          volatility_adjustment: 0.2%
          extrapolation.ultimate_forward_rate: {EUR: 3.3%}
        expect: 0.105268
        working: The example of smith_wilson.alpha, as 1.8% + 0.2% is its quote of 2%

  volatility_adjustment.rate:
    title: Spot rate with the volatility adjustment
    unit: rate
    over: curve_year
    formula: >
      smith_wilson(curve.maturity, curve.rate + volatility_adjustment, 0 * curve.maturity, volatility_adjustment.liquid,
                   extrapolation.ultimate_forward_rate[case.currency], volatility_adjustment.alpha,
                   curve_year, over=[curve, curve_year])
    source: *refit
    examples:
      - given:
          curve: [{maturity: 2, rate: 1.8%}]
          volatility_adjustment: 0.2%
          extrapolation.ultimate_forward_rate: {EUR: 3.3%}
          extrapolation.first_smoothing_point: {EUR: 2}
          extrapolation.horizon: 3
          volatility_adjustment.alpha: 0.1
        expect: [0.0196167795162, 0.02, 0.0205331644639]
        working: The example of extrapolation.rate, as 1.8% + 0.2% is its quote of 2%

coverage:
  Art. 49: {title: Reference portfolios, status: supplied}
  Art. 50: {title: Spread behind the volatility adjustment, status: computed}
  Art. 51: {title: Risk correction, status: computed, note: From a supplied fundamental spread until 2027.}
