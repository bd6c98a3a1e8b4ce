"""Airport codes on the map, each put where it covers least."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.patheffects import withStroke

from ..cartography import palette
from .drawing import POINTS_PER_MM, literal

_SIDES = np.array([(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1)], float)
_LONGEST = 12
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


def draw_labels(axes: Any, labels: Sequence[Label], lines: Sequence[np.ndarray], page: np.ndarray) -> None:
    """Earlier labels choose first. None covers another or a mark, and all try to keep off `lines`."""
    centres = np.array([label.at for label in labels])
    # A plain dot is not worth losing a label for.
    halves = np.array([[label.clearance * 0.8 if label.clearance > _DOT else -0.5] * 2 for label in labels])
    ink = np.vstack([np.empty((0, 2)), *lines])
    for label in labels:
        half = np.array([0.42 * min(len(label.text), _LONGEST), 0.45]) * label.points / POINTS_PER_MM
        reach = label.clearance / np.linalg.norm(_SIDES, axis=1, keepdims=True)
        places = label.at + _SIDES * (half + reach + 0.3)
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
            weight="bold",
            ha="center",
            va="center_baseline",
            zorder=9,
            path_effects=[withStroke(linewidth=2, foreground=palette.WHITE)],
        )
