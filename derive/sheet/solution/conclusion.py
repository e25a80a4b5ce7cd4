"""The last paragraph of a solution, which says what the result means."""

from collections import Counter
from collections.abc import Iterator, Mapping

from derive.model.phasors import Phasor, wholes_of
from derive.model.problem import Problem
from derive.model.quantities import Quantity
from derive.model.script import Conclusion
from derive.sheet.document import Maths, Paragraph, Prose, Strong
from derive.sheet.maths import notation as n
from derive.sheet.voice import joined
from derive.sheet.wording import Shown, Wording
from derive.solver.sensitivity import effects, side_of_limit
from derive.solver.solution import Solution

_MOST_CAUSES = 4


def conclusion_of(wording: Wording, solution: Solution, shown: Shown, with_numbers: bool) -> list[Paragraph]:
    """The closing paragraph: the author's conclusions that apply, or else the answers and the givens that move them.

    A turned question always says its answer in words, before any conclusions of the author's.
    """
    own = [
        wording.prose(each.words, each.place, shown)
        for each in wording.problem.script
        if isinstance(each, Conclusion) and each not in wording.scope.left_out and _holds(each, solution, with_numbers)
    ]
    if wording.problem.turned_from:
        sentences = [*_of_a_turn(wording, solution, shown), *own]
    else:
        sentences = own or list(_of_the_answers(wording, solution, shown))
    label = tuple((Strong(text),) for text in wording.voice.said("ending.label"))
    return [Paragraph(joined([label, *sentences]))] if sentences else []


def _holds(conclusion: Conclusion, solution: Solution, with_numbers: bool) -> bool:
    if conclusion.when is None:
        return True
    return solution.holds(conclusion.when) if with_numbers else conclusion.is_claim


def _of_a_turn(wording: Wording, solution: Solution, shown: Shown) -> Iterator[Prose]:
    assert wording.problem.turned_from
    turn, voice = wording.problem.turned_from[1], wording.voice
    found, given = (_answer(each, wording, shown) for each in (turn.find, turn.set))
    side = {1: "least", -1: "greatest", 0: "turned"}[side_of_limit(solution, turn.find)]
    yield voice.say(f"ending.{side}", found=found, given=given)
    if effect := effects(solution, turn.find, [turn.set]).get(turn.set):
        key = "ending.same_way" if effect > 0 else "ending.other_way"
        yield voice.say(key, found=(wording.symbol_of(turn.find),), given=(wording.symbol_of(turn.set),))


def _of_the_answers(wording: Wording, solution: Solution, shown: Shown) -> Iterator[Prose]:
    problem, voice = wording.problem, wording.voice
    if not (numbers := [each for each in problem.asked if each in problem.results and shown(each)]):
        if problem.asked:
            symbols = voice.listed([(wording.symbol_of(each),) for each in wholes_of(problem.asked)])
            cases = dict.fromkeys(each.relation for each in solution.derivation.cases if each.is_worth_telling)
            if tests := [((Maths(wording.formulas(each)),),) for each in cases]:
                yield voice.say("ending.in_symbols_for_a_case", symbols=symbols, tests=voice.listed(tests))
            else:
                yield voice.say("ending.in_symbols", symbols=symbols)
        return
    yield voice.say(
        "ending.answers", answers=voice.listed([_answer(each, wording, shown) for each in wholes_of(numbers)])
    )
    numbers = [each for each in numbers if not getattr(each, "is_angle", False)]
    givens = [
        problem[name] for name in problem.givens if not (problem[name].whole or isinstance(problem[name], Phasor))
    ]
    moved = effects(solution, numbers[-1], [each for each in givens if solution.values[each.name] > 0])
    causes = sorted(_worth_naming(moved, problem), key=lambda each: -round(abs(moved[each]), 3))[:_MOST_CAUSES]
    ways = {
        way: voice.listed(named)
        for way, sign in (("rising", 1), ("falling", -1))
        if (named := [(wording.symbol_of(each),) for each in causes if moved[each] * sign > 0])
    }
    if ways:
        yield voice.say(f"ending.{'_and_'.join(ways)}", 0, symbol=(wording.symbol_of(numbers[-1]),), **ways)


def _worth_naming(moving: Mapping[Quantity, float], problem: Problem) -> list[Quantity]:
    """The givens that the conclusion may name as raising or lowering the answer.

    It leaves out those that the author keeps fixed while others vary, and those that share a dimension. They are
    constants, reference states and pairs of measurements, which nobody would think of raising. If the strongest of the
    varied givens is left out, the rest would mislead, so none is named.
    """
    varied = [each for each in moving if problem.givens[each.name].choices]
    alike = Counter(each.unit.dimension for each in moving)
    named = [each for each in varied or moving if alike[each.unit.dimension] == 1]
    strongest = max((round(abs(moving[each]), 3) for each in varied or moving), default=0)
    return named if any(round(abs(moving[each]), 3) == strongest for each in named) else []


def _answer(quantity: Quantity, wording: Wording, shown: Shown) -> Prose:
    """`the wall's temperature is ϑ = 75 °C`."""
    symbol, value = wording.formulas(quantity), shown(quantity)
    datum = Maths(n.equals(symbol, value) if value else symbol)
    return (
        wording.voice.say("ending.answer", what=wording.name_of(quantity), datum=datum)
        if quantity.words and quantity.words.plain != quantity.name
        else ((datum,),)
    )
