"""Marks the final answers of a class: what `derive mark` does."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from derive.errors import DeriveError, Place
from derive.exam.output.folder import staged_output
from derive.exam.output.parallel import run_jobs
from derive.exam.output.print_file import write_print_file
from derive.exam.output.recipe_copy import BeforeRunning
from derive.exam.variants.folder_names import folder_names
from derive.marking.answers.table import read_answers
from derive.marking.built_exam import BuiltExam, built_exam, log_the_code
from derive.marking.grading.marks import Marks, Match, StudentMarks
from derive.marking.grading.matches import find_matches
from derive.marking.grading.points import Marker
from derive.marking.remarks import Remark, Remarks
from derive.marking.reports.class_report import ClassReport
from derive.marking.reports.feedback import feedback_page
from derive.marking.reports.gradebook import marks_csv, marks_xlsx
from derive.model.languages.language import default_language
from derive.one_at_a_time import taking_a_turn
from derive.render import output as formats
from derive.sheet.voice import Voice
from derive.text_files import AUTO

_RECORD = ".derive-marks.json"
"""The list of the files that marking wrote. It differs from a build's, so that the two can share a folder."""


@taking_a_turn()
def mark(
    folder: str | Path, answers: str | Path, output: str | Path | None = None, *, recipe: str | Path | None = None,
    lang: str | None = None, encoding: str = AUTO, force: bool = False, before_running: BeforeRunning = log_the_code,
) -> Marks:  # fmt: skip
    """Marks a table of answers to the exam in `folder`, and writes the marks, the feedback and a report.

    They go to `output`, or else to `marks` in the folder. `recipe` replaces the copy that the build kept: use it to
    change points or tolerances, or for a folder that an earlier version built. Read the `warnings`: they name all that
    is left for the teacher to decide.

    Without `recipe`, the manifest's copies of the author's problem files are run. `before_running` is first given their
    names, and may raise; by default they are logged as a warning.
    """
    target, remarks = Path(folder, "marks") if output is None else Path(output), Remarks()
    if Path(answers).resolve() in ((target / name).resolve() for name in ("marks.csv", "marks.xlsx")):
        raise DeriveError("the marks would replace these answers; rename the file, or use -o", Place(str(answers)))
    with TemporaryDirectory() as scratch:
        exam = built_exam(Path(folder), recipe, lang, Path(scratch), before_running)
        students = Marker(exam, read_answers(Path(answers), exam, encoding, remarks), remarks).marked()
        matches = tuple(find_matches(students))
        for _, fitting in (each for match in matches for each in match.answers):
            fitting.slips = ()  # a slip that also fits a matched answer is a coincidence
        remarks.sort(key=lambda each: each.order)
        with staged_output(target, force, _RECORD) as staging:
            _write(exam, students, matches, remarks, staging)
            files = tuple(sorted(path.name for path in staging.iterdir()))
    warnings = tuple(each.message(Voice([default_language()]), str(answers)) for each in remarks)
    return Marks(students, matches, warnings, target, files)


def _write(
    exam: BuiltExam,
    students: tuple[StudentMarks, ...],
    matches: Sequence[Match],
    remarks: Sequence[Remark],
    folder: Path,
) -> None:
    recipe = exam.recipe
    names = folder_names([each.id for each in students])
    pages = {
        folder / "feedback" / f"{name}.pdf": (variant, student)
        for name, variant, student in zip(names, exam.variants, students, strict=True)
        if not student.is_absent
    }
    report = ClassReport(exam, students).document(matches, remarks)
    documents = (feedback_page(recipe, *each) if each else report for each in (None, *pages.values()))
    with closing(run_jobs(formats.typesetter(each, "typst", recipe.voice.overrides) for each in documents)) as pdfs:
        for path, pdf in zip((folder / "report.pdf", *pages), pdfs, strict=True):
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(pdf)
    # PDFium releases the GIL, so the pages are joined while the workbook is written.
    with ThreadPoolExecutor(1) as pool:
        joining = pool.submit(write_print_file, list(pages), folder / "feedback.pdf") if pages else None
        (folder / "marks.csv").write_bytes(marks_csv(recipe, students))
        (folder / "marks.xlsx").write_bytes(marks_xlsx(recipe, students, remarks))
        if joining:
            joining.result()
