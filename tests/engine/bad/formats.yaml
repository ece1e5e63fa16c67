"own.yaml:3: in the format f: nothing is given under 'header'":
  "formats: {f: {reader: holdings, table: ships}}"
"own.yaml:3: in the format f: 'w' is not a field":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: v}, numbers: w}}"
"own.yaml:3: in the format f: '(' is no regular expression":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: v}, valid: {n: (}}}"
"own.yaml:3: in the format f: 'x' has too few groups":
  "formats: {f: {reader: holdings, table: ships, header: x, amount: value, fields: {n: A, v: B}, columns: {id: n, value: v}}}"
"own.yaml:3: in the format f: ... has a fault (invalid group reference":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: v}, spellings: {n: {x: '\\1'}}}}"
"own.yaml:3: in the format f: 'some' is not a number":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: v}, settings: {s: {title: S, default: some}}}}"
"own.yaml:3: in the format f: 'n' names two things":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: v}, let: {n: v}}}"
"own.yaml:3: in the format f: a cycle: p -> p":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: v}, let: {p: p}}}"
"own.yaml:3: in the format f: a list or a set belongs after 'in'":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: '[v]'}}}"
"own.yaml:3: in the format f: 'n' is no set of pairs":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: 'n[v]'}}}"
"own.yaml:3: in the format f: sqrt(v) cannot be used here":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: sqrt(v)}}}"
"own.yaml:3: in the format f: 'rules' cannot stand beside columns with branches":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: {formula: v}}, class: n, rules: []}}"
"own.yaml:3: the pattern '{s}' names no set":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: v}, valid: {n: '{s}'}}}"
"own.yaml:3: value takes either a 'formula' or 'branches'":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: {needed: v}}}}"
"own.yaml:3: the branch y has no 'source'":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: {branches: {y: {then: v}}}}}}"
"own.yaml:3: the branch y has both 'then' and 'ask'":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: {branches: {y: {then: v, ask: Q, source: S}}}}}}"
"own.yaml:3: the branch y has no 'if'":
  "formats: {f: {reader: holdings, table: ships, header: '(x)', amount: value, fields: {n: A, v: B}, columns: {id: n, value: {branches: {y: {then: v, source: S}, z: {source: S}}}}}}"
"own.yaml:4: in the format f: 'from' is not a date":
  "formats: {f: {reader: curves, table: ships, columns: {currency: id, maturity: id, rate: value},\n  sheets: {ships: S}, code: '(?P<country>x)(?P<date>y)', currencies: {EUR: X}, currency_changes: {X: {from: May, to: EUR}}}}"
"own.yaml:3: in the format f: 'one' is not a row's code":
  "formats: {f: {reader: filings, templates: {T: {prefix: t, columns: {c: C0010}, inputs: {a: one}}}}}"
"own.yaml:3: in the format f: nothing is given under 'reader'":
  "formats: {f: {title: F}}"
