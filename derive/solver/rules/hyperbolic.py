"""The substeps by which exponentials become cosh and sinh."""

import itertools

import sympy

from derive.model.quantities import Quantity, quantities_in
from derive.solver.algebra.structure import size, smallest
from derive.solver.steps import Lead, Opening, Step, Substep

_SIGNS = {sympy.cosh: 1, sympy.sinh: -1}
_LETTERS = tuple(Quantity(name) for name in "uzw")
_LARGEST_LINE = 110


def into_hyperbolic(lead: Lead, exponentials: sympy.Expr, step: Step) -> Opening | None:
    """The substeps from `exponentials`, introduced by `lead`, to the step's cosh and sinh. None if it has neither."""
    used = [function for function in _SIGNS if step.formula.has(function)]
    if not used or exponentials.has(*_SIGNS) or size(exponentials) > _LARGEST_LINE:
        return None
    left, symmetric = step.sides[0], _written_out(step.formula)
    rest, waves = exponentials.as_independent(sympy.exp, as_Add=True)
    first = rest + smallest([waves, _with_shared_factors_out(waves)])
    factor = _multiplier(first, symmetric)
    second = Lead("exponents_gathered") if factor is None else Lead("made_symmetric", factor=factor)
    taken = {each.name for each in quantities_in(step.formula)}
    u = next((each for each in _LETTERS if each.name not in taken), _LETTERS[0])
    identities = tuple(
        sympy.Eq(sympy.exp(u) + _SIGNS[function] * sympy.exp(-u), 2 * function(u), evaluate=False) for function in used
    )
    substeps = (Substep(lead, (left, first)), Substep(second, (left, symmetric)))
    return Opening(substeps, Lead("hyperbolic", identities=identities))


def _with_shared_factors_out(waves: sympy.Expr) -> sympy.Expr:
    """Takes out the factors that all terms share, and leaves each exponential beside its own constant."""
    terms = [sympy.Mul.make_args(term) for term in sympy.Add.make_args(waves)]
    shared = sympy.Mul(*(each for each in terms[0] if all(each in term for term in terms)))
    return shared * sympy.Add(*(sympy.Mul(*term) / shared for term in terms))


def _written_out(form: sympy.Expr) -> sympy.Expr:
    """The form with cosh and sinh as exponentials. Each ½ is kept outside its sum, so that the halves cancel."""
    calls = {call: sympy.Dummy() for call in form.atoms(*_SIGNS)}
    sums = {
        mask: sympy.exp(call.args[0]) + _SIGNS[call.func] * sympy.exp(-call.args[0]) for call, mask in calls.items()
    }
    return form.xreplace({call: mask / 2 for call, mask in calls.items()}).xreplace(sums)


def _multiplier(before: sympy.Expr, after: sympy.Expr) -> sympy.Expr | None:
    """The exponential that turns the denominator of `before` into that of `after`, if there is one."""
    old, new = (
        {each.base for each in form.atoms(sympy.Pow) if each.exp == -1 and each.base.has(sympy.exp)}
        for form in (before, after)
    )
    if len(old) != 1 or len(new) != 1:
        return None
    below, wanted = old.pop(), new.pop()
    for term, target in itertools.product(sympy.Add.make_args(below), sympy.Add.make_args(wanted)):
        factor = sympy.powsimp(target / term)
        if isinstance(factor, sympy.exp) and sympy.expand(below * factor - wanted) == 0:
            return factor
    return None
