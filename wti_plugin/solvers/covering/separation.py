"""Separation: finds the cover cuts that a plan, or a fractional one, violates.

Cuts are made only where they bite, so nothing is tabulated that cannot matter.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import cast

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ...core.game import Game
from ...core.graph import NO_LEG, packed, stacked
from ...core.index_ranges import expand_ranges
from ...core.k_shortest_paths import in_whole_units, shortest_first
from ...core.traffickers import Additive
from .cover_cuts import NO_CUTS, NOISE, TOP, CoverCuts, Ladder

MOST_CUTS = 3000
_ITINERARIES_AT_A_TIME = 20_000
_MOST_COMBINATIONS = 500_000
_LAYER_COUNTS = (1, 2, 3, 4, 6, 12)
# For one flight, by combination: its parent; how many parents have a later flight; its edge; and its side.
_Step = tuple[np.ndarray, int, np.ndarray, np.ndarray]


class ListedItineraries:
    """For PMM, whose trafficker picks from a list: padded rows of positions in `arcs`."""

    def __init__(self, game: Game, arcs: np.ndarray, legs: np.ndarray) -> None:
        self.ladder = ladder = Ladder(game, arcs)
        self._legs, self._fares = legs, ladder.fare[legs].sum(axis=1)
        self._lengths = legs.shape[1] - (legs != NO_LEG)[:, ::-1].argmax(axis=1)
        floor = ladder.best(legs, np.full_like(legs, TOP), np.zeros_like(legs))
        self._by_floor = np.argsort(floor, kind="stable")
        self._floors = floor[self._by_floor]

    def find(
        self, state_fractions: np.ndarray, threshold: float, demand: float = 1.0, most: int = MOST_CUTS
    ) -> CoverCuts:
        """Boxes below `threshold` whose flights' fractions outside add up to less than `demand`."""
        ladder, fractions = self.ladder, self.ladder.fractions(state_fractions)
        held = fractions > 0
        lowest, highest = held.argmax(axis=1), TOP - held[:, ::-1].argmax(axis=1)
        suspects = self._by_floor[: np.searchsorted(self._floors, threshold)]
        legs = self._trimmed(suspects)
        least = (ladder.detection[np.arange(len(held)), rungs][legs] for rungs in (highest, lowest))
        suspects = suspects[
            ladder.trafficker.highest(ladder.fare[legs], ladder.penalty[legs], *least) < threshold
        ]
        if not len(suspects):
            return NO_CUTS
        batches = np.array_split(suspects, 1 + len(suspects) // _ITINERARIES_AT_A_TIME)
        found = [self._combinations(batch, fractions, threshold, demand) for batch in batches]
        itinerary, low_rungs, high_rungs, outside, value = (np.concatenate(part) for part in zip(*found))
        chosen = _spread(self._trimmed(itinerary), np.lexsort((value, outside)), most)
        legs = self._trimmed(itinerary[chosen])
        used = slice(legs.shape[1])
        return ladder.widen(legs, low_rungs[chosen, used], high_rungs[chosen, used], threshold)

    def _trimmed(self, itineraries: np.ndarray) -> np.ndarray:
        return self._legs[itineraries, : self._lengths[itineraries].max(initial=1)]

    def _combinations(
        self, itinerary: np.ndarray, fractions: np.ndarray, threshold: float, demand: float
    ) -> tuple[np.ndarray, ...]:
        """Work back from the last flight, trying each rung that has a fraction as the edge of the box."""
        ladder = self.ladder
        route, rung = np.nonzero(fractions)
        first = np.searchsorted(route, np.arange(len(fractions) + 1))
        up_to = np.cumsum(fractions, axis=1)
        above, below = (up_to[:, -1:] - up_to)[route, rung], (up_to - fractions)[route, rung]
        detection = ladder.detection[route, rung]
        lengths, steps = self._lengths[itinerary], []
        rows, ahead, outside = np.empty(0, int), np.empty(0), np.empty(0)
        for at in reversed(range(lengths.max())):
            # Most itineraries are far shorter than the longest, so each joins at its own last flight.
            joining, earlier = np.flatnonzero(lengths == at + 1), len(rows)
            rows, blank = np.append(rows, joining), np.zeros(len(joining))
            ahead, outside = np.append(ahead, blank), np.append(outside, blank)
            legs = self._legs[itinerary[rows], at] % len(fractions)
            loss = ladder.penalty[legs] - ahead
            parent, option = expand_ranges(first[legs], first[legs + 1])
            # Where detection spares the trafficker worse, the box lies above its edge instead of below.
            rising = (loss >= 0)[parent]
            outside = outside[parent] + np.where(rising, above[option], below[option])
            kept = np.flatnonzero(outside < demand - 10 * NOISE)
            if len(kept) > _MOST_COMBINATIONS:
                kept = kept[np.argsort(outside[kept], kind="stable")[:_MOST_COMBINATIONS]]
            parent, option, outside = parent[kept], option[kept], outside[kept]
            rows, ahead = rows[parent], ahead[parent] + loss[parent] * detection[option]
            steps.append((parent, earlier, rung[option], rising[kept]))
        value = self._fares[itinerary[rows]] + ahead
        short = np.flatnonzero(value < threshold)
        short = short[np.argsort(rows[short], kind="stable")]
        return itinerary[rows[short]], *self._boxes(short, steps[::-1]), outside[short], value[short]

    def _boxes(self, ends: np.ndarray, steps: Sequence[_Step]) -> tuple[np.ndarray, np.ndarray]:
        """The lowest and highest rungs of the combinations `ends`, traced from the first flight on."""
        low = np.zeros((len(ends), self._legs.shape[1]), np.int8)
        high, rows = np.full_like(low, TOP), np.arange(len(ends))
        for at, (parent, earlier, edge, rising) in enumerate(steps):
            low[rows, at] = np.where(rising[ends], 0, edge[ends])
            high[rows, at] = np.where(rising[ends], edge[ends], TOP)
            goes_on = parent[ends] < earlier
            rows, ends = rows[goes_on], parent[ends][goes_on]
        return low, high


class AnyItinerary:
    """For the models whose values add up along an itinerary of any length.

    A violated cut is a short path whose fractions outside its box sum to less than the demand. Counting that
    sum in whole steps makes it a shortest path through as many copies of the network. Fractions are rounded
    up, so a cut that is barely violated may be missed; for a plan nothing is.
    """

    def __init__(self, game: Game, arcs: np.ndarray) -> None:
        self.ladder, self._value_of = Ladder(game, arcs), cast(Additive, game.trafficker).value_of_length
        self._graph = game.graph if len(arcs) == len(game.graph.tail) else game.graph.part(arcs)

    def find(
        self, state_fractions: np.ndarray, threshold: float, demand: float = 1.0, most: int = MOST_CUTS
    ) -> CoverCuts:
        graph, ladder = self._graph, self.ladder
        fractions = ladder.fractions(state_fractions)[:-1]
        route, rung = np.nonzero(fractions)
        up_to = np.cumsum(fractions, axis=1)
        outside = (up_to[route, -1] - up_to[route, rung]) / demand
        usable = np.flatnonzero(outside < 1 - 10 * NOISE)
        route, rung, outside = route[usable], rung[usable], outside[usable]
        layers, steps = _in_steps(outside)
        # Of a flight's rungs that take the same number of steps, the lowest is the shortest.
        useful = (steps < layers) & np.append(True, (np.diff(route) != 0) | (np.diff(steps) != 0))
        if layers > 2:
            shortest = np.full(len(fractions), np.inf)
            shortest[route[::-1]] = ladder.length[route, rung][::-1]
            useful &= (self._value_of(graph.through(shortest)) < threshold)[route]
        route, rung, steps = route[useful], rung[useful], steps[useful]
        tail, head, length = graph.tail[route], graph.head[route], ladder.length[route, rung]
        forward = _Layered(graph.size, layers, tail, head, steps, length, graph.origins)
        arrivals = forward.distance[(layers - 1) * forward.size + graph.destinations]
        if self._value_of(arrivals.min()) >= threshold:
            return NO_CUTS
        backward = _Layered(graph.size, layers, head, tail, steps, length, graph.destinations)

        option, used = expand_ranges(np.zeros_like(steps), layers - steps)
        before, after = (
            used * forward.size + tail[option],
            (layers - 1 - used - steps[option]) * forward.size + head[option],
        )
        total = forward.distance[before] + length[option] + backward.distance[after]
        value = self._value_of(total)
        short = np.flatnonzero(value < threshold)
        short = short[np.argsort(value[short], kind="stable")]
        short = short[np.sort(np.unique(option[short], return_index=True)[1])]
        options = np.column_stack(
            [forward.trace(before[short])[:, ::-1], option[short], backward.trace(after[short])]
        )
        options = packed(options)
        options = (
            options[np.sort(np.unique(options, axis=0, return_index=True)[1])] if len(options) else options
        )
        legs, high = np.append(route, NO_LEG)[options], np.append(rung, TOP)[options]
        if graph.may_return and len(legs) and (looped := graph.return_to_origin(legs)).any():
            legs, high = legs[~looped], high[~looped]
            if looped[0]:
                highest = TOP - (fractions > 0)[:, ::-1].argmax(axis=1)
                shortest = self._shortest_itinerary(highest, threshold)
                legs, high = stacked([shortest, legs]), stacked([highest[shortest], high])
        chosen = _spread(legs, np.arange(len(legs)), most)
        return ladder.widen(legs[chosen], np.zeros_like(high[chosen]), high[chosen], threshold)

    def _shortest_itinerary(self, rungs: np.ndarray, threshold: float) -> np.ndarray:
        """As one row of arcs, or none if it reaches the threshold."""
        lengths = self.ladder.length[np.arange(len(rungs)), rungs]
        found = islice(shortest_first(self._graph, (in_whole_units(lengths, 12), np.ones(len(rungs)))), 1)
        return stacked([arcs[None] for arcs in found if self._value_of(lengths[arcs].sum()) < threshold])


class _Layered:
    """Shortest paths from `sources`, where node k·size + v is node v reached in at most k steps."""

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
        # On Windows, numpy 1's own integers have 32 bits.
        keys = start.astype(np.int64) * self._nodes + end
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


def _in_steps(fractions: np.ndarray) -> tuple[int, np.ndarray]:
    """The fewest layers that count the fractions exactly, or else the most; and each fraction in steps."""
    fractions = np.minimum(fractions, 1.0)
    for layers in _LAYER_COUNTS:
        steps = np.ceil(fractions * layers - 1e-4)
        if (steps - fractions * layers).max(initial=0) < 1e-4:
            break
    return layers, steps.astype(int)


def _spread(legs: np.ndarray, order: np.ndarray, most: int) -> np.ndarray:
    """When there are too many boxes, keep the first in `order` for each flight."""
    if len(order) <= most:
        return order
    first = np.unique(legs[order].ravel(), return_index=True)[1] // legs.shape[1]
    return order[np.unique(first)]
