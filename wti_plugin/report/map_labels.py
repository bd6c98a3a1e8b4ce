"""Airport codes on the map, each put where it covers least."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.patheffects import withStroke

from ..cartography import palette
from .pictures import POINTS_PER_MM, literal

_SIDES = np.array([(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1)], float)
_LONGEST = 24
_DOT = palette.UNTOUCHED.size / 2


@dataclass(frozen=True, eq=False)
class Label:
    """`clearance` is the radius of the airport's mark. An `essential` label shows even in a crowd."""

    text: str
    at: np.ndarray
    clearance: float
    points: float
    colour: str
    essential: bool = False
    # A country's name may stand on its point, or well away from it.
    names_area: bool = False


def can_draw(text: str) -> bool:
    """The font has the Latin, Greek and Cyrillic alphabets."""
    return all(letter < "\u0530" or "\u1e00" <= letter < "\u2030" for letter in text)


def draw_labels(axes: Any, labels: Sequence[Label], lines: Sequence[np.ndarray], page: np.ndarray) -> None:
    """Earlier labels choose first. None covers another or a mark, and all try to keep off `lines`."""
    centres = np.array([label.at for label in labels]).reshape(-1, 2)
    # A plain dot is not worth losing a label for.
    halves = np.array([[label.clearance * 0.8 if label.clearance > _DOT else -0.5] * 2 for label in labels])
    halves = halves.reshape(-1, 2)
    ink = np.vstack([np.empty((0, 2)), *lines])
    for label in labels:
        width = sum(0.42 if letter.isupper() else 0.31 for letter in label.text[:_LONGEST])
        half = np.array([width, 0.45]) * label.points / POINTS_PER_MM
        reach = label.clearance / np.linalg.norm(_SIDES, axis=1, keepdims=True)
        places = label.at + _SIDES * (half + reach + 0.3)
        if label.names_area:
            places = np.vstack([label.at, places, label.at + _SIDES * (half + 4)])
        clashes = (np.abs(places[:, None] - centres) < half + halves).all(axis=2).sum(axis=1)
        clashes += 10 * ((places < half) | (places > page - half)).any(axis=1)
        crossings = (np.abs(places[:, None] - ink) < half + 0.8).all(axis=2).sum(axis=1)
        best = np.lexsort((crossings, clashes))[0]
        if clashes[best] and not label.essential:
            continue
        centres, halves = np.vstack([centres, places[best]]), np.vstack([halves, half])
        axes.text(
            *places[best],
            literal(label.text, _LONGEST),
            size=label.points,
            color=label.colour,
            weight="bold" if label.essential or not label.names_area else "normal",
            style="italic" if label.names_area else "normal",
            ha="center",
            va="center_baseline",
            zorder=9,
            path_effects=[withStroke(linewidth=2, foreground=palette.WHITE)],
        )
