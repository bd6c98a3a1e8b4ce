"""PMM over itineraries: max π subject to π ≤ Θ(Z) for each of them, and IC with McCormick's rows."""

from __future__ import annotations

from itertools import product
from typing import Any

import numpy as np
import pyomo.core as pyo

from ...core.corridor import NO_LEG
from ...core.game import Game, tolerance
from .formulation import Formulation
from .interdiction import STATES, Instance


def surviving_itineraries(game: Game) -> np.ndarray:
    """The positions in `game.itineraries` of those that can cost γ or less.

    As printed, γ is the least value with everything screened, and is compared with the value with nothing
    done. But screening in a lenient country can lower a value, so we take each true maximum and minimum.
    """
    low, high = game.probabilities.min(axis=1), game.probabilities.max(axis=1)
    gamma = game.expected_costs(low, high).min()
    least = game.expected_costs(high, low)
    return np.flatnonzero(least <= gamma + tolerance(gamma))


class PathBased(Formulation):
    """Z has a binary for each combination of states along an itinerary, and `worth` is π."""

    def __init__(self, instance: Instance) -> None:
        self._kept = surviving_itineraries(instance.game)
        super().__init__(instance)
        self._theta = [self._expected_costs(k) for k in self._kept]
        self._first_columns = [
            self.translation.absorb(self._itinerary_block(k, theta), f"path{number}_")
            for number, (k, theta) in enumerate(zip(self._kept, self._theta), 1)
        ]

    def trafficker_size(self) -> tuple[int, int]:
        lengths = np.bincount((self.game.itineraries[self._kept] != NO_LEG).sum(axis=1)).tolist()
        variables = sum(count * len(STATES) ** legs for legs, count in enumerate(lengths))
        rows = sum(count * (len(STATES) ** legs * (legs + 1) + 2) for legs, count in enumerate(lengths))
        return variables, rows

    def complete(self, x: np.ndarray, states: np.ndarray) -> None:
        x[self.worth_column] = np.inf
        for k, theta, first in zip(self._kept, self._theta, self._first_columns):
            combination = np.ravel_multi_index(tuple(states[self._legs(k)]), theta.shape)
            x[first + combination] = 1
            x[self.worth_column] = min(x[self.worth_column], theta.flat[combination])

    def _itinerary_block(self, k: int, theta: np.ndarray) -> Any:
        m, watch = self.model, self.instance.watch
        # z[e][a]: leg e of the itinerary is in state a.
        z = [[m.z[(*self.instance.flights[leg], a)] for a in STATES] for leg in self._legs(k)]
        combinations = list(product(range(len(STATES)), repeat=len(z)))

        b = pyo.Block(concrete=True)
        b.Z = pyo.Var(range(len(combinations)), within=pyo.Binary)
        b.one = pyo.Constraint(expr=pyo.quicksum(b.Z.values()) == 1)
        b.mccormick = pyo.ConstraintList()
        for Z, combination in zip(b.Z.values(), combinations):
            watch()
            factors = [z[e][a] for e, a in enumerate(combination)]
            for factor in factors:
                b.mccormick.add(factor >= Z)
            b.mccormick.add(sum(factors) - len(factors) + 1 <= Z)
        b.dual = pyo.Constraint(
            expr=m.worth <= pyo.quicksum(cost * Z for cost, Z in zip(theta.ravel().tolist(), b.Z.values()))
        )
        return b

    def _expected_costs(self, k: int) -> np.ndarray:
        """Θ = c + R₁p₁ + R₂p₂(1 - p₁) + …, with an axis for the state of each leg."""
        legs = self._legs(k)
        theta, free = self.game.itinerary_fares[k], 1.0
        penalties = self.game.penalties(self.game.routes[legs])
        for penalty, p in zip(penalties, np.ix_(*self.instance.probabilities[legs])):
            theta, free = theta + penalty * p * free, free * (1 - p)
        return self.instance.in_units(theta)

    def _legs(self, k: int) -> np.ndarray:
        legs = self.game.itineraries[k]
        return legs[legs != NO_LEG]
