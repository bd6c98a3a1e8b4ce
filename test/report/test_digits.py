"""Values that differ never read the same."""

import pytest

from support.briefings import Briefing
from support.small_games import game_over
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.solve import solve
from wti_plugin.core.enums import Model
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.notation import format_probability, side_by_side
from wti_plugin.report import log_lines


@pytest.mark.parametrize(
    ("probability", "text"),
    [
        (0, "0.0%"),
        (0.00004, "0.0040%"),
        (0.00123, "0.12%"),
        (0.01, "1.0%"),
        (0.9996, "99.960%"),
        (1, "100.0%"),
    ],
)
def test_a_probability_is_never_rounded_to_never_or_always(probability, text):
    assert format_probability(probability) == text


@pytest.mark.parametrize(
    ("model", "values", "texts"),
    [
        (Model.DMM, (0.0975, 0.354), ["9.8%", "35.4%"]),
        (Model.DMM, (0.32, 0.32 + 1e-13), ["32.0%", "32.0%"]),
        (Model.DMM, (0.3204, 0.05, 0.32), ["32.04%", "5.00%", "32.00%"]),
        (Model.DMM, (0.001, 0.001002), ["0.1000%", "0.1002%"]),
        (Model.PMM, (1200, 1200.5), ["1,200", "1,200.50"]),
        (Model.PMM, (1200.001, 1200.004), ["1,200.001", "1,200.004"]),
    ],
)
def test_values_side_by_side_get_just_the_digits_that_separate_them(model, values, texts):
    assert list(map(side_by_side(model, *values), values)) == texts


def test_the_log_and_the_briefing_tell_small_probabilities_apart(tmp_path):
    chances = {"p_trained": 0.00102, "p_airport": 0.00104}
    game, said = game_over({("S", "T"): 1}, Model.DMM, airports=chances, routes={"p_base": 0.001}), []
    outcome = solve(game, 210, Options(), Monitor(on_info=said.append))
    assert "0.100% before the plan and 0.102% under it" in log_lines.of_outcome(outcome)[1]
    assert "from 0.100% to 0.102%" in Briefing.of(outcome, tmp_path).finding
    assert any("from 0.10% to 20.0%" in line for line in said)
