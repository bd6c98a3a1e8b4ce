"""The airports and flights on some short itinerary between origins and destinations."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .errors import InputError, TooLargeError
from .language import format_number, tr
from .monitor import Monitor
from .network import Network

MAX_ITINERARIES = 1_000_000
# Partial itineraries extended at a time: bounds memory, and the wait for a cancel.
_BATCH = 4096
NO_LEG = -1


@dataclass(frozen=True, eq=False)
class Corridor:
    """Indices into `network`. An itinerary is a row of routes, padded at its end with `NO_LEG`."""

    network: Network
    origins: np.ndarray
    destinations: np.ndarray
    max_legs: int
    itineraries: np.ndarray

    @cached_property
    def routes(self) -> np.ndarray:
        used = np.zeros(len(self.network.routes), bool)
        used[self.itineraries[self.itineraries != NO_LEG]] = True
        return np.flatnonzero(used)

    @cached_property
    def airports(self) -> np.ndarray:
        routes = self.network.routes
        return np.union1d(routes.origin[self.routes], routes.destination[self.routes])

    @property
    def name(self) -> str:
        return _name(self.network, self.origins, self.destinations)


def find_corridor(
    network: Network,
    origins: Sequence[int],
    destinations: Sequence[int],
    max_legs: int,
    monitor: Monitor | None = None,
) -> Corridor:
    """Every itinerary of at most `max_legs` flights that visits no airport twice."""
    monitor = monitor or Monitor()
    starts, ends = np.unique(origins), np.unique(destinations)
    name = _name(network, starts, ends)
    if len(shared := np.intersect1d(starts, ends)):
        raise InputError(
            tr("{codes} is both an origin and a destination. They must differ.").format(
                codes=_codes(network, shared)
            )
        )
    legs_to_go = _legs_to(network, ends)
    _require_connection(name, legs_to_go[starts].min(), max_legs)
    max_depth = min(max_legs, len(network.airports) - 1)

    def batches(depth: int) -> Iterator[np.ndarray]:
        return _itineraries(network, starts, ends, legs_to_go, depth, monitor)

    # Walks are counted at once but include loops, so only an exact count may refuse.
    # Short itineraries are the quickest to count, and usually too many already.
    doubtful = np.flatnonzero(_count_walks(network, starts, ends, max_depth) > MAX_ITINERARIES) + 1
    for depth in sorted({*doubtful[:2].tolist(), *doubtful[-1:].tolist()}):
        _refuse_past_limit(name, max_legs, batches(depth))
    found = list(batches(max_depth))
    width = max(batch.shape[1] for batch in found)
    padded = [np.pad(batch, ((0, 0), (0, width - batch.shape[1])), constant_values=NO_LEG) for batch in found]
    return Corridor(network, starts, ends, max_legs, np.concatenate(padded))


def _codes(network: Network, airports: np.ndarray) -> str:
    shown = "/".join(network.airports.code[airports[:3]])
    return shown if len(airports) <= 3 else f"{shown}+{len(airports) - 3}"


def _place(network: Network, airports: np.ndarray) -> str:
    """Many airports go by the names of their countries, if they are all of a few countries'."""
    countries = sorted(set(network.airports.country[airports]))
    if len(airports) > 3 and len(countries) <= 3 and all(countries):
        in_all = sum((network.airports.country == country).sum() for country in countries)
        if in_all == len(airports):
            return "/".join(countries)
    return _codes(network, airports)


def _name(network: Network, origins: np.ndarray, destinations: np.ndarray) -> str:
    return f"{_place(network, origins)}-{_place(network, destinations)}"


def _legs_to(network: Network, destinations: np.ndarray) -> np.ndarray:
    """The fewest flights from each airport to a destination."""
    routes = network.routes
    legs = np.full(len(network.airports), np.inf)
    reached, count = destinations, 0
    while len(reached):
        legs[reached] = count
        reached = routes.origin[(legs[routes.destination] == count) & np.isinf(legs[routes.origin])]
        count += 1
    return legs


