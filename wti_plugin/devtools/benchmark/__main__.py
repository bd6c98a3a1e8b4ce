"""Runs the jobs that are not yet done, and writes the report."""

from __future__ import annotations

import argparse
import json
import multiprocessing
import os
import platform
import re
import shutil
from importlib import metadata
from pathlib import Path

import pandas as pd

from ..reference_data import data_folder
from .chart import draw_races
from .jobs import Job, all_jobs, quick_jobs
from .measure import measure
from .summary import summarise

_ROOT = Path(__file__).resolve().parents[3]
_RESULTS = re.compile(r"(?<=<!-- results -->\n).*(?=<!-- end of results -->)", re.DOTALL)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="a few jobs of each kind")
    parser.add_argument("--fresh", action="store_true", help="forget an earlier run instead of resuming it")
    parser.add_argument("--workers", type=int, default=1, help="jobs at a time, each on one thread")
    parser.add_argument("--publish", action="store_true", help="put the results into docs/performance.md")
    arguments = parser.parse_args()
    if arguments.quick and arguments.publish:
        parser.error("only a full run can be published")
    data_folder()
    folder = _ROOT / "build" / ("bench-quick" if arguments.quick else "bench")
    machine = _machine(arguments.workers)
    log = _open_run(folder, machine, arguments.fresh)
    rows = _run(quick_jobs() if arguments.quick else all_jobs(), log, arguments.workers)
    draw_races(rows[rows.kind == "race"], folder / "benchmark.png")
    report = summarise(rows, machine, "benchmark.png")
    (folder / "results.md").write_text(report, encoding="utf-8")
    print(report)
    if arguments.publish:
        page = _ROOT / "docs" / "performance.md"
        report = summarise(rows, machine, "images/benchmark.png")
        page.write_text(_RESULTS.sub(lambda _: report, page.read_text(encoding="utf-8")), encoding="utf-8")
        shutil.copy(folder / "benchmark.png", _ROOT / "docs" / "images")


def _machine(workers: int) -> str:
    cpu = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return (
        f"{cpu[1] if cpu else platform.machine()}, {os.cpu_count()} cores, "
        f"Python {platform.python_version()}, "
        f"HiGHS {metadata.version('highspy')}; one thread a solve, {workers} job(s) at a time"
    )


def _open_run(folder: Path, machine: str, fresh: bool) -> Path:
    log, stamp = folder / "jobs.jsonl", folder / "machine.txt"
    if stamp.exists() and not fresh:
        if stamp.read_text() != machine:
            raise SystemExit(
                f"The run in {folder} was made on {stamp.read_text()}. Start again with --fresh."
            )
    else:
        folder.mkdir(parents=True, exist_ok=True)
        log.write_text("")
        stamp.write_text(machine)
    return log


def _run(jobs: list[Job], log: Path, workers: int) -> pd.DataFrame:
    done = {rows[0]["key"]: rows for rows in map(json.loads, log.read_text().splitlines())}
    waiting = [job for job in jobs if job.key not in done]
    with multiprocessing.get_context("spawn").Pool(workers, maxtasksperchild=1) as pool:
        for rows in pool.imap_unordered(measure, waiting):
            done[rows[0]["key"]] = rows
            with log.open("a") as file:
                print(json.dumps(rows), file=file)
            print(f"{len(done)}/{len(jobs)} {rows[0]['key']}", flush=True)
    return pd.DataFrame([row for job in jobs for row in done[job.key]])


if __name__ == "__main__":
    main()
