"""Settings that every analysis shares."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..core.enums import Method


@dataclass(frozen=True)
class Options:
    """`time_limit` is for each solve, in seconds. `ranks` counts the trafficker's choice and runners-up."""

    time_limit: float = math.inf
    method: Method = Method.FAST
    ranks: int = 5
    # A share, not a percentage, as `core.gap.Gap` takes it.
    gap: float = 0.0
