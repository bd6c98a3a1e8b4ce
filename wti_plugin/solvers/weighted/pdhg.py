"""A first-order LP solver: the primal-dual hybrid gradient (PDHG), with Halpern's anchor and restarts.

Each step costs two products with the matrix, so a sum that takes the simplex method minutes takes seconds.
Its solutions are a little off, but its bounds are proofs: every column lies between two limits, so any duals
give a bound. See Applegate and others (2021), "Practical large-scale linear programming using primal-dual
hybrid gradient", NeurIPS 34.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ...core.monitor import Deadline, Monitor
from ..highs import LinearAnswer, MatrixProgram, OutOfTime, Relaxation, solve_integer

_STEPS_IN_A_STRIDE, _STRIDES_IN_A_ROUND = 100, 2
# A row with more columns than this limits spending. Its dual must move faster than the others'.
_LONG_ROW, _LONG_ROW_HASTE = 200, 5.0
_LOOSE, _FAR = 0.02, 0.5
_FIRMLY = 0.15
_SHORT_SEARCH = {"mip_max_nodes": 200, "mip_abs_gap": 5.0, "mip_pscost_minreliable": 0}


class Pdhg:
    """Stands in for `Relaxation`. Each `solve` takes `rounds` more from where the last ended."""

    def __init__(self, monitor: Monitor) -> None:
        self._monitor, self.rounds = monitor, 3
        self._matrix, self._floor, self._y = csr_matrix((0, 0)), np.empty(0), np.empty(0)
        self._cost, self._lower, self._upper, self._x = (np.empty(0) for _ in range(4))
        # How much longer a step in the duals is than one in the solution.
        self._balance = 0.0
        # By how much the last solution breaks nearly all of the rows, at most.
        self.error = 0.0

    def add_columns(self, cost: np.ndarray) -> None:
        zeros = np.zeros(len(cost))
        self._cost, self._x = np.append(self._cost, cost), np.append(self._x, zeros)
        self._lower, self._upper = np.append(self._lower, zeros), np.append(self._upper, zeros + 1)
        self._matrix.resize(len(self._floor), len(self._x))

    def add_rows(self, matrix: csr_matrix, lower: np.ndarray) -> None:
        self._matrix = vstack([self._matrix, matrix], format="csr")
        self._floor, self._y = np.append(self._floor, lower), np.append(self._y, np.zeros(len(lower)))

    def delete_rows(self, rows: np.ndarray) -> None:
        kept = np.delete(np.arange(len(self._floor)), rows)
        self._matrix, self._floor, self._y = self._matrix[kept], self._floor[kept], self._y[kept]

    def hand_over(self, rows: np.ndarray, heirs: np.ndarray) -> None:
        """Let rows that are about to go leave their duals to those that replace them."""
        self._y[heirs] = self._y[rows]

    def loose_rows(self) -> np.ndarray:
        return (self._y <= 0) & (self._matrix @ self._x > self._floor + _LOOSE)

    def set_costs(self, columns: np.ndarray, costs: np.ndarray) -> None:
        self._cost[columns] = costs

    def set_bounds(self, columns: np.ndarray, lower: np.ndarray, upper: np.ndarray) -> None:
        self._lower[columns], self._upper[columns] = lower, upper

    def position(self) -> tuple[np.ndarray, np.ndarray, float]:
        """The solution by column, the duals by row, and the balance between their steps."""
        return self._x.copy(), self._y.copy(), self._balance

    def resume(self, x: np.ndarray, y: np.ndarray, balance: float) -> None:
        self._x, self._y, self._balance = np.append(x, np.zeros(len(self._x) - len(x))), y, balance

    def exactly(self) -> Relaxation:
        """The same program for the simplex method."""
        exact = Relaxation(self._monitor, steepest_edge=True)
        exact.add_columns(self._cost)
        exact.set_bounds(np.arange(len(self._cost)), self._lower, self._upper)
        exact.add_rows(self._matrix, self._floor)
        return exact

    def solve(self, deadline: Deadline, cutoff: float = math.inf) -> LinearAnswer | None:
        """An inexact solution, and a proven floor under the objective; None if that lies above `cutoff`."""
        self._x = np.clip(self._x, self._lower, self._upper)
        matrix, sizes, free = self._matrix, abs(self._matrix), self._lower < self._upper
        middle, reach = matrix @ (self._lower + self._upper) / 2, sizes @ free / 2
        if (middle + reach < self._floor - 1e-6 * (1 + np.abs(self._floor))).any():
            return None
        breakable, bound = middle - reach < self._floor - 1e-9, -math.inf
        self._y *= breakable
        for _ in range(self.rounds):
            columns, rows = self._working_set(sizes, free, breakable)
            resting = self._x.copy()
            resting[columns] = 0
            floor = (self._floor - matrix @ resting)[rows]
            first, group, fraction = self._alike(columns, rows, floor)
            start = self._x[columns], np.bincount(group, self._y[rows], len(first)), self._balance
            strides = _Strides(matrix[rows[first]][:, columns], floor[first], self._cost[columns], *start)
            for _ in range(_STRIDES_IN_A_ROUND):
                self._monitor.check()
                if deadline.passed:
                    raise OutOfTime
                strides.stride()
                self._x[columns], self._balance = strides.x, strides.balance
                self._y[rows] = strides.y[group] * fraction
                if (bound := max(bound, self._proven_floor())) > cutoff:
                    return None
            self.error = strides.error()
        return LinearAnswer(self._x.copy(), bound)

    def _proven_floor(self) -> float:
        """No solution costs less, whatever the duals, so long as none is negative."""
        reduced = self._cost - self._matrix.T @ self._y
        return float(self._floor @ self._y + np.minimum(reduced * self._lower, reduced * self._upper).sum())

    def _working_set(
        self, sizes: csr_matrix, free: np.ndarray, breakable: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Columns that are pressed firmly against a limit, and rows far from theirs, sit a round out."""
        x, y, slack = self._x, self._y, self._matrix @ self._x - self._floor
        reduced, firmly = self._cost - self._matrix.T @ y, _FIRMLY * (sizes.T @ y + np.abs(self._cost))
        resting = ((x == 0) & (reduced > firmly)) | ((x == 1) & (reduced < -firmly))
        broken = (slack < -_LOOSE) & (np.diff(sizes.indptr) <= _LONG_ROW)
        moving = free & (~resting | (sizes.T @ broken > 0))
        # The least slack that the moving columns can leave.
        least = slack + (self._matrix @ (moving * (1 - 2 * x)) - sizes @ moving) / 2
        rows = (y > 0) | (breakable & (least < -1e-9) & (slack < _FAR))
        return np.flatnonzero(moving), np.flatnonzero(rows | (np.diff(sizes.indptr) > _LONG_ROW) & breakable)

    def _alike(
        self, columns: np.ndarray, rows: np.ndarray, floor: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Rows that differ only in other columns move as one.

        Gives each group's first row, then each row's group and its fraction of the group's dual.
        """
        marks = np.zeros(len(self._x))
        marks[columns] = np.random.default_rng(0).integers(1, 2**36, len(columns))
        _, first, group = np.unique((self._matrix @ marks)[rows] + floor, True, True)
        duals = self._y[rows] + 1e-9
        return first, group, duals / np.bincount(group, duals)[group]

    def solve_whole(self, deadline: Deadline, cutoff: float) -> np.ndarray | None:
        """A whole solution with an objective up to `cutoff`, if HiGHS finds one in a short search."""
        free, rows, matrix, floor = self._unfixed()
        if not len(free):
            return None
        x, cost, ones = self._lower.copy(), self._cost[free], np.ones(len(free))
        room = cutoff - self._cost @ self._lower
        program = MatrixProgram(cost, 0 * ones, ones, ones > 0, matrix, floor, np.full(len(rows), np.inf))
        options = {**_SHORT_SEARCH, "objective_bound": room}
        found = solve_integer(program, self._monitor, deadline, options=options).x
        if found is None or cost @ found > room:
            return None
        x[free] = np.rint(found)
        return x

    def _unfixed(self) -> tuple[np.ndarray, np.ndarray, csr_matrix, np.ndarray]:
        """The free columns, the rows that they can still break, and those rows' matrix and floors."""
        free = np.flatnonzero(self._lower < self._upper)
        matrix, floor = self._matrix[:, free], self._floor - self._matrix @ self._lower
        rows = np.flatnonzero(matrix.minimum(0) @ np.ones(len(free)) < floor - 1e-9)
        return free, rows, matrix[rows], floor[rows]


class _Strides:
    """Single precision is twice as quick, and no proof rests on it."""

    def __init__(
        self,
        matrix: csr_matrix,
        floor: np.ndarray,
        cost: np.ndarray,
        x: np.ndarray,
        y: np.ndarray,
        balance: float,
    ) -> None:
        sizes, lengths = abs(matrix), np.diff(matrix.indptr)
        sums = sizes @ np.ones(len(x))
        sums[sums == 0] = 1
        self._unit = np.maximum(lengths, 1) / sums * np.where(lengths > _LONG_ROW, _LONG_ROW_HASTE, 1)
        # Pock and Chambolle's step sizes, for the rows in those units.
        self._dual_step, self._step = self._unit / sums, 1 / np.maximum(sizes.T @ self._unit, 1e-3)
        self._matrix = matrix.astype(np.float32)
        self._transposed = self._matrix.T.tocsr()
        self._floor, self._cost, self.x, self.y = (each.astype(np.float32) for each in (floor, cost, x, y))
        first_guess = _length(cost, self._step) / max(_length(floor, self._dual_step), 1)
        self.balance = balance or first_guess or 1.0

    def stride(self) -> None:
        matrix, transposed, floor, cost = self._matrix, self._transposed, self._floor, self._cost
        step = (self._step / self.balance).astype(np.float32)
        dual_step = (self._dual_step * self.balance).astype(np.float32)
        x, y = anchor, dual_anchor = self.x, self.y
        for count in range(_STEPS_IN_A_STRIDE):
            self.x = np.minimum(np.maximum(x - step * (cost - transposed @ y), 0), 1)
            x = 2 * self.x - x
            self.y = np.maximum(y + dual_step * (floor - matrix @ x), 0)
            y = 2 * self.y - y
            x += (anchor - x) / (count + 2)
            y += (dual_anchor - y) / (count + 2)
        moved = _length(self.x - anchor, 1 / self._step)
        dual_moved = _length(self.y - dual_anchor, 1 / self._dual_step)
        if min(moved, dual_moved) > 1e-3:
            self.balance *= float(np.clip(dual_moved / moved / self.balance, 0.1, 10)) ** 0.2

    def error(self) -> float:
        short = (self._floor - self._matrix @ self.x) * self._unit
        return max(0.0, float(np.quantile(short, 0.995))) if len(short) else 0.0


def _length(vector: np.ndarray, weights: np.ndarray) -> float:
    return math.sqrt(weights @ np.square(vector, dtype=float))
