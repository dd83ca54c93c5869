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

#show: regulation.with(name: [车轮检查器检具测量结果的不确定度评定])

#counter(page).update(1)

#document-title[车轮检查器检具测量结果的不确定度评定]

#clause(1, <clause_1>, [1])[概述]

车轮检查器检具有组合块规式和模拟轮缘踏面式两种，其尺寸都在万能工具显微镜上测量。显微镜的分辨力为 0.0001 mm，测量长度 $L$ 时的最大允许误差为 $± \( 1 thin "μm"+ 10^(- 6) L \)$。

本报告对两种检具各选一个尺寸，评定测量结果的不确定度。

#clause(1, <clause_2>, [2])[组合块规式检具]

#clause(2, <clause_2_1>, [2.1])[测量方法]

以顶部 70 mm 刻线处 B 面到 S 面的距离为例。依次瞄准刻线的左、右边缘和 S 面，各读一个数；两个边缘读数的平均值就是刻线中心的位置。

该尺寸的公差带为 70.00 mm～70.05 mm，以其半宽度作为最大允许误差的绝对值。

#clause(2, <clause_2_2>, [2.2])[测量模型]

#lead-in[B 面与 S 面间距按#link(<formula_1>)[公式（1）]计算：]

#formula(explained: true, anchor: <formula_1>, number: [(1)], $
  L_1 = frac(L_2 + L_3, 2) - L_4
$)

#legend(
  [式中：], [——],
  ([$L_1$], [B 面与 S 面间距，mm；]),
  ([$L_2$], [瞄准刻线左边缘时的读数，mm；]),
  ([$L_3$], [瞄准刻线右边缘时的读数，mm；]),
  ([$L_4$], [瞄准 S 面时的读数，mm。]),
)

#lead-in[对各输入量求偏导数，得灵敏系数：]

#formula($
  c (L_2) = frac(∂ L_1, ∂ L_2) = frac(1, 2) = 0.5 \, quad c (L_3) = frac(∂ L_1, ∂ L_3) = frac(1, 2) = 0.5 \, quad c (L_4) = frac(∂ L_1, ∂ L_4) = - 1
$)

#clause(2, <clause_2_3>, [2.3])[标准不确定度分量]

#clause(3, <clause_2_3_1>, [2.3.1])[显微镜的示值误差引入的标准不确定度 $u_1$]

该分量分别作用于 $L_2$、$L_3$、$L_4$，彼此独立。

#lead-in[区间半宽度 $a_1 = 1 thin "μm"+ 10^(- 6) × L$，按均匀分布估计，则：]

#formula(explained: true, $
  u_1 = frac(a_1, sqrt(3)) = frac(1 thin "μm"+ 10^(- 6) × 70 thin "mm", sqrt(3)) = 0.000 thin 62 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$L$], [被测的长度，取70 mm。]),
)

#clause(3, <clause_2_3_2>, [2.3.2])[显微镜的分辨力引入的标准不确定度 $u_2$]

该分量分别作用于 $L_2$、$L_3$、$L_4$，彼此独立。

#lead-in[分辨力 $δ_2 = 0.0001 thin "mm"$，区间半宽度为其一半，按均匀分布估计，则：]

#formula($
  u_2 = frac(δ_2, 2 sqrt(3)) = frac(0.0001 thin "mm", 2 sqrt(3)) = 0.000 thin 029 thin "mm"
$)

#clause(3, <clause_2_3_3>, [2.3.3])[检具与显微镜的温度差引入的标准不确定度 $u_3$]

#lead-in[区间半宽度 $a_3 = L ⋅ α ⋅ δ_"t"$，按均匀分布估计，则：]

#formula(explained: true, $
  u_3 = frac(a_3, sqrt(3)) = frac(70 thin "mm" × 11.5 × 10^(- 6) thin "℃"^(- 1) × 1 thin "℃", sqrt(3)) = 0.000 thin 46 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$α$], [钢的线膨胀系数，取 $11.5 × 10^(- 6) thin "℃"^(- 1)$；]),
  ([$δ_"t"$], [检具与显微镜温度差的限值，取1 ℃。]),
)

