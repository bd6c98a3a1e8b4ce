"""The sample's network, flows and timetable, each marked as illustrative."""

from __future__ import annotations

from functools import partial

import numpy as np

from .. import sample
from ..core.language import tr
from ..core.network import Network
from ..data import fields
from . import columns
from .networks import network_tables
from .output import Arcs, Column, OutputTable, TableSet


def sample_tables(network: Network) -> TableSet:
    own = network_tables(network, tr("Sample"))
    builders = {name: partial(own.__getitem__, name) for name in own}
    builders.update(OUTPUT_FLOWS=partial(_flows, network), OUTPUT_TIMETABLE=partial(_timetable, network))
    return TableSet(own.label, builders)


def _flows(network: Network) -> OutputTable:
    flows, airports = sample.sample_flows(), network.airports
    weights = list(map(int, flows["weight"]))
    values = {**flows, "weight": weights, "seizures": weights, "rank": range(1, len(weights) + 1)}
    routes_at, points = np.bincount(network.routes.origin), []
    for end, name in ((fields.ORIGIN, "from_name"), (fields.DESTINATION, "to_name")):
        # A country is drawn at its busiest airport.
        at = [
            np.argmax(routes_at * ((airports.code == each) | (airports.country == each)))
            for each in flows[end]
        ]
        values[name] = np.where(
            airports.code[at] == np.array(flows[end], object), airports.city[at], flows[end]
        )
        points += [airports.lon[at], airports.lat[at]]
    own = [*columns.usual_columns(values), *columns.data_note(network, len(weights))]
    return OutputTable(tr("Flows"), own, Arcs(points), "flows", visible=False)


def _timetable(network: Network) -> OutputTable:
    own = [Column(name, str, cells) for name, cells in sample.sample_timetable().items()]
    return OutputTable(tr("Timetable"), [*own, *columns.data_note(network, len(own[0].values))])
