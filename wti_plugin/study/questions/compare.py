"""What does it cost to misjudge the trafficker?"""

from __future__ import annotations

from concurrent.futures import Executor
from typing import TYPE_CHECKING, Any

from ...core.enums import Model
from ...core.monitor import Monitor
from ..results import ComparisonResult
from ..settings.declared import BUDGET
from .asking import Question

if TYPE_CHECKING:
    from ..study import Study


def compare(
    study: Study,
    budget: float | None = None,
    *,
    executor: Executor | None = None,
    monitor: Monitor | None = None,
    **changes: Any,
) -> ComparisonResult:
    """Each of the four models' plans against each of their traffickers. The study's model plays no part."""
    from ...analyses.compare import compare

    asked = Question(study, {BUDGET: budget}, changes, monitor)
    comparison = compare(asked.game(Model.PMM), asked[BUDGET], asked.options(), asked.monitor, executor)
    return asked.result(ComparisonResult, comparison)
