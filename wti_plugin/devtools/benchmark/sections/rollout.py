"""Five years on each of the paper's corridors, over the whole network."""

from __future__ import annotations

from collections.abc import Iterator

import pandas as pd

from ....analyses.options import Options
from ....analyses.rollout import roll_out
from ....core.enums import Model
from ....core.monitor import Monitor
from ....core.rules import Rules
from ...reference_data import world_game
from ..job import USUAL_PENALTY, Job, Row, found, timed
from ..markdown import table
from ..paper import CORRIDORS

TITLE = "Roll-outs"
_YEARS, _BUDGET, _GAP, _SECONDS = 5, 1000.0, 0.01, 60.0


def jobs(quick: bool) -> list[Job]:
    corridors = ("JNB-HKG",) if quick else CORRIDORS
    return [Job(name, ("DMM", "PMM")[at % 2], _BUDGET, seconds=_SECONDS) for at, name in enumerate(corridors)]


def measure(job: Job) -> Iterator[Row]:
    game = world_game(job.corridor, Model[job.model], USUAL_PENALTY, rules=Rules(whole_network=True))
    options = Options(job.seconds, ranks=1, gap=_GAP)
    rollout, seconds = timed(roll_out, game, [job.budget] * _YEARS, 2030, options, Monitor())
    yield {**found(rollout.solution, seconds), "alone": rollout.alone, "baseline": rollout.baseline}  # type: ignore[arg-type]


def report(rows: pd.DataFrame) -> str:
    rows = rows.assign(
        gap=rows.bound / rows.objective - 1, gain=(rows.objective - rows.alone) / (rows.alone - rows.baseline)
    )
    wide = ", ".join(f"{row.corridor} ({row.gap:.1%})" for row in rows[rows.gap > _GAP].itertuples())
    return table(
        ("Model", "Within 1% of the bound", "Median gain", "Highest gain", "Median, s", "Peak MB"),
        (
            (
                model,
                f"{(own.gap <= _GAP).sum()} of {len(own)}",
                f"{own.gain.median():.1%}",
                f"{own.gain.max():.1%}",
                f"{own.seconds.median():.1f}",
                f"{own.megabytes.max():.0f}",
            )
            for model, own in rows.groupby("model")
        ),
    ) + (f"\n\nFurther from the bound: {wide}." if wide else "")
