"""A network, or a corridor of one, as tables that the models take as they are."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..core.language import tr, trn
from ..core.network import Network
from ..data import fields
from ..data.distance import distance_km
from . import columns
from .extent import Extent
from .labels import run_label
from .output import OutputTable, TableSet

if TYPE_CHECKING:
    from ..core.corridor import Corridor
    from ..data.table import InputColumn


def network_tables(network: Network, name: str) -> TableSet:
    def airports() -> OutputTable:
        at = np.arange(len(network.airports))
        own = [
            *columns.airport_columns(network, at, fields.NAME, fields.CITY, fields.COUNTRY, fields.PENALTY),
            *columns.data_note(network, len(at)),
        ]
        return OutputTable(tr("Airports"), own, columns.airport_points(network, at), "airports")

    builders = {
        "OUTPUT_AIRPORTS": airports,
        "OUTPUT_ROUTES": lambda: _routes_table(network, np.arange(len(network.routes))),
    }
    return TableSet(run_label(network, name), builders)


def corridor_tables(corridor: Corridor, carried: Sequence[InputColumn] = ()) -> TableSet:
    network, extent, legs = corridor.network, Extent([corridor]), corridor.max_legs

    def airports() -> OutputTable:
        at = extent.airports
        own = [*columns.airport_columns(network, at), *extent.role_columns(at)]
        points = columns.airport_points(network, at)
        return OutputTable(
            tr("Airports"),
            columns.with_airport_inputs(own, network, carried, at),
            points,
            "airports",
            focus=extent.focus,
        )

    name = trn("Corridor {name}, up to {legs} flight", "Corridor {name}, up to {legs} flights", legs)
    builders = {"OUTPUT_AIRPORTS": airports, "OUTPUT_ROUTES": lambda: _routes_table(network, corridor.routes)}
    return TableSet(run_label(network, name.format(name=corridor.label, legs=legs)), builders, is_result=True)


def _routes_table(network: Network, routes: np.ndarray) -> OutputTable:
    lines = columns.route_lines(network, routes)
    own = [
        *columns.end_columns(network, routes),
        *columns.usual_columns({fields.DISTANCE: distance_km(*lines.ends).round(1)}),
        *columns.fare_columns(network, routes),
        *columns.usual_columns(_traffic_values(network, routes)),
        *columns.usual_columns({fields.AS_OF: [network.as_of] * len(routes)} if network.as_of else {}),
        *columns.data_note(network, len(routes)),
    ]
    return OutputTable(tr("Routes"), own, lines, "routes")


def _traffic_values(network: Network, routes: np.ndarray) -> dict[str, np.ndarray]:
    if network.traffic is None:
        return {}
    traffic = network.traffic.take(routes)
    return {
        fields.SEATS: traffic.seats,
        fields.FLIGHTS: traffic.flights,
        fields.TRAFFIC_ESTIMATED: traffic.estimated,
    }
