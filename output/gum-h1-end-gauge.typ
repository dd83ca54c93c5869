// Written by gumdoc. Change the procedure or the templates, not this file.

// Faces. gumdoc names the ones it found as inputs; a plain `typst compile` tries the lists.

#let language = "en"
#let chinese = language == "zh-CN"
#let song = sys.inputs.at("song", default: ("SimSun", "Songti SC", "STSong", "Noto Serif CJK SC", "Source Han Serif SC", "Noto Serif SC", "FandolSong", "AR PL UMing CN"))
#let hei = sys.inputs.at("hei", default: ("SimHei", "Microsoft YaHei", "Heiti SC", "STHeiti", "Noto Sans CJK SC", "Source Han Sans SC", "Noto Sans SC", "FandolHei", "WenQuanYi Zen Hei", "WenQuanYi Micro Hei"))
#let latin = "New Computer Modern"
// In Chinese text, dashes and quotation marks come from the Chinese face.
#let beside-chinese = if chinese { (name: latin, covers: regex("[^—‘’“”…]")) } else { latin }
#let body-face = (beside-chinese, song).flatten()
#let heading-face = if chinese { (hei, latin).flatten() } else { (latin, hei).flatten() }
// With one Chinese face for everything, an outline stands in for the heavier one.
#let thickening = if chinese and song == hei { 0.028em }

#let prominent(size, body) = text(
  font: heading-face, size: size, weight: if chinese { "medium" } else { "bold" },
  stroke: thickening, hyphenate: false, body,
)

// The page

#let indent = if chinese { 2em } else { 0em }
#let small = 10.5pt

#let regulation(name: [], header: none, body) = {
  set document(title: name, date: none)
  set text(font: body-face, size: if chinese { 12pt } else { 11pt })
  set text(lang: "zh", region: "cn") if chinese
  // Lines get their height from their edges, so that a tall formula pushes its neighbours away.
  set text(top-edge: 1em, bottom-edge: -0.35em)
  set par(justify: true, linebreaks: if chinese { "simple" } else { auto }, first-line-indent: (amount: indent, all: true))
  set par(leading: if chinese { 0.25em } else { 0em }, spacing: if chinese { 0.25em } else { 0.6em })
  set smartquote(enabled: not chinese)
  set page(
    paper: "a4",
    margin: (top: 30mm, bottom: 25mm, x: 25mm),
    numbering: "1",
    header-ascent: 6mm,
    header: if header != none {
      block(width: 100%, stroke: (bottom: 0.75pt), inset: (bottom: 3pt), align(center, prominent(small, header)))
    },
    footer: context align(center, text(9pt, counter(page).display())),
  )
  show strong: set text(font: (beside-chinese, hei).flatten(), stroke: thickening)
  show emph: set text(font: (beside-chinese, hei).flatten(), stroke: thickening)
  show raw: set text(font: ("DejaVu Sans Mono", song).flatten())
  show math.equation: set text(font: ("New Computer Modern Math", song).flatten(), weight: 400, stroke: none)
  body
}

#let rule() = block(spacing: 0.8em, line(length: 100%, stroke: 0.5pt))

// Lists, quotations and code

#let items(start: none, ..items) = context {
  // Only the outermost list is indented, and paragraphs in a list are not.
  let indent = par.first-line-indent.amount
  set par(first-line-indent: 0em)
  if start == none { list(indent: indent, ..items) } else { enum(indent: indent, start: start, numbering: "1)", ..items) }
}

#let quotation(body) = block(inset: (x: 2em), spacing: 0.6em, body)
#let listing(code) = block(inset: (left: 2em), spacing: 0.8em, raw(code, block: true))

// Front matter

#let cover(
  series: [], number: [], title: [], english-title: [], note: [], issued: [], effective: [], issuer: [],
) = page(header: none, footer: none, numbering: none, {
  set par(first-line-indent: 0em, justify: false)
  set align(center)
  v(12mm)
  block(prominent(24pt, series))
  v(8mm)
  align(right, block(prominent(14pt, number)))
  rule()
  v(2fr)
  block(prominent(26pt, title))
  v(6mm)
  block(width: 80%, text(font: (latin, song).flatten(), size: 15pt, weight: "bold", lang: "en", english-title))
  v(10mm)
  block(note)
  v(4fr)
  block(prominent(14pt, issued + h(1fr) + effective), width: 100%)
  rule()
  v(4mm)
  block(prominent(16pt, issuer))
})

