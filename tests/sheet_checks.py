"""Faults that no worked solution may have. Each check gives the offending lines or symbols."""

import re
from dataclasses import fields, is_dataclass

from derive.model.quantities import Constant, Coordinate, IntegrationConstant, variables_in
from derive.model.typed.forms import Numeral
from derive.render.text.maths import maths
from derive.sheet.document import Equation, Paragraph
from derive.sheet.maths.notation import Boxed, Call, Chain, Integral, Num, Series, Sum, Sym
from derive.solver.rules.particular import Trial
from derive.solver.steps import Kind


def found(kind, part):
    """Every node of this kind in blocks or in a formula."""
    if isinstance(part, kind):
        yield part
    if isinstance(part, tuple | list):
        for each in part:
            yield from found(kind, each)
    elif is_dataclass(part):
        yield from found(kind, [getattr(part, each.name) for each in fields(part) if each.compare])


def symbols_before_their_definition(statement, worked, derivation):
    """A symbol is defined by the statement, by a sentence, or by a line that has it alone on the left.

    A group that the solver named needs its line. A coordinate and a constant of integration explain themselves, and
    the coefficients of a trial solution do in the line that has them all.
    """
    quantities = [*derivation.problem.quantities.values(), *derivation.introduced]
    known = {each.name for each in quantities if isinstance(each, Coordinate | IntegrationConstant)} | {""}
    known |= {symbol.key for symbol in found(Sym, [b for b in statement if isinstance(b, Paragraph | Equation)])}
    trials = [{c.name for c in step.rule.coefficients} for step in derivation.steps if isinstance(step.rule, Trial)]
    early = []
    for block in worked:
        if isinstance(block, Paragraph):
            known |= {symbol.key for symbol in found(Sym, block)} - {each.name for each in derivation.introduced}
        elif isinstance(block, Equation):
            for line in block.node.items if isinstance(block.node, Series) else [block.node]:
                line = line.inner if isinstance(line, Boxed) else line
                left = line.first if isinstance(line, Chain) and line.links[0][0] == "=" else None
                left = left.function if isinstance(left, Call) else left
                known |= {left.key} if isinstance(left, Sym) else set()
            here = {each.key for each in found(Sym, block)}
            known = known.union(*(each for each in trials if each <= here))
            new = here - known - {each.by.key for each in found(Integral, block)}
            early += [f"{name} in {maths(block.node, False)[:60]}" for name in sorted(new)]
            known |= new
    return early


def unused_citations(derivation):
    """A cited line shares an unknown with the step or its other lines; one that is put in replaces its subject."""
    unused = []
    for step in (each for each in derivation.steps if each.sides):
        for used in (each for each in step.uses if each.sides):
            others = {q for each in step.uses if each is not used for q in variables_in(*each.sides)}
            others |= set(variables_in(step.source.left, step.source.right)) if step.source else set()
            here = set(variables_in(*step.sides))
            sought = {each for each in variables_in(*used.sides) if each.name not in derivation.problem.givens}
            if Kind.WORKING in (step.kind, used.kind):  # a characteristic equation and its kin hold givens alone
                sought = set(variables_in(*used.sides))
                abbreviations = (each for each in derivation.steps if here.intersection(each.targets))
                others |= {q for each in abbreviations for q in variables_in(*each.sides)}
            is_put_in = step.kind is Kind.SUBSTITUTED and used is not step.uses[0] and used.subject is not None
            if not sought & (here | others) or (is_put_in and used.subject not in others - here):
                unused.append(f"{used.sides} in {step.sides}")
    return unused


def boxed_constants(worked, derivation):
    constants = {each.name for each in derivation.introduced if isinstance(each, IntegrationConstant)}
    return [maths(box, False) for box in found(Boxed, worked) if any(s.key in constants for s in found(Sym, box))]


def negative_zeros(blocks):
    signed = [each for each in found(Num, blocks) if re.fullmatch(r"-0\.?0*", each.digits)]
    negated = [each for each in found(Sum, blocks) if each.terms[0][0] == "-" and _starts_with_zero(each.terms[0][1])]
    return [maths(each, False) for each in (*signed, *negated)]


def _starts_with_zero(node):
    return bool(re.match(r"\(*0(\.0*)?(?![\d.])", maths(node, False)))


def long_numbers(blocks, solution):
    """Those of more than seven digits that are neither a given nor typed into a formula."""
    typed = [amount.number for amount in solution.amounts.values()]
    for whole in solution.problem.typed:
        typed += [each.fixed.number for each in whole.meant.atoms(Constant)]
        typed += [each.value for part in whole.with_parts() for each in found(Numeral, part.form)]
    allowed = {_significant(format(each, "f")).rstrip("0") for each in typed}
    numbers = ((each, _significant(each.digits)) for each in found(Num, blocks))
    return [maths(each, False) for each, digits in numbers if len(digits) > 7 and digits.rstrip("0") not in allowed]


def _significant(digits):
    return re.sub(r"\D", "", digits).lstrip("0")


def faults(statement, worked, solution):
    """By kind, those that it has."""
    kinds = {
        "used before its definition": symbols_before_their_definition(statement, worked, solution.derivation),
        "cited and not used": unused_citations(solution.derivation),
        "boxed constant of integration": boxed_constants(worked, solution.derivation),
        "negative zero": negative_zeros([*statement, *worked]),
        "more than seven digits": long_numbers([*statement, *worked], solution),
    }
    return {kind: lines for kind, lines in kinds.items() if lines}
