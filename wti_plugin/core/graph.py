"""A directed graph held in arrays, and its shortest distances. Lengths run parallel to its arcs."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

# Pads a row of arcs or routes.
NO_LEG = -1
NO_AIRPORT = -1


class Graph:
    """Arcs are sorted by `tail`, then `head`. A path runs from any of `origins` to any of `destinations`.

    `visit` gives the airport that each node stands for, if any. An itinerary visits none twice.
    """

    def __init__(
        self,
        tail: np.ndarray,
        head: np.ndarray,
        origins: np.ndarray,
        destinations: np.ndarray,
        visit: np.ndarray,
    ) -> None:
        self.tail, self.head, self.origins, self.destinations = tail, head, origins, destinations
        self.visit, self.size = visit, len(visit)
        self.first = np.searchsorted(tail, np.arange(self.size + 1)).astype(np.int32)

    @cached_property
    def may_return(self) -> bool:
        """Whether a shortest path can be no itinerary, because a second node stands for its origin."""
        reached = np.zeros(self.size, bool)
        reached[self.head] = True
        reached[self.visit == NO_AIRPORT] = False
        reached[self.origins] = False
        return bool(np.isin(self.visit[self.origins], self.visit[reached]).any())

    def part(self, arcs: np.ndarray) -> Graph:
        """Only these sorted arcs."""
        ends = self.tail[arcs], self.head[arcs], self.origins, self.destinations
        nodes = np.unique(np.concatenate(ends))
        tail, head, origins, destinations = (np.searchsorted(nodes, each) for each in ends)
        return Graph(tail, head, origins, destinations, self.visit[nodes])

    def from_origins(self, lengths: np.ndarray) -> np.ndarray:
        return dijkstra(self._forward(lengths), indices=self.origins, min_only=True)

    def to_destinations(self, lengths: np.ndarray, among: np.ndarray | None = None) -> np.ndarray:
        """`among` is a mask of the arcs that may be used."""
        return dijkstra(self._backward(lengths, among), indices=self.destinations, min_only=True)

    def through(self, lengths: np.ndarray) -> np.ndarray:
        """The length of the shortest walk that takes each arc."""
        return self.from_origins(lengths)[self.tail] + lengths + self.to_destinations(lengths)[self.head]

    def short_walks(self, lengths: np.ndarray, below: float) -> ShortWalks | None:
        """The shortest walk through every arc, or None if no walk at all is shorter than `below`."""
        options = {"min_only": True, "return_predecessors": True, "limit": max(below, 0.0)}
        so_far, previous, _ = dijkstra(self._forward(lengths), indices=self.origins, **options)
        if so_far[self.destinations].min() >= below:
            return None
        to_go, following, _ = dijkstra(self._backward(lengths), indices=self.destinations, **options)
        return ShortWalks(self, so_far[self.tail] + lengths + to_go[self.head], previous, following)

    def arcs_between(self, tails: np.ndarray, heads: np.ndarray) -> np.ndarray:
        return np.searchsorted(self._keys, tails.astype(np.int64) * self.size + heads)

    def return_to_origin(self, walks: np.ndarray) -> np.ndarray:
        """For padded rows of arcs. Any other loop can be cut out of a walk, but this one changes its exit."""
        return (
            (walks != NO_LEG) & (self.visit[self.head[walks]] == self.visit[self.tail[walks[:, :1]]])
        ).any(axis=1)

    @cached_property
    def _keys(self) -> np.ndarray:
        return self.tail.astype(np.int64) * self.size + self.head

    @cached_property
    def _short_heads(self) -> np.ndarray:
        return self.head.astype(np.int32)

    @cached_property
    def _by_head(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        return self._grouped_by_head(np.argsort(self.head, kind="stable").astype(np.int32))

    def _grouped_by_head(self, arcs: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        first = np.searchsorted(self.head[arcs], np.arange(self.size + 1))
        return arcs, self.tail[arcs].astype(np.int32), first.astype(np.int32)

    def _forward(self, lengths: np.ndarray) -> csr_matrix:
        # Built from its parts, because other constructors drop arcs of length zero.
        return csr_matrix((lengths, self._short_heads, self.first), shape=(self.size, self.size))

    def _backward(self, lengths: np.ndarray, among: np.ndarray | None = None) -> csr_matrix:
        arcs, tails, first = self._by_head
        if among is not None:
            arcs, tails, first = self._grouped_by_head(arcs[among[arcs]])
        return csr_matrix((lengths[arcs], tails, first), shape=(self.size, self.size))


class ShortWalks:
    """`total` is the length of the shortest walk through each arc, and `previous` the node before each."""

    def __init__(self, graph: Graph, total: np.ndarray, previous: np.ndarray, following: np.ndarray) -> None:
        self._graph, self.total, self.previous, self._following = graph, total, previous, following

    def through(self, arcs: np.ndarray) -> np.ndarray:
        """A padded row of arcs for each."""
        graph = self._graph
        before = self._follow(graph.tail[arcs], self.previous, backward=True)
        after = self._follow(graph.head[arcs], self._following, backward=False)
        return packed(np.column_stack([*before[::-1], arcs, *after]))

    def _follow(self, nodes: np.ndarray, onward: np.ndarray, backward: bool) -> list[np.ndarray]:
        steps = []
        while (moving := (further := onward[nodes]) >= 0).any():
            ends = (further, nodes) if backward else (nodes, further)
            steps.append(np.where(moving, self._graph.arcs_between(*ends), NO_LEG))
            nodes = np.where(moving, further, nodes)
        return steps


def packed(rows: np.ndarray) -> np.ndarray:
    """With the padding moved to the end of each row."""
    rows = np.take_along_axis(rows, np.argsort(rows == NO_LEG, axis=1, kind="stable"), axis=1)
    return rows[:, : (rows != NO_LEG).sum(axis=1).max(initial=1)]


def stacked(blocks: list[np.ndarray]) -> np.ndarray:
    """Blocks of rows, one under another, padded to the widest."""
    rows = np.full(
        (sum(map(len, blocks)), max((block.shape[1] for block in blocks), default=1)), NO_LEG, np.int32
    )
    start = 0
    for block in blocks:
        rows[start : start + len(block), : block.shape[1]] = block
        start += len(block)
    return rows


def along(by_arc: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Each arc's number in its place, and 0 for padding."""
    return np.append(by_arc, 0.0)[rows]
