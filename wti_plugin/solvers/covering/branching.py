"""Branch and cut on the master problem. Its relaxation is so tight that most searches end at the root."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator
from itertools import count
from typing import Callable

import numpy as np

from ...core.monitor import Deadline
from .boxes import NOISE
from .master import Fixings, Master, is_integral


class Tree:
    """Dives to a plan, then takes up the open branch with the lowest bound. `cutoff` may fall at any time."""

    def __init__(
        self, master: Master, cutoff: float, on_branch: Callable[[np.ndarray], object] = len
    ) -> None:
        """`on_branch` sees each fractional solution."""
        self._master, self.cutoff, self._on_branch = master, cutoff, on_branch
        self._open: list[tuple[float, int, Fixings]] = []
        self._current: tuple[float, Fixings] | None = (-math.inf, ())
        self._order = count()

    @property
    def bound(self) -> float:
        """No solution that is still to come has a lower objective."""
        diving = self._current[0] if self._current else math.inf
        return min(diving, self._open[0][0] if self._open else math.inf)

    @property
    def exhausted(self) -> bool:
        return self._current is None

    def solutions(self, deadline: Deadline, most_nodes: float = math.inf) -> Iterator[np.ndarray]:
        """Each is the best of its branch, which is solved again if the caller leaves `cutoff` above it."""
        while self._current and (most_nodes := most_nodes - 1) >= 0:
            _, fixings = self._current
            answer = self._master.solve(deadline, self.cutoff, fixings)
            if answer is None:
                self._take_next()
            elif is_integral(answer.x):
                self._current = answer.objective, fixings
                yield np.rint(answer.x)
                if answer.objective > self.cutoff:
                    self._take_next()
            else:
                column = self._branching_column(answer.x)
                heapq.heappush(self._open, (answer.objective, -next(self._order), (*fixings, (column, 0))))
                self._current = answer.objective, (*fixings, (column, 1))
                self._on_branch(answer.x)

    def _take_next(self) -> None:
        self._current = None
        if self._open and self._open[0][0] <= self.cutoff:
            bound, _, fixings = heapq.heappop(self._open)
            self._current = bound, fixings
        else:
            self._open.clear()

    def _branching_column(self, x: np.ndarray) -> int:
        """Levels decide the most, then airports, then flights."""
        actions = self._master.actions
        doubt = np.minimum(x, 1 - x)
        for first, last in ((actions.size, len(x)), (0, actions.airport_columns), (0, actions.size)):
            if doubt[first:last].max(initial=0) >= NOISE:
                break
        score = doubt[first:last]
        if last <= actions.size:
            score = np.where(score >= NOISE, score * (self._master.prices.of_column[first:last] + 1), 0)
        return first + int(score.argmax())
