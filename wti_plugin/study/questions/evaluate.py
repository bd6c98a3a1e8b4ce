"""What is this plan worth?"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ..results import PlanResult, PortfolioResult, TargetResult
from ..settings.declared import PLAN_AIRPORTS, PLAN_FIELDS, PLAN_ROUTES, SCOPE, WHOLE_NETWORK
from .asking import Question
from .robust_plan import RobustResult
from .roster import RosterResult

if TYPE_CHECKING:
    from ..study import Study


def evaluate(
    study: Study,
    plan_airports: Any = None,
    plan_routes: Any = None,
    *,
    whole_network: bool | None = None,
    monitor: Monitor | None = None,
    **changes: Any,
) -> PlanResult:
    """A given plan's value, and the trafficker's reply. Give its two tables, or an earlier result."""
    from ...analyses.evaluate import evaluate

    if isinstance(
        earlier := plan_airports, (PlanResult, TargetResult, PortfolioResult, RobustResult, RosterResult)
    ):
        plan_airports, plan_routes = earlier.airports, earlier.routes if plan_routes is None else plan_routes
    own = {PLAN_AIRPORTS: plan_airports, PLAN_ROUTES: plan_routes, WHOLE_NETWORK: whole_network}
    asked = Question(study, {**own, **dict.fromkeys(PLAN_FIELDS)}, changes, monitor)
    if all(asked.values[table] is None for table in ("plan_airports", "plan_routes", "existing_airports")):
        raise InputError(tr("There is no plan to evaluate. Give its airports, its flights, or both."))
    leaving = asked[WHOLE_NETWORK] and not asked[SCOPE]
    if leaving:
        asked.problem.source.require_sound(None, asked.monitor.quiet())
    outcome = evaluate(asked.game(), asked.plan, asked.options(), asked.monitor, leaving)
    return asked.result(PlanResult, outcome)
