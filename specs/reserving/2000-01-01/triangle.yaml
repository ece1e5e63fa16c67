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
      development periods across the header. Periods may be numbers, calendar periods or dates. A blank cell is
      unknown. A zero is a known amount.
    key: [origin, development]
    wide: {across: development, value: amount, periods: {origin: origin, months: months, listed: listed}}
    source: &thesis {act: lipovsek, at: Section 1.2, confirmed: text}
    columns:
      origin: {title: "Origin period, numbered in steps of 1", unit: count, whole: true}
      development: {title: "Development period, in equal steps from any start", unit: count, whole: true, min: 0}
      amount: {title: Claims amount, unit: money}
      months: {title: Months in one unit of development, unit: count, min: 1, max: 60, optional: true}
      listed: {title: Whether the cell adds up a list of payments, type: flag, optional: true}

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

parameters:
  marked_fall:
    title: Fall from one age to the next that is rare in a cumulative triangle
    value: 20%
    unit: rate
    source: A threshold of this pack. It changes no figure
  falling_share:
    title: Share of such falls above which a cumulative triangle looks incremental
    value: 25%
    unit: rate
    source: A threshold of this pack. It changes no figure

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

  is_blank_origin:
    title: Whether an origin has no amount at all
    type: flag
    over: origin
    formula: not any(triangle.origin == origin and given(triangle.amount), over=triangle)
    checks:
      - require: 2 * count(over=origin, where=is_blank_origin) < count(over=origin) - 1 or not any(is_blank_origin)
        message: Many origins have no amount. Number the origins in steps of 1, and give zeros for one without claims.
        level: stop
      - require: not is_blank_origin
        message: An origin has no amount. It is taken to have had no claims. If it had any, the reserve is too low.
        level: warn
    source: &ours {act: lipovsek, at: Beyond Section 1.3, confirmed: convention}
    examples:
      - given: *small
        expect: [false, false]
        working: Both origins have an amount

  known:
    title: Whether a cell is known
    description: An origin without any amount counts as zeros, up to the latest diagonal.
    type: flag
    over: [origin, age]
    let:
      reached: >
        max(triangle.development + (triangle.origin - origin) * development_step, over=triangle,
            where=triangle.origin > origin and given(triangle.amount), empty=first_development)
    formula: >
      development <= reached if is_blank_origin
      else has_row(triangle, origin, development) and given(triangle.amount[origin, development])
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
    description: An unknown cell is blank in the results, and no formula reads it as an amount.
    blank_unless: known
    branches:
      unknown: {title: An unknown cell, if: not known, then: 0}
      blank: {title: An origin without claims, if: is_blank_origin, then: 0, source: *ours}
      cumulative: {title: As given, if: basis == 'cumulative', then: "triangle.amount[origin, development]"}
      incremental:
        title: The increments added up
        then: running_sum(triangle.amount[origin, development] if known and not is_blank_origin else 0, over=age)
    checks:
      - require: basis == 'incremental' or not any(given(triangle.listed) and triangle.listed, over=triangle)
        message: >
          The triangle was added up from a list of dated payments, so basis must be incremental. If the rows are
          totals to date, each origin and date must occur once: pick one triangle with the setting where.
        level: stop
      - require: >
          first_origin == last_origin or latest_age[last_origin] < last_origin - first_origin + 1 or not known[last_origin, 1]
          or any(cumulative != 0 and age <= origin - first_origin, over=[origin, age])
        message: >
          Each origin has only zeros before its own column, as if the columns were calendar periods. Head them with
          their years or dates, or count development from each origin.
        level: stop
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
        expect: {2025: [100, 250], 2026: {1: 120}}
        working: "[[100, 100 + 150], [120]]"

  increment:
    title: Incremental claims
    symbol: X_{i,j}
    unit: money
    over: [origin, age]
    blank_unless: known
    formula: 0 if not known else cumulative if age == 1 else cumulative - cumulative[origin, age - 1]
    source: *thesis
    examples:
      - given: {triangle: *rows, basis: cumulative}
        expect: {2025: [100, 50], 2026: {1: 120}}
        working: "[[100, 150 - 100], [120]]"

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
    let:
      moves: any(increment != 0 and origin + age >= last_origin + latest_age[last_origin], over=[origin, age])
    formula: age < last_age and known and known[origin, age + 1]
    checks:
      - require: >
          (given(zeros_are_data) and zeros_are_data) or latest_age[last_origin] == 1 or moves
        message: >
          Nothing moves on the last diagonal, as if the future had been filled with zeros or repeated amounts.
          Leave future cells blank. If these amounts were observed, set zeros_are_data to true.
        level: stop
      - require: >
          (given(zeros_are_data) and zeros_are_data)
          or not (known and cumulative == 0 and increment != 0 and latest == 0 and origin + age > last_origin + 1)
          or not (latest_age[last_origin] == 1 or moves)
        message: >
          Cumulative claims fall to zero and stay there, as if the future had been filled with zeros. Leave future
          cells blank. If these amounts were observed, set zeros_are_data to true.
        level: stop
      - require: >
          (given(zeros_are_data) and zeros_are_data) or not (known and cumulative == 0 and increment != 0)
        message: >
          Cumulative claims fall to zero. That is taken as observed, and counts in the factors. If the zero stands
          for an unknown amount, leave the cell blank.
        level: warn
      - require: >
          basis == 'incremental'
          or count(over=[origin, age], where=linked and cumulative > 0
                   and cumulative[origin, age + 1] < (1 - marked_fall) * cumulative)
             <= falling_share * count(over=[origin, age], where=linked and cumulative > 0)
        message: >
          Amounts often fall steeply from one age to the next, so this cumulative triangle looks incremental. If it
          is, set basis to incremental.
        level: warn
      - require: >
          basis == 'cumulative' or last_age < 4 or any(given(triangle.listed), over=triangle)
          or any(linked and increment[origin, age + 1] < (1 - marked_fall) * increment, over=[origin, age])
        message: >
          No amount is much below the one before it, so this incremental triangle looks cumulative. If it is, set
          basis to cumulative.
        level: warn
    source: *thesis
    examples:
      - given: *small
        expect: [[true, false], [false, false]]
        working: Only 2025 has two cells in a row
