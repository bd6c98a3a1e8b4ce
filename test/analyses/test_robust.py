"""The robust plan against every plan of small seeded games."""

import os
import random
from dataclasses import replace

import numpy as np
import pytest

from support.brute_force import AllPlans
from support.ruled_games import ruled_game
from wti_plugin.analyses import scenario_optima
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.robust import solve_robust
from wti_plugin.analyses.solve import solve
from wti_plugin.core.enums import Model, Status
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.network import Network
from wti_plugin.core.rules import PAPER_RULES
from wti_plugin.core.scenarios import Scenario, default_scenarios, find_unknowns
from wti_plugin.solvers.covering import scenario_generation

SEEDS = range(int(os.environ.get("WTI_SEEDS", 12)))
COLUMNS = ("p_base", "p_trained", "p_airport", "p_flight")


def case(seed, count=None):
    """In no order, so that a state which is useless or harmful in one scenario is the best in another."""
    rng = random.Random(seed)
    game = ruled_game(seed, Model(seed % 4), None if seed % 3 else PAPER_RULES, constrained=seed % 2 == 1)
    scenarios = [
        Scenario(
            str(number),
            rng.choice([None, *Model]),
            rng.choice([1, 1, 0.2, 5]),
            {
                column: rng.choice([0, 0.05, 0.1] if column == "p_base" else [0, 0.1, 0.25, 0.6, 1])
                for column in COLUMNS
                if rng.random() < 0.6
            },
        )
        for number in range(count or rng.randint(2, 5))
    ]
    airports = game.network.airports
    return game, scenarios, round(rng.uniform(0.3, 1.2) * float(airports.cost_training.sum()) + 20)


def rebuilt(game, scenario):
    """Without the scenario's own code."""
    parts = [
        replace(
            part,
            **{
                name: np.full(len(part), p)
                for name, p in scenario.probabilities.items()
                if hasattr(part, name)
            },
        )
        for part in (game.network.airports, game.network.routes)
    ]
    model = game.model if scenario.model is None else scenario.model
    corridor = replace(game.corridor, network=Network(*parts))
    return replace(game, corridor=corridor, model=model, penalty_multiplier=scenario.multiplier)


class Truth:
    """`shares` has a row for each scenario that is `counted`, and a column for each plan."""

    def __init__(self, game, scenarios, budget):
        games = [rebuilt(game, each) for each in scenarios]
        # It takes its probabilities from its first game. DMM uses every flight, so each lists the same plans.
        tables = [AllPlans([each, replace(each, model=Model.DMM)]) for each in games]
        self.plans = plans = tables[0]
        values = np.array([each.values[0] for each in tables])
        self.within = plans.spent <= budget + 1e-9
        # The first plan buys nothing.
        gains = values - values[:, :1]
        self.most = gains[:, self.within].max(axis=1)
        self.counted = np.flatnonzero(self.most > 1e-9).tolist()
        self.shares = gains[self.counted] / self.most[self.counted, None]

    def least(self, scenarios):
        rows = [self.counted.index(at) for at in scenarios if at in self.counted]
        return self.shares[rows].min(axis=0)[self.within].max() if rows else 1.0


def check(game, scenarios, budget):
    truth, found = Truth(game, scenarios, budget), solve_robust(game, scenarios, budget, Options(), Monitor())
    solution = found.solution
    assert [at for at, row in enumerate(found.scenarios) if row.kept is not None] == truth.counted
    best, spent = truth.plans.best_worst_first(budget, truth.shares) if truth.counted else ([], 0)
    assert sorted(row.kept for row in found.counted) == pytest.approx(list(best), abs=1e-7)
    assert solution.objective == solution.bound == pytest.approx(min(best, default=1), abs=1e-7)
    assert (solution.status, solution.spent) == (Status.OPTIMAL, pytest.approx(spent))
    assert game.constraints.allows(game.network, solution.plan, budget)
    sure = {each.label: min(map(truth.least, each.groups)) for each in find_unknowns(game, scenarios)}
    assert {each.label: each.kept for each in found.measurements} == pytest.approx(sure, abs=1e-7)
    assert all(each.proven for each in found.measurements)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_plan_and_the_worth_of_each_unknown_match_brute_force(seed):
    check(*case(seed))


