format: 1
acts: {code: {title: Code}}
axes:
  hull: {title: Hull, labels: [wood, steel]}
  year: {title: Year, range: [1, last]}
  owners: {title: Owner, group: ships.owner}
tables:
  ships:
    title: Ships
    key: [id]
    columns:
      id: {title: Name, type: text}
      owner: {title: Owner, type: text}
      hull: {title: Hull, type: hull}
      value: {title: Value, unit: money}
inputs:
  a: {title: A, unit: money}
  b: {title: B, unit: money}
  rate: {title: Rate, unit: rate}
  term: {title: Term, unit: years}
  last: {title: Last year, unit: count}
  day: {title: Day, type: date}
parameters:
  factor: {title: Factor, over: hull, values: [1, 2], source: S}
  curve: {title: Curve, points: {1: 1, 2: 2}, source: S}
  links: {title: Links, matrix: {a: [1], b: [0.5, 1]}, source: S}
rules:
  total: {title: Total, formula: a + b, source: S}
  due:
    title: Due
    let: {both: a + b}
    source: S
    branches:
      small: {if: a < b, then: 0}
      other: {then: both}
templates:
  twice: {title: Twice, arguments: [x], rules: {$name: {title: T, formula: 2 * $x, source: S}}}
uses:
  twice: {double: {x: a}}
