"""The whole network, roads, exit checks and factors, alone and combined, against every plan."""

import os
from dataclasses import replace

import numpy as np
import pytest

from support.brute_force import AllPlans
from support.random_games import random_budgets
from support.ruled_games import RULES, ruled_game, ruled_portfolio
from support.small_games import game_over
from wti_plugin.analyses.minimum import minimum_budget
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.portfolio import solve_portfolio
from wti_plugin.analyses.solve import Planner, solve
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Aim, Method, Model, Status
from wti_plugin.core.errors import UnsupportedError
from wti_plugin.core.game import Game
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.network import Network
from wti_plugin.core.plan import Constraints, Plan
from wti_plugin.core.rules import Rules
from wti_plugin.core.traffickers import pmm
from wti_plugin.solvers.covering import subnetwork

# WTI_SEEDS=20 makes a long check of the same tests.
SEEDS = int(os.environ.get("WTI_SEEDS", 1))


def assert_matches_every_plan(game, seed):
    plans, planner = AllPlans([game]), Planner(game, Options(), Monitor())
    assert game.floor - 1e-9 <= plans.values.min() and plans.values.max() <= game.ceiling + 1e-9
    for budget in random_budgets(seed, game.network):
        found = planner.solve(budget, Monitor())
        assert (found.objective, found.spent) == pytest.approx(plans.best(budget), rel=1e-9, abs=1e-9), seed
        assert found.status is Status.OPTIMAL
        assert game.ranked(found.plan, 1)[0].value == pytest.approx(found.objective, rel=1e-9, abs=1e-12)


def game_on(flights, origins, destination, model, rules, **airports):
    ends = [flight.split("-") for flight in flights]
    codes = sorted({code for each in ends for code in each})
    routes = {"origin": [a for a, _ in ends], "destination": [b for _, b in ends], "fare": 10}
    network = Network.build({"code": codes, **airports}, routes)
    return Game(
        find_corridor(network, origins, [destination], 3, rules=rules), model, Constraints.none(network)
    )


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("model", Model)
def test_each_rule_alone(rule, model):
    for seed in range(3 * SEEDS):
        assert_matches_every_plan(ruled_game(seed, model, Rules(**RULES[rule]), seed % 2), seed)


@pytest.mark.parametrize("model", Model)
def test_rules_combined(model, monkeypatch):
    # One leak at a time, so that even a small network comes into play over many rounds.
    monkeypatch.setattr(subnetwork, "_LEAKS_AT_A_TIME", 1)
    for seed in range(100, 100 + 20 * SEEDS):
        assert_matches_every_plan(ruled_game(seed, model, constrained=seed % 2), seed)


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM])
def test_minimum_budget(model):
    for seed in range(6 * SEEDS):
        game = ruled_game(seed, model, constrained=seed % 2)
        plans = AllPlans([game])
        target = (game.baseline + plans.values.max()) / 2
        found = minimum_budget(game, target, Options(), Monitor()).outcome.solution
        assert found.spent == pytest.approx(plans.spent[plans.values[0] >= target - 1e-9].min()), seed


@pytest.mark.parametrize("aim", Aim)
@pytest.mark.parametrize("model", [Model.DMM, Model.PMM])
def test_portfolios(model, aim):
    for seed in range(5 * SEEDS):
        flows, constraints = ruled_portfolio(seed, seed % 2)
        games = [Game(each.corridor, model, constraints, each.penalty_multiplier) for each in flows]
        plans, budget = AllPlans(games), random_budgets(seed, games[0].network)[2]
        found = solve_portfolio(flows, model, constraints, budget, aim, False, Options(), Monitor()).solution
        if aim is Aim.WORST:
            ranked, spent = plans.best_worst_first(budget, plans.values)
            expected = ranked[0], spent
        else:
            expected = plans.best(budget, np.array([each.weight for each in flows]) @ plans.values)
        assert (found.objective, found.spent) == pytest.approx(expected, rel=1e-8, abs=1e-9), seed
        assert found.status is Status.OPTIMAL


def test_a_source_country_can_act_only_with_exit_checks():
    game = game_on(["NBO-BKK"], ["NBO"], "BKK", Model.DMM, Rules(exit_checks=True))
    in_kenya = replace(game.constraints, eligible=game.network.airports.code == "NBO")
    assert solve(replace(game, constraints=in_kenya), 9999, Options(), Monitor()).holds == 0.354
    papers = find_corridor(game.network, ["NBO"], ["BKK"], 3)
    assert solve(Game(papers, Model.DMM, in_kenya), 9999, Options(), Monitor()).holds == 0.05


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM, Model.DJA])
@pytest.mark.parametrize("whole_network", [False, True])
def test_he_cannot_dodge_an_exit_check_by_coming_back_to_his_origin(model, whole_network):
    rules = Rules(whole_network, exit_checks=True)
    game = game_on(["A-D", "A-X", "X-A", "B-X"], ["A", "B"], "D", model, rules, penalty=9000)
    assert_matches_every_plan(game, 0)
    plan = Plan.empty(game.network)
    plan.trained[:2] = plan.exit_flights[0] = plan.exit_screened[1] = True
    assert {each.label for each in game.ranked(plan, 5)} == {"A-D", "B-X-A-D"}


def test_a_detour_through_lenient_airports_is_found():
    flights = ["A-Z", "A-B", "B-C", "C-D", "D-E", "E-Z"]
    game = game_on(flights, ["A"], "Z", Model.PMM, Rules(whole_network=True), penalty=[0] * 5 + [100_000])
    assert game.ranked(game.constraints.existing, 1)[0].label == "A-B-C-D-E-Z"
    assert_matches_every_plan(game, 0)


def test_a_search_that_is_cut_short_proves_nothing(monkeypatch):
    monkeypatch.setattr(pmm, "_WIDTHS", (1,))
    flights = [f"{a}-{b}" for a in "ABCDEF" for b in "BCDEFZ" if a != b]
    game = game_on(flights, ["A"], "Z", Model.PMM, Rules(whole_network=True), penalty=[0] * 6 + [100_000])
    monitor = Monitor()
    assert solve(game, 300, Options(), monitor).solution.status is Status.UNPROVEN
    assert "too many itineraries" in monitor.warnings[0]


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("model", Model)
def test_the_published_formulations_refuse_each_rule(model, rule):
    game = ruled_game(0, model, Rules(**RULES[rule]))
    with pytest.raises(UnsupportedError, match=r"paper's rules.*\((SCOPE|EXIT_CHECKS|\w+_KM|\w+_FACTOR)\)"):
        solve(game, 100, Options(method=Method.PUBLISHED), Monitor())


def test_asking_for_more_itineraries_than_there_are_does_not_widen_the_search(monkeypatch):
    """Only S and H fly to T, and every other way from H leads nowhere."""
    maze = ["H", *(f"X{number}" for number in range(8))]
    fares = {("S", "T"): 500, ("S", "H"): 100, ("H", "T"): 900}
    fares |= {(a, b): 10 for a in maze for b in maze if a != b}
    game = game_over(fares, Model.PMM).anywhere
    below, widths = pmm.BestResponseSearch.below, []

    def noting(search, limit, width, count):
        widths.append(width)
        return below(search, limit, width, count)

    monkeypatch.setattr(pmm.BestResponseSearch, "below", noting)
    ranked, unseen = game.best_responses(game.constraints.existing, 5)
    assert ([each.label for each in ranked], unseen, len(widths)) == (["S-T", "S-H-T"], None, 1)
