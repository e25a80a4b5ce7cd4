"""Marks honest students and slips by Moodle's default margins, and by a fixed 1 %.

Run: python benchmarks/moodle_margins.py [VARIANTS]
"""

import random
import sys
from collections import Counter
from collections.abc import Iterator

from derive.check.judge.confirm.balances import balances_of, sides_of_equation
from derive.exam.recipe import load_recipe
from derive.exam.recipe.tolerance import Tolerance
from derive.exam.roster import numbered_students
from derive.exam.variants.dealing import deal, for_moodle
from derive.export.warnings import ProblemWarnings
from derive.marking.margins import asked_gaps
from derive.model.quantities import KELVIN_SHIFT
from derive.solver.solution import Solution
from derive.solver.steps import Values

SEED = 1


def students(solution: Solution, generator: random.Random) -> Iterator[Values]:
    """With 273.15 and with 273: one who rounds every unknown, and two who round each at the toss of a coin."""
    for shift in (273.15, 273):
        for chance in (1, 0.5, 0.5):
            yield worked(solution, shift, chance, generator)


def worked(solution: Solution, shift: float, chance: float, generator: random.Random) -> Values:
    """Solves the problem's equations one block after another, and rounds with no regard to the result."""
    balances = balances_of(solution.derivation)
    equations = {
        row: sides_of_equation(*(side.xreplace({KELVIN_SHIFT: shift}) for side in sides))
        for row, sides in enumerate(balances.equations)
        if any(side.has(KELVIN_SHIFT) for side in sides)
    }
    values, written, used = balances.solved(solution.values, {}, mistaken=equations), {}, []
    for block in balances.blocks() or ():
        for each in block.unknowns:
            reading = each.reading(values[each.name])
            is_rounded = reading and generator.random() < chance
            written[each.name] = values[each.name] * (three_figures(reading) / reading if is_rounded else 1)
        used += block.equations
        values = balances.solved(values, written, used, equations)
    return values


def three_figures(number: float) -> float:
    return float(f"{number:.3g}")


def main(count: int) -> None:
    recipe, generator, tally = load_recipe("course"), random.Random(SEED), Counter()
    variants = [for_moodle(recipe, each, SEED) for each in deal(recipe, numbered_students(count), SEED)]
    for index, task in enumerate(recipe.tasks):
        warnings = ProblemWarnings(task, "Moodle")
        solutions = [variant.solutions[index] for variant in variants]
        for solution, gaps in zip(solutions, asked_gaps(solutions, task), strict=True):
            if not gaps:
                continue
            warnings.add(gaps)
            honest = list(students(solution, generator))
            for gap in gaps:
                result = gap.result
                fixed = Tolerance().band(result, solution[result.name], solution)
                answers = [three_figures(result.reading(each[result.name])) for each in honest]
                slips = [each.reading for each in gap.slipped]
                tally.update({"gaps": 1, "gaps narrowed": gap.right.margin < fixed.margin})
                tally.update({"honest answers": len(answers), "slips": len(slips)})
                for name, band in (("1 %", fixed), ("default", gap.right)):
                    tally[f"honest answers marked wrong, {name}"] += sum(not band.holds(each) for each in answers)
                    tally[f"slips that score, {name}"] += sum(map(band.holds, slips))
                if lost := [each for each in answers if not gap.right.holds(each)]:
                    is_warned = gap.is_sensitive
                    tally["honest answers marked wrong without a warning"] += 0 if is_warned else len(lost)
                    note = "" if is_warned else ", without a warning"
                    print(f"{task.problem.id}: {result} = {gap.right.middle} ± {gap.right.margin} refuses {lost}{note}")
        tally["problems with a warning about a slip"] += any(warnings.of_slips())
    for name, number in sorted(tally.items()):
        print(f"{name}: {number}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 5)
