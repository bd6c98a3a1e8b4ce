"""The best mix of a few good solutions: where they agree is fixed, and an integer program settles the rest.

Far-apart corridors share little but the budget, so the mix can take each region from the parent that serves
it best.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .diving import DOUBT, detour
from .incumbent import Incumbent, learn_of_plan
from .levels import NO_COLUMN
from .points import Care
from .program import Program

_MOST_FREE = 400
_CARE = Care(0.05, 0.0005, 2)
_WARM_UP_ROUNDS = 3
_MOST_TRIES = 5


def cross(program: Program, best: Incumbent, parents: Sequence[np.ndarray], seconds: float) -> None:
    """`parents` are by action. Those after the first are left out if they would free too many actions."""
    choices = program.choices
    first, *others = (np.append(each, np.zeros(choices.size - len(each))) for each in parents)
    low = high = first
    for parent in others:
        wider = np.minimum(low, parent), np.maximum(high, parent)
        if ((wider[0] < 1 - DOUBT) & (wider[1] > DOUBT)).sum() <= _MOST_FREE:
            low, high = wider

    def fix() -> None:
        actions = np.flatnonzero(program.column != NO_COLUMN)
        least, most = (np.append(each, np.zeros(choices.size - len(each)))[actions] for each in (low, high))
        agreed = (least >= 1 - DOUBT) | (most <= DOUBT)
        program.fix(dict(zip(program.column[actions[agreed]].tolist(), (most[agreed] > 0.5).tolist())))

    with detour(program):
        for _ in range(_WARM_UP_ROUNDS):
            fix()
            if (answer := program.solve(best.value)) is None:
                return
            if not program.separate(answer[0], _CARE):
                break
        for _ in range(_MOST_TRIES):
            fix()
            if (x := program.solve_whole(best.value + program.tolerance, seconds)) is None:
                return
            if not best.offer_rounded(x):
                states = choices.states(choices.merged(program.bought(x)))
                learn_of_plan(program, states, program.known.values(states))
            if program.claim(x) <= best.value + 1e-4 * program.span or not program.separate(x, _CARE):
                return
