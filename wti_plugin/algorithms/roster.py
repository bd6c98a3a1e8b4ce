"""wti:roster"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from qgis.core import QgsProcessingOutputNumber

from ..core.language import tr, tr_later
from ..gis import compat
from ..study.settings import declared
from . import shared_outputs
from .asking import StudyAlgorithm
from .base import Group
from .parameters import Declared, sink
from .rules_help import RULES_HELP


class PlanRoster(StudyAlgorithm):
    ID = "roster"
    TITLE = tr_later("Screen unpredictably (roster)")
    GROUP = Group.MODELS
    HELP = (
        tr_later("Finds on what share of days to screen each flight, so that he cannot tell which are safe."),
        tr_later(
            "A fixed plan tells the trafficker which flights are never checked. Here, a flight that is "
            "screened 3 days in 7 costs 3/7 of its price, so a small budget covers them all. Training and "
            "airport screening stay yes or no. The result is never worse than the best fixed plan, whose "
            "value is reported too."
        ),
        tr_later(
            "Choose DMM, PMM or DJA, and give either two ends or a table of corridors. Then give the flights "
            "to 'Draw the days of a roster', which makes the duty sheets."
        ),
        *RULES_HELP,
    )
    QUESTION = "roster"
    SETTINGS = (
        *declared.NETWORK,
        *(replace(end, optional=True) for end in declared.ENDS),
        replace(declared.CORRIDORS, optional=True, label_text=tr_later("Or a table of corridors")),
        declared.MODEL,
        declared.BUDGET,
        declared.TEAMS,
        declared.TEAMS_FIELD,
        *declared.PENALTY,
        *declared.RULES,
        replace(declared.AIM, advanced=True),
        replace(declared.BY_GAIN, advanced=True),
        *declared.CORRIDOR_FIELDS,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
        declared.TIME_LIMIT,
        declared.gap_from(declared.USUAL_ROSTER_GAP),
    )

    def outputs(self) -> Iterator[Declared]:
        yield from shared_outputs.outcome_outputs()
        yield sink(
            "OUTPUT",
            tr("Corridors before and after"),
            tr("With a table of corridors: a row for each, with its gain and the fixed plan's value."),
        )
        yield sink(
            "OUTPUT_HUBS",
            tr("Shared hubs"),
            tr("The airports without whose new actions several corridors would lose."),
            compat.SOURCE_POINT,
            by_default=False,
        )
        yield sink(
            "OUTPUT_STAKES",
            tr("What each corridor relies on"),
            tr("What each corridor loses if one country, or one airport, takes none of its new actions."),
            by_default=False,
        )
        yield QgsProcessingOutputNumber("FIXED_OBJECTIVE", tr("Value of the best fixed plan"))
        yield QgsProcessingOutputNumber("FIXED_SPENT", tr("Cost of the best fixed plan"))
        yield QgsProcessingOutputNumber("CORRIDOR_COUNT", tr("Number of corridors"))
