"""A built model, and the way between its columns and plans."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import pyomo.core as pyo
from scipy.sparse import csr_matrix, vstack

from ...core.errors import TooLargeError
from ...core.language import format_number, tr
from ...core.plan import Plan
from ..highs import MatrixProgram
from .interdiction import ROWS_PER_FLIGHT, STATES, Instance, actions, interdiction_model
from .pyomo_bridge import Translation

# Half as much again as the largest published instance.
MAX_ROWS = 1_500_000


class Formulation:
    """IC, plus the trafficker's problem as a subclass states it."""

    def __init__(self, instance: Instance) -> None:
        self.instance, self.game = instance, instance.game
        self._refuse_if_too_large()
        self.model = m = interdiction_model(instance)
        self.add_trafficker(m)
        self.translation = Translation(m, instance.watch, instance.named)
        self.action_columns = self.translation.columns(actions(m))
        self.state_columns = self.translation.columns(m.z.values()).reshape(-1, len(STATES))
        (self.worth_column,) = self.translation.columns([m.worth])

    def add_trafficker(self, m: Any) -> None:
        """Add the variables and rows that keep `worth` down to the trafficker's best reply."""

    def trafficker_size(self) -> tuple[int, int]:
        """How many variables and rows the trafficker's problem takes."""
        raise NotImplementedError

    def complete(self, x: np.ndarray, states: np.ndarray) -> None:
        """Fill in `worth` and the trafficker's columns, given the state of each flight."""
        raise NotImplementedError

    @cached_property
    def program(self) -> MatrixProgram:
        return self.translation.program()

    @cached_property
    def spending(self) -> np.ndarray:
        """What each column costs."""
        return self.translation.coefficients(self.model.spend)

    def length(self, m: Any, flight: int) -> Any:
        """u: the length of one of the flights, in the state that z gives it."""
        i, j = self.instance.flights[flight]
        lengths = self.instance.lengths[flight].tolist()
        return pyo.quicksum(length * m.z[i, j, a] for a, length in zip(STATES, lengths))

    def plan(self, x: np.ndarray) -> Plan:
        game, airports = self.game, self.game.graph.airports
        plan = game.constraints.existing.copy()
        taken = np.split(x[self.action_columns] > 0.5, [len(airports), 2 * len(airports)])
        plan.trained[airports], plan.screened[airports], plan.flights[game.routes] = taken
        return plan | game.constraints.existing

    def solution(self, plan: Plan) -> np.ndarray:
        """Every column's value under a plan, for a warm start."""
        game, airports = self.game, self.game.graph.airports
        x, plan = np.zeros(self.translation.column_count), plan - plan.untrained_screening(game.network)
        x[self.action_columns] = np.concatenate(
            [plan.trained[airports], plan.screened[airports], plan.flights[game.routes]]
        )
        states = plan.states(game.network, game.routes)
        x[self.state_columns[np.arange(len(states)), states]] = 1
        self.complete(x, states)
        return x

    def _refuse_if_too_large(self) -> None:
        airports, flights = len(self.game.graph.airports), len(self.game.routes)
        variables, rows = self.trafficker_size()
        variables += 2 * airports + (1 + len(STATES)) * flights + 1
        rows += airports + ROWS_PER_FLIGHT * flights + 1
        if rows > MAX_ROWS:
            raise TooLargeError(
                tr(
                    "{corridor}: the published {model} formulation would have {variables} variables and "
                    "{rows} constraints, past the limit of {limit} constraints. Use the fast method, or "
                    "lower the most flights in an itinerary (MAX_LEGS)."
                ).format(
                    corridor=self.game.corridor.name,
                    model=self.game.trafficker.name,
                    variables=format_number(variables),
                    rows=format_number(rows),
                    limit=format_number(MAX_ROWS),
                )
            )


def with_row(program: MatrixProgram, coefficients: np.ndarray, upper: float) -> MatrixProgram:
    """The same program, with `coefficients`·x ≤ `upper`."""
    return replace(
        program,
        matrix=vstack([program.matrix, csr_matrix(coefficients)], format="csr"),
        row_lower=np.append(program.row_lower, -np.inf),
        row_upper=np.append(program.row_upper, upper),
    )
