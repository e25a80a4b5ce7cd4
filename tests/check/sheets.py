"""Generated solutions as a student's work, with and without a planted error. The benchmark uses this too."""

import math
from dataclasses import replace
from decimal import Decimal

import numpy as np
import sympy

from derive.errors import DeriveError
from derive.model.functions import Formula, Function, FunctionValue, functions_in
from derive.model.quantities import Constant, Coordinate, IntegrationConstant, quantities_in
from derive.render.latex import maths as latex_maths
from derive.render.text import maths as text_maths
from derive.sheet.document import Equation
from derive.sheet.maths import notation as n
from derive.sheet.problem_sheet import problem_sheet
from derive.solver.numeric.evaluation import evaluate, points_along
from derive.solver.solve import solve
from derive.solver.steps import Kind

ERRORS = ("sign", "factor", "exponent", "symbol", "term", "number")


def variant(problem, generator):
    for _ in range(30):
        drawn = {name: str(generator.choice(given.choices)) for name, given in problem.givens.items() if given.choices}
        try:
            return solve(problem, drawn)
        except DeriveError:
            continue
    return solve(problem)


def turned(problem, turn):
    return solve(problem, {turn.set.name: f"{solve(problem)[turn.set.name]:.6g}"}, turn.find.name)


def equations(solution, voice, with_numbers=True):
    blocks = problem_sheet(solution, voice, 1, with_numbers).worked(solution, with_figures=False)
    return [block.node for block in blocks if isinstance(block, Equation) and not block.illustrates]


def key(solution, voice, with_numbers=True):
    return [node for _, node in problem_sheet(solution, voice, 1, with_numbers).answers(solution)]


def typed(nodes, voice, writer=latex_maths):
    return "\n".join(writer.maths(node, voice.decimal_comma) for node in nodes)


def as_text(nodes, voice):
    return typed(nodes, voice, text_maths)


def planted(solution, voice, error, generator):
    """The sheet's equations with one made false, and that line's number; None if this draw left it true.

    Falsity is decided by the solver's evaluator on the sympy expressions, and not by the checker.
    """
    nodes, formulas = equations(solution, voice), problem_sheet(solution, voice, 1, True).formulas
    if error == "number":
        return _with_wrong_number(nodes, generator)
    step = generator.choice([step for step in solution.derivation.steps if len(step.sides) > 1] or [None])
    places = [
        index
        for index, node in enumerate(nodes)
        if step
        and isinstance(node, n.Chain)
        and (node.first, _unboxed(node.links[0][1])) == tuple(map(formulas, step.sides[:2]))
    ]
    which = generator.choice([0, 1, 1, 1]) if step and not step.sides[0].is_Atom else 1
    changed = _changed(step.sides[which], error, solution, generator) if places else None
    if changed is None or changed.has(sympy.zoo, sympy.nan, sympy.I):
        return None
    sides = [changed, step.sides[1]] if which == 0 else [step.sides[0], changed]
    if not _is_false(sides, step, solution):
        return None
    node = nodes[places[0]]
    nodes[places[0]] = n.Chain(formulas(sides[0]), ((node.links[0][0], formulas(sides[1])), *node.links[1:]))
    return nodes, places[0] + 1


def _unboxed(node):
    return node.inner if isinstance(node, n.Boxed) else node


def _with_wrong_number(nodes, generator):
    index = generator.randrange(len(nodes))
    node = nodes[index]
    last = _unboxed(node.links[-1][1]) if isinstance(node, n.Chain) else None
    number = last.number if isinstance(last, n.Measure) else last
    if not isinstance(number, n.Num) or not number.digits or not float(number.digits) or node.links[-1][0] != "=":
        return None
    wrong = replace(
        number, digits=format(Decimal(number.digits) * Decimal(generator.choice(["-1", "2", "0.5", "1.03"])), "f")
    )
    nodes[index] = replace(
        node, links=(*node.links[:-1], ("=", replace(last, number=wrong) if last is not number else wrong))
    )
    return nodes, index + 1


def _changed(side, error, solution, generator):
    parts = list(_parts(side))
    terms = [(part, term) for part in parts if part.is_Add for term in part.args]
    symbols = [part for part in parts if part.is_Symbol and not isinstance(part, Constant | Coordinate)]
    if error in ("sign", "term", "factor"):
        whole, term = generator.choice([*terms, *[(side, side)] * (error != "term")] or [(None, None)])
        factor = {"sign": -1, "term": 0}.get(error, generator.choice([2, sympy.S.Half, sympy.pi]))
        return None if whole is None else side.xreplace({whole: whole - term + factor * term})
    if not symbols:
        return None
    symbol = generator.choice(symbols)
    others = [
        each for each in solution.problem.quantities.values() if not isinstance(each, Function | Coordinate | Formula)
    ]
    alike = [each for each in others if each.unit.dimension == symbol.unit.dimension and each != symbol]
    return side.xreplace({symbol: symbol**2 if error == "exponent" else generator.choice(alike or others)})


def _parts(expression):
    yield expression
    if not isinstance(expression, FunctionValue | sympy.Derivative | sympy.Limit):
        for argument in expression.args:
            if isinstance(argument, sympy.Expr) and not isinstance(argument, Function | Formula):
                yield from _parts(argument)


def _is_false(sides, step, solution):
    """Whether the sides differ somewhere, whatever constants a general solution is given.

    Work with numbers in it is judged at its own givens, so two givens that are equal there cannot be confused.
    """
    is_general = step.kind in (Kind.GENERAL_SOLUTION, Kind.INTEGRATED)
    constants = [each.name for each in quantities_in(*sides) if is_general and isinstance(each, IntegrationConstant)]
    coordinates = [each for each in quantities_in(*sides) if isinstance(each, Coordinate)]
    values = solution.values
    along = [points_along(f, values, 9)[1:-1] for f in functions_in(*sides) if f.coordinate in coordinates]
    points = [{each.name: float(x) for each in coordinates} for x in (along[0] if along else [0.4])]

    def both(changes):
        return np.array([[float(evaluate(side, values | point | changes)) for side in sides] for point in points])

    try:
        found = both({})
        misses = found[:, 0] - found[:, 1]
        if constants and np.all(np.isfinite(misses)):
            moved = [both({name: values[name] + 1}) for name in constants]
            matrix = np.array([each[:, 0] - each[:, 1] - misses for each in moved]).T
            misses = misses - matrix @ np.linalg.lstsq(matrix, misses)[0]
    except (DeriveError, KeyError, TypeError, ValueError):
        return False
    if step.relation != "=" and math.isfinite(misses[0]) and (misses[0] <= 0) == (step.relation == "≤"):
        return False
    return not np.all(np.abs(misses) <= 1e-6 * np.max(np.abs(found)) + 1e-12)
