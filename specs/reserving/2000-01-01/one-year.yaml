format: 1
rules:
  one_year.diagonal:
    title: Latest claims that stand at each age
    symbol: D_j
    unit: money
    over: age
    formula: sum(latest, over=origin, where=latest_age == age)
    checks:
      - require: factor[last_age] == 1
        message: >
          The formula of Merz and Wüthrich has no tail. The one-year risk is scaled by the tail factor, and
          leaves out the risk that this factor changes.
        level: warn
      - require: not (given(period_length) or any(given(triangle.months))) or period_length == 1
        message: The one-year risk covers one development period, and here that is not a year. Give a yearly triangle.
        level: stop
      - require: given(period_length) or any(given(triangle.months)) or development_step == 1 or development_step == 12
        message: The one-year risk needs a yearly triangle. If this is one, set period_length to 1.
        level: stop
    source: &merz {act: merz2008, at: Section 3, confirmed: secondary, via: R package ChainLadder}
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
        expect: [150, 400, 260, 264]
        working: The latest amounts of origins 4, 3, 2 and 1

  one_year.credibility:
    title: Weight of the next diagonal in next year's factor
    symbol: \alpha_j
    unit: factor
    over: age
    formula: >
      abs(one_year.diagonal) / (abs(volume) + abs(one_year.diagonal)) if age < last_age and one_year.diagonal != 0 else 0
    source: *merz
    examples:
      - given: *small
        expect: [0.272727272727, 0.5, 0.52, 0]
        working: "[150 / 550, 400 / 800, 260 / 500, 0]"

  one_year.by_origin:
    title: One-year standard error of each origin
    unit: money
    over: origin
    description: >
      The process and estimation error of the origin's next step, and for each later factor the share of its
      estimation error that one more diagonal reveals.
    let:
      W: abs(mack.sensitivity)
      share: W / abs(volume) if volume != 0 else 0
    formula: >
      sqrt(sum(
        mack.sigma_squared * W * (to_ultimate / factor + share if age == latest_age else one_year.credibility * share),
        over=age, where=age < last_age))
    source: *merz
    examples:
      - given: &given {triangle: *rows, basis: cumulative, mack.sigma_squared: [4, 2, 1.2, 0]}
        expect: [0, 25.495097568, 50.8527285404, 46.8789998293]
        working: "[0, sqrt(286^2 x 1.2 / 1.1^2 x (1 / 260 + 1 / 240)), 550 x sqrt(2 / 1.25^2 x (1 / 400 + 1 / 400) +
          0.52 x 1.2 / 1.1^2 / 240), 412.5 x sqrt(4 / 2^2 x (1 / 150 + 1 / 400) + 0.5 x 2 / 1.25^2 / 400 + 0.52 x 1.2 /
          1.1^2 / 240)]"

  one_year.exposure:
    title: Change in all ultimates per unit of the next diagonal's development ratio
    symbol: E_j
    unit: money
    over: age
    description: In full for the origins at this age, and through next year's factor for the younger ones.
    formula: sum(mack.sensitivity * (1 if age == latest_age else one_year.credibility), over=origin)
    source: *merz
    examples:
      - given: *small
        expect: [206.25, 605, 715, 264]
        working: "[206.25, 440 + 0.5 x 330, 260 + 0.52 x (500 + 375), 264]"

  one_year.standard_error:
    title: One-year standard error of the claims development result
    symbol: \sqrt{MSEP}
    unit: money
    note: >
      The linear approximation of Merz and Wüthrich, summed by age instead of by pairs of origins. For a regular
      triangle the two are equal, and this form also holds where two origins have the same age.
    formula: >
      sqrt(sum(one_year.exposure ** 2 * mack.sigma_squared
               * (1 / abs(one_year.diagonal) + (1 / abs(volume) if volume != 0 else 0)),
               over=age, where=age < last_age and one_year.diagonal != 0))
    source: *merz
    examples:
      - given: *given
        expect: 100.675918794
        working: sqrt(206.25^2 x 4 x (1 / 150 + 1 / 400) + 605^2 x 2 x (1 / 400 + 1 / 400) + 715^2 x 1.2 x (1 / 260 + 1
          / 240))

  one_year.volatility:
    title: One-year standard error per unit of chain-ladder reserve
    unit: rate
    formula: one_year.standard_error / chain_ladder.reserve
    checks:
      - require: chain_ladder.reserve > 0
        message: The chain-ladder reserve is not positive, so a volatility relative to it has no meaning.
        level: stop
    source: *merz
    examples:
      - given: {one_year.standard_error: 80, chain_ladder.reserve: 1000}
        expect: 0.08
        working: 80 / 1000
