"""What may be bought in which year. Each year has its own actions, and training says "trained by then"."""

from __future__ import annotations

import math
from collections.abc import Sequence
from types import SimpleNamespace
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ...core.game import Game
from ...core.plan import Plan
from ...core.years import allowed, spending
from ..actions import Role
from ..weighted.variables import Variables
from .stack import Stack


class YearlyVariables(Variables):
    """Plans are those of the `stack`. A *purse* is a year's budget, or a country's cap in a year."""

    def __init__(self, game: Game, budgets: Sequence[float]) -> None:
        self._game, self._budgets, self._last = game, budgets, len(budgets) - 1
        self.stack = stack = Stack(game.network, game.constraints, len(budgets))
        self._checks = [stack.checks(game.graph.check, year) for year in range(stack.years)]
        # To lay out its actions, the base class asks a game for no more than this.
        layouts: list[Any] = [
            SimpleNamespace(
                network=stack.network, constraints=stack.constraints, graph=SimpleNamespace(check=each)
            )
            for each in self._checks
        ]
        super().__init__(layouts, sum(budgets))
        self.games = [game] * stack.years
        caps, (_, first) = game.constraints.caps, np.unique(game.network.territories, return_index=True)
        by_country = [caps.get(each, math.inf) for each in game.network.airports.country[first]]
        # By year: its budget, then each country's cap.
        self._purses = np.array(
            [[self.scaled.limit(each) for each in (own, *by_country)] for own in budgets], float
        )

    def slots(self, game: int) -> np.ndarray:
        return self._checks[game]

    def take_in(self, slots: np.ndarray) -> None:
        super().take_in(self.stack.in_every_year(slots.ravel()))
        actions = self._actions
        self._year, self._airport = np.divmod(actions.payer, self.stack.airports)
        self._cap = 1 + self._game.network.territories[self._airport]
        self._trains, self._own_cost = actions.role == Role.T, self.scaled_cost
        # By year and airport.
        self._training = np.zeros((self.stack.years, self.stack.airports), int)
        self._training[self._year[self._trains], self._airport[self._trains]] = np.flatnonzero(self._trains)
        # Whatever is ever trained is trained by the last year, so the total counts it there.
        self.scaled_cost = self.scaled_cost * ~(self._trains & (self._year < self._last))

    @property
    def droppable(self) -> np.ndarray:
        return ~self._trains

    def with_needs(self, actions: np.ndarray) -> np.ndarray:
        needed = super().with_needs(actions)
        return np.union1d(needed, self._training[:, self._airport[needed]])

    def links(self, actions: np.ndarray) -> csr_matrix:
        earlier, later = self._training_pairs(actions)
        pairs, count = np.column_stack([later, earlier]).ravel(), len(later)
        lasts = csr_matrix((np.tile([1.0, -1.0], count), pairs, 2 * np.arange(count + 1)), (count, self.size))
        return vstack([super().links(actions), lasts], format="csr")

    def limits(self, new: np.ndarray) -> tuple[np.ndarray, csr_matrix, np.ndarray]:
        total, matrix, floor = super().limits(new)
        sizes = self._purses.ravel()
        purses = np.unique(self._purses_of(new, self._year[new]))
        purses = purses[np.isfinite(sizes[purses])]
        rows = vstack([matrix, -self._charges()[purses]], format="csr")
        return np.append(total, 1 + purses), rows, np.append(floor, -sizes[purses])

    def overspending(self, bought: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        paid, _ = super().overspending(bought)
        trained = self._trains & (self._actions.padded(bought) > 0)
        years = np.unique(self._training[:, self._airport[trained]])
        return np.union1d(paid, years[trained[years]]), years[~trained[years]]

    def filled(self, taken: np.ndarray, wanted: np.ndarray) -> np.ndarray:
        """Training that does not fit in its year is bought in the latest earlier one that has room."""
        taken = self._actions.padded(taken) > 0
        room = self._purses - (self._charges() @ taken).reshape(self._purses.shape)
        in_all = self.limit - self.scaled_cost @ taken
        for action in wanted[self.affordable[wanted]].tolist():
            year, scaled_cost, purses = self._year[action], self._own_cost[action], [0, self._cap[action]]
            if taken[action] or not (self._trains[action] or taken[self.site[action]]):
                continue
            fits = np.flatnonzero((room[: year + 1, purses] >= scaled_cost).all(axis=1))
            bought = self._training[:, self._airport[action]] if self._trains[action] else np.array([action])
            planned = np.flatnonzero(taken[bought])
            if not (len(fits) and (self._trains[action] or fits[-1] == year)):
                continue
            if len(planned):
                room[planned[0], purses] += scaled_cost
            elif scaled_cost <= in_all:
                in_all -= scaled_cost
            else:
                continue
            room[fits[-1], purses] -= scaled_cost
            taken[bought[fits[-1] :] if self._trains[action] else bought] = True
        return taken

    def allows(self, plan: Plan) -> bool:
        return allowed(self._game, self.stack.split(plan), self._budgets)

    def spent(self, plan: Plan) -> float:
        return float(f"{sum(spending(self._game, self.stack.split(plan))):.14g}")

    def values(self, plan: Plan) -> np.ndarray:
        return np.array([self._game.value(each) for each in self.stack.split(plan)])

    def _training_pairs(self, actions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Those of the actions that train before the last year, and the same a year on."""
        earlier = actions[self._trains[actions] & (self._year[actions] < self._last)]
        return earlier, self._training[self._year[earlier] + 1, self._airport[earlier]]

    def _purses_of(self, actions: np.ndarray, years: np.ndarray) -> np.ndarray:
        """Each action's budget, then each one's cap, as positions in the flattened purses."""
        first = years * self._purses.shape[1]
        return np.append(first, first + self._cap[actions])

    def _charges(self) -> csr_matrix:
        """By purse and action. A year pays for its training, less what was trained the year before."""
        actions = np.arange(self.size)
        earlier, later = self._training_pairs(actions)
        purses = self._purses_of(np.append(actions, earlier), np.append(self._year, self._year[later]))
        scaled, columns = np.append(self._own_cost, -self._own_cost[earlier]), np.append(actions, earlier)
        return csr_matrix((np.tile(scaled, 2), (purses, np.tile(columns, 2))), (self._purses.size, self.size))