#clause(3, <clause_2_3_4>, [2.3.4])[计量标准的稳定性引入的标准不确定度 $u_4$]

按稳定性的允许值估计。

#lead-in[区间半宽度 $a_4 = 0.0005 thin "mm"$，按均匀分布估计，则：]

#formula($
  u_4 = frac(a_4, sqrt(3)) = frac(0.0005 thin "mm", sqrt(3)) = 0.000 thin 29 thin "mm"
$)

#clause(3, <clause_2_3_5>, [2.3.5])[测量重复性引入的标准不确定度 $u_5$]

#lead-in[重复测量10次，读数见#link(<table_1>)[表 1]。]

#ruled-table(
  anchor: <table_1>, number: [表 1], caption: [重复测量的读数],
  columns: (center, center, center, center, center, center,),
  header: ([序号], [1], [2], [3], [4], [5]),
  ([读数/mm], [70.012], [70.013], [70.013], [70.012], [70.013]),
  ([序号], [6], [7], [8], [9], [10]),
  ([读数/mm], [70.013], [70.012], [70.012], [70.014], [70.013]),
)

#lead-in[平均值 $macron(x) = 70.0127 thin "mm"$。按贝塞尔公式，单次测量的实验标准偏差为：]

#formula($
  s_5 = sqrt(frac(∑_(i = 1)^n (x_i - macron(x))^2, n - 1)) = sqrt(frac(4.1 × 10^(- 6), 10 - 1)) thin "mm" = 0.000 thin 67 thin "mm"
$)

#lead-in[测量结果取单次读数，则：]

#formula($
  u_5 = s_5 = 0.000 thin 67 thin "mm"
$)

#clause(2, <clause_2_4>, [2.4])[合成标准不确定度]

#lead-in[各标准不确定度分量汇总于#link(<table_2>)[表 2]。]

#ruled-table(
  anchor: <table_2>, number: [表 2], caption: [标准不确定度分量汇总],
  columns: (center, left, center, center, center, center, center, center,),
  header: ([符号], [不确定度来源], [输入量], [类别], [分布], [$u_i$/mm], [$c_i$], [$abs(c_i) u_i$/mm]),
  ([$u_1 (L_2)$], [显微镜的示值误差], [$L_2$], [B], [均匀], [0.000 62], [0.5], [0.000 31]),
  ([$u_1 (L_3)$], [显微镜的示值误差], [$L_3$], [B], [均匀], [0.000 62], [0.5], [0.000 31]),
  ([$u_1 (L_4)$], [显微镜的示值误差], [$L_4$], [B], [均匀], [0.000 62], [−1], [0.000 62]),
  ([$u_2 (L_2)$], [显微镜的分辨力], [$L_2$], [B], [均匀], [0.000 029], [0.5], [0.000 014]),
  ([$u_2 (L_3)$], [显微镜的分辨力], [$L_3$], [B], [均匀], [0.000 029], [0.5], [0.000 014]),
  ([$u_2 (L_4)$], [显微镜的分辨力], [$L_4$], [B], [均匀], [0.000 029], [−1], [0.000 029]),
  ([$u_3$], [检具与显微镜的温度差], [—], [B], [均匀], [0.000 46], [1], [0.000 46]),
  ([$u_4$], [计量标准的稳定性], [—], [B], [均匀], [0.000 29], [1], [0.000 29]),
  ([$u_5$], [测量重复性], [—], [A], [—], [0.000 67], [1], [0.000 67]),
)

#lead-in[各分量互不相关，则：]

