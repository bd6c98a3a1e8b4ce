"""DMM and DJA by dualise-and-combine: max l'π subject to T'π ≤ u and IC."""

from __future__ import annotations

from typing import Any

import numpy as np
import pyomo.core as pyo

from .formulation import Formulation


class ArcBased(Formulation):
    """π is the trafficker's distance from an airport to the nearest destination.

    DMM's length is -log(1 - p). It is printed without the minus, which would make every length negative.
    """

    def add_trafficker(self, m: Any) -> None:
        instance, graph = self.instance, self.game.graph
        origins = [instance.airports[at] for at in graph.origins]

        m.pi = pyo.Var(m.V, within=pyo.NonNegativeReals)
        for at in graph.destinations:
            m.pi[instance.airports[at]].setub(0)
        m.best_origin = pyo.Constraint(origins, rule=lambda m, s: m.worth <= m.pi[s])
        # Not a rule: Pyomo would log a cancel inside one as an error.
        m.dual = pyo.Constraint(m.E)
        for position, (i, j) in enumerate(instance.flights):
            instance.watch()
            m.dual[i, j] = m.pi[i] - m.pi[j] <= self.length(m, position)

    def trafficker_size(self) -> tuple[int, int]:
        graph = self.game.graph
        return len(graph.airports), len(graph.routes) + len(graph.origins)

    def complete(self, x: np.ndarray, states: np.ndarray) -> None:
        graph = self.game.graph
        distance = graph.to_destinations(self.instance.lengths[np.arange(len(states)), states])
        x[self.worth_column] = worth = distance[graph.origins].min()
        x[self.translation.columns(self.model.pi.values())] = np.minimum(distance, worth)
