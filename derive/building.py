"""Builds a recipe into a folder: what `derive build` does."""

import re
import secrets
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from derive.errors import DeriveError
from derive.exam.output import manifest as manifests
from derive.exam.output.folder import staged_output
from derive.exam.output.key import key_csv
from derive.exam.output.printer import Printer
from derive.exam.output.progress import Progress, counted
from derive.exam.output.recipe_copy import recipe_copy
from derive.exam.recipe import Recipe, load_recipe
from derive.exam.recipe.tasks import deal_warnings
from derive.exam.roster import Student, numbered_students
from derive.exam.roster.earlier_ids import with_earlier_ids, with_earlier_keys
from derive.exam.roster.layout import NamedColumns
from derive.exam.roster.students import Roster, load_roster
from derive.exam.roster.summary import summary_of
from derive.exam.variants.dealing import Variant, deal, deal_alike, for_moodle, own_variant, spread_warnings
from derive.exam.variants.sampling import Seed
from derive.marking.marking_files import ANSWERS, with_choices, write_marking_files
from derive.one_at_a_time import letting_others_run, taking_a_turn
from derive.text_files import AUTO, UnknownEncodingError

_SEEDS = 1_000_000
_LONGEST_SEED = 100
_IDS_KEPT = "The ids are kept as the earlier build in this folder had them, so that no student's numbers change."


@dataclass(frozen=True)
class Build:
    """What a build wrote. `manifest` is the content of `manifest.json`; `seed` is None for the recipe's own numbers."""

    folder: Path
    seed: Seed | None
    files: tuple[str, ...]
    """The names at the top of the folder."""
    warnings: tuple[str, ...]
    manifest: dict[str, Any] = field(repr=False)
    roster_summary: tuple[str, ...] = ()
    """Lines that say how many students were read, from which columns, and which rows were passed over."""


