"""A scene in pixels: where each thing is drawn, and what lies under the pointer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from .edits import Spot
from .scene import NO_ROUTE, Scene

# How near the pointer must be, in pixels.
_TO_MARK, _TO_LINE, _TO_DOT = 9.0, 7.0, 8.0
# Among crowded dots, an airport with ten times the flights counts as this much nearer.
_PULL_OF_TRAFFIC = 3.0
# A step that the projection stretches this much more than most has crossed the edge of the map.
_TORN = 25.0
_EDGE_STEPS = 50


class Projected:
    """A scene in the map's units. `project` takes rows of (lon, lat), and gives NaN where it fails."""

    def __init__(
        self, scene: Scene, airports: np.ndarray, project: Callable[[np.ndarray], np.ndarray]
    ) -> None:
        self.scene, self.airports = scene, airports
        parts = [(at, part) for at, line in enumerate(scene.lines) for part in line.parts]
        degrees = np.concatenate([np.empty((0, 2)), *(part for _, part in parts)])
        sizes = [len(part) for _, part in parts]
        self.points = project(degrees) if parts else degrees
        # By point, the index of its line, and whether the line goes on to the next point.
        self.line = np.repeat([at for at, _ in parts], sizes).astype(int)
        self.joined = np.zeros(len(degrees), bool)
        if parts:
            stretch = _steps(self.points) / np.maximum(_steps(degrees), 1e-9)
            within = np.diff(np.repeat(np.arange(len(parts)), sizes)) == 0
            within &= np.isfinite(stretch)
            if within.any():
                self.joined[:-1] = within & (np.nan_to_num(stretch) <= _TORN * np.median(stretch[within]))


class Screen:
    """`to_pixels` has three rows: what a unit of x and of y add, and the pixel of the map's origin."""

    def __init__(self, projected: Projected, to_pixels: np.ndarray) -> None:
        self.scene, self._line, self._joined = projected.scene, projected.line, projected.joined
        self.airports = projected.airports @ to_pixels[:2] + to_pixels[2]
        self._points = projected.points @ to_pixels[:2] + to_pixels[2]

    def runs(self) -> list[tuple[int, np.ndarray]]:
        """Unbroken pieces, each with the index of its line."""
        ends = np.flatnonzero(~self._joined) + 1
        bounds = zip([0, *ends[:-1]], ends)
        return [(int(self._line[start]), self._points[start:end]) for start, end in bounds if end - start > 1]

    def leaving(self, width: float, height: float) -> list[tuple[int, float, float]]:
        """For each flight with one end out of view: that airport, and where the line crosses the edge."""

        def inside(points: np.ndarray) -> np.ndarray:
            return ((np.nan_to_num(points, nan=-1.0) >= 0) & (points <= (width, height))).all(axis=-1)

        routes, seen, found = self.scene.network.routes, inside(self.airports), {}
        # The lines on top come first, as labels go to those that ask first.
        for at, points in self.runs()[::-1]:
            if (route := self.scene.lines[at].route) == NO_ROUTE:
                continue
            near, far = int(routes.origin[route]), int(routes.destination[route])
            if seen[far]:
                near, far, points = far, near, points[::-1]
            if seen[near] and (near, far) not in found and (out := int(np.argmin(inside(points)))):
                step = np.linspace(points[out - 1], points[out], _EDGE_STEPS)
                x, y = step[inside(step)][-1].tolist()
                found[near, far] = far, x, y
        return list(found.values())

    def spot_at(self, x: float, y: float) -> Spot | None:
        """An airport that the plan marks, else a flight that it draws, else any airport."""
        marked = np.concatenate([np.zeros(0, int), *(at for _, at in self.scene.marks)])
        if (airport := self._nearest(marked, x, y, _TO_MARK, 0.0)) is not None:
            return Spot(airport)
        if flight := self._flight_at(np.array([x, y])):
            return flight
        airport = self.airport_at(x, y)
        return None if airport is None else Spot(airport)

    def airport_at(self, x: float, y: float) -> int | None:
        return self._nearest(np.arange(len(self.airports)), x, y, _TO_DOT, _PULL_OF_TRAFFIC)

    def _nearest(self, among: np.ndarray, x: float, y: float, reach: float, pull: float) -> int | None:
        distance = np.nan_to_num(np.hypot(*(self.airports[among] - (x, y)).T), nan=np.inf)
        near = distance <= reach
        if not near.any():
            return None
        traffic = np.bincount(self.scene.network.routes.destination, minlength=len(self.airports))
        return int(among[near][np.argmin(distance[near] - pull * np.log10(1 + traffic[among[near]]))])

    def _flight_at(self, pointer: np.ndarray) -> Spot | None:
        routes = np.array([line.route for line in self.scene.lines], int)
        at = np.flatnonzero(self._joined & (routes[self._line] != NO_ROUTE))
        if not len(at):
            return None
        start, step = self._points[at], self._points[at + 1] - self._points[at]
        share = np.clip(
            ((pointer - start) * step).sum(axis=1) / np.maximum((step**2).sum(axis=1), 1e-12), 0, 1
        )
        distance = np.hypot(*(start + share[:, None] * step - pointer).T)
        if distance.min() > _TO_LINE:
            return None
        # Of lines that run together, the one on top.
        together = np.flatnonzero(distance <= distance.min() + 2)
        line = self._line[at[together]].max()
        own = np.flatnonzero(self._line[at] == line)
        nearest = own[np.argmin(distance[own])]
        return Spot(int(routes[line]), float((nearest - own[0] + share[nearest]) / len(own)))


def beside(points: np.ndarray, offset: float) -> np.ndarray:
    """A line moved to the right of travel, on a screen whose y runs down."""
    heading = np.gradient(points, axis=0)
    heading /= np.maximum(np.hypot(*heading.T), 1e-12)[:, None]
    return points + offset * np.column_stack([-heading[:, 1], heading[:, 0]])


def free_place(
    x: float, y: float, size: tuple[float, float], gap: float, taken: Sequence[tuple[float, ...]]
) -> tuple[float, ...] | None:
    """A box for a label at a corner or side of its point, as left, top, right and bottom."""
    width, height = size
    corner = 0.7 * gap
    places = (
        *(
            (left, top)
            for top in (y - corner - height, y + corner)
            for left in (x + corner, x - corner - width)
        ),
        (x + gap, y - height / 2),
        (x - gap - width, y - height / 2),
    )
    for left, top in places:
        box = left, top, left + width, top + height
        if not any(box[0] < o[2] and o[0] < box[2] and box[1] < o[3] and o[1] < box[3] for o in taken):
            return box
    return None


def _steps(points: np.ndarray) -> np.ndarray:
    return np.hypot(*np.diff(points, axis=0).T)
