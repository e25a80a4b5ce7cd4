"""Names the slip behind a false equation, but only if undoing that slip mends it and undoing no other does."""

from collections.abc import Sequence
from dataclasses import dataclass

from derive.check.hints.edits import Slip, edits_of, in_kelvins
from derive.check.hints.omissions import omissions
from derive.check.judge.run.running import Run
from derive.check.judge.values.terms import Convention, Point, Term

_COARSEST = 4e-3
_LEAST_CHANCE = 0.25
"""A match counts only if fewer than this many matches are to be expected by chance."""
_PLAIN = ("kelvin", "scale", "degrees", "radius", "prefix_of", "prefix", "sign", "root", "two", "pi", "two_pi")
_SAYS_MORE = {
    "kelvin": {"scale"}, "radius": {"two", "swap", "miscopied", "extra_factor", "factor", "term", "extra_term"},
    "prefix_of": {"prefix", "extra_factor", "factor"}, "prefix": {"extra_factor", "factor"}, "scale": {"extra_term"},
    "two": {"term", "extra_term", "factor", "extra_factor", "power", "inverse", "miscopied"},
    "pi": {"factor"}, "two_pi": {"factor"},
    "sign": {"inverse", "term"}, "power": {"factor", "extra_factor"}, "degrees": {"factor"}, "function": {"inverse"},
    "swap": {"term", "factor"}, "miscopied": {"term", "factor"}, "root": {"sign", "swap", "inverse", "term"},
}  # fmt: skip
"""For each kind of slip, the vaguer kinds that it overrules when both explain a line."""


@dataclass(frozen=True)
class Mismatch:
    """`(left − right)` should be zero at each point, within `margin`. Only the `editable` sides can have slipped."""

    left: Term
    right: Term
    conventions: tuple[Convention, Convention]
    points: Sequence[Point] = ({},)
    margin: float = 0.0
    editable: tuple[bool, bool] = (True, True)


@dataclass(frozen=True)
class Diagnosis:
    slips: tuple[Slip, ...] = ()
    """All the slips that reproduce the line."""
    mended: tuple[int, Term] | None = None
    """The side that `slip` is in (0 is the left), and that side with the slip undone."""

    @property
    def slip(self) -> Slip | None:
        """The slip to tell the student. None if there is none, or if several explain the line equally well."""
        kinds = {each.kind for each in self.slips}
        kinds -= {lesser for kind in kinds for lesser in _SAYS_MORE.get(kind, ())}
        named = list(dict.fromkeys(each for each in self.slips if each.kind in kinds))
        if len(kinds) == 1 and len(named) > 1 and named[0].kind in ("prefix_of", "extra_factor"):
            return Slip("prefix" if named[0].kind == "prefix_of" else "extra_factor")
        return named[0] if len(named) == 1 else None

    @property
    def is_structural(self) -> bool:
        return any(each.is_structural for each in self.slips)


def diagnose(mismatch: Mismatch, run: Run, before: int) -> Diagnosis:
    """Finds the slips whose undoing makes the sides equal.

    The results of the claims before the index `before` are those that the student may have mixed up or left out.
    """
    program, sides = run.program, (mismatch.left, mismatch.right)
    evaluators = [program.evaluator(each) for each in mismatch.conventions]
    here = [[evaluators[k](sides[k], point) for point in mismatch.points] for k in (0, 1)]
    variables = [
        each
        for each in program.variables[-400:]
        if each.origin is not None and each.origin < before and not each.parameters
    ]
    found: list[tuple[Slip, int, Term]] = []
    for k in (k for k in (1, 0) if mismatch.editable[k]):
        edits = list(edits_of(sides[k], run.reference, variables))
        for slip, term in edits:
            count = 12 if slip.kind in _PLAIN else len(edits)
            for point, (now, _), (aim, error) in zip(mismatch.points, here[k], here[1 - k], strict=True):
                value, own = evaluators[k](term, point)
                scale = min(abs(now - aim), max(abs(aim), abs(now - aim) * (abs(aim) < 1e-9 * abs(now))))
                if not aim and slip.kind.startswith("prefix"):  # anything is near zero once it is small enough
                    break
                margin = error + own + mismatch.margin + 1e-6 * scale
                if (
                    not abs(value - aim) <= margin
                    or margin > 3 * _COARSEST * scale
                    or margin * count > _LEAST_CHANCE * scale * 2
                ):
                    break
            else:
                found.append((slip, k, term))
        if len(mismatch.points) == 1 and not any(each[0].kind in _PLAIN for each in found):
            margin = here[0][0][1] + here[1][0][1] + mismatch.margin
            aim = here[1 - k][0][0]
            lacking = omissions(sides[k], evaluators[k], mismatch.points[0], (aim, margin), run, variables)
            found += [(slip, k, sides[k]) for slip in lacking]
    if all(mismatch.editable) and all(in_kelvins(side) is not side for side in sides):
        (left, first), (right, second) = (evaluators[k](in_kelvins(sides[k]), mismatch.points[0]) for k in (0, 1))
        if abs(left - right) <= first + second + _COARSEST / 2 * abs(left):
            found.append((Slip("kelvin"), 0, sides[0]))
    diagnosis = Diagnosis(tuple(slip for slip, _, _ in found))
    mended = next(((k, term) for slip, k, term in found if slip == diagnosis.slip and term is not sides[k]), None)
    return Diagnosis(diagnosis.slips, mended)
