"""Solving, evaluating, sweeping, targets and comparisons, below the algorithms."""

import math
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from support.brute_force import AllPlans
from support.random_games import everything, random_budgets, random_game
from support.small_games import complete_game, game_over, lenient_stopovers
from wti_plugin.analyses.compare import compare
from wti_plugin.analyses.evaluate import evaluate
from wti_plugin.analyses.minimum import minimum_budget
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.solve import solve
from wti_plugin.analyses.sweep import plan_shares, sweep
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Model, Status
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.plan import Plan
from wti_plugin.devtools.optima import mismatches
from wti_plugin.devtools.reference_data import read_table

DIRECT = {("S", "T"): 100}


def log_of(game, budget):
    said = []
    solve(game, budget, Options(), Monitor(on_info=said.append, on_warning=said.append))
    return " ".join(said)


def test_left_over_money_is_explained():
    game = game_over(DIRECT, Model.DMM)
    assert "more money cannot help: nothing that may be done lifts S-T above 32.0%" in log_of(game, 1000)
    assert "from 20.0% to 32.0%, needs a budget of 340" in log_of(game, 300)
    assert "left over" not in log_of(game, 240)


def test_a_tie_for_the_cheapest_itinerary_is_reported():
    fares = {("S", "A"): 40, ("A", "T"): 60, **DIRECT}
    assert "tied: S-A-T" in log_of(game_over(fares, Model.NTM), 240)
    assert "tied" not in log_of(game_over({**fares, ("S", "A"): 41}, Model.NTM), 240)


def test_the_time_limit_gives_a_plan_a_bound_and_a_warning():
    monitor = Monitor()
    outcome = solve(complete_game(4, Model.PMM), 1500, Options(time_limit=0), monitor)
    assert outcome.solution.status is Status.TIME_LIMIT
    assert outcome.solution.objective == outcome.baseline < outcome.solution.bound
    assert "time limit" in monitor.warnings[0]


@pytest.mark.parametrize("model", Model)
def test_the_whole_network_is_searched_exactly(model):
    leaks = 0
    for seed in range(60):
        game = random_game(seed, model)
        network, chance = game.network, np.random.default_rng(seed)
        plan = Plan(*(chance.random(len(mask)) < 0.6 for mask in everything(network).masks))
        graph = nx.DiGraph(zip(network.routes.origin.tolist(), network.routes.destination.tolist()))
        shortest = find_corridor(network, [0], [4], nx.shortest_path_length(graph, 0, 4))
        game = replace(game, corridor=shortest)
        paths = [network.find_routes(path[:-1], path[1:]) for path in nx.all_simple_paths(graph, 0, 4)]
        burden = (lambda each: each.fare) if model is Model.NTM else (lambda each: each.value)
        expected = sorted(burden(game.describe(path, plan)) for path in paths)[:3]
        wide = evaluate(game, plan, Options(ranks=3), Monitor(), whole_network=True)
        assert [burden(each) for each in wide.after] == pytest.approx(expected), seed
        assert (wide.leak is not None) == (expected[0] < burden(game.ranked(plan, 1)[0]) - 1e-9)
        leaks += wide.leak is not None
    assert leaks


def test_each_country_is_told_what_the_plan_is_worth_without_it():
    game = game_over({("S", "A"): 1, ("A", "T"): 1}, Model.DMM, airports={"country": ["X", "Z", "Y"]})
    roles = solve(game, 580, Options(), Monitor()).countries
    assert [role.spend for role in roles] == [340, 240]
    assert [role.value_without for role in roles] == pytest.approx([1 - 0.95 * 0.8, 1 - 0.95 * 0.68])


@pytest.mark.parametrize("model", Model)
def test_minimum_budget_matches_brute_force(model):
    for seed in range(20):
        game = random_game(seed, model, constrained=seed % 2 == 1)
        plans = AllPlans([game])
        highest, spent = plans.best(math.inf)
        for target in (0.3 * game.baseline + 0.7 * highest, highest):
            found = minimum_budget(game, target, Options(ranks=1), Monitor())
            least = plans.spent[plans.values[0] >= target - 1e-9].min()
            solution = found.outcome.solution
            assert found.reached
            assert (solution.objective, solution.spent) == pytest.approx(plans.best(least), abs=1e-8), seed
        if model.in_money or highest < 0.99:
            beyond = minimum_budget(game, highest + 0.01, Options(ranks=1), Monitor())
            solution = beyond.outcome.solution
            assert (beyond.reached, bool(beyond.capped_by)) == (False, True)
            assert (solution.objective, solution.spent) == pytest.approx((highest, spent), abs=1e-8)


def test_an_unreachable_target_names_the_itinerary_that_caps_it():
    game = game_over({("S", "A"): 1, ("A", "T"): 1, **DIRECT}, Model.DMM)
    assert minimum_budget(game, 0.5, Options(), Monitor()).capped_by == ("S", "T")


@pytest.mark.parametrize("model", Model)
def test_a_sweep_matches_brute_force(model):
    for seed in range(8):
        game = random_game(seed, model, constrained=True)
        plans = AllPlans([game])
        points = sweep(game, Options(), Monitor(), steps=5).points
        assert points[-1].budget == pytest.approx(plans.best(math.inf)[1])
        for point in points:
            assert (point.solution.objective, point.solution.spent) == pytest.approx(plans.best(point.budget))


def test_a_cancelled_sweep_keeps_what_it_finished():
    seen = [0.0]
    monitor = Monitor(is_cancelled=lambda: seen[-1] >= 0.5, on_progress=seen.append)
    swept = sweep(game_over(DIRECT, Model.DMM), Options(), monitor, [100, 200, 300, 400])
    assert ([point.budget for point in swept.points], swept.complete) == ([100, 200], False)


def test_shares_count_the_plans_that_buy_something():
    shares = plan_shares(sweep(game_over(DIRECT, Model.DMM), Options(), Monitor(), [0, 200, 240, 300, 340]))
    assert (shares.airport_first_budget[1], shares.airport_share[1]) == (200, 1)
    assert (shares.flight_first_budget[0], shares.flight_share[0]) == (240, 0.75)
    assert (shares.screened_first_budget[1], shares.screened_share[1]) == (340, 0.25)
    assert np.isnan(shares.airport_first_budget[0])


def test_regret_is_measured_from_each_traffickers_own_optimum():
    for game in lenient_stopovers(Model.PMM), random_game(3, Model.PMM):
        budget = random_budgets(0, game.network)[2]
        comparison = compare(game, budget, Options(), Monitor())
        best = {model: AllPlans([replace(game, model=model)]).best(budget)[0] for model in Model}
        assert len(comparison.matchups) == 16
        for matchup in comparison.matchups:
            assert matchup.value + matchup.regret == pytest.approx(best[matchup.trafficker])
        assert comparison.dja_gap == pytest.approx(
            1 - comparison.outcomes[Model.DJA].pmm_value / best[Model.PMM]
        )


def test_known_optima_by_solve_sweep_and_minimum_budget(data_dir):
    optima = read_table("optima")
    rows = optima[optima.origin.isin(["DAR", "FIH", "MPM", "MXL"])]
    assert len(rows) == 68
    assert list(mismatches(rows)) == []
