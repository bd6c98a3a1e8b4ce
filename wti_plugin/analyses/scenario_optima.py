"""Each scenario's own best plan, against which every other plan is measured."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import replace

from ..core.enums import Status
from ..core.game import Game
from ..core.monitor import Deadline, Monitor
from ..core.robust_results import Yardstick
from ..core.scenarios import Scenario
from ..solvers.problem import Decisions, Objective, Term
from ..solvers.solve import solve
from .jobs import in_rounds, run_all
from .options import Options
from .solve import Planner

_EVEN_SHARES = 4


def find_yardsticks(
    game: Game,
    scenarios: Sequence[Scenario],
    budget: float,
    seconds: float,
    monitor: Monitor,
    executor: Executor | None,
) -> tuple[Yardstick, list[Yardstick]]:
    """For the run's own values, and for each scenario. Hard ones get the time that easy ones leave."""
    # None stands for the run's own values.
    wanted: dict[int | None, Scenario | None] = {None: None}
    wanted.update(
        (at, each) for at, each in enumerate(monitor.each(scenarios)) if each.applied_to(game) is not game
    )
    found: dict[int | None, Yardstick] = {}
    had: dict[int | None, float] = dict.fromkeys(wanted, -1.0)
    deadline, still_open = Deadline(seconds), list(wanted)
    while still_open:
        rounds = in_rounds(still_open, executor)
        for done, together in enumerate(rounds):
            allowed = _allowance(deadline, len(still_open) - done * len(rounds[0]))
            jobs = [(wanted[at], budget, allowed) for at in together]
            stage = monitor.part(done / len(rounds), (done + 1) / len(rounds))
            for at, new in zip(together, run_all(_solve, game, jobs, stage, executor)):
                found[at], had[at] = _better(found.get(at, new), new), allowed
        late = [at for at in still_open if found[at].best.status is Status.TIME_LIMIT]
        # A solve starts afresh, so it is only worth repeating with much more time.
        still_open = [at for at in late if _allowance(deadline, len(late)) > 1.5 * had[at]]
        monitor = monitor.part(1, 1)
    return found[None], [found.get(at, found[None]) for at in range(len(scenarios))]


def _allowance(deadline: Deadline, solves: int) -> float:
    """Several even shares, since most solves need far less than one."""
    return deadline.remaining * _EVEN_SHARES / (solves + _EVEN_SHARES - 1)


def stakes_in(game: Game, scenarios: Sequence[Scenario], yardsticks: Sequence[Yardstick]) -> dict[int, Term]:
    """By position, for the scenarios in which a gain was found. A score is the share of that gain."""
    return {
        at: Term(
            game,
            offset=own.baseline,
            scale=own.best.objective - own.baseline,
            scenario=scenario,
            ceiling=own.best.bound,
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
        game.baseline, solve(Objective.of(game), Decisions([budget]), monitor, Deadline(seconds))
    )


def _better(old: Yardstick, new: Yardstick) -> Yardstick:
    if new.best.status is not Status.TIME_LIMIT:
        return new
    best = max(new.best, old.best, key=lambda each: each.objective)
    return replace(new, best=replace(best, bound=max(best.objective, min(old.best.bound, new.best.bound))))
