"""Which quantities, sentences and figures of a problem still belong in it once it is turned."""

import re
from dataclasses import dataclass

from derive.model.cases import resolved
from derive.model.problem import Problem
from derive.model.quantities import Quantity, variables_in
from derive.model.script import Declared
from derive.model.words import Words

_PLACEHOLDER = re.compile(r"\{(?:equation:)?(\w+)(?::\w+)?\}")
_SIMPLE_MATHS = re.compile(r"\$([^$]+)\$")
_CAPITALS = "".join(filter(str.isupper, map(chr, range(ord("ԯ")))))
_BETWEEN_SENTENCES = re.compile(rf"(?<=[^\s.][^\s.][^\s.][.?!])\s+(?=[{_CAPITALS}])|(?<=\}}\.)\s+(?=[{_CAPITALS}{{])")
"""Short words such as `Mr.` and `e.g.` end no sentence."""


@dataclass(frozen=True)
class Scope:
    problem: Problem
    used: frozenset[Quantity] | None = None
    """The quantities in the steps to a turned question's answer. None if the problem is not turned, so all count."""
    left_out: frozenset[Declared] = frozenset()
    """The figures, notes and conclusions that this question does without."""

    def has(self, *quantities: Quantity) -> bool:
        return self.used is None or self.used.issuperset(quantities)

    def is_applied(self, formula: Quantity) -> bool:
        """Whether an equation uses the named formula, as against its only being shown."""
        return any(side.has(formula) for each in self.problem.equations for side in (each.left, each.right))

    def reading(self, words: Words) -> Words:
        """The words with each conditional passage `[[…]]` resolved for this question."""
        if self.used is None or words.as_written is None:
            return words
        return Words(**{code: resolved(text, self._passes) for code, text in words.as_written.items()})

    def named_in(self, words: Words) -> set[Quantity]:
        reading = self.reading(words)
        return self._named(reading.together)

    def is_idle(self, item: Declared) -> bool:
        """Whether the item belongs to a dropped case, or names only quantities that this question does not use."""
        reading = self.reading(item.words)
        is_emptied = bool(item.words) and not reading
        return not self.has(*item.case) or is_emptied or self._is_idle(reading.together)

    def trimmed(self, words: Words, opens: bool) -> Words:
        """A paragraph of the statement without its idle sentences.

        If it `opens` the statement, its first sentence stays.
        """
        reading = self.reading(words)
        if self.used is None:
            return reading
        return reading.changed(lambda text: self._trimmed(text, opens))

    def _trimmed(self, text: str, opens: bool) -> str:
        kept: list[str] = []
        is_leaned_on = False
        for index, sentence in reversed(list(enumerate(_BETWEEN_SENTENCES.split(text)))):
            if is_leaned_on or not self._is_idle(sentence) or (opens and not index):
                kept.append(sentence)
                # A sentence that names no quantity may refer back to the one before it, which must then stay too.
                is_leaned_on = not self._named(sentence)
        return " ".join(reversed(kept))

    def _is_idle(self, text: str) -> bool:
        if self.used is None or not (named := self._named(text)):
            return False
        in_maths = {name for maths in _SIMPLE_MATHS.findall(text) for name in re.findall(r"\w+", maths)}
        return not any(each in named or each.name in in_maths for each in self.used)

    def _named(self, text: str) -> set[Quantity]:
        problem, names = self.problem, _PLACEHOLDER.findall(text)
        in_snippets = variables_in(*(side for name in names for side in problem.snippets.get(name, ())))
        return {*in_snippets, *(problem[name] for name in names if name in problem.quantities)}

    def _passes(self, test: str, name: str) -> bool:
        is_used, is_given = self.has(self.problem[name]), name in self.problem.givens
        return is_used and (not test or is_given == (test == "given"))
