"""Names a slip in a few words, for a marker who is looking at the student's paper."""

from functools import lru_cache

from derive.check.hints.problem_slips import Kind, Slip
from derive.check.judge.confirm.balances import balances_of
from derive.model.quantities import Quantity
from derive.sheet.document import Line, Maths, Prose
from derive.sheet.wording import Wording
from derive.solver.algebra.structure import size
from derive.solver.steps import Derivation

_LONGEST_TERM = 5


@lru_cache(maxsize=10_000)
def slip_name(slip: Slip, derivation: Derivation, wording: Wording) -> Prose:
    """The slip's name. One that is made in a single equation also names the quantity that the equation gives."""
    voice, kind, about = wording.voice, slip.hint.kind, slip.about
    if slip.hint.name:
        name = wording.prose(slip.hint.name, None)
    elif kind is Kind.LAW:
        name = voice.say("slip.law", hint=tuple(map(_without_stop, wording.prose(slip.hint.words, None))))
    elif about is None:
        name = voice.say(f"slip.{slip.hint.key(derivation.problem)}")
    elif kind is Kind.RADIUS:
        name = voice.say("slip.radius" if slip.factor < 1 else "slip.diameter", what=Maths(wording.formulas(about)))
    elif kind is Kind.PREFIX and isinstance(about, Quantity):
        name = voice.say("slip.prefix", what=Maths(wording.formulas(about)), unit=about.unit.printed)
    elif size(about) > _LONGEST_TERM:
        name = voice.say(f"slip.long_{kind.name.lower()}")
    else:
        term = -about if about.could_extract_minus_sign() else about
        name = voice.say(f"slip.{kind.name.lower()}", what=Maths(wording.formulas(term)))
    if len(slip.equations) != 1 or (kind is Kind.LAW and _is_only_use(slip, derivation)):
        return name
    found = balances_of(derivation).found_by(next(iter(slip.equations)))
    if len(found) != 1 or found[0] == about:
        return name
    return voice.say("slip.in_finding", slip=name, what=Maths(wording.formulas(found[0])))


def _is_only_use(slip: Slip, derivation: Derivation) -> bool:
    uses = (each for equation in derivation.problem.equations for each in equation.slips)
    return sum(each.hint == slip.hint.words for each in uses) == 1


def _without_stop(line: Line) -> Line:
    return (*line[:-1], line[-1].removesuffix(".")) if line and isinstance(line[-1], str) else line
