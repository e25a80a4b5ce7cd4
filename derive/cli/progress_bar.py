"""The bar that a long command shows."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def progress_bar(first_stage: str) -> Iterator[Callable[[str, int, int], None] | None]:
    """Yields a callback that takes a stage, the count done and the total. It yields None if stderr is no terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    # What is printed meanwhile goes above the bar, unless it is on its way to a file.
    with Progress(
        *columns, console=Console(stderr=True, soft_wrap=True), transient=True, refresh_per_second=5,
        redirect_stdout=sys.stdout.isatty(),
    ) as bar:  # fmt: skip
        task = bar.add_task(first_stage, total=None)

        def show(stage: str, done: int, total: int) -> None:
            if not done:
                bar.reset(task, total=total, description=stage)
            bar.update(task, completed=done)

        yield show
