"""What is the best plan for this budget?"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.enums import Model
from ...core.language import tr_later
from ..declarations.question import question
from ..declarations.tool import SOLVER_LIBRARIES, Group, Tool
from ..results import PlanResult
from ..settings import declared
from ..settings.rules_help import RULES_HELP

if TYPE_CHECKING:
    from ..request import Request

_ACTIONS = tr_later(
    "The budget buys three things: training at an airport, screening of all its arrivals, and screening of "
    "one flight. Screening needs training. He is checked where he lands, and also as he leaves the country "
    "if you tick that. Of equally good plans you get the cheapest."
)
_ADVANCED = tr_later(
    "Under the advanced parameters are the roads at each end, weaker checks in transit and on domestic "
    "flights, the airports where you can act, what is already in place, caps by country, and the costs and "
    "detection probabilities. The default costs and probabilities are "
    "illustrative: use your own where you have them."
)


def _tool(model: Model, title: str, help: tuple[str, ...]) -> Tool:
    return Tool(
        model.name.lower(),
        title,
        Group.MODELS,
        help=(*help, _ACTIONS, *RULES_HELP, _ADVANCED),
        settings=(
            *declared.NETWORK,
            *declared.ENDS,
            declared.BUDGET,
            *(declared.PENALTY if model.in_money else ()),
            *declared.RULES,
            *declared.CONSTRAINTS,
            *declared.ACTIONS,
            declared.RANKS,
            declared.TIME_LIMIT,
            declared.METHOD,
            *declared.NAMING,
        ),
        libraries=SOLVER_LIBRARIES,
        first_screen=(
            declared.AIRPORTS,
            declared.ROUTES,
            *declared.ENDS,
            declared.BUDGET,
            *declared.PENALTY,
            declared.SCOPE,
            declared.BORDER_CHECKS,
            declared.TITLE,
        ),
        fixed={"model": model},
        omits=() if model is Model.DJA else ("PMM_VALUE",),
    )


NTM = _tool(
    Model.NTM,
    tr_later("Takes the cheapest route (NTM): plan against this trafficker"),
    (
        tr_later(
            "Finds where to train and screen so that a trafficker who always buys the cheapest ticket is "
            "most likely to be caught."
        ),
        tr_later(
            "Choose this naive trafficker model for couriers who do not know about enforcement, or as a "
            "yardstick. Its plan guards one itinerary, so a trafficker who adapts flies around it: for him, "
            "use DMM or PMM. The value is a detection probability."
        ),
    ),
)
DMM = _tool(
    Model.DMM,
    tr_later("Avoids detection (DMM): plan against this trafficker"),
    (
        tr_later(
            "Finds where to train and screen so that even the trafficker's safest itinerary is as risky as "
            "possible."
        ),
        tr_later(
            "Choose this detection maximisation model when the goods are so valuable that fares do not "
            "matter to the trafficker, or when you have no reliable fares or penalties. He sees the plan and "
            "reroutes, by any number of flights. The value is a detection probability."
        ),
    ),
)
PMM = _tool(
    Model.PMM,
    tr_later("Balances fares against penalties (PMM): plan against this trafficker"),
    (
        tr_later(
            "Finds where to train and screen so that even the trafficker's best itinerary costs him as much "
            "as possible, in fares and expected penalties."
        ),
        tr_later(
            "Choose this penalty maximisation model for trafficking run as a business, above all when "
            "penalties differ between countries. He sees the plan and reroutes. "
            "The value is his expected cost: compare it with what a shipment earns him."
        ),
    ),
)
DJA = _tool(
    Model.DJA,
    tr_later("Counts a penalty at every stop (DJA): plan against this trafficker"),
    (
        tr_later(
            "Finds where to train and screen against a trafficker who adds up each flight's fare and "
            "expected penalty, as if he could be caught more than once."
        ),
        tr_later(
            "This double jeopardy approximation is close to PMM when detection is unlikely. "
            "It overstates his cost, so the plan's true value under PMM "
            "is reported too. Prefer PMM unless it is too slow, or you are comparing with research."
        ),
    ),
)


@question(NTM, DMM, PMM, DJA, positional=("budget",))
def solve(request: Request) -> PlanResult:
    """The best plan for a budget, and of equally good plans the cheapest."""
    from ...analyses.solve import solve

    outcome = solve(request.game(), request[declared.BUDGET], request.options(), request.monitor)
    return request.result(PlanResult, outcome)
