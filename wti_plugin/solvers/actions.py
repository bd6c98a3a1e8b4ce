"""Enforcement's choices as columns, and sets of checks' states as linear expressions in them."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix

from ..core.checks import NO_CHECK
from ..core.game import Game
from ..core.network import Network
from ..core.plan import Plan

STATE_BITS = 1 << np.arange(5)
NO_COLUMN = -1


class Role(IntEnum):
    """T trains an airport, and N screens a side of it: its arrivals or its departures.

    A screens a flight alone, and W with its side.
    """

    T = 0
    N = 1
    A = 2
    W = 3
    NO_ACTION = 4


class Actions:
    """Binary columns, made as checks come into play. Four decide the state of each check.

    The states none, trained, airport, flight and both are 1 - T, T - N - A, N - W, A and W.
    What is in place or out of reach changes no probability (see `Game.probabilities`), so needs no bounds.

    Each period has columns of its own. With C checks in the network, check c of period p is p·C + c.
    """

    def __init__(self, games: Sequence[Game], periods: int = 1) -> None:
        self.network, self.constraints = network, constraints = games[0].network, games[0].constraints
        self._checks, self._periods, self.check_count = network.checks, periods, len(network.checks.owner)
        trained, screened, flights, exit_screened, exit_flights = (
            action.costs(network) * ~in_place for action, in_place in constraints.existing.by_action()
        )
        flights = np.concatenate([flights, exit_flights])
        # Each role's costs and columns, by its subject: an airport, a side, or a check.
        self._costs = trained, np.concatenate([screened, exit_screened]), flights, flights
        self._columns = [np.full(periods * len(costs), NO_COLUMN, np.int32) for costs in self._costs]
        possible = np.zeros(len(flights) + 1, bool)
        for game in games:
            possible[game.graph.check] = True
        subjects = self._subjects(np.flatnonzero(possible[:-1]))
        self.possible_costs = np.concatenate([costs[each] for costs, each in zip(self._costs[:3], subjects)])
        self.role, self.cost, self.payer = np.empty(0, int), np.empty(0), np.empty(0, int)
        # By column, the T and N columns of its airport and side.
        self.training, self.side = np.empty(0, int), np.empty(0, int)
        self.period = np.empty(0, int)
        self._undisturbed: dict[Network, np.ndarray] = {}

    @property
    def size(self) -> int:
        return len(self.role)

    def add_blank(self) -> int:
        """A column that stands for no action."""
        self._append(Role.NO_ACTION, np.zeros(1), np.full(1, NO_CHECK), np.full(1, NO_COLUMN))
        return self.size - 1

    def add(self, checks: np.ndarray) -> None:
        """Give these checks the columns that they lack, and their airports training in every period."""
        checks = checks[checks != NO_CHECK]
        checks, count = checks[self._columns[Role.A][checks] == NO_COLUMN], self.check_count
        in_every_period = (count * np.arange(self._periods)[:, None] + checks % count).ravel()
        for role, columns, costs in zip(Role, self._columns, self._costs):
            own = in_every_period if role is Role.T else checks
            new, first = np.unique(self._subjects(own)[role], return_index=True)
            new, first = (each[columns[new] == NO_COLUMN] for each in (new, first))
            columns[new] = self.size + np.arange(len(new))
            self._append(role, costs[new % len(costs)], own[first], self._checks.owner[own[first] % count])

    def of_checks(self, checks: np.ndarray) -> np.ndarray:
        """The columns T, N, A and W of each check, or `NO_COLUMN`."""
        found = np.stack([each[at] for each, at in zip(self._columns, self._subjects(checks))], axis=-1)
        found[checks == NO_CHECK] = NO_COLUMN
        return found

    def padded(self, x: np.ndarray) -> np.ndarray:
        """With 0 for the columns that are newer than `x`."""
        return x if len(x) == self.size else np.concatenate([x, np.zeros(self.size - len(x))])

    def state_fractions(self, x: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """For `of_checks`' rows, the LP value of each state: 0 or 1 for a plan."""
        trained, screened, alone, both = np.append(self.padded(x), 0.0)[columns].T
        return np.column_stack([1 - trained, trained - screened - alone, screened - both, alone, both])

    def in_states(self, columns: np.ndarray, masks: np.ndarray) -> tuple[csr_matrix, np.ndarray]:
        """For each row, how many of its checks are in a state of their mask, as matrix·x + constant."""
        return self.scoring(columns, ((masks[:, :, None] & STATE_BITS) > 0).astype(float))

    def scoring(self, columns: np.ndarray, points: np.ndarray) -> tuple[csr_matrix, np.ndarray]:
        """For each row, the sum of its checks' points for the state they are in, as matrix·x + constant."""
        none, trained, airport, flight, both = np.moveaxis(points, 2, 0)
        values = np.stack([trained - none, airport - trained, flight - trained, both - airport], axis=2)
        entries = np.nonzero(values)
        matrix = coo_matrix(
            (values[entries], (entries[0], columns[entries])), (len(columns), self.size)
        ).tocsr()
        matrix.eliminate_zeros()
        return matrix, none.sum(axis=1)

    def one_for_each_stop(self, columns: np.ndarray, flown: np.ndarray) -> np.ndarray:
        """The first itinerary to reach each airport as a first, a second or a later stop."""
        row, leg = np.nonzero(flown)
        stop = 3 * columns[row, leg, Role.T] + np.minimum(leg, 2)
        return np.unique(row[np.unique(stop, return_index=True)[1]])

    def links(self, columns: np.ndarray) -> csr_matrix:
        """For each of the N, A and W `columns`, the row that keeps one state from going negative."""
        sides, alone, both = (columns[self.role[columns] == role] for role in (Role.N, Role.A, Role.W))
        blocks = [
            (np.column_stack([self.training[sides], sides]), [1.0, -1.0]),
            (np.column_stack([self.training[alone], self.side[alone], alone]), [1.0, -1.0, -1.0]),
            (np.column_stack([self.side[both], both]), [1.0, -1.0]),
        ]
        values = np.concatenate([np.tile(signs, len(block)) for block, signs in blocks])
        indices = np.concatenate([block.ravel() for block, _ in blocks])
        widths = np.concatenate([np.full(len(block), len(signs)) for block, signs in blocks])
        return csr_matrix((values, indices, np.append(0, np.cumsum(widths))), shape=(len(widths), self.size))

    def with_airports(self, columns: np.ndarray) -> np.ndarray:
        """Actions' `columns`, and those that their links need."""
        needed = np.concatenate([columns, self.training[columns], self.side[columns]])
        return np.unique(needed[needed != NO_COLUMN])

    def plan(self, x: np.ndarray, period: int = 0) -> Plan:
        bought = np.append(self.padded(x), 0.0) > 0.5
        trained, sides, alone, both = (
            bought[each.reshape(self._periods, -1)[period]] for each in self._columns
        )
        (screened, exit_screened), (flights, exit_flights) = np.split(sides, 2), np.split(alone | both, 2)
        plan = Plan(trained, screened, flights, exit_screened, exit_flights)
        return plan.at(self.network, self.constraints.eligible) | self.constraints.existing

    def undisturbed(self, game: Game) -> np.ndarray:
        """A new array of detection by arc, with only what is in place."""
        if (network := game.network) not in self._undisturbed:
            self._undisturbed[network] = self.constraints.existing.detection(
                network, np.arange(self.check_count)
            )
        return self._undisturbed[network][game.graph.check] * game.factors

    def _subjects(self, checks: np.ndarray) -> tuple[np.ndarray, ...]:
        if self._periods == 1:
            return self._checks.owner[checks], self._checks.side[checks], checks, checks
        period, own = np.divmod(checks, self.check_count)
        first = period * len(self.network.airports)
        return first + self._checks.owner[own], 2 * first + self._checks.side[own], checks, checks

    def _append(self, role: Role, costs: np.ndarray, checks: np.ndarray, payers: np.ndarray) -> None:
        above = self.of_checks(checks)
        self.role = np.append(self.role, np.full(len(costs), role))
        self.cost, self.payer = np.append(self.cost, costs), np.append(self.payer, payers)
        self.period = np.append(self.period, np.maximum(checks, 0) // self.check_count)
        self.training = np.append(self.training, above[:, Role.T])
        self.side = np.append(self.side, above[:, Role.N] if role else np.full(len(costs), NO_COLUMN))
