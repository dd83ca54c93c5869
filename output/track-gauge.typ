// Written by gumdoc. Change the procedure or the templates, not this file.

// Faces. gumdoc names the ones it found as inputs; a plain `typst compile` tries the lists.

#let language = "zh-CN"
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

#show: regulation.with(name: [标准轨距铁路轨距尺示值误差测量结果的不确定度评定])

#counter(page).update(1)

#document-title[标准轨距铁路轨距尺示值误差测量结果的不确定度评定]

#clause(1, <clause_1>, [1])[概述]

轨距尺用来测量线路的轨距和超高，其示值误差用轨距尺检定器检定。本报告按数显式、标尺式两种结构，对轨距和超高两个项目分别评定检定结果的不确定度，据以判断规程规定的检定方法能否支持它的计量性能要求。

判断的准则是：扩展不确定度（$k = 2$）不大于被检项目最大允许误差绝对值的三分之一。每项评定都以最大的检定点为例。

#clause(1, <clause_2>, [2])[测量方法]

#clause(2, <clause_2_1>, [2.1])[轨距]

#lead-in[把检定器依次调到#link(<table_1>)[表 1]所列的各点，在每一点放上轨距尺，读出它的示值，与检定器的复现值比较。表中列有查照间隔和护背距离的点，这两个量一并检定。]

#ruled-table(
  anchor: <table_1>, number: [表 1], caption: [轨距的检定点],
  columns: (center, center, center,),
  header: ([轨距/mm], [查照间隔/mm], [护背距离/mm]),
  ([1410], [—], [—]),
  ([1425], [1381], [1338]),
  ([1435], [1391], [1348]),
  ([1445], [1401], [1358]),
  ([1455], [—], [—]),
  ([1470], [—], [—]),
)

2 级标尺式轨距尺改用 1430 mm、1435 mm、1445 mm、1455 mm 和 1470 mm 五个点。

#clause(2, <clause_2_2>, [2.2])[超高]

先调平检定器，使其水平指示为零；再依次复现 50 mm、100 mm、150 mm、180 mm 的超高，并另选一个非零的点。轨距尺放在测量块的顶面上读数。2 级标尺式轨距尺不检 180 mm 点。

#clause(1, <clause_3>, [3])[数显式轨距尺的轨距]

#clause(2, <clause_3_1>, [3.1])[概述]

以 0 级数显式轨距尺的 1470 mm 点为例，按#link(<clause_2_1>)[2.1]的方法测量。其最大允许误差为 ±0.25 mm。

#clause(2, <clause_3_2>, [3.2])[测量模型]

#lead-in[轨距示值误差按#link(<formula_1>)[公式（1）]计算：]

#formula(explained: true, anchor: <formula_1>, number: [(1)], $
  italic(Δ) = L - (L_"s" - k_t ⋅ (t - 20 thin "℃"))
$)

#legend(
  [式中：], [——],
  ([$italic(Δ)$], [轨距示值误差，mm；]),
  ([$L$], [轨距尺的示值，mm；]),
  ([$L_"s"$], [检定器复现的轨距，mm；]),
  ([$k_t$], [温度修正系数，0 级和 1 级轨距尺不作修正，取0 mm/℃；]),
  ([$t$], [环境温度，℃。]),
)

#lead-in[对各输入量求偏导数，得灵敏系数：]

#formula($
  c (L) = frac(∂ italic(Δ), ∂ L) = 1 \, quad c (L_"s") = frac(∂ italic(Δ), ∂ L_"s") = - 1
$)

#clause(2, <clause_3_3>, [3.3])[标准不确定度分量]

#clause(3, <clause_3_3_1>, [3.3.1])[测量重复性引入的标准不确定度 $u_1$]

#lead-in[重复测量10次，读数见#link(<table_2>)[表 2]。]

#ruled-table(
  anchor: <table_2>, number: [表 2], caption: [重复测量的读数],
  columns: (center, center, center, center, center, center,),
  header: ([序号], [1], [2], [3], [4], [5]),
  ([读数/mm], [1469.98], [1469.98], [1469.99], [1469.99], [1469.98]),
  ([序号], [6], [7], [8], [9], [10]),
  ([读数/mm], [1469.97], [1469.97], [1469.98], [1469.98], [1469.98]),
)

#lead-in[平均值 $macron(x) = 1469.98 thin "mm"$。按贝塞尔公式，单次测量的实验标准偏差为：]

