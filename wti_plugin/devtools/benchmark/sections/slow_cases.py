"""The slowest cases, each beside the same case in an earlier release, which comes from git's history."""

from __future__ import annotations

import io
import json
import os
import subprocess  # nosec B404
import sys
import tarfile
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

from ...reference_data import data_folder
from ..job import Job, Row
from ..markdown import table

TITLE = "The slow cases, against an earlier release"
_RELEASE, _NOW = "638bb69", "now"
_ROOT = Path(__file__).resolve().parents[4]
# With their time limits, and the longest first. Those that need two cores come last, when both are free.
_CASES = {"vietnam": 300.0, "flows": 60.0, "lagos": 300.0}
_ON_TWO_CORES = ("threads", "dask")
_LABELS = {
    "vietnam": "Nigeria to Vietnam, PMM at 10,000",
    "flows": "383 flows, DMM at 20,000",
    "lagos": "LOS-CAN, PMM at 10,000",
    "threads": "the four models on ADD-CTU at 10,000, as in QGIS",
    "dask": "75 solves on two Dask workers",
}


def jobs(quick: bool) -> list[Job]:
    """`WTI_CASES` may name some of them, with spaces between. `WTI_FLOWS_SECONDS` is that case's limit."""
    if quick:
        return []
    limits = {**_CASES, "flows": float(os.environ.get("WTI_FLOWS_SECONDS", _CASES["flows"]))}
    wanted = os.environ.get("WTI_CASES", "").split() or _LABELS
    singly = [
        Job(case, variant=version, seconds=seconds)
        for case, seconds in limits.items()
        for version in (_RELEASE, _NOW)
        if case in wanted
    ]
    together = " ".join(case for case in _ON_TWO_CORES if case in wanted)
    return [*singly, *([Job(together, seconds=300.0)] if together else [])]


def measure(job: Job) -> Iterator[Row]:
    import fcntl

    versions = [job.variant] if job.variant else [_RELEASE, _NOW]
    with TemporaryDirectory() as release, Path(__file__).open("rb") as lock:
        # A job that needs both cores waits for the others to end.
        fcntl.flock(lock, fcntl.LOCK_SH if job.variant else fcntl.LOCK_EX)
        history = subprocess.check_output(["git", "archive", _RELEASE], cwd=_ROOT)  # nosec B603 B607
        with tarfile.open(fileobj=io.BytesIO(history)) as archive:
            archive.extractall(release)  # nosec B202
        for case in job.corridor.split():
            if case == "flows":
                _run("rank", _RELEASE, Path(release), 0)
            for version in versions:
                yield {"case": case, "version": version, **_run(case, version, Path(release), job.seconds)}


def _run(case: str, version: str, release: Path, seconds: float) -> Row:
    folder = _ROOT if version == _NOW else release
    environment = {**os.environ, "PYTHONPATH": str(folder), "WTI_FLOWS": str(release / "flows.csv")}
    script = Path(__file__).parents[1] / "slow_case.py"
    command = [sys.executable, str(script), case, str(data_folder().resolve()), str(seconds)]
    printed = subprocess.check_output(command, cwd=folder, env=environment)  # nosec B603
    return json.loads(printed.splitlines()[-1])


def report(rows: pd.DataFrame) -> str:
    lines = []
    for case, own in rows.groupby("case", sort=False):
        old, new = (own[own.version == version].iloc[0] for version in (_RELEASE, _NOW))
        lines.append(
            (
                _LABELS[str(case)],
                f"{old.wall:.1f} → {new.wall:.1f}",
                f"{new.wall / old.wall:.2f}",
                "none" if not (old.gap or new.gap) else f"{old.gap:.1%} → {new.gap:.1%}",
                "yes" if old.answer == new.answer else "no",
                f"{old.peak:.0f} → {new.peak:.0f}",
            )
        )
    return table(
        ("Case", f"Seconds, {_RELEASE} → now", "Ratio", "Gap", "Same value and spend", "Peak MB"), lines
    ) + _share_of_threads(rows)


def _share_of_threads(rows: pd.DataFrame) -> str:
    if "one_core" not in rows:
        return ""
    row = rows.dropna(subset=["one_core"]).iloc[0]
    plans = "the same plans" if row.same_plans else "other plans"
    return f"\n\nOn one core the four models take {row.one_core:.1f} s now, and get {plans}."
