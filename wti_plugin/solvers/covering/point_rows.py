"""Rows that tie several levels of one game together.

Box rows alone let half of each of two actions earn all of a level that needs either and half of a level that
needs both. So each state gets points, and an itinerary's must add up to the fewest that reach each level.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix

from ...core.game import risk
from ...core.graph import NO_LEG
from .actions import Actions
from .boxes import Ladder
from .in_play import InPlay
from .master import Level

_MOST_LEGS = 3
_WORTHWHILE_SHORTFALL = 0.02


class PointRows:
    """For up to `most` of a game's short itineraries, in a corridor."""

    def __init__(self, in_play: InPlay, actions: Actions, most: int) -> None:
        self._actions, self._in_play, game = actions, in_play, in_play.game
        ladder, legs = Ladder(game, in_play.arcs), game.itineraries
        legs = legs[(legs[:, _MOST_LEGS:] == NO_LEG).all(axis=1), :_MOST_LEGS]
        bottom = np.zeros_like(legs)
        self._legs = legs = legs[np.argsort(ladder.best(legs, bottom, bottom), kind="stable")[:most]]
        combinations = np.array(list(product(range(5), repeat=legs.shape[1])))
        rungs = [np.broadcast_to(each, legs.shape) for each in combinations]
        self._values = np.column_stack([ladder.best(legs, each, each) for each in rungs])
        # Any points give valid rows. These follow the value closely, and rise with the rungs.
        points = risk(np.minimum(game.probabilities, 0.9))
        if game.trafficker.in_money:
            points = points * game.penalty[:, None]
        points = points - points.min(axis=1, keepdims=True)
        self._points = np.vstack([points / (points.max() or 1.0), np.zeros(5)])
        by_rung = np.sort(self._points, axis=1)
        self._totals = np.sum(
            [by_rung[leg[:, None], rung] for leg, rung in zip(legs.T, combinations.T)], axis=0
        )
        self._fewest: dict[Level, np.ndarray] = {}

    def violated(self, x: np.ndarray, steps: Sequence[Level]) -> tuple[csr_matrix, np.ndarray]:
        """Rows and their lower bounds. `steps` rise."""
        steps = [level for level in steps if x[level.column] > 1e-4]
        columns = np.array([level.column for level in steps], int)
        needed = np.array([self._fewest_points(level) for level in steps]).reshape(
            len(steps), len(self._legs)
        )
        rises = np.diff(needed, axis=0, prepend=0)
        held = np.append((self._points[:-1] * self._in_play.shares(x)).sum(axis=1), 0)[self._legs].sum(axis=1)
        shortfall = x[columns] @ rises - held
        chosen = np.flatnonzero(shortfall > _WORTHWHILE_SHORTFALL)
        if not len(chosen):
            return csr_matrix((0, len(x))), np.empty(0)
        chosen = chosen[np.argsort(-shortfall[chosen], kind="stable")]
        legs = self._legs[chosen]
        chosen = chosen[self._actions.one_for_each_stop(self._in_play.columns[legs], legs != NO_LEG)]
        legs, rises = self._legs[chosen], rises[:, chosen]
        matrix, constant = self._actions.scoring(self._in_play.columns[legs], self._points[legs])
        step, row = np.nonzero(rises > 1e-9)
        return matrix - coo_matrix((rises[step, row], (row, columns[step])), matrix.shape), -constant

    def _fewest_points(self, level: Level) -> np.ndarray:
        if level not in self._fewest:
            most = self._totals.max(axis=1, keepdims=True)
            self._fewest[level] = np.where(self._values >= level.threshold, self._totals, most).min(axis=1)
        return self._fewest[level]