def _require_connection(name: str, fewest_legs: float, max_legs: int) -> None:
    if np.isinf(fewest_legs):
        raise InputError(
            tr(
                "{corridor}: no chain of flights of any length leads from the origin to the destination. "
                "If each route is flown both ways, tick the option for both directions."
            ).format(corridor=name)
        )
    if fewest_legs > max_legs:
        raise InputError(
            tr(
                "{corridor}: there is no itinerary within {limit} flight(s). The shortest has {needed} legs, "
                "so set the most flights in an itinerary (MAX_LEGS) to {needed} or more."
            ).format(corridor=name, limit=max_legs, needed=int(fewest_legs))
        )


def _count_walks(
    network: Network, origins: np.ndarray, destinations: np.ndarray, max_legs: int
) -> np.ndarray:
    """Of up to one flight, up to two, and so on."""
    routes = network.routes
    walks = np.bincount(origins, minlength=len(network.airports)).astype(float)
    arrived = []
    for _ in range(max_legs):
        walks = np.minimum(np.bincount(routes.destination, walks[routes.origin], len(walks)), 1e18)
        arrived.append(walks[destinations].sum())
    return np.cumsum(arrived)


def _refuse_past_limit(name: str, max_legs: int, batches: Iterator[np.ndarray]) -> None:
    count = 0
    for batch in batches:
        count += len(batch)
        if count > MAX_ITINERARIES:
            raise _too_large(name, max_legs)


def _too_large(name: str, max_legs: int) -> TooLargeError:
    return TooLargeError(
        tr(
            "{corridor}: with up to {legs} flights, the corridor is past the limit of {limit} itineraries. "
            "Lower the most flights in an itinerary (MAX_LEGS), or give fewer origins and destinations."
        ).format(corridor=name, legs=max_legs, limit=format_number(MAX_ITINERARIES))
    )


def _itineraries(
    network: Network,
    origins: np.ndarray,
    destinations: np.ndarray,
    legs_to_go: np.ndarray,
    max_legs: int,
    monitor: Monitor,
) -> Iterator[np.ndarray]:
    """Depth first, a batch at a time, along flights that can still reach a destination in time."""
    routes = network.routes
    onward = []
    for flown in range(max_legs):
        usable = np.flatnonzero(legs_to_go[routes.destination] < max_legs - flown).astype(np.int32)
        onward.append((usable, np.searchsorted(routes.origin[usable], np.arange(len(legs_to_go) + 1))))
    stack = [(origins[:, None].astype(np.int32), np.empty((len(origins), 0), np.int32))]
    tried = 0
    while stack:
        monitor.check()
        stops, legs = stack.pop()
        if len(stops) > _BATCH:
            stack.append((stops[_BATCH:], legs[_BATCH:]))
            stops, legs = stops[:_BATCH], legs[:_BATCH]
        usable, first = onward[legs.shape[1]]
        parent, position = expand_ranges(first[stops[:, -1]], first[stops[:, -1] + 1])
        # A network can hide few itineraries among astronomically many dead ends.
        if (tried := tried + len(parent)) > 100 * MAX_ITINERARIES:
            raise _too_large(_name(network, origins, destinations), max_legs)
        flight = usable[position]
        arrival = routes.destination[flight].astype(np.int32)
        fresh = (stops[parent] != arrival[:, None]).all(axis=1)
        parent, flight, arrival = parent[fresh], flight[fresh], arrival[fresh]
        stops, legs = np.column_stack([stops[parent], arrival]), np.column_stack([legs[parent], flight])
        arrived = legs_to_go[arrival] == 0
        if arrived.any():
            yield legs[arrived]
        if len(destinations) == 1:
            stops, legs = stops[~arrived], legs[~arrived]
        if len(legs) and legs.shape[1] < max_legs:
            stack.append((stops, legs))


def expand_ranges(starts: np.ndarray, ends: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Every position in each half-open range, beside the index of its range."""
    sizes = ends - starts
    owner = np.repeat(np.arange(len(sizes)), sizes)
    return owner, np.arange(len(owner)) + (starts - np.cumsum(sizes) + sizes)[owner]
