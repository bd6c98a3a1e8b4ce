"""Leximin: the worst game as high as it can go, then the next worst, and so on, then the cheapest plan.

Stage k maximises t subject to Σ y ≥ n − k, where y is binary and may be 1 only if its game's score reaches t,
and to what the earlier stages won. Each stage is a search over thresholds. See Ogryczak and Śliwiński (2006),
"On direct methods for lexicographic min-max optimization", Lecture Notes in Computer Science 3982.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from ...core.enums import Status
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ...core.results import Solution
from ..gap_tracker import GapReached, GapTracker
from ..highs import OutOfTime
from ..problem import Objective
from .frontier import Frontier
from .master import Master
from .threshold import Threshold

# Of the time that is left: a hard stage must not leave the games after it unprotected.
_FIRST_STAGE_SHARE = 0.8
_LATER_STAGE_SHARE = 0.25


def solve_leximin(
    objective: Objective,
    budget: float,
    starts: Sequence[Plan],
    monitor: Monitor,
    deadline: Deadline,
    patient: bool = False,
    tracker: GapTracker | None = None,
) -> Solution:
    """The objective and bound are the worst game's score. Optimal means at every stage.

    A `patient` search gives each stage most of the time that is left, for as long as a proof is possible.
    With `tracker`, each stage may end at its gap, and the first one's is reported.
    """
    games = objective.games
    goal = Threshold(Master(games, monitor), objective)
    won, capped, proven, close = -math.inf, True, True, False
    for rank in range(len(games)):
        goal.set_rank(rank)
        frontier = Frontier(goal, starts, hopeful=capped)
        last = rank == len(games) - 1
        hurried = rank and not (patient and proven)
        share = 1.0 if last else _LATER_STAGE_SHARE if hurried else _FIRST_STAGE_SHARE
        stage = monitor.part(rank / len(games), (rank + 1) / len(games))
        watch = partial(_watch, tracker, frontier, budget, stage) if tracker else stage.progress
        with suppress(OutOfTime, GapReached):
            frontier.raise_value(budget, Deadline(share * deadline.remaining), watch)
        best = frontier.best(budget)
        margin, starts = goal.tolerance(best.value), [best.plan]
        proven &= frontier.bound(budget) <= best.value + 4 * margin
        capped = best.value + margin >= goal.ceiling
        if rank == 0:
            worst_bound = frontier.bound(budget)
            close = bool(tracker and tracker.reached(best.value, worst_bound))
        threshold = best.value - margin
        if deadline.passed and not last:
            proven = False
            break
        # A tie asks nothing that the stage before did not, so its goal can serve the next stage too.
        if threshold > won and not last:
            goal.aim(threshold)
            goal, won = Threshold(goal.master, objective, rank + 1, goal), best.value + margin
    try:
        if proven or not close:
            frontier.lower_cost(threshold, deadline)
    except OutOfTime:
        proven = False
    solution = frontier.solution(frontier.cheapest(threshold) or best, -math.inf, proven)
    worst = float(goal.values(solution.plan)[0])
    settled = worst_bound <= worst + 4 * goal.tolerance(worst)
    status = Status.WITHIN_GAP if close and solution.status is Status.TIME_LIMIT else solution.status
    return replace(solution, objective=worst, bound=worst if settled else worst_bound, status=status)


def _watch(tracker: GapTracker, frontier: Frontier, budget: float, stage: Monitor, done: float) -> None:
    stage.progress(done)
    value, bound = frontier.best(budget).value, frontier.bound(budget)
    if frontier.goal.rank == 0:
        tracker.say(value, bound)
    if tracker.reached(value, bound):
        raise GapReached
