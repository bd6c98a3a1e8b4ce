"""The one way in to the solvers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..core.enums import Method
from ..core.game import Game, tidy
from ..core.gap import Gap
from ..core.monitor import Deadline, Monitor
from ..core.plan import Plan
from ..core.results import Solution
from .covering.frontier import Frontier
from .covering.scenario_generation import ScenarioGeneration
from .engines import Engine, engine_for, needs_each_flow, require_supported
from .gap_tracker import GapTracker, Wording
from .leximin_heuristic import solve_many_leximin
from .national.search import best_national_plan
from .problem import Combine, Decisions, Objective
from .roster.limits import Limits
from .roster.search import best_roster
from .weighted.search import solve_weighted_sum
from .years.search import YearlyTracker, best_schedule

_NO_GAP = Gap()


def solve(
    objective: Objective,
    decisions: Decisions,
    monitor: Monitor,
    deadline: Deadline,
    *,
    starts: Sequence[Plan] = (),
    gap: Gap = _NO_GAP,
    wording: Wording | None = None,
    method: Method = Method.FAST,
    frontier: Frontier | None = None,
    break_ties: bool = True,
    baseline: float | None = None,
) -> Solution:
    """The best plan found, with its score and a proven bound on every other's.

    `starts` are allowed plans to begin from; over several periods, they are one schedule. The search may stop
    within `gap`, and with `wording` it logs how the gap closes. Over several periods both are of the average
    one. A `frontier` from `frontier_of` carries what one budget teaches on to the next. Without
    `break_ties`, an engine may spare the search for the cheapest of equal plans. With the `baseline`'s
    score, the log gives the gap as a share of the gain too.
    """
    if needs_each_flow(objective, decisions):
        objective = objective.by_flow(monitor)
    objective = objective.counted()
    engine = engine_for(objective, decisions, method, gap.allowed > 0)
    if decisions.caps is not None:
        objective = objective.under(replace(objective.constraints, caps=decisions.caps))
    request = Request(
        objective, decisions, monitor, deadline, starts, gap, wording, method, frontier, break_ties, baseline
    )
    return _RUN[engine](request)


def frontier_of(game: Game, monitor: Monitor) -> Frontier:
    """For a question that asks one game about many budgets, or for the cost of a value."""
    require_supported(Engine.COVERING, Objective.of(game), Decisions([math.inf]))
    return Frontier.of(game, monitor)


@dataclass(frozen=True, eq=False)
class Request:
    """The arguments of `solve`, as an engine gets them."""

    objective: Objective
    decisions: Decisions
    monitor: Monitor
    deadline: Deadline
    given_starts: Sequence[Plan]
    gap: Gap
    wording: Wording | None
    method: Method
    frontier: Frontier | None
    break_ties: bool
    baseline: float | None

    @property
    def budget(self) -> float:
        return self.decisions.budgets[0]

    @property
    def starts(self) -> Sequence[Plan]:
        return self.given_starts or [self.objective.constraints.existing] * self.decisions.periods

    @property
    def offset(self) -> float:
        """What a sum of weighted values exceeds its score by."""
        return float(self.objective.weights @ self.objective.offsets)

    def scored(self, found: Solution, factor: float = 1.0) -> Solution:
        """From an engine that leaves offsets in, and whose unit is worth `factor`."""
        if factor == 1 and not self.offset:
            return found
        score = self.objective.reported(self.objective.values(*found.plans))
        return replace(found, objective=score, bound=tidy(score + factor * (found.bound - found.objective)))


def _one_game(request: Request, found: Solution) -> Solution:
    objective = request.objective
    return request.scored(found, float(objective.weights[0] if objective.is_sum else 1 / objective.scales[0]))


def _published(request: Request) -> Solution:
    # Importing Pyomo takes longer than most fast solves.
    from .published.solve import solve_published

    game, start = request.objective.games[0], next(iter(request.given_starts), None)
    found = solve_published(game, request.budget, request.method, request.monitor, request.deadline, start)
    return _one_game(request, found)


def _covering(request: Request) -> Solution:
    frontier = request.frontier or Frontier.of(request.objective.games[0], request.monitor)
    return _one_game(request, frontier.solve(request.budget, request.deadline, request.monitor.progress))


def _weighted(request: Request) -> Solution:
    tracker = GapTracker(request.gap, request.monitor, request.offset, request.wording, request.baseline)
    problem = request.objective, request.budget, request.starts
    return request.scored(solve_weighted_sum(*problem, request.monitor, request.deadline, tracker))


def _years(request: Request) -> Solution:
    budgets, deadline = request.decisions.budgets, request.deadline
    offset = request.offset / len(budgets)
    tracker = YearlyTracker(
        len(budgets), deadline, request.gap, request.monitor, offset, request.wording, request.baseline
    )
    found = best_schedule(request.objective, budgets, request.starts, request.monitor, deadline, tracker)
    return request.scored(found)


def _leximin(request: Request) -> Solution:
    tracker = GapTracker(request.gap, request.monitor, wording=request.wording, baseline=request.baseline)
    problem = request.objective, request.budget, request.starts
    return solve_many_leximin(*problem, request.monitor, request.deadline, tracker)


def _scenarios(request: Request) -> Solution:
    search = ScenarioGeneration(request.objective, request.budget, request.starts, request.monitor)
    only_worst = request.objective.combine is Combine.MAXIMIN
    return search.maximin(request.deadline) if only_worst else search.leximin(request.deadline)


def _roster(request: Request) -> Solution:
    objective, decisions, network = request.objective, request.decisions, request.objective.games[0].network
    teams = np.full(len(network.airports), np.inf) if decisions.teams is None else decisions.teams
    limits = Limits(network, objective.constraints, request.budget, teams)
    effort = request.gap, request.monitor, request.deadline
    return best_roster(objective, limits, request.starts, *effort, whole_shares=not decisions.shares)


def _national(request: Request) -> Solution:
    tracker = GapTracker(request.gap, request.monitor, wording=request.wording)
    problem = request.objective, request.decisions, request.given_starts, request.gap
    return best_national_plan(*problem, request.monitor, request.deadline, tracker, request.break_ties)


_RUN: dict[Engine, Callable[[Request], Solution]] = {
    Engine.PUBLISHED: _published,
    Engine.ROSTER: _roster,
    Engine.YEARS: _years,
    Engine.COVERING: _covering,
    Engine.WEIGHTED: _weighted,
    Engine.SCENARIOS: _scenarios,
    Engine.LEXIMIN: _leximin,
    Engine.NATIONAL: _national,
}
