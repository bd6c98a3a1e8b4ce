"""The search for hard games on the whole network, made to take small ones, against every plan."""

import os

import pytest

from support.brute_force import AllPlans
from support.random_games import random_budgets
from support.ruled_games import ruled_game
from wti_plugin.core.enums import Model, Status
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.core.rules import Rules
from wti_plugin.solvers.covering import frontier, master, row_pool, subnetwork

SEEDS = int(os.environ.get("WTI_SEEDS", 1))


@pytest.fixture(autouse=True)
def every_game_is_hard(monkeypatch):
    monkeypatch.setattr(master, "_MANY_ROWS", 0)
    monkeypatch.setattr(master, "_PATIENCE", 1)
    monkeypatch.setattr(master, "_FEW_CUTS", 2)
    monkeypatch.setattr(master, "_TAIL_ROUNDS", 1)
    monkeypatch.setattr(subnetwork, "_LEAKS_AT_A_TIME", 2)


def game_of(seed, model):
    return ruled_game(seed, model, Rules(whole_network=True, exit_checks=seed % 2 == 1), False)


@pytest.mark.parametrize("nearly_all, pooled", [(0.0, 50_000), (0.94, 50_000), (0.0, 8)])
@pytest.mark.parametrize("model", [Model.DMM, Model.PMM, Model.DJA])
def test_value_and_spend_are_those_of_brute_force(model, nearly_all, pooled, monkeypatch):
    monkeypatch.setattr(frontier, "_NEARLY_ALL", nearly_all)
    monkeypatch.setattr(row_pool, "_MOST_ROWS", pooled)
    # With the small pool, the tree also pauses at once for the bound.
    monkeypatch.setattr(frontier, "_BEFORE_PRESSING", 1e-12 if pooled == 8 else 0.8)
    hard = 0
    for seed in range(4 * SEEDS):
        game = game_of(seed, model)
        plans, search = AllPlans([game]), frontier.Frontier.of(game, Monitor())
        for budget in random_budgets(seed, game.network):
            found = search.solve(budget, Deadline(1e4), bool)
            assert (found.objective, found.spent) == pytest.approx(plans.best(budget), rel=1e-9), seed
            assert found.status is Status.OPTIMAL
        hard += search.goal.master.hard
    assert hard


def test_a_search_that_is_stopped_keeps_a_true_bound(clock, monkeypatch):
    monkeypatch.setattr(frontier, "_NEARLY_ALL", 0.0)
    for seed in range(2 * SEEDS):
        game = game_of(seed, Model.PMM)
        budget = sorted(random_budgets(seed, game.network))[-2]
        best = AllPlans([game]).best(budget)[0]

        def solve(seconds=float("inf"), game=game, budget=budget):
            return frontier.Frontier.of(game, Monitor()).solve(budget, Deadline(seconds), bool)

        for seconds in clock.limits_within(solve, 8):
            found = solve(seconds)
            assert found.objective <= best * (1 + 1e-9) and best <= found.bound * (1 + 1e-9), (seed, seconds)
