"""Solves a block with complex equations or unknowns. Eliminating the phasors leaves real equations for the rest."""

import cmath
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import sympy

from derive.model.phasors import Phasor, is_complex, with_reals_known
from derive.model.problem import Problem
from derive.model.quantities import Quantity, in_order, variables_in
from derive.model.units.complex_amounts import without_noise
from derive.solver.algebra.blocks import Unmatched, blocks_of
from derive.solver.algebra.complex_parts import Pair, hides, parts, tangent, written_in_parts
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.root_steps import root_step
from derive.solver.algebra.structure import polynomial_coefficients, sign_of, size
from derive.solver.algebra.tearing import Tear, linear_system
from derive.solver.algebra.tidy import tidy
from derive.solver.facts import Fact
from derive.solver.numeric.evaluation import agree, evaluate, value_or_limit
from derive.solver.numeric.failures import gave_up, noting_failures, scanning
from derive.solver.numeric.roots import system_roots
from derive.solver.rules.isolated import Isolated
from derive.solver.rules.numeric import NumericSystem
from derive.solver.rules.phasors import FromParts, PartsEquated, PartsWrittenOut
from derive.solver.rules.rearranged import Rearranged
from derive.solver.rules.substituted import Substituted
from derive.solver.steps import Derivation, Step, Values

Solver = Callable[[Sequence[Fact], Sequence[Quantity], Derivation], list[Step]]

_LARGEST_LINE = 60
_LARGEST_FORMULA = 30
_STARTS = tuple(itertools.product((1, 0.6, 0.1, 3, 0.01, 20), (0.1, -0.9, 1.2, 2.6, -2.2)))
"""Starting points for a numerical search: a multiple of the unknown's typical size, and an angle."""


@dataclass(frozen=True)
class _Eliminated:
    fact: Fact
    phasor: Quantity
    formula: sympy.Expr
    """The phasor's formula from that fact alone, so it may hold other unknowns."""
    in_the_rest: sympy.Expr
    """The same formula with the phasors that were eliminated earlier substituted."""


def needs_phasors(facts: Sequence[Fact], unknowns: Sequence[Quantity]) -> bool:
    sides = [side for fact in facts if not fact.numeric for side in (fact.left, fact.right)]
    hidden = (hides(part, unknowns) for side in sides for part in side.atoms(sympy.Function))
    return is_complex(*sides, *unknowns) or any(hidden)


def phasor_steps(
    facts: Sequence[Fact], unknowns: Sequence[Quantity], derivation: Derivation, real: Solver
) -> list[Step]:
    """The steps that find the block's unknowns. `real` is the solver for a block of real equations."""
    phasors = [each for each in unknowns if isinstance(each, Phasor)]
    is_all_complex = len(phasors) == len(unknowns) == len(facts)
    eliminated, rest = _eliminated(facts, phasors, most=len(phasors) - is_all_complex)
    left_over = [each for each in unknowns if all(each != one.phasor for one in eliminated)]
    if is_all_complex:
        formula = isolate(*rest[0][1], left_over[0]) if len(rest) == 1 else None
        formula = tidy(formula) if formula is not None and eliminated else formula
        is_short = formula is not None and (not eliminated or size(formula) <= _LARGEST_FORMULA)
        is_direct = all(each.fact.gives(each.phasor) for each in eliminated)
        if len(facts) > 1 and not (is_short and is_direct) and (system := linear_system(facts, unknowns)):
            return [system]
        if formula is not None and is_short:
            steps, (last,) = _substituted(eliminated, rest)
            steps.append(
                Step(Isolated(_lines([last])), (left_over[0], with_reals_known(formula)), targets=(*left_over,))
            )
        else:
            steps = [_numeric_step(eliminated, rest, left_over, derivation)]
    elif any(isinstance(each, Phasor) for each in left_over):
        steps = _from_parts(eliminated, rest, left_over, derivation.problem) or [
            _numeric_step(eliminated, rest, left_over, derivation)
        ]
    else:
        steps = _in_real_unknowns(eliminated, rest, left_over, derivation, real)
    followers = [each for each in eliminated if each.phasor not in steps[-1].targets]
    for block in _in_order([each.fact for each in followers], [each.phasor for each in followers]):
        steps += phasor_steps(*block, derivation, real)
    return steps


