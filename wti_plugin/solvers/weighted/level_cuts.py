"""Cuts from single itineraries, which hold a game's value down.

Give each state of each of an itinerary's checks a whole number of points, and let V(j) be the most that the
itinerary is worth with j points or fewer. A game that is worth more than V(j) needs j + 1 points there, so

    the points of the checks' states  >=  how many of V(0), V(1), ... the game's value passes.

With V(0) alone that is a cover cut. With more, it stops one action from paying for two levels at once.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product
from typing import Callable

import numpy as np

from ...core.checks import NO_CHECK
from ..covering.cover_cuts import NOISE
from .chains import Chains

# The most values V(j) in a row.
DEPTH = 4
_PATTERNS_AT_A_TIME = 40_000

# For games and burdens, the fraction of the solution that claims the game to be worth more.
Claim = Callable[[np.ndarray, np.ndarray], np.ndarray]


@dataclass(frozen=True, eq=False)
class LevelCuts:
    """One row each. `points` are by check and state, and `burdens` has V(j) for j below `depth`."""

    itinerary: np.ndarray
    points: np.ndarray
    burdens: np.ndarray
    depth: np.ndarray
    violation: np.ndarray

    def __len__(self) -> int:
        return len(self.itinerary)

    def __getitem__(self, rows: np.ndarray) -> LevelCuts:
        return LevelCuts(*(each[rows] for each in vars(self).values()))


@dataclass(frozen=True)
class Separation:
    """How closely rows are looked for.

    A row counts if it is broken by more than `least`. Each game's value may be overstated by `fineness` times
    its part of the sum's range. Each way to give one of the `points` to each of `steps` of an itinerary's
    fractional steps is tried.
    """

    least: float
    fineness: float
    steps: int
    points: tuple[int, ...] = (0, 1)


def violated(chains: Chains, fractions: np.ndarray, claim: Claim, separation: Separation) -> LevelCuts | None:
    """The most violated row of each itinerary that has one. `fractions` are by slot and state."""
    steps = _Steps(chains, fractions[chains.checks])
    suspects = steps.suspects(claim, separation.least)
    counts, found = np.minimum(steps.count[suspects], separation.steps), []
    for count in np.unique(counts).tolist():
        alike = suspects[counts == count]
        patterns = np.array(list(product(separation.points, repeat=count)), np.int8).T
        for batch in np.array_split(alike, 1 + len(alike) * patterns.shape[1] // _PATTERNS_AT_A_TIME):
            scores = steps.best_scores(batch, patterns, claim)
            found.append(scores[scores.violation > separation.least])
    if not sum(map(len, found)):
        return None
    return LevelCuts(*(np.concatenate(parts) for parts in zip(*(vars(each).values() for each in found))))


def lowered(chains: Chains, points: np.ndarray, burdens: np.ndarray, depth: np.ndarray) -> np.ndarray:
    """The fewest points that keep each V(j) within `burdens`: the fewer, the stronger the row."""
    counted = np.arange(DEPTH)[:, None] < depth
    limit = np.where(counted, (burdens.T - chains.fare) + 1e-13 * burdens.T, np.inf)
    points = np.minimum(points[:, : chains.width], depth[:, None, None]).transpose(1, 2, 0).copy()
    gain, keep = chains.gain.transpose(1, 2, 0), chains.keep.transpose(1, 2, 0)
    ahead = np.tile(chains.last, (DEPTH, 1))
    # Last checks first: they are shared by the most itineraries, so their rows repeat and merge.
    for at in reversed(range(chains.width)):
        in_each_state = gain[at] + keep[at] * ahead[:, None]
        for before in reversed(range(at)):
            in_each_state = _through(in_each_state, gain[before], keep[before], points[before])
        for fewer in reversed(range(DEPTH)):
            fits = (in_each_state[: DEPTH - fewer] <= limit[fewer:, None]).all(axis=0)
            points[at] = np.where(fits, np.minimum(points[at], fewer), points[at])
        ahead = _through(ahead, gain[at], keep[at], points[at])
    return points.transpose(2, 0, 1) * (chains.checks != NO_CHECK)[..., None]


def _through(ahead: np.ndarray, gain: np.ndarray, keep: np.ndarray, points: np.ndarray) -> np.ndarray:
    """The highest burden for each allowance of points, one check further back. Some state has no points."""
    best = np.zeros_like(ahead)
    for spent in range(min(len(ahead), int(points.max(initial=0)) + 1)):
        for state in np.flatnonzero((points == spent).reshape(len(points), -1).any(axis=1)):
            burden = (gain[state] + keep[state] * ahead[: len(ahead) - spent]) * (points[state] == spent)
            np.maximum(best[spent:], burden, out=best[spent:])
    return best


class _Steps:
    """Each check's states that have a fraction, from the best for him to the worst, and the steps between."""

    def __init__(self, chains: Chains, fractions: np.ndarray) -> None:
        self._chains, held = chains, fractions > NOISE
        ahead, burden = chains.last, np.empty_like(fractions)
        for at in reversed(range(chains.width)):
            burden[:, at] = chains.gain[:, at] + chains.keep[:, at] * ahead[:, None]
            ahead = np.einsum("ij,ij->i", burden[:, at], fractions[:, at])
        burden[~held] = np.inf
        self._order = np.argsort(burden, axis=2, kind="stable")[:, :, : held.sum(axis=2).max(initial=1)]
        burden, fractions, self._gain, self._keep = (
            np.take_along_axis(each, self._order, axis=2)
            for each in (burden, fractions * held, chains.gain, chains.keep)
        )
        self._held = np.isfinite(burden)
        rises = self._held[:, :, 1:] & (burden[:, :, 1:] > burden[:, :, :-1])
        # By check and step, the fraction that has climbed it.
        self._mass = np.cumsum(fractions[:, :, :0:-1], axis=2)[:, :, ::-1]
        masses = np.where(rises, self._mass, np.inf).reshape(len(chains), -1)
        self.count = rises.sum(axis=(1, 2))
        self._by_mass = np.argsort(masses, axis=1, kind="stable")[:, : self.count.max(initial=0)]
        self._masses = np.take_along_axis(masses, self._by_mass, axis=1)

    def suspects(self, claim: Claim, least: float) -> np.ndarray:
        """An itinerary has no violated row if its checks, climbing in step, keep up with the claim."""
        chains, suspects = self._chains, np.zeros(len(self._chains), bool)
        for taken in range(self._masses.shape[1] + 1):
            rows = np.flatnonzero((self.count >= taken) & ~suspects)
            fraction = self._masses[rows, taken - 1] if taken else np.zeros(len(rows))
            rung, ahead = (self._mass[rows] > fraction[:, None, None]).sum(axis=2), chains.last[rows]
            for at in reversed(range(chains.width)):
                ahead = self._gain[rows, at, rung[:, at]] + self._keep[rows, at, rung[:, at]] * ahead
            suspects[rows] = claim(chains.game[rows], chains.fare[rows] + ahead) > fraction + least
        return np.flatnonzero(suspects)

    def best_scores(self, rows: np.ndarray, patterns: np.ndarray, claim: Claim) -> LevelCuts:
        """Tries each column of `patterns` as the points for the steps that the fewest have climbed."""
        chains, (_, width, rungs), each = self._chains, self._order.shape, np.arange(len(rows))
        count, ways = patterns.shape
        points = np.zeros((width, rungs, len(rows), ways), np.int8)
        for step, pattern in zip(self._by_mass[rows].T, patterns):
            points[step // (rungs - 1), step % (rungs - 1) + 1, each] = pattern
        for rung in range(2, rungs):
            points[:, rung] += points[:, rung - 1]
        points[~self._held[rows].transpose(1, 2, 0)] = DEPTH
        ahead = np.tile(chains.last[rows, None], (min(DEPTH, patterns.sum(axis=0).max() + 1), 1, ways))
        for at in reversed(range(width)):
            gain, keep = self._gain[rows, at].T[..., None], self._keep[rows, at].T[..., None]
            ahead = _through(ahead, gain, keep, points[at])
        burdens = ahead + chains.fare[rows, None]
        claims = claim(chains.game[rows, None], burdens)
        claims *= (np.arange(len(claims))[:, None] <= patterns.sum(axis=0))[:, None]
        depth = (claims > 10 * NOISE).sum(axis=0)
        violation = (claims.sum(axis=0) - self._masses[rows, :count] @ patterns) / np.sqrt(
            np.maximum(depth, 1)
        )
        best = (violation + 1e-7 * depth).argmax(axis=1)
        by_state = np.full((len(rows), width, 5), DEPTH, np.int8)
        np.put_along_axis(by_state, self._order[rows], points[:, :, each, best].transpose(2, 0, 1), axis=2)
        burdens = burdens[np.minimum(np.arange(DEPTH), len(burdens) - 1)][:, each, best].T
        return LevelCuts(rows, by_state, burdens, depth[each, best], violation[each, best])
