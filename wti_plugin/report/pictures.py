"""Pictures, drawn with matplotlib's object API alone: no pyplot, no window and no global setting changed."""

from __future__ import annotations

import base64
import io
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable, Protocol

from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ..cartography import palette
from ..core.monitor import Monitor
from ..core.traffickers.meanings import Meaning
from .legend import Key

# The width of the text on a printed page, in millimetres like every size here.
WIDTH = 180.0
POINTS_PER_MM = 72 / 25.4
FONT_SIZE = 8.0
# For the parts of a map that are stored as a bitmap.
_DPI = 200
_RULE = "#dfe3e7"
# In font sizes: round a chart, and between its panels.
_CHART_PADS = {"pad": 0.4, "h_pad": 0.8, "w_pad": 1.2}
# matplotlib shares fonts and caches between figures, and is not safe on two threads at once.
_drawing = threading.Lock()


class Scene(Protocol):
    """A map that can be drawn on a caller's own axes too."""

    @property
    def keys(self) -> Sequence[palette.Mark | palette.Stroke]: ...

    def draw_on(self, axes: Any) -> object: ...


@dataclass(frozen=True)
class Picture:
    """`draw` fills an empty figure. `caption` also describes the picture to those who cannot see it."""

    title: str
    caption: str
    height: float
    draw: Callable[[Figure], None]
    keys: Sequence[Key] = ()
    # Of a map, which fills its figure to the edges.
    scene: Scene | None = None


def data_uri(picture: Picture, monitor: Monitor) -> str:
    while not _drawing.acquire(timeout=0.05):
        monitor.check()
    try:
        monitor.check()
        size = WIDTH / 25.4, picture.height / 25.4
        # Older versions of matplotlib never free a constrained layout's grid, some 40 kB a chart.
        figure = Figure(size, dpi=_DPI, facecolor=palette.WHITE, constrained_layout=False)
        canvas = FigureCanvasSVG(figure)
        picture.draw(figure)
        # Another plugin may have changed matplotlib's defaults for the whole of QGIS.
        for text in figure.findobj(Text):
            text.set(usetex=False, fontfamily="DejaVu Sans")
        if not picture.scene:
            figure.tight_layout(**_CHART_PADS)
        monitor.check()
        svg = io.BytesIO()
        canvas.print_figure(svg, format="svg", dpi=_DPI, facecolor=palette.WHITE, metadata={"Date": None})
    finally:
        _drawing.release()
    return "data:image/svg+xml;base64," + base64.b64encode(svg.getvalue()).decode("ascii")


def literal(text: str, longest: int = 60) -> str:
    """Text that matplotlib draws as it stands, never as mathematics, cut to a length that fits."""
    text = "".join(character if character.isprintable() else " " for character in text)
    return (text if len(text) <= longest else text[: longest - 1] + "…").replace("$", r"\$")


def plain_axes(axes: Any, title: str = "", grid: str = "y") -> Any:
    axes.set_facecolor(palette.WHITE)
    for side, spine in axes.spines.items():
        spine.set(visible=side == ("bottom" if grid == "y" else "left"), color=palette.GREY, linewidth=0.6)
    axes.grid(False)
    axes.grid(True, axis=grid, color=_RULE, linewidth=0.5)
    axes.set_axisbelow(True)
    axes.tick_params(length=0, labelsize=FONT_SIZE, labelcolor=palette.INK, pad=4)
    axes.set_title(literal(title, 90), loc="left", size=FONT_SIZE + 0.5, color=palette.INK, weight="bold")
    return axes


def scale(axis: Any, meaning: Meaning, label: str = "", ticks: int = 5) -> None:
    axis.set_major_locator(MaxNLocator(ticks, steps=[1, 2, 2.5, 5, 10]))
    axis.set_major_formatter(FuncFormatter(lambda value, _: meaning.format_tick(round(value, 12) + 0.0)))
    axis.set_label_text(literal(label, 90), size=FONT_SIZE, color=palette.MUTED)


def label(axes: Any, text: str, at: tuple[float, float], shift: tuple[float, float], **style: Any) -> None:
    """Write beside a point. `shift` is in points."""
    style = {"size": FONT_SIZE, "color": palette.INK, "va": "center", **style}
    axes.annotate(literal(text), at, shift, textcoords="offset points", annotation_clip=False, **style)
