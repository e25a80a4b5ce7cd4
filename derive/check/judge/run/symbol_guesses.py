"""Guesses what the symbols mean that the paper does not print. A guess counts only where the work bears it out."""

import itertools
from collections.abc import Iterator

from derive.check.parse.reader import Work
from derive.check.symbols.glossary import Source
from derive.check.symbols.reference import Reference
from derive.check.symbols.spellings import in_latin_letters, letter_of, loosely
from derive.model.quantities import Quantity
from derive.sheet.maths import notation as n

_MOST_READINGS = 6


def givens_by_letter(work: Work, reference: Reference) -> list[dict[str, Quantity]]:
    """The ways to match symbols that no line defines to givens that no line names, such as `k_ins` to λ.

    The likeliest way comes first.
    """
    glossary, vocabulary = reference.glossary, work.vocabulary
    symbols = {each.key: each for claim in work.claims for each in claim.symbols if type(each) is n.Sym}
    entries = {key: glossary.number(key) for key in symbols}
    named = {entry.quantity for entry in entries.values() if entry and entry.source is not Source.SOLUTION}
    defined = {side.key for claim in work.claims for side in claim.sides[:1] if isinstance(side, n.Sym)}
    choices: dict[str, list[Quantity | None]] = {}
    for key, symbol in symbols.items():
        entry = entries[key]
        if key in defined or len(symbol.base) > 3 or vocabulary.is_function(symbol) or vocabulary.is_coordinate(symbol):
            continue
        others = [each.quantity for each in glossary.entries(key) if each.quantity in reference.givens]
        if entry and entry.source is Source.ALIAS and entry.quantity not in reference.givens and others:
            choices[key] = [others[0], None]
        elif entry and entry.quantity in reference.solution.derivation.groups and not entry.has_other_letter:
            choices[key] = [entry.quantity]
        elif not entry or (entry.source is Source.SOLUTION and entry.has_other_letter):
            alike = [q for q in glossary.with_letter(key) if q in reference.givens and q not in named]
            alike = [q for q in alike if q.spelling().sup.replace("−", "-") == symbol.sup or not symbol.sup]
            alike.sort(key=lambda quantity, key=key: -_likeness(key, quantity))  # type: ignore[misc]
            unknowns = (q for q in glossary.with_letter(key) if q not in reference.givens and q in reference.numbers)
            is_unknown_too = any(each not in named for each in unknowns)
            if alike and len(choices) < 8:
                is_likely = _likeness(key, alike[0]) > 0 or not is_unknown_too
                choices[key] = [*alike[:3], None] if is_likely else [None, *alike[:3]]
    ways = (dict(zip(choices, way, strict=True)) for way in _cheapest_first(list(choices.values())))
    found = ({key: quantity for key, quantity in way.items() if quantity is not None} for way in ways)
    return list(itertools.islice((way for way in found if len(set(way.values())) == len(way)), _MOST_READINGS)) or [{}]


def _cheapest_first(choices: list[list[Quantity | None]]) -> Iterator[tuple[Quantity | None, ...]]:
    places = itertools.islice(itertools.product(*(range(len(each)) for each in choices)), 5000)
    for chosen in sorted(places, key=sum):
        yield tuple(options[place] for options, place in zip(choices, chosen, strict=True))


def _likeness(key: str, quantity: Quantity) -> int:
    """Scores the key's subscript: 2 if it begins a word of the quantity's name, plus 1 if it is like its subscript."""
    index = loosely(key)[len(letter_of(key)) :].partition("^")[0].strip("'")
    own = [each.sub.lower() for each in quantity.spellings if each.sub]
    words = in_latin_letters(quantity.words.together).lower().split()
    if not index:
        return 0
    is_word = len(index) > 1 and any(word.startswith(index) for word in words)
    return 2 * is_word + any(index.startswith(each) or each.startswith(index) for each in own)
