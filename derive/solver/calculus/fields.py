"""Solves for a problem's unknown functions: the differential equation, its general solution, then the constants."""

from collections.abc import Callable, Iterator

import sympy

from derive.errors import ModelError
from derive.model.functions import Differential, Function, FunctionValue, functions_in, with_functions
from derive.model.quantities import Coordinate, Quantity, names, variables_in
from derive.model.script import Confirmation, Equation
from derive.solver.algebra.blocks import Unmatched
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.structure import linear_row, size
from derive.solver.algebra.tidy import tidy
from derive.solver.calculus.balances import Balance, balances_of, is_differential, is_start
from derive.solver.calculus.constants import (
    closed_constants,
    condition_lines,
    finite_at_the_ends,
    open_conditions,
    vanishing_determinant,
)
from derive.solver.calculus.elimination import Eliminated, as_system, is_exchange, is_linear, reduced_to_one
from derive.solver.calculus.function_uses import FunctionUses
from derive.solver.calculus.general_solution import general_solution, worked_out
from derive.solver.calculus.numerical_solvers import numerical_method
from derive.solver.calculus.paths import paths_of
from derive.solver.calculus.separation import Implicit, Separable, integrated, separable
from derive.solver.calculus.waves import gathered_by_waves
from derive.solver.calculus.working import Working
from derive.solver.cases import Cases
from derive.solver.facts import Fact, fact_of
from derive.solver.naming import Namer
from derive.solver.numeric.boundary_values import NormalForm, Solver
from derive.solver.numeric.inversion import inverting_solver
from derive.solver.rules.condition import Condition
from derive.solver.rules.constant import ConstantAtSight
from derive.solver.rules.declared import Stated
from derive.solver.rules.differential_equation import DifferentialEquation, Restated
from derive.solver.rules.function import FunctionForm
from derive.solver.rules.general_solution import GeneralSolution, Integrated, Separated
from derive.solver.rules.implicit import Inverted
from derive.solver.rules.numeric import NumericFunction, SteppedFunction
from derive.solver.rules.rearranged import Rearranged
from derive.solver.steps import Derivation, Rule, Sides, Step

_LARGEST_CONSTANTS = 75


class MixedRegions(Exception):
    """These functions have closed forms, but are joined to one that has none, so all must be found in numbers."""

    def __init__(self, functions: set[Function]) -> None:
        self.functions = functions


