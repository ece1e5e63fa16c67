# The risk margin. Its five methods are the levels of a hierarchy: an insurer uses the first that it can.
format: 1

axes:
  business: {title: Business, labels: [life, non_life, whole]}
  line:
    title: Line of business, non-life or NSLT health
    labels: [
      medical_expense, income_protection, workers_compensation, motor_liability, other_motor,
      marine_aviation_transport, fire, general_liability, credit, legal_expenses, assistance, miscellaneous,
      np_casualty, np_marine_aviation_transport, np_property, np_health]

tables:
  risk_margin.projection:
    title: Projected charges
    key: [business, year]
    changes: true
    description: >-
      One row for each year, from 0. Each further column is named after a charge or an input, or is a run-off driver
      written driver.<name>.
    source:
      act: qis5
      at: Risk margin
      confirmed: secondary
      via: a Slovak paper on the QIS5 risk margin, citing the April draft
    columns:
      business:
        title: Business, where its parts are projected apart
        type: business
        default: risk_margin.business
      year: {title: Years from the valuation date, unit: years, min: 0, max: 150, whole: true}
  run_off:
    title: Run-off of the best estimate
    key: [year]
    source:
      act: qis5
      at: Risk margin
      confirmed: secondary
      via: a Slovak paper on the QIS5 risk margin, citing the April draft
    columns:
      year: {title: Years from the valuation date, unit: years, min: 0, max: 150, whole: true}
      best_estimate: {title: "Best estimate, net of reinsurance", unit: money}
  risk_margin.approximation:
    title: Approximated charges
    key: [business, year]
    changes: true
    description: >-
      One row for each year, from 0. Each further column is named after a charge or an input, or is a run-off driver
      written driver.<name>.
    source:
      act: qis5
      at: Risk margin
      confirmed: secondary
      via: a Slovak paper on the QIS5 risk margin, citing the April draft
    columns:
      business:
        title: Business, where its parts are projected apart
        type: business
        default: risk_margin.business
      year: {title: Years from the valuation date, unit: years, min: 0, max: 150, whole: true}
  risk_margin.lines:
    title: Net best estimates by line
    source: {act: qis5, at: Risk margin, confirmed: secondary, via: Butkovec (2019)}
    columns:
      line: {title: Line of business, type: line}
      best_estimate: {title: "Best estimate, net of reinsurance", unit: money, min: 0}

inputs:
  risk_margin.business:
    title: Business of a projected row that names none
    type: business
    default: "'whole'"
    source:
      act: qis5
      at: Risk margin
      confirmed: secondary
      via: a Slovak paper on the QIS5 risk margin, citing the April draft
  risk_margin.duration:
    title: Modified duration of the net liabilities
    symbol: Dur_{mod}
    unit: years
    min: 0
    max: 150
    source:
      act: qis5
      at: Risk margin
      confirmed: secondary
      via: a Slovak paper on the QIS5 risk margin, citing the April draft
  risk_margin.unavoidable_market.longest_duration:
    title: Longest duration of the risk-free instruments on the market
    symbol: n
    unit: years
    min: 0
    max: 150
    source: {act: qis5, at: Risk margin, confirmed: secondary, via: Butkovec (2019)}
  risk_margin.unavoidable_market.rate_fall:
    title: Fall in the rate at that duration under the downward shock
    symbol: \Delta r_n
    unit: rate
    min: 0
    max: 10%
    source: {act: qis5, at: Risk margin, confirmed: secondary, via: Butkovec (2019)}

