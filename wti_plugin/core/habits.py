"""Couriers' habits: a recursive logit model of route choice, for many flows at once.

A habitual itinerary leads from a named origin to a named destination, and touches neither in between. Its
chance is proportional to the product of its flights' weights. So every sum over itineraries is a few sparse
products, and none is listed (Fosgerau, Frejinger and Karlström, 2013, Transportation Research B 56).
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import add, matmul

import numpy as np
from scipy.sparse import csr_matrix

from .corridor import Corridor
from .errors import InputError
from .habit_quantities import HABIT_QUANTITIES
from .language import tr
from .monitor import Monitor
from .network import Network
from .roads import distance_km

MOST_FLIGHTS = 4
USUAL_SEATS = 1000.0
# Flows at a time. Their arrays then stay in the processor's cache, and a cancel is soon seen.
_BLOCK = 64


@dataclass(frozen=True, eq=False)
class Habits:
    """`weekly_seats` is by route. Without it, all routes are equally busy."""

    stop: float = 4.7
    km: float = 0.4
    seats: float = 0.3
    weekly_seats: np.ndarray | None = None

    def __post_init__(self) -> None:
        for quantity, value in zip(HABIT_QUANTITIES, (self.stop, self.km, self.seats)):
            quantity.check(value)

    def weights(self, network: Network) -> np.ndarray:
        """By route: what it multiplies an itinerary's chance by."""
        utility = np.full(len(network.routes), -self.stop, float)
        if self.km:
            utility -= self.km * _route_km(network) / 1000
        if self.weekly_seats is not None:
            # A route that is listed is flown, so it has a seat.
            utility += self.seats * np.log(np.maximum(self.weekly_seats, 1) / USUAL_SEATS)
        return np.exp(utility)


def _route_km(network: Network) -> np.ndarray:
    airports, ends = network.airports, (network.routes.origin, network.routes.destination)
    km = distance_km(*(place[end] for end in ends for place in (airports.lon, airports.lat)))
    for route in np.flatnonzero(np.isnan(km))[:1]:
        at = next(end[route] for end in ends if np.isnan(airports.lon + airports.lat)[end[route]])
        problem = tr(
            "{code} has no position, and couriers' habits depend on distance. Give it one, or set the "
            "dislike of distance (HABIT_KM) to 0."
        )
        raise InputError(problem.format(code=airports.code[at]))
    return km


