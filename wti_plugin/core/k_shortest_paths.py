"""The few shortest itineraries of a graph, in an order that never depends on rounding.

These are the k shortest simple paths, by Lawler's scheme (1972, Management Science 18(7)): each itinerary
found splits the rest by where they leave it. One tree of shortest paths completes nearly every candidate, so
the world network takes milliseconds, where networkx's `shortest_simple_paths` takes most of a second.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator, Sequence
from itertools import count

import numpy as np

from .graph import NO_AIRPORT, NO_LEG, Graph


def in_whole_units(amounts: np.ndarray, most_decimals: int) -> np.ndarray:
    """Sums of these are exact, so that equal itineraries tie whatever the order of their flights."""
    smallest = amounts[amounts > 0].min(initial=np.inf)
    decimals = 12 - math.ceil(math.log10(smallest)) if smallest < np.inf else 0
    return np.rint(amounts * 10.0 ** min(most_decimals, decimals))


def shortest_first(graph: Graph, measures: Sequence[np.ndarray]) -> Iterator[np.ndarray]:
    """The arcs of each itinerary, by its first measure, then the next, and at last by its nodes' order.

    Measures are whole numbers by arc, and the last is positive round every cycle.
    """
    by_arc = np.column_stack(measures)
    whole_tree = _Tree(graph, by_arc, ())
    heap: list[tuple[list[float], list[int], int, list[int], int, np.ndarray, _Tree]] = []
    serial = count()

    def offer(start: list[int], options: np.ndarray, tree: _Tree) -> None:
        """The best itinerary that begins with `start` and goes on by one of the `options`."""
        totals = by_arc[options] + tree.to_go[graph.head[options]]
        if not len(options) or np.isinf(totals[(best := np.lexsort(totals.T[::-1])[0]), 0]):
            return
        arcs = [*start, int(options[best]), *tree.onward(graph.head[options[best]])]
        nodes = [int(graph.tail[arcs[0]]), *graph.head[arcs].tolist()]
        total = by_arc[start].sum(axis=0) + totals[best]
        heapq.heappush(heap, (total.tolist(), nodes, next(serial), arcs, len(start), options, tree))

    def leaving(node: int) -> np.ndarray:
        return np.arange(graph.first[node], graph.first[node + 1])

    for origin in graph.origins.tolist():
        offer([], leaving(origin), whole_tree)
    while heap:
        _, nodes, _, arcs, fork, options, tree = heapq.heappop(heap)
        visits = [airport for airport in graph.visit[nodes].tolist() if airport != NO_AIRPORT]
        if len(set(visits)) < len(visits):
            tree = _Tree(graph, by_arc, graph.visit[nodes[: fork + 1]].tolist())
            offer(arcs[:fork], options, tree)
            continue
        yield np.array(arcs)
        offer(arcs[:fork], options[options != arcs[fork]], tree)
        for later in range(fork + 1, len(arcs)):
            others = leaving(nodes[later])
            fresh = ~np.isin(graph.head[others], nodes[:later]) & (others != arcs[later])
            offer(arcs[:later], others[fresh], tree)


class _Tree:
    """The best way on from every node that passes none of the `closed` airports."""

    def __init__(self, graph: Graph, by_arc: np.ndarray, closed: Sequence[int]) -> None:
        self._head = graph.head
        shut = np.isin(graph.visit, closed) & (graph.visit != NO_AIRPORT)
        arcs = np.flatnonzero(~(shut[graph.tail] | shut[graph.head]))
        self.to_go = np.empty((graph.size, by_arc.shape[1]))
        for at, measure in enumerate(by_arc.T):
            among = np.zeros(len(measure), bool)
            among[arcs] = True
            self.to_go[:, at] = to_go = graph.to_destinations(measure, among)
            from_tail = to_go[graph.tail[arcs]]
            arcs = arcs[(measure[arcs] + to_go[graph.head[arcs]] == from_tail) & np.isfinite(from_tail)]
        self.to_go[shut] = np.inf
        self._next = np.full(graph.size, NO_LEG)
        self._next[graph.tail[arcs[::-1]]] = arcs[::-1]

    def onward(self, node: int) -> Iterator[int]:
        while (arc := int(self._next[node])) != NO_LEG:
            yield arc
            node = self._head[arc]
