"""What the key shows for a problem that is set without numbers."""

from derive.sheet.document import Equation
from derive.sheet.maths import notation as n
from derive.sheet.problem_sheet import ProblemSheet
from derive.solver.solution import Solution


def final_expressions(sheet: ProblemSheet, solution: Solution) -> list[Equation]:
    """The boxed lines of the solution and those that define their symbols, each cut to its first and last side."""
    equations = [block for block in sheet.worked(solution, with_figures=False) if isinstance(block, Equation)]
    explained = {sheet.formulas(solution.problem[name]) for name in solution.problem.givens}
    used: set[n.Node] = set()
    kept = []
    for equation in reversed(equations):
        for formula in reversed(equation.node.items) if isinstance(equation.node, n.Series) else [equation.node]:
            defined = formula.first if isinstance(formula, n.Chain) else None
            if _is_boxed(formula) or defined in used - explained:
                kept.append(Equation(_shortened(formula), equation.tag))
                used.update(part for part in n.nodes_in(kept[-1].node) if isinstance(part, n.Sym))
                explained.update([defined] if defined else [])
    return kept[::-1]


def _is_boxed(formula: n.Node) -> bool:
    return isinstance(formula.links[-1][1] if isinstance(formula, n.Chain) else formula, n.Boxed)


def _shortened(formula: n.Node) -> n.Node:
    is_equality = isinstance(formula, n.Chain) and all(relation == "=" for relation, _ in formula.links)
    return n.Chain(formula.first, formula.links[-1:]) if isinstance(formula, n.Chain) and is_equality else formula
