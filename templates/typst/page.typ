<# The paper, the type and the footer. Equations are broken for 170 mm at 10.5 pt, and scaled down if there is less. #>
#set text(size: 10.5pt, costs: (hyphenation: 400%, runt: 400%))
#set par(justify: true, leading: 0.6em)
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 20mm, bottom: 22mm),
  footer: context {
    set text(size: 9pt)
    place(right, counter(page).display())
    pad(right: 3.5em)[<< footer >>]
  },
)
