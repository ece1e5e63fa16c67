"base.yaml:37, as used at own.yaml:3: in r: unknown name 'c'": "uses: {twice: {r: {x: c}}}"
"own.yaml:3, as used at own.yaml:4: inputs > r > titel: unknown key":
  "templates: {t: {title: T, inputs: {$name: {titel: I}}}}\nuses: {t: {r: {}}}"
"own.yaml:3, as used at base.yaml:39: the template has no argument 'y'": "templates: {twice: {rules: {$name: {note: $y}}}}"
"own.yaml:3: there is no template 'twic'. Did you mean 'twice'": "uses: {twic: {r: {x: a}}}"
"own.yaml:3: there is no template 'twic' to amend": "templates: {twic: {}}"
"own.yaml:3: the template twice is already defined at base.yaml:37": "templates: {twice: {title: T}}"
"own.yaml:3: 'name' cannot be an argument": "templates: {t: {title: T, arguments: [name]}}"
"own.yaml:3: the template twice takes no 'y'": "uses: {twice: {r: {x: a, y: b}}}"
"own.yaml:3: the template twice needs x, as base.yaml:37 says": "uses: {twice: {r: {}}}"
"own.yaml:3: the use at base.yaml:39 has its 'x' already": "uses: {twice: {double: {x: b}}}"
"as used at own.yaml:3: $x stands inside a text or a formula, but is a list": "uses: {twice: {r: {x: [a]}}}"
"as used at own.yaml:3: cannot read the formula 'a) + (b'": "uses: {twice: {r: {x: a) + (b}}}"
"as used at own.yaml:4: $x.value becomes 'a + ships.value', which is no name":
  "templates: {t: {title: T, arguments: [x], rules: {total: {formula: $x.value}}}}\nuses: {t: {r: {x: a + ships}}}"
"as used at own.yaml:4: with these arguments, the key 'c' stands twice":
  "templates: {t: {title: T, inputs: {c: {title: C}, $name: {title: D}}}}\nuses: {t: {c: {}}}"
"templates stand more than 10 deep in one another, or in a cycle":
  "templates: {t: {title: T, uses: {t: {$name.x: {}}}}}\nuses: {t: {c: {}}}"
"templates expand past the limit":
  "templates: {t: {title: T, arguments: [x], inputs: {c: {title: <<$x *3000>>}}}}\nuses: {t: {c: {x: <<y*2000>>}}}"
"base.yaml:39: the imported name 'double' exists already": "imports: {p: {from: base.yaml, prefix: false}}"
"own.yaml:3: the pack has no 'totl' to share or bind": "imports: {p: {from: base.yaml, share: [totl]}}"
"own.yaml:3: there is no 'c' to bind a to": "imports: {p: {from: base.yaml, bind: {a: c}}}"
"own.yaml:3: ships and a are not of one kind": "imports: {p: {from: base.yaml, bind: {ships: a}}}"
"base.yaml:31: the local name both would hide": "inputs: {both: {title: B}}\nimports: {p: {from: base.yaml, bind: {a: both}}}"
