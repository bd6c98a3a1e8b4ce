"""Games that need branching, and time limits that strike in mid-search, against a list of every plan."""

import math
from functools import cache, partial

import numpy as np
import pytest

from support.branching_games import HittingSets
from support.brute_force import AllPlans
from support.random_games import random_budgets, random_game, random_portfolio
from support.small_games import weighted
from wti_plugin.analyses.minimum import minimum_budget
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.portfolio import solve_portfolio
from wti_plugin.analyses.solve import Planner
from wti_plugin.analyses.sweep import sweep
from wti_plugin.core.enums import Aim, Method, Model, Status
from wti_plugin.core.game import Game
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.core.results import Flow
from wti_plugin.solvers import solve as solvers
from wti_plugin.solvers.problem import Decisions

hitting_sets = cache(HittingSets)
# Their cheapest covers lie more than 50 branches deep.
DEEP = [(1, 17, 3, 0), (2, 16, 4, 0)]
WEIGHTS = (1, 2.5, 0.5)
exactly = partial(pytest.approx, rel=1e-10, abs=1e-9)


def solve(game, budget, seconds=math.inf, method=Method.FAST):
    return Planner(game, Options(seconds, method), Monitor()).solve(budget, Monitor())


def first_step(plans):
    """The lowest value above the baseline, and the least that it costs."""
    values = plans.values[0]
    better = values > values[0] + 1e-6
    return values[better].min(), plans.spent[better].min()


def assert_proven(solution, best):
    assert (solution.status, solution.bound) == (Status.OPTIMAL, solution.objective)
    assert (solution.objective, solution.spent) == exactly(best)


def assert_honest(solution, best, budget):
    slack = 1e-9 * max(1, abs(best[0]))
    assert solution.objective - slack <= best[0] <= solution.bound + slack
    assert solution.spent <= budget + 1e-9
    if solution.status is Status.OPTIMAL:
        assert_proven(solution, best)


def stopped_short(solutions, best):
    return [each for each in solutions if each.objective < best[0] - 1e-6]


@pytest.mark.parametrize("spare", [-1, 0, 40], ids=["just short", "just enough", "money to spare"])
@pytest.mark.parametrize("case", DEEP)
def test_a_deep_tree_is_searched_to_its_end(case, spare):
    plans = hitting_sets(*case)
    budget = first_step(plans)[1] + spare
    assert_proven(solve(plans.games[0], budget), plans.best(budget))


def test_the_minimum_budget_is_the_cheapest_cover():
    plans = hitting_sets(*DEEP[0])
    target, least = first_step(plans)
    answer = minimum_budget(plans.games[0], target, Options(ranks=1), Monitor())
    assert answer.reached
    assert_proven(answer.outcome.solution, (target, least))


@pytest.mark.parametrize("seed", range(2))
def test_a_sweep_carries_only_true_proofs_between_budgets(seed):
    plans = hitting_sets(seed, 12, 3, 60)
    for point in sweep(plans.games[0], Options(ranks=1), Monitor(), range(100, 300, 23)).points:
        assert_proven(point.solution, plans.best(point.budget))


def test_a_limit_in_mid_tree_claims_neither_the_value_nor_the_spend(clock):
    def is_stopped_in_both_searches(seed):
        plans = hitting_sets(seed, 13, 3, 0)
        budget = first_step(plans)[1] + 40
        best, run = plans.best(budget), partial(solve, plans.games[0], budget)
        solutions = [run(seconds) for seconds in clock.limits_within(run, 14)]
        for solution in solutions:
            assert_honest(solution, best, budget)
        dearer = [each for each in solutions if each.objective == each.bound and each.spent > best[1]]
        return stopped_short(solutions, best) and dearer

    # Whether the first plan found is already the cheapest depends on HiGHS's version.
    assert any(map(is_stopped_in_both_searches, (2, 0, 1, 3, 4)))


def test_what_a_stopped_search_leaves_behind_misleads_no_later_one(clock):
    plans = hitting_sets(0, 12, 3, 60)
    planner, statuses = Planner(plans.games[0], Options(time_limit=25), Monitor()), set()
    for budget in [140, 200, 170] * 4:
        solution = planner.solve(budget, Monitor())
        assert_honest(solution, plans.best(budget), budget)
        statuses.add(solution.status)
    assert statuses == {Status.OPTIMAL, Status.TIME_LIMIT}


