"""The proofreader: takes problem files through every check."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from derive.authoring.claims import check_claims
from derive.authoring.declarations import check_declarations
from derive.authoring.draft import Draft, read_draft
from derive.authoring.findings import Finding, Report, cause_of, fault, place_of
from derive.authoring.kinds import check_kinds
from derive.authoring.printing import check_characters, check_sheet
from derive.authoring.processes import in_processes
from derive.authoring.stress import check_turn, check_variants
from derive.authoring.texts import check_texts
from derive.bundled_files import PROBLEMS
from derive.errors import DeriveError, Place, suggestion
from derive.exam.output.progress import Progress, counted
from derive.model.library import problem_files
from derive.model.problem import Problem
from derive.solver.solve import solve

DRAWS = 200
MANY_FILES, DRAWS_OF_MANY = 20, 40
_WORTH_PROCESSES = 4
"""The fewest files for which worker processes pay, since each takes a second or two to start."""


def lint(*references: str | Path, draws: int = DRAWS) -> list[Report]:
    """A report on each problem in these files, folders and ids; with none, on the bundled course.

    A mistake in a file is a finding. Only a reference that names nothing raises a `DeriveError`.
    """
    return list(reports(references, draws))


def reports(
    references: Iterable[str | Path], draws: int | None = DRAWS, on_all_cores: bool = False,
    progress: Progress | None = None,
) -> Iterator[Report]:  # fmt: skip
    """Like `lint`, but yields each report when it is ready. A script that asks for all cores needs a `__main__` guard.

    With None for `draws`, each file gets `DRAWS`, or `DRAWS_OF_MANY` if there are more than `MANY_FILES`.
    """
    if draws is not None and draws < 1:
        raise DeriveError("the stress run needs at least one draw")
    files = {path.resolve(): path for reference in list(references) or [PROBLEMS] for path in _files(reference)}
    draws = draws or (DRAWS if len(files) <= MANY_FILES else DRAWS_OF_MANY)
    paths, read = list(files.values()), partial(_read, draws=draws)
    readings = in_processes(read, paths) if on_all_cores and len(paths) >= _WORTH_PROCESSES else map(read, paths)
    first_with: dict[str, Place] = {}
    for path, id_, start, findings in counted(readings, "Linting", len(paths), progress or (lambda *_: None)):
        if id_ and (first := first_with.setdefault(id_, start)) != start:
            findings.insert(0, fault(start, f"the id '{id_}' is already used in {first}"))
        placed = dict.fromkeys(_placed(finding, start) for finding in findings)
        yield Report(path, tuple(sorted(placed, key=partial(_order, start=start))))


def _read(path: Path, draws: int) -> tuple[Path, str, Place, list[Finding]]:
    """Lints one file. Returns its path, the problem's id, the place where the problem begins, and the findings."""
    draft = read_draft(path)
    if not (problem := draft.problem):
        return path, "", Place(str(path), 1), list(draft.faults)
    findings = [*draft.faults, *_proofread(problem, draft, draws)]
    return path, problem.id, problem.place or Place(str(path), 1), findings


def _files(reference: str | Path) -> list[Path]:
    path, text = Path(reference), str(reference)
    bundled = {each.stem.replace("_", "-"): each for each in problem_files(PROBLEMS)}
    if text in bundled:
        return [bundled[text]]
    try:
        is_folder, is_file = path.is_dir(), path.is_file()
    except OSError as error:
        raise DeriveError(f"cannot be read: {error.strerror}", Place(text)) from None
    if not (is_folder or is_file):
        hint = suggestion(text, [*bundled, *(each.name for each in Path().glob("*.py"))])
        raise DeriveError(f"there is no file, folder or problem '{text}'{hint}")
    if is_file:
        is_shared_code = path.name.startswith("_") and b"Problem(" not in path.read_bytes()
        return [] if is_shared_code else [path]
    if not (files := problem_files(path)):
        raise DeriveError("this folder holds no problem file", Place(text))
    return files


def _proofread(problem: Problem, draft: Draft, draws: int) -> list[Finding]:
    checks = (check_declarations(problem, draft), check_kinds(problem), check_texts(problem, draft))
    findings = [finding for check in (*checks, check_characters(problem)) for finding in _guarded(check)]
    if draft.faults:
        return findings
    try:
        solution = solve(problem)
    except Exception as error:
        return [*findings, fault(place_of(error), cause_of(error))]
    # The sheet stops at a bad placeholder or character, which has been reported in better words.
    blamed = {finding.place for finding in findings if finding.is_fault}
    unprintable = list(_guarded(check_sheet(solution)))
    findings += [finding for finding in unprintable if finding.place not in blamed]
    findings += _guarded(check_claims(solution))
    findings += _guarded(check_variants(problem, draws))
    for turn in problem.turns:
        findings += check_turn(problem, turn, with_sheet=not unprintable, draws=draws)
    return findings


def _guarded(check: Iterator[Finding]) -> Iterator[Finding]:
    """Runs a check and turns any exception into a fault, so that the other checks still run."""
    try:
        yield from check
    except Exception as error:
        yield fault(place_of(error), cause_of(error))


def _placed(finding: Finding, start: Place) -> Finding:
    """Gives the finding a line if it has none. One in shared code also gets the name of the problem's file."""
    place = finding.place or start
    shared = Path(place.file).resolve() != Path(start.file).resolve()
    message = f"{finding.message} (for {Path(start.file).name})" if shared else finding.message
    return replace(finding, place=Place(place.file, place.line or 1), message=message)


def _order(finding: Finding, start: Place) -> tuple[bool, bool, str, int]:
    place = finding.place or start
    return not finding.is_fault, place.file != start.file, place.file, place.line or 1
