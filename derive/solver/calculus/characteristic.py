"""A linear equation with constant coefficients, solved through its characteristic equation."""

from collections.abc import Sequence
from dataclasses import replace

import sympy

from derive.model.quantities import Constant
from derive.model.shown import ComplexPair, InPowers, Letter, Listed, PartOf, PlusMinus
from derive.solver.algebra.structure import is_transcendental, masked, sign_of, smallest, with_signs
from derive.solver.algebra.tidy import tidy
from derive.solver.calculus.modes import Mode, polynomial_of
from derive.solver.calculus.undetermined import forcings_in, particular_solution
from derive.solver.calculus.working import Working
from derive.solver.rules.characteristic import (
    CharacteristicEquation,
    CharacteristicRoots,
    FromRoots,
    HomogeneousPart,
    Superposed,
)
from derive.solver.steps import Step

_S = sympy.Dummy("s")
Coefficients = Sequence[sympy.Expr]
"""A polynomial's coefficients, highest power first. The first is 1."""


def by_characteristic_equation(work: Working, lower: Sequence[sympy.Expr], forcing: sympy.Expr) -> bool:
    """Solves y⁽ⁿ⁾ + Σ lower[i]·y⁽ⁱ⁾ = forcing. False if the forcing or the roots are beyond the method."""
    function, x = work.function, work.function.coordinate
    if (forcings := forcings_in(forcing, x)) is None:
        return False
    lower = [tidy(each) for each in lower]
    declared = [sympy.S.One, *(sympy.S.Zero if _vanishes(each, work) else each for each in reversed(lower))]
    factors = _factors(declared)
    if not all(_is_solvable(factor, work) for factor, _ in factors):
        return False
    named = [(_in_rates(factor, work, is_alone=len(factors) == 1), count) for factor, count in factors]
    coefficients = _multiplied(named) if named != factors else declared
    left = sympy.Add(*(each * function.slope(x, order) for order, each in enumerate(reversed(coefficients))))
    standard = work.standard_form(left, forcing)
    letter = work.namer.free_letter("s", "r", "lam", "z")
    roots, modes = _modes(named, coefficients, standard, letter, work)
    free = sympy.Add(*(_with_constants(mode, work) for mode in modes))
    if forcing == 0:
        return work.solved(FromRoots(roots), free)
    if not forcing.has(x) and coefficients[-1] != 0:
        steady = work.plainest(forcing / declared[-1])
        steady = work.namer.declared_group(steady, signed=True) or steady
        return work.solved(FromRoots(roots, steady), steady + free)
    rule = HomogeneousPart(roots, proof=(_balance(coefficients, free, x),))
    homogeneous = work.line(rule, PartOf(function, sympy.Symbol("h")), free)
    particular, lines = particular_solution(forcings, coefficients, modes, standard, work)
    return work.solved(Superposed(homogeneous, lines), free + particular)


def _vanishes(coefficient: sympy.Expr, work: Working) -> bool:
    return coefficient == 0 or work.cases.are_equal(coefficient, sympy.S.Zero)


def _balance(coefficients: Coefficients, form: sympy.Expr, x: sympy.Symbol) -> tuple[sympy.Expr, sympy.Expr]:
    """The sides of the homogeneous equation with the form put in, to verify it by."""
    *rest, highest = (each * form.diff(x, order) for order, each in enumerate(reversed(coefficients)))
    return highest, -sympy.Add(*rest)


def _factors(coefficients: Coefficients) -> list[tuple[Coefficients, int]]:
    plain, back = masked(sympy.Add(*(c * _S**n for n, c in enumerate(reversed(coefficients)))), is_transcendental)
    found: list[tuple[Coefficients, int]] = []
    whole = sympy.Poly(plain, _S).all_coeffs()
    is_even = len(whole) in (3, 5) and not any(whole[1:-1]) and whole[-1] != 0
    for factor, count in [(plain, 1)] if is_even else sympy.factor_list(sympy.numer(sympy.together(plain)))[1]:
        if factor.has(_S):
            first, *rest = sympy.Poly(factor, _S).all_coeffs()
            found.append(([sympy.S.One, *(tidy((each / first).xreplace(back)) for each in rest)], int(count)))
    return [(coefficients, 1)] if [count for _, count in found] == [1] else found


