"""One document with every kind of block and of notation, on which every writer is tested."""

from derive.sheet.document import (
    Cite,
    Contents,
    Document,
    Equation,
    Figure,
    Heading,
    Letterhead,
    Maths,
    PageBreak,
    Paragraph,
    PlacedLabel,
    Strong,
    Table,
)  # fmt: skip
from derive.sheet.maths.notation import (
    Boxed,
    Call,
    Cases,
    Chain,
    Derivative,
    Evaluated,
    Fenced,
    Frac,
    Integral,
    Limits,
    Measure,
    Num,
    Operator,
    Power,
    Product,
    Root,
    Row,
    Series,
    Sum,
    Sym,
    Word,
    equals,
)  # fmt: skip

AWKWARD = (
    r"O'Third & Co_50% #1 $x$ {y} \z",
    "#pagebreak() <b>x</b>",
    'a--b---c "q" // /* [1] ~^ `x` <<y>> ,,z @ref *b* | !`',
    "ϑ ≤ 5 °C, Đorđe Čačić, Ћирић Ђурђа, Erdős Szűcs, Ștefan Țăranu",
)
LOGO = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4.5" cy="4.5" r="4" fill="navy"/></svg>'
WALL = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 30">'
    '<path d="M20 2h20v26h-20zM2 15h56" fill="none" stroke="black" stroke-width="0.3"/></svg>'
)


def add(*terms):
    return Sum(tuple(("+", term) for term in terms))


def minus(left, right):
    return Sum((("+", left), ("-", right)))


def times(*factors):
    return Product(factors)


def dots(*factors):
    return Product(factors, dotted=True)


def square(base):
    return Power(base, Num("2"))


def words(*versions):
    return tuple((version,) for version in versions)


ONE, X, LAMBDA, THETA = Num("1"), Sym("x"), Sym("λ"), Sym("ϑ", "s")


def view_factor(h, w, product):
    """Two rectangles at a right angle with a common edge."""
    both, h1, w1 = add(square(h), square(w)), Fenced(add(ONE, square(h))), Fenced(add(ONE, square(w)))
    every = add(ONE, square(h), square(w))

    def angle(side):
        return product(side, Call(Word("arctg"), (Frac(ONE, side),), bare=True))

    def ratio(side, plus_one):
        return Power(Fenced(Frac(product(square(side), Fenced(every)), product(plus_one, Fenced(both)))), square(side))

    logarithm = Call(Word("ln"), (product(Frac(product(w1, h1), every), ratio(w, w1), ratio(h, h1)),))
    terms = (("+", angle(w)), ("+", angle(h)), ("-", angle(Root(both))), ("+", product(Frac(ONE, Num("4")), logarithm)))
    return product(Frac(ONE, product(Sym("π"), w)), Fenced(Sum(terms), "square"))


