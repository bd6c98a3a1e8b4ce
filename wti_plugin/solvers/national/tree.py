"""Branch and cut on the master: best bound first, with dives, and pseudocosts to choose each branching."""

from __future__ import annotations

import heapq
import math
from dataclasses import dataclass, field
from itertools import count
from typing import Protocol

import numpy as np

from ...core.monitor import Deadline
from ..weighted.branching import Branching, Pseudocosts
from .master import Master, Narrowed
from .program import VIOLATION

_RUNG, _AIRPORT, _FLIGHT, _COUNT, _BREAKPOINT = range(5)
_TRIED_BOTH_WAYS = 3
# A dive goes on while its bound is in this top share of the gap.
_DIVING_BAND = 0.4


class Goal(Protocol):
    """What a tree is searched for. Values are in the program's unit."""

    def cutoff(self) -> float:
        """A node whose bound is no higher is closed."""

    def offer(self, x: np.ndarray) -> bool:
        """Takes a whole point. True if the program has been tightened, so that the node is not done."""

    def tighten(self, x: np.ndarray, at_root: bool) -> bool:
        """The same for a fractional point."""

    def note(self, bound: float) -> None: ...


@dataclass(order=True)
class _Node:
    priority: tuple[float, int]
    narrowed: Narrowed = field(compare=False)
    origin: tuple[Branching, int] | None = field(compare=False, default=None)

    @property
    def bound(self) -> float:
        return -self.priority[0]


class Tree:
    """`bound` holds at every moment, also after the deadline has ended `search`."""

    def __init__(self, master: Master, narrowed: Narrowed, ceiling: float = math.inf) -> None:
        self._master, self._serial, self._pseudocosts = master, count(0, -1), Pseudocosts()
        self._open, self._closed = [_Node((-ceiling, 0), narrowed)], -math.inf
        self._current = -math.inf
        self.nodes = 0

    @property
    def bound(self) -> float:
        return max(self._closed, self._current, self._open[0].bound if self._open else -math.inf)

    def search(self, goal: Goal, deadline: Deadline, most_nodes: float = math.inf) -> None:
        while self._open and self.nodes < most_nodes:
            node: _Node | None = heapq.heappop(self._open)
            dived, first_dive = 0, self.nodes == 0
            while node:
                children = self._expand(node, goal, deadline)
                node, dived = children[0] if children else None, dived + 1
                for child in children[1:]:
                    heapq.heappush(self._open, child)
                best = self._open[0].bound if self._open else -math.inf
                shallow = node and node.bound < best - _DIVING_BAND * (best - goal.cutoff())
                if node and (
                    self.nodes >= most_nodes or (shallow and not first_dive and self.nodes % 50 > dived)
                ):
                    heapq.heappush(self._open, node)
                    node = None
                self._current = node.bound if node else -math.inf
                goal.note(self.bound)

    def _expand(self, node: _Node, goal: Goal, deadline: Deadline) -> list[_Node]:
        """Its children, the more promising first."""
        master, self._current, origin = self._master, node.bound, node.origin
        at_root = self.nodes == 0
        self.nodes += node.bound > goal.cutoff()
        while self._current > goal.cutoff():
            x = master.relax(node.narrowed, deadline, goal.cutoff())
            self._current = -math.inf if x is None else min(self._current, float(master.program.profit @ x))
            if origin:
                self._pseudocosts.note(*origin, node.bound - max(self._current, goal.cutoff()))
                origin = None
            if x is None or self._current <= goal.cutoff():
                break
            if at_root:
                goal.note(self._current)
            if not (options := self._branchings(x)):
                if goal.offer(x):
                    continue
                break
            if not goal.tighten(x, at_root):
                return self._children(node, x, self._chosen(options, node, x, goal, deadline))
        self._closed = max(self._closed, self._current)
        return []

    def _children(self, node: _Node, x: np.ndarray, branching: Branching) -> list[_Node]:
        sides = (1, 0) if x[branching.column] % 1 > 0.4 else (0, 1)
        return [
            _Node(
                (-self._current, next(self._serial)), self._side(node, x, branching, side), (branching, side)
            )
            for side in sides
        ]

    def _side(self, node: _Node, x: np.ndarray, branching: Branching, side: int) -> Narrowed:
        program, column = self._master.program, branching.column
        lower, upper = node.narrowed.get(column, (program.lower[column], program.upper[column]))
        return {
            **node.narrowed,
            column: (math.ceil(x[column]), upper) if side else (lower, math.floor(x[column])),
        }

    def _chosen(
        self, options: list[Branching], node: _Node, x: np.ndarray, goal: Goal, deadline: Deadline
    ) -> Branching:
        known, program = self._pseudocosts, self._master.program
        options.sort(key=known.promise, reverse=True)
        untried = [each for each in options[: 2 * _TRIED_BOTH_WAYS] if not known.knows(each)]
        for each in untried[: _TRIED_BOTH_WAYS * (len(options) > 1)]:
            for side in (0, 1):
                tried = program.solve(self._side(node, x, each, side), deadline)
                value = -math.inf if tried is None else float(program.profit @ tried)
                known.note(each, side, self._current - max(value, goal.cutoff()))
        return max(options, key=known.promise)

    def _branchings(self, x: np.ndarray) -> list[Branching]:
        """None if all that must be whole is."""
        variables, ladders = self._master.variables, self._master.walks.ladders

        def fractional(columns: np.ndarray) -> np.ndarray:
            return columns[np.abs(x[columns] - x[columns].round()) > VIOLATION]

        def of(kind: int, columns: np.ndarray, stakes: np.ndarray) -> list[Branching]:
            part = x[columns] % 1
            best = np.argsort(-(stakes**2) * part * (1 - part), kind="stable")[:20].tolist()
            return [
                Branching(
                    int(columns[at]),
                    (kind, int(columns[at])),
                    (stakes[at] * part[at], stakes[at] * (1 - part[at])),
                )
                for at in best
            ]

        def by_cost(kind: int, columns: np.ndarray) -> list[Branching]:
            return of(kind, columns, variables.cost[columns % variables.actions.size] + 1e-3)

        options = by_cost(_AIRPORT, fractional(variables.column[:, ~variables.on_flights].ravel()))
        if variables.shares:
            passed = np.array([each.passed for own in variables.breakpoints.values() for each in own], int)
            options = options or of(
                _BREAKPOINT, fractional(passed), np.ones(len(passed))[: len(fractional(passed))]
            )
        else:
            flights = fractional(variables.column[:, variables.on_flights].ravel())
            if not options and not len(flights):
                return []
            rungs = np.flatnonzero(np.isin(ladders.column, fractional(ladders.column)))
            worth = (
                self._master.profits[:, ladders.value].max(axis=0)[ladders.ladder[rungs]]
                * ladders.rise[rungs]
            )
            options += of(_RUNG, ladders.column[rungs], worth + 1e-9)
            # A lone flight is what the budget leaves over. Several are a rung's doing.
            if not options or (len(flights) <= 2 * len(variables.column) and options[0].subject[0] == _RUNG):
                options += by_cost(_FLIGHT, flights)
        if options:
            counts = fractional(variables.counts)
            options += of(_COUNT, counts, np.ones(len(counts)))
        return options
