"""A national plan from files to tables, in processor time, for the sections that measure one."""

from __future__ import annotations

import time
from typing import Any

from ...core.monitor import Monitor
from ...study.study import Study
from ..reference_data import data_folder
from .job import Row
from .running import peak_megabytes

# The progress at which an analysis turns from searching to describing.
_SEARCHED = 0.9


def national_study(country: str | None, flows: Any = None, network: Any = None, **settings: Any) -> Study:
    folder = data_folder()
    if network is None:
        network, settings = (
            (folder / "airports.csv", folder / "routes-traffic.csv"),
            {"seats_field": "seats", **settings},
        )
    rules = {"scope": "whole network", "border_checks": True, "domestic_factor": 0, **settings}
    flows = folder / "flows.csv" if flows is None else flows
    return Study(network[0], network[1], corridors=flows, country=country, monitor=Monitor(), **rules)


def run_national(study: Study, budget: float | None, **settings: Any) -> Row:
    start, marks = time.process_time(), [time.process_time()]

    def note(progress: float) -> None:
        if progress <= _SEARCHED:
            marks[0] = time.process_time()

    result = study.national_plan(budget, monitor=Monitor(on_progress=note), **settings)
    answered = time.process_time()
    dict(result.tables)
    result.summary()
    end = time.process_time()
    return {
        **{name: getattr(result, name) for name in ("objective", "bound", "status")},
        "gap": result.answer.gap,
        "flows": len(result.answer.flows),
        "seconds": end - start,
        "search": marks[0] - start,
        "describing": answered - marks[0],
        "tables": end - answered,
        "peak": peak_megabytes(),
    }
