"""What is the best plan for this budget?"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.monitor import Monitor
from ..results import PlanResult
from ..settings.declared import BUDGET, METHOD
from .asking import Question

if TYPE_CHECKING:
    from ..study import Study


def solve(
    study: Study,
    budget: float | None = None,
    *,
    method: Any = None,
    monitor: Monitor | None = None,
    **changes: Any,
) -> PlanResult:
    """The best plan for a budget, and of equally good plans the cheapest."""
    from ...analyses.solve import solve

    asked = Question(study, {BUDGET: budget, METHOD: method}, changes, monitor)
    return asked.result(PlanResult, solve(asked.game(), asked[BUDGET], asked.options(), asked.monitor))
