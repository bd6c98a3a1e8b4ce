"""`wti:samplenetwork`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.kinds import format_money
from ..core.language import tr, tr_later
from ..gis import compat
from ..sample import BUDGET, DESTINATION, ORIGIN, sample_network
from . import parameters
from .base import NETWORK_LIBRARIES, Group, WtiAlgorithm
from .run import Run


class SampleNetwork(WtiAlgorithm):
    ID = "samplenetwork"
    TITLE = tr_later("Load the sample network")
    GROUP = Group.DATA
    HELP = (
        tr_later("Makes a small flight network to try the other tools on. It needs no download."),
        tr_later(
            "The airports are real, and lie on corridors known for wildlife trafficking. The routes, fares "
            "and penalties are illustrative: they are made up, say nothing about any country's laws, and "
            "must not guide real spending. Every result made from them is labelled so."
        ),
    )
    LIBRARIES = NETWORK_LIBRARIES

    def declare(self) -> Iterator[Any]:
        yield parameters.sink(
            "OUTPUT_AIRPORTS",
            tr("Airports"),
            tr("Points with a code, name, city, country and an illustrative penalty."),
            compat.SOURCE_POINT,
        )
        yield parameters.sink(
            "OUTPUT_ROUTES",
            tr("Routes"),
            tr("A line for each direction of each route, with its distance and an illustrative fare."),
            compat.SOURCE_LINE,
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ..gis.outputs.writing import write_tables
        from ..tables.networks import network_tables

        network = sample_network()
        run.monitor.info(
            tr(
                "The sample has {airports} real airports and {routes} flights. Its routes, fares and "
                "penalties are illustrative. Try {origin} to {destination} with a budget of {budget}."
            ).format(
                airports=len(network.airports),
                routes=len(network.routes),
                origin=ORIGIN,
                destination=DESTINATION,
                budget=format_money(BUDGET),
            )
        )
        write_tables(run.delivery, network_tables(network, tr("Sample")))
        return {}
