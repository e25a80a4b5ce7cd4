"""Builds a recipe into a folder: what `derive build` does."""

import re
import secrets
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from derive.errors import DeriveError, Place
from derive.exam import manifest as manifests
from derive.exam.drawing import Seed
from derive.exam.key import STUDENTS_IN_A_PART, key_csv, key_documents
from derive.exam.output_folder import staged_output
from derive.exam.papers import papers
from derive.exam.press import run_jobs
from derive.exam.print_file import write_print_file
from derive.exam.recipe import Recipe, load_recipe
from derive.exam.roster import Student, numbered_students, read_roster
from derive.exam.variants import Variant, deal, deal_alike, for_moodle, own_variant, spread_warnings
from derive.render import output
from derive.render.typst_engine import MissingCharacterError, forget_layouts

Progress = Callable[[str, int, int], None]
"""Is told a stage's name, how many of its items are done, and how many it has."""

_SEEDS = 1_000_000
_LONGEST_SEED = 100
_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Build:
    """What a build wrote. `manifest` is the content of `manifest.json`; `seed` is None for the recipe's own numbers."""

    folder: Path
    seed: Seed | None
    files: tuple[str, ...]
    """The names at the top of the folder."""
    warnings: tuple[str, ...]
    manifest: dict[str, Any] = field(repr=False)


def build(
    recipe: str | Path, output: str | Path = "out", *, variants: int | None = None, roster: str | Path | None = None,
    seed: Seed | None = None, lang: str | None = None, engine: str = "typst", force: bool = False,
    moodle: bool = False, progress: Progress | None = None,
) -> Build:  # fmt: skip
    """Writes a recipe's papers, solutions and keys: with its own numbers, or with others for each student.

    Without `seed`, that of the earlier build in the folder is kept, or else one is chosen. The folder gets the whole
    new output or keeps the whole earlier one, and only `force` replaces the key of an exam with other numbers.
    """
    folder, seed, students = Path(output), _checked_seed(seed), _students(variants, roster)
    loaded = load_recipe(recipe, lang)
    report = progress or (lambda stage, done, total: None)
    with staged_output(folder, force) as staging:
        earlier = None if force else manifests.EarlierBuild.found_in(folder)
        if not students:
            dealt = [own_variant(loaded)]
        else:
            if seed is None:
                seed = earlier.seed if earlier and earlier.seed is not None else secrets.randbelow(_SEEDS)
            dealt = list(_counted(_deal(loaded, students, seed, moodle), "Drawing", len(students), report))
        numbered = [for_moodle(loaded, variant, seed) for variant in dealt] if moodle else dealt
        manifest = manifests.manifest_of(loaded.tasks, numbered, seed)
        if earlier:
            earlier.refuse_other_numbers(manifest)
            del earlier
        jobs = (_papers_job(loaded, variant, engine, staging, roster) for variant in dealt)
        with closing(run_jobs(jobs)) as finished:
            exams = list(_counted(finished, "Typesetting", len(dealt), report))
        last_jobs: list[Callable[[], Any]] = [partial(_typeset_key, loaded, dealt, seed, engine, staging)]
        if students:
            last_jobs.append(partial(write_print_file, exams, staging / "exams.pdf"))
        key_parts, *_ = run_jobs(last_jobs)
        _join_key(key_parts, staging / "key.pdf")
        (staging / "key.csv").write_bytes(key_csv(loaded, dealt))
        of_moodle = _export(loaded, numbered, staging, report) if moodle else []
        (staging / manifests.NAME).write_bytes(manifests.manifest_bytes(manifest))
        files = tuple(sorted(path.name for path in staging.iterdir()))
    warnings = [*spread_warnings(loaded, dealt), *of_moodle]
    if seed is not None and not students:
        warnings.append("the seed changes nothing without --variants or --roster: the recipe's own numbers are used")
    return Build(folder, seed, files, tuple(warnings), manifest)


def _students(variants: int | None, roster: str | Path | None) -> list[Student]:
    if variants is None:
        return [] if roster is None else read_roster(roster)
    if roster is not None:
        raise DeriveError("give --variants or --roster, not both: a roster makes one variant for each student")
    return numbered_students(variants)


def _deal(recipe: Recipe, students: Sequence[Student], seed: Seed, moodle: bool) -> Iterator[Variant]:
    on_paper = any(task.with_numbers for task in recipe.tasks)
    if moodle and not on_paper and any(task.has_numbers_in_moodle for task in recipe.tasks):
        return deal_alike(recipe, students)
    return deal(recipe, students, seed)


def _export(recipe: Recipe, variants: Sequence[Variant], staging: Path, report: Progress) -> list[str]:
    """Writes the file for Moodle, and gives the warnings about it."""
    from derive.exam import moodle  # brings in the checker, which no other build needs

    moodle.write_quiz(recipe, variants, staging / moodle.NAME, partial(report, "Writing for Moodle"))
    return list(moodle.quiz_warnings(recipe))


def _checked_seed(seed: Seed | None) -> Seed | None:
    """7 and "7" are one seed."""
    if seed is None:
        return None
    text = str(seed).strip()
    if not 0 < len(text) <= _LONGEST_SEED:
        raise DeriveError(f"a seed is a number or a word of up to {_LONGEST_SEED} characters")
    return int(text) if re.fullmatch(r"-?[0-9]+", text) else text


def _counted(items: Iterable[_Item], stage: str, total: int, report: Progress) -> Iterator[_Item]:
    report(stage, 0, total)
    for done, item in enumerate(items, 1):
        report(stage, done, total)
        yield item


def _papers_job(
    recipe: Recipe, variant: Variant, engine: str, staging: Path, roster: str | Path | None
) -> Callable[[], Path]:
    """Writes the sources now. The job typesets them, and gives the exam's PDF."""
    folder = staging / "variants" / variant.id if variant.student else staging
    files: dict[str, bytes] = {}
    typesetters = {}
    for stem, document in papers(recipe, variant).items():
        source = output.latex(document, recipe.voice.overrides)
        files |= {f"{stem}.tex": source.text.encode(), **source.files}
        typesetters[f"{stem}.pdf"] = output.typesetter(document, engine, recipe.voice.overrides)
    return partial(_typeset, folder, files, typesetters, variant.student, roster)


def _typeset(
    folder: Path, files: dict[str, bytes], typesetters: dict[str, Callable[[], bytes]], student: Student | None,
    roster: str | Path | None,
) -> Path:  # fmt: skip
    try:
        files |= {name: typeset() for name, typeset in typesetters.items()}
    except MissingCharacterError as error:
        if student and error.character in student.name + student.id:
            raise DeriveError(error.cause, Place(str(roster), student.row)) from None
        raise
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return folder / "exam.pdf"


def _typeset_key(
    recipe: Recipe, variants: Sequence[Variant], seed: Seed | None, engine: str, staging: Path
) -> list[Path]:
    """One part after another, to hold only one in memory."""
    parts: list[Path] = []
    for document in key_documents(recipe, variants, seed):
        if len(variants) > STUDENTS_IN_A_PART:
            forget_layouts()
        parts.append(staging / f"key-{len(parts)}.pdf")
        parts[-1].write_bytes(output.pdf(document, engine, recipe.voice.overrides))
    return parts


def _join_key(parts: list[Path], target: Path) -> None:
    if len(parts) == 1:
        parts[0].rename(target)
        return
    write_print_file(parts, target)
    for part in parts:
        part.unlink()