def _eliminated(
    facts: Sequence[Fact], phasors: Sequence[Quantity], most: int
) -> tuple[list[_Eliminated], list[tuple[Fact, Pair]]]:
    """Eliminates up to `most` phasors by the complex equations. Returns them, and the other facts with them put in."""
    rest = {fact: (fact.left, fact.right) for fact in facts}
    unsolved, eliminated = list(phasors), list[_Eliminated]()
    while len(eliminated) < most:
        pairs = [(fact, each) for fact in rest if fact.is_complex for each in unsolved]
        pairs.sort(key=lambda pair: not pair[0].gives(pair[1]))
        solved = ((fact, each, isolate(*rest[fact], each)) for fact, each in pairs)
        if (found := next((each for each in solved if each[2] is not None), None)) is None:
            break
        fact, phasor, formula = found
        own = isolate(fact.left, fact.right, phasor)
        eliminated.append(_Eliminated(fact, phasor, with_reals_known(formula if own is None else own), formula))
        unsolved.remove(phasor)
        del rest[fact]
        rest = {
            other: (_put(left, phasor, formula), _put(right, phasor, formula)) for other, (left, right) in rest.items()
        }
    return eliminated, list(rest.items())


def _put(expression: sympy.Expr, phasor: Quantity, formula: sympy.Expr) -> sympy.Expr:
    """Substitutes the formula for the phasor.

    Abs, re, im and arg stay unevaluated, or sympy would multiply them out.
    """
    if not expression.has(phasor) or expression == phasor:
        return formula if expression == phasor else expression
    arguments = [_put(each, phasor, formula) for each in expression.args]
    if hides(expression, [phasor]):
        return expression.func(*arguments, evaluate=False)
    return with_reals_known(expression.func(*arguments))


def _lines(facts: Sequence[Fact]) -> tuple[Step, ...]:
    return tuple(fact.stated for fact in facts if fact.stated)


def _fact(sides: Pair, line: Step) -> Fact:
    return Fact(*sides, frozenset(variables_in(*sides)), stated=line)


def _substituted(eliminated: Sequence[_Eliminated], rest: Sequence[tuple[Fact, Pair]]) -> tuple[list[Step], list[Fact]]:
    """The lines that put the eliminated phasors into the other equations, and those equations."""
    steps: list[Step] = []
    put_in: list[Step] = []
    for each in eliminated:
        if not each.fact.gives(each.phasor):
            steps.append(Step(Rearranged(_lines([each.fact])), (each.phasor, each.formula)))
        put_in += _lines([each.fact]) if each.fact.gives(each.phasor) else steps[-1:]
    facts = []
    for fact, sides in rest:
        if fact.stated and sides != (fact.left, fact.right):
            held = fact.left.free_symbols | fact.right.free_symbols
            for line in put_in * len(put_in):
                held |= line.formula.free_symbols if line.sides[0] in held else set()
            steps.append(Step(Substituted(fact.stated, tuple(e for e in put_in if e.sides[0] in held)), sides))
            fact = _fact(sides, steps[-1])
        facts.append(fact)
    return steps, facts


def _in_real_unknowns(
    eliminated: Sequence[_Eliminated], rest: Sequence[tuple[Fact, Pair]], unknowns: Sequence[Quantity],
    derivation: Derivation, real: Solver,
) -> list[Step]:  # fmt: skip
    steps, facts = _substituted(eliminated, rest)
    real_facts = []
    for fact in facts:
        assert fact.stated
        if fact.is_complex:
            is_polar, equations = _equated(fact.left, fact.right, unknowns)
            lines = [Step(PartsEquated(fact.stated, is_polar), sides) for sides in equations]
        else:
            sides = written_in_parts(fact.left, fact.right, unknowns)
            is_better = sides != (fact.left, fact.right) and _is_worth_writing_out(sides, unknowns, derivation)
            lines = [Step(PartsWrittenOut(fact.stated), sides)] * is_better
        steps += lines
        real_facts += [_fact((line.sides[0], line.formula), line) for line in lines] or [fact]
    blocks = list(_in_order(real_facts, unknowns))
    if not blocks or any(sum(map(size, step.sides)) > _LARGEST_LINE for step in steps):
        stated = _lines([*(each.fact for each in eliminated), *(fact for fact, _ in rest)])
        if len(unknowns) > 1:
            return [_numeric_step(eliminated, rest, unknowns, derivation)]
        closing = replace(facts[0], stated=None)
        return [root_step(Tear(unknowns[0], [], closing), False, stated, derivation)]
    for own_facts, own in blocks:
        root = _square_root(own_facts[0], own[0], derivation) if len(own) == 1 else None
        steps += [root] if root else real(own_facts, own, derivation)
    return steps


