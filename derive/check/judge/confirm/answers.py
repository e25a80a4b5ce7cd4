"""Finds the student's answers: by their symbols, or else by their values, dimensions and order."""

import itertools
import math
from dataclasses import dataclass, field

from derive.check.judge.run.running import Run
from derive.check.judge.values.recognition import Miss, Recogniser
from derive.check.judge.values.terms import Equation, Op, Variable
from derive.check.symbols.catalogue import Rank
from derive.check.symbols.dimensions import PURE, are_alike, powers_of
from derive.check.symbols.glossary import Source, letters_of
from derive.check.symbols.reference import scale_of
from derive.check.symbols.spellings import key_of, letter_of, loosely
from derive.model.quantities import Quantity
from derive.sheet.maths import notation as n

RIGHT = 3e-3
"""The share by which an answer may be off beyond what its rounding explains."""
NEARLY = 2e-2
"""An answer that is off by up to this share may come from a fair approximation."""
_FARTHEST = 2.5e-2
"""Rounding that the work does not show, and an approximation on top of it, explain no more than this."""
_MOST_PAIRED = 5


@dataclass(frozen=True, eq=False)
class Attempt:
    """A variable, and the quantity that it is meant to be."""

    variable: Variable
    quantity: Quantity
    miss: Miss
    is_by_symbol: bool = True
    has_wrong_unit: bool = False


@dataclass
class Answers:
    right: list[Attempt] = field(default_factory=list)
    near: list[Attempt] = field(default_factory=list)
    wrong: list[Attempt] = field(default_factory=list)


