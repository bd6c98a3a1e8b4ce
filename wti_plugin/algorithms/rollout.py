"""wti:rollout"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingOutputNumber

from ..core.language import tr, tr_later
from ..gis import compat
from ..study.settings import declared, years
from . import shared_outputs
from .asking import StudyAlgorithm
from .base import Group
from .parameters import Declared, sink
from .rules_help import RULES_HELP


class RollOut(StudyAlgorithm):
    ID = "rollout"
    TITLE = tr_later("Plan what to do first (roll-out over years)")
    GROUP = Group.ANALYSES
    HELP = (
        tr_later(
            "Gives a plan for each year's budget. Training is paid once and lasts, and may be bought early. "
            "Screening is paid in every year that it runs, and may move. What a year does not spend lapses, "
            "and a country's cap holds for each year."
        ),
        tr_later(
            "The trafficker replies afresh each year, and the schedule makes the sum of the years' values as "
            "high as it can be. To see another year on the map, tick it in the legend, or play the years in "
            "the Temporal Controller panel with a step of one year."
        ),
        *RULES_HELP,
    )
    QUESTION = "rollout"
    SETTINGS = (
        *declared.NETWORK,
        *declared.ENDS,
        declared.MODEL,
        years.yearly(declared.BUDGETS),
        declared.START_YEAR,
        *declared.PENALTY,
        *declared.RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
        declared.gap_from(years.USUAL_GAP),
        declared.TIME_LIMIT,
    )

    def outputs(self) -> Iterator[Declared]:
        yield sink(
            "OUTPUT",
            tr("Year by year"),
            tr("A row for each year: spend, value, and the value if each year were planned alone."),
        )
        yield sink(
            "OUTPUT_AIRPORTS",
            tr("Airports by year"),
            tr("For each year, the airports that are trained or screened, and whether that is new."),
            compat.SOURCE_POINT,
        )
        yield sink(
            "OUTPUT_ROUTES",
            tr("Screened flights by year"),
            tr("For each year, the flights to screen."),
            compat.SOURCE_LINE,
        )
        yield sink(
            "OUTPUT_PATHS",
            tr("Trafficker's itineraries"),
            tr("For each year, his choice and his next-best ones."),
            compat.SOURCE_LINE,
        )
        shared = ("OUTPUT_DETOURS", "OUTPUT_COUNTRIES")
        yield from (each for each in shared_outputs.plan_layers() if each.name() in shared)
        yield from (shared_outputs.report(), shared_outputs.status())
        for name, label in (
            ("OBJECTIVE", tr("Sum of the years' values")),
            ("BOUND", tr("Proven limit on that sum")),
            ("BASELINE", tr("That sum with no new action")),
            ("HOLDS", tr("That sum on the whole network")),
            ("YEAR_BY_YEAR", tr("That sum if each year is planned alone")),
            ("GAIN", tr("Gain over planning each year alone")),
            ("SPENT", tr("Cost of the new actions")),
        ):
            yield QgsProcessingOutputNumber(name, label)
