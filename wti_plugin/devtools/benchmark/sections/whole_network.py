"""The paper's corridors over the whole network, each beside the same solve in its corridor."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd

from ....core.enums import Model
from ....core.precision import tolerance
from ....core.rules import PAPER_RULES, Rules
from ...reference_data import world_game
from ..job import USUAL_PENALTY, Job, Row, found, solve_afresh, timed
from ..markdown import table
from ..paper import CORRIDORS

TITLE = "The whole network"
_MODELS = (Model.DMM, Model.PMM, Model.DJA)
_BUDGETS = (1000.0, 3000.0, 10_000.0)
_WHOLE = Rules(whole_network=True)


def jobs(quick: bool) -> list[Job]:
    return [Job(corridor) for corridor in (("JNB-HKG",) if quick else CORRIDORS)]


def measure(job: Job) -> Iterator[Row]:
    # The first solve of a process pays for imports.
    solve_afresh(world_game(job.corridor, Model.DMM, USUAL_PENALTY), _BUDGETS[0])
    for model, budget in product(_MODELS, _BUDGETS):
        confined, free = (
            world_game(job.corridor, model, USUAL_PENALTY, rules=rules) for rules in (PAPER_RULES, _WHOLE)
        )
        within, corridor_seconds = timed(solve_afresh, confined, budget)
        row = found(*timed(solve_afresh, free, budget))
        holds = free.value(within.plan)
        yield {
            **row,
            "model": model.name,
            "budget": budget,
            "ratio": row["seconds"] / corridor_seconds,
            "leaks": holds < within.objective - tolerance(holds),
        }


def report(rows: pd.DataFrame) -> str:
    groups = [*rows.groupby("model", sort=False), ("all", rows)]
    worst = rows.loc[rows.ratio.idxmax()]
    return (
        f"{rows.optimal.sum()} of {len(rows)} cases are proven optimal, "
        f"in at most {rows.megabytes.max():.0f} MB. "
        f"The highest ratio is {worst.corridor}'s, for {worst.model} at {worst.budget:,.0f}.\n\n"
    ) + table(
        ("Model", "Corridor plans that leak", "Seconds", "Slowest, s", "Ratio", "Highest ratio"),
        (
            (
                name,
                f"{own.leaks.sum()} of {len(own)}",
                f"{np.exp(np.log(own.seconds).mean()):.2f}",
                f"{own.seconds.max():.1f}",
                f"{np.exp(np.log(own.ratio).mean()):.1f}",
                f"{own.ratio.max():.0f}",
            )
            for name, own in groups
        ),
    )
