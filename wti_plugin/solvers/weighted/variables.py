"""What may be bought, and within which limits. Nothing else in this package knows of plans or money.

A *slot* is a check in one period with one network's probabilities. Games that agree on both share it.
`bought` gives each action's LP value. `taken` is a plan as a mask of actions, in which a screened flight
always has the role A.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ...core.checks import NO_CHECK, STATE_ACTIONS, state_of
from ...core.monitor import Monitor
from ...core.network import Network
from ...core.plan import Plan, affordable
from ...core.years import allowed, spending
from ..actions import Actions, Role
from ..budgets import NO_CAP, Budgets
from ..problem import Objective
from ..scaled_costs import ScaledCosts
from ..size_limits import require_room_for_scenarios, require_room_for_years


class Reach(NamedTuple):
    """Detection by check, ending with `NO_CHECK`. A state that is too dear stands for no action."""

    by_state: np.ndarray
    strongest: np.ndarray
    changeable: np.ndarray


class Variables:
    """Slots and actions are numbered as they come into play. Arrays by slot end with one for `NO_CHECK`."""

    def __init__(self, objective: Objective, budgets: Sequence[float]) -> None:
        self.objective, self.games, self._amounts = objective, objective.games, budgets
        networks = dict.fromkeys(game.network for game in self.games)
        require_room_for_years(self.games[0].network, len(budgets))
        require_room_for_scenarios(self.games[0].network, len(networks))
        self._actions = Actions(self.games, len(budgets))
        self._budgets = Budgets(self._actions.network, objective.constraints.caps, budgets)
        self.scaled = ScaledCosts(self._actions.possible_costs)
        # On all the periods together, in scaled units. It falls in the search for a cheaper plan.
        self.limit = self.scaled.limit(sum(budgets))
        self._most = self._budgets.most_at()
        self._reach = {network: self._within_reach(network) for network in networks}
        self._layers = [(game.network, term.period) for game, term in zip(self.games, objective.terms)]
        # By layer and check, the slot if it has one yet.
        self._slot_of = {
            layer: np.full(self._actions.check_count + 1, NO_CHECK, np.int32) for layer in set(self._layers)
        }
        # By slot, in blocks: its check as `Actions` numbers it, and its detection by state.
        self._checks, self._detection, self._slot_count = [np.empty(0, int)], [np.empty((0, 5))], 0
        self.take_in()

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

    def reach(self, game: int) -> Reach:
        return self._reach[self.games[game].network]

    def slots(self, game: int, checks: np.ndarray) -> np.ndarray:
        """For checks that this game meets. New ones can be used after `take_in`."""
        slot_of, period = self._slot_of[self._layers[game]], self._layers[game][1]
        new = np.unique(checks[(slot_of[checks] == NO_CHECK) & (checks != NO_CHECK)])
        slot_of[new] = self._slot_count + np.arange(len(new))
        self._slot_count += len(new)
        self._checks.append(period * self._actions.check_count + new.astype(int))
        self._detection.append(self.reach(game).by_state[new])
        return slot_of[checks].astype(int)

    def take_in(self) -> None:
        """Give the new slots their actions."""
        actions = self._actions
        self._checks, self._detection = [np.concatenate(self._checks)], [np.vstack(self._detection)]
        actions.add(self._checks[0])
        self._of_slots = actions.of_checks(np.append(self._checks[0], NO_CHECK))
        # By slot and state.
        self.detection = np.vstack([self._detection[0], np.zeros(5)])
        cost, role = actions.cost, actions.role
        needs = cost + cost[actions.training] * (role != Role.T) + cost[actions.side] * (role == Role.W)
        # By action. `site` is the training action of its airport.
        self.affordable, self.scaled_cost = needs <= self._most[actions.payer], self.scaled.of(cost)
        self.site = actions.training

    def of_slots(self, slots: np.ndarray) -> np.ndarray:
        """The actions T, N, A and W of each."""
        return self._of_slots[slots]

    def fractions(self, bought: np.ndarray) -> np.ndarray:
        """By slot and state."""
        return self._actions.state_fractions(bought, self._of_slots)

    def states(self, taken: np.ndarray) -> np.ndarray:
        """By slot."""
        return states_of(np.append(self._actions.padded(taken), 0) > 0, self._of_slots)

    def detections(self, bought: np.ndarray, fraction: float) -> Iterator[np.ndarray]:
        """By game and arc, the highest detection that more than this `fraction` of a solution reaches."""
        actions = self._actions
        trained = (actions.role == Role.T) & (actions.padded(bought) > 0)
        by_layer: dict[tuple[Network, int], np.ndarray] = {}
        for game, (network, period) in zip(self.games, self._layers):
            if (network, period) not in by_layer:
                acting = np.zeros(len(self._most), bool)
                acting[actions.payer[trained & (actions.period == period)]] = True
                # A check with no slot still feels what its airport does.
                checks, reach = np.flatnonzero(acting[network.checks.owner]), self._reach[network]
                columns = actions.of_checks(period * actions.check_count + checks)
                detection, mix = reach.by_state[checks], actions.state_fractions(bought, columns)
                as_strong = ((detection[:, None, :] >= detection[:, :, None]) * mix[:, None, :]).sum(axis=2)
                by_layer[network, period] = by_check = reach.by_state[:, 0].copy()
                by_check[checks] = np.where(as_strong > fraction, detection, 0).max(axis=1)
            yield by_layer[network, period][game.graph.check] * game.factors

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
        parts = []
        if math.isfinite(self.limit):
            parts.append((np.zeros(1, int), csr_matrix(-self.scaled_cost), np.array([-self.limit])))
        whose, matrix, lower = self._lesser_limits(new)
        parts.append((whose + 1, matrix, lower))
        whose, matrices, floors = zip(*parts)
        return np.concatenate(whose), vstack(matrices, format="csr"), np.concatenate(floors)

    def overspending(self, bought: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Actions to take and actions to leave, such that no plan which does so spends less than this one."""
        return np.flatnonzero(bought * self.scaled_cost[: len(bought)]), np.empty(0, int)

    def merged(self, bought: np.ndarray) -> np.ndarray:
        """With each flight's whole fraction on its action A, as in `taken`."""
        merged, (_, _, alone, both) = self._actions.padded(bought).copy(), self._of_slots[:-1].T
        merged[alone] += merged[both]
        merged[both] = 0
        return merged

    def parted(self, taken: np.ndarray) -> np.ndarray:
        """`taken` as `bought`, without screening that lacks its training."""
        bought, (_, side, alone, both) = 1.0 * self._actions.padded(taken), self._of_slots[:-1].T
        bought *= bought[self.site]
        bought[both] = bought[alone] * bought[side]
        bought[alone] -= bought[both]
        return bought

    def filled(self, taken: np.ndarray, wanted: np.ndarray) -> np.ndarray:
        """With each of the `wanted` actions in turn, if it fits and its airport is trained."""
        actions, taken = self._actions, self._actions.padded(taken) > 0
        cap_of, room = self._budgets.cap_of[actions.payer], self.limit - self.scaled_cost @ taken
        spent, caps = self._budgets.spent(actions.cost * taken, actions.payer), self._budgets.amounts[0]
        for action in wanted[~taken[wanted] & self.affordable[wanted]].tolist():
            cost, site, cap = actions.cost[action], self.site[action], cap_of[action]
            fits = cap == NO_CAP or affordable(spent[cap] + cost, caps[cap])
            if fits and self.scaled_cost[action] <= room and (site == action or taken[site]):
                taken[action] = True
                room -= self.scaled_cost[action]
                spent[cap] += cost
        return taken

    def plans(self, taken: np.ndarray) -> list[Plan]:
        """One for each period."""
        return [self._actions.plan(taken, period) for period in range(len(self._amounts))]

    def allows(self, plans: Sequence[Plan]) -> bool:
        return allowed(self.games[0], plans, self._amounts)

    def spent(self, plans: Sequence[Plan]) -> float:
        return float(f"{sum(spending(self.games[0], plans)):.14g}")

    def values(self, plans: Sequence[Plan], monitor: Monitor) -> np.ndarray:
        """By game, from the exact evaluator."""
        played = monitor.each(zip(self.games, self._layers))
        return np.array([game.value(plans[period]) for game, (_, period) in played])

    def _lesser_limits(self, new: np.ndarray) -> tuple[np.ndarray, csr_matrix, np.ndarray]:
        """As `limits`, but for the one on all spending."""
        if not self._actions.constraints.caps:
            return np.empty(0, int), csr_matrix((0, self.size)), np.empty(0)
        return self._budgets.cap_rows(self._actions, self.scaled, self._actions.payer[new])

    def _within_reach(self, network: Network) -> Reach:
        constraints = self._actions.constraints
        owner, route = network.checks.owner, network.checks.route
        checks = np.arange(len(owner))
        detection = constraints.state_probabilities(network, checks)
        costs = network.airports.cost_training[owner], network.airports.cost_airport[owner]
        to_pay = np.column_stack([*costs, network.routes.cost_flight[route]])
        to_pay = to_pay * ~np.column_stack(constraints.existing.actions_at(network, checks))
        too_dear = to_pay @ STATE_ACTIONS.T > self._most[owner, None]
        by_state = np.vstack([np.where(too_dear, detection[:, :1], detection), np.zeros(5)])
        return Reach(by_state, by_state.max(axis=1), np.ptp(by_state, axis=1) > 0)


def states_of(taken: np.ndarray, actions: np.ndarray) -> np.ndarray:
    """For rows of `Variables.of_slots`. `taken` ends with False, for an action that is missing."""
    return state_of(*(taken[actions[..., role]] for role in (Role.T, Role.N, Role.A)))