#let numbered(number, title) = if number == [] { title } else if title == [] { number } else {
  number + "\u{2003}" + title
}

#let document-title(title) = block(width: 100%, above: 0em, below: 1.2em, sticky: true, {
  set par(justify: false)
  align(center, prominent(16pt, title))
})

// Each entry is (level, anchor, number, title).
#let contents(title, ..entries) = page(numbering: "I", {
  counter(page).update(1)
  document-title(title)
  for (level, anchor, number, title) in entries.pos() {
    let leader = box(width: 1fr, inset: (x: 0.3em), repeat(gap: 0.25em)[.])
    let entry = numbered(number, title) + leader + context counter(page).at(anchor).first()
    block(inset: (left: (level - 1) * 1em), above: if level == 1 { 0.5em } else { 0.25em }, below: 0.25em, link(anchor, entry))
  }
})

// Headings

// `look` is what the page shows; the heading itself gives the bookmark and the target of links.
#let marked(level, anchor, number, title, look) = {
  show heading: set text(size: if chinese { 12pt } else { 11pt }, weight: "regular")
  show heading: set par(justify: false)
  show heading: look
  [#heading(level: level, numbered(number, title))#anchor]
}

#let chapter(level, anchor, number, title) = marked(level, anchor, number, title, it => block(
  width: 100%, above: 1.3em, below: 0.8em, sticky: true, align(center, prominent(14pt, it.body)),
))

#let appendix(level, anchor, number, title) = {
  pagebreak(weak: true)
  marked(level, anchor, number, title, it => block(width: 100%, below: 1em, sticky: true, {
    block(below: 0.5em, prominent(14pt, number))
    align(center, prominent(14pt, title))
  }))
}

#let clause(level, anchor, number, title) = marked(level, anchor, number, title, it => block(
  above: if level <= 2 { 0.9em } else { 0.6em }, below: 0.4em, sticky: true, prominent(1em, it.body),
))

#let target(anchor) = if anchor != none [#metadata(none)#anchor]

#let run-in(level, anchor, number, body) = par(
  first-line-indent: 0em,
  target(anchor) + if number != [] { prominent(1em, number) + h(1em) } + body,
)

// Formulas

// A paragraph that stays on the page of the formula or table after it.
#let lead-in(body) = block(sticky: true, par(body))

// Centred on the page if that clears the number, else in the room beside it, else above it.
#let formula(explained: false, anchor: none, number: [], body) = block(width: 100%, spacing: 0.7em, breakable: false, sticky: explained, {
  target(anchor)
  set par(leading: 0.7em)
  layout(room => {
    let width = measure(body).width + 0.01pt
    let margin = if number == [] { 0pt } else { measure(number).width + 1em.to-absolute() }
    let beside = room.width - margin
    let clears = width * 0.9 <= beside or number == []
    let space = if clears and width + margin > beside { beside } else { room.width }
    let fitted = if width <= space { body } else { scale(space / width * 100%, reflow: true, box(width: width, body)) }
    block(width: 100%, {
      block(width: space, align(center, fitted))
      if clears { place(right + horizon, number) } else { align(right, number) }
    })
  })
})

// Each entry is (symbol, meaning).
#let legend(lead, dash, ..entries) = {
  block(sticky: true, lead)
  let dash = if chinese { h(0.15em) + dash + h(0.15em) } else { h(0.5em) + dash + h(0.5em) }
  context block({
    let width = calc.max(0pt, ..entries.pos().map(entry => measure(entry.first()).width))
    let hang = 2em + width + measure(dash).width
    for (symbol, meaning) in entries.pos() {
      let head = box(width: hang, h(1fr) + symbol + dash)
      block(spacing: par.leading, par(first-line-indent: 0em, hanging-indent: hang, head + meaning))
    }
  })
}

// Captions and figures

#let caption-line(number, caption) = {
  set par(justify: false)
  align(center, prominent(small, numbered(number, caption)))
}

