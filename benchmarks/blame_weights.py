"""Fits the weights by which the checker chooses the line to blame, from labelled work.

    python benchmarks/blame_weights.py [CASES.toml ...] [--problems FOLDER] [--write]

A cases file has `[[work]]` tables with `problem`, `text` and `first_wrong`, as tests/check/students_work.toml has; that
file is the default. The fit finds the weights that make the labelled lines likeliest among their suspects (a
conditional logit), with a pull towards the guesses below. It prints how well it does on pieces that are left out of it.
Nothing is changed without `--write`, which rewrites derive/check/judge/blame/weights.py.
"""

import argparse
import tomllib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from derive.check.checker import best_reading
from derive.check.judge.blame import weights as in_use
from derive.check.judge.findings import Accusation
from derive.check.parse.statements import statements_in
from derive.model.library import load_problem
from derive.solver.solve import solve

ROOT = Path(__file__).resolve().parents[1]
FOLDERS = [ROOT / "tests/check/problems", ROOT / "examples"]
FOLDS = 10
PULL = 0.7
"""A weight that is d away from its guess costs PULL·d²/2, so a clue that few pieces have stays near its guess."""
GUESSES = {
    "just_met_by_the_answer": 6.0, "slip_of_root": 4.0, "takes_a_given_for_something_else": 4.0,
    "formula_behind_the_leading": 3.0, "gets_its_old_value_back": 3.0, "mends_other_answers": 2.5,
    "arithmetic_fails": 2.0, "becomes_a_quantity": 2.0, "changes_a_givens_unit": 2.0, "does_not_hold": 2.0,
    "gives_the_answer_by_name": 2.0, "gives_the_answer_unseen": 2.0, "left_unused_before_the_leading": 2.0,
    "unseen_but_echoed": 2.0, "becomes_a_part": 1.5, "becomes_a_relative": 1.5, "makes_known": 1.5, "refuted": 1.5,
    "slip_of_radius": 1.5, "slip_of_units": 1.5, "becomes_a_given": 1.0, "becomes_some_factors": 1.0,
    "becomes_what_it_is_called": 1.0, "has_a_slip": 1.0, "is_a_rejected_root": 1.0, "is_the_answer": 1.0,
    "lacks_a_term_of_givens": 1.0, "needs_an_unused_given": 1.0, "refuted_first": 1.0, "becomes_better_known": 0.7,
    "first_to_be_false": 0.7, "first_unknown": 0.7, "slip_of_sign": 0.7, "becomes_a_combination": 0.5,
    "becomes_some_terms": 0.5, "false_with_true_values": 0.5, "only_renames": 0.5, "slip_of_form": 0.5,
    "slip_of_number": 0.5, "slip_of_prefix": 0.5, "size": 0.3, "change": -0.3, "confirmed": -0.3,
    "is_some_terms": -0.3, "after_a_false_line": -0.5, "has_undefined_symbols": -0.5, "is_a_combination": -0.5,
    "is_only_replaced": -0.5, "becomes_less_well_known": -1.0, "changes_sign": -1.0, "is_a_given": -1.0,
    "is_some_factors": -1.0, "unseen": -1.0, "unseen_after_the_leading": -1.0, "is_a_part": -1.5,
    "is_a_relative": -1.5, "is_a_worked_out_quantity": -1.5, "is_what_it_is_called": -1.5, "mends_nothing": -1.5,
    "names_nothing": -1.5, "stays_known_by_a_plain_factor": -1.5, "unseen_before_a_right_number": -1.5,
    "is_a_quantity": -2.0, "leads_to_a_right_answer": -2.0, "makes_unknown": -2.0, "like_an_earlier_unknown": -2.5,
    "before_a_line_already_blamed": -3.0, "spoils_other_answers": -3.0,
}  # fmt: skip
"""Set by hand. The guess for any other clue is zero."""


class LineUp(NamedTuple):
    """The suspects for one wrong answer, and the line that the label names."""

    suspects: list[Accusation]
    labelled: int


