"""An objective as the search for a roster sees it, at one stage of raising its worst games in turn."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...core.game import tolerance
from ...core.monitor import Monitor
from ..problem import Combine, Objective

# Shares vary smoothly, so a linear program cannot tell scores apart as finely as the evaluator does.
RESOLUTION = 1e-7


@dataclass(frozen=True, eq=False)
class Stage(Objective):
    """A game with a finite entry in `kept` is not scored, but must stay worth that much."""

    kept: np.ndarray = field(default_factory=lambda: np.empty(0))

    @classmethod
    def first(cls, objective: Objective, monitor: Monitor) -> Stage:
        played = monitor.each(zip(objective.terms, objective.games))
        terms = [replace(term, game=game, scenario=None, ceiling=game.ceiling) for term, game in played]
        return cls(terms, objective.combine, np.full(len(terms), -np.inf))

    @cached_property
    def rising(self) -> np.ndarray:
        return np.isinf(self.kept)

    @cached_property
    def ceiling(self) -> float:
        return self.score(self.ceilings)

    @cached_property
    def size(self) -> float:
        """Of a game's value, against which differences are large or small."""
        return float(self.ceilings.max()) or 1.0

    @property
    def has_next_worst(self) -> bool:
        return self.combine is Combine.LEXIMIN and len(self.terms) > 1

    @property
    def resolution(self) -> float:
        return RESOLUTION * self.size * self.total_weight

    @property
    def noise(self) -> float:
        return tolerance(self.size) * self.total_weight

    def score(self, values: np.ndarray) -> float:
        if (values < self.kept - tolerance(self.size)).any():
            return -np.inf
        return super().score(values if self.is_sum else np.where(self.rising, values, np.inf))

    def demands(self, score: float) -> np.ndarray:
        """What each game must be worth for the worst to reach this score."""
        return np.where(self.rising, score + self.offsets, self.kept - tolerance(self.size) / 2)
