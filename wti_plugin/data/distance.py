"""Great-circle distances, and the fares that are estimated from them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.quantities import DEFAULT_BASE_FARE, DEFAULT_FARE_PER_KM

EARTH_RADIUS_KM = 6371.0088


def distance_km(lon1: Any, lat1: Any, lon2: Any, lat2: Any) -> np.ndarray:
    lon1, lat1, lon2, lat2 = (np.radians(np.asarray(angle, float)) for angle in (lon1, lat1, lon2, lat2))
    haversine = np.sin((lat2 - lat1) / 2) ** 2 + np.cos(lat1) * np.cos(lat2) * np.sin((lon2 - lon1) / 2) ** 2
    return 2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(np.minimum(haversine, 1)))


@dataclass(frozen=True)
class FareFormula:
    base: float = DEFAULT_BASE_FARE
    per_km: float = DEFAULT_FARE_PER_KM

    def __call__(self, km: Any) -> np.ndarray:
        """Whole units of money: an estimate has no cents to offer."""
        return np.round(self.base + self.per_km * np.asarray(km, float))

    def __str__(self) -> str:
        return f"{self.base:.6g} + {self.per_km:.4g} × km"
