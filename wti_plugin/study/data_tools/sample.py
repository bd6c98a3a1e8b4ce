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
        tr_later(
            "The traffic, the flows of wildlife and South Africa's timetable are illustrative too. With them "
            "you can try staff costs, a national plan for South Africa, and its duties."
        ),
    ),
)


class SampleNetwork(Prepared):
    """Real airports, with illustrative routes, fares, penalties, traffic, flows and a timetable."""

    airports = Table(
        tr_later("Airports"),
        tr_later("Points with a code, name, city, country and an illustrative penalty."),
        Shape.POINTS,
    )
    routes = Table(
        tr_later("Routes"),
        tr_later("A line for each direction of each route, with an illustrative fare and traffic."),
        Shape.LINES,
    )
    flows = Table(
        tr_later("Flows"),
        tr_later("Illustrative flows of wildlife, each with a product and a weight, for a national plan."),
        Shape.LINES,
    )
    timetable = Table(
        tr_later("Timetable"), tr_later("An illustrative week of flights at South Africa's three airports.")
    )


@data_tool(TOOL)
def load_sample(given: Given, monitor: Monitor) -> SampleNetwork:
    """`airports`, `routes`, `flows` and a `timetable` to try things on. Only the airports are real."""
    from ... import sample
    from ...core.notation import format_money
    from ...tables.sample import sample_tables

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
    return SampleNetwork.of(sample_tables(network), monitor)
