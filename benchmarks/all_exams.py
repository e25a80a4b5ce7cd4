"""Every exam against the first one at the release. Run: python benchmarks/all_exams.py [--variants N] [EXAM]"""

import argparse
import statistics
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from exam_timing import CHECKOUT, RELEASE, Run, judged, released, run_derive

from derive.bundled_files import RECIPES

YARDSTICK, SEED, MOST_TIMES = "2022-05-26", 7, 1.6
EXAMS = sorted(path.stem for path in RECIPES.glob("*.toml") if path.stem.startswith(("20", "colloquium")))


def built(exam: str, count: int, source: Path) -> Run:
    with TemporaryDirectory() as folder:
        return run_derive("build", exam, "--variants", count, "--seed", SEED, "-o", folder, source=source)


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("exams", nargs="*", default=EXAMS, metavar="EXAM")
    parser.add_argument("--variants", type=int, default=100)
    parser.add_argument("--cpu", action="store_true", help="judge by CPU time, on a machine that is not idle")
    options = parser.parse_args()

    def cost(run: Run) -> float:
        return run.cpu_seconds if options.cpu else run.seconds

    with released() as release:
        for source in (release, CHECKOUT):
            built(YARDSTICK, 1, source)  # writes the bytecode
        # A machine's speed drifts, so each exam is compared with the release's runs just before and after it.
        yardsticks, verdicts = [built(YARDSTICK, options.variants, release)], []
        for exam in options.exams:
            run = built(exam, options.variants, CHECKOUT)
            yardsticks.append(built(YARDSTICK, options.variants, release))
            yardstick = statistics.mean(map(cost, yardsticks[-2:]))
            verdicts.append(judged(f"{exam}, {run}", cost(run) / yardstick, MOST_TIMES, "times"))
    costs = sorted(map(cost, yardsticks))
    print(f"{YARDSTICK} at {RELEASE}, {options.variants} variants: {costs[0]:.1f} to {costs[-1]:.1f} s")
    return all(verdicts)


if __name__ == "__main__":
    sys.exit(not main())
