// Lays out document.json, which holds the blocks of document/blocks.py. Its strings are never evaluated.
#import "formula.typ": typeset
#let doc = json("document.json")
#let (blue, muted, rule, wash) = (rgb(doc.style.colour), rgb("5c6675"), rgb("dde2e9"), rgb("f4f6f9"))
#let (red, green) = (rgb("9c2a1c"), rgb("1b5e32"))
#let chips = (
  good: (rgb("e2f2e6"), green), fair: (rgb("fbefd2"), rgb("744d00")),
  poor: (rgb("fbe3e0"), red), tag: (rgb("e8ecf2"), rgb("434d5c")),
)

#set document(title: doc.title + ": " + lower(doc.kind), date: none)
#set text(font: (doc.style.font, "Libertinus Serif").filter(each => each != ""), size: 10pt, lang: doc.words.language, fill: rgb("1c2430"))
#set par(spacing: 0.75em, leading: 0.55em)
#set page(paper: doc.style.paper, margin: (x: 20mm, top: 20mm, bottom: 22mm), footer: context text(7.5pt, fill: muted, grid(
  columns: (1fr, auto), column-gutter: 2em, doc.footer, counter(page).display("1 / 1", both: true),
)))
#show link: set text(fill: blue)
#show heading: set text(fill: blue)
#show heading.where(level: 1): set text(if doc.short { 13pt } else { 16pt })
#show heading.where(level: 2): set text(13pt)
#show heading: set block(above: 1.4em, below: 0.8em)
#show outline.entry.where(level: 1): set text(weight: "bold")

// A long name may break after a dot or an underscore.
#let code(name) = text(font: "DejaVu Sans Mono", size: 0.78em, name.replace(regex("[._]"), found => found.text + "\u{200b}"))
#let anchored(name) = if name != "" [#metadata(none)#label(name)]

