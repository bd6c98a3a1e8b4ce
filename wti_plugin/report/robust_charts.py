"""What two plans keep in each scenario, and what is worth measuring."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ..cartography import palette
from ..cartography.palette import Mark
from ..core.language import format_percent, tr, tr_later
from ..core.robust_results import RobustOutcome, ScenarioOutcome
from ..core.traffickers.meanings import DETECTION
from .pictures import POINTS_PER_MM, Picture, label, literal, plain_axes, scale
from .robust_lines import share_text

_ORDINARY = Mark(tr_later("Ordinary plan"), "diamond", 3.4, None, palette.NAVY, 0.35)
_ROBUST = Mark(tr_later("Robust plan"), "circle", 2.6, palette.BLUE)


def kept_chart(rows: Sequence[ScenarioOutcome]) -> Picture:
    ordinary, robust = np.array([(row.ordinary_kept, row.kept) for row in rows], float).T

    def draw(figure: Figure) -> None:
        axes, at = plain_axes(figure.subplots(), grid="x"), np.arange(len(rows))
        axes.hlines(at, ordinary, robust, palette.PALE_BLUE, linewidth=2.2, zorder=1)
        for mark, marker, shares in ((_ROBUST, "o", robust), (_ORDINARY, "D", ordinary)):
            axes.plot(
                shares,
                at,
                marker,
                markersize=mark.size * POINTS_PER_MM * 0.8,
                markerfacecolor=mark.fill or "none",
                markeredgecolor=mark.fill or mark.outline,
                clip_on=False,
                zorder=3,
            )
        axes.axvline(robust.min(), color=palette.BLUE, linewidth=0.7, linestyle="--", zorder=2)
        _frame(axes, [row.scenario.name for row in rows], min(0.0, ordinary.min()), 1.02)
        scale(axes.xaxis, DETECTION, tr("Share kept of the gain to be had"))

    caption = tr("The dashed line is the least that the robust plan keeps.")
    return Picture("", caption, 15 + 5.2 * len(rows), draw, [_ROBUST, _ORDINARY])


def measuring_chart(robust: RobustOutcome) -> Picture:
    rows, now = robust.measurements, robust.solution.objective

    def draw(figure: Figure) -> None:
        axes, worth = plain_axes(figure.subplots(), grid="x"), [each.worth for each in rows]
        colours = [palette.BLUE if each == worth[0] else palette.PALE_BLUE for each in worth]
        axes.barh(range(len(rows)), worth, 0.62, color=colours, linewidth=0)
        for at, each in enumerate(rows):
            text = f"+{format_percent(each.worth, '.1f')}" if each.worth else tr("nothing")
            text = text if each.proven else tr("{amount}, not proven").format(amount=text)
            label(axes, text, (each.worth, at), (3, 0), weight="bold")
        _frame(axes, [each.label for each in rows], 0.0, 1.3 * worth[0] or 0.05)
        scale(axes.xaxis, DETECTION, tr("Further share of the gain that becomes sure"))

    caption = tr(
        "The robust plan is sure to keep {kept}. Each bar shows how much more would be sure if that one "
        "thing were measured first, and the plan then made for the scenarios that remain. It is nothing "
        "where the scenarios that hold the plan back could all still be true."
    ).format(kept=share_text(now))
    return Picture(tr("What is most worth measuring"), caption, 15 + 7 * len(rows), draw)


def _frame(axes: Any, names: Sequence[str], low: float, high: float) -> None:
    axes.set(xlim=(low, high), ylim=(len(names) - 0.4, -0.6), yticks=range(len(names)))
    axes.set_yticklabels([literal(name, 48) for name in names])
