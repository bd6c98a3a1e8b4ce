"""The robust plan for the default scenarios, on each of the paper's corridors."""

from __future__ import annotations

from collections.abc import Iterator

import pandas as pd

from ....analyses.robust import solve_robust
from ....core.enums import Model
from ....core.monitor import Monitor
from ....core.rules import Rules
from ...reference_data import world_game
from ..job import DEFAULT_OPTIONS, USUAL_PENALTY, Job, Row, found, timed
from ..markdown import effort, table
from ..paper import CORRIDORS

TITLE = "Robust plans"


def jobs(quick: bool) -> list[Job]:
    return [Job(corridor, "PMM", 2000.0) for corridor in (["JNB-HKG"] if quick else CORRIDORS)]


def measure(job: Job) -> Iterator[Row]:
    game = world_game(job.corridor, Model[job.model], USUAL_PENALTY, rules=Rules(whole_network=True))
    robust, seconds = timed(solve_robust, game, None, job.budget, DEFAULT_OPTIONS, Monitor())
    first = robust.measurements[0]
    yield {
        **found(robust.solution, seconds),
        "ordinary": robust.ordinary_kept,
        "cost": robust.cost,
        "unknown": first.label if first.worth else "none",
    }


def report(rows: pd.DataFrame) -> str:
    heads = ("Ordinary plan keeps", "Robust plan keeps", "Cost", "Most worth measuring", "All proven")
    return (
        f"{rows.optimal.sum()} of {len(rows)} plans are proven optimal. "
        f"The slowest takes {rows.seconds.max():.0f} s. In its worst scenario, the ordinary plan keeps a "
        f"median of {rows.ordinary.median():.0%}, and the robust plan {rows.objective.median():.0%}.\n\n"
    ) + table(
        ("Corridor", *heads, "Seconds", "Peak MB"),
        (
            (
                row.corridor,
                *(f"{share:.0%}" for share in (row.ordinary, row.objective, row.cost)),
                row.unknown.lower(),
                "yes" if row.optimal else "no",
                *effort(row),
            )
            for row in rows.itertuples()
        ),
    )
