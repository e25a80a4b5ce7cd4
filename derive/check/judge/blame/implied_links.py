"""Links that the work does not show: a line may put numbers into an earlier formula, or go on from an earlier value."""

import math
from contextlib import suppress
from dataclasses import replace

from derive.check.judge.blame.repair import Repair
from derive.check.judge.blame.spread import Spread
from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.confirm.answers import RIGHT, Attempt
from derive.check.judge.confirm.consequences import follows_from
from derive.check.judge.confirm.evidence import Evidence
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.run.unknowns import same_shape
from derive.check.judge.values.terms import SI, Equation, Op, Rule, Term, Variable, summands
from derive.check.parse.tree import Reading
from derive.check.symbols.dimensions import powers_of
from derive.model.quantities import Quantity
from derive.solver.numeric.roots import root_near

_REACH = 30
"""How many claims back a cause is looked for."""


class ImpliedLinks:
    def __init__(self, evidence: Evidence, spread: Spread) -> None:
        self._evidence, self._run, self._spread = evidence, evidence.run, spread
        self.meant: dict[Variable, Quantity] = {}
        """The wrong values so far, each with the quantity that it is meant to be."""

    def doubtful_before(self, index: int) -> list[Outcome]:
        """The recent claims that are neither confirmed, nor tentative, nor already traced to a wrong one."""
        earlier = self._run.outcomes[max(index - _REACH, 0) : index]
        settled = self._evidence.confirmed | self._spread.tainted
        return [
            each for each in earlier if each.index not in settled and each.claim.chain.links and not each.is_tentative
        ]

    def unused_though_sound(self, index: int) -> list[Outcome]:
        """The recent claims that give a known value which is never used. It may be the wrong thing to have found."""
        evidence, spread = self._evidence, self._spread
        earlier = self._run.outcomes[max(index - _REACH, 0) : index]
        sound = (each for each in earlier if each.index in evidence.confirmed - evidence.true - spread.tainted)
        return [
            each
            for each in sound
            if each.sets_new_value
            and not each.is_tentative
            and not spread.is_used(each.index)
            and not any(v in evidence.leads_to_answer or v.is_bare for v in each.results)
        ]

    def same_value_before(self, attempt: Attempt) -> Attempt:
        """Moves the attempt to an earlier variable with the same value, which its formula may only be restating."""
        variable = attempt.variable.first
        earlier = (each for each in self._evidence.settled if (each.origin or 0) < (variable.origin or 0))
        for each in (each for each in earlier if not each.repeats and not variable.reach & each.bit):
            margin = min(each.error + variable.error + variable.rounding, 1e-3 * abs(each.value))
            is_same = abs(each.value - variable.value) <= margin + 1e-8 * abs(each.value)
            if is_same and not each.is_bare and each not in self._evidence.known:
                return replace(attempt, variable=each)
        return attempt

    def is_echoed(self, outcome: Outcome, later: list[Outcome]) -> bool:
        """Whether a later claim works out, from numbers of its own, a value that a side of this one has."""
        evaluator, program = self._run.program.evaluator(), self._run.program
        program.budget.next_task()
        with suppress(OutOfStepsError, RecursionError):
            parts = [part for side in outcome.sides for _, part in summands(side.term) if part.parts]
            own = [abs(evaluator(each, {})[0]) for each in parts[:12] if not program.is_loose(each.variables)]
            terms = [t for each in later for side in each.sides for t in side.term.everything[:40] if t.parts]
            theirs = [abs(evaluator(each, {})[0]) for each in terms[:120] if each.op not in (Op.COPY, Op.INTEGRAL)]
            return any(a and math.isclose(a, b, rel_tol=2e-4) for a in own for b in theirs)
        return False

    def formula_behind(self, outcome: Outcome, has_own_slip: bool) -> Outcome | None:
        """The unconfirmed formula that this claim puts numbers into, or that formula's first doubtful source."""
        own = [each for side in outcome.sides for each in side.term.everything[:80] if each.parts]
        has_formula = outcome.sides[0].term.op is Op.VARIABLE and any(
            s.term.has(Op.VARIABLE) for s in outcome.sides[1:]
        )
        doubtful = self.doubtful_before(outcome.index)
        for earlier in doubtful:
            formulas = (side.term for side in earlier.sides if side.term.has(Op.VARIABLE, Op.COORDINATE))
            is_alike = any(_has_instance(each, own) for each in formulas)
            is_source = earlier.index in outcome.rests_on and (is_alike or not has_own_slip)
            if is_source or (is_alike and not has_formula and not self._spread.is_used(earlier.index)):
                sources = self._spread.ancestors(earlier.index)
                return next(each for each in doubtful if each.index in sources)
        return None

    def choice_of_root(self, repair: Repair) -> Outcome:
        """The first claim that goes on with one root of an equation, and does not name the other beside it."""
        variable, program, origin = repair.variable, self._run.program, repair.variable.origin or 0
        later = self._run.outcomes[origin + 1 : origin + _REACH]
        before = {v: v.value for each in later for v in each.results if v.stated is not None}
        needed = repair.needed or 0.0
        with_both = [
            each.claim.neighbours
            for each in later
            if any(math.isclose(v.value, needed, rel_tol=RIGHT) and not v.reach & variable.bit for v in each.results)
            or each.is_another_root
        ]
        program.budget.next_task()
        with suppress(OutOfStepsError, RecursionError), program.trial():
            program.hold(variable, needed)
            for outcome in (each for each in later if all(each.claim.neighbours is not o for o in with_both)):
                if any(not math.isclose(v.value, before[v], rel_tol=RIGHT) for v in outcome.results if v in before):
                    return outcome
        return self._run.outcomes[origin]

    def limit_behind(self, attempt: Attempt) -> Outcome | None:
        """The earlier inequality that becomes an equality when a given, such as the time step, is the wrong answer."""
        program, variable = self._run.program, attempt.variable
        for outcome in self._run.outcomes[max((variable.origin or 0) - _REACH, 0) : variable.origin]:
            for _, left, right in outcome.limits:
                equation = Equation(left.term, right.term, SI)
                inputs = (
                    each for term in (left.term, right.term) for v in term.variables for each in program.among(v.reach)
                )
                givens = {
                    v
                    for v in inputs
                    if v.quantity is not None and v.dimension == variable.dimension and not v.parameters
                }
                program.budget.next_task()
                with suppress(OutOfStepsError, RecursionError):
                    if any(
                        math.isclose(self._just_met(equation, each), variable.value, rel_tol=RIGHT) for each in givens
                    ):
                        return outcome
        return None

    def _just_met(self, equation: Equation, given: Variable) -> float:
        program = self._run.program

        def gap(value: float) -> float:
            program.hold(given, value)
            return program.gap(equation)[0]

        with program.trial():
            return root_near(gap, given.value, 8)

    def value_behind(self, attempt: Attempt, index: int) -> Attempt | None:
        """An unused value before that claim, from which the problem's own equations give the wrong answer."""
        reference, recogniser = self._run.reference, self._evidence.recogniser
        unused = [each for each in self.doubtful_before(index) if not self._spread.is_used(each.index)]
        variables = [
            v for each in unused for v in each.results if not v.repeats and not self._run.program.is_loose([v])
        ]
        unknowns = [each for each in reference.numbers if not reference.is_given(each)]
        self._run.program.budget.next_task()
        with suppress(OutOfStepsError):
            for variable in variables[:4]:
                entry = reference.glossary.number(variable.key)
                alike = [each for each in unknowns if powers_of(each.unit.dimension) == variable.dimension]
                for quantity in [entry.quantity] if entry and entry.quantity in alike else alike[:4]:
                    miss = recogniser.miss(variable, quantity)
                    if miss and follows_from(self._run, variable, quantity, attempt):
                        return Attempt(
                            variable, quantity, miss, is_by_symbol=bool(entry and entry.quantity == quantity)
                        )
        return None

    def unused_before(self, outcome: Outcome) -> list[Outcome]:
        """The possible sources of this claim's unexplained numbers: the last unused claim and its doubtful sources."""
        sides = outcome.sides[: 2 + len(outcome.sides) // 4]
        numbers = (
            each for side in sides for each in side.term.everything if each.op is Op.NUMBER and each.given is None
        )
        if not any(each.is_datum or isinstance(each.node, Reading) for each in numbers):
            return []
        doubtful = self.doubtful_before(outcome.index)
        unused = [each for each in doubtful if not self._spread.is_used(each.index)]
        return [each for each in doubtful if each.index in self._spread.ancestors(unused[-1].index)] if unused else []

    def is_carried_over(self, attempt: Attempt) -> bool:
        """Whether a wrong value is what an earlier slip leads to, by steps that are not written down."""
        earlier = [pair for pair in self.meant.items() if (pair[0].origin or 0) < (attempt.variable.origin or 0)]
        self._run.program.budget.next_task()
        with suppress(OutOfStepsError, RecursionError):
            is_implied = any(
                follows_from(self._run, variable, quantity, attempt) for variable, quantity in earlier[-3:]
            )
            return is_implied or self.is_read_off(attempt.variable, sorted(self._spread.tainted)[:20])
        return False

    def is_read_off(self, variable: Variable, claims: list[int]) -> bool:
        """Whether a function that one of these claims defines has the variable's value at a notable point.

        Those are zero, the ends, the middle and the length of a span, and the givens of the coordinate's dimension.
        """
        reference, evaluator = self._run.reference, self._run.program.evaluator()
        points = {x for a, b in map(reference.span, reference.functions) for x in (0.0, a, b, b - a, (a + b) / 2)}
        dimensions = {each.coordinate.unit.dimension for each in reference.functions}
        points |= {value for quantity, value in reference.givens.items() if quantity.unit.dimension in dimensions}
        results = (each for index in claims for each in self._run.outcomes[index].results)
        rules = [(f.parameters[0], f.definition) for f in results if f.parameters and isinstance(f.definition, Rule)]
        values = (evaluator.of_rule(rule, {name: x})[0] for name, rule in rules for x in points)
        margin = variable.error + variable.rounding + 1e-3 * abs(variable.value)
        return any(abs(each - variable.value) <= margin for each in values)


def _has_instance(formula: Term, terms: list[Term]) -> bool:
    """Whether one of the terms has the shape of the formula, or of most of it."""
    size = len(formula.everything)
    parts = [each for each in formula.everything[:40] if len(each.everything) >= max(4, size / 2)]
    parts = [each for each in parts if each is formula or each.has(Op.SUM, Op.FUNCTION, Op.POWER)]
    return any(same_shape(part, term) is not None for part in parts for term in terms)
