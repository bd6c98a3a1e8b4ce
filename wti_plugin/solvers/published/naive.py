"""NTM: the trafficker keeps to his cheapest itinerary, so only its few flights need a decision."""

from __future__ import annotations

from typing import Any

import numpy as np
import pyomo.core as pyo

from ...core.game import Game
from ...core.monitor import Deadline, Monitor
from ...core.results import Solution
from .formulation import Formulation
from .search import Search


class Naive(Formulation):
    """max Σ -log(1 - p) over the flights of the itinerary, subject to IC."""

    def add_trafficker(self, m: Any) -> None:
        flights = range(len(self.game.routes))
        m.risk = pyo.Constraint(expr=m.worth <= pyo.quicksum(self.length(m, flight) for flight in flights))

    def trafficker_size(self) -> tuple[int, int]:
        return 0, 1

    def complete(self, x: np.ndarray, states: np.ndarray) -> None:
        x[self.worth_column] = self.instance.lengths[np.arange(len(states)), states].sum()


def solve_naive(game: Game, budget: float, monitor: Monitor, deadline: Deadline) -> Solution:
    """The cheapest of the plans that make detection on his itinerary likeliest."""
    return Search(game, budget, monitor, deadline).run(Naive)
