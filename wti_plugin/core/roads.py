"""The airports that the trafficker can drive to or from."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from .errors import InputError
from .language import tr
from .network import Network

EARTH_RADIUS_KM = 6371.0088


def distance_km(lon1: Any, lat1: Any, lon2: Any, lat2: Any) -> np.ndarray:
    lon1, lat1, lon2, lat2 = (np.radians(np.asarray(angle, float)) for angle in (lon1, lat1, lon2, lat2))
    haversine = np.sin((lat2 - lat1) / 2) ** 2 + np.cos(lat1) * np.cos(lat2) * np.sin((lon2 - lon1) / 2) ** 2
    return 2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(np.minimum(haversine, 1)))


@dataclass(frozen=True)
class RoadLeg:
    """Between an `end` that the user named and the `airport` that he really uses, both as indices."""

    end: int
    airport: int
    km: float


@dataclass(frozen=True, eq=False)
class Catchment:
    """One end of a corridor: its sorted `airports`, each `km` from the `nearest` that the user named."""

    airports: np.ndarray
    nearest: np.ndarray
    km: np.ndarray

    @classmethod
    def around(cls, network: Network, named: np.ndarray, radius: float) -> Catchment:
        if radius <= 0:
            return cls(named, named, np.zeros(len(named)))
        lon, lat = network.airports.lon, network.airports.lat
        if len(unplaced := named[np.isnan(lon[named] + lat[named])]):
            raise InputError(
                tr("{code} has no position, so the airports within reach of it by road are unknown.").format(
                    code=network.airports.code[unplaced[0]]
                )
            )
        km, nearest = np.full(len(lon), np.inf), np.zeros(len(lon), int)
        for end in named:
            # A degree of latitude is over 111 km, so the rest are out of reach.
            band = np.flatnonzero(np.abs(lat - lat[end]) <= radius / 111)
            from_end = distance_km(lon[end], lat[end], lon[band], lat[band])
            closer = from_end < km[band]
            km[band[closer]], nearest[band[closer]] = from_end[closer], end
        km[named], nearest[named] = 0.0, named
        airports = np.flatnonzero(km <= radius)
        return cls(airports, nearest[airports], km[airports])

    @property
    def named(self) -> np.ndarray:
        return self.airports[self.airports == self.nearest]

    def leg(self, airport: int) -> RoadLeg | None:
        """None if he needs no road to use this airport."""
        at = int(np.searchsorted(self.airports, airport))
        if at == len(self.airports) or self.airports[at] != airport or self.nearest[at] == airport:
            return None
        return RoadLeg(int(self.nearest[at]), int(airport), float(self.km[at]))
