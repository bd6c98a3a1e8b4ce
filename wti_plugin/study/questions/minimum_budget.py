"""What does it cost to reach this target?"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.language import format_number, tr, tr_later
from ...core.notices import Concern
from ...core.quantities import Quantity, Unit
from ..declarations.outputs import figure
from ..declarations.question import question
from ..declarations.tool import SOLVER_LIBRARIES, Group, Tool
from ..results import OneCorridorPlan, OnePlan
from ..settings import declared
from ..settings.rules_help import RULES_HELP
from ..settings.setting import Number, Stage

if TYPE_CHECKING:
    from ...core.results import (
        Outcome,
        TargetOutcome,
    )
    from ...report.context import Context
    from ...report.page import Page
    from ..request import Request

TARGET = Number.of(
    Quantity(
        "TARGET",
        tr_later("Target (a probability, or an expected cost)"),
        tr_later(
            "For NTM and DMM, the detection probability to reach, from 0 to 1. For PMM and DJA, the expected "
            "cost to force on the trafficker, such as his margin on a shipment."
        ),
        Unit.MONEY,
        None,
    ),
    Stage.ONE_QUESTION,
    decimals=6,
    suggestion=0.25,
)
TOOL = Tool(
    "minimumbudget",
    tr_later("Find the minimum budget for a target"),
    Group.ANALYSES,
    help=(
        tr_later(
            "Finds the cheapest plan that reaches a detection probability, or that lifts the trafficker's "
            "expected cost to a target."
        ),
        tr_later(
            "Use it to justify a budget request. If no budget is enough, you get the cheapest plan for the "
            "highest value that can be reached, and the itinerary that holds it down."
        ),
        *RULES_HELP,
    ),
    settings=(
        *declared.NETWORK,
        *declared.ENDS,
        declared.MODEL,
        TARGET,
        *declared.PENALTY,
        *declared.RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
        declared.TIME_LIMIT,
        *declared.NAMING,
    ),
    libraries=SOLVER_LIBRARIES,
)


class TargetResult(OneCorridorPlan):
    """The cheapest plan for a target. It has all that a `PlanResult` has, and `reached` and `capped_by`."""

    answer: TargetOutcome

    SHOWN = ("REACHED", *OnePlan.SHOWN)

    @figure(tr_later("Whether the target is reached"))
    def reached(self) -> bool:
        return self.answer.reached

    @figure(tr_later("The itinerary that keeps the target out of reach"))
    def capped_by(self) -> str:
        return "-".join(self.answer.capped_by or ())

    def summary(self) -> list[str]:
        from ...report.log_lines import of_target

        return of_target(self.answer)

    def _page(self, context: Context) -> Page:
        from ...report.one_plan import target_page

        return target_page(self.answer, context)

    @property
    def _outcome(self) -> Outcome:
        return self.answer.outcome


@question(TOOL, positional=("target",))
def minimum_budget(request: Request) -> TargetResult:
    """The cheapest plan that reaches a detection probability or an expected cost, or else comes nearest."""
    from ...analyses.minimum import minimum_budget

    level, model = request[TARGET], request.model
    facts = {"model": model.name, "target": format_number(level, ".15g")}
    if not model.in_money and level > 1:
        raise InputError(
            tr(
                "For {model} the target is a probability between 0 and 1, but it is {target}. "
                "Write 30% as 0.3. For an expected cost, choose PMM or DJA."
            ).format(**facts)
        )
    if model.in_money and 0 < level < 1:
        request.monitor.warn(
            tr(
                "For {model} the target of {target} is an amount of money. "
                "For a detection probability, choose DMM or NTM."
            ).format(**facts),
            Concern.SETTING,
            TARGET.keyword,
        )
    return request.result(
        TargetResult, minimum_budget(request.game(), level, request.options(), request.monitor)
    )
