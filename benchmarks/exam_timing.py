"""What the exam benchmarks share: running the command in a new process, and printing a figure against its target."""

import os
import subprocess
import sys
import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Run:
    seconds: float
    cpu_seconds: float
    peak_megabytes: float
    """A Typst build is one process, so this is all its memory."""


def run_derive(*arguments: object) -> Run:
    """Needs Linux or macOS, which report a child's CPU time and memory."""
    start = time.perf_counter()
    child = subprocess.Popen([sys.executable, "-m", "derive", *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        sys.exit(f"derive {' '.join(map(str, arguments))} failed")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Run(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


def judged(what: str, figure: float, target: float, unit: str) -> bool:
    is_met = figure <= target
    print(f"{what}: {figure:.2f} {unit} (target {target:g} {unit}: {'met' if is_met else 'MISSED'})", flush=True)
    return is_met
