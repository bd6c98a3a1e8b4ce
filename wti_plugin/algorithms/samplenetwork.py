"""`wti:samplenetwork`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.language import tr, tr_later
from ..gis import compat
from . import parameters
from .inputs.declaring import InputAlgorithm


class SampleNetwork(InputAlgorithm):
    ID = "samplenetwork"
    TITLE = tr_later("Load the sample network")
    FUNCTION = "load_sample"
    HELP = (
        tr_later("Makes a small flight network to try the other tools on. It needs no download."),
        tr_later(
            "The airports are real, and lie on corridors known for wildlife trafficking. The routes, fares "
            "and penalties are illustrative: they are made up, say nothing about any country's laws, and "
            "must not guide real spending. Every result made from them is labelled so."
        ),
    )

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
