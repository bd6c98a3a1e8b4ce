"""The best plan when training and screening are paid from separate budgets."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...core.game import Game
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ..covering.frontier import Frontier
from ..covering.master import Master
from ..covering.threshold import Threshold
from ..highs import OutOfTime
from ..problem import Objective


class Allowances:
    """Makes frontiers whose budget pays for screening alone, while training has an allowance of its own."""

    def __init__(self, game: Game, monitor: Monitor) -> None:
        airports, self._monitor = game.network.airports, monitor
        self._costs = airports.cost_training
        network = replace(game.network, airports=replace(airports, cost_training=np.zeros(len(airports))))
        self._game = replace(game, corridor=replace(game.corridor, network=network))

    def frontier(
        self, allowance: float, trained: np.ndarray | None = None, among: np.ndarray | None = None
    ) -> Frontier:
        """The airports `trained` already count towards the allowance. Only those `among` may act."""
        game, constraints = self._game, self._game.constraints
        costs = self._costs * ~constraints.existing.trained
        if trained is not None:
            allowance, costs = allowance - costs @ trained, costs * ~trained
            constraints = replace(constraints, existing=replace(constraints.existing, trained=trained))
        if among is not None:
            constraints = replace(constraints, eligible=constraints.eligible & among)
        if constraints is not game.constraints:
            game = replace(game, constraints=constraints)
        master = Master([game], self._monitor)
        master.limit_training(costs, max(allowance, 0.0))
        return Frontier(Threshold(master, Objective.of(game)), hopeful=False)


def search(frontier: Frontier, budget: float, deadline: Deadline) -> bool:
    """Whether the best value for this budget was settled in time."""
    with suppress(OutOfTime):
        frontier.raise_value(budget, deadline, lambda _: None)
        return True
    return False


def best_found(frontier: Frontier, budget: float) -> Plan:
    """Without the free training that changes nothing."""
    return frontier.solution(frontier.best(budget), frontier.bound(budget), True).plan
