"""The schedule with the highest sum of the years' values, and of those the cheapest."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...core.enums import Status
from ...core.errors import SolverError
from ...core.game import Game, tolerance
from ...core.language import tr
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ...core.results import Solution, status_of
from ...core.years import Schedule, allowed, spending, starting_points, total_value
from ..covering.frontier import Frontier
from ..gap_tracker import GapTracker
from ..trimming import trimmed
from ..weighted.search import Search
from .training_bound import TrainingBound
from .variables import YearlyVariables

# Of the time left, for the pace of training. The rest is for the search over every action.
_PACING_SHARE = 0.8


def year_by_year(
    game: Game, budgets: Sequence[float], monitor: Monitor, deadline: Deadline
) -> list[Solution]:
    """Each year takes the best plan for itself, with the training that the years before left it."""
    solutions: list[Solution] = []
    for done, budget in enumerate(budgets):
        plans = [*(each.plan for each in solutions), game.constraints.existing]
        year = replace(game, constraints=starting_points(game.constraints, plans)[-1])
        share, part = (
            deadline.remaining / (len(budgets) - done),
            (done / len(budgets), (done + 1) / len(budgets)),
        )
        solutions.append(
            Frontier.of(year, monitor).solve(budget, Deadline(share), monitor.part(*part).progress)
        )
    return solutions


def best_schedule(
    game: Game,
    budgets: Sequence[float],
    start: Sequence[Plan],
    monitor: Monitor,
    deadline: Deadline,
    tracker: GapTracker,
) -> Schedule:
    """`start` keeps to the budgets, and the answer is never worth less."""
    bound, ceilings = math.inf, None
    if not game.constraints.caps:
        relaxed = TrainingBound(game, budgets, monitor)
        start = _paced(game, budgets, start, relaxed, Deadline(_PACING_SHARE * deadline.remaining), tracker)
        bound, ceilings = relaxed.bound, relaxed.ceilings
    variables, weights = YearlyVariables(game, budgets), np.ones(len(budgets))
    # It is for `tracker` to cut the deadline short, so no gap ends the search.
    limits = monitor, deadline, tracker, ceilings, sys.maxsize
    search = Search(variables, weights, [variables.stack.joined(start)], *limits)
    search.bound = min(search.bound, bound)
    status = search.run()
    plans = variables.stack.split(search.best.plan)
    # The search values a plan by the itineraries that it knows.
    if total_value(game, plans) < search.best.value - 2 * search.master.tolerance:
        if status is Status.OPTIMAL and all(game.assured(plan) is None for plan in plans):
            raise SolverError(tr("The solver's plan did not pass the exact check. Please report this case."))
        plans = max(plans, list(start), key=lambda each: total_value(game, each))
    plans = _tidied(game, plans, budgets, status is Status.OPTIMAL, monitor)
    value = total_value(game, plans)
    if status is not Status.TIME_LIMIT and any(
        status_of([game], each, True) is Status.UNPROVEN for each in plans
    ):
        status = Status.UNPROVEN
    bound = value if search.bound <= value + 3 * search.master.tolerance else search.bound
    return Schedule(tuple(plans), value, bound, float(f"{sum(spending(game, plans)):.14g}"), status)


def is_idle(game: Game, plan: Plan, airport: int) -> bool:
    """Whether the plan would be as good with this airport untrained."""
    value = game.value(plan)
    return game.value(_untrained(game, plan, airport)) >= value - tolerance(value)


def _paced(
    game: Game,
    budgets: Sequence[float],
    best: Sequence[Plan],
    relaxed: TrainingBound,
    deadline: Deadline,
    tracker: GapTracker,
) -> Sequence[Plan]:
    """A schedule at least as good as `best`."""
    bounding = Deadline(0.7 * deadline.remaining)

    def is_open() -> bool:
        value = total_value(game, best)
        tracker.show(value, relaxed.bound)
        return relaxed.bound > value + tolerance(value) and not tracker.reached(value, relaxed.bound)

    while is_open() and relaxed.tighten(bounding):
        pass
    schedules = relaxed.schedules(deadline)
    while is_open() and (plans := next(schedules, None)):
        if allowed(game, plans, budgets) and total_value(game, plans) > total_value(game, best):
            best = plans
    return best


def _tidied(
    game: Game, plans: list[Plan], budgets: Sequence[float], cheapest: bool, monitor: Monitor
) -> list[Plan]:
    """With no screening that changes nothing, and no airport trained sooner than it must be."""
    plans = list(_without_idle_screening(game, plans, cheapest, monitor))
    for year in range(len(plans)):
        inherited = starting_points(game.constraints, plans)[year].existing
        for airport in np.flatnonzero((plans[year] - inherited).trained).tolist():
            monitor.check()
            later = list(plans)
            for until in range(year, len(plans)):
                if not is_idle(game, plans[until], airport):
                    break
                later[until] = _untrained(game, plans[until], airport)
                if allowed(game, later, budgets):
                    plans = list(later)
    return plans


def _without_idle_screening(
    game: Game, plans: list[Plan], cheapest: bool, monitor: Monitor
) -> Iterator[Plan]:
    for plan in plans:
        lasting = starting_points(game.constraints, [plan, plan])[-1]
        enough = (value := game.value(plan)) - tolerance(value)

        def good_enough(smaller: Plan, enough: float = enough) -> bool:
            return game.value(smaller) >= enough

        yield trimmed(plan, replace(game, constraints=lasting), good_enough, cheapest, monitor)


def _untrained(game: Game, plan: Plan, airport: int) -> Plan:
    return plan - plan.at(game.network, np.arange(len(plan.trained)) == airport)
