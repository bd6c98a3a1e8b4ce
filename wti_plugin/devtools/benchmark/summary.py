"""The benchmark's rows as Markdown tables, with each target and whether it was met."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import pandas as pd

from ...core.kinds import Model
from .paper import CORRIDORS

LARGE_FLIGHTS = 200
RIVALS = {"published": "published formulation", "pmdj": "PMDJ", "plain": "plain covering"}


def summarise(rows: pd.DataFrame, machine: str, chart: str) -> str:
    kinds = {kind: part.dropna(axis=1, how="all").infer_objects() for kind, part in rows.groupby("kind")}
    sections = [
        f"Measured on {machine}.",
        "### Targets",
        _table(("Target", "Reached", "Met"), _targets(kinds)),
        "### The paper's 25 corridors",
        "Counts are ours, then the paper's in brackets. Times are mean seconds a solve.",
        _corridors(kinds["table"]),
        "### Against the other methods",
        f"![Seconds for each case, by the fast method and by each rival]({chart})",
        _races(kinds["race"]),
        "### Sweeps",
        _table(
            ("Corridor", "Model", "Slowest single solve, s", "20 budgets, s", "Ratio"),
            (
                (
                    row.corridor,
                    row.model,
                    f"{row.slowest:.2f}",
                    f"{row.seconds:.2f}",
                    f"{row.seconds / row.slowest:.1f}",
                )
                for row in kinds["sweep"].itertuples()
            ),
        ),
        "### Four legs",
        _table(
            ("Corridor", "Itineraries", "Model", "Budget", "Gap", "Seconds", "Peak MB"),
            (
                (
                    row.corridor,
                    f"{row.itineraries:,.0f}",
                    row.model,
                    f"{row.budget:,.0f}",
                    _gap(row),
                    *_effort(row),
                )
                for row in kinds["four_legs"].itertuples()
            ),
        ),
        "### The 25 corridors as one portfolio",
        _portfolios(kinds["portfolio"]),
        "### Reading and writing layers",
        _table(
            ("Routes", "Reading, s", "Writing, s"),
            (
                (f"{row.routes:,.0f}", f"{row.reading:.2f}", f"{row.writing:.2f}")
                for row in kinds["layers"].itertuples()
            ),
        ),
    ]
    return "\n\n".join(sections) + "\n"


def _targets(kinds: dict[str, pd.DataFrame]) -> Iterator[tuple[str, str, str]]:
    def target(name: str, reached: str, met: object) -> tuple[str, str, str]:
        return name, reached, "yes" if met else "**no**"

    table, races, sweeps, longer = (kinds[kind] for kind in ("table", "race", "sweep", "four_legs"))
    slowest = f"{table.optimal.sum():,} of {len(table):,}; slowest {table.seconds.max():.1f} s"
    yield target("Every case proven optimal", slowest, table.optimal.all())
    agreed = pd.concat([races.agree, sweeps.agree])
    yield target("All methods agree", f"{agreed.sum()} of {len(agreed)}", agreed.all())
    published = races[races.variant != "plain"]
    least = (published.rival_seconds / published.seconds).min()
    yield target(
        "None slower than the published formulation", f"{least:.1f} times faster at the least", least >= 1
    )
    large = published[(published.flights >= LARGE_FLIGHTS) & (published.variant == "published")]
    for name, part, factor in (
        ("PMM 100 times faster than published", large[large.model == "PMM"], 100),
        ("DMM 20 times faster than published", large[large.model == "DMM"], 20),
        ("3 times faster than plain covering", races[races.variant == "plain"], 3),
    ):
        yield target(name, _speed_up(part), _ratio(part) >= factor)
    ratios = sweeps.seconds / sweeps.slowest
    reached = f"{ratios.min():.1f} to {ratios.max():.1f}; {(ratios <= 5).sum()} of {len(ratios)} within 5"
    yield target("20 budgets within 5 times the slowest solve", reached, ratios.max() <= 5)
    reached = f"{longer.optimal.sum()} of {len(longer)} optimal; {longer.megabytes.max():.0f} MB"
    yield target("Four legs in under 2 GB", reached, longer.megabytes.max() < 2000)
    layers = kinds["layers"].sort_values("routes")
    both, median = (layers.reading + layers.writing).tolist(), table.seconds[table.model == "DMM"].median()
    yield target(
        "Layers in and out within the median DMM solve", f"{both[0] / median:.1f} times it", both[0] < median
    )
    if len(both) > 1:
        yield target(
            "Linear at ten times the routes",
            f"{both[1] / both[0]:.1f} times as long",
            both[1] <= 11 * both[0],
        )
    portfolios = kinds["portfolio"]
    gaps = 1 - portfolios.objective / portfolios.bound
    worst, summed = gaps[portfolios.variant == "WORST"], gaps[portfolios.variant != "WORST"]
    yield target(
        "Portfolio: worst corridor proven", f"{(worst == 0).sum()} of {len(worst)}", (worst == 0).all()
    )
    if len(summed):
        reached = (
            f"{summed.min():.1%} to {summed.max():.1%}; {(summed <= 0.02).sum()} of {len(summed)} within 2%"
        )
        yield target("Portfolio: weighted sum within 2% of its bound", reached, summed.max() <= 0.02)
    yield target(
        "Portfolio in under 4 GB", f"{portfolios.megabytes.max():.0f} MB", portfolios.megabytes.max() < 4000
    )


def _corridors(table: pd.DataFrame) -> str:
    def line(name: str, rows: pd.DataFrame) -> list[str]:
        printed, first = CORRIDORS[name], rows.iloc[0]
        values = rows[rows.model.isin(["PMM", "DJA"])].pivot(
            index=["penalty", "budget"], columns="model", values="pmm_value"
        )
        gap = 100 * (1 - values.DJA / values.PMM).mean()
        return [
            name,
            *(
                f"{first[count]:.0f} ({getattr(printed, count)})"
                for count in ("flights", "airports", "itineraries")
            ),
            *(f"{rows.seconds[rows.model == model.name].mean():.2f}" for model in Model),
            f"{abs(gap):.2f} ({printed.dja_gap_percent:.2f})",
            f"{first.megabytes:.0f}",
        ]

    heads = (
        "Corridor",
        "Flights",
        "Airports",
        "Itineraries",
        *(model.name for model in Model),
        "DJA gap, %",
        "Peak MB",
    )
    return _table(heads, (line(name, rows) for name, rows in table.groupby("corridor", sort=False)))


def _races(races: pd.DataFrame) -> str:
    size = np.where(races.flights >= LARGE_FLIGHTS, f"{LARGE_FLIGHTS} or more", f"under {LARGE_FLIGHTS}")
    return _table(
        ("Rival", "Model", "Flights", "Cases", "Capped", "Rival, s", "Fast, s", "Ratio"),
        (
            (
                RIVALS[rival],
                model,
                flights,
                len(part),
                part.capped.sum(),
                f"{_geometric_mean(part.rival_seconds):.1f}",
                f"{_geometric_mean(part.seconds):.2f}",
                _speed_up(part),
            )
            for (rival, model, flights), part in races.groupby(["variant", "model", size])
        ),
    )


def _portfolios(portfolios: pd.DataFrame) -> str:
    return _table(
        ("Aim", "Model", "Budget", "Value", "Even split", "Gap", "All proven", "Seconds", "Peak MB"),
        (
            (
                "worst corridor" if row.variant == "WORST" else "weighted sum",
                row.model,
                f"{row.budget:,.0f}",
                f"{row.objective:,.5g}",
                f"{row.even_split:,.5g}",
                _gap(row),
                "yes" if row.optimal else "no",
                *_effort(row),
            )
            for row in portfolios.itertuples()
        ),
    )


def _gap(row: pd.Series) -> str:
    return "none" if row.objective == row.bound else f"{1 - row.objective / row.bound:.1%}"


def _effort(row: pd.Series) -> tuple[str, str]:
    return f"{row.seconds:.1f}", f"{row.megabytes:.0f}"


def _geometric_mean(values: pd.Series) -> float:
    return float(np.exp(np.log(values).mean()))


def _ratio(races: pd.DataFrame) -> float:
    return _geometric_mean(races.rival_seconds / races.seconds)


def _speed_up(races: pd.DataFrame) -> str:
    return f"{'≥ ' if races.capped.any() else ''}{_ratio(races):,.0f} times"


def _table(heads: Sequence[str], lines: Iterable[Sequence[object]]) -> str:
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in (heads, ["---"] * len(heads), *lines))
