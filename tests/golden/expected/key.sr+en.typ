#[#set document(title: "Испит: кључ")]
#let languages = ("sr", "en", )
// Typst knows Serbian hyphenation in Cyrillic only; Croatian has the same rules in Latin letters.
#let hyphenation = ("sr", "en", )
#set text(font: ("Libertinus Serif", "New Computer Modern Math"), lang: languages.first(), size: 10.5pt, overhang: false)
#set text(costs: (runt: 400%))
#show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"), weight: 400)
#set math.cases(gap: 0.6em)

#let slanted(word) = math.class("normal", text(font: "New Computer Modern", style: "italic", word))

// The whole height of a formula, with its baseline kept.
#let bounded(formula) = text(top-edge: "bounds", bottom-edge: "bounds", formula)
#let boxed(body) = box(stroke: 0.6pt, inset: 0.4em, bounded($display(body)$))
#let lines(body) = math.mat(delim: none, box(math.equation(block: true, body)))

#let shrunk(body, room) = {
  let width = measure(body).width
  if width <= room { body } else { scale(room / width * 100%, reflow: true, box(width: width, body)) }
}
#let fitted(body, room: 20.5em) = context box(shrunk(box(body), room.to-absolute()))

// Typst numbers blocks by the call that makes them. With a call of their own, the paragraphs of a statement have the
// same numbers in the paper and in the solution, and are set only once.
#let framed(stated, ..arguments) = if stated { block(..arguments) } else { block(..arguments) }
#let prose(leads: false, long: false, stated: false, ..versions) = framed(stated, width: 100%, sticky: leads, breakable: long, above: 1.05em, below: 0.8em, {
  let columns = versions.pos().zip(hyphenation).map(((words, lang)) => par(text(lang: lang, words)))
  // A grid can run on to the next page, but it sets its text twice.
  if columns.len() < 2 { columns.join() }
  else if long { grid(columns: (1fr, 1fr), column-gutter: 9mm, ..columns) }
  else { stack(dir: ltr, spacing: 9mm, ..columns.map(column => block(width: 50% - 4.5mm, column))) }
})

// `estimate` is the formula's width to about 3 %. Measuring sets it twice more, so it is done only where it may not fit.
// To save work, derive says when a formula `fits` the bundled page, and when it has no `nested` fraction.
#let equation(tag, estimate, formula, tagged: true, fits: false, nested: true) = block(width: 100%, breakable: false, spacing: 0.95em, {
  set par(leading: 0.7em, linebreaks: "simple")
  let formula = if nested { show math.frac: math.display; formula } else { formula }
  if fits { formula } else {
    layout(size => {
      let widest = (1.06 * estimate).to-absolute()
      let margin = if tag == "" { 0pt } else { (1.2em + tag.len() * 0.5em).to-absolute() }
      let room = size.width - margin
      // Centred on the page if there is room, or else in what the tag leaves.
      block(width: 100%, inset: (right: if widest + margin < room { 0pt } else { margin }),
        if widest < room { formula } else { shrunk(formula, room) })
    })
  }
  if tagged and tag != "" { place(right + horizon, "(" + tag + ")") }
})

#show heading: it => if it.numbering == none { it.body } else {
  grid(columns: (auto, 1fr), column-gutter: 0.45em, (it.numbering)(), it.body)
}
#show heading: set text(size: 1em, hyphenate: false)
#let section(level, number, title, aside) = block(
  width: 100%, sticky: true, breakable: false, above: (2.2em, 1.9em, 1.3em).at(calc.min(level, 3) - 1), below: 0.9em,
  {
    set par(justify: false, leading: 0.5em)
    show heading: set text(size: (14.5pt, 12pt, 10.5pt).at(calc.min(level, 3) - 1))
    grid(
      columns: (1fr, auto), column-gutter: 1em, align: (left, right + horizon),
      heading(level: level, outlined: level < 3, numbering: if number != "" { (..) => number }, title),
      par(leading: 0.6em, aside),
    )
  },
)

#let contents(title) = {
  section(3, "", text(size: 12pt, title), none)
  set par(justify: false)
  show linebreak: [ \/ ]
  show outline.entry.where(level: 1): set text(weight: "bold")
  show outline.entry.where(level: 1): set block(above: 1em)
  outline(title: none, depth: 2, indent: auto)
}

#let placed(x, y, across, down, upright, digits: none, ..versions) = {
  let words = bounded(align(center, text(size: 9pt, {
    set par(justify: false, leading: 0.25em)
    // Most labels are the numbers of an axis, and text is quicker than a formula.
    if digits == none { versions.pos().join(linebreak()) } else { text(font: "New Computer Modern Math", weight: 400, digits) }
  })))
  if upright { words = rotate(-90deg, reflow: true, box(words)) }
  // Measuring a label costs as much as setting it, so one that is held by a corner or a middle is aligned instead.
  if across in (0, 0.5, 1) and down in (0, 0.5, 1) {
    let side = (left, center, right).at(int(2 * across)) + (top, horizon, bottom).at(int(2 * down))
    let room = 400mm
    place(top + left, dx: x - across * room, dy: y - down * room, block(width: room, height: room, place(side, words)))
  } else {
    context {
      let fixed = box(width: measure(box(words)).width + 0.01pt, words)
      let size = measure(fixed)
      place(top + left, dx: x - across * size.width, dy: y - down * size.height, fixed)
    }
  }
}
#let drawing(file, width, height, ..labels) = layout(size => {
  let picture = box(width: width, height: height, {
    place(top + left, image(file, width: width, height: height, fit: "stretch"))
    labels.pos().join()
  })
  if width <= size.width { picture } else { scale(size.width / width * 100%, reflow: true, picture) }
})

