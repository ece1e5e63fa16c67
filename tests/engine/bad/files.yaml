"own.yaml: is larger than the limit of 10,000,000 bytes": "# <<0123456789*1000001>>"
"own.yaml:3: is nested deeper than the limit of 50": "limits: <<[*60>><<]*60>>"
"own.yaml:3: the YAML tag ... is not allowed": "title: !!set x"
"own.yaml:3: the alias *x has no finished anchor": "title: *x"
"own.yaml:4: aliases expand past the limit": "a: &a [<<1, *2000>>]\nb: [<<*a, *600>>]"
"own.yaml:4: duplicate key 'title', first given on line 3": "title: A\ntitle: B"
"own.yaml:3: a key must be plain text": "[a]: b"
"own.yaml:4: not valid YAML": "title: [a"
"own.yaml: is not a YAML text file": "title: \x01"
"own.yaml: holds 2 YAML documents": "---\nformat: 1"
"own.yaml: expected keys and values": {files: {own.yaml: "- 1"}}
"own.yaml:1: the key 'format' is missing": {files: {own.yaml: "title: T"}}
"own.yaml:1: unknown format '9'": {files: {own.yaml: "format: 9"}}
"own.yaml:3: rules > total > formla: unknown key 'formla'. Did you mean 'formula'": "rules: {total: {formla: a}}"
"own.yaml: a cycle: it extends or imports itself": "imports: {p: own.yaml}"
"own.yaml:3: unknown regime 'nowhere'": "imports: {p: nowhere}"
"a.yaml: cannot be read": {regime: r@2030-01-01, files: {r/2030-01-01/a.yaml: ~}}
"r/2030-01-01: holds no spec": {regime: r@2030-01-01, files: {r/2030-01-01: ~}}
"2031-01-01/regime.yaml:2: only a first version can extend":
  regime: r@2031-01-01
  files: {r/2030-01-01/regime.yaml: "format: 1", r/2031-01-01/regime.yaml: "format: 1\nextends: x"}
"x.yaml:2: 'extends' belongs in regime.yaml":
  regime: r@2030-01-01
  files: {r/2030-01-01/regime.yaml: "format: 1", r/2030-01-01/x.yaml: "format: 1\nextends: x"}
"y.yaml:2: 'a' is already defined at ...x.yaml:2":
  regime: r@2030-01-01
  files: {r/2030-01-01/x.yaml: &a "format: 1\ninputs: {a: {title: A}}", r/2030-01-01/y.yaml: *a}
"own.yaml:3: there is no file 'f.yaml' in the spec's own folder": "parameters: {factor: {file: f.yaml, source: S}}"
"f.yaml:1: in factor: expected 'values'":
  {spec: "parameters: {factor: {file: f.yaml, source: S}}", files: {f.yaml: "format: 1"}}
"the pack has no 'cash_flo' to bring in": "imports: {r: {from: reserving, only: [cash_flo]}}"
