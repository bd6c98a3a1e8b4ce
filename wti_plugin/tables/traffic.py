"""A user's airports and routes, with their traffic or their staff costs added."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ..core.language import tr
from ..data import fields
from ..data.input_columns import carried_columns
from .columns import usual_columns
from .output import Arcs, OutputTable, RowPoints, TableSet, with_inputs

if TYPE_CHECKING:
    from ..data.flights import Flights
    from ..data.traffic.costing import Costs
    from ..data.traffic.filling import FilledTraffic


def traffic_tables(flights: Flights, filled: FilledTraffic, label: str) -> TableSet:
    added = {
        fields.SEATS: filled.traffic.seats,
        fields.FLIGHTS: filled.traffic.flights,
        fields.TRAFFIC_ESTIMATED: filled.traffic.estimated,
        fields.TRAFFIC_SOURCE: filled.source,
    }
    title = tr("Routes with traffic")
    return TableSet(
        label, {"OUTPUT_ROUTES": lambda: _routes(title, flights, added, fields.TRAFFIC_ESTIMATED)}
    )


def cost_tables(flights: Flights, costs: Costs, label: str) -> TableSet:
    def airports() -> OutputTable:
        places, own = flights.places, usual_columns(costs.airports)
        replaced = costs.airports if places.table.find(fields.COST_BASIS) else ()
        carried = with_inputs(own, carried_columns(places.table, places.rows, replaced))[len(own) :]
        points = RowPoints(places.lon, places.lat)
        return OutputTable(tr("Airports with staff costs"), [*carried, *own], points, "airports")

    def routes() -> OutputTable:
        title = tr("Routes with staff costs")
        return _routes(title, flights, costs.routes, fields.COST_BASIS, fields.SEATS, fields.FLIGHTS)

    return TableSet(label, {"OUTPUT_AIRPORTS": airports, "OUTPUT_ROUTES": routes})


def _routes(title: str, flights: Flights, added: Mapping[str, Any], mark: str, *read: str) -> OutputTable:
    """The `added` fields replace those that were `read`, and those of an earlier run, which left its `mark`.

    A user's own field of such a name stays, under another.
    """
    table, places = flights.table, flights.places
    ends = {fields.ORIGIN: places.code[flights.origin], fields.DESTINATION: places.code[flights.destination]}
    own = usual_columns({**ends, **added})
    replaced = [*ends, *(added if table.find(mark) else read)]
    carried = with_inputs(own, carried_columns(table, flights.first_rows, replaced))[len(own) :]
    columns = [*own[: len(ends)], *carried, *own[len(ends) :]]
    return OutputTable(title, columns, Arcs(places.ends(flights.origin, flights.destination)), "routes")
