"""The sentences that say which root is taken, and why the others are not."""

import math
from collections.abc import Iterator, Sequence

import sympy

from derive.model.languages.language import language_of
from derive.model.quantities import ABSOLUTE_ZERO, Quantity
from derive.model.script import Requirement
from derive.model.words import Words
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.document import Maths, Prose
from derive.sheet.voice import joined
from derive.sheet.wording import Wording
from derive.solver.algebra.branches import PRINCIPAL
from derive.solver.numeric.evaluation import agree, evaluate
from derive.solver.numeric.roots import count_complex_roots
from derive.solver.root_picking import wanted_roots
from derive.solver.solution import Rejected
from derive.solver.steps import Step, Values


def root_choice(step: Step, printed_numbers: PrintedNumbers, wording: Wording, is_iterated: bool = False) -> Prose:
    """The sentences that lead into the root taken, and say why any others are rejected."""
    voice, values = wording.voice, printed_numbers.solution.values
    choice = printed_numbers.solution.choices[step]
    if choice.picked is not None:
        return _picked(step, printed_numbers, wording, "")
    if is_iterated and all(each.broken and each.unknown is None for each in choice.rejected):
        broken = list(dict.fromkeys(rule for each in choice.rejected for rule in each.broken if rule.words))
        if not broken:
            return voice.say("step.settled")
        return voice.say("step.settled_within", condition=_conditions(broken, wording))
    if not choice.rejected:
        if step.degree:
            return voice.say("step.only_real_root" if step.degree > 1 else "step.only_root")
        bounds = _tightest(choice.bounds, values)
        named = [each for each in bounds if each.relation.rhs != ABSOLUTE_ZERO]
        if named:
            key = "only_root_within" if choice.is_complete else "root_found_within"
            return voice.say(f"step.{key}", condition=_conditions(named, wording))
        return voice.say(
            f"step.{'root_found' if not choice.is_complete else 'only_physical_root' if bounds else 'only_root'}"
        )
    groups = _by_reason(choice.rejected)
    first = groups[0][0]
    has_one_reason = len(groups) == 1 and first.unknown is None and choice.is_complete
    if has_one_reason and step.degree > 2 and first.broken:
        # An iteration finds one root, so a reader could not check the others.
        return voice.say("step.only_root_within", condition=_conditions(first.broken, wording))
    complex_roots = count_complex_roots([float(evaluate(each, values)) for each in step.coefficients])
    sentences = [voice.say("step.complex_roots")] * (complex_roots == 2)
    sentences += [voice.say("step.two_roots")] * (step.degree == 2 and len(choice.rejected) == 1)
    if has_one_reason:
        key = "root_breaks" if first.broken else "root_unphysical"
        return joined([*sentences, _said(key, groups[0], step.targets[0], printed_numbers, wording)])
    sentences += [_rejection(group, step.targets[0], printed_numbers, wording) for group in groups]
    return joined([*sentences, voice.say("step.remains" if choice.is_complete else "step.root_found")])


def choice_among(
    step: Step, others: Sequence[float], printed_numbers: PrintedNumbers, wording: Wording
) -> Prose | None:
    """Like `root_choice`, for the `others` that a formula gave. None if no reason to reject one of them is known."""
    choice, target, voice = printed_numbers.solution.choices[step], step.targets[0], wording.voice
    rejected, false = [], []
    for value in others:
        known = (each for each in choice.rejected if math.isclose(each.value, value, rel_tol=1e-6, abs_tol=1e-300))
        broken = tuple(each for each in choice.bounds if not _meets(each, Rejected(value), target, printed_numbers))
        if reason := next(known, Rejected(value, broken[:1]) if broken else None):
            rejected.append(reason)
        elif step.degree or agree(
            step.sides[0], step.formula, printed_numbers.solution.values | {target.name: value}, 1e-6
        ):
            return None
        else:
            false.append(Rejected(value))
    sentences = [_rejection(group, target, printed_numbers, wording) for group in _by_reason(rejected)]
    sentences += [_said("false_root", false, target, printed_numbers, wording)] if false else []
    return joined([*sentences, voice.say("step.remains" if sentences else "step.solved")])


