"""Enforcement's choices as columns, and sets of flight states as linear expressions in them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix

from ...core.game import Game
from ...core.plan import Plan

STATE_BITS = 1 << np.arange(5)


class Actions:
    """Four blocks of binary columns over the games' airports and flights.

    T trains an airport and N screens it; A screens a flight alone, and W as well as its airport.
    The states none, trained, airport, flight and both are then 1 - T, T - N - A, N - W, A and W.
    What is in place or out of reach changes no probability (see `Game.probabilities`), so needs no bounds.
    """

    def __init__(self, games: Sequence[Game]) -> None:
        self.network, self.constraints = network, constraints = games[0].network, games[0].constraints
        self.routes = np.unique(np.concatenate([game.routes for game in games]))
        self.airports, arrival = np.unique(network.routes.destination[self.routes], return_inverse=True)
        self.airport_columns = 2 * len(self.airports)
        flights = self.airport_columns + np.arange(len(self.routes))
        # The columns T, N, A and W that decide each route's state.
        self.of_route = np.column_stack(
            [arrival, arrival + len(self.airports), flights, flights + len(self.routes)]
        )
        existing = constraints.existing
        flight_cost = (network.routes.cost_flight * ~existing.flights)[self.routes]
        self.cost = np.concatenate(
            [
                (network.airports.cost_training * ~existing.trained)[self.airports],
                (network.airports.cost_airport * ~existing.screened)[self.airports],
                flight_cost,
                flight_cost,
            ]
        )
        self.size = len(self.cost)
        self.payer = self.airports[
            np.concatenate([np.tile(np.arange(len(self.airports)), 2), arrival, arrival])
        ]

    def state_shares(self, x: np.ndarray) -> np.ndarray:
        """Each route's share in each state: all 0 or 1 for a plan, in between for a relaxation."""
        trained, screened, alone, both = x[self.of_route].T
        return np.column_stack([1 - trained, trained - screened - alone, screened - both, alone, both])

    def in_states(self, routes: np.ndarray, masks: np.ndarray) -> tuple[csr_matrix, np.ndarray]:
        """For each row, how many of its routes are in a state of their mask, as matrix·x + constant."""
        return self.scoring(routes, ((masks[:, :, None] & STATE_BITS) > 0).astype(float))

    def scoring(self, routes: np.ndarray, points: np.ndarray) -> tuple[csr_matrix, np.ndarray]:
        """For each row, the sum of its routes' points for the state they are in, as matrix·x + constant."""
        none, trained, airport, flight, both = np.moveaxis(points, 2, 0)
        values = np.stack([trained - none, airport - trained, flight - trained, both - airport], axis=2)
        row, leg, action = np.nonzero(values)
        entries = row, self.of_route[routes[row, leg], action]
        matrix = coo_matrix((values[row, leg, action], entries), shape=(len(routes), self.size)).tocsr()
        matrix.eliminate_zeros()
        return matrix, none.sum(axis=1)

    def one_for_each_stop(self, routes: np.ndarray, flown: np.ndarray) -> np.ndarray:
        """The first itinerary to reach each airport as a first, a second or a later stop."""
        row, leg = np.nonzero(flown)
        stop = 3 * self.of_route[routes[row, leg], 0] + np.minimum(leg, 2)
        return np.unique(row[np.unique(stop, return_index=True)[1]])

    def links(self, columns: np.ndarray) -> csr_matrix:
        """For each of the N, A and W `columns`, the row that keeps one state's share from going negative."""
        airports, routes = len(self.airports), len(self.routes)
        screened = columns[(columns >= airports) & (columns < self.airport_columns)]
        flights = columns[(columns >= self.airport_columns) & (columns < self.size)] - self.airport_columns
        alone, both = (
            self.of_route[flights[flights < routes]],
            self.of_route[flights[flights >= routes] - routes],
        )
        blocks = [
            (np.column_stack([screened - airports, screened]), [1.0, -1.0]),
            (alone[:, :3], [1.0, -1.0, -1.0]),
            (both[:, [1, 3]], [1.0, -1.0]),
        ]
        values = np.concatenate([np.tile(signs, len(block)) for block, signs in blocks])
        indices = np.concatenate([block.ravel() for block, _ in blocks])
        widths = np.concatenate([np.full(len(block), len(signs)) for block, signs in blocks])
        return csr_matrix((values, indices, np.append(0, np.cumsum(widths))), shape=(len(widths), self.size))

    def with_airports(self, columns: np.ndarray) -> np.ndarray:
        """`columns` and those that their links need."""
        actions = columns[columns < self.size]
        airports = np.searchsorted(self.airports, self.payer[actions])
        return np.unique(np.concatenate([columns, airports, airports + len(self.airports)]))

    def plan(self, x: np.ndarray) -> Plan:
        trained, screened, alone, both = (x[self.of_route] > 0.5).T
        arrival = self.network.routes.destination[self.routes]
        plan = Plan.empty(self.network)
        plan.trained[arrival], plan.screened[arrival], plan.flights[self.routes] = (
            trained,
            screened,
            alone | both,
        )
        return plan.at(self.network, self.constraints.eligible) | self.constraints.existing
