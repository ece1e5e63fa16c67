# Claims cash flows from a triangle of paid claims for each line, by the chain ladder of the pack `reserving`.
format: 1

axes:
  triangle_line: {title: Line that has a triangle, group: [triangles.line]}

tables:
  triangles:
    title: Triangles of paid claims
    description: >-
      One for each line, gross of reinsurance and with the costs of handling claims. All have the same origins and
      development periods. Each is long, or wide with the development periods across the header.
    optional: true
    key: [line, origin, development]
    wide: {across: development, value: amount, periods: {origin: origin, months: months, listed: listed}}
    source: &triangles {act: valuation, at: Triangles, confirmed: convention}
    columns:
      line: {title: Line of business, type: obligation_line}
      origin: {title: "Origin period, numbered in steps of 1", unit: count, whole: true}
      development: {title: "Development period, in equal steps from any start", unit: count, whole: true, min: 0}
      amount: {title: "Claims paid, in the case's currency", unit: money}
      currency: {title: Currency in which the line's claims are paid, type: currency, default: case.currency}
      months: {title: Months in one unit of development, unit: count, min: 1, max: 60, optional: true}
      listed: {title: Whether the cell adds up a list of payments, type: flag, optional: true}
  reserving.triangle:
    methods:
      first_line:
        title: The cells of the first line's triangle
        when: given(triangles)
        rows: [triangles]
        repeat: 1 if triangles.line == first(triangles.line, over=triangles) and given(triangles.amount) else 0
        columns:
          origin: triangles.origin
          development: triangles.development
          amount: triangles.amount if given(triangles.amount) else 0
        source: *triangles
        examples:
          - given: &paid
              reserving.basis: cumulative
              triangles:
                - {line: fire, origin: 2025, development: 1, amount: 100}
                - {line: fire, origin: 2025, development: 2, amount: 150}
                - {line: fire, origin: 2026, development: 1, amount: 120}
                - {line: credit, origin: 2025, development: 1, amount: 10}
                - {line: credit, origin: 2025, development: 2, amount: 30}
                - {line: credit, origin: 2026, development: 1, amount: 20}
              triangles.tail: {fire: 1, credit: 1.1}
            expect: {amount: [100, 150, 120]}
            working: Those of fire
      supplied: {}
  triangle_payments:
    methods:
      chain_ladder:
        title: By the chain ladder
        when: given(triangles)
        rows: [triangle_line, reserving.period]
        columns:
          line: triangle_line.line
          provision: "'claims'"
          currency: first(triangles.currency, over=triangles, by=triangle_line)
          maturity: reserving.payment_time
          amount: triangle_line.cash_flow
        source: *triangles
        checks:
          - require: reserving.basis == 'incremental' or not any(given(triangles.listed) and triangles.listed, over=triangles)
            message: The triangles were added up from a list of dated payments, so reserving.basis must be incremental.
            level: stop
          - require: >
              not any(obligations.line == triangle_line.line and obligations.provision == 'claims', over=obligations)
            message: >-
              This line has a triangle and also claims in `obligations`, and both are counted. Check that they are
              different payments.
            level: warn
          - require: triangles.currency == first(triangles.currency, over=triangles, by=triangle_line)[group(triangle_line)]
            message: A line's triangle has one currency. Give the claims in others as `obligations`.
            level: stop
        examples:
          - given: *paid
            expect: {line: [fire, fire, credit, credit], maturity: [0.5, 1.5, 0.5, 1.5], amount: [60, 0, 43, 6]}
            working: 120 x 0.5; 30 x 0.1 + 20 x 2; 60 x 0.1

uses:
  payments:
    triangle_payments:
      title: Claims cash flows that the triangles give
      description: Each period's claims are paid at its middle, unless reserving.payment_timing says otherwise.

inputs:
  reserving.period_length:
    methods:
      from_lines:
        title: As the periods of the lines' triangles say
        when: any(given(triangles.months))
        formula: >
          reserving.development_step * reserving.month
          * max(triangles.months, over=triangles, where=given(triangles.months))
        source: *triangles
        examples:
          - given:
              triangles:
                - {line: fire, origin: 2026, development: 3 months, amount: 1}
                - {line: fire, origin: 2026, development: 6 months, amount: 2}
            expect: 0.25
            working: 3 / 12
  triangles.tail:
    title: Development of a line after its triangle's last age
    description: 1.05 adds 5%, which is paid in the period after that age.
    unit: factor
    over: obligation_line
    min: 0.5
    max: 10
    optional: true
    source: *triangles

contexts:
  each_triangle:
    title: The triangle of each line
    source: *triangles
    set:
      reserving.triangle.amount: >
        triangles.amount[triangle_line.line, reserving.triangle.origin, reserving.triangle.development]
      reserving.tail: triangles.tail[triangle_line.line] if given(triangles.tail[triangle_line.line]) else 1

rules:
  triangle_line.line:
    title: Line of business
    type: obligation_line
    formula: first(triangles.line, over=triangles, by=triangle_line)
    source: *triangles
    checks:
      - require: not obligations.is_life[triangle_line.line]
        message: Triangles are for non-life and NSLT health. Give life benefits as `obligations`.
        level: stop
    examples:
      - {given: *paid, expect: [fire, credit], working: In the order given}
  triangle_line.cash_flow:
    title: Expected payments of each line in each future period
    unit: money
    over: [triangle_line, reserving.period]
    let:
      first_line: first(triangles.line, over=triangles)
      cells: count(by=triangle_line, where=given(triangles.amount))
    formula: evaluate(reserving.cash_flow, each_triangle)
    source: *triangles
    checks:
      - require: >
          cells == first(cells, over=triangle_line)
          and all(has_row(triangles, first_line, triangles.origin, triangles.development), by=triangle_line)
        message: >-
          This line's triangle has other origins or development periods than the first line's. Give them the same, or
          give its cash flows as `obligations`.
        level: stop
      - require: not (given(reserving.tail) or given(reserving.triangle))
        message: reserving.tail and reserving.triangle are not read. Give triangles.tail by line, and `triangles`.
        level: stop
      - require: >
          given(triangles.tail[triangle_line.line]) or reserving.last_age == 1
          or evaluate(reserving.factor[reserving.last_age - 1], each_triangle) == 1
        message: Claims still move at the last age, and triangles.tail gives no tail. Nothing is reserved beyond that age.
        level: warn
    examples:
      - {given: *paid, expect: [[60, 0], [43, 6]], working: 120 x 0.5; 30 x 0.1 + 20 x 2; 60 x 0.1}