def branch_choice(step: Step, printed_numbers: PrintedNumbers, wording: Wording) -> Iterator[Prose]:
    """The sentences after a formula with an inverse function such as arcsin, where another branch was in question."""
    choice, target = printed_numbers.solution.choices[step], step.targets[0]
    if choice.has_equals:
        yield wording.voice.say("step.principal_value")
        return
    if choice.picked is not None:
        yield _picked(step, printed_numbers, wording, "_taken")
        return
    within = [
        each for each in choice.rejected if all(_meets(bound, each, target, printed_numbers) for bound in choice.bounds)
    ]
    principal = [each for each in choice.rejected if each.branch == PRINCIPAL and each not in within]
    named = [*principal, *sorted(within, key=lambda each: abs(each.value))[:2]]
    if named:
        yield joined([_rejection(group, target, printed_numbers, wording) for group in _by_reason(named)])


def _picked(step: Step, printed_numbers: PrintedNumbers, wording: Wording, ending: str) -> Prose:
    """The sentence that takes the least or the greatest of several physical roots, as the author's `root=` asks."""
    choice, derivation = printed_numbers.solution.choices[step], printed_numbers.solution.derivation
    assert choice.picked is not None
    if choice.picked not in wanted_roots(step, derivation):
        how = "_turned"
    elif choice.picked != step.targets[0]:
        how = "_for"
    else:
        how = "" if choice.is_complete or ending else "_found"
    phrase = f"step.{derivation.problem.roots[choice.picked]}_root{how}{ending}"
    return wording.voice.say(phrase, symbol=Maths(wording.formulas(choice.picked)))


def _meets(bound: Requirement, root: Rejected, target: Quantity, printed_numbers: PrintedNumbers) -> bool:
    return bool(evaluate(bound.relation, printed_numbers.solution.values | {target.name: root.value}))


def _by_reason(rejected: Sequence[Rejected]) -> list[list[Rejected]]:
    groups: dict[object, list[Rejected]] = {}
    for each in rejected:
        groups.setdefault((tuple(rule.relation for rule in each.broken), each.unknown), []).append(each)
    return list(groups.values())


def _rejection(group: list[Rejected], target: Quantity, printed_numbers: PrintedNumbers, wording: Wording) -> Prose:
    if group[0].unknown is not None:
        key = "leaves_none_within" if group[0].broken else "leaves_none"
    else:
        key = "ruled_out" if group[0].broken else "ruled_out_unphysical"
    return _said(key, group, target, printed_numbers, wording)


def _said(
    key: str, group: list[Rejected], target: Quantity, printed_numbers: PrintedNumbers, wording: Wording
) -> Prose:
    voice, broken = wording.voice, group[0].broken
    if group[0].unknown is not None:
        broken = tuple(_tightest(broken, printed_numbers.solution.values))
    return voice.say(
        f"step.{key}{'_many' if len(group) > 1 else ''}",
        roots=voice.listed([((Maths(printed_numbers.rejected_root(target, each.value)),),) for each in group]),
        condition=_conditions(broken, wording) if broken else ((),),
        symbol=Maths(wording.formulas(group[0].unknown or target)),
    )


def _tightest(bounds: Sequence[Requirement], values: Values) -> list[Requirement]:
    """Of a quantity's bounds, the highest lower one and the lowest upper one."""
    lower = [each for each in bounds if isinstance(each.relation, sympy.Gt | sympy.Ge)]
    upper = [each for each in bounds if each not in lower]
    ordered = (sorted(side, key=lambda each: evaluate(each.relation.rhs, values)) for side in (lower, upper))
    return [*next(ordered)[-1:], *next(ordered)[:1]]


def _conditions(requirements: Sequence[Requirement], wording: Wording) -> Prose:
    """Each relation, with the author's reason for it."""
    return wording.voice.listed(
        [with_reason("reason", ((Maths(wording.formulas(each.relation)),),), each, wording) for each in requirements]
    )


def with_reason(phrase: str, condition: Prose, requirement: Requirement, wording: Wording) -> Prose:
    if not requirement.words:
        return condition
    texts = requirement.words.texts.items()
    words = Words(**{code: language_of(code).inside_a_sentence(text).rstrip(".") for code, text in texts})
    return wording.voice.say(f"step.{phrase}", condition=condition, reason=wording.prose(words, requirement.place))
