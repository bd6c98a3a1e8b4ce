"""Where each report starts, stops and ends, whichever way its table is laid out."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

import numpy as np

from ...core.language import tr, tr_later
from ..network_import import LOOP
from ..places import resolving
from ..places.gazetteer import End, Gazetteer
from ..places.resolving import Reading
from ..values import normalise_code, word_key
from .corrections import Corrections
from .layout import DESTINATION, ORIGIN, ROLE_WORDS, TRANSIT, Slot
from .mentions import Mention
from .place_names import Codes, Naming
from .records import Records
from .rejects import RejectedRecord
from .reports import Report
from .snapping import Snapper, Snapping, SnapTo

_NO_ORIGIN = tr_later("it has no origin")
_NO_DESTINATION = tr_later("it has no destination")
_NO_POSITION = tr_later("a place has no coordinates")
_SNAPPED = tr_later("a served airport near its coordinates")
_TOO_FAR = tr_later("a place is too far from any served airport")


class Journey(NamedTuple):
    """A report's pairs of ends, the places between them, and what kept it from having other pairs."""

    pairs: set[tuple[End, End]]
    stops: list[End]
    rejects: list[RejectedRecord]


class _Place(NamedTuple):
    """A row, and the name in it. With no name, the row's coordinates are all there is."""

    row: int
    mention: Mention | None


class Journeys:
    """Every origin of a report pairs with every destination."""

    def __init__(
        self,
        records: Records,
        gazetteer: Gazetteer,
        snapping: Snapping,
        corrections: Corrections,
        codes: Codes,
    ) -> None:
        table, self._known, self._snapping = records.table, gazetteer, snapping
        self.by_column = records.has_end_columns()
        self._snapper = None
        if self.by_column:
            self._slots = records.slots
            slots = [slot for each in self._slots.values() for slot in each]
            _report_columns(records)
        else:
            self._roles = table.convert(records.require("role"), _role, object)
            order = records.find("order")
            self._order = table.numbers(order) if snapping.use_transit else np.zeros(len(table))
            slots = [Slot(place=records.find("place"), country=records.find("country"))]
            self._slots = dict.fromkeys(ROLE_WORDS, slots)
            if records.find("longitude") and records.find("latitude") and snapping.to is not SnapTo.NAMES:
                self._snapper = Snapper(records, gazetteer, snapping)
        self.naming = Naming(table, slots, gazetteer, corrections, codes)

    def __call__(self, report: Report) -> Journey:
        if not self.by_column:
            return self._journey(report, sorted(report.rows, key=self._position))
        each = [self._journey(report, [row]) for row in report.rows]
        pairs = {pair for one in each for pair in one.pairs}
        stops = list(dict.fromkeys(stop for one in each for stop in one.stops))
        return Journey(pairs, stops, [reject for one in each for reject in one.rejects])

    def _position(self, row: int) -> float:
        return float(np.nan_to_num(self._order[row], nan=np.inf))

    def _journey(self, report: Report, rows: list[int]) -> Journey:
        starts, transits, ends = (self._places(rows, role) for role in (ORIGIN, TRANSIT, DESTINATION))
        if self._snapping.use_transit:
            known = self._stated(transits)
            starts = self._stated(starts) or known[:1] or starts
            ends = self._stated(ends) or known[-1:] or ends
        rejects: list[RejectedRecord] = []
        origins, destinations = (self._ends(report, places, rejects) for places in (starts, ends))
        stops = list(self._ends(report, transits, []))
        if not (starts and ends):
            return Journey(
                set(), stops, [RejectedRecord(report, min(rows), _NO_DESTINATION if starts else _NO_ORIGIN)]
            )
        pairs = {(one, two) for one, two in product(origins, destinations) if one != two}
        if origins and destinations and not pairs:
            end, (row, mention) = min(origins), starts[0]
            code = end.text if len(end.airports) == 1 else ""
            lon, lat = self._snapper.position(row) if self._snapper else (None, None)
            value = self.naming.shown(mention) if mention else ""
            rejects.append(RejectedRecord(report, row, LOOP, code, lon, lat, value=value))
        return Journey(pairs, stops, rejects)

    def _stated(self, places: list[_Place]) -> list[_Place]:
        return [
            each for each in places if not (each.mention and self.naming.mentions.is_missing(each.mention))
        ]

    def _places(self, rows: list[int], role: str) -> list[_Place]:
        places = []
        for row in rows:
            if self.by_column or self._roles[row] == role:
                named = [
                    each for slot in self._slots[role] for each in self.naming.mentions.by_slot[slot][row]
                ]
                if self._snapper and (self._snapper.is_placed(row) or not named):
                    places.append(_Place(row, None))
                else:
                    places += [_Place(row, mention) for mention in named]
        return places

    def _ends(self, report: Report, places: list[_Place], rejects: list[RejectedRecord]) -> dict[End, None]:
        ends: list[End] = []
        for row, mention in places:
            if mention:
                reading, value = self.naming.read(mention, row), self.naming.shown(mention)
                ends += reading.ends
                if not reading.ends:
                    code = normalise_code(value) if reading.how == resolving.UNKNOWN_CODE else ""
                    why = _NO_POSITION if self._snapper else reading.how
                    rejects.append(RejectedRecord(report, row, why, code, value=value))
            elif self._snapper and self._snapper.is_placed(row):
                ends += self._snapped(self._snapper, report, row, rejects)
            else:
                rejects.append(RejectedRecord(report, row, _NO_POSITION))
        return dict.fromkeys(ends)

    def _snapped(
        self, snapper: Snapper, report: Report, row: int, rejects: list[RejectedRecord]
    ) -> tuple[End, ...]:
        (lon, lat), (airport, km) = snapper.position(row), snapper.snap(row)
        nearest = self._known.end([airport])
        near = km <= self._snapping.within_km
        snapped = (
            Reading((nearest,), _SNAPPED) if near else Reading((), _TOO_FAR, (self._known.label(nearest),))
        )
        degrees = f"{abs(lat):g} {'NS'[lat < 0]} {abs(lon):g} {'EW'[lon < 0]}"
        mention = Mention(degrees, snapper.country_name(row), "position")
        reading = self.naming.read_position(mention, row, snapped)
        if not reading.ends:
            rejects.append(
                RejectedRecord(report, row, reading.how, "", lon, lat, nearest.text, km, mention.value)
            )
        return reading.ends


def _role(value: object) -> str:
    """'Origin Location' is an origin."""
    text = word_key(value)
    first = text.partition(" ")[0]
    fitting = (role for role, words in ROLE_WORDS.items() if text.startswith(role) or first in words.split())
    return next(fitting, "")


def _report_columns(records: Records) -> None:
    names = {
        role: "; ".join(" + ".join(filter(None, slot)) for slot in slots) or "–"
        for role, slots in records.slots.items()
    }
    message = tr("Columns read. Origin: {origin}. Transit: {transit}. Destination: {destination}.")
    records.table.monitor.info(message.format(**names))
