"""What a threshold asks of a plan: that every game reaches it, but for a number that may fall short."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.game import tolerance
from ...core.plan import Plan
from .master import Level, Master


class Goal:
    """Measures a plan by its game of a given `rank`, counted from the worst at 0.

    A game's score is its value less its offset, over its scale. No plan of interest passes the
    `ceilings`, which may lie below the games' own.

    A goal binds the master for good, at the threshold where it was left. So one on top of another, `after`,
    raises the next worst game while the worst keeps what it won.
    """

    def __init__(
        self,
        master: Master,
        offsets: Sequence[float] | None = None,
        rank: int = 0,
        after: Goal | None = None,
        scales: Sequence[float] | None = None,
        ceilings: Sequence[float] | None = None,
    ) -> None:
        self.master = master
        games = master.games
        self.offsets = np.zeros(len(games)) if offsets is None else np.asarray(offsets, float)
        self.scales = np.ones(len(games)) if scales is None else np.asarray(scales, float)
        self._ceilings = self._scores([game.ceiling for game in games] if ceilings is None else ceilings)
        self.levels: list[Level] = [master.add_level(game, -math.inf) for game in range(len(games))]
        self.set_rank(rank)
        for lower, higher in zip(after.levels if after else (), self.levels):
            master.add_row([lower.column, higher.column], [1.0, -1.0], 0.0)

    def set_rank(self, rank: int) -> None:
        self.rank, self.ceiling = rank, float(np.sort(self._ceilings)[rank])
        self.master.require(self.levels, len(self.levels) - rank)

    def values(self, plan: Plan) -> np.ndarray:
        """From the worst up, by the exact evaluator."""
        return np.sort(self._scores([game.value(plan) for game in self.master.games]))

    def value(self, plan: Plan) -> float:
        return float(self.values(plan)[self.rank])

    def tolerance(self, value: float) -> float:
        games = zip(self.offsets.tolist(), self.scales.tolist())
        return max(tolerance(abs(value) * scale + offset) / scale for offset, scale in games)

    def aim(self, threshold: float) -> None:
        self.master.move(self.levels, (threshold * self.scales + self.offsets).tolist())

    @property
    def holds_above(self) -> float:
        """What has been proven at this threshold holds for every plan worth more than this."""
        return float(self._scores([level.holds_above for level in self.levels]).max())

    def _scores(self, values: Sequence[float]) -> np.ndarray:
        return (np.array(values) - self.offsets) / self.scales
