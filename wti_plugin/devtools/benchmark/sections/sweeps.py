"""Twenty budgets solved together, against the slowest of them solved alone."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd

from ....analyses.solve import Planner
from ....core.monitor import Monitor
from ....core.results import Solution
from ..job import DEFAULT_OPTIONS, Job, Row, game_of, solve_afresh, timed
from ..markdown import table

TITLE = "Sweeps"
_BUDGETS = 20


def jobs(quick: bool) -> list[Job]:
    cases = product(("BCN-HKG", "JNB-HKG", "ADD-CTU"), ("DMM", "PMM", "DJA"))
    return [Job("DAR-HKG", "PMM")] if quick else [Job(*case) for case in cases]


def measure(job: Job) -> Iterator[Row]:
    game = game_of(job)
    budgets = np.linspace(0, solve_afresh(game, math.inf).spent, _BUDGETS + 1)[1:].tolist()

    def together() -> list[Solution]:
        planner = Planner(replace(game), DEFAULT_OPTIONS, Monitor())
        planner.expect(budgets[-1])
        return [planner.solve(budget, Monitor()) for budget in budgets]

    alone = [timed(solve_afresh, game, budget) for budget in budgets]
    swept, seconds = timed(together)
    yield {
        "seconds": seconds,
        "slowest": max(seconds for _, seconds in alone),
        "same": [(one.objective, one.spent) for one in swept]
        == [(one.objective, one.spent) for one, _ in alone],
    }


def report(rows: pd.DataFrame) -> str:
    heads = ("Corridor", "Model", "Slowest single solve, s", f"{_BUDGETS} budgets, s", "Ratio", "Peak MB")
    lines = (
        (
            row.corridor,
            row.model,
            f"{row.slowest:.2f}",
            f"{row.seconds:.2f}",
            f"{row.seconds / row.slowest:.1f}",
            f"{row.megabytes:.0f}",
        )
        for row in rows.itertuples()
    )
    return (
        f"{table(heads, lines)}\n\n"
        f"{rows.same.sum()} of {len(rows)} sweeps give the same values and spends as their single solves."
    )
