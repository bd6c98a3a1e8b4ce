"""Charts against budget. Lines are steps, since a plan stays affordable until the next budget."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ..cartography import palette
from ..cartography.palette import Mark, Stroke
from ..core.enums import Status
from ..core.language import tr, tr_later
from ..core.notation import format_money
from ..core.results import PenaltySweep, Solution, Sweep
from ..core.traffickers.meanings import COST, DETECTION
from .itineraries import FARE, PENALTY
from .legend import Key
from .pictures import Picture, label, plain_axes, scale
from .wording import exceeds

_PROVEN = Mark(tr_later("Proven best plan"), "circle", 2.0, palette.BLUE)
_UNPROVEN = Mark(
    tr_later("Best plan found in time, with a line up to its proven limit"),
    "circle",
    2.0,
    None,
    palette.BLUE,
    0.35,
)
_CEILING = Stroke(tr_later("No budget can do better"), palette.MUTED, 0.3, dashes=(1.2, 0.8))
_THIS_PLAN = Mark(tr_later("The plan on the map"), "circle", 4.0, None, palette.VERMILION, 0.5)
_PANELS_A_ROW = 3


def value_chart(sweep: Sweep, budget: float, marked: Solution) -> Picture:
    """`marked` is the plan that the briefing describes, to be shown at `budget`."""
    game, trafficker = sweep.game, sweep.game.trafficker
    budgets = _budgets(sweep)
    values, bounds = np.array([(point.solution.objective, point.solution.bound) for point in sweep.points]).T
    proven = np.array([point.solution.status is Status.OPTIMAL for point in sweep.points])
    highest = max(bounds.max(), marked.objective)
    # A distant ceiling would flatten the curve.
    with_ceiling = not exceeds(game.ceiling, 1.5 * highest)

    def draw(figure: Figure) -> None:
        axes = plain_axes(figure.subplots(), tr(trafficker.meaning.name))
        axes.step(budgets, values, where="post", color=palette.BLUE, linewidth=1.6)
        dots = {
            "linestyle": "none",
            "marker": "o",
            "color": palette.BLUE,
            "markersize": _dot(sweep),
            "clip_on": False,
            "in_layout": False,
        }
        axes.plot(budgets[proven], values[proven], **dots)
        axes.vlines(budgets[~proven], values[~proven], bounds[~proven], palette.BLUE, linewidth=0.7)
        axes.plot(budgets[~proven], values[~proven], markerfacecolor=palette.WHITE, **dots)
        if with_ceiling:
            axes.axhline(game.ceiling, color=_CEILING.colour, linewidth=0.8, dashes=(4, 3), zorder=1)
        axes.plot(
            budget, marked.objective, "o", markersize=11, fillstyle="none", color=_THIS_PLAN.outline, mew=1.4
        )
        label(
            axes,
            trafficker.format(marked.objective),
            (budget, marked.objective),
            (0, 13),
            ha="center",
            weight="bold",
        )
        axes.set_ylim(0, 1.15 * (game.ceiling if with_ceiling else highest) or 1)
        scale(axes.yaxis, trafficker.meaning)
        _budget_axis(axes)

    shown: dict[Key, bool] = {
        _PROVEN: proven.any(),
        _UNPROVEN: not proven.all(),
        _THIS_PLAN: True,
        _CEILING: with_ceiling,
    }
    caption = tr(
        "Each dot is one budget's plan. Between dots, the line shows what the smaller budget secures."
    )
    return Picture(tr("What each budget buys"), caption, 68, draw, [key for key in shown if shown[key]])


def response_chart(sweep: Sweep) -> Picture:
    choices = [point.choice for point in sweep.points]

    def draw(figure: Figure) -> None:
        detection, legs, fare = figure.subplots(3, 1, sharex=True)
        _steps(plain_axes(detection, tr("Chance of detection")), sweep, [each.detection for each in choices])
        scale(detection.yaxis, DETECTION, ticks=4)
        _legs(plain_axes(legs, tr("Flights taken")), sweep, max(each.legs for each in choices))
        _steps(plain_axes(fare, tr("Fare")), sweep, [each.fare for each in choices])
        scale(fare.yaxis, COST, ticks=4)
        _budget_axis(fare)

    caption = tr("The itinerary that he takes against each budget's plan. Longer or dearer ones are detours.")
    return Picture(tr("How his itinerary changes with the budget"), caption, 95, draw)


def parts_charts(sweep: Sweep, others: Sequence[PenaltySweep]) -> Iterator[Picture]:
    """The fare and penalty parts of the trafficker's cost, with a panel for each penalty setting."""
    settings = [(tr("Penalties as given"), sweep)] + [
        (tr("Penalty {penalty} everywhere").format(penalty=format_money(other.penalty)), other.sweep)
        for other in others
        if other.sweep.points
    ]
    choices = [point.choice for _, each in settings for point in each.points]
    top, most_legs = max(choice.value for choice in choices), max(choice.legs for choice in choices)

    def draw(row: Sequence[tuple[str, Sweep]], figure: Figure) -> None:
        panels = figure.subplots(
            2, len(row), sharex=True, sharey="row", squeeze=False, gridspec_kw={"height_ratios": [3, 1]}
        )
        for (cost, legs), (title, each) in zip(panels.T, row):
            _parts(plain_axes(cost, title), each, top)
            _legs(plain_axes(legs, tr("Flights taken")), each, most_legs)
            _budget_axis(legs, ticks=6 // len(row) + 1)

    caption = tr("His expected cost is his fare plus the penalty that he can expect to pay.")
    per_row = 2 if len(settings) == 4 else _PANELS_A_ROW
    for first in range(0, len(settings), per_row):
        title = "" if first else tr("What his cost is made of")
        yield Picture(title, caption, 82, partial(draw, settings[first : first + per_row]), [FARE, PENALTY])


def _parts(axes: Any, sweep: Sweep, top: float) -> None:
    budgets = _budgets(sweep)
    fares, values = np.array([(point.choice.fare, point.choice.value) for point in sweep.points]).T
    # The last budget needs some width of its own to be seen.
    edges = np.append(
        budgets, budgets[-1] + (np.ptp(budgets) / len(budgets) / 2 or max(1.0, budgets[-1] / 10))
    )
    for low, high, fill in ((0 * fares, fares, FARE), (fares, values, PENALTY)):
        axes.bar(
            edges[:-1],
            high - low,
            np.diff(edges),
            low,
            align="edge",
            color=fill.colour,
            edgecolor=palette.WHITE,
            linewidth=0.4 * (len(budgets) < 40),
        )
    axes.set_ylim(0, 1.05 * top or 1)
    scale(axes.yaxis, COST)


def _legs(axes: Any, sweep: Sweep, most: int) -> None:
    _steps(axes, sweep, [point.choice.legs for point in sweep.points])
    axes.set_ylim(0, most + 0.5)
    axes.yaxis.set_major_locator(MaxNLocator(4, integer=True))


def _steps(axes: Any, sweep: Sweep, values: Sequence[float]) -> None:
    style = {"color": palette.VERMILION, "linewidth": 1.3, "marker": "o", "markersize": 0.7 * _dot(sweep)}
    axes.step(_budgets(sweep), values, where="post", **style)
    axes.set_ylim(0, 1.2 * max(values) or 1)


def _budget_axis(axes: Any, ticks: int = 7) -> None:
    scale(axes.xaxis, COST, label=tr("Budget"), ticks=ticks)


def _budgets(sweep: Sweep) -> np.ndarray:
    return np.array([point.budget for point in sweep.points], float)


def _dot(sweep: Sweep) -> float:
    return 4.5 if len(sweep.points) <= 40 else 2.0
