format: 1

axes:
  business:
    title: Obligations that one reference undertaking takes over
    labels: {life: Life, non_life: Non-life, whole: All obligations}
    source: &composite {act: delegated_regulation, at: Art. 38(1)(b), confirmed: text}

tables:
  risk_margin.projection:
    title: Run-off of the reference undertaking
    description: >
      One row for each year from 0 until the obligations end. A further column named after a charge (`life.lapse`,
      `scr`) gives its value in that year. A column `driver.<charge>` instead runs today's value off in proportion.
      A composite insurer gives rows for `life` and for `non_life`.
    hint: Or pick another method for risk_margin.
    source: &formula {act: delegated_regulation, at: Art. 37(1), confirmed: text}
    key: [business, year]
    changes: true
    columns:
      business: {title: Kind of obligations, type: business, default: risk_margin.business, source: *composite}
      year: {title: Years from the valuation date, symbol: t, unit: years, min: 0, max: 150, whole: true}

inputs:
  risk_margin.business:
    title: Kind of obligations, where no column states it
    type: business
    default: "'whole'"
    source: *composite

parameters:
  risk_margin.cost_of_capital:
    title: Cost-of-capital rate
    symbol: CoC
    value: 6%
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 39, confirmed: text}
  risk_margin.unfinished_share:
    title: Share of the first year's SCR above which a projection's last year gives a warning
    value: 75%
    unit: rate
    source: {act: delegated_regulation, at: Art. 38(2), confirmed: convention}

uses:
  run_off_by_year:
    risk_margin:
      table: risk_margin.projection
      context: future
      scr: reference.future_scr
      source: *formula
      scr_source: {act: delegated_regulation, at: Art. 38(2), confirmed: text}

