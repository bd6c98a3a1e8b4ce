"""wti:checktransits"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from qgis.core import QgsProcessingOutputNumber

from ...core.enums import Model
from ...core.language import tr, tr_later
from ...study.declarations.tool import NETWORK_LIBRARIES, Group
from ...study.settings import declared
from ..parameters import Declared, number, sink
from ..settings import parameter_for
from .declaring import InputAlgorithm, encoding
from .seizure_parameters import (
    city_input,
    count_all_input,
    naming_inputs,
    places_output,
    products_input,
    record_columns,
    records_input,
)

_RANKS = replace(
    declared.RANKS.quantity,
    label=tr_later("Itineraries that count"),
    help=tr_later("How many of each trafficker's best itineraries are compared with the recorded stops."),
)
_ROLES = ("origin", "origin_country", "transit", "destination", "destination_country", "product", "id")


class CheckTransits(InputAlgorithm):
    ID = "checktransits"
    MODULE = "checking"
    FUNCTION = "check_transits"
    GROUP = Group.ANALYSES
    LIBRARIES = NETWORK_LIBRARIES
    TITLE = tr_later("Check the models against seizure records")
    HELP = (
        tr_later(
            "Tells how far to trust each model. Where records name transit stops, it counts how often each "
            "kind of trafficker's best few itineraries, on the whole network, pass through one of them."
        ),
        tr_later(
            "Three guesses that need no model each name as many airports: the busiest hubs, the busiest hubs "
            "on the way, and the stops that the other flows' records name most. A model that does no better "
            "tells you nothing more about where traffickers change planes."
        ),
        tr_later(
            "Seizures show where enforcement is, not only where trafficking is. A corridor with none may be "
            "one that nobody watches."
        ),
    )

    def declare(self) -> Iterator[Declared]:
        yield records_input()
        yield from (parameter_for(each) for each in declared.NETWORK if each.name != "MAX_LEGS")
        yield from map(parameter_for, declared.PENALTY)
        yield number(_RANKS)
        yield products_input()
        yield from naming_inputs()
        yield city_input()
        yield count_all_input()
        yield from record_columns(_ROLES)
        yield encoding()
        yield sink(
            "OUTPUT",
            tr("Models against recorded stops"),
            tr("The hits of each model and of each plain guess, with their 95% intervals."),
        )
        yield sink(
            "OUTPUT_FLOWS",
            tr("Recorded and predicted stops"),
            tr("A row for each flow and model, with the stops in the records and those that he would make."),
        )
        yield places_output()
        yield QgsProcessingOutputNumber("SEIZURE_COUNT", tr("Number of seizures checked"))
        yield QgsProcessingOutputNumber("CORRIDOR_COUNT", tr("Number of corridors"))
        for model in Model:
            label = tr("Share of hits under {model}").format(model=model.name)
            yield QgsProcessingOutputNumber(f"{model.name}_SHARE", label)
