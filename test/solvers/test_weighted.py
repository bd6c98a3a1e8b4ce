"""The weighted sum's solver, by both of its ways to solve a relaxation, against a list of every plan."""

import math
import os
from functools import cache

import numpy as np
import pytest
from scipy.sparse import csr_matrix

from support.branching_games import HittingSets
from support.brute_force import AllPlans
from support.random_games import random_budgets
from support.ruled_games import ruled_portfolio
from support.small_games import weighted
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.portfolio import solve_portfolio
from wti_plugin.core.enums import Aim, Model, Status
from wti_plugin.core.errors import Cancelled
from wti_plugin.core.game import Game
from wti_plugin.core.gap import Gap
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.core.results import Flow
from wti_plugin.solvers import gap_tracker, leximin_heuristic
from wti_plugin.solvers.gap_tracker import GapTracker, format_gap
from wti_plugin.solvers.problem import Combine, Decisions, Objective, Term
from wti_plugin.solvers.solve import solve
from wti_plugin.solvers.weighted import master, search
from wti_plugin.solvers.weighted.level_cuts import Separation
from wti_plugin.solvers.weighted.pdhg import Pdhg
from wti_plugin.solvers.weighted.search import Search
from wti_plugin.solvers.weighted.variables import Variables

# WTI_SEEDS=20 makes a long check of the same tests.
SEEDS = int(os.environ.get("WTI_SEEDS", 1))
WEIGHTS = np.array([1, 2.5, 0.5])
hitting_sets = cache(HittingSets)


@pytest.fixture
def first_order(monkeypatch):
    """Small games go the way of large ones: PDHG, dives and crossovers, far into the tree."""
    monkeypatch.setattr(search, "SMALL", 0)
    monkeypatch.setattr(search, "FEW_FRACTIONAL", -1)


@cache
def ruled(seed, model):
    flows, constraints = ruled_portfolio(seed, seed % 2)
    games = [Game(each.corridor, model, constraints, each.penalty_multiplier) for each in flows]
    return games, AllPlans(games), random_budgets(seed, games[0].network)[1 + seed % 3 % 2]


def searching(games, budget, monitor=None, **settings):
    monitor = monitor or Monitor()
    starts, watch = [[games[0].constraints.existing]], GapTracker(Gap(), monitor)
    return Search(
        Variables(weighted(games, WEIGHTS), [budget]), starts, monitor, Deadline(), watch, **settings
    )


def best_sum(plans, budget):
    return plans.best(budget, WEIGHTS[: len(plans.values)] @ plans.values)


@pytest.mark.parametrize("model", Model)
def test_the_way_of_large_games_ends_at_the_cheapest_best_plan(first_order, model):
    for seed in range(100, 100 + 4 * SEEDS):
        games, plans, budget = ruled(seed, model)
        found = solve(weighted(games, WEIGHTS), Decisions([budget]), Monitor(), Deadline())
        assert (found.objective, found.spent) == pytest.approx(best_sum(plans, budget), rel=1e-8), seed
        assert (found.status, found.bound) == (Status.OPTIMAL, found.objective)


def test_first_order_branches_lose_no_plan(first_order):
    for seed in range(2 * SEEDS):
        plans, budget = hitting_sets(seed, 7, 2, 60, 3), 80 + 25 * (seed % 3)
        run = searching(plans.games, budget)
        assert run.run() is Status.OPTIMAL
        assert (run.best.value, run.best.spent) == pytest.approx(best_sum(plans, budget), rel=1e-9), seed


def bounds_that_fail():
    """Each relaxation's own bound, which no plan in hand can prop up, against the true optimum."""
    cases = [ruled(seed, model) for seed in range(100, 100 + 3 * SEEDS) for model in (Model.DMM, Model.PMM)]
    cases.append(((plans := hitting_sets(1, 8, 2, 60, 3)).games, plans, 100))
    failures = 0
    for games, plans, budget in cases:
        relaxed, optimum = searching(games, budget).master, best_sum(plans, budget)[0]
        for care in [
            Separation(0.01, 0.05, 3),
            Separation(0.01, 0.001, 5),
            Separation(0.001, 0, 4, (0, 1, 3)),
        ] * 2:
            x, bound = relaxed.solve()
            failures += bound < optimum * (1 - 1e-9)
            relaxed.separate(x, care)
    return failures


def test_no_relaxation_falls_below_the_optimum(first_order):
    assert not bounds_that_fail()


