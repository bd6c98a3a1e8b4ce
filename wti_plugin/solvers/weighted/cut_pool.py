"""The cut pool: a relaxation's rows, each kept while it is of use, under either way of solving it."""

from __future__ import annotations

import math

import numpy as np
from scipy.sparse import csr_matrix

from ...core.monitor import Deadline, Monitor
from ..covering.cover_cuts import NOISE
from ..highs import LinearAnswer, Relaxation
from .pdhg import Pdhg

_NO_TAG = np.iinfo(np.int64).min

# Where PDHG stood: its solution, the rows with a dual and those duals, and its balance.
Bookmark = tuple[np.ndarray, np.ndarray, np.ndarray, float]


class CutPool:
    def __init__(self, monitor: Monitor, first_order: bool) -> None:
        self.solver: Pdhg | Relaxation = Pdhg(monitor) if first_order else Relaxation(monitor, True)
        self._rows = np.empty(0, [("id", int), ("idle", int), ("lasting", bool), ("tag", np.int64)])
        self._made, self._objective = 0, -math.inf
        # While this is set, no row goes for being idle.
        self.keeping = False
        # A row that is not needed for good goes once this many solutions running have not rested on it.
        self.patience = 4

    def __len__(self) -> int:
        return len(self._rows)

    def add(self, matrix: csr_matrix, lower: np.ndarray, lasting: bool = False) -> None:
        rows = np.zeros(len(lower), self._rows.dtype)
        rows["id"], rows["lasting"], rows["tag"] = self._made + np.arange(len(lower)), lasting, _NO_TAG
        self._rows, self._made = np.concatenate([self._rows, rows]), self._made + len(lower)
        self.solver.add_rows(matrix, lower)

    def replace(self, tags: np.ndarray, matrix: csr_matrix, lower: np.ndarray) -> None:
        """Lasting rows, which imply the older ones of the same `tags`."""
        old, first = np.flatnonzero(np.isin(self._rows["tag"], tags)), len(self)
        self.add(matrix, lower, True)
        self._rows["tag"][first:] = tags
        if isinstance(self.solver, Pdhg):
            order = np.argsort(tags, kind="stable")
            heirs = first + order[np.searchsorted(tags, self._rows["tag"][old], sorter=order)]
            self.solver.hand_over(old, heirs)
            self._delete(old)
        else:
            # They stay until idle, which keeps the basis.
            self._rows["lasting"][old], self._rows["tag"][old] = False, _NO_TAG

    def solve(self, deadline: Deadline, cutoff: float) -> LinearAnswer | None:
        answer = self.solver.solve(deadline, cutoff)
        if answer is not None and not self.keeping:
            self._rows["idle"] = np.where(self.solver.loose_rows(), self._rows["idle"] + 1, 0)
            # Only after progress, or the same rows could come and go for ever.
            if answer.objective > self._objective + NOISE:
                self._delete(np.flatnonzero((self._rows["idle"] >= self.patience) & ~self._rows["lasting"]))
            self._objective = answer.objective
        return answer

    def bookmark(self) -> Bookmark | None:
        if not isinstance(self.solver, Pdhg):
            return None
        x, y, balance = self.solver.position()
        binding = np.flatnonzero(y)
        # A row that is replaced is still known by its tag.
        return x.astype(np.float16), self._names[binding], y[binding].astype(np.float32), balance

    def resume(self, bookmark: Bookmark | None) -> None:
        if bookmark and isinstance(self.solver, Pdhg):
            x, names, duals, balance = bookmark
            _, here, there = np.intersect1d(self._names, names, return_indices=True)
            y = np.zeros(len(self))
            y[here] = duals[there]
            self.solver.resume(x.astype(float), y, balance)

    @property
    def _names(self) -> np.ndarray:
        tags = self._rows["tag"]
        return np.where(tags == _NO_TAG, 2 * self._rows["id"], 2 * tags + 1)

    def _delete(self, rows: np.ndarray) -> None:
        if len(rows):
            self.solver.delete_rows(rows)
            self._rows = np.delete(self._rows, rows)
