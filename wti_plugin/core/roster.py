"""A plan that screens flights on a share of days, and the teams that limit those shares."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix

from .checks import state_of
from .network import Network
from .plan import Plan

# What a sum of shares may exceed a whole number of teams by, through rounding alone.
SHARE_NOISE = 1e-9
_ALWAYS_GIVEN: Any = None


@dataclass(frozen=True, eq=False)
class Roster(Plan):
    """`shares` are by check. The masks of flights hold those with any share. Make one with `of`."""

    shares: np.ndarray = _ALWAYS_GIVEN

    @classmethod
    def of(cls, plan: Plan, shares: np.ndarray | None = None) -> Roster:
        """The plan's training and airport screening, with these shares or else its own."""
        shares = shares_of(plan) if shares is None else shares
        flights, exit_flights = np.split(shares > 0, 2)
        return cls(plan.trained, plan.screened, flights, plan.exit_screened, exit_flights, shares)

    def key(self) -> bytes:
        # No plan's key holds a negative index.
        return super().key() + np.int32(-1).tobytes() + self.shares[self.shares > 0].tobytes()

    def __or__(self, other: Plan) -> Roster:
        return Roster.of(super().__or__(other), np.maximum(self.shares, shares_of(other)))

    __ror__ = __or__

    def __and__(self, other: Plan) -> Roster:
        return Roster.of(super().__and__(other), np.minimum(self.shares, shares_of(other)))

    __rand__ = __and__

    def __sub__(self, other: Plan) -> Roster:
        return Roster.of(super().__sub__(other), np.maximum(self.shares - shares_of(other), 0.0))

    def copy(self) -> Roster:
        return Roster.of(super().copy(), self.shares.copy())

    def at(self, network: Network, airports: np.ndarray) -> Roster:
        return Roster.of(super().at(network, airports), self.shares * airports[network.checks.owner])

    def detection(self, network: Network, routes: np.ndarray) -> np.ndarray:
        trained, side_screened, _ = self.actions_at(network, routes)
        off, on = (
            network.checks.probabilities[routes, state_of(trained, side_screened, day)] for day in (0, 1)
        )
        share = self.shares[routes]
        return (1 - share) * off + share * on

    def flight_spend(self, network: Network) -> np.ndarray:
        return self.shares.reshape(2, -1).sum(axis=0) * network.routes.cost_flight

    def spend_by_payer(self, network: Network) -> np.ndarray:
        checks, screened = network.checks, np.flatnonzero(self.shares)
        paid = self.shares[screened] * network.routes.cost_flight[checks.route[screened]]
        return self.airport_spend(network) + np.bincount(checks.owner[screened], paid, len(network.airports))

    spend_on_arrival = spend_by_payer

    def cost(self, network: Network) -> float:
        # Many shares that use up a budget of 1,500 add up to 1,499.9999999999.
        exact = super().cost(network)
        rounded = float(f"{exact:.9g}")
        return rounded if abs(rounded - exact) <= 1e-12 * exact else exact


def shares_of(plan: Plan) -> np.ndarray:
    """By check. A fixed plan screens its flights every day."""
    if isinstance(plan, Roster):
        return plan.shares
    return np.concatenate([plan.flights, plan.exit_flights]).astype(float)


def workload(network: Network, plan: Plan) -> np.ndarray:
    """By airport, the flights that it screens on an average day."""
    return np.bincount(network.checks.owner, shares_of(plan), len(network.airports))


@dataclass(frozen=True, eq=False)
class TeamLimits:
    """Each row of `duties` counts, by check, the teams that one airport needs at once. It has `teams`."""

    duties: csr_matrix
    teams: np.ndarray

    @classmethod
    def by_day(cls, network: Network, teams: np.ndarray) -> TeamLimits:
        """A team screens one flight a day. `teams` is by airport, and infinite where there is no limit."""
        owner, limited = network.checks.owner, np.flatnonzero(np.isfinite(teams))
        duties = csr_matrix((np.ones(len(owner)), (owner, np.arange(len(owner)))), (len(teams), len(owner)))
        return cls(duties[limited], teams[limited])

    def room(self, existing: Plan) -> np.ndarray:
        """What is screened already keeps a team busy."""
        return np.maximum(self.teams - self.duties @ shares_of(existing), 0.0)

    def allow(self, plan: Plan, existing: Plan) -> bool:
        return bool((self.duties @ shares_of(plan - existing) <= self.room(existing) + SHARE_NOISE / 2).all())
