"""Roll-outs against every schedule."""

import math
import os
import random
from functools import partial

import pytest

from support.all_schedules import best_schedule
from support.random_games import random_budgets, random_game
from support.ruled_games import ruled_game
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.rollout import roll_out
from wti_plugin.analyses.solve import solve
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Model, Status
from wti_plugin.core.game import Game
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.core.network import Network
from wti_plugin.core.plan import Constraints
from wti_plugin.core.years import allowed
from wti_plugin.solvers.weighted import search
from wti_plugin.solvers.years import training_bound

SEEDS = int(os.environ.get("WTI_SEEDS", 1))


def rolled_out(game, budgets, seconds=math.inf):
    return roll_out(game, budgets, 2030, Options(seconds, ranks=1), Monitor())


def some_budgets(seed, game):
    rng, middling = random.Random(seed), random_budgets(seed, game.network)[2]
    return [round(middling * rng.uniform(0.15, 0.9)) for _ in range(rng.choice([2, 3]))]


def assert_best(game, budgets):
    rollout = rolled_out(game, budgets)
    found = rollout.solution
    assert (found.objective, found.spent) == pytest.approx(best_schedule(game, budgets), rel=1e-9, abs=1e-9)
    assert (found.status, found.bound) == (Status.OPTIMAL, found.objective)
    assert allowed(game, found.plans, budgets)
    assert sum(year.spent for year in rollout.years) == pytest.approx(found.spent)
    assert rollout.alone <= found.objective + 1e-9
    return rollout


@pytest.mark.parametrize("model", Model)
@pytest.mark.parametrize("make", [random_game, ruled_game])
def test_small_games_match_every_schedule(make, model):
    for seed in range(4 * SEEDS):
        game = make(seed, model, constrained=seed % 2 == 1)
        assert_best(game, some_budgets(seed, game))


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM])
def test_the_method_for_large_games_matches_too(model, monkeypatch):
    monkeypatch.setattr(search, "SMALL", 0)
    for seed in range(10, 10 + 2 * SEEDS):
        game = ruled_game(seed, model, constrained=seed % 2 == 1)
        assert_best(game, some_budgets(seed, game))


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM])
@pytest.mark.parametrize("even", [True, False], ids=["even costs", "uneven costs"])
def test_the_pace_of_training_bounds_every_schedule(model, even, monkeypatch):
    monkeypatch.setattr(training_bound, "_MOST_STEPS", 20 if even else 3)
    tight = 0
    for seed in range(20, 20 + 4 * SEEDS):
        game = ruled_game(seed, model)
        budgets = some_budgets(seed, game)
        best, paced = best_schedule(game, budgets)[0], training_bound.TrainingBound(game, budgets, Monitor())
        while paced.tighten(Deadline()):
            pass
        assert paced.bound >= best - 1e-9 * best
        tight += paced.bound == pytest.approx(best)
    assert tight


def two_ways():
    """S to T by A or by B. Only A and B can act, and a year's 200 trains one of them."""
    routes = {"origin": list("SSAB"), "destination": list("ABTT"), "fare": 10}
    network = Network.build({"code": list("ABST"), "cost_training": [200, 200, 9000, 9000]}, routes)
    return Game(find_corridor(network, ["S"], ["T"], 2), Model.DMM, Constraints.none(network))


def test_training_is_bought_early_when_no_year_could_pay_for_it_all():
    rollout = assert_best(two_ways(), [200, 200, 80])
    assert [year.value for year in rollout.years] == pytest.approx([0.0975, 0.145, 0.24])
    assert [year.alone for year in rollout.years] == pytest.approx([0.0975] * 3)
    assert [len(year.trained_ahead) for year in rollout.years] == [1, 0, 0]


def test_training_waits_until_it_is_needed_if_it_can():
    rollout = assert_best(two_ways(), [200, 680, 80])
    assert [year.spent for year in rollout.years] == [0, 680, 80]


@pytest.mark.parametrize("model", Model)
def test_one_year_is_the_plain_model(model):
    game = ruled_game(3, model, constrained=True)
    budget = random_budgets(3, game.network)[2]
    plain, found = solve(game, budget, Options(), Monitor()).solution, rolled_out(game, [budget]).solution
    assert (found.objective, found.spent, found.status) == (plain.objective, plain.spent, plain.status)
    assert found.plans[0].key() == plain.plan.key()


def test_a_stopped_search_is_honest(clock):
    game = random_game(2, Model.PMM)
    budgets = some_budgets(2, game)
    best, run = best_schedule(game, budgets), partial(rolled_out, game, budgets)
    found = [run(seconds).solution for seconds in (*clock.limits_within(run, 6), math.inf)]
    for each in found:
        assert each.objective - 1e-6 <= best[0] <= each.bound + 1e-6
        assert allowed(game, each.plans, budgets)
        assert each.status is not Status.OPTIMAL or (each.objective, each.spent) == pytest.approx(best)
    assert {each.status for each in found} == {Status.OPTIMAL, Status.TIME_LIMIT}
