// A formula, from the boxes of document/boxes.py.
#let glyph(text) = if text.clusters().len() == 1 { $#symbol(text)$.body } else { text }

#let typeset(node, mark: none, small: false) = {
  let (kind, text: shown) = node
  let below = kind == "under"
  let parts = node.parts.enumerate().map(((index, part)) => {
    if part.text == "" and part.parts == () { none } else {
      typeset(part, mark: mark, small: small or (index > 0 and kind in ("under", "scripts")))
    }
  })
  let full(part) = if small { part } else { math.display(part) }
  if kind == "letters" { if shown.clusters().len() == 1 { glyph(shown) } else { math.class("normal", shown) } }
  else if kind == "name" { math.class("normal", math.sans(shown)) }
  else if kind in ("number", "word", "function") { math.class("normal", shown) }
  else if kind == "operator" { math.class(if shown in ("+", "−", "⋅") { "binary" } else { "relation" }, glyph(shown)) }
  else if kind == "sign" { math.class("normal", glyph(shown)) }
  else if kind == "big" { glyph(shown) }
  else if kind == "space" { h(0.3em * shown.len()) }
  else if kind == "fraction" { math.frac(..parts.map(part => [#part])) }
  else if kind == "root" { math.sqrt([#parts.first()]) }
  else if kind == "scripts" { math.attach([#parts.first()], br: parts.at(1), tr: parts.at(2)) }
  else if kind == "under" { math.attach(math.limits(parts.first()), b: parts.at(1)) + h(0.15em) }
  else if kind == "accent" { math.accent([#parts.first()], shown) }
  else if kind == "fenced" {
    let (open, close) = shown.clusters()
    math.lr(math.class("opening", glyph(open)) + parts.first() + math.class("closing", glyph(close)))
  }
  else if kind == "cases" {
    let rows = parts.chunks(2).map(pair => pair.map(part => full([#part])))
    math.mat(delim: ("{", none), align: left, column-gap: 1.2em, row-gap: 0.45em, ..rows)
  }
  else if kind == "lines" {
    if small { parts.join(linebreak()) } else {
      math.mat(delim: none, align: left, row-gap: 0.4em, ..parts.map(part => (full(part),)))
    }
  }
  else if kind == "marked" and mark != none { text(fill: mark, math.underline(parts.first())) }
  else { parts.join() }
}
