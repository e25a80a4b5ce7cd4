"""The right line to show under a wrong one, in the student's own symbols."""

import math
from dataclasses import replace

from derive.check.hints.messages import Messages
from derive.check.judge.findings import Finding
from derive.check.judge.values.terms import Op, Term, Variable
from derive.check.parse.tree import rewritten, symbols_in
from derive.check.symbols.dimensions import as_dimension
from derive.check.symbols.reference import Scale
from derive.model.functions import FunctionValue
from derive.model.phasors import PhasorPart
from derive.model.quantities import Quantity, quantities_in
from derive.model.units.amounts import decimal
from derive.sheet.arithmetic.numbers import number, places_for, rounded
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.maths import notation as n
from derive.sheet.maths.typed_notation import fenced_sum
from derive.solver.steps import Kind, Step


def right_line(finding: Finding, messages: Messages) -> n.Node | None:
    """The student's own line with its slip undone; failing that, the solution's line that is most like it."""
    variable, failure, mended = finding.variable, finding.failure, finding.diagnosis.mended
    value = _value(finding, messages)
    body = _written(mended[1], messages) if mended and not finding.outcome.claim.as_typed else None
    if finding.outcome.claim.as_typed and failure:
        return _from_the_solution(finding, messages)
    if variable and variable.symbol and not failure and finding.outcome.sides[0].node == variable.symbol:
        is_formula = (
            body is not None and not isinstance(body, n.Num | n.Measure) and bool(symbols_in(body) or variable.stated)
        )
        sides = (
            [body] if body and is_formula and finding.outcome.sides[1:2] and not finding.outcome.sides[1].number else []
        )
        if sides or value:
            return n.equals(variable.symbol, *sides, *value)
    elif mended and body and (failure or finding.outcome.claim.chain.links):
        sides = [failure.left.node, failure.right.node] if failure else finding.outcome.claim.sides[:2]
        sides[mended[0]] = body
        return n.equals(*sides)
    if failure and failure.right.number and failure.amounts and not isinstance(failure.left.node, n.Sym | n.Call):
        return _worked_out(finding)
    return _from_the_solution(finding, messages) or (
        n.equals(variable.symbol, *value) if variable and variable.symbol and value else None
    )


def _figures(value: float) -> n.Num:
    return number(rounded(value, places_for(value, 4)))


def _value(finding: Finding, messages: Messages) -> list[n.Node]:
    """The right value of the finding's variable, in the student's unit, as a list of one side.

    It is empty where no number is to be shown, as for a suspicion or for a formula in a symbolic problem.
    """
    variable, needed, attempt = finding.variable, finding.needed, finding.attempt
    solution = messages.reference.solution
    if variable is None or needed is None or not math.isfinite(needed) or finding.is_suspicion:
        return []
    if solution.problem.symbolic and variable.stated is None:
        return []
    is_part = attempt and isinstance(attempt.quantity, PhasorPart)
    if (
        attempt
        and not is_part
        and variable.first is attempt.variable.first
        and (attempt.has_wrong_unit or not variable.unit)
    ):
        return [PrintedNumbers(solution, messages.wording.formulas).value(attempt.quantity)]
    meant = finding.meant.quantity if finding.meant and finding.meant.relation == "itself" else None
    if (
        meant is not None
        and meant in solution.problem.results
        and not variable.unit
        and not isinstance(meant, PhasorPart)
    ):
        return [PrintedNumbers(solution, messages.wording.formulas).value(meant)]
    return [_in_unit(needed, variable)] if variable.unit or variable.stated is not None else _in_si(needed, variable)


def _in_unit(value: float, variable: Variable) -> n.Node:
    unit = variable.unit
    if variable.scale is Scale.CELSIUS and unit and unit.unit != "°C":
        return n.Measure(_figures(value), "°C")
    return n.Measure(_figures(value / variable.factor), unit.unit) if unit else _figures(value / variable.factor)


def _in_si(value: float, variable: Variable) -> list[n.Node]:
    if variable.scale:
        return [n.Measure(_figures(value), "°C" if variable.scale is Scale.CELSIUS else "K")]
    if not variable.is_in_si or variable.dimension is None:
        return []
    unit = as_dimension(variable.dimension).si_unit()
    return [n.Measure(_figures(value), unit.replace("*", "·")) if unit else _figures(value)]


def _worked_out(finding: Finding) -> n.Node | None:
    """What the student's own arithmetic comes to."""
    failure = finding.failure
    assert failure
    amount, unit = failure.amounts[0], failure.right.unit
    if not math.isfinite(amount.value) or failure.reason != "false":
        return None
    if unit and amount.is_in_si and not amount.scale:
        return n.equals(failure.left.node, n.Measure(_figures(amount.value / unit.factor), unit.unit))
    return n.equals(failure.left.node, _figures(amount.value))