def test_a_row_that_gives_too_few_points_is_noticed(first_order, monkeypatch):
    lowered = master.lowered
    monkeypatch.setattr(master, "lowered", lambda *row: np.maximum(lowered(*row) - 1, 0))
    assert bounds_that_fail()


@pytest.mark.parametrize("seed", range(3))
def test_a_first_order_bound_is_below_the_exact_optimum_and_comes_close(seed):
    chance, solver = np.random.default_rng(seed), Pdhg(Monitor())
    solver.add_columns(chance.uniform(1, 9, 40))
    solver.add_rows(csr_matrix(1.0 * (chance.random((60, 40)) < 0.3)), chance.integers(1, 3, 60) * 1.0)
    solver.set_bounds(np.arange(2), np.array([0.0, 1]), np.array([0.0, 1]))
    exact = solver.exactly().solve(Deadline()).objective
    bounds = [solver.solve(Deadline()).objective for _ in range(4)]
    assert 0.999 * exact < bounds[-1]
    assert max(bounds) <= exact * (1 + 1e-12)
    assert solver.solve(Deadline(), cutoff=0.99 * exact) is None


def test_a_game_counts_for_no_more_than_its_ceiling():
    plans = hitting_sets(1, 8, 2, 60, 3)
    ceilings = plans.values[:, 0] + 30
    run = searching(plans.games, 100, ceilings=ceilings)
    assert run.run() is Status.OPTIMAL
    expected = plans.best(100, WEIGHTS @ np.minimum(plans.values, ceilings[:, None]))
    assert (run.best.value, run.best.spent) == pytest.approx(expected)


def test_a_cancel_is_heard_wherever_it_comes(first_order):
    games = hitting_sets(1, 8, 2, 60, 3).games
    for allowed in (1, 20, 150):
        answers = iter([False] * allowed + [True])
        with pytest.raises(Cancelled):
            searching(games, 100, Monitor(is_cancelled=answers.__next__)).run()


def portfolio(plans, aim, budget, options, monitor):
    flows = [Flow(game.corridor, weight) for game, weight in zip(plans.games, WEIGHTS)]
    problem = flows, Model.PMM, plans.games[0].constraints, budget, aim, True
    return solve_portfolio(*problem, options, monitor)


@pytest.mark.parametrize("aim", Aim)
def test_the_search_stops_at_the_gap_and_shows_it_closing(monkeypatch, aim):
    monkeypatch.setattr(gap_tracker, "_SECONDS_BETWEEN_LINES", 0)
    plans, lines, progress = hitting_sets(2, 8, 2, 60, 3), [], []
    gains = plans.values - plans.values[:, :1]
    best = plans.best(130, gains.min(axis=0) if aim is Aim.WORST else WEIGHTS @ gains)[0]
    monitor = Monitor(on_progress=progress.append, on_info=lines.append)
    found = portfolio(plans, aim, 130, Options(ranks=1, gap=0.9), monitor).solution
    assert found.status is Status.WITHIN_GAP
    assert found.objective <= best + 1e-9 <= found.bound + 2e-9
    assert found.objective < found.bound <= 1.9 * found.objective
    assert any("a gap of" in line for line in lines)
    assert "within 90% of the best" in lines[-1]
    assert not any("time limit" in warning for warning in monitor.warnings)
    assert progress == sorted(progress)


@pytest.mark.parametrize(
    ("share", "text"), [(0.01, "1.0%"), (0.01001, "1.1%"), (4e-5, "0.0040%"), (1.5, "150%")]
)
def test_a_gap_is_rounded_up(share, text):
    assert format_gap(share) == text


def test_money_that_the_stages_had_no_time_for_goes_to_the_lowest_games(monkeypatch):
    plans = hitting_sets(2, 8, 2, 60, 3)
    monkeypatch.setattr(leximin_heuristic, "MANY", 0)
    stages = leximin_heuristic.solve_leximin
    monkeypatch.setattr(
        leximin_heuristic, "solve_leximin", lambda *given, **more: stages(*given[:4], Deadline(0), **more)
    )
    gains = plans.values - plans.values[:, :1]
    objective = Objective([Term(game, offset=game.baseline) for game in plans.games], Combine.LEXIMIN)
    found = solve(objective, Decisions([130]), Monitor(), Deadline(1e6))
    assert found.status is Status.TIME_LIMIT
    assert 0 < found.spent <= 130
    assert 0 < found.objective <= gains.min(axis=0)[plans.spent <= 130].max() + 1e-9 <= found.bound + 2e-9
    assert math.isclose(found.objective, min(game.value(found.plan) - game.baseline for game in plans.games))