def _is_worth_writing_out(sides: Pair, unknowns: Sequence[Quantity], derivation: Derivation) -> bool:
    """False for a long equation that must be solved numerically anyway, which is shorter as it was declared."""
    if len(unknowns) > 1 or sum(map(size, sides)) <= _LARGEST_FORMULA:
        return True
    fact = Fact(*sides, frozenset(unknowns))
    return isolate(*sides, unknowns[0]) is not None or _square_root(fact, unknowns[0], derivation) is not None


def _equated(left: sympy.Expr, right: sympy.Expr, unknowns: Sequence[Quantity]) -> tuple[bool, list[Pair]]:
    """Splits a complex equation into two real ones. The flag says they equate moduli and angles, not Re and Im."""
    left, right = (left, right) if left.has(*unknowns) else (right, left)
    while not right.has(*unknowns) and (left.is_Add or left.is_Mul or (left.is_Pow and left.exp == -1)):
        holding = [each for each in left.args if each.has(*unknowns)]
        free = sympy.S.One if left.is_Pow else left.func(*(each for each in left.args if each not in holding))
        if left.is_Pow:
            left, right = left.base, 1 / right
        elif len(holding) == 1 or (left.is_Mul and is_complex(free)):
            left, right = left.func(*holding), right - free if left.is_Add else right / free
        else:
            break
    turns = [each for each in sympy.Mul.make_args(left) if isinstance(each, sympy.exp)]
    if len(turns) == 1 and not right.has(*unknowns):
        length, angle = left / turns[0], sympy.expand(turns[0].args[0] / sympy.I)
        if not is_complex(length, angle) and sign_of(length) == 1:
            return True, [(length, sympy.Abs(right, evaluate=False)), (angle, sympy.arg(right, evaluate=False))]
    return False, list(zip(parts(left, unknowns), parts(right, unknowns), strict=True))


def _square_root(fact: Fact, unknown: Quantity, derivation: Derivation) -> Step | None:
    """The step x = √(−c/a) if the equation clears to a x² + c = 0 with x > 0, as the resonance ωL = 1/(ωC) does."""
    if (
        not unknown.positive
        or unknown in derivation.problem.kept_numeric
        or isolate(fact.left, fact.right, unknown) is not None
    ):
        return None
    coefficients = polynomial_coefficients(fact.left - fact.right, unknown) or []
    while coefficients and coefficients[-1] == 0:
        coefficients.pop()
    if len(coefficients) != 3 or coefficients[1] != 0:
        return None
    formula = sympy.sqrt(tidy(-coefficients[2] / coefficients[0]))
    return Step(Isolated(_lines([fact])), (unknown, formula), targets=(unknown,))


def _from_parts(
    eliminated: Sequence[_Eliminated], rest: Sequence[tuple[Fact, Pair]], unknowns: Sequence[Quantity], problem: Problem
) -> list[Step]:
    """The steps that build a phasor from two of its modulus, angle, real part and imaginary part.

    Empty if they cannot.
    """
    if len(unknowns) != 1 or len(rest) != 2:
        return []
    (phasor,), known = unknowns, {}
    for (_, sides), function in itertools.product(rest, (sympy.Abs, sympy.arg, sympy.re, sympy.im)):
        if (value := isolate(*sides, function(phasor))) is not None and not value.has(phasor):
            known[function] = value
    if known.keys() == {sympy.Abs, sympy.arg}:
        formula = known[sympy.Abs] * sympy.exp(sympy.I * known[sympy.arg])
    elif known.keys() == {sympy.re, sympy.im}:
        formula = known[sympy.re] + sympy.I * known[sympy.im]
    elif known.keys() == {sympy.re, sympy.arg}:
        formula = known[sympy.re] * (1 + sympy.I * tangent(known[sympy.arg]))
    elif known.keys() == {sympy.Abs, sympy.re} and (sign := _sign_of_imaginary_part(phasor, problem)):
        formula = known[sympy.re] + sign * sympy.I * sympy.sqrt(known[sympy.Abs] ** 2 - known[sympy.re] ** 2)
    else:
        return []
    steps, facts = _substituted(eliminated, rest)
    return [*steps, Step(FromParts(_lines(facts)), (phasor, formula), targets=(phasor,))]


