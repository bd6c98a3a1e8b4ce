"""A diving heuristic: fixes a relaxation's fractional columns a few at a time, the least fractional first."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Callable

import numpy as np

from .incumbent import learn_of_solution
from .level_cuts import Separation
from .levels import NO_COLUMN
from .master import Master

_SEPARATION = Separation(0.05, 0.003, 2)
FRACTIONAL = 0.03
# Of the fractional columns that are left, the part that one round settles.
_PACE = 0.3
_MOST_ROUNDS = 30
# A dive ends with this few actions fractional. Past the usual rounds it is circling, and may leave more.
_FEW, _USUAL_ROUNDS = 60, 10
# What money costs in a dive, as a fraction of what it earns. It makes one of two equal plans the better.
_THRIFT = 0.02
_TILT, _STRETCH = 0.4, 0.15


@contextmanager
def detour(master: Master, stretch: float = 1.0) -> Iterator[None]:
    """Leaves the program as it was found, but for new rows and columns."""
    bookmark, master.rows.keeping = master.rows.bookmark(), True
    limit = master.variables.limit
    try:
        if stretch != 1:
            master.limit_cost(limit * stretch)
        yield
    finally:
        if stretch != 1:
            master.limit_cost(limit)
        master.rows.keeping = False
        master.steer(None)
        master.fix({})
        master.rows.resume(bookmark)


class Dive:
    """A game is held up to its level by a charge, not by force, so that the budget can always be kept."""

    def __init__(
        self, master: Master, fixings: Mapping[int, int], rate: float, chance: np.random.Generator
    ) -> None:
        """`rate` is about what a unit of scaled cost adds to the sum."""
        self._master, self._fixings, self._rate, self._chance = master, dict(fixings), rate, chance
        self._charged = np.full(len(master.weights), NO_COLUMN)
        self._noise, self._tilts, self._stretch = np.empty(0), np.zeros(len(master.weights)), 1.0

    def stray(self) -> None:
        """Change the weights and the budget a little, to come upon bundles of actions that nearly pay."""
        self._tilts = self._master.weights * self._chance.uniform(-_TILT, _TILT, len(self._tilts))
        self._stretch = 1 + self._chance.uniform(-_STRETCH, _STRETCH)

    def hold(self, games: np.ndarray, values: np.ndarray) -> None:
        """Settle these games beforehand, at their entries in `values`."""
        self._settle(games, self._master.levels.at_least(values))

    def run(self, on_the_way: Callable[[np.ndarray], object]) -> np.ndarray | None:
        """Now and then it shows a solution `on_the_way`, in case the time runs out."""
        master, x, few = self._master, None, 0
        with detour(master, self._stretch):
            master.steer(self._charges)
            for done in range(_MOST_ROUNDS):
                master.fix(self._fixings)
                if (answer := master.solve()) is None:
                    break
                x = answer[0]
                bought = master.bought(x)
                fractionality = np.minimum(bought, 1 - bought)
                fractional_count = int((fractionality > FRACTIONAL).sum())
                few = few if done else min(_FEW, fractional_count // 5)
                if done and fractional_count <= few + _FEW * max(0, done - _USUAL_ROUNDS):
                    break
                if done and not self._settle_games(x):
                    self._settle_actions(bought, fractionality)
                if done % 4 == 3:
                    on_the_way(x)
                if done % 2 == 1:
                    learn_of_solution(master, x, 0.3)
                master.separate(x, _SEPARATION)
        return x

    def _charges(self) -> np.ndarray:
        master = self._master
        self._noise = np.append(self._noise, self._chance.uniform(0.5, 1.5, master.size - len(self._noise)))
        scaled_cost = np.append(master.variables.scaled_cost, 0)[master.action]
        charges = np.append(_THRIFT * self._rate * scaled_cost * self._noise, 0)
        charges[master.levels.column] += master.levels.rise * self._tilts[master.levels.game]
        charges[self._charged] = master.weights * master.ranges / 2
        return charges[:-1]

    def _settle_games(self, x: np.ndarray) -> bool:
        master, levels = self._master, self._master.levels
        passed = levels.passed(x)
        fractionality = np.minimum(passed, 1 - passed)
        spread = (
            np.bincount(levels.game, fractionality * (fractionality > FRACTIONAL) * levels.rise)
            * master.weights
        )
        games = np.flatnonzero(spread > 2e-5 * master.span)
        keys = spread[games] * self._chance.uniform(0.3, 1.7, len(games))
        games = games[np.argsort(keys)[: 1 + int(_PACE * len(games))]]
        # A game that falls short in spite of its charge cannot be afforded.
        failing = np.append(x, 0)[self._charged] > 0.3
        fraction = np.where(failing, 1 - FRACTIONAL, self._chance.uniform(0.35, 0.65, len(failing)))
        before = self._charged.copy(), len(self._fixings)
        self._settle(games, levels.first_with(passed, fraction[levels.game]))
        return len(self._fixings) > before[1] or bool((self._charged != before[0]).any())

    def _settle(self, games: np.ndarray, at: np.ndarray) -> None:
        """`at` is a level for every game."""
        column = self._master.levels.column
        self._charged[games], tops = column[at[games] - 1], column[at[games]]
        self._fixings.update(dict.fromkeys(tops[tops != NO_COLUMN].tolist(), 1))

    def _settle_actions(self, bought: np.ndarray, fractionality: np.ndarray) -> None:
        """Airports first. Only a fraction near 1 is rounded up, so that the limits still leave a solution."""
        fractional, at_airports = fractionality > FRACTIONAL, self._master.variables.at_airports
        actions = np.flatnonzero(fractional & at_airports if (fractional & at_airports).any() else fractional)
        actions = actions[np.argsort(fractionality[actions], kind="stable")[: 1 + int(_PACE * len(actions))]]
        columns = self._master.column[actions].tolist()
        self._fixings.update(zip(columns, (bought[actions] > 0.5).astype(int).tolist()))
