"""The best shares of days on which to screen flights, beside the best fixed plan."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.enums import Aim, Model, Status
from ..core.game import Game
from ..core.gap import Gap
from ..core.language import tr
from ..core.monitor import Deadline, Monitor
from ..core.notation import format_money
from ..core.notices import Concern
from ..core.plan import Constraints, Plan, affordable
from ..core.results import Flow, Solution
from ..core.roster import workload
from ..core.roster_results import RosterOutcome
from ..core.traffickers import Trafficker
from ..data.values import examples
from ..solvers.engines import Engine, require_supported
from ..solvers.problem import Combine, Decisions, Objective, Term
from ..solvers.roster.limits import Limits
from ..solvers.solve import solve
from .description import describe, warn_if_unproven
from .description_time import time_to_describe
from .options import Options
from .portfolio import best_fixed_plan, measure_of
from .portfolio_description import describe_portfolio
from .solve import Planner, at_ceiling

# The most of the time limit, and of the progress bar, that goes to the fixed plan.
_FIXED_SHARE = 0.4
# A weighted sum is seldom proven, so its fixed plan may stop within this part of the roster's gap.
_FIXED_PART_OF_GAP = 0.25


def solve_roster(
    game: Game, budget: float, teams: np.ndarray, options: Options, monitor: Monitor
) -> RosterOutcome:
    """`teams` is by airport, and infinite where there is no limit."""
    fixed, solution = find_roster(game, budget, teams, options, monitor)
    warn_if_unproven(game.trafficker, solution, monitor, game.baseline)
    _explain_money_left([game], solution, Limits(game.network, game.constraints, budget, teams), monitor)
    outcome = describe(game, solution, options, monitor, budget)
    monitor.progress(1)
    return RosterOutcome(outcome, fixed, teams)


def find_roster(
    game: Game, budget: float, teams: np.ndarray, options: Options, monitor: Monitor
) -> tuple[Solution, Solution]:
    """The best fixed plan and the best roster, with no description."""
    # The worst of one game is its value, and needs none of the columns that a sum does.
    objective = Objective([Term(game)], Combine.LEXIMIN)
    require_supported(Engine.ROSTER, objective, Decisions([budget]))
    deadline, first = Deadline(options.time_limit), monitor.part(0, _FIXED_SHARE)
    unlimited = Planner(game, Options(_FIXED_SHARE * options.time_limit), first).solve(budget, first)
    limits = Limits(game.network, game.constraints, budget, teams)
    return _solve(objective, limits, teams, unlimited, options, monitor, deadline)


def solve_roster_portfolio(
    flows: Sequence[Flow],
    model: Model | Trafficker,
    constraints: Constraints,
    budget: float,
    aim: Aim,
    by_gain: bool,
    teams: np.ndarray,
    options: Options,
    monitor: Monitor,
) -> RosterOutcome:
    limit, summed = Deadline(options.time_limit), aim is Aim.WEIGHTED_SUM
    measure = measure_of(flows, model, constraints, aim, by_gain, monitor)
    games, objective = measure.games, measure.objective.counted()
    require_supported(Engine.ROSTER, objective, Decisions([budget]))
    kept_back = time_to_describe(flows, games, budget, options, monitor)
    deadline = Deadline(limit.remaining - kept_back)
    first = monitor.part(0, _FIXED_SHARE).quiet(), Deadline(_FIXED_SHARE * deadline.remaining)
    unlimited, _ = best_fixed_plan(measure, budget, options.gap * _FIXED_PART_OF_GAP * summed, *first)
    limits = Limits(games[0].network, constraints, budget, teams)
    fixed, solution = _solve(objective, limits, teams, unlimited, options, monitor, deadline)
    _warn_of_time(objective, solution, monitor)
    _explain_money_left(objective.games, solution, limits, monitor)
    outcome = describe_portfolio(flows, measure, budget, solution, fixed.plan, options, monitor)
    # What it takes for the even split is the fixed plan, which has a place of its own.
    by_flow = tuple(row.even_split_value or 0.0 for row in outcome.flows)
    rows = tuple(replace(row, even_split_value=None) for row in outcome.flows)
    monitor.progress(1)
    return RosterOutcome(replace(outcome, holdings=rows, even_split_objective=None), fixed, teams, by_flow)


def _solve(
    objective: Objective,
    limits: Limits,
    teams: np.ndarray,
    unlimited: Solution,
    options: Options,
    monitor: Monitor,
    deadline: Deadline,
) -> tuple[Solution, Solution]:
    """The best fixed plan, then the best roster. `unlimited` is the best fixed plan if teams are no limit."""
    _warn_of_busy_teams(limits, teams, monitor)
    gap = Gap(options.gap, math.inf if objective.games[0].trafficker.in_money else objective.total_weight)
    fixed, starts, decisions = unlimited, [unlimited.plan], Decisions([limits.budget], teams=teams)
    if not limits.allow(fixed.plan):
        close = replace(gap, allowed=gap.allowed * _FIXED_PART_OF_GAP * (objective.is_sum))
        time = Deadline(_FIXED_SHARE * deadline.remaining)
        bare = [_without_new_flights(unlimited.plan, limits.constraints.existing)]
        fixed = solve(objective, decisions, monitor.part(_FIXED_SHARE, 0.5), time, starts=bare, gap=close)
        starts = [fixed.plan]
    if fixed.bound > fixed.objective and fixed.status is Status.TIME_LIMIT:
        monitor.warn(
            tr("The search for the best fixed plan ran out of time, so the gain over it may be overstated."),
            Concern.TIME_LIMIT,
            "time_limit",
        )
    decisions = replace(decisions, shares=True)
    return fixed, solve(objective, decisions, monitor.part(0.5, 0.95), deadline, starts=starts, gap=gap)


def _without_new_flights(plan: Plan, existing: Plan) -> Plan:
    return replace(plan, flights=existing.flights, exit_flights=existing.exit_flights)


def _warn_of_busy_teams(limits: Limits, teams: np.ndarray, monitor: Monitor) -> None:
    if (over := workload(limits.network, limits.constraints.existing) > teams).any():
        message = tr(
            "These airports already screen more flights than they have teams. Those flights stay, and no "
            "more are added: {examples}"
        )
        monitor.warn(
            message.format(examples=examples(limits.network.airports.code[over])), Concern.ACTION, "teams"
        )


def _warn_of_time(objective: Objective, solution: Solution, monitor: Monitor) -> None:
    mean = replace(
        solution,
        objective=solution.objective / objective.total_weight,
        bound=solution.bound / objective.total_weight,
    )
    baseline = objective.reported(np.array([game.baseline for game in monitor.each(objective.games)]))
    warn_if_unproven(objective.games[0].trafficker, mean, monitor, baseline / objective.total_weight)


def _explain_money_left(games: Sequence[Game], solution: Solution, limits: Limits, monitor: Monitor) -> None:
    if solution.status is Status.TIME_LIMIT or affordable(limits.budget * (1 - 1e-6), solution.spent):
        return
    new = workload(limits.network, solution.plan - limits.constraints.existing)
    busy = limits.network.airports.code[(new > 0) & (new >= limits.free_teams - 1e-6)]
    if all(at_ceiling(game, game.value(solution.plan)) for game in monitor.each(games)):
        message = tr("{left} of the budget is left over, because more money cannot help.")
    elif len(busy):
        message = tr("{left} of the budget is left over. Every team is busy at these airports: {examples}")
    else:
        message = tr(
            "{left} of the budget is left over, because larger shares of these flights would not help."
        )
    monitor.info(message.format(left=format_money(limits.budget - solution.spent), examples=examples(busy)))
