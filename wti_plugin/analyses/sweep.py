"""Value against budget, and which actions are chosen whatever the budget."""

from __future__ import annotations

import math
from collections.abc import Sequence
from concurrent.futures import Executor
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..core.enums import Status
from ..core.errors import Cancelled
from ..core.game import Game
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.notation import format_money
from ..core.notices import Concern, leak_notice, reworded
from ..core.results import PenaltySweep, Sweep, SweepPoint
from .description import warn_if_tied
from .jobs import in_rounds, run_all
from .leaks import find_leak, leaves_corridor, warn_of_round_trips
from .options import Options
from .road_risk import find_road_risk, road_warning
from .solve import Planner

DEFAULT_STEPS = 10


@dataclass(frozen=True, eq=False)
class Shares:
    """Over the whole network, for each action in the order of `ACTIONS`.

    The first budget that buys each action, NaN if none does, and the share of the plans that buy it.
    """

    airport_first_budget: np.ndarray
    airport_share: np.ndarray
    screened_first_budget: np.ndarray
    screened_share: np.ndarray
    flight_first_budget: np.ndarray
    flight_share: np.ndarray
    exit_screened_first_budget: np.ndarray | None = None
    exit_screened_share: np.ndarray | None = None
    exit_flight_first_budget: np.ndarray | None = None
    exit_flight_share: np.ndarray | None = None


def sweep(
    game: Game,
    options: Options,
    monitor: Monitor,
    budgets: Sequence[float] | None = None,
    steps: int | None = None,
) -> Sweep:
    """At the given budgets, or else from nothing in even `steps` to where money stops helping."""
    planner = Planner(game, options, monitor)
    warn_if_tied(game, monitor)
    if budgets is None:
        budgets = _even_budgets(planner, steps or DEFAULT_STEPS, monitor.part(0, 0.1))
        monitor = monitor.part(0.1, 1)
    budgets = sorted(set(budgets))
    planner.expect(budgets[-1])
    points: list[SweepPoint] = []
    try:
        for done, budget in enumerate(budgets):
            monitor.check()
            solution = planner.solve(budget, monitor.part(done / len(budgets), (done + 1) / len(budgets)))
            choice = game.ranked(solution.plan, 1)[0]
            points.append(
                SweepPoint(budget, solution, choice, find_leak(game, solution.plan, choice, monitor.quiet()))
            )
            monitor.progress(len(points) / len(budgets))
        _warn_of_leaks(game, points, monitor)
        if road_risk := find_road_risk(game, points[-1].solution.plan, monitor):
            at_budget, warning = tr("At a budget of {budget}: {message}"), road_warning(game, road_risk)
            monitor.warn(
                reworded(warning, at_budget.format(budget=format_money(budgets[-1]), message=warning))
            )
    except Cancelled:
        if not points:
            raise
        monitor.warn(
            tr("Cancelled. The {done} of {count} budgets that were finished are kept.").format(
                done=len(points), count=len(budgets)
            ),
            Concern.CANCELLED,
        )
    if unproven := [point for point in points if point.solution.status is Status.TIME_LIMIT]:
        monitor.warn(
            tr("The time limit was reached at these budgets, so a better plan may exist: {budgets}.").format(
                budgets=_listed(unproven)
            ),
            Concern.TIME_LIMIT,
            "time_limit",
        )
    if unproven := [point for point in points if point.solution.status is Status.UNPROVEN]:
        monitor.warn(
            tr(
                "At these budgets there were too many itineraries to check them all, so the plan may be "
                "worth less than it seems: {budgets}."
            ).format(budgets=_listed(unproven)),
            Concern.UNPROVEN,
        )
    return Sweep(game, tuple(points), len(points) == len(budgets))


def penalty_sweeps(
    swept: Sweep,
    penalties: Sequence[float],
    options: Options,
    monitor: Monitor,
    executor: Executor | None = None,
) -> tuple[PenaltySweep, ...]:
    """The same budgets again for each penalty, set at every airport.

    A cancel keeps the rounds that are finished.
    """
    budgets, found = [point.budget for point in swept.points], []
    rounds = in_rounds(penalties, executor)
    with suppress(Cancelled):
        for done, together in enumerate(rounds):
            stage = monitor.part(done / len(rounds), (done + 1) / len(rounds))
            jobs = [(penalty, budgets, options) for penalty in together]
            found += run_all(_sweep_at, swept.game, jobs, stage, executor)
    return tuple(each for each in found if each.sweep.complete)


def _sweep_at(game: Game, job: tuple[float, Sequence[float], Options], monitor: Monitor) -> PenaltySweep:
    penalty, budgets, options = job
    airports = replace(game.network.airports, penalty=np.full(len(game.network.airports), float(penalty)))
    corridor = replace(game.corridor, network=replace(game.network, airports=airports))
    again = sweep(replace(game, corridor=corridor), options, monitor.quiet(), budgets)
    if any(point.solution.status is Status.TIME_LIMIT for point in again.points):
        message = tr("The time limit was reached with a penalty of {penalty}, so better plans may exist.")
        monitor.warn(message.format(penalty=format_money(penalty)), Concern.TIME_LIMIT, "time_limit")
    return PenaltySweep(penalty, again)


def plan_shares(swept: Sweep) -> Shares:
    """What is in place is not bought. A plan that buys nothing is not counted."""
    bought = [(point.budget, point.solution.plan - swept.game.constraints.existing) for point in swept.points]
    counted = max(1, sum(not plan.is_empty for _, plan in bought))
    budgets, columns = np.array([budget for budget, _ in bought]), []
    for masks in zip(*(plan.all_masks for _, plan in bought)):
        used = np.array(masks)
        columns += [
            np.where(used.any(axis=0), budgets[used.argmax(axis=0)], np.nan),
            used.sum(axis=0) / counted,
        ]
    return Shares(*columns)


def _even_budgets(planner: Planner, steps: int, monitor: Monitor) -> list[float]:
    most = planner.solve(math.inf, monitor)
    if most.status is Status.OPTIMAL:
        monitor.info(
            tr("Money stops helping at a budget of {budget}.").format(budget=format_money(most.spent))
        )
    else:
        monitor.warn(
            tr(
                "The time limit was reached while finding where money stops helping. "
                "The steps end at {budget}, which buys the best plan found."
            ).format(budget=format_money(most.spent)),
            Concern.TIME_LIMIT,
            "time_limit",
        )
    return [*(float(f"{most.spent * step / steps:.6g}") for step in range(steps)), most.spent]


def _warn_of_leaks(game: Game, points: Sequence[SweepPoint], monitor: Monitor) -> None:
    warn_of_round_trips(((game.trafficker, at.leak, at.solution.objective) for at in points[::-1]), monitor)
    points = [point for point in points if leaves_corridor(point.leak)]
    if leaks := [point.leak for point in points if point.leak]:
        monitor.warn(
            leak_notice(
                tr(
                    "At these budgets the plan leaks, as an itinerary outside the corridor, such as {leak}, "
                    "suits the trafficker better: {budgets}. To plan for that, let him use the whole network "
                    "(SCOPE)."
                ).format(leak=leaks[0].label, budgets=_listed(points))
            )
        )


def _listed(points: Sequence[SweepPoint]) -> str:
    return "; ".join(format_money(point.budget) for point in points)