def line_ups_in(cases: Path, folders: Sequence[Path]) -> Iterator[LineUp]:
    """One for each piece of wrong work in which the labelled line is a suspect, and has a rival."""
    for work in tomllib.loads(cases.read_text(encoding="utf-8"))["work"]:
        if not (labelled := work["first_wrong"]):
            continue
        problem = next((path for each in folders if (path := each / work["problem"]).is_file()), work["problem"])
        with np.errstate(all="ignore"):
            *_, judgement = best_reading(solve(load_problem(problem)), statements_in(work["text"].split("\n")), "en")
        suspects = next((each for each in judgement.line_ups if any(labelled in s.lines for s in each)), [])
        if len({min(each.lines) for each in suspects}) > 1:
            yield LineUp(suspects, labelled)


def fitted(line_ups: Sequence[LineUp]) -> dict[str, float]:
    rows = [(number, each, up.labelled) for number, up in enumerate(line_ups) for each in up.suspects]
    names = sorted({name for _, each, _ in rows for name in each.clues} | set(GUESSES))
    clues = np.array([[float(each.clues.get(name, 0)) for name in names] for _, each, _ in rows])
    piece = np.array([number for number, _, _ in rows])
    is_labelled = np.array([labelled in each.lines for _, each, labelled in rows])
    guesses = np.array([GUESSES.get(name, 0.0) for name in names])

    def cost_and_gradient(weights: np.ndarray) -> tuple[float, np.ndarray]:
        odds, away = np.exp(np.clip(clues @ weights, -60, 60)), weights - guesses
        of_all, of_labelled = np.bincount(piece, odds), np.bincount(piece, odds * is_labelled)
        excess = odds / of_all[piece] - odds * is_labelled / of_labelled[piece]
        return np.log(of_all / of_labelled).sum() + PULL * away @ away / 2, clues.T @ excess + PULL * away

    best = minimize(cost_and_gradient, guesses, jac=True, method="L-BFGS-B").x
    return {name: round(float(weight), 1) for name, weight in zip(names, best, strict=True)}


def comes_first(line_up: LineUp, weights: Mapping[str, float]) -> bool:
    """Whether these weights blame the labelled line. Suspects on one line add up, as they do in the checker."""
    odds: Counter[frozenset[int]] = Counter()
    for each in line_up.suspects:
        odds[each.lines] += np.exp(sum(weights.get(name, 0.0) * size for name, size in each.clues.items()))
    return line_up.labelled in odds.most_common(1)[0][0]


def located_when_left_out(groups: Sequence[Sequence[LineUp]]) -> int:
    located = 0
    for group in groups:
        weights = fitted([each for other in groups if other is not group for each in other])
        located += sum(comes_first(each, weights) for each in group)
    return located


def write(weights: Mapping[str, float], path: Path) -> None:
    """Replaces the table, and keeps the text above it."""
    ordered = sorted(weights.items(), key=lambda each: (-each[1], each[0]))
    rows = "".join(f'    "{name}": {weight},\n' for name, weight in ordered if weight)
    heading = path.read_text(encoding="utf-8").partition("WEIGHTS = {")[0]
    path.write_text(f"{heading}WEIGHTS = {{\n{rows}}}\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cases", nargs="*", type=Path, default=[ROOT / "tests/check/students_work.toml"])
    parser.add_argument(
        "--problems", type=Path, action="append", default=[], help="a folder of the problem files named"
    )
    parser.add_argument("--write", action="store_true", help="put the fitted weights into the checker")
    options = parser.parse_args()
    by_file = [found for each in options.cases if (found := list(line_ups_in(each, options.problems + FOLDERS)))]
    every = [each for found in by_file for each in found]
    if len(every) < FOLDS:
        parser.error(f"only {len(every)} pieces have rival suspects, and a fit needs at least {FOLDS}")
    groups = by_file if len(by_file) > 1 else [every[start::FOLDS] for start in range(FOLDS)]
    weights = fitted(every)
    print(f"Of {len(every)} pieces with rival suspects, the labelled line comes first in")
    for name, table in {"the guesses": GUESSES, "the weights in use": in_use.WEIGHTS, "the new fit": weights}.items():
        print(f"{sum(comes_first(each, table) for each in every):5} with {name}")
    print(f"{located_when_left_out(groups):5} with each of {len(groups)} groups left out of the fit in turn")
    if options.write:
        write(weights, Path(in_use.__file__))
        print(f"Wrote {in_use.__file__}. Say there and in docs/students.md what it was fitted to.")


if __name__ == "__main__":
    main()
