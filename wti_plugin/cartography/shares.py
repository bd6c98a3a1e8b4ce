"""Shares of days as line weights, for the briefing's map."""

from __future__ import annotations

from typing import NamedTuple

from ..core.language import tr_later
from ..core.notation import WEEK
from .palette import BLUE, NAVY, TEAL, Stroke

_LEFT = -0.45


class ShareClass(NamedTuple):
    """It holds the shares above `above`, that no earlier class does."""

    above: float
    arrival: Stroke
    departure: Stroke


def _class(days: float, width: float, colour: str, arrival: str, departure: str) -> ShareClass:
    return ShareClass(
        days / WEEK, Stroke(arrival, colour, width), Stroke(departure, TEAL, width, offset=_LEFT)
    )


# The most often first.
SHARE_CLASSES = (
    _class(
        6.5,
        1.05,
        NAVY,
        tr_later("Screened every day, or nearly"),
        tr_later("At departure every day, or nearly"),
    ),
    _class(4.5, 0.76, NAVY, tr_later("Screened 5 or 6 days in 7"), tr_later("At departure 5 or 6 days in 7")),
    _class(2.5, 0.52, BLUE, tr_later("Screened 3 or 4 days in 7"), tr_later("At departure 3 or 4 days in 7")),
    _class(
        0,
        0.3,
        BLUE,
        tr_later("Screened 2 days in 7, or fewer"),
        tr_later("At departure 2 days in 7, or fewer"),
    ),
)
