"""DJA, the double jeopardy approximation."""

from __future__ import annotations

import numpy as np

from ..language import tr_later
from .additive import Additive
from .pmm import WeighsPenalties


class AddsUpPenalties(Additive):
    name = "DJA"
    habit = tr_later("counts a penalty at every stop")
    behaviour = tr_later(
        "He knows the plan, and takes the lowest sum of fares and expected penalties, "
        "counted as if he could be caught at every stop."
    )
    approximates = WeighsPenalties()

    def lengths(self, fare: np.ndarray, penalty: np.ndarray, detection: np.ndarray) -> np.ndarray:
        return fare + penalty * detection
