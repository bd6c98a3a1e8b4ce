"""One plan for several games: the highest weighted sum of their values."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from ...core.game import Game, tidy
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan, affordable
from ...core.results import Solution, status_of
from ..highs import OutOfTime
from ..trimming import trimmed
from .branching import Tree
from .frontier import Point
from .staircase import Staircase
from .threshold_search import ThresholdSearch

# The most of the time limit that goes to finding good plans, before the search that also proves a bound.
_FINDING_SHARE = 0.4


def raise_weighted_sum(
    games: Sequence[Game],
    weights: Sequence[float],
    budget: float,
    starts: Sequence[Plan],
    monitor: Monitor,
    deadline: Deadline,
) -> Solution:
    """Weights are positive, and `starts` holds at least one plan that is allowed."""
    return _Search(Staircase(games, weights, monitor), budget, starts).run(deadline)


class _Search:
    def __init__(self, master: Staircase, budget: float, starts: Sequence[Plan]) -> None:
        self._master, self._budget = master, budget
        self._network, self._constraints = master.actions.network, master.actions.constraints
        self._best = max(map(self._point, starts), key=lambda point: (point.value, -point.spent))
        self._bound = master.ceiling
        self._first_gap = max(master.ceiling - self._best.value, master.tolerance)

    def run(self, deadline: Deadline) -> Solution:
        master, proven = self._master, False
        with suppress(OutOfTime):
            self._find_plans(Deadline(_FINDING_SHARE * deadline.remaining))
        with suppress(OutOfTime):
            self._raise_sum(deadline)
            self._lower_cost(deadline)
            proven = True
        enough = self._best.value - master.tolerance
        plan = trimmed(
            self._best.plan, master.games[0], lambda plan: self._sum(plan) >= enough, proven, master.monitor
        )
        best = self._point(plan)
        bound = best.value if self._bound <= best.value + 3 * master.tolerance else self._bound
        return Solution(plan, best.value, bound, best.spent, status_of(master.games, plan, proven))

    def _find_plans(self, deadline: Deadline) -> None:
        master = self._master
        search = ThresholdSearch(master.games, master.weights, self._budget, master.monitor, deadline)
        for plan in search.plans(self._best.plan):
            self._offer(plan)
            self._tighten(-math.inf)

    def _tighten(self, objective: float) -> None:
        self._bound = max(self._best.value, min(self._bound, self._master.total_of(objective)))
        self._master.monitor.progress(1 - (self._bound - self._best.value) / self._first_gap)

    def _raise_sum(self, deadline: Deadline) -> None:
        master = self._master
        master.limit_price(master.prices.limit(self._budget))
        master.on_root_objective = self._tighten

        def take_stock(x: np.ndarray) -> None:
            # Leaving out what is only partly bought keeps a fractional solution within the budget.
            self._offer(master.plan(np.floor(x + 1e-6)))
            tree.cutoff = master.objective_of(self._best.value + master.tolerance)
            self._tighten(tree.bound)

        tree = Tree(master, master.objective_of(self._best.value + master.tolerance), take_stock)
        for x in tree.solutions(deadline):
            if not affordable(self._constraints.spend(self._network, master.plan(x)), self._budget):
                master.forbid(x)
            take_stock(x)
        self._bound = self._best.value

    def _lower_cost(self, deadline: Deadline) -> None:
        master, prices = self._master, self._master.prices
        enough = self._best.value - master.tolerance
        while self._best.spent > 0:
            master.limit_price(prices.just_below(self._best.spent / prices.unit))
            for x in Tree(master, master.objective_of(enough)).solutions(deadline):
                point = self._point(master.plan(x))
                if point.spent < self._best.spent:
                    self._best = point
                    break
                master.forbid(x)
            else:
                return

    def _offer(self, plan: Plan) -> None:
        point = self._point(plan)
        if point.value > self._best.value and self._constraints.allows(self._network, plan, self._budget):
            self._best = point

    def _sum(self, plan: Plan) -> float:
        return tidy(self._master.weights @ [game.value(plan) for game in self._master.games])

    def _point(self, plan: Plan) -> Point:
        return Point(plan, self._sum(plan), self._constraints.spend(self._network, plan))
