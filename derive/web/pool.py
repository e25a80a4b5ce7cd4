"""Shares requests among the workers, so that one slow derivation holds up only those who asked for it."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from derive.web.queries import Query, Refusal
from derive.web.worker import Worker

WORKERS = 3
_PATIENCE = 1.0
"""Seconds to wait for a worker that has the derivation, before another one derives it too."""


class Pool:
    """The worker processes.

    Creating the pool loads the problems, and raises a `DeriveError` if one cannot be loaded.
    """

    def __init__(self, sources: Sequence[Path] = (), size: int = WORKERS) -> None:
        self._workers = [Worker(sources) for _ in range(size)]
        self._busy: dict[Worker, object] = {}
        self._freed = asyncio.Condition()
        try:
            self.contents, *_ = [worker.contents() for worker in self._workers]
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        for worker in self._workers:
            worker.close()

    async def answer(self, route: str, query: Query) -> Any:
        # A worker that is left in mid-answer would hand that answer to the next student.
        answer = await asyncio.shield(self._answer(route, query))
        if isinstance(answer, Refusal):
            raise answer
        return answer

    async def _answer(self, route: str, query: Query) -> Any:
        question = (query.problem, query.turn)
        worker = await self._taken_for(question)
        try:
            answer = await asyncio.to_thread(worker.answer, route, query)
            if not isinstance(answer, Refusal):
                worker.known.add(question)
            return answer
        finally:
            async with self._freed:
                del self._busy[worker]
                self._freed.notify_all()

    async def _taken_for(self, question: object) -> Worker:
        async with self._freed:
            with suppress(TimeoutError):
                async with asyncio.timeout(_PATIENCE):
                    await self._freed.wait_for(lambda: self._fit_for(question, is_patient=True))
            fit = await self._freed.wait_for(lambda: self._fit_for(question, is_patient=False))
            worker = min(fit, key=lambda each: len(each.known))
            self._busy[worker] = question
            return worker

    def _fit_for(self, question: object, is_patient: bool) -> list[Worker]:
        """The idle workers that may take the question now. Those that have already derived it are preferred.

        Only one worker at a time derives a question, however many students ask it.
        """
        idle = [worker for worker in self._workers if worker not in self._busy]
        if knowing := [worker for worker in idle if question in worker.known]:
            return knowing
        is_known = any(question in worker.known for worker in self._busy)
        is_being_derived = any(question == asked and asked not in each.known for each, asked in self._busy.items())
        return [] if is_being_derived or (is_known and is_patient) else idle
