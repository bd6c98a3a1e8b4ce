"""Screening that is in place at an untrained airport stays, costs nothing, and counts once it is trained."""

import os
import random
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from support.all_schedules import best_schedule
from support.brute_force import AllPlans
from support.random_games import random_budgets, random_game
from support.small_games import weighted
from wti_plugin import Study
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.rollout import roll_out
from wti_plugin.analyses.roster import find_roster
from wti_plugin.analyses.solve import Planner
from wti_plugin.core.enums import Method, Model, Status
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.core.plan import Plan
from wti_plugin.solvers.problem import Combine, Decisions, Objective, Term
from wti_plugin.solvers.solve import solve

SEEDS = int(os.environ.get("WTI_SEEDS", 1))


def with_idle_screening(seed, model):
    game, rng = random_game(seed, model, constrained=True), random.Random(seed)
    existing = game.constraints.existing
    more = (np.array([rng.random() < 0.4 for _ in mask]) for mask in existing.masks[1:])
    game = replace(game, constraints=replace(game.constraints, existing=Plan(existing.trained, *more)))
    return game, random_budgets(seed, game.network)[1 + seed % 2]


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM])
def test_every_engine_matches_every_plan(model):
    for seed in range(4 * SEEDS):
        game, budget = with_idle_screening(seed, model)
        best, budgets = AllPlans([game]).best(budget), [budget / 2, budget / 2]
        fast, published = (
            Planner(game, Options(method=method), Monitor()).solve(budget, Monitor())
            for method in (Method.FAST, Method.PUBLISHED)
        )
        summed = solve(weighted([game, game], [0.25, 0.75]), Decisions([budget]), Monitor(), Deadline())
        alone, teams = Objective([Term(game)], Combine.LEXIMIN), Decisions([budget], teams=np.full(5, 9))
        by_teams = solve(alone, teams, Monitor(), Deadline())
        for found in (fast, published, summed, by_teams):
            assert (found.objective, found.spent) == pytest.approx(best), seed
            assert found.status is Status.OPTIMAL and (game.constraints.existing - found.plan).is_empty
        schedule = roll_out(game, budgets, 2030, Options(ranks=1), Monitor()).solution
        assert (schedule.objective, schedule.spent) == pytest.approx(best_schedule(game, budgets)), seed
        assert all((game.constraints.existing - plan).is_empty for plan in schedule.plans)
        roster = find_roster(game, budget, np.full(5, np.inf), Options(gap=0.01), Monitor())[1]
        assert best[0] * (1 - 1e-9) <= roster.objective <= roster.bound


@pytest.mark.parametrize("seed", [1, 6])
def test_a_sums_fixed_plan_within_its_teams_screens_no_flight_in_part(seed):
    game, budget = with_idle_screening(seed, Model.DMM)
    found = solve(weighted([game], [1]), Decisions([budget], teams=np.full(5, 9)), Monitor(), Deadline())
    assert set(found.plan.shares) <= {0, 1}
    assert (found.objective, found.spent) == pytest.approx(AllPlans([game]).best(budget))


def test_training_alone_wakes_it():
    airports = pd.DataFrame({"code": ["AAA", "BBB"], "lon": [0, 20], "lat": [0, 0]})
    routes = pd.DataFrame({"origin": ["AAA"], "destination": ["BBB"], "fare": [100]})
    in_place = pd.DataFrame({"code": ["BBB"], "trained": [False], "screened": [True]})
    study = Study(airports, routes, origin="AAA", destination="BBB", existing_airports=in_place)
    result = study.solve(model="DMM", budget=200)
    assert (result.baseline, result.objective, result.spent) == pytest.approx((0.05, 0.15, 200))
    assert any("BBB" in warning and "trained" in warning for warning in result.warnings)
