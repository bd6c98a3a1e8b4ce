"""A gap is given as a share of the gain too."""

import pytest

from wti_plugin.analyses.description import warn_if_unproven
from wti_plugin.core.enums import Model, Status
from wti_plugin.core.gap import Gap
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.results import Solution
from wti_plugin.report.wording import budget_proof
from wti_plugin.solvers import gap_tracker

SHARE = "That gap is 10% of what this plan gains."


@pytest.mark.parametrize("status", [Status.TIME_LIMIT, Status.WITHIN_GAP])
def test_in_the_log_and_the_briefing(status):
    solution, said = Solution(None, 1000.0, 1010.0, 0.0, status), []
    warn_if_unproven(Model.PMM, solution, Monitor(on_info=said.append, on_warning=said.append), 900.0)
    assert said[0].endswith(SHARE) and budget_proof(solution, str, 900.0).endswith(SHARE)


def test_while_the_search_runs(monkeypatch):
    monkeypatch.setattr(gap_tracker, "_SECONDS_BETWEEN_LINES", 0.0)
    said = []
    gap_tracker.GapTracker(Gap(), Monitor(on_info=said.append), 50.0, lambda *_: str, 900.0).say(1050, 1060)
    assert said[0].endswith(f"a gap of 1.0%. {SHARE}")


@pytest.mark.parametrize("value, bound", [(900.0, 1000.0), (1000.0, 1000.0)])
def test_not_without_a_gain_or_a_gap(value, bound):
    assert gap_tracker.with_gap_in_gain("Said.", value, bound, 900.0) == "Said."
