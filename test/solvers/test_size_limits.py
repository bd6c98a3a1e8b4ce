"""Past each stated size there is a clear error or an honest early end, and a cancel is always heard soon."""

import numpy as np
import pytest

from support.branching_games import HittingSets
from support.small_games import complete_game, weighted
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.portfolio import solve_portfolio
from wti_plugin.analyses.robust import solve_robust
from wti_plugin.analyses.rollout import roll_out
from wti_plugin.analyses.roster import solve_roster_portfolio
from wti_plugin.core.enums import Aim, Model, Status
from wti_plugin.core.errors import TooLargeError
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.core.results import Flow
from wti_plugin.core.scenarios import Scenario
from wti_plugin.core.traffickers import WeighsPenalties
from wti_plugin.solvers import size_limits
from wti_plugin.solvers.problem import Decisions, Objective, Term
from wti_plugin.solvers.solve import solve

GAME = complete_game(1, Model.PMM)
ROUTES = len(GAME.network.routes)
SCENARIOS = [Scenario(str(part), screening={"p_flight": part}) for part in (0.1, 0.5, 1.5, 3)]


def test_too_many_years_for_the_network_are_refused(monkeypatch):
    monkeypatch.setattr(size_limits, "MOST_ROUTE_YEARS", 2 * ROUTES)
    assert len(roll_out(GAME, [0, 0], 2030, Options(), Monitor()).years) == 2
    with pytest.raises(TooLargeError, match=f"3 years on a network of {ROUTES} routes.*at most 2 years"):
        roll_out(GAME, [0, 0, 0], 2030, Options(), Monitor())


def test_scenarios_that_do_not_fit_are_refused_in_a_sum_and_still_counted_in_a_robust_plan(monkeypatch):
    best, monitor = solve_robust(GAME, SCENARIOS, 500, Options(), Monitor()).solution, Monitor()
    monkeypatch.setattr(size_limits, "MOST_ROUTE_SCENARIOS", 2 * ROUTES)
    with pytest.raises(TooLargeError, match="at most 2 scenarios"):
        solve(
            Objective([Term(GAME, scenario=each) for each in SCENARIOS]), Decisions([1]), monitor, Deadline()
        )
    found = solve_robust(GAME, SCENARIOS, 500, Options(), monitor).solution
    assert found.status is Status.TIME_LIMIT and found.objective <= best.objective <= found.bound
    assert sum("as large as it may" in warning for warning in monitor.warnings) == 1


@pytest.mark.parametrize("limit", ["MOST_ITINERARIES", "MOST_OPEN_BRANCHES"])
def test_a_sum_that_outgrows_its_room_ends_with_a_bound_that_holds(monkeypatch, limit):
    monkeypatch.setattr(size_limits, limit, 0)
    plans, monitor = HittingSets(1, 8, 2, 60, 3), Monitor()
    found = solve(weighted(plans.games, [1, 1, 1]), Decisions([100]), monitor, Deadline())
    assert found.status is Status.TIME_LIMIT and "as large as it may" in monitor.warnings[0]
    assert found.objective - 1e-6 <= plans.best(100, plans.values.sum(axis=0))[0] <= found.bound + 1e-6


FLOWS = [Flow(GAME.corridor, 1, "", 1 + at) for at in range(9)]
PORTFOLIO = FLOWS, Model.PMM, GAME.constraints, 300
QUESTIONS = {
    "worst": lambda monitor: solve_portfolio(*PORTFOLIO, Aim.WORST, True, Options(), monitor),
    "sum": lambda monitor: solve_portfolio(*PORTFOLIO, Aim.WEIGHTED_SUM, False, Options(), monitor),
    "roster": lambda monitor: solve_roster_portfolio(
        *PORTFOLIO, Aim.WORST, False, np.ones(3), Options(gap=0.05), monitor
    ),
    "years": lambda monitor: roll_out(GAME, [100.0 + 20 * at for at in range(9)], 2030, Options(), monitor),
}


@pytest.mark.parametrize("ask", QUESTIONS.values(), ids=QUESTIONS)
def test_nothing_values_every_game_without_a_look_for_a_cancel(ask, monkeypatch):
    valued, least = [0], WeighsPenalties.least

    def counted(*arguments):
        valued[-1] += 1
        return least(*arguments)

    monkeypatch.setattr(WeighsPenalties, "least", counted)
    ask(Monitor(is_cancelled=lambda: bool(valued.append(0))))
    assert 0 < max(valued) < 6
