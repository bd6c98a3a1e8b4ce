"""When two values are the same value."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

# The toolbox loads this module, and must do so without numpy.
if TYPE_CHECKING:
    import numpy as np

# No value that can matter is smaller, and a tolerance must not vanish at 0.
_SMALLEST = 1e-30


def tolerance(value: float) -> float:
    """Values closer than this are the same value, in whatever unit they are."""
    return 1e-10 * max(_SMALLEST, abs(value))


def decimals(size: float, usual: int = 9) -> int:
    """Where to round away noise among values of this size. Below 0.01 it takes more than `usual`."""
    return usual - 2 - math.floor(math.log10(size)) if _SMALLEST < size < 0.01 else usual


def tidy(number: np.ndarray | float) -> float:
    """Without the last digits' rounding noise, so that 32% is 0.32 in a table and in a comparison."""
    return float(f"{float(number):.13g}") + 0.0
