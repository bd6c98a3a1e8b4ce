"""wti:seizurecorridors"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingOutputNumber

from ...core.language import tr, tr_later
from ...gis import compat
from ..parameters import Declared, sink
from .declaring import InputAlgorithm
from .seizure_parameters import inputs, places_output


class SeizureCorridors(InputAlgorithm):
    ID = "seizurecorridors"
    FUNCTION = "seizure_corridors"
    TITLE = tr_later("Rank corridors from seizure records")
    HELP = (
        tr_later("Counts seizures by origin and destination, and draws the corridors as flow lines."),
        tr_later(
            "Seizures show where enforcement is, not only where trafficking is. A corridor with none may be "
            "one that nobody watches."
        ),
        tr_later(
            "Each end may be an airport, a city or a country, by name or by code. Names are matched to your "
            "airports' own cities, names and countries. Read the list of places that the run makes: a name "
            "that fits two places is left out until you settle it in a table of corrections."
        ),
        tr_later(
            "The export of locations from TRAFFIC's Wildlife Trade Portal is read too, and its places are "
            "snapped to served airports. Its column names were not checked against a real export: if yours "
            "differ, choose the columns under the advanced parameters."
        ),
        tr_later(
            "No free text is copied, since it may name people. The result can be given as it is to the tool "
            "for many corridors."
        ),
    )

    def declare(self) -> Iterator[Declared]:
        yield from inputs()
        yield sink(
            "OUTPUT",
            tr("Seizure corridors"),
            tr("A line for each origin and destination, with its rank and its count of seizures."),
            compat.SOURCE_LINE,
        )
        yield sink(
            "OUTPUT_REJECTS",
            tr("Rejected records"),
            tr("Each record or place that could not be used, with the reason, and its point if it has one."),
            compat.SOURCE_POINT,
        )
        yield places_output()
        yield QgsProcessingOutputNumber("CORRIDOR_COUNT", tr("Number of corridors"))
        yield QgsProcessingOutputNumber("SEIZURE_COUNT", tr("Number of seizures counted"))
        yield QgsProcessingOutputNumber("REJECTED_COUNT", tr("Number of records rejected"))
        yield QgsProcessingOutputNumber("UNRESOLVED_COUNT", tr("Number of place names left out"))
