"""The flight network, and the corridor within it."""

from __future__ import annotations

from collections.abc import Iterator

from ...core import quantities
from ...core.language import tr
from ...data import fields
from ...gis import compat
from ..parameters import Declared, field, flag, number, source, text


def network() -> Iterator[Declared]:
    yield source(
        "AIRPORTS",
        tr("Airports"),
        tr(
            "A point for each airport, in any CRS, or a table with longitudes and latitudes. Fields named "
            "name, city and country are used if present."
        ),
        compat.SOURCE_POINT,
    )
    yield field(
        "AIRPORT_ID",
        tr("Airport code field"),
        tr(
            "The field that identifies an airport, such as its IATA code. Case and stray spaces are ignored. "
            "If empty, a field with a usual name such as code or iata_code is used."
        ),
        "AIRPORTS",
        fields.CODE,
        optional=True,
    )
    yield source(
        "ROUTES",
        tr("Routes"),
        tr("A row for each direct flight, as lines or a plain table. Only its fields are used."),
    )
    yield field(
        "ROUTE_FROM",
        tr("Departure code field"),
        tr(
            "The route field with the code of the airport that the flight leaves. "
            "If empty, one with a usual name such as origin is used."
        ),
        "ROUTES",
        fields.ORIGIN,
        optional=True,
    )
    yield field(
        "ROUTE_TO",
        tr("Arrival code field"),
        tr(
            "The route field with the code of the airport where the flight lands. "
            "If empty, one with a usual name such as destination or dest is used."
        ),
        "ROUTES",
        fields.DESTINATION,
        optional=True,
    )
    yield field(
        "FARE_FIELD",
        tr("Fare field"),
        tr(quantities.FARE.help),
        "ROUTES",
        optional=True,
        preselect=fields.FARE,
    )
    yield flag(
        "BOTH_DIRECTIONS",
        tr("Each route is also flown in reverse"),
        tr("Tick this if the routes list each pair of airports once, whichever way it is flown."),
        advanced=True,
    )
    yield field(
        "COUNTRY_FIELD",
        tr("Country field"),
        tr(
            "The airport field that names its country, for whole countries, spending caps and the table of "
            "countries. If empty, a field with a usual name such as country is used."
        ),
        "AIRPORTS",
        optional=True,
        advanced=True,
    )
    yield number(quantities.MAX_LEGS, advanced=True)


def ends() -> Iterator[Declared]:
    origin = text(
        "ORIGIN",
        tr("Origin (airport codes or countries)"),
        tr(
            "Where the trafficker starts: a code such as JNB, or a list such as JNB, MPM, Kenya. A country "
            "stands for all its airports; write an ISO code as country:KE. The trafficker picks the origin "
            "and destination that suit him."
        ),
    )
    destination = text(
        "DESTINATION",
        tr("Destination (airport codes or countries)"),
        tr(
            "Where the trafficker is going: a code such as HKG, or a list such as HKG, CAN, Vietnam. A "
            "country stands for all its airports; write an ISO code as country:VN."
        ),
    )
    yield from (origin, destination)
