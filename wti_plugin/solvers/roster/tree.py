"""Branch and cut for one question: can any roster reach this score for this much?"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from enum import Enum
from typing import Callable

import numpy as np

from ...core.monitor import Deadline
from ...core.roster import Roster
from .master import Master, Ranges

# A share's range is not split any finer.
_NARROWEST = 1e-6


class Ruling(Enum):
    REFUTED = "no roster can"
    IMPROVED = "a better roster was found on the way"
    UNFINISHED = "the nodes ran out"
    TOO_CLOSE = "the arithmetic cannot tell"


@dataclass(frozen=True)
class _Node:
    ranges: Ranges
    depth: int = 0
    # The branch that made it: its column and side, how far that moved the column, and the cost before.
    branch: tuple[int, int] | None = None
    moved: float = 1.0
    cost: float = 0.0


class Tree:
    """It branches on training and airport screening first, and then splits the ranges of shares."""

    def __init__(self, master: Master) -> None:
        self.master, self.nodes = master, 0
        # The latest solution of a relaxation.
        self.last = np.empty(0)
        # By column and side: what each unit of movement has added to the cost.
        self._rises: dict[tuple[int, int], list[float]] = defaultdict(list)

    def probe(
        self, most: float, improves: Callable[[Roster], bool], most_nodes: float, deadline: Deadline
    ) -> Ruling:
        master, waiting, verdict = self.master, [_Node({})], Ruling.REFUTED
        last_node = self.nodes + most_nodes
        while waiting:
            if self.nodes >= last_node:
                return Ruling.UNFINISHED
            self.nodes += 1
            node = waiting.pop()
            master.enter(node.ranges, node.depth)
            answer = master.solve(most, deadline)
            if node.branch:
                rise = (answer.objective if answer else most) - node.cost
                self._rises[node.branch].append(max(rise, 0.0) / node.moved)
            if answer is None:
                continue
            x = self.last = answer.x
            if len(undecided := master.undecided(x)):
                waiting += self._either_way(node, x, undecided, answer.objective)
            elif improves(master.roster(x)):
                return Ruling.IMPROVED
            elif children := self._split(node, x):
                waiting += children
            else:
                verdict = Ruling.TOO_CLOSE
        return verdict

    def _either_way(self, node: _Node, x: np.ndarray, undecided: np.ndarray, cost: float) -> list[_Node]:
        costs = self.master.actions.cost[undecided]
        costs = costs + 1e-3 * (costs.max() or 1.0)

        def rises(side: int) -> np.ndarray:
            seen = [self._rises.get((column, side)) for column in undecided.tolist()]
            usual = np.array([np.mean(each) if each else own / 2 for each, own in zip(seen, costs)])
            return np.maximum(usual, 1e-3 * costs) * np.abs(side - x[undecided])

        column = int(undecided[(rises(0) * rises(1)).argmax()])
        # The last is tried first.
        sides = (0, 1) if x[column] > 0.4 else (1, 0)
        return [
            _Node(
                {**node.ranges, column: (side, side)},
                node.depth + 1,
                (column, side),
                abs(side - x[column]),
                cost,
            )
            for side in sides
        ]

    def _split(self, node: _Node, x: np.ndarray) -> list[_Node]:
        master = self.master
        if master.whole_shares:
            return []
        blame = master.overrated(x) * (master.upper - master.lower > _NARROWEST)
        if not blame.any():
            # An airport that is all but unbought can still carry a share that is all but nothing.
            nearly = master.undecided(x, 1e-13)
            return self._either_way(node, x, nearly, 0.0) if len(nearly) else []
        column = int(blame.argmax())
        low, high = master.lower[column], master.upper[column]
        middle = float(np.clip(x[column], low + (high - low) / 20, high - (high - low) / 20))
        return [
            _Node({**node.ranges, column: part}, node.depth + 1) for part in ((low, middle), (middle, high))
        ]
