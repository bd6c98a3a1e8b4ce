"""A plan does not depend on the unit of its values, however small they are."""

import os
from dataclasses import replace

import numpy as np
import pytest

from support.brute_force import AllPlans
from support.random_games import random_budgets, random_portfolio
from support.small_games import game_over
from wti_plugin.analyses.compare import compare
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.portfolio import solve_portfolio
from wti_plugin.analyses.robust import solve_robust
from wti_plugin.analyses.solve import solve
from wti_plugin.core.enums import Aim, Model, Status
from wti_plugin.core.game import Game
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.results import Flow
from wti_plugin.core.scenarios import Scenario

SEEDS = int(os.environ.get("WTI_SEEDS", 1))


@pytest.mark.parametrize("aim", Aim)
def test_no_plan_passes_the_bound_when_detection_is_rare(aim):
    for seed in range(3 * SEEDS):
        flows, constraints = random_portfolio(seed, seed % 2)
        network = Scenario("rare", detection=1e-4).network(flows[0].corridor.network)
        flows = [
            replace(f, weight=f.weight or 3, corridor=replace(f.corridor, network=network)) for f in flows
        ]
        games = [Game(flow.corridor, Model.DMM, constraints) for flow in flows]
        plans, budget = AllPlans(games), random_budgets(seed, network)[2]
        weights = np.array([flow.weight for flow in flows])
        scores = plans.values.min(axis=0) if aim is Aim.WORST else weights @ plans.values
        best = scores[plans.spent <= budget + 1e-9].max()
        found = solve_portfolio(
            flows, Model.DMM, constraints, budget, aim, False, Options(ranks=1), Monitor()
        )
        assert found.solution.status is Status.OPTIMAL
        assert (found.solution.objective, found.solution.bound) == pytest.approx((best, best), 1e-8, 0), seed


def test_a_gain_far_smaller_than_a_rare_detection_is_still_taken():
    rare = {"p_trained": 1.00005e-5, "p_airport": 0}, {"p_base": 1e-5, "p_flight": 0}
    game = game_over({("S", "T"): 1}, Model.DMM, airports=rare[0], routes=rare[1])
    problem = [Flow(game.corridor)] * 2, Model.DMM, game.constraints, 200, Aim.WEIGHTED_SUM, False
    found = solve_portfolio(*problem, Options(), Monitor()).solution
    assert (found.objective, found.bound, found.spent) == (2.0001e-5, 2.0001e-5, 200)


def two_ways(unit, model=Model.PMM):
    fares = {("S", "A"): 100, ("A", "T"): 100, ("S", "B"): 150, ("B", "T"): 100}
    fares = {flight: fare * unit for flight, fare in fares.items()}
    return game_over(fares, model, airports={"penalty": np.array([5000, 800, 0, 1000]) * unit})


@pytest.mark.parametrize("unit", [1e-10, 1e-14])
def test_a_robust_plan_counts_a_gain_in_any_unit(unit):
    scenarios = [Scenario("as given"), Scenario("weak flights", screening={"p_flight": 0.1})]
    usual, small = (solve_robust(two_ways(u), scenarios, 500, Options(), Monitor()) for u in (1, unit))
    assert len(small.counted) == 2 and small.solution.spent == usual.solution.spent > 0
    assert small.solution.objective == pytest.approx(usual.solution.objective, 1e-9)


@pytest.mark.parametrize("model", [Model.PMM, Model.DJA])
def test_a_plan_and_his_choice_are_the_same_in_any_unit(model):
    usual, small = (solve(two_ways(unit, model), 500, Options(), Monitor()) for unit in (1, 1e-14))
    assert small.solution.plan.key() == usual.solution.plan.key()
    assert (
        [each.label for each in small.before] == [each.label for each in usual.before] == ["S-B-T", "S-A-T"]
    )


def test_a_regret_is_the_same_in_any_unit():
    usual, small = (compare(two_ways(unit), 500, Options(), Monitor()).matchups for unit in (1, 1e-14))
    assert any(each.relative_regret for each in usual if each.trafficker is Model.PMM)
    assert [each.relative_regret for each in small] == pytest.approx([each.relative_regret for each in usual])
