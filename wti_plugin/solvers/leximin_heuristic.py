"""A portfolio's worst corridor first, however many corridors there are."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.enums import Status
from ..core.game import Game, tidy
from ..core.gap import Gap
from ..core.monitor import Deadline, Monitor
from ..core.plan import Plan
from ..core.results import Solution
from .covering.leximin import solve_leximin
from .gap_tracker import GapTracker
from .weighted.search import Search
from .weighted.variables import Variables

# With more games than this, there is seldom time for a stage each.
MANY = 40
_STAGES_SHARE = 0.55
# The games below each of these shares of all are lifted, in turn.
_LOWEST = (0.25, 0.75)
_CLOSE_ENOUGH = Gap(0.01)


def solve_many_leximin(
    games: Sequence[Game],
    offsets: np.ndarray,
    budget: float,
    starts: Sequence[Plan],
    monitor: Monitor,
    deadline: Deadline,
    tracker: GapTracker,
) -> Solution:
    """Stage by stage at first. What they had no time to spend goes to the lowest games together."""
    share = _STAGES_SHARE if len(games) > MANY and math.isfinite(deadline.remaining) else 1.0
    stages = monitor.part(0, share), Deadline(share * deadline.remaining)
    solution = solve_leximin(games, offsets.tolist(), budget, starts, *stages, tracker=tracker)
    if share == 1 or solution.status in (Status.OPTIMAL, Status.UNPROVEN) or deadline.passed:
        return solution
    plan, values = solution.plan, np.array([game.value(solution.plan) for game in games])
    for done, lowest in enumerate(_LOWEST):
        part = monitor.part(*(share + (1 - share) * each / len(_LOWEST) for each in (done, done + 1)))
        until = Deadline(deadline.remaining * (0.6 if lowest < _LOWEST[-1] else 1))
        if not until.passed:
            plan, values = _lift(games, offsets, budget, plan, values, lowest, part, until)
    worst, spent = tidy((values - offsets).min()), games[0].constraints.spend(games[0].network, plan)
    return Solution(plan, worst, max(worst, solution.bound), spent, solution.status)


def _lift(
    games: Sequence[Game],
    offsets: np.ndarray,
    budget: float,
    plan: Plan,
    values: np.ndarray,
    lowest: float,
    monitor: Monitor,
    deadline: Deadline,
) -> tuple[Plan, np.ndarray]:
    """Add to the plan what brings the `lowest` share of the games nearest to just above the best of them."""
    network, constraints, scores = games[0].network, games[0].constraints, values - offsets
    spend = (plan - constraints.existing).spend_by_payer(network)
    caps = {
        country: max(0.0, cap - spend[network.airports.country == country].sum())
        for country, cap in constraints.caps.items()
    }
    target = np.sort(scores)[int(lowest * len(scores))] + 1e-3 * np.abs(values).max()
    low, in_place = np.flatnonzero(scores < target), replace(constraints, existing=plan, caps=caps)
    if not len(low) or (left := budget - spend.sum()) <= 0:
        return plan, values
    variables = Variables([replace(games[at], constraints=in_place) for at in low], left)
    tracker = GapTracker(_CLOSE_ENOUGH, monitor, float(values[low].sum()))
    search = Search(variables, np.ones(len(low)), [plan], monitor, deadline, tracker, target + offsets[low])
    search.run()
    if (larger := search.best.plan) is plan or not constraints.allows(network, larger, budget):
        return plan, values
    lifted = np.array([game.value(larger) for game in games])
    # An action can backfire.
    better = np.sort(lifted - offsets).round(9).tolist() > np.sort(scores).round(9).tolist()
    return (larger, lifted) if better else (plan, values)
