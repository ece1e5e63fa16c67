format: 1
axes:
  run: {title: Run of the bootstrap, symbol: r, range: [1, bootstrap.runs]}

inputs:
  seed:
    title: Seed of the random numbers
    unit: count
    whole: true
    min: 0
    default: 1
    source: &thesis {act: lipovsek, at: Section 1.6, confirmed: text}
  bootstrap.runs:
    title: Number of runs
    symbol: n
    unit: count
    whole: true
    min: 2
    max: 5000000
    default: 10000
    source: *thesis

rules:
  bootstrap.fitted:
    title: Fitted increment
    symbol: m_{i,j}
    unit: money
    over: [origin, age]
    blank_unless: known
    formula: >
      0 if not known
      else chain_ladder.ultimate * developed if age == 1 or developed[age - 1] == 0
      else chain_ladder.ultimate * developed[age - 1] * (factor[age - 1] - 1)
    checks:
      - require: known or age > latest_age
        message: The bootstrap resamples increments, and a gap hides two of them. Fill it, or use mack.standard_error.
        level: stop
      - require: age == last_age or abs(factor - factor.estimated) <= 1e-9
        message: The bootstrap estimates its own factors in each run, so it cannot use given ones. Leave factor out.
        level: stop
      - require: ratios or not linked or increment[origin, age + 1] == 0
        message: The bootstrap resamples every increment, also those from or to zero. Use the method all for ratios.
        level: stop
    source: *thesis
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
        expect: {1: [100, 100, 50], 2: {1: 100, 2: 100}, 3: {1: 400}}
        working: The ultimates 250, 250 and 1000, times the pattern 40%, 40% and 20%

  bootstrap.in_pool:
    title: Whether a cell has a residual
    type: flag
    over: [origin, age]
    description: A cell that is fitted at zero, up to rounding, has no variance and so no residual.
    formula: abs(bootstrap.fitted) > 1e-12 * abs(chain_ladder.ultimate)
    checks:
      - require: bootstrap.in_pool or increment == 0
        message: >
          An increment is fitted at zero because others offset it. It has no residual, so the bootstrap
          understates the spread.
        level: warn
      - require: not bootstrap.in_pool or bootstrap.fitted > 0
        message: >
          A fitted increment is negative, which the Poisson model does not allow for. Its absolute value sets
          its variance, and its sign is kept.
        level: warn
    source: &england {act: england2002, at: Bootstrapping, confirmed: recalled}
    examples:
      - given: *small
        expect: [[true, true, true], [true, true, false], [true, false, false]]
        working: No known cell is fitted at zero

  bootstrap.freedom:
    title: Degrees of freedom
    symbol: N - p
    unit: count
    description: The known cells, less one parameter for each origin and for each age but one.
    formula: count(over=[origin, age], where=known) - (count(over=origin) + last_age - 1)
    checks:
      - require: bootstrap.freedom > 0
        message: The triangle has no more cells than the model has parameters. The bootstrap needs a larger one.
        level: stop
    source: *england
    examples:
      - given: *small
        expect: 1
        working: 6 - (3 + 3 - 1)

  bootstrap.dispersion:
    title: Dispersion
    symbol: \phi
    unit: money
    formula: >
      sum((increment - bootstrap.fitted) ** 2 / abs(bootstrap.fitted), over=[origin, age], where=bootstrap.in_pool)
      / max(1, bootstrap.freedom)
    source: *england
    examples:
      - given: *small
        expect: 4
        working: 4 x 10^2 / 100 / 1

  bootstrap.residual:
    title: Pearson residual, scaled for the degrees of freedom
    symbol: r_{i,j}
    over: [origin, age]
    note: >
      The thesis describes raw residuals, but its tables come from BootChainLadder in R, which uses these and
      adds process error.
    formula: >
      (increment - bootstrap.fitted) / sqrt(abs(bootstrap.fitted))
      * sqrt(count(over=[origin, age], where=known) / max(1, bootstrap.freedom))
      if bootstrap.in_pool else 0
    source: *england
    examples:
      - given: *small
        expect: [[2.44948974278, -2.44948974278, 0], [-2.44948974278, 2.44948974278, 0], [0, 0, 0]]
        working: Four cells are 10 away from a fitted 100. [[sqrt(6), -sqrt(6), 0], [-sqrt(6), sqrt(6), 0], [0, 0, 0]]

  bootstrap.origin_reserve:
    title: Reserve of each origin in each run
    unit: money
    over: [origin, run]
    formula: >
      resampled_reserves(bootstrap.fitted, latest_age, bootstrap.residual, bootstrap.in_pool, bootstrap.dispersion,
                         factor[last_age], 1 if age >= latest_age else 0, seed, over=[origin, age, run])
    checks:
      - require: factor[last_age] == 1
        message: The bootstrap draws the tail's payments, but holds the tail factor itself fixed.
        level: warn
      - require: volume == 0 or abs(volume) > bootstrap.thin_volume * bootstrap.dispersion
        message: >
          An age rests on few claims. In a run in which their resampled total all but vanishes, that age keeps the
          chain ladder's factor, so the bootstrap understates the spread.
        level: warn
    source: *england
    examples:
      - given:
          basis: incremental
          bootstrap.runs: 2
          triangle: &exact
            - {origin: 1, development: 1, amount: 100}
            - {origin: 1, development: 2, amount: 100}
            - {origin: 1, development: 3, amount: 50}
            - {origin: 2, development: 1, amount: 200}
            - {origin: 2, development: 2, amount: 200}
            - {origin: 3, development: 1, amount: 400}
        expect: [[0, 0], [100, 100], [600, 600]]
        within: 0.0001
        working: The factors 2 and 1.25 fit every cell, so each run gives 400 x 0.25 and 400 x 1.5

  bootstrap.reserve:
    title: Reserve in each run
    symbol: R_r
    unit: money
    over: run
    formula: sum(bootstrap.origin_reserve, over=origin)
    checks:
      - require: >
          abs(sum(bootstrap.reserve, over=run) / bootstrap.runs - chain_ladder.reserve)
          <= bootstrap.drift_limit * sum(abs(chain_ladder.ultimate - latest), over=origin)
        message: >
          The bootstrap's mean is far from the chain-ladder reserve. Either the runs are too few, or the model
          does not suit this triangle.
        level: warn
    source: *thesis
    examples:
      - given: {triangle: *exact, basis: incremental, bootstrap.runs: 2}
        expect: [700, 700]
        within: 0.0001
        working: "[100 + 600, 100 + 600]"

  bootstrap.present_value:
    title: Discounted reserve in each run
    unit: money
    over: run
    description: From the same random numbers as the undiscounted reserve.
    formula: >
      sum(resampled_reserves(bootstrap.fitted, latest_age, bootstrap.residual, bootstrap.in_pool, bootstrap.dispersion,
                             factor[last_age], discount_factor[age - latest_age + 1] if age >= latest_age else 0,
                             seed, over=[origin, age, run]),
          over=origin)
    checks:
      - require: factor[last_age] == 1
        message: The bootstrap draws the tail's payments, but holds the tail factor itself fixed.
        level: warn
    source: *england
    examples:
      - given: {triangle: *exact, basis: incremental, bootstrap.runs: 2, curve: [{maturity: 5, rate: 5%}]}
        expect: [673.835764655, 673.835764655]
        within: 0.0001
        working: "[500 / 1.05^0.5 + 200 / 1.05^1.5, 500 / 1.05^0.5 + 200 / 1.05^1.5]"

  bootstrap.deviation:
    title: Each run less the mean
    unit: money
    over: run
    formula: bootstrap.reserve - sum(bootstrap.reserve, over=run) / bootstrap.runs
    source: &sampling Large-sample theory of means and order statistics
    examples:
      - given: &three {bootstrap.runs: 3, bootstrap.reserve: [10, 20, 30]}
        expect: [-10, 0, 10]
        working: "[10 - 20, 20 - 20, 30 - 20]"

  bootstrap.variance:
    title: Variance of the runs
    symbol: s^2
    unit: money^2
    formula: sum(bootstrap.deviation ** 2, over=run) / (bootstrap.runs - 1)
    source: *sampling
    examples:
      - given: *three
        expect: 100
        working: (100 + 0 + 100) / 2

  bootstrap.mean:
    title: Mean reserve of the bootstrap
    symbol: \mu
    unit: money
    formula: sum(bootstrap.reserve, over=run) / bootstrap.runs
    checks:
      - require: bootstrap.mean.error <= error_limit * abs(bootstrap.mean)
        message: The mean has a standard error of {bootstrap.mean.error}. Raise bootstrap.runs.
        level: warn
    parts: [bootstrap.mean.error, bootstrap.runs, seed]
    remainder: none
    source: *sampling
    examples:
      - given: *three
        expect: 20
        working: (10 + 20 + 30) / 3

  bootstrap.mean.error:
    title: Standard error of simulation in the mean
    unit: money
    formula: sqrt(bootstrap.variance / bootstrap.runs)
    source: *sampling
    examples:
      - given: *three
        expect: 5.7735026919
        working: sqrt(100 / 3)

  bootstrap.standard_deviation:
    title: Standard deviation of the bootstrap
    symbol: s
    unit: money
    formula: sqrt(bootstrap.variance)
    checks:
      - require: bootstrap.standard_deviation.error <= error_limit * bootstrap.standard_deviation
        message: The standard deviation has a standard error of {bootstrap.standard_deviation.error}. Raise bootstrap.runs.
        level: warn
    parts: [bootstrap.standard_deviation.error, bootstrap.runs, seed]
    remainder: none
    source: *sampling
    examples:
      - given: *three
        expect: 10
        working: sqrt(100)

  bootstrap.standard_deviation.error:
    title: Standard error of simulation in the standard deviation
    unit: money
    description: From the spread of the squared deviations, so it does not assume a normal distribution.
    formula: >
      sqrt(sum((bootstrap.deviation ** 2 - bootstrap.variance) ** 2, over=run) / bootstrap.variance)
      / (2 * bootstrap.runs) if bootstrap.variance > 0 else 0
    source: *sampling
    examples:
      - given: *three
        expect: 1.66666666667
        working: sqrt((0 + 100^2 + 0) / 100) / (2 x 3)

  bootstrap.origin_mean:
    title: Mean reserve of each origin
    unit: money
    over: origin
    formula: sum(bootstrap.origin_reserve, over=run) / bootstrap.runs
    source: *thesis
    examples:
      - given: &origins {first_origin: 1, last_origin: 2, bootstrap.runs: 2, bootstrap.origin_reserve: [[1, 3], [10,
          20]]}
        expect: [2, 15]
        working: "[(1 + 3) / 2, (10 + 20) / 2]"

  bootstrap.origin_deviation:
    title: Standard deviation of each origin
    unit: money
    over: origin
    formula: sqrt(sum((bootstrap.origin_reserve - bootstrap.origin_mean) ** 2, over=run) / (bootstrap.runs - 1))
    source: *thesis
    examples:
      - given: *origins
        expect: [1.41421356237, 7.07106781187]
        working: "[sqrt(1 + 1), sqrt(25 + 25)]"

  bootstrap.origin_mean.error:
    title: Standard error of simulation in each origin's mean
    unit: money
    over: origin
    formula: bootstrap.origin_deviation / sqrt(bootstrap.runs)
    source: *sampling
    examples:
      - given: *origins
        expect: [1, 5]
        working: "[sqrt(2 / 2), sqrt(50 / 2)]"

  bootstrap.origin_deviation.error:
    title: Standard error of simulation in each origin's standard deviation
    unit: money
    over: origin
    formula: >
      bootstrap.origin_deviation / 2 / bootstrap.runs
      * sqrt(sum((((bootstrap.origin_reserve - bootstrap.origin_mean) / bootstrap.origin_deviation) ** 2 - 1) ** 2,
                 over=run))
      if bootstrap.origin_deviation > 0 else 0
    source: *sampling
    examples:
      - given: *origins
        expect: [0.25, 1.25]
        working: "[sqrt(2) / 4 x sqrt(0.25 + 0.25), sqrt(50) / 4 x sqrt(0.25 + 0.25)]"

parameters:
  bootstrap.thin_volume:
    title: Claims of an age, in multiples of the dispersion, below which a resampled total may vanish
    description: At this size, zero is five standard deviations away.
    value: 25
    unit: factor
    source: A threshold of this pack. It changes no figure
  bootstrap.drift_limit:
    title: Distance of the bootstrap's mean from the chain ladder that gives a warning
    value: 10%
    unit: rate
    source: A threshold of this pack. It changes no figure
  error_limit:
    title: Standard error of simulation, relative to its figure, that gives a warning
    value: 5%
    unit: rate
    source: A threshold of this pack. It changes no figure
