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
from ....ui.panel.scene import plan_scene
from ....ui.panel.workbench import Answer, Workbench
from ...reference_data import data_folder
from ..job import USUAL_PENALTY, Job, Row, timed
from ..markdown import table

TITLE = "A click in the panel"
_BUDGET, _CLICKS = 3000, 30


def jobs(quick: bool) -> list[Job]:
    cases = product(("JNB-HKG", "ADD-CTU", "FIH-SGN", "MPM-HAN"), ("DMM", "PMM"))
    return [Job("DAR-HKG", "PMM", _BUDGET)] if quick else [Job(*case, _BUDGET) for case in cases]


def measure(job: Job) -> Iterator[Row]:
    origin, destination = job.corridor.split("-")
    tables = (data_folder() / f"{name}.csv" for name in ("airports", "routes"))
    settings: dict[str, Any] = {
        "model": job.model,
        "penalty": USUAL_PENALTY,
        "fare_field": "fare",
        "scope": "whole network",
    }
    study = Study(*tables, origin=origin, destination=destination, monitor=Monitor(), **settings)
    bench, random = Workbench(study, Monitor()), np.random.default_rng(0)
    answer, solve = timed(bench.best, job.budget, Monitor())
    optimal, clicks = answer.proven, []
    for click in range(_CLICKS):
        route = random.choice(answer.replies[0].routes)
        on_flight, on_airport = (
            edits.Spot(route, 0.5),
            edits.Spot(bench.game.network.routes.destination[route]),
        )
        answer, seconds = timed(_click, bench, answer, on_flight if click % 2 else on_airport)
        clicks.append(seconds)
    yield {"solve": solve, "optimal": optimal, "click": median(clicks), "slowest": max(clicks)}


def report(rows: pd.DataFrame) -> str:
    heads = ("Ends", "Model", "Solve, s", "Median click, ms", "Slowest click, ms", "Median click ÷ solve")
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
    plan_scene(bench.game, answer, before.replies[0])
    return answer
