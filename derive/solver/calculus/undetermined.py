"""A particular solution by undetermined coefficients, for polynomials, exponentials, sines and their products."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import sympy
from sympy.simplify.fu import TR8

from derive.model.quantities import IntegrationConstant, Quantity
from derive.model.shown import PartOf
from derive.solver.algebra.plainest import plainest
from derive.solver.algebra.structure import linear_parts, linear_row, masked, size
from derive.solver.algebra.tidy import tidy
from derive.solver.calculus.modes import Mode, polynomial_of
from derive.solver.calculus.waves import waves_of
from derive.solver.calculus.working import Working
from derive.solver.rules.particular import CoefficientFound, CoefficientPutIn, CoefficientsCompared, Trial
from derive.solver.steps import Sides, Step

_LARGEST_PUT_IN = 11
_HIGHEST_DEGREE = 5


@dataclass(frozen=True)
class Forcing:
    """The terms weight·xⁿ·e^(rate·x)·wave(phase) of a forcing that share one rate and one phase.

    `weights` is keyed by n and the wave, sin or cos. A term with no wave counts as cos 0.
    """

    rate: sympy.Expr
    phase: sympy.Expr
    weights: dict[tuple[int, type], sympy.Expr]

    @property
    def waves(self) -> tuple[type, ...]:
        return (sympy.cos, sympy.sin) if self.phase != 0 else (sympy.cos,)

    @property
    def powers(self) -> range:
        return range(max(power for power, _ in self.weights) + 1)


def forcings_in(forcing: sympy.Expr, x: sympy.Symbol) -> list[Forcing] | None:
    """The forcing's terms grouped by rate and phase. None if a term is beyond the method."""
    plain, back = masked(forcing, lambda part: not part.has(x))
    plain = plain.replace(lambda part: isinstance(part, sympy.sinh | sympy.cosh), lambda part: part.rewrite(sympy.exp))
    plain = sympy.expand(TR8(sympy.expand(plain, power_exp=False)), power_exp=False).xreplace(back)
    groups: dict[Sides, dict[tuple[int, type], sympy.Expr]] = defaultdict(lambda: defaultdict(lambda: sympy.S.Zero))
    for product, weight in waves_of(plain, x).items():
        rate, phase, power, wave = sympy.S.Zero, sympy.S.Zero, 0, sympy.cos
        for factor in (each for each in sympy.Mul.make_args(product) if each != 1):
            base, exponent = factor.as_base_exp()
            if base == x and exponent.is_Integer and 0 < exponent <= _HIGHEST_DEGREE:
                power = int(exponent)
            elif not base.has(x) and (line := linear_parts(exponent, x)):
                rate, weight = rate + line[0] * sympy.log(base), weight * base ** line[1]
            elif isinstance(factor, sympy.sin | sympy.cos) and phase == 0 and linear_parts(factor.args[0], x):
                phase, wave = factor.args[0], factor.func
            else:
                return None
        groups[rate, phase][power, wave] += weight
    ordered = sorted(groups, key=sympy.default_sort_key)
    return [Forcing(rate, phase, dict(groups[rate, phase])) for rate, phase in ordered]


def particular_solution(
    forcings: Sequence[Forcing],
    coefficients: Sequence[sympy.Expr],
    modes: Sequence[Mode],
    standard: Step,
    work: Working,
) -> tuple[sympy.Expr, tuple[Step, ...]]:
    """The solution, and the lines that give it."""
    x, s = work.function.coordinate, sympy.Dummy()
    trial, is_resonant = sympy.S.Zero, False
    blocks: list[tuple[list[Quantity], list[Sides]]] = []
    for forcing in forcings:
        own = Mode(forcing.rate, forcing.phase.diff(x))
        twin = next((each for each in modes if each.is_like(own, work.cases)), None)
        operator = coefficients
        if twin is not None:
            # Resonance: the forcing's rate and frequency equal a root's, so the root's symbols serve for both.
            forcing = replace(forcing, rate=twin.rate, phase=twin.frequency * x + forcing.phase.xreplace({x: 0}))
            operator, is_resonant = polynomial_of(sympy.Mul(*(each.factor(s) for each in modes)), s), True
        shift = twin.count if twin else 0
        unknowns = {
            power: [_coefficient(forcing, power + shift, work) for _ in forcing.waves] for power in forcing.powers
        }
        terms = (
            each * x ** (power + shift) * wave(forcing.phase)
            for power in forcing.powers
            for each, wave in zip(unknowns[power], forcing.waves, strict=True)
        )
        part = sympy.exp(forcing.rate * x) * sympy.Add(*terms)
        trial += part
        blocks += _compared(part, forcing, operator, unknowns, x)
    cases = tuple(each for each in work.new_cases() if is_resonant == (each.outcome == "=="))
    sought = tuple(each for block, _ in blocks for each in block)
    first = work.line(Trial(standard, cases, is_resonant, sought), PartOf(work.function, sympy.Symbol("p")), trial)
    rule = CoefficientsCompared(first, standard)
    compared = tuple(work.line(rule, *sides) for _, equations in blocks for sides in equations)
    known: dict[Quantity, sympy.Expr] = {}
    lines = [first]
    for block, equations in blocks:
        rows = [linear_row((left - right).xreplace(known), block) for left, right in equations]
        formulas = [work.plainest(each) for each in _solved([row for row in rows if row])]
        is_long = max(map(size, formulas)) > _LARGEST_PUT_IN and not sympy.Tuple(*formulas).has(IntegrationConstant)
        for unknown, formula in zip(block, formulas, strict=True):
            if is_long and formula != 0:
                work.defined(unknown, formula, CoefficientFound(compared))
            else:
                known[unknown] = work.cases.derivation.constants[unknown] = formula
                lines.append(work.line(CoefficientPutIn(compared), unknown, formula))
    return trial.xreplace(known), tuple(lines)


def _coefficient(forcing: Forcing, power: int, work: Working) -> Quantity:
    function = work.function
    is_level = function.in_celsius and not power and forcing.rate == forcing.phase == 0
    return work.namer.coefficient(function.unit.dimension / function.coordinate.unit.dimension**power, is_level)


def _compared(
    part: sympy.Expr, forcing: Forcing, operator: Sequence[sympy.Expr], unknowns: dict[int, list[Quantity]],
    x: sympy.Symbol,
) -> Iterator[tuple[list[Quantity], list[Sides]]]:  # fmt: skip
    """Compares coefficients from the highest power of x down. Yields each power's new unknowns and its equations."""
    applied = waves_of(sympy.Add(*(each * part.diff(x, order) for order, each in enumerate(reversed(operator)))), x)
    every = [each for power in forcing.powers for each in unknowns[power]]
    for power in reversed(forcing.powers):
        equations: list[Sides] = []
        for wave in forcing.waves:
            sign, product = (sympy.exp(forcing.rate * x) * x**power * wave(forcing.phase)).as_coeff_Mul()
            weight = sign * applied.get(product, sympy.S.Zero)
            left = sympy.Add(*(tidy(sympy.expand(weight.diff(each))) * each for each in every))
            equations.append((left, plainest(forcing.weights.get((power, wave), sympy.S.Zero), {})))
        yield unknowns[power], equations


def _solved(rows: Sequence[tuple[list[sympy.Expr], sympy.Expr]]) -> list[sympy.Expr]:
    if len(rows) == 1:
        return [-rows[0][1] / rows[0][0][0]]
    ((a, b), e), ((c, d), f) = rows
    return [top / (a * d - b * c) for top in (b * f - e * d, e * c - a * f)]
