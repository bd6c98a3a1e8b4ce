"""A linear program that maximises, gains columns and rows, and sheds the cuts that no longer bind."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix, vstack

from ...core.monitor import Deadline, Monitor
from ..highs import Relaxation

# A row counts as broken beyond this, which is ten times HiGHS's own tolerance.
VIOLATION = 1e-6
_SPARE_ROWS = 400


@dataclass(frozen=True, eq=False)
class Rows:
    """`matrix` x <= `upper`. The matrix may lack the newest columns."""

    matrix: csr_matrix
    upper: np.ndarray

    @classmethod
    def of(
        cls, columns: np.ndarray, values: np.ndarray | list[float], upper: np.ndarray | float = 0.0
    ) -> Rows:
        """From a table with a line for each row. A negative column is padding."""
        values = np.broadcast_to(values, columns.shape)
        row, at = np.nonzero((columns >= 0) & (values != 0))
        return cls.from_entries(row, columns[row, at], values[row, at], np.broadcast_to(upper, len(columns)))

    @classmethod
    def from_entries(cls, row: np.ndarray, column: np.ndarray, value: np.ndarray, upper: np.ndarray) -> Rows:
        shape = len(upper), int(column.max(initial=0)) + 1
        return cls(coo_matrix((value.astype(float), (row, column)), shape).tocsr(), np.array(upper, float))

    @classmethod
    def joined(cls, parts: list[Rows]) -> Rows:
        width = max(part.matrix.shape[1] for part in parts)
        matrix = vstack([part.widened(width) for part in parts], format="csr")
        return cls(matrix, np.concatenate([part.upper for part in parts]))

    def __len__(self) -> int:
        return len(self.upper)

    def __getitem__(self, rows: np.ndarray) -> Rows:
        return Rows(self.matrix[rows], self.upper[rows])

    def __add__(self, other: Rows) -> Rows:
        width = max(self.matrix.shape[1], other.matrix.shape[1])
        return Rows(self.widened(width) + other.widened(width), self.upper + other.upper)

    def widened(self, width: int) -> csr_matrix:
        matrix = self.matrix
        return csr_matrix((matrix.data, matrix.indices, matrix.indptr), (len(self), width))

    def excess(self, x: np.ndarray) -> np.ndarray:
        return self.matrix @ x[: self.matrix.shape[1]] - self.upper

    def distinct(self) -> Rows:
        """Many flights of one airport give the same row about its training."""
        probe = np.cos(np.arange(self.matrix.shape[1]) ** 1.5)
        return self[np.sort(np.unique(self.matrix @ probe + self.upper * np.pi, return_index=True)[1])]


NO_ROWS = Rows(csr_matrix((0, 1)), np.zeros(0))


class Program:
    def __init__(self, monitor: Monitor) -> None:
        self._relaxation = Relaxation(monitor)
        self.lower, self.upper, self.profit = np.zeros(0), np.zeros(0), np.zeros(0)
        # The bounds that HiGHS has now, which a node of the tree may have narrowed.
        self._held = np.zeros((2, 0))
        # By row: the serial number of one that must stay, or -1 for a cut.
        self._kept, self._serial, self._rows_after_purge = np.zeros(0, int), 0, 0

    @property
    def size(self) -> int:
        return len(self.lower)

    def add_columns(self, count: int, lower: float = 0.0, upper: float = 1.0) -> np.ndarray:
        if count:
            self._relaxation.add_columns(np.zeros(count))
        self.lower, self.upper = (
            np.append(self.lower, [lower] * count),
            np.append(self.upper, [upper] * count),
        )
        self.profit = np.append(self.profit, np.zeros(count))
        self._held = np.hstack([self._held, np.tile([[0.0], [1.0]], count)])
        return np.arange(self.size - count, self.size)

    def add_cuts(self, rows: Rows) -> int:
        """Rows that are found again if they are needed again."""
        if len(rows):
            self._relaxation.add_rows(-rows.matrix, -rows.upper)
            self._kept = np.append(self._kept, np.full(len(rows), -1))
        return len(rows)

    def add_rows(self, rows: Rows) -> np.ndarray:
        """They stay until their serial numbers, which this returns, are released."""
        serials = self._serial + np.arange(self.add_cuts(rows))
        self._kept[len(self._kept) - len(rows) :], self._serial = serials, self._serial + len(rows)
        return serials

    def release(self, serials: np.ndarray) -> None:
        self._kept[np.isin(self._kept, serials)] = -1

    def purge(self) -> None:
        """Just after a solve."""
        if len(self._kept) > 1.3 * self._rows_after_purge + _SPARE_ROWS:
            loose = self._relaxation.loose_rows() & (self._kept < 0)
            self._relaxation.delete_rows(np.flatnonzero(loose))
            self._kept = self._kept[~loose]
            self._rows_after_purge = len(self._kept)

    def maximise(self, columns: np.ndarray, profits: np.ndarray) -> None:
        wanted = np.bincount(columns, profits, self.size)
        changed = np.flatnonzero(wanted != self.profit)
        self._relaxation.set_costs(changed, -wanted[changed])
        self.profit = wanted

    def solve(self, narrowed: dict[int, tuple[float, float]], deadline: Deadline) -> np.ndarray | None:
        """With some columns' bounds narrowed. None if nothing is feasible."""
        bounds = np.array([self.lower, self.upper])
        if narrowed:
            bounds[:, list(narrowed)] = np.array(list(narrowed.values())).T
        if len(changed := np.flatnonzero((bounds != self._held).any(axis=0))):
            self._relaxation.set_bounds(changed, *bounds[:, changed])
        self._held = bounds
        answer = self._relaxation.solve(deadline)
        return None if answer is None else answer.x
