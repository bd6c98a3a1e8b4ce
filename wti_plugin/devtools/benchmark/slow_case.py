"""Runs one slow case and prints its figures: `python slow_case.py CASE DATA_FOLDER SECONDS`.

It runs on whichever version of the library is on the path, so it keeps to what is released.
"""

from __future__ import annotations

import importlib
import json
import logging
import os
import sys
import time
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Callable

_WHOLE = {"penalty": 5000.0, "scope": "whole network"}


def _library(module: str = "") -> Any:
    return importlib.import_module(f"wti_plugin{module}")


def _world(data: Path, **settings: Any) -> Any:
    return _library().Study(
        data / "airports.csv", data / "routes.csv", fare_field="fare", **_WHOLE, **settings
    )


def _timed(ask: Callable[[], Any]) -> tuple[Any, float]:
    start = time.perf_counter()
    return ask(), time.perf_counter() - start


def _solved(ask: Callable[[], Any]) -> dict[str, Any]:
    result, wall = _timed(ask)
    gap = (result.bound - result.objective) / result.objective
    return {"wall": wall, "gap": gap, "answer": f"{result.objective:.9g} {result.spent}"}


def lagos(data: Path, seconds: float) -> dict[str, Any]:
    study = _world(data, origin="LOS", destination="CAN", model="PMM")
    return _solved(lambda: study.solve(10_000, time_limit=seconds))


def vietnam(data: Path, seconds: float) -> dict[str, Any]:
    network = _library().import_vrs(data / "raw" / "vrs-standing-data.zip")
    ends = {"origin": "Nigeria", "destination": "Vietnam", "origin_km": 150, "destination_km": 150}
    study = _library().Study(
        network.airports, network.routes, model="PMM", exit_checks=True, **ends, **_WHOLE
    )
    return _solved(lambda: study.solve(10_000, time_limit=seconds))


def rank(data: Path, _seconds: float) -> dict[str, Any]:
    files = data / "raw" / "c4ads" / "tot.csv", data / "airports.csv", data / "routes.csv"
    _library().seizure_corridors(*files).output.to_csv(os.environ["WTI_FLOWS"], index=False)
    return {}


def flows(data: Path, seconds: float) -> dict[str, Any]:
    """Versions count seizures differently, so both get the table that `rank` wrote."""
    study = _world(data, corridors=Path(os.environ["WTI_FLOWS"]), model="DMM", exit_checks=True)
    return _solved(lambda: study.portfolio(20_000, aim="weighted_sum", gap=2, time_limit=seconds))


def threads(data: Path, seconds: float) -> dict[str, Any]:
    """A version that has threads is timed on one core as well."""

    def compared(executor: Any) -> tuple[dict[str, Any], list[Any]]:
        study = _world(data, origin="ADD", destination="CTU")
        result, wall = _timed(lambda: study.compare(10_000, time_limit=seconds, executor=executor))
        solutions = [each.solution for each in result.answer.outcomes.values()]
        answer = " ".join(f"{each.objective:.9g} {each.spent}" for each in solutions)
        gap = max(each.bound / each.objective - 1 for each in solutions)
        plans = [mask.tolist() for each in solutions for mask in each.plan.all_masks]
        return {"wall": wall, "gap": gap, "answer": answer}, plans

    alone, plans = compared(None)
    if not find_spec("wti_plugin.analyses.spare_cores"):
        return alone
    shared, same = compared(_library(".analyses.spare_cores").SpareCores())
    return {**shared, "one_core": alone["wall"], "same_plans": plans == same}


def dask(data: Path, _seconds: float) -> dict[str, Any]:
    """With Dask's default settings, once a first batch has started the workers."""
    from distributed import Client, LocalCluster

    study = _world(data, budget=2000)
    cases = [
        dict(zip(("origin", "destination"), corridor.split("-")), model=model)
        for corridor in _library(".devtools.benchmark.paper").CORRIDORS
        for model in ("dmm", "pmm", "dja")
    ]
    cluster = LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with cluster, Client(cluster) as client:
        study.batch("solve", cases[:6], executor=client.get_executor())
        batch, wall = _timed(lambda: study.batch("solve", cases, executor=client.get_executor()))
    answer = " ".join(f"{row.objective:.9g} {row.spent}" for row in batch.output.itertuples())
    return {"wall": wall, "gap": 0.0, "answer": answer}


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    case = {each.__name__: each for each in (lagos, vietnam, rank, flows, threads, dask)}[sys.argv[1]]
    figures = case(Path(sys.argv[2]), float(sys.argv[3]))
    peak = int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024
    print(json.dumps({**figures, "peak": peak}))
