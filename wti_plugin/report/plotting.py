"""A briefing's map on a matplotlib figure of the caller's own."""

from __future__ import annotations

from collections.abc import Sequence
from textwrap import fill
from typing import Any

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ..cartography import palette
from ..cartography.palette import Mark
from ..core.errors import InputError
from ..core.language import tr
from .map_scene import mark_style, stroke_style
from .pictures import FONT_SIZE, WIDTH, Picture, literal

# In millimetres.
_TITLE_HEIGHT, _KEY_HEIGHT, _LARGEST_SAMPLE = 9.0, 4.2, 3.0


def plot_map(blocks: Sequence[Any], title: str, axes: Any = None) -> Figure:
    picture = next((block for block in blocks if isinstance(block, Picture)), None)
    if picture is None or picture.scene is None:
        raise InputError(tr("There is no map, because the airports have no positions."))
    if axes is None:
        # Only here, since the plugin itself must never start one of pyplot's windows.
        from matplotlib import pyplot

        below = _KEY_HEIGHT * (1 + (len(picture.keys) + 1) // 2)
        height = below + picture.height + _TITLE_HEIGHT
        figure = pyplot.figure(figsize=(WIDTH / 25.4, height / 25.4), facecolor=palette.WHITE)
        axes = figure.add_axes((0.005, below / height, 0.99, picture.height / height))
    picture.scene.draw_on(axes)
    axes.set_aspect("equal")
    axes.set_title(literal(title, 105), loc="left", size=FONT_SIZE + 1, color=palette.INK, weight="bold")
    axes.text(
        0.995, 0.008, "Natural Earth", transform=axes.transAxes, ha="right", size=5, color=palette.MUTED
    )
    samples = [
        Line2D(
            [],
            [],
            **(
                mark_style(key, min(0.9, _LARGEST_SAMPLE / key.size))
                if isinstance(key, Mark)
                else stroke_style(key)
            ),
        )
        for key in picture.scene.keys
    ]
    names = [fill(tr(key.label), 62) for key in picture.scene.keys]
    axes.legend(
        samples, names, loc="upper left", bbox_to_anchor=(0, 0), ncol=2, frameon=False, fontsize=FONT_SIZE - 1
    )
    return axes.figure
