"""Turns a sympy expression into the notation tree, as its author typed it or as a teacher would write it."""

import unicodedata
from functools import reduce
from typing import Literal

import sympy

from derive.errors import ModelError
from derive.model.functions import Applied, Between, Differential, FunctionValue, Highest, Peak
from derive.model.phasors import Phasor, PhasorPart, is_complex
from derive.model.quantities import KELVIN_SHIFT, Constant, Coordinate, Quantity, variables_in
from derive.model.tables.look_ups import LookUp
from derive.model.typed import forms
from derive.model.words import Words
from derive.sheet.arithmetic.customary_units import ZERO_FAHRENHEIT
from derive.sheet.arithmetic.numbers import PI, bare_number, exact_number, measure
from derive.sheet.maths import notation as n
from derive.sheet.maths import ordering, terms
from derive.sheet.maths.special_notation import special_node
from derive.sheet.maths.style import Style
from derive.sheet.maths.typed_notation import fenced_sum, raised_node, side_by_side, signed_sum, typed_node
from derive.sheet.maths.whole_roots import under_one_root, with_divisor_cancelled, with_number_below
from derive.solver.algebra.structure import size
from derive.solver.numeric.evaluation import evaluate
from derive.solver.steps import Values

_NAMES = {
    "log": "ln", "asin": "arcsin", "acos": "arccos", "atan": "arctan", "asinh": "arsinh", "acosh": "arcosh",
    "atanh": "artanh", "Max": "max", "Min": "min", "sign": "sgn", "log10": "log₁₀", "re": "Re", "im": "Im",
}  # fmt: skip
_FENCES: dict[type, Literal["abs", "ceil", "floor"]] = {sympy.Abs: "abs", sympy.ceiling: "ceil", sympy.floor: "floor"}
_RELATIONS = {"==": "=", "!=": "≠", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
_LARGEST_EXPONENT = 9
_HIGHEST_ROOT = 5
_LARGEST_UNDER_A_ROOT = 12
"""The largest number that is put back under a square root that sympy took it out of, as in √(4α/(λD))."""
_NUMBERS: dict[sympy.Expr, n.Node] = {sympy.pi: PI, sympy.E: n.Word("e"), sympy.oo: n.Sym("∞"), sympy.I: n.J}
_ONE = n.Num("1")
_LN_10 = sympy.log(10)


class Formulas:
    """Call it with an expression to get its node.

    `typical` values tell which way round a difference is positive, and `style` tells how the author writes.
    """

    def __init__(self, language: str, typical: Values, style: Style | None = None) -> None:
        self._language, self._typical, self._style = language, typical, style or Style()
        self._begun: set[sympy.Basic] = set()
        self._made: dict[sympy.Basic, n.Node] = {}

    def __call__(self, expression: sympy.Basic) -> n.Node:
        if expression not in self._made:
            self._made[expression] = self._as_typed(expression) or self._node(expression)
        return self._made[expression]

    def name(self, words: Words) -> n.Name:
        return n.Name(words.said_in(self._language), words)

    def symbol(self, quantity: Quantity, index: str = "") -> n.Sym:
        spelled = quantity.spelling(self._language)
        sub = ",".join(filter(None, (spelled.sub, index)))
        has_accent = unicodedata.combining(unicodedata.normalize("NFD", spelled.base)[-1:] or " ")
        is_underlined = isinstance(quantity, Phasor) and not has_accent and spelled.base[-1:].isalpha()
        return n.Sym(
            spelled.base + "\N{COMBINING LOW LINE}" * is_underlined, sub, spelled.sup, spelled.primes, quantity.name
        )

    def _as_typed(self, expression: sympy.Basic) -> n.Node | None:
        """The node of an expression as the author typed it, or None if it was not typed.

        A typed form may hold its own value as a leaf, as −(−x) does, so `_begun` stops the recursion.
        """
        if expression not in self._style.forms or expression in self._begun:
            return None
        self._begun.add(expression)
        node = typed_node(self._style.forms[expression], self)
        self._begun.remove(expression)
        return node

    def _node(self, expression: sympy.Basic) -> n.Node:
        match expression:
            case Constant() if expression == KELVIN_SHIFT and self._style.is_in_fahrenheit:
                return n.Num(str(ZERO_FAHRENHEIT))
            case Constant() if expression.is_literal:
                value = exact_number(expression.fixed) if expression.unit.text else bare_number(expression.fixed.number)
                return value if expression == KELVIN_SHIFT else measure(value, expression.unit)
            case PhasorPart():
                return self(expression.definition)
            case sympy.conjugate():
                inner = self(expression.args[0])
                is_plain = isinstance(inner, n.Sym) and not inner.sup and not inner.primes
                return n.Power(inner if is_plain else n.Fenced(inner), n.CONJUGATED)
            case Quantity():
                return self.symbol(expression)
            case sympy.Add() | sympy.Mul() | sympy.Rational():
                return self._sum(expression)
            case sympy.Pow():
                is_fraction = terms.is_below(expression) or terms.is_upside_down(*expression.args)
                return self._sum(expression) if is_fraction else self._power(*expression.args)
            case sympy.exp():
                exponent = expression.args[0]
                if _LN_10 in sympy.Mul.make_args(exponent):
                    return n.Power(n.Num("10"), self(exponent / _LN_10))
                if size(exponent) > _LARGEST_EXPONENT:
                    return n.Call(n.Word("exp"), (self(exponent),))
                return n.Power(n.Word("e"), self(exponent))
            case sympy.Rel():
                return n.Chain(self(expression.lhs), ((_RELATIONS[expression.rel_op], self(expression.rhs)),))
            case sympy.And():
                return n.Series(tuple(n.Fenced(self(x)) if x.has(sympy.Or) else self(x) for x in expression.args))
            case sympy.Or():
                options = [
                    n.Fenced(self(each)) if isinstance(each, sympy.And) else self(each) for each in expression.args
                ]
                return n.Row(tuple(item for each in options for item in (n.Operator("∨"), each))[1:])
            case sympy.Not() if (plain := sympy.to_nnf(expression, simplify=False)) != expression:
                return self(plain)
            case sympy.Piecewise():
                others = [row.cond for row in expression.args[:-1]]
                conditions = [
                    sympy.And(*map(sympy.Not, others)) if r.cond == sympy.true else r.cond for r in expression.args
                ]
                return n.Cases(tuple((self(r.expr), self(c)) for r, c in zip(expression.args, conditions, strict=True)))
            case sympy.Atom() if expression == -sympy.oo:
                return n.Sum((("-", _NUMBERS[sympy.oo]),))
            case sympy.Atom():
                return _NUMBERS.get(expression) or n.Sym(str(expression))
        return self._calculus(expression) or special_node(expression, self) or self._call(expression)

    def _calculus(self, expression: sympy.Basic) -> n.Node | None:
        match expression:
            case FunctionValue():
                return self._function_value(expression)
            case Differential():
                inner = expression.args[0]
                return n.Row((n.Word("d"), self(inner.function if isinstance(inner, FunctionValue) else inner)))
            case Peak():
                function = expression.args[0]
                return n.Limits("max", self(function.everywhere), self(function.coordinate))
            case Highest():
                return n.Limits("max", self._factor(expression.args[0]), self(expression.args[1]))
            case Between():
                inner, _, lower, upper = expression.args
                return n.Evaluated(self._factor(inner), self(lower), self(upper))
            case sympy.Derivative():
                (variable, order), *_ = expression.variable_count
                if isinstance(expression.expr, Quantity | FunctionValue):
                    return n.Derivative(self(expression.expr), self(variable), int(order))
                return n.Product((n.Derivative(n.Row(()), self(variable), int(order)), n.Fenced(self(expression.expr))))
            case sympy.Integral():
                inner = n.Row(()) if expression.function == 1 else self._factor(expression.function)
                return reduce(lambda body, limits: n.Integral(body, *map(self, limits)), expression.limits, inner)
            case sympy.Sum():
                index, first, last = map(self, expression.limits[0])
                return n.Limits("sum", self._factor(expression.function), n.equals(index, first), last)
            case sympy.Limit():
                inner, variable, point = expression.args[:3]
                return n.Limits("lim", self._factor(inner), n.Row((self(variable), n.Operator("→"), self(point))))
        return None

    def _function_value(self, value: FunctionValue) -> n.Node:
        function, x = value.function, value.function.coordinate
        if x.whole:
            offset, named = value.point.as_coeff_Add()
            index = (str(named) if named else "") + (f"{int(offset):+}" if offset or not named else "")
            return self.symbol(function, index.lstrip("+").replace("-", "−").replace("*", "").replace(" ", ""))
        if not value.order:
            return n.Call(self.symbol(function), (self(value.point),))
        derivative = n.Derivative(self.symbol(function), self(x), value.order)
        return derivative if value.point == x else n.Evaluated(derivative, n.equals(self(x), self(value.point)))

    def _call(self, expression: sympy.Basic) -> n.Node:
        if not isinstance(expression, sympy.Function | sympy.Max | sympy.Min):
            raise ModelError(f"{expression} cannot be printed")
        if isinstance(expression, LookUp):
            at = self(expression.at)
            at = n.Fenced(at, "ceil" if expression.side > 0 else "floor") if expression.side else at
            return at if expression.wanted == expression.by else n.Call(self.symbol(expression.wanted), (at,))
        if isinstance(expression, Applied):
            return n.Call(self.symbol(expression.args[0]), tuple(map(self, expression.args[1:])))
        if isinstance(expression, sympy.cot) and sympy.pi / 4 in sympy.Add.make_args(angle := expression.args[0]):
            return n.Call(n.Word("tan"), (self(sympy.pi / 2 - angle),))  # sympy's own rewriting of tan(π/4 − x)
        arguments = tuple(map(self, expression.args))
        if type(expression) in _FENCES:
            return n.Fenced(arguments[0], _FENCES[type(expression)])
        name = type(expression).__name__
        return n.Call(n.Word(_NAMES.get(name, name)), arguments)

    def _power(self, base: sympy.Expr, exponent: sympy.Expr) -> n.Node:
        is_root = exponent.is_Rational and exponent.p == 1
        if is_root and (exponent.q == 2 or terms.has_power(base, exponent.q)):
            return n.Root(self(base), exponent.q)
        if exponent.is_Rational and exponent.q > 2 and exponent not in self._style.exponents:
            is_a_size = terms.has_dimension(base)  # a correlation raises a pure number, to a decimal
            if is_root and (exponent.q == 3 or (is_a_size and exponent.q <= _HIGHEST_ROOT)):
                return n.Root(self(base), exponent.q)
            if is_a_size and exponent.q < 10 and 1 / exponent not in self._style.exponents:
                return raised_node(self(base), n.Frac(n.Num(str(exponent.p)), n.Num(str(exponent.q))))
        is_turned = base.is_Add and exponent.is_even and (self._typed_sign(base) or self._sign(base)) < 0
        return raised_node(self(-base if is_turned else base), self._exponent(exponent))

    def _exponent(self, exponent: sympy.Expr) -> n.Node:
        """A fractional exponent as it was typed. The inverse of a typed one is 8/5 for 5/8, and 1/0.37 for 0.37."""
        if not exponent.is_Rational or exponent.is_Integer:
            return self(exponent)
        typed, undone = self._style.exponents.get(exponent), self._style.exponents.get(1 / exponent)
        if typed is not None:
            return typed_node(typed, self)
        if not isinstance(undone, forms.Ratio) and (short := terms.written_exponent(exponent)):
            return short
        if isinstance(undone, forms.Numeral):
            return n.Frac(_ONE, typed_node(undone, self))
        return n.Frac(n.Num(str(exponent.p)), n.Num(str(exponent.q)))

    def _factor(self, expression: sympy.Expr) -> n.Node:
        return fenced_sum(self(expression))

    def _sum(self, expression: sympy.Expr) -> n.Node:
        if expression.is_Add and self._style.is_typed_sum(-expression):
            turned = self._style.forms[-expression]
            if isinstance(turned, forms.Terms) and [sign for sign, _ in turned.terms] == [1, -1]:
                return typed_node(forms.Terms(((1, turned.terms[1][1]), (-1, turned.terms[0][1]))), self)
        parts = terms.with_brackets(expression, self._style)
        signed = [self._typed_term(term) or self._signed(term, is_alone=not expression.is_Add) for term in parts]
        nodes = {term: node for _, term, node in signed}
        order = ordering.ordered_terms([(sign, term) for sign, term, _ in signed], self._style)
        return signed_sum([(sign, nodes[term]) for sign, term in order])

    def _typed_term(self, term: sympy.Expr) -> tuple[int, sympy.Expr, n.Node] | None:
        """Like `_signed`, for a term that the author typed with either sign. None for any other."""
        for sign, value in ((1, term), (-1, -term)):
            if not self._style.is_typed_sum(value) and (node := self._as_typed(value)):
                if isinstance(node, n.Sum) and len(node.terms) == 1:
                    return -sign, -value, node.terms[0][1]
                return sign, value, node
        return None

    def _signed(self, term: sympy.Expr, is_alone: bool) -> tuple[int, sympy.Expr, n.Node]:
        """Splits a term into its sign, its unsigned value and that value's node. Differences are turned positive."""
        coefficient = sympy.S.One
        factors: list[tuple[sympy.Expr, sympy.Expr]] = []
        for factor in sympy.Mul.make_args(term):
            base, exponent = (factor.base, factor.exp) if factor.is_Pow else (factor, sympy.S.One)
            if factor.is_Rational:
                coefficient *= factor
            elif base.is_Add and (abs(exponent) == 1 or terms.repeats_a_factor(factor, term)):
                content = terms.content(base, self._style)
                coefficient, factors = coefficient * content**exponent, [*factors, (base / content, exponent)]
            elif terms.is_upside_down(base, exponent):
                factors.append((1 / base, -exponent))
            else:
                factors.append((base, exponent))
        factors = _with_decimal_logarithms(_with_powers_joined(factors))
        odd = [i for i, (base, power) in enumerate(factors) if base.is_Add and power.is_odd]
        signs = {i: self._sign(factors[i][0]) for i in odd}
        typed = {i: self._typed_sign(factors[i][0]) or signs[i] for i in odd}
        leaves_minus = (coefficient < 0) != (sum(sign < 0 for sign in typed.values()) % 2 == 1)
        signs = signs if leaves_minus else typed
        turned = [i for i in odd if signs[i] < 0]
        if (coefficient < 0) != (len(turned) % 2 == 1):
            undecided = [i for i in odd if signs[i] == 0]
            if undecided:
                turned.append(undecided[0])
            elif coefficient > 0 and not (is_alone and term.has(Coordinate)) and terms.is_mixed(factors[turned[-1]][0]):
                turned.pop()
        for i, (base, power) in enumerate(factors):
            if coefficient * (-1) ** len(turned) < 0 and abs(power) == 1 and self._is_logarithm_below_zero(base):
                factors[i], coefficient = (sympy.log(1 / base.args[0]), power), -coefficient
            elif coefficient < 0 and power == 1 and isinstance(base, sympy.atan) and self._typical_sign(base) < 0:
                factors[i], coefficient = (sympy.atan(-base.args[0], evaluate=False), power), -coefficient
        for i in turned:
            factors[i], coefficient = (-factors[i][0], factors[i][1]), -coefficient
        bare = sympy.Mul(abs(coefficient), *(sympy.Pow(*factor) for factor in factors))
        return -1 if coefficient < 0 else 1, bare, self._product(abs(coefficient), factors)

    def _is_logarithm_below_zero(self, factor: sympy.Expr) -> bool:
        """Whether it is a negative logarithm of a ratio, which can be inverted: −τ ln(a/b) is τ ln(b/a)."""
        is_of_ratio = isinstance(factor, sympy.log) and factor.args[0].is_Mul and sympy.denom(factor.args[0]) != 1
        return is_of_ratio and self._typical_sign(factor) < 0

    def _typed_sign(self, difference: sympy.Expr) -> int:
        return 1 if self._style.is_typed_sum(difference) else -1 if self._style.is_typed_sum(-difference) else 0

    def _sign(self, difference: sympy.Expr) -> int:
        """1 for a sum that reads well as it is, -1 for one that is better turned round, 0 for either."""
        if not terms.is_mixed(difference):
            inner = (factor for term in difference.args for factor in sympy.Mul.make_args(term) if factor.is_Add)
            if any(self._sign(factor) < 0 for factor in inner):
                return 0
            return -1 if difference.args[0].as_coeff_Mul()[0] < 0 else 1
        return self._typical_sign(difference)

    def _typical_sign(self, expression: sympy.Expr) -> int:
        if is_complex(expression):
            return 0
        if expression.has(sympy.Limit) or any(each.name not in self._typical for each in variables_in(expression)):
            return 0
        value = evaluate(expression, self._typical)
        return 1 if value > 0 else -1 if value < 0 else 0

    def _product(self, coefficient: sympy.Rational, factors: list[tuple[sympy.Expr, sympy.Expr]]) -> n.Node:
        coefficient, factors = with_number_below(*under_one_root(coefficient, with_divisor_cancelled(factors)))
        roots = [(base, power) for base, power in factors if abs(power) == sympy.S.Half]
        is_small = coefficient.p * coefficient.q <= _LARGEST_UNDER_A_ROOT
        if len(roots) > 1 or (len(roots) == len(factors) == 1 and is_small and sympy.denom(roots[0][0]) != 1):
            factors = [factor for factor in factors if factor not in roots]
            goes_under = not factors and (is_small or any(base.is_Rational for base, _ in roots))
            inside, coefficient = (coefficient**2, sympy.S.One) if goes_under else (sympy.S.One, coefficient)
            radicand = inside * sympy.Mul(*(base ** (2 * power) for base, power in roots))
            factors.append((radicand, sympy.S.Half))
        above = [_unevaluated(base, power) for base, power in factors if not terms.is_negative(power)]
        below = [_unevaluated(base, -power) for base, power in factors if terms.is_negative(power)]
        top_number, bottom_number = self._coefficient(coefficient)
        if not below and bottom_number is None:
            return self._row(top_number, above)
        is_simple = all(ordering.rank(factor) < ordering.BRACKET for factor in below)
        after = [factor for factor in above if terms.stands_apart(factor, is_simple)]
        if is_simple and len(above) > len(after) + 1:  # a coefficient times a bracket that holds a function
            after += [factor for factor in above if factor.is_Add and factor.has(FunctionValue) and factor not in after]
        fraction = n.Frac(self._row(top_number, [f for f in above if f not in after]), self._row(bottom_number, below))
        return side_by_side([fraction, *map(self, ordering.ordered_factors(after, False, self._style))])

    def _coefficient(self, number: sympy.Rational) -> tuple[n.Node | None, n.Node | None]:
        """The numbers above and below the fraction bar. A typed number keeps its spelling on either side."""
        typed, inverse = self._style.coefficients.get(number), self._style.coefficients.get(1 / number)
        if isinstance(typed, forms.Numeral) and number != 1:
            return typed_node(typed, self), None
        if isinstance(inverse, forms.Numeral) and not number.is_Integer:
            return None, typed_node(inverse, self)
        if number.p > 1 and number.q > 1 and (typed or inverse):
            return n.Num(str(number.p)), n.Num(str(number.q))
        return terms.written_fraction(number)

    def _row(self, coefficient: n.Node | None, factors: list[sympy.Expr]) -> n.Node:
        """Factors side by side. A lone sum needs no brackets above or below a fraction bar."""
        if coefficient is None and len(factors) <= 1:
            return self(factors[0]) if factors else _ONE
        ordered = ordering.ordered_factors([f for f in factors if f is not sympy.I], bool(coefficient), self._style)
        return side_by_side([*[n.J] * (sympy.I in factors), *filter(None, [coefficient]), *map(self, ordered)])


class log10(sympy.Function):
    """The decimal logarithm, which sympy lacks. It is only printed, never evaluated."""


def _with_powers_joined(factors: list[tuple[sympy.Expr, sympy.Expr]]) -> list[tuple[sympy.Expr, sympy.Expr]]:
    """Adds up the exponents of equal bases. sympy leaves x √(1/x) as it is, which would print as x/√x."""
    powers: dict[sympy.Expr, sympy.Expr] = {}
    for base, power in factors:
        powers[base] = powers.get(base, sympy.S.Zero) + power
    return [(base, power) for base, power in powers.items() if power != 0]


def _with_decimal_logarithms(factors: list[tuple[sympy.Expr, sympy.Expr]]) -> list[tuple[sympy.Expr, sympy.Expr]]:
    """Turns ln x/ln 10, which is how sympy writes log(x, 10), back into log₁₀ x."""
    for base, power in factors:
        if isinstance(base, sympy.log) and base != _LN_10 and (_LN_10, -power) in factors:
            return [*(each for each in factors if each[0] not in (base, _LN_10)), (log10(base.args[0]), power)]
    return factors


def _unevaluated(base: sympy.Expr, exponent: sympy.Expr) -> sympy.Expr:
    return base if exponent == 1 else sympy.Pow(base, exponent, evaluate=False)
