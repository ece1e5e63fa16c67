# Faults that depend on the case, and so show only in a run.
"own.yaml:3: in r: 'when' must be settled before the run":
  spec: "rules: {r: {title: R, source: S, methods: {m: {when: a > b, formula: a}}}}"
  run: &run
    targets: [r]
    inputs: {a: 1, b: 2, last: 2, ships: [{id: A, owner: X, hull: wood, value: 1}, {id: B, owner: Y, hull: wood, value: 2}]}
"own.yaml:3: a cycle: r -> r. A rule cannot need itself: change or supply":
  {spec: "= r if given(a) else a", run: *run}
"in r: sum_pairs must read exactly one value p": {spec: "= sum_pairs(factor, weight=factor, over=hull)", run: *run}
"in r: sum_pairs reads a second value over ships":
  {spec: "= sum_pairs(ships.value * other(ships.value, ships) * factor[ships.hull], weight=1, over=ships)", run: *run}
"in r: sum_pairs can only do arithmetic":
  {spec: "= sum_pairs(curve[factor * other(factor, hull)], weight=1, over=hull)", run: *run}
"in r: the axis hull cannot be looked up": {spec: "= hull['wood'] == 'wood'", run: *run}
"own.yaml:3: a cycle: r... evaluates itself without end":
  spec: |
    contexts: {c: {title: C, set: {a: a + 1}}, d: {title: D, set: {b: b + 1}}}
    rules: {r: {title: R, unit: money, formula: "evaluate(r, c, d) + a + b", source: S}}
  run: *run
"base.yaml:5: the context c changes what defines the axis year":
  spec: |
    contexts: {c: {title: C, set: {last: 3}}}
    rules: {r: {title: R, formula: "evaluate(sum(year), c)", source: S}}
  run: *run
"own.yaml:3: the context c runs over hull, and so does a sum":
  spec: |
    contexts: {c: {title: C, set: {a: a * factor}}}
    rules: {r: {title: R, formula: "evaluate(sum(a * factor), c)", source: S}}
  run: *run
"base.yaml:6: a context gives owners text from another column":
  spec: |
    contexts: {c: {title: C, set: {ships.owner: ships.id}}}
    rules: {r: {title: R, formula: "evaluate(max(sum(ships.value, by=owners)), c)", source: S}}
  run: *run
"own.yaml:3: a context groups the rows of g by what follows from those groups":
  spec: |
    axes: {g: {title: G, group: ships.value > a}}
    contexts: {c: {title: C, set: {a: "max(sum(ships.value, by=g))"}}}
    rules: {r: {title: R, formula: "evaluate(max(sum(ships.value, by=g)), c)", source: S}}
  run: *run
"own.yaml:3: in t: 'repeat' goes with one axis":
  spec: |
    tables: {t: {title: T, source: S, columns: {x: {title: X}}, methods: {m: {rows: [ships, hull], repeat: 2, columns: {x: 1}}}}}
    rules: {r: {title: R, formula: "sum(t.x)", source: S}}
  run: *run
