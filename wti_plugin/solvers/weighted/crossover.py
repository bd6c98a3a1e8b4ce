"""The crossover heuristic: where a few good solutions agree is fixed, and a small MIP settles the rest.

Far-apart corridors share little but the budget, so the mix can take each region from the parent that serves
it best. See Rothberg (2007), "An evolutionary algorithm for polishing mixed integer programming solutions",
INFORMS Journal on Computing 19(4).
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .diving import FRACTIONAL, detour
from .incumbent import Incumbent, learn_of_plan
from .level_cuts import Separation
from .levels import NO_COLUMN
from .master import Master

_MOST_FREE = 400
_SEPARATION = Separation(0.05, 0.0005, 2)
_WARM_UP_ROUNDS = 3
_MOST_TRIES = 5


def crossover(master: Master, best: Incumbent, parents: Sequence[np.ndarray], seconds: float) -> None:
    """`parents` are by action. Those after the first are left out if they would free too many actions."""
    variables = master.variables
    first, *others = (np.append(each, np.zeros(variables.size - len(each))) for each in parents)
    low = high = first
    for parent in others:
        wider = np.minimum(low, parent), np.maximum(high, parent)
        if ((wider[0] < 1 - FRACTIONAL) & (wider[1] > FRACTIONAL)).sum() <= _MOST_FREE:
            low, high = wider

    def fix() -> None:
        actions = np.flatnonzero(master.column != NO_COLUMN)
        least, most = (np.append(each, np.zeros(variables.size - len(each)))[actions] for each in (low, high))
        agreed = (least >= 1 - FRACTIONAL) | (most <= FRACTIONAL)
        master.fix(dict(zip(master.column[actions[agreed]].tolist(), (most[agreed] > 0.5).tolist())))

    with detour(master):
        for _ in range(_WARM_UP_ROUNDS):
            fix()
            if (answer := master.solve(best.value)) is None:
                return
            if not master.separate(answer[0], _SEPARATION):
                break
        for _ in range(_MOST_TRIES):
            fix()
            if (x := master.solve_whole(best.value + master.tolerance, seconds)) is None:
                return
            if not best.offer_rounded(x):
                learn_of_plan(master, variables.merged(master.bought(x)) > 0)
            if master.claim(x) <= best.value + 1e-4 * master.span or not master.separate(x, _SEPARATION):
                return