#formula(anchor: <formula_2>, number: [(2)], $
  u_"c" & = sqrt(∑ (c_i u_i)^2) \
  "" & = sqrt(display(mat(delim: #none, align: #left, attach(0.000 thin 309, t: 2) + attach(0.000 thin 309, t: 2) + attach(0.000 thin 618, t: 2); + thin attach(0.000 thin 014 thin 4, t: 2) + attach(0.000 thin 014 thin 4, t: 2) + attach(0.000 thin 028 thin 9, t: 2); + thin attach(0.000 thin 465, t: 2) + attach(0.000 thin 289, t: 2) + attach(0.000 thin 675, t: 2)))) thin "mm" = 0.0012 thin "mm"
$)

文中的中间结果只在书写时修约，计算均用未修约的值。

#clause(2, <clause_2_5>, [2.5])[扩展不确定度]

#lead-in[取包含因子 $k = 2$，则：]

#formula($
  U = k ⋅ u_"c" = 2 × 0.001 thin 15 thin "mm" = 0.0023 thin "mm"
$)

#clause(2, <clause_2_6>, [2.6])[结论]

B 面与 S 面间距的扩展不确定度 $U = 0.0023 thin "mm"$（$k = 2$）。

#lead-in[由最大允许误差的绝对值求目标不确定度：]

#formula($
  U_"T" = frac(1, 4) × "MPEV" = frac(1, 4) × 0.025 thin "mm" = 0.006 thin 25 thin "mm"
$)

$U = 0.0023 thin "mm"$，不大于目标不确定度0.006 25 mm，测量方法满足要求。

#clause(1, <clause_3>, [3])[模拟轮缘踏面式检具]

#clause(2, <clause_3_1>, [3.1])[测量方法]

以轮缘厚度为例。先以轮缘内侧面为基准面定位；再在距基准面 70 mm 处找到踏面上的基点，由此沿 $Y$ 轴移到规定的高度（JM 型和 LM 型踏面为 12 mm，其他为 10 mm）；最后在这一高度沿 $X$ 轴测出基准面到轮缘轮廓的距离，即轮缘厚度。

三个步骤各有显微镜的示值误差和分辨力两项影响。$Y$ 轴的定位误差通过轮廓的倾斜影响厚度，按其一半计入。

#clause(2, <clause_3_2>, [3.2])[标准不确定度分量]

#clause(3, <clause_3_2_1>, [3.2.1])[基准面定位引入的标准不确定度 $u_1$]

该分量由以下2项组成，各项互不相关。

#clause(4, <heading_21>, [])[（1）显微镜的示值误差引入的标准不确定度 $u_(1 \, 1)$]

#lead-in[区间半宽度 $a_(1 \, 1) = 1 thin "μm"+ 10^(- 6) × L_"b"$，按均匀分布估计，则：]

#formula(explained: true, $
  u_(1 \, 1) = frac(a_(1 \, 1), sqrt(3)) = frac(1 thin "μm"+ 10^(- 6) × 20 thin "mm", sqrt(3)) = 0.000 thin 59 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$L_"b"$], [基准面定位时的测量长度，取20 mm。]),
)

#clause(4, <heading_22>, [])[（2）显微镜的分辨力引入的标准不确定度 $u_(1 \, 2)$]

#lead-in[分辨力 $δ_(1 \, 2) = 0.0001 thin "mm"$，区间半宽度为其一半，按均匀分布估计，则：]

#formula($
  u_(1 \, 2) = frac(δ_(1 \, 2), 2 sqrt(3)) = frac(0.0001 thin "mm", 2 sqrt(3)) = 0.000 thin 029 thin "mm"
$)

#lead-in[各项合成，得：]

#formula($
  u_1 = sqrt(u_(1 \, 1)^2 + u_(1 \, 2)^2) = sqrt(attach(0.000 thin 59, t: 2) + attach(0.000 thin 029, t: 2)) thin "mm" = 0.000 thin 59 thin "mm"
$)

#clause(3, <clause_3_2_2>, [3.2.2])[$Y$ 轴定位引入的标准不确定度 $u_2$]

该分量由以下2项组成，各项互不相关。

#clause(4, <heading_24>, [])[（1）显微镜的示值误差引入的标准不确定度 $u_(2 \, 1)$]

