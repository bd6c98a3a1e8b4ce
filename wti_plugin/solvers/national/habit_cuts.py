"""Cuts on the weighted value of the couriers who keep their habits.

Under DMM that value rises with each check's detection, and rises less the stronger the other checks are. So
its slope where all checks are weakest bounds every gain, and is exact for itineraries that meet only one of
ours. At any other point there are Nemhauser and Wolsey's two submodular cuts (1981), and the tangent in
−log(1 − p), in which the value is concave. Under DJA it is linear, and the first cut is all.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from ...core.couriers import HabitualCouriers
from ...core.monitor import Monitor
from ...core.traffickers.dmm import risk
from .contraction import Reach
from .program import VIOLATION, Program, Rows
from .variables import Variables

# A column's whole range, in its own unit.
_HEIGHT = 1000.0
Slopes = tuple[float, np.ndarray]
_KNOWN: WeakKeyDictionary[HabitualCouriers, dict[tuple[bytes, ...], Slopes]] = WeakKeyDictionary()


class HabitCuts:
    """One weighted sum, with a column for each period. It is `floor` + `unit` times that column."""

    def __init__(
        self,
        program: Program,
        variables: Variables,
        couriers: HabitualCouriers,
        weights: np.ndarray,
        monitor: Monitor,
    ) -> None:
        self._program, self._variables, self._monitor = program, variables, monitor
        self._couriers, self._weights, self._reach = couriers, weights, Reach(couriers.games[0])
        game = couriers.games[0]
        self._by_state = game.constraints.state_probabilities(game.network, variables.checks)
        self._weakest = self._by_state.min(axis=1)
        self.floor, self._steepest = self._remembered(self._weakest)
        self.unit = float(self._steepest @ np.ptp(self._by_state, axis=1)) / _HEIGHT or 1.0
        self.column = program.add_columns(len(variables.column), upper=_HEIGHT)
        for period in range(len(self.column)):
            program.add_rows(
                self._cut(period, self.floor, self._kinked(self._weakest, self._steepest, self._steepest))
            )

    def separate(self, x: np.ndarray, periods: Sequence[int]) -> int:
        if self._couriers.games[0].trafficker.in_money:
            return 0
        added = 0
        for period in periods:
            at = (self._variables.state_fractions(x, period)[:-1] * self._by_state).sum(axis=1).round(12)
            value, slopes = self._remembered(at)
            if x[self.column[period]] - (value - self.floor) / self.unit <= VIOLATION:
                continue
            shapes = (
                self._kinked(at, slopes, self._steepest),
                self._kinked(at, self._flattest, slopes),
                self._tangent(at, slopes),
            )
            cuts = Rows.joined([self._cut(period, value, shape) for shape in shapes])
            added += len(self._program.add_rows(cuts[np.flatnonzero(cuts.excess(x) > VIOLATION)]))
        return added

    @cached_property
    def _flattest(self) -> np.ndarray:
        return self._remembered(self._by_state.max(axis=1))[1]

    def _remembered(self, at: np.ndarray) -> Slopes:
        """A robust plan asks again for every solve, and a schedule for every year that is like the last."""
        known, total = _KNOWN.setdefault(self._couriers, {}), self._weights.sum()
        key = at.tobytes(), (self._weights / total).round(15).tobytes(), self._variables.checks.tobytes()
        if key not in known:
            if len(known) > 8:
                del known[list(known)[2]]
            detection = self._reach.now.copy()
            detection[self._variables.checks] = at
            known[key] = self._couriers.gradient(
                detection, self._weights / total, self._variables.checks, self._monitor
            )
        return known[key][0] * total, known[key][1] * total

    def _cut(self, period: int, value: float, change: Callable[..., np.ndarray]) -> Rows:
        """`change` bounds what a detection at some checks adds to `value`, and is convex."""
        by_state = self._by_state

        def between(_: int, check: int, off: int, on: int, shares: np.ndarray) -> np.ndarray:
            return (
                change((1 - shares) * by_state[check, off] + shares * by_state[check, on], check) / self.unit
            )

        points = change(by_state.T, slice(None)).T[None] / self.unit
        rows = self._variables.scoring(period, np.arange(len(by_state))[None], points, between)
        return rows + Rows.of(self.column[[[period]]].reshape(1, 1), [1.0], (value - self.floor) / self.unit)

    @staticmethod
    def _kinked(at: np.ndarray, below: np.ndarray, above: np.ndarray) -> Callable[..., np.ndarray]:
        return lambda p, checks: (p - at[checks]) * np.where(p > at[checks], above[checks], below[checks])

    @staticmethod
    def _tangent(at: np.ndarray, slopes: np.ndarray) -> Callable[..., np.ndarray]:
        return lambda p, checks: (slopes * (1 - at))[checks] * (
            risk(p.clip(0, 1)) - risk(at.clip(0, 1))[checks]
        )
