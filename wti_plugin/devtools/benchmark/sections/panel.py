"""The planning panel's reply to a click, against the solve that it saves."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from statistics import median
from typing import Any

import numpy as np
import pandas as pd

from ....core.monitor import Monitor
from ....study.study import Study
from ....ui.panel import edits
from ....ui.panel.national_bench import NationalBench
from ....ui.panel.scene import national_scene, plan_scene
from ....ui.panel.workbench import Answer, Workbench
from ...reference_data import data_folder
from ..job import USUAL_PENALTY, Job, Row, timed
from ..markdown import table
from ..national_runs import national_study

TITLE = "A click in the panel"
_BUDGET, _CLICKS = 3000, 30


def jobs(quick: bool) -> list[Job]:
    cases = product(("JNB-HKG", "ADD-CTU", "FIH-SGN", "MPM-HAN"), ("DMM", "PMM"))
    if quick:
        return [Job("DAR-HKG", "PMM", _BUDGET)]
    national = [Job(country, "DMM", _BUDGET, "national") for country in ("Thailand", "Kenya")]
    return [*(Job(*case, _BUDGET) for case in cases), *national * (data_folder() / "flows.csv").is_file()]


def _bench(job: Job) -> Workbench:
    if job.variant:
        return NationalBench(national_study(job.corridor, habit_share=0.5), (), Monitor())
    origin, destination = job.corridor.split("-")
    tables = (data_folder() / f"{name}.csv" for name in ("airports", "routes"))
    settings: dict[str, Any] = {
        "model": job.model,
        "penalty": USUAL_PENALTY,
        "fare_field": "fare",
        "scope": "whole network",
    }
    study = Study(*tables, origin=origin, destination=destination, monitor=Monitor(), **settings)
    return Workbench(study, Monitor())


def measure(job: Job) -> Iterator[Row]:
    bench, random = _bench(job), np.random.default_rng(0)
    answer, solve = timed(bench.best, job.budget, Monitor())
    optimal, clicks = answer.proven, []
    for click in range(_CLICKS):
        route = random.choice(bench.busiest if isinstance(bench, NationalBench) else answer.replies[0].routes)
        on_flight, on_airport = (
            edits.Spot(route, 0.5),
            edits.Spot(bench.game.network.routes.destination[route]),
        )
        answer, seconds = timed(_click, bench, answer, on_flight if click % 2 else on_airport)
        clicks.append(seconds)
    yield {"solve": solve, "optimal": optimal, "click": median(clicks), "slowest": max(clicks)}


def report(rows: pd.DataFrame) -> str:
    heads = (
        "Ends or country",
        "Model",
        "Solve, s",
        "Median click, ms",
        "Slowest click, ms",
        "Median click ÷ solve",
    )
    lines = (
        (
            row.corridor,
            row.model,
            f"{row.solve:.2f}" + ("" if row.optimal else " (unproven)"),
            f"{1000 * row.click:.0f}",
            f"{1000 * row.slowest:.0f}",
            f"{row.click / row.solve:.1%}",
        )
        for row in rows.itertuples()
    )
    shares = rows.click / rows.solve
    return f"{table(heads, lines)}\n\nA click takes {shares.median():.1%} of a solve in the median case."


def _click(bench: Workbench, before: Answer, spot: edits.Spot) -> Answer:
    answer = bench.reply(edits.on_click(bench, before.plan, spot).applied(bench.game, before.plan))
    if isinstance(bench, NationalBench):
        national_scene(bench, answer, before)
    else:
        plan_scene(bench.game, answer, before.replies[0])
    return answer
