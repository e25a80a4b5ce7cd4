"""Says what a symbol stands for before the first line that uses it, where nothing else has."""

from collections.abc import Collection, Iterable, Mapping

from derive.memo import by_identity
from derive.model.problem import Problem
from derive.model.quantities import Constant, Quantity, in_order
from derive.sheet.document import Block, Equation, Maths, Paragraph, Prose
from derive.sheet.maths import notation as n
from derive.sheet.wording import Wording


def unstated(problem: Problem, statement: Iterable[Block]) -> dict[str, Quantity]:
    """The quantities and constants that have a description but do not appear in the statement, by name."""
    constants = (each for typed in problem.typed for each in typed.meant.atoms(Constant))
    stated = _named_in(statement)
    return {q.name: q for q in (*problem.quantities.values(), *constants) if q.words and q.name not in stated}


def _named_in(blocks: Iterable[Block]) -> set[str]:
    return {name for block in blocks if isinstance(block, Paragraph | Equation) for name in _names(block)}


def with_introductions(blocks: Iterable[Block], unknown: Mapping[str, Quantity], wording: Wording) -> list[Block]:
    """The blocks, with a sentence that explains each `unknown` symbol before the first equation that uses it.

    A symbol needs none if a sentence has named it, or if it first appears alone on the left of a line.
    """
    waiting = dict(unknown)
    told: list[Block] = []
    for block in blocks:
        new = {name: waiting.pop(name) for name in _named_in([block]) & set(waiting)} if waiting else {}
        if isinstance(block, Equation) and (unexplained := set(new) - _defined_by(block.node)):
            has_lead = bool(told) and isinstance(lead := told[-1], Paragraph) and lead.leads
            sentence = _introduction(in_order(new[name] for name in unexplained), wording)
            told.insert(len(told) - has_lead, Paragraph(sentence, leads=True))
        told.append(block)
    return told


def never_explained(blocks: Iterable[Block], unnamed: Collection[str]) -> list[str]:
    """The `unnamed` quantities that first appear inside an equation, so that nothing says what they are."""
    waiting, found = set(unnamed), []
    for block in blocks:
        new = _named_in([block]) & waiting
        found += sorted(new - _defined_by(block.node)) if isinstance(block, Equation) else []
        waiting -= new
    return found


def _introduction(quantities: list[Quantity], wording: Wording) -> Prose:
    voice = wording.voice
    items = [voice.say("symbols.item", symbol=(wording.symbol_of(q),), what=wording.name_of(q)) for q in quantities]
    return voice.say("symbols.many" if len(items) > 1 else "symbols.one", symbols=voice.listed(items))


def _defined_by(node: n.Node) -> frozenset[str]:
    match node:
        case n.Series(implies=True):
            return _defined_by(node.items[0])
        case n.Series():
            return frozenset().union(*map(_defined_by, node.items))
        case n.Boxed():
            return _defined_by(node.inner)
        case n.Chain(n.Sym() as symbol) | n.Chain(n.Call(n.Sym() as symbol)) if node.links[0][0] == "=":
            return frozenset({symbol.key})
    return frozenset()


@by_identity
def _names(block: Paragraph | Equation) -> frozenset[str]:
    """The names of the symbols in a block. Variants share most of its formulas, so each is searched only once."""
    if isinstance(block, Paragraph):
        formulas = [each.node for line in block.prose for each in line if isinstance(each, Maths)]
    elif isinstance(block.node, n.Chain):
        formulas = [block.node.first, *(side for _, side in block.node.links)]
    else:
        formulas = [block.node]
    return frozenset().union(*map(_names_in_formula, formulas))


@by_identity
def _names_in_formula(node: n.Node) -> frozenset[str]:
    return frozenset([part.key for part in n.nodes_in(node) if isinstance(part, n.Sym)])