class RouteChoice:
    """The habitual itineraries of flows that share one network and its rules.

    An *amount* has a number for each route, as an array of shape (2, 2, routes), or 1 for either 2. The first
    index says whether the flight leaves from where the flow has exit checks, and the second whether it lands
    in transit.
    """

    def __init__(self, corridors: Sequence[Corridor], habits: Habits, monitor: Monitor) -> None:
        self.corridors, self.network, self.rules = corridors, corridors[0].network, corridors[0].rules
        self.habits, self._weights = habits, habits.weights(self.network)
        self._first = np.searchsorted(self.network.routes.origin, np.arange(len(self.network.airports) + 1))
        self._plain = self._operator(np.ones((1, 1, 1)))
        # Flows with the same origins reach the same few airports, so their block's vectors stay sparse.
        order = np.lexsort(
            ([each.origins[0] for each in corridors], [each.rules.detection_factor for each in corridors])
        )
        self._blocks = [_Block(corridors, order[at : at + _BLOCK]) for at in range(0, len(corridors), _BLOCK)]
        # By flow. It has no habitual itinerary if only a road joins its ends to the network.
        self.exists = np.zeros(len(corridors), bool)
        for block in self._blocks_of(order, monitor):
            block.normalise(self._plain)
            self.exists[block.flows] = block.total > 0

    def by_leg(self, by_check: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """A probability by check as two amounts, at departure and on arrival, after the rules' factors."""
        rules, routes, territory = self.rules, self.network.routes, self.network.territories
        arrival, departure = np.split(by_check, 2)
        domestic = territory[routes.origin] == territory[routes.destination]
        arrival = arrival * np.where(domestic, rules.domestic_factor, 1.0)
        departure = departure * (~domestic if rules.border_checks else rules.exit_checks)
        at_exit = np.array([0.0, rules.exit_factor])[:, None, None] * departure
        return at_exit, np.array([1.0, rules.transit_factor])[None, :, None] * arrival

    def mean_product(self, factor: np.ndarray, flows: np.ndarray, monitor: Monitor) -> np.ndarray:
        """For these flows: the mean over its itineraries of the product of an amount."""
        operator, means = self._operator(factor), np.zeros(len(self.corridors))
        for block in self._blocks_of(flows, monitor):
            means[block.flows] = block.sum_of_products(operator) * block.reciprocal
        return means[flows]

    def mean_sum(
        self, amount: np.ndarray, discount: np.ndarray | None, flows: np.ndarray, monitor: Monitor
    ) -> np.ndarray:
        """For these flows: the mean of the sum of an amount, each times the `discount` of earlier flights."""
        adding, means = self._operator(amount), np.zeros(len(self.corridors))
        discounting = self._plain if discount is None else self._operator(discount)
        for block in self._blocks_of(flows, monitor):
            sums = [np.zeros(block.is_origin.shape)]
            for flown, reached in enumerate(block.walk(discounting, short=1)):
                so_far = self._plain.forward(block, block.onward(sums[-1], flown))
                sums.append(so_far + adding.forward(block, block.onward(reached, flown)))
            means[block.flows] = block.mean(sums)
        return means[flows]

    def gradient(
        self, factor: np.ndarray, weights: np.ndarray, routes: np.ndarray, monitor: Monitor
    ) -> tuple[float, np.ndarray]:
        """The weighted sum of `mean_product`, and its gradient as an amount for these routes."""
        operator, flights = self._operator(factor), self.network.routes
        tails, heads = flights.origin[routes], flights.destination[routes]
        total, gradient = 0.0, np.zeros((2, 2, len(routes)))
        for block in self._blocks_of(np.flatnonzero(weights), monitor):
            scale, reached = weights[block.flows] * block.reciprocal, block.walk(operator)
            total += float(weights[block.flows] @ block.mean(reached))
            passing = block.flown(reached, block.remaining(operator), tails, heads)
            checked = passing * block.at_source[tails]
            for by_transit, passed in zip(gradient, (passing - checked, checked)):
                if self.rules.transit_factor != 1:
                    by_transit[1] += (passed * block.in_transit[heads]) @ scale
                    passed = passed * ~block.in_transit[heads]
                by_transit[0] += passed @ scale
        return total, gradient * self._weights[routes]

    def traffic(
        self, weights: np.ndarray, routes: np.ndarray, monitor: Monitor
    ) -> tuple[np.ndarray, np.ndarray]:
        """The weight that flies each of these routes, and that starts, stops or ends at each airport."""
        tails, heads = self.network.routes.origin[routes], self.network.routes.destination[routes]
        by_route, by_airport = np.zeros(len(routes)), np.zeros(len(self.network.airports))
        for block in self._blocks_of(np.flatnonzero(weights), monitor):
            scale = weights[block.flows] * block.reciprocal
            reached, to_go = block.walk(self._plain), block.remaining(self._plain)
            by_route += block.flown(reached, to_go, tails, heads) @ scale
            leaving = self._plain.backward(block, to_go[0]) * block.is_origin
            by_airport += (block.landed(reached, to_go) + leaving) @ scale
        return by_route * self._weights[routes], by_airport

    def use(self, routes: np.ndarray, monitor: Monitor) -> np.ndarray:
        """By each of these routes and by flow, how often an itinerary is expected to take it."""
        tails, heads = self.network.routes.origin[routes], self.network.routes.destination[routes]
        use = np.zeros((len(routes), len(self.corridors)))
        for block in self._blocks_of(np.arange(len(self.corridors)), monitor):
            flown = block.flown(block.walk(self._plain), block.remaining(self._plain), tails, heads)
            use[:, block.flows] = flown * block.reciprocal
        return use * self._weights[routes, None]

    def stops(self, monitor: Monitor) -> np.ndarray:
        """By airport and flow, the expected number of stops there on the way."""
        stops = np.zeros((len(self.network.airports), len(self.corridors)))
        for block in self._blocks_of(np.arange(len(self.corridors)), monitor):
            landed = block.landed(block.walk(self._plain, short=1), block.remaining(self._plain))
            stops[:, block.flows] = landed * block.between * block.reciprocal
        return stops

    def _blocks_of(self, flows: np.ndarray, monitor: Monitor) -> Iterator[_Block]:
        wanted = np.zeros(len(self.corridors), bool)
        wanted[flows] = True
        for block in self._blocks:
            monitor.check()
            if wanted[block.flows].any():
                yield block

    def _operator(self, amount: np.ndarray) -> _Operator:
        size, heads = len(self.network.airports), self.network.routes.destination
        exits = 2 if len(amount) > 1 and self.rules.checks_departures else 1
        transits = 2 if amount.shape[1] > 1 and self.rules.transit_factor != 1 else 1
        return _Operator(
            [
                [csr_matrix((each * self._weights, heads, self._first), (size, size)) for each in by_exit]
                for by_exit in np.swapaxes(amount[:exits, :transits], 0, 1)
            ]
        )


class _Block:
    """Some flows. Masks and vectors have a row for each airport, and a column for each flow."""

    def __init__(self, everyone: Sequence[Corridor], flows: np.ndarray) -> None:
        self.flows, corridors = flows, [everyone[flow] for flow in flows]
        network, rules = corridors[0].network, corridors[0].rules
        territory = network.territories

        def mask(members: list[np.ndarray], size: int) -> np.ndarray:
            marked = np.zeros((size, len(members)), bool)
            marked[np.concatenate(members), np.repeat(range(len(members)), list(map(len, members)))] = True
            return marked

        def in_countries(ends: list[np.ndarray]) -> np.ndarray:
            return mask([territory[each] for each in ends], len(territory))[territory]

        self.is_origin = mask([each.start.named for each in corridors], len(territory))
        self.is_destination = mask([each.finish.named for each in corridors], len(territory))
        self._origins, self._destinations = (
            csr_matrix(each.T, dtype=float) for each in (self.is_origin, self.is_destination)
        )
        self.between = ~(self.is_origin | self.is_destination)
        origins = [each.origins for each in corridors]
        self.at_source = in_countries(origins) if rules.border_checks else self.is_origin
        self.in_transit = ~in_countries([each.destinations for each in corridors])
        self.most_flights = np.full(len(corridors), MOST_FLIGHTS)
        self.total = np.ones(len(corridors))

    def normalise(self, plain: _Operator) -> None:
        """Finds each flow's limit on flights, and the sum of its itineraries' weights."""
        self.total = total = self.sum_of_products(plain)
        if total.all():
            return
        reached = self.walk(plain)
        ahead, seen, flights = reached[-1] > 0, sum(reached) > 0, MOST_FLIGHTS
        while (lacking := total == 0).any() and ahead[:, lacking].any():
            ahead = (plain.forward(self, 1.0 * (ahead & self.between)) > 0) & ~seen
            seen, flights = seen | ahead, flights + 1
            joined = lacking & (ahead & self.is_destination).any(axis=0)
            self.most_flights[joined], total[joined] = flights, 1.0
        self.total = self.sum_of_products(plain)

    @cached_property
    def reciprocal(self) -> np.ndarray:
        return np.divide(1, self.total, out=np.zeros(len(self.total)), where=self.total > 0)

    def sum_of_products(self, operator: _Operator) -> np.ndarray:
        """By flow. Few airports are two flights from an end, so meeting halfway keeps vectors sparse."""
        if self.most_flights.max() > MOST_FLIGHTS:
            return self._arrived(self.walk(operator))
        sources, markets = self.at_source, self.in_transit
        one = operator.sparse_step(self._origins, sources, markets, backward=False)
        two = operator.sparse_step(_masked(one, self.between), sources, markets, backward=False)
        last = _masked(
            operator.sparse_step(self._destinations, markets, sources, backward=True), self.between
        )
        last_two = _masked(operator.sparse_step(last, markets, sources, backward=True), self.between)
        ways_on = (self._destinations + last + last_two).toarray()
        flows = np.repeat(np.arange(two.shape[0]), np.diff(two.indptr))
        direct = _masked(one, self.is_destination) @ np.ones(one.shape[1])
        return direct + np.bincount(flows, two.data * ways_on[flows, two.indices], len(direct))

    def walk(self, operator: _Operator, short: int = 0) -> list[np.ndarray]:
        """The weight that reaches each airport in no flight, in one, and so on to `short` of the limit."""
        reached = [1.0 * self.is_origin]
        for flown in range(self.most_flights.max() - short):
            reached.append(operator.forward(self, self.onward(reached[-1], flown)))
        return reached

    def onward(self, reached: np.ndarray, flown: int) -> np.ndarray:
        return reached * self.between if flown else reached

    def remaining(self, operator: _Operator) -> list[np.ndarray]:
        """The weight of all ways on from each airport, after one flight, after two, and so on."""
        to_go = [np.zeros(self.is_origin.shape)]
        for flown in range(self.most_flights.max(), 0, -1):
            later = operator.backward(self, to_go[-1]) * self.between if len(to_go) > 1 else 0.0
            to_go.append(later + (self.is_destination & (flown <= self.most_flights)))
        return to_go[:0:-1]

    def flown(
        self, reached: list[np.ndarray], to_go: list[np.ndarray], tails: np.ndarray, heads: np.ndarray
    ) -> np.ndarray:
        """By flight, the weight of the itineraries that take it, but for that of the flight itself."""
        later = sum(before[tails] * after[heads] for before, after in zip(reached[1:], to_go[1:]))
        return self.is_origin[tails] * to_go[0][heads] + later * self.between[tails]

    def landed(self, reached: list[np.ndarray], to_go: list[np.ndarray]) -> np.ndarray:
        """By airport, the weight of the itineraries that land there."""
        return sum(before * after for before, after in zip(reached[1:], to_go))

    def mean(self, reached: list[np.ndarray]) -> np.ndarray:
        return self._arrived(reached) * self.reciprocal

    def _arrived(self, reached: list[np.ndarray]) -> np.ndarray:
        airports, flows = np.nonzero(self.is_destination)
        arrived = sum(
            each[airports, flows] * (at <= self.most_flights[flows]) for at, each in enumerate(reached)
        )
        return np.bincount(flows, arrived, len(self.total))


@dataclass(frozen=True)
class _Operator:
    """One flight more, as matrices of tail by head: by transit, then by exit check, where those matter."""

    matrices: list[list[csr_matrix]]

    def forward(self, block: _Block, vectors: np.ndarray) -> np.ndarray:
        parts = _split(vectors, block.at_source, len(self.matrices[0]))
        landed = [sum(map(_times, parts, each)) for each in self.matrices]
        return _joined(landed, block.in_transit)

    def backward(self, block: _Block, vectors: np.ndarray) -> np.ndarray:
        parts = _split(vectors, block.in_transit, len(self.matrices))
        leaving = [sum(matrix @ part for matrix, part in zip(each, parts)) for each in zip(*self.matrices)]
        return _joined(leaving, block.at_source)

    def sparse_step(
        self, vectors: csr_matrix, near: np.ndarray, far: np.ndarray, backward: bool
    ) -> csr_matrix:
        """For a row for each flow. The masks pick the matrix by the end that he is at, and by the other."""
        by_far = self._transposed if backward else self.matrices
        parts = [vectors] if len(by_far[0]) == 1 else [_masked(vectors, near, False), _masked(vectors, near)]
        moved = [reduce(add, map(matmul, parts, each)) for each in by_far]
        return moved[0] if len(moved) == 1 else _masked(moved[0], far, False) + _masked(moved[1], far)

    @cached_property
    def _transposed(self) -> list[list[csr_matrix]]:
        return [[matrix.T.tocsr() for matrix in each] for each in zip(*self.matrices)]


def _masked(vectors: csr_matrix, mask: np.ndarray, wanted: bool = True) -> csr_matrix:
    kept = mask[vectors.indices, np.repeat(np.arange(vectors.shape[0]), np.diff(vectors.indptr))] == wanted
    first = np.append(0, np.cumsum(kept))[vectors.indptr]
    return csr_matrix((vectors.data[kept], vectors.indices[kept], first), vectors.shape)


def _split(vectors: np.ndarray, mask: np.ndarray, count: int) -> list[np.ndarray]:
    return [vectors] if count == 1 else [vectors * ~mask, vectors * mask]


def _joined(parts: list[np.ndarray], mask: np.ndarray) -> np.ndarray:
    return parts[0] if len(parts) == 1 else np.where(mask, parts[1], parts[0])


def _times(vectors: np.ndarray, matrix: csr_matrix) -> np.ndarray:
    """The transposed matrix times the vectors. At first, and after a split, most of their rows are 0."""
    rows = np.flatnonzero(vectors @ np.ones(vectors.shape[1]))
    return matrix[rows].T @ vectors[rows] if 2 * len(rows) < len(vectors) else matrix.T @ vectors
