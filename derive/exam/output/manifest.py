"""`manifest.json`: every number of a build. It also keeps a later build from replacing the exam's key."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from derive.errors import DeriveError, Place
from derive.exam.recipe.tasks import Task
from derive.exam.variants import Variant
from derive.exam.variants.choices import Choices
from derive.exam.variants.sampling import Seed
from derive.solver.report import report

NAME = "manifest.json"
FORMAT = 1
_ADVICE = "choose another folder with -o, or replace it with --force"
_SAME_WITHIN = {"given": 1e-7, "answers": 2e-5, "choices": 1e-7}
"""The relative tolerances. That of answers is wider, since a better numerical method may move their last digits."""
_Numbers = dict[tuple[str, str], float]


def manifest_of(tasks: Sequence[Task], variants: Sequence[Variant], seed: Seed | None) -> dict[str, Any]:
    return {"format": FORMAT, "seed": seed, "variants": [_entry(tasks, variant) for variant in variants]}


def manifest_bytes(manifest: dict[str, Any]) -> bytes:
    """The manifest as JSON with one variant on each line. It is ASCII, so it reads the same in any encoding."""
    head = json.dumps({key: value for key, value in manifest.items() if key != "variants"})[:-1]
    lines = ",\n".join(json.dumps(entry, allow_nan=False) for entry in manifest["variants"])
    return f'{head}, "variants": [\n{lines}\n]}}\n'.encode()


@dataclass(frozen=True)
class EarlierBuild:
    seed: Seed | None
    exams: dict[str, list[tuple[str, _Numbers]]]
    place: Place
    names: dict[str, str]
    """The names of a roster's students, by their ids."""
    draw_keys: dict[str, str]
    """The texts that seeded those students' numbers, by their ids."""

    @classmethod
    def found_in(cls, folder: Path) -> "EarlierBuild | None":
        path = folder / NAME
        if not path.is_file():
            return None
        try:
            manifest = json.loads(path.read_bytes())
            seed = manifest["seed"] if isinstance(manifest["seed"], int | str) else None
            listed = [each for each in manifest["variants"] if each.get("student_id")]
            names = {each["student_id"]: str(each.get("student")) for each in listed}
            keys = {each["student_id"]: str(each.get("drawn_by", each["student_id"])) for each in listed}
            return cls(seed, _exams(manifest), Place(str(folder)), names, keys)
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            raise DeriveError(f"this is not a manifest that a build wrote; {_ADVICE}", Place(str(path))) from None

    def refuse_other_numbers(self, manifest: dict[str, Any]) -> None:
        """Raises if a number changes. Students and problems may be added and reordered, and some students dropped."""
        exams = _exams(manifest)
        kept = [who for who in self.exams if who in exams]
        if not kept:
            raise DeriveError(f"this folder holds the key of another exam; {_ADVICE}", self.place)
        for who in kept:
            for problem, numbers in self.exams[who]:
                if not any(problem == other and _same(numbers, new) for other, new in exams[who]):
                    why = f"{problem} differs" if self.seed == manifest["seed"] else f"its seed was {self.seed}"
                    values = {key: value for key, value in numbers.items() if key[0] != "choices"}
                    if any(problem == other and _same(values, new) for other, new in exams[who]):
                        why = f"the options of {problem} differ"
                    cause = f"this folder holds the key of an exam with other numbers ({why}); {_ADVICE}"
                    raise DeriveError(cause, self.place)


def _entry(tasks: Sequence[Task], variant: Variant) -> dict[str, Any]:
    student = variant.student if variant.student and variant.student.is_listed else None
    return {
        "id": variant.id,
        "student": (student.name or student.id) if student else None,
        "student_id": student.id if student else None,
        **({"drawn_by": student.drawn_by} if student and student.drawn_by else {}),
        "problems": [
            report(solution)
            | ({} if task.with_numbers else {"on_paper": False})
            | _marking(task, variant.choices_in(index))
            for index, (task, solution) in enumerate(zip(tasks, variant.solutions, strict=True))
        ],
    }


def _marking(task: Task, choices: Mapping[str, Choices]) -> dict[str, Any]:
    listed = {name: {"options": [*map(float, each.options)], "right": each.right} for name, each in choices.items()}
    return ({} if task.points is None else {"points": float(task.points)}) | ({"choices": listed} if listed else {})


def _exams(manifest: dict[str, Any]) -> dict[str, list[tuple[str, _Numbers]]]:
    def numbers(problem: dict[str, Any]) -> _Numbers:
        parts = ("given", "answers") if problem.get("on_paper", True) else ()
        values = {(part, name): float(each["value"]) for part in parts for name, each in problem[part].items()}
        lists = ((name, each["options"]) for name, each in problem.get("choices", {}).items())
        return values | {
            ("choices", f"{name} {k}/{len(own)}"): float(each) for name, own in lists for k, each in enumerate(own)
        }

    return {
        entry.get("student_id") or entry["id"]: [(each["problem"], numbers(each)) for each in entry["problems"]]
        for entry in manifest["variants"]
    }


def _same(old: _Numbers, new: _Numbers) -> bool:
    if bool(old) != bool(new):
        return False
    return all(
        key in new and math.isclose(old[key], new[key], rel_tol=_SAME_WITHIN[key[0]], abs_tol=1e-30) for key in old
    )
