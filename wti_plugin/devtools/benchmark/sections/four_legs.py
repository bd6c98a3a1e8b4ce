"""Corridors whose itineraries have up to four flights."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import pandas as pd

from ..job import Job, Row, found, game_of, solve_afresh, timed
from ..markdown import effort, gap, table

TITLE = "Four legs"


def jobs(quick: bool) -> list[Job]:
    cases = product(("JNB-HKG", "BCN-HKG"), ("DMM", "PMM", "DJA"), (3e3, 1e4))
    return [Job("JNB-HKG", "PMM", 3e3)] if quick else [Job(*case) for case in cases]


def measure(job: Job) -> Iterator[Row]:
    game = game_of(job, max_legs=4)
    yield {**found(*timed(solve_afresh, game, job.budget)), "itineraries": len(game.corridor.itineraries)}


def report(rows: pd.DataFrame) -> str:
    return table(
        ("Corridor", "Itineraries", "Model", "Budget", "Gap", "Seconds", "Peak MB"),
        (
            (row.corridor, f"{row.itineraries:,}", row.model, f"{row.budget:,.0f}", gap(row), *effort(row))
            for row in rows.itertuples()
        ),
    )
