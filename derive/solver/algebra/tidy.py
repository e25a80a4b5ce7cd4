"""Brings a derived expression to the form that a teacher would write: the shortest of a few rewritings."""

import itertools
from collections.abc import Iterator, Sequence
from functools import lru_cache

import sympy

from derive.model.quantities import Constant, Coordinate, Quantity, quantities_in, variables_in
from derive.solver.algebra.hyperbolic import in_hyperbolic_functions
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.structure import (
    is_cheap_to_expand,
    is_transcendental,
    linear_row,
    masked,
    size,
    smallest,
    with_signs,
)

_LARGEST_TO_REWRITE = 160
# The rewritings, and a problem's turns, meet the same parts again and again, and sympy does not cache these two.
_factor = lru_cache(maxsize=5000)(sympy.factor)
_factor_terms = lru_cache(maxsize=5000)(sympy.factor_terms)


@lru_cache(maxsize=5000)
def tidy(expression: sympy.Expr) -> sympy.Expr:
    if expression.is_Atom or size(expression) > _LARGEST_TO_REWRITE:
        return expression
    hyperbolic = in_hyperbolic_functions(expression)
    if hyperbolic is None:
        return _tidy_algebra(expression)
    terms = sympy.Add.make_args(hyperbolic)
    best = sympy.Add(*map(_tidy_product, terms))
    if any(factor.is_Add and factor.has(sympy.sinh, sympy.cosh) for t in terms for factor in sympy.Mul.make_args(t)):
        best = smallest([best, _tidy_algebra(hyperbolic)])
    return best if size(best) < size(expression) else smallest([best, _tidy_algebra(expression)])


def _tidy_product(term: sympy.Expr) -> sympy.Expr:
    factors = sympy.Mul.make_args(term)
    plain = sympy.Mul(*(factor for factor in factors if not factor.has(sympy.sinh, sympy.cosh, sympy.tanh)))
    return _tidy_algebra(plain) * (term / plain)


def _tidy_algebra(expression: sympy.Expr) -> sympy.Expr:
    plain, back = masked(expression, is_transcendental)
    back = {mask: _tidy_inside(part) for mask, part in back.items()}
    rewritten = _rewritings(plain) if is_cheap_to_expand(plain) else [_factor_terms(plain)]
    return smallest([each.xreplace(back) for each in (plain, *rewritten)])


def _tidy_inside(part: sympy.Expr) -> sympy.Expr:
    if part.is_Pow:
        inner = _tidy_algebra(part.base) ** part.exp
        return smallest([inner, with_signs(sympy.powdenest, inner)])
    if isinstance(part, sympy.exp | sympy.log):
        return part.func(_tidy_algebra(part.args[0]))
    return part


def _rewritings(expression: sympy.Expr) -> Iterator[sympy.Expr]:
    if not expression.has(sympy.Add):
        return
    yield _factor_terms(expression)
    factored = _factor(expression)
    yield factored
    yield _gathered(expression)
    yield _by_functions(expression)
    if not sympy.numer(expression).has(sympy.Add):
        yield 1 / _gathered(1 / expression)
    yield sympy.Mul(
        *(_gathered(base) ** power for base, power in (f.as_base_exp() for f in sympy.Mul.make_args(factored)))
    )
    for temperature in quantities_in(expression):
        if (
            temperature.is_temperature
            and not isinstance(temperature, Constant)
            and _may_cancel(expression, temperature)
        ):
            rise = _factor(expression - temperature)
            if size(rise) < size(factored):
                yield temperature + smallest([rise, _gathered(rise)])
                yield from (temperature + each for each in _expanded_about_zeros(rise))


def _expanded_about_zeros(rise: sympy.Expr) -> Iterator[sympy.Expr]:
    """Rewrites a factored parabola in powers of the distance from each of its zeros: x(L − x) as Lx − x²."""
    for x in sorted(rise.atoms(Coordinate), key=str):
        rows = ((each, linear_row(each, [x])) for each in sympy.Mul.make_args(rise) if each.has(x))
        lines = [(each, row) for each, row in rows if row]
        for distance, ((slope,), offset) in (
            lines if len(lines) == 2 and rise.is_polynomial(x) and sympy.degree(rise, x) == 2 else ()
        ):
            at_zero = (rise / distance).xreplace({x: -offset / slope})
            yield _factor(at_zero) * distance + _factor(rise.diff(x, 2) / (2 * slope**2)) * distance**2


def _may_cancel(expression: sympy.Expr, temperature: Quantity) -> bool:
    """Whether the expression is itself a temperature, which a teacher writes as this one plus a rise."""
    temperatures = [each for each in quantities_in(expression) if each.is_temperature]
    row = linear_row(expression, temperatures)
    return row is not None and temperature in temperatures and sympy.cancel(sympy.Add(*row[0])) == 1


