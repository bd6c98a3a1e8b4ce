"""The answer does not depend on the unit of money, and a failure inside HiGHS never becomes a false proof."""

from itertools import count

import highspy
import numpy as np
import pytest

from support.brute_force import AllPlans
from support.priced_games import cents_and_caps, in_cents
from support.random_games import random_budgets, random_game
from support.small_games import complete_game, lenient_stopovers
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.solve import Planner
from wti_plugin.core.enums import Method, Model, Status
from wti_plugin.core.monitor import Monitor

SCALES = (1e-3, 1 / 3, 1e3, 1e6)


def solve(game, budget, method=Method.FAST, monitor=None):
    monitor = monitor or Monitor()
    return Planner(game, Options(method=method), monitor).solve(budget, monitor)


def same_plan(first, second):
    return all(np.array_equal(*masks) for masks in zip(first.plan.masks, second.plan.masks))


def break_highs(monkeypatch, fails):
    """`fails` gets the model and the number of the run. A run that fails leaves no status and no answer."""
    run, runs = highspy.Highs.run, count()
    monkeypatch.setattr(
        highspy.Highs, "run", lambda highs: highs.clearSolver() if fails(highs, next(runs)) else run(highs)
    )


def test_large_costs_with_cents_and_caps_need_no_rescue(monkeypatch):
    monkeypatch.setattr("wti_plugin.solvers.highs._LINEAR_RESCUES", ())
    solution = solve(cents_and_caps(Model.PMM), 4_650_000)
    assert solution.status is Status.OPTIMAL
    assert solution.objective == pytest.approx(2686.854864176, abs=1e-9)
    assert solution.spent == pytest.approx(4_621_892.80, abs=1e-6)


@pytest.mark.parametrize(("model", "seed"), [(Model.PMM, 1), (Model.DMM, 2), (Model.DJA, 2)])
def test_a_capped_corridor_gets_the_same_plan_in_any_unit_of_money(model, seed):
    usual = solve(cents_and_caps(model, seed=seed), 4_650_000)
    for scale in SCALES:
        scaled = solve(cents_and_caps(model, scale, seed), 4_650_000 * scale)
        assert scaled.status is Status.OPTIMAL
        assert same_plan(scaled, usual), scale


@pytest.mark.parametrize(
    ("model", "method", "seeds"),
    [
        *((model, Method.FAST, 5) for model in Model),
        (Model.DMM, Method.PUBLISHED, 3),
        (Model.DJA, Method.PUBLISHED, 2),
        (Model.PMM, Method.PUBLISHED, 1),
    ],
)
def test_small_games_get_the_best_plan_in_any_unit_of_money(model, method, seeds):
    for seed in range(seeds):
        small = random_game(seed, model, constrained=True)
        game = in_cents(small, seed)
        budget = round(random_budgets(seed, game.network)[2], 2)
        usual = solve(game, budget)
        assert (usual.objective, usual.spent) == pytest.approx(AllPlans([game]).best(budget), rel=1e-11)
        for scale in SCALES:
            scaled = solve(in_cents(small, seed, scale), budget * scale, method)
            assert scaled.status is Status.OPTIMAL
            assert same_plan(scaled, usual), (seed, scale)


@pytest.mark.parametrize(
    ("option", "value"), [("simplex_scale_strategy", 0), ("simplex_strategy", 4), ("presolve", "on")]
)
def test_other_settings_rescue_a_relaxation(monkeypatch, option, value):
    game, monitor = complete_game(4, Model.PMM), Monitor()
    usual = solve(game, 1500)
    break_highs(monkeypatch, lambda highs, _: highs.getOptionValue(option)[1] != value)
    rescued = solve(game, 1500, monitor=monitor)
    assert (rescued.status, rescued.objective, rescued.spent) == (usual.status, usual.objective, usual.spent)
    assert not monitor.warnings


@pytest.mark.parametrize("method", [Method.FAST, Method.PUBLISHED])
def test_a_second_try_rescues_every_run(monkeypatch, method):
    break_highs(monkeypatch, lambda _, run: run % 2 == 0)
    solution = solve(lenient_stopovers(Model.PMM), 340, method)
    assert (solution.status, solution.objective, solution.spent) == (Status.OPTIMAL, 2800, 340)


@pytest.mark.parametrize(
    ("method", "good_runs"),
    [(Method.FAST, 0), (Method.FAST, 8), (Method.PUBLISHED, 0), (Method.PUBLISHED, 1)],
)
def test_a_solver_past_rescue_leaves_the_best_plan_and_an_honest_bound(monkeypatch, method, good_runs):
    game, monitor = complete_game(3, Model.DMM), Monitor()
    optimum = solve(game, 1200).objective
    break_highs(monkeypatch, lambda _, run: run >= good_runs)
    solution = solve(game, 1200, method, monitor)
    assert solution.status is not Status.OPTIMAL
    assert game.value(solution.plan) == solution.objective <= optimum <= solution.bound
    assert solution.spent <= 1200
    assert ["numerical trouble" in warning for warning in monitor.warnings] == [True]
