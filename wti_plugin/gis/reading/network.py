"""An airport source and a route source, read into the core's network."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core.monitor import Monitor
from ...core.quantities import Scope
from ...data import fields
from ...data.airports import Places, distinct_airports
from ...data.network_input import NetworkFields, build_network
from ...data.network_input import NetworkInput as CheckedNetwork
from .attributes import as_attributes, as_cells, as_column, as_field
from .features import Features, read_features, read_table, require_field
from .positions import read_positions

MAX_AIRPORTS = 500_000


class NetworkInput(CheckedNetwork):
    """With the airports' columns as QGIS's fields and attributes."""

    @property
    def airport_fields(self) -> list[Any]:
        return list(map(as_field, self.airport_columns))

    @property
    def airport_attributes(self) -> list[tuple[Any, ...]]:
        return list(zip(*map(as_attributes, self.airport_columns)))


def read_network(
    airports: Any,
    routes: Any,
    chosen: NetworkFields,
    monitor: Monitor | None = None,
    transform_context: QgsCoordinateTransformContext | None = None,
) -> NetworkInput:
    """Read two feature sources. Safe off the GUI thread; raises InputError or Cancelled."""
    monitor = monitor or Monitor()
    airport_id = require_field(airports, chosen.airport_id)
    route_fields = [chosen.route_from, chosen.route_to, chosen.fare, *chosen.twins(Scope.ROUTE).values()]
    markers = [fields.FARE_ESTIMATED, fields.FARE] if chosen.fare else []
    transform_context = transform_context or QgsCoordinateTransformContext()
    features, lon, lat = read_located(airports, monitor.part(0, 0.2), transform_context)
    route_table = read_table(routes, route_fields, monitor.part(0.2, 0.9), [*markers, fields.DATA_NOTE])
    network, rows = build_network(
        features.table, lon, lat, route_table, replace(chosen, airport_id=airport_id)
    )
    monitor.progress(1)
    kept = [features.attributes[row] for row in rows[network.airports.row]]
    columns = [
        as_column(field, as_cells([row[at] for row in kept])) for at, field in enumerate(features.fields)
    ]
    return NetworkInput(network, columns, features.table.name, route_table.name)


def read_places(
    airports: Any, code_field: str, monitor: Monitor, transform_context: QgsCoordinateTransformContext
) -> Places:
    """Airports alone, by the same rules."""
    code_field = require_field(airports, code_field)
    features, lon, lat = read_located(airports, monitor, transform_context)
    return distinct_airports(features.table, code_field, lon, lat)


def read_located(
    airports: Any, monitor: Monitor, transform_context: QgsCoordinateTransformContext
) -> tuple[Features, np.ndarray, np.ndarray]:
    """Every feature of an airport source, with its longitude and latitude."""
    features = read_features(airports, monitor, MAX_AIRPORTS)
    return (features, *read_positions(features, airports.sourceCrs(), transform_context))
