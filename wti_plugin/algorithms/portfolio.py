"""wti:portfolio"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsProcessingOutputNumber,
)

from ..core.language import tr, tr_later
from ..gis import compat
from ..study.settings import declared
from . import shared_outputs
from .asking import StudyAlgorithm
from .base import Group
from .parameters import Declared, sink
from .rules_help import RULES_HELP


class Portfolio(StudyAlgorithm):
    ID = "portfolio"
    TITLE = tr_later("Plan for many corridors (portfolio)")
    GROUP = Group.MODELS
    HELP = (
        tr_later("Spends one budget over many corridors, so that a hub which they share is paid for once."),
        tr_later(
            "Raise the worst corridor when traffickers can switch between corridors: what is left over goes "
            "to the next worst, and so on. Maximise the weighted sum when each corridor has its own traffic, "
            "and the weights say how much."
        ),
        tr_later(
            "The corridors ranked from seizure records fit as they are. A corridor with no itinerary is left "
            "out, with a warning. The reported itinerary and detection are those of the worst corridor."
        ),
        *RULES_HELP,
    )
    QUESTION = "portfolio"
    SETTINGS = (
        *declared.NETWORK,
        declared.CORRIDORS,
        declared.MODEL,
        declared.BUDGET,
        declared.AIM,
        declared.BY_GAIN,
        *declared.PENALTY,
        *declared.CORRIDOR_FIELDS,
        *declared.RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
        declared.TIME_LIMIT,
        declared.gap_from(0.0),
    )

    def outputs(self) -> Iterator[Declared]:
        yield sink("OUTPUT", tr("Corridors before and after"), tr("A row for each corridor, with its gain."))
        yield from shared_outputs.plan_layers()
        yield sink(
            "OUTPUT_HUBS",
            tr("Shared hubs"),
            tr("The airports without whose new actions several corridors would lose."),
            compat.SOURCE_POINT,
        )
        yield sink(
            "OUTPUT_STAKES",
            tr("What each corridor relies on"),
            tr("What each corridor loses if one country, or one airport, takes none of its new actions."),
        )
        yield shared_outputs.report()
        yield from shared_outputs.plan_figures()
        yield QgsProcessingOutputNumber("EVEN_SPLIT", tr("Value if the budget were split evenly"))
        yield QgsProcessingOutputNumber("CORRIDOR_COUNT", tr("Number of corridors"))
