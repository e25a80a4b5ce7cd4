"""An author's way of writing, learnt from the declarations, so that derived lines look like the typed ones."""

import itertools
from collections.abc import Iterable, Iterator, Mapping

import sympy

from derive.model.functions import FunctionValue
from derive.model.problem import Problem
from derive.model.quantities import Constant, Quantity
from derive.model.typed import forms
from derive.model.typed.forms import Factors, Form, Numeral, Raised, Ratio, Rooted, Terms
from derive.model.typed.recording import Typed
from derive.sheet.arithmetic.customary_units import counts_in_fahrenheit

_Marks = frozenset[object]
_NUMBER = "a number"


class Style:
    """The forms, numbers and orders that the author typed. Where one thing was typed in two ways, the first wins."""

    def __init__(self, problem: Problem | None = None) -> None:
        self.forms: dict[sympy.Basic, Form] = {}
        """The typed form of each expression and subexpression, by its value."""
        self.coefficients: dict[sympy.Basic, Form] = {}
        self.exponents: dict[sympy.Basic, Form] = {}
        self.offsets: dict[Constant, None] = {}
        """The constants that are subtracted from a quantity in a bracket, as 20 °C is in (ϑ − 20 °C)."""
        self._sums: dict[sympy.Expr, sympy.Expr] = {}
        self._factor_pairs: dict[tuple[object, object], None] = {}
        self._term_pairs: dict[tuple[_Marks, _Marks, int], None] = {}
        """For two terms of a typed sum: the marks of the earlier alone, of the later alone, and their signs' product.
        """
        self._defined_by: dict[object, _Marks] = {}
        self.is_in_fahrenheit = problem is not None and counts_in_fahrenheit(problem.quantities.values())
        if problem is None:
            return
        for equation in reversed(problem.equations):
            self._defined_by[equation.left] = _marks(equation.right)
        settled = _settled_constants(problem.converted)
        parts = [part for whole in problem.typed for part in whole.with_parts()]
        for typed in (*problem.typed, *parts):
            self._learn_form(typed.meant.xreplace(settled), typed.form)
        for typed in parts:
            self._learn_numbers(typed)
        for form in dict.fromkeys(each for typed in parts for each in _within(typed.form)):
            self._learn_order(form)

    def is_typed_sum(self, expression: sympy.Expr) -> bool:
        form = self.forms.get(expression)
        return isinstance(form, Terms) and len(form.terms) > 1

    def multiple_of_typed(self, terms: sympy.Expr) -> sympy.Rational | None:
        """The positive number that turns a typed sum into this one or its negative. None if there is no such sum."""
        content, primitive = terms.primitive()
        typed = self._sums.get(primitive, self._sums.get(-primitive))
        return None if typed is None else content / typed

    def factor_precedes(self, first: sympy.Expr, second: sympy.Expr) -> bool:
        return (_name(first), _name(second)) in self._factor_pairs

    def term_precedes(self, first: tuple[int, sympy.Expr], second: tuple[int, sympy.Expr]) -> bool:
        """Whether the first (sign, term) goes before the second, going by the typed pair that they resemble most."""
        mine, other = _marks(first[1]), _marks(second[1])
        mine, other = mine - other, other - mine
        best, verdict = 0.0, False
        for earlier, later, _ in (pair for pair in self._term_pairs if pair[2] == first[0] * second[0]):
            for one, two, precedes in ((earlier, later, True), (later, earlier, False)):
                if (likeness := _likeness(mine, one) * _likeness(other, two)) > best:
                    best, verdict = likeness, precedes
        return verdict

    def _learn_form(self, meant: sympy.Basic, form: Form) -> None:
        if meant.is_Atom or isinstance(forms.unsigned(form)[1], sympy.Mul) or isinstance(form, sympy.Basic):
            return
        self.forms.setdefault(meant, form)
        if meant.is_Add and self.is_typed_sum(meant):
            content, primitive = meant.primitive()
            self._sums.setdefault(primitive, content)
            constants = [-term for term in meant.args if isinstance(-term, Constant)]
            self.offsets |= {each: None for each in constants if each.is_literal and len(meant.args) == 2}

    def _learn_numbers(self, typed: Typed) -> None:
        for index, operand in enumerate(typed.operands):
            bare = forms.unsigned(operand.form)[1]
            is_spelt = all(isinstance(part, Numeral) for part in (forms.parts_of(bare) or (bare,)))
            if operand.meant.is_Rational and is_spelt and isinstance(bare, Numeral | Ratio):
                if index and isinstance(typed.form, Raised):
                    self.exponents.setdefault(abs(operand.meant), bare)
                elif not isinstance(typed.form, sympy.Basic):
                    self.coefficients.setdefault(abs(operand.meant), bare)

    def _learn_order(self, form: Form) -> None:
        if isinstance(form, Terms):
            marks = [(sign, _marks(term)) for sign, term in form.terms]
            filled = [(sign, each.union(*(self._defined_by.get(mark, ()) for mark in each))) for sign, each in marks]
            for terms in (marks, filled):
                for (first_sign, first), (second_sign, second) in itertools.combinations(terms, 2):
                    self._term_pairs[first - second, second - first, first_sign * second_sign] = None
        elif isinstance(form, Factors):
            above = (part.top if isinstance(part, Ratio) else part for part in form.factors)
            names = [_name(factor) for each in above for factor in forms.factors_of(each)]
            for one, other in itertools.combinations(names, 2):
                if one != other and (other, one) not in self._factor_pairs:
                    self._factor_pairs[one, other] = None


def _settled_constants(converted: Mapping[sympy.Basic, sympy.Basic]) -> dict[Constant, Constant]:
    """Maps each typed constant to the one that replaced it when its kind became known."""
    return {
        typed: settled
        for old, new in converted.items()
        for typed, settled in itertools.product(old.atoms(Constant), new.atoms(Constant))
        if typed.name == settled.name and not new.has(typed)
    }


def _within(form: Form) -> Iterator[Form]:
    yield form
    for part in forms.parts_of(form):
        yield from _within(part)


def _marks(form: Form) -> _Marks:
    """The names of a term's quantities, by which it is compared with the typed terms."""
    leaves: Iterable[sympy.Basic] = (each for each in _within(form) if isinstance(each, sympy.Basic))
    return frozenset(_name(each) for leaf in leaves for each in leaf.free_symbols) or frozenset({_NUMBER})


def _name(factor: Form) -> object:
    """A key that identifies a factor whatever its power, and is the same for its typed form and its value."""
    match factor:
        case Raised():
            return _name(factor.base)
        case Rooted():
            return _name(factor.radicand)
        case sympy.Pow():
            return _name(factor.base)
        case Constant():
            return factor.name
        case FunctionValue():
            return factor.function, factor.order
        case Quantity() | sympy.NumberSymbol():
            return factor
    return _marks(factor)


def _likeness(marks: _Marks, typed: _Marks) -> float:
    return len(marks & typed) / len(marks | typed) if marks or typed else 1.0