#formula($
  s_1 = sqrt(frac(∑_(i = 1)^n (x_i - macron(x))^2, n - 1)) = sqrt(frac(0.0004, 10 - 1)) thin "mm" = 0.0067 thin "mm"
$)

#lead-in[测量结果取单次读数，则：]

#formula($
  u_1 = s_1 = 0.0067 thin "mm"
$)

#clause(3, <clause_3_3_2>, [3.3.2])[轨距尺的分辨力引入的标准不确定度 $u_2$]

#lead-in[分辨力 $δ_2 = 0.01 thin "mm"$，区间半宽度为其一半，按均匀分布估计，则：]

#formula($
  u_2 = frac(δ_2, 2 sqrt(3)) = frac(0.01 thin "mm", 2 sqrt(3)) = 0.0029 thin "mm"
$)

#clause(3, <clause_3_3_3>, [3.3.3])[检定器的量杆引入的标准不确定度 $u_3$]

量杆的长度取自其校准证书。

#lead-in[其扩展不确定度 $U_3 = 0.020 thin "mm"$，$k_3 = 2$，则：]

#formula($
  u_3 = frac(U_3, k_3) = frac(0.020 thin "mm", 2) = 0.010 thin "mm"
$)

#clause(3, <clause_3_3_4>, [3.3.4])[检定器的轨距复现值引入的标准不确定度 $u_4$]

所用的是块规式检定器。

#lead-in[其扩展不确定度 $U_4 = 0.02 thin "mm"$，$k_4 = 2$，则：]

#formula($
  u_4 = frac(U_4, k_4) = frac(0.02 thin "mm", 2) = 0.010 thin "mm"
$)

#clause(3, <clause_3_3_5>, [3.3.5])[检定器测量面的垂直度引入的标准不确定度 $u_5$]

测量面不垂直于顶面时，测头接触处的偏差是单向的，最大为垂直度的一半；检定器两端各有一个测量面。

#lead-in[该效应独立地出现2次。区间半宽度 $a_5 = v \/ 4$，按均匀分布估计，则：]

#formula(explained: true, $
  u_5 = sqrt(2) × frac(a_5, sqrt(3)) = sqrt(2) × frac(0.05 thin "mm"\/ 4, sqrt(3)) = 0.010 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$v$], [测量面对顶面的垂直度，取0.05 mm。]),
)

#clause(3, <clause_3_3_6>, [3.3.6])[活动测量块的纵向摆动引入的标准不确定度 $u_6$]

#lead-in[区间半宽度 $a_6 = w \/ 2$，按均匀分布估计，则：]

#formula(explained: true, $
  u_6 = frac(a_6, sqrt(3)) = frac(0.01 thin "mm"\/ 2, sqrt(3)) = 0.0029 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$w$], [活动测量块摆动的全程，取0.01 mm。]),
)

#clause(3, <clause_3_3_7>, [3.3.7])[检定器偏离标准温度引入的标准不确定度 $u_7$]

#lead-in[区间半宽度 $a_7 = L_"n" ⋅ α_"s" ⋅ δ_t$，按均匀分布估计，则：]

#formula(explained: true, $
  u_7 = frac(a_7, sqrt(3)) = frac(1470 thin "mm" × 11.5 × 10^(- 6) thin "℃"^(- 1) × 1 thin "℃", sqrt(3)) = 0.0098 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$L_"n"$], [轨距检定点的标称值，取1470 mm；]),
  ([$α_"s"$], [检定器的线膨胀系数，取 $11.5 × 10^(- 6) thin "℃"^(- 1)$；]),
  ([$δ_t$], [环境温度偏离 20 ℃ 的限值，取1 ℃。]),
)

#clause(3, <clause_3_3_8>, [3.3.8])[检定器的稳定性引入的标准不确定度 $u_8$]

按两次检定之间轨距复现值的允许变化量估计。

#lead-in[区间半宽度 $a_8 = 0.02 thin "mm"$，按均匀分布估计，则：]

#formula($
  u_8 = frac(a_8, sqrt(3)) = frac(0.02 thin "mm", sqrt(3)) = 0.012 thin "mm"
$)

#clause(2, <clause_3_4>, [3.4])[合成标准不确定度]

#lead-in[各标准不确定度分量汇总于#link(<table_3>)[表 3]。]

