import highspy
import numpy as np
import pytest


class SolverClock:
    """Stands in for `time`. Each run of HiGHS takes a second, so a limit always strikes at the same step."""

    def __init__(self):
        self.now = 0.0

    def monotonic(self):
        return self.now

    def limits_within(self, work, count):
        """Up to `count` time limits, from none at all to what `work` takes."""
        start = self.now
        work()
        return np.unique(np.linspace(0, self.now - start, count).round()).tolist()


@pytest.fixture
def clock(monkeypatch):
    clock, run = SolverClock(), highspy.Highs.run

    def run_for_a_second(highs):
        status = run(highs)
        clock.now += 1
        return status

    monkeypatch.setattr("wti_plugin.core.monitor.time", clock)
    monkeypatch.setattr(highspy.Highs, "run", run_for_a_second)
    return clock
