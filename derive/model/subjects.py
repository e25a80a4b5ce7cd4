"""The hooks by which the engine asks a subject, such as heat transfer, about its laws and its students' habits."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from importlib import import_module

import sympy

from derive.model.quantities import Quantity

_MODULES = ("derive.heat.subject",)
"""The modules that define a `SUBJECT`. They import the model, so they are only named here and loaded later."""
SUBJECT_PACKAGES = tuple(name.rpartition(".")[0] for name in _MODULES)


@dataclass(frozen=True)
class Subject:
    calls_for_kelvins: Callable[[Quantity, sympy.Basic], bool]
    """Whether a coefficient, in the law where it stands, goes with an absolute temperature."""
    is_round_size: Callable[[Quantity], bool]
    """Whether a quantity is a diameter or a radius, which students confuse."""
    aliases: Callable[[Quantity], Iterable[str]]
    """Other symbols that textbooks use for a quantity, written as names are: `sigma`, `T_inf`."""
    letters: Callable[[Quantity], Iterable[str]]
    """Other letters that textbooks use for a quantity of this sort, under any subscript: h for α."""


@cache
def subjects() -> tuple[Subject, ...]:
    return tuple(import_module(name).SUBJECT for name in _MODULES)


def calls_for_kelvins(coefficient: Quantity, law: sympy.Basic) -> bool:
    return any(subject.calls_for_kelvins(coefficient, law) for subject in subjects())


def is_round_size(quantity: Quantity) -> bool:
    return any(subject.is_round_size(quantity) for subject in subjects())


def aliases_of(quantity: Quantity) -> list[str]:
    return [alias for subject in subjects() for alias in subject.aliases(quantity)]


def letters_for(quantity: Quantity) -> list[str]:
    return [letter for subject in subjects() for letter in subject.letters(quantity)]