parameters:
  risk_margin.cost_of_capital:
    title: Cost-of-capital rate
    symbol: CoC
    value: 6%
    unit: rate
    source: {act: qis5, at: Risk margin, confirmed: recalled}
  risk_margin.line_percentage:
    title: Risk margin as a share of the best estimate
    symbol: \alpha_{lob}
    unit: rate
    over: line
    values:
      medical_expense: 8.5%
      income_protection: 12%
      workers_compensation: 10%
      motor_liability: 8%
      other_motor: 4%
      marine_aviation_transport: 7.5%
      fire: 5.5%
      general_liability: 10%
      credit: 9.5%
      legal_expenses: 6%
      assistance: 7.5%
      miscellaneous: 15%
    source: {act: qis5, at: Risk margin, confirmed: secondary, via: Butkovec (2019)}
  risk_margin.reinsurance_percentage:
    title: Risk margin as a share of the best estimate, for non-proportional reinsurance
    symbol: \alpha_{np}
    unit: rate
    over: line
    values: {np_health: 17%, np_property: 7%, np_casualty: 17%, np_marine_aviation_transport: 8.5%}
    note: >-
      Butkovec (2019), Table 7, prints the same four figures against health, casualty, marine and property. Its labels
      appear to be shifted.
    source: {act: qis5, at: Risk margin, confirmed: recalled}

contexts:
  future:
    title: Each future year
    rows: risk_margin.projection
    start: risk_margin.projection.year == 0
    source:
      act: qis5
      at: Risk margin
      confirmed: secondary
      via: a Slovak paper on the QIS5 risk margin, citing the April draft
  approximated_future:
    title: Each future year, with its risks approximated
    rows: risk_margin.approximation
    start: risk_margin.approximation.year == 0
    source:
      act: qis5
      at: Risk margin
      confirmed: secondary
      via: a Slovak paper on the QIS5 risk margin, citing the April draft
  reference:
    title: The undertaking that takes the liabilities over
    set: {market: 0, intangibles: 0}
    note: It has only the market risk that cannot be avoided. Give that as a column of the projection.
    source: {act: qis5, at: Risk margin, confirmed: recalled}
  gross_market:
    title: Unavoidable market risk is not shared with policyholders
    set: {market.net: market}
    source: {act: qis5, at: Risk margin, confirmed: recalled}

