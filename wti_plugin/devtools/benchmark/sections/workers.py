"""Independent solves in turn, and on two workers."""

from __future__ import annotations

import os
import time
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import ExitStack, contextmanager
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

    def solve_all(executor: Executor | None) -> pd.DataFrame:
        return study.batch("solve", cases, executor=executor, monitor=Monitor()).output

    ways: dict[str, Any] = {"in turn": _no_executor, "process pool": _pool}
    if find_spec("distributed"):
        ways["Dask"] = _dask
    serial = None
    for way, executors in ways.items():
        with ExitStack() as stack:
            executor, starting = timed(_started, stack, executors)
            answers, seconds = timed(solve_all, executor)
        serial = answers if serial is None else serial
        same = answers.equals(serial) and not answers.error.any()
        yield {"way": way, "cases": len(cases), "starting": starting, "seconds": seconds, "same": bool(same)}


def report(rows: pd.DataFrame) -> str:
    serial = rows.seconds.iloc[0]
    return table(
        ("Run", "Solves", "Start-up, s", "Solving, s", "Speed-up", "Same answers"),
        (
            (
                row.way,
                row.cases,
                f"{row.starting:.1f}",
                f"{row.seconds:.1f}",
                f"{serial / row.seconds:.2f}",
                "yes" if row.same else "no",
            )
            for row in rows.itertuples()
        ),
    )


def _started(stack: ExitStack, executors: Any) -> Executor | None:
    """Once every worker has imported the library."""
    executor = stack.enter_context(executors())
    ready: set[int] = set()
    while executor and len(ready) < _WORKERS:
        # Dask takes equal calls for one call.
        ready.update(executor.map(_process_number, [time.time() + at for at in range(_WORKERS)]))
    return executor


def _process_number(_ticket: float) -> int:
    time.sleep(0.01)
    return os.getpid()


@contextmanager
def _no_executor() -> Iterator[None]:
    yield None


def _pool() -> Executor:
    return ProcessPoolExecutor(_WORKERS, get_context("spawn"))


@contextmanager
def _dask() -> Iterator[Executor]:
    from distributed import Client, LocalCluster

    loopback = {"host": "127.0.0.1", "dashboard_address": None}
    cluster = LocalCluster(n_workers=_WORKERS, threads_per_worker=1, **loopback)
    with cluster, Client(cluster) as client:
        yield client.get_executor()
