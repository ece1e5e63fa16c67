format: 1
inputs:
  mack.tail_sigma_squared:
    title: Variance parameter of the tail
    symbol: \sigma_{ult}^2
    unit: money
    min: 0
    optional: true
    hint: A tail has errors that the triangle cannot show. Give 0 to take it as certain.
    source: &recursive {act: mack1999, at: Recursive calculation, confirmed: secondary, via: R package ChainLadder}
  mack.tail_standard_error:
    title: Standard error of the tail factor
    unit: factor
    min: 0
    optional: true
    hint: A tail has errors that the triangle cannot show. Give 0 to take it as certain.
    source: *recursive

rules:
  mack.ratios:
    title: Number of observed development ratios
    symbol: n_j
    unit: count
    over: age
    description: A cell of zero or less has no ratio, so it has no weight in the variance.
    formula: count(over=origin, where=ratios and cumulative > 0)
    checks:
      - require: not ratios or cumulative != 0 or cumulative[origin, age + 1] == 0
        message: >
          Claims grow from zero, which Mack's model does not allow for. That growth counts in the factor, but not
          in its variance.
        level: warn
    source: &mack {act: mack1993, at: Section 3, confirmed: secondary, via: R package ChainLadder}
    examples:
      - given: &small
          basis: cumulative
          triangle: &rows
            - {origin: 1, development: 1, amount: 100}
            - {origin: 1, development: 2, amount: 180}
            - {origin: 1, development: 3, amount: 240}
            - {origin: 1, development: 4, amount: 264}
            - {origin: 2, development: 1, amount: 100}
            - {origin: 2, development: 2, amount: 220}
            - {origin: 2, development: 3, amount: 260}
            - {origin: 3, development: 1, amount: 200}
            - {origin: 3, development: 2, amount: 400}
            - {origin: 4, development: 1, amount: 150}
        expect: [3, 2, 1, 0]
        working: Three origins reach age 2, two reach age 3, and one reaches age 4

  mack.estimate:
    title: Estimated variance parameter
    symbol: s_j^2
    unit: money
    over: age
    description: Shown as zero for an age with fewer than two ratios, which is extrapolated instead.
    formula: >
      sum(cumulative * (cumulative[origin, age + 1] / cumulative - factor) ** 2,
          over=origin, where=ratios and cumulative > 0) / (mack.ratios - 1)
      if mack.ratios > 1 else 0
    source: *mack
    examples:
      - given: *small
        expect: [4, 2.27272727273, 0, 0]
        working: "[(20^2 / 100 + 20^2 / 100 + 0) / 2, 15^2 / 180 + 15^2 / 220, 0, 0]"

  mack.last_estimated:
    title: Last age with two ratios or more
    symbol: m
    unit: count
    formula: max(age, over=age, where=mack.ratios > 1, empty=0)
    source: *mack
    examples:
      - given: *small
        expect: 2
        working: Age 3 has one ratio

  mack.decay:
    title: Ratio of the last two variance parameters, the lesser to the greater
    symbol: q
    unit: factor
    description: Where claims have stopped moving this is 0/0, and is taken as 0.
    formula: >
      min(mack.estimate[mack.last_estimated], mack.estimate[mack.last_estimated - 1])
      / max(mack.estimate[mack.last_estimated], mack.estimate[mack.last_estimated - 1])
      if mack.last_estimated > 1 and mack.estimate[mack.last_estimated] > 0 else 0
    source: *mack
    examples:
      - given: *small
        expect: 0.568181818182
        working: (25 / 11) / 4

  mack.centre:
    title: Mean of the ages with a positive variance parameter
    unit: factor
    formula: sum(age, over=age, where=mack.estimate > 0) / max(1, count(over=age, where=mack.estimate > 0))
    checks:
      - require: count(over=age, where=mack.estimate > 0) > 1
        message: A log-linear fit needs two ages with a positive variance. Use the method mack for mack.extrapolated.
        level: stop
    source: &log_linear Log-linear extrapolation, the default of the R package ChainLadder
    examples:
      - given: *small
        expect: 1.5
        working: (1 + 2) / 2

  mack.log_estimate:
    title: Logarithm of a positive variance parameter, relative to the greatest
    unit: factor
    over: age
    formula: log(mack.estimate / max(mack.estimate, over=age)) if mack.estimate > 0 else 0
    source: *log_linear
    examples:
      - given: *small
        expect: [0, -0.56531380905, 0, 0]
        working: "[0, ln(25 / 11 / 4), 0, 0]"

  mack.extrapolated:
    title: Variance parameter of an age with one ratio
    unit: money
    over: age
    source: *mack
    methods:
      mack:
        title: Mack's rule
        description: >
          The least of the two parameters before it and of the later one's square over the earlier one. Where
          several ages have one ratio, the formula is that rule repeated.
        let: {m: mack.last_estimated}
        branches:
          estimated: {title: Not needed, if: mack.ratios > 1 or age == last_age or m == 0, then: 0}
          early:
            title: An age before the last estimate takes the greatest one
            if: age < m
            then: max(mack.estimate, over=age)
            source: &ours {act: mack1993, at: Beyond Section 3, confirmed: convention}
          alone:
            title: An estimate with none just before it is carried on
            if: m == 1 or mack.ratios[m - 1] < 2
            then: mack.estimate[m]
            source: *ours
          falling:
            title: Falling estimates
            if: mack.estimate[m] < mack.estimate[m - 1]
            then: mack.estimate[m] * mack.decay ** (age - m)
          rising: {title: Rising estimates, then: "mack.estimate[m - 1] * mack.decay ** (age - m - 1)"}
        checks:
          - require: last_age == 1 or m > 0 or not any(latest != 0, over=origin)
            message: >
              No age has the two ratios that a variance needs. Give a larger triangle, give mack.extrapolated, or ask
              for the target reserve alone.
            level: stop
          - require: age == last_age or mack.ratios > 1 or age < m or m == 0 or (m > 1 and mack.ratios[m - 1] > 1)
            message: >
              An age has too few ratios for a variance, and Mack's rule needs two earlier ones. The last variance is
              carried on unchanged.
            level: warn
          - require: mack.ratios > 1 or age > m
            message: An early age has too few ratios for a variance. It takes the greatest of the other ages'.
            level: warn
        source: *mack
        examples:
          - given: *small
            expect: [0, 0, 1.29132231405, 0]
            working: "[0, 0, min((25 / 11)^2 / 4, 4, 25 / 11), 0]"
      log_linear:
        title: A line through the logarithms
        formula: >
          max(mack.estimate, over=age) * exp(
            sum(mack.log_estimate, over=age) / count(over=age, where=mack.estimate > 0)
            + (age - mack.centre) * sum((age - mack.centre) * mack.log_estimate, over=age)
              / sum((age - mack.centre) ** 2, over=age, where=mack.estimate > 0))
        source: *log_linear
        examples:
          - given: *small
            expect: [4, 2.27272727273, 1.29132231405, 0.733705860255]
            working: The line passes through both points. [4, 25 / 11, 4 x (25 / 44)^2, 4 x (25 / 44)^3]

  mack.sigma_squared:
    title: Variance parameter within the triangle
    symbol: \sigma_j^2
    unit: money
    over: age
    formula: 0 if age == last_age else mack.estimate if mack.ratios > 1 else mack.extrapolated
    source: *mack
    examples:
      - given: *small
        expect: [4, 2.27272727273, 1.29132231405, 0]
        working: "[4, 25 / 11, 625 / 484, 0]"

  mack.factor_variance:
    title: Squared standard error of a factor
    symbol: v_j
    unit: factor
    over: age
    description: A factor that rests on no claims is not estimated, and has no error.
    branches:
      tail: {title: The tail, if: age == last_age, then: mack.tail_standard_error ** 2 if factor != 1 else 0}
      assumed: {title: No claims, if: volume == 0, then: 0, source: *ours}
      estimated: {title: Estimated, then: mack.sigma_squared / abs(volume)}
    source: *recursive
    examples:
      - given: {triangle: *rows, basis: cumulative, tail: 1.05, mack.tail_standard_error: 0.02}
        expect: [0.01, 0.00568181818182, 0.00538050964187, 0.0004]
        working: "[4 / 400, 25 / 11 / 400, 625 / 484 / 240, 0.02^2]"

  mack.sensitivity:
    title: Change in the ultimate per unit of a factor that is still to come
    symbol: W_{i,j}
    unit: money
    over: [origin, age]
    formula: chain_ladder.ultimate / factor if age >= latest_age else 0
    checks:
      - require: cumulative >= 0
        message: >
          Cumulative claims are negative, which Mack's model does not allow for. They count in the factor but not in
          its variance, and their absolute value sets their own variance.
        level: warn
    source: *recursive
    examples:
      - given: *small
        expect: [[0, 0, 0, 264], [0, 0, 260, 286], [0, 440, 500, 550], [206.25, 330, 375, 412.5]]
        working: "[[0, 0, 0, 264], [0, 0, 286 / 1.1, 286], [0, 550 / 1.25, 550 / 1.1, 550], [412.5 / 2, 412.5 / 1.25,
          412.5 / 1.1, 412.5]]"

  mack.process_variance:
    title: Process variance of each origin
    unit: money^2
    over: origin
    description: Written so that nothing is divided by an origin's claims, which may be zero.
    formula: >
      sum(abs(mack.sensitivity) * to_ultimate / factor
          * (mack.sigma_squared if age < last_age else mack.tail_sigma_squared if factor != 1 else 0), over=age)
    source: *recursive
    examples:
      - given: &given {triangle: *rows, basis: cumulative, mack.sigma_squared: [4, 2, 1.2, 0]}
        expect: [0, 312, 1568, 2310.375]
        working: "[0, 260 x 1.2, 440 x 1.1 x 2 + 500 x 1.2, 206.25 x 1.375 x 4 + 330 x 1.1 x 2 + 375 x 1.2]"

  mack.by_origin:
    title: Mack's standard error of each origin
    unit: money
    over: origin
    formula: sqrt(mack.process_variance + sum(mack.sensitivity ** 2 * mack.factor_variance, over=age))
    source: *recursive
    examples:
      - given: *given
        expect: [0, 25.495097568, 61.5304802517, 63.1141079712]
        working: "[0, sqrt(312 + 260^2 x 0.005), sqrt(1568 + (440^2 + 500^2) x 0.005), sqrt(2310.375 + 206.25^2 x 0.01 +
          (330^2 + 375^2) x 0.005)]"

  mack.process_error:
    title: Process error
    unit: money
    formula: sqrt(sum(mack.process_variance, over=origin))
    source: *recursive
    examples:
      - given: *given
        expect: 64.7331059042
        working: sqrt(312 + 1568 + 2310.375)

  mack.estimation_error:
    title: Estimation error
    unit: money
    description: All the origins that have a factor still to come share its error.
    formula: sqrt(sum(sum(mack.sensitivity, over=origin) ** 2 * mack.factor_variance, over=age))
    source: *recursive
    examples:
      - given: *given
        expect: 99.1514781786
        working: sqrt(206.25^2 x 0.01 + (440 + 330)^2 x 0.005 + (260 + 500 + 375)^2 x 0.005)

  mack.standard_error:
    title: Mack's standard error of the chain-ladder reserve
    unit: money
    formula: sqrt(mack.process_error ** 2 + mack.estimation_error ** 2)
    parts: [mack.process_error, mack.estimation_error]
    remainder: none
    source: *mack
    examples:
      - given: {mack.process_error: 30, mack.estimation_error: 40}
        expect: 50
        working: sqrt(30^2 + 40^2)
