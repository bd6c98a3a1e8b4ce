"""Caps that leave the plain tree stuck, so that HiGHS's own search takes over."""

import math
from functools import partial

import pytest

from support.branching_games import HittingSets
from support.brute_force import AllPlans
from support.random_games import random_budgets
from support.ruled_games import ruled_game
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.solve import Planner
from wti_plugin.core.enums import Model, Status
from wti_plugin.core.monitor import Monitor
from wti_plugin.solvers.covering import frontier, mip_search


@pytest.fixture
def mip_searches(monkeypatch):
    """Every search that needs branching is handed over. Collects HiGHS's answers."""
    answers, solve_integer = [], mip_search.solve_integer
    monkeypatch.setattr(frontier, "_NODES_BEFORE_MIP", 0)
    monkeypatch.setattr(
        mip_search, "solve_integer", lambda *a: answers.append(solve_integer(*a)) or answers[-1]
    )
    return answers


def solve(game, budget, seconds=math.inf):
    return Planner(game, Options(seconds), Monitor()).solve(budget, Monitor())


def assert_best(found, plans, budget):
    assert found.status is Status.OPTIMAL
    assert (found.objective, found.spent) == pytest.approx(plans.best(budget), rel=1e-9, abs=1e-9)


@pytest.mark.parametrize(("seed", "cap", "budget"), [(0, 60, 1000), (1, 75, 1000), (2, 80, 170)])
def test_plans_and_refutations_match_every_plan(mip_searches, seed, cap, budget):
    plans = HittingSets(seed, 12, 3, 60, cap=cap)
    assert_best(solve(plans.games[0], budget), plans, budget)
    assert {answer.x is None for answer in mip_searches} == {True, False}


def test_a_search_that_highs_leaves_open_refutes_nothing(mip_searches, monkeypatch):
    monkeypatch.setattr(frontier, "_QUICK_NODES", 0)
    plans = HittingSets(1, 12, 3, 60, cap=75)
    assert_best(solve(plans.games[0], 1000), plans, 1000)
    assert any(answer.x is None and answer.bound < math.inf for answer in mip_searches)


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM])
def test_under_every_rule(mip_searches, model, monkeypatch):
    # These games seldom need branching, so even a whole relaxation is handed over.
    monkeypatch.setattr(frontier, "is_integral", lambda x: False)
    for seed in range(12):
        game = ruled_game(seed, model, constrained=True)
        plans = AllPlans([game])
        for budget in random_budgets(seed, game.network):
            assert_best(solve(game, budget), plans, budget)
    assert mip_searches


def test_a_limit_that_strikes_in_the_mip_search(mip_searches, clock):
    plans = HittingSets(0, 12, 3, 60, cap=60)
    (value, _), run = plans.best(1000), partial(solve, plans.games[0], 1000)
    for seconds in clock.limits_within(run, 8):
        found = run(seconds)
        assert found.objective - 1e-6 <= value <= found.bound + 1e-6
        if found.status is Status.OPTIMAL:
            assert_best(found, plans, 1000)