#ruled-table(
  anchor: <table_3>, number: [表 3], caption: [标准不确定度分量汇总],
  columns: (center, left, center, center, center, center, center,),
  header: ([符号], [不确定度来源], [输入量], [类别], [分布], [$u_i$/mm], [$c_i$]),
  ([$u_1$], [测量重复性], [$L$], [A], [—], [0.0067], [1]),
  ([$u_2$], [轨距尺的分辨力], [$L$], [B], [均匀], [0.0029], [1]),
  ([$u_3$], [检定器的量杆], [$L_"s"$], [B], [正态], [0.010], [−1]),
  ([$u_4$], [检定器的轨距复现值], [$L_"s"$], [B], [正态], [0.010], [−1]),
  ([$u_5$], [检定器测量面的垂直度], [$L_"s"$], [B], [均匀], [0.010], [−1]),
  ([$u_6$], [活动测量块的纵向摆动], [$L_"s"$], [B], [均匀], [0.0029], [−1]),
  ([$u_7$], [检定器偏离标准温度], [$L_"s"$], [B], [均匀], [0.0098], [−1]),
  ([$u_8$], [检定器的稳定性], [$L_"s"$], [B], [均匀], [0.012], [−1]),
)

#lead-in[各分量互不相关，则：]

#formula(anchor: <formula_2>, number: [(2)], $
  u_"c" & = sqrt(∑_(i = 1)^8 u_i^2) \
  "" & = sqrt(display(mat(delim: #none, align: #left, attach(0.006 thin 67, t: 2) + attach(0.002 thin 89, t: 2) + 0.010^2 + 0.010^2; + thin 0.0102^2 + attach(0.002 thin 89, t: 2) + attach(0.009 thin 76, t: 2) + 0.0115^2))) thin "mm" = 0.024 thin "mm"
$)

文中的中间结果只在书写时修约，计算均用未修约的值。

#clause(2, <clause_3_5>, [3.5])[扩展不确定度]

#lead-in[取包含因子 $k = 2$，则：]

#formula($
  U = k ⋅ u_"c" = 2 × 0.0244 thin "mm" = 0.049 thin "mm"
$)

#clause(2, <clause_3_6>, [3.6])[结论]

轨距示值误差的扩展不确定度 $U = 0.049 thin "mm"$（$k = 2$）。

#lead-in[由最大允许误差的绝对值求目标不确定度：]

#formula($
  U_"T" = frac(1, 3) × "MPEV" = frac(1, 3) × 0.25 thin "mm" = 0.083 thin "mm"
$)

$U = 0.049 thin "mm"$，不大于目标不确定度0.083 mm，测量方法满足要求。

#clause(1, <clause_4>, [4])[标尺式轨距尺的轨距]

#clause(2, <clause_4_1>, [4.1])[概述]

以铝制尺身的 2 级标尺式轨距尺的 1470 mm 点为例，按#link(<clause_2_1>)[2.1]的方法测量。其最大允许误差为 ±0.25 mm。

#clause(2, <clause_4_2>, [4.2])[测量模型]

#lead-in[轨距示值误差按#link(<formula_3>)[公式（3）]计算：]

#formula(explained: true, anchor: <formula_3>, number: [(3)], $
  italic(Δ) = L - (L_"s" - k_t ⋅ (t - 20 thin "℃"))
$)

#legend(
  [式中：], [——],
  ([$italic(Δ)$], [轨距示值误差，mm；]),
  ([$L$], [轨距尺的示值，mm；]),
  ([$L_"s"$], [检定器复现的轨距，mm；]),
  ([$k_t$], [铝制尺身的温度修正系数，取0.015 mm/℃；]),
  ([$t$], [环境温度，℃。]),
)

#lead-in[对各输入量求偏导数，得灵敏系数：]

#formula($
  c (L) = frac(∂ italic(Δ), ∂ L) = 1 \, quad c (L_"s") = frac(∂ italic(Δ), ∂ L_"s") = - 1
$)

#clause(2, <clause_4_3>, [4.3])[标准不确定度分量]

#clause(3, <clause_4_3_1>, [4.3.1])[测量重复性引入的标准不确定度 $u_1$]

#lead-in[重复测量10次，读数见#link(<table_4>)[表 4]。]

#ruled-table(
  anchor: <table_4>, number: [表 4], caption: [重复测量的读数],
  columns: (center, center, center, center, center, center,),
  header: ([序号], [1], [2], [3], [4], [5]),
  ([读数/mm], [1470.0], [1470.0], [1470.0], [1470.0], [1470.0]),
  ([序号], [6], [7], [8], [9], [10]),
  ([读数/mm], [1470.0], [1470.0], [1470.0], [1470.0], [1470.0]),
)