NODE_TERMS = add(*(
    times(LAMBDA, Frac(Sym("Δy"), Sym("Δx")), Fenced(minus(Sym("ϑ", f"m+{k},n", "j+1"), Sym("ϑ", "m,n", "j"))))
    for k in range(1, 9)
))  # fmt: skip
NODE_NUMBERS = add(
    *(dots(Num("45.5"), Num("2.5", -3), Fenced(minus(Num(f"10{k}.25"), Num("59.47")))) for k in range(8))
)
RESULT = Boxed(Measure(Num("4.514"), "W/(m²·K)"))
FORMULAS = (
    equals(
        Sym("D", "u"), Root(Frac(times(Num("4"), Sym("S")), Sym("π"))), Root(dots(Num("4"), Num("16", -6)), 3), RESULT
    ),
    equals(
        Sym("F", "1→2"), view_factor(Sym("H"), Sym("W"), times), view_factor(Num("1.3333"), Num("0.6667"), dots), RESULT
    ),
    equals(NODE_TERMS, Num("0")),
    equals(THETA, Frac(NODE_NUMBERS, add(Num("1.5"), Num("", -3))), Boxed(Measure(Num("-59.47"), "°C"))),
    Boxed(equals(Sym("k", "из"), Frac(ONE, add(Frac(ONE, Sym("α", "у")), Frac(Sym("δ"), Frac(LAMBDA, Sym("KS"))))))),
    Series(
        (
            equals(Derivative(Sym("ϑ"), X, 2), Sum((("-", Frac(Sym("q", "v"), LAMBDA)),))),
            equals(Evaluated(Derivative(Sym("ϑ"), X), equals(X, Num("0"))), Num("0")),
            Chain(Sym("Φ"), (("≤", Measure(Num("30"), "°")), ("≈", Measure(Num("5"), "%")))),
        )
    ),
    equals(
        Call(Sym("θ"), (X, Sym("t"))),
        times(Sym("θ", "∞"), Power(Word("e"), Sum((("-", Frac(X, times(Sym("R"), Sym("C")))),)))),
        Integral(square(Sym("P", "l", primes=1)), X, Num("0"), Sym("L")),
        Evaluated(square(X), Num("0"), ONE),
    ),
    equals(
        Limits("sum", Fenced(Sym("T", "i", "*"), "abs"), equals(Sym("i"), ONE), Sym("n")),
        Limits("lim", Fenced(Frac(X, Num("2")), "ceil"), Row((X, Operator("→"), Sym("∞")))),
        Cases(((Fenced(X, "floor"), Chain(X, (("<", ONE),))), (Word("const"), Chain(X, (("≥", ONE),))))),
        Measure(Num("1.7", -8), "Ω·m"),
    ),
    Boxed(equals(Sym("Q"), Root(NODE_NUMBERS), Power(Fenced(NODE_TERMS), Frac(ONE, Num("4"))))),
)


def sample(languages=("sr", "en")):
    def say(serbian, english):
        return tuple(english if language == "en" else serbian for language in languages)

    def named(serbian, english):
        return say((serbian,), (english,))

    lead = say(
        ("У устаљеном стању површ температуре ", Maths(THETA), " предаје околини све губитке, па из ", Cite("1.1"),
         " и једначине провођења топлоте непосредно следи ", Strong("биланс"), ":"),
        ("In the steady state the surface at ", Maths(THETA), " sheds all the losses, so that ", Cite("1.1"),
         " and the equation of heat conduction immediately give the ", Strong("balance"), ":"),
    )  # fmt: skip
    labels = (
        PlacedLabel(30, 14, ((Maths(Sym("λ", "из")),),), (0.5, 1)),
        PlacedLabel(41, 16, named("ваздух", "air"), (0, 0)),
        PlacedLabel(19, 15, named("уље", "oil"), (1, 0.5), upright=True),
    )
    rows = tuple((words(name), named("да", "yes"), ((Maths(Measure(Num("4.5"), "A/mm²")),),)) for name in AWKWARD)
    blocks = (
        Letterhead(
            named("Писмени испит", "Written exam"),
            named("Технички факултет", "Faculty of Engineering"),
            named("Пренос топлоте", "Heat transfer"),
            (words("26. 5. 2022."), named("180 минута", "180 minutes")),
            words(AWKWARD[0]),
            LOGO,
        ),
        Contents(named("Садржај", "Contents")),
        Heading(named("Провођење", "Conduction"), 1),
        Heading(named("Кабл у ваздуху", "Cable in air"), 2, "1.", named("2,5 поена", "2.5 points")),
        *(
            block
            for number, formula in enumerate(FORMULAS, 1)
            for block in (Paragraph(lead, leads=True), Equation(formula, f"1.{number}"))
        ),
        Heading(named("Слика и табела", "A figure and a table"), 3, "a)"),
        Paragraph(say(("Важи ", Maths(equals(Sym("Q"), NODE_NUMBERS)), "."), ("Here ", Maths(FORMULAS[1]), "."))),
        Figure(WALL, 60, 30, labels, named("Слика 1. Зид", "Figure 1. The wall")),
        Table(
            (named("Име", "Name"), named("Тачно", "Right"), ((Maths(Sym("J")),),)),
            rows,
            ("left", "center", "right"),
            named("Табела 1. Кључ", "Table 1. The key"),
        ),
        PageBreak(),
        *(Paragraph(words(text)) for text in AWKWARD),
    )
    return Document(AWKWARD[0], languages, blocks, footer=AWKWARD[0])