#let illustration(anchor: none, number: [], caption: [], path, width, height) = block(
  width: 100%, spacing: 1em, breakable: false,
  {
    target(anchor)
    set text(font: (song, latin).flatten()) if chinese
    layout(room => align(center, image(path, width: width * calc.min(1, room.width / width, 200mm / height))))
    if number != [] or caption != [] { block(width: 100%, above: 0.5em, caption-line(number, caption)) }
  },
)

// Tables

#let padding = (x: 4pt, y: 3.5pt)
#let word-gap = regex("[ 一-龥，、；：。（）]")
#let span(count, body) = (span: count, body: body)

// In a cell of several lines, a tall formula would touch its neighbours.
#let aired(body) = if body.has("children") and linebreak() in body.children {
  let is-formula(part) = part.func() == math.equation
  let has-words = body.children.any(part => part.func() == text)
  let is-tall(part) = is-formula(part) and (not has-words or measure(part).height > 1.4 * small)
  body.children.map(part => if is-tall(part) { box(inset: (y: 1.5pt), part) } else { part }).join()
} else { body }

// The narrowest that content can be set: its longest word, or a short formula whole.
#let narrowest(body) = if body.func() == math.equation {
  let whole = measure(body).width
  if whole <= 45mm or not body.body.has("children") { return whole }
  calc.max(45mm, ..body.body.children.map(part => measure($part$).width))
} else if body.has("children") {
  calc.max(0pt, ..body.children.map(narrowest))
} else if body.has("body") {
  narrowest(body.body)
} else if body.has("text") {
  let words = body.text.split(word-gap).filter(word => word != "")
  calc.max(2 * small, ..words.map(word => measure(word).width))
} else { 0pt }

// Widens the columns under each cell that spans several, as far as the room allows.
#let spanned(widths, cells, room) = {
  for cell in cells.filter(cell => cell.span > 1) {
    let held = widths.slice(cell.column, count: cell.span).sum() + (cell.span - 1) * 2 * padding.x
    let extra = calc.max(0pt, calc.min(cell.size.width + 0.1pt - held, room - widths.sum()))
    for index in range(cell.span) { widths.at(cell.column + index) += extra / cell.span }
  }
  widths
}

// Shares out the spare room. Where no column is slight, the narrowest grow first, so that tables
// of one kind line up down the page.
#let spread(widths, room) = {
  let count = widths.len()
  if calc.min(..widths) < 4 * small { return widths.map(width => width + (room - widths.sum()) / count) }
  let sorted = widths.sorted()
  let level = calc.min(..range(1, count + 1).map(n => (room - sorted.slice(n).sum(default: 0pt)) / n))
  widths.map(width => calc.max(width, level))
}

// Column widths that fill `room`, and the factor by which the type must shrink for them to fit.
#let fit-columns(cells, count, room) = {
  let room = calc.max(room - count * 2 * padding.x, count * 1pt)
  let columns = range(count).map(_ => ())
  for cell in cells { if cell.span == 1 { columns.at(cell.column).push(cell) } }
  let widest(need) = columns.map(column => calc.max(small, ..column.map(need)) + 0.1pt)
  let most = widest(cell => cell.size.width)
  if most.sum() <= room { return (spread(spanned(most, cells, room), room), 1) }
  let least = widest(cell => calc.min(cell.size.width, narrowest(cell.body)))
  if least.sum() >= room {
    return (least.map(width => width * (room / least.sum())), room / least.sum())
  }
  // Short entries stay on one line, under a heading of two; what is left goes to the long ones.
  let halved(cell) = calc.min(cell.size.width, small * calc.max(2, calc.ceil(cell.size.width / small / 2 - 0.01)))
  let at-least(widths) = least.zip(widths).map(pair => calc.max(..pair))
  let modest = at-least(widest(cell => calc.min(6 * small, if cell.heading { halved(cell) } else { cell.size.width })))
  let wanted = at-least(widest(cell => if cell.heading { halved(cell) } else { cell.size.width }))
  for (low, high) in ((least, modest), (modest, wanted)) {
    if high.sum() <= room { continue }
    let share = (room - low.sum()) / (high.sum() - low.sum())
    return (low.zip(high).map(((low, high)) => low + (high - low) * share), 1)
  }
  // Every entry fits, so as many headings as can get one line too.
  for index in range(count).sorted(key: index => most.at(index) - wanted.at(index)) {
    if wanted.sum() - wanted.at(index) + most.at(index) <= room { wanted.at(index) = most.at(index) }
  }
  let spare = (room - wanted.sum()) / count
  (wanted.map(width => width + spare), 1)
}

