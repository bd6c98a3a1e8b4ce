"""Plain threshold covering, the baseline that the fast method is timed against.

Bisects the threshold τ over the tabulated values, and builds a fresh covering program for each.
It has no warm starts, no rounding, no reduction of the network and no lazy potentials.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.enums import Model, Status
from ...core.game import Game, tolerance
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan, affordable
from ...core.results import Solution
from ...solvers.highs import MatrixProgram, OutOfTime, solve_integer
from ...solvers.trimming import without_idle_actions
from .plain_rows import Covering

# Potentials cannot tell values apart that are closer than this, relative to their size.
_RESOLUTION = 1e-6


def solve_plain(game: Game, budget: float, monitor: Monitor, deadline: Deadline) -> Solution:
    """The cheapest optimal plan."""
    covering = Covering(game, budget)
    plan, value, bound, status = game.constraints.existing, game.baseline, game.ceiling, Status.OPTIMAL
    thresholds = covering.tabulated_values()

    def cover(threshold: float, cheapest: bool = False) -> Plan | None:
        return _cover(covering, threshold, cheapest, monitor, deadline)

    try:
        while len(thresholds := thresholds[(thresholds > value + tolerance(value)) & (thresholds <= bound)]):
            middle = thresholds[len(thresholds) // 2]
            if found := cover(middle):
                plan, value = found, game.value(found)
            else:
                bound, thresholds = middle, thresholds[thresholds < middle]
        # Long itineraries add values that no table holds.
        while game.model in (Model.DMM, Model.DJA) and (above := value + _RESOLUTION * (value or 1)) <= bound:
            if not (found := cover(above)):
                break
            plan, value = found, game.value(found)
        bound = value
        plan = cover(value, cheapest=True) or plan
    except OutOfTime:
        status = Status.TIME_LIMIT
    plan = without_idle_actions(
        plan, game.constraints, game.network, lambda other: game.value(other) >= value - tolerance(value)
    )
    return Solution(plan, game.value(plan), float(bound), game.constraints.spend(game.network, plan), status)


def _cover(
    covering: Covering, threshold: float, cheapest: bool, monitor: Monitor, deadline: Deadline
) -> Plan | None:
    """The first, or else the cheapest, plan within the budget that lifts every itinerary to the threshold."""
    game, floor = covering.game, threshold - tolerance(threshold)

    def solve(program: MatrixProgram, options: dict[str, int]) -> np.ndarray | None:
        answer = solve_integer(program, monitor, deadline, options=options)
        if answer.timed_out:
            raise OutOfTime
        return answer.x

    program = covering.program(floor)
    if not cheapest and solve(replace(program, integer=np.zeros_like(program.integer)), {}) is None:
        return None
    while (x := solve(program, {} if cheapest else {"mip_max_improving_sols": 1})) is not None:
        plan = covering.plan(x)
        within_budget = affordable(game.constraints.spend(game.network, plan), covering.budget)
        if not (within_budget and game.constraints.within_caps(game.network, plan)):
            program = covering.without_purchases(program, x)
        elif game.value(plan) < floor:
            program = covering.without_shortfalls(program, plan, floor)
        else:
            return plan
    return None
