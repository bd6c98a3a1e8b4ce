"""Portfolios of hundreds of flows in a row, with Python's collector off, so that a cycle would show."""

from __future__ import annotations

import gc
import time
from collections.abc import Iterator

import pandas as pd

from ....core.monitor import Monitor
from ....study.study import Study
from ...reference_data import data_folder
from ..job import Job, Row
from ..markdown import table

TITLE = "Memory for hundreds of flows"

_BUDGET, _SECONDS, _IN_A_ROW = 2000, 5.0, 3
_CHECKS = {"arrivals": {}, "border": {"border_checks": True}, "first boarding": {"exit_checks": True}}


def jobs(quick: bool) -> list[Job]:
    return [] if quick else [Job("", "DMM", _BUDGET, checks, _SECONDS) for checks in _CHECKS]


def measure(job: Job) -> Iterator[Row]:
    gc.collect()
    gc.disable()
    folder, looks = data_folder(), [time.perf_counter(), 0.0]

    def is_cancelled() -> bool:
        now = time.perf_counter()
        looks[:] = now, max(looks[1], now - looks[0])
        return False

    files = folder / "airports.csv", folder / "routes.csv"
    study = Study(*files, fare_field="fare", scope="whole network", model=job.model)
    study = study.replace(corridors=folder / "flows.csv", monitor=Monitor(), **_CHECKS[job.variant])  # type: ignore[arg-type]
    looks[0] = time.perf_counter()
    for _ in range(_IN_A_ROW):
        study.portfolio(job.budget, aim="weighted_sum", time_limit=job.seconds, monitor=Monitor(is_cancelled))
    yield {"flows": len(study.problem.flows), "wait": looks[1]}


def report(rows: pd.DataFrame) -> str:
    return table(
        ("Checks", "Flows", "Portfolios in a row", "Peak MB", "Longest wait for a cancel, seconds"),
        (
            (row.variant, row.flows, _IN_A_ROW, f"{row.megabytes:.0f}", f"{row.wait:.1f}")
            for row in rows.itertuples()
        ),
    )
