"""The multi-period engine: the schedule with the highest sum over the years, and of those the cheapest.

    maximise Σ w v(x_t)  subject to  T_t−1 ≤ T_t  and  c_T·(T_t − T_t−1) + the screening in x_t ≤ budget_t

T_t is the training in force in year t. It is the weighted engine's program with columns for each year. Where
every year plays the same game and there are no caps, `training_bound` first gives a bound and good schedules.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ...core.enums import Status
from ...core.errors import SolverError
from ...core.game import Game, tidy, tolerance
from ...core.gap import Gap
from ...core.language import tr
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ...core.results import Solution
from ...core.years import allowed, starting_points
from ..gap_tracker import GapTracker, Wording
from ..problem import Objective
from ..trimming import trimmed
from ..weighted.search import Search
from .training_bound import TrainingBound
from .variables import YearlyVariables

# Of the time left, for the pace of training. The rest is for the search over every action.
_BOUND_SHARE = 0.8
# A small problem is proven in less than this.
_PROOF_SECONDS = 3.0


class YearlyTracker(GapTracker):
    """Speaks of the average year. Within the gap, it leaves a moment to try for a proof."""

    def __init__(
        self,
        years: int,
        deadline: Deadline,
        gap: Gap,
        monitor: Monitor,
        offset: float,
        wording: Wording | None,
        baseline: float | None = None,
    ) -> None:
        super().__init__(gap, monitor, offset, wording, baseline)
        self._years, self._deadline = years, deadline

    def reached(self, value: float, bound: float) -> bool:
        return super().reached(value / self._years, bound / self._years)

    def say(self, value: float, bound: float) -> None:
        super().say(value / self._years, bound / self._years)

    def show(self, value: float, bound: float) -> None:
        super().show(value, bound)
        if self.reached(value, bound):
            self._deadline.shorten(_PROOF_SECONDS)


def best_schedule(
    objective: Objective,
    budgets: Sequence[float],
    start: Sequence[Plan],
    monitor: Monitor,
    deadline: Deadline,
    tracker: GapTracker,
) -> Solution:
    """`start` keeps to the budgets, and the answer is never worth less. Offsets are left in."""
    bound, ceilings, game = math.inf, None, objective.games[0]
    same_each_year = [(game, year, 1.0) for year in range(len(budgets))]
    terms = list(zip(objective.games, (term.period for term in objective.terms), objective.weights))
    variables = YearlyVariables(objective, budgets)

    def total(plans: Sequence[Plan]) -> float:
        return tidy(objective.weights @ variables.values(plans, monitor))

    if terms == same_each_year and not game.constraints.caps:
        relaxed, until = TrainingBound(game, budgets, monitor), Deadline(_BOUND_SHARE * deadline.remaining)
        start = _paced(start, total, partial(allowed, game, budgets=budgets), relaxed, until, tracker)
        bound, ceilings = relaxed.bound, relaxed.ceilings

    def exact(plans: Sequence[Plan]) -> bool:
        return all(each.assured(plans[year]) is None for each, year, _ in monitor.each(terms))

    # It is for `tracker` to cut the deadline short, so no gap ends the search.
    search = Search(variables, [start], monitor, deadline, tracker, ceilings, sys.maxsize)
    search.bound = min(search.bound, bound)
    status, plans = search.run(), search.best.plans
    # The search values a plan by the itineraries that it knows.
    if total(plans) < search.best.value - 2 * search.master.tolerance:
        if status is Status.OPTIMAL and exact(plans):
            raise SolverError(tr("The solver's plan did not pass the exact check. Please report this case."))
        plans = max(plans, start, key=total)
    plans = _tidied(objective, plans, budgets, status is Status.OPTIMAL, monitor)
    value = total(plans)
    if status is not Status.TIME_LIMIT and not exact(plans):
        status = Status.UNPROVEN
    bound = value if search.bound <= value + 3 * search.master.tolerance else search.bound
    return Solution(plans[-1], value, bound, variables.spent(plans), status, tuple(plans[:-1]))


def is_idle(game: Game, plan: Plan, airport: int) -> bool:
    """Whether the plan would be as good with this airport untrained."""
    return _as_good_as(plan, Objective.of(game), 0)(_untrained(game, plan, airport))


def _paced(
    best: Sequence[Plan],
    total: Callable[[Sequence[Plan]], float],
    is_allowed: Callable[[Sequence[Plan]], bool],
    relaxed: TrainingBound,
    deadline: Deadline,
    tracker: GapTracker,
) -> Sequence[Plan]:
    """A schedule at least as good as `best`."""
    bounding, value = Deadline(0.7 * deadline.remaining), total(best)

    def is_open() -> bool:
        tracker.show(value, relaxed.bound)
        return relaxed.bound > value + tolerance(value) and not tracker.reached(value, relaxed.bound)

    while is_open() and relaxed.tighten(bounding):
        pass
    schedules = relaxed.schedules(deadline)
    while is_open() and (plans := next(schedules, None)):
        if is_allowed(plans) and (found := total(plans)) > value:
            best, value = plans, found
    return best


def _tidied(
    objective: Objective, plans: Sequence[Plan], budgets: Sequence[float], cheapest: bool, monitor: Monitor
) -> list[Plan]:
    """With no screening that changes nothing, and no airport trained sooner than it must be."""
    game, plans = objective.games[0], list(plans)
    for year, plan in enumerate(plans):
        monitor.check()
        lasting = replace(game, constraints=starting_points(game.constraints, [plan, plan])[-1])
        plans[year] = trimmed(plan, lasting, _as_good_as(plan, objective, year), cheapest, monitor)
    for year in range(len(plans)):
        inherited = starting_points(game.constraints, plans)[year].existing
        for airport in np.flatnonzero((plans[year] - inherited).trained).tolist():
            later = list(plans)
            for until in range(year, len(plans)):
                monitor.check()
                later[until] = _untrained(game, plans[until], airport)
                if not _as_good_as(plans[until], objective, until)(later[until]):
                    break
                if allowed(game, later, budgets):
                    plans = list(later)
    return plans


def _as_good_as(plan: Plan, objective: Objective, year: int) -> Callable[[Plan], bool]:
    """A test for another plan in that year."""
    own = [at for at, term in enumerate(objective.terms) if term.period == year]

    def worth(other: Plan) -> float:
        return sum(objective.weights[at] * objective.games[at].value(other) for at in own)

    enough = (value := worth(plan)) - tolerance(value)
    return lambda other: bool(worth(other) >= enough)


def _untrained(game: Game, plan: Plan, airport: int) -> Plan:
    there = plan.at(game.network, np.arange(len(plan.trained)) == airport)
    return plan - (there - game.constraints.existing)
