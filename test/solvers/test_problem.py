"""Terms that combine, against a list of every plan; and what is refused."""

import gc
import os
from dataclasses import replace

import numpy as np
import pytest

from support.all_schedules import best_schedule
from support.brute_force import AllPlans
from support.random_games import random_budgets
from support.ruled_games import ruled_game, ruled_portfolio
from support.small_games import complete_game, game_over
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.portfolio import solve_portfolio
from wti_plugin.analyses.robust import solve_robust
from wti_plugin.analyses.rollout import roll_out
from wti_plugin.analyses.roster import solve_roster
from wti_plugin.analyses.sweep import sweep
from wti_plugin.core.enums import Aim, Method, Model, Status
from wti_plugin.core.errors import UnsupportedError
from wti_plugin.core.game import Game
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.core.results import Flow
from wti_plugin.core.rules import Rules
from wti_plugin.core.scenarios import Scenario
from wti_plugin.core.years import allowed
from wti_plugin.solvers.budgets import Budgets
from wti_plugin.solvers.covering import frontier
from wti_plugin.solvers.problem import Combine, Decisions, Objective, Term
from wti_plugin.solvers.solve import solve
from wti_plugin.solvers.weighted import search

SEEDS = int(os.environ.get("WTI_SEEDS", 1))
SCENARIOS = (
    None,
    Scenario("flights fail", probabilities={"p_flight": 0.02, "p_airport": 0.6}),
    Scenario("flights work", multiplier=3, probabilities={"p_flight": 0.8, "p_base": 0.01}),
)


def solved(objective, decisions, **more):
    return solve(objective, decisions, Monitor(), Deadline(), **more)


@pytest.mark.parametrize("first_order", [False, True])
@pytest.mark.parametrize("model", Model)
def test_a_weighted_sum_takes_each_games_own_probabilities(model, first_order, monkeypatch):
    monkeypatch.setattr(search, "SMALL", 0 if first_order else search.SMALL)
    for seed in range(10 * first_order, 10 * first_order + (3 - first_order) * SEEDS):
        game = ruled_game(seed, model, constrained=seed % 2 == 1)
        terms = [Term(game, weight=w, scenario=each) for w, each in zip((1, 2.5, 0.5), SCENARIOS)]
        objective = Objective([replace(t, offset=t.played().baseline, scale=2) for t in terms])
        plans, budget = AllPlans(objective.games), random_budgets(seed, game.network)[1 + seed % 2]
        gains = plans.values - objective.offsets[:, None]
        found = solved(objective, Decisions([budget]))
        best = plans.best(budget, np.array([1, 2.5, 0.5]) @ gains / 2)
        assert (found.objective, found.spent) == pytest.approx(best, rel=1e-8, abs=1e-9), seed
        assert (found.status, found.bound) == (Status.OPTIMAL, found.objective)


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM])
def test_flows_scenarios_and_years_add_up_together(model):
    for seed in range(2 * SEEDS):
        flows, constraints = ruled_portfolio(seed, seed % 2)
        games = [Game(flow.corridor, model, constraints) for flow in flows]
        year = Objective([Term(game, weight=w, scenario=s) for game, w, s in zip(games, (2, 1), SCENARIOS)])
        budgets = [round(random_budgets(seed, games[0].network)[2] * part, 1) for part in (0.3, 0.6)]
        found = solved(
            Objective([replace(t, period=p) for p in (0, 1) for t in year.terms]), Decisions(budgets)
        )
        best = best_schedule(games[0], budgets, year.games[1:], (2, 1))
        assert (found.objective, found.spent) == pytest.approx(best, rel=1e-8), seed
        assert found.status is Status.OPTIMAL and allowed(games[0], found.plans, budgets)


def test_caps_among_the_decisions_replace_the_games_own():
    game = game_over({("S", "T"): 1}, Model.DMM, airports={"country": ["X", "Y"]})
    assert solved(Objective.of(game), Decisions([1000])).spent == 340
    assert solved(Objective.of(game), Decisions([1000], caps={"Y": 250})).spent == 240


