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

#show: regulation.with(name: [机车速度表校验台示值误差测量结果的不确定度评定])

#counter(page).update(1)

#document-title[机车速度表校验台示值误差测量结果的不确定度评定]

#clause(1, <clause_1>, [1])[概述]

机车速度表校验台向被校的速度表输出转速或电信号。检定校验台时，用数字式转速表或数字电流表测出它的实际输出，换算成速度后与它的示值比较。

本报告对两种输出模式各选一个检定点，评定示值误差的不确定度。目标不确定度取该点最大允许误差绝对值的三分之一。

#clause(1, <clause_2>, [2])[转速模式]

#clause(2, <clause_2_1>, [2.1])[测量方法]

转速用 0.05 级的数字式转速表测量，反光片贴在校验台的输出轴上。在校验台上选择转速模式，设定车轮直径，把速度调到检定点。速度稳定后读数 5 次，取平均值并换算成速度。

以 1500 #box[r/min] 点为例，它对应的速度为 296.88 #box[km/h]。以下转速表的各项数据均已换算成速度。

#clause(2, <clause_2_2>, [2.2])[测量模型]

#lead-in[校验台的示值误差按#link(<formula_1>)[公式（1）]计算：]

#formula(explained: true, anchor: <formula_1>, number: [(1)], $
  italic(Δ) = v_0 - v_"c"
$)

