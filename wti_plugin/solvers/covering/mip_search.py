"""Hands the master problem to HiGHS's own branch and cut.

Tight caps turn it into a puzzle of fitting actions into many small purses. There the relaxation says little,
and HiGHS's presolve, cuts and heuristics beat our plain tree by far. Elsewhere they only cost time.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...core.monitor import Deadline
from ..highs import OutOfTime, solve_integer
from .master import Master

# While a cheaper plan is sought, the next is taken once it is this near the cheapest.
_NEAR_ENOUGH = 0.01


class MipSearch:
    """Used as a `Tree` is. With `any_plan`, the first plan under the cutoff will do."""

    def __init__(self, master: Master, cutoff: float, any_plan: bool) -> None:
        self._master, self.cutoff, self.exhausted = master, cutoff, False
        self._options: dict[str, float] = (
            {"mip_max_improving_sols": 1} if any_plan else {"mip_rel_gap": _NEAR_ENOUGH}
        )

    def solutions(self, deadline: Deadline, most_nodes: float = math.inf) -> Iterator[np.ndarray]:
        """HiGHS knows only the rows so far, so each of its answers is checked, and may just bring more."""
        master = self._master
        options = {**self._options, **({"mip_max_nodes": int(most_nodes)} if most_nodes < math.inf else {})}
        while master.solve(deadline, self.cutoff, keep_rows=True) is not None:
            answer = solve_integer(
                master.relaxation.whole(self.cutoff), master.monitor, deadline, None, options
            )
            if answer.x is None:
                if answer.timed_out:
                    raise OutOfTime
                self.exhausted = answer.bound == math.inf
                return
            x = master.linked_only(np.rint(answer.x))
            if master.scaled_cost @ x > self.cutoff:
                master.forbid(x)
            elif not master.separate(x):
                yield x
        self.exhausted = True
