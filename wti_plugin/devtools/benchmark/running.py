"""Finds the sections, and runs each job in a process of its own, so that its peak memory is its own."""

from __future__ import annotations

import importlib
import json
import multiprocessing
import pkgutil
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing.pool import ThreadPool
from pathlib import Path
from typing import Any

import pandas as pd

from . import sections
from .job import Job, Row


def section_names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(sections.__path__))


def load_section(name: str) -> Any:
    return importlib.import_module(f"{sections.__name__}.{name}")


def run_section(name: str, jobs: Sequence[Job], log: Path, machine: str, workers: int) -> pd.DataFrame:
    """Jobs that `log` holds from the same `machine` are not run again."""
    earlier = map(json.loads, log.read_text().splitlines() if log.exists() else [])
    done = {entry["job"]: entry["rows"] for entry in earlier if entry["machine"] == machine}

    def run_apart(job: Job) -> tuple[Job, list[Row]]:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            return job, process.submit(_measure, name, job).result()

    with ThreadPool(workers) as pool:
        for job, rows in pool.imap_unordered(run_apart, [job for job in jobs if job.key not in done]):
            done[job.key] = rows
            with log.open("a") as file:
                entry = {"machine": machine, "job": job.key, "rows": rows}
                print(json.dumps(entry, default=lambda number: number.item()), file=file)
            print(f"{name} {sum(each.key in done for each in jobs)}/{len(jobs)} {job.key}", flush=True)
    return pd.DataFrame([row for job in jobs for row in done[job.key]])


def peak_megabytes() -> float:
    # Unlike getrusage, this does not inherit the peak of the process that started us.
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024


def _measure(name: str, job: Job) -> list[Row]:
    rows = list(load_section(name).measure(job))
    megabytes = peak_megabytes()
    return [{**job._asdict(), "megabytes": megabytes, **row} for row in rows]