rules:
  risk_margin.proportional_scr:
    title: SCR of each year, in proportion to the best estimate
    symbol: SCR(t)
    unit: money
    over: run_off
    checks:
      - {require: "any(run_off.year == 0, over=run_off)", message: run_off needs a row for year 0., level: stop}
      - require: run_off.year == 0 or has_row(run_off, run_off.year - 1)
        message: run_off needs a row for each year from 0 to its last.
        level: stop
      - require: run_off.year != 0 or run_off.best_estimate > 0
        message: The proportional method needs a positive best_estimate in year 0 of run_off.
        level: stop
      - require: run_off.best_estimate >= 0
        message: >-
          The proportional method does not suit a negative best_estimate. The SCR of those years is taken as zero.
        level: warn
    formula: risk_margin.opening_scr * max(run_off.best_estimate, 0) / run_off.best_estimate[0]
    source: {act: qis5, at: Risk margin, confirmed: secondary, via: Butkovec (2019)}
    examples:
      - given:
          risk_margin.opening_scr: 100
          run_off: [{year: 0, best_estimate: 1000}, {year: 1, best_estimate: 600}, {year: 2, best_estimate: -50}]
        expect: [100, 60, 0]
        working: 100; 100 x 600 / 1000; 0

  risk_margin:
    title: Risk margin
    symbol: RM
    unit: money
    charge: true
    depends_on: [risk_margin.cost_of_capital]
    description: >-
      The cost, at {risk_margin.cost_of_capital} a year, of holding the SCR until the liabilities have run off. Lines
      of business diversify.
    source:
      act: qis5
      at: Risk margin
      confirmed: secondary
      via: a Slovak paper on the QIS5 risk margin, citing the April draft
    methods:
      projection:
        title: Level 1, every future SCR in full
        formula: >-
          risk_margin.cost_of_capital
          * sum(risk_margin.future_scr
          / (1 + curve.basic_rate[case.currency, risk_margin.projection.year + 1])**(risk_margin.projection.year + 1),
          over=risk_margin.projection)
        source:
          act: qis5
          at: Risk margin
          confirmed: secondary
          via: a Slovak paper on the QIS5 risk margin, citing the April draft
        examples:
          - given:
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}, {maturity: 3, rate: 4%}]
              market: 50
              default: 0
              life: 100
              health: 0
              non_life: 0
              intangibles: 0
              operational: 0
              adjustment: -10
              risk_margin.projection: [{year: 0, life: 100}, {year: 1, life: 60}]
            expect: 9.27569821406
            working: 0.06 x (100 / 1.02 + 60 / 1.03^2) = 9.27569821406
      each_risk:
        title: Level 2, single risks approximated
        description: Each column is a simplified charge, an input of a simplification, or a run-off driver.
        formula: >-
          risk_margin.cost_of_capital
          * sum(risk_margin.each_risk.future_scr
          / (1 + curve.basic_rate[case.currency, risk_margin.approximation.year + 1])**(risk_margin.approximation.year + 1),
          over=risk_margin.approximation) + risk_margin.cost_of_capital * risk_margin.unavoidable_market
        source:
          act: qis5
          at: Risk margin
          confirmed: secondary
          via: a Slovak paper on the QIS5 risk margin, citing the April draft
        examples:
          - given:
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}, {maturity: 3, rate: 4%}]
              market: 50
              default: 0
              life: 100
              health: 0
              non_life: 0
              intangibles: 0
              operational: 0
              adjustment: -10
              risk_margin.approximation: [{year: 0, life: 100}, {year: 1, life: 60}]
              risk_margin.unavoidable_market: 25
            expect: 10.7756982141
            working: 0.06 x (100 / 1.02 + 60 / 1.03^2) + 0.06 x 25 = 10.7756982141
      proportional:
        title: Level 3, the SCR in proportion to the best estimate
        formula: >-
          risk_margin.cost_of_capital
          * sum(risk_margin.proportional_scr / (1 + curve.basic_rate[case.currency, run_off.year + 1])**(run_off.year + 1),
          over=run_off)
        source: {act: qis5, at: Risk margin, confirmed: secondary, via: Butkovec (2019)}
        examples:
          - given:
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}, {maturity: 3, rate: 4%}]
              risk_margin.opening_scr: 100
              run_off: [{year: 0, best_estimate: 1000}, {year: 1, best_estimate: 600}]
            expect: 9.27569821406
            working: 0.06 x (100 / 1.02 + 60 / 1.03^2) = 9.27569821406
      duration:
        title: Level 4, all future SCRs at once, by duration
        formula: >-
          risk_margin.cost_of_capital * risk_margin.duration * risk_margin.opening_scr
          / (1 + curve.basic_rate[case.currency, 1])
        source: {act: qis5, at: Risk margin, confirmed: secondary, via: Butkovec (2019)}
        examples:
          - given:
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}, {maturity: 3, rate: 4%}]
              risk_margin.duration: 8
              risk_margin.opening_scr: 100
            expect: 47.0588235294
            working: 0.06 x 8 x 100 / 1.02 = 47.0588235294
      percentage:
        title: Level 5, a percentage of the best estimate
        checks:
          - require: risk_margin.best_estimate >= 0
            message: The percentage method does not suit a negative risk_margin.best_estimate.
            level: stop
        formula: risk_margin.percentage * risk_margin.best_estimate
        source:
          act: qis5
          at: Risk margin
          confirmed: secondary
          via: a Slovak paper on the QIS5 risk margin, citing the April draft
        examples:
          - given: {risk_margin.percentage: 8%, risk_margin.best_estimate: 1000}
            expect: 80
            working: 0.08 x 1000 = 80

  reference.scr:
    title: SCR without deferred taxes
    symbol: SCR_{RU}
    unit: money
    description: >-
      Loss absorbency of technical provisions counts only where it is computed, since a supplied amount holds for
      neither this undertaking nor later years.
    checks:
      - require: >-
          not given(bscr.net) and (not given(adjustment.technical_provisions) or adjustment.technical_provisions == 0)
        message: The risk margin leaves out the supplied loss absorbency of technical provisions. This raises it.
        level: warn
    formula: >-
      bscr + operational + (0 if given(adjustment) or given(adjustment.technical_provisions) or given(bscr.net)
      else evaluate(adjustment.technical_provisions, gross_market))
    source: {act: qis5, at: Risk margin, confirmed: recalled}
    examples:
      - {given: {bscr: 100, operational: 8, adjustment: -20}, expect: 108, working: 100 + 8 = 108}

  risk_margin.opening_scr:
    title: Today's SCR of the reference undertaking
    symbol: SCR_{RU}(0)
    unit: money
    charge: true
    depends_on: [underwriting.confidence, life.lapse.mass.shock]
    formula: evaluate(reference.scr, reference)
    source: {act: qis5, at: Risk margin, confirmed: recalled}
    examples:
      - given:
          market: 50
          default: 0
          life: 100
          health: 0
          non_life: 0
          intangibles: 0
          operational: 0
          adjustment: -10
        expect: 100
        working: Market risk and the supplied adjustment drop out

  risk_margin.future_scr:
    title: SCR of each future year
    symbol: SCR_{RU}(t)
    unit: money
    over: risk_margin.projection
    checks:
      - require: any(risk_margin.projection.year == 0, over=risk_margin.projection)
        message: risk_margin.projection needs a row for year 0.
        level: stop
      - require: >-
          risk_margin.projection.year == 0 or has_row(risk_margin.projection, risk_margin.projection.business,
          risk_margin.projection.year - 1)
        message: risk_margin.projection needs a row for each year from 0 to its last.
        level: stop
      - require: >-
          all(risk_margin.projection.business == 'whole', over=risk_margin.projection)
          or all(risk_margin.projection.business != 'whole', over=risk_margin.projection)
        message: risk_margin.projection mixes the whole business with its parts, which would count them twice.
        level: stop
      - require: >-
          all(risk_margin.projection.business == 'whole', over=risk_margin.projection)
          or all(risk_margin.projection.business == 'life', over=risk_margin.projection)
          or all(risk_margin.projection.business == 'non_life', over=risk_margin.projection)
        message: Life and non-life are projected apart. QIS5 lets them diversify, so this raises the risk margin.
        level: warn
    formula: evaluate(reference.scr, reference, future)
    source: {act: qis5, at: Risk margin, confirmed: recalled}
    examples:
      - given:
          market: 50
          default: 0
          life: 100
          health: 0
          non_life: 0
          intangibles: 0
          operational: 0
          adjustment: -10
          risk_margin.projection: [{year: 0, life: 100}, {year: 1, life: 60}]
        expect: [100, 60]
        working: Only life risk remains. 100; 60

  risk_margin.each_risk.future_scr:
    title: Approximated SCR of each future year
    symbol: SCR_{RU}(t)
    unit: money
    over: risk_margin.approximation
    checks:
      - require: any(risk_margin.approximation.year == 0, over=risk_margin.approximation)
        message: risk_margin.approximation needs a row for year 0.
        level: stop
      - require: >-
          risk_margin.approximation.year == 0 or has_row(risk_margin.approximation,
          risk_margin.approximation.business, risk_margin.approximation.year - 1)
        message: risk_margin.approximation needs a row for each year from 0 to its last.
        level: stop
      - require: >-
          all(risk_margin.approximation.business == 'whole', over=risk_margin.approximation)
          or all(risk_margin.approximation.business != 'whole', over=risk_margin.approximation)
        message: risk_margin.approximation mixes the whole business with its parts, which would count them twice.
        level: stop
      - require: >-
          all(risk_margin.approximation.business == 'whole', over=risk_margin.approximation)
          or all(risk_margin.approximation.business == 'life', over=risk_margin.approximation)
          or all(risk_margin.approximation.business == 'non_life', over=risk_margin.approximation)
        message: Life and non-life are projected apart. QIS5 lets them diversify, so this raises the risk margin.
        level: warn
    formula: evaluate(reference.scr, reference, approximated_future)
    source: {act: qis5, at: Risk margin, confirmed: recalled}
    examples:
      - given:
          market: 50
          default: 0
          life: 100
          health: 0
          non_life: 0
          intangibles: 0
          operational: 0
          adjustment: -10
          risk_margin.approximation: [{year: 0, life: 100}, {year: 1, life: 60}]
        expect: [100, 60]
        working: Only life risk remains. 100; 60

  risk_margin.best_estimate:
    title: Best estimate, net of reinsurance
    symbol: BE_{Net}(0)
    unit: money
    source:
      act: qis5
      at: Risk margin
      confirmed: secondary
      via: a Slovak paper on the QIS5 risk margin, citing the April draft
    methods:
      lines:
        title: From the lines
        when: given(risk_margin.lines)
        formula: sum(risk_margin.lines.best_estimate, over=risk_margin.lines)
        source:
          act: qis5
          at: Risk margin
          confirmed: secondary
          via: a Slovak paper on the QIS5 risk margin, citing the April draft
        examples:
          - given: {risk_margin.lines: [{line: fire, best_estimate: 600}, {line: np_property, best_estimate: 400}]}
            expect: 1000
            working: 600 + 400 = 1000
      supplied: {}

  risk_margin.percentage:
    title: Risk margin as a share of the whole best estimate
    symbol: \alpha
    unit: rate
    min: 0
    max: 1
    depends_on: [risk_margin.line_percentage]
    source: {act: qis5, at: Risk margin, confirmed: secondary, via: Butkovec (2019)}
    methods:
      lines:
        title: From the table by line
        when: given(risk_margin.lines)
        checks:
          - require: given(risk_margin.line_percentage[risk_margin.lines.line])
            message: The sources disagree on which percentage belongs to which non-proportional line.
            level: warn
        formula: >-
          sum(risk_margin.lines.best_estimate * (risk_margin.line_percentage[risk_margin.lines.line]
          if given(risk_margin.line_percentage[risk_margin.lines.line])
          else risk_margin.reinsurance_percentage[risk_margin.lines.line]), over=risk_margin.lines)
          / sum(risk_margin.lines.best_estimate, over=risk_margin.lines)
        source: {act: qis5, at: Risk margin, confirmed: secondary, via: Butkovec (2019)}
        examples:
          - given: {risk_margin.lines: [{line: fire, best_estimate: 600}, {line: np_property, best_estimate: 400}]}
            expect: 0.061
            working: (0.055 x 600 + 0.07 x 400) / 1000 = 0.061
      supplied: {}

  risk_margin.unavoidable_market:
    title: Sum of all future charges for unavoidable market risk
    symbol: UM
    unit: money
    min: 0
    source: {act: qis5, at: Risk margin, confirmed: secondary, via: Butkovec (2019)}
    methods:
      duration_gap:
        title: From the duration that assets cannot match
        when: >-
          given(risk_margin.unavoidable_market.longest_duration) or given(risk_margin.unavoidable_market.rate_fall)
        note: >-
          The printed product is also positive for liabilities much shorter than n, where no charge is meant. It is
          set to zero there.
        formula: >-
          max(risk_margin.best_estimate * (risk_margin.duration - risk_margin.unavoidable_market.longest_duration)
          * (risk_margin.duration - risk_margin.unavoidable_market.longest_duration + 1)
          * risk_margin.unavoidable_market.rate_fall / 2, 0)
          if risk_margin.duration > risk_margin.unavoidable_market.longest_duration else 0
        source: {act: qis5, at: Risk margin, confirmed: secondary, via: Butkovec (2019)}
        examples:
          - given:
              risk_margin.best_estimate: 1000
              risk_margin.duration: 34
              risk_margin.unavoidable_market.longest_duration: 30
              risk_margin.unavoidable_market.rate_fall: 1%
            expect: 100
            working: 0.5 x 1000 x 4 x 5 x 0.01 = 100
          - given:
              risk_margin.best_estimate: 1000
              risk_margin.duration: 10
              risk_margin.unavoidable_market.longest_duration: 30
              risk_margin.unavoidable_market.rate_fall: 1%
            expect: 0
            working: The liabilities can be matched
      none:
        title: None
        warn: >-
          The risk margin includes no unavoidable market risk. For long life business give
          risk_margin.unavoidable_market.longest_duration.
        formula: 0
        source: {act: qis5, at: Risk margin, confirmed: secondary, via: Butkovec (2019)}
        examples:
          - {given: {}, expect: 0, working: Non-life and short life liabilities can be matched}

charts:
  run_off:
    title: Run-off of the SCR
    kind: bars
    x: risk_margin.projection.year
    y: [risk_margin.future_scr]
    series: risk_margin.projection.business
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
    y: [risk_margin.proportional_scr]
