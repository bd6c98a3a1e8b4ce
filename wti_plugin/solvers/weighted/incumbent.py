"""The best plan so far, and the trafficker's responses to each plan that might replace it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.plan import Plan
from .. import size_limits
from .master import Master
from .rounding import rounded

# New itineraries for a game at a time: many where games are few, since each round then costs little.
_NEW_IN_ALL, _FEWEST_NEW, _MOST_NEW = 20_000, 20, 200
_MOST_TRIES = 2


class Incumbent:
    """`values` are by game, and `taken` is None for a plan that the search was given."""

    def __init__(self, master: Master, starts: Sequence[tuple[Sequence[Plan], np.ndarray]]) -> None:
        """`starts` are allowed, and each has a plan for each period, and its values."""
        self._master, self._known, self._variables = master, master.known, master.variables
        spent = self._variables.spent
        self.plans, self.values = max(starts, key=lambda start: (master.total(start[1]), -spent(start[0])))
        self.spent, self.value = spent(self.plans), master.total(self.values)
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
        master, variables = self._master, self._variables
        plans, values = variables.plans(taken), self._known.values(variables.states(taken))
        spent = variables.spent(plans)
        enough = self.value + master.tolerance * (-1 if spent < self.spent else 0.5)
        if master.total(values) < enough or not variables.allows(plans):
            return False
        if learn_of_plan(master, taken, values):
            values = self._known.values(variables.states(taken))
        if master.total(values) < enough:
            return False
        self.plans, self.taken, self.values, self.spent = plans, taken, values, spent
        self.value = max(self.value, master.total(values))
        return True


def learn_of_plan(master: Master, taken: np.ndarray, values: np.ndarray | None = None) -> int:
    """Take in each game's best response, unless a known one is as good. Those are worth `values`."""
    variables = master.variables
    values = master.known.values(variables.states(taken)) if values is None else values
    return _learn(master, variables.parted(taken), 0.5, values)


def learn_of_solution(master: Master, x: np.ndarray, fraction: float) -> int:
    """Take in responses to what more than this `fraction` of a solution does, that belie what it claims."""
    return _learn(
        master, master.bought(x), fraction, master.levels.reached(master.levels.passed(x), fraction)
    )


def _learn(master: Master, bought: np.ndarray, fraction: float, below: np.ndarray) -> int:
    if master.known.count > size_limits.MOST_ITINERARIES:
        raise size_limits.out_of_room(master.monitor)
    count, most = 0, int(np.clip(_NEW_IN_ALL // len(below), _FEWEST_NEW, _MOST_NEW))
    for game, detection in enumerate(master.variables.detections(bought, fraction)):
        master.look_up()
        count += master.known.learn(game, detection, float(below[game]) * (1 - 1e-12), most)
    master.take_in()
    return count
