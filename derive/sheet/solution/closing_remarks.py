"""What a solution says before its conclusion: which answer is which part's, and which data it did not need."""

from collections.abc import Iterator

from derive.model.parts import parts_of
from derive.model.quantities import Quantity, quantities_in
from derive.sheet.document import Maths, Paragraph, Prose
from derive.sheet.maths import notation as n
from derive.sheet.solution.part_headings import has_own_headings
from derive.sheet.voice import joined
from derive.sheet.wording import Shown, Wording


def closing_remarks(wording: Wording, shown: Shown) -> Iterator[Paragraph]:
    problem, voice = wording.problem, wording.voice

    def answer(result: Quantity) -> Prose:
        value = shown(result)
        return ((Maths(n.equals(wording.formulas(result), value)),) if value else wording.symbol_of(result),)

    if has_own_headings(problem) and (parts := [part for part in parts_of(problem) if part.asked]):
        answers = [joined([((part.label,),), voice.listed([*map(answer, part.asked)])]) for part in parts]
        yield Paragraph(voice.say("parts.answers", answers=joined(answers, "; ")))
    distractors = [each.quantity for each in problem.givens.values() if each.is_distractor]
    if not distractors:
        return
    used = quantities_in(*(side for each in problem.equations for side in (each.left, each.right)))
    if unused := [(wording.symbol_of(each),) for each in distractors if wording.scope.has(each) and each not in used]:
        key = "distractors.one" if len(unused) == 1 else "distractors.many"
        yield Paragraph(voice.say(key, symbols=voice.listed(unused)))
