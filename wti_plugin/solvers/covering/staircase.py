"""A master problem whose objective is the games' weighted sum, each value climbing a staircase of levels.

Passing a step's lower edge earns the whole step, so the objective is an upper bound. Steps are split where a
solution is credited with more than it has, which makes the bound exact just where it matters.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.game import Game, tolerance
from ...core.monitor import Monitor
from .boxes import NOISE
from .master import Level, Master, is_integral
from .point_rows import PointRows

_OBJECTIVE_SPAN = 1e5
# A fractional solution may keep this much undue credit in all, as a share of the sum's range.
_SLACK = 0.004
_FIRST_STEPS = 4
_ROUNDS_BETWEEN_SPLITS = 2
_POINTED_ITINERARIES = 100_000


class Staircase(Master):
    def __init__(self, games: Sequence[Game], weights: Sequence[float], monitor: Monitor) -> None:
        super().__init__(games, monitor, priced=False)
        self.weights = np.asarray(weights, float)
        floors, ceilings = np.array([(game.floor, game.ceiling) for game in games]).T
        self._base, span = float(self.weights @ floors), float(self.weights @ (ceilings - floors))
        self.ceiling = self._base + span
        self._scale = _OBJECTIVE_SPAN / (span or 1.0)
        # Sums closer than this are the same sum.
        self.tolerance = 1e-9 * span + 8 * float(self.weights @ [tolerance(value) for value in ceilings])
        self._point_rows = {
            at: PointRows(part, self.actions, _POINTED_ITINERARIES // len(games))
            for at, part in enumerate(self.in_play)
            if len(part.game.itineraries)
        }
        self._rounds = 0
        self._edges = [[ceiling] for ceiling in ceilings.tolist()]
        self._steps: list[list[Level]] = [[] for _ in games]
        for game, (floor, ceiling) in enumerate(zip(floors, ceilings)):
            if ceiling > floor + 2 * tolerance(ceiling):
                for edge in np.linspace(floor, ceiling, _FIRST_STEPS, endpoint=False).tolist():
                    self._split(game, edge)

    def objective_of(self, total: float) -> float:
        return (self._base - total) * self._scale

    def total_of(self, objective: float) -> float:
        return self._base - objective / self._scale

    def separate(self, x: np.ndarray) -> bool:
        added, x = super().separate(x), self.actions.padded(x)
        if is_integral(x):
            return added or self._refine(x, 0.0, settled=True)
        for game, point_rows in self._point_rows.items():
            matrix, lower = point_rows.violated(x, self._steps[game])
            if len(lower):
                self.add_cuts(matrix, lower)
                added = True
        self._rounds += 1
        if added and self._rounds % _ROUNDS_BETWEEN_SPLITS:
            return True
        allowance = _SLACK * (self.ceiling - self._base) / len(self.games)
        return self._refine(x, allowance, settled=not added) or added

    def _refine(self, x: np.ndarray, allowance: float, settled: bool) -> bool:
        """Split the steps that over-credit a game by more than `allowance`. `settled`: no row is violated."""
        count = len(self.levels)
        for game, steps in enumerate(self._steps):
            passed = x[[level.column for level in steps]]
            stopping = passed - np.append(passed[1:], 0.0)
            for level, top, share, stops in list(zip(steps, self._edges[game][1:], passed, stopping)):
                weight = self.weights[game] * stops
                if stops < 100 * NOISE or weight * (top - level.threshold) <= allowance:
                    continue
                self.monitor.check()
                worth = self.weakest(game, x, top, share)
                if worth < level.threshold and not settled:
                    continue
                worth = max(worth, level.threshold)
                if top - worth > max(2 * tolerance(top), allowance / weight):
                    self._split(game, worth)
                    # Halving what is left stops the solution from creeping up it.
                    if top - worth > 100 * tolerance(top):
                        self._split(game, (worth + top) / 2)
        return len(self.levels) > count

    def _split(self, game: int, edge: float) -> None:
        edges, steps = self._edges[game], self._steps[game]
        at = int(np.searchsorted(edges, edge))
        edges.insert(at, edge)
        steps.insert(at, self.add_level(game, edge + tolerance(edge)))
        near = steps[max(0, at - 1) : at + 2]
        for lower, higher in zip(near, near[1:]):
            self.add_row([lower.column, higher.column], [1.0, -1.0], 0.0)
        columns = np.array([level.column for level in steps])
        self.relaxation.set_costs(columns, -np.diff(edges) * self.weights[game] * self._scale)
