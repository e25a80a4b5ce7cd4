<# title, institution, course, student and each of details hold a line per language; logo is a file name or empty.
   name_line is true if the student is to write a name on the paper. #>
#block(width: 100%, below: 1.2em, stroke: (bottom: 0.6pt), inset: (bottom: 0.7em))[
  #set par(justify: false, spacing: 0.9em)
  #set text(hyphenate: false)
<% if logo or institution or course %>
  #grid(
    columns: (auto, 1fr), align: horizon,
    [<% if logo %>#pad(right: 4mm, fitted(room: 45mm, image("<< logo >>", height: 16mm)))<% endif %>],
    grid(columns: (1fr,) * << [institution | length, course | length, 1] | max >>, column-gutter: 6mm,
  <% for language in range([institution | length, course | length] | max) %>
      align(<< "left" if loop.first else "right" >>)[
    <% if institution %>
        << institution[language] if language < institution | length else "" >>
    <% endif %>
    <% if language < course | length %>
        << "\\" if institution else "" >> #strong[<< course[language] >>]
    <% endif %>
      ],
  <% endfor %>
    ),
  )
<% endif %>
  #align(center, pad(y: 0.4em, text(size: 1.4em, weight: "bold")[<< title | join(" \\ ") >>]))
<% if details %>
  #align(center)[<% for detail in details %>#box[<< detail | join(" / ") >>]<< "" if loop.last else " #h(1.5em, weak: true) " >><% endfor %>]
<% endif %>
<% if student %>
  #text(size: 1.1em)[<< student | join(" / ") >><% if name_line %> #box(width: 1fr, height: 1.5em, stroke: (bottom: 0.4pt + luma(40%)))<% endif %>]
<% endif %>
]
