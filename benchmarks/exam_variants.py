"""200 variants against the bare Typst compiler; with --large, 2,000 too. Run: python benchmarks/exam_variants.py"""

import statistics
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from tempfile import TemporaryDirectory

import typst
from exam_timing import Run, judged, run_derive

from derive.exam.output.key import key_documents
from derive.exam.output.papers import papers
from derive.exam.output.parallel import worker_count
from derive.exam.recipe import load_recipe
from derive.exam.roster import numbered_students
from derive.exam.variants import deal
from derive.render.prose import Source
from derive.render.templating import Templates
from derive.render.typst import writer as typst_writer
from derive.render.typst.engine import PDF_OPTIONS

SHEET, SEED, COUNT = "2022-05-26", 7, 200
ROUNDS = 3
_thread = threading.local()


def built(count: int) -> Run:
    with TemporaryDirectory() as folder:
        run = run_derive("build", SHEET, "--variants", count, "--seed", SEED, "-o", folder)
    print(f"{count} variants: {run}")
    return run


def bare_seconds() -> float:
    """The same sources, ready in memory, through a reused compiler on each core. Nothing is written."""
    recipe = load_recipe(SHEET)
    variants = list(deal(recipe, numbered_students(COUNT), SEED))
    documents = [document for variant in variants for document in papers(recipe, variant).values()]
    documents += key_documents(recipe, variants, SEED)
    sources = [typst_writer.write(document, Templates("typst", None), for_reuse=True) for document in documents]
    start, cpu = time.perf_counter(), time.process_time()
    with ThreadPoolExecutor(worker_count()) as pool:
        list(pool.map(compiled_size, sources))
    seconds, cpu = time.perf_counter() - start, time.process_time() - cpu
    print(f"bare Typst, {len(sources)} sources, {worker_count()} cores: {seconds:.1f} s, {cpu:.1f} s of CPU")
    return seconds


def compiled_size(source: Source) -> int:
    if not hasattr(_thread, "compiler"):
        _thread.compiler = typst.Compiler(font_paths=typst.Fonts(include_system_fonts=False), ignore_system_fonts=True)
    return len(_thread.compiler.compile(input={"main.typ": source.text.encode(), **source.files}, **PDF_OPTIONS))


def main() -> bool:
    rounds = [(built(COUNT).seconds, bare_seconds()) for _ in range(ROUNDS)]
    usual, bare = map(statistics.median, zip(*rounds, strict=True))
    verdicts = [judged(f"{COUNT} variants against bare Typst, medians", usual / bare, 1.5, "times")]
    if "--large" in sys.argv:
        large = built(10 * COUNT)
        verdicts.append(judged(f"{10 * COUNT} variants against {COUNT}", large.seconds / usual, 11, "times"))
        verdicts.append(judged(f"{10 * COUNT} variants, peak memory", large.peak_megabytes, 1000, "MB"))
    return all(verdicts)


if __name__ == "__main__":
    sys.exit(not main())
