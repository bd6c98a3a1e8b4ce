"""The fast method against the published formulations and plain covering, on the same cases."""

from __future__ import annotations

import math
import statistics
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd

from ....analyses.options import Options
from ....core.enums import Method, Model, Status
from ....core.monitor import Deadline, Monitor
from ..job import Job, Row, found, game_of, in_money, solve_afresh, timed
from ..markdown import table
from ..plain_covering import solve_plain

TITLE = "Against the other methods"
_RIVALS = {"published": "published formulation", "pmdj": "PMDJ", "plain": "plain covering"}
_MODELS = ("DMM", "PMM", "DJA")
_MANY_FLIGHTS = 200
_HARD = ("BCN-HKG", "BKK-LAX", "LIM-ORD", "ADD-CTU")
# The published formulations get the paper's five smallest corridors, and eight across the range of the rest.
_SMALL = ("TIJ-PVG", "MXL-SEA", "CNX-MFM", "FIH-SGN", "MPM-HAN")
_LARGE = ("BCN-HKG", "JNB-HKG", "CGK-SIN", "ADD-CAN", "LOS-CAN", "ADD-CTU", "DAR-HKG", "RGN-CSX")


def jobs(quick: bool) -> list[Job]:
    if quick:
        published = [Job("DAR-HKG", model, 0.1, "published", 10.0) for model in ("DMM", "PMM")]
        return [Job("DAR-HKG", "DMM", 3e3, "plain", 10.0), *published]
    cases = [
        *product(_HARD, _MODELS, (3e3, 1e4), ["plain"]),
        *product(_LARGE, ["DMM"], (0.03, 0.1), ["published"]),
        *product(_LARGE, ["PMM"], [0.1], ["published"]),
        *product(_SMALL, _MODELS, [0.1], ["published"]),
        *product(_LARGE[-3:], ["DJA"], [0.1], ["published"]),
        *product(_SMALL[-2:], ["PMM"], [0.1], ["pmdj"]),
    ]
    return [Job(*case)._replace(seconds=60.0) for case in cases]


def measure(job: Job) -> Iterator[Row]:
    game = game_of(job)
    budget = in_money(game, job.budget)
    runs = [timed(solve_afresh, game, budget) for _ in range(3)]
    fast = runs[0][0]
    if job.variant == "plain":
        rival, seconds = timed(solve_plain, replace(game), budget, Monitor(), Deadline(job.seconds))
    else:
        solve_afresh(replace(game, model=Model.NTM), 0.0)
        rival, seconds = timed(solve_afresh, game, budget, Options(job.seconds, Method[job.variant.upper()]))
    capped = rival.status is not Status.OPTIMAL
    slack = 1e-6 * max(1.0, fast.objective)
    yield {
        **found(fast, statistics.median(seconds for _, seconds in runs)),
        "flights": len(game.corridor.routes),
        "rival_seconds": min(seconds, job.seconds) if capped else seconds,
        "capped": capped,
        "within_bounds": rival.objective - slack <= fast.objective <= rival.bound + slack,
        "same_spend": math.isclose(rival.spent, fast.spent),
    }


def report(rows: pd.DataFrame) -> str:
    size = np.where(rows.flights >= _MANY_FLIGHTS, f"{_MANY_FLIGHTS} or more", f"under {_MANY_FLIGHTS}")
    lines = (
        (
            _RIVALS[rival],
            model,
            flights,
            len(part),
            part.capped.sum(),
            f"{statistics.geometric_mean(part.rival_seconds):.1f}",
            f"{statistics.geometric_mean(part.seconds):.2f}",
            _speed_up(part),
        )
        for (rival, model, flights), part in rows.groupby(["variant", "model", size])
    )
    published = rows[rows.variant != "plain"]
    return "\n\n".join(
        [
            "![Seconds for each case, by the fast method and by each rival](images/rivals.png)",
            table(("Rival", "Model", "Flights", "Cases", "Capped", "Rival, s", "Fast, s", "Ratio"), lines),
            "The smallest ratio against a published method, in any one case, is "
            f"{(published.rival_seconds / published.seconds).min():.1f}.",
            agreement(rows),
        ]
    )


def agreement(rows: pd.DataFrame) -> str:
    """Only two proofs can agree. A search that was stopped can at most fail to contradict the other."""
    both = rows.optimal & ~rows.capped
    proven, stopped = rows[both], rows[~both]
    text = (
        f"Both methods finish their proof in {len(proven)} of the {len(rows)} cases, and in "
        f"{(proven.within_bounds & proven.same_spend).sum()} of those they prove the same value and spend."
    )
    if len(stopped):
        text += (
            f" The other {len(stopped)} confirm no optimum; in {stopped.within_bounds.sum()} of them the "
            "fast method's value lies between the rival's best plan and its bound."
        )
    return text


def draw(rows: pd.DataFrame, path: Path) -> None:
    # A job's peak memory should not include matplotlib.
    from ..chart import draw_races

    draw_races(rows, path)


def _speed_up(rows: pd.DataFrame) -> str:
    ratio = statistics.geometric_mean(rows.rival_seconds / rows.seconds)
    return f"{'≥ ' if rows.capped.any() else ''}{ratio:,.0f} times"
