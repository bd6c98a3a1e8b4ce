"""What would another solver make of it?"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ...core.monitor import Monitor
from ..settings.declared import BUDGET
from .asking import Question

if TYPE_CHECKING:
    from ..study import Study


class ModelFile(NamedTuple):
    output: str
    variable_count: int
    constraint_count: int


def export_model(
    study: Study,
    output: str | Path,
    budget: float | None = None,
    *,
    monitor: Monitor | None = None,
    **changes: Any,
) -> ModelFile:
    """Writes the published formulation to `output`, whose ending, .lp or .mps, chooses the format."""
    from ...solvers.published.export import export_model

    asked = Question(study, {BUDGET: budget}, changes, monitor)
    size = export_model(asked.game(), asked[BUDGET], output, asked.monitor)
    return ModelFile(str(output), size.variables, size.constraints)
