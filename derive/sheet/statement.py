"""The statement of a problem: what is given and what is asked."""

from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import groupby

from derive.model import script
from derive.model.functions import Formula
from derive.model.kinds.comparisons import written_out
from derive.model.parts import Part, parts_of
from derive.model.phasors import wholes_of
from derive.model.quantities import Constant, Quantity, in_order
from derive.model.scope import Scope
from derive.model.script import Data, Definition, Drawing, Question, ResultTable
from derive.model.words import Words
from derive.sheet import illustrations
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.data_tables import whole_table
from derive.sheet.document import Block, Equation, Inline, Maths, Paragraph, Prose, Strong
from derive.sheet.maths import notation as n
from derive.sheet.voice import joined
from derive.sheet.wording import Shown, Wording
from derive.solver.sensitivity import side_of_limit
from derive.solver.steps import Derivation, Step


def statement(
    wording: Wording, printed_numbers: PrintedNumbers, with_numbers: bool, points: Decimal | None = None
) -> Iterator[Block | Drawing]:
    """Yields the paragraphs, the question and the tables, and then the drawings for the caller to draw."""
    problem, scope = wording.problem, wording.scope
    givens = [problem[name] for name in problem.givens if scope.has(problem[name])]
    on_paper = givens_only(printed_numbers, with_numbers)

    def shown(quantity: Quantity) -> n.Node | None:
        return on_paper(quantity) if scope.has(quantity) else None

    tables = [each for each in problem.script if isinstance(each, Data | ResultTable) and each.in_statement]
    tabulated = {cell for each in tables if isinstance(each, ResultTable) for row in each.rows for cell in row}
    unannounced = [set(givens) for _ in wording.voice.languages]
    sentences: list[Prose] = []
    for item, words in _paragraphs(scope):
        if sentences:
            yield Paragraph(sentences.pop())
        prose = wording.prose(words, item.place, shown, unannounced=unannounced)
        if isinstance(item, Definition):
            yield Paragraph(leading(prose), leads=True)
            yield Equation(definition(item.formula, wording))
        else:
            sentences.append(prose)
    parts = [_part(part, wording, with_numbers, shown, unannounced) for part in parts_of(problem, points)]
    is_one_question = not parts and (problem.question or problem.asked)
    asked = [question(wording, with_numbers, shown, unannounced)] if is_one_question else []
    if problem.turned_from and (side := side_of_limit(printed_numbers.solution, problem.asked[0])):
        key = "statement.ask_least" if side > 0 else "statement.ask_greatest"
        asked = [wording.voice.say(key, what=wording.name_and_symbol(problem.asked[0]))]
    questions = joined([*asked, *parts]) if asked or parts else ()
    if questions and (
        unnamed := [each for each in wholes_of(problem.asked) if not _has_symbol(questions, each, wording)]
    ):
        what = wording.voice.listed([*map(wording.name_and_symbol, unnamed)])
        asked.append(wording.voice.say("statement.symbols", what=what))
    if with_numbers and problem.symbolic and problem.question and (numbers := _asked_numbers(wording)):
        asked.append(wording.voice.say("statement.evaluate", symbols=wording.voice.listed(numbers)))
    if with_numbers:
        sentences += _further_data(wording, printed_numbers, in_order(set.union(*unannounced) - tabulated))
    if sentences or asked:
        yield Paragraph(joined([*sentences, *asked]), leads=bool(parts))
    yield from map(Paragraph, parts)
    for table in (each for each in tables if each not in scope.left_out):
        yield whole_table(table, wording) if isinstance(table, Data) else illustrations.table(table, wording, shown)
    drawings = (item for item in problem.script if isinstance(item, Drawing) and item.in_statement)
    yield from (item for item in drawings if item not in scope.left_out)


@lru_cache(maxsize=1000)
def _paragraphs(scope: Scope) -> list[tuple[script.Declared, Words]]:
    """The statement's paragraphs that this question needs, each with its text trimmed to the scope."""
    kept: list[tuple[script.Declared, Words]] = []
    for item in scope.problem.paragraphs:
        if isinstance(item, Definition):
            kept += [(item, item.words)] * (scope.has(item.formula) or not scope.is_applied(item.formula))
        elif scope.has(*item.case) and not (kept and scope.is_idle(item)):
            words = scope.trimmed(item.words, opens=not kept)
            kept += [(item, words)] if words or not item.words else []
    return kept


def _has_symbol(prose: Prose, result: Quantity, wording: Wording) -> bool:
    """Whether the prose prints the result's symbol in every language.

    Every asked result needs its symbol on the paper, so that a student and the checker mean the same by it.
    """
    symbols = (Maths(wording.formulas(result)), *wording.symbol_of(result))
    return all(any(symbol in line for symbol in symbols) for line in prose)


def _asked_numbers(wording: Wording) -> list[Prose]:
    problem = wording.problem
    return [(wording.symbol_of(each),) for each in wholes_of(q for q in problem.asked if q in problem.results)]


