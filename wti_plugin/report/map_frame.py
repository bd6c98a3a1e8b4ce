"""The map's projection, which turns longitude and latitude into millimetres on the page."""

from __future__ import annotations

import numpy as np

from ..cartography.arcs import great_circles, wrap
from ..cartography.framing import widest_gap
from ..core.network import Network
from .pictures import WIDTH

_LEAST_HEIGHT = 70.0
_MARGIN = 9.0
_TOUCHING = 4.5
_CROWD_RADIUS = 22.0
# In degrees, so that two neighbouring airports still show where in the world they are.
_SMALLEST_SPAN = 12.0


class Frame:
    """An equirectangular view of some airports and flights, true to shape at its middle latitude."""

    def __init__(
        self,
        network: Network,
        airports: np.ndarray,
        routes: np.ndarray,
        tallest: float = 92.0,
        least_span: float = _SMALLEST_SPAN,
        points: np.ndarray | None = None,
    ) -> None:
        """At least one of the airports, or of the flights' ends, must have a position, or give `points`."""
        self._network = network
        airports = np.concatenate(
            [airports, network.routes.origin[routes], network.routes.destination[routes]]
        )
        places = np.column_stack([network.airports.lon[airports], network.airports.lat[airports]])
        places = places if points is None else np.vstack([places, points])
        places = places[np.isfinite(places).all(axis=1)]
        # Cut the world where least is cut, judging by the flights as well as by their ends.
        self._centre = 0.0
        self._centre = _middle(np.vstack([places, *self._arcs(routes)])[:, 0], places[:, 0])
        places[:, 0] = wrap(places[:, 0] - self._centre)
        shown = np.vstack([places, *self._arcs(routes)])
        low, high = shown.min(axis=0), shown.max(axis=0)
        self._middle = (low + high) / 2
        stretch = np.array([max(0.6, np.cos(np.radians(self._middle[1]))), 1.0])
        span = np.maximum(high - low, least_span) * stretch
        zoom = ((np.array([WIDTH, tallest]) - 2 * _MARGIN) / span).min()
        self._scale = zoom * stretch
        self.size = np.array([WIDTH, max(min(_LEAST_HEIGHT, tallest), span[1] * zoom + 2 * _MARGIN)])

    def airports(self, airports: np.ndarray) -> np.ndarray:
        table = self._network.airports
        return self._on_page(np.column_stack([wrap(table.lon[airports] - self._centre), table.lat[airports]]))

    def shows(self, airports: np.ndarray) -> np.ndarray:
        return self.holds(self.airports(airports))

    def holds(self, places: np.ndarray, margin: float = 0.0) -> np.ndarray:
        return ((places > margin) & (places < self.size - margin)).all(axis=1)

    def close_up(self, airports: np.ndarray) -> Frame | None:
        """A closer view of the thickest crowd among the airports, if their marks would hide each other."""
        places = self.airports(airports)
        apart = np.linalg.norm(places[:, None] - places, axis=2)
        crowded = (apart < _TOUCHING).sum(axis=1) > 1
        if not crowded.any():
            return None
        near = apart < _CROWD_RADIUS
        crowd = near[(near & crowded).sum(axis=1).argmax()]
        closer = Frame(self._network, airports[crowd], np.empty(0, np.int64), tallest=85.0)
        return closer if (crowd & crowded).sum() >= 4 and closer._scale[1] > 2 * self._scale[1] else None

    def flights(self, routes: np.ndarray) -> list[np.ndarray]:
        return [self._on_page(part) for part in self._arcs(routes)]

    def flights_apart(self, routes: np.ndarray) -> list[list[np.ndarray]]:
        """The parts of each flight."""
        start, end = self._network.routes.origin[routes], self._network.routes.destination[routes]
        return [list(map(self._on_page, parts)) for parts in self._circles(start, end)]

    def roads(self, ends: np.ndarray) -> list[np.ndarray]:
        """From a row of two airports for each."""
        return [self._on_page(part) for part in self._between(*ends.T)]

    def outline(self, ring: np.ndarray) -> list[np.ndarray]:
        """The copies of a country's outline that show, since the world repeats to the east and west."""
        copies = (self._on_page(ring - [self._centre + turn, 0]) for turn in (-360, 0, 360))
        return [
            copy for copy in copies if (copy.max(axis=0) > 0).all() and (copy.min(axis=0) < self.size).all()
        ]

    def _on_page(self, points: np.ndarray) -> np.ndarray:
        return (points - self._middle) * self._scale + self.size / 2

    def _arcs(self, routes: np.ndarray) -> list[np.ndarray]:
        flights = self._network.routes
        return self._between(flights.origin[routes], flights.destination[routes])

    def _between(self, start: np.ndarray, end: np.ndarray) -> list[np.ndarray]:
        return [part for parts in self._circles(start, end) for part in parts]

    def _circles(self, start: np.ndarray, end: np.ndarray) -> list[list[np.ndarray]]:
        airports = self._network.airports
        ends = airports.lon[start], airports.lat[start], airports.lon[end], airports.lat[end]
        return great_circles(*ends, self._centre)


def _middle(along_flights: np.ndarray, of_airports: np.ndarray) -> float:
    """The longitude opposite the widest gap: one that no flight crosses if there is any."""
    for longitudes in (along_flights, of_airports):
        middle, width = widest_gap(longitudes)
        if width > 15:
            break
    return float(wrap(np.array(middle + 180)))
