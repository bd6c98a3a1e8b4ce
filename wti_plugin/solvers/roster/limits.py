"""What a roster may not exceed: the budget, each country's cap, and each airport's teams."""

from __future__ import annotations

import numpy as np

from ...core.network import Network
from ...core.plan import Constraints, Plan
from ...core.roster import SHARE_NOISE, Roster, shares_of, workload
from ..budgets import NO_CAP, Budgets


class Limits:
    """Flights that are screened already cost nothing, but each keeps a team busy."""

    def __init__(self, network: Network, constraints: Constraints, budget: float, teams: np.ndarray) -> None:
        self.network, self.constraints, self.budget = network, constraints, budget
        # By check.
        self.in_place = shares_of(constraints.existing)
        self.cost = network.routes.cost_flight[network.checks.route] * (1 - self.in_place)
        # By airport.
        self.free_teams = np.maximum(teams - workload(network, constraints.existing), 0.0)
        self.budgets = Budgets(network, constraints.caps, [budget])

    def spend(self, plan: Plan) -> float:
        return self.constraints.spend(self.network, plan)

    def allow(self, plan: Plan) -> bool:
        load = workload(self.network, plan - self.constraints.existing)
        within_teams = bool((load <= self.free_teams + SHARE_NOISE / 2).all())
        return within_teams and self.constraints.allows(self.network, plan, self.budget)

    def left_for_flights(self, plan: Plan) -> np.ndarray:
        """Of the budget and then each cap, once the plan's training and airport screening are paid."""
        spend = (plan - self.constraints.existing).airport_spend(self.network)
        return np.maximum(self.budgets.amounts[0] - self.budgets.spent(spend, np.arange(len(spend))), 0)

    def fitted(self, plan: Plan, checks: np.ndarray, shares: np.ndarray) -> Roster:
        """The plan's airports with new shares, shrunk wherever they overstep a limit."""
        owner, cost = self.network.checks.owner[checks], self.cost[checks]
        shares = (
            np.where(shares < 1e-11, 0.0, np.where(shares > 1 - 1e-11, 1.0, shares)) * plan.trained[owner]
        )
        shares = shares * (1 - self.in_place[checks])
        left = self.left_for_flights(plan)
        shares *= _shrinking(np.bincount(owner, shares, len(self.free_teams)), self.free_teams)[owner]
        cap_of = self.budgets.cap_of[owner]
        by_cap = _shrinking(self.budgets.spent(shares * cost, owner), left)[cap_of]
        shares *= np.where((cost > 0) & (cap_of != NO_CAP), by_cap, 1.0)
        shares *= np.where(cost > 0, _shrinking(np.array([shares @ cost]), left[:1]), 1.0)
        by_check = self.in_place.copy()
        by_check[checks] += shares
        return Roster.of(plan, by_check)


def _shrinking(used: np.ndarray, room: np.ndarray) -> np.ndarray:
    return np.divide(room, used, out=np.ones(len(used)), where=used > room * (1 + 1e-14))