class AnswerFinder:
    def __init__(self, run: Run, recogniser: Recogniser, settled: list[Variable]) -> None:
        """`settled` are the variables whose values depend on no trial value."""
        self._run, self._recogniser, self._reference = run, recogniser, recogniser.reference
        self._settled, self._problem = settled, run.reference.solution.problem
        self._asked = [each for each in self._problem.asked if each in self._reference.numbers]
        last_stated = {each.first: each.origin or 0 for each in settled}
        naming = (each for each in run.outcomes if any(result.key and not result.repeats for result in each.results))
        self._used = {v.first for each in naming for v in each.uses if last_stated.get(v.first, 0) < each.index}
        """The variables that the work goes on with after it last states them."""

    def answers(self) -> Answers:
        """Sorts the student's answers into right, nearly right and wrong.

        If some are wrong, a value that is merely near an answer, and lacks its symbol, is likelier to be wrong too.
        """
        found = self._answers(with_near_values=True)
        return self._answers(with_near_values=False) if found.wrong and found.near else found

    def _answers(self, with_near_values: bool) -> Answers:
        found = Answers()
        for variable in self._settled:
            for attempt in self._as_answers(variable):
                if attempt.miss.share <= self._tolerance(variable):
                    found.right.append(attempt)
                elif with_near_values or attempt.is_by_symbol:
                    found.near.append(attempt)
        taken = {each.variable.first for each in (*found.right, *found.near)}
        answered = {each.quantity for each in found.right}
        found.near = [each for each in found.near if each.quantity not in answered or each.is_by_symbol]
        fitting = {each.variable for each in (*found.right, *found.near)}
        for variable in (each for each in self._settled if each.first not in taken or each.scale):
            if variable not in fitting and (wrong := self._by_symbol(variable, found)):
                found.wrong.append(wrong)
        stated = {each.quantity for each in found.wrong if each.variable.stated is not None}
        if not self._problem.symbolic:  # the number is the answer, and a general formula before it only leads there
            found.wrong = [
                each for each in found.wrong if each.variable.stated is not None or each.quantity not in stated
            ]
        given_out = (each for each in found.right if self._problem.symbolic or each.variable.stated is not None)
        tried = {each.quantity for each in (*given_out, *found.near, *found.wrong)}
        taken |= {each.variable.first for each in found.wrong}
        found.wrong += self._by_dimension([each for each in self._asked if each not in tried], taken)
        found.wrong += filter(None, (self._spoiled(each, found) for each in found.right))
        found.wrong += filter(None, (self._overshot(each, found, taken) for each in found.right))
        return found

    def _spoiled(self, right: Attempt, found: Answers) -> Attempt | None:
        """The wrong attempt, if an equation fixes the answer rightly and a later line solves that equation wrongly."""
        last = self._run.scope.numbers.get(right.variable.key)
        if not last or not last.first.replaces or last.first.replaces.first is not right.variable.first:
            return None
        is_taken = any(each.variable.first is last.first for each in (*found.right, *found.near, *found.wrong))
        is_unstated = all(each.variable.stated is None for each in found.right if each.quantity == right.quantity)
        outcome = self._run.outcomes[last.first.origin or 0]
        if is_taken or not is_unstated or outcome.is_tentative or last.first not in self._settled:
            return None
        miss = self._recogniser.miss(last.first, right.quantity)
        is_nothing_else = self._fits(last, right.quantity) and self._recogniser.rank(last) < Rank.QUANTITY
        return (
            Attempt(last.first, right.quantity, miss, False) if miss and is_nothing_else and outcome.failure else None
        )

    def _overshot(self, right: Attempt, found: Answers, taken: set[Variable]) -> Attempt | None:
        """The wrong attempt, if the work has the answer under another name, but calls a later value the answer."""
        quantity, last = right.quantity, self._settled[-1]
        is_last_word = last.first not in taken and last.reach & right.variable.bit and self._may_be_answer(last)
        if not is_last_word or any(each.is_by_symbol for each in found.right if each.quantity == quantity):
            return None
        is_named_so = _has_index(last, quantity) and not _has_index(right.variable, quantity)
        is_alike = last.key[:1] == right.variable.key[:1] and last.dimension == right.variable.dimension
        if not is_named_so or not is_alike or self._recogniser.rank(last) >= Rank.PART:
            return None
        miss = self._recogniser.miss(last, quantity)
        return Attempt(last, quantity, miss, False) if miss and miss.share > NEARLY else None

    def _tolerance(self, variable: Variable) -> float:
        return 0.0 if self._is_formula(variable) else RIGHT

    def _is_formula(self, variable: Variable) -> bool:
        return self._problem.symbolic and variable.stated is None and variable.error <= 1e-5 * abs(variable.value)

    def _named(self, variable: Variable) -> tuple[Quantity | None, bool]:
        """The paper's quantity that the variable's symbol names, and whether that symbol is printed or an alias.

        The second value is True for a printed symbol.
        """
        entry = self._reference.glossary.number(variable.key) if variable.key else None
        if entry is None or entry.source is Source.SOLUTION:
            return None, False
        return entry.quantity, entry.source is Source.PAPER

    def _fits(self, variable: Variable, quantity: Quantity) -> bool:
        return are_alike(variable.dimension, powers_of(quantity.unit.dimension))

    def _as_answers(self, variable: Variable) -> list[Attempt]:
        """The attempt at the asked quantity that the variable is equal or near to, if any.

        There are two if the same temperature is asked for on two scales.
        """
        named, is_printed = self._named(variable)
        attempts = []
        for quantity in self._asked:
            miss = self._recogniser.miss(variable, quantity) if self._fits(variable, quantity) else None
            miss = self._either_sign(variable, quantity, miss)
            is_far = miss and miss.share > RIGHT and miss.gap > _FARTHEST * miss.size + variable.rounding
            if miss and not is_far and miss.share <= (0.0 if self._is_formula(variable) else NEARLY):
                attempts.append(Attempt(variable, quantity, miss, quantity == named))
        if not attempts:
            return []
        best = min(attempts, key=_remoteness)
        is_mislabelled = is_printed and named in self._asked and not best.is_by_symbol and self._fits(variable, named)
        if is_mislabelled and not self._is_reused(variable):
            return []
        is_twin = variable.scale and not (
            is_printed and best.is_by_symbol and variable.scale is scale_of(best.quantity)
        )
        twins = [
            each for each in attempts if is_twin and each is not best and math.isclose(each.miss.aim, best.miss.aim)
        ]
        return [best, *twins] if self._is_unambiguous(best) else []

    def _is_reused(self, variable: Variable) -> bool:
        """Whether the symbol serves for one part of the question after another."""
        firsts = {each.first for each in self._run.scope.history[variable.key]}
        return (
            sum(each.origin is not None and not self._run.outcomes[each.origin].is_another_root for each in firsts) > 1
        )

    def _either_sign(self, variable: Variable, quantity: Quantity, miss: Miss | None) -> Miss | None:
        """The miss with the sign ignored, if a negative result is given as |x|, or with words for its direction."""
        claim = self._run.claims[variable.origin] if variable.origin is not None else None
        if not miss or miss.aim >= 0 or variable.value <= 0 or quantity.is_temperature or not claim:
            return miss
        rule = variable.definition
        repeats = (each for each in self._settled[-100:] if each.first is variable.first)
        is_explained = any(self._run.claims[each.origin or 0].is_explained for each in repeats)
        is_size = is_explained or (rule and not isinstance(rule, Equation) and rule.term.name == "abs")
        return self._recogniser.miss(variable, quantity, sign=-1) if is_size else miss

    def _is_unambiguous(self, attempt: Attempt) -> bool:
        variable, miss = attempt.variable, attempt.miss
        known = self._recogniser.known(variable)
        is_other = known and known.rank is Rank.QUANTITY and known.quantity != attempt.quantity
        other = (
            self._recogniser.miss(variable, known.quantity)
            if is_other and known and known.quantity is not None
            else None
        )
        if attempt.is_by_symbol:
            return not (other and miss.share > RIGHT and other.share == 0)
        if other and known and known.quantity is not None:
            is_copy = self._reference.is_given(known.quantity) and variable.first.is_bare
            is_named = any(each.quantity == known.quantity for each in self._reference.glossary.entries(variable.key))
            if is_copy or other.gap < miss.gap * 0.99 or (is_named and not other.share):
                return False
        if variable.first.quantity is not None or (
            miss.share > RIGHT and (variable.first in self._used or not variable.dimension)
        ):
            return False
        vagueness = min(variable.error, variable.rounding or math.inf) / (miss.size or 1)
        is_round = (
            variable.dimension in (None, PURE)
            and abs(variable.value) in (0, 1, 2)
            and not self._has_letter(variable, attempt.quantity)
        )
        return vagueness <= (0.03 if variable.dimension else 0.006) and not is_round

    def _by_symbol(self, variable: Variable, found: Answers) -> Attempt | None:
        named, is_printed = self._named(variable)
        is_rewritten = any(variable.replaces is each.variable and each.is_by_symbol for each in found.right)
        if named is None or not (is_printed or is_rewritten) or variable.origin is None:
            return None
        outcome = self._run.outcomes[variable.origin]
        miss = self._recogniser.miss(variable, named)
        if not miss or outcome.claim.is_supposed or outcome.is_setting or self._is_rejected_root(variable):
            return None
        fits = self._fits(variable, named)
        if fits and miss.share <= self._tolerance(variable):
            return None
        rights = [each.variable for each in (*found.right, *found.near) if each.quantity == named]
        later = (each for each in self._run.scope.history[variable.key][-12:] if (each.origin or 0) > variable.origin)
        rights += [each for each in later if (near := self._recogniser.miss(each, named)) and near.share <= RIGHT]
        if named not in self._asked and len({each.quantity for each in (*found.right, *found.near)}) == len(
            self._asked
        ):
            return None
        if any(each.reach & variable.bit or (each.origin or 0) > variable.origin for each in rights):
            return None
        is_something_else = self._recogniser.rank(variable) >= Rank.PART and variable.first in self._used
        if self._reference.is_given(named):
            is_misread = (
                variable.is_bare and variable.replaces and fits and variable.dimension and not outcome.claim.has_words
            )
            return (
                Attempt(variable, named, miss) if is_misread and self._recogniser.rank(variable) < Rank.PART else None
            )
        is_aside = named not in self._asked and self._recogniser.rank(variable) >= Rank.PART
        if is_something_else or (not fits and (variable.first in self._used or rights or is_aside)):
            return None
        return Attempt(variable, named, miss, has_wrong_unit=not fits)

    def _is_rejected_root(self, variable: Variable) -> bool:
        """Whether the variable is one of several roots, and the work goes on with a different one."""
        outcome = self._run.outcomes[variable.origin or 0]
        outcomes = (outcome, self._run.outcomes[variable.first.origin or 0])
        is_one_of_several = any(
            o.is_another_root or any(c.is_alternative for c in o.claim.neighbours[:9]) for o in outcomes
        )
        others = (each for each in self._run.scope.history[variable.key][-12:] if each.first is not variable.first)
        is_passed_over = self._run.scope.numbers[variable.key].first is not variable.first
        return is_one_of_several and (
            is_passed_over or any(self._recogniser.rank(each) is Rank.QUANTITY for each in others)
        )

    def _has_letter(self, variable: Variable, quantity: Quantity) -> bool:
        symbol = variable.symbol.function if isinstance(variable.symbol, n.Call) else variable.symbol
        key = getattr(symbol, "key", "")
        return bool(key) and loosely(letter_of(key)) in letters_of(quantity)

    def _by_dimension(self, missing: list[Quantity], taken: set[Variable]) -> list[Attempt]:
        """Wrong attempts at the missing quantities: the work's last results that have their dimensions."""
        ends = {each.first: each for each in self._settled if each.first not in self._used and each.first not in taken}
        candidates = sorted(filter(self._may_be_answer, ends.values()), key=lambda each: each.origin or 0)[-12:]
        candidates = [
            v
            for v in candidates
            if not any(e is not v and e.first.reach & v.first.bit and not v.reach & e.first.bit for e in candidates)
        ]
        attempts = []
        for _, group in itertools.groupby(
            sorted(missing, key=lambda q: powers_of(q.unit.dimension)), lambda q: powers_of(q.unit.dimension)
        ):
            quantities = list(group)
            own = [each for each in candidates if any(self._is_meant_for(each, quantity) for quantity in quantities)]
            attempts += self._paired(own[-len(quantities) :][-_MOST_PAIRED:], quantities)
        return attempts

    def _may_be_answer(self, variable: Variable) -> bool:
        if variable.origin is None or variable.first.quantity is not None or variable.is_borrowed:
            return False
        outcome = self._run.outcomes[variable.origin]
        is_of_unknown = variable.symbol is None and any(
            side.term.has(Op.VARIABLE, Op.CALL) for side in outcome.sides[:1]
        )
        if not variable.key and (outcome.is_open or is_of_unknown):
            return False
        is_mention = not outcome.claim.chain.links and not variable.repeats and not outcome.claim.is_conclusion
        if (
            outcome.claim.is_supposed
            or outcome.is_setting
            or is_mention
            or (variable.key and self._is_rejected_root(variable))
        ):
            return False
        return variable.stated is not None or (self._problem.symbolic and variable.symbol is not None)

    def _is_meant_for(self, variable: Variable, quantity: Quantity) -> bool:
        outcome, rank = self._run.outcomes[variable.origin or 0], self._recogniser.rank(variable)
        wanted = powers_of(quantity.unit.dimension)
        has_letter = self._has_letter(variable, quantity) or self._has_letter(variable.first, quantity)
        is_last = outcome.claim.neighbours is self._run.claims[-1].neighbours
        if not self._fits(variable, quantity) or (variable.dimension != wanted and not has_letter and not is_last):
            return False
        is_plain_number = wanted == PURE and variable.stated is not None
        if variable.dimension is None and not (is_plain_number or has_letter or outcome.claim.is_conclusion):
            return False
        index = loosely(variable.key)[1:].strip("'")
        is_named_so = (
            outcome.claim.is_conclusion
            or self._named(variable)[0] == quantity
            or (has_letter and _has_index(variable, quantity))
        )
        if rank >= Rank.PART:
            is_plain = has_letter and rank is Rank.PART and len(index) <= 1 and is_last
            return is_named_so or is_plain
        guess = self._reference.glossary.number(variable.key) if variable.key else None
        if guess and guess.quantity != quantity and len(variable.key) > 1 and not is_named_so and not is_last:
            return False
        is_worked_out = any(each.op is not Op.NUMBER for each in variable.first.terms)
        is_worked_out |= has_letter and bool(outcome.rests_on)
        return is_named_so or (is_worked_out and (has_letter or len(self._run.claims) >= 3))

    def _paired(self, variables: list[Variable], quantities: list[Quantity]) -> list[Attempt]:
        """Pairs values with quantities so that their relative errors are most alike, as one slip puts all off alike."""
        misses = {(v, q): miss for v in variables for q in quantities[:8] if (miss := self._recogniser.miss(v, q))}

        def unevenness(order: tuple[Quantity, ...]) -> float:
            pairs = list(zip(variables, order, strict=True))
            if any(pair not in misses for pair in pairs):
                return math.inf
            errors = [math.log((abs(v.value) + 1e-300) / (abs(misses[v, q].aim) + 1e-300)) for v, q in pairs]
            named = sum(self._named(v)[0] == q for v, q in pairs)
            mean = sum(errors) / len(errors)
            return sum(abs(each - mean) for each in errors) + 0.2 * abs(mean) - 10 * named

        best = min(itertools.permutations(quantities[:8], min(len(variables), 8)), key=unevenness) if variables else ()
        pairs = (pair for pair in zip(variables, best, strict=False) if pair in misses)
        return [Attempt(variable, quantity, misses[variable, quantity], False) for variable, quantity in pairs]


def _remoteness(attempt: Attempt) -> tuple[bool, float, float]:
    miss = attempt.miss
    return not attempt.is_by_symbol or miss.share > RIGHT, miss.share, miss.gap / (miss.size or 1)


def _has_index(variable: Variable, quantity: Quantity) -> bool:
    index = loosely(variable.key)[1:].strip("'")
    return any(index == loosely(key_of(each))[1:] for each in quantity.spellings)