#let caption(versions) = align(center, text(size: 0.92em, {
  set par(justify: false)
  versions.pos().zip(hyphenation).map(((words, lang)) => text(lang: lang, words)).join(linebreak())
}))
#let captioned(picture, ..versions) = block(width: 100%, breakable: false, spacing: 1.2em, {
  align(center, picture)
  block(width: 100%, above: 0.8em, caption(versions))
})

#let tabulated(shares, sides, factor, header, cells, long: false, ..versions) = {
  if versions.pos() != () { block(width: 100%, sticky: true, above: 1.2em, below: 0.7em, caption(versions)) }
  set text(size: factor * 1em, hyphenate: false)
  set par(justify: false, leading: 0.45em)
  set table.cell(breakable: false)
  block(width: 100%, breakable: long, align(center, table(
    columns: shares, align: sides.map(side => side + horizon), inset: (x: 0.5em, y: 0.45em),
    stroke: (_, row) => (top: if row == 0 or (row == 1 and header != ()) { 0.6pt } else { 0.25pt + luma(65%) }, bottom: 0.6pt),
    ..if header != () { (table.header(..header.map(strong)),) }, ..cells,
  )))
}
#set text(size: 10.5pt, costs: (hyphenation: 400%, runt: 400%))
#set par(justify: true, leading: 0.6em)
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 20mm, bottom: 22mm),
  footer: context {
    set text(size: 9pt)
    place(right, counter(page).display())
    pad(right: 3.5em)[#context include "footer.typ"]
  },
)

#block(width: 100%, below: 1.2em, stroke: (bottom: 0.6pt), inset: (bottom: 0.7em))[
  #set par(justify: false, spacing: 0.9em)
  #set text(hyphenate: false)
  #grid(
    columns: (auto, 1fr), align: horizon,
    [],
    grid(columns: (1fr,) * 2, column-gutter: 6mm,
      align(left)[
        #"Технички факултет"
        \ #strong[#"Физика"]
      ],
      align(right)[
        #"Faculty of Engineering"
        \ #strong[#"Physics"]
      ],
    ),
  )
  #align(center, pad(y: 0.4em, text(size: 1.4em, weight: "bold")[#"Испит"#": кључ" \ #"Examination"#": answer key"]))
  #align(center)[#box[#"3"#". "#"фебруар"#" "#"2027"#"." / #"3"#" "#"February"#" "#"2027"] #h(1.5em, weak: true) #box[#"Трајање: "#"90"#" min" / #"Time allowed: "#"90"#" min"]]
]

#prose()[#"Тражени резултати су подебљани. Бројне вредности су изабране насумично; исте се добијају поново уз опцију --seed "#"2"#"."][#"The results that are asked for are in bold. The numbers were drawn with the seed "#"2"#"."]
#section(2, "1.")[#"Камен бачен са моста" \ #"A stone thrown from a bridge"][#box($"3"$)#" поена" \ #box($"3"$)#" points"]
#tabulated((30.70%, 22.01%, 9.38%, 11.32%, 10.42%, ), (left, left, right, right, right,), 1.000,
  ([#"Индекс"#" (задатак "#"1"#")" \ #"Problem "#"1"#": "#"Student ID"], [#"Име и презиме" \ #"Name"], [#box($t$)#" [s]"], [#box($E_(0)$)#" [J]"], [#box($E$)#" [J]"], ),
  ([#"2027/0031"], [#"Мила Илић"], [#strong("2,958")], "0,6", [#strong("109,5")], 
  [#"2027/0007"], [#"Ana Kovač"], [#strong("3,410")], "4,25", [#strong("137,7")], 
  [#"2027/0112"], [#"Petar Savić"], [#strong("3,657")], "5,39", [#strong("91,72")], ))
#section(2, "2.")[#"Плоча која се загрева" \ #"A heated slab"][#box($"2,5"$)#" поена" \ #box($"2,5"$)#" points"]
#tabulated((30.70%, 22.01%, 12.81%, ), (left, left, right,), 1.000,
  ([#"Индекс"#" (задатак "#"2"#")" \ #"Problem "#"2"#": "#"Student ID"], [#"Име и презиме" \ #"Name"], [#box($ϑ_(m)$)#" [°C]"], ),
  ([#"2027/0031"], [#"Мила Илић"], [#strong("24,15")], 
  [#"2027/0007"], [#"Ana Kovač"], [#strong("36,78")], 
  [#"2027/0112"], [#"Petar Savić"], [#strong("26,25")], ))
#section(2, "3.")[#"Разделник напона" \ #"A voltage divider"][#box($"2"$)#" поена" \ #box($"2"$)#" points"]
#tabulated((30.03%, 21.67%, 10.35%, 12.50%, 11.68%, 13.28%, ), (left, left, right, right, right, right,), 1.000,
  ([#"Индекс"#" (задатак "#"3"#")" \ #"Problem "#"3"#": "#"Student ID"], [#"Име и презиме" \ #"Name"], [#box($U$)#" [V]"], [#box($R_(1)$)#" [kΩ]"], [#box($I$)#" [mA]"], [#box($P$)#" [mW]"], ),
  ([#"2027/0031"], [#"Мила Илић"], [#"–"], [#strong("2,481")], "10,36", "85,91", 
  [#"2027/0007"], [#"Ana Kovač"], [#strong("10,55")], [#"–"], "3,851", "10,98", 
  [#"2027/0112"], [#"Petar Savić"], [#strong("23,28")], [#"–"], "6,727", "29,87", ))
