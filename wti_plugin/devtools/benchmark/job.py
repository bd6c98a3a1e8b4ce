"""A piece of the benchmark's work, and what the sections share to measure it."""

from __future__ import annotations

import math
import time
from dataclasses import replace
from typing import Any, Callable, NamedTuple, TypeVar

from ...analyses.options import Options
from ...analyses.solve import Planner
from ...core.enums import Model, Status
from ...core.game import Game
from ...core.monitor import Monitor
from ...core.plan import Plan
from ...core.quantities import TIME_LIMIT
from ...core.results import Solution
from ..reference_data import world_game

Row = dict[str, Any]
Result = TypeVar("Result")

USUAL_PENALTY = "5000"
DEFAULT_OPTIONS = Options(time_limit=TIME_LIMIT.default or math.inf)


class Job(NamedTuple):
    """A section uses the fields that it needs. `seconds` is a time limit."""

    corridor: str = ""
    model: str = ""
    budget: float = 0.0
    variant: str = ""
    seconds: float = 0.0

    @property
    def key(self) -> str:
        return " ".join(str(part) for part in self if part)


def timed(work: Callable[..., Result], *arguments: Any) -> tuple[Result, float]:
    start = time.perf_counter()
    return work(*arguments), time.perf_counter() - start


def game_of(job: Job, max_legs: int = 3) -> Game:
    return world_game(job.corridor, Model[job.model], USUAL_PENALTY, max_legs)


def solve_afresh(game: Game, budget: float, options: Options = DEFAULT_OPTIONS) -> Solution:
    """On a copy of the game, so that nothing cached by an earlier solve helps."""
    return Planner(replace(game), options, Monitor()).solve(budget, Monitor())


def in_money(game: Game, budget: float) -> float:
    """A budget up to 1 is a share of the cost of doing everything in the corridor, as in the paper."""
    if budget > 1:
        return budget
    everything = Plan.empty(game.network)
    everything.trained[game.corridor.airports] = everything.screened[game.corridor.airports] = True
    everything.flights[game.corridor.routes] = True
    return round(budget * everything.cost(game.network))


def found(solution: Solution, seconds: float) -> Row:
    optimal = solution.status is Status.OPTIMAL
    return {"seconds": seconds, "objective": solution.objective, "bound": solution.bound, "optimal": optimal}
