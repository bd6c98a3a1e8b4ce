"""Leximin for a portfolio, however many corridors it has.

`covering.leximin` is exact, but takes a stage for each game. With many games it gets part of the time. The
money that it leaves then maximises Σ min(v(x), target) over the lowest games, as a weighted sum. That proves
nothing.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.enums import Status
from ..core.game import tidy
from ..core.gap import Gap
from ..core.monitor import Deadline, Monitor
from ..core.plan import Plan
from ..core.results import Solution
from .covering.leximin import solve_leximin
from .gap_tracker import GapTracker
from .problem import Objective, Term, leximin_better
from .weighted.search import Search
from .weighted.variables import Variables

# With more games than this, there is seldom time for a stage each.
MANY = 40
_STAGES_SHARE = 0.55
# The games below each of these shares of all are lifted, in turn.
_LOWEST = (0.25, 0.75)
_CLOSE_ENOUGH = Gap(0.01)


def solve_many_leximin(
    objective: Objective,
    budget: float,
    starts: Sequence[Plan],
    monitor: Monitor,
    deadline: Deadline,
    tracker: GapTracker,
) -> Solution:
    """Stage by stage at first. What they had no time to spend goes to the lowest games together."""
    share = _STAGES_SHARE if len(objective.terms) > MANY and math.isfinite(deadline.remaining) else 1.0
    stages = monitor.part(0, share), Deadline(share * deadline.remaining)
    solution = solve_leximin(objective, budget, starts, *stages, tracker=tracker)
    if share == 1 or solution.status in (Status.OPTIMAL, Status.UNPROVEN) or deadline.passed:
        return solution
    plan, values = solution.plan, _values(objective, solution.plan, monitor)
    for done, lowest in enumerate(_LOWEST):
        part = monitor.part(*(share + (1 - share) * each / len(_LOWEST) for each in (done, done + 1)))
        until = Deadline(deadline.remaining * (0.6 if lowest < _LOWEST[-1] else 1))
        if not until.passed:
            plan, values = _lift(objective, budget, plan, values, lowest, part, until)
    worst, spent = (
        tidy(objective.score(values)),
        objective.constraints.spend(objective.games[0].network, plan),
    )
    return Solution(plan, worst, max(worst, solution.bound), spent, solution.status)


def _lift(
    objective: Objective,
    budget: float,
    plan: Plan,
    values: np.ndarray,
    lowest: float,
    monitor: Monitor,
    deadline: Deadline,
) -> tuple[Plan, np.ndarray]:
    """Add to the plan what brings the `lowest` share of the games nearest to just above the best of them."""
    network, constraints, scores = objective.games[0].network, objective.constraints, objective.scores(values)
    spend = (plan - constraints.existing).spend_by_payer(network)
    caps = {
        country: max(0.0, cap - spend[network.airports.country == country].sum())
        for country, cap in constraints.caps.items()
    }
    target = np.sort(scores)[int(lowest * len(scores))] + 1e-3 * np.abs(values).max()
    low, in_place = np.flatnonzero(scores < target), replace(constraints, existing=plan, caps=caps)
    if not len(low) or (left := budget - spend.sum()) <= 0:
        return plan, values
    variables = Variables(Objective([Term(objective.games[at]) for at in low]).under(in_place), [left])
    tracker = GapTracker(_CLOSE_ENOUGH, monitor, float(values[low].sum()))
    search = Search(variables, [[plan]], monitor, deadline, tracker, target + objective.offsets[low])
    search.run()
    if (larger := search.best.plans[0]) is plan or not constraints.allows(network, larger, budget):
        return plan, values
    lifted = _values(objective, larger, monitor)
    # An action can backfire.
    better = leximin_better(objective.scores(lifted), scores, objective.tolerance(target))
    return (larger, lifted) if better else (plan, values)


def _values(objective: Objective, plan: Plan, monitor: Monitor) -> np.ndarray:
    return np.array([game.value(plan) for game in monitor.each(objective.games)])