def _is_solvable(factor: Coefficients, work: Working) -> bool:
    """Whether the factor's roots can be written: up to degree two, s⁴ = a, or two undamped oscillations."""
    if len(factor) != 5 or factor[1] != 0 or factor[3] != 0:
        return len(factor) <= 3
    sign, (middle, last) = work.cases.sign, factor[2::2]
    return middle == 0 or (sign(middle) > 0 and sign(last) > 0 and sign(sympy.expand(middle**2 - 4 * last)) > 0)


def _root(radicand: sympy.Expr, degree: int = 2) -> sympy.Expr:
    root = radicand ** sympy.Rational(1, degree)
    return smallest([root, with_signs(lambda each: sympy.powdenest(sympy.factor_terms(each)), root)])


def _in_time(work: Working) -> bool:
    return work.function.coordinate.unit.dimension.is_only("s")


def _in_rates(factor: Coefficients, work: Working, is_alone: bool) -> Coefficients:
    """The factor's coefficients in the abbreviations that books use: 1/τ, 2δ and ω₀², 4β⁴."""
    one, *middle, last = factor
    if len(factor) == 2:
        sign = sign_of(last)
        if sign > 0 and _in_time(work) and sympy.denom(last).free_symbols:
            return [one, 1 / work.named(work.plainest(1 / last), "tau", largest_unnamed=1)]
        return [one, (sign or 1) * work.named((sign or 1) * last, "k", "a", "mu", signed=not sign)]
    if len(factor) == 5:
        if any(middle):
            return factor
        scale = 4 if work.cases.sign(last) > 0 else -1
        return [
            one,
            *middle,
            scale * work.named(_root(last / (Constant("4") if scale > 0 else scale), 4), "beta", "k", "mu") ** 4,
        ]
    if middle[0] == 0 and work.cases.sign(last) < 0:
        return [one, *middle, -(work.named(_root(-last), "m", "k", "mu") ** 2)]
    if middle[0] == 0:
        in_time = ("omega_0", "omega_n") if is_alone else ("omega_1", "omega_2")
        letters = in_time if _in_time(work) else ("k", "mu", "beta")
        return [one, *middle, work.named(_root(last), *letters) ** 2]
    if sign_of(middle[0]) == sign_of(last) == 1 and _in_time(work) and work.can_oscillate:
        decay = work.namer.declared_product(middle[0] / 2) or work.named(middle[0] / 2, "delta", "alpha", "beta")
        return [one, 2 * decay, work.named(_root(last), "omega_0", "omega_n") ** 2]
    half = work.named(middle[0] / 2, "a", "alpha", "p", signed=sign_of(middle[0]) != 1)
    sign = sign_of(last) or 1
    return [one, 2 * half, sign * work.named(sign * last, "b", "beta", "q", signed=not sign_of(last))]


def _multiplied(factors: Sequence[tuple[Coefficients, int]]) -> Coefficients:
    parts = (sympy.Add(*(c * _S**n for n, c in enumerate(reversed(each)))) ** count for each, count in factors)
    return factors[0][0] if [count for _, count in factors] == [1] else polynomial_of(sympy.Mul(*parts), _S)


