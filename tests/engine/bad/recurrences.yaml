"own.yaml:3: in r: the recurrence has no start: r[year - 1] leaves the axis at the first year":
  'rules: {r: {title: R, over: year, formula: "r[year - 1] + a", source: S}}'
"the recurrence of r runs forwards along year, and also backwards along year":
  'rules: {r: {title: R, over: year, formula: "a if year == 1 else r[year - 1] + r[year + 1]", source: S}}'
"a cycle: r -> r...a whole number of steps away":
  'rules: {r: {title: R, over: year, formula: "a if year == 1 else r[year - last]", source: S}}'
"own.yaml:3: a cycle: the recurrence of r runs backwards along year, and also forwards":
  spec: 'rules: {r: {title: R, over: year, formula: "r[year + 1] + r[year - 1] if given(a) else b", source: S}}'
  run: &run {targets: [r], inputs: {a: 1, b: 2, last: 3}}
"in r: a cycle: it reads along year what r has yet to give":
  spec: 'rules: {r: {title: R, over: year, formula: "a if year == 1 else sum(r[year - 1])", source: S}}'
  run: *run
"a cycle: r -> b@c -> r":
  spec: |
    contexts: {c: {title: C, set: {b: "r[1]"}}}
    rules: {r: {title: R, over: year, formula: "a if year == 1 else r[year - 1] + evaluate(b, c)", source: S}}
  run: *run
