"""A cut pool: rows wait outside the relaxation, and come back when a solution violates them.

One product with the solution tries them all, which costs far less than separating them again.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from ...core.index_ranges import expand_ranges
from .cover_cuts import NOISE

NOT_POOLED = -1
_CUTS_AT_A_TIME = 60
# Past this many rows, new ones are not pooled: trying them all would cost as much as separation.
_MOST_ROWS = 50_000
_FIELDS = [("lower", float), ("column", np.int64), ("best", float), ("waiting", bool)]


class RowPool:
    """By row: its `lower` limit, its level's `column` or a negative tag, and its cut's `best` value."""

    def __init__(self) -> None:
        self.rows = np.empty(0, _FIELDS)
        self._data, self._indices, self._starts = np.empty(0), np.empty(0, np.int32), np.zeros(1, np.int32)
        self._matrix = csr_matrix((0, 0))

    def add(self, matrix: csr_matrix, lower: np.ndarray, column: int, best: np.ndarray | float) -> np.ndarray:
        """Rows that are in the relaxation for now. Returns their numbers here."""
        if len(self.rows) >= _MOST_ROWS:
            return np.full(len(lower), NOT_POOLED)
        new = np.zeros(len(lower), _FIELDS)
        new["lower"], new["column"], new["best"] = lower, column, best
        self.rows = np.concatenate([self.rows, new])
        self._starts = np.concatenate([self._starts, len(self._data) + matrix.indptr[1:]])
        self._data = np.concatenate([self._data, matrix.data])
        self._indices = np.concatenate([self._indices, matrix.indices])
        return np.arange(len(self.rows) - len(new), len(self.rows))

    def put_back(self, rows: np.ndarray) -> None:
        self.rows["waiting"][rows[rows != NOT_POOLED]] = True

    def violated(self, x: np.ndarray, threshold: float) -> np.ndarray:
        """Of the waiting rows that `x` violates, the deepest cuts valid at `threshold`, and all links."""
        if self._matrix.shape != (shape := (len(self.rows), len(x))):
            self._matrix = csr_matrix((self._data, self._indices, self._starts), shape)
        short = self.rows["lower"] - self._matrix @ x
        found = np.flatnonzero(short > NOISE / 2)
        own = self.rows[found]
        usable, is_cut = own["waiting"] & (own["best"] < threshold), own["column"] >= 0
        cuts = found[usable & is_cut]
        depth = short[cuts] / np.sqrt(self._lengths(cuts))
        return np.append(found[usable & ~is_cut], cuts[np.argsort(-depth, kind="stable")[:_CUTS_AT_A_TIME]])

    def take(self, rows: np.ndarray) -> csr_matrix:
        """For rows that `violated` has just named."""
        self.rows["waiting"][rows] = False
        entries = expand_ranges(self._starts[rows], self._starts[rows + 1])[1]
        starts, shape = np.append(0, np.cumsum(self._lengths(rows))), (len(rows), self._matrix.shape[1])
        return csr_matrix((self._data[entries], self._indices[entries], starts), shape)

    def _lengths(self, rows: np.ndarray) -> np.ndarray:
        return self._starts[rows + 1] - self._starts[rows]