#lead-in[区间半宽度 $a_(2 \, 1) = 1 thin "μm"+ 10^(- 6) × L_y$，按均匀分布估计，则：]

#formula(explained: true, $
  u_(2 \, 1) = frac(a_(2 \, 1), sqrt(3)) = frac(1 thin "μm"+ 10^(- 6) × 10 thin "mm", sqrt(3)) = 0.000 thin 58 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$L_y$], [沿 $Y$ 轴移动的距离，取10 mm。]),
)

#clause(4, <heading_25>, [])[（2）显微镜的分辨力引入的标准不确定度 $u_(2 \, 2)$]

#lead-in[分辨力 $δ_(2 \, 2) = 0.0001 thin "mm"$，区间半宽度为其一半，按均匀分布估计，则：]

#formula($
  u_(2 \, 2) = frac(δ_(2 \, 2), 2 sqrt(3)) = frac(0.0001 thin "mm", 2 sqrt(3)) = 0.000 thin 029 thin "mm"
$)

#lead-in[各项合成，得：]

#formula($
  u_2 = sqrt(u_(2 \, 1)^2 + u_(2 \, 2)^2) = sqrt(attach(0.000 thin 58, t: 2) + attach(0.000 thin 029, t: 2)) thin "mm" = 0.000 thin 58 thin "mm"
$)

#lead-in[其灵敏系数为：]

#formula($
  c_2 = frac(1, 2) = 0.5
$)

#clause(3, <clause_3_2_3>, [3.2.3])[$X$ 轴测量引入的标准不确定度 $u_3$]

该分量由以下2项组成，各项互不相关。

#clause(4, <heading_27>, [])[（1）显微镜的示值误差引入的标准不确定度 $u_(3 \, 1)$]

#lead-in[区间半宽度 $a_(3 \, 1) = 1 thin "μm"+ 10^(- 6) × L_x$，按均匀分布估计，则：]

#formula(explained: true, $
  u_(3 \, 1) = frac(a_(3 \, 1), sqrt(3)) = frac(1 thin "μm"+ 10^(- 6) × 30 thin "mm", sqrt(3)) = 0.000 thin 59 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$L_x$], [轮缘厚度的标称值，取30 mm。]),
)

#clause(4, <heading_28>, [])[（2）显微镜的分辨力引入的标准不确定度 $u_(3 \, 2)$]

#lead-in[分辨力 $δ_(3 \, 2) = 0.0001 thin "mm"$，区间半宽度为其一半，按均匀分布估计，则：]

#formula($
  u_(3 \, 2) = frac(δ_(3 \, 2), 2 sqrt(3)) = frac(0.0001 thin "mm", 2 sqrt(3)) = 0.000 thin 029 thin "mm"
$)

#lead-in[各项合成，得：]

#formula($
  u_3 = sqrt(u_(3 \, 1)^2 + u_(3 \, 2)^2) = sqrt(attach(0.000 thin 595, t: 2) + attach(0.000 thin 028 thin 9, t: 2)) thin "mm" = 0.000 thin 60 thin "mm"
$)

#clause(3, <clause_3_2_4>, [3.2.4])[检具与显微镜的温度差引入的标准不确定度 $u_4$]

#lead-in[区间半宽度 $a_4 = L_x ⋅ α ⋅ δ_"t"$，按均匀分布估计，则：]

#formula(explained: true, $
  u_4 = frac(a_4, sqrt(3)) = frac(30 thin "mm" × 11.5 × 10^(- 6) thin "℃"^(- 1) × 1 thin "℃", sqrt(3)) = 0.000 thin 20 thin "mm"
$)

#legend(
  [式中：], [——],
  ([$α$], [钢的线膨胀系数，取 $11.5 × 10^(- 6) thin "℃"^(- 1)$；]),
  ([$δ_"t"$], [检具与显微镜温度差的限值，取1 ℃。]),
)

#clause(3, <clause_3_2_5>, [3.2.5])[计量标准的稳定性引入的标准不确定度 $u_5$]

