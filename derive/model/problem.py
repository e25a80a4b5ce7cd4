"""`Problem`: everything that an author can declare."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

import sympy

from derive.errors import ModelError, Place, suggestion
from derive.model import script
from derive.model.declaring import (
    Value,
    bounds_of,
    checked_points,
    checked_relation,
    checked_share,
    choices_of,
    declaration,
    exact,
    words_and_bounds_in,
)
from derive.model.declaring_phasors import check_phasor, phasor_given
from derive.model.dimensions import common_dimension, dimension_of
from derive.model.functions import Formula, Function, functions_in
from derive.model.kinds.comparisons import KindFault
from derive.model.languages.language import codes
from derive.model.networks import Branch, Network
from derive.model.phasors import (
    Phasor,
    is_complex,
    numbers_of,
    parse_value,
    refuse_complex_order,
    refuse_unlike,
    with_parts,
)
from derive.model.quantities import Coordinate, Quantity, names, quantities_in, variables_in
from derive.model.tables.look_ups import Column, RowChoice
from derive.model.tables.table import DataTable, adopt_readings, plain_look_up, row_given
from derive.model.typed.recording import Typed
from derive.model.units.amounts import parse_amount
from derive.model.units.complex_amounts import ComplexAmount
from derive.model.units.unit import misread_prefix
from derive.model.words import NO_WORDS, Text, Words, authors_place, languages_of, words_of

_Made = TypeVar("_Made", bound=Quantity)
Case = Quantity | Sequence[Quantity]


class Problem:
    """What is true in a problem. Every text is passed under its language's code, as `en=`; one language is enough.

    A `symbolic` problem asks for expressions: its sheet shows numbers only when it is set with them.
    """

    @declaration
    def __init__(self, id: str, *, symbolic: bool = False, topic: str = "", **words: str) -> None:
        if not re.fullmatch(r"\w[\w.-]*", id):
            raise ModelError(f"the id '{id}' may hold only letters, digits, dots and dashes")
        self.id = id
        self.title = Words(**words)
        self.symbolic = symbolic
        self.topic = topic
        self.place = authors_place()
        self.quantities: dict[str, Quantity] = {}
        self.givens: dict[str, script.Given] = {}
        self.arbitraries: dict[str, script.Given] = {}
        self.unknowns: list[Quantity] = []
        self.groups: list[Quantity] = []
        self.script: list[script.Declared] = []
        self.requirements: list[script.Requirement] = []
        self.preferences: dict[sympy.Basic, Place | None] = {}
        self.paragraphs: list[script.Note | script.Definition] = []
        self.snippets: dict[str, tuple[sympy.Basic, ...]] = {}
        self.questions: list[script.Question] = []
        self.asked: list[Quantity] = []
        self.reported: list[Quantity] = []
        self.own_scheme = script.Scheme()
        self.turns: list[script.Turn] = []
        self.expressed_in: dict[Quantity, tuple[Quantity, ...]] = {}
        self.roots: dict[Quantity, str] = {}
        """For each unknown declared with `root=`: "least" or "greatest"."""
        self.kept_numeric: set[Quantity] = set()
        self.set_up: set[Function] = set()
        """The functions whose equations and conditions are themselves an answer."""
        self.turned_from: tuple[Problem, script.Turn] | None = None
        self.revision = 0
        """Counts the declarations, so that results cached before the latest one are not reused."""
        self.settled_revision = -1
        self.kind_faults: list[KindFault] = []
        self.converted: dict[sympy.Basic, sympy.Basic] = {}
        """Maps each statement as the author wrote it to the same with its conversions put in, where they differ."""
        self.typed: list[Typed] = []
        """Every declared expression, with the form in which it was typed."""

    # Quantities

    @declaration
    def given(
        self, name: str, value: str | float, *, vary: Sequence[Any] | None = None,
        choose: Iterable[Any] | None = None, symbol: Text | None = None, signed: bool = False, whole: bool = False,
        kind: str | None = None, complex: bool = False, distractor: bool = False, **words_and_bounds: Any,
    ) -> Quantity:  # fmt: skip
        """A datum. Variants draw it from `vary=(lowest, highest, step)` or `choose=[...]`, in the value's unit.

        It must be above zero unless it is `signed`; `above`, `at_least`, `below` and `at_most` bound it further.
        `kind` says what the unit cannot: "temperature" or "difference", "cycles" or "radians".
        A `distractor` is a datum that the solution does not need.
        A value such as "3+4j ohm" or "230∠30° V" makes a phasor, and so does `complex`.
        """
        words, bounds = words_and_bounds_in(words_and_bounds)
        amount = parse_value(str(value))
        if complex or isinstance(amount, ComplexAmount):
            phasor = self._new(Phasor, name, amount.unit.text, symbol, words, kind)
            check_phasor(phasor, [*bounds, *["whole"] * whole])
            self.givens[name] = replace(phasor_given(phasor, amount, vary, choose), is_distractor=bool(distractor))
            return phasor
        quantity = self._new(Quantity, name, amount.unit.text, symbol, words, kind)
        quantity.whole, quantity.declared_size = whole, float(amount.number) * amount.unit.factor
        quantity.forget_inferred_kind()
        self.requirements += bounds_of(quantity, signed or amount.number < 0, bounds)
        self.givens[name] = script.Given(quantity, amount, choices_of(vary, choose), bool(distractor))
        return quantity

    @declaration
    def unknown(
        self, name: str, unit: str = "", *, symbol: Text | None = None, signed: bool = False, kind: str | None = None,
        complex: bool = False, root: str | None = None, **words_and_bounds: Any,
    ) -> Quantity:  # fmt: skip
        """A quantity for the solver to find, reported in `unit` and bounded as a given is. A phasor is `complex`.

        Where several roots are physical, `root` takes the "least" or the "greatest".
        """
        if root not in (None, "least", "greatest"):
            raise ModelError(f'root={root!r} is not known: write root="least" or root="greatest"')
        if root and complex:
            raise ModelError("phasors have no order, so root= cannot choose one: use p.require(Abs(...) > ...)")
        words, bounds = words_and_bounds_in(words_and_bounds)
        quantity = self._new(Phasor if complex else Quantity, name, unit, symbol, words, kind)
        if isinstance(quantity, Phasor):
            check_phasor(quantity, bounds)
        else:
            self.requirements += bounds_of(quantity, signed, bounds)
        self.unknowns.append(quantity)
        self.roots |= {quantity: root} if root else {}
        return quantity

    @declaration
    def arbitrary(
        self, name: str, value: str, *, symbol: Text | None = None, kind: str | None = None, **words: str
    ) -> Quantity:
        """A quantity that cancels from the answers. Its value serves the verification and is never printed."""
        amount = parse_amount(value)
        quantity = self._new(Quantity, name, amount.unit.text, symbol, words, kind)
        quantity.positive = not amount.unit.offset and amount.number > 0
        self.arbitraries[name] = script.Given(quantity, amount)
        return quantity

    @declaration
    def group(
        self, name: str, unit: str, expression: Value, *, symbol: Text | None = None, signed: bool = False,
        kind: str | None = None, shown: bool = True, **words: str,
    ) -> Quantity:  # fmt: skip
        """An abbreviation, such as the Biot number, that stays in the formulas. The words are its name."""
        is_phasor = is_complex(exact(expression))
        quantity = self.unknown(name, unit, symbol=symbol, signed=signed, kind=kind, complex=is_phasor, **words)
        self.groups.append(quantity)
        self.equation(quantity, expression, span=None, shown=shown)
        return quantity

    @declaration
    def aside(
        self, name: str, unit: str, expression: Value, *, symbol: Text | None = None, kind: str | None = None,
        **words: str,
    ) -> Quantity:  # fmt: skip
        """A quantity of either sign for a text or a program to read. It has no line unless it is asked or needed."""
        is_phasor = is_complex(exact(expression))
        quantity = self.unknown(name, unit, symbol=symbol, signed=True, kind=kind, complex=is_phasor, **words)
        self.equation(quantity, expression, span=None, shown=False)
        return quantity

    @declaration
    def coordinate(
        self, name: str, unit: str = "", *, symbol: Text | None = None, whole: bool = False, kind: str | None = None,
        **words: str,
    ) -> Coordinate:  # fmt: skip
        """What functions, integrals and formulas run over. A `whole` one is an index, and makes sequences."""
        coordinate = self._new(Coordinate, name, unit, symbol, words, kind)
        coordinate.whole = whole
        return coordinate

    @declaration
    def function(
        self, name: str, unit: str, of: Coordinate, over: tuple[Value, Value], *, symbol: Text | None = None,
        kind: str | None = None, signed: bool = True, **words: str,
    ) -> Function:  # fmt: skip
        """An unknown function of a coordinate between two ends. Write `f(x)`, `f(0)` and `f.slope(L)`.

        It may take either sign. One that is not `signed` must not fall below zero along its span.
        """
        if not isinstance(of, Coordinate):
            raise ModelError(f"{name} must be a function of something declared with coordinate()")
        function = self._new(Function, name, unit, symbol, words, kind)
        function.coordinate, function.over = of, (exact(over[0]), exact(over[1]))
        common_dimension([of, *function.over])
        if not signed:
            self.requirements.append(script.Requirement(function.everywhere >= 0))
        return function

    @declaration
    def formula(
        self, name: str, variables: Sequence[Coordinate], expression: Value, *, symbol: Text | None = None,
        in_statement: bool = False, **words: str,
    ) -> Formula:  # fmt: skip
        """A long formula, printed once after its sentence and then applied by name, as `F(W, H)`."""
        body = exact(expression)
        if strangers := [quantity for quantity in variables_in(body) if quantity not in variables]:
            raise ModelError(f"the formula {name} uses {names(strangers)}, which must be among its variables")
        formula = self._new(Formula, name, dimension_of(body).si_unit(), symbol, {})
        formula.variables, formula.body = tuple(variables), body
        (self.paragraphs if in_statement else self.script).append(script.Definition(formula, words=Words(**words)))
        return formula

    @declaration
    def data(
        self, name: str, columns: Mapping[str, Any], rows: Any, *, in_statement: bool = True, **words: str
    ) -> DataTable:
        """A table to look values up in, as `air["k"](T_f)`. The words are its caption.

        `columns` maps names to units, the first being the argument. `rows` is a list, or the path of a CSV file.
        """
        if not isinstance(name, str) or not name.isidentifier():
            raise ModelError(f"{name!r:.40} cannot be a table's name: use letters, digits and underscores, as in air")
        if any(isinstance(each, script.Data) and each.table.name == name for each in self.script):
            raise ModelError(f"the table {name} is declared twice")
        table = DataTable(self, name, columns, rows)
        self.script.append(script.Data(table, in_statement, words=Words(**words)))
        return table

    @declaration
    def named_row(
        self, name: str, column: Column, value: str | float, choose: Iterable[str | float] | None = None, **words: str
    ) -> Quantity:
        """A given that is one of the names in a table's first column. Authors call the table's `row`."""
        choice = self._new(RowChoice, name, "", None, words)
        self.givens[name] = row_given(choice, column, value, choose)
        return choice

    # What is true

    @declaration
    def equation(
        self, left: Value, right: Value | script.Law | None = None, *, span: tuple[Value, Value] | None = None,
        shown: bool = True, **words: str,
    ) -> None:  # fmt: skip
        """A balance or a law, with the sentence that leads into it. `span` limits the index of a sequence.

        One that is not `shown`, such as that of a repeated case, is printed only where the sheet needs it.
        """
        law = right if isinstance(right, script.Law) else script.Law(right, NO_WORDS)
        ends = (exact(span[0]), exact(span[1])) if span else None
        said = Words(**words) or law.words
        sides = self._sides(left, law.expression)
        equation = script.Equation(*sides, span=ends, slips=law.slips, shown=shown, words=said)
        if ends and not (equation.coordinate is not None and equation.coordinate.whole):
            raise ModelError("span= limits the index of a sequence, and this equation has none: leave it out")
        self.script.append(equation)

    @declaration
    def condition(self, left: Value, right: Value | None = None, *, shown: bool = True, **words: str) -> None:
        """A boundary, joining or initial condition: one for each constant of integration."""
        equation = script.Equation(*self._sides(left, right), is_condition=True, shown=shown, words=Words(**words))
        if equation.coordinate is not None or not functions_in(equation.left, equation.right):
            raise ModelError("a condition must be about a function at a point, such as theta(0) or theta.slope(L)")
        self.script.append(equation)

    @declaration
    def limit(self, inequality: sympy.Basic, **words: str) -> None:
        """An inequality that determines an unknown where it is just met: the largest current, the least distance."""
        if not isinstance(inequality, sympy.Le | sympy.Ge):
            raise ModelError("a limit is written with <= or >=")
        inequality = exact(inequality)
        refuse_complex_order(inequality)
        relation = "≤" if isinstance(inequality, sympy.Le) else "≥"
        self.script.append(script.Equation(*self._sides(*inequality.args), relation, words=Words(**words)))

    @declaration
    def network(self, total: Quantity, *branches: Branch, between: tuple[str, str]) -> Network:
        """Resistances, each as (node, resistance, node). Series and parallel steps find the `total` of them."""
        for branch in branches:
            if not (isinstance(branch, tuple) and len(branch) == 3 and isinstance(branch[1], Quantity)):
                raise ModelError('a branch is two nodes with a declared quantity between them, as ("a", R_1, "b")')
        return Network(self, total, branches, between)

    @declaration
    def confirm(self, left: Value, right: Value | None = None, **words: str) -> None:
        """A second route to a result, or a limiting case. It is printed and verified, and determines nothing."""
        self.script.append(script.Confirmation(*self._sides(left, right), words=Words(**words)))

    @declaration
    def require(self, relation: sympy.Basic, *, shown: bool | None = None, **words: str) -> None:
        """Numbers that break this are refused; the words say why it must hold.

        The solution shows that it is met if it limits a pure number, as Bi < 0.1 does, or if it is to be `shown`.
        """
        self.requirements.append(script.Requirement(self._relation(relation), shown=shown, words=Words(**words)))

    @declaration
    def prefer(self, *relations: sympy.Basic) -> None:
        """Relations that drawn numbers must meet, or the variant is drawn again. Values that a user sets are exempt."""
        self.preferences |= dict.fromkeys(map(self._relation, relations), authors_place())

    # What is said and asked

    @declaration
    def statement(self, *, case: Case = (), **words: str) -> None:
        """A paragraph of the statement, without the question. `{name}` prints a given with its value.

        Here and in other methods, a turned question drops the item unless its answer needs the quantities in `case`.
        """
        self.paragraphs.append(script.Note(words=Words(**words), case=self._case(case)))

    @declaration
    def ask(self, *unknowns: Quantity, points: float | None = None, **words: str) -> None:
        """The unknowns and functions to box. Without words, the question is made from their names.

        Each call adds a question to those before it. Several with words or `points` are lettered as parts.
        """
        self._among_unknowns(each for each in unknowns if not isinstance(each, Function))
        self._among_own(each for each in unknowns if isinstance(each, Function))
        self.asked = with_parts([*self.asked, *unknowns])
        said = Words(**words)
        is_repeated = any(each.words == said for each in self.questions)
        if not (said and is_repeated and points is None):
            self.questions.append(script.Question(unknowns, checked_points(points), words=said))

    @declaration
    def box_equations(self, *functions: Function) -> None:
        """For a question that asks to set up these functions' equations and conditions: they are boxed as answers."""
        if not all(isinstance(function, Function) for function in functions):
            raise ModelError("box_equations() takes functions, such as theta and not theta(x)")
        self.set_up.update(functions)

    @declaration
    def report(self, *unknowns: Quantity) -> None:
        """Intermediate results, which the key lists beside the asked ones."""
        self.reported += self._among_unknowns(unknowns)

    @declaration
    def scheme(
        self, points: Mapping[Quantity, float] | None = None, *, working: float | None = None,
        follow_through: float | None = None,
    ) -> None:  # fmt: skip
        """Overrides the usual rule for part marks. A recipe can override this too.

        `points` gives some results their own part of the problem's points, and reports them. `working` is the share
        earned by the equations, and `follow_through` the share earned by a result that follows from a wrong one.
        """
        if not isinstance(points := points or {}, Mapping):
            raise ModelError("scheme() takes the points by result, as p.scheme({P: 0.5})")
        self.reported += self._among_unknowns(points)
        worths = tuple((result, worth) for result, each in points.items() if (worth := checked_points(each)))
        shares = checked_share("working", working), checked_share("follow_through", follow_through)
        self.own_scheme = script.Scheme(worths, *shares)

    @declaration
    def turn(self, *find: Quantity, set: Quantity) -> None:
        """Lists turned questions: each given in `find` may be asked for, with the result `set` given in its place."""
        self._among_unknowns([set])
        if strangers := [each for each in find if getattr(each, "name", "") not in self.givens]:
            raise ModelError(f"a turn finds a given, and {strangers[0]} is none")
        for given in find:
            refuse_unlike(given, set)
        self.turns += [script.Turn(given, set) for given in find]

    @declaration
    def part(self, **words: str) -> None:
        """A heading inside the solution."""
        self.script.append(script.Part(words=Words(**words)))

    @declaration
    def note(self, *, when: sympy.Basic | None = None, case: Case = (), **words: str) -> None:
        """A paragraph of the solution; with `when`, only for numbers that meet that relation."""
        relation = None if when is None else self._relation(when)
        self.script.append(script.Note(relation, words=Words(**words), case=self._case(case)))

    @declaration
    def display(self, *formulas: Text, case: Case = (), **words: str) -> None:
        """A sentence, and under it laws in general symbols: each is simple maths, or the `{name}` of a `maths()`."""
        if not formulas:
            raise ModelError('display() needs a formula, such as "P = U I"')
        row = tuple(map(words_of, formulas))
        self.script.append(script.Display(formulas=row, words=Words(**words), case=self._case(case)))

    @declaration
    def conclude(
        self, *, when: sympy.Basic | None = None, claim: sympy.Basic | None = None, case: Case = (), **words: str
    ) -> None:
        """What the result means, for the solution's last paragraph; with `when`, only for numbers that meet it.

        A `claim` is a relation that holds for all numbers. It is verified, and is said even on a sheet without numbers.
        """
        if when is not None and claim is not None:
            raise ModelError("a conclusion takes when= or claim=, not both")
        relation = next((self._relation(each) for each in (when, claim) if each is not None), None)
        self.script.append(script.Conclusion(relation, claim is not None, words=Words(**words), case=self._case(case)))

    @declaration
    def maths(self, name: str, *sides: Value | sympy.Basic) -> None:
        """An expression, an inequality or a chain of equal sides that any text can print as `{name}`."""
        self._claim(name)
        if not sides:
            raise ModelError(f"maths() needs an expression after the name {name}")
        self.snippets[name] = tuple(map(exact, sides))

    @declaration
    def figure(
        self, name: str, draw: Callable[..., Any], *, in_statement: bool = False, case: Case = (), **words: str
    ) -> None:
        """A captioned drawing. `draw()` returns a picture; `draw(solution)` may use the variant's numbers."""
        self.script.append(script.Drawing(name, draw, in_statement, words=Words(**words), case=self._case(case)))

    @declaration
    def plot(
        self, name: str, *functions: Function, marks: Iterable[tuple[Value, Quantity]] = (),
        levels: Sequence[Quantity] = (), **words: str,
    ) -> None:  # fmt: skip
        """A captioned plot of functions of one coordinate.

        Each mark is a point and the result that is read there. Each level is a quantity to draw as a horizontal line.
        """
        if not functions or not all(isinstance(function, Function) for function in functions):
            raise ModelError("a plot takes functions, such as theta and not theta(x)")
        points = tuple((exact(point), result) for point, result in marks)
        if not all(isinstance(level, Quantity) for level in levels):
            raise ModelError("levels= takes a list of declared quantities")
        common_dimension([functions[0].everywhere, *levels])
        self.script.append(script.Plot(name, functions, points, tuple(levels), words=Words(**words)))

    @declaration
    def table(
        self, header: Sequence[Text], *rows: Sequence[Text | Quantity], in_statement: bool = False, **words: str
    ) -> None:
        """A captioned table whose cells are quantities or texts. On the paper, only givens show their values."""
        cells = tuple(tuple(cell if isinstance(cell, Quantity) else words_of(cell) for cell in row) for row in rows)
        self.script.append(script.ResultTable(tuple(map(words_of, header)), cells, in_statement, words=Words(**words)))

    # Hints, which change the form of a result and never its value

    @declaration
    def express(self, unknown: Quantity, *, using: Iterable[Quantity]) -> None:
        """Write the unknown's formula in these groups."""
        earlier = self.expressed_in.get(self._among_unknowns([unknown])[0], ())
        self.expressed_in[unknown] = tuple(dict.fromkeys([*earlier, *self._among_unknowns(using)]))

    @declaration
    def keep_numeric(self, *unknowns: Quantity) -> None:
        """Solve for these unknowns, or for these functions' constants, in numbers even where a closed form exists."""
        self.kept_numeric.update(unknowns)

    # Reading a problem

    def __getitem__(self, name: str) -> Quantity:
        if name not in self.quantities:
            if part := next((each for each in numbers_of(self.quantities.values()) if each.name == name), None):
                return part
            raise ModelError(f"{self.id} has no quantity '{name}'{suggestion(name, self.quantities)}")
        return self.quantities[name]

    def __repr__(self) -> str:
        return f"Problem({self.id!r})"

    @property
    def equations(self) -> list[script.Equation]:
        return [item for item in self.script if isinstance(item, script.Equation)]

    @property
    def question(self) -> Words:
        """The words of all the questions."""
        worded = [each.words for each in self.questions if each.words]
        return Words(**{code: " ".join(each.said_in(code) for each in worded) for code in languages_of(worded)})

    @property
    def results(self) -> list[Quantity]:
        """What the key lists: the reported and the asked unknowns, in their order of declaration.

        They are all real: a phasor is listed as its magnitude and its angle.
        """
        listed = {*self.asked, *self.reported}
        return numbers_of(unknown for unknown in self.unknowns if unknown in listed)

    @property
    def languages(self) -> tuple[str, ...]:
        """The languages in which the statement is written."""
        return languages_of(self._paper) or tuple(codes()[:2])

    @property
    def is_worded(self) -> bool:
        """False if it has no text of its own, and so can be set in any language."""
        return any(self._paper)

    @property
    def _paper(self) -> list[Words]:
        return [paragraph.words for paragraph in self.paragraphs] or [self.question or self.title]

    def _new(
        self, made: type[_Made], name: str, unit: str, symbol: Text | None, words: Mapping[str, str],
        kind: str | None = None,
    ) -> _Made:  # fmt: skip
        self._claim(name)
        quantity = self.quantities[name] = made(name, unit, symbol, Words(**words), kind)
        return quantity

    def _claim(self, name: str) -> None:
        if not isinstance(name, str) or not name.isidentifier():
            raise ModelError(f"{name!r} cannot be a name: use letters, digits and underscores, as in theta_s")
        if name in self.quantities or name in self.snippets:
            raise ModelError(f"{name} is declared twice")

    def _sides(self, left: Value, right: Value | None) -> tuple[sympy.Expr, sympy.Expr]:
        if right is None and isinstance(left, sympy.Eq):
            left, right = left.args
        if right is None:
            raise ModelError("an equation is written as its two sides with a comma between them, not with ==")
        sides = plain_look_up(exact(left), exact(right))
        if not all(isinstance(side, sympy.Expr) for side in sides):
            raise ModelError("each side of an equation is an expression; an inequality goes to limit() or require()")
        try:
            common_dimension(sides)
        except ModelError as error:
            raise ModelError(error.cause + _about_prefixes(quantities_in(*sides))) from None
        if not quantities_in(*sides) or sides[0] == sides[1]:
            raise ModelError("the equation says nothing: its two sides are the same, or hold no quantity")
        adopt_readings(self, *sides)
        self._among_own(variables_in(*sides))
        return sides

    def _relation(self, relation: sympy.Basic) -> sympy.Basic:
        checked = checked_relation(relation)
        adopt_readings(self, checked)
        self._among_own(variables_in(checked))
        return checked

    def _case(self, case: Case) -> tuple[Quantity, ...]:
        quantities = tuple(case) if isinstance(case, list | tuple) else (case,)
        if not all(isinstance(each, Quantity) for each in quantities):
            raise ModelError("case= takes a quantity that only this case needs, or a list of them")
        self._among_own(quantities)
        return quantities

    def _among_own(self, quantities: Iterable[Quantity]) -> None:
        for quantity in quantities:
            if self.quantities.get(quantity.name) != quantity:
                raise ModelError(f"{quantity.name} belongs to another problem")

    def _among_unknowns(self, quantities: Iterable[Quantity]) -> list[Quantity]:
        listed = list(quantities)
        if strangers := [quantity for quantity in listed if quantity not in self.unknowns]:
            raise ModelError(f"{strangers[0]} is not an unknown of this problem")
        return listed


def _about_prefixes(quantities: Iterable[Quantity]) -> str:
    """The likely cause of a clash of dimensions, if a unit such as mK/W is among them."""
    for quantity in quantities:
        if quantity.unit.text in ("R", "F"):
            return f"; if {quantity.name} is a temperature, write its unit as deg{quantity.unit.text}"
        if (misread := misread_prefix(quantity.unit)) and (" millikelvin" in misread[0] or "/" in quantity.unit.text):
            return f"; in the unit of {quantity.name}, {misread[0]}: if m is for metres, write {misread[1]}"
    return ""
