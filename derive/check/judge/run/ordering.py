"""Tells claims about functions from claims about numbers, and finds the order in which to run them."""

import itertools
from collections.abc import Iterator

from derive.check.judge.run.context import RunContext
from derive.check.judge.run.outcomes import Outcome
from derive.check.parse.reader import Claim
from derive.check.parse.tree import Differential, Element, symbols_in
from derive.check.symbols.vocabulary import Vocabulary
from derive.sheet.maths import notation as n

_MOST_POSTPONED = 12


class Agenda:
    def __init__(self, outcomes: list[Outcome], vocabulary: Vocabulary, context: RunContext) -> None:
        self._outcomes, self._claims, self._vocabulary = outcomes, [each.claim for each in outcomes], vocabulary
        self._program, self._scope = context.program, context.scope
        self.forms = {each.index: key for each in self._outcomes if (key := self._form_of(each.claim))}
        """For each claim that gives a function's formula, as `T(x) = …` does, the key of that function."""
        self.defined = set(self.forms.values())
        self.plain = frozenset(key for claim in self._claims if (key := self._number_named_as_function(claim)))
        """The keys of functions that also serve for a number."""

    def in_order(self) -> Iterator[tuple[Outcome, int | None]]:
        """The outcomes in the order to run them, each with the index of the claim that it waited for, if any.

        A claim about a function waits for the function's formula, and `x = 0` goes before the claim that it is for.
        """
        waiting: list[tuple[Outcome, set[str]]] = []
        last_form = {key: index for index, key in self.forms.items()}
        for _, group in itertools.groupby(self._with_helpers_first(), key=lambda each: id(each.claim.neighbours)):
            for outcome in sorted(group, key=lambda each: not self.is_place(each.claim)):
                keys = {each.key for each in outcome.claim.symbols if last_form.get(each.key, -1) > outcome.index}
                keys = (
                    {key for key in keys if not self._has_form(key)}
                    if self.is_about_functions(outcome.claim)
                    else set()
                )
                if keys and outcome.index not in self.forms and len(waiting) < _MOST_POSTPONED:
                    waiting.append((outcome, keys))
                    continue
                yield outcome, None
                if outcome.index in self.forms:
                    ready = [each for each in waiting if all(map(self._has_form, each[1]))]
                    waiting = [each for each in waiting if each not in ready]
                    yield from ((each, outcome.index) for each, _ in ready)
        yield from ((each, None) for each, _ in waiting)

    def _with_helpers_first(self) -> list[Outcome]:
        """Moves a definition before the formula that uses it, as that of m in "T(x) = C e^(mx), where m = …"."""
        order = list(self._outcomes)
        for index in list(self.forms)[:_MOST_POSTPONED]:
            used = {each.key for each in symbols_in(*self._claims[index].sides[1:])}
            for outcome in self._outcomes[index + 1 : index + 4]:
                first, chain = outcome.claim.chain.first, outcome.claim.chain
                key = getattr(first.base if isinstance(first, n.Power) else first, "key", "")
                if (
                    key not in used
                    or not chain.links
                    or not symbols_in(chain.links[0][1])
                    or self.is_about_functions(outcome.claim)
                ):
                    break
                order.remove(outcome)
                order.insert(order.index(self._outcomes[index]), outcome)
        return order

    def _has_form(self, key: str) -> bool:
        function = self._scope.functions.get(key)
        if key in self._scope.meanings.functions:
            return True
        others = self._program.among(function.reach) if function else []
        return bool(others) and all(
            each.definition or each.quantity is not None or not each.parameters for each in others
        )

    def _form_of(self, claim: Claim) -> str:
        """The key of the function whose formula the claim gives. Empty if it gives none."""
        first = claim.chain.first
        symbol = first.function if isinstance(first, n.Call) else first
        if type(symbol) is not n.Sym or not self._vocabulary.is_function(symbol) or not claim.chain.links:
            return ""
        body = symbols_in(*claim.sides[1:])
        arguments = first.arguments if isinstance(first, n.Call) else ()
        is_form = all(isinstance(each, n.Sym) and self._vocabulary.is_coordinate(each) for each in arguments)
        varies = any(self._vocabulary.is_coordinate(each) or self._vocabulary.is_function(each) for each in body)
        is_form = is_form and varies and claim.chain.links[0][0] in "=≈"
        return symbol.key if is_form and all(each.key != symbol.key for each in body) else ""

    def _number_named_as_function(self, claim: Claim) -> str:
        first = claim.chain.first
        is_bare = type(first) is n.Sym and self._vocabulary.is_function(first) and bool(claim.chain.links)
        is_number = is_bare and not self._form_of(claim) and not any(map(self.is_place, claim.neighbours))
        return getattr(first, "key", "") if is_number else ""

    def is_about_functions(self, claim: Claim) -> bool:
        nodes = claim.nodes
        if any(isinstance(node, n.Derivative | Differential | Element) for node in nodes):
            return True
        if any(isinstance(node, n.Integral) and node.lower is None for node in nodes):
            return True
        symbols = [node for node in nodes if isinstance(node, n.Sym) and node.key]
        functions = [
            each for each in symbols if self._vocabulary.is_function(each) or each.key in self._scope.functions
        ]
        called = [node.function for node in nodes if isinstance(node, n.Call)]
        has_coordinate = any(map(self._vocabulary.is_coordinate, symbols))
        return any(each.key not in self.plain or each in called or has_coordinate for each in functions)

    def is_place(self, claim: Claim) -> bool:
        """Whether the claim only says where its neighbours hold, as the `x = 0` of "at x = 0, T = T_b" does."""
        first, vocabulary = claim.chain.first, self._vocabulary
        if type(first) is not n.Sym or not vocabulary.is_coordinate(first) or len(claim.neighbours) > 8:
            return False
        others = (each for other in claim.neighbours if other is not claim for each in other.symbols)
        is_equality = bool(claim.chain.links) and claim.chain.links[0][0] == "="
        return is_equality and any(map(vocabulary.is_function, others))

    def names_a_coordinate(self, claim: Claim) -> bool:
        nodes = claim.nodes
        return any(
            isinstance(node, n.Derivative) or (type(node) is n.Sym and self._vocabulary.is_coordinate(node))
            for node in nodes
        )

    def is_range(self, claim: Claim) -> bool:
        is_bounded = any(type(side) is n.Sym and self._vocabulary.is_coordinate(side) for side in claim.sides)
        return is_bounded and bool(claim.chain.links) and all(sign in "<≤>≥" for sign, _ in claim.chain.links)

    def running_in(self, claim: Claim) -> frozenset[str]:
        """The keys of the coordinates that the claim varies along."""
        vocabulary, nodes = self._vocabulary, claim.nodes
        symbols = [node for node in nodes if type(node) is n.Sym and node.key]
        keys = {each.key for each in symbols if vocabulary.is_coordinate(each)}
        keys |= {node.by.key for node in nodes if isinstance(node, n.Derivative) and isinstance(node.by, n.Sym)}
        unlimited = (node.by for node in nodes if isinstance(node, n.Integral) and node.lower is None)
        keys |= {each.key for each in unlimited if isinstance(each, n.Sym) and not vocabulary.is_function(each)}
        functions = [each for each in symbols if vocabulary.is_function(each) or each.key in self._scope.functions]
        return frozenset(keys or {vocabulary.variable_of(each.key).key for each in functions[:1]})
