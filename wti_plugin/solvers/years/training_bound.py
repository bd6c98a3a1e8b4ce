"""How fast to train: a bound on every schedule, and good schedules near it.

Suppose that training could move to other airports from year to year, so that only the amount bought lasts.
A year is then worth the best plan for two amounts: the training bought so far, and what is left for
screening. The best sequence of amounts is a longest path, and no real schedule beats it. A pair of amounts is
solved only when that path rests on it; until then, what is known of larger amounts stands in.

It is a state-space relaxation of a dynamic program, as in Christofides, Mingozzi and Toth (1981),
"State-space relaxation procedures for the computation of bounds to routing problems", Networks 11(2).
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...core.game import Game
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan, affordable
from ...core.years import spending
from ..covering.frontier import Frontier
from ..scaled_costs import ScaledCosts
from .allowance import Allowances, best_found, search

# Into how many steps a year's budget is cut, at most.
_MOST_STEPS = 16
# No one pair of amounts may take more of the time that is left.
_TIME_SHARE = 0.15
# Each holds a linear program, and thirty years could ask for hundreds.
_MOST_FRONTIERS = 40

# For each year: the steps of training bought so far, and those bought in it.
Pace = list[tuple[int, int]]


class TrainingBound:
    """It knows nothing of caps by country."""

    def __init__(self, game: Game, budgets: Sequence[float], monitor: Monitor) -> None:
        self._monitor = monitor
        self._game, self._budgets, self._allowances = game, budgets, Allowances(game, monitor)
        can_train = game.constraints.eligible & ~game.constraints.existing.trained
        costs = game.network.airports.cost_training[
            np.intersect1d(np.flatnonzero(can_train), game.graph.airports)
        ]
        unit = ScaledCosts(costs).unit
        exact = max(budgets) <= _MOST_STEPS * unit and np.allclose(
            costs / unit, np.rint(costs / unit), 0, 1e-12
        )
        # Uneven costs are rounded up to steps, and a year is then charged for one step fewer than it takes.
        self._step, self._spare = (unit, 0) if exact else (max(*budgets, 1e-9) / _MOST_STEPS, 1)
        self._screening = [
            np.maximum(
                0, budget - self._step * np.maximum(0, np.arange(self._steps(budget) + 1) - self._spare)
            )
            for budget in budgets
        ]
        self._amounts = np.unique(np.concatenate(self._screening))
        most = min(sum(map(self._steps, budgets)), math.ceil(costs.sum() / self._step))
        # By steps of training and amount of screening, the most that a year can be worth.
        self._worth = np.full((most + 1, len(self._amounts)), game.ceiling)
        self._frontiers: dict[int, Frontier] = {}
        self._solved: set[tuple[int, float]] = set()
        self.bound, self._pace = self._longest_path()

    @property
    def ceilings(self) -> np.ndarray:
        """The most that each year can be worth."""
        held = np.minimum(np.cumsum([self._steps(each) for each in self._budgets]), len(self._worth) - 1)
        return self._worth[held, [self._at(each) for each in self._budgets]]

    def tighten(self, deadline: Deadline) -> bool:
        """Solve one more pair of amounts. False if the bound rests on none that is unsolved."""
        pairs = [(held, self._screening[year][added]) for year, (held, added) in enumerate(self._pace)]
        if deadline.passed or not (unsolved := [pair for pair in pairs if pair not in self._solved]):
            return False
        held, amount = max(unsolved, key=lambda pair: (self._worth[pair[0], self._at(pair[1])], pair))
        if held not in self._frontiers:
            if len(self._frontiers) >= _MOST_FRONTIERS:
                del self._frontiers[next(iter(self._frontiers))]
            self._frontiers[held] = self._allowances.frontier(held * self._step)
        search(frontier := self._frontiers[held], amount, Deadline(_TIME_SHARE * deadline.remaining))
        self._solved.add((held, amount))
        lesser = self._worth[: held + 1]
        np.minimum(lesser, [frontier.bound(each) for each in self._amounts], out=lesser)
        self.bound, self._pace = self._longest_path()
        return True

    def schedules(self, deadline: Deadline) -> Iterator[list[Plan]]:
        """At the best pace. One year plans freely; earlier ones pick among its airports, later ones add.

        Where costs are uneven, a schedule may not keep to the budgets.
        """
        years = len(self._budgets)
        for free in sorted(range(years), key=lambda year: abs(year - 0.6 * years)):
            plans = {free: self._plan(free, deadline)}
            for year in reversed(range(free)):
                plans[year] = self._plan(year, deadline, among=plans[year + 1].trained)
            for year in range(free + 1, years):
                plans[year] = self._plan(year, deadline, trained=plans[year - 1].trained)
            in_time = _trained_in_time(
                self._game, [plans[year] for year in range(years)], self._budgets, self._monitor
            )
            yield [self._rescreened(in_time, year, deadline) for year in range(years)]
            if deadline.passed:
                return

    def _plan(self, year: int, deadline: Deadline, **limits: np.ndarray) -> Plan:
        held, added = self._pace[year]
        amount = max(0.0, self._budgets[year] - added * self._step)
        frontier = None if limits else self._frontiers.get(held)
        frontier = frontier or self._allowances.frontier(held * self._step, **limits)
        search(frontier, amount, Deadline(_TIME_SHARE * deadline.remaining))
        return best_found(frontier, amount)

    def _rescreened(self, plans: list[Plan], year: int, deadline: Deadline) -> Plan:
        """The best and cheapest screening for what the year's training really leaves."""
        plan, existing = plans[year], self._game.constraints.existing
        training = [replace(existing, trained=each.trained) for each in plans]
        amount = max(0.0, self._budgets[year] - spending(self._game, training)[year])
        frontier = self._allowances.frontier(0.0, plan.trained, plan.trained)
        found = frontier.solve(amount, Deadline(_TIME_SHARE * deadline.remaining), lambda _: None)
        return found.plan if found.objective >= self._game.value(plan) else plan

    def _longest_path(self) -> tuple[float, Pace]:
        count = len(self._worth)
        best, choices = np.append(0.0, np.full(count - 1, -np.inf)), []
        for amounts in self._screening:
            options = np.full((min(len(amounts), count), count), -np.inf)
            for added, row in enumerate(options):
                row[added:] = best[: count - added] + self._worth[added:, self._at(amounts[added])]
            best = options.max(axis=0)
            choices.append(options.argmax(axis=0))
        # Among equals, the most training: what is learnt of it holds for every smaller amount.
        held, pace = count - 1 - int(best[::-1].argmax()), []
        for choice in reversed(choices):
            pace.append((held, int(choice[held])))
            held -= int(choice[held])
        return float(best.max()), pace[::-1]

    def _steps(self, budget: float) -> int:
        return math.floor(budget / self._step * (1 + 1e-12)) + self._spare

    def _at(self, amount: float) -> int:
        return int(np.searchsorted(self._amounts, amount))


def _trained_in_time(game: Game, plans: list[Plan], budgets: Sequence[float], monitor: Monitor) -> list[Plan]:
    """A year that cannot pay for all its new training passes some back to the year before."""
    for year in reversed(range(1, len(plans))):
        for airport in monitor.each(np.flatnonzero(plans[year].trained & ~plans[year - 1].trained)):
            if affordable(spending(game, plans)[year], budgets[year]):
                break
            sooner = plans[year - 1].trained | (np.arange(len(game.network.airports)) == airport)
            plans[year - 1] = replace(plans[year - 1], trained=sooner)
    return plans
