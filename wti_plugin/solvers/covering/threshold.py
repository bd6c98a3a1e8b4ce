"""What a threshold asks of a plan: that every game reaches it, but for a number that may fall short."""

from __future__ import annotations

import math

import numpy as np

from ...core.plan import Plan
from ..problem import Objective
from .master import Level, Master


class Threshold:
    """Measures a plan by the score of its term of a given `rank`, counted from the worst at 0.

    It binds the master for good, at the height where it was left. So one on top of another, `after`, raises
    the next worst game while the worst keeps what it won.
    """

    def __init__(
        self, master: Master, objective: Objective, rank: int = 0, after: Threshold | None = None
    ) -> None:
        """`master` is over the objective's games."""
        self.master, self._objective, games = master, objective, master.games
        self._ceilings = objective.scores(objective.ceilings)
        self.levels: list[Level] = [
            master.add_level(game, -math.inf) for game in master.monitor.each(range(len(games)))
        ]
        self.set_rank(rank)
        for lower, higher in zip(after.levels if after else (), self.levels):
            master.add_row([lower.column, higher.column], [1.0, -1.0], 0.0)

    def set_rank(self, rank: int) -> None:
        self.rank, self.ceiling = rank, float(np.sort(self._ceilings)[rank])
        self.master.require(self.levels, len(self.levels) - rank)

    def values(self, plan: Plan) -> np.ndarray:
        """From the worst up, by the exact evaluator."""
        games = self.master.monitor.each(self.master.games)
        return np.sort(self._objective.scores([game.value(plan) for game in games]))

    def value(self, plan: Plan) -> float:
        return float(self.values(plan)[self.rank])

    def tolerance(self, value: float) -> float:
        return self._objective.tolerance(value)

    def aim(self, threshold: float) -> None:
        self.master.move(self.levels, (threshold * self._objective.scales + self._objective.offsets).tolist())

    @property
    def holds_above(self) -> float:
        """What has been proven at this threshold holds for every plan worth more than this."""
        return float(self._objective.scores([level.holds_above for level in self.levels]).max())
