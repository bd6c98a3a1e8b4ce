"""Branch and cut on the master problem. Its relaxation is so tight that most searches end at the root."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...core.monitor import Deadline
from ..actions import Role
from .cover_cuts import NOISE
from .master import Fixings, Master, is_integral


class Tree:
    """`cutoff` may fall at any time."""

    def __init__(self, master: Master, cutoff: float) -> None:
        """Depth first, which changes the relaxation least and finds plans soonest."""
        self._master, self.cutoff = master, cutoff
        # The last is the one being solved.
        self._open: list[tuple[float, Fixings]] = [(-math.inf, ())]

    @property
    def exhausted(self) -> bool:
        return not self._open

    def solutions(self, deadline: Deadline, most_nodes: float = math.inf) -> Iterator[np.ndarray]:
        """Each is the best of its branch, which is solved again if the caller leaves `cutoff` above it."""
        while self._open and (most_nodes := most_nodes - 1) >= 0:
            fixings = self._open[-1][1]
            answer = self._master.solve(deadline, self.cutoff, fixings)
            if answer is None:
                self._close_branch()
            elif is_integral(answer.x):
                self._open[-1] = answer.objective, fixings
                yield np.rint(answer.x)
                if answer.objective > self.cutoff:
                    self._close_branch()
            else:
                column = self._branching_column(answer.x)
                self._open[-1:] = [(answer.objective, (*fixings, (column, value))) for value in (0, 1)]

    def _close_branch(self) -> None:
        self._open = [branch for branch in self._open[:-1] if branch[0] <= self.cutoff]

    def _branching_column(self, x: np.ndarray) -> int:
        """Levels decide the most, then airports, then flights; among them, where most money is fractional."""
        actions = self._master.actions
        fractionality = np.minimum(x, 1 - x)
        fractionality[fractionality < NOISE] = 0
        if (of_levels := fractionality * (actions.role == Role.NO_ACTION)).any():
            return int(of_levels.argmax())
        stake = fractionality * (self._master.scaled_cost + 1)
        at_airports = actions.role <= Role.N
        if not fractionality[at_airports].any():
            return int(stake.argmax())
        if self._master.hard:
            return int((self._both_ways(x) * (fractionality > 0) * at_airports).argmax())
        flights = np.flatnonzero(stake * ~at_airports)
        on_flights = np.bincount(actions.training[flights], stake[flights], actions.size)
        return int((at_airports * (stake + fractionality * on_flights[actions.training])).argmax())

    def _both_ways(self, x: np.ndarray) -> np.ndarray:
        """By column: the money that rests on it, weighted by what buying the rest of it would cost."""
        actions, cost = self._master.actions, self._master.scaled_cost + 1e-3
        spent = np.maximum(x, 0) * cost
        resting = spent.copy()
        for needed, needing in (
            (actions.training, (actions.role > Role.T) & (actions.role < Role.NO_ACTION)),
            (actions.side, actions.role == Role.W),
        ):
            resting += np.bincount(needed[needing], spent[needing], actions.size)
        return resting * np.sqrt(np.maximum(cost - spent, 0))
