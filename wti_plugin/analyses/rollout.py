"""A plan for each year's budget."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..core.enums import Status
from ..core.game import Game
from ..core.gap import Gap
from ..core.language import tr
from ..core.monitor import Deadline, Monitor
from ..core.notation import side_by_side, told_apart
from ..core.notices import Concern, leak_notice
from ..core.plan import Constraints, Plan
from ..core.results import Solution
from ..core.years import Rollout, Schedule, Year, starting_points
from ..solvers.gap_tracker import with_gap_in_gain
from ..solvers.problem import Decisions, Objective, Term
from ..solvers.size_limits import require_room_for_years
from ..solvers.solve import solve
from ..solvers.years.search import is_idle
from .cooperation import country_roles
from .description import warn_if_tied
from .leaks import find_leak, leaves_corridor, warn_of_round_trips
from .options import Options
from .road_risk import find_road_risk, road_warning
from .solve import Planner

# Of the time limit, what planning each year alone may take.
_ALONE_SHARE = 0.4


def roll_out(
    game: Game, budgets: Sequence[float], start_year: int, options: Options, monitor: Monitor
) -> Rollout:
    require_room_for_years(game.network, len(budgets))
    deadline = Deadline(options.time_limit)
    if len(budgets) == 1:
        alone = [found := Planner(game, options, monitor).solve(budgets[0], monitor.part(0, 0.9))]
    else:
        alone = _year_by_year(
            game, budgets, monitor.part(0, 0.2), Deadline(_ALONE_SHARE * options.time_limit)
        )
        found = solve(
            Objective([Term(game, year) for year in range(len(budgets))]),
            Decisions(budgets),
            monitor.part(0.2, 0.9),
            deadline,
            starts=[each.plan for each in alone],
            gap=Gap(options.gap, math.inf if game.trafficker.in_money else 1.0),
            wording=partial(side_by_side, game.trafficker),
            baseline=game.baseline,
        )
    schedule = Schedule(found.plans, found.objective, found.bound, found.spent, found.status)
    starts = starting_points(game.constraints, schedule.plans)
    years = tuple(
        _year(game, number, budget, plan, start, each.objective, options, monitor)
        for number, (budget, plan, start, each) in enumerate(zip(budgets, schedule.plans, starts, alone), 1)
    )
    before = tuple(game.ranked(game.constraints.existing, options.ranks))
    proven = all(each.status is Status.OPTIMAL for each in alone)
    risk = find_road_risk(game, schedule.plans[-1], monitor)
    rollout = Rollout(game, schedule, years, start_year, before, proven, risk)
    _warn(rollout, monitor)
    monitor.progress(1)
    return rollout


def _year_by_year(
    game: Game, budgets: Sequence[float], monitor: Monitor, deadline: Deadline
) -> list[Solution]:
    """Each year takes the best plan for itself, with the training that the years before left it."""
    solutions: list[Solution] = []
    for done, budget in enumerate(budgets):
        plans = [*(each.plan for each in solutions[-1:]), game.constraints.existing]
        year = Objective.of(replace(game, constraints=starting_points(game.constraints, plans)[-1]))
        part = monitor.part(done / len(budgets), (done + 1) / len(budgets))
        solutions.append(
            solve(year, Decisions([budget]), part, Deadline(deadline.remaining / (len(budgets) - done)))
        )
    return solutions


def _year(
    game: Game,
    number: int,
    budget: float,
    plan: Plan,
    start: Constraints,
    alone: float,
    options: Options,
    monitor: Monitor,
) -> Year:
    monitor.check()
    after = tuple(game.ranked(plan, options.ranks))
    trained = np.flatnonzero((plan - start.existing).trained).tolist()
    return Year(
        number,
        budget,
        plan,
        start.existing,
        game.value(plan),
        start.spend(game.network, plan),
        after,
        country_roles(game.network, start, plan, game.value, monitor),
        alone,
        tuple(airport for airport in trained if is_idle(game, plan, airport)),
        find_leak(game, plan, after[0], monitor),
    )


def _warn(rollout: Rollout, monitor: Monitor) -> None:
    game, schedule, count = rollout.game, rollout.solution, len(rollout.years)
    warn_if_tied(game, monitor)
    if schedule.status is Status.TIME_LIMIT and schedule.bound > schedule.objective:
        message = tr(
            "The time limit was reached. In the average year this schedule is worth {value}, and none is "
            "worth more than {bound}. A longer time limit may narrow the gap."
        )
        values = told_apart(game.trafficker, value=schedule.objective / count, bound=schedule.bound / count)
        message = with_gap_in_gain(
            message.format(**values), schedule.objective, schedule.bound, rollout.baseline
        )
        monitor.warn(message, Concern.TIME_LIMIT, "time_limit")
    elif schedule.status is Status.TIME_LIMIT:
        monitor.warn(
            tr("The time limit was reached. No schedule is worth more, but one may be cheaper."),
            Concern.TIME_LIMIT,
            "time_limit",
        )
    elif schedule.status is Status.UNPROVEN:
        monitor.warn(tr("Too many itineraries to check: the plan may be worth less"), Concern.UNPROVEN)
    warn_of_round_trips(((game.trafficker, year.leak, year.value) for year in rollout.years[::-1]), monitor)
    if leaking := [(year, year.leak) for year in rollout.years if year.leak and leaves_corridor(year.leak)]:
        year, leak = leaking[-1]
        message = tr(
            "The plan for {year} leaks: {leak} lies outside the corridor, at {leak_value} against {value}. "
            "To plan for it, let him use the whole network (SCOPE)."
        )
        values = told_apart(game.trafficker, leak_value=year.holds, value=year.value)
        monitor.warn(leak_notice(message.format(year=rollout.calendar_year(year), leak=leak.label, **values)))
    if rollout.road_risk:
        monitor.warn(road_warning(game, rollout.road_risk))
