format: 1
axes:
  rank: {title: Rank of an outcome from the least, symbol: k, range: [1, outcome.count]}

tables:
  simulations:
    title: Outcomes from your own model
    description: One row for each equally likely run. They take the place of the bootstrap.
    optional: true
    source: &thesis {act: lipovsek, at: Section 4.1.1, confirmed: text}
    columns:
      outflow: {title: Present value of the net outflows, unit: money}

rules:
  outcome.count:
    title: Number of outcomes
    symbol: n
    unit: count
    source: *thesis
    checks:
      - {require: outcome.count > 1, message: A distribution needs two outcomes or more., level: stop}
    methods:
      simulations:
        when: given(simulations)
        formula: count(over=simulations)
        source: *thesis
        examples:
          - given: &four {simulations: [{outflow: 60}, {outflow: 10}, {outflow: 30}, {outflow: 20}]}
            expect: 4
            working: One for each row
      bootstrap:
        formula: bootstrap.runs
        source: *thesis
        examples:
          - given: {bootstrap.runs: 500}
            expect: 500
            working: One for each run

  outcome:
    title: Outcomes in rising order
    symbol: X_k
    unit: money
    over: rank
    source: *thesis
    methods:
      simulations:
        title: From your own model
        when: given(simulations)
        formula: order_statistics(simulations.outflow, over=[simulations, rank])
        source: *thesis
        examples:
          - given: *four
            expect: [10, 20, 30, 60]
            working: Sorted
      discounted:
        title: The discounted bootstrap
        when: given(curve)
        formula: order_statistics(bootstrap.present_value, over=[run, rank])
        source: *thesis
        examples:
          - given: {bootstrap.runs: 3, bootstrap.present_value: [9, 7, 8]}
            expect: [7, 8, 9]
            working: Sorted
      undiscounted:
        title: The undiscounted bootstrap
        formula: order_statistics(bootstrap.reserve, over=[run, rank])
        warn: The outcomes of the bootstrap are not discounted. Give a curve to discount them.
        source: *thesis
        examples:
          - given: {bootstrap.runs: 3, bootstrap.reserve: [9, 7, 8]}
            expect: [7, 8, 9]
            working: Sorted

  outcome.mean:
    title: Mean outcome
    symbol: \mu
    unit: money
    formula: sum(outcome, over=rank) / outcome.count
    parts: [outcome.mean.error]
    remainder: none
    source: *thesis
    examples:
      - given: *four
        expect: 30
        working: (10 + 20 + 30 + 60) / 4

  outcome.deviation:
    title: Outcome less the mean
    symbol: Y_k
    unit: money
    over: rank
    formula: outcome - outcome.mean
    source: *thesis
    examples:
      - given: *four
        expect: [-20, -10, 0, 30]
        working: "[10 - 30, 20 - 30, 30 - 30, 60 - 30]"

  outcome.standard_deviation:
    title: Standard deviation of the outcomes
    symbol: s
    unit: money
    formula: sqrt(sum(outcome.deviation ** 2, over=rank) / (outcome.count - 1))
    source: *thesis
    examples:
      - given: *four
        expect: 21.6024689947
        working: sqrt((400 + 100 + 0 + 900) / 3)

  outcome.mean.error:
    title: Standard error of simulation in the mean
    unit: money
    formula: outcome.standard_deviation / sqrt(outcome.count)
    source: Large-sample theory of a mean
    examples:
      - given: *four
        expect: 10.8012344973
        working: sqrt(1400 / 3) / sqrt(4)
