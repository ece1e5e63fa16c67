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

contexts:
  approximated_future:
    title: Each future year, approximated
    rows: risk_margin.approximation
    start: risk_margin.approximation.year == 0
    description: A net charge or the discretionary benefits, where they have no column, follow the other columns.
    set:
      provisions.discretionary: risk_margin.each_risk.benefits
      default.net: >
        (default.net * evaluate(default, approximated_future) / default if default > 0 else 0)
        if given(default.net) or given(default.type1.net) or given(default.type2.net) else evaluate(default, approximated_future)
      life.net: >
        (life.net * evaluate(life, approximated_future) / life if life > 0 else 0) if given(life.net)
        else evaluate(evaluate(life, net), approximated_future)
      health.net: >
        (health.net * evaluate(health, approximated_future) / health if health > 0 else 0) if given(health.net)
        else evaluate(evaluate(health, net), approximated_future)
      non_life.net: >
        (non_life.net * evaluate(non_life, approximated_future) / non_life if non_life > 0 else 0) if given(non_life.net)
        else evaluate(evaluate(non_life, net), approximated_future)
    source: *hierarchy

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

  risk_margin.each_risk.benefits:
    title: Approximated future discretionary benefits in each year, where no column gives them
    description: They run off with the loss that they could absorb, and never exceed today's.
    unit: money
    over: risk_margin.approximation
    formula: >
      provisions.discretionary
      * min(evaluate(reference.absorbed, approximated_future)
            / sum(evaluate(reference.absorbed, approximated_future), over=risk_margin.approximation,
                  where=risk_margin.approximation.year == 0), 1)
      if any(evaluate(reference.absorbed, approximated_future) > 0 and risk_margin.approximation.year == 0,
             over=risk_margin.approximation)
      else provisions.discretionary
    source: {act: delegated_regulation, at: "Art. 38(1)(j), Art. 206(1)", confirmed: convention}
    checks:
      - require: >
          provisions.discretionary == 0
          or all(evaluate(reference.absorbed, approximated_future) == 0 or risk_margin.approximation.year == 0,
                 over=risk_margin.approximation)
        message: >-
          risk_margin.approximation does not run provisions.discretionary off, so its {provisions.discretionary} is
          taken to fall in step with the loss that it absorbs. Add a column driver.provisions.discretionary.
        level: warn
    examples:
      - given:
          {market: 0, default: 0, life: 100, life.net: 20, health: 0, non_life: 0, intangibles: 0,
           provisions.discretionary: 20,
           risk_margin.approximation: [{year: 0, driver.life: 4}, {year: 1, driver.life: 1}]}
        expect: [20, 5]
        working: The loss to absorb falls from 80 to 20

  reference.approximated_scr:
    title: Approximated SCR of the reference undertaking in each year, on the premiums given
    unit: money
    over: risk_margin.approximation
    formula: >
      evaluate(reference.scr, reference, no_adjustment, approximated_future) if reference.adjustment_is_supplied
      else evaluate(reference.scr, reference, no_absorbency, approximated_future) if reference.absorbency_is_supplied
      else evaluate(reference.scr, reference, no_deferred_taxes, approximated_future)
    source: {act: delegated_regulation, at: Art. 38(2), confirmed: text}
    examples:
      - {given: {risk_margin.approximation: [{year: 0, scr: 100}, {year: 1, scr: 50}]}, expect: [100, 50], working: As given}

  risk_margin.each_risk.starting_scr:
    title: Approximated SCR in year 0 of the same obligations
    unit: money
    formula: >
      risk_margin.each_risk.future_scr[risk_margin.approximation.business, 0]
      if has_row(risk_margin.approximation, risk_margin.approximation.business, 0) else 0
    source: {act: delegated_regulation, at: Art. 38(2), confirmed: convention}
    examples:
      - {given: {risk_margin.approximation: [{year: 0, scr: 100}, {year: 1, scr: 50}]}, expect: [100, 100], working: Year 0}

  risk_margin.each_risk.future_scr:
    title: Approximated SCR of the reference undertaking in each year
    symbol: SCR(t)
    unit: money
    over: risk_margin.approximation
    formula: >
      evaluate(reference.approximated_scr, transferred_non_life, transferred_health)
      if reference.limits_non_life and reference.limits_health
      else evaluate(reference.approximated_scr, transferred_non_life) if reference.limits_non_life
      else evaluate(reference.approximated_scr, transferred_health) if reference.limits_health
      else reference.approximated_scr
    source: *hierarchy
    examples:
      - given:
          {market: 500, default: 0, life: 80, health: 0, non_life: 0, intangibles: 0, operational: 0, adjustment: 0,
           risk_margin.approximation: [{year: 0, driver.life: 4}, {year: 1, driver.life: 1}]}
        expect: [80, 20]
        working: Market risk drops out, and life falls to a quarter

  risk_margin.each_risk.cost:
    title: Approximated cost of capital in each year
    unit: money
    formula: risk_margin.cost_of_capital * risk_margin.each_risk.future_scr
    source: &formula {act: delegated_regulation, at: Art. 37(1), confirmed: text}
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
    source: *formula
    examples:
      - {given: *run_off, expect: [6, 1.5], working: 0.06 x 100 and 0.06 x 25}

  risk_margin.cash_flows_value:
    title: Present value of the cash flows
    unit: money
    formula: >
      sum(risk_margin.cash_flows.amount
          / (1 + curve.rate[case.currency, risk_margin.cash_flows.year]) ** risk_margin.cash_flows.year,
          over=risk_margin.cash_flows)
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
    formula: >
      equivalent_rate(risk_margin.cash_flows.amount, risk_margin.cash_flows.year, risk_margin.cash_flows_value,
                      over=risk_margin.cash_flows)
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
        when: given(risk_margin.cash_flows)
        formula: >
          sum(risk_margin.cash_flows.year * risk_margin.cash_flows.amount
              / (1 + risk_margin.internal_rate) ** (risk_margin.cash_flows.year + 1), over=risk_margin.cash_flows)
          / risk_margin.cash_flows_value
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
