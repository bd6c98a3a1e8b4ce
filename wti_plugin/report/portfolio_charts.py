"""A portfolio's plan beside the even split."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from ..cartography import palette
from ..cartography.palette import Mark
from ..core.language import tr, tr_later
from ..core.notation import side_by_side
from ..core.results import PortfolioOutcome
from ..core.traffickers import Trafficker
from ..tables.portfolio import by_importance
from .itineraries import FARE
from .leaks import leak_caveats
from .pictures import POINTS_PER_MM, Picture, label, literal, plain_axes, scale

_BEFORE = Mark(tr_later("Before the plan"), "circle", 1.9, palette.GREY)
_EVEN = Mark(tr_later("With an even split"), "diamond", 3.4, None, palette.NAVY, 0.35)
_JOINT = Mark(tr_later("Under the plan"), "circle", 2.6, palette.BLUE)
# As many as fit on a printed page.
MOST_CORRIDORS = 30


def split_chart(trafficker: Trafficker, measured: str, values: Sequence[float]) -> Picture:
    """`values` are before the plan, with an even split, and under the plan."""

    def draw(figure: Figure) -> None:
        axes = plain_axes(figure.subplots(), grid="x")
        axes.barh(range(3), values, 0.62, color=[FARE.colour, palette.PALE_BLUE, _JOINT.fill], linewidth=0)
        axes.set(xlim=(0, 1.12 * max(values) or 1), ylim=(2.5, -0.5), yticks=range(3))
        axes.set_yticklabels([literal(tr(mark.label)) for mark in (_BEFORE, _EVEN, _JOINT)])
        for row, value in enumerate(values):
            label(axes, side_by_side(trafficker, *values)(value), (max(value, 0), row), (3, 0), weight="bold")
        scale(axes.xaxis, trafficker.meaning, measured)

    caption = tr("A joint plan pays for a shared airport once, and moves money to where it helps most.")
    return Picture(tr("One plan against an even split of the budget"), caption, 36, draw)


def corridor_chart(portfolio: PortfolioOutcome, names: Sequence[str]) -> Picture:
    trafficker, chosen = portfolio.trafficker, np.array(by_importance(portfolio)[:MOST_CORRIDORS])
    # With no even split, None becomes NaN, which is not drawn.
    values = np.array([(each.baseline, each.even_split_value, each.value) for each in portfolio.flows], float)
    if portfolio.even_split_objective is None:
        values[:, 1] = np.nan
    if portfolio.by_gain:
        values -= values[:, :1]
    low, high = min(0.0, np.nanmin(values[chosen])), np.nanmax(values[chosen]) or 1.0
    shown = chosen[np.argsort(values[chosen, 2], kind="stable")]

    def draw(figure: Figure) -> None:
        axes, rows = plain_axes(figure.subplots(), grid="x"), np.arange(len(shown))
        axes.hlines(rows, values[shown, 0], values[shown, 2], palette.PALE_BLUE, linewidth=2.2, zorder=1)
        for mark, column in ((_BEFORE, 0), (_JOINT, 2), (_EVEN, 1)):
            axes.plot(
                values[shown, column],
                rows,
                "D" if mark is _EVEN else "o",
                markersize=mark.size * POINTS_PER_MM * 0.8,
                markerfacecolor=mark.fill or "none",
                markeredgecolor=mark.fill or mark.outline,
                clip_on=False,
                zorder=3,
            )
        for row, each in zip(rows, values[shown]):
            label(axes, trafficker.format(each[2]), (np.nanmax(each), row), (9, 0), color=palette.BLUE)
        axes.set(
            xlim=(low - 0.02 * (high - low), high + 0.12 * (high - low)),
            ylim=(len(rows) - 0.4, -0.6),
            yticks=rows,
        )
        axes.set_yticklabels([literal(names[at], 30) for at in shown])
        axes.spines["left"].set_visible(False)
        scale(
            axes.xaxis, trafficker.meaning, tr("Gain") if portfolio.by_gain else tr(trafficker.meaning.name)
        )

    keys = [_BEFORE, _JOINT] if np.isnan(values[:, 1]).all() else [_BEFORE, _EVEN, _JOINT]
    caption = tr("The worst corridor comes first. The figure beside each is the plan's.")
    if len(shown) < len(names):
        caption += " " + tr("Only the corridors of the table above are shown.")
    caption = " ".join([caption, *leak_caveats(each.leak for each in portfolio.flows)])
    return Picture(tr("Corridor by corridor"), caption, 15 + 5.2 * len(shown), draw, keys)