rules:
  risk_margin:
    title: Risk margin
    symbol: RM
    unit: money
    min: 0
    depends_on: [risk_margin.cost_of_capital]
    source: *formula
    methods:
      projection:
        title: Full projection
        let: {row: risk_margin.projection}
        formula: sum(risk_margin.present_cost, over=risk_margin.projection)
        checks:
          - require: any(row.year == 0, over=risk_margin.projection)
            message: risk_margin.projection needs a row for year 0, the valuation date. Count its years from 0.
            level: stop
          - require: row.year == 0 or has_row(risk_margin.projection, row.business, row.year - 1)
            message: risk_margin.projection skips the year before these. Give every year from 0, for each business.
            level: stop
          - require: >
              all(row.business == 'whole', over=risk_margin.projection)
              or all(row.business != 'whole', over=risk_margin.projection)
            message: Some rows of risk_margin.projection state their business and some do not. State it in all.
            level: stop
          - require: >
              not (given(provisions.life) and given(provisions.non_life))
              or provisions.life == 0 or provisions.non_life == 0
              or all(row.business != 'whole', over=risk_margin.projection)
            message: >-
              The insurer has life and non-life provisions, but one projection. A composite must project the two apart
              (Art. 38(1)(b)), with the column business. Together they diversify, which lowers the risk margin.
            level: warn
          - require: >
              row.year == 0 or has_row(risk_margin.projection, row.business, row.year + 1)
              or risk_margin.future_scr <= risk_margin.unfinished_share * risk_margin.starting_scr
            message: >-
              The SCR starts at {risk_margin.starting_scr} and is still {risk_margin.future_scr} in the last
              year. Later years cost nothing. Continue risk_margin.projection until the obligations end.
            level: warn
        examples:
          - given: &two_years
              risk_margin.projection: [{year: 0, scr: 100}, {year: 1, scr: 50}]
              curve: &curve [{maturity: 1, rate: 0}, {maturity: 2, rate: 25%}]
            expect: 7.92
            working: 0.06 x (100 / 1 + 50 / 1.25^2)
      each_risk:
        title: Each risk approximated
        let: {row: risk_margin.approximation, r: "curve.basic_rate[case.currency, row.year + 1]"}
        formula: sum(risk_margin.each_risk.cost / (1 + r) ** (row.year + 1), over=risk_margin.approximation)
        source: {act: delegated_regulation, at: Art. 58(a), confirmed: text}
        checks:
          - require: any(row.year == 0, over=risk_margin.approximation)
            message: risk_margin.approximation needs a row for year 0, the valuation date. Count its years from 0.
            level: stop
          - require: row.year == 0 or has_row(risk_margin.approximation, row.business, row.year - 1)
            message: risk_margin.approximation skips the year before these. Give every year from 0, for each business.
            level: stop
          - require: >
              row.year == 0 or has_row(risk_margin.approximation, row.business, row.year + 1)
              or risk_margin.each_risk.future_scr <= risk_margin.unfinished_share * risk_margin.each_risk.starting_scr
            message: >-
              The SCR starts at {risk_margin.each_risk.starting_scr} and is still {risk_margin.each_risk.future_scr} in the last
              year. Later years cost nothing. Continue risk_margin.approximation until the obligations end.
            level: warn
        examples:
          - given: {risk_margin.approximation: [{year: 0, scr: 100}, {year: 1, scr: 25}], curve: *curve}
            expect: 6.96
            working: 0.06 x (100 / 1 + 25 / 1.25^2)
      proportional:
        title: In proportion to the best estimate
        let: {t: run_off.year, r: "curve.basic_rate[case.currency, t + 1]"}
        formula: sum(risk_margin.proportional.cost / (1 + r) ** (t + 1), over=run_off)
        source: {act: delegated_regulation, at: Art. 58(a), confirmed: text}
        checks:
          - require: any(run_off.year == 0, over=run_off)
            message: run_off needs a row for year 0, the valuation date. Count its years from 0.
            level: stop
          - require: run_off.year == 0 or has_row(run_off, run_off.year - 1)
            message: run_off skips the year before these. Give every year from 0.
            level: stop
        examples:
          - given:
              risk_margin.opening_scr: 100
              run_off: [{year: 0, best_estimate: 800}, {year: 1, best_estimate: 400}]
              curve: *curve
            expect: 7.92
            working: 0.06 x (100 / 1 + 50 / 1.25^2)
      duration:
        title: By duration
        formula: >
          risk_margin.cost_of_capital * risk_margin.duration * risk_margin.opening_scr
          / (1 + curve.basic_rate[case.currency, 1])
        note: The guideline does not say which rate divides. The one-year rate is used, as in QIS5.
        source: &annex {act: eiopa_guidelines, at: "Valuation of technical provisions, Technical Annex IV", confirmed: text}
        examples:
          - given: {risk_margin.opening_scr: 100, risk_margin.duration: 10, curve: [{maturity: 1, rate: 25%}]}
            expect: 48
            working: 0.06 x 10 x 100 / 1.25
      percentage:
        title: As a percentage of the best estimate
        formula: risk_margin.percentage * risk_margin.best_estimate
        source: *annex
        checks: &positive
          - require: risk_margin.best_estimate >= 0
            message: This method must not be used where risk_margin.best_estimate is negative. Pick another.
            level: stop
        examples:
          - {given: {risk_margin.percentage: 8%, risk_margin.best_estimate: 500}, expect: 40, working: 0.08 x 500}
      during_year:
        title: Rolled forward during the year
        description: The last full result moves with the best estimate (Technical Annex VI of the guidelines).
        formula: risk_margin.earlier * risk_margin.best_estimate / risk_margin.earlier_best_estimate
        source: {act: delegated_regulation, at: Art. 59, confirmed: text}
        checks: *positive
        examples:
          - given: {risk_margin.earlier: 40, risk_margin.best_estimate: 550, risk_margin.earlier_best_estimate: 500}
            expect: 44
            working: 40 x 550 / 500

  risk_margin.future_scr:
    examples:
      - given:
          {market: 500, default: 0, life: 80, health: 0, non_life: 60, intangibles: 9, operational: 0,
           adjustment.technical_provisions: 0, adjustment.deferred_taxes: -40,
           risk_margin.projection: [
             {business: life, year: 0, driver.life: 10, driver.non_life: 0},
             {business: life, year: 1, driver.life: 5, driver.non_life: 0},
             {business: non_life, year: 0, driver.life: 0, driver.non_life: 3}]}
        expect: [80, 40, 60]
        working: Market risk, intangibles and tax drop out. Life halves, and does not diversify with non-life

  risk_margin.cost:
    examples:
      - {given: *two_years, expect: [6, 3], working: 0.06 x 100 and 0.06 x 50}

  risk_margin.present_cost:
    title: Present value of each year's cost of capital
    unit: money
    let: {t: risk_margin.projection.year, r: "curve.basic_rate[case.currency, t + 1]"}
    formula: risk_margin.cost / (1 + r) ** (t + 1)
    source: *formula
    examples:
      - {given: *two_years, expect: [6, 1.92], working: 6 / 1 and 3 / 1.25^2}

charts:
  run_off:
    title: Run-off of the reference undertaking's SCR
    kind: bars
    x: risk_margin.projection.year
    y: [risk_margin.future_scr]
    series: risk_margin.projection.business

coverage:
  Art. 37: {title: Risk margin, status: computed, note: Its allocation to lines of business is not covered.}
  Art. 39: {title: Cost-of-capital rate, status: computed}
  Art. 58: {title: Simplified risk margin, status: computed}
  Art. 59: {title: Risk margin during the year, status: computed}
