"""Writes a build's PDF and LaTeX files: each variant's papers, the key, and the file to print."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from derive.errors import DeriveError
from derive.exam.output.key import has_one_part, key_documents
from derive.exam.output.missing_characters import place_of
from derive.exam.output.papers import papers
from derive.exam.output.parallel import run_jobs
from derive.exam.output.print_file import write_print_file
from derive.exam.output.progress import Progress, counted
from derive.exam.recipe import Recipe
from derive.exam.variants import Variant
from derive.exam.variants.sampling import Seed
from derive.render import output
from derive.render.pictures import Picture
from derive.render.typst.engine import MissingCharacterError, forget_layouts
from derive.sheet.document import Document

_VARIANTS_BETWEEN_FIGURES = 200
"""Typst forgets a layout after ten other compilations, so the figures for LaTeX are made in runs of their own."""
_PROBLEMS_OF_A_BOOK = 30
_Job = Callable[[], Path | None]


@dataclass(frozen=True)
class Printer:
    recipe: Recipe
    engine: str
    folder: Path
    roster: str | Path | None
    with_solutions: bool = True
    variants: list[Variant] = field(default_factory=list)
    """Those that it has been given so far."""

    def write_all(self, variants: Iterable[Variant], count: int, seed: Seed | None, report: Progress) -> None:
        """The variants may be drawn as they are taken, while the earlier ones are typeset."""
        try:
            with closing(run_jobs(self._jobs(variants, seed), 1 if self._is_a_book else None)) as finished:
                folders = list(counted(filter(None, finished), "Typesetting", count, report))
            if not has_one_part(self.variants):
                self._write_long_key(key_documents(self.recipe, self.variants, seed))
        except MissingCharacterError as error:
            place = place_of(error.character, self.recipe, self.variants, self.roster)
            raise DeriveError(error.cause, place or error.place) from None
        if self.variants[0].student:
            write_print_file([folder / "exam.pdf" for folder in folders], self.folder / "exams.pdf")

    @property
    def _is_a_book(self) -> bool:
        """Its documents take hundreds of megabytes each, so one thread sets them in turn and reuses the memory."""
        return len(self.recipe.tasks) > _PROBLEMS_OF_A_BOOK and self.engine == "typst"

    def _jobs(self, variants: Iterable[Variant], seed: Seed | None) -> Iterator[_Job]:
        """Only a variant's papers give their folder. A long key needs much memory, so it waits until all are done."""
        overrides, figures = self.recipe.voice.overrides, list[_Job]()
        for variant in variants:
            self.variants.append(variant)
            folder = self.folder / "variants" / variant.id if variant.student else self.folder
            documents = papers(self.recipe, variant, self.with_solutions)
            files: dict[str, bytes] = {}
            pictures: list[Picture] = []
            for stem, document in documents.items():
                source, needed = output.latex_without_figures(document, overrides)
                files |= {f"{stem}.tex": source.text.encode(), **source.files}
                pictures += needed
            yield self._job(folder, documents, files)
            figures.append(partial(_write_figures, pictures, folder))
            if len(figures) == _VARIANTS_BETWEEN_FIGURES:
                yield from figures
                figures = []
        if has_one_part(self.variants):
            key = output.typesetter(next(key_documents(self.recipe, self.variants, seed)), self.engine, overrides)
            yield partial(_write_key, key, self.folder)
        yield from figures

    def _job(self, folder: Path, documents: dict[str, Document], files: dict[str, bytes]) -> Callable[[], Path]:
        """Writes the sources now. The job typesets them, in any thread, and saves them with the other files."""
        overrides = self.recipe.voice.overrides
        typesetters = {stem: output.typesetter(each, self.engine, overrides) for stem, each in documents.items()}

        def job() -> Path:
            pdfs = {}
            for stem, typeset in reversed(typesetters.items()):  # the longer first, while memory is not scattered
                pdfs[f"{stem}.pdf"] = typeset()
                if self._is_a_book:
                    forget_layouts()
            folder.mkdir(parents=True, exist_ok=True)
            for name, content in (files | pdfs).items():
                (folder / name).write_bytes(content)
            return folder

        return job

    def _write_long_key(self, documents: Iterator[Document]) -> None:
        """One part after another, to hold only one in memory."""
        parts: list[Path] = []
        for document in documents:
            forget_layouts()
            parts.append(self.folder / f"key-{len(parts)}.pdf")
            parts[-1].write_bytes(output.pdf(document, self.engine, self.recipe.voice.overrides))
        write_print_file(parts, self.folder / "key.pdf")
        for part in parts:
            part.unlink()


def _write_figures(pictures: list[Picture], folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for picture in dict.fromkeys(pictures):
        (folder / picture.name).write_bytes(picture.content())


def _write_key(typeset: Callable[[], bytes], folder: Path) -> None:
    (folder / "key.pdf").write_bytes(typeset())