#let inline(item) = {
  if type(item) == str { item }
  else if type(item) == array { item.map(inline).join() }
  else if item.is == "Box" { math.equation([#typeset(item)]) }
  else if item.is == "Detail" { linebreak(); text(0.85em, fill: muted, [#inline(item.text)]) }
  else if item.is == "Link" {
    let target = if item.target.starts-with("#") { label(item.target.slice(1)) } else { item.target }
    link(target, if item.code { code(item.text) } else { item.text })
  }
  else if item.style == "code" { code(item.text) }
  else if item.style == "strong" { strong(item.text) }
  else if item.style == "muted" { text(fill: muted, item.text) }
  else if item.style == "old" { text(fill: red, strike(item.text)) }
  else if item.style == "new" { text(fill: green, underline(item.text)) }
  else {
    let (back, front) = chips.at(item.style)
    box(fill: back, radius: 1.5pt, inset: (x: 2.5pt), outset: (y: 2pt), text(0.85em, fill: front, item.text))
  }
}

#let fitted(body) = layout(room => {
  let width = measure(body).width
  if width > room.width { scale(room.width / width * 100%, reflow: true, box(width: width, body)) } else { body }
})

#let tabled(it) = {
  let letters = it.align.clusters()
  let dense = it.style == "dense"
  let cells = it.rows.map(row => {
    // Small print that ends a row's first cell runs under the whole row.
    let first = (row.cells.first(),).flatten()
    let below = if first != () and type(first.last()) == dictionary and first.last().is == "Detail" { first.pop() }
    let own = (first, ..row.cells.slice(1)).enumerate().map(((index, cell)) => {
      if index == 0 { anchored(row.anchor) }
      if row.strong { strong([#inline(cell)]) } else { [#inline(cell)] }
    })
    if below == none { own } else {
      let small = text(0.88em, fill: muted, [#inline(below.text)])
      own.map(cell => table.cell(stroke: (bottom: none), cell)) + (table.cell(colspan: own.len(), inset: (top: 1pt), breakable: false, small),)
    }
  }).flatten()
  let head = it.head.map(cell => text(size: if doc.short { 7.5pt } else { 1em }, fill: muted, weight: "bold", [#inline(cell)]))
  set text(size: if dense { 7pt } else { 8.5pt })
  let body = table(
    // Long headings over figures wrap, and leave the room to the column of text.
    columns: if doc.short and letters.first() == "w" and letters.slice(1).all(each => each == "r") {
      (1fr,) + (calc.min(24mm, 110mm / calc.max(letters.len() - 1, 1)),) * (letters.len() - 1)
    } else { letters.len() },
    align: (x, y) => (if letters.at(x) == "r" { right } else { left }) + (if y == 0 and head != () { bottom } else { top }),
    inset: (x: if dense { 2.2pt } else { 4pt }, y: if it.style == "legend" or doc.short { 2.2pt } else { 3pt }),
    stroke: (x, y) => if it.style != "legend" { (bottom: 0.4pt + if y == 0 and head != () { muted } else { rule }) },
    ..if head != () { (table.header(..head),) },
    ..cells,
  )
  if dense and "w" not in letters and it.rows.len() < 45 { fitted(body) }
  // A short table of figures stays on one page with its total.
  else if it.rows.len() <= 18 and "w" not in letters.slice(1) { block(breakable: cells.any(each => each.func() == table.cell), body) }
  else { body }
}

#let twigs(all, depth) = all.map(each => (
  pad(left: depth * 1em, if depth == 0 { strong([#inline(each.title)]) } else { [#inline(each.title)] }),
  if each.share == 0 { [] } else {
    box(width: calc.abs(each.share) * 100%, height: 0.6em, fill: rgb(if each.share < 0 { "5fa57a" } else { "5b8db8" }))
  },
  if depth == 0 { strong([#inline(each.figure)]) } else { [#inline(each.figure)] },
  text(0.8em, fill: muted, [#inline(each.note)]),
  twigs(each.twigs, depth + 1),
)).flatten()

#let aside(color, fill, body) = block(
  width: 100%, stroke: (left: 1.5pt + color), fill: fill, inset: (x: 6pt, y: if fill == none { 2pt } else { 5pt }), text(9pt, body),
)
#let warned(body) = aside(rgb("c98a12"), rgb("fdf6e7"), body)

#let blocks(all) = for it in all {
  if it.is == "Paragraph" {
    let body = [#inline(it.text)]
    if it.style == "warning" { warned(body) }
    else if it.style == "example" { aside(rule, none, body) }
    else if it.style == "heading" { block(sticky: true, above: 1.1em, strong(body)) }
    else if it.style == "small" { par(text(8.5pt, fill: muted, body)) }
    else { par(body) }
  } else if it.is == "Bullets" {
    let body = list(..it.items.map(item => [#inline(item)]))
    if it.style == "warning" { warned(body) } else if it.style == "small" { text(8.5pt, body) } else { body }
  } else if it.is == "Facts" {
    set text(8.5pt)
    grid(columns: (6.6em, 1fr), column-gutter: 0.4em, row-gutter: 0.55em, ..it.rows.map(((name, value)) => (text(fill: muted, name), [#inline(value)])).flatten())
  } else if it.is == "Grid" {
    tabled(it)
  } else if it.is == "Display" {
    let (back, mark) = (old: (rgb("fdf1ef"), red), new: (rgb("eff8f1"), green)).at(it.style, default: (wash, none))
    block(width: 100%, fill: back, radius: 2pt, inset: 7pt, breakable: false, {
      show math.equation: set align(left)
      if mark != none { text(7.5pt, fill: mark, if it.style == "old" { doc.words.before } else { doc.words.after }) }
      fitted(math.equation(block: true, [#typeset(it.formula, mark: mark)]))
    })
  } else if it.is == "Picture" {
    block(breakable: false, above: 1.3em, below: 1.3em, {
      par(strong(it.title))
      image(bytes(it.svg), format: "svg", width: 100%, alt: it.title)
      text(8.5pt, fill: muted, [#inline(it.note)])
    })
  } else if it.is == "Waterfall" {
    block(breakable: it.bars.len() > 30, above: 1.3em, below: 1.3em, {
      par(strong(it.title))
      set text(8.5pt)
      grid(columns: (1fr, 38%, auto), column-gutter: 8pt, row-gutter: 4pt, align: (left + horizon, left + horizon, right + horizon), ..it.bars.map(bar => {
        let stressed(body) = if bar.is_level { strong(body) } else { body }
        let fill = if bar.is_level { blue } else if bar.value > 0 { blue.lighten(45%) } else { rgb("d98e32") }
        (
          pad(left: if bar.is_level { 0em } else { 1em }, stressed(bar.title)),
          box(width: 100%, height: 9pt, place(dx: bar.left * 100%, rect(width: bar.width * 100% + 0.4pt, height: 9pt, fill: fill))),
          stressed(bar.figure),
        )
      }).flatten())
    })
  } else if it.is == "Cards" {
    let across = if it.cards.len() > 5 { 3 } else { calc.max(it.cards.len(), 3) }
    block(above: 1.2em, below: 1.2em, grid(
      columns: (1fr,) * across, gutter: 5pt, inset: 6pt, align: bottom,
      ..it.cards.enumerate().map(((index, card)) => grid.cell(fill: if index == 0 { blue } else { wash }, {
        set text(fill: white) if index == 0
        text(8pt, card.title); linebreak(); text(13pt, strong(card.figure)); linebreak(); text(7.5pt, [#inline(card.note)~])
      })),
    ))
  } else if it.is == "Tree" {
    set text(9pt)
    table(
      columns: (1fr, 10mm, auto, 66mm), align: (left, left, right, left), inset: (x: 4pt, y: 3pt),
      stroke: (x, y) => (bottom: 0.4pt + rule), ..twigs(it.twigs, 0),
    )
  } else if it.is == "Entry" {
    block(sticky: true, width: 100%, above: 1.3em, stroke: (top: 0.4pt + rule), inset: (top: 7pt), {
      anchored(it.anchor)
      text(10.5pt, strong(it.title)); h(1em); h(1fr); box(text(9pt, fill: muted, [#inline(it.tags)]))
    })
    blocks(it.blocks)
  }
}

#let sections(all, level) = for section in all {
  if doc.long and level == 1 and (section.sections != () or section == all.first()) { pagebreak(weak: true) }
  [#heading(level: level, section.title)#label(section.anchor)]
  blocks(section.blocks)
  sections(section.sections, level + 1)
}

#if doc.logo != "" { place(top + right, dy: -10mm, image(doc.logo, height: 12mm)) }
#text(9pt, fill: blue, tracking: 0.08em, strong(upper(doc.kind)))
#block(above: 0.9em, text(21pt, strong(doc.title)))
#block(above: 1em, below: 1.3em, text(fill: muted, doc.subtitle))
#blocks(doc.opening)
#if doc.long { outline(title: doc.words.contents, depth: 2) }
#sections(doc.sections, 1)
