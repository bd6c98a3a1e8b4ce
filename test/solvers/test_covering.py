import math

import numpy as np
import pytest

from support.brute_force import AllPlans
from support.random_games import random_budgets, random_game
from wti_plugin.core.kinds import Model, Status
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.solvers.covering.frontier import Frontier


def solve(game, budget, seconds=math.inf, monitor=None):
    monitor = monitor or Monitor()
    return Frontier.of(game, monitor).solve(budget, Deadline(seconds), monitor.progress)


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize("model", Model)
def test_matches_brute_force(model, constrained):
    for seed in range(40):
        game = random_game(seed, model, constrained)
        plans, shared = AllPlans([game]), Frontier.of(game, Monitor())
        for budget in random_budgets(seed, game.network):
            value, spent = plans.best(budget)
            for solution in solve(game, budget), shared.solve(budget, Deadline(), print):
                assert solution.status is Status.OPTIMAL
                assert (solution.objective, solution.spent) == pytest.approx((value, spent), abs=1e-8), seed
                assert solution.bound == solution.objective == game.value(solution.plan)


@pytest.mark.parametrize("model", Model)
def test_buys_nothing_that_changes_nothing_even_if_it_is_free(model):
    for seed in range(25):
        game = random_game(seed, model)
        solution = solve(game, math.inf)
        for kind, mask in enumerate(solution.plan.masks):
            for action in np.flatnonzero(mask):
                smaller = solution.plan.copy()
                smaller.masks[kind][action] = False
                assert game.value(smaller) < solution.objective, seed
