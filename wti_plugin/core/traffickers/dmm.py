"""DMM, the detection maximisation model."""

from __future__ import annotations

import numpy as np

from ..language import tr_later
from .additive import Additive

# Stands for -log(0): the detection probability that it maps back to rounds to exactly 1.
CERTAIN_RISK = 40.0


def risk(detection: np.ndarray) -> np.ndarray:
    """-log(1 - p), which adds up along an itinerary."""
    with np.errstate(divide="ignore"):
        return np.minimum(-np.log1p(-detection), CERTAIN_RISK) + 0.0


class AvoidsDetection(Additive):
    name = "DMM"
    habit = tr_later("avoids detection")
    behaviour = tr_later(
        "He knows the plan, and takes the itinerary on which he is least likely to be caught."
    )
    in_money = False

    def lengths(self, fare: np.ndarray, penalty: np.ndarray, detection: np.ndarray) -> np.ndarray:
        return risk(detection)

    def value_of_length(self, length: np.ndarray | float) -> np.ndarray:
        return -np.expm1(-np.asarray(length))

    def length_of_value(self, value: float) -> float:
        return float(risk(np.asarray(min(value, 1.0))))
