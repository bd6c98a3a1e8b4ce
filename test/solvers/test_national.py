"""The national engine against brute force. `WTI_SEEDS` runs that many seeds of each kind."""

import os
import random

import numpy as np
import pytest

from support.national_games import AllYears, detection_under, random_couriers, weighted_sum
from wti_plugin.core.enums import Model, Status
from wti_plugin.core.errors import UnsupportedError
from wti_plugin.core.gap import Gap
from wti_plugin.core.monitor import Deadline, Monitor
from wti_plugin.core.scenarios import Scenario
from wti_plugin.core.years import allowed
from wti_plugin.solvers.national.master import Master
from wti_plugin.solvers.problem import Combine, Decisions, Objective, Term
from wti_plugin.solvers.solve import solve

SCENARIOS = [
    Scenario("as given"),
    Scenario("lower", detection=0.4, habit_share=1),
    Scenario("dogs", probabilities={"p_flight": 0.6}, habit_share=0),
]


def seeds(usual):
    return range(int(os.environ.get("WTI_SEEDS", usual)))


class Case:
    def __init__(self, seed, years=1, robust=False, roster=False, model=Model.DMM, **options):
        rng, most = random.Random(seed), 6 - (years > 1) - 2 * roster
        couriers, self.habits = random_couriers(seed, model, most, **options)
        self.game, self.network = couriers.games[0], couriers.games[0].network
        self.worlds = [couriers.under(each) for each in SCENARIOS[: None if robust else 1]]
        teams = np.array([rng.choice([1, 1, 2, np.inf]) for _ in range(5)]) if seed % 3 == 2 else None
        grid = np.linspace(0, 1, 3 if years > 1 else 7) if roster else (0, 1)
        every = AllYears(couriers, self.habits, grid, teams)
        budgets = [rng.uniform(0.15, 0.7) * every.dearest / years**0.5 for _ in range(years)]
        self.decisions = Decisions(budgets, teams=teams, shares=roster)
        plans, self.spent = every.schedules(budgets)
        self.baselines = np.array([self.value(each, self.game.constraints.existing) for each in self.worlds])
        gains = (
            np.array([every.values(each)[plans].sum(axis=0) for each in self.worlds])
            - years * self.baselines[:, None]
        )
        self.scales = np.where(robust & (gains.max(axis=1) > 1e-6), gains.max(axis=1), 1.0)
        self.scores = gains / self.scales[:, None]
        terms = [
            Term(world.games[0], year, 1.0, self.baselines[at], self.scales[at], at, couriers=world)
            for at, world in enumerate(self.worlds)
            for year in range(years)
        ]
        self.objective = Objective(terms, Combine.WORST_OF_SUMS if robust else Combine.SUM)

    def value(self, world, plan):
        return float(weighted_sum(world, self.habits, detection_under(world.games[0].network, plan)))

    def solved(self, gap=0.0, deadline=None):
        """The solution, and its scores from the definitions. It is checked to be allowed and truly valued."""
        found = solve(self.objective, self.decisions, Monitor(), deadline or Deadline(), gap=Gap(gap))
        sums = [sum(self.value(world, plan) for plan in found.plans) for world in self.worlds]
        scores = (sums - len(found.plans) * self.baselines) / self.scales
        assert allowed(self.game, found.plans, self.decisions.budgets)
        if limits := self.decisions.team_limits(self.network):
            assert all(limits.allow(plan, self.game.constraints.existing) for plan in found.plans)
        self.best = self.scores.min(axis=0).max()
        self.noise = 2e-6 * abs(self.best) + 1e-7 * (self.baselines / self.scales).max() + 1e-9
        assert found.objective == pytest.approx(scores.min(), abs=self.noise / 10)
        assert found.bound >= self.best - self.noise
        return found, scores

    def assert_optimal(self):
        found, scores = self.solved()
        tied = np.ones(len(self.spent), bool)
        for own, row in zip(np.sort(scores), np.sort(self.scores, axis=0)):
            assert own == pytest.approx(row[tied].max(), abs=3 * self.noise)
            tied &= row >= row[tied].max() - 1e-9
        assert found.status is Status.OPTIMAL
        assert found.spent <= self.spent[tied].min() + 1e-9


@pytest.mark.parametrize("model", [Model.DMM, Model.DJA])
@pytest.mark.parametrize("seed", seeds(10))
def test_a_fixed_plan_is_the_best_and_then_the_cheapest(seed, model):
    Case(seed, model=model).assert_optimal()


@pytest.mark.parametrize(("years", "robust"), [(2, False), (1, True), (2, True)])
@pytest.mark.parametrize("seed", seeds(3))
def test_years_and_scenarios_combine(seed, years, robust):
    Case(seed, years, robust).assert_optimal()


@pytest.mark.parametrize(("years", "robust"), [(1, False), (2, False), (1, True), (2, True)])
@pytest.mark.parametrize("seed", seeds(3))
def test_no_roster_on_a_grid_is_better(seed, years, robust):
    case = Case(seed, years, robust, roster=True, model=Model.DJA if seed % 5 == 4 else Model.DMM)
    found, _ = case.solved(gap=1e-3)
    assert found.status in (Status.OPTIMAL, Status.WITHIN_GAP)
    assert found.bound <= found.objective * 1.001 + case.noise


@pytest.mark.parametrize("roster", [False, True])
@pytest.mark.parametrize("seed", seeds(4))
def test_cuts_that_were_trusted_wrongly_are_found_out(seed, roster, monkeypatch):
    monkeypatch.setattr(Master, "checks_interact", False)
    case = Case(seed, robust=seed % 4 == 0, roster=roster, domestic_factor=1)
    found, _ = case.solved(gap=0.01)
    assert found.status in (Status.OPTIMAL, Status.WITHIN_GAP)
    assert found.bound <= found.objective * 1.01 + case.noise


class AfterLooks(Deadline):
    def __init__(self, looks):
        super().__init__()
        self.looks = looks

    @property
    def passed(self):
        self.looks -= 1
        return self.looks < 0


@pytest.mark.parametrize("looks", [0, 1, 3, 8])
@pytest.mark.parametrize("seed", seeds(4))
def test_a_search_that_is_cut_short_keeps_a_true_bound(seed, looks):
    case = Case(seed, years=1 + seed % 2, robust=seed > 1)
    found, _ = case.solved(deadline=AfterLooks(looks))
    assert np.isfinite(found.bound)
    assert found.status is not Status.OPTIMAL or found.objective >= case.best - case.noise


@pytest.mark.parametrize("model", [Model.PMM, Model.NTM])
@pytest.mark.parametrize("seed", [0, 1, 3, 4])
def test_other_traffickers_are_planned_for_if_all_adapt(seed, model):
    case = Case(seed, model=model, share=0)
    found, _ = case.solved()
    assert found.objective == pytest.approx(case.best, abs=case.noise)


def test_a_refusal_says_what_to_change():
    with pytest.raises(UnsupportedError, match=r"PMM.*Choose DMM or DJA.*HABIT_SHARE"):
        Case(0, model=Model.PMM, share=0.5).solved()


def test_no_time_at_all_still_gives_a_plan_that_gains():
    case = Case(0, share=1)
    found, _ = case.solved(deadline=Deadline(0))
    assert found.status is Status.TIME_LIMIT
    assert found.objective > 0.5 * case.best > 0
