"""Reading the world network from layers and writing a plan's, at its own size and at ten times that."""

from __future__ import annotations

from collections.abc import Iterator

import pandas as pd

from ..job import Job, Row
from ..markdown import table

TITLE = "Reading and writing layers"


def jobs(quick: bool) -> list[Job]:
    variants = ["GeoPackage 1", "CSV 1", "memory 1", "GeoPackage 10"]
    return [Job(variant=variant) for variant in variants[: 1 if quick else None]]


def measure(job: Job) -> Iterator[Row]:
    from ..layers import time_layers

    form, copies = job.variant.split()
    yield time_layers(int(copies), form)


def report(rows: pd.DataFrame) -> str:
    stages = ["reading", "solving", "writing"]
    first, second = rows[stages].sum(axis=1), rows[[f"second_{stage}" for stage in stages]].sum(axis=1)
    rows = rows.assign(reading_ratio=rows.second_reading / rows.reading, run_ratio=second / first)
    times = [f"{stage.capitalize()}, s" for stage in stages]
    return table(
        ("Source", "Routes", *times, "Second reading / first", "Second run / first", "Peak MB"),
        (
            (
                row["variant"].split()[0],
                f"{row['routes']:,}",
                *(f"{row[name]:.2f}" for name in (*stages, "reading_ratio", "run_ratio")),
                f"{row['megabytes']:.0f}",
            )
            for row in rows.to_dict("records")
        ),
    )
