"""The allowance of arithmetic, which keeps any piece of work quick to check. It counts steps, and not time."""

_FOR_THE_WORK, _FOR_A_TASK, _FOR_A_SHORT_TASK = 1_200_000, 150_000, 150


class OutOfStepsError(Exception):
    """The task would take too long."""


class Budget:
    """The steps left for the whole work, and for the current task, such as running one claim."""

    def __init__(self) -> None:
        self.left = self._granted = _FOR_A_TASK
        self._left_in_all = _FOR_THE_WORK

    def spend(self, steps: int = 1) -> None:
        self.left -= steps
        if self.left < 0:
            raise OutOfStepsError

    def charge(self, steps: int) -> None:
        """Counts steps without raising, for bookkeeping that must not stop halfway. The next `spend` raises instead."""
        self.left -= steps

    def next_task(self) -> None:
        """Starts a task with a fresh allowance.

        When the total is used up, a task still gets enough for a short line.
        """
        self._left_in_all -= max(self._granted - self.left, 0)
        self.left = self._granted = max(min(_FOR_A_TASK, self._left_in_all), _FOR_A_SHORT_TASK)

    @property
    def is_spent(self) -> bool:
        return self._left_in_all <= 0

    @property
    def is_low(self) -> bool:
        return self._left_in_all < _FOR_THE_WORK / 2
