"""A set of flights as a graph of checks, in which roads and exit checks are only more arcs."""

from __future__ import annotations

import copy
from itertools import islice, takewhile

import numpy as np

from .checks import NO_CHECK
from .graph import NO_AIRPORT, NO_LEG, Graph, packed
from .index_ranges import expand_ranges
from .k_shortest_paths import in_whole_units, shortest_first
from .network import Network

_MISSING = -2


class RouteGraph(Graph):
    """Each arc has a `fare`, and may carry a `check` and a `flight`.

    Under the paper's rules the nodes are just the `airports`, and the arcs the sorted `routes`. A flight in
    the mask `border` takes two arcs: its exit check leads to a gate, and the next arc flies it. With checks
    where he first boards, or a fare for the road to an origin, he sets out from a start of its own, with a
    gate for each first flight. With a fare for the road from a destination, a last arc leads home. With
    `round_trips`, setting out is no visit, so he may pass through his first airport once more.
    """

    def __init__(
        self,
        network: Network,
        routes: np.ndarray,
        origins: np.ndarray,
        destinations: np.ndarray,
        exit_checks: bool = False,
        road_fares: tuple[np.ndarray, np.ndarray] | None = None,
        border: np.ndarray | None = None,
        round_trips: bool = False,
    ) -> None:
        self.network, self.routes = network, routes
        self._shared: RouteGraph | None = None
        start_fares, finish_fares = road_fares or (np.zeros(len(origins)), np.zeros(len(destinations)))
        ends = network.routes.origin[routes], network.routes.destination[routes], origins, destinations
        used = np.zeros(len(network.airports), bool)
        used[np.concatenate(ends)] = True
        self.airports = visit = np.flatnonzero(used)
        tail, head, starts, finishes = ((np.cumsum(used) - 1)[each] for each in ends)
        fares, exits = network.routes.fare[routes], routes + network.checks.first_exit
        crossing = np.flatnonzero(border) if border is not None else np.zeros(0, int)
        boards, blocks = tail, []
        if len(crossing):
            # A gate is numbered beside the airport that it leads to, so ties still go by the codes' order.
            order = np.argsort(np.concatenate([np.arange(len(visit)), head[crossing]]), kind="stable")
            node = np.argsort(order)
            tail, head, starts, finishes = (node[each] for each in (tail, head, starts, finishes))
            boards, nothing = tail.copy(), np.full(len(crossing), NO_LEG)
            boards[crossing] = node[len(visit) :]
            blocks.append((tail[crossing], boards[crossing], 0.0 * crossing, exits[crossing], nothing))
            visit = np.concatenate([visit, np.full(len(crossing), NO_AIRPORT)])[order]
        self._first_start, self._has_border = len(visit), bool(len(crossing))
        self._gated, self._homeward = bool(exit_checks or start_fares.any()), bool(finish_fares.any())
        # Blocks of arcs: tail, head, fare, check and flight.
        blocks.append((boards, head, fares, routes, routes))
        if self._gated:
            first = np.flatnonzero(np.isin(tail, starts))
            origin, flights = np.searchsorted(starts, tail[first]), routes[first]
            if len(origins) == 1 and not round_trips:
                # No itinerary comes back to the only origin.
                blocks[-1] = tuple(column[head != starts[0]] for column in blocks[-1])  # type: ignore[call-overload]
            starts = len(visit) + np.arange(len(origins))
            gates = starts[-1] + 1 + np.arange(len(first))
            self._boarding, stands_for = origins, np.where(round_trips, NO_AIRPORT, origins)
            visit = np.concatenate([visit, stands_for, np.full(len(gates), NO_AIRPORT)])
            exits = np.where(exit_checks | (boards != tail)[first], exits[first], NO_CHECK)
            blocks.append((starts[origin], gates, start_fares[origin], exits, np.full(len(first), NO_LEG)))
            blocks.append((gates, head[first], fares[first], flights, flights))
        if self._homeward:
            home, nothing = np.full(len(finishes), len(visit)), np.full(len(finishes), NO_LEG)
            blocks.append((finishes, home, finish_fares, np.full(len(finishes), NO_CHECK), nothing))
            visit, finishes = np.append(visit, NO_AIRPORT), home[:1]
        columns = [np.concatenate(column) for column in zip(*blocks)]
        # On Windows, numpy 1's own integers have 32 bits.
        order = np.argsort(columns[0].astype(np.int64) * len(visit) + columns[1], kind="stable")
        tail, head, self.fare, self.check, self.flight = (column[order] for column in columns)
        super().__init__(tail, head, starts, finishes, visit)

    def between(self, network: Network, origins: np.ndarray, destinations: np.ndarray) -> RouteGraph:
        """The same arrays, with other ends. Starts of his own stay as they are, and there must be no home."""
        graph = copy.copy(self)
        node = np.flatnonzero(self.visit[: self._first_start] != NO_AIRPORT)
        graph.network, graph._shared = network, self
        graph.destinations = ends = node[np.searchsorted(self.airports, destinations)]
        if not self._gated:
            graph.origins = node[np.searchsorted(self.airports, origins)]
        graph.closed = expand_ranges(self.first[ends], self.first[ends + 1])[1]
        return graph

    def distance(self, lengths: np.ndarray) -> float:
        """The length of the shortest itinerary."""
        if not self.may_return:
            return float(self.from_origins(lengths)[self.destinations].min())
        so_far, previous, starts = self._search_forward(lengths, return_predecessors=True)
        end = node = self.destinations[so_far[self.destinations].argmin()]
        # The shortest walk is nearly always an itinerary, and is found in a third of the time.
        while previous[node] >= 0 and self.visit[node] != self.visit[starts[end]]:
            node = previous[node]
        if previous[node] < 0:
            return float(so_far[end])
        return min((float(lengths[arcs].sum()) for arcs in self.shortest(lengths, 1)), default=np.inf)

    def shortest(self, lengths: np.ndarray, count: int, longest: float = np.inf) -> list[np.ndarray]:
        """The arcs of the shortest itineraries; among equals the cheapest, then the fewest flights."""
        measures = in_whole_units(lengths, 12), in_whole_units(self.fare, 6), 1.0 * (self.flight != NO_LEG)
        found = islice(shortest_first(self, measures), count)
        return list(takewhile(lambda arcs: lengths[arcs].sum() <= longest * (1 + 1e-9), found))

    def ranked(self, lengths: np.ndarray, count: int, longest: float = np.inf) -> list[np.ndarray]:
        """As `shortest`, but each itinerary's routes."""
        return [self.routes_along(arcs) for arcs in self.shortest(lengths, count, longest)]

    def routes_along(self, arcs: np.ndarray) -> np.ndarray:
        flights = self.flight[arcs[arcs != NO_LEG]]
        return flights[flights != NO_LEG]

    def arcs_along(self, itineraries: np.ndarray) -> np.ndarray:
        """Padded rows of routes as padded rows of arcs, less those that the graph lacks a flight for."""
        flown = np.flatnonzero(self.flight != NO_LEG)
        at_gate = self.tail[flown] >= self._first_start
        arcs = self._arc_by_route(flown[~at_gate])[itineraries]
        if self._gated:
            arcs[:, 0] = self._arc_by_route(flown[at_gate])[itineraries[:, 0]]
        known = (arcs != _MISSING).all(axis=1)
        arcs = arcs[known]
        if self._has_border:
            arcs = self._through_border(arcs)
        if self._homeward:
            last = arcs[np.arange(len(arcs)), (arcs != NO_LEG).sum(axis=1) - 1]
            arcs = np.column_stack([arcs, self.first[self.head[last] + 1] - 1])
        if self._gated:
            boarding = self.network.routes.origin[itineraries[known, 0]]
            start = self.origins[np.searchsorted(self._boarding, boarding)]
            arcs = np.column_stack([self.arcs_between(start, self.tail[arcs[:, 0]]), arcs])
        return arcs

    def _through_border(self, arcs: np.ndarray) -> np.ndarray:
        """Rows of flights' arcs, with the exit check put before each that has one."""
        checking = np.flatnonzero((self.visit[self.head] == NO_AIRPORT) & (self.head < self._first_start))
        into = np.full(self.size, NO_LEG, np.int32)
        into[self.head[checking]] = checking
        before = np.where(arcs == NO_LEG, NO_LEG, into[self.tail[arcs]])
        return packed(np.stack([before, arcs], axis=2).reshape(len(arcs), 2 * arcs.shape[1]))

    def _arc_by_route(self, arcs: np.ndarray) -> np.ndarray:
        by_route = np.full(len(self.network.routes) + 1, _MISSING, np.int32)
        by_route[self.flight[arcs]], by_route[NO_LEG] = arcs, NO_LEG
        return by_route
