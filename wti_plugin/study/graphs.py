"""A study's network, or a result's airports and flights, as a networkx graph."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import networkx as nx
import numpy as np

from ..core.errors import InputError
from ..core.language import tr
from ..core.network import Network
from ..core.quantities import OVERRIDABLE_BY_FIELD, VariesBy
from ..data import fields
from ..data.network_input import NetworkInput
from ..tables import columns
from ..tables.networks import network_tables
from ..tables.output import Column, OutputTable, TableSet, with_inputs

Row = Mapping[str, Any]

_NAMING = (fields.CODE, fields.NAME, fields.CITY, fields.COUNTRY)


def network_graph(source: NetworkInput) -> nx.DiGraph:
    network = source.network
    tables = network_tables(network, source.routes_name)

    def in_force(part: Any, varying: VariesBy) -> list[Column]:
        names = (each.column for each in OVERRIDABLE_BY_FIELD if each.varies_by is varying)
        return [Column(name, float, getattr(part, name)) for name in names]

    own = [
        *_place_columns(network, np.arange(len(network.airports))),
        *in_force(network.airports, VariesBy.AIRPORT),
    ]
    airports = OutputTable("", with_inputs(own, source.airport_columns))
    routes = OutputTable("", [*tables["OUTPUT_ROUTES"].columns, *in_force(network.routes, VariesBy.ROUTE)])
    return _graph(airports.rows(), routes.rows(), name=tables.label)


def result_graph(network: Network, tables: TableSet, prefix: str, chosen: Row, figures: Row) -> nx.DiGraph:
    """From the rows of `prefix`_AIRPORTS and `prefix`_ROUTES that have the `chosen` values."""
    airports, routes = (
        [row for row in tables[f"{prefix}_{part}"].rows() if chosen.items() <= row.items()]
        for part in ("AIRPORTS", "ROUTES")
    )
    named = {name.lower(): value for name, value in figures.items()}
    graph = _graph(airports, routes, **{**named, **chosen, "name": tables.label})
    # A flight may leave an airport that has no row of its own.
    at = np.array([network.airport_index[code] for code in graph], int)
    for place in OutputTable("", _place_columns(network, at)).rows():
        graph.add_nodes_from([(place[fields.CODE], _filled(place))])
    return graph


def chosen_plan(column: str, offered: Iterable[Any], given: Row) -> dict[str, Any]:
    """`given` checked: for a result of several plans, it must name one by its value of `column`."""
    for keyword in given.keys() - {column}:
        raise InputError(tr("This question has no use for '{keyword}'.").format(keyword=keyword))
    if not column:
        return {}
    options, value = list(dict.fromkeys(offered)), given.get(column)
    if (value := value.upper() if isinstance(value, str) else getattr(value, "name", value)) not in options:
        problem = tr("{label} must be one of these, but is '{value}': {options}")
        raise InputError(problem.format(label=column, value=value, options=", ".join(map(str, options))))
    return {column: value}


def _place_columns(network: Network, at: np.ndarray) -> list[Column]:
    texts = [Column(name, str, getattr(network.airports, name)[at]) for name in _NAMING]
    degrees = [Column(name, float, getattr(network.airports, name)[at]) for name in ("lon", "lat")]
    return [*texts, *degrees, *columns.data_note(network, len(at))]


def _graph(airports: Iterable[Row], routes: Iterable[Row], **about: Any) -> nx.DiGraph:
    graph = nx.DiGraph()
    graph.graph.update(_filled(about))
    graph.add_nodes_from((row[fields.CODE], _filled(row)) for row in airports)
    graph.add_edges_from((row[fields.ORIGIN], row[fields.DESTINATION], _filled(row)) for row in routes)
    return graph


def _filled(row: Row) -> dict[str, Any]:
    """GraphML and GEXF cannot write None."""
    return {name: value for name, value in row.items() if value is not None}
