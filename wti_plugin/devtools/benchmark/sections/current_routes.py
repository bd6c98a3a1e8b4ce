"""From country to country on today's routes, with exit checks and a road at each end."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import pandas as pd

from ....core.monitor import Monitor
from ....study.data_tools.networks import import_vrs
from ....study.study import Study
from ...reference_data import data_folder
from ..job import USUAL_PENALTY, Job, Row, timed
from ..markdown import effort, gap, table

TITLE = "Countries, on current routes"
_FLOWS = ("South Africa to China", "Nigeria to Vietnam")
_BUDGETS = (3000.0, 10_000.0)
_ROAD_KM = 150


def jobs(quick: bool) -> list[Job]:
    return [] if quick else [Job(*case) for case in product(_FLOWS, ("DMM", "PMM"))]


def measure(job: Job) -> Iterator[Row]:
    network = import_vrs(data_folder() / "raw" / "vrs-standing-data.zip", monitor=Monitor())
    origin, destination = job.corridor.split(" to ")
    study = Study(
        network.airports,
        network.routes,
        origin=origin,
        destination=destination,
        model=job.model,
        penalty=float(USUAL_PENALTY),
        scope="whole network",
        exit_checks=True,
        origin_km=_ROAD_KM,
        destination_km=_ROAD_KM,
        monitor=Monitor(),
    )
    for budget in _BUDGETS:
        result, seconds = timed(lambda money: study.solve(money, monitor=Monitor()), budget)
        figures = {name: getattr(result, name) for name in ("objective", "bound", "baseline", "status")}
        yield {**figures, "budget": budget, "seconds": seconds, "routes": len(network.routes)}


def report(rows: pd.DataFrame) -> str:
    return f"The network has {rows.routes.max():,} routes.\n\n" + table(
        ("Flow", "Model", "Budget", "No plan", "Value", "Status", "Gap", "Seconds", "Peak MB"),
        (
            (
                row.corridor,
                row.model,
                f"{row.budget:,.0f}",
                *(f"{value:,.5g}" for value in (row.baseline, row.objective)),
                row.status,
                gap(row),
                *effort(row),
            )
            for row in rows.itertuples()
        ),
    )
