"""Each game's value as a ladder of levels, made wherever a row needs one."""

from __future__ import annotations

import numpy as np

NO_COLUMN = -1
# Values closer than this fraction of a game's top are one level.
SAME = 1e-11


class Levels:
    """A level's column is 1 if its game is worth no more than its `value`, and then costs the `rise` above.

    Levels are sorted by game and value. A game's last is its top, which no plan passes. It has no column.
    """

    def __init__(self, tops: np.ndarray) -> None:
        self.tops, self.unit = tops, np.where(tops > 0, tops, 1.0)
        self.game, self.value = np.arange(len(tops)), tops.copy()
        self.column = np.full(len(tops), NO_COLUMN)
        self._keys = self._key(self.game, self.value)

    @property
    def rise(self) -> np.ndarray:
        return np.where(self.column == NO_COLUMN, 0.0, np.diff(self.value, append=0.0))

    def passed(self, x: np.ndarray) -> np.ndarray:
        """By level, the fraction of a solution that is worth more."""
        return np.where(self.column == NO_COLUMN, 0.0, 1 - np.append(x, 0.0)[self.columns_in(x)])

    def columns_in(self, x: np.ndarray) -> np.ndarray:
        """A level that is newer than `x` borrows the column of the one below, which claims no less."""
        had = np.where(self.column < len(x), np.arange(len(self.column)), -1)
        return self.column[np.maximum.accumulate(had)]

    def at_least(self, values: np.ndarray) -> np.ndarray:
        """By game, its lowest level that is not below its value."""
        return self._next(np.arange(len(values)), values, np.zeros(len(values)))[0]

    def reached(self, passed: np.ndarray, fraction: float) -> np.ndarray:
        """By game, the highest value that more than this fraction of a solution claims."""
        return self.value[self.first_with(passed, fraction)]

    def first_with(self, passed: np.ndarray, fraction: np.ndarray | float) -> np.ndarray:
        """By game, its lowest level that no more than this fraction passes."""
        stopped = np.flatnonzero(passed <= fraction)
        return stopped[np.searchsorted(self.game[stopped], np.arange(len(self.tops)))]

    def above(self, passed: np.ndarray, game: np.ndarray, value: np.ndarray, step: np.ndarray) -> np.ndarray:
        """The fraction that claims more than each value, rounded up to a level within a `step`."""
        at, near = self._next(game, value, step)
        below = np.append(1.0, np.where(self.column == NO_COLUMN, 1.0, passed)[:-1])
        return np.where(near, passed[at], below[at])

    def rounded(self, game: np.ndarray, value: np.ndarray, step: np.ndarray) -> np.ndarray:
        """Values raised by at most their game's `step`, so that as few as can be need a new level."""
        at, near = self._next(game, value, step)
        rounded, new = self.value[at], np.flatnonzero(~near)
        width = np.maximum(step, SAME * self.unit)[game[new]]
        cells = np.column_stack([at[new], (rounded[new] - value[new]) // width])
        cell = np.unique(cells, axis=0, return_inverse=True)[1].ravel() if len(new) else new
        highest = np.full(len(new), -np.inf)
        np.maximum.at(highest, cell, value[new])
        rounded[new] = highest[cell]
        return rounded

    def add(self, game: np.ndarray, value: np.ndarray, first_column: int) -> int:
        """Make the levels that are missing, with columns from `first_column` on, and count them."""
        missing = ~self._next(game, value, np.zeros(len(self.tops)))[1]
        keys, first = np.unique(self._key(game, value)[missing], return_index=True)
        at, columns = np.searchsorted(self._keys, keys), first_column + np.arange(len(keys))
        self._keys, self.column = np.insert(self._keys, at, keys), np.insert(self.column, at, columns)
        self.game = np.insert(self.game, at, game[missing][first])
        self.value = np.insert(self.value, at, value[missing][first])
        return len(keys)

    def columns_of(self, game: np.ndarray, value: np.ndarray) -> np.ndarray:
        return self.column[self._next(game, value, np.zeros(len(self.tops)))[0]]

    def _next(self, game: np.ndarray, value: np.ndarray, step: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The first level that is not below each value, and whether it is within the game's `step`."""
        keys = self._key(game, value)
        at = np.searchsorted(self._keys, keys - SAME)
        return at, self._keys[at] - keys <= (step / self.unit + SAME)[game]

    def _key(self, game: np.ndarray, value: np.ndarray) -> np.ndarray:
        return 2 * game + np.minimum(value, self.tops[game]) / self.unit[game]
