"""Finds the student whom a row of answers belongs to, however its id has been retyped or spoilt."""

import re
from collections.abc import Callable, Sequence

from derive.exam.roster.columns import plain
from derive.exam.variants import Variant


class Owners:
    """Finds a student's position in the manifest from a typed id or name."""

    def __init__(self, variants: Sequence[Variant]) -> None:
        students = [(position, each.id, each.student) for position, each in enumerate(variants) if each.student]
        self._by_id: list[tuple[Callable[[str], object], dict[object, set[int]]]] = []
        for form in (str, str.casefold, _loose):
            by_form: dict[object, set[int]] = {}
            for position, _, student in students:
                by_form.setdefault(form(student.id), set()).add(position)
            for position, folder, _ in students:
                by_form.setdefault(form(folder), {position})
            self._by_id.append((form, by_form))
        self._by_name: dict[object, set[int]] = {}
        for position, _, student in students:
            if student.name:
                self._by_name.setdefault(_words(student.name), set()).add(position)

    def with_id(self, text: str) -> int | None:
        """The position of the student with this id. None if no student has it, or several might.

        An exact match is tried first. Then `7` and `7.0` match `007`, and `ет 21-7` matches `ET21/0007`.
        """
        for form, by_form in self._by_id if text else ():
            if found := by_form.get(form(text.removeprefix("'"))) or by_form.get(form(text)):
                return min(found) if len(found) == 1 else None
        return None

    def with_name(self, text: str) -> set[int]:
        """The positions of the students with this name, whatever its script, accents and order of words."""
        return self._by_name.get(_words(text), set())


def _loose(id_: str) -> tuple[str, ...]:
    """An id's numbers and words, without case, script, punctuation, leading zeros or marks of thousands."""
    if re.fullmatch(r"[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})+", id_):
        id_ = re.sub(r"\D", "", id_)
    words = plain(re.sub(r"^(\d+)[.,]0+$", r"\1", id_))
    return tuple(each.lstrip("0") for each in re.findall(r"\d+|[^\d ]+", words)) or (id_,)


def _words(name: str) -> tuple[str, ...]:
    return tuple(sorted(plain(name).replace("dj", "d").split()))
