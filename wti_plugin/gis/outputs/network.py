"""A network, or a corridor of one, as layers that the models take as they are."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ...core.language import tr
from ...core.network import Network
from ...data import fields
from ...data.distance import distance_km
from ..styles.network import style_airports, style_routes
from . import columns
from .naming import run_label
from .plans import Extent
from .sink import Outputs
from .table import Column, Shape, Table

if TYPE_CHECKING:
    from ...algorithms.run import Run
    from ..reading import NetworkInput


def write_network(run: Run, network: Network, name: str) -> dict[str, Any]:
    outputs = Outputs(run, run_label(network, name))
    outputs.write("OUTPUT_AIRPORTS", lambda: network_airports_table(network))
    outputs.write("OUTPUT_ROUTES", lambda: network_routes_table(network, np.arange(len(network.routes))))
    return outputs.results


def network_airports_table(network: Network) -> Table:
    airports, at = network.airports, np.arange(len(network.airports))
    own = [
        columns.code_column(network, at),
        Column(fields.NAME, str, airports.name, tr("Name")),
        Column(fields.CITY, str, airports.city, tr("City")),
        Column(fields.COUNTRY, str, airports.country, tr("Country")),
        Column(fields.PENALTY, float, airports.penalty, tr("Penalty if caught")),
        *columns.data_note(network, len(at)),
    ]
    return Table(tr("Airports"), own, Shape.POINT, columns.airport_points(network, at), style_airports)


def corridor_airports_table(source: NetworkInput, extent: Extent) -> Table:
    network, at = extent.network, extent.airports
    own = [columns.code_column(network, at), extent.role_column(at)]
    return Table(
        tr("Airports"),
        columns.with_airport_inputs(own, source, at),
        Shape.POINT,
        columns.airport_points(network, at),
        style_airports,
    )


def network_routes_table(network: Network, routes: np.ndarray) -> Table:
    km = distance_km(*columns.route_ends(network, routes)).round(1)
    own = [
        *columns.end_columns(network, routes),
        Column(fields.DISTANCE, float, km, tr("Distance (km)")),
        *columns.fare_columns(network, routes),
        *columns.data_note(network, len(routes)),
    ]
    return Table(tr("Routes"), own, Shape.LINE, columns.route_lines(network, routes), style_routes)
