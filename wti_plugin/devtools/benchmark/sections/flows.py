"""One budget over every flow in the C4ADS seizure records, on the whole network with exit checks."""

from __future__ import annotations

from collections.abc import Iterator

import pandas as pd

from ....study.data_tools.seizures import seizure_corridors
from ....study.questions.portfolio import PortfolioResult
from ....study.study import Study
from ...reference_data import data_folder
from ..job import DEFAULT_OPTIONS, USUAL_PENALTY, Job, Row, found, timed
from ..markdown import effort, gap, table

TITLE = "Hundreds of flows from seizure records"

_BUDGET, _GAP_PERCENT = 20_000, 2
_QUICK_FLOWS = 5


def jobs(quick: bool) -> list[Job]:
    if quick:
        return [Job("heaviest", "DMM", 3000, "weighted_sum", 20.0)]
    aims, models = ("weighted_sum", "worst"), ("DMM", "PMM")
    return [Job("", model, _BUDGET, aim, DEFAULT_OPTIONS.time_limit) for aim in aims for model in models]


def measure(job: Job) -> Iterator[Row]:
    result, seconds = timed(_from_files, job)
    outcome = result.answer
    row = {"flows": len(outcome.flows), "baseline": outcome.baseline, "status": result.status}
    yield {**found(outcome.solution, seconds), **row}


def _from_files(job: Job) -> PortfolioResult:
    folder = data_folder()
    network = folder / "airports.csv", folder / "routes.csv"
    flows = seizure_corridors(folder / "raw" / "c4ads" / "tot.csv", *network).output
    study = Study(
        *network,
        corridors=flows.head(_QUICK_FLOWS) if job.corridor else flows,
        model=job.model,
        scope="whole network",
        exit_checks=True,
        fare_field="fare",
        penalty=float(USUAL_PENALTY),
    )
    allowed = _GAP_PERCENT if job.variant == "weighted_sum" else 0
    return study.portfolio(job.budget, aim=job.variant, gap=allowed, time_limit=job.seconds)


def report(rows: pd.DataFrame) -> str:
    return table(
        ("Aim", "Model", "Flows", "Budget", "Before", "Value", "Gap", "Status", "Seconds", "Peak MB"),
        (
            (
                "worst corridor" if row.variant == "worst" else "weighted sum",
                row.model,
                row.flows,
                f"{row.budget:,.0f}",
                *(
                    f"{value:,.5g}" if value < 1e4 else f"{value:,.0f}"
                    for value in (row.baseline, row.objective)
                ),
                gap(row),
                f"`{row.status}`",
                *effort(row),
            )
            for row in rows.itertuples()
        ),
    )
