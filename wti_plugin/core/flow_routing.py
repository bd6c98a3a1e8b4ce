"""Shortest itineraries for hundreds of flows at once, on the airports' own graph.

`Game` finds the same for one flow. Here the flows with the same origins share a search, and a flight's two
checks share an arc, which is what makes a national plan quick to value.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import cast

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from .checks import NO_CHECK
from .game import Game
from .graph import NO_LEG, Graph, ShortWalks, stacked
from .monitor import Monitor
from .roads import Catchment
from .traffickers import Additive

# Of the longest arc, what the dearest fare adds to a length. It breaks ties, and is far below `tolerance`.
_TIE_BREAK = 1e-12


def can_route(game: Game) -> bool:
    rules, trafficker = game.rules, game.trafficker
    return (
        isinstance(trafficker, Additive)
        and trafficker.reroutes
        and rules.whole_network
        and not rules.exit_checks
    )


@dataclass(frozen=True, eq=False)
class Legs:
    """Itineraries as padded rows of checks, with an exit check and an arrival for each flight."""

    flow: np.ndarray
    checks: np.ndarray
    factor: np.ndarray
    penalty: np.ndarray
    # The roads' fares are added to the first flight's.
    fare: np.ndarray


@dataclass(frozen=True, eq=False)
class _Tree:
    distance: np.ndarray
    previous: np.ndarray


class FlowRouter:
    """The games share a network and a trafficker, and pass `can_route`. Detection is by check, unfactored."""

    def __init__(self, games: Sequence[Game]) -> None:
        self.games, self.network = games, games[0].network
        self.trafficker = cast(Additive, games[0].trafficker)
        routes, size = self.network.routes, len(self.network.airports)
        nobody = np.zeros(0, int)
        self._graph = Graph(routes.origin, routes.destination, nobody, nobody, np.arange(size))
        self._by_head = np.argsort(routes.destination, kind="stable")
        self._first_by_head = np.searchsorted(routes.destination[self._by_head], np.arange(size + 1))
        territory = self.network.territories
        self._lands, self._leaves = territory[routes.destination], territory[routes.origin]
        self._sources = self._in_countries([game.corridor.origins for game in games])
        self._markets = self._in_countries([game.corridor.destinations for game in games])
        self._strength = np.array([game.rules.detection_factor for game in games])
        self._multiplier = np.array([game.penalty_multiplier for game in games])

    def best(self, detection: np.ndarray, flows: np.ndarray, monitor: Monitor) -> np.ndarray:
        """A padded row of routes for each flow. Among equals it is the cheapest."""
        rows = {}
        for alike, _, tree in self._searches(detection, flows, monitor):
            for flow in alike:
                finish = self.games[flow].corridor.finish
                stops = [finish.airports[(tree.distance[finish.airports] + self._roads(finish)).argmin()]]
                while tree.previous[stops[-1]] >= 0:
                    stops.append(tree.previous[stops[-1]])
                rows[flow] = self.network.find_routes(stops[:0:-1], stops[-2::-1])[None]
        return stacked([rows[flow] for flow in flows.tolist()])

    def walks_below(
        self, detection: np.ndarray, limits: np.ndarray, changeable: np.ndarray, most: int, monitor: Monitor
    ) -> Legs:
        """For each flow, the best walk through each `changeable` check, if it is worth less than its limit.

        There are at `most` so many for a flow, the best first. A walk with a loop is worth no less than the
        itinerary without it, so it too is a limit on the flow's value.
        """
        routes, (on_arrival, at_exit) = self.network.routes, np.split(changeable, 2)
        flows, found = [np.zeros(0, int)], []
        for alike, lengths, tree in self._searches(detection, np.flatnonzero(limits > 0), monitor):
            ours = on_arrival | (at_exit & self._sources[alike[0], self._leaves])
            arcs, backward = np.flatnonzero(ours & (self._factors(alike[0]).sum(axis=0) > 0)), None
            for flow in alike:
                monitor.check()
                finish, limit = (
                    self.games[flow].corridor.finish,
                    self.trafficker.length_of_value(limits[flow]),
                )
                if (tree.distance[finish.airports] + self._roads(finish)).min() >= limit:
                    continue
                backward = lengths[self._by_head] if backward is None else backward
                to_go = self._search(
                    backward, routes.origin[self._by_head], self._first_by_head, finish, limit
                )
                total = tree.distance[routes.origin] + lengths + to_go.distance[routes.destination]
                short = arcs[total[arcs] < limit]
                short = np.append(total.argmin(), short[np.argsort(total[short], kind="stable")[:most]])
                found.append(ShortWalks(self._graph, total, tree.previous, to_go.previous).through(short))
                flows.append(np.full(len(short), flow))
        return self.legs(np.concatenate(flows), stacked(found))

    def legs(self, flows: np.ndarray, rows: np.ndarray) -> Legs:
        """For padded rows of routes, each with its flow."""
        network, flown, flow = self.network, rows != NO_LEG, flows[:, None]
        exits, arrivals = self._factors(flow, rows) * flown
        factor = np.stack([exits, arrivals], axis=2).reshape(len(rows), 2 * rows.shape[1])
        checks = np.stack([rows + network.checks.first_exit, rows], axis=2).reshape(factor.shape)
        penalty = network.airports.penalty[network.checks.owner[checks]] * self._multiplier[flow]
        fare = np.stack([0.0 * rows, network.routes.fare[rows] * flown], axis=2).reshape(factor.shape)
        if (rules := self.games[0].rules).road_rate and rules.roads:
            last = rows[np.arange(len(rows)), flown.sum(axis=1) - 1]
            for each in np.unique(flows):
                corridor, own = self.games[each].corridor, flows == each
                ends = network.routes.origin[rows[own, 0]], network.routes.destination[last[own]]
                for road, airports in zip((corridor.start, corridor.finish), ends):
                    fare[own, 1] += rules.road_rate * road.km[np.searchsorted(road.airports, airports)]
        return Legs(flows, np.where(factor > 0, checks, NO_CHECK), factor, penalty, fare)

    def values(self, legs: Legs, detection: np.ndarray) -> np.ndarray:
        return self.trafficker.values(legs.fare, legs.penalty, detection[legs.checks] * legs.factor)

    def _factors(self, flow: np.ndarray | int, routes: np.ndarray | slice = slice(None)) -> np.ndarray:
        """At departure and on arrival, as `Corridor.factors` gives them. With no exit check, it is 0."""
        rules, lands, leaves = self.games[0].rules, self._lands[routes], self._leaves[routes]
        abroad = lands != leaves
        exits = (self._sources[flow, leaves] & abroad) * (rules.exit_factor * rules.border_checks)
        arrivals = np.where(abroad, 1.0, rules.domestic_factor)
        if rules.transit_factor != 1:
            arrivals = arrivals * np.where(self._markets[flow, lands], 1.0, rules.transit_factor)
        return np.stack([exits, arrivals]) * self._strength[flow]

    def _searches(
        self, detection: np.ndarray, flows: np.ndarray, monitor: Monitor
    ) -> Iterator[tuple[list[int], np.ndarray, _Tree]]:
        """The flows that see the same lengths from the same origins, those lengths, and their search."""
        network, routes, rules = self.network, self.network.routes, self.games[0].rules
        groups: dict[tuple, dict[bytes, list[int]]] = {}
        for flow in flows.tolist():
            start = self.games[flow].corridor.start
            markets = self._markets[flow].tobytes() if rules.transit_factor != 1 else b""
            on_arrival = self._strength[flow], self._multiplier[flow] * self.trafficker.in_money, markets
            groups.setdefault(on_arrival, {}).setdefault(
                start.airports.tobytes() + start.km.tobytes(), []
            ).append(flow)
        arriving, leaving = np.split(detection, 2)
        abroad = np.flatnonzero((self._lands != self._leaves) & rules.border_checks)
        for by_origin in groups.values():
            first = next(iter(by_origin.values()))[0]
            penalty = network.airports.penalty * self._multiplier[first]
            caught = arriving * self._factors(first)[1]
            flying = self.trafficker.lengths(routes.fare, penalty[routes.destination], caught)
            # A flight counts as a little fare, so that of two equal fares the fewer flights win.
            flying = flying + self._per_fare(flying) * (routes.fare + 1e-3 * routes.fare.max(initial=1))
            caught = leaving[abroad] * rules.exit_factor * self._strength[first]
            exiting = self.trafficker.lengths(0.0 * caught, penalty[routes.origin[abroad]], caught)
            for alike in by_origin.values():
                monitor.check()
                lengths = flying.copy()
                lengths[abroad] += exiting * self._sources[alike[0]][self._leaves[abroad]]
                start = self.games[alike[0]].corridor.start
                yield alike, lengths, self._search(lengths, routes.destination, self._graph.first, start)

    def _per_fare(self, lengths: np.ndarray) -> float:
        scale = float(np.median(lengths[::16])) or float(lengths.max(initial=0)) or 1.0
        return _TIE_BREAK * 10 * scale / self.network.routes.fare.max(initial=1)

    def _roads(self, ends: Catchment) -> np.ndarray:
        fares = ends.km * self.games[0].rules.road_rate
        return self.trafficker.lengths(fares, 0.0 * fares, 0.0 * fares)

    def _search(
        self,
        lengths: np.ndarray,
        heads: np.ndarray,
        first: np.ndarray,
        ends: Catchment,
        limit: float = np.inf,
    ) -> _Tree:
        """From a node that is added to stand for all the `ends`."""
        size = len(first) - 1
        parts = np.append(lengths, self._roads(ends)), np.append(heads, ends.airports).astype(np.int32)
        matrix = csr_matrix((*parts, np.append(first, len(parts[0])).astype(np.int32)), (size + 1, size + 1))
        distance, previous = dijkstra(matrix, indices=size, return_predecessors=True, limit=limit)
        return _Tree(distance[:size], np.where(previous == size, -1, previous)[:size])

    def _in_countries(self, ends: list[np.ndarray]) -> np.ndarray:
        territory = self.network.territories
        mask = np.zeros((len(ends), territory.max() + 1), bool)
        for row, airports in zip(mask, ends):
            row[territory[airports]] = True
        return mask