def _sign_of_imaginary_part(phasor: Quantity, problem: Problem) -> int:
    """1 or -1 if an equation such as Z = R + jX with a positive X, or a requirement, settles it; otherwise 0."""
    signs = [sign_of(parts(each.right, ())[1]) for each in problem.equations if each.left == phasor]
    for relation in (each.relation for each in problem.requirements):
        if isinstance(relation, sympy.Rel) and relation.args in ((sympy.im(phasor), 0), (sympy.arg(phasor), 0)):
            signs.append({">": 1, "<": -1}.get(relation.rel_op[0], 0))
    return next(filter(None, signs), 0)


def _in_order(facts: Sequence[Fact], unknowns: Sequence[Quantity]) -> Iterator[tuple[list[Fact], Sequence[Quantity]]]:
    """The blocks of these facts, each after those that it needs. Nothing if the facts do not determine the unknowns."""
    try:
        blocks = blocks_of([f.involves for f in facts], unknowns, [row for row, f in enumerate(facts) if f.is_complex])
    except Unmatched:
        return
    while blocks:
        waiting = {each for block in blocks for each in block.unknowns}
        ready = next(b for b in blocks if all(facts[row].involves & waiting <= set(b.unknowns) for row in b.equations))
        blocks.remove(ready)
        yield [facts[row] for row in ready.equations], ready.unknowns


def _numeric_step(
    eliminated: Sequence[_Eliminated], rest: Sequence[tuple[Fact, Pair]], unknowns: Sequence[Quantity],
    derivation: Derivation,
) -> Step:  # fmt: skip
    """A step that solves the block numerically, as for a load of constant power behind an impedance.

    Each phasor is sought as its real and imaginary parts.
    """
    equations = [sides for _, sides in rest]

    def named(trial: np.ndarray) -> Values:
        numbers = iter(trial.tolist())
        return {
            each.name: complex(next(numbers), next(numbers)) if isinstance(each, Phasor) else next(numbers)
            for each in unknowns
        }

    def compute(values: Values) -> list[Values]:
        def residuals(trial: np.ndarray) -> list[float]:
            gaps = [complex(evaluate(left - right, values | named(trial))) for left, right in equations]
            return [
                x
                for (fact, _), gap in zip(rest, gaps, strict=True)
                for x in (gap.real, gap.imag)[: 1 + fact.is_complex]
            ]

        def start(multiple: float, angle: float) -> Iterator[float]:
            for each in unknowns:
                guess = cmath.rect(multiple * _typical_size(each, values, derivation), angle)
                real = (
                    angle
                    if each.unit.angle and each.unit.is_pure
                    else math.copysign(abs(guess), each.positive or angle)
                )
                yield from (guess.real, guess.imag) if isinstance(each, Phasor) else (real,)

        with noting_failures(), scanning():
            found = [named(each) for each in system_roots(residuals, (np.array([*start(*each)]) for each in _STARTS))]
        gave_up(f"{', '.join(each.name for each in unknowns)} were sought from {len(_STARTS)} starting points")
        found = [
            {name: without_noise(x) if isinstance(x, complex) else x for name, x in each.items()} for each in found
        ]
        found = [each for each in found if all(agree(*sides, values | each, 1e-6) for sides in equations)]
        for solution, each in itertools.product(found, reversed(eliminated)):
            solution[each.phasor.name] = complex(value_or_limit(each.in_the_rest, values | solution))
        return found

    stated = _lines([*(each.fact for each in eliminated), *(fact for fact, _ in rest)])
    targets = in_order([*unknowns, *(each.phasor for each in eliminated)])
    return Step(NumericSystem(stated), (), targets=tuple(targets), compute=compute)


def _typical_size(unknown: Quantity, values: Values, derivation: Derivation) -> float:
    if derivation.samples and (size := abs(derivation.samples[0].get(unknown.name, 0))):
        return size
    alike = (each for each in derivation.problem.quantities.values() if each.unit.dimension == unknown.unit.dimension)
    sizes = [abs(value) for each in alike if isinstance(value := values.get(each.name), float | complex)]
    return max(sizes, default=0) or unknown.unit.factor
