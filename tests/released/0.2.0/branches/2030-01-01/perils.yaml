format: 1
templates:
  net_charge:
    title: A charge net of salvage
    arguments: [title]
    inputs:
      $name.net: {title: "$title, net of salvage", charge: true, default: $name}
    contexts:
      net: {set: {$name: $name.net}}
  peril:
    title: A peril of the sea
    arguments: [article, factor, exposed]
    defaults: {spared: raft}
    uses:
      net_charge: {$name: {title: $Name risk}}
    parameters:
      $name.factor:
        title: Share lost to $name
        value: $factor
        unit: rate
        source: {act: code, at: Art. $article(2), confirmed: text}
    rules:
      $name:
        title: $Name risk
        symbol: K_{$name}
        charge: true
        formula: sum($name.factor * $exposed, where=ships.hull != '$spared')
        source: {act: code, at: Art. $article(1), confirmed: text}
uses:
  peril:
    fog: {article: 5, factor: 1%, exposed: ships.value}
    ice: {article: 6, factor: 2%, exposed: ships.value - dues.ship, spared: steel}
rules:
  fog:
    examples:
      - {given: {ships: [{id: A, hull: wood, value: 300}, {id: B, hull: raft, value: 9}]}, expect: 3, working: 1% of 300}
  ice:
    source: {act: code, at: Art. 6(4), confirmed: text}
    examples:
      - {given: {ships: [{id: A, hull: wood, value: 100, age: 1}]}, expect: 1.8, working: 2% of (100 - 10)}
