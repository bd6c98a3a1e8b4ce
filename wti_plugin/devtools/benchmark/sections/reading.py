"""Reading the world network from layers and writing a plan's, at its own size and at ten times that."""

from __future__ import annotations

from collections.abc import Iterator

import pandas as pd

from ..job import Job, Row
from ..markdown import table

TITLE = "Reading and writing layers"


def jobs(quick: bool) -> list[Job]:
    return [Job(variant=copies) for copies in (["1"] if quick else ["1", "10"])]


def measure(job: Job) -> Iterator[Row]:
    from ..layers import time_layers

    yield time_layers(copies=int(job.variant))


def report(rows: pd.DataFrame) -> str:
    """A column for each time that `time_layers` gives."""
    stages = [name for name in rows if name not in (*Job._fields, "megabytes", "routes")]
    return table(
        ("Routes", *(f"{stage.replace('_', ' ').capitalize()}, s" for stage in stages), "Peak MB"),
        (
            (f"{row['routes']:,}", *(f"{row[stage]:.2f}" for stage in stages), f"{row['megabytes']:.0f}")
            for row in rows.to_dict("records")
        ),
    )