#lead-in[平均值 $macron(x) = 1470.0 thin "mm"$。按贝塞尔公式，单次测量的实验标准偏差为：]

#formula($
  s_1 = sqrt(frac(∑_(i = 1)^n (x_i - macron(x))^2, n - 1)) = sqrt(frac(0, 10 - 1)) thin "mm" = 0 thin "mm"
$)

#lead-in[测量结果取单次读数，则：]

#formula($
  u_1 = s_1 = 0 thin "mm"
$)

#clause(3, <clause_4_3_2>, [4.3.2])[检定器的量杆引入的标准不确定度 $u_2$]

量杆的长度取自其校准证书。

#lead-in[其扩展不确定度 $U_2 = 0.020 thin "mm"$，$k_2 = 2$，则：]

#formula($
  u_2 = frac(U_2, k_2) = frac(0.020 thin "mm", 2) = 0.010 thin "mm"
$)

#clause(3, <clause_4_3_3>, [4.3.3])[检定器的轨距复现值引入的标准不确定度 $u_3$]

所用的是块规式检定器。

#lead-in[其扩展不确定度 $U_3 = 0.02 thin "mm"$，$k_3 = 2$，则：]

#formula($
  u_3 = frac(U_3, k_3) = frac(0.02 thin "mm", 2) = 0.010 thin "mm"
$)

#clause(3, <clause_4_3_4>, [4.3.4])[检定器测量面的垂直度引入的标准不确定度 $u_4$]

测量面不垂直于顶面时，测头接触处的偏差是单向的，最大为垂直度的一半；检定器两端各有一个测量面。

#lead-in[该效应独立地出现2次。区间半宽度 $a_4 = v \/ 4$，按均匀分布估计，则：]

#formula(explained: true, $
  u_4 = sqrt(2) × frac(a_4, sqrt(3)) = sqrt(2) × frac(0.05 thin "mm"\/ 4, sqrt(3)) = 0.010 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$v$], [测量面对顶面的垂直度，取0.05 mm。]),
)

#clause(3, <clause_4_3_5>, [4.3.5])[活动测量块的纵向摆动引入的标准不确定度 $u_5$]

#lead-in[区间半宽度 $a_5 = w \/ 2$，按均匀分布估计，则：]

#formula(explained: true, $
  u_5 = frac(a_5, sqrt(3)) = frac(0.01 thin "mm"\/ 2, sqrt(3)) = 0.0029 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$w$], [活动测量块摆动的全程，取0.01 mm。]),
)

#clause(3, <clause_4_3_6>, [4.3.6])[线膨胀系数之差引入的标准不确定度 $u_6$]

尺身与检定器的材料不同，环境温度偏离 20 ℃ 时两者的伸缩量不等。

#lead-in[区间半宽度 $a_6 = L_"n" ⋅ (α - α_"s") ⋅ δ_t$，按均匀分布估计，则：]

#formula(explained: true, $
  u_6 & = frac(a_6, sqrt(3)) = frac(1470 thin "mm" × (22.6 × 10^(- 6) thin "℃"^(- 1) - 11.5 × 10^(- 6) thin "℃"^(- 1)) × 1 thin "℃", sqrt(3)) \
  "" & = 0.0094 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$L_"n"$], [轨距检定点的标称值，取1470 mm；]),
  ([$α$], [尺身的线膨胀系数，取 $22.6 × 10^(- 6) thin "℃"^(- 1)$；]),
  ([$α_"s"$], [检定器的线膨胀系数，取 $11.5 × 10^(- 6) thin "℃"^(- 1)$；]),
  ([$δ_t$], [环境温度偏离 20 ℃ 的限值，取1 ℃。]),
)

#clause(3, <clause_4_3_7>, [4.3.7])[轨距尺与检定器的温度差引入的标准不确定度 $u_7$]

两者虽经等温，测量时仍可能有温度差。

#lead-in[区间半宽度 $a_7 = L_"n" ⋅ α ⋅ δ_"d"$，按均匀分布估计，则：]

#formula(explained: true, $
  u_7 = frac(a_7, sqrt(3)) = frac(1470 thin "mm" × 22.6 × 10^(- 6) thin "℃"^(- 1) × 1 thin "℃", sqrt(3)) = 0.019 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$δ_"d"$], [轨距尺与检定器温度差的限值，取1 ℃。]),
)

