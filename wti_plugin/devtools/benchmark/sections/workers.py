"""Independent solves in turn, and on two workers."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager
from importlib.util import find_spec
from itertools import product
from multiprocessing import get_context
from typing import Any

import pandas as pd

from ....core.monitor import Monitor
from ....study.study import Study
from ...reference_data import read_table
from ..job import USUAL_PENALTY, Job, Row, timed
from ..markdown import table
from ..paper import CORRIDORS

TITLE = "Two workers"
_WORKERS = 2


def jobs(quick: bool) -> list[Job]:
    """Only one, as it needs both processors to itself."""
    return [Job(variant="quick" if quick else "full", budget=2000.0)]


def measure(job: Job) -> Iterator[Row]:
    settings: dict[str, Any] = {
        "fare_field": "fare",
        "penalty": float(USUAL_PENALTY),
        "scope": 1,
        "budget": job.budget,
    }
    study = Study(read_table("airports"), read_table("routes"), monitor=Monitor(), **settings)
    corridors = ["JNB-HKG"] if job.variant == "quick" else CORRIDORS
    cases = [
        dict(zip(("origin", "destination"), corridor.split("-")), model=model)
        for corridor, model in product(corridors, ("dmm", "pmm", "dja"))
    ]

    def solve_all(executors: Any) -> pd.DataFrame:
        with executors() as executor:
            return study.batch("solve", cases, executor=executor, monitor=Monitor()).output

    ways: dict[str, Any] = {"in turn": _no_executor, "process pool": _pool}
    if find_spec("distributed"):
        ways["Dask"] = _dask
    serial = None
    for way, executors in ways.items():
        answers, seconds = timed(solve_all, executors)
        serial = answers if serial is None else serial
        same = answers.equals(serial) and not answers.error.any()
        yield {"way": way, "cases": len(cases), "seconds": seconds, "same": bool(same)}


def report(rows: pd.DataFrame) -> str:
    serial = rows.seconds.iloc[0]
    return table(
        ("Run", "Solves", "Seconds", "Speed-up", "Same answers"),
        (
            (
                row.way,
                row.cases,
                f"{row.seconds:.1f}",
                f"{serial / row.seconds:.2f}",
                "yes" if row.same else "no",
            )
            for row in rows.itertuples()
        ),
    )


@contextmanager
def _no_executor() -> Iterator[None]:
    yield None


def _pool() -> Executor:
    return ProcessPoolExecutor(_WORKERS, get_context("spawn"))


@contextmanager
def _dask() -> Iterator[Executor]:
    import dask
    from distributed import Client, LocalCluster

    loopback = {"host": "127.0.0.1", "dashboard_address": None}
    # Dask's own value makes a worker give memory back to the system at nearly every step of a solve.
    with dask.config.set({"distributed.nanny.pre-spawn-environ.MALLOC_TRIM_THRESHOLD_": None}):
        cluster = LocalCluster(n_workers=_WORKERS, threads_per_worker=1, **loopback)
    with cluster, Client(cluster) as client:
        yield client.get_executor()
