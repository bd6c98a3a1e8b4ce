"""Great-circle distances, and the fares that are estimated from them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.quantities import DEFAULT_BASE_FARE, DEFAULT_FARE_PER_KM
from ..core.roads import EARTH_RADIUS_KM, distance_km

__all__ = ["EARTH_RADIUS_KM", "FareFormula", "distance_km"]


@dataclass(frozen=True)
class FareFormula:
    base: float = DEFAULT_BASE_FARE
    per_km: float = DEFAULT_FARE_PER_KM

    def __call__(self, km: Any) -> np.ndarray:
        """Whole units of money: an estimate has no cents to offer."""
        return np.round(self.base + self.per_km * np.asarray(km, float))

    def __str__(self) -> str:
        return f"{self.base:.6g} + {self.per_km:.4g} × km"
