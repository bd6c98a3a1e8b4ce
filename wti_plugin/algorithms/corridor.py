"""wti:corridor"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsProcessingOutputNumber,
)

from ..core.language import tr, tr_later
from ..gis import compat
from ..study.settings import declared
from .asking import StudyAlgorithm
from .base import NETWORK_LIBRARIES, Group
from .parameters import Declared, sink


class ExtractCorridor(StudyAlgorithm):
    ID = "corridor"
    TITLE = tr_later("Extract a corridor")
    GROUP = Group.DATA
    LIBRARIES = NETWORK_LIBRARIES
    HELP = (
        tr_later(
            "Finds every airport and flight on an itinerary of a few flights from the origin to the "
            "destination."
        ),
        tr_later(
            "The models do this for themselves. Use it to see what a trafficker could fly, to learn how "
            "large a corridor is, or to get a short list of flights on which to enter real fares."
        ),
    )
    QUESTION = "corridor"
    NAMED = False
    SETTINGS = (*declared.NETWORK, *declared.ENDS, *declared.ROADS[:2])

    def outputs(self) -> Iterator[Declared]:
        yield sink(
            "OUTPUT_AIRPORTS",
            tr("Corridor airports"),
            tr("The airports on some itinerary, with their own attributes."),
            compat.SOURCE_POINT,
        )
        yield sink(
            "OUTPUT_ROUTES",
            tr("Corridor flights"),
            tr("The flights on some itinerary, with their fares."),
            compat.SOURCE_LINE,
        )
        yield QgsProcessingOutputNumber("AIRPORT_COUNT", tr("Number of airports"))
        yield QgsProcessingOutputNumber("ROUTE_COUNT", tr("Number of flights"))
        yield QgsProcessingOutputNumber("PATH_COUNT", tr("Number of itineraries"))
