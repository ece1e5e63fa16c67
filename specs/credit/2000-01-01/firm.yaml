format: 1
inputs:
  firm.rate:
    title: Risk-free rate, continuously compounded
    symbol: r
    unit: rate
    min: -10%
    max: 100%
    source: &merton {act: krasna, at: "Section 4.2.1, (4.1)", confirmed: text}
  firm.horizon: {title: Time until the debt is due, symbol: t, unit: years, min: 0.001, max: 100, source: *merton}
  firm.equity:
    title: Market value of the equity
    symbol: V_E
    unit: money
    min: 0
    source: &kmv {act: krasna, at: "Section 4.2.2, (4.5)", confirmed: text}
  firm.equity_volatility: {title: Yearly volatility of the equity, symbol: \sigma_E, unit: rate, min: 0, max: 10, source: *kmv}
  firm.short_term_debt: {title: Short-term liabilities, unit: money, min: 0, source: *kmv}
  firm.long_term_debt: {title: Long-term liabilities, unit: money, min: 0, source: *kmv}
  firm.drift:
    title: Expected return on the assets, continuously compounded
    symbol: \mu_A
    unit: rate
    min: -100%
    max: 100%
    source: *kmv

parameters:
  kmv.long_term_share: {title: Share of long-term debt in the default point, value: 50%, unit: rate, source: *kmv}

rules:
  firm.debt:
    title: Debt due at the horizon, or default point
    symbol: K
    unit: money
    min: 0
    source: *kmv
    methods:
      default_point:
        when: given(firm.short_term_debt) or given(firm.long_term_debt)
        formula: firm.short_term_debt + kmv.long_term_share * firm.long_term_debt
        source: *kmv
        examples:
          - given: {firm.short_term_debt: 40, firm.long_term_debt: 60}
            expect: 70
            working: 40 + 0.5 x 60
      supplied: {}

  firm.discounted_debt:
    title: Debt discounted at the risk-free rate
    unit: money
    note: The thesis prints this with the sign of the exponent lost.
    formula: firm.debt * exp(-firm.rate * firm.horizon)
    source: *merton
    examples:
      - given: {firm.debt: 70, firm.rate: 3%, firm.horizon: 2}
        expect: 65.9235173509
        working: 70 x exp(-0.06)

  firm.volatility:
    title: Yearly volatility of the assets
    symbol: \sigma_A
    unit: rate
    min: 0
    max: 5
    source: *kmv
    methods:
      implied:
        title: Implied by the equity
        when: given(firm.equity_volatility)
        formula: implied_asset_volatility(firm.equity, firm.equity_volatility, firm.discounted_debt, firm.horizon)
        source: *kmv
        examples:
          - given: {firm.equity: 7.96556745541, firm.equity_volatility: 1.35540334144, firm.discounted_debt: 100,
              firm.horizon: 1}
            expect: 0.2
            within: 1e-8
            working: Assets of 100 at 20% give equity of 100 x (N(0.1) - N(-0.1)), with a volatility of 20 x N(0.1) over
              that
      supplied: {}

  firm.assets:
    title: Value of the assets
    symbol: V_A
    unit: money
    min: 0
    source: *kmv
    methods:
      implied:
        title: Implied by the equity
        when: given(firm.equity)
        formula: implied_asset_value(firm.equity, firm.volatility, firm.discounted_debt, firm.horizon)
        source: *kmv
        examples:
          - given: {firm.equity: 7.96556745541, firm.volatility: 20%, firm.discounted_debt: 100, firm.horizon: 1}
            expect: 100
            working: Assets of 100 give equity of 100 x (N(0.1) - N(-0.1))
      supplied: {}

  merton.d1:
    title: First argument of the option formula
    symbol: d_1
    unit: factor
    formula: >
      (log(firm.assets / firm.discounted_debt) + firm.volatility ** 2 * firm.horizon / 2)
      / (firm.volatility * sqrt(firm.horizon))
    source: *merton
    examples:
      - given: &firm {firm.assets: 100, firm.debt: 100, firm.volatility: 20%, firm.rate: 4%, firm.horizon: 1}
        expect: 0.3
        working: (0.04 + 0.2^2 / 2) / 0.2

  merton.d2:
    title: Risk-neutral distance to default
    symbol: d_2
    unit: factor
    formula: merton.d1 - firm.volatility * sqrt(firm.horizon)
    source: *merton
    examples:
      - given: *firm
        expect: 0.1
        working: 0.3 - 0.2

  merton.equity:
    title: Value of the equity, as a call on the assets
    unit: money
    formula: firm.assets * normal_cdf(merton.d1) - firm.discounted_debt * normal_cdf(merton.d2)
    source: *merton
    examples:
      - given: *firm
        expect: 9.92505371727
        working: 100 x N(0.3) - 100 x exp(-0.04) x N(0.1)

  merton.debt:
    title: Value of the debt
    unit: money
    description: The assets less the equity.
    formula: firm.assets * normal_cdf(-merton.d1) + firm.discounted_debt * normal_cdf(merton.d2)
    source: *merton
    examples:
      - given: *firm
        expect: 90.0749462827
        working: 100 - (100 x N(0.3) - 100 x exp(-0.04) x N(0.1))

  merton.default_probability:
    title: Risk-neutral probability of default at the horizon
    symbol: PD
    unit: rate
    formula: normal_cdf(-merton.d2)
    source: *merton
    examples:
      - given: *firm
        expect: 0.460172162723
        working: N(-0.1)

  merton.spread:
    title: Implied credit spread, continuously compounded
    unit: rate
    formula: log(firm.discounted_debt / merton.debt) / firm.horizon
    source: The yield of the debt over the risk-free rate
    examples:
      - given: {firm.discounted_debt: 100, merton.debt: 96, firm.horizon: 2}
        expect: 0.0204109972601
        working: ln(100 / 96) / 2

  kmv.distance_to_default:
    title: Distance to default
    symbol: DD
    unit: factor
    formula: >
      (log(firm.assets / firm.debt) + (firm.drift - firm.volatility ** 2 / 2) * firm.horizon)
      / (firm.volatility * sqrt(firm.horizon))
    source: *kmv
    examples:
      - given: {firm.assets: 100, firm.debt: 70, firm.volatility: 20%, firm.drift: 8%, firm.horizon: 4}
        expect: 1.49168735985
        working: (ln(100 / 70) + (0.08 - 0.02) x 4) / 0.4

  kmv.default_probability:
    title: Real-world probability of default at the horizon
    symbol: EDF
    unit: rate
    formula: normal_cdf(-kmv.distance_to_default)
    warn: The distance to default is read from the normal distribution, which understates default for sound firms.
    source: *kmv
    examples:
      - given: {kmv.distance_to_default: 2}
        expect: 0.0227501319482
        working: N(-2)
