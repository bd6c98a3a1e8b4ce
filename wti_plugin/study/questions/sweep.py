"""How much is enough?"""

from __future__ import annotations

from concurrent.futures import Executor
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from ...core.errors import Cancelled
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notices import Concern
from ..results import SweepResult
from ..settings.declared import BUDGETS, METHOD, PENALTIES, STEPS
from .asking import Question

if TYPE_CHECKING:
    from ..study import Study


def sweep(
    study: Study,
    budgets: Any = None,
    *,
    steps: int | None = None,
    penalties: Any = None,
    method: Any = None,
    executor: Executor | None = None,
    monitor: Monitor | None = None,
    **changes: Any,
) -> SweepResult:
    """The best plan at each budget, or at even `steps` up to where money stops helping.

    The budgets are solved again at each of `penalties`, which an `executor` may share out.
    A cancel keeps whatever was finished.
    """
    from ...analyses.sweep import penalty_sweeps, sweep

    own = {BUDGETS: budgets, STEPS: steps, PENALTIES: penalties, METHOD: method}
    asked = Question(study, own, changes, monitor)
    options, penalties = asked.options(), sorted(set(asked[PENALTIES] or []))
    if penalties and not asked.model.in_money:
        asked.monitor.warn(
            tr("The other penalties are not used: they need PMM or DJA, and a briefing."),
            Concern.SETTING,
            PENALTIES.keyword,
        )
        penalties = []
    share = 1 / (1 + len(penalties))
    curve = sweep(asked.game(), options, asked.monitor.part(0, share), asked[BUDGETS] or None, asked[STEPS])
    others: tuple[Any, ...] = ()
    if penalties and curve.complete:
        with suppress(Cancelled):
            others = penalty_sweeps(curve, penalties, options, asked.monitor.part(share, 1), executor)
    return asked.result(SweepResult, curve, penalty_sweeps=others)
