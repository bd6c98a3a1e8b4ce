"""wti:comparemodels"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
)

from ..core.enums import Model
from ..core.language import tr, tr_later
from ..study.settings import declared
from . import shared_outputs
from .asking import StudyAlgorithm
from .base import Group
from .parameters import Declared, sink
from .rules_help import RULES_HELP
from .run import Run


class CompareModels(StudyAlgorithm):
    ID = "comparemodels"
    TITLE = tr_later("Compare the models")
    GROUP = Group.ANALYSES
    HELP = (
        tr_later(
            "Makes each model's plan for one budget and tries it against each kind of trafficker, to show "
            "what it costs to have misjudged him."
        ),
        tr_later(
            "Regret is how far a plan falls short of the one made for that trafficker. If you do not know "
            "whom you face, prefer a plan whose regret is small against them all. DJA's gap is the share of "
            "PMM's value that is lost by planning with DJA. The time limit is for each model."
        ),
        *RULES_HELP,
    )
    QUESTION = "compare"
    SETTINGS = (
        *declared.NETWORK,
        *declared.ENDS,
        declared.BUDGET,
        *declared.PENALTY,
        *declared.RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.TIME_LIMIT,
    )

    def outputs(self) -> Iterator[Declared]:
        yield sink(
            "OUTPUT",
            tr("Plans against traffickers"),
            tr("A row for each plan and kind of trafficker, with the value, the regret and his choice."),
        )
        yield from shared_outputs.several_plan_layers()
        yield from (shared_outputs.report(), shared_outputs.status())
        yield QgsProcessingOutputNumber("DJA_GAP", tr("DJA's gap, as a share of PMM's value"))

    def keywords(self, run: Run) -> dict[str, Any]:
        # So that the log points to a penalty field that was not chosen.
        return {**super().keywords(run), "model": Model.PMM}
