"""A process that answers one request at a time, since sympy and matplotlib are not safe in threads."""

import multiprocessing
import signal
import sys
import traceback
from collections.abc import Sequence
from contextlib import suppress
from http import HTTPStatus
from pathlib import Path
from typing import Any

from derive.errors import DeriveError
from derive.model.problem import Problem
from derive.solver.solve import TIME_LIMIT
from derive.web.catalogue import load_table
from derive.web.contents import Contents
from derive.web.paper import Paper
from derive.web.queries import Query, Refusal

_LONGEST_ANSWER = TIME_LIMIT + 30


class Worker:
    """The server's handle on one worker process. Its calls block, and only one thread may use it at a time."""

    def __init__(self, sources: Sequence[Path]) -> None:
        self._sources, self._is_closed = sources, False
        self.known: set[object] = set()
        """The questions that this process has derived."""
        self._start()

    def contents(self) -> Contents:
        """Waits for the problems to load."""
        loaded = self._pipe.recv()
        if isinstance(loaded, DeriveError):
            raise loaded
        return loaded

    def answer(self, route: str, query: Query) -> Any:
        """The process's answer to one request, or a `Refusal`.

        A process that dies or runs out of time fails this one request, and is replaced for the next.
        """
        with suppress(EOFError, OSError, DeriveError):
            if not (self._process.is_alive() or self._is_closed):
                self._start()
                self.contents()
            self._pipe.send((route, query))
            if self._pipe.poll(_LONGEST_ANSWER):
                return self._pipe.recv()
        self._stop()
        return query.refusal(HTTPStatus.SERVICE_UNAVAILABLE, "unfinished")

    def close(self) -> None:
        self._is_closed = True
        self._stop()

    def _stop(self) -> None:
        self._process.kill()
        self._process.join()
        self.known.clear()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, far_end = context.Pipe()
        self._process = context.Process(target=_work, args=(self._sources, far_end), daemon=True)
        self._process.start()
        far_end.close()


def _work(sources: Sequence[Path], pipe: Any) -> None:
    # Ctrl+C is the server's to handle, and the pipe closes if the server dies.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(EOFError, ConnectionError):
        try:
            table = load_table(sources)
        except DeriveError as error:
            pipe.send(error)
            return
        pipe.send(Contents(table))
        while True:
            pipe.send(_answer(table, *pipe.recv()))


def _answer(table: dict[str, Problem], route: str, query: Query) -> Any:
    if query.problem not in table:
        return query.refusal(HTTPStatus.NOT_FOUND, "no_problem")
    try:
        return getattr(Paper(table[query.problem], query), route)()
    except Refusal as refusal:
        return refusal
    except DeriveError as error:
        if not query.solutions and type(error) is not DeriveError:
            # The solver's own complaints quote formulas and results, so only the teacher reads them.
            print(f"derive: {error}", file=sys.stderr)
            return query.refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "unfinished")
        # The error's place is left out: it is a path on the teacher's machine.
        return Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, error.cause)
    except Exception:
        traceback.print_exc()
        return query.refusal(HTTPStatus.INTERNAL_SERVER_ERROR, "unfinished")
