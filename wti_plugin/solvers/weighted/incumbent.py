"""The best plan so far, and the trafficker's responses to each plan that might replace it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.plan import Plan
from .master import Master
from .rounding import rounded

# New itineraries for a game at a time: many where games are few, since each round then costs little.
_NEW_IN_ALL, _FEWEST_NEW, _MOST_NEW = 20_000, 20, 200
_MOST_TRIES = 2


class Incumbent:
    """`values` are by game, and `taken` is None for a plan that the search was given."""

    def __init__(self, master: Master, starts: Sequence[tuple[Plan, np.ndarray]]) -> None:
        """`starts` are plans that are allowed, each with its values."""
        self._master, self._known, self._variables = master, master.known, master.variables
        spent = self._variables.spent
        self.plan, self.values = max(starts, key=lambda start: (master.total(start[1]), -spent(start[0])))
        self.spent, self.value = spent(self.plan), master.total(self.values)
        self.taken: np.ndarray | None = None

    def offer_rounded(self, x: np.ndarray) -> bool:
        """What looked idle may be needed against a response that the offer reveals, so it tries again."""
        for _ in range(_MOST_TRIES):
            count = self._known.count
            if self.offer(rounded(self._known, self._master.bought(x))):
                return True
            if self._known.count == count:
                break
        return False

    def offer(self, taken: np.ndarray) -> bool:
        """Whether it is better, or as good and cheaper."""
        master, plan = self._master, self._variables.plan(taken)
        states, spent = self._variables.states(taken), self._variables.spent(plan)
        enough = self.value + master.tolerance * (-1 if spent < self.spent else 0.5)
        values = self._known.values(states)
        if master.total(values) < enough or not self._variables.allows(plan):
            return False
        if (
            learn_of_plan(master, states, values)
            and master.total(values := self._known.values(states)) < enough
        ):
            return False
        self.plan, self.taken, self.values, self.spent = plan, taken, values, spent
        self.value = max(self.value, master.total(values))
        return True


def learn_of_plan(master: Master, states: np.ndarray, values: np.ndarray) -> int:
    """Take in each game's best response, unless it is worth these `values` or more."""
    return _learn(master, master.variables.detection[np.arange(len(states)), states], values)


def learn_of_solution(master: Master, x: np.ndarray, fraction: float) -> int:
    """Take in responses to what more than this `fraction` of a solution does, that belie what it claims."""
    detection, fractions = master.variables.detection, master.variables.fractions(master.bought(x))
    strongest, mixed = detection[:, 0].copy(), np.flatnonzero(fractions[:, 0] < 1)
    detection, fractions = detection[mixed], fractions[mixed]
    as_strong = ((detection[:, None, :] >= detection[:, :, None]) * fractions[:, None, :]).sum(axis=2)
    strongest[mixed] = np.where(as_strong > fraction, detection, 0).max(axis=1)
    return _learn(master, strongest, master.levels.reached(master.levels.passed(x), fraction))


def _learn(master: Master, detection: np.ndarray, below: np.ndarray) -> int:
    count, most = 0, int(np.clip(_NEW_IN_ALL // len(below), _FEWEST_NEW, _MOST_NEW))
    for game, value in enumerate(below.tolist()):
        master.look_up()
        count += master.known.learn(game, detection, value * (1 - 1e-12), most)
    master.take_in()
    return count