按稳定性的允许值估计。

#lead-in[区间半宽度 $a_5 = 0.0005 thin "mm"$，按均匀分布估计，则：]

#formula($
  u_5 = frac(a_5, sqrt(3)) = frac(0.0005 thin "mm", sqrt(3)) = 0.000 thin 29 thin "mm"
$)

#clause(3, <clause_3_2_6>, [3.2.6])[测量重复性引入的标准不确定度 $u_6$]

#lead-in[重复测量10次，读数见#link(<table_3>)[表 3]。]

#ruled-table(
  anchor: <table_3>, number: [表 3], caption: [重复测量的读数],
  columns: (center, center, center, center, center, center,),
  header: ([序号], [1], [2], [3], [4], [5]),
  ([读数/mm], [30.109], [30.116], [30.111], [30.113], [30.108]),
  ([序号], [6], [7], [8], [9], [10]),
  ([读数/mm], [30.108], [30.109], [30.110], [30.112], [30.114]),
)

#lead-in[平均值 $macron(x) = 30.111 thin "mm"$。按贝塞尔公式，单次测量的实验标准偏差为：]

#formula($
  s_6 = sqrt(frac(∑_(i = 1)^n (x_i - macron(x))^2, n - 1)) = sqrt(frac(0.000 thin 066, 10 - 1)) thin "mm" = 0.0027 thin "mm"
$)

#lead-in[测量结果取单次读数，则：]

#formula($
  u_6 = s_6 = 0.0027 thin "mm"
$)

#clause(2, <clause_3_3>, [3.3])[合成标准不确定度]

#lead-in[各标准不确定度分量汇总于#link(<table_4>)[表 4]。]

#ruled-table(
  anchor: <table_4>, number: [表 4], caption: [标准不确定度分量汇总],
  columns: (center, left, center, center, center, center, center,),
  header: ([符号], [不确定度来源], [类别], [分布], [$u_i$/mm], [$c_i$], [$abs(c_i) u_i$/mm]),
  ([$u_1$], [基准面定位], [B], [均匀], [0.000 59], [1], [0.000 59]),
  ([$u_2$], [$Y$ 轴定位], [B], [均匀], [0.000 58], [0.5], [0.000 29]),
  ([$u_3$], [$X$ 轴测量], [B], [均匀], [0.000 60], [1], [0.000 60]),
  ([$u_4$], [检具与显微镜的温度差], [B], [均匀], [0.000 20], [1], [0.000 20]),
  ([$u_5$], [计量标准的稳定性], [B], [均匀], [0.000 29], [1], [0.000 29]),
  ([$u_6$], [测量重复性], [A], [—], [0.0027], [1], [0.0027]),
)

#lead-in[各分量互不相关，则：]

#formula(anchor: <formula_3>, number: [(3)], $
  u_"c" & = sqrt(u_1^2 + [c_2 thin u_2]^2 + u_3^2 + u_4^2 + u_5^2 + u_6^2) \
  "" & = sqrt(display(mat(delim: #none, align: #left, attach(0.000 thin 59, t: 2) + attach(0.000 thin 29, t: 2) + attach(0.000 thin 60, t: 2); + thin attach(0.000 thin 20, t: 2) + attach(0.000 thin 29, t: 2) + 0.0027^2))) thin "mm" = 0.0029 thin "mm"
$)

文中的中间结果只在书写时修约，计算均用未修约的值。

#clause(2, <clause_3_4>, [3.4])[扩展不确定度]

#lead-in[取包含因子 $k = 2$，则：]

#formula($
  U = k ⋅ u_"c" = 2 × 0.002 thin 87 thin "mm" = 0.0057 thin "mm"
$)

#clause(2, <clause_3_5>, [3.5])[结论]

测量结果的扩展不确定度 $U = 0.0057 thin "mm"$（$k = 2$）。

$U = 0.0057 thin "mm"$，不大于目标不确定度0.015 mm，测量方法满足要求。
