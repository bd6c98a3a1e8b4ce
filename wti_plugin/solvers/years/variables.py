"""What may be bought in which year. Each year has its own actions, and training says "trained by then"."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ..actions import Role
from ..weighted.variables import Variables


class YearlyVariables(Variables):
    def take_in(self) -> None:
        super().take_in()
        actions, years = self._actions, len(self._amounts)
        self._year, self._airport, self._trains = actions.period, actions.payer, actions.role == Role.T
        # By year and airport.
        self._training = np.zeros((years, len(self._most)), int)
        self._training[self._year[self._trains], self._airport[self._trains]] = np.flatnonzero(self._trains)
        self._own_cost, self._not_last = self.scaled_cost, self._year < years - 1
        self._charges = self._budgets.charges(self._own_cost, self._airport, self._year, self._trains)
        self._room = self._budgets.in_units(self.scaled)
        # Whatever is ever trained is trained by the last year, so the total counts it there.
        self.scaled_cost = self._own_cost * ~(self._trains & self._not_last)

    @property
    def droppable(self) -> np.ndarray:
        return ~self._trains

    def with_needs(self, actions: np.ndarray) -> np.ndarray:
        needed = super().with_needs(actions)
        return np.union1d(needed, self._training[:, self._airport[needed]])

    def links(self, actions: np.ndarray) -> csr_matrix:
        earlier = actions[self._trains[actions] & self._not_last[actions]]
        later = self._training[self._year[earlier] + 1, self._airport[earlier]]
        pairs, count = np.column_stack([later, earlier]).ravel(), len(later)
        lasts = csr_matrix((np.tile([1.0, -1.0], count), pairs, 2 * np.arange(count + 1)), (count, self.size))
        return vstack([super().links(actions), lasts], format="csr")

    def overspending(self, bought: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        paid, _ = super().overspending(bought)
        trained = self._trains & (self._actions.padded(bought) > 0)
        years = np.unique(self._training[:, self._airport[trained]])
        return np.union1d(paid, years[trained[years]]), years[~trained[years]]

    def filled(self, taken: np.ndarray, wanted: np.ndarray) -> np.ndarray:
        """Training that does not fit in its year is bought in the latest earlier one that has room."""
        taken = self._actions.padded(taken) > 0
        room = self._room - (self._charges @ taken).reshape(self._room.shape)
        in_all = self.limit - self.scaled_cost @ taken
        for action in wanted[self.affordable[wanted]].tolist():
            year, scaled_cost = self._year[action], self._own_cost[action]
            limits = sorted({0, self._budgets.cap_of[self._airport[action]]})
            if taken[action] or not (self._trains[action] or taken[self.site[action]]):
                continue
            fits = np.flatnonzero((room[: year + 1, limits] >= scaled_cost).all(axis=1))
            bought = self._training[:, self._airport[action]] if self._trains[action] else np.array([action])
            planned = np.flatnonzero(taken[bought])
            if not (len(fits) and (self._trains[action] or fits[-1] == year)):
                continue
            if len(planned):
                room[planned[0], limits] += scaled_cost
            elif scaled_cost <= in_all:
                in_all -= scaled_cost
            else:
                continue
            room[fits[-1], limits] -= scaled_cost
            taken[bought[fits[-1] :] if self._trains[action] else bought] = True
        return taken

    def _lesser_limits(self, new: np.ndarray) -> tuple[np.ndarray, csr_matrix, np.ndarray]:
        first = self._year[new] * self._room.shape[1]
        limits = np.union1d(first, first + self._budgets.cap_of[self._airport[new]])
        limits = limits[np.isfinite(self._room.ravel()[limits])]
        return limits, -self._charges[limits], -self._room.ravel()[limits]
