import math
from types import SimpleNamespace

import pytest

from support.small_games import complete_game
from wti_plugin.analyses import portfolio
from wti_plugin.analyses.description_time import time_to_describe
from wti_plugin.analyses.options import Options
from wti_plugin.core.enums import Aim, Model
from wti_plugin.core.game import Game
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.results import Flow


@pytest.fixture
def clock(monkeypatch):
    """Only valuing a plan takes time: a second each, so a plan with more to explain takes longer."""
    clock, value_at = SimpleNamespace(now=0.0), Game.value_at
    clock.monotonic = lambda: clock.now

    def slowly(game, detection):
        clock.now += 1
        return value_at(game, detection)

    monkeypatch.setattr("wti_plugin.core.monitor.time", clock)
    monkeypatch.setattr(Game, "value_at", slowly)
    return clock


def kept_back(count, budget, time_limit):
    games = [complete_game(3, Model.PMM) for _ in range(count)]
    flows = [Flow(game.corridor) for game in games]
    return time_to_describe(flows, games, budget, Options(time_limit=time_limit), Monitor())


def test_a_budget_that_buys_more_keeps_more_time_back(clock):
    assert 0 < kept_back(12, 0, 1e6) < kept_back(12, 5000, 1e6)


def test_the_search_keeps_at_least_half_of_the_time(clock):
    assert kept_back(12, 5000, 20) == 10


@pytest.mark.parametrize(("count", "time_limit"), [(9, 300), (12, math.inf)])
def test_nothing_is_rehearsed_for_a_few_corridors_or_with_no_limit(clock, count, time_limit):
    assert (kept_back(count, 5000, time_limit), clock.now) == (0, 0)


def test_a_search_that_uses_all_of_its_time_still_ends_within_the_limit(clock, monkeypatch):
    search = portfolio.best_fixed_plan

    def to_the_last_second(measure, budget, gap, monitor, deadline, executor):
        end = clock.now + deadline.remaining
        found = search(measure, budget, gap, monitor, deadline, executor)
        clock.now = max(clock.now, end)
        return found

    monkeypatch.setattr(portfolio, "best_fixed_plan", to_the_last_second)
    game = complete_game(3, Model.PMM)
    problem = [Flow(game.corridor)] * 12, Model.PMM, game.constraints, 400, Aim.WEIGHTED_SUM, False
    portfolio.solve_portfolio(*problem, Options(time_limit=10_000), Monitor())
    assert 9900 < clock.now <= 10_000
