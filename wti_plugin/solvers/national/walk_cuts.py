"""Cuts from itineraries, which hold a flow's value down to what each of them is worth.

Each starts from a *reference*, a state for every check of a walk, at which the walk is worth b.

- A cover cut: to pass b, some check must be stronger than in the reference.
- A gain cut: the value above b is at most the sum of what each check would add alone. That is exact for one
  check, and holds for more because detection is submodular.
- A tangent cut: the value is concave in the walk's length, so it lies under its tangent.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce

import numpy as np

from ..itineraries import Pool
from .contraction import Walks
from .ladders import HEIGHT, SAME_LEVEL, Ladders
from .program import NO_ROWS, VIOLATION, Program, Rows
from .variables import Variables

_MOST_FOR_A_FLOW, _MOST_LONGER_FOR_A_FLOW, _MOST_IN_A_ROUND = 400, 15, 4000
# A roster's value does not rise in steps, so a few rungs do as well as many.
_MOST_ROSTER_RUNGS = 12
_QUANTILES = (1e-6, 0.35, 0.65, 1 - 1e-6)


@dataclass(frozen=True, eq=False)
class _Batch:
    """Walks of one width in one period, with their ladders and the fraction of each state at their checks."""

    period: int
    walks: Walks
    ladder: np.ndarray
    positions: np.ndarray
    fractions: np.ndarray

    def expected(self, points: np.ndarray) -> np.ndarray:
        """By walk and reference, for points by walk, reference, check and state."""
        return np.einsum("wrcs,wcs->wr", points, self.fractions)

    def __getitem__(self, rows: np.ndarray) -> _Batch:
        return _Batch(
            self.period, self.walks[rows], self.ladder[rows], self.positions[rows], self.fractions[rows]
        )


class WalkCuts:
    """`floor` and `top` are by ladder, and `ladder` is by period and game, with -1 where there is none."""

    def __init__(
        self, program: Program, variables: Variables, ladder: np.ndarray, floor: np.ndarray, top: np.ndarray
    ) -> None:
        self._program, self._variables = program, variables
        self.ladder, self.floor, self.room = ladder, floor, top - floor
        self.ladders = Ladders(program, len(floor))
        self._pools: dict[int, Pool[Walks]] = {}
        self._highest = np.append(top, -np.inf)[ladder].max(axis=0)

    def learn(self, walks: Walks) -> int:
        """Returns how many were new."""
        lowest = walks.value(walks.fare + walks.lengths.min(axis=2).sum(axis=1))
        counts = np.where(lowest < self._highest[walks.game] * (1 - 1e-12), walks.counts.clip(1), 0)
        before = sum(pool.count for pool in self._pools.values())
        for count in np.unique(counts[counts > 0]).tolist():
            found, pool = walks[np.flatnonzero(counts == count)], self._pools.setdefault(count, Pool())
            # Over the same checks, another way round the rest of the world may be shorter.
            whole = np.column_stack([found.fare, found.lengths.sum(axis=(1, 2))]).astype(np.float64)
            keys = found.keys() + (whole.view(np.uint64) >> np.uint64(8)).sum(axis=1) * np.uint64(0x9E3779B1)
            if len(new := pool.claim(keys, len(found))):
                pool.append(found[new])
        return sum(pool.count for pool in self._pools.values()) - before

    def values(self, x: np.ndarray) -> np.ndarray:
        """By ladder, what the program claims."""
        return self.floor + self.room * x[self.ladders.value] / HEIGHT

    def separate(self, x: np.ndarray) -> int:
        covers, added = [], 0
        for batch in self._batches(x):
            longer = batch.walks.width > 1
            covers.append(self._covers(x, batch))
            if longer or self._variables.shares:
                added += self._program.add_cuts(self._gains(x, batch))
            if longer and not batch.walks.in_money.all():
                added += self._program.add_cuts(self._tangents(x, batch))
        # Last, since new rungs have no place in x.
        for ladders, levels, rows in covers:
            if len(rows):
                passed = Rows.of(self.ladders.rungs_at(ladders, levels)[:, None], [1.0])
                added += self._program.add_cuts((rows + passed).distinct())
        return added

    def flattered(self, x: np.ndarray) -> np.ndarray:
        """The columns of the shares on walks that are worth less than the program claims."""
        found, claimed = [np.zeros(0, int)], self.values(x)
        for batch in self._batches(x):
            value = batch.walks.value(batch.walks.fare + self._true_lengths(batch).sum(axis=1))
            short = (claimed[batch.ladder] - value) * HEIGHT > VIOLATION * self.room[batch.ladder]
            if batch.walks.width > 1:
                actions = self._variables.of_checks[batch.positions[short]][..., 2:]
                found.append(self._variables.column[batch.period, actions.ravel()])
        return np.unique(np.concatenate(found))

    def _batches(self, x: np.ndarray) -> list[_Batch]:
        """Only the walks that, at their weakest, lie under a rung that the program passes."""
        ladders, batches = self.ladders, []
        reached = np.zeros(len(self.floor) + 1)
        passed = np.flatnonzero(
            (x[ladders.column] > VIOLATION) & (x[ladders.value] > VIOLATION)[ladders.ladder]
        )
        reached[ladders.ladder[passed]] = (ladders.level + ladders.rise)[passed]
        for period, by_game in enumerate(self.ladder):
            if not reached[by_game].any():
                continue
            fractions = self._variables.state_fractions(x, period)
            for pool in self._pools.values():
                walks = pool.known[np.flatnonzero(reached[by_game][pool.known.game] > 0)]
                ladder, positions = by_game[walks.game], self._variables.positions(walks.checks)
                batch = _Batch(period, walks, ladder, positions, fractions[positions])
                # numpy is slow to reduce a short last axis.
                weakest = reduce(
                    np.minimum, np.where(batch.fractions > VIOLATION / 10, walks.lengths, np.inf).T
                ).T
                if len(
                    rows := np.flatnonzero(
                        self._levels(batch, weakest[:, None])[:, 0] < reached[ladder] - SAME_LEVEL
                    )
                ):
                    batches.append(batch[rows])
        return batches

    def _levels(self, batch: _Batch, lengths: np.ndarray) -> np.ndarray:
        """By walk and reference, for lengths by walk, reference and check."""
        return self._level(batch, batch.walks.fare[:, None] + lengths.sum(axis=2))

    def _level(self, batch: _Batch, length: np.ndarray) -> np.ndarray:
        shape = (-1, *[1] * (length.ndim - 1))
        floor, room = (each[batch.ladder].reshape(shape) for each in (self.floor, self.room))
        return (batch.walks.value(length) - floor) / room

    def _references(self, batch: _Batch, lengths: np.ndarray) -> np.ndarray:
        """Lengths by walk, reference and check: each state throughout, then the program's, rounded."""
        uniform = np.swapaxes(lengths, 1, 2)
        if batch.walks.width == 1:
            return uniform
        order = np.argsort(lengths, axis=2, kind="stable")
        so_far = np.take_along_axis(batch.fractions, order, axis=2).cumsum(axis=2)
        ranks = (so_far[:, None] < np.array(_QUANTILES)[None, :, None, None] * so_far[:, None, :, -1:]).sum(
            axis=3
        )
        rounded = np.take_along_axis(np.sort(lengths, axis=2)[:, None], ranks[..., None], axis=3)[..., 0]
        return np.concatenate([uniform[:, :3], rounded], axis=1)

    def _covers(self, x: np.ndarray, batch: _Batch) -> tuple[np.ndarray, np.ndarray, Rows]:
        """The ladder and level of each cut, and its row but for the rung."""
        ladders, lengths, shares = self.ladders, batch.walks.lengths, self._variables.shares
        if shares:
            # Any share counts as stronger, so only training and airport screening can be asked for.
            lengths = np.maximum(lengths, lengths[..., [0, 3, 4, 1, 2]])
        references = self._references(batch, lengths)
        levels = self._levels(batch, references).clip(0)
        stronger = lengths[:, None] > references[..., None]
        ladder = np.broadcast_to(batch.ladder[:, None], levels.shape)
        rung = ladders.rung_below(ladder, levels)
        if shares:
            full = (np.bincount(ladders.ladder) >= _MOST_ROSTER_RUNGS)[ladder] & (
                levels > ladders.level[rung] + SAME_LEVEL
            )
            levels = np.where(full, np.maximum((ladders.level + ladders.rise)[rung], levels), levels)
            rung = ladders.rung_below(ladder, levels)
        excess = x[ladders.column[rung]] - batch.expected(stronger)
        worth = np.where((excess > VIOLATION) & (levels < 1 - SAME_LEVEL), excess * (1 - levels), 0)
        rows, best = self._strongest(batch, worth)
        if not len(rows):
            return rows, np.zeros(0), NO_ROWS
        cuts = self._variables.scoring(batch.period, batch.positions[rows], 1.0 * stronger[rows, best])
        return batch.ladder[rows], levels[rows, best], cuts

    def _gains(self, x: np.ndarray, batch: _Batch) -> Rows:
        walks, ladders = batch.walks, self.ladders
        references = self._references(batch, walks.lengths)
        total = walks.fare[:, None] + references.sum(axis=2)
        levels = self._level(batch, total)
        if walks.width == 1:
            raised = levels[:, None, None]
        else:
            raised = self._level(batch, (total[..., None] - references)[..., None] + walks.lengths[:, None])
        gains = (raised - levels[..., None, None]).clip(0)
        ladder = np.broadcast_to(batch.ladder[:, None], levels.shape)
        allowed = ladders.height_up_to(x, ladder, levels) + batch.expected(gains)
        excess = x[ladders.value[ladder]] - HEIGHT * allowed
        rows, best = self._strongest(batch, np.where((excess > VIOLATION) & (levels < 1), excess, 0))
        if not len(rows):
            return NO_ROWS
        cuts = self._variables.scoring(batch.period, batch.positions[rows], HEIGHT * gains[rows, best])
        return cuts + ladders.truncated(batch.ladder[rows], levels[rows, best].clip(0))

    def _tangents(self, x: np.ndarray, batch: _Batch) -> Rows:
        at = self._true_lengths(batch)
        level = self._levels(batch, at[:, None])[:, 0]
        excess = (x[self.ladders.value[batch.ladder]] - HEIGHT * level) * ~batch.walks.in_money
        rows, _ = self._strongest(batch, np.where(excess > VIOLATION, excess, 0)[:, None])
        if not len(rows):
            return NO_ROWS
        batch, at, level = batch[rows], at[rows], level[rows]
        lengths = batch.walks.lengths
        slope = HEIGHT * np.exp(-batch.walks.fare - at.sum(axis=1)) / self.room[batch.ladder]

        def between(row: int, slot: int, off: int, on: int, shares: np.ndarray) -> np.ndarray:
            escapes = np.exp(-lengths[row, slot])
            return -slope[row] * np.log((1 - shares) * escapes[off] + shares * escapes[on])

        points = slope[:, None, None] * (lengths - at[..., None])
        cuts = self._variables.scoring(batch.period, batch.positions, points, between)
        cuts = cuts + Rows.of(self.ladders.value[batch.ladder][:, None], [1.0], HEIGHT * level)
        return cuts[np.flatnonzero(cuts.excess(x) > VIOLATION)]

    def _true_lengths(self, batch: _Batch) -> np.ndarray:
        """By walk and check. A share mixes probabilities, and a fraction of a fixed plan mixes lengths."""
        mixed = (batch.fractions * batch.walks.lengths).sum(axis=2)
        if not self._variables.shares:
            return mixed
        escapes = (batch.fractions * np.exp(-batch.walks.lengths)).sum(axis=2)
        return np.where(batch.walks.in_money[:, None], mixed, -np.log(escapes.clip(1e-300)))

    def _strongest(self, batch: _Batch, worth: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each flow's most promising walks, and the best reference of each."""
        best = worth.argmax(axis=1)
        worth = worth[np.arange(len(best)), best]
        rows = np.flatnonzero(worth > 0)
        rows = rows[np.lexsort((-worth[rows], batch.ladder[rows]))]
        rank = np.arange(len(rows)) - np.searchsorted(batch.ladder[rows], batch.ladder[rows])
        most = _MOST_FOR_A_FLOW if batch.walks.width == 1 else _MOST_LONGER_FOR_A_FLOW
        rows = rows[rank < most][np.argsort(rank[rank < most], kind="stable")[:_MOST_IN_A_ROUND]]
        return rows, best[rows]
