"""What may be bought, and within which limits. Nothing else in this package knows of plans or money.

A *slot* is a check as one game meets it. Here every game shares one plan, so a slot is just the check.
`bought` gives each action's fraction in a relaxation. `taken` is a plan as a mask of actions, in which a
screened flight always has the role A.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ...core.checks import NO_CHECK, STATE_ACTIONS, state_of
from ...core.game import Game
from ...core.plan import Plan
from ..actions import Actions, Role
from ..budgets import cap_rows
from ..scaled_costs import ScaledCosts


class Variables:
    """Actions are numbered as they come into play. Arrays by slot end with an entry for `NO_CHECK`."""

    def __init__(self, games: Sequence[Game], budget: float) -> None:
        self.games, self._budget = games, budget
        self._network, self._constraints = network, constraints = games[0].network, games[0].constraints
        self._actions = Actions(games)
        self.scaled = ScaledCosts(self._actions.possible_costs)
        # In `scaled`' units. It falls in the search for a cheaper plan.
        self.limit = self.scaled.limit(budget)
        self._caps = np.array([constraints.caps.get(each, math.inf) for each in network.airports.country])
        # What each airport can spend, and a hair more for rounding.
        self._most = np.minimum(self._caps, budget) * (1 + 1e-12)
        # By slot and state.
        self.detection = self._within_reach()
        self._slots = np.empty(0, int)
        self.take_in(self._slots)

    @property
    def size(self) -> int:
        return self._actions.size

    @property
    def at_airports(self) -> np.ndarray:
        return self._actions.role <= Role.N

    @property
    def droppable(self) -> np.ndarray:
        """The actions that can be left out of any plan without breaking a limit."""
        return np.ones(self.size, bool)

    def slots(self, game: int) -> np.ndarray:
        """By arc of that game's graph."""
        return self.games[game].graph.check

    def take_in(self, slots: np.ndarray) -> None:
        """Give these slots their actions."""
        actions = self._actions
        self._slots = np.union1d(self._slots, slots[slots != NO_CHECK])
        actions.add(self._slots)
        self._of_slots = actions.of_checks(self._slots)
        cost, role = actions.cost, actions.role
        needs = cost + cost[actions.training] * (role != Role.T) + cost[actions.hall] * (role == Role.W)
        # By action. `site` is the training action of its airport.
        self.affordable, self.scaled_cost = needs <= self._most[actions.payer], self.scaled.of(cost)
        self.site = actions.training

    def of_slots(self, slots: np.ndarray) -> np.ndarray:
        """The actions T, N, A and W of each."""
        return self._actions.of_checks(slots)

    def fractions(self, bought: np.ndarray) -> np.ndarray:
        """By slot and state."""
        fractions = np.zeros(self.detection.shape)
        fractions[:, 0] = 1
        fractions[self._slots] = self._actions.state_fractions(bought, self._of_slots)
        # A slot that is not in play still feels what its airport does.
        rest = self._beside(bought > 0)
        fractions[rest] = self._actions.state_fractions(bought, self.of_slots(rest))
        return fractions

    def states(self, taken: np.ndarray) -> np.ndarray:
        """By slot."""
        states, slots = np.zeros(len(self.detection), int), self._beside(taken, in_play=True)
        states[slots] = states_of(np.append(self._actions.padded(taken), 0) > 0, self.of_slots(slots))
        return states

    def scoring(self, slots: np.ndarray, points: np.ndarray) -> tuple[csr_matrix, np.ndarray]:
        """For rows of slots, the sum of the points for their states, as matrix·bought + constant."""
        return self._actions.scoring(self.of_slots(slots), points.astype(float))

    def with_needs(self, actions: np.ndarray) -> np.ndarray:
        """Those that can be afforded, and the actions that their `links` name."""
        needed = self._actions.with_airports(actions[self.affordable[actions]])
        return needed[self.affordable[needed]]

    def links(self, actions: np.ndarray) -> csr_matrix:
        """Rows that may not be negative, which tie these actions to those that they need."""
        return self._actions.links(actions)

    def limits(self, new: np.ndarray) -> tuple[np.ndarray, csr_matrix, np.ndarray]:
        """The sums of spending that `new` actions add to: a number for each, the rows and their floors."""
        parts = [(np.empty(0, int), csr_matrix((0, self.size)), np.empty(0))]
        if math.isfinite(self.limit):
            parts.append((np.zeros(1, int), csr_matrix(-self.scaled_cost), np.array([-self.limit])))
        if self._constraints.caps:
            whose, matrix, lower = cap_rows(self._actions, self.scaled, self._actions.payer[new])
            parts.append((whose + 1, matrix, lower))
        whose, matrices, floors = zip(*parts)
        return np.concatenate(whose), vstack(matrices, format="csr"), np.concatenate(floors)

    def overspending(self, bought: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Actions to take and actions to leave, such that no plan which does so spends less than this one."""
        return np.flatnonzero(bought * self.scaled_cost[: len(bought)]), np.empty(0, int)

    def merged(self, bought: np.ndarray) -> np.ndarray:
        """With each flight's whole fraction on its action A, as in `taken`."""
        merged, (_, _, alone, both) = self._actions.padded(bought).copy(), self._of_slots.T
        merged[alone] += merged[both]
        merged[both] = 0
        return merged

    def parted(self, taken: np.ndarray) -> np.ndarray:
        """`taken` as `bought`."""
        bought, (_, hall, alone, both) = 1.0 * self._actions.padded(taken), self._of_slots.T
        bought[both] = bought[alone] * bought[hall]
        bought[alone] -= bought[both]
        return bought

    def filled(self, taken: np.ndarray, wanted: np.ndarray) -> np.ndarray:
        """With each of the `wanted` actions in turn, if it fits and its airport is trained."""
        actions, taken = self._actions, self._actions.padded(taken) > 0
        country, room = self._network.territories[actions.payer], self.limit - self.scaled_cost @ taken
        spent = np.bincount(country, actions.cost * taken)
        for action in wanted[~taken[wanted] & self.affordable[wanted]].tolist():
            cost, site = actions.cost[action], self.site[action]
            fits = spent[country[action]] + cost <= self._caps[actions.payer[action]] * (1 + 1e-13)
            if fits and self.scaled_cost[action] <= room and (site == action or taken[site]):
                taken[action] = True
                room -= self.scaled_cost[action]
                spent[country[action]] += cost
        return taken

    def plan(self, taken: np.ndarray) -> Plan:
        return self._actions.plan(taken)

    def allows(self, plan: Plan) -> bool:
        return self._constraints.allows(self._network, plan, self._budget)

    def spent(self, plan: Plan) -> float:
        return self._constraints.spend(self._network, plan)

    def values(self, plan: Plan) -> np.ndarray:
        """By game, from the exact evaluator."""
        return np.array([game.value(plan) for game in self.games])

    def _beside(self, active: np.ndarray, in_play: bool = False) -> np.ndarray:
        """The slots at the airports of these actions, without those in play unless asked."""
        airports = np.zeros(len(self._caps), bool)
        airports[self._actions.payer[np.flatnonzero(active)]] = True
        slots = airports[self._network.checks.owner]
        slots[self._slots] &= in_play
        return np.flatnonzero(slots)

    def _within_reach(self) -> np.ndarray:
        """A state that is too dear stands for no action."""
        network, constraints = self._network, self._constraints
        owner, route = network.checks.owner, network.checks.route
        checks = np.arange(len(owner))
        detection = constraints.state_probabilities(network, checks)
        costs = network.airports.cost_training[owner], network.airports.cost_airport[owner]
        to_pay = np.column_stack([*costs, network.routes.cost_flight[route]])
        to_pay = to_pay * ~np.column_stack(constraints.existing.actions_at(network, checks))
        too_dear = to_pay @ STATE_ACTIONS.T > self._most[owner, None]
        return np.vstack([np.where(too_dear, detection[:, :1], detection), np.zeros(5)])


def states_of(taken: np.ndarray, actions: np.ndarray) -> np.ndarray:
    """For rows of `Variables.of_slots`. `taken` ends with False, for an action that is missing."""
    return state_of(*(taken[actions[..., role]] for role in (Role.T, Role.N, Role.A)))