def _gathered(expression: sympy.Expr) -> sympy.Expr:
    """The expression multiplied out, then with the terms that share a denominator or a factor brought together."""
    plain, back = masked(expression, lambda part: part.is_Pow and part.exp.is_negative and part.base.is_Add)
    terms = sympy.Add.make_args(sympy.expand(plain))
    by_denominator: dict[sympy.Expr, list[sympy.Expr]] = {}
    for term in terms:
        by_denominator.setdefault(sympy.denom(term.as_coeff_Mul()[1]), []).append(term)
    grouped = sympy.Add(*(smallest([sympy.Add(*g), _factor_terms(sympy.Add(*g))]) for g in by_denominator.values()))
    unnested = [symbol for symbol in _sorted_symbols(grouped) if not _would_nest(terms, symbol)]
    pulled = (_with_factor_pulled(sympy.Add.make_args(grouped), symbol) for symbol in unnested)
    is_short_polynomial = 3 < len(terms) < 9 and not grouped.has(sympy.Dummy)
    parted = (_parted(terms, symbol) for symbol in unnested if is_short_polynomial)
    return smallest([each.xreplace(back) for each in (sympy.Add(*terms), grouped, *pulled, *parted)])


def _would_nest(terms: Sequence[sympy.Expr], symbol: sympy.Symbol) -> bool:
    """Whether pulling out the symbol would turn a plain polynomial like 8x² − 15Lx + 6L² into 6L² + x(8x − 15L)."""
    is_plain = len(sympy.Tuple(*terms).free_symbols) <= 2 and all(term.is_polynomial() for term in terms)
    return is_plain and len({term.as_powers_dict().get(symbol, 0) for term in terms}) > 2


def with_common_factor(expression: sympy.Expr) -> sympy.Expr:
    """Takes a common factor out of each bracket, as n (1 − s) for n − s n, and changes nothing else."""
    factors = sympy.Mul.make_args(expression)
    pulled = (_factor_terms(each, clear=True) if each.is_Add and each.is_polynomial() else each for each in factors)
    shorter = (old if new.as_coeff_Mul()[1].is_Add else new for old, new in zip(factors, pulled, strict=True))
    return smallest([expression, sympy.Mul(*shorter)])


def _by_functions(expression: sympy.Expr) -> sympy.Expr:
    """Collects the expression into one term for each masked function, such as a cosh, if it is linear in them."""
    masks = [symbol for symbol in _sorted_symbols(expression) if isinstance(symbol, sympy.Dummy)]
    row = linear_row(expression, masks) if masks else None
    if row is None:
        return expression
    weights = [smallest([_factor(part), _gathered(part)]) for part in (*row[0], row[1])]
    return sympy.Add(*(weight * mask for weight, mask in zip(weights, [*masks, 1], strict=True)))


def _with_factor_pulled(terms: Sequence[sympy.Expr], symbol: sympy.Symbol) -> sympy.Expr:
    sharing = [term for term in terms if symbol in term.as_powers_dict()]
    return sympy.Add(*(term for term in terms if term not in sharing)) + _factor_terms(sympy.Add(*sharing))


def _parted(terms: Sequence[sympy.Expr], symbol: sympy.Symbol) -> sympy.Expr:
    """The terms with the symbol and those without, each with their common factor taken out."""
    return sum(_factor_terms(sympy.Add(*(t for t in terms if t.has(symbol) == side))) for side in (True, False))


def _sorted_symbols(expression: sympy.Expr) -> list[sympy.Symbol]:
    return sorted(expression.free_symbols, key=sympy.default_sort_key)


def in_groups(expression: sympy.Expr, definitions: dict[Quantity, sympy.Expr]) -> sympy.Expr:
    """The expression with one quantity eliminated by each group's definition, whichever leaves the fewest."""
    options = []
    for group, definition in definitions.items():
        solved = [(each, isolate(definition, group, each)) for each in variables_in(definition) if expression.has(each)]
        options.append([(each, value) for each, value in solved if value is not None] or [(group, group)])
    candidates = []
    for choice in itertools.islice(itertools.product(*options), 60):
        rewritten = expression
        for quantity, value in (*choice, *choice):
            rewritten = rewritten.xreplace({quantity: value})
        plain, back = masked(rewritten, is_transcendental)
        candidates.append(sympy.cancel(plain).xreplace(back) if is_cheap_to_expand(plain) else rewritten)
    return min(candidates, key=lambda each: (len(variables_in(each)), size(each)))


def by_temperatures(expression: sympy.Expr) -> sympy.Expr:
    """The expression as a weighted sum of its temperatures, over a common denominator if the weights share one."""
    temperatures = [each for each in variables_in(expression) if each.is_temperature]
    top, bottom = sympy.together(expression).as_numer_denom()
    monomial, bottom = _factor_terms(bottom).as_independent(sympy.Add, as_Add=False)
    units = [term for term in sympy.Add.make_args(bottom) if bottom.is_Add]
    scale = smallest([term.as_coeff_Mul()[1] for term in units]) if units and not any(t.is_Number for t in units) else 1
    row = linear_row(sympy.expand(top / monomial / scale), temperatures)
    if row is None or bottom.has(*temperatures):
        return tidy(expression)
    sharing: dict[sympy.Expr, list[sympy.Expr]] = {}
    for temperature, weight in zip(temperatures, row[0], strict=True):
        sharing.setdefault(weight, []).append(temperature)
    weighted = sympy.Add(*(tidy(weight) * sympy.Add(*group) for weight, group in sharing.items()), tidy(row[1]))
    return weighted / sympy.expand(bottom / scale)
