"""A run's list of amounts."""

from __future__ import annotations

from ...core.quantities import Quantity
from ...data import amounts
from ..run import Run


def read_amounts(run: Run, name: str, quantity: Quantity, most: int) -> list[float]:
    value = run.parameters.get(name)
    given = value if isinstance(value, (list, tuple)) else run.text(name)
    return amounts.read_amounts(given, run.label(name), quantity, most)