#let ruled-table(anchor: none, number: [], caption: [], columns: (), header: (), ..rows) = {
  if columns == () { return }
  set text(size: small, hyphenate: false)
  set par(justify: false, leading: 0em, first-line-indent: 0em)
  let place-cells(row, heading) = {
    let column = 0
    for cell in row {
      if type(cell) == content { cell = span(1, cell) }
      cell.body = aired(cell.body)
      ((..cell, column: column, heading: heading, size: measure(cell.body)),)
      column += cell.span
    }
    ()
  }
  block(width: 100%, above: 1em, below: 1.1em, layout(room => {
    let rows = (place-cells(header, true),) + rows.pos().map(row => place-cells(row, false))
    let (widths, factor) = fit-columns(rows.flatten(), columns.len(), room.width)
    let widths = widths.map(width => width + 2 * padding.x)
    let inside(cell) = widths.slice(cell.column, count: cell.span).sum() - 2 * padding.x
    let height(cell) = cell.size.height * calc.max(1, calc.ceil(cell.size.width * factor / inside(cell)))
    let heights = rows.map(row => calc.max(1.35 * small, ..row.map(height)) + 2 * padding.y)
    // A row that does not wrap has a known height, which saves Typst from setting it twice.
    let fixed = rows.zip(heights).map(((row, height)) => {
      if factor == 1 and height < 80mm and row.all(cell => cell.size.width <= inside(cell)) { height } else { auto }
    })
    let set-row((row, height)) = row.map(cell => table.cell(
      colspan: cell.span,
      breakable: height > 80mm,
      align: horizon + if cell.heading { center } else { columns.at(cell.column) },
      if cell.span > 1 and cell.size.width * factor > inside(cell) {
        text(small * calc.min(factor, inside(cell) / (narrowest(cell.body) + 0.1pt)), cell.body)
      } else { cell.body },
    ))
    let (head, ..entries) = rows.zip(heights).map(set-row)

    // A long table runs on, and repeats its caption and header; a short one moves as a whole.
    let long = heights.sum() > 110mm
    let sheet = counter("sheet")
    let continued = if long {
      sheet.step()
      context if sheet.get().first() > 1 { if chinese [（续）] else [ (continued)] }
    } else []
    let top = if number != [] or caption != [] {
      let line = caption-line(number, caption + continued)
      (table.cell(colspan: columns.len(), stroke: none, inset: (bottom: 5pt, rest: 0pt), line),)
    } else { () }
    let tracks = top.map(_ => auto) + fixed.slice(if header == () { 1 } else { 0 })
    top += head
    set text(size: small * factor)
    block(sticky: true, below: 0pt, target(anchor) + if long { sheet.update(0) })
    block(breakable: long, above: 0pt, table(
      columns: widths, rows: tracks, inset: padding, stroke: 0.5pt,
      ..if top != () { (table.header(..top),) },
      ..entries.flatten(),
    ))
  }))
}


// The document

#show: regulation.with(name: [Uncertainty in the calibration of a 50 mm end gauge])

#counter(page).update(1)

#appendix(1, <appendix_1>, [Appendix A])[Uncertainty in the calibration of a 50 mm end gauge]

#clause(2, <clause_a_1>, [A.1])[Purpose]

This appendix evaluates the length, at 20 ℃, of an end gauge that is calibrated against a standard of the same nominal length. Its data are those of example H.1 of the #emph[Guide to the expression of uncertainty in measurement] (JCGM 100:2008), and every figure is recomputed from them.

#clause(2, <clause_a_2>, [A.2])[Method]

The two gauges lie side by side on the bed of a comparator, which measures the difference of their lengths 5 times. The mean difference is added to the certified length of the standard.

