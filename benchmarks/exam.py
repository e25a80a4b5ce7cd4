"""One exam from cold, and `solve --json` once warm. Run: python benchmarks/exam.py"""

import os
import statistics
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from exam_timing import judged, run_derive

from derive.exam.recipe import load_recipe

SHEET = "2022-05-26"
WARM_RUNS = 5


def main() -> bool:
    with TemporaryDirectory() as folder:
        # With an empty folder for bytecode, Python compiles every library again, as on a first run.
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(folder, "bytecode"))
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        cold = run_derive("build", SHEET, "-o", Path(folder, "cold"))
        verdicts = [judged(f"build {SHEET}, cold", cold.seconds, 10, "s")]
        verdicts.append(
            judged(f"build {SHEET}, warm", run_derive("build", SHEET, "-o", Path(folder, "warm")).seconds, 10, "s")
        )
        for task in load_recipe(SHEET).tasks:
            seconds = [run_derive("solve", task.problem.id, "--json").seconds for _ in range(WARM_RUNS + 1)][1:]
            verdicts.append(judged(f"solve {task.problem.id} --json, median", statistics.median(seconds), 1.5, "s"))
    return all(verdicts)


if __name__ == "__main__":
    sys.exit(not main())
