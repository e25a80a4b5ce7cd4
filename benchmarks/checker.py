"""How well and how fast the checker judges generated solutions.

    python benchmarks/checker.py [PLANTED_ERRORS]

Every problem is taken with its own numbers, as a random variant and in each of its turns.
"""

import itertools
import random
import statistics
import sys
import time
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from check import sheets

from derive.check.checker import check
from derive.model.library import load_folder
from derive.sheet.voice import Voice
from derive.solver.solution import Solution
from derive.solver.solve import solve


def voice_for(solution: Solution, generator: random.Random) -> Voice:
    return Voice((generator.choice(solution.problem.languages),))


def read_back(solutions: list[Solution], generator: random.Random) -> None:
    lines, right, seconds = 0, 0, []
    for solution in solutions:
        voice = voice_for(solution, generator)
        equations = sheets.equations(solution, voice)
        for nodes in (equations, sheets.key(solution, voice)):
            for line in check(solution, sheets.typed(nodes, voice), voice).lines:
                lines, right = lines + 1, right + (line.verdict == "correct")
                if line.verdict != "correct":
                    print(f"  {solution.problem.id}, {line.verdict}: {line.text}")
        if len(equations) >= 20:
            text, start = sheets.typed(equations[:20], voice), time.process_time()
            check(solution, text, voice)
            seconds.append(time.process_time() - start)
    print(f"Read back: {right} of {lines} equations and answers of {len(solutions)} solutions are judged correct")
    median, slowest = (1000 * summary(seconds) for summary in (statistics.median, max))
    print(f"20 lines, warm: median {median:.0f} ms of CPU, slowest {slowest:.0f} ms ({len(seconds)} solutions)")


def plant(solutions: list[Solution], count: int, generator: random.Random) -> None:
    tried, found = Counter[str](), Counter[str]()
    errors = itertools.cycle(sheets.ERRORS)
    while tried.total() < count:
        error, made = next(errors), None
        while made is None:
            solution = generator.choice(solutions)
            voice = voice_for(solution, generator)
            made = sheets.planted(solution, voice, error, generator)
        nodes, number = made
        report = check(solution, sheets.typed(nodes, voice), voice)
        tried[error] += 1
        found[error] += report.first_wrong == number
        if report.first_wrong != number:
            line = report.lines[number - 1]
            shown = sheets.as_text([nodes[number - 1]], voice)
            print(f"  {solution.problem.id}, {error} in line {number} ({line.verdict}): {shown}")
    kinds = ", ".join(f"{error} {found[error]}/{tried[error]}" for error in tried)
    print(f"Planted: {found.total()} of {tried.total()} are the first wrong line ({kinds})")


def main() -> None:
    generator, solutions = random.Random(1), []
    for problem in (each for each in load_folder() if each.equations):
        solutions += [solve(problem), sheets.variant(problem, generator)]
        solutions += [sheets.turned(problem, turn) for turn in problem.turns]
    read_back(solutions, generator)
    plant(solutions, int(sys.argv[1]) if len(sys.argv) > 1 else 1200, generator)


if __name__ == "__main__":
    main()
