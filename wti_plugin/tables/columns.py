"""Columns and geometry that several results share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.language import tr, tr_later
from ..core.network import Network
from ..core.staff_rates import COSTED
from ..data import fields
from .output import AnyColumn, Arcs, Column, RowPoints, with_inputs

if TYPE_CHECKING:
    from ..core.game import Itinerary
    from ..core.results import Flow
    from ..data.table import InputColumn

# The type and alias of each field that means the same in every table.
_FIELDS: dict[str, tuple[type, str]] = {
    fields.CODE: (str, tr_later("Airport code")),
    fields.NAME: (str, tr_later("Name")),
    fields.CITY: (str, tr_later("City")),
    fields.COUNTRY: (str, tr_later("Country")),
    fields.ICAO: (str, tr_later("ICAO code")),
    fields.ROUTES: (int, tr_later("Routes in and out")),
    fields.SOURCE: (str, tr_later("Source")),
    fields.AS_OF: (str, tr_later("Date of the routes")),
    fields.ORIGIN: (str, tr_later("From")),
    fields.DESTINATION: (str, tr_later("To")),
    fields.DISTANCE: (float, tr_later("Distance (km)")),
    fields.FARE: (float, tr_later("Fare")),
    fields.FARE_ESTIMATED: (bool, tr_later("Fare is estimated")),
    fields.FARE_SOURCE: (str, tr_later("Source of the fare")),
    fields.SEATS: (float, tr_later("Seats a week")),
    fields.FLIGHTS: (float, tr_later("Flights a week")),
    fields.TRAFFIC_ESTIMATED: (bool, tr_later("Traffic is estimated")),
    fields.TRAFFIC_SOURCE: (str, tr_later("Source of the traffic")),
    fields.PASSENGERS: (float, tr_later("Passengers to sample, a week")),
    fields.COST_BASIS: (str, tr_later("What the costs assume")),
    **{each.column: (float, each.label) for each in COSTED},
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
    "from_name": (str, tr_later("Name of the origin")),
    "to_name": (str, tr_later("Name of the destination")),
    "from_kind": (str, tr_later("Kind of origin")),
    "to_kind": (str, tr_later("Kind of destination")),
    "value": (str, tr_later("Place as written")),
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


def usual_columns(values: Mapping[str, Any]) -> list[Column]:
    return [Column(name, _FIELDS[name][0], cells, tr(_FIELDS[name][1])) for name, cells in values.items()]


def airport_columns(network: Network, airports: np.ndarray, *names: str) -> list[Column]:
    """The code, then these other columns of `Airports`."""
    return usual_columns({name: getattr(network.airports, name)[airports] for name in (fields.CODE, *names)})


def airport_points(network: Network, airports: np.ndarray) -> RowPoints:
    return RowPoints(network.airports.lon[airports], network.airports.lat[airports])


def route_ends(network: Network, routes: np.ndarray) -> tuple[np.ndarray, ...]:
    """Longitude and latitude of the departures, then of the arrivals."""
    lon, lat = network.airports.lon, network.airports.lat
    start, end = network.routes.origin[routes], network.routes.destination[routes]
    return lon[start], lat[start], lon[end], lat[end]


def route_lines(network: Network, routes: np.ndarray) -> Arcs:
    return Arcs(route_ends(network, routes))


def with_airport_inputs(
    own: Sequence[Column], network: Network, carried: Sequence[InputColumn], airports: np.ndarray
) -> list[AnyColumn]:
    columns = with_inputs(own, (column.take(airports) for column in carried))
    noted = any(column.name.lower() == fields.DATA_NOTE for column in columns)
    return columns if noted else [*columns, *data_note(network, len(airports))]


def end_columns(network: Network, routes: np.ndarray) -> list[Column]:
    code, flights = network.airports.code, network.routes
    start, end = code[flights.origin[routes]], code[flights.destination[routes]]
    return usual_columns({fields.ORIGIN: start, fields.DESTINATION: end})


def fare_columns(network: Network, routes: np.ndarray) -> list[Column]:
    fare, estimated = network.routes.fare[routes], network.routes.fare_estimated[routes]
    return usual_columns({fields.FARE: fare, fields.FARE_ESTIMATED: estimated})


def itinerary_columns(network: Network, itineraries: Sequence[Itinerary]) -> list[Column]:
    estimated = [network.routes.fare_estimated[list(each.routes)].any() for each in itineraries]
    return [
        Column("itinerary", str, [each.label for each in itineraries], tr("Itinerary")),
        Column("legs", int, [each.legs for each in itineraries], tr("Flights taken")),
        *usual_columns({fields.FARE: [each.fare for each in itineraries], fields.FARE_ESTIMATED: estimated}),
        Column("detection", float, [each.detection for each in itineraries], tr("Chance of detection")),
        Column("penalty", float, [each.penalty for each in itineraries], tr("Expected penalty")),
    ]


def corridor_columns(flows: Sequence[Flow]) -> list[Column]:
    return [
        Column("corridor", str, [each.corridor.name for each in flows], tr("Corridor")),
        Column("product", str, [each.product or None for each in flows], tr("Product")),
    ]


def data_note(network: Network, rows: int) -> list[Column]:
    """The mark of made-up data. It is not translated, because the next algorithm reads it."""
    if not network.illustrative:
        return []
    return [Column(fields.DATA_NOTE, str, [fields.ILLUSTRATIVE] * rows, tr("Note on the data"))]


def places_column(flows: Sequence[Flow]) -> Column:
    return Column("flow", str, [each.corridor.places for each in flows], tr("Flow"))


def flow_columns(flows: Sequence[Flow]) -> list[Column]:
    return [places_column(flows), *usual_columns({"product": [each.product or None for each in flows]})]
