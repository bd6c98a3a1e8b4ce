"""The paper's corridors with staff costs from real traffic, each beside the same solve at uniform costs."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd

from ....core.enums import Model
from ....core.rules import PAPER_RULES, Rules
from ....core.staffing import suggested_budget
from ...reference_data import data_folder, world_game
from ..job import USUAL_PENALTY, Job, Row, found, solve_afresh, timed
from ..markdown import table
from ..paper import CORRIDORS

TITLE = "Staff costs, in corridors"
_MODELS = (Model.DMM, Model.PMM)
# As multiples of the first budget that each network's costs suggest.
_BUDGETS = (1, 3)
_SCOPES = {"corridor": PAPER_RULES, "whole network": Rules(whole_network=True)}


def jobs(quick: bool) -> list[Job]:
    if not (data_folder() / "routes-traffic.csv").is_file():
        return []
    return [Job(corridor) for corridor in (("JNB-HKG",) if quick else CORRIDORS)]


def measure(job: Job) -> Iterator[Row]:
    # The first solve of a process pays for imports.
    solve_afresh(world_game(job.corridor, Model.DMM, USUAL_PENALTY), 1000)
    for (scope, rules), model, multiple in product(_SCOPES.items(), _MODELS, _BUDGETS):
        games = (
            world_game(job.corridor, model, USUAL_PENALTY, rules=rules, costed=each) for each in (False, True)
        )
        uniform, costed = (
            found(*timed(solve_afresh, game, multiple * suggested_budget(game.network))) for game in games
        )
        ratio = costed["seconds"] / uniform["seconds"]
        yield {**costed, "scope": scope, "model": model.name, "budget": multiple, "ratio": ratio}


def report(rows: pd.DataFrame) -> str:
    return table(
        ("Where he may fly", "Model", "Proven optimal", "Seconds", "Slowest, s", "Ratio to uniform costs"),
        (
            (
                scope,
                model,
                f"{own.optimal.sum()} of {len(own)}",
                f"{np.exp(np.log(own.seconds).mean()):.2f}",
                f"{own.seconds.max():.1f}",
                f"{np.exp(np.log(own.ratio).mean()):.1f}",
            )
            for (scope, model), own in rows.groupby(["scope", "model"], sort=False)
        ),
    )
