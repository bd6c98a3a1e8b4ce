"""What does it cost to reach this target?"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.language import format_number, tr
from ...core.monitor import Monitor
from ...core.notices import Concern
from ..results import TargetResult
from ..settings.declared import TARGET
from .asking import Question

if TYPE_CHECKING:
    from ..study import Study


def minimum_budget(
    study: Study, target: float | None = None, *, monitor: Monitor | None = None, **changes: Any
) -> TargetResult:
    """The cheapest plan that reaches a detection probability or an expected cost, or else comes nearest."""
    from ...analyses.minimum import minimum_budget

    asked = Question(study, {TARGET: target}, changes, monitor)
    level, model = asked[TARGET], asked.model
    facts = {"model": model.name, "target": format_number(level, ".15g")}
    if not model.in_money and level > 1:
        raise InputError(
            tr(
                "For {model} the target is a probability between 0 and 1, but it is {target}. "
                "Write 30% as 0.3. For an expected cost, choose PMM or DJA."
            ).format(**facts)
        )
    if model.in_money and 0 < level < 1:
        asked.monitor.warn(
            tr(
                "For {model} the target of {target} is an amount of money. "
                "For a detection probability, choose DMM or NTM."
            ).format(**facts),
            Concern.SETTING,
            TARGET.keyword,
        )
    return asked.result(TargetResult, minimum_budget(asked.game(), level, asked.options(), asked.monitor))
