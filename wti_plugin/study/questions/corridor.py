"""What could the trafficker fly?"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.enums import Scope
from ...core.monitor import Monitor
from ..results import CorridorResult
from .asking import Question

if TYPE_CHECKING:
    from ..study import Study


def corridor(study: Study, *, monitor: Monitor | None = None, **changes: Any) -> CorridorResult:
    """The airports and flights on an itinerary of at most `max_legs` flights, whatever the scope."""
    narrowed = {"scope": Scope.CORRIDOR} if changes.get("scope", study.values["scope"]) else {}
    asked = Question(study, {}, {**changes, **narrowed}, monitor)
    return asked.result(CorridorResult, asked.corridor())
