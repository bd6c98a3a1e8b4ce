"""A small network to try things on."""

from __future__ import annotations

from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ..declarations.data_tool import Given, data_tool
from ..declarations.outputs import Shape, Table
from ..declarations.tool import Group, Tool
from ..prepared import Prepared

TOOL = Tool(
    "samplenetwork",
    tr_later("Load the sample network"),
    Group.DATA,
    help=(
        tr_later("Makes a small flight network to try the other tools on. It needs no download."),
        tr_later(
            "The airports are real, and lie on corridors known for wildlife trafficking. The routes, fares "
            "and penalties are illustrative: they are made up, say nothing about any country's laws, and "
            "must not guide real spending. Every result made from them is labelled so."
        ),
    ),
)


class SampleNetwork(Prepared):
    """Real airports, with illustrative routes, fares and penalties."""

    airports = Table(
        tr_later("Airports"),
        tr_later("Points with a code, name, city, country and an illustrative penalty."),
        Shape.POINTS,
    )
    routes = Table(
        tr_later("Routes"),
        tr_later("A line for each direction of each route, with its distance and an illustrative fare."),
        Shape.LINES,
    )


@data_tool(TOOL)
def load_sample(given: Given, monitor: Monitor) -> SampleNetwork:
    """`airports` and `routes` to try things on. The airports are real, and all else is illustrative."""
    from ... import sample
    from ...core.notation import format_money
    from ...tables.networks import network_tables

    network = sample.sample_network()
    monitor.info(
        tr(
            "The sample has {airports} real airports and {routes} flights. Its routes, fares and "
            "penalties are illustrative. Try {origin} to {destination} with a budget of {budget}."
        ).format(
            airports=len(network.airports),
            routes=len(network.routes),
            origin=sample.ORIGIN,
            destination=sample.DESTINATION,
            budget=format_money(sample.BUDGET),
        )
    )
    return SampleNetwork.of(network_tables(network, tr("Sample")), monitor)
