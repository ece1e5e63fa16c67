format: 1
axes:
  period: {title: Future development period, symbol: t, range: [1, last_age]}

tables:
  curve:
    title: Discount curve
    description: Interpolated linearly in the rate, and flat beyond its ends.
    key: [maturity]
    source: &discounting Discounting at annually compounded spot rates
    columns:
      maturity: {title: Maturity, unit: years, min: 0}
      rate: {title: "Spot rate, annually compounded", unit: rate, min: -10%, max: 100%}

parameters:
  month: {title: Length of a month, value: 1/12, unit: years, source: The calendar}

inputs:
  period_length:
    title: Length of a development period
    unit: years
    min: 0.01
    max: 5
    default: 1
    source: *discounting
    methods:
      dated:
        title: As the triangle's own periods say
        when: any(given(triangle.months))
        formula: development_step * max(triangle.months, over=triangle, where=given(triangle.months)) * month
        source: *discounting
        examples:
          - given:
              triangle: [{origin: 2026, development: 3 months, amount: 1}, {origin: 2026, development: 6 months, amount: 2}]
            expect: 0.25
            working: 3 / 12
  payment_timing:
    title: Share of a period that has passed when its claims are paid
    unit: factor
    min: 0
    max: 1
    default: 0.5
    source: *discounting

rules:
  payment:
    title: Expected payment after each age
    unit: money
    over: [origin, age]
    description: The tail is paid as one amount, in the period after the last age.
    formula: >
      0 if age < latest_age
      else projection * developed[age + 1] if developed == 0 and age < last_age
      else projection * developed * (factor - 1)
    source: {act: lipovsek, at: (10), confirmed: text}
    examples:
      - given: &small
          basis: incremental
          triangle: &rows
            - {origin: 1, development: 1, amount: 110}
            - {origin: 1, development: 2, amount: 90}
            - {origin: 1, development: 3, amount: 50}
            - {origin: 2, development: 1, amount: 90}
            - {origin: 2, development: 2, amount: 110}
            - {origin: 3, development: 1, amount: 400}
        expect: [[0, 0, 0], [0, 50, 0], [400, 200, 0]]
        working: The factors are 2 and 1.25. Origin 2 pays 200 x 0.25; origin 3 pays 400 x 1, then 800 x 0.25

  cash_flow:
    title: Expected payments in each future period
    symbol: CF_t
    unit: money
    over: period
    formula: sum(payment[origin, latest_age + period - 1], over=origin, where=latest_age + period - 1 <= last_age)
    source: {act: lipovsek, at: (10), confirmed: text}
    examples:
      - given: *small
        expect: [450, 200, 0]
        working: "[50 + 400, 200, 0]"

  payment_time:
    title: Time of a period's payments
    unit: years
    over: period
    formula: (period - 1 + payment_timing) * period_length
    checks:
      - require: given(period_length) or period_length != 1 or development_step == 1 or development_step == 12
        message: The development periods do not look like years. Give period_length, such as 0.25 for quarters.
        level: stop
    source: *discounting
    examples:
      - given: {last_age: 2, development_step: 3, period_length: 0.25}
        expect: [0.125, 0.375]
        working: "[0.5 x 0.25, 1.5 x 0.25]"

  discount_factor:
    title: Discount factor
    symbol: v_t
    unit: factor
    over: period
    formula: (1 + interpolate(curve.rate, payment_time, outside='flat')) ** -payment_time
    checks:
      - require: all(cash_flow == 0 or payment_time <= max(curve.maturity, over=curve), over=period)
        message: Claims are paid after the curve ends. Its last rate is used for them.
        level: warn
    source: *discounting
    examples:
      - given: &rated {triangle: *rows, basis: incremental, curve: [{maturity: 1, rate: 2%}, {maturity: 3, rate: 4%}]}
        expect: [0.990147542977, 0.963638630878, 0.917590958357]
        working: "[1.02^-0.5, 1.025^-1.5, 1.035^-2.5]"

  reserve.discounted:
    title: Claims reserve, discounted
    unit: money
    description: Has a meaning for a triangle of paid claims only.
    formula: sum(cash_flow * discount_factor, over=period)
    source: *discounting
    examples:
      - given: *rated
        expect: 638.294120515
        working: 450 / 1.02^0.5 + 200 / 1.025^1.5
