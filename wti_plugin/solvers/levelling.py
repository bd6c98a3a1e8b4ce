"""A portfolio's worst corridor first, however many corridors there are."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.game import Game
from ..core.monitor import Deadline, Monitor
from ..core.plan import Plan
from ..core.results import Solution
from .closing import Closing
from .covering.worst_first import raise_worst_first


def level_up(
    games: Sequence[Game],
    offsets: np.ndarray,
    budget: float,
    starts: Sequence[Plan],
    monitor: Monitor,
    deadline: Deadline,
    closing: Closing,
) -> Solution:
    return raise_worst_first(games, offsets.tolist(), budget, starts, monitor, deadline, closing=closing)