#clause(3, <clause_4_3_8>, [4.3.8])[检定器的稳定性引入的标准不确定度 $u_8$]

按两次检定之间轨距复现值的允许变化量估计。

#lead-in[区间半宽度 $a_8 = 0.02 thin "mm"$，按均匀分布估计，则：]

#formula($
  u_8 = frac(a_8, sqrt(3)) = frac(0.02 thin "mm", sqrt(3)) = 0.012 thin "mm"
$)

#clause(2, <clause_4_4>, [4.4])[合成标准不确定度]

#lead-in[各标准不确定度分量汇总于#link(<table_5>)[表 5]。]

#ruled-table(
  anchor: <table_5>, number: [表 5], caption: [标准不确定度分量汇总],
  columns: (center, left, center, center, center, center, center,),
  header: ([符号], [不确定度来源], [输入量], [类别], [分布], [$u_i$/mm], [$c_i$]),
  ([$u_1$], [测量重复性], [$L$], [A], [—], [0], [1]),
  ([$u_2$], [检定器的量杆], [$L_"s"$], [B], [正态], [0.010], [−1]),
  ([$u_3$], [检定器的轨距复现值], [$L_"s"$], [B], [正态], [0.010], [−1]),
  ([$u_4$], [检定器测量面的垂直度], [$L_"s"$], [B], [均匀], [0.010], [−1]),
  ([$u_5$], [活动测量块的纵向摆动], [$L_"s"$], [B], [均匀], [0.0029], [−1]),
  ([$u_6$], [线膨胀系数之差], [—], [B], [均匀], [0.0094], [1]),
  ([$u_7$], [轨距尺与检定器的温度差], [$L$], [B], [均匀], [0.019], [1]),
  ([$u_8$], [检定器的稳定性], [$L_"s"$], [B], [均匀], [0.012], [−1]),
)

#lead-in[各分量互不相关，则：]

#formula(anchor: <formula_4>, number: [(4)], $
  u_"c" & = sqrt(∑_(i = 1)^8 u_i^2) \
  "" & = sqrt(display(mat(delim: #none, align: #left, 0^2 + 0.010^2 + 0.010^2 + 0.010^2 + 0.0029^2; + thin 0.0094^2 + 0.019^2 + 0.012^2))) thin "mm" = 0.030 thin "mm"
$)

文中的中间结果只在书写时修约，计算均用未修约的值。

#clause(2, <clause_4_5>, [4.5])[扩展不确定度]

#lead-in[取包含因子 $k = 2$，则：]

#formula($
  U = k ⋅ u_"c" = 2 × 0.030 thin "mm" = 0.060 thin "mm"
$)

#clause(2, <clause_4_6>, [4.6])[结论]

轨距示值误差的扩展不确定度 $U = 0.060 thin "mm"$（$k = 2$）。

#lead-in[由最大允许误差的绝对值求目标不确定度：]

#formula($
  U_"T" = frac(1, 3) × "MPEV" = frac(1, 3) × 0.25 thin "mm" = 0.083 thin "mm"
$)

$U = 0.060 thin "mm"$，不大于目标不确定度0.083 mm，测量方法满足要求。

#clause(1, <clause_5>, [5])[数显式轨距尺的超高]

#clause(2, <clause_5_1>, [5.1])[概述]

以 0 级数显式轨距尺的 180 mm 点为例，按#link(<clause_2_2>)[2.2]的方法测量。其最大允许误差为 ±0.30 mm。

#clause(2, <clause_5_2>, [5.2])[测量模型]

#lead-in[超高示值误差按#link(<formula_5>)[公式（5）]计算：]

#formula(explained: true, anchor: <formula_5>, number: [(5)], $
  e = H_x - H_0
$)

#legend(
  [式中：], [——],
  ([$e$], [超高示值误差，mm；]),
  ([$H_x$], [轨距尺的示值，mm；]),
  ([$H_0$], [检定器复现的超高，mm。]),
)

#lead-in[对各输入量求偏导数，得灵敏系数：]

#formula($
  c (H_x) = frac(∂ e, ∂ H_x) = 1 \, quad c (H_0) = frac(∂ e, ∂ H_0) = - 1
$)

#clause(2, <clause_5_3>, [5.3])[标准不确定度分量]

#clause(3, <clause_5_3_1>, [5.3.1])[测量重复性引入的标准不确定度 $u_1$]

#lead-in[重复测量10次，读数见#link(<table_6>)[表 6]。]

