"""What is this plan worth?"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...core.notices import Concern
from ..declarations.question import question
from ..declarations.tool import NETWORK_LIBRARIES, Group, Tool
from ..results import OnePlan, PlanResult
from ..settings import declared
from ..settings.rules_help import RULES_HELP
from .national_plan import FLOWS, NationalResult

if TYPE_CHECKING:
    from ..request import Request

TOOL = Tool(
    "evaluateplan",
    tr_later("Evaluate a plan"),
    Group.REVIEW,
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
        tr_later(
            "With a table of corridors, the value is their weighted sum, as in a national plan. To match "
            "that plan's own figures, choose the whole network, checks at the border, a strength of 0 on "
            "domestic flights, and its share of habits. Evaluate My Edits, in its layers' menu, does that "
            "for you."
        ),
        *RULES_HELP,
    ),
    settings=(
        *declared.NETWORK,
        *(replace(end, optional=True) for end in declared.ENDS),
        replace(FLOWS, label_text=tr_later("Or a table of flows")),
        declared.PLAN_AIRPORTS,
        declared.PLAN_ROUTES,
        declared.MODEL,
        declared.HABIT_SHARE,
        *declared.PENALTY,
        *declared.RULES,
        declared.WHOLE_NETWORK,
        *declared.PLAN_FIELDS,
        *declared.CORRIDOR_FIELDS,
        declared.SEATS_FIELD,
        *declared.HABITS,
        replace(declared.COUNTRY, advanced=True),
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
        *declared.NAMING,
    ),
    libraries=NETWORK_LIBRARIES,
    first_screen=(
        declared.AIRPORTS,
        declared.ROUTES,
        *declared.ENDS,
        FLOWS,
        declared.PLAN_AIRPORTS,
        declared.PLAN_ROUTES,
        declared.MODEL,
        declared.HABIT_SHARE,
        declared.BORDER_CHECKS,
    ),
)


# Of a national plan's outputs, those that a given plan lacks.
_ONLY_FOUND = (
    "OUTPUT_YEARS",
    "OUTPUT_SCENARIOS",
    "OUTPUT_UNKNOWNS",
    "VALUE",
    "GAP_SHARE",
    "ORDINARY_KEPT",
    "WORST_SCENARIO",
)
_OF_ONE_PLAN = {each.name: each for each in PlanResult.declared()}
_OF_FLOWS = [each for each in NationalResult.declared() if each.name not in (*_OF_ONE_PLAN, *_ONLY_FOUND)]
# What a national plan takes otherwise than other questions do, or that only it takes.
_NATIONAL_RULES = ("scope", "border_checks", "domestic_factor", "country", "habit_share")


def _earlier_plan(given: dict[str, Any], study: Mapping[str, Any]) -> dict[str, Any]:
    """A national plan brings its flows and its rules too, wherever the study has only its defaults."""
    earlier = given.get("plan_airports")
    if not isinstance(earlier, (OnePlan, NationalResult)):
        return given
    own: dict[str, Any] = {"plan_routes": earlier.routes}
    if isinstance(earlier, NationalResult):
        keywords = [*_NATIONAL_RULES, *(each.keyword for each in declared.HABITS)]
        places = ["corridors", "origin", "destination"]
        if all(given.get(each) is None and study[each] is None for each in places):
            keywords += [*places, *(each.keyword for each in declared.CORRIDOR_FIELDS)]
        usual = (each for each in keywords if study[each] == declared.SETTINGS[each].default)
        own.update({each: earlier.settings[each] for each in usual if each in earlier.settings})
    return {**own, **given, "plan_airports": earlier.airports}


@question(
    TOOL,
    positional=("plan_airports", "plan_routes"),
    outputs=(*_OF_ONE_PLAN.values(), *_OF_FLOWS, *PlanResult.DOCUMENTS),
    rewrite=_earlier_plan,
    prefers_ends=True,
)
def evaluate(request: Request) -> PlanResult:
    """A given plan's value, and the trafficker's reply. Give its two tables, or an earlier result.

    With `corridors`, or with a `habit_share` above 0, the result is a `NationalResult`.
    """
    from ...analyses.evaluate import evaluate

    if all(request.values[table] is None for table in ("plan_airports", "plan_routes", "existing_airports")):
        raise InputError(tr("There is no plan to evaluate. Give its airports, its flights, or both."))
    if not request.over_corridors and request.values[FLOWS.keyword] is not None:
        message = tr("The table of corridors is not used, because an origin and a destination are given.")
        request.monitor.warn(message, Concern.SETTING, FLOWS.keyword)
    leaving = request[declared.WHOLE_NETWORK] and not request[declared.SCOPE]
    if leaving:
        request.problem.source.require_sound(None, request.monitor.quiet())
    if request.over_corridors or request[declared.HABIT_SHARE]:
        return _on_flows(request, leaving)
    outcome = evaluate(request.game(), request.plan, request.options(), request.monitor, leaving)
    return request.result(PlanResult, outcome)


def _on_flows(request: Request, leaving: bool) -> Any:
    from ...analyses.national import evaluate_national
    from ..national import read_couriers

    flows, couriers = read_couriers(request, leaving)
    return request.result(NationalResult, evaluate_national(flows, couriers, request.plan, request.monitor))
