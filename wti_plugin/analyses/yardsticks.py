"""Each scenario's own best plan, against which every other plan is measured."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial

from ..core.game import Game
from ..core.kinds import Status
from ..core.monitor import Deadline, Monitor
from ..core.robust_results import Yardstick
from ..core.scenarios import Scenario
from ..solvers.covering.frontier import Frontier
from ..solvers.covering.shares import Stake
from .jobs import run_all
from .options import Options
from .solve import Planner


def find_yardsticks(
    game: Game,
    scenarios: Sequence[Scenario],
    budget: float,
    seconds: float,
    monitor: Monitor,
    executor: Executor | None,
) -> tuple[Yardstick, list[Yardstick]]:
    """For the run's own values, and for each scenario. Hard ones get the time that easy ones leave."""
    differing = {at: each for at, each in enumerate(scenarios) if each.applied_to(game) is not game}
    still_open: dict[int | None, Scenario | None] = {None: None}
    still_open.update(differing.items())
    found: dict[int | None, Yardstick] = {}
    deadline, allowed = Deadline(seconds), seconds / len(still_open)
    while True:
        jobs = [(scenario, budget, allowed) for scenario in still_open.values()]
        for at, new in zip(still_open, run_all(_solve, game, jobs, monitor, executor)):
            found[at] = _better(found.get(at, new), new)
        still_open = {
            at: each for at, each in still_open.items() if found[at].best.status is Status.TIME_LIMIT
        }
        # A solve starts afresh, so it is only worth repeating with much more time.
        if not still_open or deadline.remaining / len(still_open) <= 1.5 * allowed:
            return found[None], [found.get(at, found[None]) for at in range(len(scenarios))]
        allowed, monitor = deadline.remaining / len(still_open), monitor.part(1, 1)


def stakes_in(game: Game, scenarios: Sequence[Scenario], yardsticks: Sequence[Yardstick]) -> dict[int, Stake]:
    """By position, for the scenarios in which a gain was found."""
    return {
        at: Stake(
            partial(scenario.applied_to, game),
            own.baseline,
            own.best.objective - own.baseline,
            own.best.bound,
        )
        for at, (scenario, own) in enumerate(zip(scenarios, yardsticks))
        if own.is_gain(own.best.objective)
    }


def _solve(game: Game, job: tuple[Scenario | None, float, float], monitor: Monitor) -> Yardstick:
    scenario, budget, seconds = job
    if scenario is None:
        # As the model's own tool does, so that the ordinary plan is the one that it gives.
        return Yardstick(game.baseline, Planner(game, Options(seconds), monitor).solve(budget, monitor))
    game = scenario.applied_to(game)
    return Yardstick(
        game.baseline, Frontier.of(game, monitor).solve(budget, Deadline(seconds), monitor.progress)
    )


def _better(old: Yardstick, new: Yardstick) -> Yardstick:
    if new.best.status is not Status.TIME_LIMIT:
        return new
    best = max(new.best, old.best, key=lambda each: each.objective)
    return replace(new, best=replace(best, bound=max(best.objective, min(old.best.bound, new.best.bound))))
