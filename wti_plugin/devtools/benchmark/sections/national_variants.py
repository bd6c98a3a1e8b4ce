"""National plans beyond the plain case: more flows, other networks and costs, and questions combined."""

from __future__ import annotations

import time
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from ....core.monitor import Monitor
from ....study.data_tools.networks import import_vrs
from ...reference_data import data_folder, read_table
from ..job import Job, Row
from ..markdown import table
from ..national_runs import national_study, run_national

TITLE = "National plans: harder cases"
_COUNTRIES = ("Ethiopia", "Kenya", "Thailand")
_COMBINED = "roster, three years and robust"
_VARIANTS = ("domestic checks", "staff costs", "current routes", "ten times the flows", _COMBINED)


def jobs(quick: bool) -> list[Job]:
    if quick or not (data_folder() / "flows.csv").is_file():
        return []
    return [Job(country, variant=variant) for variant in _VARIANTS for country in _COUNTRIES]


def measure(job: Job) -> Iterator[Row]:
    budget: float | None = 2000
    inputs: dict[str, Any] = {"domestic_factor": 1} if job.variant == "domestic checks" else {}
    question: dict[str, Any] = {}
    if job.variant == "staff costs":
        from .... import staff_costs

        costs = staff_costs(read_table("airports"), read_table("routes-traffic"), monitor=Monitor())
        budget, inputs = (
            costs.budget,
            {"network": (costs.airports, costs.routes), "seats_field": "seats", **costs.fields},
        )
    elif job.variant == "current routes":
        network = import_vrs(data_folder() / "raw" / "vrs-standing-data.zip", monitor=Monitor())
        inputs = {"network": (network.airports, network.routes), "flows": _flows_on(network.airports)}
    elif job.variant == "ten times the flows":
        inputs = {"flows": _shuffled_flows(10)}
    elif job.variant == _COMBINED:
        budget, question = None, {"roster": True, "budgets": [2000, 1000, 1000], "robust": True}
    start = time.process_time()
    study = national_study(job.corridor, **inputs)
    reading, row = time.process_time() - start, run_national(study, budget, **question)
    yield {**row, "seconds": reading + row["seconds"]}


def _flows_on(airports: pd.DataFrame) -> pd.DataFrame:
    """Less those with an end that this network does not know."""
    flows, known = read_table("flows"), {*airports.code, *airports.country}
    ends = (flows.origin + "," + flows.destination).str.split(",")
    return flows[[all(each.strip() in known for each in own) for own in ends]]


def _shuffled_flows(times: int) -> pd.DataFrame:
    """The real flows, and copies whose destinations are dealt again."""
    flows, rng = read_table("flows"), np.random.default_rng(0)
    copies = [flows.assign(destination=rng.permutation(flows.destination)) for _ in range(times - 1)]
    return pd.concat([flows, *copies], ignore_index=True)


def report(rows: pd.DataFrame) -> str:
    return table(
        ("Case", "Flows", "Proven", "Widest gap", *(f"{each}, s" for each in _COUNTRIES), "Peak MB"),
        (
            (
                variant,
                f"{own.flows.max():,}",
                f"{(own.status != 'time_limit').sum()} of {len(own)}",
                f"{own.gap.max():.2%}",
                *(f"{each:.1f}" for each in own.seconds),
                f"{own.peak.max():.0f}",
            )
            for variant, own in rows.groupby("variant", sort=False)
        ),
    )
