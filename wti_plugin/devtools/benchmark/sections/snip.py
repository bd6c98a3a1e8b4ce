"""Pan and Morton's nuclear-smuggling benchmark, asked of a `Study` as a user would ask it."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd

from ....study.study import Study
from ...reference_data import data_folder, read_table
from ..job import DEFAULT_OPTIONS, Job, Row, found, timed
from ..markdown import table

TITLE = "The SNIP benchmark"

# The share of his chance of passing that a sensor leaves, in the published cases.
_LEFT_BY_A_SENSOR = 0.1
_PRICED_OUT = 1000
_PUBLISHED_PRECISION = 5e-5


def jobs(quick: bool) -> list[Job]:
    if quick:
        return [Job("0", "DMM", 30, "5", DEFAULT_OPTIONS.time_limit)]
    return [
        Job(instance, "DMM", budget, "0", DEFAULT_OPTIONS.time_limit)
        for instance, budget in product("012", (30, 50, 70, 90))
    ]


def snip_study(instance: str) -> Study:
    """Each sensor arc is the only way into its head, so a sensor is the training of that airport."""
    sensors = _read(f"intd_arc{instance}", "origin", "destination", "passes", "unused")
    arcs = pd.concat([_read(f"arcgain{instance}", "origin", "destination", "passes"), sensors])
    routes = arcs[["origin", "destination"]].assign(p_base=1 - arcs.passes, fare=1)
    codes = np.union1d(routes.origin, routes.destination)
    caught = (1 - _LEFT_BY_A_SENSOR * sensors.set_index("destination").passes).reindex(codes, fill_value=0)
    # The benchmark has no geography, so the airports stand in a grid, too far apart for a drive.
    row, column = np.divmod(np.arange(len(codes)), 40)
    places = {"lon": 8.0 * column - 156, "lat": 4.0 * row - 40}
    airports = pd.DataFrame({"code": codes, "p_trained": caught.to_numpy(), **places})
    return Study(
        airports,
        routes,
        corridors=_read("Scenarios", "origin", "destination", "weight"),
        model="dmm",
        scope="whole network",
        eligible=sensors.destination.tolist(),
        fare_field="fare",
        p_base_field="p_base",
        p_trained_field="p_trained",
        ranks=1,
        cost_training=1,
        cost_airport=_PRICED_OUT,
        cost_flight=_PRICED_OUT,
    )


def measure(job: Job) -> Iterator[Row]:
    settings: Row = {"aim": "weighted_sum", "gap": float(job.variant), "time_limit": job.seconds}
    result, seconds = timed(lambda: snip_study(job.corridor).portfolio(job.budget, **settings))
    optima = read_table("raw/snip/optima").set_index(["instance", "budget"])
    published = optima.loc[int(job.corridor), int(job.budget)]
    yield {**found(result.answer.solution, seconds), **published.to_dict()}


def report(rows: pd.DataFrame) -> str:
    rows = rows.assign(ours=1 - rows.objective, gap=(rows.bound - rows.objective) / (1 - rows.objective))
    matched = (abs(rows.ours - rows.evasion) <= _PUBLISHED_PRECISION).sum()
    lines = (
        (
            row.corridor,
            f"{row.budget:.0f}",
            f"{row.ours:.5f}",
            f"{row.evasion:.5f}",
            f"{row.gap:.2%}" if row.gap else "none",
            f"{row.seconds:.1f}",
            f"{row.published_seconds:.0f}",
        )
        for row in rows.itertuples()
    )
    heads = "Instance", "Sensors", "Evasion", "Published evasion", "Gap", "Seconds", "Published seconds"
    beaten = (rows.ours < rows.evasion - _PUBLISHED_PRECISION).sum()
    summary = (
        f"{rows.optimal.sum()} of {len(rows)} are proven optimal. The published optimum is matched in "
        f"{matched}, and beaten in {beaten}."
    )
    return f"{summary}\n\n{table(heads, lines)}"


def _read(name: str, *columns: str) -> pd.DataFrame:
    words = (data_folder() / "raw" / "snip" / f"{name}.txt").read_text(encoding="ascii").split()
    frame = pd.DataFrame(np.array(words, float).reshape(-1, len(columns)), columns=columns)
    return frame.assign(**{end: frame[end].map("N{:03.0f}".format) for end in ("origin", "destination")})