def test_what_lasts_is_charged_only_to_the_year_that_adds_it():
    network = game_over({("S", "T"): 1}, Model.DMM, airports={"country": ["X", "Y"]}).network
    budgets = Budgets(network, {"Y": 7, "nowhere": 1}, [10, 20])
    # Training T by each year, and screening at S in the second.
    columns = np.array([5.0, 5, 2]), np.array([1, 1, 0]), np.array([0, 1, 1]), np.array([True, True, False])
    assert budgets.amounts.ravel().tolist() == [10, 7, 20, 7]
    assert (budgets.charges(*columns) @ [1, 1, 1]).tolist() == [5, 5, 2, 0]
    assert (budgets.charges(*columns) @ [0, 1, 1]).tolist() == [0, 0, 7, 5]


def test_the_worst_of_sums_is_scored_by_group():
    game = game_over({("S", "T"): 1}, Model.DMM)
    terms = [Term(game, weight=2, group=7), Term(game, offset=1, group=7), Term(game, scale=0.5)]
    assert Objective(terms, Combine.WORST_OF_SUMS).score(np.array([1.0, 2, 4])) == 3


DMM, PMM, NTM = (game_over({("S", "T"): 1}, model) for model in (Model.DMM, Model.PMM, Model.NTM))
DEARER = game_over({("S", "T"): 1}, Model.DMM, airports={"cost_training": 999})


@pytest.mark.parametrize(
    ("terms", "combine", "decisions", "why"),
    [
        ([Term(DMM), Term(DEARER)], Combine.SUM, Decisions([1]), "same flights, costs and limits"),
        ([Term(DMM, 1)], Combine.SUM, Decisions([1]), "needs a budget"),
        ([Term(DMM), Term(PMM)], Combine.SUM, Decisions([1]), "one kind of trafficker"),
        ([Term(NTM)], Combine.SUM, Decisions([1], shares=True), "Under NTM"),
        ([Term(DMM)], Combine.SUM, Decisions([1, 1], shares=True), "one year at a time"),
        ([Term(DMM, scale=2)], Combine.LEXIMIN, Decisions([1], shares=True), "in one unit"),
        ([Term(DMM)], Combine.LEXIMIN, Decisions([1, 1]), "only a sum"),
        ([Term(DMM, weight=0), Term(DMM, weight=0)], Combine.SUM, Decisions([1]), "weight of 0"),
    ],
)
def test_a_refusal_says_why(terms, combine, decisions, why):
    with pytest.raises(UnsupportedError, match=why):
        solved(Objective(terms, combine), decisions)


def test_the_published_method_takes_one_game():
    with pytest.raises(UnsupportedError, match="one corridor in one year"):
        solved(Objective([Term(DMM), Term(DMM)]), Decisions([1]), method=Method.PUBLISHED)


def portfolio(game, aim):
    flows = [Flow(game.corridor), Flow(game.corridor, 2, "", 3)]
    return solve_portfolio(flows, game.model, game.constraints, 700, aim, True, Options(), Monitor())


QUESTIONS = {
    "sweep": lambda game: sweep(game, Options(), Monitor(), [300, 700]),
    "worst": lambda game: portfolio(game, Aim.WORST),
    "sum": lambda game: portfolio(game, Aim.WEIGHTED_SUM),
    "robust": lambda game: solve_robust(game, SCENARIOS[1:], 700, Options(), Monitor()),
    "roster": lambda game: solve_roster(game, 500, np.ones(4), Options(gap=0.01), Monitor()),
    "roll-out": lambda game: roll_out(game, [300, 300], 2030, Options(), Monitor()),
    "out of time": lambda game: roll_out(game, [300, 300], 2030, Options(0), Monitor()),
}


@pytest.mark.parametrize("ask", QUESTIONS.values(), ids=QUESTIONS)
def test_no_question_leaves_anything_of_ours_to_the_collector(ask, monkeypatch):
    monkeypatch.setattr(search, "SMALL", 0)
    monkeypatch.setattr(frontier, "_NODES_BEFORE_MIP", 0)
    game = complete_game(2, Model.PMM)
    corridor = replace(game.corridor, rules=Rules(whole_network=True))
    game = replace(game, corridor=corridor, constraints=replace(game.constraints, caps={"": 650.0}))
    gc.disable()
    gc.freeze()
    try:
        ask(replace(game))
        gc.set_debug(gc.DEBUG_SAVEALL)
        gc.collect()
        left = {type(each) for each in gc.garbage}
    finally:
        gc.set_debug(0)
        gc.garbage.clear()
        gc.unfreeze()
        gc.enable()
    assert not {kind for kind in left if kind.__module__.startswith(("wti_plugin", "highspy"))}
