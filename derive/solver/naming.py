"""The quantities that the solver brings in: constants of integration, and groups such as m and τ."""

import itertools

import numpy as np
import sympy

from derive.model.dimensions import dimension_of
from derive.model.functions import Function, functions_in
from derive.model.quantities import Coordinate, IntegrationConstant, Quantity, variables_in
from derive.model.script import Equation
from derive.model.spelling import spell
from derive.model.units.unit import Dimension
from derive.solver.algebra.structure import sign_of, size
from derive.solver.numeric.evaluation import evaluate
from derive.solver.steps import Derivation

_LARGEST_WRITTEN_OUT = 200


class Namer:
    """Makes new quantities with unused symbols, and reuses the author's own where one equals the expression."""

    def __init__(self, derivation: Derivation) -> None:
        self._derivation = derivation
        problem = derivation.problem
        self.definitions = {eq.left: eq.right for eq in reversed(problem.equations) if eq.left in problem.groups}
        self._given_groups = [
            (each.left, each.right)
            for each in problem.equations
            if getattr(each.left, "name", "") in problem.givens and each.left.positive and each.right.is_Mul
            and each.relation == "=" and not each.right.has(Function, sympy.Integral, sympy.Derivative, sympy.Sum)
        ]  # fmt: skip
        """The givens that an equation sets equal to a product, such as a given time constant declared to be C/G."""
        self._earlier: dict[Quantity, sympy.Expr] = {}
        """The formulas that earlier equations give outright, such as a natural frequency that was asked for first."""
        self._balances: list[Equation] = []
        """The earlier equations that are plain algebra."""
        self._taken = {spelling for quantity in problem.quantities.values() for spelling in quantity.spellings}
        self._taken |= set(map(spell, problem.quantities))
        self._letter = next(
            x for x in "CKABE" if not any(each.base == x and each.sub.isdigit() for each in self._taken)
        )
        self._count = itertools.count(1)
        self.new_equations: list[Equation] = []
        """Definitions of the groups named since the list was last emptied."""

    @property
    def known(self) -> dict[Quantity, sympy.Expr]:
        """The formula of every quantity that has one so far."""
        return self.definitions | {q: each for q, each in self._earlier.items() if q not in self.definitions}

    def reach(self, equation: Equation) -> None:
        """Notes what the author's equations before this one define."""
        equations = self._derivation.problem.equations
        for each in equations[: equations.index(equation)]:
            is_outright = isinstance(each.left, Quantity) and each.left.positive and each.relation == "="
            is_plain = not each.right.has(each.left, Function, sympy.Integral, sympy.Derivative, sympy.Sum, sympy.Limit)
            if is_outright and is_plain and variables_in(each.left) and not each.right.is_Atom:
                self._earlier.setdefault(each.left, each.right)
        self._balances = [each for each in equations[: equations.index(equation)] if _is_plain_balance(each)]

    def constant(self, dimension: Dimension, celsius: bool = False) -> Quantity:
        return self._new(IntegrationConstant, f"{self._letter}_{next(self._count)}", self._unit(dimension, celsius))

    def known_group(self, expression: sympy.Expr) -> sympy.Expr | None:
        """The group, or its inverse, that the expression equals."""
        for group, definition in (*self.definitions.items(), *self._given_groups):
            for power in (1, -1):
                if _same(expression, definition**power):
                    return group**power
        return None

    def group(self, expression: sympy.Expr, letters: tuple[str, ...], function: Function) -> sympy.Expr:
        if expression.is_Atom:
            return expression
        if (known := self.declared_group(expression, signed=False)) is not None:
            return known
        return self.define(self.symbol(expression, letters, function), expression, function, is_announced=True).left

    def declared_group(self, expression: sympy.Expr, signed: bool) -> sympy.Expr | None:
        """Like `known_group`, but also compares with all abbreviations written out, and with earlier results."""
        if not signed and not expression.is_Atom and (known := self.known_group(expression)) is not None:
            return known
        wanted, power = self._written_out(expression), 1 if signed else 2
        for group, definition in (*self.known.items(), *self._given_groups):
            is_alike = group.unit.dimension == dimension_of(expression) and (signed or group.positive)
            if is_alike and _same(wanted**power, self._written_out(definition) ** power):
                return group
        return None

    def found_by_balance(self, expression: sympy.Expr) -> Quantity | None:
        """The author's quantity that an earlier balance makes equal to the expression, such as a terminal speed."""
        if not (expression.is_Pow or expression.is_Mul) or sign_of(expression) <= 0:
            return None
        for each in self._balances:
            for quantity in variables_in(each.left, each.right):
                if not quantity.positive or expression.has(quantity):
                    continue
                rest, term = (each.left - each.right).as_independent(quantity, as_Add=True)
                base, power = term.as_independent(quantity, as_Add=False)[1].as_base_exp()
                has_one_root = base == quantity and power.is_Rational
                is_alike = has_one_root and quantity.unit.dimension == dimension_of(expression)
                if is_alike and _same(-rest, term.xreplace({quantity: expression})):
                    return quantity
        return None

    def declared_product(self, expression: sympy.Expr) -> sympy.Expr | None:
        """The product of two of the author's groups that equals the expression, as ζω_n equals δ. None if none does."""
        pairs = itertools.combinations(
            (q for q in self.known if q.positive and q not in self._derivation.introduced), 2
        )
        wanted = self._written_out(expression)
        return next((a * b for a, b in pairs if _same(wanted, self._written_out(a * b))), None)

    def _written_out(self, expression: sympy.Expr) -> sympy.Expr:
        known = self.known
        for _ in known:
            expression = expression.xreplace(known) if size(expression) < _LARGEST_WRITTEN_OUT else expression
        return expression

    def free_letter(self, *letters: str) -> str:
        """The first of the letters that no quantity uses, with any subscript; failing that, the first."""
        return next((each for each in letters if all(spell(each).base != old.base for old in self._taken)), letters[0])

    def coefficient(self, dimension: Dimension, celsius: bool) -> Quantity:
        """A new quantity for a coefficient of a trial solution."""
        choices = itertools.chain("ABDEFG", (f"a_{number}" for number in itertools.count(1)))
        name = next(
            name
            for name in choices
            if all(spell(name).base != old.base for old in self._taken)
            or (len(name) > 1 and spell(name) not in self._taken)
        )
        return self._new(Quantity, name, self._unit(dimension, celsius))

    def symbol(
        self, expression: sympy.Expr, letters: tuple[str, ...], function: Function, signed: bool = False
    ) -> Quantity:
        own = function.spelling().sub
        suffix = f"_{own}" if own.isalnum() else ""
        choices = itertools.chain(
            (letter + suffix * ("_" not in letter) for letter in letters),
            (f"{letters[0].partition('_')[0]}_{number}" for number in itertools.count(1)),
        )
        name = next(name for name in choices if spell(name) not in self._taken)
        unit = self._unit(dimension_of(expression))
        if name.endswith("_inf") and dimension_of(expression) == function.unit.dimension and not function.in_celsius:
            unit = function.unit.text
        group = self._new(Quantity, name, "rad/s" if name.startswith("omega") and unit == "1/s" else unit)
        group.positive = not signed
        return group

    def define(
        self, group: Quantity, expression: sympy.Expr, function: Function, is_announced: bool = False
    ) -> Equation:
        self.definitions[group] = expression
        self._derivation.groups.append(group)
        equation = Equation(group, expression, place=function.place)
        self.new_equations += [equation] * is_announced
        return equation

    def _unit(self, dimension: Dimension, celsius: bool = False) -> str:
        """The dimension's SI unit, unless the problem's functions and coordinates are in years, feet or the like."""
        along = [
            each for each in self._derivation.problem.quantities.values() if isinstance(each, Function | Coordinate)
        ]
        for each in (each for each in along if each.unit.power_of_ten is None and not each.unit.angle):
            if each.unit.dimension == dimension and each.in_celsius == celsius:
                return each.unit.text
            if each.unit.dimension**-1 == dimension and each.unit.text.isalpha() and not each.unit.offset:
                return f"1/{each.unit.text}"
        return "degC" if celsius else dimension.si_unit()

    def _new(self, kind: type[Quantity], name: str, unit: str) -> Quantity:
        quantity = kind(name, unit)
        self._taken.add(spell(name))
        self._derivation.introduced.append(quantity)
        return quantity


def _is_plain_balance(equation: Equation) -> bool:
    not_algebra = (Function, Coordinate, sympy.Integral, sympy.Derivative, sympy.Sum, sympy.Limit)
    sides = (equation.left, equation.right)
    return equation.relation == "=" and not functions_in(*sides) and not any(side.has(*not_algebra) for side in sides)


def _same(first: sympy.Expr, second: sympy.Expr) -> bool:
    """Whether two expressions are equal, judged by their values at two arbitrary points."""
    if first == second or functions_in(first, second):
        return bool(first == second)
    quantities = variables_in(first, second)
    trials = ({q.name: 1 + ((index + 1) * seed) % 1 for index, q in enumerate(quantities)} for seed in (0.618, 0.377))
    return all(
        abs(evaluate(first, trial) / np.float64(evaluate(second, trial) or np.nan) - 1) < 1e-12 for trial in trials
    )
