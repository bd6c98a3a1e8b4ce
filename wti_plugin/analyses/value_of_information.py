"""What it would be worth to measure an unknown before planning.

A reading leaves some of the scenarios open, and the plan then need only be robust to those. The share that
is sure is the least, over the readings, of the share that their own robust plans keep.
"""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace

from ..core.game import Game, tidy
from ..core.monitor import Deadline, Monitor
from ..core.plan import Plan
from ..core.results import Solution
from ..core.robust_results import Measurement, Yardstick
from ..core.scenarios import Scenario, Unknown, find_unknowns
from ..solvers.problem import Combine, Decisions, Objective, Term
from ..solvers.solve import solve
from .jobs import run_all
from .scenario_optima import stakes_in


@dataclass(frozen=True, eq=False)
class _Job:
    unknown: Unknown
    scenarios: Sequence[Scenario]
    yardsticks: Sequence[Yardstick]
    budget: float
    robust: Plan
    seconds: float


def value_measurements(
    game: Game,
    scenarios: Sequence[Scenario],
    yardsticks: Sequence[Yardstick],
    budget: float,
    robust: Solution,
    seconds: float,
    monitor: Monitor,
    executor: Executor | None,
) -> tuple[Measurement, ...]:
    """The most worth measuring first. Whatever is not proven is still a share that a plan keeps."""
    unknowns = find_unknowns(game, scenarios)
    jobs = [
        _Job(each, scenarios, yardsticks, budget, robust.plan, seconds / len(unknowns)) for each in unknowns
    ]
    settled = robust.bound <= robust.objective and all(each.settled for each in yardsticks)
    found = []
    for unknown, (kept, proven) in zip(unknowns, run_all(_sure_share, game, jobs, monitor, executor)):
        worth = max(0.0, tidy(round(kept - robust.objective, 9)))
        found.append(Measurement(unknown.label, tidy(robust.objective + worth), worth, proven and settled))
    return tuple(sorted(found, key=lambda each: -each.worth))


def _sure_share(game: Game, job: _Job, monitor: Monitor) -> tuple[float, bool]:
    """And whether it is proven that no plans do better."""
    stakes, deadline = stakes_in(game, job.scenarios, job.yardsticks), Deadline(job.seconds)
    sure = bound = 1.0
    groups = sorted(job.unknown.groups, key=len, reverse=True)
    for done, group in enumerate(groups):
        counted, plan = [at for at in group if job.yardsticks[at].counts], job.robust
        if searched := [_up_to(stakes[at], bound) for at in counted if at in stakes]:
            starts = [job.robust, job.yardsticks[counted[0]].best.plan, game.constraints.existing]
            time = Deadline(deadline.remaining * 2 / (len(groups) - done + 1))
            found = solve(
                Objective(searched, Combine.MAXIMIN), Decisions([job.budget]), monitor, time, starts=starts
            )
            plan, sure, bound = found.plan, min(sure, found.objective), min(bound, found.bound)
        # The search measured these by the gain found, which may be less than the gain to be had.
        for at in (at for at in counted if not job.yardsticks[at].settled):
            monitor.check()
            sure = min(sure, job.yardsticks[at].kept(job.scenarios[at].applied_to(game).value(plan)) or 0.0)
    return sure, bound <= sure + 1e-6


def _up_to(term: Term, share: float) -> Term:
    """For a search that has no use for more than this share, and so need prove nothing above it."""
    return replace(term, ceiling=min(term.ceiling, term.offset + share * term.scale))
