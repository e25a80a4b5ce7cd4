#[#set document(title: "Examination: solutions")]
#let languages = ("en", )
// Typst knows Serbian hyphenation in Cyrillic only; Croatian has the same rules in Latin letters.
#let hyphenation = ("en", )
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
    grid(columns: (1fr,) * 1, column-gutter: 6mm,
      align(left)[
        #"Faculty of Engineering"
        \ #strong[#"Physics"]
      ],
    ),
  )
  #align(center, pad(y: 0.4em, text(size: 1.4em, weight: "bold")[#"Examination"#": solutions"]))
  #align(center)[#box[#"3"#" "#"February"#" "#"2027"] #h(1.5em, weak: true) #box[#"Time allowed: "#"90"#" min"]]
]

#section(2, "1.")[#"A stone thrown from a bridge"][#box($"3"$)#" points"]
#prose()[#"A stone of mass "#box($m = "250" thin "g"$)#" is thrown from a bridge of height "#box($h = "20" thin "m"$)#" at "#box($v_(0) = -"3" thin "m/s"$)#"; the axis points down (Figure "#"1.1"#")."#" "#"The "#"acceleration of gravity"#" is "#box($g = "9.81" thin "m/s²"$)#"."#" "#"Find "#"the "#"time of the fall"#" ("#box($t$)#")"#" and "#"the "#"kinetic energy on impact"#" ("#box($E$)#")"#"."]
#captioned(drawing("figure-e1dc3d7e9cdc.svg", 34.60mm, 35.90mm,
  placed(16.99mm, 14.31mm, 0.000, 1.000, false)[#box($m$)],
  placed(16.00mm, 4.30mm, 0.500, 1.000, false)[#box($v_(0)$)],
  placed(2.90mm, 25.30mm, 1.000, 0.500, false)[#box($h$)],))[#"Figure "#"1.1"#". "#"The bridge and the stone"]
#section(3, "")[#"Solution"][]
#prose(leads: true, )[#"The stone meets the water after falling the height of the bridge"#":"]
#equation("1.1", 7em, $ h = v_(0) thin t + frac(g thin attach(t, t: "2"), "2") $)
#prose(leads: true, )[#"Arranged by powers of "#box($t$)#", "#"(1.1)"#" is the "#text(hyphenate: false, "quadratic:")]
#equation("", 10em, $ g thin attach(t, t: "2") + "2" thin v_(0) thin t - "2" thin h = "0" $)
#prose(leads: true, )[#"By the quadratic "#text(hyphenate: false, "formula:")]
#equation("", 11em, $ t = frac(-v_(0) ± sqrt(attach(v_(0), t: "2") + "2" thin g thin h), g) $)
#prose(leads: true, )[#"It has two roots."#" "#"The root "#box($-"1.74" thin "s"$)#" is ruled out because we need "#box($t > "0"$)#", which "#text(hyphenate: false, "leaves:")]
#equation("1.2", 30em, $ t = frac(sqrt(attach(v_(0), t: "2") + "2" thin g thin h) - v_(0), g) = frac(sqrt(attach((-"3"), t: "2") + "2" dot.op "9.81" dot.op "20") - (-"3"), "9.81") = boxed("2.348" thin "s") $)
#prose(leads: true, )[#"The "#"initial kinetic energy"#" "#text(hyphenate: false, "is:")]
#equation("1.3", 17em, $ E_(0) = frac(m thin attach(v_(0), t: "2"), "2") = frac("0.25" dot.op attach((-"3"), t: "2"), "2") = "1.125" thin "J" $)
#prose(leads: true, )[#"Mechanical energy is conserved"#":"]
#equation("1.4", 23em, $ E = E_(0) + m thin g thin h = "1.125" + "0.25" dot.op "9.81" dot.op "20" = boxed("50.18" thin "J") $)
#prose()[#strong("Conclusion.")#" "#"The "#"time of the fall"#" is "#box($t = "2.348" thin "s"$)#" and "#"the "#"kinetic energy on impact"#" is "#box($E = "50.18" thin "J"$)#"."#" "#"Near these values, "#box($E$)#" grows with "#box($m$)#" and "#box($h$)#"."]
#section(2, "2.")[#"A heated slab"][#box($"2.5"$)#" points"]
#prose()[#"A slab of thickness "#box($L = "40" thin "mm"$)#" and conductivity "#box($k = "16" thin "W/(m·K)"$)#" releases "#box($q = "1.5" thin "MW/m³"$)#". Its faces are at "#box($ϑ_(1) = -"5" thin "°C"$)#" and "#box($ϑ_(2) = "30" thin "°C"$)#"."#" "#"Find "#"the "#"temperature in the middle"#" ("#box($ϑ_(m)$)#")"#"."]
#section(3, "")[#"Solution"][]
#prose(leads: true, )[#"Let "#box($x$)#" be "#"the "#"distance from the left face"#" and "#box($ϑ (x)$)#" be "#"the "#"temperature"#"."]
#prose(leads: true, )[#"All the heat released is conducted away"#":"]
#equation("2.1", 5em, $ k thin frac(attach(upright(d), t: "2") ϑ, upright(d) attach(x, t: "2")) = -q $)
#prose(leads: true, )[#"Dividing "#"(2.1)"#" by "#box($k$)#" and integrating "#text(hyphenate: false, "gives:")]
#equation("2.2", 7em, $ frac(upright(d) ϑ, upright(d) x) = C_(1) - frac(q thin x, k) $)
#prose(leads: true, )[#"Integrating again gives the general "#text(hyphenate: false, "solution:")]
#equation("2.3", 12em, $ ϑ (x) = C_(1) thin x + C_(2) - frac(q thin attach(x, t: "2"), "2" thin k) $)
#prose(leads: true, )[#"On the left face"#":"]
#equation("2.4", 5em, $ ϑ ("0") = ϑ_(1) $)
#prose(leads: true, )[#"On the right face"#":"]
#equation("2.5", 5em, $ ϑ (L) = ϑ_(2) $)
#prose(leads: true, )[#"Substituting "#"(2.3)"#" into conditions "#"(2.4)"#" and "#"(2.5)"#" gives the equations for the constants of "#text(hyphenate: false, "integration:")]
#equation("2.6", 4em, $ C_(2) = ϑ_(1) $)
#equation("2.7", 10em, $ C_(1) thin L + C_(2) - frac(q thin attach(L, t: "2"), "2" thin k) = ϑ_(2) $)
#prose(leads: true, )[#"With "#"(2.6)"#", it follows from "#"(2.7)"#" "#text(hyphenate: false, "that:")]
#equation("2.8", 9em, $ C_(1) = frac(q thin L, "2" thin k) + frac(ϑ_(2) - ϑ_(1), L) $)
#prose(leads: true, )[#"Substituting "#"(2.6)"#" and "#"(2.8)"#" into "#"(2.3)"#" gives "#"the "#"temperature"#":"]
#equation("2.9", 17em, $ ϑ (x) = ϑ_(1) + x thin (frac(q thin (L - x), "2" thin k) + frac(ϑ_(2) - ϑ_(1), L)) $)
#prose(leads: true, )[#"In the middle of the slab"#", using "#"(2.9)"#":"]
#equation("2.10", 37em, $ ϑ_(m) = ϑ (frac(L, "2")) = frac(q thin attach(L, t: "2"), "8" thin k) + frac(ϑ_(1) + ϑ_(2), "2") = frac("1.5" dot.op attach("40", t: "2"), "8" dot.op "16") + frac(-"5" + "30", "2") = "18.75" + "12.5" = boxed("31.25" thin "°C") $)
#prose()[#"The profile "#"(2.9)"#" is a "#text(hyphenate: false, "parabola.")]
#captioned(drawing("figure-f38d0eb20123.svg", 103.05mm, 54.24mm,
  placed(10.80mm, 45.54mm, 0.500, 0.000, false, digits: "0")[#box($"0"$)],
  placed(22.05mm, 45.54mm, 0.500, 0.000, false, digits: "5")[#box($"5"$)],
  placed(33.30mm, 45.54mm, 0.500, 0.000, false, digits: "10")[#box($"10"$)],
  placed(44.55mm, 45.54mm, 0.500, 0.000, false, digits: "15")[#box($"15"$)],
  placed(55.80mm, 45.54mm, 0.500, 0.000, false, digits: "20")[#box($"20"$)],
  placed(67.05mm, 45.54mm, 0.500, 0.000, false, digits: "25")[#box($"25"$)],
  placed(78.30mm, 45.54mm, 0.500, 0.000, false, digits: "30")[#box($"30"$)],
  placed(89.55mm, 45.54mm, 0.500, 0.000, false, digits: "35")[#box($"35"$)],
  placed(100.80mm, 45.54mm, 0.500, 0.000, false, digits: "40")[#box($"40"$)],
  placed(9.00mm, 35.51mm, 1.000, 0.500, false, digits: "0")[#box($"0"$)],
  placed(9.00mm, 27.24mm, 1.000, 0.500, false, digits: "10")[#box($"10"$)],
  placed(9.00mm, 18.98mm, 1.000, 0.500, false, digits: "20")[#box($"20"$)],
  placed(9.00mm, 10.71mm, 1.000, 0.500, false, digits: "30")[#box($"30"$)],
  placed(9.00mm, 2.45mm, 1.000, 0.500, false, digits: "40")[#box($"40"$)],
  placed(55.80mm, 49.94mm, 0.500, 0.000, false)[#box($x$)#" [mm]"],
  placed(4.30mm, 22.64mm, 1.000, 0.500, true)[#box($ϑ$)#" [°C]"],
  placed(55.80mm, 8.38mm, 0.500, 1.000, false)[#box($ϑ_(m)$)],))[#"Figure "#"2.1"#". "#"The temperature in the slab"]
#prose()[#strong("Conclusion.")#" "#"The "#"temperature in the middle"#" is "#box($ϑ_(m) = "31.25" thin "°C"$)#"."#" "#"Near these values, "#box($ϑ_(m)$)#" grows with "#box($ϑ_(2)$)#", "#box($L$)#" and "#box($q$)#", and falls with a rise in "#box($k$)#"."]
#section(2, "3.")[#"A voltage divider"][#box($"2"$)#" points"]
#prose()[#"The resistors "#box($R_(1) = "2.2" thin "kΩ"$)#" and "#box($R_(2) = "680" thin "Ω"$)#" are in series across a source of voltage "#box($U = "12" thin "V"$)#"."#" "#"Find "#"the "#"power of the lower resistor"#" ("#box($P$)#")"#"."]
#section(3, "")[#"Solution"][]
#prose(leads: true, )[#"Let "#box($I$)#" be "#"the "#"current"#" and "#box($U_(2)$)#" be "#"the "#"output voltage"#"."]
#prose(leads: true, )[#"By Kirchhoff's voltage law"#":"]
#equation("3.1", 6em, $ U = R_(1) thin I + U_(2) $)
#prose(leads: true, )[#"By Ohm's law"#":"]
#equation("3.2", 4em, $ U_(2) = R_(2) thin I $)
#prose(leads: true, )[#"Substituting "#"(3.2)"#" into "#"(3.1)"#" "#text(hyphenate: false, "gives:")]
#equation("3.3", 7em, $ U = R_(1) thin I + R_(2) thin I $)
#prose(leads: true, )[#"This gives "#"the "#"current"#":"]
#equation("3.4", 24em, $ I = frac(U, R_(1) + R_(2)) = frac("12", "2200" + "680") = "0.004167" thin "A" = "4.167" thin "mA" $)
#prose(leads: true, )[#"Now "#"the "#"output voltage"#" can be worked out from "#"(3.2)"#":"]
#equation("3.5", 16em, $ U_(2) = R_(2) thin I = "680" dot.op "0.004167" = "2.833" thin "V" $)
#prose(leads: true, )[#"The "#"power of the lower resistor"#" "#text(hyphenate: false, "is:")]
#equation("3.6", 17em, $ P = U_(2) thin I = "2.833" dot.op "4.167" = boxed("11.81" thin "mW") $)
#tabulated((13.94%, 12.27%, ), (left, center,), 1.000,
  ([#"Quantity"], [#"Value"], ),
  ([#box($I$)], "4.167 mA", 
  [#box($U_(2)$)], "2.833 V", ))[#"Table "#"3.1"#". "#"The operating point"]
#prose()[#strong("Conclusion.")#" "#"The "#"power of the lower resistor"#" is "#box($P = "11.81" thin "mW"$)#"."#" "#"Near these values, "#box($P$)#" grows with "#box($U$)#"."]
#section(2, "4.")[#"A voltage divider"][#box($"1"$)#" point"]
#prose()[#"The resistors "#box($R_(1)$)#" and "#box($R_(2) = "680" thin "Ω"$)#" are in series across a source of voltage "#box($U = "12" thin "V"$)#"."#" "#"The "#"output voltage"#" is known to be "#box($U_(2) = "2.83" thin "V"$)#"."#" "#"Find "#"the "#"upper resistance"#" ("#box($R_(1)$)#")"#"."]
#section(3, "")[#"Solution"][]
#prose(leads: true, )[#"Let "#box($I$)#" be "#"the "#"current"#"."]
#prose(leads: true, )[#"By Kirchhoff's voltage law"#":"]
#equation("4.1", 6em, $ U = R_(1) thin I + U_(2) $)
#prose(leads: true, )[#"By Ohm's law"#":"]
#equation("4.2", 25em, $ U_(2) = R_(2) thin I #box(width: 0.6em) ⇒ #box(width: 0.6em) I = frac(U_(2), R_(2)) = frac("2.83", "680") = "0.004162" thin "A" = "4.162" thin "mA" $)
#prose(leads: true, )[#"From "#"(4.1)"#" we get "#"the "#"upper resistance"#":"]
#equation("4.3", 18em, $ R_(1) = frac(U - U_(2), I) = frac("12" - "2.83", "4.162") = boxed("2.203" thin "kΩ") $)
#prose()[#strong("Conclusion.")#" "#"The "#"output voltage"#" is "#box($U_(2) = "2.83" thin "V"$)#" if "#"the "#"upper resistance"#" is "#box($R_(1) = "2.203" thin "kΩ"$)#"."#" "#"With the other data unchanged, a slightly greater "#box($U_(2)$)#" would go with a smaller "#box($R_(1)$)#"."]