@pytest.mark.parametrize("seed", SEEDS[::4])
def test_a_search_that_starts_with_few_of_the_scenarios_ends_the_same(seed, monkeypatch):
    monkeypatch.setattr(scenario_generation, "_FIRST_GAMES", 2)
    monkeypatch.setattr(scenario_generation, "_GAMES_AT_A_TIME", 1)
    check(*case(seed + 1, count=7))


@pytest.mark.parametrize("seed", range(4))
def test_one_scenario_is_the_plain_model(seed):
    game, scenarios, budget = case(seed)
    for scenario in (Scenario("as run"), scenarios[0]):
        plain = solve(rebuilt(game, scenario), budget, Options(), Monitor()).solution
        found = solve_robust(game, [scenario], budget, Options(), Monitor())
        assert (found.scenarios[0].value, found.solution.spent) == pytest.approx(
            (plain.objective, plain.spent)
        )
        assert (found.solution.objective, found.measurements) == (1, ())


@pytest.mark.parametrize("seed", range(4))
def test_with_no_time_the_share_holds_and_so_does_its_bound(seed):
    game, scenarios, budget = case(seed)
    truth, monitor = Truth(game, scenarios, budget), Monitor()
    found = solve_robust(game, scenarios, budget, Options(time_limit=0), monitor)
    best = truth.least(range(len(scenarios)))
    assert found.solution.objective - 1e-9 <= best <= found.solution.bound + 1e-9
    if truth.counted:
        assert found.solution.status is Status.TIME_LIMIT
        assert any("own best plans were proven" in each for each in monitor.warnings)


@pytest.mark.parametrize("seed", range(4))
def test_an_unproven_own_optimum_never_flatters_the_plan(seed, monkeypatch):
    exact = scenario_optima._solve

    def stopped(game, job, monitor):
        """With the plan for half the budget, and a loose bound."""
        full, half = (exact(game, (job[0], share * job[1], job[2]), monitor) for share in (1, 0.5))
        bound = full.best.bound + 0.1 * (full.best.bound - full.baseline)
        return replace(half, best=replace(half.best, bound=bound, status=Status.TIME_LIMIT))

    monkeypatch.setattr(scenario_optima, "_solve", stopped)
    game, scenarios, budget = case(seed)
    truth, found = Truth(game, scenarios, budget), solve_robust(game, scenarios, budget, Options(), Monitor())
    rows = [found.scenarios[at] for at in truth.counted]
    kept = [(row.value - row.yardstick.baseline) / most for row, most in zip(rows, truth.most[truth.counted])]
    assert found.solution.objective <= min(kept, default=1) + 1e-9
    assert found.solution.bound >= truth.least(truth.counted) - 1e-9
    assert (found.solution.status is Status.TIME_LIMIT) == bool(truth.counted)


def test_the_default_spread_changes_one_thing_at_a_time_round_the_runs_own_values():
    game = ruled_game(0, Model.DMM, PAPER_RULES)
    airports = replace(game.network.airports, p_trained=np.full(5, 0.1), p_airport=np.linspace(0.2, 0.6, 5))
    game = replace(game, corridor=replace(game.corridor, network=Network(airports, game.network.routes)))
    scenarios = default_scenarios(game)
    games = {each.name: each.applied_to(game) for each in scenarios}
    assert games["As given"] is game
    assert games["Much lower detection"].network.routes.p_base == pytest.approx(
        game.network.routes.p_base / 5
    )
    assert games["Weaker airport screening"].network.airports.p_airport == pytest.approx(
        [0.15, 0.2, 0.25, 0.3, 0.35]
    )
    assert games["Stronger airport screening"].network.airports.p_airport == pytest.approx(
        [0.3, 0.5, 0.7, 0.9, 1]
    )
    assert (games["Higher penalties"].model, games["Higher penalties"].penalty_multiplier) == (Model.PMM, 4)
    assert [len(each.groups) for each in find_unknowns(game, scenarios)] == [2, 3, 3, 3, 3]


def test_a_sampled_unknown_is_read_in_thirds_and_twins_are_one_unknown():
    scenarios = [Scenario("", None, 1 + at, {"p_flight": at / 10}) for at in range(6)]
    (unknown,) = find_unknowns(ruled_game(0, Model.PMM), scenarios)
    assert unknown.label == "Detection with flight screening / Penalties"
    assert unknown.groups == ((0, 1), (2, 3), (4, 5))
