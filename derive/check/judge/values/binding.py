"""Turns what was typed into terms: each symbol is tied to its variable, and each number to what it quotes."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from derive.check.judge.values.terms import (
    ODD_ROOT,
    STRICT,
    UNKNOWN,
    Op,
    Term,
    Variable,
    added,
    inverse,
    multiplied,
    negative,
    number,
)
from derive.check.parse.survey import USUAL_VARIABLES
from derive.check.parse.tree import (
    Differential,
    Element,
    InUnit,
    Parallel,
    Reading,
    Tabulated,
    sides_of,
    unfenced,
    value_of,
    walk,
)
from derive.check.symbols.vocabulary import Vocabulary
from derive.sheet.maths import notation as n

_ELEMENT = 0.37
"""The size of dx. Any number but 1 will do, so that a lost differential shows."""


@dataclass(frozen=True)
class Binder:
    """Turns a node into a `Term` when it is called."""

    vocabulary: Vocabulary
    scalar: Callable[[n.Node, str], Variable]
    """The variable for a symbol with this key."""
    function: Callable[[n.Sym], Variable | None]
    """The function for a symbol, if it is one."""
    is_undefined: Callable[[Variable], bool]
    """Tells whether a function is one that no line of the work defines."""
    literal: Callable[[n.Num | Reading], Term]
    running: frozenset[str] = field(default_factory=frozenset)
    """The keys that are coordinates here."""
    plain: frozenset[str] = field(default_factory=frozenset)
    """The keys of functions that stand for a number here, where they have no argument."""

    def __call__(self, node: n.Node) -> Term:
        match node:
            case Element():
                return self._call(node, [self(node.index)])
            case n.Sym():
                return self._symbol(node)
            case Reading() if not node.number.digits and not node.number.exponent:
                return Term(Op.NUMBER, value=node.factor, node=node, factor=node.factor, dimension=node.powers)
            case n.Num() | Reading():
                return self.literal(node)
            case n.Word("e"):
                return number(math.e, node)
            case n.Word("j"):
                return Term(Op.FUNCTION, (number(1), number(math.pi / 2)), name="polar")
            case n.Polar((size, _, angle)):
                return Term(Op.FUNCTION, (self(size), self(angle)), name="polar")
            case n.Power(base, n.CONJUGATED):
                return Term(Op.FUNCTION, (self(base),), name="conj")
            case n.Call(Tabulated() as column, (argument,)):
                return Term(Op.LOOK_UP, (self(argument),), look_ups=self.vocabulary.glossary.look_ups[column.column])
            case n.Call(n.Sym(letter, order, key="")) if order.isdigit():
                return Term(Op.FUNCTION, (number(int(order)), *map(self, node.arguments)), name=f"bessel{letter}")
            case n.Sum((("-", Reading() as first), *rest)) if first.offset and first.factor != 1:
                return added(self._below_zero(first), *(self._signed(*each) for each in rest))
            case n.Sum():
                return added(*(self._signed(*each) for each in node.terms))
            case InUnit((inner, Reading() as unit)) if unit.offset:
                return self(inner)
            case n.Product((n.Derivative(n.Row(()), n.Sym() as by, order), operand)):
                return self._derivative(operand, by, order)
            case Parallel((first, _, second)):
                return inverse(added(inverse(self(first)), inverse(self(second))))
            case n.Product():
                return multiplied(*map(self, node.factors))
            case n.Frac():
                return multiplied(self(node.top), inverse(self(node.bottom)))
            case n.Fenced(inner, "round" | "square"):
                return self(inner)
            case n.Fenced(inner, kind):
                return Term(Op.FUNCTION, (self(inner),), name=kind)
            case n.Power(n.Word("e"), exponent):
                return Term(Op.FUNCTION, (self(exponent),), name="exp")
            case n.Power():
                return Term(Op.POWER, (self(node.base), self._exponent(node.exponent)))
            case n.Root():
                reciprocal = replace(number(1 / node.degree), name=ODD_ROOT if node.degree % 2 else "")
                return Term(Op.POWER, (self(node.radicand), reciprocal))
            case n.Call(n.Power(n.Word(), n.Sum((("-", n.Num("1")),)))):
                return UNKNOWN  # cot⁻¹ may be the inverse function or the reciprocal
            case n.Call(n.Word("max" | "min" | "atan2"), arguments) if _may_be_cut_otherwise(arguments):
                return UNKNOWN
            case n.Call(n.Power(function, exponent)):
                return Term(Op.POWER, (self(replace(node, function=function)), self._exponent(exponent)))  # type: ignore[arg-type]
            case n.Call(n.Word(name)):
                return Term(Op.FUNCTION, tuple(map(self, node.arguments)), name=name)
            case n.Call(n.Sym() as function):
                return self._applied(function, node)
        return self._calculus(node)

    def _signed(self, sign: str, node: n.Node) -> Term:
        return negative(self(node)) if sign == "-" else self(node)

    def _below_zero(self, reading: Reading) -> Term:
        """Binds a negative temperature in °F as one number, since −5 °F is not the negative of 5 °F in °C."""
        term = self.literal(reading)
        term = term.parts[0] if term.op is Op.COPY else term
        return replace(term, value=2 * term.shift - term.value)

    def _exponent(self, node: n.Node) -> Term:
        """Binds an exponent. A short number such as 0.8 or 1/4 is exact, and a longer one may be rounded."""
        numbers = [each for each in walk(node) if isinstance(each, n.Num)]
        if any(len(each.digits) > 4 for each in numbers) or any(isinstance(each, n.Sym) for each in walk(node)):
            return self(node)

        def exact(typed: n.Num | Reading) -> Term:
            term = self.literal(typed)
            return number(value_of(typed), typed) if isinstance(typed, n.Num) and term.op is Op.NUMBER else term

        return replace(self, literal=exact)(node)

    def _symbol(self, symbol: n.Sym) -> Term:
        if not symbol.key:
            return number(math.pi if symbol.base == "π" else math.inf, symbol)
        if symbol.key in self.running:
            return Term(Op.COORDINATE, name=symbol.key, node=symbol)
        if symbol.key not in self.plain and (function := self.function(symbol)):
            return UNKNOWN if function.formula else self._call(symbol, [self._argument_of(symbol)])
        return Term(Op.VARIABLE, variable=self.scalar(symbol, symbol.key), node=symbol)

    def _argument_of(self, function: n.Sym) -> Term:
        """The implied argument of a function that is written without one: the x of T for T(x)."""
        variable = self.vocabulary.variable_of(function.key)
        if variable.key not in self.running and len(self.running) == 1:
            return Term(Op.COORDINATE, name=next(iter(self.running)))
        return self._symbol(variable) if variable.key != function.key else UNKNOWN

    def _call(self, symbol: n.Sym, arguments: list[Term], order: int = 0) -> Term:
        function = self.function(symbol)
        return Term(Op.CALL, tuple(arguments), order, variable=function, node=symbol) if function else UNKNOWN

    def _applied(self, symbol: n.Sym, call: n.Call) -> Term:
        if symbol.key in self.running:
            return self._symbol(symbol)
        if any(isinstance(node, Differential) for node in walk(*call.arguments)):
            return self._to_first_order(symbol, call.arguments[0])
        term = self._call(symbol, [self(each) for each in call.arguments])
        if term.variable and self.is_undefined(term.variable) and not term.coordinates:
            return replace(term, stand_in=self.scalar(call, key_of_call(call)))
        return term

    def _to_first_order(self, symbol: n.Sym, argument: n.Node) -> Term:
        """Expands f(x + dx) to the first order: f(x) + f′(x)·dx."""
        terms = argument.terms if isinstance(argument, n.Sum) else ()
        is_step = [any(isinstance(node, Differential) for node in walk(term)) for _, term in terms]
        if all(is_step):
            return UNKNOWN
        point, step = (self(n.Sum(tuple(t for t, s in zip(terms, is_step, strict=True) if s == k))) for k in (0, 1))
        return added(self._call(symbol, [point]), multiplied(self._call(symbol, [point], 1), step))

    def _derivative(self, of: n.Node, by: n.Sym, order: int) -> Term:
        inner, of = self._along(by.key), unfenced(of)
        if isinstance(of, n.Call) and of.arguments == (by,):
            of = of.function
        if type(of) is n.Sym and of.key != by.key and self.function(of):
            return self._call(of, [self._symbol(by)], order)
        term = Term(Op.DERIVATIVE, (inner(of),), order, by.key)
        if not any(part.coordinates for part in term.parts):
            return UNKNOWN
        return term if by.key in self.running else Term(Op.AT, (term, self._symbol(by)), name=by.key)

    def _along(self, key: str) -> "Binder":
        return replace(self, running=self.running | {key})

    def _calculus(self, node: n.Node) -> Term:
        match node:
            case Differential(items=(_, of)):
                if getattr(of, "key", None) in self.running:
                    return number(_ELEMENT, node)
                along = self(of).coordinates
                slope = self._derivative(of, n.Sym(along[0], key=along[0]), 1) if along else UNKNOWN
                return multiplied(slope, number(_ELEMENT))
            case n.Derivative(of, n.Sym() as by, order):
                return self._derivative(of, by, order)
            case n.Evaluated(inner, lower, upper):
                name, start = self._limit(lower, inner)
                ends = [self(start), *([self(self._limit(upper, inner)[1])] if upper else [])]
                values = [Term(Op.AT, (self._along(name)(inner), end), name=name) if name else UNKNOWN for end in ends]
                return added(values[1], negative(values[0])) if upper else values[0]
            case n.Integral(integrand, n.Sym() as by, lower, upper) if lower and upper:
                ends = [self(self._limit(each, integrand)[1]) for each in (lower, upper)]
                return Term(Op.INTEGRAL, (self._along(by.key)(integrand), *ends), name=by.key)
            case n.Integral(integrand, n.Sym() as by, None, None) if along := self(by).coordinates:
                slope = self._derivative(by, n.Sym(along[0], key=along[0]), 1)
                return Term(Op.INTEGRAL, (multiplied(self(integrand), slope),), name=along[0])
            case n.Limits(operator, operand, lower, upper):
                name, start = self._limit(lower, operand)
                body = self._along(name)(operand)
                if operator in ("max", "min"):
                    return Term(Op.EXTREME, (body,), 1 if operator == "max" else -1, name)
                if operator == "sum" and upper is None:
                    return UNKNOWN
                ends = [self(start), *([self(upper)] if upper and operator == "sum" else [])]
                return Term(Op.SERIES if operator == "sum" else Op.LIMIT, (body, *ends), name=name)
            case n.Cases():
                return Term(Op.CASES, tuple(Term(Op.UNKNOWN, (self(v), *self._gaps(when))) for v, when in node.rows))
        return UNKNOWN

    def _gaps(self, conditions: n.Node) -> list[Term]:
        gaps = []
        for chain in getattr(conditions, "items", ()):
            for left, (sign, right) in zip(sides_of(chain), chain.links, strict=False):
                gap = added(self(left), negative(self(right)))
                own = (
                    [gap] * (sign in ">≥=") + [negative(gap)] * (sign in "<≤=") + [multiplied(gap, gap)] * (sign == "≠")
                )
                gaps += [replace(each, name=STRICT) if sign in "<>≠" else each for each in own]
        return gaps

    def _limit(self, limit: n.Node, operand: n.Node) -> tuple[str, n.Node]:
        """The key of the variable and its value, for a limit such as `x = 0`.

        For a bare `0` the operand tells which.
        """
        if isinstance(limit, n.Chain):
            return getattr(limit.first, "key", ""), limit.links[0][1]
        symbols = [each for each in walk(operand) if isinstance(each, n.Sym) and each.key]
        own = [each.key for each in symbols if self.vocabulary.is_coordinate(each)]
        implied = [self.vocabulary.variable_of(each.key).key for each in symbols if self.vocabulary.is_function(each)]
        usual = {each.key for each in symbols} & USUAL_VARIABLES
        return next(iter(own + implied + list(usual) * (len(usual) == 1)), ""), limit


def _may_be_cut_otherwise(arguments: tuple[n.Node, ...]) -> bool:
    """Whether there is one argument where two are needed, as when the comma of min(4180,2090) is read as a decimal."""
    return len(arguments) == 1 and any(isinstance(each, n.Num) and "." in each.digits for each in walk(*arguments))


def key_of_call(call: n.Call) -> str:
    """A key for a function's value at one point, so that T(0) and T(L) can be two variables."""
    leaves = (getattr(each, "key", None) or getattr(each, "digits", "") for each in walk(*call.arguments))
    return f"{getattr(call.function, 'key', '')}({' '.join(filter(None, leaves))})"
