"""A small cap on every country, with a budget so large that the caps decide."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import pandas as pd

from ....analyses.options import Options
from ..job import Job, Row, found, game_of, solve_afresh, timed
from ..markdown import effort, gap, table

TITLE = "A tight cap on every country"
_BUDGET, _SECONDS = 30_000.0, 60.0
_CASES = (
    ("JNB-KUL", "PMM", "1500"),
    ("BCN-HKG", "PMM", "1500"),
    ("MNL-VIE", "PMM", "1000"),
    ("MNL-VIE", "DMM", "1500"),
    ("BCN-HKG", "DMM", "1000"),
)


def jobs(quick: bool) -> list[Job]:
    return [
        Job(corridor, model, _BUDGET, cap, _SECONDS)
        for corridor, model, cap in _CASES[: 1 if quick else None]
    ]


def measure(job: Job) -> Iterator[Row]:
    game = game_of(job)
    caps = dict.fromkeys(game.network.airports.country, float(job.variant))
    game = replace(game, constraints=replace(game.constraints, caps=caps))
    yield found(*timed(solve_afresh, game, job.budget, Options(job.seconds)))


def report(rows: pd.DataFrame) -> str:
    return table(
        ("Corridor", "Model", "Cap", "Value", "Gap", "Seconds", "Peak MB"),
        (
            (
                row.corridor,
                row.model,
                f"{float(row.variant):,.0f}",
                f"{row.objective:,.5g}",
                gap(row),
                *effort(row),
            )
            for row in rows.itertuples()
        ),
    )
