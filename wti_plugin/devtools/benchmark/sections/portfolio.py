"""One budget over all of the paper's corridors."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import pandas as pd

from ....analyses.options import Options
from ....analyses.portfolio import solve_portfolio
from ....core.enums import Aim, Model
from ....core.monitor import Monitor
from ....core.results import Flow
from ..job import DEFAULT_OPTIONS, Job, Row, found, game_of, timed
from ..markdown import effort, gap, table
from ..paper import CORRIDORS

TITLE = "The 25 corridors as one portfolio"

_GAP = 0.01


def jobs(quick: bool) -> list[Job]:
    if quick:
        return [Job("", "PMM", 5e3, "WORST", 20.0)]
    cases = product(("WEIGHTED_SUM", "WORST"), ("DMM", "PMM"), (5e3, 2e4, 6e4))
    return [Job("", model, budget, aim, DEFAULT_OPTIONS.time_limit) for aim, model, budget in cases]


def measure(job: Job) -> Iterator[Row]:
    games = [game_of(job._replace(corridor=corridor)) for corridor in CORRIDORS]
    problem = [Flow(game.corridor) for game in games], Model[job.model], games[0].constraints, job.budget
    options = Options(job.seconds, gap=_GAP if job.variant == "WEIGHTED_SUM" else 0.0)
    outcome, seconds = timed(solve_portfolio, *problem, Aim[job.variant], False, options, Monitor())
    yield {**found(outcome.solution, seconds), "even_split": outcome.even_split_objective}


def report(rows: pd.DataFrame) -> str:
    return table(
        ("Aim", "Model", "Budget", "Value", "Even split", "Gap", "All proven", "Seconds", "Peak MB"),
        (
            (
                "worst corridor" if row.variant == "WORST" else "weighted sum",
                row.model,
                f"{row.budget:,.0f}",
                f"{row.objective:,.5g}",
                f"{row.even_split:,.5g}",
                gap(row),
                "yes" if row.optimal else "no",
                *effort(row),
            )
            for row in rows.itertuples()
        ),
    )
