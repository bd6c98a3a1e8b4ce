"""Rosters on each of the paper's corridors at three budgets, beside the best fixed plan."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd

from ....analyses.options import Options
from ....analyses.roster import find_roster
from ....core.enums import Model
from ....core.gap import Gap
from ....core.monitor import Monitor
from ....core.rules import Rules
from ....study.settings.declared import USUAL_ROSTER_GAP
from ...reference_data import world_game
from ..job import USUAL_PENALTY, Job, Row, found, solve_afresh, timed
from ..markdown import table
from ..paper import CORRIDORS

TITLE = "Rosters"
_BUDGETS = (600.0, 1500.0, 4000.0)
_MODELS = (Model.DMM, Model.PMM, Model.DJA)
_OPTIONS = Options(time_limit=60.0, gap=USUAL_ROSTER_GAP / 100)
_CORRIDOR, _WHOLE = "corridor", "whole network"
# Two thick corridors, and the two thin ones on which the whole network is hardest.
_ON_THE_WHOLE_NETWORK = ("BCN-HKG", "JNB-HKG", "FIH-SGN", "MPM-HAN")


def jobs(quick: bool) -> list[Job]:
    if quick:
        return [Job("DAR-HKG", budget=600.0, variant=_CORRIDOR)]
    return [
        *(Job(corridor, variant=_CORRIDOR) for corridor in CORRIDORS),
        *(Job(corridor, variant=_WHOLE) for corridor in _ON_THE_WHOLE_NETWORK),
    ]


def measure(job: Job) -> Iterator[Row]:
    rules = Rules(whole_network=job.variant == _WHOLE)
    for model, budget in product(_MODELS, [job.budget] if job.budget else _BUDGETS):
        game, afresh = (world_game(job.corridor, model, USUAL_PENALTY, rules=rules) for _ in range(2))
        _, fixed_seconds = timed(solve_afresh, game, budget)
        teams = np.full(len(game.network.airports), math.inf)
        (fixed, roster), seconds = timed(find_roster, afresh, budget, teams, _OPTIONS, Monitor())
        gained = fixed.objective - game.baseline
        yield {
            **found(roster, seconds),
            "model": model.name,
            "budget": budget,
            "fixed": fixed.objective,
            "gain": (roster.objective - game.baseline) / gained if gained > 0 else None,
            "gap": Gap(certainty=math.inf if model.in_money else 1.0).between(roster.objective, roster.bound),
            "ratio": seconds / fixed_seconds,
        }


def report(rows: pd.DataFrame) -> str:
    sizes = ("Scope", "Model", "Budget", "Cases", "Optimal", "Gain, median", "Gain, most", "Widest gap, %")
    heads = (*sizes, "Median, s", "Slowest, s", "Times the fixed solve")
    order = {model.name: at for at, model in enumerate(_MODELS)}
    groups = sorted(
        rows.groupby(["variant", "model", "budget"]),
        key=lambda each: (each[0][0], order[each[0][1]], each[0][2]),
    )
    return (
        f"{(rows.gap <= _OPTIONS.gap).sum()} of {len(rows)} cases end within {_OPTIONS.gap:.0%} of their "
        f"bound, and {(rows.objective < rows.fixed).sum()} are worse than the fixed plan. The median case "
        f"takes {rows.ratio.median():.1f} times the fixed plan's solve, and the slowest takes "
        f"{rows.seconds.max():.1f} s. Peak memory is {rows.megabytes.max():.0f} MB.\n\n"
    ) + table(heads, (_line(own) for _, own in groups))


def _line(rows: pd.DataFrame) -> list[str]:
    first = rows.iloc[0]
    return [
        first.variant,
        first.model,
        f"{first.budget:,.0f}",
        str(len(rows)),
        str(rows.optimal.sum()),
        f"{rows.gain.median():.2f}",
        f"{rows.gain.max():.2f}",
        f"{100 * rows.gap.max():.2f}",
        f"{rows.seconds.median():.2f}",
        f"{rows.seconds.max():.1f}",
        f"{rows.ratio.median():.1f}",
    ]
