"""Lists every itinerary of a few flights."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator

import numpy as np

from .errors import TooLargeError
from .graph import stacked
from .index_ranges import expand_ranges
from .language import format_number, tr
from .monitor import Monitor
from .network import Network

# Partial itineraries extended at a time: bounds memory, and the wait for a cancel.
_BATCH = 4096
_MOST_TRIED = 100_000_000


def list_itineraries(
    name: str,
    network: Network,
    starts: np.ndarray,
    ends: np.ndarray,
    max_legs: int,
    most: int,
    monitor: Monitor,
) -> np.ndarray:
    """Padded rows of routes. `name` is the corridor's, for the error when there are more than `most`."""
    legs_to_go, max_depth = legs_to(network, ends), min(max_legs, len(network.airports) - 1)

    def batches(depth: int) -> Iterator[np.ndarray]:
        count = 0
        for batch, tried in _itineraries(network, starts, ends, legs_to_go, depth, monitor):
            # A network can hide few itineraries among astronomically many dead ends.
            if (count := count + len(batch)) > most or tried > _MOST_TRIED:
                raise _too_large(name, max_legs, most)
            if len(batch):
                yield batch

    # Walks are counted at once but include loops, so only an exact count may refuse.
    # Short itineraries are the quickest to count, and usually too many already.
    doubtful = np.flatnonzero(_count_walks(network, starts, ends, max_depth) > most) + 1
    for depth in sorted({*doubtful[:2].tolist(), *doubtful[-1:].tolist()}):
        deque(batches(depth), maxlen=0)
    return stacked(list(batches(max_depth)))


def legs_to(network: Network, destinations: np.ndarray) -> np.ndarray:
    """The fewest flights from each airport to a destination."""
    routes = network.routes
    legs = np.full(len(network.airports), np.inf)
    reached, count = destinations, 0
    while len(reached):
        legs[reached] = count
        reached = routes.origin[(legs[routes.destination] == count) & np.isinf(legs[routes.origin])]
        count += 1
    return legs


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


def _too_large(name: str, max_legs: int, most: int) -> TooLargeError:
    return TooLargeError(
        tr(
            "{corridor}: with up to {legs} flights, the corridor is past the limit of {limit} itineraries. "
            "Let him use the whole network (SCOPE), which has no such limit, or lower the most flights in an "
            "itinerary (MAX_LEGS)."
        ).format(corridor=name, legs=max_legs, limit=format_number(most))
    )


def _itineraries(
    network: Network,
    origins: np.ndarray,
    destinations: np.ndarray,
    legs_to_go: np.ndarray,
    max_legs: int,
    monitor: Monitor,
) -> Iterator[tuple[np.ndarray, int]]:
    """Batches, with the flights tried so far. Depth first, along those that can still arrive in time."""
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
        tried += len(parent)
        flight = usable[position]
        arrival = routes.destination[flight].astype(np.int32)
        fresh = (stops[parent] != arrival[:, None]).all(axis=1)
        parent, flight, arrival = parent[fresh], flight[fresh], arrival[fresh]
        stops, legs = np.column_stack([stops[parent], arrival]), np.column_stack([legs[parent], flight])
        arrived = legs_to_go[arrival] == 0
        yield legs[arrived], tried
        if len(destinations) == 1:
            stops, legs = stops[~arrived], legs[~arrived]
        if len(legs) and legs.shape[1] < max_legs:
            stack.append((stops, legs))
