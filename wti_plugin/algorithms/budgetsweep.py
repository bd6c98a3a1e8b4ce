"""wti:budgetsweep"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsProcessingOutputBoolean,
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
from .run import Run


class BudgetSweep(StudyAlgorithm):
    ID = "budgetsweep"
    TITLE = tr_later("Sweep the budget")
    GROUP = Group.ANALYSES
    HELP = (
        tr_later("Finds the best plan at each of several budgets, to show how much is enough."),
        tr_later(
            "The table is the curve of value against budget. The layers show the safe investments: airports "
            "and flights that are chosen early and by most plans. The briefing draws the curve."
        ),
        tr_later("The time limit is for each budget. If you cancel, the finished budgets are kept."),
        *RULES_HELP,
    )
    QUESTION = "sweep"
    SETTINGS = (
        *declared.NETWORK,
        *declared.ENDS,
        declared.MODEL,
        declared.BUDGETS,
        declared.STEPS,
        *declared.PENALTY,
        declared.PENALTIES,
        *declared.RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.TIME_LIMIT,
        declared.METHOD,
    )

    def outputs(self) -> Iterator[Declared]:
        yield sink(
            "OUTPUT",
            tr("Budget curve"),
            tr("A row for each budget: value, spend, status, and the trafficker's choice with its parts."),
        )
        yield sink(
            "OUTPUT_AIRPORTS",
            tr("Airports by share of plans"),
            tr("The first budget at which each airport is chosen, and the share of plans that use it."),
            compat.SOURCE_POINT,
        )
        yield sink(
            "OUTPUT_ROUTES",
            tr("Flights by share of plans"),
            tr("The first budget at which each flight is screened, and the share of plans that screen it."),
            compat.SOURCE_LINE,
        )
        yield from shared_outputs.several_plan_layers()
        yield from (shared_outputs.report(), shared_outputs.status())
        yield QgsProcessingOutputNumber("BUDGET_COUNT", tr("Number of budgets solved"))
        yield QgsProcessingOutputBoolean("COMPLETE", tr("Whether every budget was solved"))

    def keywords(self, run: Run) -> dict[str, Any]:
        given = super().keywords(run)
        # Only the briefing shows them.
        if not run.delivery.wants("REPORT") and declared.PENALTIES.checked(given.pop("penalties")):
            run.monitor.warn(tr("The other penalties are not used: they need PMM or DJA, and a briefing."))
        return given
