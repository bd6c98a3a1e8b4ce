"""The best plan so far, and the trafficker's replies to each plan that might replace it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.plan import Plan
from .program import Program
from .rounding import rounded

# New itineraries for a game at a time: many where games are few, since each round then costs little.
_NEW_IN_ALL, _FEWEST_NEW, _MOST_NEW = 20_000, 20, 200
_MOST_TRIES = 2


class Incumbent:
    """`values` are by game, and `taken` is None for a plan that the search was given."""

    def __init__(self, program: Program, starts: Sequence[tuple[Plan, np.ndarray]]) -> None:
        """`starts` are plans that are allowed, each with its values."""
        self._program, self._known, self._choices = program, program.known, program.choices
        spent = self._choices.spent
        self.plan, self.values = max(starts, key=lambda start: (program.total(start[1]), -spent(start[0])))
        self.spent, self.value = spent(self.plan), program.total(self.values)
        self.taken: np.ndarray | None = None

    def offer_rounded(self, x: np.ndarray) -> bool:
        """What looked idle may be needed against a reply that the offer reveals, so it tries again."""
        for _ in range(_MOST_TRIES):
            count = self._known.count
            if self.offer(rounded(self._known, self._program.bought(x))):
                return True
            if self._known.count == count:
                break
        return False

    def offer(self, taken: np.ndarray) -> bool:
        """Whether it is better, or as good and cheaper."""
        program, plan = self._program, self._choices.plan(taken)
        states, spent = self._choices.states(taken), self._choices.spent(plan)
        enough = self.value + program.tolerance * (-1 if spent < self.spent else 0.5)
        values = self._known.values(states)
        if program.total(values) < enough or not self._choices.allows(plan):
            return False
        if (
            learn_of_plan(program, states, values)
            and program.total(values := self._known.values(states)) < enough
        ):
            return False
        self.plan, self.taken, self.values, self.spent = plan, taken, values, spent
        self.value = max(self.value, program.total(values))
        return True


def learn_of_plan(program: Program, states: np.ndarray, values: np.ndarray) -> int:
    """Take in each game's best reply, unless it is worth these `values` or more."""
    return _learn(program, program.choices.detection[np.arange(len(states)), states], values)


def learn_of_solution(program: Program, x: np.ndarray, share: float) -> int:
    """Take in replies to what more than this `share` of a solution does, that belie what it claims."""
    detection, shares = program.choices.detection, program.choices.shares(program.bought(x))
    strongest, mixed = detection[:, 0].copy(), np.flatnonzero(shares[:, 0] < 1)
    detection, shares = detection[mixed], shares[mixed]
    as_strong = ((detection[:, None, :] >= detection[:, :, None]) * shares[:, None, :]).sum(axis=2)
    strongest[mixed] = np.where(as_strong > share, detection, 0).max(axis=1)
    return _learn(program, strongest, program.levels.reached(program.levels.passed(x), share))


def _learn(program: Program, detection: np.ndarray, below: np.ndarray) -> int:
    count, most = 0, int(np.clip(_NEW_IN_ALL // len(below), _FEWEST_NEW, _MOST_NEW))
    for game, value in enumerate(below.tolist()):
        program.look_up()
        count += program.known.learn(game, detection, value * (1 - 1e-12), most)
    program.take_in()
    return count