@taking_a_turn()
def build(
    recipe: str | Path, output: str | Path = "out", *, variants: int | None = None, roster: str | Path | None = None,
    seed: Seed | None = None, lang: str | None = None, engine: str = "typst", force: bool = False,
    moodle: bool = False, progress: Progress | None = None, detail: str | None = None, units: bool | None = None,
    solutions: bool = True, id_column: str | None = None, name_columns: str | Sequence[str] = (), encoding: str = AUTO,
    canvas: bool = False,
) -> Build:  # fmt: skip
    """Writes a recipe's papers, solutions and keys: with its own numbers, or with others for each student.

    Without `seed`, that of the earlier build in the folder is kept, or else one is chosen. The folder gets the whole
    new output or keeps the whole earlier one, and only `force` replaces the key of an exam with other numbers.
    `encoding` is the code page of the roster; it is the recipe's too if there is no roster, or if that is in doubt.
    """
    folder, seed = Path(output), _checked_seed(seed)
    named = NamedColumns(id_column, [name_columns] if isinstance(name_columns, str) else name_columns)
    listed = _roster(variants, roster, named, encoding)
    students = listed.students if listed else [] if variants is None else numbered_students(variants)
    summary = tuple(summary_of(listed, str(roster))) if listed else ()
    try:
        loaded = load_recipe(recipe, lang, detail, units, encoding if roster is None else AUTO)
    except UnknownEncodingError:
        loaded = load_recipe(recipe, lang, detail, units, encoding)
    report = partial(_report, progress)
    exports = [name for name, is_wanted in (("Moodle", moodle), ("Canvas", canvas)) if is_wanted]
    with staged_output(folder, force, to_fill_in=[ANSWERS]) as staging:
        earlier = None if force else manifests.EarlierBuild.found_in(folder)
        if earlier and listed and not named.id:
            kept = with_earlier_ids(listed, earlier.names, str(roster))
            if kept is not listed:
                students, summary = kept.students, (*summary_of(kept, str(roster)), _IDS_KEPT)
        if earlier and listed:
            students = with_earlier_keys(students, earlier.draw_keys)
        dealing: Iterable[Variant]
        if not students:
            dealing = [own_variant(loaded)]
        else:
            if seed is None:
                seed = earlier.seed if earlier and earlier.seed is not None else secrets.randbelow(_SEEDS)
            dealing = _deal(loaded, students, seed, bool(exports))
        # Drawing goes on beside the typesetting, unless the whole class is needed first.
        if earlier or any(task.choices for task in loaded.tasks):
            dealing = with_choices(loaded, list(counted(dealing, "Drawing", len(students) or 1, report)), seed)
            if earlier:
                earlier.refuse_other_numbers(manifests.manifest_of(loaded.tasks, dealing, seed))
                del earlier
        printer = Printer(loaded, engine, staging, roster, solutions)
        with printer.printing(dealing, len(students) or 1, seed, report):
            dealt = printer.variants
            of_marking, answers = [], None
            if loaded.kind == "exam" or students:  # a handout is marked only if it is dealt out as homework
                progress_of_marking = partial(report, "Writing for the marker")
                of_marking = write_marking_files(loaded, dealt, engine, staging, progress_of_marking)
                answers = (staging / ANSWERS).read_bytes()
            (staging / "key.csv").write_bytes(key_csv(loaded, dealt))
            numbered = [for_moodle(loaded, variant, seed) for variant in dealt] if exports else dealt
            manifest = manifests.manifest_of(loaded.tasks, numbered, seed) | recipe_copy(loaded)
        of_exports = [_export(each, loaded, numbered, staging, report) for each in exports]
        (staging / manifests.NAME).write_bytes(manifests.manifest_bytes(manifest))
        files = tuple(sorted(path.name for path in staging.iterdir()))
    # The exports share their margins, and their warning about rounding covers the symbolic problems too.
    warnings = [
        *loaded.voice.warnings(),
        *spread_warnings(loaded, dealt),
        *deal_warnings(loaded.tasks if students else ()),
        *(of_exports[0] if exports else of_marking),
    ]
    if answers is not None and (folder / ANSWERS).read_bytes() != answers:
        warnings.append(f"{folder / ANSWERS} has been filled in, and is kept as it is; add a row for any new student")
    if seed is not None and not students:
        warnings.append("the seed changes nothing without --variants or --roster: the recipe's own numbers are used")
    return Build(folder, seed, files, tuple(warnings), manifest, summary)


def _report(progress: Progress | None, stage: str, done: int, total: int) -> None:
    if progress:
        with letting_others_run():
            progress(stage, done, total)


def _roster(variants: int | None, roster: str | Path | None, named: NamedColumns, encoding: str) -> Roster | None:
    if roster is None:
        if named.id or named.names:
            raise DeriveError("--id-column and --name-column name the columns of a roster; give --roster too")
        return None
    if variants is not None:
        raise DeriveError("give --variants or --roster, not both: a roster makes one variant for each student")
    return load_roster(roster, named, encoding)


def _deal(recipe: Recipe, students: Sequence[Student], seed: Seed, is_exported: bool) -> Iterator[Variant]:
    on_paper = any(task.with_numbers for task in recipe.tasks)
    if is_exported and not on_paper and any(task.has_numbers_in_moodle for task in recipe.tasks):
        return deal_alike(recipe, students)
    return deal(recipe, students, seed)


def _export(platform: str, recipe: Recipe, variants: Sequence[Variant], staging: Path, report: Progress) -> list[str]:
    """Writes the file for a learning platform, and gives the warnings about it."""
    from derive.export import canvas, moodle

    writer = {"Moodle": moodle, "Canvas": canvas}[platform]
    return writer.write_quiz(recipe, variants, staging / writer.NAME, partial(report, f"Writing for {platform}"))


def _checked_seed(seed: Seed | None) -> Seed | None:
    """7 and "7" are one seed."""
    if seed is None:
        return None
    text = str(seed).strip()
    if not 0 < len(text) <= _LONGEST_SEED:
        raise DeriveError(f"a seed is a number or a word of up to {_LONGEST_SEED} characters")
    return int(text) if re.fullmatch(r"-?[0-9]+", text) else text
