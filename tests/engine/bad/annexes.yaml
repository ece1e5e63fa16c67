"the chart c has no 'x'": "charts: {c: {title: C, kind: line, y: [factor]}}"
"the chart c uses the unknown name 'factr'": "charts: {c: {title: C, kind: line, x: hull, y: [factr]}}"
"the chart c can only draw numbers that run over one and the same axis": "charts: {c: {title: C, kind: line, x: hull, y: [a]}}"
"coverage > Art. 1: has no status": {spec: "coverage: {Art. 1: {title: T}}", out: book.md}
"form a/b: the code names a sheet":
  "forms: {a/b: {title: F, source: {at: S, confirmed: text}, needs: [], columns: {}, rows: {}}}"
"form F: unknown name 'totl'":
  "forms: {F: {title: F, source: {at: S, confirmed: text}, needs: [totl], columns: {}, rows: {}}}"
"form F, row R: the key 'title' is missing":
  "forms: {F: {title: F, source: {at: S, confirmed: text}, needs: [], columns: {}, rows: {R: {}}}}"
"form F, row R: 'rank' takes a number from 1":
  "forms: {F: {title: F, source: {at: S, confirmed: text}, needs: [], columns: {}, rows: {R: {title: T, rank: 1}}}}"
"form F, row R: unknown taxonomy '9'":
  "forms: {F: {title: F, source: {at: S, confirmed: text}, needs: [], columns: {}, rows: {R: {title: T, since: 9}}}}"
"form F, row R: unknown column 'C'":
  "forms: {F: {title: F, source: {at: S, confirmed: text}, needs: [], columns: {}, rows: {R: {title: T, C: a}}}}"
"form F: 'omits' has an unknown row, column or method 'quick'":
  "forms: {F: {title: F, source: {at: S, confirmed: text}, needs: [], columns: {}, rows: {}, omits: [{methods: {total: quick}}]}}"
"the form F, row R: factor is not one figure":
  spec: "forms: {F: {title: F, source: {at: S, confirmed: text}, needs: [total], columns: {C: C}, rows: {R: {title: T, C: factor}}}}"
  run: {targets: [total], inputs: {a: 1, b: 2}}
  out: run.qrt.xlsx
"'movements' uses the unknown name 'totl'": "standing: {total: {follows: [totl]}}"
"sensitivities, up: factor must be a single number": "sensitivities: {up: {title: Up, set: {factor: 1}}}"
"standing, total: only a column takes 'rows'": "standing: {total: {rows: {a: [x]}}}"
"movements, m: 'rows' takes a column of labels": "movements: {m: {title: M, rows: {a: [x]}}}"
"movements, m: 'prices' takes columns of numbers": "movements: {m: {title: M, prices: {a: [b]}}}"
"the chart c can only trace numbers that run over one table": "charts: {c: {title: C, kind: trace, x: hull, y: [factor]}}"
"listing a: there is no table 'boats'": "listings: {a: {title: A, table: boats, columns: {}}}"
"statement a: 'factor' must name a single figure": "statements: {a: {title: A, when: total, lines: [factor]}}"
