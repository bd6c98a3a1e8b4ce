"""What the robust plan and the ordinary plan do in each scenario, and where each purchase pays."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import Executor

import numpy as np

from ..core.checks import Action
from ..core.game import Game, tolerance
from ..core.monitor import Monitor
from ..core.plan import Plan
from ..core.robust_results import Purchase, ScenarioOutcome, Yardstick
from ..core.scenarios import Scenario
from .jobs import run_all
from .leaks import find_leak


def try_in_scenarios(
    game: Game,
    scenarios: Sequence[Scenario],
    yardsticks: Sequence[Yardstick],
    plan: Plan,
    ordinary: Plan,
    monitor: Monitor,
    executor: Executor | None,
) -> tuple[tuple[ScenarioOutcome, ...], tuple[Purchase, ...]]:
    jobs = [(scenario, yardstick, plan, ordinary) for scenario, yardstick in zip(scenarios, yardsticks)]
    rows = tuple(run_all(_try_in, game, jobs, monitor, executor))
    needs = [row.needs for row in rows if row.yardstick.counts]
    purchases = tuple(
        Purchase(
            action,
            at,
            float(action.costs(game.network)[at]),
            sum(each[number] for each in needs),
            bool(getattr(ordinary, action.name)[at]),
        )
        for number, (action, at) in enumerate(_bought(game, plan))
    )
    return rows, purchases


def _try_in(game: Game, job: tuple[Scenario, Yardstick, Plan, Plan], monitor: Monitor) -> ScenarioOutcome:
    scenario, yardstick, plan, ordinary = job
    game = scenario.applied_to(game)
    value, choice = game.value(plan), game.ranked(plan, 1)[0]
    needs = []
    for action, at in _bought(game, plan):
        monitor.check()
        smaller = plan.copy()
        # Without its training, an airport's screening counts for nothing too.
        getattr(smaller, action.name)[at] = False
        needs.append(game.value(smaller) < value - tolerance(value))
    leak = find_leak(game, plan, choice, monitor.quiet())
    return ScenarioOutcome(
        scenario, game.trafficker, yardstick, value, game.value(ordinary), choice, leak, tuple(needs)
    )


def _bought(game: Game, plan: Plan) -> Iterator[tuple[Action, int]]:
    for action, mask in (plan - game.constraints.existing).by_action():
        yield from ((action, at) for at in np.flatnonzero(mask).tolist())
