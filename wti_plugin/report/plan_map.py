"""A plan on the map, with the symbols of the QGIS layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from ..cartography import palette
from ..cartography.palette import Mark, Stroke
from ..core.game import Itinerary
from ..core.kinds import State
from ..core.language import tr
from ..core.plan import Plan
from .assumptions import Basis
from .context import Context
from .drawing import POINTS_PER_MM, Picture
from .map_frame import Frame
from .map_labels import Label, draw_labels
from .markup import note
from .page import Block

_MARKERS = {"square": "s", "diamond": "D", "triangle": "^", "circle": "o", "cross2": "x"}
# More faint lines than this only add grey, and seconds.
_MOST_BACKGROUND_FLIGHTS = 4000
_NONE = np.empty(0, np.int64)


@dataclass(frozen=True, eq=False)
class Traffic:
    """The itineraries to draw."""

    before: Sequence[Itinerary]
    after: Sequence[Itinerary]
    next_best: Sequence[Itinerary] = ()
    leaks: Sequence[Itinerary] = ()


def plan_map(
    basis: Basis, plan: Plan, traffic: Traffic, context: Context, caption: str, hubs: Sequence[int] = ()
) -> list[Block]:
    network = basis.network
    placed = np.isfinite(network.airports.lon) & np.isfinite(network.airports.lat)
    marks = _marks(basis, plan, hubs)
    marks = {mark: airports[placed[airports]] for mark, airports in marks.items() if placed[airports].any()}
    if not marks:
        return [note(tr("There is no map, because the airports have no positions."))]
    flights = {stroke: routes for stroke, routes in _flights(basis, plan).items() if len(routes)}
    paths = {
        stroke: np.unique(np.concatenate([each.routes for each in itineraries]))
        for stroke, itineraries in (
            (palette.NEXT_BEST, traffic.next_best),
            (palette.LEAK, traffic.leaks),
            (palette.BEFORE, traffic.before),
            (palette.AFTER, traffic.after),
        )
        if itineraries
    }
    travelled = np.concatenate([_NONE, *paths.values()])
    frame = Frame(network, np.concatenate(list(marks.values())), travelled)
    stops = np.union1d(network.routes.origin[travelled], network.routes.destination[travelled])
    scene = _Scene(basis, frame, context.land, flights, paths, marks, stops[placed[stops]])
    if not placed[basis.airports].all():
        caption += " " + tr("Airports with no position are left off the map.")
    if len(context.land):
        caption += " " + tr("Borders are from Natural Earth, and imply no position on any territory.")
    keys = [*reversed(marks), *reversed(paths), *reversed(flights)]
    return [Picture("", caption, frame.size[1], scene.draw, keys, laid_out=False)]


def _marks(basis: Basis, plan: Plan, hubs: Sequence[int]) -> dict[Mark, np.ndarray]:
    """From the bottom up."""
    old, new = basis.constraints.existing, plan - basis.constraints.existing
    masks = {
        palette.IDLE_SCREENING: plan.screened & ~plan.trained,
        palette.ALREADY_TRAINED: old.trained & ~plan.screened,
        palette.ALREADY_SCREENED: old.screened,
        palette.TRAINED: new.trained & ~plan.screened,
        palette.SCREENING_ADDED: old.trained & new.screened,
        palette.SCREENED: new.trained & plan.screened,
    }
    return {
        palette.HUB: np.array(hubs, np.int64),
        palette.DESTINATION: np.unique(np.concatenate([each.destinations for each in basis.corridors])),
        palette.ORIGIN: np.unique(np.concatenate([each.origins for each in basis.corridors])),
        **{mark: basis.airports[mask[basis.airports]] for mark, mask in masks.items()},
    }


def _flights(basis: Basis, plan: Plan) -> dict[Stroke, np.ndarray]:
    """From the bottom up."""
    routes = basis.routes
    states, old = plan.states(basis.network, routes), basis.constraints.existing.flights[routes]
    unscreened = {
        palette.FLIGHTS[state]: routes[(states == state) & ~plan.flights[routes]]
        for state in (State.NONE, State.TRAINED, State.AIRPORT)
    }
    return {
        **{stroke: some[:: 1 + len(some) // _MOST_BACKGROUND_FLIGHTS] for stroke, some in unscreened.items()},
        palette.IDLE_FLIGHT: routes[plan.flights[routes] & (states == State.NONE)],
        palette.FLIGHT_ALREADY_SCREENED: routes[old],
        **{palette.FLIGHTS[state]: routes[(states == state) & ~old] for state in (State.FLIGHT, State.BOTH)},
    }


@dataclass(frozen=True, eq=False)
class _Scene:
    basis: Basis
    frame: Frame
    land: Sequence[np.ndarray]
    flights: dict[Stroke, np.ndarray]
    paths: dict[Stroke, np.ndarray]
    marks: dict[Mark, np.ndarray]
    stops: np.ndarray

    def draw(self, figure: Figure) -> None:
        frame = self.frame
        axes = figure.add_axes((0.001, 0.001, 0.998, 0.998), facecolor=palette.SEA, xticks=[], yticks=[])
        axes.set(xlim=(0, frame.size[0]), ylim=(0, frame.size[1]))
        for spine in axes.spines.values():
            spine.set(color=palette.BORDER, linewidth=0.6)
        # Coasts and flights become one bitmap, which keeps the file small however many there are.
        outlines = [copy for ring in self.land for copy in frame.outline(ring)]
        land = PolyCollection(outlines, facecolors=palette.LAND, edgecolors=palette.BORDER, linewidths=0.3)
        land.set(rasterized=True, zorder=1)
        axes.add_collection(land, autolim=False)
        fade = palette.crowd_opacity(len(self.basis.routes))
        for stroke, routes in self.flights.items():
            opacity = stroke.opacity * fade if stroke.opacity < 1 else 1.0
            _lines(axes, frame.flights(routes), stroke, alpha=opacity, rasterized=True, zorder=2)

        drawn = []
        for stroke, routes in self.paths.items():
            # Many traffickers at once need finer lines.
            weight = 1.0 if len(self.basis.corridors) <= 3 else 0.55
            lines = [_beside(line, stroke.offset * weight) for line in frame.flights(routes)]
            _lines(axes, lines, stroke, weight, zorder=3)
            heads = [head for line in lines for head in _arrowhead(line, stroke.arrow * weight**0.5)]
            arrows = PolyCollection(
                heads, facecolors=stroke.colour, edgecolors=palette.WHITE, linewidths=0.4, zorder=3
            )
            axes.add_collection(arrows, autolim=False)
            drawn += lines

        _points(axes, frame.airports(self.stops), palette.UNTOUCHED)
        for mark, airports in self.marks.items():
            _points(axes, frame.airports(airports), mark)
        draw_labels(axes, self._labels(), [_densified(line) for line in drawn], frame.size)

    def _labels(self) -> list[Label]:
        radius = dict.fromkeys(self.stops.tolist(), palette.UNTOUCHED.size / 2)
        for mark, airports in self.marks.items():
            radius.update({at: max(radius.get(at, 0), mark.size / 2) for at in airports.tolist()})
        ends = {*self.marks.get(palette.ORIGIN, ()), *self.marks.get(palette.DESTINATION, ())}
        marked, few = set(np.concatenate(list(self.marks.values()))), len(ends) <= 6
        order = sorted(radius, key=lambda at: (at not in ends, at not in self.stops, -radius[at]))
        return [
            Label(
                self.basis.network.airports.code[at],
                place,
                radius[at],
                points=9 if at in ends and few else 6.5,
                colour=palette.INK if at in ends else palette.NAVY if at in marked else palette.MUTED,
                essential=at in ends and few,
            )
            for at, place in zip(order, self.frame.airports(np.array(order)))
        ]


def _lines(axes: Any, lines: list[np.ndarray], stroke: Stroke, weight: float = 1.0, **style: Any) -> None:
    # matplotlib counts dashes in line widths.
    dashes = (0, [dash / stroke.width for dash in stroke.dashes]) if stroke.dashes else "solid"
    width = stroke.width * weight * POINTS_PER_MM
    collection = LineCollection(lines, colors=stroke.colour, linewidths=width, linestyles=[dashes], **style)
    axes.add_collection(collection, autolim=False)


def _points(axes: Any, places: np.ndarray, mark: Mark) -> None:
    axes.plot(
        *places.T,
        linestyle="none",
        marker=_MARKERS[mark.shape],
        markersize=mark.size * POINTS_PER_MM * (0.7 if mark.shape == "diamond" else 0.9),
        markerfacecolor=mark.fill or "none",
        markeredgecolor=mark.outline,
        markeredgewidth=mark.outline_width * POINTS_PER_MM,
        zorder=2.5 if mark is palette.HUB else 5,
        scalex=False,
        scaley=False,
    )


def _beside(line: np.ndarray, offset: float) -> np.ndarray:
    """Shifted to the right of travel."""
    ahead = np.gradient(line, axis=0)
    ahead /= np.maximum(np.linalg.norm(ahead, axis=1, keepdims=True), 1e-12)
    return line + offset * ahead[:, ::-1] * [1, -1]


def _densified(line: np.ndarray) -> np.ndarray:
    """A point every millimetre."""
    travelled = np.append(0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1)))
    steps = np.arange(0, travelled[-1], 1.0)
    return np.column_stack([np.interp(steps, travelled, coordinate) for coordinate in line.T])


def _arrowhead(line: np.ndarray, size: float) -> list[np.ndarray]:
    """A triangle halfway along, if the line has room for one."""
    points = _densified(line)
    if len(points) < 2 * size + 2:
        return []
    middle = len(points) // 2
    ahead = (points[middle + 1] - points[middle - 1]) * size / 4
    side = 0.8 * ahead[::-1] * [1, -1]
    return [points[middle] + np.array([ahead, side - ahead, -side - ahead])]