#ruled-table(
  anchor: <table_6>, number: [表 6], caption: [重复测量的读数],
  columns: (center, center, center, center, center, center,),
  header: ([序号], [1], [2], [3], [4], [5]),
  ([读数/mm], [178.65], [178.65], [178.65], [178.70], [178.65]),
  ([序号], [6], [7], [8], [9], [10]),
  ([读数/mm], [178.70], [178.65], [178.65], [178.70], [178.65]),
)

#lead-in[平均值 $macron(x) = 178.665 thin "mm"$。按贝塞尔公式，单次测量的实验标准偏差为：]

#formula($
  s_1 = sqrt(frac(∑_(i = 1)^n (x_i - macron(x))^2, n - 1)) = sqrt(frac(0.005 thin 25, 10 - 1)) thin "mm" = 0.024 thin "mm"
$)

#lead-in[测量结果取单次读数，则：]

#formula($
  u_1 = s_1 = 0.024 thin "mm"
$)

#clause(3, <clause_5_3_2>, [5.3.2])[轨距尺的分辨力引入的标准不确定度 $u_2$]

#lead-in[分辨力 $δ_2 = 0.05 thin "mm"$，区间半宽度为其一半，按均匀分布估计，则：]

#formula($
  u_2 = frac(δ_2, 2 sqrt(3)) = frac(0.05 thin "mm", 2 sqrt(3)) = 0.014 thin "mm"
$)

#clause(3, <clause_5_3_3>, [5.3.3])[检定器零位的共面性引入的标准不确定度 $u_3$]

#lead-in[区间半宽度 $a_3 = f \/ 2$，按均匀分布估计，则：]

#formula(explained: true, $
  u_3 = frac(a_3, sqrt(3)) = frac(0.04 thin "mm"\/ 2, sqrt(3)) = 0.012 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$f$], [两测量块顶面在零位的共面性，取0.04 mm。]),
)

#clause(3, <clause_5_3_4>, [5.3.4])[检定器的超高复现值引入的标准不确定度 $u_4$]

#lead-in[其扩展不确定度 $U_4 = 0.02 thin "mm"$，$k_4 = 2$，则：]

#formula($
  u_4 = frac(U_4, k_4) = frac(0.02 thin "mm", 2) = 0.010 thin "mm"
$)

#clause(3, <clause_5_3_5>, [5.3.5])[水准泡的对中误差引入的标准不确定度 $u_5$]

对中误差按分度值的十分之一估计，它使两测量块的顶面不等高。

#lead-in[区间半宽度 $a_5 = B ⋅ op("sin") (θ \/ 10)$，按三角分布估计，则：]

#formula(explained: true, $
  u_5 = frac(a_5, sqrt(6)) = frac(1505 thin "mm" × op("sin") (20"″"\/ 10), sqrt(6)) = 0.0060 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$B$], [检定器两测量块的间距，取1505 mm；]),
  ([$θ$], [检定器纵向水准泡的分度值，取20″。]),
)

#clause(3, <clause_5_3_6>, [5.3.6])[检定器的稳定性引入的标准不确定度 $u_6$]

按两次检定之间超高复现值的允许变化量估计。

#lead-in[区间半宽度 $a_6 = 0.02 thin "mm"$，按均匀分布估计，则：]

#formula($
  u_6 = frac(a_6, sqrt(3)) = frac(0.02 thin "mm", sqrt(3)) = 0.012 thin "mm"
$)

#clause(2, <clause_5_4>, [5.4])[合成标准不确定度]

#lead-in[各标准不确定度分量汇总于#link(<table_7>)[表 7]。]

#ruled-table(
  anchor: <table_7>, number: [表 7], caption: [标准不确定度分量汇总],
  columns: (center, left, center, center, center, center, center,),
  header: ([符号], [不确定度来源], [输入量], [类别], [分布], [$u_i$/mm], [$c_i$]),
  ([$u_1$], [测量重复性], [$H_x$], [A], [—], [0.024], [1]),
  ([$u_2$], [轨距尺的分辨力], [$H_x$], [B], [均匀], [0.014], [1]),
  ([$u_3$], [检定器零位的共面性], [$H_0$], [B], [均匀], [0.012], [−1]),
  ([$u_4$], [检定器的超高复现值], [$H_0$], [B], [正态], [0.010], [−1]),
  ([$u_5$], [水准泡的对中误差], [$H_0$], [B], [三角], [0.0060], [−1]),
  ([$u_6$], [检定器的稳定性], [$H_0$], [B], [均匀], [0.012], [−1]),
)