#legend(
  [式中：], [——],
  ([$italic(Δ)$], [校验台的示值误差，#box[km/h]；]),
  ([$v_0$], [校验台的速度示值，#box[km/h]；]),
  ([$v_"c"$], [由转速表读数换算的速度，#box[km/h]。]),
)

#lead-in[代入各输入量的估计值，得：]

#formula($
  italic(Δ) = 296.88 thin "km/h"- 296.627 thin "km/h" = 0.25 thin "km/h"
$)

#lead-in[对各输入量求偏导数，得灵敏系数：]

#formula($
  c (v_"c") = frac(∂ italic(Δ), ∂ v_"c") = - 1
$)

#clause(2, <clause_2_3>, [2.3])[标准不确定度分量]

#clause(3, <clause_2_3_1>, [2.3.1])[转速表的示值误差引入的标准不确定度 $u_1$]

按转速表的准确度等级估计。

#lead-in[区间半宽度 $a_1 = 0.05 thin "%" × v_0$，按均匀分布估计，则：]

#formula($
  u_1 = frac(a_1, sqrt(3)) = frac(0.05 thin "%" × 296.88 thin "km/h", sqrt(3)) = 0.086 thin "km/h"
$)

#clause(3, <clause_2_3_2>, [2.3.2])[转速表的分辨力和测量重复性引入的标准不确定度 $u_2$]

以下各项反映同一效应，为避免重复计入，只取其中最大的一项。

#clause(4, <heading_8>, [])[（1）转速表的分辨力引入的标准不确定度 $u_(2 \, 1)$]

#lead-in[分辨力 $δ_(2 \, 1) = 0.001 thin "km/h"$，区间半宽度为其一半，按均匀分布估计，则：]

#formula($
  u_(2 \, 1) = frac(δ_(2 \, 1), 2 sqrt(3)) = frac(0.001 thin "km/h", 2 sqrt(3)) = 0.000 thin 29 thin "km/h"
$)

#clause(4, <heading_9>, [])[（2）测量重复性引入的标准不确定度 $u_(2 \, 2)$]

#lead-in[重复测量10次，读数见#link(<table_1>)[表 1]。]

#ruled-table(
  anchor: <table_1>, number: [表 1], caption: [重复测量的读数],
  columns: (center, center, center, center, center, center,),
  header: ([序号], [1], [2], [3], [4], [5]),
  ([读数/(#box[km/h])], [296.53], [296.62], [296.62], [296.64], [296.69]),
  ([序号], [6], [7], [8], [9], [10]),
  ([读数/(#box[km/h])], [296.74], [296.68], [296.64], [296.52], [296.59]),
)

#lead-in[平均值 $macron(x) = 296.627 thin "km/h"$。按贝塞尔公式，单次测量的实验标准偏差为：]

#formula($
  s_(2 \, 2) = sqrt(frac(∑_(i = 1)^n (x_i - macron(x))^2, n - 1)) = sqrt(frac(0.042 thin 21, 10 - 1)) thin "km/h" = 0.068 thin "km/h"
$)

#lead-in[测量结果取 $m = 5$ 次读数的平均值，则：]

#formula($
  u_(2 \, 2) = frac(s_(2 \, 2), sqrt(m)) = frac(0.0685 thin "km/h", sqrt(5)) = 0.031 thin "km/h"
$)

#lead-in[其中 $u_(2 \, 2)$ 最大，其余不再计入：]

#formula($
  u_2 = op("max") (u_(2 \, 1) \, u_(2 \, 2)) = op("max") (0.000 thin 29 \, 0.031) thin "km/h" = 0.031 thin "km/h"
$)

#clause(2, <clause_2_4>, [2.4])[合成标准不确定度]

#lead-in[各标准不确定度分量汇总于#link(<table_2>)[表 2]。]

#ruled-table(
  anchor: <table_2>, number: [表 2], caption: [标准不确定度分量汇总],
  columns: (center, left, center, center, center, center, center,),
  header: ([符号], [不确定度来源], [输入量], [类别], [分布], [$u_i$/(#box[km/h])], [$c_i$]),
  ([$u_1$], [转速表的示值误差], [$v_"c"$], [B], [均匀], [0.086], [−1]),
  ([$u_2$], [转速表的分辨力和测量重复性], [$v_"c"$], [A], [—], [0.031], [−1]),
)

#lead-in[各分量互不相关，则：]

#formula(anchor: <formula_2>, number: [(2)], $
  u_"c" = sqrt(u_1^2 + u_2^2) = sqrt(0.086^2 + 0.031^2) thin "km/h" = 0.091 thin "km/h"
$)

文中的中间结果只在书写时修约，计算均用未修约的值。

#clause(2, <clause_2_5>, [2.5])[扩展不确定度]

#lead-in[取包含因子 $k = 2$，则：]

#formula($
  U = k ⋅ u_"c" = 2 × 0.091 thin "km/h" = 0.18 thin "km/h"
$)

#clause(2, <clause_2_6>, [2.6])[结论]

校验台的示值误差 $italic(Δ) = 0.25 thin "km/h"$，扩展不确定度 $U = 0.18 thin "km/h"$（$k = 2$）。

$U = 0.18 thin "km/h"$，不大于目标不确定度0.20 #box[km/h]，测量方法满足要求。

#clause(1, <clause_3>, [3])[电信号模式]

#clause(2, <clause_3_1>, [3.1])[测量方法]

电信号用 0.05 级的数字电流表测量。在校验台上选择电信号模式，把速度调到检定点，速度稳定后读数一次，并换算成速度。

以 200 #box[km/h] 点为例。以下电流表的各项数据均已换算成速度。

#clause(2, <clause_3_2>, [3.2])[测量模型]

#lead-in[校验台的示值误差按#link(<formula_3>)[公式（3）]计算：]

#formula(explained: true, anchor: <formula_3>, number: [(3)], $
  italic(Δ) = v_0 - v_"c"
$)

#legend(
  [式中：], [——],
  ([$italic(Δ)$], [校验台的示值误差，#box[km/h]；]),
  ([$v_0$], [校验台的速度示值，#box[km/h]；]),
  ([$v_"c"$], [由电流表读数换算的速度，#box[km/h]。]),
)

#lead-in[代入各输入量的估计值，得：]

#formula($
  italic(Δ) = 200 thin "km/h"- 199.8 thin "km/h" = 0.20 thin "km/h"
$)

#lead-in[对各输入量求偏导数，得灵敏系数：]

#formula($
  c (v_"c") = frac(∂ italic(Δ), ∂ v_"c") = - 1
$)

#clause(2, <clause_3_3>, [3.3])[标准不确定度分量]

#clause(3, <clause_3_3_1>, [3.3.1])[电流表的示值误差引入的标准不确定度 $u_1$]

按电流表的准确度等级估计。

#lead-in[区间半宽度 $a_1 = 0.05 thin "%" × v_0$，按均匀分布估计，则：]

#formula($
  u_1 = frac(a_1, sqrt(3)) = frac(0.05 thin "%" × 200 thin "km/h", sqrt(3)) = 0.058 thin "km/h"
$)

#clause(3, <clause_3_3_2>, [3.3.2])[电流表的分辨力和测量重复性引入的标准不确定度 $u_2$]

以下各项反映同一效应，为避免重复计入，只取其中最大的一项。

#clause(4, <heading_23>, [])[（1）电流表的分辨力引入的标准不确定度 $u_(2 \, 1)$]

电流表的末位为 0.001 mA。

#lead-in[分辨力 $δ_(2 \, 1) = 0.01 thin "km/h"$，区间半宽度为其一半，按均匀分布估计，则：]

#formula($
  u_(2 \, 1) = frac(δ_(2 \, 1), 2 sqrt(3)) = frac(0.01 thin "km/h", 2 sqrt(3)) = 0.0029 thin "km/h"
$)

#clause(4, <heading_24>, [])[（2）测量重复性引入的标准不确定度 $u_(2 \, 2)$]

#lead-in[重复测量10次，读数见#link(<table_3>)[表 3]。]

#ruled-table(
  anchor: <table_3>, number: [表 3], caption: [重复测量的读数],
  columns: (center, center, center, center, center, center,),
  header: ([序号], [1], [2], [3], [4], [5]),
  ([读数/(#box[km/h])], [199.8], [199.8], [199.8], [199.8], [199.8]),
  ([序号], [6], [7], [8], [9], [10]),
  ([读数/(#box[km/h])], [199.8], [199.8], [199.8], [199.8], [199.8]),
)

#lead-in[平均值 $macron(x) = 199.8 thin "km/h"$。按贝塞尔公式，单次测量的实验标准偏差为：]

#formula($
  s_(2 \, 2) = sqrt(frac(∑_(i = 1)^n (x_i - macron(x))^2, n - 1)) = sqrt(frac(0, 10 - 1)) thin "km/h" = 0 thin "km/h"
$)

#lead-in[测量结果取单次读数，则：]

#formula($
  u_(2 \, 2) = s_(2 \, 2) = 0 thin "km/h"
$)

#lead-in[其中 $u_(2 \, 1)$ 最大，其余不再计入：]

#formula($
  u_2 = op("max") (u_(2 \, 1) \, u_(2 \, 2)) = op("max") (0.0029 \, 0) thin "km/h" = 0.0029 thin "km/h"
$)

#clause(2, <clause_3_4>, [3.4])[合成标准不确定度]

#lead-in[各标准不确定度分量汇总于#link(<table_4>)[表 4]。]

#ruled-table(
  anchor: <table_4>, number: [表 4], caption: [标准不确定度分量汇总],
  columns: (center, left, center, center, center, center, center,),
  header: ([符号], [不确定度来源], [输入量], [类别], [分布], [$u_i$/(#box[km/h])], [$c_i$]),
  ([$u_1$], [电流表的示值误差], [$v_"c"$], [B], [均匀], [0.058], [−1]),
  ([$u_2$], [电流表的分辨力和测量重复性], [$v_"c"$], [B], [均匀], [0.0029], [−1]),
)

#lead-in[各分量互不相关，则：]

#formula(anchor: <formula_4>, number: [(4)], $
  u_"c" = sqrt(u_1^2 + u_2^2) = sqrt(0.058^2 + 0.0029^2) thin "km/h" = 0.058 thin "km/h"
$)

文中的中间结果只在书写时修约，计算均用未修约的值。

#clause(2, <clause_3_5>, [3.5])[扩展不确定度]

#lead-in[取包含因子 $k = 2$，则：]

#formula($
  U = k ⋅ u_"c" = 2 × 0.058 thin "km/h" = 0.12 thin "km/h"
$)

#clause(2, <clause_3_6>, [3.6])[结论]

校验台的示值误差 $italic(Δ) = 0.20 thin "km/h"$，扩展不确定度 $U = 0.12 thin "km/h"$（$k = 2$）。

$U = 0.12 thin "km/h"$，不大于目标不确定度0.17 #box[km/h]，测量方法满足要求。
