"""Columns and geometry that several results share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core.game import Itinerary
from ...core.kinds import Model
from ...core.language import tr
from ...core.network import Network
from ...data import fields
from .. import geodesic
from .table import Column, with_inputs

if TYPE_CHECKING:
    from ..reading import NetworkInput


def airport_points(network: Network, airports: np.ndarray) -> list[bytes | None]:
    return geodesic.points(network.airports.lon[airports], network.airports.lat[airports])


def route_ends(network: Network, routes: np.ndarray) -> tuple[np.ndarray, ...]:
    """Longitude and latitude of the departures, then of the arrivals."""
    lon, lat = network.airports.lon, network.airports.lat
    start, end = network.routes.origin[routes], network.routes.destination[routes]
    return lon[start], lat[start], lon[end], lat[end]


def route_lines(network: Network, routes: np.ndarray) -> list[bytes | None]:
    return geodesic.arcs(*route_ends(network, routes))


def code_column(network: Network, airports: np.ndarray) -> Column:
    return Column(fields.CODE, str, network.airports.code[airports], tr("Airport code"))


def with_airport_inputs(own: Sequence[Column], source: NetworkInput, airports: np.ndarray) -> list[Column]:
    rows = [source.airport_attributes[airport] for airport in airports.tolist()]
    inputs = [
        Column(field.name(), field, [row[at] for row in rows], field.alias())
        for at, field in enumerate(source.airport_fields)
    ]
    columns = with_inputs(own, inputs)
    noted = any(column.name.lower() == fields.DATA_NOTE for column in columns)
    return columns if noted else [*columns, *data_note(source.network, len(airports))]


def end_columns(network: Network, routes: np.ndarray) -> list[Column]:
    code = network.airports.code
    return [
        Column(fields.ORIGIN, str, code[network.routes.origin[routes]], tr("From")),
        Column(fields.DESTINATION, str, code[network.routes.destination[routes]], tr("To")),
    ]


def fare_columns(network: Network, routes: np.ndarray) -> list[Column]:
    return [
        Column(fields.FARE, float, network.routes.fare[routes], tr("Fare")),
        Column(fields.FARE_ESTIMATED, bool, network.routes.fare_estimated[routes], tr("Fare is estimated")),
    ]


def itinerary_columns(network: Network, itineraries: Sequence[Itinerary]) -> list[Column]:
    estimated = [network.routes.fare_estimated[list(each.routes)].any() for each in itineraries]
    return [
        Column("itinerary", str, [each.label for each in itineraries], tr("Itinerary")),
        Column("legs", int, [each.legs for each in itineraries], tr("Flights taken")),
        Column(fields.FARE, float, [each.fare for each in itineraries], tr("Fare")),
        Column(fields.FARE_ESTIMATED, bool, estimated, tr("Fare is estimated")),
        Column("detection", float, [each.detection for each in itineraries], tr("Chance of detection")),
        Column("penalty", float, [each.penalty for each in itineraries], tr("Expected penalty")),
    ]


def value_alias(model: Model) -> str:
    return tr("Trafficker's expected cost") if model.in_money else tr("Value (chance of detection)")


def data_note(network: Network, rows: int) -> list[Column]:
    """The mark of made-up data. It is not translated, because the next algorithm reads it."""
    if not network.illustrative:
        return []
    return [Column(fields.DATA_NOTE, str, [fields.ILLUSTRATIVE] * rows, tr("Note on the data"))]
