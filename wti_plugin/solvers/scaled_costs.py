"""Costs in a unit that suits the solver, and what a computed objective proves about them."""

from __future__ import annotations

import math

import numpy as np

_DECIMALS = 6
_MOST_UNITS = 1e9


class ScaledCosts:
    """Where every cost is a multiple of one unit, so is every plan's, and bounds round up to the next."""

    def __init__(self, costs: np.ndarray) -> None:
        paid = np.unique(costs[costs > 0])
        common = _common_unit(paid)
        self._whole = common is not None
        self.unit = common or float(np.median(paid)) / 10

    @property
    def step(self) -> float:
        """The least by which two plans' costs can differ, in units, if that is known."""
        return float(self._whole)

    def of(self, costs: np.ndarray) -> np.ndarray:
        return np.rint(costs / self.unit) if self._whole else costs / self.unit

    def limit(self, budget: float) -> float:
        """The most that a plan within the budget can cost, in units."""
        units = budget / self.unit * (1 + 1e-13)
        return math.floor(units) if self._whole and math.isfinite(units) else units

    def cutoff(self, limit: float) -> float:
        """A computed objective above this proves that the limit is passed."""
        return limit + self._noise(limit)

    def just_below(self, objective: float) -> float:
        """The highest limit that a computed objective proves to be passed."""
        if self._whole:
            return math.ceil(objective - self._noise(objective)) - 1
        return objective - 10 * self._noise(objective)

    def _noise(self, objective: float) -> float:
        noise = 1e-6 + 1e-9 * abs(objective)
        return min(noise, 0.25) if self._whole else noise


def _common_unit(costs: np.ndarray) -> float | None:
    if not len(costs):
        return 1.0
    for decimals in range(_DECIMALS + 1):
        scaled = costs * 10**decimals
        if scaled.max() < 2**53 and np.allclose(scaled, np.rint(scaled), rtol=1e-14, atol=0):
            unit = float(np.gcd.reduce(np.rint(scaled).astype(np.int64))) / 10**decimals
            return unit if costs.max() / unit <= _MOST_UNITS else None
    return None
