"""Jobs that run beside the rest of a build."""

import threading

import pytest

from derive.exam.output.parallel import in_the_background


def test_background_jobs_run_during_the_block_and_are_done_after_it():
    meeting, done = threading.Barrier(2, timeout=60), []
    with in_the_background([meeting.wait, lambda: done.append("second")], workers=1):
        meeting.wait()
    assert done == ["second"]


def test_a_background_jobs_failure_is_raised():
    with pytest.raises(ZeroDivisionError), in_the_background([lambda: 1 / 0]):
        pass


def test_no_background_job_runs_on_after_the_block_fails():
    with pytest.raises(KeyError), in_the_background([lambda: threading.Event().wait(0.05)] * 4, workers=1):
        raise KeyError
    assert not [each for each in threading.enumerate() if each.name.startswith("derive-finishing")]