#lead-in[各分量互不相关，则：]

#formula(anchor: <formula_6>, number: [(6)], $
  u_"c" & = sqrt(u_1^2 + u_2^2 + u_3^2 + u_4^2 + u_5^2 + u_6^2) \
  "" & = sqrt(0.024^2 + 0.014^2 + 0.012^2 + 0.010^2 + 0.0060^2 + 0.012^2) thin "mm" \
  "" & = 0.035 thin "mm"
$)

文中的中间结果只在书写时修约，计算均用未修约的值。

#clause(2, <clause_5_5>, [5.5])[扩展不确定度]

#lead-in[取包含因子 $k = 2$，则：]

#formula($
  U = k ⋅ u_"c" = 2 × 0.0346 thin "mm" = 0.069 thin "mm"
$)

#clause(2, <clause_5_6>, [5.6])[结论]

超高示值误差的扩展不确定度 $U = 0.069 thin "mm"$（$k = 2$）。

#lead-in[由最大允许误差的绝对值求目标不确定度：]

#formula($
  U_"T" = frac(1, 3) × "MPEV" = frac(1, 3) × 0.30 thin "mm" = 0.10 thin "mm"
$)

$U = 0.069 thin "mm"$，不大于目标不确定度0.10 mm，测量方法满足要求。

#clause(1, <clause_6>, [6])[标尺式轨距尺的超高]

#clause(2, <clause_6_1>, [6.1])[概述]

以 2 级标尺式轨距尺的 150 mm 点为例，按#link(<clause_2_2>)[2.2]的方法测量。其最大允许误差为 ±1.20 mm。

#clause(2, <clause_6_2>, [6.2])[测量模型]

#lead-in[超高示值误差按#link(<formula_7>)[公式（7）]计算：]

#formula(explained: true, anchor: <formula_7>, number: [(7)], $
  e = H_x - H_0
$)

#legend(
  [式中：], [——],
  ([$e$], [超高示值误差，mm；]),
  ([$H_x$], [轨距尺的示值，mm；]),
  ([$H_0$], [检定器复现的超高，mm。]),
)

#lead-in[对各输入量求偏导数，得灵敏系数：]

#formula($
  c (H_x) = frac(∂ e, ∂ H_x) = 1 \, quad c (H_0) = frac(∂ e, ∂ H_0) = - 1
$)

#clause(2, <clause_6_3>, [6.3])[标准不确定度分量]

#clause(3, <clause_6_3_1>, [6.3.1])[测量重复性引入的标准不确定度 $u_1$]

#lead-in[重复测量10次，读数见#link(<table_8>)[表 8]。]

#ruled-table(
  anchor: <table_8>, number: [表 8], caption: [重复测量的读数],
  columns: (center, center, center, center, center, center,),
  header: ([序号], [1], [2], [3], [4], [5]),
  ([读数/mm], [150.2], [150.2], [150.0], [150.2], [150.2]),
  ([序号], [6], [7], [8], [9], [10]),
  ([读数/mm], [150.2], [150.0], [150.0], [150.2], [150.2]),
)

#lead-in[平均值 $macron(x) = 150.14 thin "mm"$。按贝塞尔公式，单次测量的实验标准偏差为：]

#formula($
  s_1 = sqrt(frac(∑_(i = 1)^n (x_i - macron(x))^2, n - 1)) = sqrt(frac(0.084, 10 - 1)) thin "mm" = 0.097 thin "mm"
$)

#lead-in[测量结果取单次读数，则：]

#formula($
  u_1 = s_1 = 0.097 thin "mm"
$)

#clause(3, <clause_6_3_2>, [6.3.2])[检定器零位的共面性引入的标准不确定度 $u_2$]

#lead-in[区间半宽度 $a_2 = f \/ 2$，按均匀分布估计，则：]

#formula(explained: true, $
  u_2 = frac(a_2, sqrt(3)) = frac(0.04 thin "mm"\/ 2, sqrt(3)) = 0.012 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$f$], [两测量块顶面在零位的共面性，取0.04 mm。]),
)

#clause(3, <clause_6_3_3>, [6.3.3])[检定器的超高复现值引入的标准不确定度 $u_3$]

#lead-in[其扩展不确定度 $U_3 = 0.02 thin "mm"$，$k_3 = 2$，则：]

