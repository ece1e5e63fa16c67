format: 1
# What the simplified methods of risk_margin need.

tables:
  risk_margin.approximation:
    title: Approximated run-off of each risk
    description: >
      Laid out as `risk_margin.projection` is, with charges or drivers from simpler formulas. It is a table of its
      own so that one case can hold both.
    source: &hierarchy {act: eiopa_guidelines, at: "Valuation of technical provisions, Guideline 62", confirmed: text}
    key: [business, year]
    changes: true
    columns:
      business: {title: Kind of obligations, type: business, default: risk_margin.business}
      year: {title: Years from the valuation date, symbol: t, unit: years, min: 0, max: 150, whole: true}
  run_off:
    title: Run-off of the best estimate
    source: &annex {act: eiopa_guidelines, at: "Valuation of technical provisions, Technical Annex IV", confirmed: text}
    key: [year]
    columns:
      year: {title: Years from the valuation date, symbol: t, unit: years, min: 0, max: 150, whole: true}
      best_estimate: {title: "Best estimate at that time, net of reinsurance", symbol: "BE_{Net}(t)", unit: money}
  risk_margin.cash_flows:
    title: Cash flows of the obligations, net of reinsurance
    source: *annex
    key: [year]
    columns:
      year: {title: Year at whose end it falls due, symbol: k, unit: years, min: 1, max: 150, whole: true}
      amount: {title: Payments less receipts, symbol: c_k, unit: money}

inputs:
  risk_margin.best_estimate:
    {title: "Best estimate today, net of reinsurance", symbol: "BE_{Net}", unit: money, source: *annex}
  risk_margin.earlier_best_estimate:
    title: Net best estimate at the last full calculation
    unit: money
    min: 0
    source: &during_year {act: delegated_regulation, at: Art. 59, confirmed: text}

uses:
  run_off_by_year:
    risk_margin.each_risk:
      table: risk_margin.approximation
      context: approximated_future
      scr: reference.approximated_scr
      manner: " (approximated)"
      source: *hierarchy
      scr_source: *hierarchy

rules:
  risk_margin.percentage:
    title: Risk margin as a share of the best estimate
    description: The insurer must justify it for its lines of business.
    symbol: \alpha
    unit: rate
    min: 0
    max: 100%
    depends_on: [risk_margin.cost_of_capital]
    source: *annex
    methods:
      supplied: {}

  risk_margin.earlier:
    title: Risk margin of the last full calculation
    unit: money
    min: 0
    depends_on: [risk_margin.cost_of_capital]
    source: *during_year
    methods:
      supplied: {}

  risk_margin.each_risk.future_scr:
    examples:
      - given:
          {market: 500, default: 0, life: 80, health: 0, non_life: 0, intangibles: 0, operational: 0, adjustment: 0,
           risk_margin.approximation: [{year: 0, driver.life: 4}, {year: 1, driver.life: 1}]}
        expect: [80, 20]
        working: Market risk drops out, and life falls to a quarter

  risk_margin.each_risk.cost:
    examples:
      - given: {risk_margin.approximation: [{year: 0, scr: 100}, {year: 1, scr: 25}]}
        expect: [6, 1.5]
        working: 0.06 x 100 and 0.06 x 25

  risk_margin.proportional.future_scr:
    title: SCR in each year, in proportion to the best estimate
    symbol: SCR_{RU}(t)
    unit: money
    formula: risk_margin.opening_scr * max(run_off.best_estimate, 0) / run_off.best_estimate[0]
    note: The floor is ours, as no SCR is negative.
    source: *annex
    checks:
      - require: run_off.year > 0 or run_off.best_estimate > 0
        message: The best_estimate of year 0 must be positive for the proportional method. Pick another method.
        level: stop
      - require: run_off.best_estimate >= 0
        message: >-
          The best_estimate turns negative, where the guideline calls the proportional method not appropriate. The SCR
          of those years is taken as nil.
        level: warn
    examples:
      - given: &run_off
          risk_margin.opening_scr: 100
          run_off: [{year: 0, best_estimate: 800}, {year: 1, best_estimate: 200}]
        expect: [100, 25]
        working: 100 x 200 / 800

  risk_margin.proportional.cost:
    title: Cost of capital in each year, in proportion to the best estimate
    unit: money
    formula: risk_margin.cost_of_capital * risk_margin.proportional.future_scr
    source: {act: delegated_regulation, at: Art. 37(1), confirmed: text}
    examples:
      - {given: *run_off, expect: [6, 1.5], working: 0.06 x 100 and 0.06 x 25}

  risk_margin.cash_flows_value:
    title: Present value of the cash flows
    unit: money
    let: {c: risk_margin.cash_flows}
    formula: sum(c.amount / (1 + curve.basic_rate[case.currency, c.year]) ** c.year, over=risk_margin.cash_flows)
    source: *annex
    checks:
      - require: risk_margin.cash_flows_value > 0
        message: risk_margin.cash_flows have no positive value, so their duration means nothing. Pick another method.
        level: stop
    examples:
      - given: &flows
          risk_margin.cash_flows: [{year: 1, amount: 125}, {year: 2, amount: 156.25}]
          curve: [{maturity: 1, rate: 25%}, {maturity: 2, rate: 25%}]
        expect: 200
        working: 125 / 1.25 + 156.25 / 1.25^2

  risk_margin.internal_rate:
    title: The one rate that gives the cash flows the same value as the curve
    symbol: IRR
    unit: rate
    let: {c: risk_margin.cash_flows}
    formula: equivalent_rate(c.amount, c.year, risk_margin.cash_flows_value, over=risk_margin.cash_flows)
    source: *annex
    examples:
      - {given: *flows, expect: 0.25, working: The curve is flat}

  risk_margin.duration:
    title: Modified duration of the obligations, net of reinsurance
    symbol: Dur_{mod}(0)
    unit: years
    min: 0
    max: 150
    source: *annex
    methods:
      from_cash_flows:
        when: given(risk_margin.cash_flows) or policies.stand_alone
        let: {c: risk_margin.cash_flows, IRR: risk_margin.internal_rate, PV: risk_margin.cash_flows_value}
        formula: sum(c.year * c.amount / (1 + IRR) ** (c.year + 1), over=risk_margin.cash_flows) / PV
        checks:
          - require: risk_margin.duration >= 0
            message: The duration of risk_margin.cash_flows is negative. Pick another method.
            level: stop
        examples:
          - {given: *flows, expect: 1.2, working: (1 x 100 + 2 x 100) / 200 / 1.25}
      supplied: {}

charts:
  approximated_run_off:
    title: Run-off of the SCR, approximated risk by risk
    kind: bars
    x: risk_margin.approximation.year
    y: [risk_margin.each_risk.future_scr]
    series: risk_margin.approximation.business
  proportional_run_off:
    title: Run-off of the SCR, in proportion to the best estimate
    kind: bars
    x: run_off.year
    y: [risk_margin.proportional.future_scr]
