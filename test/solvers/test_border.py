"""Checks on every flight that leaves an origin's country, against every plan."""

import os
from dataclasses import replace

import numpy as np
import pytest

from support.brute_force import AllPlans
from support.random_games import random_budgets
from support.ruled_games import border_rules, ruled_game, ruled_portfolio
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.portfolio import solve_portfolio
from wti_plugin.analyses.solve import Planner
from wti_plugin.core.enums import Aim, Model, Status
from wti_plugin.core.errors import InputError
from wti_plugin.core.game import Game
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.rules import Rules

SEEDS = int(os.environ.get("WTI_SEEDS", 1))


@pytest.mark.parametrize("model", Model)
def test_one_corridor(model):
    for seed in range(8 * SEEDS):
        game = ruled_game(seed, model, border_rules(seed), constrained=seed % 2)
        plans, planner = AllPlans([game]), Planner(game, Options(), Monitor())
        assert game.floor - 1e-9 <= plans.values.min() and plans.values.max() <= game.ceiling + 1e-9
        for budget in random_budgets(seed, game.network):
            found = planner.solve(budget, Monitor())
            assert (found.objective, found.spent) == pytest.approx(plans.best(budget), abs=1e-9), seed
            assert found.status is Status.OPTIMAL
            assert game.ranked(found.plan, 1)[0].value == pytest.approx(found.objective, rel=1e-9)


@pytest.mark.parametrize("aim", Aim)
@pytest.mark.parametrize("model", Model)
def test_portfolios(model, aim):
    for seed in range(3 * SEEDS):
        flows, constraints = ruled_portfolio(seed, seed % 2, border_rules(seed))
        games = [Game(each.corridor, model, constraints, each.penalty_multiplier) for each in flows]
        plans, budget = AllPlans(games), random_budgets(seed, games[0].network)[2]
        found = solve_portfolio(flows, model, constraints, budget, aim, False, Options(), Monitor()).solution
        if aim is Aim.WORST:
            ranked, spent = plans.best_worst_first(budget, plans.values)
            expected = ranked[0], spent
        else:
            expected = plans.best(budget, np.array([each.weight for each in flows]) @ plans.values)
        assert (found.objective, found.spent) == pytest.approx(expected, rel=1e-8, abs=1e-9), seed


def test_the_border_does_not_change_the_order_of_equal_fares():
    for seed in range(20):
        game = ruled_game(seed, Model.NTM, Rules(whole_network=True))
        level = replace(game.network.routes, fare=np.ones(len(game.network.routes)))
        plain = replace(game.corridor, network=replace(game.network, routes=level))
        checked = replace(plain, rules=replace(plain.rules, border_checks=True))
        first, second = (replace(game, corridor=each).cheapest_itineraries(5) for each in (plain, checked))
        assert [each.tolist() for each in first] == [each.tolist() for each in second]


def test_both_kinds_of_exit_check_are_refused():
    with pytest.raises(InputError, match=r"BORDER_CHECKS.*EXIT_CHECKS"):
        Rules(border_checks=True, exit_checks=True)