def _written(term: Term, messages: Messages) -> n.Node | None:
    """Turns a term back into notation. None if it has calculus in it."""
    if term.op in (Op.SUM, Op.PRODUCT) and (term.node or term.given is not None):  # another quantity in a leaf's place
        return term.node or messages.wording.formulas(term.given)
    if term.op in (Op.NUMBER, Op.COPY, Op.ASIDE, Op.VARIABLE, Op.COORDINATE):
        return term.node or (
            number(decimal(term.value)) if term.op is Op.NUMBER and math.isfinite(term.value) else None
        )
    parts = [_written(part, messages) for part in term.parts]
    nodes = [each for each in parts if each is not None]
    if len(nodes) < len(parts):
        return None
    match term.op:
        case Op.SUM:
            return n.Sum(
                tuple(
                    each.terms[0] if part.op is Op.NEGATIVE and isinstance(each, n.Sum) else ("+", fenced_sum(each))
                    for part, each in zip(term.parts, nodes, strict=True)
                )
            )
        case Op.NEGATIVE:
            return n.Sum((("-", fenced_sum(nodes[0])),))
        case Op.INVERSE:
            return n.Frac(n.Num("1"), nodes[0])
        case Op.PRODUCT:
            below = [
                each.bottom
                for part, each in zip(term.parts, nodes, strict=True)
                if part.op is Op.INVERSE and isinstance(each, n.Frac)
            ]
            above = [each for part, each in zip(term.parts, nodes, strict=True) if part.op is not Op.INVERSE]
            return n.Frac(_product(above), _product(below)) if below else _product(above)
        case Op.POWER if term.parts[1].value == 0.5:
            return n.Root(nodes[0])
        case Op.POWER:
            is_plain = isinstance(nodes[0], n.Sym | n.Call) or (isinstance(nodes[0], n.Num) and not nodes[0].exponent)
            return n.Power(nodes[0] if is_plain else n.Fenced(nodes[0]), nodes[1])
        case Op.FUNCTION if term.name.startswith("bessel"):
            return n.Call(n.Sym(term.name[-1], f"{term.parts[0].value:g}"), tuple(nodes[1:]))
        case Op.FUNCTION:
            return n.Call(n.Word(term.name), tuple(nodes))
        case Op.CALL if isinstance(term.node, n.Sym):
            return n.Call(replace(term.node, primes=term.node.primes + int(term.value)), tuple(nodes))
    return None


def _product(factors: list[n.Node]) -> n.Node:
    return (
        n.Product(tuple(map(fenced_sum, factors)), True) if len(factors) > 1 else factors[0] if factors else n.Num("1")
    )


def _from_the_solution(finding: Finding, messages: Messages) -> n.Node | None:
    """The solution's line that is most like the claim, in the student's symbols where the work has any."""
    reference, formulas = messages.reference, messages.wording.formulas
    own = {
        each.known.quantity: each.variable.symbol
        for each in messages.judgement.symbols
        if each.known and each.known.relation == "itself"
    }
    meant = {getattr(symbol, "key", ""): quantity for quantity, symbol in own.items()}

    def quantity_of(symbol: n.Node) -> Quantity | None:
        key = getattr(symbol.function if isinstance(symbol, n.Call) else symbol, "key", "")
        entries = reference.glossary.entries(key) if key else []
        quantity = meant.get(key, entries[0].quantity if entries else None)
        return quantity.phasor if isinstance(quantity, PhasorPart) else quantity

    chain = finding.outcome.claim.chain
    written = {each for symbol in symbols_in(chain) if (each := quantity_of(symbol)) is not None}
    subject = (
        finding.meant.quantity if finding.meant and finding.meant.relation == "itself" else quantity_of(chain.first)
    )
    subject = subject.phasor if isinstance(subject, PhasorPart) else subject
    written |= {subject} if subject is not None else set()

    def likeness(step: Step) -> tuple[float, bool]:
        quantities, left = set(quantities_in(*step.sides[:2])), step.sides[0]
        is_alike = subject == (left.function if isinstance(left, FunctionValue) else left)
        return len(written & quantities) / len(written | quantities) + is_alike, step.kind is Kind.FUNCTION

    def renamed(node: n.Node) -> n.Node | None:
        return own.get(reference.glossary.quantities.get(node.key)) if type(node) is n.Sym else None

    part, variable = finding.meant, finding.variable
    if part and part.expression is not None and variable and variable.symbol and variable.dimension == part.dimension:
        return n.equals(variable.symbol, rewritten(formulas(part.expression), renamed))
    steps = [
        step for step in reference.solution.derivation.steps if step.sides and written & set(quantities_in(*step.sides))
    ]
    steps = [step for step in steps if not isinstance(step.sides[0], PhasorPart)]
    if not steps:
        return None
    step = max(steps, key=likeness)
    return rewritten(n.Chain(formulas(step.sides[0]), ((step.relation, formulas(step.formula)),)), renamed)
