"""IC, the constraint set that every published model shares: the actions, their states and the budget."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Callable

import numpy as np
import pyomo.core as pyo

from ...core.enums import State
from ...core.game import Game
from ...core.quantities import LARGEST_AMOUNT

STATES = tuple(state.key for state in State)
ROWS_PER_FLIGHT = 14
# A length this many times the ceiling is as good as any greater one, and kinder to the solver.
_LONGEST = 100


@dataclass(frozen=True, eq=False)
class Instance:
    """The sets and data of one game. Models count lengths in `length_unit` and spending in `money_unit`.

    `watch` is called often while a model is built, and may raise to stop.
    """

    game: Game
    budget: float
    watch: Callable[[], None]
    length_unit: float = 1.0
    money_unit: float = 1.0
    named: bool = False

    @cached_property
    def airports(self) -> list[str]:
        """V: labels for `game.graph.airports`, fit to stand in an LP file."""
        indices = self.game.graph.airports
        return [
            code if re.fullmatch("[A-Za-z0-9]{1,20}", code) else f"_{index}"
            for index, code in zip(indices, self.game.network.airports.code[indices])
        ]

    @cached_property
    def flights(self) -> list[tuple[str, str]]:
        """E: the ends of each of `game.routes`."""
        graph = self.game.graph
        return [(self.airports[i], self.airports[j]) for i, j in zip(graph.tail, graph.head)]

    @cached_property
    def probabilities(self) -> np.ndarray:
        """p, by flight and state."""
        return self.game.network.state_probabilities[self.game.routes]

    @cached_property
    def lengths(self) -> np.ndarray:
        """By flight and state: -log(1 - p) for NTM and DMM, and c + Rp for DJA."""
        return self.in_units(self.game.lengths(self.game.routes[:, None], self.probabilities))

    def in_units(self, lengths: np.ndarray) -> np.ndarray:
        return np.minimum(lengths, _LONGEST * self.game.length_of_value(self.game.ceiling)) / self.length_unit


def interdiction_model(instance: Instance) -> Any:
    """Maximise `worth` subject to IC. Each formulation adds the rows that hold `worth` down."""
    m = pyo.ConcreteModel()
    m.V = pyo.Set(initialize=instance.airports)
    m.E = pyo.Set(initialize=instance.flights, dimen=2)
    m.A = pyo.Set(initialize=STATES)

    m.train = pyo.Var(m.V, within=pyo.Binary)
    m.screen_airport = pyo.Var(m.V, within=pyo.Binary)
    m.screen_flight = pyo.Var(m.E, within=pyo.Binary)
    m.z = pyo.Var(m.E, m.A, within=pyo.Binary)
    m.worth = pyo.Var(within=pyo.NonNegativeReals)
    m.goal = pyo.Objective(expr=m.worth, sense=pyo.maximize)

    _limit_spending(m, instance)
    m.airport_needs_training = pyo.Constraint(m.V, rule=lambda m, j: m.screen_airport[j] <= m.train[j])
    m.link = pyo.Constraint(pyo.Any)
    for i, j in m.E:
        instance.watch()
        for number, row in enumerate(_state_rows(m, i, j), 1):
            m.link[i, j, number] = row
    return m


def actions(m: Any) -> list[Any]:
    """The variables x: training, then airport screening, then flight screening."""
    return [*m.train.values(), *m.screen_airport.values(), *m.screen_flight.values()]


def _state_rows(m: Any, i: str, j: str) -> Iterator[Any]:
    """Tie z, the one state that flight i→j is in, to the actions taken."""
    x_t, x_n, x_e = m.train[j], m.screen_airport[j], m.screen_flight[i, j]
    z_0, z_t, z_n, z_e, z_b = (m.z[i, j, a] for a in STATES)
    yield x_e <= x_t
    yield z_0 <= 1 - x_t
    yield z_0 >= 1 - x_t - x_n - x_e
    yield z_t <= x_t
    yield z_t <= 1 - x_e
    yield z_t <= 1 - x_n
    yield z_t >= x_t - x_e - x_n
    yield z_n <= x_n
    yield z_n <= 1 - x_e
    yield z_n >= x_n - x_e
    yield z_b <= x_n
    yield z_b <= x_e
    yield x_e + x_n <= z_b + 1
    yield z_0 + z_t + z_n + z_e + z_b == 1


def _limit_spending(m: Any, instance: Instance) -> None:
    """The budget and each country's cap. What is in place is free; what is out of reach is fixed at 0."""
    game, unit = instance.game, instance.money_unit
    network, constraints = game.network, game.constraints
    airports, routes, existing = game.graph.airports, game.routes, constraints.existing
    place = np.concatenate([airports, airports, network.routes.destination[routes]])
    in_place = np.concatenate(
        [existing.trained[airports], existing.screened[airports], existing.flights[routes]]
    )
    cost = np.concatenate(
        [
            network.airports.cost_training[airports],
            network.airports.cost_airport[airports],
            network.routes.cost_flight[routes],
        ]
    )
    for_sale = constraints.eligible[place] & ~in_place
    x = actions(m)
    # Screening that is in place at an untrained airport starts just when the airport is trained.
    waiting = in_place & ~existing.trained[place]
    m.starts_with_training = pyo.ConstraintList()
    for action in np.flatnonzero(waiting):
        m.starts_with_training.add(x[action] == x[np.searchsorted(airports, place[action])])
    for action in np.flatnonzero(~for_sale & ~waiting):
        x[action].setlb(int(in_place[action]))
        x[action].setub(int(in_place[action]))

    paid = for_sale & (cost > 0)
    price = np.minimum(cost / unit, LARGEST_AMOUNT).tolist()

    def spend(among: np.ndarray) -> Any:
        return pyo.quicksum(price[action] * x[action] for action in np.flatnonzero(among))

    m.spend = pyo.Expression(expr=spend(paid))
    if paid.any():
        m.budget = pyo.Constraint(expr=m.spend <= float(instance.budget / unit))
    m.cap = pyo.ConstraintList()
    for country, cap in sorted(constraints.caps.items()):
        if (there := paid & (network.airports.country[place] == country)).any():
            m.cap.add(spend(there) <= float(cap / unit))
