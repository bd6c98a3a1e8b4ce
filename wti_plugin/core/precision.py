"""When two values are the same value."""

from __future__ import annotations

import numpy as np


def tolerance(value: float) -> float:
    """Values closer than this are the same value."""
    return 1e-10 * max(1.0, abs(value))


def tidy(number: np.ndarray | float) -> float:
    """Without the last digits' rounding noise, so that 32% is 0.32 in a table and in a comparison."""
    return float(f"{float(number):.13g}") + 0.0