#formula($
  u_3 = frac(U_3, k_3) = frac(0.02 thin "mm", 2) = 0.010 thin "mm"
$)

#clause(3, <clause_6_3_4>, [6.3.4])[水准泡的对中误差引入的标准不确定度 $u_4$]

对中误差按分度值的十分之一估计，它使两测量块的顶面不等高。

#lead-in[区间半宽度 $a_4 = B ⋅ op("sin") (θ \/ 10)$，按三角分布估计，则：]

#formula(explained: true, $
  u_4 = frac(a_4, sqrt(6)) = frac(1505 thin "mm" × op("sin") (20"″"\/ 10), sqrt(6)) = 0.0060 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$B$], [检定器两测量块的间距，取1505 mm；]),
  ([$θ$], [检定器纵向水准泡的分度值，取20″。]),
)

#clause(3, <clause_6_3_5>, [6.3.5])[检定器的稳定性引入的标准不确定度 $u_5$]

按两次检定之间超高复现值的允许变化量估计。

#lead-in[区间半宽度 $a_5 = 0.02 thin "mm"$，按均匀分布估计，则：]

#formula($
  u_5 = frac(a_5, sqrt(3)) = frac(0.02 thin "mm", sqrt(3)) = 0.012 thin "mm"
$)

#clause(2, <clause_6_4>, [6.4])[合成标准不确定度]

#lead-in[各标准不确定度分量汇总于#link(<table_9>)[表 9]。]

#ruled-table(
  anchor: <table_9>, number: [表 9], caption: [标准不确定度分量汇总],
  columns: (center, left, center, center, center, center, center,),
  header: ([符号], [不确定度来源], [输入量], [类别], [分布], [$u_i$/mm], [$c_i$]),
  ([$u_1$], [测量重复性], [$H_x$], [A], [—], [0.097], [1]),
  ([$u_2$], [检定器零位的共面性], [$H_0$], [B], [均匀], [0.012], [−1]),
  ([$u_3$], [检定器的超高复现值], [$H_0$], [B], [正态], [0.010], [−1]),
  ([$u_4$], [水准泡的对中误差], [$H_0$], [B], [三角], [0.0060], [−1]),
  ([$u_5$], [检定器的稳定性], [$H_0$], [B], [均匀], [0.012], [−1]),
)

#lead-in[各分量互不相关，则：]

#formula(anchor: <formula_8>, number: [(8)], $
  u_"c" & = sqrt(u_1^2 + u_2^2 + u_3^2 + u_4^2 + u_5^2) \
  "" & = sqrt(0.097^2 + 0.012^2 + 0.010^2 + 0.0060^2 + 0.012^2) thin "mm" = 0.099 thin "mm"
$)

文中的中间结果只在书写时修约，计算均用未修约的值。

#clause(2, <clause_6_5>, [6.5])[扩展不确定度]

#lead-in[取包含因子 $k = 2$，则：]

#formula($
  U = k ⋅ u_"c" = 2 × 0.099 thin "mm" = 0.20 thin "mm"
$)

#clause(2, <clause_6_6>, [6.6])[结论]

超高示值误差的扩展不确定度 $U = 0.20 thin "mm"$（$k = 2$）。

#lead-in[由最大允许误差的绝对值求目标不确定度：]

#formula($
  U_"T" = frac(1, 3) × "MPEV" = frac(1, 3) × 1.20 thin "mm" = 0.40 thin "mm"
$)

$U = 0.20 thin "mm"$，不大于目标不确定度0.40 mm，测量方法满足要求。

#clause(1, <clause_7>, [7])[评定结果汇总]

#lead-in[四项评定的结果见#link(<table_10>)[表 10]。]

#ruled-table(
  anchor: <table_10>, number: [表 10], caption: [扩展不确定度与目标不确定度],
  columns: (left, center, center, center, center,),
  header: ([项目], [条款], [合成标准不确定度], [扩展不确定度（$k = 2$）], [目标不确定度]),
  ([轨距，数显式], [#link(<clause_3>)[第3条]], [0.024 mm], [0.049 mm], [0.083 mm]),
  ([轨距，标尺式], [#link(<clause_4>)[第4条]], [0.030 mm], [0.060 mm], [0.083 mm]),
  ([超高，数显式], [#link(<clause_5>)[第5条]], [0.035 mm], [0.069 mm], [0.10 mm]),
  ([超高，标尺式], [#link(<clause_6>)[第6条]], [0.099 mm], [0.20 mm], [0.40 mm]),
)
