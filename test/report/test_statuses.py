"""No briefing, layer name or log calls a plan optimal, or blames the clock, when neither is so."""

from dataclasses import replace

import pytest

from support.briefings import Briefing
from support.small_games import game_over
from wti_plugin.analyses.compare import compare
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.sweep import sweep
from wti_plugin.core.enums import Model, Status
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.results import TargetOutcome
from wti_plugin.tables import labels

WORDS = {
    Status.UNPROVEN: ("the plan may be worth less", "not proven"),
    Status.WITHIN_GAP: ("Within the gap allowed", "near the best"),
}


@pytest.fixture(scope="module")
def answers():
    game = game_over({("S", "A"): 50, ("A", "T"): 60}, Model.PMM)
    return compare(game, 340, Options(), Monitor()), sweep(game, Options(), Monitor(), [340])


@pytest.mark.parametrize(
    ("kind", "status"),
    [
        *((kind, Status.UNPROVEN) for kind in ("plan", "target", "sweep", "comparison")),
        ("plan", Status.WITHIN_GAP),
    ],
)
def test_a_plan_without_proof_says_why(answers, tmp_path, kind, status):
    def marked(result):
        return replace(result, solution=replace(result.solution, status=status))

    comparison, swept = answers
    outcome = marked(comparison.outcomes[Model.PMM])
    answer = {
        "plan": outcome,
        "target": TargetOutcome(outcome, 200, True),
        "sweep": replace(swept, points=tuple(map(marked, swept.points))),
        "comparison": replace(comparison, outcomes={**comparison.outcomes, Model.PMM: outcome}),
    }[kind]
    page, (flag, label) = Briefing.of(answer, tmp_path), WORDS[status]
    assert flag in page.sections["header"] and label in labels.outcome_label(outcome)
    assert not any(words in page.text for words in ("time ran out", "time limit", "Each plan is proven"))
