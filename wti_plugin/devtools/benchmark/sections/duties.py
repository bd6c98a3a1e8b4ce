"""Four weeks of duties on Hong Kong's timetable, against the national plan that gave their shares."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import pandas as pd

from ....core.monitor import Monitor
from ....study.data_tools.draw_roster import draw_roster
from ....study.study import Study
from ...reference_data import data_folder
from ..job import Job, Row, timed
from ..markdown import table

TITLE = "Duties on a timetable"
_BUDGET, _FIRST_DAY = 2000, "2025-11-03"


def jobs(quick: bool) -> list[Job]:
    """The variant is the number of teams."""
    return [] if quick else [Job(budget=_BUDGET, variant=str(teams)) for teams in (1, 2, 4)]


def measure(job: Job) -> Iterator[Row]:
    folder = data_folder()
    times: dict[str, Any] = {
        "timetable": folder / "raw/traffic/hong-kong-timetable.csv",
        "timetable_airport": "HKG",
    }

    def plan() -> Any:
        network = folder / "airports.csv", folder / "routes-traffic.csv"
        study = Study(*network, seats_field="seats", country="Hong Kong", monitor=Monitor())
        flows, teams = folder / "flows.csv", int(job.variant)
        return study.national_plan(job.budget, corridors=flows, roster=True, teams=teams, **times)

    result, planning = timed(plan)
    drawn, drawing = timed(partial(result.draw, start_date=_FIRST_DAY, monitor=Monitor()))
    _, afresh = timed(partial(draw_roster, result, start_date=_FIRST_DAY, monitor=Monitor(), **times))
    yield {
        "plan": planning,
        "draw": drawing,
        "afresh": afresh,
        "duties": drawn.duty_count,
        "status": result.status,
    }


def report(rows: pd.DataFrame) -> str:
    heads = ("Teams", "Plan, s", "Status", "Duties", "Draw ÷ plan", "With reading the timetable ÷ plan")
    lines = (
        (
            row.variant,
            f"{row.plan:.1f}",
            row.status,
            f"{row.duties:,}",
            f"{row.draw / row.plan:.1%}",
            f"{row.afresh / row.plan:.0%}",
        )
        for row in rows.itertuples()
    )
    return table(heads, lines)
