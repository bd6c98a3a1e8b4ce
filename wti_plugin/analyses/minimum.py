"""The cheapest plan that reaches a target."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace

from ..core.enums import Status
from ..core.game import Game, tolerance
from ..core.language import tr
from ..core.monitor import Deadline, Monitor
from ..core.notation import format_money, told_apart
from ..core.notices import Concern
from ..core.results import TargetOutcome
from ..solvers.highs import OutOfTime
from ..solvers.problem import Decisions, Objective
from ..solvers.solve import frontier_of, solve
from .description import describe, warn_if_unproven
from .options import Options
from .solve import at_ceiling

# A value copied with six decimals may have been rounded up, and still means the plan that it came from.
_ROUNDING = 5.1e-7


def minimum_budget(game: Game, target: float, options: Options, monitor: Monitor) -> TargetOutcome:
    """Of the cheapest plans that reach the target, the one that is worth the most."""
    threshold = target - max(min(_ROUNDING, 1e-5 * target), tolerance(target))
    frontier, deadline = frontier_of(game, monitor), Deadline(options.time_limit)
    settled = False
    with suppress(OutOfTime):
        frontier.lower_cost(threshold, deadline)
        settled = True
    monitor.progress(0.5)
    cheapest = frontier.cheapest(threshold)
    decisions = Decisions([cheapest.spent if cheapest else math.inf])
    solution = solve(Objective.of(game), decisions, monitor.part(0.5, 1), deadline, frontier=frontier)
    reached, capped_by = solution.objective >= threshold, None
    values = told_apart(game.trafficker, target=target, value=solution.objective)
    if reached and not settled:
        solution = replace(solution, status=Status.TIME_LIMIT)
        monitor.warn(
            tr(
                "The time limit was reached. This plan meets the target for {spent}, "
                "and none can meet it for less than {least}."
            ).format(spent=format_money(solution.spent), least=format_money(frontier.least_cost(threshold))),
            Concern.TIME_LIMIT,
            "time_limit",
        )
    elif reached:
        warn_if_unproven(game.trafficker, solution, monitor, game.baseline)
    elif settled or solution.bound < threshold:
        capped = at_ceiling(game, solution.objective)
        capped_by = game.capping_itinerary() if capped else game.ranked(solution.plan, 1)[0].codes
        monitor.warn(
            tr(
                "No budget reaches the target of {target}. This is the cheapest plan found for {value}, "
                "where {itinerary} holds the value down."
            ).format(itinerary="-".join(capped_by), **values),
            Concern.OUT_OF_REACH,
            "target",
        )
        warn_if_unproven(game.trafficker, solution, monitor, game.baseline)
    else:
        monitor.warn(
            tr(
                "The time limit was reached before any plan met the target of {target}, which may still be "
                "within reach. The best plan so far is worth {value}."
            ).format(**values),
            Concern.TIME_LIMIT,
            "time_limit",
        )
    outcome = describe(game, solution, options, monitor)
    monitor.progress(1)
    return TargetOutcome(outcome, target, reached, capped_by)
