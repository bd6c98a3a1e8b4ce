"""Every method finds the same value for the same spend."""

import csv
from functools import partial

import pytest

from support.brute_force import best_plan
from support.random_games import random_budgets, random_game
from support.small_games import complete_game, game_over, lenient_stopovers
from wti_plugin.core.enums import Method, Model, Status
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.devtools.benchmark.plain_covering import solve_plain
from wti_plugin.devtools.reference_data import world_game
from wti_plugin.solvers.covering.frontier import Frontier
from wti_plugin.solvers.published.naive import solve_naive
from wti_plugin.solvers.published.path_based import surviving_itineraries
from wti_plugin.solvers.published.solve import solve_published


def published(game, budget, monitor, deadline, method=Method.PUBLISHED):
    return solve_published(game, budget, method, monitor, deadline)


SOLVERS = {
    "NTM": (Model.NTM, solve_naive),
    "DMM published": (Model.DMM, published),
    "DJA published": (Model.DJA, published),
    "PMM published": (Model.PMM, published),
    "PMDJ": (Model.PMM, partial(published, method=Method.PMDJ)),
    "DMM plain": (Model.DMM, solve_plain),
    "DJA plain": (Model.DJA, solve_plain),
    "PMM plain": (Model.PMM, solve_plain),
}
every_solver = pytest.mark.parametrize(("model", "solver"), SOLVERS.values(), ids=SOLVERS)


def check(solver, game, budget, value, spent):
    solution = solver(game, budget, Monitor(), Deadline())
    assert solution.status is Status.OPTIMAL
    assert (solution.objective, solution.spent) == pytest.approx((value, spent), rel=1e-9, abs=1e-12)
    assert solution.bound == solution.objective == game.value(solution.plan)
    assert solution.spent == game.constraints.spend(game.network, solution.plan)
    assert game.constraints.within_caps(game.network, solution.plan)
    return solution


@every_solver
@pytest.mark.parametrize("constrained", [False, True])
def test_random_games_match_brute_force(model, solver, constrained):
    for seed in range(6 if model is Model.PMM and solver is not solve_plain else 20):
        game = random_game(seed, model, constrained)
        budget = random_budgets(seed, game.network)[(1, 2, 3, 1, 2, 0)[seed % 6]]
        check(solver, game, budget, *best_plan(game, budget))


@every_solver
def test_the_fast_method_agrees(model, solver):
    game = complete_game(2 if model is Model.PMM and solver is not solve_plain else 5, model)
    fast = Frontier.of(game, Monitor()).solve(900, Deadline(), Monitor().progress)
    check(solver, game, 900, fast.objective, fast.spent)


@pytest.mark.parametrize("name", ["PMM published", "PMDJ", "PMM plain"])
@pytest.mark.parametrize(("budget", "value"), [(340, 2800), (380, 3188), (9000, 3188)])
def test_screening_that_backfires(name, budget, value):
    game = lenient_stopovers(Model.PMM)
    check(SOLVERS[name][1], game, budget, value, best_plan(game, budget)[1])


def test_pruning_drops_only_itineraries_that_can_never_be_chosen():
    assert len(surviving_itineraries(lenient_stopovers(Model.PMM))) == 2
    game = game_over(
        {("S", "T"): 100, ("S", "A"): 100, ("A", "T"): 100, ("S", "B"): 300, ("B", "T"): 300}, Model.PMM
    )
    assert sorted(game.itinerary_fares[surviving_itineraries(game)]) == [100, 200]


@every_solver
def test_a_budget_a_hair_short_buys_less(model, solver):
    game = game_over({("S", "T"): 100}, model)
    check(solver, game, 340 - 1e-8, 300 if model.in_money else 0.2, 240)


@every_solver
@pytest.mark.parametrize("scale", [1e-6, 1e8])
def test_the_currency_does_not_matter(model, solver, scale):
    fares = {("S", "T"): 300 * scale, ("S", "A"): 100 * scale, ("A", "T"): 120 * scale}
    airports = {"penalty": 1000 * scale, "cost_training": 200 * scale, "cost_airport": 100 * scale}
    game = game_over(fares, model, airports=airports, routes={"cost_flight": 40 * scale})
    check(solver, game, 700 * scale, *best_plan(game, 700 * scale))


@pytest.mark.parametrize("name", ["NTM", "DMM published", "DJA published", "PMM published"])
def test_a_cent_is_saved_beside_a_price_of_billions(name):
    model, solver = SOLVERS[name]
    airports = {"cost_training": [1e11, 0, 0.02], "cost_airport": 0.01, "p_trained": 1, "p_airport": 1}
    game = game_over({("S", "A"): 0, ("A", "T"): 0}, model, airports={**airports, "penalty": [0, 0, 1000]})
    check(solver, game, 1e12, *best_plan(game, 1e12))


@every_solver
def test_certain_detection_is_bought_once_and_free_idle_actions_never(model, solver):
    game = game_over({("S", "T"): 100}, model, airports={"p_trained": 1, "p_airport": 1, "cost_airport": 0})
    solution = check(solver, game, 1000, 1100 if model.in_money else 1, 200)
    assert [mask.sum() for mask in solution.plan.masks] == [1, 0, 0]


@every_solver
def test_several_origins_and_destinations(model, solver):
    fares = {("S", "A"): 90, ("R", "A"): 60, ("A", "T"): 100, ("R", "U"): 220, ("T", "U"): 10, ("Q", "S"): 5}
    game = game_over(fares, model, 2, origins=("R", "S"), destinations=("T", "U"))
    check(solver, game, 620, *best_plan(game, 620))


@every_solver
def test_ties_are_broken_the_same_way_every_time(model, solver):
    fares = {("S", "A"): 100, ("A", "T"): 100, ("S", "B"): 100, ("B", "T"): 100}
    plans = [solver(game_over(fares, model), 500, Monitor(), Deadline()).plan for _ in range(3)]
    assert len({b"".join(mask.tobytes() for mask in plan.masks) for plan in plans}) == 1


@pytest.mark.parametrize(("model", "solver"), [SOLVERS[name] for name in SOLVERS if name != "PMDJ"])
def test_known_optima_on_a_real_corridor(data_dir, model, solver):
    with (data_dir / "optima.csv").open() as file:
        rows = [
            row
            for row in csv.DictReader(file)
            if (row["origin"], row["model"]) == ("MPM", model.name.lower())
        ]
    assert rows
    # The published methods take seconds even here, so they get the mildest case.
    rows.sort(key=lambda row: (row["penalty"], float(row["budget"])))
    for row in rows[:1] if solver is published else rows:
        game = world_game("MPM-HAN", model, row["penalty"])
        solution = solver(game, float(row["budget"]), Monitor(), Deadline())
        assert solution.objective == pytest.approx(float(row["objective"]), abs=1e-6)
        assert solution.spent == float(row["spent"])
