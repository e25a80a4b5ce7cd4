"""Solving one problem from Python: what `derive solve` does."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from derive.errors import DeriveError, Place
from derive.model.library import load_problem
from derive.model.posing import Settings
from derive.model.problem import Problem
from derive.sheet.document import Document, Equation, Paragraph
from derive.sheet.problem_sheet import problem_sheet, solution_document
from derive.sheet.voice import Voice
from derive.solver import solve as solver
from derive.solver.detail import Detail, detail_named
from derive.solver.report import report
from derive.solver.solution import Solution
from derive.text_files import write_whole

FILE_KINDS = (".pdf", ".tex", ".html")


@dataclass(frozen=True, repr=False)
class WorkedSolution:
    """A solved problem. `solution["theta_u"]` is a number in the declared unit; printing it gives the steps."""

    _solution: Solution
    _voice: Voice
    _with_numbers: bool
    _detail: Detail = Detail.NORMAL
    _units: bool = False

    def __getitem__(self, name: str) -> float:
        return self._solution[name]

    @property
    def given(self) -> dict[str, dict[str, Any]]:
        """The givens, as `{name: {"value": 40.0, "unit": "degC"}}`."""
        return report(self._solution)["given"]

    @property
    def answers(self) -> dict[str, dict[str, Any]]:
        return report(self._solution)["answers"]

    def as_json(self) -> dict[str, Any]:
        """What `derive solve --json` prints."""
        from derive.render.latex import maths as latex_maths
        from derive.render.text import maths as text_maths
        from derive.render.text import writer as text_writer

        comma = self._voice.decimal_comma
        sheet = problem_sheet(
            self._solution, Voice((self._voice.first,)), 1, self._with_numbers, self._detail, self._units
        )
        steps, sentence = [], ""
        for block in sheet.worked(self._solution, with_figures=False):
            if isinstance(block, Paragraph):
                sentence = " ".join(text_writer.write(Document("", (self._voice.first,), (block,))).split())
            elif isinstance(block, Equation):
                forms = {"text": text_maths.maths(block.node, comma), "latex": latex_maths.maths(block.node, comma)}
                steps.append({"number": block.tag, "sentence": sentence, **forms})
                sentence = ""
        return report(self._solution) | {"steps": steps}

    def save(self, path: str | Path, engine: str = "typst") -> None:
        """Writes a `.pdf`, `.html` or `.tex` file; the figures of a `.tex` file go beside it."""
        from derive.render import output

        path, overrides = Path(path), self._voice.overrides
        kind = path.suffix.lower()
        if kind not in FILE_KINDS:
            raise DeriveError(f"the file's name must end in {', '.join(FILE_KINDS)}", Place(str(path)))
        document = self._document()
        if kind == ".tex":
            source = output.latex(document, overrides)
            files = {path.parent / name: content for name, content in source.files.items()} | {
                path: source.text.encode()
            }
        elif kind == ".html":
            files = {path: output.html(document, overrides).encode()}
        else:
            files = {path: output.pdf(document, engine, overrides)}
        for target, content in files.items():
            write_whole(target, content)

    def __str__(self) -> str:
        from derive.render.text import writer as text_writer

        return text_writer.write(self._document())

    def __repr__(self) -> str:
        return f"<WorkedSolution of {self._solution.problem.id}>"

    def _repr_html_(self) -> str:
        from derive.render import output

        body = "".join(output.html_fragments(self._document(), self._voice.overrides))
        return f'<style>{output.stylesheet(self._voice.overrides)}</style><div class="sheet">{body}</div>'

    def _document(self) -> Document:
        return solution_document(self._solution, self._voice, self._with_numbers, self._detail, self._units)


def solve(
    problem: Problem | str | Path, values: Settings | None = None, *, find: str | None = None, lang: str | None = None,
    numbers: bool = False, detail: str = "normal", units: bool = False,
) -> WorkedSolution:  # fmt: skip
    """Solves a problem, given as a `Problem`, an id or a file's path.

    `values` replace givens, as in `{"theta_a": "35 degC"}`. To solve for a given instead, name it in `find` and put one
    result in `values`.
    A symbolic problem shows numbers if any value is set, or with `numbers`.
    `detail` is "brief" for a marker's page, "normal", or "full" to open every step.
    With `units`, each number that is put into a formula has its unit.
    """
    loaded, level = load_problem(problem), detail_named(detail)
    voice = Voice.chosen(lang, [loaded])
    return WorkedSolution(solver.solve(loaded, values, find), voice, numbers or bool(values), level, units)
