"""How far a plan may still be from the best, as a share."""

from __future__ import annotations

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Gap:
    """`allowed` is a share of the plan's value, or of what it lacks of `certainty` where that is less.

    `certainty` is the value of catching everyone: 1, or the sum of the weights. Money has none.
    """

    allowed: float = 0.0
    certainty: float = math.inf

    def slack(self, value: float) -> float:
        """How far above `value` the bound may end."""
        return self.allowed * self._basis(value)

    def reached(self, value: float, bound: float) -> bool:
        return self.allowed > 0 and bound - value <= self.slack(value) * (1 + 1e-9)

    def between(self, value: float, bound: float) -> float:
        if bound <= value:
            return 0.0
        return (bound - value) / basis if (basis := self._basis(value)) else math.inf

    def _basis(self, value: float) -> float:
        return max(0.0, min(abs(value), self.certainty - value))
