"""Each flow's value in each period, under a ladder of levels that gains a rung wherever a cut needs one."""

from __future__ import annotations

import numpy as np

from ...core.index_ranges import expand_ranges
from .program import Program, Rows

# A value's column runs from 0 at its floor to this at its top, which keeps it clear of HiGHS's tolerance.
HEIGHT = 100.0
SAME_LEVEL = 1e-9


class Ladders:
    """A level is a share of the way from a ladder's floor to its top. A rung's column says it is passed."""

    def __init__(self, program: Program, count: int) -> None:
        self._program = program
        self.value = program.add_columns(count, upper=HEIGHT)
        # By rung, sorted by ladder and then level.
        self.ladder, self.level, self.column = np.arange(count), np.zeros(count), program.add_columns(count)
        self._rows = program.add_rows(self.truncated(self.ladder, np.ones(count)))

    @property
    def rise(self) -> np.ndarray:
        """By rung, up to the next or to the top."""
        last = np.append(self.ladder[1:] != self.ladder[:-1], True)[: len(self.level)]
        return np.where(last, 1.0, np.roll(self.level, -1)) - self.level

    def rung_below(self, ladders: np.ndarray, levels: np.ndarray) -> np.ndarray:
        """The highest rung at or under each level."""
        wanted = 2.0 * ladders + levels.clip(0, 1) + SAME_LEVEL
        return np.searchsorted(2.0 * self.ladder + self.level, wanted) - 1

    def height_up_to(self, x: np.ndarray, ladders: np.ndarray, levels: np.ndarray) -> np.ndarray:
        """What the rungs allow of each value, counted only as far as a level."""
        passed, rung = x[self.column], self.rung_below(ladders, levels)
        below = np.append(0, np.cumsum(passed * self.rise))
        first = np.searchsorted(self.ladder, ladders)
        return below[rung] - below[first] + passed[rung] * (levels.clip(0, 1) - self.level[rung])

    def truncated(self, ladders: np.ndarray, levels: np.ndarray) -> Rows:
        """Rows that say "value - `height_up_to` <= 0", in the value's unit."""
        row, rung = expand_ranges(np.searchsorted(self.ladder, ladders), self.rung_below(ladders, levels) + 1)
        rise = np.minimum(self.rise[rung], levels[row] - self.level[rung]).clip(0)
        entries = (
            np.append(np.arange(len(ladders)), row),
            np.append(self.value[ladders], self.column[rung]),
            np.append(np.ones(len(ladders)), -HEIGHT * rise),
        )
        return Rows.from_entries(*entries, np.zeros(len(ladders)))

    def rungs_at(self, ladders: np.ndarray, levels: np.ndarray) -> np.ndarray:
        """The column of the rung at each level, which is added if it is new."""
        lacking = levels - self.level[self.rung_below(ladders, levels)] > SAME_LEVEL
        if lacking.any():
            self._add(ladders[lacking], levels[lacking])
        return self.column[self.rung_below(ladders, levels)]

    def _add(self, ladders: np.ndarray, levels: np.ndarray) -> None:
        order = np.lexsort((-levels, ladders))
        ladders, levels = ladders[order], levels[order]
        # Of levels that are all but equal, the highest stands for the rest, so that its cuts hold for them.
        apart = np.append(
            True, (np.diff(ladders) != 0) | (np.diff((levels / SAME_LEVEL * 2).astype(np.int64)) != 0)
        )
        ladders, levels = ladders[apart], levels[apart]
        new = self._program.add_columns(len(levels))
        merged = np.append(self.ladder, ladders), np.append(self.level, levels), np.append(self.column, new)
        order = np.lexsort((merged[1], merged[0]))
        self.ladder, self.level, self.column = (each[order] for each in merged)
        is_new = self.column >= new[0]
        upper = 1 + np.flatnonzero((is_new[1:] | is_new[:-1]) & (self.ladder[1:] == self.ladder[:-1]))
        self._program.add_rows(
            Rows.of(np.column_stack([self.column[upper], self.column[upper - 1]]), [1, -1])
        )
        changed = np.unique(ladders)
        self._program.release(self._rows[changed])
        self._rows[changed] = self._program.add_rows(self.truncated(changed, np.ones(len(changed))))
