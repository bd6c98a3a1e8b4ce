"""What to branch on, a game's level or an action, by pseudocosts that strong branching starts off.

See Achterberg, Koch and Martin (2005), "Branching rules revisited", Operations Research Letters 33(1).
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from .master import Master

_LEVEL, _AIRPORT, _FLIGHT = range(3)
_MOST_CANDIDATES = 60


@dataclass(frozen=True)
class Branching:
    """`stakes` guess what the bound loses with the `column` at 0 and at 1. One `subject` behaves alike."""

    column: int
    subject: tuple[int, int]
    stakes: tuple[float, float]


class Pseudocosts:
    """How much of its stake each kind of split has really cost the bound."""

    def __init__(self) -> None:
        self._sums: dict[object, np.ndarray] = defaultdict(lambda: np.zeros((2, 2)))

    def note(self, split: Branching, side: int, loss: float) -> None:
        for key in (split.subject, split.subject[0]):
            self._sums[key][side] += max(loss, 0.0), split.stakes[side]

    def knows(self, split: Branching) -> bool:
        return bool(self._sums[split.subject][:, 1].all())

    def promise(self, split: Branching) -> float:
        """A split is as good as the product of its two losses."""
        sums = self._sums[split.subject if self.knows(split) else split.subject[0]]
        rates = sums[:, 0] / sums[:, 1] if sums[:, 1].all() else np.ones(2)
        return float(np.prod(np.maximum(rates, 1e-4) * split.stakes))


def branchings(master: Master, x: np.ndarray, least: float, rate: float) -> list[Branching]:
    """Those whose column is further than `least` from whole. `rate` is what a unit of scaled cost earns."""
    variables, bought = master.variables, master.bought(x)
    fractional = np.minimum(bought, 1 - bought) > least
    if not fractional.any():
        return []
    # An airport's actions stand or fall with the spending on its flights.
    scaled_cost, at_airports = variables.scaled_cost + 1e-3, variables.at_airports
    on_flights = np.bincount(variables.site, scaled_cost * bought * fractional * ~at_airports, variables.size)
    stake = rate * (scaled_cost + at_airports * on_flights[variables.site])
    found = _of_levels(master, x, least)
    actions = np.flatnonzero(fractional & at_airports if (fractional & at_airports).any() else fractional)
    for action in actions[
        np.argsort(-(stake**2 * bought * (1 - bought))[actions])[:_MOST_CANDIDATES]
    ].tolist():
        stakes = stake[action] * bought[action], stake[action] * (1 - bought[action])
        found.append(
            Branching(
                int(master.column[action]), (_AIRPORT if at_airports[action] else _FLIGHT, action), stakes
            )
        )
    return found


def _of_levels(master: Master, x: np.ndarray, least: float) -> list[Branching]:
    """For each game, the level that parts its claims most evenly."""
    levels = master.levels
    passed, worth = levels.passed(x), levels.rise * master.weights[levels.game]
    first = np.searchsorted(levels.game, np.arange(len(master.weights) + 1))
    lacking, claimed = (np.append(0, np.cumsum(worth * each)) for each in (1 - passed, passed))
    if_above = lacking[1:] - lacking[first[levels.game]]
    if_below = claimed[first[levels.game + 1]] - claimed[:-1]
    product = if_above * if_below * (np.minimum(passed, 1 - passed) > least)
    best = np.lexsort((-product, levels.game))[first[:-1]]
    best = best[np.argsort(-product[best])[:_MOST_CANDIDATES]]
    return [
        Branching(int(levels.column[at]), (_LEVEL, int(levels.game[at])), (if_above[at], if_below[at]))
        for at in best[product[best] > 0].tolist()
    ]
