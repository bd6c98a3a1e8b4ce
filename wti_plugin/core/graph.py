"""A directed graph held in arrays, and its shortest distances. Lengths run parallel to its arcs."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

# Pads a row of arcs or routes.
NO_LEG = -1
NO_AIRPORT = -1
# As a search's limit, it shuts out arcs of infinite length.
_LONGEST = float(np.finfo(float).max)


class Graph:
    """Arcs are sorted by `tail`, then `head`. A path runs from any of `origins` to any of `destinations`.

    `visit` gives the airport that each node stands for, if any. An itinerary visits none twice.
    No search takes the `closed` arcs, which leave a destination and are there only for other games' sake.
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
        self.closed, self._index = np.zeros(0, int), _Index(tail, head, self.first)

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
        return self._search_forward(lengths)

    def to_destinations(self, lengths: np.ndarray, among: np.ndarray | None = None) -> np.ndarray:
        """`among` is a mask of the arcs that may be used."""
        return dijkstra(self._index.backward(lengths, among), indices=self.destinations, min_only=True)

    def through(self, lengths: np.ndarray) -> np.ndarray:
        """The length of the shortest walk that takes each arc."""
        return self._through(self.from_origins(lengths), lengths, self.to_destinations(lengths))

    def short_walks(self, lengths: np.ndarray, below: float) -> ShortWalks | None:
        """The shortest walk through every arc, or None if no walk at all is shorter than `below`."""
        so_far, previous, _ = self._search_forward(lengths, max(below, 0.0), return_predecessors=True)
        if so_far[self.destinations].min() >= below:
            return None
        options = {"min_only": True, "return_predecessors": True, "limit": max(below, 0.0)}
        to_go, following, _ = dijkstra(self._index.backward(lengths), indices=self.destinations, **options)
        return ShortWalks(self, self._through(so_far, lengths, to_go), previous, following)

    def arcs_between(self, tails: np.ndarray, heads: np.ndarray) -> np.ndarray:
        keys = self._index.keys
        return np.searchsorted(keys, (tails.astype(np.int64) * self.size + heads).astype(keys.dtype))

    def return_to_origin(self, walks: np.ndarray) -> np.ndarray:
        """For padded rows of arcs. Any other loop can be cut out of a walk, but this one changes its exit."""
        return (
            (walks != NO_LEG) & (self.visit[self.head[walks]] == self.visit[self.tail[walks[:, :1]]])
        ).any(axis=1)

    def _search_forward(self, lengths: np.ndarray, limit: float = np.inf, **options: bool) -> Any:
        if len(self.closed):
            lengths = lengths.astype(float)
            lengths[self.closed] = np.inf
        matrix, limit = self._index.forward(lengths), min(limit, _LONGEST)
        return dijkstra(matrix, indices=self.origins, min_only=True, limit=limit, **options)

    def _through(self, so_far: np.ndarray, lengths: np.ndarray, to_go: np.ndarray) -> np.ndarray:
        total = so_far[self.tail] + lengths + to_go[self.head]
        total[self.closed] = np.inf
        return total


class _Index:
    """The arcs in the orders that searches need. It does not depend on the ends, so graphs can share it."""

    def __init__(self, tail: np.ndarray, head: np.ndarray, first: np.ndarray) -> None:
        self._tail, self._head, self._first, self._size = tail, head, first, len(first) - 1

    @cached_property
    def keys(self) -> np.ndarray:
        keys = self._tail.astype(np.int64) * self._size + self._head
        return keys.astype(np.int32) if self._size**2 < 2**31 else keys

    def forward(self, lengths: np.ndarray) -> csr_matrix:
        # Built from its parts, because other constructors drop arcs of length zero.
        return csr_matrix((lengths, self._short_heads, self._first), shape=(self._size, self._size))

    def backward(self, lengths: np.ndarray, among: np.ndarray | None = None) -> csr_matrix:
        arcs, tails, first = self._by_head
        if among is not None:
            arcs, tails, first = self._grouped_by_head(arcs[among[arcs]])
        return csr_matrix((lengths[arcs], tails, first), shape=(self._size, self._size))

    @cached_property
    def _short_heads(self) -> np.ndarray:
        return self._head.astype(np.int32)

    @cached_property
    def _by_head(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        return self._grouped_by_head(np.argsort(self._head, kind="stable").astype(np.int32))

    def _grouped_by_head(self, arcs: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        first = np.searchsorted(self._head[arcs], np.arange(self._size + 1))
        return arcs, self._tail[arcs].astype(np.int32), first.astype(np.int32)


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
