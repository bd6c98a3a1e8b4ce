"""wti:evaluateplan"""

from __future__ import annotations

from collections.abc import Iterator

from ..core.language import tr_later
from ..study.settings import declared
from . import shared_outputs
from .asking import StudyAlgorithm
from .base import NETWORK_LIBRARIES, Group
from .parameters import Declared


class EvaluatePlan(StudyAlgorithm):
    ID = "evaluateplan"
    TITLE = tr_later("Evaluate a plan")
    GROUP = Group.ANALYSES
    LIBRARIES = NETWORK_LIBRARIES
    HELP = (
        tr_later("Finds what a given plan is worth, and how the trafficker would answer it."),
        tr_later(
            "Use it to measure what you do today, to try one model's plan against another kind of "
            "trafficker, or to test a change: edit the trained, screened and exit_scr fields of a plan's "
            "layers, and evaluate them. Other fields, such as state and spend, are worked out again."
        ),
        tr_later(
            "A plain list works too: listed airports count as trained, and listed flights as screened. "
            "Screening at an untrained airport is paid for but has no effect, and is flagged."
        ),
    )
    QUESTION = "evaluate"
    SETTINGS = (
        *declared.NETWORK,
        *declared.ENDS,
        declared.PLAN_AIRPORTS,
        declared.PLAN_ROUTES,
        declared.MODEL,
        *declared.PENALTY,
        *declared.RULES,
        declared.WHOLE_NETWORK,
        *declared.PLAN_FIELDS,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
    )

    def outputs(self) -> Iterator[Declared]:
        yield from shared_outputs.outcome_outputs()
