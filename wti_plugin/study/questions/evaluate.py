"""What is this plan worth?"""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.language import tr, tr_later
from ..declarations.question import question
from ..declarations.tool import NETWORK_LIBRARIES, Group, Tool
from ..results import OnePlan, PlanResult
from ..settings import declared
from ..settings.rules_help import RULES_HELP

if TYPE_CHECKING:
    from ..request import Request

TOOL = Tool(
    "evaluateplan",
    tr_later("Evaluate a plan"),
    Group.ANALYSES,
    help=(
        tr_later("Finds what a given plan is worth, and how the trafficker would answer it."),
        tr_later(
            "Use it to measure what you do today, to try one model's plan against another kind of "
            "trafficker, or to test a change: edit the trained, screened and exit_scr fields of a plan's "
            "layers, and evaluate them. Other fields, such as state and spend, are worked out again."
        ),
        tr_later(
            "In a roster's flights, edit share and exit_share: the share of days, from 0 to 1. A share "
            "decides over the tick beside it."
        ),
        tr_later(
            "A plain list works too: listed airports count as trained, and listed flights as screened. "
            "Screening at an untrained airport is paid for but has no effect, and is flagged."
        ),
        *RULES_HELP,
    ),
    settings=(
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
        *declared.NAMING,
    ),
    libraries=NETWORK_LIBRARIES,
)


def _earlier_plan(given: dict[str, Any], study: Mapping[str, Any]) -> dict[str, Any]:
    if isinstance(earlier := given.get("plan_airports"), OnePlan):
        return {"plan_routes": earlier.routes, **given, "plan_airports": earlier.airports}
    return given


@question(TOOL, positional=("plan_airports", "plan_routes"), rewrite=_earlier_plan)
def evaluate(request: Request) -> PlanResult:
    """A given plan's value, and the trafficker's reply. Give its two tables, or an earlier result."""
    from ...analyses.evaluate import evaluate

    if all(request.values[table] is None for table in ("plan_airports", "plan_routes", "existing_airports")):
        raise InputError(tr("There is no plan to evaluate. Give its airports, its flights, or both."))
    leaving = request[declared.WHOLE_NETWORK] and not request[declared.SCOPE]
    if leaving:
        request.problem.source.require_sound(None, request.monitor.quiet())
    outcome = evaluate(request.game(), request.plan, request.options(), request.monitor, leaving)
    return request.result(PlanResult, outcome)
