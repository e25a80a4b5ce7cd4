"""Checks the arguments of an author's call against its signature, and says what to write instead."""

import inspect
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from numbers import Number
from typing import Any

import sympy

from derive.errors import ModelError, suggestion
from derive.model.languages.language import codes, default_language, is_language
from derive.model.words import authors_place

_USUAL_NAMES = {
    "min": "at_least", "minimum": "at_least", "max": "at_most", "maximum": "at_most", "range": "vary",
    "choices": "choose", "values": "choose", "marks": "points", "integer": "whole", "negative": "signed",
}  # fmt: skip
_TEXT_NAMES = {"text", "title", "description", "label", "words", "caption", "desc", "question"}
_signature = cache(inspect.signature)


def _is_list_of_numbers(values: Any) -> bool:
    return isinstance(values, Iterable) and not any(isinstance(each, str) for each in values)


def _are(test: Callable[[Any], bool], count: int | None = None) -> Callable[[Any], bool]:
    return lambda value: isinstance(value, list | tuple) and all(map(test, value)) and count in (None, len(value))


def _is_a(*kinds: type) -> Callable[[Any], bool]:
    return lambda value: isinstance(value, kinds)


_IS_TERM = _is_a(sympy.Expr, Number)
_QUANTITIES = (
    _are(_is_a(sympy.Symbol)),
    "the quantities themselves with commas between them, as a, b: not texts, lists or f(x)",
)
_SHAPES: dict[str, tuple[Callable[[Any], bool], str]] = {
    "id": (_is_a(str), 'a text, as "my-problem"'),
    "name": (_is_a(str), 'a text, as "theta_s"'),
    "unit": (lambda unit: isinstance(unit, str) and not re.match(r"[\d.]+ \w", unit), 'a unit alone, as "m/s", or ""'),
    "value": (_is_a(str, Number), 'a number with its unit in quotes, as "3 m"; a derived one is a p.unknown()'),
    "vary": (_is_list_of_numbers, "three plain numbers in the given's unit, as vary=(1, 5, 0.5)"),
    "choose": (_is_list_of_numbers, "a list of plain numbers in the given's unit, as choose=[1, 2.5]"),
    "over": (_are(_IS_TERM, 2), 'its two ends, as (0, L) or (0, constant("2 m"))'),
    "span": (_are(_IS_TERM, 2), "the first and the last index, as span=(1, N)"),
    "variables": (_are(_is_a(sympy.Symbol)), "a list of coordinates, as (x,) or (w, h)"),
    "using": (_are(_is_a(sympy.Symbol)), "a list of groups, as using=[Fo, Bi]"),
    "marks": (_are(_are(_IS_TERM, 2)), "pairs of a point and a result, as marks=[(0, theta_0)]"),
    "between": (_are(_is_a(str), 2), 'two nodes, as between=("a", "b")'),
    "draw": (callable, "a function that returns a picture, as lambda: sketch.picture()"),
    "header": (_is_a(list, tuple), 'a list of texts, as ["T", "k"], with a list for each row after it'),
    "set": (_is_a(sympy.Symbol), "the unknown itself, as set=theta and not its name in quotes"),
    "unknowns": _QUANTITIES,
    "find": _QUANTITIES,
}  # fmt: skip
_WOULD_FAIL_LATER = ("draw", "header")


def check_call(
    function: Callable[..., Any], arguments: Sequence[Any], keywords: Mapping[str, Any], bounds: Iterable[str] = ()
) -> None:
    """Raises a `ModelError` that says what to write instead, if the call does not fit the function's signature.

    `bounds` are the keywords that a `**words_and_bounds` parameter accepts besides the languages' codes.
    """
    signature = _signature(function)
    parameters = signature.parameters
    named = [name for name, each in parameters.items() if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY)]
    options = [*(name for name in named if name != "self"), *(bounds if "words_and_bounds" in parameters else ())]
    takes_words = any(each.kind is each.VAR_KEYWORD for each in parameters.values())
    for keyword in keywords:
        if keyword not in options and not (takes_words and is_language(keyword, authors_place())):
            advice = _advice(keyword, options, takes_words)
            raise ModelError(f"{_called(function)}() has no option {keyword}={advice}")
    try:
        signature.bind(*arguments, **keywords)
    except TypeError as error:
        raise ModelError(f"{error}: write {_usage(function, takes_words)}") from None
    if misfit := misshapen_argument(function, arguments, keywords, _WOULD_FAIL_LATER):
        raise ModelError(misfit)


def misshapen_argument(
    function: Callable[..., Any], arguments: Sequence[Any], keywords: Mapping[str, Any], among: Iterable[str] = _SHAPES
) -> str | None:
    """A message about the first argument that has the wrong type or shape, or None if all of `among` look right."""
    try:
        passed = _signature(function).bind(*arguments, **keywords).arguments
    except TypeError:
        return None
    for name in (each for each in passed if each in among):
        fits, wanted = _SHAPES[name]
        value = passed[name]
        if not (value is None and name in ("vary", "choose", "span")) and not fits(value):
            called = f"{_called(function)}()"
            return (
                f"{called} takes {wanted}" if _SHAPES[name] is _QUANTITIES else f"in {called}, {name} must be {wanted}"
            )
    return None


def _advice(keyword: str, options: list[str], takes_words: bool) -> str:
    if _USUAL_NAMES.get(keyword) in options:
        return f"; write {_USUAL_NAMES[keyword]}="
    if takes_words and keyword in _TEXT_NAMES:
        return f'; a text goes under its language, as {default_language()}="…"'
    if takes_words and len(keyword) == 2:
        folder = f"templates/phrases/{keyword}"
        return f"; the languages are {', '.join(codes())}, and another needs a folder {folder} beside this file"
    return suggestion(keyword, [*options, *(codes() if takes_words else ())]) or "; leave it out"


def _called(function: Callable[..., Any]) -> str:
    return function.__qualname__.partition(".")[0] if function.__name__ == "__init__" else function.__name__


def _usage(function: Callable[..., Any], takes_words: bool) -> str:
    shown = [
        f"{name}, …" if each.kind is each.VAR_POSITIONAL else f"{name}=…" if each.kind is each.KEYWORD_ONLY else name
        for name, each in _signature(function).parameters.items()
        if name != "self" and each.kind is not each.VAR_KEYWORD
        if each.kind is not each.KEYWORD_ONLY or each.default is each.empty
    ]
    text = [f'{default_language()}="…"'] if takes_words else []
    return f"{_called(function)}({', '.join([*shown, *text])})"
