"""wti:robustplan"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ..core.language import tr, tr_later
from ..gis import compat
from ..study.settings import declared
from . import shared_outputs
from .asking import StudyAlgorithm
from .base import Group
from .parameters import Declared, sink
from .rules_help import RULES_HELP


class RobustPlan(StudyAlgorithm):
    ID = "robustplan"
    TITLE = tr_later("Plan for numbers that may be wrong (robust plan)")
    GROUP = Group.ANALYSES
    HELP = (
        tr_later(
            "Nobody knows the true chances of detection. This finds the one plan that keeps the largest "
            "share of the gain to be had in its worst scenario, then in the next worst. It shows what that "
            "costs, which actions pay in every scenario, and what is most worth measuring."
        ),
        tr_later(
            "With no table of scenarios, it tries your own values and then changes one thing at a time: "
            "every chance of detection at a fifth; each kind of screening adding half, and twice, as much "
            "to training; penalties at a quarter, and four times as high; and other kinds of trafficker."
        ),
        tr_later(
            "The plan's layers show it with your own values. To make scenarios of your own, edit the table "
            "of scenarios from a first run. The time limit is for the whole search."
        ),
        *RULES_HELP,
    )
    QUESTION = "robust_plan"
    SETTINGS = (
        *declared.NETWORK,
        *declared.ENDS,
        declared.MODEL,
        declared.BUDGET,
        declared.SCENARIOS,
        *declared.PENALTY,
        *declared.RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
        declared.TIME_LIMIT,
    )

    def outputs(self) -> Iterator[Declared]:
        yield sink(
            "OUTPUT",
            tr("What each plan keeps"),
            tr("A row for each scenario, with the shares that the robust plan and the ordinary plan keep."),
        )
        yield sink(
            "OUTPUT_ACTIONS",
            tr("Where the actions pay"),
            tr("A row for each new action, with the number of scenarios in which the plan needs it."),
            compat.SOURCE_POINT,
        )
        yield sink(
            "OUTPUT_UNKNOWNS",
            tr("What to measure"),
            tr("A row for each unknown, with the share that would be sure if it were measured first."),
        )
        shares = {
            "OBJECTIVE": tr("Least share of the gain kept"),
            "BOUND": tr("Proven limit on that share"),
            "BASELINE": tr("Least share kept with no new action"),
        }
        for output in shared_outputs.outcome_outputs():
            name = output.name()
            yield QgsProcessingOutputNumber(name, shares[name]) if name in shares else output
        yield QgsProcessingOutputNumber("VALUE", tr("Value of the plan with the given numbers"))
        yield QgsProcessingOutputNumber("ORDINARY_KEPT", tr("Least share kept by the ordinary plan"))
        yield QgsProcessingOutputNumber(
            "ROBUSTNESS_COST", tr("Share of the gain given up if the given numbers are right")
        )
        yield QgsProcessingOutputString("WORST_SCENARIO", tr("The plan's worst scenario"))
        yield QgsProcessingOutputNumber("SCENARIO_COUNT", tr("Scenarios in which something can be gained"))
