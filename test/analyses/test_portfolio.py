import numpy as np
import pytest

from support.brute_force import AllPlans
from support.random_games import random_budgets, random_game, random_portfolio
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.portfolio import solve_portfolio
from wti_plugin.analyses.solve import solve
from wti_plugin.core.game import Game
from wti_plugin.core.kinds import Aim, Model, Status
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.results import Holding


def cases(model, constrained):
    for seed in range(10):
        holdings, constraints = random_portfolio(seed, constrained)
        games = [Game(each.corridor, model, constraints, each.penalty_multiplier) for each in holdings]
        by_gain = model.in_money and seed % 2 == 1
        offsets = np.array([game.baseline * by_gain for game in games])
        plans = AllPlans(games)
        for budget in random_budgets(seed, games[0].network)[1:]:
            yield (holdings, model, constraints, budget), by_gain, offsets, plans


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize("model", Model)
def test_worst_first_matches_brute_force_for_every_corridor_in_turn(model, constrained):
    for case, by_gain, offsets, plans in cases(model, constrained):
        outcome = solve_portfolio(*case, Aim.WORST, by_gain, Options(ranks=1), Monitor())
        values, spent = plans.best_worst_first(case[-1], plans.values - offsets[:, None])
        assert np.sort([row.value for row in outcome.holdings] - offsets) == pytest.approx(values, abs=1e-7)
        solution = outcome.solution
        assert (solution.objective, solution.spent) == pytest.approx((values[0], spent), abs=1e-7)
        assert (solution.status, solution.bound) == (Status.OPTIMAL, solution.objective)
        assert outcome.even_split_objective <= solution.objective + 1e-7


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize("model", Model)
def test_weighted_sum_matches_brute_force(model, constrained):
    for case, by_gain, offsets, plans in cases(model, constrained):
        weights = np.array([holding.weight for holding in case[0]])
        if weights.any():
            solution = solve_portfolio(*case, Aim.WEIGHTED_SUM, by_gain, Options(ranks=1), Monitor()).solution
            expected = plans.best(case[-1], weights @ (plans.values - offsets[:, None]))
            assert (solution.objective, solution.spent) == pytest.approx(expected, abs=1e-7)
            assert (solution.status, solution.bound) == (Status.OPTIMAL, solution.objective)


@pytest.mark.parametrize("aim", Aim)
@pytest.mark.parametrize("model", Model)
def test_one_corridor_equals_the_single_model(model, aim):
    for seed in range(4):
        game = random_game(seed, model, constrained=True)
        budget = random_budgets(seed, game.network)[2]
        alone = solve(game, budget, Options(), Monitor()).solution
        arguments = (
            [Holding(game.corridor)],
            model,
            game.constraints,
            budget,
            aim,
            False,
            Options(),
            Monitor(),
        )
        together = solve_portfolio(*arguments).solution
        assert (together.objective, together.spent) == pytest.approx((alone.objective, alone.spent))
