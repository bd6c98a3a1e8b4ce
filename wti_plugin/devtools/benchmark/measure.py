"""Runs one job, and returns a row for each thing that it timed."""

from __future__ import annotations

import math
import statistics
import time
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np

from ...analyses.options import Options
from ...analyses.portfolio import solve_portfolio
from ...analyses.solve import Planner
from ...core.game import Game
from ...core.kinds import Aim, Method, Model, Status
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ...core.quantities import TIME_LIMIT
from ...core.results import Holding, Solution
from ..reference_data import world_game
from .jobs import BUDGET_SHARES, HIGH, PENALTIES, SWEEP_BUDGETS, Job
from .paper import CORRIDORS
from .plain_covering import solve_plain

Row = dict[str, Any]
Result = TypeVar("Result")

_DEFAULT = Options(time_limit=TIME_LIMIT.default or math.inf)


def measure(job: Job) -> list[Row]:
    kinds = {each.__name__: each for each in (table, race, sweep, four_legs, portfolio, layers)}
    rows = list(kinds[job.kind](job))
    # Unlike getrusage, this does not inherit the peak of the process that started us.
    megabytes = int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024
    return [{**job._asdict(), "key": job.key, "megabytes": megabytes, **row} for row in rows]


def timed(work: Callable[..., Result], *arguments: Any) -> tuple[Result, float]:
    start = time.perf_counter()
    return work(*arguments), time.perf_counter() - start


def table(job: Job) -> Iterator[Row]:
    corridor = world_game(job.corridor, Model.DMM).corridor
    sizes = {
        "flights": len(corridor.routes),
        "airports": len(corridor.airports),
        "itineraries": len(corridor.itineraries),
    }
    # Pyomo is imported by the first NTM solve, which is no part of solving.
    _solve(world_game(job.corridor, Model.NTM), 0.0)
    settings = [(Model.NTM, ""), (Model.DMM, ""), *product((Model.PMM, Model.DJA), PENALTIES)]
    for (model, penalty), share in product(settings, BUDGET_SHARES):
        game = world_game(job.corridor, model, penalty)
        solution, seconds = timed(_solve, game, _budget(game, share))
        row = {**sizes, **_found(solution, seconds), "model": model.name, "penalty": penalty, "budget": share}
        yield {**row, "pmm_value": replace(game, model=Model.PMM).value(solution.plan)}


def race(job: Job) -> Iterator[Row]:
    game = _game(job)
    budget = _budget(game, job.budget)
    runs = [timed(_solve, game, budget) for _ in range(3)]
    fast = runs[0][0]
    if job.variant == "plain":
        rival, seconds = timed(solve_plain, replace(game), budget, Monitor(), Deadline(job.seconds))
    else:
        _solve(replace(game, model=Model.NTM), 0.0)
        rival, seconds = timed(_solve, game, budget, Options(job.seconds, Method[job.variant.upper()]))
    capped = rival.status is not Status.OPTIMAL
    slack = 1e-6 * max(1.0, fast.objective)
    within = rival.objective - slack <= fast.objective <= rival.bound + slack
    yield {
        **_found(fast, statistics.median(seconds for _, seconds in runs)),
        "flights": len(game.corridor.routes),
        "rival_seconds": job.seconds if capped else seconds,
        "capped": capped,
        "agree": within and (capped or rival.spent == fast.spent),
    }


def sweep(job: Job) -> Iterator[Row]:
    game = _game(job)
    budgets = np.linspace(0, _solve(game, math.inf).spent, SWEEP_BUDGETS + 1)[1:].tolist()

    def together() -> list[Solution]:
        planner = Planner(replace(game), _DEFAULT, Monitor())
        planner.expect(budgets[-1])
        return [planner.solve(budget, Monitor()) for budget in budgets]

    alone = [timed(_solve, game, budget) for budget in budgets]
    swept, seconds = timed(together)
    yield {
        "seconds": seconds,
        "slowest": max(seconds for _, seconds in alone),
        "optimal": all(solution.status is Status.OPTIMAL for solution in swept),
        "agree": [(one.objective, one.spent) for one in swept]
        == [(one.objective, one.spent) for one, _ in alone],
    }


def four_legs(job: Job) -> Iterator[Row]:
    game = _game(job, max_legs=4)
    yield {**_found(*timed(_solve, game, job.budget)), "itineraries": len(game.corridor.itineraries)}


def portfolio(job: Job) -> Iterator[Row]:
    games = [_game(job._replace(corridor=corridor)) for corridor in CORRIDORS]
    holdings, model, constraints = (
        [Holding(game.corridor) for game in games],
        games[0].model,
        games[0].constraints,
    )
    outcome, seconds = timed(
        solve_portfolio,
        holdings,
        model,
        constraints,
        job.budget,
        Aim[job.variant],
        False,
        Options(job.seconds),
        Monitor(),
    )
    yield {**_found(outcome.solution, seconds), "even_split": outcome.even_split_objective}


def layers(job: Job) -> Iterator[Row]:
    # The other jobs' memory should not include QGIS.
    from .layers import time_layers

    yield time_layers(copies=int(job.variant))


def _game(job: Job, max_legs: int = 3) -> Game:
    return world_game(job.corridor, Model[job.model], HIGH, max_legs)


def _solve(game: Game, budget: float, options: Options = _DEFAULT) -> Solution:
    """On a copy of the game, so that nothing cached by an earlier solve helps."""
    return Planner(replace(game), options, Monitor()).solve(budget, Monitor())


def _budget(game: Game, budget: float) -> float:
    if budget > 1:
        return budget
    everything = Plan.empty(game.network)
    everything.trained[game.corridor.airports] = everything.screened[game.corridor.airports] = True
    everything.flights[game.corridor.routes] = True
    return round(budget * everything.cost(game.network))


def _found(solution: Solution, seconds: float) -> Row:
    optimal = solution.status is Status.OPTIMAL
    return {"seconds": seconds, "objective": solution.objective, "bound": solution.bound, "optimal": optimal}
