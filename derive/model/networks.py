"""A network of resistances of any kind, reduced in series and in parallel one declared step at a time."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import TYPE_CHECKING

import sympy

from derive.errors import ModelError, suggestion
from derive.model.languages.phrase_books import phrased
from derive.model.phasors import Phasor
from derive.model.quantities import Quantity
from derive.model.words import Words, authors_place

if TYPE_CHECKING:
    from derive.model.problem import Problem

Branch = tuple[str, Quantity, str]
"""A node, a resistance, and the node at its other end."""


@dataclass(frozen=True, eq=False)
class _Link:
    start: str
    end: str
    resistance: Quantity
    parts: tuple["_Link", ...] = ()
    in_series: bool = False

    def starting_at(self, node: str) -> "_Link":
        if node == self.start:
            return self
        parts = tuple(part.starting_at(part.end) for part in reversed(self.parts))
        return replace(self, start=self.end, end=self.start, parts=parts)

    def encloses(self, node: str) -> bool:
        return node not in (self.start, self.end) and any(node == p.end or p.encloses(node) for p in self.parts)


class Network:
    """A network that has been reduced to one resistance. `Problem.network` makes it."""

    def __init__(self, problem: "Problem", total: Quantity, branches: Sequence[Branch], ends: tuple[str, str]) -> None:
        self._problem, self._total, self._ends = problem, total, ends
        self._nodes = sorted({node for start, _, end in branches for node in (start, end)})
        self._links = [_Link(start, end, resistance) for start, resistance, end in branches]
        self._hung_on: dict[str, str] = {}
        self._flows: dict[tuple[Quantity, _Link], Quantity] = {}
        for node in ends:
            self._known(node)
        if ends[0] == ends[1] or any(link.start == link.end for link in self._links):
            raise ModelError("a branch, like the network itself, runs between two different nodes")
        while self._drop_dead_end() or self._join_in_series() or self._join_in_parallel():
            pass
        if len(self._links) != 1 or {self._links[0].start, self._links[0].end} != set(ends):
            cause = f"series and parallel steps do not reduce this network to one branch from {ends[0]} to {ends[1]}"
            raise ModelError(f"{cause}: if it is a bridge, declare the balance of each node")
        self._whole = self._links[0].starting_at(ends[0])
        if self._whole.resistance != total:
            problem.equation(total, self._whole.resistance)

    def potential(self, node: str, flow: Quantity) -> sympy.Expr:
        """The node's potential above the network's second end, while `flow` crosses the network.

        Also declares the equations by which the flow divides between parallel branches.
        """
        self._known(node)
        while node in self._hung_on:
            node = self._hung_on[node]
        link, below = self._whole, sympy.S.Zero
        while link.encloses(node):
            part = next(each for each in link.parts if each.encloses(node) or (link.in_series and each.end == node))
            if link.in_series:
                below += flow * sympy.Add(*(each.resistance for each in link.parts[link.parts.index(part) + 1 :]))
            else:
                flow = self._share(flow, link, part)
            link = part
        return below + flow * link.resistance if node == link.start else below

    def _known(self, node: str) -> None:
        if node not in self._nodes:
            raise ModelError(f"the network has no node '{node}'{suggestion(node, self._nodes)}", authors_place())

    def _inner_nodes(self, branches: int) -> list[str]:
        counts = Counter(node for link in self._links for node in (link.start, link.end))
        return [node for node, count in counts.items() if count == branches and node not in self._ends]

    def _take(self, node: str) -> _Link:
        link = next(each for each in self._links if node in (each.start, each.end))
        self._links.remove(link)
        return link.starting_at(node)

    def _drop_dead_end(self) -> bool:
        for node in self._inner_nodes(1)[:1]:
            link = self._take(node)
            self._hung_on[node], name = link.end, _named(link)
            self._problem.note(when=None, case=(), **phrased("network.dead_end", branch=name).texts)
            return True
        return False

    def _join_in_series(self) -> bool:
        if not (inner := self._inner_nodes(2)):
            return False
        chain = [self._take(inner[0])]
        for _ in range(2):  # onwards, and then from the other end
            while chain[-1].end in inner and chain[-1].end != chain[0].start:
                chain.append(self._take(chain[-1].end))
            chain = [link.starting_at(link.end) for link in reversed(chain)]
        words = phrased(
            self._phrase("series"), branches=_listed(sorted(chain, key=lambda link: link.resistance.serial))
        )
        resistance = self._equivalent("series")
        self._problem.equation(
            resistance, sympy.Add(*(link.resistance for link in chain)), span=None, shown=True, **words.texts
        )
        self._links.append(_Link(chain[0].start, chain[-1].end, resistance, tuple(chain), in_series=True))
        return True

    def _join_in_parallel(self) -> bool:
        for first, second in combinations(self._links, 2):
            if {first.start, first.end} == {second.start, second.end}:
                self._links = [each for each in self._links if each not in (first, second)]
                words = phrased(self._phrase("parallel"), branches=_listed([first, second]))
                resistance, a, b = self._equivalent("parallel"), first.resistance, second.resistance
                self._problem.equation(
                    resistance, a / 2 if a == b else a * b / (a + b), span=None, shown=True, **words.texts
                )
                self._links.append(_Link(first.start, first.end, resistance, (first, second.starting_at(first.start))))
                return True
        return False

    def _phrase(self, way: str) -> str:
        return f"network.{way}_impedances" if isinstance(self._total, Phasor) else f"network.{way}"

    def _equivalent(self, way: str) -> Quantity:
        """The quantity for a combined resistance: a new unknown, or the total if no other branch is left."""
        return self._numbered(self._total, way) if self._links else self._total

    def _share(self, flow: Quantity, link: _Link, part: _Link) -> Quantity:
        if (flow, part) not in self._flows:
            share = self._flows[flow, part] = self._numbered(flow, "")
            words = phrased("network.share", whole=f"{{{flow.name}:symbol}}", branch=_named(part))
            self._problem.equation(
                share, flow * link.resistance / part.resistance, span=None, shown=True, **words.texts
            )
        return self._flows[flow, part]

    def _numbered(self, like: Quantity, way: str) -> Quantity:
        """A new unknown with the letter and the unit of another, as R_s1 or R_p2."""
        taken, letter = self._problem.quantities, like.symbol.plain.partition("_")[0]
        symbols = {text for each in taken.values() for text in each.symbol.texts.values()}
        stem, initial = like.name.partition("_")[0], way[:1]
        indices = {number: f"{initial}{number}" for number in range(1, 2 * len(taken) + 2)}
        free = next(
            n for n, each in indices.items() if f"{stem}_{each}" not in taken and f"{letter}_{each}" not in symbols
        )
        index = phrased(f"network.{way}_index") if way else None
        symbol = index.changed(lambda text: f"{letter}_{text}{free}") if index else f"{letter}_{free}"
        name = f"{stem}_{initial}{free}"
        return self._problem.unknown(name, like.unit.text, symbol=symbol, signed=True, complex=isinstance(like, Phasor))


def _named(link: _Link) -> str:
    return f"{{{link.resistance.name}:symbol}}"


def _listed(links: Sequence[_Link]) -> Words:
    *others, last = map(_named, links)
    return phrased("list", head=", ".join(others), last=last)
