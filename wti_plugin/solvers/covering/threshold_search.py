"""Finds good plans for a weighted sum, and proves nothing.

Each game holds a threshold, and the plan is the cheapest that meets them all. One threshold at a time moves
up or down, whenever the change in the sum is worth the change in cost. The going rate between the two steers
the cost to the budget.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from ...core.game import Game, tolerance
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from .branching import Tree
from .master import Master

# As shares of the range of a game's value.
_STRIDES = (1 / 4, 1 / 8, 1 / 16, 1 / 64)
_MOST_NODES = 30
# How sharply the rate rises as the cost passes the budget.
_STIFFNESS = 3.0


@dataclass(frozen=True, eq=False)
class _Position:
    plan: Plan
    values: np.ndarray
    price: float


class ThresholdSearch:
    def __init__(
        self, games: Sequence[Game], weights: np.ndarray, budget: float, monitor: Monitor, deadline: Deadline
    ) -> None:
        self._master = master = Master(games, monitor)
        self._weights, self._deadline, self._limit = weights, deadline, master.prices.limit(budget)
        self._levels = [master.add_level(game, -math.inf) for game in range(len(games))]
        master.require(self._levels, len(games))
        self._floors, self._ceilings = np.array([(game.floor, game.ceiling) for game in games]).T

    def plans(self, start: Plan) -> Iterator[Plan]:
        """Promising plans within the budget, until a round of trades finds no better one."""
        best = self._position(start)
        if top := self._cover(self._ceilings, self._limit):
            yield top.plan
            return
        here, share = best, 0.5
        for stride in (0.25, 0.125, 0.0625, 0.0):
            found = self._cover(self._floors + share * (self._ceilings - self._floors), self._limit)
            share += stride if found else -stride
            if found:
                here = found
                yield found.plan
        if not 0 < self._limit < math.inf:
            return
        best = max(best, here, key=self._sum)
        rate = self._weights @ (best.values - self._floors) / self._limit / 2
        while rate > 0:
            record = self._sum(best)
            for stride in _STRIDES:
                for game in range(len(self._levels)):
                    for moved in self._trades(here, game, stride, rate):
                        here = moved
                        if here.price <= self._limit and self._sum(here) > self._sum(best):
                            best = here
                            yield best.plan
                rate = self._marginal(rate, here.price)
            for moved in self._spend_the_rest(best):
                best = moved
                yield best.plan
            if self._sum(best) <= record:
                return

    def _trades(self, here: _Position, game: int, stride: float, rate: float) -> Iterator[_Position]:
        """Up for as long as that pays, or else down."""
        start = here
        for direction in (1, -1):
            while (thresholds := self._shifted(here, game, direction * stride)) is not None:
                going = self._marginal(rate, here.price)
                worth = self._weights @ (thresholds - here.values) / going
                # A plan often overshoots its thresholds, so look a little further than what is sure to pay.
                moved = self._cover(thresholds, here.price + worth + abs(worth) / 2)
                if moved is None:
                    break
                going = self._marginal(rate, (here.price + moved.price) / 2)
                gain = self._sum(moved) - self._sum(here) - going * (moved.price - here.price)
                if gain <= tolerance(self._sum(here)):
                    break
                here = moved
                yield here
            if here is not start:
                return

    def _spend_the_rest(self, here: _Position) -> Iterator[_Position]:
        for stride, game in product((1 / 16, 1e-4), range(len(self._levels))):
            thresholds = self._shifted(here, game, stride)
            if thresholds is not None and (moved := self._cover(thresholds, self._limit)):
                here = moved
                yield here

    def _shifted(self, here: _Position, game: int, stride: float) -> np.ndarray | None:
        floor, ceiling, value = self._floors[game], self._ceilings[game], here.values[game]
        thresholds = here.values.copy()
        thresholds[game] = np.clip(value + stride * (ceiling - floor), floor, ceiling)
        return thresholds if abs(thresholds[game] - value) > 2 * tolerance(value) else None

    def _cover(self, thresholds: np.ndarray, limit: float) -> _Position | None:
        """A plan that meets the thresholds for no more than `limit`, if one is quickly found."""
        master = self._master
        master.move(self._levels, [threshold - tolerance(threshold) for threshold in thresholds.tolist()])
        x = next(Tree(master, master.prices.cutoff(limit)).solutions(self._deadline, _MOST_NODES), None)
        return None if x is None else self._position(master.plan(x))

    def _position(self, plan: Plan) -> _Position:
        actions = self._master.actions
        price = actions.constraints.spend(actions.network, plan) / self._master.prices.unit
        return _Position(plan, np.array([game.value(plan) for game in self._master.games]), round(price, 9))

    def _marginal(self, rate: float, price: float) -> float:
        return rate * math.exp(min(_STIFFNESS * (price / self._limit - 1), _STIFFNESS))

    def _sum(self, position: _Position) -> float:
        return float(self._weights @ position.values)