Neither gauge is at exactly 20 ℃, and they need not expand alike. #link(<formula_a_1>)[Formula (A.1)] allows for both to first order. It is written with the differences between the gauges, $δ_α$ and $δ_θ$, so that its inputs are uncorrelated.

#clause(2, <clause_a_3>, [A.3])[Measurement model]

#lead-in[The measurement model is given by #link(<formula_a_1>)[Formula (A.1)]:]

#formula(explained: true, anchor: <formula_a_1>, number: [(A.1)], $
  l = l_"s" + d - l_"s" ⋅ (δ_"α" ⋅ θ + α_"s" ⋅ δ_θ)
$)

#legend(
  [where], [—],
  ([$l$], [length of the gauge at 20 ℃, in mm;]),
  ([$l_"s"$], [length of the standard at 20 ℃, in mm;]),
  ([$d$], [measured difference of the lengths, in nm;]),
  ([$δ_"α"$], [expansion coefficient of the gauge less that of the standard, in $"℃"^(- 1)$;]),
  ([$θ$], [departure of the gauge's temperature from 20 ℃, in ℃;]),
  ([$α_"s"$], [expansion coefficient of the standard, in $"℃"^(- 1)$;]),
  ([$δ_θ$], [temperature of the gauge less that of the standard, in ℃.]),
)

#lead-in[With the estimates of the input quantities:]

#formula($
  l & = 50.000 thin 623 thin "mm"+ 215 thin "nm" \
  "" & quad - thin 50.000 thin 623 thin "mm" × (0 thin "℃"^(- 1) × (- 0.1 thin "℃") + 11.5 × 10^(- 6) thin "℃"^(- 1) × 0 thin "℃") \
  "" & = 50.000 thin 838 thin "mm"
$)

#lead-in[The sensitivity coefficients are:]

#formula($
  c (l_"s") & = frac(∂ l, ∂ l_"s") = 1 - (δ_"α" ⋅ θ + α_"s" ⋅ δ_θ) \
  "" & = 1 - (0 thin "℃"^(- 1) × (- 0.1 thin "℃") + 11.5 × 10^(- 6) thin "℃"^(- 1) × 0 thin "℃") = 1
$)

#formula($
  c (d) = frac(∂ l, ∂ d) = 1
$)

#formula($
  c (α_"s") = frac(∂ l, ∂ α_"s") = - l_"s" ⋅ δ_θ = - 50.000 thin 623 thin "mm" × 0 thin "℃" = 0
$)

#formula($
  c (θ) = frac(∂ l, ∂ θ) = - l_"s" ⋅ δ_"α" = - 50.000 thin 623 thin "mm" × 0 thin "℃"^(- 1) = 0
$)

#formula($
  c (δ_"α") = frac(∂ l, ∂ δ_"α") = - l_"s" ⋅ θ = - 50.000 thin 623 thin "mm" × (- 0.1 thin "℃") = 5.000 × 10^6 thin "nm·℃"
$)

#formula($
  c (δ_θ) & = frac(∂ l, ∂ δ_θ) = - l_"s" ⋅ α_"s" = - 50.000 thin 623 thin "mm" × 11.5 × 10^(- 6) thin "℃"^(- 1) \
  "" & = - 575.0 thin "nm/℃"
$)

#clause(2, <clause_a_4>, [A.4])[Standard uncertainty components]

#clause(3, <clause_a_4_1>, [A.4.1])[Calibration of the standard, $u_1$]

The figures are those of the standard's certificate.

#lead-in[The expanded uncertainty is $U_1 = 0.075 thin "μm"$, with $k_1 = 3$:]

#formula($
  u_1 = frac(U_1, k_1) = frac(0.075 thin "μm", 3) = 25 thin "nm"
$)

The degrees of freedom are $ν_1 = 18$.

#clause(3, <clause_a_4_2>, [A.4.2])[Measured difference, $u_2$]

The component has 3 independent parts.

#clause(4, <heading_8>, [])[(1) Repeated comparisons, $u_(2 \, 1)$]

The scatter of the comparator was found beforehand, from 25 comparisons of two gauges.

