"""Every model on each of the paper's corridors, at five budgets and three penalties."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

import pandas as pd

from ....core.enums import Model
from ...reference_data import VARIED_PENALTY, world_game
from ..job import USUAL_PENALTY, Job, Row, found, in_money, solve_afresh, timed
from ..markdown import table
from ..paper import CORRIDORS

TITLE = "The paper's 25 corridors"
_PENALTIES = ("1000", USUAL_PENALTY, VARIED_PENALTY)
_BUDGET_SHARES = (0.01, 0.03, 0.1, 0.3, 1.0)
_MODELS = ("NTM", "DMM", "PMM", "DJA")
_COUNTS = ("flights", "airports", "itineraries")


def jobs(quick: bool) -> list[Job]:
    return [Job(corridor) for corridor in (("DAR-HKG", "MPM-HAN") if quick else CORRIDORS)]


def measure(job: Job) -> Iterator[Row]:
    corridor = world_game(job.corridor, Model.DMM).corridor
    sizes = dict(zip(_COUNTS, map(len, (corridor.routes, corridor.airports, corridor.itineraries))))
    # Pyomo is imported by the first NTM solve, which is no part of solving.
    solve_afresh(world_game(job.corridor, Model.NTM), 0.0)
    settings = [(Model.NTM, ""), (Model.DMM, ""), *product((Model.PMM, Model.DJA), _PENALTIES)]
    for (model, penalty), share in product(settings, _BUDGET_SHARES):
        game = world_game(job.corridor, model, penalty)
        solution, seconds = timed(solve_afresh, game, in_money(game, share))
        row = {**sizes, **found(solution, seconds), "model": model.name, "penalty": penalty, "budget": share}
        yield {**row, "pmm_value": replace(game, model=Model.PMM).value(solution.plan)}


def report(rows: pd.DataFrame) -> str:
    heads = ("Corridor", *(count.title() for count in _COUNTS), *_MODELS, "DJA gap, %", "Peak MB")
    return (
        f"{rows.optimal.sum():,} of {len(rows):,} cases are proven optimal. "
        f"The slowest takes {rows.seconds.max():.1f} s.\n\n"
    ) + table(heads, (_line(name, own) for name, own in rows.groupby("corridor", sort=False)))


def _line(corridor: str, rows: pd.DataFrame) -> list[str]:
    printed, first = CORRIDORS[corridor], rows.iloc[0]
    values = rows[rows.model.isin(["PMM", "DJA"])].pivot(
        index=["penalty", "budget"], columns="model", values="pmm_value"
    )
    gap = 100 * (1 - values.DJA / values.PMM).mean()
    return [
        corridor,
        *(f"{first[count]:.0f} ({getattr(printed, count)})" for count in _COUNTS),
        *(f"{rows.seconds[rows.model == model].mean():.2f}" for model in _MODELS),
        f"{abs(gap):.2f} ({printed.dja_gap_percent:.2f})",
        f"{first.megabytes:.0f}",
    ]
