"""A portfolio as the user asked for it, and the `Objective` that it stands for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.enums import Aim
from ..core.game import Game
from ..core.plan import Plan
from ..solvers.problem import Combine, Objective, Term


@dataclass(frozen=True, eq=False)
class Measure:
    """`offsets` are the games' baselines if they are measured by gain, and otherwise 0."""

    games: Sequence[Game]
    aim: Aim
    weights: np.ndarray
    offsets: np.ndarray
    by_gain: bool

    @cached_property
    def objective(self) -> Objective:
        terms = zip(self.games, self.weights.tolist(), self.offsets.tolist())
        combine = Combine.LEXIMIN if self.aim is Aim.WORST else Combine.SUM
        return Objective(
            [Term(game, weight=weight, offset=offset) for game, weight, offset in terms], combine
        )

    def __call__(self, plan: Plan) -> float:
        return self.of(self.values(plan))

    def values(self, plan: Plan) -> np.ndarray:
        return self.objective.values(plan)

    def of(self, values: np.ndarray) -> float:
        return self.objective.reported(values)
