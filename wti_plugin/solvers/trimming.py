"""Takes out of a plan whatever changes nothing."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..core.checks import ACTIONS
from ..core.game import Game
from ..core.monitor import Deadline, Monitor
from ..core.network import Network
from ..core.plan import Constraints, Plan

_OVERTIME_SECONDS = 1.0


def trimmed(
    plan: Plan, game: Game, good_enough: Callable[[Plan], bool], cheapest: bool, monitor: Monitor
) -> Plan:
    """A plan that is not proven `cheapest` comes at the time limit, so it gets only a moment's trimming."""
    overtime = Deadline() if cheapest else Deadline(_OVERTIME_SECONDS)

    def still_good(smaller: Plan) -> bool:
        monitor.check()
        return not overtime.passed and good_enough(smaller)

    return without_idle_actions(plan, game.constraints, game.network, still_good, free_only=cheapest)


def without_idle_actions(
    plan: Plan,
    constraints: Constraints,
    network: Network,
    good_enough: Callable[[Plan], bool],
    free_only: bool = False,
) -> Plan:
    """A part of `plan` that is good enough, and from which no single new action can be dropped.

    `free_only` suits a plan that is proven cheapest, where only what costs nothing can be idle.
    """
    costs = [action.costs(network) for action in ACTIONS]
    dropped_any = True
    # Where screening backfires, dropping one action can make another idle.
    while dropped_any:
        dropped_any = False
        for kind in reversed(range(len(costs))):
            new = (plan - constraints.existing).all_masks[kind]
            groups = [np.flatnonzero(new & (costs[kind] == 0) if free_only else new)]
            while groups:
                group = groups.pop()
                if not len(group):
                    continue
                smaller = plan.copy()
                smaller.all_masks[kind][group] = False
                smaller = smaller - (smaller.untrained_screening(network) - constraints.existing)
                if good_enough(smaller):
                    plan, dropped_any = smaller, True
                elif len(group) > 1:
                    groups += np.array_split(group, 2)
    return plan
