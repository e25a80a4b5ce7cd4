"""Whether an author's words can stand as a sentence, so that another may follow them."""

from derive.model.languages.phrase_books import phrased
from derive.model.words import Words

_LONGEST_LABEL = 4
_LONGEST_PHRASE = 9
"""The most words in a phrase without a verb that opens with a preposition."""


def may_be_unfinished(lead_in: Words) -> bool:
    """Whether the words may be less than a sentence, as "The peak voltage is" and "By Newton's law" are.

    A false alarm is harmless: the phrase that continues such words also suits a whole sentence.
    """
    texts = {code: text.rstrip(": ") for code, text in lead_in.texts.items() if text.strip(": ")}
    if not texts or any(text.endswith((".", "?", "!")) for text in texts.values()):
        return False
    last_sentences = {code: text.rpartition(". ")[2].lower().split() for code, text in texts.items()}
    return any(_breaks_off(words, code) for code, words in last_sentences.items()) or all(
        _lacks_a_verb(words, code) for code, words in last_sentences.items()
    )


def _breaks_off(words: list[str], code: str) -> bool:
    return words[-1].endswith(",") or words[-1] in _listed("verbs", code) | _listed("other_endings", code)


def _lacks_a_verb(words: list[str], code: str) -> bool:
    longest = _LONGEST_PHRASE if words[0] in _listed("prepositions", code) else _LONGEST_LABEL
    return len(words) <= longest and _listed("verbs", code).isdisjoint(words)


def _listed(key: str, code: str) -> set[str]:
    return set(phrased(f"lead_in.{key}").said_in(code).split())
