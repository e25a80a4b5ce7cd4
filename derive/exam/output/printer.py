"""Writes a build's PDF and LaTeX files: each variant's papers, the key, and the file to print."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from derive.errors import DeriveError
from derive.exam.output.key import has_one_part, key_documents
from derive.exam.output.missing_characters import place_of
from derive.exam.output.papers import papers
from derive.exam.output.parallel import in_the_background, run_jobs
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
    """The variants that have been printed so far."""
    _figure_jobs: list[_Job] = field(default_factory=list)

    @contextmanager
    def printing(self, variants: Iterable[Variant], count: int, seed: Seed | None, report: Progress) -> Iterator[None]:
        """Writes every variant's papers, and then the other files while the `with` block runs.

        `variants` may be lazy: the later ones are then drawn while the earlier ones are typeset.
        """
        workers = 1 if self._is_a_book else None
        try:
            with closing(run_jobs(self._paper_jobs(variants), workers)) as finished:
                folders = list(counted(filter(None, finished), "Typesetting", count, report))
            with in_the_background(self._last_jobs(folders, seed), workers):
                yield
            if not has_one_part(self.variants):  # a long key needs much memory, so it waits until all else is done
                self._write_long_key(key_documents(self.recipe, self.variants, seed))
        except MissingCharacterError as error:
            place = place_of(error.character, self.recipe, self.variants, self.roster)
            raise DeriveError(error.cause, place or error.place) from None

    @property
    def _is_a_book(self) -> bool:
        """A book's documents take hundreds of megabytes each, so one thread sets them in turn and reuses the memory."""
        return len(self.recipe.tasks) > _PROBLEMS_OF_A_BOOK and self.engine == "typst"

    def _paper_jobs(self, variants: Iterable[Variant]) -> Iterator[_Job]:
        """A job for each variant, which returns its folder. In a large class, runs of figure jobs come between."""
        for variant in variants:
            self.variants.append(variant)
            folder = self.folder / "variants" / variant.id if variant.student else self.folder
            documents = papers(self.recipe, variant, self.with_solutions)
            files: dict[str, bytes] = {}
            pictures: list[Picture] = []
            for stem, document in documents.items():
                source, needed = output.latex_without_figures(document, self.recipe.voice.overrides)
                files |= {f"{stem}.tex": source.text.encode(), **source.files}
                pictures += needed
            yield self._job(folder, documents, files)
            self._figure_jobs.append(partial(_write_figures, pictures, folder))
            if len(self._figure_jobs) == _VARIANTS_BETWEEN_FIGURES:
                yield from self._figure_jobs
                self._figure_jobs.clear()

    def _last_jobs(self, folders: list[Path], seed: Seed | None) -> Iterator[Callable[[], object]]:
        """The print file, a short key and the figures still to be made. The long jobs come first."""
        if self.variants[0].student:
            yield partial(write_print_file, [folder / "exam.pdf" for folder in folders], self.folder / "exams.pdf")
        if has_one_part(self.variants):
            key = next(key_documents(self.recipe, self.variants, seed))
            yield partial(_write_key, output.typesetter(key, self.engine, self.recipe.voice.overrides), self.folder)
        yield from self._figure_jobs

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
        """Typesets the parts one after another, to hold only one in memory, and joins them."""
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
