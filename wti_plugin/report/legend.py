"""Legends as HTML, where long translations can wrap."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Union

from ..cartography.palette import WHITE, Mark, Stroke
from ..core.language import tr
from .markup import tag

if TYPE_CHECKING:
    from .markup import Element


@dataclass(frozen=True)
class Fill:
    """`label` is untranslated."""

    label: str
    colour: str


Key = Union[Mark, Stroke, Fill]
# In a box from -1 to 1.
_OUTLINES = {
    "square": "M-1-1H1V1H-1Z",
    "diamond": "M0-1L1 0L0 1L-1 0Z",
    "triangle": "M0-1L1 1H-1Z",
    "circle": "M-1 0A1 1 0 0 0 1 0A1 1 0 0 0-1 0Z",
    "cross2": "M-1-1L1 1M-1 1L1-1",
}


def legend(keys: Iterable[Key]) -> Element:
    def entry(key: Key) -> Element:
        return tag("li", tag("svg", _sample(key), viewBox="-4.5 -2.5 9 5", aria_hidden="true"), tr(key.label))

    return tag("ul.legend", *map(entry, keys))


def _sample(key: Key) -> Element:
    if isinstance(key, Fill):
        return tag("path", d="M-3-1.4H3V1.4H-3Z", fill=key.colour)
    if isinstance(key, Stroke):
        dashes = " ".join(map(str, key.dashes)) or "none"
        width = max(key.width, 0.2)
        line = tag("path", d="M-4.5 0H4.5", stroke=key.colour, stroke_width=width, stroke_dasharray=dashes)
        if key.halo_colour == WHITE:
            return line
        return tag(
            "g", tag("path", d="M-4.5 0H4.5", stroke=key.halo_colour, stroke_width=width + 2 * key.halo), line
        )
    radius = min(key.size, 4.2) / 2
    return tag(
        "path",
        d=_OUTLINES[key.shape],
        transform=f"scale({radius})",
        fill=key.fill or "none",
        stroke=key.outline,
        stroke_width=round(key.outline_width / radius, 3),
    )