def _modes(
    factors: Sequence[tuple[Coefficients, int]], coefficients: Coefficients, standard: Step, letter: str, work: Working
) -> tuple[Step, list[Mode]]:
    """Writes the characteristic equation and its roots. Returns the roots' line, and the roots with abbreviations."""
    s = Letter.of(letter)
    trial = sympy.exp(s * work.function.coordinate)
    equation = work.line(CharacteristicEquation(standard, trial), InPowers(s, *coefficients), sympy.S.Zero)
    degree = len(coefficients) - 1
    found = [(_roots(factor, work), count) for factor, count in factors]
    modes: list[Mode] = []
    shown: list[sympy.Expr] = []
    for (roots, own), count in found:
        for mode in own:
            twin = next((each for each in modes if len(found) > 1 and each.is_like(mode, work.cases)), None)
            modes = [each for each in modes if each is not twin]
            modes.append(replace(twin or mode, count=(twin.count if twin else 0) + mode.count * count))
        shown += roots * (count if degree > 2 else 1)
    shown = (
        [each.rate for each in modes for _ in range(each.count)]
        if degree > 2 and all(each.frequency == 0 for each in modes) and len(found) > 1
        else shown
    )
    shown = [modes[0].rate] if degree == 2 and modes[0].count == 2 else shown
    is_damped = (
        degree == 2 and work.can_oscillate and _in_time(work) and all(sign_of(each) == 1 for each in coefficients)
    )
    proof = tuple(pair for mode in modes for pair in mode.as_root_of(coefficients))
    rule = CharacteristicRoots(equation, work.new_cases(), _nature(modes, degree), is_damped, proof=proof)
    index = "_1,2" if degree == 2 else ""
    line = work.line(rule, Letter.of(letter + index), Listed(*shown))
    return line, [_abbreviated(mode, number, modes, letter, work) for number, mode in enumerate(modes, 1)]


def _nature(modes: Sequence[Mode], degree: int) -> str:
    if degree != 2:
        return "single" if degree == 1 else "repeated" if any(each.count > 1 for each in modes) else "several"
    if modes[0].frequency != 0:
        return "complex" if modes[0].rate != 0 else "imaginary"
    return "real" if len(modes) > 1 else "double"


def _roots(factor: Coefficients, work: Working) -> tuple[list[sympy.Expr], list[Mode]]:
    """The factor's roots, both as they are printed and as modes."""
    zero, last = sympy.S.Zero, factor[-1]
    if len(factor) == 2:
        return [-last], [Mode(-last)]
    if len(factor) == 5 and factor[2] != 0:
        spread = sympy.sqrt(tidy(factor[2] ** 2 - 4 * last))
        modes = [Mode(zero, sympy.sqrt((factor[2] + sign * spread) / 2)) for sign in (-1, 1)]
        return [ComplexPair(zero, each.frequency) for each in modes], modes
    if len(factor) == 5:
        if sign_of(last) > 0:
            rate = _root(last / 4, 4)
            return [ComplexPair(-rate, rate), ComplexPair(rate, rate)], [Mode(-rate, rate), Mode(rate, rate)]
        rate = _root(-last, 4)
        return [PlusMinus(zero, rate), ComplexPair(zero, rate)], [Mode(rate), Mode(-rate), Mode(zero, rate)]
    half = factor[1] / 2
    is_plain = sign_of(half) == sign_of(last) == 1 and not _root(last).is_Pow
    sign = work.cases.sign(half, _root(last)) if is_plain else work.cases.sign(half**2, last)
    if not sign:
        return [-half], [Mode(-half, count=2)]
    spread = _root(sign * (half**2 - last))
    if sign < 0:
        return [ComplexPair(-half, spread)], [Mode(-half, spread)]
    return [PlusMinus(-half, spread)], [Mode(spread - half), Mode(-spread - half)]


def _abbreviated(mode: Mode, number: int, modes: Sequence[Mode], letter: str, work: Working) -> Mode:
    if mode.frequency == 0:
        has_root = any(not each.exp.is_Integer for each in mode.rate.atoms(sympy.Pow))
        return Mode(work.named(mode.rate, f"{letter}_{number}", signed=True), count=mode.count) if has_root else mode
    letters: tuple[str, ...] = ("beta", "k", "mu")
    if _in_time(work):
        letters = ("omega_d", "omega") if len(modes) == 1 else (f"omega_{number}", "omega")
    return replace(mode, frequency=work.named(mode.frequency, *letters))


def _with_constants(mode: Mode, work: Working) -> sympy.Expr:
    function, x = work.function, work.function.coordinate
    waves = [sympy.cos(mode.frequency * x), sympy.sin(mode.frequency * x)] if mode.frequency != 0 else [sympy.S.One]
    terms = []
    for power in range(mode.count):
        is_level = function.in_celsius and not power and mode.rate == mode.frequency == 0
        dimension = function.unit.dimension / x.unit.dimension**power
        terms += [work.constant(dimension, is_level) * x**power * wave for wave in waves]
    return sympy.exp(mode.rate * x) * sympy.Add(*terms)
