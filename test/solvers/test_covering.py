import math
from dataclasses import replace
from itertools import count

import numpy as np
import pytest

from support.brute_force import AllPlans
from support.random_games import random_budgets, random_game
from support.small_games import complete_game, game_over, lenient_stopovers
from wti_plugin.core.enums import Model, Status
from wti_plugin.core.errors import Cancelled
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.core.network import Network
from wti_plugin.solvers.covering.frontier import Frontier


def solve(game, budget, monitor=None):
    monitor = monitor or Monitor()
    return Frontier.of(game, monitor).solve(budget, Deadline(), monitor.progress)


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize("model", Model)
def test_matches_brute_force(model, constrained):
    for seed in range(40):
        game = random_game(seed, model, constrained)
        plans, shared = AllPlans([game]), Frontier.of(game, Monitor())
        for budget in random_budgets(seed, game.network):
            value, spent = plans.best(budget)
            for solution in solve(game, budget), shared.solve(budget, Deadline(), print):
                assert solution.status is Status.OPTIMAL
                assert (solution.objective, solution.spent) == pytest.approx((value, spent), abs=1e-8), seed
                assert solution.bound == solution.objective == game.value(solution.plan)


@pytest.mark.parametrize("model", Model)
def test_buys_nothing_that_changes_nothing_even_if_it_is_free(model):
    for seed in range(25):
        game = random_game(seed, model)
        solution = solve(game, math.inf)
        for kind, mask in enumerate(solution.plan.masks):
            for action in np.flatnonzero(mask):
                smaller = solution.plan.copy()
                smaller.masks[kind][action] = False
                assert game.value(smaller) < solution.objective, seed


@pytest.mark.parametrize(("budget", "value", "spent"), [(340, 2800, 340), (380, 3188, 380), (1e9, 3188, 380)])
def test_screening_that_backfires_is_left_out(budget, value, spent):
    solution = solve(lenient_stopovers(Model.PMM), budget)
    assert (solution.objective, solution.spent) == (value, spent)


@pytest.mark.parametrize("scale", [1e-7, 1e-3, 1e6, 1e9])
@pytest.mark.parametrize("model", [Model.DMM, Model.PMM])
def test_the_currency_of_the_costs_does_not_matter(model, scale):
    for seed in range(8):
        game = random_game(seed, model)
        airports, routes = game.network.airports, game.network.routes
        network = Network(
            replace(
                airports,
                cost_training=airports.cost_training * scale,
                cost_airport=airports.cost_airport * scale,
            ),
            replace(routes, cost_flight=routes.cost_flight * scale),
        )
        budget = random_budgets(seed, game.network)[2]
        scaled = solve(replace(game, corridor=replace(game.corridor, network=network)), budget * scale)
        assert (scaled.objective, scaled.spent / scale) == pytest.approx(AllPlans([game]).best(budget))


@pytest.mark.parametrize("cost", [200, 0.3, math.pi])
def test_a_budget_short_by_a_hair_buys_nothing(cost):
    game = game_over({("S", "T"): 1}, Model.DMM, airports={"cost_training": cost})
    assert solve(game, cost).objective == 0.1
    assert solve(game, cost * (1 - 1e-11)).objective == 0.05


def test_a_cap_short_by_a_hair_buys_nothing():
    game = game_over({("S", "T"): 1}, Model.DMM, airports={"cost_training": math.pi, "country": "X"})
    capped = replace(game, constraints=replace(game.constraints, caps={"X": math.pi * (1 - 1e-11)}))
    assert solve(capped, 1000).objective == 0.05


def test_gives_the_same_plan_every_time():
    first, second = (solve(complete_game(6, Model.DMM), 2500).plan for _ in range(2))
    assert first.flights.any()
    assert all(np.array_equal(*masks) for masks in zip(first.masks, second.masks))


class RunsOut(Deadline):
    """Passes after a number of looks, so that the test does not depend on the clock."""

    def __init__(self, looks):
        self._looks = count(looks, -1)

    @property
    def remaining(self):
        return math.inf if next(self._looks) > 0 else 0.0


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM])
def test_the_bound_is_honest_whenever_the_time_runs_out(model):
    game = complete_game(6, model)
    optimum, stopped = solve(game, 2500), []
    for looks in range(0, 60, 6):
        solution = Frontier.of(game, Monitor()).solve(2500, RunsOut(looks), print)
        assert game.value(solution.plan) == solution.objective <= optimum.objective <= solution.bound
        assert solution.spent <= 2500
        stopped += [solution] * (solution.status is Status.TIME_LIMIT)
    assert any(solution.objective > game.baseline for solution in stopped)


def test_progress_rises_and_a_cancel_stops_the_search():
    game, seen = complete_game(6, Model.PMM), []
    solve(game, 2500, monitor=Monitor(on_progress=seen.append))
    assert seen == sorted(seen)
    assert len(set(seen)) > 2
    seen.clear()
    with pytest.raises(Cancelled):
        solve(game, 2500, monitor=Monitor(is_cancelled=lambda: len(seen) > 1, on_progress=seen.append))


def test_a_plan_just_out_of_reach_is_not_lost_to_a_larger_budget():
    frontier = Frontier.of(
        game_over({("S", "T"): 1}, Model.DMM, airports={"cost_training": math.pi}), Monitor()
    )
    assert frontier.solve(math.pi * (1 - 1e-11), Deadline(), print).objective == 0.05
    assert frontier.solve(1000, Deadline(), print).objective == 0.32