#lead-in[From earlier measurements, the standard deviation of one reading is $s_(2 \, 1) = 13 thin "nm"$. The result is the mean of $m = 5$ readings, so:]

#formula($
  u_(2 \, 1) = frac(s_(2 \, 1), sqrt(m)) = frac(13 thin "nm", sqrt(5)) = 5.8 thin "nm"
$)

The degrees of freedom are $ν_(2 \, 1) = 24$.

#clause(4, <heading_9>, [])[(2) Random effects in the comparator, $u_(2 \, 2)$]

The comparator's certificate bases this part on six measurements.

#lead-in[The expanded uncertainty is $U_(2 \, 2) = 0.01 thin "μm"$, with $p = 95 thin "%"$, $k_(2 \, 2) = 2.57$:]

#formula($
  u_(2 \, 2) = frac(U_(2 \, 2), k_(2 \, 2)) = frac(0.01 thin "μm", 2.57) = 3.9 thin "nm"
$)

The degrees of freedom are $ν_(2 \, 2) = 5$.

#clause(4, <heading_10>, [])[(3) Systematic effects in the comparator, $u_(2 \, 3)$]

#lead-in[The expanded uncertainty is $U_(2 \, 3) = 0.02 thin "μm"$, with $k_(2 \, 3) = 3$:]

#formula($
  u_(2 \, 3) = frac(U_(2 \, 3), k_(2 \, 3)) = frac(0.02 thin "μm", 3) = 6.7 thin "nm"
$)

#lead-in[This uncertainty is judged reliable to $25 thin "%"$, which gives the degrees of freedom:]

#formula($
  ν_(2 \, 3) = frac(1, 2 × (25 thin "%")^2) = 8
$)

#lead-in[Together they give:]

#formula($
  u_2 = sqrt(u_(2 \, 1)^2 + u_(2 \, 2)^2 + u_(2 \, 3)^2) = sqrt(5.8^2 + 3.9^2 + 6.7^2) thin "nm" = 9.7 thin "nm"
$)

#lead-in[The Welch-Satterthwaite formula gives its degrees of freedom:]

#formula($
  ν_2 = frac(u_2^4, ∑ frac(u_i^4, ν_i)) = frac(9.7^4, frac(5.8^4, 24) + frac(3.9^4, 5) + frac(6.7^4, 8)) = 25.6
$)

#clause(3, <clause_a_4_3>, [A.4.3])[Expansion coefficient of the standard, $u_3$]

#lead-in[The half-width is $a_3 = 2 × 10^(- 6) thin "℃"^(- 1)$, and the distribution is taken as rectangular:]

#formula($
  u_3 = frac(a_3, sqrt(3)) = frac(2 × 10^(- 6) thin "℃"^(- 1), sqrt(3)) = 1.2 × 10^(- 6) thin "℃"^(- 1)
$)

#clause(3, <clause_a_4_4>, [A.4.4])[Temperature of the bed, $u_4$]

The component has 2 independent parts.

#clause(4, <heading_13>, [])[(1) Mean temperature, $u_(4 \, 1)$]

#lead-in[The standard uncertainty is known:]

#formula($
  u_(4 \, 1) = 0.2 thin "℃"
$)

#clause(4, <heading_14>, [])[(2) Cycling of the thermostat, $u_(4 \, 2)$]

#lead-in[The half-width is $a_(4 \, 2) = 0.5 thin "℃"$, and the distribution is taken as arcsine:]

#formula($
  u_(4 \, 2) = frac(a_(4 \, 2), sqrt(2)) = frac(0.5 thin "℃", sqrt(2)) = 0.35 thin "℃"
$)

#lead-in[Together they give:]

#formula($
  u_4 = sqrt(u_(4 \, 1)^2 + u_(4 \, 2)^2) = sqrt(0.2^2 + 0.354^2) thin "℃" = 0.41 thin "℃"
$)

#clause(3, <clause_a_4_5>, [A.4.5])[Difference in expansion, $u_5$]

#lead-in[The half-width is $a_5 = 1 × 10^(- 6) thin "℃"^(- 1)$, and the distribution is taken as rectangular:]

#formula($
  u_5 = frac(a_5, sqrt(3)) = frac(1 × 10^(- 6) thin "℃"^(- 1), sqrt(3)) = 5.8 × 10^(- 7) thin "℃"^(- 1)
