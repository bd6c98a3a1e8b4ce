"""A portfolio's aim as a number."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.enums import Aim
from ..core.game import Game, tidy
from ..core.plan import Plan


@dataclass(frozen=True, eq=False)
class Measure:
    """`offsets` are the games' baselines if they are measured by gain, and otherwise 0."""

    games: Sequence[Game]
    aim: Aim
    weights: np.ndarray
    offsets: np.ndarray
    by_gain: bool

    def __call__(self, plan: Plan) -> float:
        return self.of(self.values(plan))

    def values(self, plan: Plan) -> np.ndarray:
        """Each game's, by the exact evaluator."""
        return np.array([game.value(plan) for game in self.games])

    def of(self, values: np.ndarray) -> float:
        scores = values - self.offsets
        return tidy(round(scores.min() if self.aim is Aim.WORST else self.weights @ scores, 12))
