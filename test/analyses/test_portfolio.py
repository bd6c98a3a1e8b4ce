import numpy as np
import pytest

from support.brute_force import AllPlans
from support.random_games import random_budgets, random_game, random_portfolio
from support.small_games import game_over
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.portfolio import solve_portfolio
from wti_plugin.analyses.solve import solve
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Aim, Model, Status
from wti_plugin.core.game import Game
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.results import Flow


def cases(model, constrained):
    for seed in range(10):
        flows, constraints = random_portfolio(seed, constrained)
        games = [Game(each.corridor, model, constraints, each.penalty_multiplier) for each in flows]
        by_gain = model.in_money and seed % 2 == 1
        offsets = np.array([game.baseline * by_gain for game in games])
        plans = AllPlans(games)
        for budget in random_budgets(seed, games[0].network)[1:]:
            yield (flows, model, constraints, budget), by_gain, offsets, plans


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize("model", Model)
def test_worst_first_matches_brute_force_for_every_corridor_in_turn(model, constrained):
    for case, by_gain, offsets, plans in cases(model, constrained):
        outcome = solve_portfolio(*case, Aim.WORST, by_gain, Options(ranks=1), Monitor())
        values, spent = plans.best_worst_first(case[-1], plans.values - offsets[:, None])
        assert np.sort([row.value for row in outcome.flows] - offsets) == pytest.approx(values, abs=1e-7)
        solution = outcome.solution
        assert (solution.objective, solution.spent) == pytest.approx((values[0], spent), abs=1e-7)
        assert (solution.status, solution.bound) == (Status.OPTIMAL, solution.objective)
        assert outcome.even_split_objective <= solution.objective + 1e-7


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize("model", Model)
def test_weighted_sum_matches_brute_force(model, constrained):
    for case, by_gain, offsets, plans in cases(model, constrained):
        weights = np.array([flow.weight for flow in case[0]])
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
            [Flow(game.corridor)],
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


def two_corridors_into_one_hub():
    """S-T has one flight, so tops out at 32%. U-T passes through H, and can go higher."""
    game = game_over({("S", "T"): 1, ("U", "H"): 1, ("H", "T"): 1}, Model.DMM)
    index = game.network.airport_index
    flows = [Flow(find_corridor(game.network, [index[code]], [index["T"]], 3)) for code in "SU"]
    return flows, Model.DMM, game.constraints


def test_a_capped_corridor_leaves_the_rest_of_the_money_to_the_others_and_the_hub_is_paid_once():
    outcome = solve_portfolio(*two_corridors_into_one_hub(), 720, Aim.WORST, False, Options(), Monitor())
    assert [row.value for row in outcome.flows] == pytest.approx([0.32, 1 - 0.68**2])
    assert (outcome.solution.objective, outcome.solution.spent, outcome.worst) == (0.32, 720, 0)
    assert [(outcome.network.airports.code[hub.airport], hub.flows) for hub in outcome.hubs] == [
        ("T", (0, 1))
    ]


@pytest.mark.parametrize("aim", Aim)
def test_the_time_limit_leaves_a_proven_bound_and_a_warning(aim):
    case, monitor = (*two_corridors_into_one_hub(), 500, aim, False), Monitor()
    hurried = solve_portfolio(*case, Options(time_limit=0), monitor).solution
    assert hurried.status is Status.TIME_LIMIT
    assert (
        hurried.objective < solve_portfolio(*case, Options(), Monitor()).solution.objective <= hurried.bound
    )
    assert any("time limit" in warning for warning in monitor.warnings)


def test_a_sum_of_millions_is_written_in_full():
    game = game_over({("S", "T"): 600}, Model.PMM)
    monitor, flows = Monitor(), [Flow(game.corridor, weight=5000), Flow(game.corridor, weight=5000)]
    problem = flows, Model.PMM, game.constraints, 500, Aim.WEIGHTED_SUM, False
    solution = solve_portfolio(*problem, Options(time_limit=0), monitor).solution
    assert solution.objective > 1e6
    assert any(f"{solution.objective:,.0f}" in warning for warning in monitor.warnings)
