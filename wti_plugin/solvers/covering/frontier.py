"""The covering engine: the best plan for one budget, by a search over thresholds on value.

For a threshold t, the master problem is a set covering MIP over the actions x:

    minimise c·x  subject to  Σ (the states outside box B at its checks) ≥ 1  for each box B below t

Its cover cuts come by row generation, and `branching` solves it by branch and cut. Each threshold gives a
plan or a refutation, so together they close in on the Pareto frontier of value against cost, and each search
reuses all before it. It is the covering decomposition of Israeli and Wood (2002), "Shortest-path network
interdiction", Networks 40(2), with five states to a check.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...core.errors import SolverError
from ...core.game import Game, tidy
from ...core.language import tr
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan, affordable
from ...core.results import Solution, status_of
from ..highs import OutOfTime
from ..problem import Objective
from ..trimming import trimmed
from .branching import Tree
from .master import Master, fractional, is_integral
from .mip_search import MipSearch
from .threshold import Threshold

# A relaxation is solved this far past the budget: how far off a threshold is steers the next one.
_REACH = 1.5
_QUICK_NODES = 50
_MOST_PUT_OFF = 3
_NODES_BEFORE_MIP = 25
# With more columns than this bought in part, HiGHS's first node alone is not quick.
_MOST_FRACTIONS = 300
_PRESSES = 4
# For a hard game: how far past the budget a relaxation is solved, and the longest stride towards the bound.
_HARD_REACH, _LONGEST_STRIDE = 1.15, 0.7
# Once a hard game's plan spends this share of the budget, one tree finds the rest and the proof.
_NEARLY_ALL = 0.94
# With this share of the time gone, that tree pauses for a tighter bound.
_BEFORE_PRESSING = 0.8


@dataclass(frozen=True, eq=False)
class Point:
    """A plan, with its exact value and cost."""

    plan: Plan
    value: float
    spent: float


@dataclass(frozen=True)
class _Refutation:
    """No plan worth more than `value` has a scaled cost up to `limit`."""

    value: float
    limit: float


class Frontier:
    def __init__(self, goal: Threshold, starts: Sequence[Plan] = (), hopeful: bool = True) -> None:
        """`starts` are plans that keep to the goals before this one; by default, what is in place.

        `hopeful` says that the ceiling is worth trying first.
        """
        self.goal, self._master, self._scaled = goal, goal.master, goal.master.scaled
        self._network, self._constraints = goal.master.actions.network, goal.master.actions.constraints
        self._points = [self._point(plan) for plan in starts or [self._constraints.existing]]
        self._refutations = [_Refutation(goal.ceiling, math.inf), _Refutation(-math.inf, -1e-3)]
        self._hopeful, self._used_mip = hopeful, False
        # The largest budget still to come, up to which every probe is worth finishing.
        self.horizon = 0.0

    @classmethod
    def of(cls, game: Game, monitor: Monitor) -> Frontier:
        return cls(Threshold(Master([game], monitor), Objective.of(game)))

    def best(self, budget: float) -> Point:
        value = self._highest(budget)
        return min(self._reaching(value - self.goal.tolerance(value)), key=lambda point: point.spent)

    def bound(self, budget: float) -> float:
        """No plan within the budget is worth more."""
        value, bound = self._highest(budget), tidy(self._tightest(budget).value)
        return value if bound <= value + 2 * self.goal.tolerance(value) else bound

    def solve(self, budget: float, deadline: Deadline, on_progress: Callable[[float], None]) -> Solution:
        """The cheapest of the best plans within the budget."""
        proven = False
        with suppress(OutOfTime):
            self.raise_value(budget, deadline, on_progress)
            value = self._highest(budget)
            self.lower_cost(value - self.goal.tolerance(value), deadline)
            proven = True
        return self.solution(self.best(budget), self.bound(budget), proven)

    def raise_value(self, budget: float, deadline: Deadline, on_progress: Callable[[float], None]) -> None:
        """Close the gap between `best` and `bound`."""
        widest = self.goal.ceiling - self._points[0].value
        gaps: list[float] = []
        put_off: list[float] = []
        pressed = False
        while (gap := self.bound(budget) - self._highest(budget)) > 0:
            on_progress(1 - math.sqrt(gap / widest))
            gaps.append(gap)
            # Where the caps decide, and not the budget, costs do not tell how far off a threshold is.
            stalled = self._used_mip or (len(gaps) > 2 and gap > gaps[-3] / 2)
            low, threshold = self._highest(budget), self._next_threshold(budget, stalled)
            # Before a hard threshold is fought out, easier ones below it may give a better plan.
            put_off = [each for each in put_off if each > low]
            if self._master.hard and self.best(budget).spent >= _NEARLY_ALL * budget:
                threshold = low + self.goal.tolerance(low)
            elif put_off:
                halfway = (low + min(put_off)) / 2 if len(put_off) < _MOST_PUT_OFF else low
                threshold = min(threshold, max(halfway, low + self.goal.tolerance(low)))
            most_nodes = _QUICK_NODES if threshold > low + 2 * self.goal.tolerance(low) else math.inf
            if self._used_mip and most_nodes == math.inf and put_off and not pressed:
                self._press_bound(max(put_off), budget, deadline)
                pressed = True
            elif not self._probe(threshold, budget, deadline, True, most_nodes):
                put_off.append(threshold)

    def lower_cost(self, threshold: float, deadline: Deadline) -> None:
        """Find the cheapest plan that reaches the threshold, or prove that there is none."""
        known = self.cheapest(threshold)
        budget = (
            self._scaled.just_below(known.spent / self._scaled.unit) * self._scaled.unit
            if known
            else math.inf
        )
        if self._refuted(threshold) < self._scaled.limit(budget):
            self._probe(threshold, budget, deadline, first=False)

    def cheapest(self, threshold: float) -> Point | None:
        return min(self._reaching(threshold), key=lambda point: point.spent, default=None)

    def least_cost(self, threshold: float) -> float:
        """No plan reaches the threshold for less."""
        return max(0.0, self._refuted(threshold) * self._scaled.unit)

    def solution(self, point: Point, bound: float, proven: bool) -> Solution:
        values = self.goal.values(point.plan)[: self.goal.rank + 1]
        floor = values - [self.goal.tolerance(value) for value in values]

        def good_enough(plan: Plan) -> bool:
            return bool((self.goal.values(plan)[: len(floor)] >= floor).all())

        plan = trimmed(point.plan, self._master.games[0], good_enough, proven, self._master.monitor)
        point = self._point(plan)
        if bound <= point.value + 4 * self.goal.tolerance(bound):
            bound = point.value
        status = status_of(self._master.monitor.each(self._master.games), plan, proven)
        return Solution(plan, point.value, bound, point.spent, status)

    def _highest(self, budget: float) -> float:
        return max(point.value for point in self._points if affordable(point.spent, budget))

    def _refuted(self, threshold: float) -> float:
        return max(each.limit for each in self._refutations if each.value < threshold)

    def _reaching(self, threshold: float) -> list[Point]:
        return [point for point in self._points if point.value >= threshold]

    def _tightest(self, budget: float) -> _Refutation:
        limit = self._scaled.limit(budget)
        return min((each for each in self._refutations if each.limit >= limit), key=lambda each: each.value)

    def _next_threshold(self, budget: float, stalled: bool) -> float:
        """Where a straight line between what is affordable and what is not meets the budget."""
        refutation = self._tightest(budget)
        low, high = self._highest(budget), refutation.value
        if math.isinf(refutation.limit) and high == self.goal.ceiling:
            # Nothing is known to be too dear: go straight for the ceiling, or else in growing strides.
            share = 1.0 if self._hopeful else (2 ** min(len(self._points) - 1, 5) - 1) / 16
        elif stalled or math.isinf(refutation.limit):
            share = 0.5
        else:
            scaled_cost = self.best(budget).spent / self._scaled.unit
            share = (self._scaled.limit(budget) - scaled_cost) / (refutation.limit + 1 - scaled_cost)
            share = min(share, _LONGEST_STRIDE) if self._master.hard else share
        margin = self.goal.tolerance(low)
        return max(low + margin, min(low + share * (high - low), high - self.goal.tolerance(high)))

    def _press_bound(self, hard: float, budget: float, deadline: Deadline) -> None:
        """Above a hard threshold, refutations are easy. They tighten the bound, in case time runs out."""
        for _ in range(_PRESSES):
            hard, bound = max(hard, self._highest(budget)), self.bound(budget)
            if bound - hard <= 4 * self.goal.tolerance(bound):
                return
            if not self._probe(threshold := (hard + bound) / 2, budget, deadline, True, _QUICK_NODES):
                hard = threshold

    def _probe(
        self, threshold: float, budget: float, deadline: Deadline, first: bool, most_nodes: float = math.inf
    ) -> bool:
        """Look for the `first` plan, or else the cheapest, that reaches the threshold within the budget.

        False if the question is still open after `most_nodes`.
        """
        goal, scaled = self.goal, self._scaled
        limit = scaled.limit(budget)
        self._master.forget_budget()
        goal.aim(threshold)
        reach = max(_REACH * limit, scaled.limit(self.horizon)) + 1
        enough = max(_HARD_REACH * limit, scaled.limit(self.horizon)) + 1
        root = self._master.solve(deadline, scaled.cutoff(reach), enough=enough)
        self._refute(scaled.just_below(root.objective) if root else reach)
        if root is None:
            return True
        if is_integral(root.x):
            point = self._record(root.x, threshold)
            if affordable(point.spent, budget):
                return True
        if root.objective > scaled.cutoff(limit):
            self._refute(limit)
            return True
        if first and self._master.hard and most_nodes == math.inf:
            self._climb(budget, deadline)
            return True
        if self._master.hard and most_nodes < math.inf and root.objective > _NEARLY_ALL * limit:
            # Too near the budget for a quick answer either way.
            return False
        for search, nodes in self._searches(root.x, first, most_nodes):
            search.cutoff = scaled.cutoff(limit)
            for x in search.solutions(deadline, nodes):
                point = self._record(x, threshold)
                if not affordable(point.spent, budget):
                    self._master.forbid(x)
                    continue
                if first:
                    return True
                limit = scaled.just_below(point.spent / scaled.unit)
                search.cutoff = scaled.cutoff(limit)
            if search.exhausted:
                self._refute(limit)
                return True
        return False

    def _climb(self, budget: float, deadline: Deadline) -> None:
        """One tree, whose threshold rises past each plan that it finds. A closed branch stays closed."""
        limit = self._scaled.limit(budget)
        tree = Tree(self._master, self._scaled.cutoff(limit))

        def aim_higher() -> float:
            low = self._highest(budget)
            self.goal.aim(low + self.goal.tolerance(low))
            return low + self.goal.tolerance(low)

        def search(time: Deadline) -> None:
            threshold = aim_higher()
            for x in tree.solutions(time):
                if not affordable(self._record(x, threshold).spent, budget):
                    self._master.forbid(x)
                threshold = aim_higher()

        try:
            search(Deadline(_BEFORE_PRESSING * deadline.remaining))
        except OutOfTime:
            # The tree gives no bound until it ends.
            self._press_bound(self._highest(budget), budget, deadline)
            search(deadline)
        self._refutations.append(_Refutation(aim_higher(), limit))

    def _searches(
        self, root: np.ndarray, any_plan: bool, most_nodes: float
    ) -> Iterator[tuple[Tree | MipSearch, float]]:
        """In the order to try them, each with the nodes that it may take."""
        capped = bool(self._constraints.caps)
        yield Tree(self._master, math.inf), min(most_nodes, _NODES_BEFORE_MIP) if capped else most_nodes
        if capped and (most_nodes == math.inf or fractional(root).sum() <= _MOST_FRACTIONS):
            self._used_mip = True
            yield MipSearch(self._master, math.inf, any_plan), most_nodes

    def _refute(self, limit: float) -> None:
        self._refutations.append(_Refutation(self.goal.holds_above, limit))

    def _record(self, x: np.ndarray, threshold: float) -> Point:
        point = self._point(self._master.plan(x))
        short = point.value < threshold - self.goal.tolerance(threshold) / 2
        if short or not self._constraints.within_caps(self._network, point.plan):
            raise SolverError(tr("The solver's plan did not pass the exact check. Please report this case."))
        self._points.append(point)
        return point

    def _point(self, plan: Plan) -> Point:
        return Point(plan, self.goal.value(plan), self._constraints.spend(self._network, plan))