$)

#lead-in[This uncertainty is judged reliable to $10 thin "%"$, which gives the degrees of freedom:]

#formula($
  ν_5 = frac(1, 2 × (10 thin "%")^2) = 50
$)

#clause(3, <clause_a_4_6>, [A.4.6])[Difference in temperature, $u_6$]

#lead-in[The half-width is $a_6 = 0.05 thin "℃"$, and the distribution is taken as rectangular:]

#formula($
  u_6 = frac(a_6, sqrt(3)) = frac(0.05 thin "℃", sqrt(3)) = 0.029 thin "℃"
$)

#lead-in[This uncertainty is judged reliable to $50 thin "%"$, which gives the degrees of freedom:]

#formula($
  ν_6 = frac(1, 2 × (50 thin "%")^2) = 2
$)

#clause(2, <clause_a_5>, [A.5])[Combined standard uncertainty]

#lead-in[#link(<table_a_1>)[Table A.1] lists the components.]

#ruled-table(
  anchor: <table_a_1>, number: [Table A.1], caption: [Standard uncertainty components],
  columns: (center, left, center, center, center, center, center, center,),
  header: ([Symbol], [Source], [Input], [Type\ Distribution], [$u_i$], [$c_i$], [$abs(c_i) u_i$/nm], [$ν_i$]),
  ([$u_1$], [Calibration of the standard], [$l_"s"$], [B\ normal], [25 nm], [1], [25], [18]),
  ([$u_2$], [Measured difference], [$d$], [—], [9.7 nm], [1], [9.7], [25.6]),
  ([$u_3$], [Expansion coefficient of the standard], [$α_"s"$], [B\ rectangular], [$1.2 × 10^(- 6) thin "℃"^(- 1)$], [0], [0], [$∞$]),
  ([$u_4$], [Temperature of the bed], [$θ$], [B], [0.41 ℃], [0], [0], [$∞$]),
  ([$u_5$], [Difference in expansion], [$δ_"α"$], [B\ rectangular], [$5.8 × 10^(- 7) thin "℃"^(- 1)$], [$5.000 × 10^6 thin "nm·℃"$], [2.9], [50]),
  ([$u_6$], [Difference in temperature], [$δ_θ$], [B\ rectangular], [0.029 ℃], [−575.0 nm/℃], [17], [2]),
)

#lead-in[The components are uncorrelated, so:]

#formula(anchor: <formula_a_2>, number: [(A.2)], $
  u_"c" = sqrt(∑_(i = 1)^6 (c_i u_i)^2) = sqrt(25^2 + 9.7^2 + 0^2 + 0^2 + 2.9^2 + 17^2) thin "nm" = 32 thin "nm"
$)

Figures are rounded for display only; each step uses the unrounded ones.

#link(<figure_a_1>)[Figure A.1] shows each component's share of the variance.

#illustration(
  anchor: <figure_a_1>, number: [Figure A.1], caption: [Each component's share of the variance],
  "gum-h1-end-gauge.assets/shares.svg", 400.00pt, 143.00pt,
)

#clause(2, <clause_a_6>, [A.6])[Expanded uncertainty]

#lead-in[The Welch-Satterthwaite formula gives the effective degrees of freedom:]

#formula($
  ν_"eff" = frac(u_"c"^4, ∑ frac((c_i u_i)^4, ν_i)) = frac(31.66^4, frac(25^4, 18) + frac(9.663^4, 25.621) + frac(2.887^4, 50) + frac(16.6^4, 2)) = 16.7
$)

#lead-in[For the coverage probability $p = 99 thin "%"$, the $t$ distribution gives $k = t_99 (16) = 2.92$, so:]

#formula($
  U_99 = k ⋅ u_"c" = 2.9208 × 31.66 thin "nm" = 92 thin "nm"
$)

#clause(2, <clause_a_7>, [A.7])[Conclusion]

The result is $l = 50.000 thin 838 thin "mm"± 92 thin "nm"$, where the number after ± is the expanded uncertainty ($k = 2.92$, $p = 99 thin "%"$, $ν_"eff" = 16$).