def givens_only(printed_numbers: PrintedNumbers, with_numbers: bool) -> Shown:
    """The `Shown` of an exam paper, which gives the values of the givens and of nothing else."""
    return lambda quantity: (
        printed_numbers.value(quantity) if with_numbers and quantity.name in printed_numbers.solution.amounts else None
    )


def definition(formula: Formula, wording: Wording) -> n.Node:
    return n.equals(wording.formulas(formula(*formula.variables)), wording.formulas(formula.body))


def leading(prose: Prose) -> Prose:
    """Ends each line with a colon, to lead into an equation, unless it already ends in punctuation."""
    return tuple(
        line if isinstance(line[-1], str) and line[-1][-1] in ".:,?" else (*line, ":") for line in prose if line
    )


def _further_data(wording: Wording, printed_numbers: PrintedNumbers, unannounced: list[Quantity]) -> Iterator[Prose]:
    """Sentences for the givens that the text omits, such as a turned question's new one, and for named constants."""
    voice = wording.voice

    def datum(quantity: Quantity) -> Maths:
        return Maths(n.equals(wording.formulas(quantity), printed_numbers.value(quantity)))

    for choice, quantity in enumerate(unannounced):
        if isinstance(row := printed_numbers.value(quantity), n.Name):
            yield voice.say("table.chosen_row", what=wording.name_of(quantity), name=voice.plain(row.words))
            continue
        key = "statement.datum" if quantity.words else "statement.bare_datum"
        yield voice.say(key, choice, what=wording.name_of(quantity), datum=datum(quantity))
    for constant in _named_constants(_equations_used(printed_numbers.solution.derivation)):
        key = "statement.constant" if constant.words else "statement.bare_datum"
        yield voice.say(key, what=wording.name_of(constant), datum=datum(constant))


def _equations_used(derivation: Derivation) -> tuple[script.Equation, ...]:
    problem = derivation.problem
    told = {step.source for step in derivation.told if isinstance(step, Step)}
    used = (each for each in problem.equations if each in told or not problem.turned_from)
    return tuple(each for each in used if each.shown or each.left not in problem.unknowns or each.left in problem.asked)


@lru_cache(maxsize=1000)
def _named_constants(equations: tuple[script.Equation, ...]) -> list[Quantity]:
    sides = (written_out(side) for equation in equations for side in (equation.left, equation.right))
    return in_order({each for side in sides for each in side.atoms(Constant) if not each.is_literal})


def question(
    wording: Wording, with_numbers: bool, shown: Shown = lambda _: None, unannounced: list[set[Quantity]] | None = None
) -> Prose:
    """The text of all the questions, in order. Consecutive ones that the author left unworded share a sentence."""
    problem = wording.problem
    sentences = []
    for is_worded, run in groupby(
        problem.questions or [Question(tuple(wholes_of(problem.asked)))], lambda each: bool(each.words)
    ):
        if is_worded:
            sentences += [wording.prose(each.words, each.place, shown, unannounced=unannounced) for each in run]
        elif asked := _not_in_words([result for each in run for result in each.asked], problem.questions):
            sentences.append(_asking(asked, wording, with_numbers))
    return joined(sentences)


def _part(part: Part, wording: Wording, with_numbers: bool, shown: Shown, unannounced: list[set[Quantity]]) -> Prose:
    voice, own = wording.voice, part.question
    asking = (
        wording.prose(own.words, own.place, shown, unannounced=unannounced)
        if own.words
        else _asking(list(own.asked), wording, with_numbers)
    )
    pieces: list[Prose] = [asking] if part.has_own_letter else [((Strong(part.label),),), asking]
    if unnamed := [each for each in part.asked if not _has_symbol(asking, each, wording)]:
        pieces.append(voice.say("statement.symbols", what=voice.listed([*map(wording.name_and_symbol, unnamed)])))
    if part.points is not None:
        count = voice.counted("heading.points", part.points)
        unbroken = tuple(tuple(_unbroken(inline) for inline in line) for line in count)
        pieces.append(voice.say("parts.points", points=unbroken))
    return joined(pieces)


def _unbroken(inline: Inline) -> Inline:
    return inline.replace(" ", "\N{NO-BREAK SPACE}") if isinstance(inline, str) else inline


def _asking(asked: list[Quantity], wording: Wording, with_numbers: bool) -> Prose:
    key = f"statement.{'ask' if with_numbers else 'derive'}_{'one' if len(asked) == 1 else 'many'}"
    return wording.voice.say(key, what=wording.voice.listed([*map(wording.name_and_symbol, asked)]))


def _not_in_words(asked: list[Quantity], questions: list[Question]) -> list[Quantity]:
    """The asked results that no worded question covers, by listing them or by mentioning their symbol or name.

    A worded question that lists no result is taken to cover them all.
    """
    worded = [each for each in questions if each.words]
    if any(not each.asked for each in worded):
        return []
    text = " ".join(each.words.together for each in worded).lower()

    def is_covered(result: Quantity) -> bool:
        names = (f"{{{result.name}}}", f"{{{result.name}:", *result.words.texts.values())
        return any(result in each.asked for each in worded) or any(name and name.lower() in text for name in names)

    return [result for result in dict.fromkeys(asked) if not is_covered(result)]
