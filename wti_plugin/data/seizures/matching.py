"""The airports at which each report starts and ends: by their codes, or by snapping places to them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import IntEnum
from itertools import product

import numpy as np

from ...core.errors import InputError
from ...core.language import tr, tr_later
from .. import fields
from ..airports import Places
from ..countries import country_key
from ..distance import distance_km
from ..importing import LOOP, Pair
from ..values import word_key
from .records import Records, Reject, Report

_NO_ORIGIN = tr_later("it has no origin")
_NO_DESTINATION = tr_later("it has no destination")
_UNKNOWN_CODE = tr_later("an airport is not in the airport layer")
_NO_POSITION = tr_later("a place has no coordinates")
_TOO_FAR = tr_later("a place is too far from any served airport")

# Anything longer may be free text, so it is not copied.
_CODE = re.compile(r"[A-Z]{3}|[A-Z0-9]{4}|[0-9]+")
_ORIGIN, _TRANSIT, _DESTINATION = "origin", "transit", "destination"

# A report's pairs of airports, and what kept it from having others.
Found = tuple[set[Pair], list[Reject]]


class SnapTo(IntEnum):
    NEAREST = 0
    BUSIEST = 1


@dataclass(frozen=True, eq=False)
class Snapping:
    """`traffic` counts each airport's routes. Without it, every airport counts as served."""

    within_km: float = 100.0
    to: SnapTo = SnapTo.NEAREST
    use_transit: bool = False
    traffic: np.ndarray | None = None


class CodedEnds:
    """Each row names two airports."""

    def __init__(self, records: Records, places: Places) -> None:
        self._codes = [records.table.codes(records.require(role)) for role in (_ORIGIN, _DESTINATION)]
        self._airports = [places.find_any(codes).tolist() for codes in self._codes]

    def __call__(self, report: Report) -> Found:
        pairs, rejects = set(), []
        for row in report.rows:
            (start, end), pair = (
                (codes[row] for codes in self._codes),
                tuple(at[row] for at in self._airports),
            )
            if not (start and end):
                rejects.append(Reject(report, row, _NO_DESTINATION if start else _NO_ORIGIN))
            elif min(pair) < 0:
                code = start if pair[0] < 0 else end
                rejects.append(Reject(report, row, _UNKNOWN_CODE, code if _CODE.fullmatch(code) else ""))
            elif pair[0] == pair[1]:
                rejects.append(Reject(report, row, LOOP, start))
            else:
                pairs.add((pair[0], pair[1]))
        return pairs, rejects


class SnappedEnds:
    """Each row is one place on a report's route. Every origin pairs with every destination."""

    def __init__(self, records: Records, places: Places, snapping: Snapping) -> None:
        table, self._places, self._snapping = records.table, places, snapping
        self._roles = table.convert(records.require("role"), word_key, object)
        self._order = table.numbers(records.find("order") if snapping.use_transit else "")
        self._lon = table.numbers(records.require("longitude"), -180, 180)
        self._lat = table.numbers(records.require("latitude"), -90, 90)
        self._country = table.convert(records.find("country"), country_key, object)
        if snapping.traffic is None and snapping.to is SnapTo.BUSIEST:
            raise InputError(tr("Finding the busiest airport takes a route layer. Give one."))
        traffic = np.ones(len(places.code)) if snapping.traffic is None else snapping.traffic
        served = np.flatnonzero((traffic > 0) & ~np.isnan(places.lon))
        if not len(served):
            raise InputError(tr("No airport in '{table}' has a position.").format(table=places.table.name))
        # By code, so that ties fall the same way in any order of features.
        self._served = served[np.argsort(places.code[served])]
        self._traffic = traffic[self._served]
        countries = places.table.convert(places.table.find(*fields.COUNTRY_NAMES), country_key, object)
        self._airport_country = countries[places.rows][self._served]
        self._snapped: dict[tuple[float, float, str], tuple[int, float]] = {}

    def __call__(self, report: Report) -> Found:
        starts, ends, transits = (
            [row for row in report.rows if self._roles[row].startswith(role)]
            for role in (_ORIGIN, _DESTINATION, _TRANSIT)
        )
        if self._snapping.use_transit:
            transits.sort(key=lambda row: np.nan_to_num(self._order[row], nan=np.inf))
            starts, ends = starts or transits[:1], ends or transits[-1:]
        if not (starts and ends):
            return set(), [Reject(report, report.rows[0], _NO_DESTINATION if starts else _NO_ORIGIN)]
        rejects: list[Reject] = []
        origins, destinations = (self._airports(report, rows, rejects) for rows in (starts, ends))
        pairs = {(one, two) for one, two in product(origins, destinations) if one != two}
        if origins and destinations and not pairs:
            row = starts[0]
            code = self._places.code[min(origins)]
            rejects.append(Reject(report, row, LOOP, code, self._lon[row], self._lat[row]))
        return pairs, rejects

    def _airports(self, report: Report, rows: list[int], rejects: list[Reject]) -> set[int]:
        airports = set()
        for row in rows:
            lon, lat = float(self._lon[row]), float(self._lat[row])
            # Exports write an unknown place as 0, 0.
            if np.isnan(lon + lat) or lon == lat == 0:
                rejects.append(Reject(report, row, _NO_POSITION))
                continue
            place = (lon, lat, self._country[row])
            airport, km = self._snapped.get(place) or self._snapped.setdefault(place, self._snap(*place))
            if km <= self._snapping.within_km:
                airports.add(airport)
            else:
                rejects.append(Reject(report, row, _TOO_FAR, "", lon, lat, self._places.code[airport], km))
        return airports

    def _snap(self, lon: float, lat: float, country: str) -> tuple[int, float]:
        """The airport to use, or the nearest if none is in reach; and how far it is."""
        km = distance_km(lon, lat, self._places.lon[self._served], self._places.lat[self._served])
        near = np.flatnonzero(km <= self._snapping.within_km)
        # Central Kinshasa is nearer to Brazzaville's airport than to its own.
        at_home = near[self._airport_country[near] == country] if country else near
        near = at_home if len(at_home) else near
        if self._snapping.to is SnapTo.BUSIEST and len(near):
            near = near[self._traffic[near] == self._traffic[near].max()]
        best = near[km[near].argmin()] if len(near) else km.argmin()
        return int(self._served[best]), float(km[best])
