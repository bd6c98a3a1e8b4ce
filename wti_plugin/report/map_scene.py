"""Draws land, flights, itineraries, marks and labels in a frame."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from ..cartography import palette
from ..cartography.palette import Mark, Stroke
from .assumptions import Basis
from .map_countries import TintedCountry
from .map_frame import Frame
from .map_labels import Label, can_draw, draw_labels
from .pictures import POINTS_PER_MM
from .wording import city_and_code

_MARKERS = {"square": "s", "diamond": "D", "triangle": "^", "circle": "o", "cross2": "x"}


@dataclass(frozen=True, eq=False)
class BriefingScene:
    """Each dictionary runs from the bottom up, and holds routes or airports."""

    basis: Basis
    frame: Frame
    land: Sequence[np.ndarray]
    flights: dict[Stroke, np.ndarray]
    paths: dict[Stroke, np.ndarray]
    marks: dict[Mark, np.ndarray]
    # Airports on the itineraries, and others from which a screened flight leaves.
    stops: np.ndarray
    feeders: np.ndarray
    # A row of two airports for each.
    roads: np.ndarray = field(default_factory=lambda: np.empty((0, 2), int))
    countries: Sequence[TintedCountry] = ()

    @property
    def keys(self) -> list[Mark | Stroke]:
        roads = [palette.ROAD] if len(self.roads) else []
        looks = dict.fromkeys(each.look for each in self.countries if len(each.outlines))
        return [*reversed(self.marks), *looks, *reversed(self.paths), *roads, *reversed(self.flights)]

    def draw(self, figure: Figure) -> None:
        self.draw_on(figure.add_axes((0.001, 0.001, 0.998, 0.998)))

    def draw_on(self, axes: Any) -> None:
        frame = self.frame
        draw_ground(axes, frame, self.land, self.countries)
        drawn: list[np.ndarray] = []
        fade = palette.crowd_opacity(self._crowd)
        for stroke, routes in self.flights.items():
            opacity = stroke.opacity * fade if stroke.opacity < 1 else 1.0
            # Screened flights are never faded, so in a crowd they are drawn finer.
            weight = 0.6 if stroke.opacity == 1 and len(routes) > 15 else 1.0
            lines = frame.flights(routes)
            drawn += lines if stroke.opacity == 1 else []
            _lines(axes, lines, stroke, weight, alpha=opacity, rasterized=True, zorder=2)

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

        if len(self.roads):
            lines, road = frame.roads(self.roads), palette.ROAD
            _lines(
                axes,
                lines,
                replace(road, colour=road.halo_colour, width=road.width + 2 * road.halo),
                zorder=4,
            )
            _lines(axes, lines, road, zorder=4)
            drawn += lines

        draw_points(axes, frame.airports(np.append(self.stops, self.feeders)), palette.UNTOUCHED)
        for mark, airports in self.marks.items():
            draw_points(axes, frame.airports(airports), mark, self._mark_scale)
        draw_labels(axes, self._labels(), [densified(line) for line in drawn], frame.size)

    @property
    def _crowd(self) -> int:
        whole = self.basis.rules.whole_network
        return sum(map(len, self.flights.values())) if whole else len(self.basis.routes)

    @property
    def _mark_scale(self) -> float:
        shown = sum(self.frame.shows(airports).sum() for airports in self.marks.values())
        return 1.0 if shown <= 30 else 0.7 if shown <= 70 else 0.5

    def _labels(self) -> list[Label]:
        radius = dict.fromkeys([*self.stops.tolist(), *self.feeders.tolist()], palette.UNTOUCHED.size / 2)
        for mark, airports in self.marks.items():
            radius.update(
                {at: max(radius.get(at, 0), self._mark_scale * mark.size / 2) for at in airports.tolist()}
            )
        ends = {*self.marks.get(palette.ORIGIN, ()), *self.marks.get(palette.DESTINATION, ())}
        marked, few = (
            {at for each in self.marks.values() for at in each},
            len(ends) + len(self.countries) <= 6,
        )
        inside = (at for at, shown in zip(radius, self.frame.shows(np.array(list(radius), int))) if shown)
        order = sorted(inside, key=lambda at: (at not in ends, at not in self.stops, -radius[at]))
        airports = [
            Label(
                self._name(at, in_full=few and at in ends),
                place,
                radius[at],
                points=9 if at in ends and few else 6.5,
                colour=palette.INK if at in ends else palette.NAVY if at in marked else palette.MUTED,
                essential=at in ends and few,
            )
            for at, place in zip(order, self.frame.airports(np.array(order, int)))
        ]
        countries = list(self._country_labels(few))
        return [*countries, *airports] if few else [*airports, *countries]

    def _name(self, airport: int, in_full: bool) -> str:
        network = self.basis.network
        name = city_and_code(network, airport)
        return name if in_full and len(name) <= 22 and can_draw(name) else network.airports.code[airport]

    def _country_labels(self, few: bool) -> Iterator[Label]:
        for country in self.countries:
            places = self.frame.airports(country.airports[self.frame.shows(country.airports)])
            if len(places) and can_draw(country.name):
                at, points = np.median(places, axis=0), 10 if few else 6.5
                yield Label(country.name, at, 0, points, palette.INK, essential=few, names_area=True)


def draw_ground(
    axes: Any, frame: Frame, rings: Sequence[np.ndarray], countries: Sequence[TintedCountry]
) -> None:
    axes.set(facecolor=palette.SEA, xticks=[], yticks=[])
    axes.set(xlim=(0, frame.size[0]), ylim=(0, frame.size[1]))
    for spine in axes.spines.values():
        spine.set(color=palette.BORDER, linewidth=0.6)
    # Coasts and flights become one bitmap, which keeps the file small however many there are.
    outlines = [copy for ring in rings for copy in frame.outline(ring)]
    land = PolyCollection(outlines, facecolors=palette.LAND, edgecolors=palette.BORDER, linewidths=0.3)
    land.set(rasterized=True, zorder=1)
    axes.add_collection(land, autolim=False)
    for country in countries:
        look, copies = country.look, [copy for ring in country.outlines for copy in frame.outline(ring)]
        shape = PolyCollection(copies, facecolors=look.fill, edgecolors=look.outline, linewidths=0.4)
        shape.set(rasterized=True, zorder=1.5)
        axes.add_collection(shape, autolim=False)


def stroke_style(stroke: Stroke, weight: float = 1.0) -> dict[str, Any]:
    # matplotlib counts dashes in line widths.
    dashes = (0, tuple(dash / stroke.width for dash in stroke.dashes)) if stroke.dashes else "solid"
    return {"color": stroke.colour, "linewidth": stroke.width * weight * POINTS_PER_MM, "linestyle": dashes}


def mark_style(mark: Mark, scale: float = 1.0) -> dict[str, Any]:
    return {
        "linestyle": "none",
        "marker": _MARKERS[mark.shape],
        "markersize": scale * mark.size * POINTS_PER_MM * (0.7 if mark.shape == "diamond" else 0.9),
        "markerfacecolor": mark.fill or "none",
        "markeredgecolor": mark.outline,
        "markeredgewidth": scale * mark.outline_width * POINTS_PER_MM,
    }


def _lines(axes: Any, lines: list[np.ndarray], stroke: Stroke, weight: float = 1.0, **style: Any) -> None:
    axes.add_collection(LineCollection(lines, **stroke_style(stroke, weight), **style), autolim=False)


def draw_points(axes: Any, places: np.ndarray, mark: Mark, scale: float = 1.0) -> None:
    order = 2.5 if mark is palette.HUB else 5
    axes.plot(*places.T, **mark_style(mark, scale), zorder=order, scalex=False, scaley=False)


def _beside(line: np.ndarray, offset: float) -> np.ndarray:
    """Shifted to the right of travel."""
    ahead = np.gradient(line, axis=0)
    ahead /= np.maximum(np.linalg.norm(ahead, axis=1, keepdims=True), 1e-12)
    return line + offset * ahead[:, ::-1] * [1, -1]


def densified(line: np.ndarray) -> np.ndarray:
    """A point every millimetre."""
    travelled = np.append(0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1)))
    steps = np.arange(0, travelled[-1], 1.0)
    return np.column_stack([np.interp(steps, travelled, coordinate) for coordinate in line.T])


def _arrowhead(line: np.ndarray, size: float) -> list[np.ndarray]:
    """A triangle halfway along, if the line has room for one."""
    points = densified(line)
    if len(points) < 2 * size + 2:
        return []
    middle = len(points) // 2
    # Longer than it is wide, or on a diagonal any corner could be its tip.
    ahead = (points[middle + 1] - points[middle - 1]) * size * 1.25 / 4
    side = 0.6 * ahead[::-1] * [1, -1]
    return [points[middle] + np.array([ahead, side - ahead, -side - ahead])]
