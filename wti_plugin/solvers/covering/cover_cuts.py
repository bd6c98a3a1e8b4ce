"""Cover cuts. Each excludes a *box*: a range of states at each of an itinerary's checks, all too weak.

A plan that reaches the threshold must put one of those checks outside the box.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.game import Game
from ...core.graph import NO_LEG
from ...core.traffickers import Additive
from ..actions import STATE_BITS

TOP = 4
# A fraction or a shortfall below this is the solver's noise.
NOISE = 1e-6


@dataclass(frozen=True)
class CoverCuts:
    """One cut a row. `legs` index the ladder's arcs, and `escapes` mask the states outside the box.

    `best` is the itinerary's highest value inside the box, so the cut holds for every threshold above it.
    """

    legs: np.ndarray
    escapes: np.ndarray
    best: np.ndarray

    def __len__(self) -> int:
        return len(self.best)


NO_CUTS = CoverCuts(np.empty((0, 1), int), np.empty((0, 1), int), np.empty(0))


class Ladder:
    """Each arc's states as rungs by rising detection, with a last row of zeros for `NO_LEG`."""

    def __init__(self, game: Game, arcs: np.ndarray) -> None:
        self.trafficker, self.probabilities = game.trafficker, game.probabilities_of(arcs)
        self._order = np.argsort(self.probabilities, axis=1, kind="stable")
        detection = np.take_along_axis(self.probabilities, self._order, axis=1)
        self.detection = _padded(detection)
        self.penalty, self.fare = _padded(game.penalty[arcs]), _padded(game.graph.fare[arcs])
        if isinstance(self.trafficker, Additive):
            self.length = self.trafficker.lengths(self.fare[:, None], self.penalty[:, None], self.detection)
        states, rungs = self.probabilities[:, None, :], detection[:, :, None]
        self._above, self._below = (_padded(side @ STATE_BITS) for side in (states > rungs, states < rungs))
        self._same = rungs == detection[:, None, :]

    def fractions(self, state_fractions: np.ndarray) -> np.ndarray:
        """Fractions by rung, with states of equal detection gathered on the highest of their rungs."""
        by_rung = np.take_along_axis(state_fractions, self._order, axis=1)
        gathered = np.einsum("rij,rj->ri", self._same, by_rung)
        gathered[:, :TOP][self.detection[:-1, :TOP] == self.detection[:-1, 1:]] = 0
        gathered[gathered < NOISE] = 0
        return np.vstack([gathered, np.eye(5)[TOP]])

    def best(self, legs: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
        """The highest value of each itinerary with its flights between the rungs `low` and `high`."""
        if isinstance(self.trafficker, Additive):
            return self.trafficker.value_of_length(self.length[legs, high].sum(axis=1))
        detection = self.detection[legs, low], self.detection[legs, high]
        return self.trafficker.highest(self.fare[legs], self.penalty[legs], *detection)

    def widen(self, legs: np.ndarray, low: np.ndarray, high: np.ndarray, threshold: float) -> CoverCuts:
        """Grow boxes as far as they stay below the threshold: the wider the box, the stronger the cut."""
        low, high = low.copy(), high.copy()
        high[legs == NO_LEG] = TOP
        # Last flights first: they are shared by the most itineraries, so their rows repeat and merge.
        for at in reversed(range(legs.shape[1])):
            for rungs, step, end in ((high, 1, TOP), (low, -1, 0)):
                rows = np.flatnonzero(rungs[:, at] != end)
                while len(rows):
                    rungs[rows, at] += step
                    too_wide = self.best(legs[rows], low[rows], high[rows]) >= threshold
                    rungs[rows[too_wide], at] -= step
                    rows = rows[~too_wide & (rungs[rows, at] != end)]
        return CoverCuts(legs, self._above[legs, high] | self._below[legs, low], self.best(legs, low, high))


def _padded(by_route: np.ndarray) -> np.ndarray:
    return np.concatenate([by_route, np.zeros_like(by_route[:1])])
