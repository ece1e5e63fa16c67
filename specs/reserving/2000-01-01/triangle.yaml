format: 1
axes:
  triangle_basis:
    title: What a triangle's amounts are
    labels: {cumulative: Totals up to each age, incremental: Movements within each age}
  origin: {title: Origin period, symbol: i, range: [first_origin, last_origin]}
  age:
    title: Age
    symbol: j
    description: The triangle's development periods, counted from 1.
    range: [1, last_age]

tables:
  triangle:
    title: Claims triangle
    description: >
      Long, with the columns origin, development and amount; or wide, with a row for each origin and the
      development periods across the header. A blank cell is unknown. A zero is a known amount.
    key: [origin, development]
    wide: {across: development, value: amount}
    source: &thesis {act: lipovsek, at: Section 1.2, confirmed: text}
    columns:
      origin: {title: "Origin period, numbered in steps of 1", unit: count, whole: true}
      development: {title: "Development period, in equal steps from any start", unit: count, whole: true, min: 0}
      amount: {title: Claims amount, unit: money}

inputs:
  basis:
    title: Whether the amounts are cumulative or incremental
    type: triangle_basis
    source: *thesis
  zeros_are_data:
    title: Confirms that zeros which look like filled-in blanks were observed
    type: flag
    optional: true
    source: *thesis

rules:
  first_origin:
    title: Oldest origin
    unit: count
    formula: min(triangle.origin, over=triangle)
    source: *thesis
    examples:
      - given: &small
          basis: incremental
          triangle: &rows
            - {origin: 2025, development: 12, amount: 100}
            - {origin: 2025, development: 24, amount: 150}
            - {origin: 2026, development: 12, amount: 120}
        expect: 2025
        working: The lesser of 2025 and 2026

  last_origin:
    title: Youngest origin
    symbol: I
    unit: count
    formula: max(triangle.origin, over=triangle)
    source: *thesis
    examples:
      - given: *small
        expect: 2026
        working: The greater of 2025 and 2026

  first_development:
    title: First development period
    unit: count
    formula: min(triangle.development, over=triangle, where=given(triangle.amount))
    source: *thesis
    examples:
      - given: *small
        expect: 12
        working: The lesser of 12 and 24

  development_step:
    title: Step between development periods
    unit: count
    formula: >
      min(triangle.development - first_development, over=triangle,
          where=triangle.development > first_development, empty=1)
    checks:
      - require: >
          floor((triangle.development - first_development) / development_step)
          == ceil((triangle.development - first_development) / development_step)
        message: The development periods must rise in equal steps, as the first two do. Renumber or add columns.
        level: stop
    source: *thesis
    examples:
      - given: *small
        expect: 12
        working: 24 - 12

  last_age:
    title: Oldest age in the triangle
    symbol: J
    unit: count
    formula: >
      1 + (max(triangle.development, over=triangle, where=given(triangle.amount)) - first_development)
      / development_step
    source: *thesis
    examples:
      - given: *small
        expect: 2
        working: 1 + (24 - 12) / 12

  development:
    title: Development period of each age
    unit: count
    over: age
    formula: first_development + (age - 1) * development_step
    source: *thesis
    examples:
      - given: *small
        expect: [12, 24]
        working: "[12, 12 + 12]"

  known:
    title: Whether a cell is known
    type: flag
    over: [origin, age]
    formula: has_row(triangle, origin, development) and given(triangle.amount[origin, development])
    checks:
      - require: any(known, over=age)
        message: >
          An origin has no amount. Number the origins in steps of 1, and give zeros for one without claims.
        level: stop
    source: *thesis
    examples:
      - given: *small
        expect: [[true, true], [true, false]]
        working: Only 2026 at 24 months has no row

  latest_age:
    title: Latest known age
    symbol: a_i
    unit: count
    over: origin
    description: >
      Each origin develops from its own latest age, so the triangle need not be square, and two origins may
      have the same age.
    formula: max(age, over=age, where=known)
    source: *thesis
    examples:
      - given: *small
        expect: [2, 1]
        working: 2025 has two cells and 2026 has one

  cumulative:
    title: Cumulative claims
    symbol: C_{i,j}
    unit: money
    over: [origin, age]
    description: An unknown cell is shown as zero, and no formula reads it as an amount.
    branches:
      unknown: {title: An unknown cell, if: not known, then: 0}
      cumulative: {title: As given, if: basis == 'cumulative', then: "triangle.amount[origin, development]"}
      incremental:
        title: The increments added up
        then: running_sum(triangle.amount[origin, development] if known else 0, over=age)
    checks:
      - require: latest_age[last_origin] == 1 or known[last_origin, 1]
        message: >
          The youngest origin has no amount in the first development period. Development is counted from each
          origin: it is not the calendar period.
        level: stop
      - require: basis == 'cumulative' or known or age > latest_age
        message: >
          An incremental triangle has a gap, so the later totals are unknown. Write 0 if nothing moved, or give
          the cumulative triangle.
        level: stop
      - require: basis == 'cumulative' or origin == last_origin or latest_age >= latest_age[origin + 1]
        message: An origin of an incremental triangle ends before a younger one. Write 0 where nothing moved.
        level: stop
      - require: known or age > latest_age
        message: The triangle has a gap. The development into and out of it is left out of the factors.
        level: warn
      - require: origin == last_origin or latest_age == last_age or latest_age > latest_age[origin + 1]
        message: >
          An origin is no older than the next one. It is developed from its own latest age. If its last cell is
          blank because nothing moved, fill it in.
        level: warn
    source: *thesis
    examples:
      - given: *small
        expect: [[100, 250], [120, 0]]
        working: "[[100, 100 + 150], [120, 0]]"

  increment:
    title: Incremental claims
    symbol: X_{i,j}
    unit: money
    over: [origin, age]
    formula: 0 if not known else cumulative if age == 1 else cumulative - cumulative[origin, age - 1]
    source: *thesis
    examples:
      - given: {triangle: *rows, basis: cumulative}
        expect: [[100, 50], [120, 0]]
        working: "[[100, 150 - 100], [120, 0]]"

  latest:
    title: Latest cumulative claims
    symbol: C_{i,a}
    unit: money
    over: origin
    formula: cumulative[origin, latest_age]
    source: *thesis
    examples:
      - given: *small
        expect: [250, 120]
        working: "[100 + 150, 120]"

  linked:
    title: Whether a cell and the next one are both known
    type: flag
    over: [origin, age]
    formula: age < last_age and known and known[origin, age + 1]
    checks:
      - require: >
          (given(zeros_are_data) and zeros_are_data) or latest_age[last_origin] == 1
          or any(increment != 0 and origin + age >= last_origin + latest_age[last_origin], over=[origin, age])
        message: >
          Nothing moves on the last diagonal, as if the future had been filled with zeros or repeated amounts.
          Leave future cells blank. If these amounts were observed, set zeros_are_data to true.
        level: stop
      - require: >
          (given(zeros_are_data) and zeros_are_data) or not (known and cumulative == 0 and increment != 0)
        message: >
          Cumulative claims fall to zero, as if a zero stood for an unknown amount. Leave such a cell blank. If
          it was observed, set zeros_are_data to true.
        level: stop
    source: *thesis
    examples:
      - given: *small
        expect: [[true, false], [false, false]]
        working: Only 2025 has two cells in a row
