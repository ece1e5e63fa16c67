format: 1
title: Each peril is capped
templates:
  peril:
    arguments: [cap]
    parameters:
      $name.cap: {title: Most that $name can cost, value: $cap, unit: money, source: &cap {act: code, at: Art. $article(3), confirmed: text}}
    rules:
      $name:
        formula: min(sum($name.factor * $exposed, where=ships.hull != '$spared'), $name.cap)
        source: *cap
        examples:
          - {given: {ships: [{id: A, hull: wood, value: 1e6, age: 1}]}, expect: $cap, working: The cap binds}
uses:
  peril:
    fog: {cap: 5}
    ice: {cap: 4}
