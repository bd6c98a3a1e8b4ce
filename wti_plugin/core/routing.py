"""Shortest itineraries of any length over a set of flights."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

import networkx as nx
import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from .network import Network

_SOURCE, _SINK = -1, -2


class RouteGraph:
    """`routes` is sorted, and every array of lengths runs parallel to it."""

    def __init__(
        self, network: Network, routes: np.ndarray, origins: np.ndarray, destinations: np.ndarray
    ) -> None:
        self.network, self.routes = network, routes
        ends = network.routes.origin[routes], network.routes.destination[routes]
        self.airports = np.unique(np.concatenate([*ends, origins, destinations]))
        self.tail, self.head, self.origins, self.destinations = (
            np.searchsorted(self.airports, airports) for airports in (*ends, origins, destinations)
        )
        self._first = np.searchsorted(self.tail, np.arange(len(self.airports) + 1)).astype(np.int32)

    def _matrix(self, lengths: np.ndarray) -> csr_matrix:
        # Built from its parts, because other constructors drop flights of length zero.
        size = len(self.airports)
        return csr_matrix((lengths, self.head.astype(np.int32), self._first), shape=(size, size))

    def from_origins(self, lengths: np.ndarray) -> np.ndarray:
        return dijkstra(self._matrix(lengths), indices=self.origins, min_only=True)

    def to_destinations(self, lengths: np.ndarray) -> np.ndarray:
        return dijkstra(self._matrix(lengths).T, indices=self.destinations, min_only=True)

    def distance(self, lengths: np.ndarray) -> float:
        return float(self.from_origins(lengths)[self.destinations].min())

    def through(self, lengths: np.ndarray) -> np.ndarray:
        """The length of the shortest walk that takes each flight."""
        return self.from_origins(lengths)[self.tail] + lengths + self.to_destinations(lengths)[self.head]

    def ranked(self, lengths: np.ndarray, count: int, longest: float = np.inf) -> list[np.ndarray]:
        """The routes of the shortest itineraries; among equals the cheapest, then the fewest flights.

        Flights on no itinerary within `longest` are left out, which keeps a world network quick.
        """
        kept = np.flatnonzero(self.through(lengths) <= longest * (1 + 1e-9))
        graph = self._graph(lengths, kept)
        first = _first_in_code_order(graph)
        others = (path for path in nx.shortest_simple_paths(graph, _SOURCE, _SINK, "weight") if path != first)
        return [self._routes_along(path) for path in [first, *islice(others, count - 1)]]

    def _graph(self, lengths: np.ndarray, kept: np.ndarray) -> nx.DiGraph:
        # Exact integers order itineraries by length, then fare, then legs, with no rounding on the way.
        fares = self.network.routes.fare[self.routes[kept]]
        weights = (
            (round(length * 1e12) << 100) + (round(fare * 1e6) << 20) + 1
            for length, fare in zip(lengths[kept].tolist(), fares.tolist())
        )
        graph = nx.DiGraph()
        graph.add_weighted_edges_from(zip(self.tail[kept].tolist(), self.head[kept].tolist(), weights))
        graph.add_weighted_edges_from((_SOURCE, origin, 0) for origin in self.origins.tolist())
        graph.add_weighted_edges_from((end, _SINK, 0) for end in self.destinations.tolist())
        return graph

    def _routes_along(self, path: list[int]) -> np.ndarray:
        stops = self.airports[path[1:-1]]
        return self.network.find_routes(stops[:-1], stops[1:])


def _first_in_code_order(graph: nx.DiGraph) -> list[int]:
    """The shortest path, with ties broken the same way in every version of networkx."""
    to_go = nx.single_source_dijkstra_path_length(graph.reverse(copy=False), _SINK)

    def on_shortest_path(node: int) -> Iterator[int]:
        for after, flight in graph[node].items():
            if after in to_go and flight["weight"] + to_go[after] == to_go[node]:
                yield after

    path = [_SOURCE]
    while path[-1] != _SINK:
        path.append(min(on_shortest_path(path[-1])))
    return path
