"""What a roster is scored by: the worst of its games, or their weighted sum."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.game import Game, tolerance
from ...core.plan import Plan

# Shares vary smoothly, so a linear program cannot tell scores apart as finely as the evaluator does.
RESOLUTION = 1e-7


@dataclass(frozen=True, eq=False)
class Goal:
    """Each game counts less its offset. Without `weights`, the score is the worst game's.

    A game with a finite entry in `kept` is not scored, but must stay worth that much.
    """

    games: Sequence[Game]
    offsets: np.ndarray
    weights: np.ndarray | None
    kept: np.ndarray

    @classmethod
    def of(
        cls, games: Sequence[Game], offsets: np.ndarray | None = None, weights: np.ndarray | None = None
    ) -> Goal:
        offsets = np.zeros(len(games)) if offsets is None else offsets
        return cls(games, offsets, weights, np.full(len(games), -np.inf))

    @cached_property
    def rising(self) -> np.ndarray:
        return np.isinf(self.kept)

    @cached_property
    def ceilings(self) -> np.ndarray:
        return np.array([game.ceiling for game in self.games])

    @cached_property
    def ceiling(self) -> float:
        return self.score(self.ceilings)

    @cached_property
    def scale(self) -> float:
        """The size of a game's value, against which differences are large or small."""
        return float(self.ceilings.max()) or 1.0

    @cached_property
    def total_weight(self) -> float:
        return 1.0 if self.weights is None else float(self.weights.sum())

    @property
    def has_next_worst(self) -> bool:
        return self.weights is None and len(self.games) > 1

    @property
    def resolution(self) -> float:
        return RESOLUTION * self.scale * self.total_weight

    @property
    def tolerance(self) -> float:
        return tolerance(self.scale) * self.total_weight

    def values(self, plan: Plan) -> np.ndarray:
        """By the exact evaluator."""
        return np.array([game.value(plan) for game in self.games])

    def score(self, values: np.ndarray) -> float:
        if (values < self.kept - tolerance(self.scale)).any():
            return -np.inf
        scores = values - self.offsets
        return float(scores[self.rising].min() if self.weights is None else self.weights @ scores)

    def is_better_further_up(self, values: np.ndarray, others: np.ndarray) -> bool:
        """Whether it wins at the first rank, from the worst game up, at which the two differ."""
        ahead = np.sort(values - self.offsets) - np.sort(others - self.offsets)
        differing = ahead[np.abs(ahead) > 2 * self.tolerance]
        return bool(len(differing) and differing[0] > 0)

    def demands(self, score: float) -> np.ndarray:
        """What each game must be worth for the worst to reach this score."""
        return np.where(self.rising, score + self.offsets, self.kept - tolerance(self.scale) / 2)