def test_a_stopped_search_for_the_minimum_budget_is_not_called_optimal(clock):
    plans = hitting_sets(2, 13, 3, 0)
    target, least = first_step(plans)

    def run(seconds=math.inf):
        return minimum_budget(plans.games[0], target, Options(seconds, ranks=1), Monitor())

    answers = [run(seconds) for seconds in clock.limits_within(run, 10)]
    for answer in answers:
        solution = answer.outcome.solution
        assert answer.capped_by is None
        assert answer.reached == (solution.objective >= target - 1e-6)
        if solution.status is Status.OPTIMAL:
            assert_proven(solution, (target, least))
    assert any(answer.reached and answer.outcome.solution.spent > least for answer in answers)


@pytest.mark.parametrize(
    ("model", "method", "seeds"),
    [
        *((model, Method.FAST, 8) for model in (Model.DMM, Model.PMM, Model.DJA)),
        (Model.DMM, Method.PUBLISHED, 4),
        (Model.PMM, Method.PMDJ, 2),
    ],
)
def test_small_games_are_honest_at_every_step(clock, model, method, seeds):
    for seed in range(seeds):
        game = random_game(seed, model, constrained=seed % 2 == 1)
        budget = random_budgets(seed, game.network)[2]
        best, run = AllPlans([game]).best(budget), partial(solve, game, budget, method=method)
        for seconds in clock.limits_within(run, 12):
            solution = run(seconds)
            assert_honest(solution, best, budget)
            assert solution.objective == game.value(solution.plan)


def portfolio(plans, aim, budget, seconds=math.inf):
    flows = [Flow(game.corridor, weight) for game, weight in zip(plans.games, WEIGHTS)]
    problem = flows, Model.PMM, plans.games[0].constraints, budget, aim, True
    return solve_portfolio(*problem, Options(seconds, ranks=1), Monitor())


def gains(plans):
    return plans.values - plans.values[:, :1]


@pytest.mark.parametrize(("seed", "budget"), [(0, 80), (1, 100), (2, 130)])
def test_portfolios_that_need_branching(seed, budget):
    plans = hitting_sets(seed, 8, 2, 60, 3)
    summed = portfolio(plans, Aim.WEIGHTED_SUM, budget)
    assert_proven(summed.solution, plans.best(budget, WEIGHTS @ gains(plans)))
    worst, (values, spent) = portfolio(plans, Aim.WORST, budget), plans.best_worst_first(budget, gains(plans))
    assert_proven(worst.solution, (values[0], spent))
    assert sorted(row.value - row.baseline for row in worst.flows) == exactly(values)


@pytest.mark.parametrize("aim", Aim)
def test_a_portfolio_stopped_in_mid_search_is_honest(clock, aim):
    plans, budget = hitting_sets(1, 8, 2, 60, 3), 100
    if aim is Aim.WORST:
        values, spent = plans.best_worst_first(budget, gains(plans))
        best = values[0], spent
    else:
        best = plans.best(budget, WEIGHTS @ gains(plans))
    run = partial(portfolio, plans, aim, budget)
    solutions = [run(seconds).solution for seconds in clock.limits_within(run, 6)]
    for solution in solutions:
        assert_honest(solution, best, budget)
    assert any(each.objective < each.bound < solutions[0].bound for each in solutions)


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM])
def test_the_bound_on_a_weighted_sum_holds_while_the_plan_is_still_poor(clock, model):
    tightened = 0
    for seed in range(4):
        flows, constraints = random_portfolio(seed, constrained=seed % 2 == 1)
        games = [Game(each.corridor, model, constraints, each.penalty_multiplier) for each in flows]
        plans, budget = AllPlans(games), random_budgets(seed, games[0].network)[2]
        best = plans.best(budget, np.array(WEIGHTS) @ plans.values)

        def run(seconds=math.inf, games=games, budget=budget):
            return solvers.solve(weighted(games, WEIGHTS), Decisions([budget]), Monitor(), Deadline(seconds))

        solutions = [run(seconds) for seconds in (0, 2, 3, 5, 8, 13)]
        for solution in solutions:
            assert_honest(solution, best, budget)
        tightened += sum(each.bound < solutions[0].bound for each in stopped_short(solutions, best))
    assert tightened
