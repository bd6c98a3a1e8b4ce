"""The type and alias of each field that these algorithms write."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from ...core.language import tr, tr_later
from ...data import fields
from ...gis.outputs.table import Column, with_inputs

if TYPE_CHECKING:
    from ...data.table import InputColumn

_FIELDS: dict[str, tuple[type, str]] = {
    fields.CODE: (str, tr_later("Airport code")),
    fields.NAME: (str, tr_later("Name")),
    fields.CITY: (str, tr_later("City")),
    fields.COUNTRY: (str, tr_later("Country")),
    fields.ICAO: (str, tr_later("ICAO code")),
    fields.ROUTES: (int, tr_later("Routes in and out")),
    fields.SOURCE: (str, tr_later("Source")),
    fields.ORIGIN: (str, tr_later("From")),
    fields.DESTINATION: (str, tr_later("To")),
    fields.DISTANCE: (float, tr_later("Distance (km)")),
    fields.FARE: (float, tr_later("Fare")),
    fields.FARE_ESTIMATED: (bool, tr_later("Fare is estimated")),
    fields.FARE_SOURCE: (str, tr_later("Source of the fare")),
    fields.AIRLINES: (int, tr_later("Airlines")),
    fields.FLIGHT_NUMBERS: (int, tr_later("Flight numbers")),
    fields.ADDED: (bool, tr_later("Added by the user")),
    fields.PENALTY: (float, tr_later("Penalty if caught")),
    fields.SCORE: (float, tr_later("Country score")),
    fields.PENALTY_SOURCE: (str, tr_later("Source of the penalty")),
    fields.PENALTY_ESTIMATED: (bool, tr_later("Penalty is a fallback")),
    "rank": (int, tr_later("Rank")),
    "product": (str, tr_later("Product")),
    "seizures": (int, tr_later("Seizures")),
    "weight": (float, tr_later("Weight in a portfolio")),
    "share": (float, tr_later("Share of the seizures counted")),
    "first_date": (str, tr_later("First seizure")),
    "last_date": (str, tr_later("Last seizure")),
    "file": (str, tr_later("File")),
    "row": (int, tr_later("Row or feature")),
    "route": (str, tr_later("Route")),
    "report_id": (str, tr_later("Report id")),
    "reason": (str, tr_later("Why it was left out")),
    "nearest": (str, tr_later("Nearest served airport")),
    "nearest_km": (float, tr_later("Distance to it (km)")),
    "lon": (float, tr_later("Longitude")),
    "lat": (float, tr_later("Latitude")),
}


def own_columns(values: Mapping[str, Any]) -> list[Column]:
    return [Column(name, _FIELDS[name][0], cells, tr(_FIELDS[name][1])) for name, cells in values.items()]


def with_carried(own: list[Column], carried: Iterable[InputColumn]) -> list[Column]:
    from ...gis.reading import as_attributes, as_field

    return with_inputs(
        own, (Column(each.name, as_field(each), as_attributes(each), each.alias) for each in carried)
    )
