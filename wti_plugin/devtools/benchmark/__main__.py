"""Runs the benchmark's jobs that are not yet done, and writes the report."""

from __future__ import annotations

import argparse
import os
import platform
import re
import shutil
from importlib import metadata
from pathlib import Path

from ..reference_data import data_folder
from .markdown import with_hardware, with_results
from .running import load_section, run_section, section_names

_ROOT = Path(__file__).resolve().parents[3]


def main() -> None:
    names = section_names()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", action="extend", choices=names, help="just these sections")
    parser.add_argument("--quick", action="store_true", help="a few jobs of each section")
    parser.add_argument("--fresh", action="store_true", help="forget an earlier run instead of resuming it")
    parser.add_argument("--workers", type=int, default=1, help="jobs at a time, each on one thread")
    parser.add_argument("--publish", action="store_true", help="put the results into docs/performance.md")
    arguments = parser.parse_args()
    if arguments.quick and arguments.publish:
        parser.error("a quick run cannot be published")
    data_folder()
    folder = _ROOT / "build" / ("bench-quick" if arguments.quick else "bench")
    (folder / "images").mkdir(parents=True, exist_ok=True)
    hardware = _hardware()
    pace = "one job at a time" if arguments.workers == 1 else f"{arguments.workers} jobs at a time"
    reports = [f"Measured on {hardware}.\n"]
    for name in arguments.only or names:
        section, log, chart = load_section(name), folder / f"{name}.jsonl", folder / "images" / f"{name}.png"
        if not (jobs := section.jobs(arguments.quick)):
            continue
        if arguments.fresh:
            log.unlink(missing_ok=True)
        rows = run_section(name, jobs, log, f"{hardware}, {pace}", arguments.workers)
        report = f"{section.report(rows).strip()}\n\nFrom `--only {name}`, {pace}."
        if hasattr(section, "draw"):
            section.draw(rows, chart)
        if arguments.publish:
            _publish(name, section.TITLE, report, chart, whole_page=not arguments.only)
        reports.append(f"### {section.TITLE}\n\n{report}\n")
    (folder / "results.md").write_text("\n".join(reports), encoding="utf-8")
    print(*reports, sep="\n")


def _hardware() -> str:
    cpu = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return (
        f"{cpu[1] if cpu else platform.machine()}, {os.cpu_count()} cores, "
        f"Python {platform.python_version()}, HiGHS {metadata.version('highspy')}"
    )


def _publish(name: str, title: str, report: str, chart: Path, whole_page: bool) -> None:
    page = _ROOT / "docs" / "performance.md"
    text = page.read_text(encoding="utf-8")
    text = with_hardware(text, _hardware()) if whole_page else text
    page.write_text(with_results(text, name, title, report, _hardware()), encoding="utf-8")
    if chart.exists():
        shutil.copy(chart, _ROOT / "docs" / "images")


if __name__ == "__main__":
    main()
