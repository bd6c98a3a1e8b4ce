"""The trafficker's itineraries as table cells and as bars."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ..cartography import palette
from ..core.game import Itinerary
from ..core.language import tr, tr_later
from ..core.network import Network
from ..core.notation import format_cost, format_probability
from ..core.traffickers import Trafficker
from .legend import Fill
from .markup import Content, Heading, tag
from .pictures import Picture, label, literal, plain_axes, scale
from .wording import road_notes, stops

FARE = Fill(tr_later("Fare"), "#b9c0c7")
PENALTY = Fill(tr_later("Expected penalty"), palette.BLUE)
MOST_RANKS = 8


def itinerary_headings(with_penalty: bool) -> list[Heading]:
    columns = [
        Heading(tr("Itinerary"), numeric=False),
        Heading(tr("Chance of detection")),
        Heading(tr("Fare"), rounded=True),
    ]
    costs = [Heading(text, rounded=True) for text in (tr("Expected penalty"), tr("Expected cost"))]
    return [*columns, *costs] if with_penalty else columns


def itinerary_cells(
    itinerary: Itinerary, with_penalty: bool = True, network: Network | None = None
) -> list[Content]:
    """With the network, cities stand under the codes."""
    amounts = [itinerary.fare]
    if with_penalty and itinerary.penalty is not None:
        amounts += [itinerary.penalty, itinerary.value]
    flown, roads = stops(itinerary.codes, network), road_notes(network, itinerary) if network else []
    return [
        tag("span", flown, *roads) if roads else flown,
        format_probability(itinerary.detection),
        *map(format_cost, amounts),
    ]


def options_chart(trafficker: Trafficker, before: Sequence[Itinerary], after: Sequence[Itinerary]) -> Picture:
    sides = {tr("Before the plan"): before[:MOST_RANKS], tr("Under the plan"): after[:MOST_RANKS]}
    rows = max(map(len, sides.values()))
    longest = max(itinerary.value for side in sides.values() for itinerary in side)

    def draw(figure: Figure) -> None:
        for axes, (title, itineraries) in zip(figure.subplots(1, 2), sides.items()):
            plain_axes(axes, title, grid="x").set(xlim=(0, 1.3 * longest or 1), ylim=(rows - 0.4, -0.6))
            scale(axes.xaxis, trafficker.meaning, tr(trafficker.meaning.name), ticks=4)
            _bars(axes, trafficker, itineraries)

    caption = tr(
        "His choice comes first. A plan must raise all his options, or he simply takes the next one."
    )
    if not trafficker.reroutes:
        caption = tr("His choice comes first, then the next cheapest fares. This trafficker never switches.")
    keys = [FARE, PENALTY] if trafficker.meaning.counts_penalties else []
    return Picture(tr("The trafficker's best options"), caption, 20 + 6.5 * rows, draw, keys)


def _bars(axes: Any, trafficker: Trafficker, itineraries: Sequence[Itinerary]) -> None:
    rows, values = np.arange(len(itineraries)), np.array([each.value for each in itineraries])
    fares = np.array([each.fare if trafficker.meaning.counts_penalties else 0.0 for each in itineraries])
    axes.barh(rows, fares, 0.62, color=FARE.colour, linewidth=0)
    axes.barh(rows, values - fares, 0.62, left=fares, color=PENALTY.colour, linewidth=0)
    axes.set_yticks(rows)
    axes.set_yticklabels([literal(each.label, 24) for each in itineraries])[0].set_weight("bold")
    for row, value in zip(rows, values):
        label(axes, trafficker.format(value), (value, row), (3, 0))
