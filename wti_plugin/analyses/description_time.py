"""How much of a portfolio's time limit to keep back for describing its plan."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.game import Game
from ..core.monitor import Deadline, Monitor
from ..core.plan import Plan
from ..core.results import Flow
from .options import Options
from .portfolio_description import describe_flow
from .stakes import find_stakes

# Fewer corridors than this are described in a moment.
_MANY = 10
# One corridor in so many is tried, so the trial costs little beside the description.
_ONE_IN, _LEAST_TRIED = 30, 3
# A sample may be a quarter quicker than the whole.
_MARGIN = 1.3


def time_to_describe(
    flows: Sequence[Flow], games: Sequence[Game], budget: float, options: Options, monitor: Monitor
) -> float:
    """From describing a few corridors, so that it follows the trafficker, the network and the machine."""
    if len(games) < _MANY or math.isinf(options.time_limit):
        return 0.0
    plan, quiet = _likely_plan(games, budget), monitor.quiet()
    seconds = []
    for at in np.linspace(0, len(games) - 1, max(_LEAST_TRIED, len(games) // _ONE_IN), dtype=int).tolist():
        stopwatch = Deadline(options.time_limit)
        row = describe_flow(flows[at], games[at], plan, plan, options, quiet)
        list(find_stakes(at, games[at], plan, row.after[0], quiet))
        seconds.append(options.time_limit - stopwatch.remaining)
    # The median, because the first corridor also pays for what the others share.
    return min(_MARGIN * len(games) * float(np.median(seconds)), options.time_limit / 2)


def _likely_plan(games: Sequence[Game], budget: float) -> Plan:
    """The budget spent at the ends that corridors share most. The work grows with the airports that act."""
    network, constraints = games[0].network, games[0].constraints
    ends = np.zeros(len(network.airports))
    for game in games:
        for airports in (game.corridor.origins, game.corridor.destinations):
            ends[airports] += 1 / len(airports)
    anywhere = constraints.eligible
    halls = replace(Plan.empty(network), trained=anywhere, screened=anywhere)
    order = np.argsort(-ends, kind="stable")
    chosen = np.zeros(len(ends), bool)
    chosen[order[halls.airport_spend(network)[order].cumsum() <= budget]] = True
    return constraints.existing | halls.at(network, chosen)
