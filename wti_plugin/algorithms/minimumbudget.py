"""wti:minimumbudget"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputString,
)

from ..core.language import tr, tr_later
from ..study.settings import declared
from . import shared_outputs
from .asking import StudyAlgorithm
from .base import Group
from .parameters import Declared
from .rules_help import RULES_HELP


class MinimumBudget(StudyAlgorithm):
    ID = "minimumbudget"
    TITLE = tr_later("Find the minimum budget for a target")
    GROUP = Group.ANALYSES
    HELP = (
        tr_later(
            "Finds the cheapest plan that reaches a detection probability, or that lifts the trafficker's "
            "expected cost to a target."
        ),
        tr_later(
            "Use it to justify a budget request. If no budget is enough, you get the cheapest plan for the "
            "highest value that can be reached, and the itinerary that holds it down."
        ),
        *RULES_HELP,
    )
    QUESTION = "minimum_budget"
    SETTINGS = (
        *declared.NETWORK,
        *declared.ENDS,
        declared.MODEL,
        declared.TARGET,
        *declared.PENALTY,
        *declared.RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
        declared.TIME_LIMIT,
    )

    def outputs(self) -> Iterator[Declared]:
        yield from shared_outputs.outcome_outputs()
        yield QgsProcessingOutputBoolean("REACHED", tr("Whether the target is reached"))
        yield QgsProcessingOutputString("CAPPED_BY", tr("The itinerary that keeps the target out of reach"))
