"""What is the best plan for many corridors at once?"""

from __future__ import annotations

from concurrent.futures import Executor
from typing import TYPE_CHECKING, Any

from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notices import Concern
from ..at_stake import AtStake
from ..results import PortfolioResult
from ..settings.declared import AIM, BUDGET, BY_GAIN, CORRIDORS, GAP
from ..settings.setting import needs_value
from .asking import Question

if TYPE_CHECKING:
    from ..study import Study


def portfolio(
    study: Study,
    budget: float | None = None,
    *,
    corridors: Any = None,
    aim: Any = None,
    by_gain: bool | None = None,
    gap: float | None = None,
    executor: Executor | None = None,
    monitor: Monitor | None = None,
    **changes: Any,
) -> PortfolioResult:
    """One budget over a table of `corridors`. The `aim` is "worst" or "weighted_sum"."""
    from ...analyses.portfolio import solve_portfolio

    asked = Question(
        study, {BUDGET: budget, CORRIDORS: corridors, AIM: aim, BY_GAIN: by_gain, GAP: gap}, changes, monitor
    )
    flows, model, monitor = asked.problem.flows, asked.model, asked.monitor
    if not flows:
        raise needs_value(CORRIDORS.label)
    if asked[BY_GAIN] and not model.in_money:
        monitor.warn(
            tr("Measuring by gain is for PMM and DJA, so it is not used here."),
            Concern.SETTING,
            BY_GAIN.keyword,
            False,
        )
    asked.warn_of_fallbacks(model, AtStake([flow.corridor for flow in flows]).open_routes)
    goal = asked[BUDGET], asked[AIM], asked[BY_GAIN] and model.in_money
    answer = solve_portfolio(
        flows, model, asked.problem.constraints, *goal, asked.options(), monitor, executor
    )
    return asked.result(PortfolioResult, answer)
