"""The served airport at a place that is given by its coordinates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.errors import InputError
from ...core.language import tr
from ..countries import country_key, find_country
from ..degrees import latitudes, longitudes
from ..distance import distance_km
from ..places.gazetteer import Gazetteer
from ..tool_choices import SnapTo
from .records import Records


@dataclass(frozen=True)
class Snapping:
    within_km: float = 100.0
    to: SnapTo = SnapTo.NEAREST
    use_transit: bool = False


class Snapper:
    def __init__(self, records: Records, gazetteer: Gazetteer, snapping: Snapping) -> None:
        table, places = records.table, gazetteer.places
        self._places, self._snapping = places, snapping
        self._lon = longitudes(table, records.require("longitude"))
        self._lat = latitudes(table, records.require("latitude"))
        self._country = table.convert(records.find("country"), country_key, object)
        if gazetteer.traffic is None and snapping.to is SnapTo.BUSIEST:
            raise InputError(tr("Finding the busiest airport takes a route layer. Give one."))
        traffic = np.ones(len(places.code)) if gazetteer.traffic is None else gazetteer.traffic
        served = np.flatnonzero((traffic > 0) & ~np.isnan(places.lon))
        if not len(served):
            raise InputError(tr("No airport in '{table}' has a position.").format(table=places.table.name))
        # By code, so that ties fall the same way in any order of features.
        self._served = served[np.argsort(places.code[served])]
        self._traffic = traffic[self._served]
        self._airport_country = np.array(gazetteer.country, object)[self._served]
        self._snapped: dict[tuple[float, float, str], tuple[int, float]] = {}

    def position(self, row: int) -> tuple[float, float]:
        return float(self._lon[row]), float(self._lat[row])

    def country_name(self, row: int) -> str:
        """Empty unless it is a country's, so that no free text gets through."""
        return getattr(find_country(self._country[row]), "name", "")

    def is_placed(self, row: int) -> bool:
        lon, lat = self.position(row)
        # Exports write an unknown place as 0, 0.
        return not (np.isnan(lon + lat) or lon == lat == 0)

    def snap(self, row: int) -> tuple[int, float]:
        """The airport to use, or the nearest if none is in reach; and how far it is."""
        place = (*self.position(row), self._country[row])
        return self._snapped.get(place) or self._snapped.setdefault(place, self._snap(*place))

    def _snap(self, lon: float, lat: float, country: str) -> tuple[int, float]:
        km = distance_km(lon, lat, self._places.lon[self._served], self._places.lat[self._served])
        near = np.flatnonzero(km <= self._snapping.within_km)
        # Central Kinshasa is nearer to Brazzaville's airport than to its own.
        at_home = near[self._airport_country[near] == country] if country else near
        near = at_home if len(at_home) else near
        if self._snapping.to is SnapTo.BUSIEST and len(near):
            near = near[self._traffic[near] == self._traffic[near].max()]
        best = near[km[near].argmin()] if len(near) else km.argmin()
        return int(self._served[best]), float(km[best])
