"""The known national optima, and the same cases at two more budgets, each beside the plain MILP."""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from ....analyses.national import couriers_of
from ....core.enums import Model
from ....core.habits import Habits
from ...reference_data import data_folder, read_table
from ..job import Job, Row
from ..markdown import table
from ..national_runs import national_study, run_national
from ..plain_national import solve_plain_national

TITLE = "A national plan"
_BUDGETS, _GAP, _BASELINE_SECONDS = (500, 2000, 10_000), 0.01, 20.0


def jobs(quick: bool) -> list[Job]:
    if quick or not (data_folder() / "optima-national.csv").is_file():
        return []
    return [
        Job(country, "DMM", budget)
        for budget in _BUDGETS
        for country in read_table("optima-national").country.unique()
    ]


def measure(job: Job) -> Iterator[Row]:
    # The first run of a process pays for imports.
    run_national(national_study(job.corridor, flows=read_table("flows").head(3)), 500)
    known = read_table("optima-national").query("country == @job.corridor")
    found = []
    for case in known.itertuples():
        start = time.process_time()
        study = national_study(job.corridor)
        reading = time.process_time() - start
        row = run_national(study, job.budget, habit_share=case.habit_share, roster=bool(case.roster))
        found.append((case, study.problem, {**row, "reading": reading, "seconds": reading + row["seconds"]}))
    # All of ours first, so that the peak memory that each row notes is not the baseline's.
    for case, problem, row in found:
        start = time.process_time()
        habits = Habits(weekly_seats=problem.source.weekly_seats)
        flows = [replace(flow, corridor=replace(flow.corridor)) for flow in problem.flows]
        couriers = couriers_of(flows, Model.DMM, problem.constraints, habits, case.habit_share)
        plain = solve_plain_national(couriers, job.budget, bool(case.roster), _GAP, _BASELINE_SECONDS)
        lowest, highest = plain.value, plain.bound
        if job.budget == case.budget:
            lowest, highest = max(lowest, case.at_least), min(highest, case.at_most)
        yield {
            **row,
            "habit_share": case.habit_share,
            "plain_seconds": row["reading"] + time.process_time() - start,
            "plain_proven": plain.proven,
            "agrees": bool(row["bound"] >= lowest - 2e-6 and row["objective"] <= highest + 2e-6),
        }


def report(rows: pd.DataFrame) -> str:
    def mean(values: pd.Series) -> float:
        return float(np.exp(np.log(values).mean()))

    by_share = ("some adapt", rows[rows.habit_share < 1]), ("none adapt", rows[rows.habit_share == 1])
    groups = [
        *((f"budget {budget:,.0f}", own) for budget, own in rows.groupby("budget")),
        *by_share,
        ("all", rows),
    ]
    heads = (
        "Cases",
        "Proven",
        "Seconds",
        "Slowest, s",
        "Peak MB",
        "MILP proven",
        "MILP, s",
        "Times faster",
        "Least",
    )
    lines = (
        (
            name,
            f"{(own.status != 'time_limit').sum()} of {len(own)}",
            f"{mean(own.seconds):.1f}",
            f"{own.seconds.max():.1f}",
            f"{own.peak.max():.0f}",
            f"{own.plain_proven.sum()} of {len(own)}",
            f"{mean(own.plain_seconds):.1f}",
            f"{mean(own.plain_seconds / own.seconds):.1f}",
            f"{(own.plain_seconds / own.seconds).min():.1f}",
        )
        for name, own in groups
    )
    parts = {
        "reading": "reading",
        "search": "valuing and searching",
        "describing": "describing",
        "tables": "tables",
    }
    shares = ", ".join(f"{label} {(rows[name] / rows.seconds).mean():.0%}" for name, label in parts.items())
    return (
        f"{table(heads, lines)}\n\nValues and bounds agree with the MILP's, and with the known optima, in "
        f"{rows.agrees.sum()} of {len(rows)} cases. On average the time goes to {shares}."
    )
