"""Comes near to a good plan by settling a relaxation's doubts, a few at a time and the smallest first."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Callable

import numpy as np

from .incumbent import learn_of_solution
from .levels import NO_COLUMN
from .points import Care
from .program import Program

_CARE = Care(0.05, 0.003, 2)
DOUBT = 0.03
# Of the doubts that are left, the share that one round settles.
_PACE = 0.3
_MOST_ROUNDS = 30
# A dive ends with this few actions in doubt. Past the usual rounds it is circling, and may leave more.
_FEW, _USUAL_ROUNDS = 60, 10
# What money costs in a dive, as a share of what it earns. It makes one of two equal plans the better.
_THRIFT = 0.02
_TILT, _STRETCH = 0.4, 0.15


@contextmanager
def detour(program: Program, stretch: float = 1.0) -> Iterator[None]:
    """Leaves the program as it was found, but for new rows and columns."""
    bookmark, program.rows.keeping = program.rows.bookmark(), True
    limit = program.choices.limit
    try:
        if stretch != 1:
            program.limit_price(limit * stretch)
        yield
    finally:
        if stretch != 1:
            program.limit_price(limit)
        program.rows.keeping = False
        program.steer(None)
        program.fix({})
        program.rows.resume(bookmark)


class Dive:
    """A game is held up to its level by a charge, not by force, so that the budget can always be kept."""

    def __init__(
        self, program: Program, fixings: Mapping[int, int], rate: float, chance: np.random.Generator
    ) -> None:
        """`rate` is about what a unit of price adds to the sum."""
        self._program, self._fixings, self._rate, self._chance = program, dict(fixings), rate, chance
        self._charged = np.full(len(program.weights), NO_COLUMN)
        self._noise, self._tilts, self._stretch = np.empty(0), np.zeros(len(program.weights)), 1.0

    def stray(self) -> None:
        """Change the weights and the budget a little, to come upon bundles of actions that nearly pay."""
        self._tilts = self._program.weights * self._chance.uniform(-_TILT, _TILT, len(self._tilts))
        self._stretch = 1 + self._chance.uniform(-_STRETCH, _STRETCH)

    def hold(self, games: np.ndarray, values: np.ndarray) -> None:
        """Settle these games beforehand, at their entries in `values`."""
        self._settle(games, self._program.levels.at_least(values))

    def run(self, on_the_way: Callable[[np.ndarray], object]) -> np.ndarray | None:
        """Now and then it shows a solution `on_the_way`, in case the time runs out."""
        program, x, few = self._program, None, 0
        with detour(program, self._stretch):
            program.steer(self._charges)
            for done in range(_MOST_ROUNDS):
                program.fix(self._fixings)
                if (answer := program.solve()) is None:
                    break
                x = answer[0]
                bought = program.bought(x)
                doubt = np.minimum(bought, 1 - bought)
                doubts = int((doubt > DOUBT).sum())
                few = few if done else min(_FEW, doubts // 5)
                if done and doubts <= few + _FEW * max(0, done - _USUAL_ROUNDS):
                    break
                if done and not self._settle_games(x):
                    self._settle_actions(bought, doubt)
                if done % 4 == 3:
                    on_the_way(x)
                if done % 2 == 1:
                    learn_of_solution(program, x, 0.3)
                program.separate(x, _CARE)
        return x

    def _charges(self) -> np.ndarray:
        program = self._program
        self._noise = np.append(self._noise, self._chance.uniform(0.5, 1.5, program.size - len(self._noise)))
        price = np.append(program.choices.price, 0)[program.action]
        charges = np.append(_THRIFT * self._rate * price * self._noise, 0)
        charges[program.levels.column] += program.levels.rise * self._tilts[program.levels.game]
        charges[self._charged] = program.weights * program.ranges / 2
        return charges[:-1]

    def _settle_games(self, x: np.ndarray) -> bool:
        program, levels = self._program, self._program.levels
        passed = levels.passed(x)
        doubt = np.minimum(passed, 1 - passed)
        spread = np.bincount(levels.game, doubt * (doubt > DOUBT) * levels.rise) * program.weights
        games = np.flatnonzero(spread > 2e-5 * program.span)
        keys = spread[games] * self._chance.uniform(0.3, 1.7, len(games))
        games = games[np.argsort(keys)[: 1 + int(_PACE * len(games))]]
        # A game that falls short in spite of its charge cannot be afforded.
        failing = np.append(x, 0)[self._charged] > 0.3
        share = np.where(failing, 1 - DOUBT, self._chance.uniform(0.35, 0.65, len(failing)))
        before = self._charged.copy(), len(self._fixings)
        self._settle(games, levels.first_with(passed, share[levels.game]))
        return len(self._fixings) > before[1] or bool((self._charged != before[0]).any())

    def _settle(self, games: np.ndarray, at: np.ndarray) -> None:
        """`at` is a level for every game."""
        column = self._program.levels.column
        self._charged[games], tops = column[at[games] - 1], column[at[games]]
        self._fixings.update(dict.fromkeys(tops[tops != NO_COLUMN].tolist(), 1))

    def _settle_actions(self, bought: np.ndarray, doubt: np.ndarray) -> None:
        """Airports first. Only a share near 1 is rounded up, so that the limits still leave a solution."""
        doubtful, at_airports = doubt > DOUBT, self._program.choices.at_airports
        actions = np.flatnonzero(doubtful & at_airports if (doubtful & at_airports).any() else doubtful)
        actions = actions[np.argsort(doubt[actions], kind="stable")[: 1 + int(_PACE * len(actions))]]
        columns = self._program.column[actions].tolist()
        self._fixings.update(zip(columns, (bought[actions] > 0.5).astype(int).tolist()))
