"""Each raced case as a point: our seconds against the rival's."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FormatStrFormatter

_MARKS = {"DMM": ("#0072B2", "o"), "PMM": ("#D55E00", "s"), "DJA": ("#009E73", "D")}
_OURS, _THEIRS = np.array([0.005, 10]), (0.05, 150)


def draw_races(races: pd.DataFrame, path: Path) -> None:
    figure = Figure(figsize=(9, 4.2), constrained_layout=True)
    panels = figure.subplots(1, 2, sharey=True)
    for axes, rival, title in zip(
        panels, ("published", "plain"), ("Published formulations", "Plain covering")
    ):
        axes.set(
            xscale="log", yscale="log", xlim=_OURS, ylim=_THEIRS, title=title, xlabel="Fast method, seconds"
        )
        for factor in (1, 10, 100, 1000):
            axes.plot(_OURS, factor * _OURS, color="0.85", linewidth=1, zorder=0)
            at = min(105 / factor, 6.5)
            axes.annotate(f"{factor:,}×", (at, at * factor), color="0.4", fontsize=8, ha="right", va="center")
        for row in races[races.variant == rival].itertuples():
            colour, marker = _MARKS[row.model]
            fill = "none" if row.capped else colour
            axes.plot(row.seconds, row.rival_seconds, marker, color=colour, markerfacecolor=fill, alpha=0.85)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(FormatStrFormatter("%g"))
    panels[0].set_ylabel("Rival, seconds")
    keys = [
        Line2D([], [], color=colour, marker=marker, ls="", label=model)
        for model, (colour, marker) in _MARKS.items()
    ]
    keys.append(
        Line2D([], [], color="0.3", marker="o", markerfacecolor="none", ls="", label="stopped at the cap")
    )
    panels[1].legend(handles=keys, loc="lower right", fontsize=9)
    figure.savefig(path, dpi=110)
