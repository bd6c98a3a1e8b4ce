"""Finds the boxes that a plan, or a fractional one, fails to escape.

Rows are made only where they bite, so nothing is tabulated that cannot matter.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ...core.corridor import NO_LEG, expand_ranges
from ...core.game import Game
from ...core.kinds import Model
from .boxes import NO_BOXES, NOISE, TOP, Boxes, Ladder

_MOST_BOXES = 3000
_ITINERARIES_AT_A_TIME = 20_000
_MOST_COMBINATIONS = 500_000
_LAYER_COUNTS = (1, 2, 3, 4, 6, 12)


@dataclass(frozen=True)
class WeakSpots:
    """`weakest` is the lowest value at which any row is violated: the worth of a fractional plan."""

    boxes: Boxes
    weakest: float


class ListedItineraries:
    """For PMM, whose trafficker picks from a list."""

    def __init__(self, game: Game) -> None:
        self.ladder, self._game = Ladder(game), game
        self._legs, self._fares = game.itineraries, game.itinerary_fares
        floor = game.expected_costs(game.probabilities.max(axis=1), game.probabilities.min(axis=1))
        self._by_floor = np.argsort(floor, kind="stable")
        self._floors = floor[self._by_floor]

    def find(self, state_shares: np.ndarray, threshold: float, demand: float = 1.0) -> WeakSpots:
        """Boxes below `threshold` whose flights' shares outside add up to less than `demand`."""
        ladder, shares = self.ladder, self.ladder.shares(state_shares)
        held = shares > 0
        lowest, highest = held.argmax(axis=1), TOP - held[:, ::-1].argmax(axis=1)
        low, high = (ladder.detection[np.arange(len(held)), rung] for rung in (lowest, highest))
        suspects = self._by_floor[: np.searchsorted(self._floors, threshold)]
        suspects = suspects[self._game.expected_costs(high[:-1], low[:-1], suspects) < threshold]
        if not len(suspects):
            return WeakSpots(NO_BOXES, threshold)
        batches = np.array_split(suspects, 1 + len(suspects) // _ITINERARIES_AT_A_TIME)
        found = [self._combinations(batch, shares, threshold, demand) for batch in batches]
        itinerary, low_rungs, high_rungs, outside, value = (np.concatenate(part) for part in zip(*found))
        chosen = _spread(self._legs[itinerary], np.lexsort((value, outside)))
        boxes = ladder.widen(self._legs[itinerary[chosen]], low_rungs[chosen], high_rungs[chosen], threshold)
        return WeakSpots(boxes, float(value.min(initial=threshold)))

    def _combinations(
        self, itinerary: np.ndarray, shares: np.ndarray, threshold: float, demand: float
    ) -> tuple[np.ndarray, ...]:
        """Work back from the last flight, trying each rung that has a share as the edge of the box."""
        ladder = self.ladder
        route, rung = np.nonzero(shares)
        first = np.searchsorted(route, np.arange(len(shares) + 1))
        up_to = np.cumsum(shares, axis=1)
        above, below = up_to[:, -1:] - up_to, up_to - shares
        ahead, outside = np.zeros(len(itinerary)), np.zeros(len(itinerary))
        low = high = np.empty((len(itinerary), 0), np.int8)
        for at in reversed(range(self._legs.shape[1])):
            legs = self._legs[itinerary, at] % len(shares)
            parent, option = expand_ranges(first[legs], first[legs + 1])
            legs, edge = legs[parent], rung[option]
            loss = ladder.penalty[legs] - ahead[parent]
            # Where detection spares the trafficker worse, the box lies above its edge instead of below.
            rising = loss >= 0
            escape = np.where(rising, above[legs, edge], below[legs, edge])
            outside = outside[parent] + escape
            kept = np.flatnonzero(outside < demand - 10 * NOISE)
            if len(kept) > _MOST_COMBINATIONS:
                kept = kept[np.argsort(outside[kept], kind="stable")[:_MOST_COMBINATIONS]]
            parent, outside, edge, rising = parent[kept], outside[kept], edge[kept], rising[kept]
            itinerary = itinerary[parent]
            ahead = ahead[parent] + loss[kept] * ladder.detection[legs[kept], edge]
            low = np.column_stack([np.where(rising, 0, edge).astype(np.int8), low[parent]])
            high = np.column_stack([np.where(rising, edge, TOP).astype(np.int8), high[parent]])
        value = self._fares[itinerary] + ahead
        short = value < threshold
        return itinerary[short], low[short], high[short], outside[short], value[short]


class AnyItinerary:
    """For the models whose values add up along an itinerary of any length.

    A violated row is a short path whose shares outside its box add up to less than the demand. Counting that
    sum in whole steps makes it a shortest path through as many copies of the network. Shares are rounded
    up, so a row that is barely violated may be missed; for a plan nothing is.
    """

    def __init__(self, game: Game) -> None:
        self.ladder, self._game, self._graph = Ladder(game), game, game.graph

    def find(self, state_shares: np.ndarray, threshold: float, demand: float = 1.0) -> WeakSpots:
        graph, ladder = self._graph, self.ladder
        shares = ladder.shares(state_shares)[:-1]
        route, rung = np.nonzero(shares)
        up_to = np.cumsum(shares, axis=1)
        outside = (up_to[route, -1] - up_to[route, rung]) / demand
        usable = np.flatnonzero(outside < 1 - 10 * NOISE)
        route, rung, outside = route[usable], rung[usable], outside[usable]
        layers, steps = _in_steps(outside)
        # Of a flight's rungs that take the same number of steps, the lowest is the shortest.
        useful = (steps < layers) & np.append(True, (np.diff(route) != 0) | (np.diff(steps) != 0))
        if layers > 2:
            shortest = np.full(len(shares), np.inf)
            shortest[route[::-1]] = ladder.length[route, rung][::-1]
            useful &= (self._game.value_of_length(graph.through(shortest)) < threshold)[route]
        route, rung, steps = route[useful], rung[useful], steps[useful]
        tail, head, length = graph.tail[route], graph.head[route], ladder.length[route, rung]
        forward = _Layered(len(graph.airports), layers, tail, head, steps, length, graph.origins)
        arrivals = forward.distance[(layers - 1) * forward.size + graph.destinations]
        if self._game.value_of_length(arrivals.min()) >= threshold:
            return WeakSpots(NO_BOXES, threshold)
        backward = _Layered(len(graph.airports), layers, head, tail, steps, length, graph.destinations)

        option, used = expand_ranges(np.zeros_like(steps), layers - steps)
        before, after = (
            used * forward.size + tail[option],
            (layers - 1 - used - steps[option]) * forward.size + head[option],
        )
        total = forward.distance[before] + length[option] + backward.distance[after]
        value = self._game.value_of_length(total)
        short = np.flatnonzero(value < threshold)
        short = short[np.argsort(value[short], kind="stable")]
        short = short[np.sort(np.unique(option[short], return_index=True)[1])]
        options = np.column_stack(
            [forward.trace(before[short])[:, ::-1], option[short], backward.trace(after[short])]
        )
        options = _packed(options)
        options = (
            options[np.sort(np.unique(options, axis=0, return_index=True)[1])] if len(options) else options
        )
        legs, high = np.append(route, NO_LEG)[options], np.append(rung, TOP)[options]
        chosen = _spread(legs, np.arange(len(legs)))
        boxes = ladder.widen(legs[chosen], np.zeros_like(high[chosen]), high[chosen], threshold)
        return WeakSpots(boxes, float(value[short].min(initial=threshold)))


class _Layered:
    """Shortest paths from `sources`, where node k·size + v is airport v reached in at most k steps."""

    def __init__(
        self,
        size: int,
        layers: int,
        tail: np.ndarray,
        head: np.ndarray,
        steps: np.ndarray,
        length: np.ndarray,
        sources: np.ndarray,
    ) -> None:
        self.size, self._nodes = size, size * layers
        option, layer = expand_ranges(np.zeros_like(steps), layers - steps)
        start, end = layer * size + tail[option], (layer + steps[option]) * size + head[option]
        keys = start * self._nodes + end
        order = np.argsort(keys, kind="stable")
        self._keys, self._options = keys[order], option[order]
        first = np.searchsorted(start[order], np.arange(self._nodes + 1)).astype(np.int32)
        matrix = csr_matrix((length[self._options], end[order].astype(np.int32), first), (self._nodes,) * 2)
        every_layer = (np.arange(layers)[:, None] * size + sources).ravel()
        self.distance, self._previous, _ = dijkstra(
            matrix, indices=every_layer, min_only=True, return_predecessors=True
        )

    def trace(self, nodes: np.ndarray) -> np.ndarray:
        """The options taken, from each node back to a source, padded with `NO_LEG`."""
        taken = [np.empty((len(nodes), 0), int)]
        while (moving := (previous := self._previous[nodes].astype(np.int64)) >= 0).any():
            step = np.full(len(nodes), NO_LEG)
            step[moving] = self._options[
                np.searchsorted(self._keys, (previous * self._nodes + nodes)[moving])
            ]
            taken.append(step)
            nodes = np.where(moving, previous, nodes)
        return np.column_stack(taken)


def finder_for(game: Game) -> ListedItineraries | AnyItinerary:
    return ListedItineraries(game) if game.model is Model.PMM else AnyItinerary(game)


def _in_steps(shares: np.ndarray) -> tuple[int, np.ndarray]:
    """The fewest layers that count the shares exactly, or else the most; and each share in steps."""
    shares = np.minimum(shares, 1.0)
    for layers in _LAYER_COUNTS:
        steps = np.ceil(shares * layers - 1e-4)
        if (steps - shares * layers).max(initial=0) < 1e-4:
            break
    return layers, steps.astype(int)


def _packed(options: np.ndarray) -> np.ndarray:
    """With the padding moved to the end of each row."""
    packed = np.take_along_axis(options, np.argsort(options == NO_LEG, axis=1, kind="stable"), axis=1)
    return packed[:, : (packed != NO_LEG).sum(axis=1).max(initial=1)]


def _spread(legs: np.ndarray, order: np.ndarray) -> np.ndarray:
    """When there are too many boxes, keep the first in `order` for each flight."""
    if len(order) <= _MOST_BOXES:
        return order
    first = np.unique(legs[order].ravel(), return_index=True)[1] // legs.shape[1]
    return order[np.unique(first)]
