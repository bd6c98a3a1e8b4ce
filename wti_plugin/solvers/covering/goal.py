"""What a threshold asks of a plan: that every game reaches it, but for a number that may fall short."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.game import tolerance
from ...core.plan import Plan
from .master import Level, Master


class Goal:
    """Measures a plan by its game of a given `rank`, counted from the worst at 0, less that game's offset.

    A goal binds the master for good, at the threshold where it was left. So one on top of another, `after`,
    raises the next worst game while the worst keeps what it won.
    """

    def __init__(
        self, master: Master, offsets: Sequence[float] | None = None, rank: int = 0, after: Goal | None = None
    ) -> None:
        self.master = master
        games = master.games
        self.offsets = np.zeros(len(games)) if offsets is None else np.asarray(offsets, float)
        self.levels: list[Level] = [master.add_level(game, -math.inf) for game in range(len(games))]
        self.set_rank(rank)
        for lower, higher in zip(after.levels if after else (), self.levels):
            master.add_row([lower.column, higher.column], [1.0, -1.0], 0.0)

    def set_rank(self, rank: int) -> None:
        games = self.master.games
        self.rank = rank
        self.ceiling = float(np.sort(np.array([game.ceiling for game in games]) - self.offsets)[rank])
        self.master.require(self.levels, len(games) - rank)

    def values(self, plan: Plan) -> np.ndarray:
        """From the worst up, by the exact evaluator."""
        return np.sort(np.array([game.value(plan) for game in self.master.games]) - self.offsets)

    def value(self, plan: Plan) -> float:
        return float(self.values(plan)[self.rank])

    def tolerance(self, value: float) -> float:
        return tolerance(abs(value) + self.offsets.max())

    def aim(self, threshold: float) -> None:
        self.master.move(self.levels, (threshold + self.offsets).tolist())

    @property
    def holds_above(self) -> float:
        """What has been proven at this threshold holds for every plan worth more than this."""
        return float(max(level.holds_above - offset for level, offset in zip(self.levels, self.offsets)))