class Fields:
    """Takes the equations about functions in the author's order, and yields the steps that each makes possible.

    A balance is first *worked*, which gives its general solution or normal form and leaves it *open*. It is *closed*
    once all its conditions have been reached.
    """

    def __init__(self, derivation: Derivation, namer: Namer, cases: Cases, in_numbers: set[Function]) -> None:
        self._cases, self._in_numbers = cases, in_numbers
        self._derivation, self._namer, self._forms = derivation, namer, derivation.forms
        equations = derivation.problem.equations
        self._conditions = [equation for equation in equations if equation.is_condition]
        self._balances = balances_of(
            [equation for equation in equations if equation.coordinate is not None], derivation
        )
        self._of = {function: balance for balance in self._balances for function in balance.functions}
        self._uses = FunctionUses(derivation.problem, self._of)
        self._stated: dict[Equation, Step] = {}
        self._own_lines: dict[Function, Step] = {}
        self._implicit: dict[Function, Implicit] = {}
        self.inputs: dict[Function, frozenset[Quantity]] = {}
        """What each numerically found function depends on."""
        self.unknowns: list[Quantity] = []
        """Constants and functions that are left to be found in numbers."""

    def reach(self, equation: Equation) -> Iterator[Step | Fact]:
        """States the author's next equation or condition, then works and closes every balance that has become ready."""
        stated = self._stated[equation] = Step(Stated(), (equation.left, equation.right), source=equation)
        yield stated
        self._namer.reach(equation)
        while True:
            if balance := next(filter(self._can_work, self._balances), None):
                yield from self._work(balance)
                while self._namer.new_equations:
                    yield fact_of(self._namer.new_equations.pop(0), {})
            elif ready := next(filter(None, map(self._can_close, self._balances)), None):
                yield from self._close(*ready)
            else:
                return

    def reading(self, source: Equation | Confirmation) -> Fact | None:
        """For an equation that reads an implicitly solved function at a point: the same fact without the function.

        None for any other equation, or if the function's explicit form serves as well.
        """
        functions = functions_in(source.left, source.right)
        if not isinstance(source, Equation) or len(functions) != 1 or functions[0] not in self._implicit:
            return None
        if (found := self._implicit[functions[0]].reading(source)) is None:
            return None
        fact, value = found
        if functions[0] in self._forms and not self._uses.is_sought(value.point):
            return None
        self._derivation.paths.append((value.function, value.point, source.left, source.right))
        return fact

    def are_settled(self, functions: list[Function]) -> bool:
        balances = [each for function in functions for each in self._upstream(self._of[function])]
        return all(balance.line and not balance.is_open for balance in balances)

    def lines_of(self, functions: list[Function]) -> tuple[Step, ...]:
        return tuple(dict.fromkeys(line for function in functions if (line := self._line_of(function))))

    def _line_of(self, function: Function) -> Step | None:
        return self._own_lines.get(function) or self._of[function].line

    def check_conditions_used(self) -> None:
        for condition in self._conditions:
            raise ModelError("this condition has no constant of integration to determine", condition.place)

    def paths(self) -> Iterator[tuple[Function, sympy.Expr, sympy.Expr, sympy.Expr]]:
        normals = [normal for balance in self._balances for normal in balance.normals]
        return paths_of(self._derivation.problem, normals, self._forms)

    def _upstream(self, balance: Balance) -> list[Balance]:
        """The balance, and all those whose functions it uses, directly or not."""
        found = [balance]
        for each in found:
            used = (self._of[f] for equation in each.equations for f in functions_in(equation.left, equation.right))
            found += [other for other in dict.fromkeys(used) if other not in found]
        return found

    def _can_work(self, balance: Balance) -> bool:
        reached = all(equation in self._stated for equation in balance.equations)
        sources = self._upstream(balance)[1:]
        is_waiting = any(each.is_open and self._own_conditions(each) for each in sources) and is_differential(balance)
        return balance.line is None and reached and all(other.line for other in sources) and not is_waiting

    def _own_conditions(self, balance: Balance) -> list[Equation]:
        """The conditions that close this balance alone, if a later differential equation uses its function."""
        later = (each for each in self._balances if each is not balance and balance in self._upstream(each))
        if (
            not balance.normals
            or not any(map(is_differential, later))
            or any(e.is_open for e in self._upstream(balance)[1:])
        ):
            return []
        own = [each for each in self._conditions if set(functions_in(each.left, each.right)) <= set(balance.functions)]
        return own if len(own) == sum(each.order for each in balance.normals) else []

    def _can_close(self, balance: Balance) -> tuple[list[Balance], list[Equation]] | None:
        if not balance.is_open:
            return None
        own = self._own_conditions(balance)
        joined, conditions = ([balance], own) if own else self._joined(balance)
        is_ready = all(each.line for each in joined) and all(each in self._stated for each in conditions)
        return ([each for each in joined if each.is_open], conditions) if is_ready else None

    def _conditions_on(self, functions: list[Function]) -> list[Equation]:
        return [each for each in self._conditions if set(functions_in(each.left, each.right)) & set(functions)]

    def _as_system(self, balance: Balance, can_be_reduced: bool) -> list[NormalForm] | None:
        """The balance as a system to solve numerically, or None if it should be reduced to one equation.

        It stays a system if it cannot be reduced, or is a nonlinear initial-value problem, which gains nothing by that.
        """
        conditions = self._conditions_on(balance.functions)
        points = {value.point for each in conditions for value in (each.left - each.right).atoms(FunctionValue)}
        if len(balance.functions) == 1 or balance.functions[0].coordinate.whole:
            return None
        if can_be_reduced and (len(points) != 1 or is_linear(balance.equations, balance.functions)):
            return None
        return as_system(balance.equations, balance.functions, self._forms)

    def _work(self, balance: Balance) -> Iterator[Step | Fact]:
        own = tuple(self._stated[equation] for equation in balance.equations)
        others = [f for line in own for f in functions_in(*line.sides) if f not in balance.functions]
        uses = (*own, *self.lines_of([function for function in others if function in self._forms]))
        reduced_form = reduced_to_one(balance.equations, balance.functions, self._forms)
        if system := self._as_system(balance, reduced_form is not None):
            balance.line, balance.normals, balance.is_open = own[-1], system, True
            self._own_lines |= dict(zip(balance.functions, own, strict=True))
            return
        if reduced_form is None:
            cause = f"the equations for {names(balance.functions)} do not reduce to one"
            raise ModelError(cause, balance.equations[-1].place)
        function, (left, right), eliminated = reduced_form
        x, balance.line = function.coordinate, own[-1]
        values = [value for value in (left - right).atoms(FunctionValue) if value.function == function]
        order = max((value.order for value in values), default=0)
        if x.whole and any(value.point != x for value in values):
            balance.is_open = True
        else:
            highest = isolate(left, right, function.slope(x, order))
            if highest is None:
                raise ModelError(
                    f"this equation cannot be solved for {function.slope(x, order)}", balance.equations[-1].place
                )
            reduced = fact_of(Equation(function.slope(x, order), highest), {}).right
            sides = (function.slope(x, order), _term_by_term(reduced, function) if len(uses) > 1 and order else reduced)
            normal = NormalForm(function, order, sides[1])
            if order and (events := self._worked_out(balance, normal, uses, (left, right), eliminated)):
                yield from events
                return
            if sides != own[-1].sides:
                is_integral = len(uses) == 1 and sides[0] == left and right.has(sympy.Integral)
                rule: Rule = Integrated(own[0]) if is_integral else FunctionForm(uses[0], uses[1:])
                balance.line = Step(DifferentialEquation(uses, (left, right)) if order else rule, sides)
                yield balance.line
            if order:
                yield from self._integrate(balance, normal)
            else:
                self._forms[function] = sides[1]
        shown = [each for each in eliminated if each.function in self._derivation.problem.asked]
        shown = shown if len(eliminated) == 1 and function in self._forms and order else []
        yield from self._rearranged(balance, shown)
        yield from self._put_back(balance, eliminated)

    def _worked_out(
        self,
        balance: Balance,
        normal: NormalForm,
        uses: tuple[Step, ...],
        combined: Sides,
        eliminated: list[Eliminated],
    ) -> list[Step | Fact]:
        """The lines of a step-by-step method for a linear equation. Empty if no such method applies."""
        function = normal.function
        if not self._may_be_closed(function):
            return []
        rearranged = [Step(Rearranged((self._stated[e.source],)), (e.function.everywhere, e.form)) for e in eliminated]
        spent = [self._stated[each.source] for each in eliminated]
        uses = (*(each for each in uses if each not in spent), *rearranged)
        sides = (function.slope(function.coordinate, normal.order), normal.highest)
        equation = uses[0] if sides == uses[0].sides else Step(Restated(uses, combined), sides)
        work = Working(function, equation, self._namer, self._cases)
        work.can_oscillate = not is_exchange(balance.equations, balance.functions, self._forms)
        if not worked_out(work, normal.order, normal.highest):
            return []
        balance.line, balance.normals, balance.constants, balance.is_open = (
            work.last_line,
            [normal],
            work.constants,
            True,
        )
        balance.followers = [(each.function, line) for each, line in zip(eliminated, rearranged, strict=True)][::-1]
        self._forms[function] = work.form
        self._derivation.worked_out.update(balance.functions)
        own = [equation] * (equation is not uses[0])
        return [*rearranged, *own, *work.events, *self._put_back(balance, eliminated)]

    def _may_be_closed(self, function: Function) -> bool:
        return self._derivation.closed_integrals and function not in self._in_numbers

    def _rearranged(self, balance: Balance, shown: list[Eliminated]) -> Iterator[Step]:
        for each in shown:
            line = self._stated[each.source]
            if line.sides != (each.function.everywhere, each.form):
                yield (line := Step(Rearranged((line,)), (each.function.everywhere, each.form)))
            balance.followers.append((each.function, line))

    def _put_back(self, balance: Balance, eliminated: list[Eliminated]) -> Iterator[Step]:
        """Finds the eliminated functions from the one that was kept. Those that a condition reads get a line."""
        for each in reversed(eliminated):
            self._forms[each.function] = with_functions(each.form, self._forms)
        yield from self._follower_lines(balance, lambda function: bool(self._conditions_on([function])))

    def _follower_lines(self, balance: Balance, is_wanted: Callable[[Function], bool]) -> Iterator[Step]:
        for function, line in balance.followers:
            self._forms[function] = gathered_by_waves(self._forms[function], function.coordinate, self._namer.known)
            if is_wanted(function):
                rule = FunctionForm(line, self.lines_of(functions_in(line.formula)))
                self._own_lines[function] = Step(rule, (function.everywhere, self._forms[function]))
                yield self._own_lines[function]

    def _integrate(self, balance: Balance, normal: NormalForm) -> Iterator[Step]:
        balance.normals, balance.is_open = [normal], True
        function, conditions = normal.function, self._conditions_on(balance.functions)
        if function in self._in_numbers:
            return
        if normal.order == len(conditions) == 1 and self._may_be_closed(function) and is_start(conditions[0], function):
            assert balance.line is not None
            balance.separable = separable(normal.highest, Working(function, balance.line, self._namer, self._cases))
        if balance.separable is None and (
            solution := general_solution(function, normal.order, normal.highest, self._namer)
        ):
            balance.constants, self._forms[normal.function] = solution.constants, solution.form
            if solution.may_end and not normal.function.over[1].is_infinite:
                x, end = normal.function.coordinate, normal.function.over[1]
                self._derivation.paths.append(
                    (normal.function, end, normal.function.slope(end), normal.highest.xreplace({x: end}))
                )
            equation, y = balance.line, normal.function.everywhere
            assert equation is not None
            working = None
            if solution.separation and (parts := solution.separation).are_worth_a_line:
                sides = (Differential(y) / parts.of_function, parts.of_coordinate * Differential(y.point))
                yield (working := Step(Separated(equation), sides))
            for sides in solution.integrals:
                yield (working := Step(Integrated(working or equation), sides))
            rule = GeneralSolution(equation, working, solution.separation, solution.exponentials)
            balance.line = Step(rule, (y, solution.form))
            yield balance.line

    def _joined(self, balance: Balance) -> tuple[list[Balance], list[Equation]]:
        """The balances that conditions tie to this one, and those conditions."""
        joined, conditions = [balance], []
        for each in joined:
            for condition in self._conditions:
                functions = functions_in(condition.left, condition.right)
                touched = [up for f in functions for up in self._upstream(self._of[f]) if up.is_open or not up.line]
                if each in touched and condition not in conditions:
                    conditions.append(condition)
                    joined += [other for other in dict.fromkeys(touched) if other not in joined]
        return sorted(joined, key=self._balances.index), sorted(conditions, key=self._conditions.index)

    def _close(self, balances: list[Balance], conditions: list[Equation]) -> Iterator[Step | Fact]:
        self._conditions = [condition for condition in self._conditions if condition not in conditions]
        normals = [normal for balance in balances for normal in balance.normals]
        needed = sum(normal.order for normal in normals)
        bounded = self._kept_finite(balances) if 0 < len(conditions) < needed else []
        if normals and needed != len(conditions) + len(bounded):
            cause = (
                f"{names(n.function for n in normals)}: {needed} conditions are needed, and there are {len(conditions)}"
            )
            raise ModelError(cause, (conditions or balances[0].equations)[-1].place)
        for balance in balances:
            balance.is_open = False
        if len(balances) == 1 and balances[0].separable:
            yield from self._separate(balances[0], balances[0].separable, self._stated[conditions[0]])
        elif all(balance.constants for balance in balances):
            yield from self._find_constants(balances, conditions, bounded)
        else:
            yield self._find_numerically(balances, conditions)

    def _kept_finite(self, balances: list[Balance]) -> list[Step]:
        """Lines that zero the constants of terms that are infinite at an end of the span.

        Each replaces a missing condition.
        """
        if not all(each.constants and each.line for each in balances):
            return []
        return [line for each in balances if each.line for line in finite_at_the_ends(each.line, each.constants)]

    def _separate(self, balance: Balance, parts: Separable, condition: Step) -> Iterator[Step | Fact]:
        assert balance.line is not None
        normal, function = balance.normals[0], balance.normals[0].function
        work = Working(function, balance.line, self._namer, self._cases)
        is_needed = not self._uses.is_only_read_at_points(function)
        points = (
            v.point for each in self._uses.readers(function) for v in (each.left - each.right).atoms(FunctionValue)
        )
        wants_formula = is_needed or (parts.is_quadratic and not all(map(self._uses.is_sought, points)))
        implicit = self._implicit[function] = integrated(parts, condition, work, wants_formula)
        yield from work.events
        balance.line = work.last_line
        self._derivation.worked_out.add(function)
        if work.form != 0:
            self._forms[function] = work.form
            self._forms |= {each: with_functions(form, {function: work.form}) for each, form in self._forms.items()}
            return
        solver = inverting_solver(
            function, parts.level, implicit.sides, implicit.of_level, implicit.start, normal.highest
        )
        rule = Inverted((balance.line,), (), is_needed)
        yield self._in_numbers_from(
            rule, [function], [balance.line.formula, *implicit.sides, normal.highest], solver, parts.level
        )

    def _find_constants(
        self, balances: list[Balance], conditions: list[Equation], bounded: list[Step]
    ) -> Iterator[Step | Fact]:
        constants = [constant for balance in balances for constant in balance.constants]
        functions = [function for balance in balances for function in balance.functions]
        cited = [(self._stated[each], self.lines_of(functions_in(each.left, each.right))) for each in conditions]
        lines = [*bounded, *condition_lines(cited, self._forms, constants, [each.sides[0] for each in bounded])]
        if self._lacks_an_equation() and (determinant := vanishing_determinant(lines, constants)):
            yield from (*lines, *self._as_eigenvalue(determinant, functions, constants))
            return
        in_numbers = any(f in self._derivation.problem.kept_numeric for b in balances for f in b.functions)
        is_worked_out = self._derivation.worked_out.issuperset(functions)
        definitions = self._namer.known if is_worked_out else None
        try:
            steps = None if in_numbers else closed_constants(lines, constants, definitions)
        except Unmatched as error:
            raise ModelError(f"the conditions leave {names(error.loose)} open", conditions[-1].place) from None
        if steps and is_worked_out and not self._derivation.problem.symbolic:
            # Long formulas for the constants are dropped, and the constants are found in numbers instead.
            steps = None if sum(size(each.formula) for each in steps) > _LARGEST_CONSTANTS else steps
        if steps and len(lines) == 1 and isinstance(only := lines[0].rule, Condition):
            steps = [Step(ConstantAtSight(only.condition, only.solutions), steps[0].sides)]
        else:
            yield from lines
        if steps is None:
            self.unknowns += constants
            yield from open_conditions(lines)
            for balance in balances:
                yield from self._follower_lines(balance, lambda f: self._uses.is_read(f) and not _is_in(f, conditions))
            return
        yield from steps
        solved = {step.sides[0]: step.formula for step in steps}
        earlier = self._derivation.constants
        earlier |= {each: formula.xreplace(solved) for each, formula in earlier.items()} | solved
        general = dict(self._forms)
        self._forms |= {function: form.xreplace(solved) for function, form in general.items()}
        for balance in balances:
            if balance.normals and balance.line:
                function = balance.normals[0].function
                form = self._forms[function]
                is_long = function in self._derivation.worked_out
                self._forms[function] = (
                    gathered_by_waves(form, function.coordinate, self._namer.known) if is_long else tidy(form)
                )
                used = tuple(step for step in steps if general[function].has(step.sides[0]))
                balance.line = Step(FunctionForm(balance.line, used), (function.everywhere, self._forms[function]))
                yield balance.line
                yield from self._follower_lines(balance, self._uses.is_read)

    def _lacks_an_equation(self) -> bool:
        problem = self._derivation.problem
        return sum(not each.is_condition and each.coordinate is None for each in problem.equations) < len(
            problem.unknowns
        )

    def _as_eigenvalue(self, line: Step, functions: list[Function], constants: list[Quantity]) -> Iterator[Step | Fact]:
        """Makes the vanishing determinant an equation for an unknown such as a critical load.

        The function's amplitude stays undetermined, so it must not be asked for, read or plotted.
        """
        for function in (each for each in functions if self._uses.is_read(each) or self._uses.is_plotted(each)):
            cause = f"the conditions leave the size of {function.name} open, so it cannot be asked for, read or plotted"
            raise ModelError(
                f"{cause}: give it a size in one condition, and write another as an equation", function.place
            )
        self._derivation.constants |= dict.fromkeys(constants, sympy.S.Zero)
        yield line
        yield Fact(line.sides[0], line.formula, frozenset(variables_in(*line.sides)), stated=line)

    def _find_numerically(self, balances: list[Balance], conditions: list[Equation]) -> Fact:
        if any(balance.constants for balance in balances):
            raise MixedRegions({function for each in balances if each.constants for function in each.functions})
        method = numerical_method(balances, conditions, self._forms)
        stated = tuple(self._stated[condition] for condition in conditions)
        rule = SteppedFunction if method.is_initial_value else NumericFunction
        lines = self.lines_of(method.functions)
        return self._in_numbers_from(rule(lines, stated), method.functions, method.inputs, method.solver)

    def _in_numbers_from(
        self, rule: Rule, functions: list[Function], parts: list[sympy.Expr], solver: Solver, *own: Quantity
    ) -> Fact:
        held = variables_in(*parts, *(end for function in functions for end in function.over))
        inputs = frozenset(q for q in held if not isinstance(q, Coordinate) and q not in (*functions, *own))
        self.inputs |= dict.fromkeys(functions, inputs | {functions[0]})
        self.unknowns.append(functions[0])
        step = Step(rule, (), targets=tuple(functions), compute=solver)
        return Fact(functions[0], functions[0], self.inputs[functions[0]], numeric=step)


def _is_in(function: Function, conditions: list[Equation]) -> bool:
    return any(function in functions_in(each.left, each.right) for each in conditions)


def _term_by_term(highest: sympy.Expr, function: Function) -> sympy.Expr:
    """The right side of an equation that has the function and its slope, with a coefficient for each."""
    value, slope = function.everywhere, function.slope(function.coordinate)
    row = linear_row(highest, [value, slope])
    if row is None or 0 in row[0] or not any(each.has(function.coordinate) for each in row[0]):
        return tidy(highest)
    (of_value, of_slope), rest = row
    return sympy.factor(of_value) * (value + tidy(rest / of_value)) + sympy.factor(of_slope) * slope
