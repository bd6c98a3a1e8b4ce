"""What enforcement does, what it may do, and what that costs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from .network import Network


@dataclass(frozen=True, eq=False)
class Plan:
    """Boolean masks over the whole network: two by airport, and `flights` by route."""

    trained: np.ndarray
    screened: np.ndarray
    flights: np.ndarray

    @classmethod
    def empty(cls, network: Network) -> Plan:
        airports, routes = len(network.airports), len(network.routes)
        return cls(np.zeros(airports, bool), np.zeros(airports, bool), np.zeros(routes, bool))

    @property
    def masks(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        return self.trained, self.screened, self.flights

    def __or__(self, other: Plan) -> Plan:
        return Plan(*(mine | theirs for mine, theirs in zip(self.masks, other.masks)))

    def __sub__(self, other: Plan) -> Plan:
        return Plan(*(mine & ~theirs for mine, theirs in zip(self.masks, other.masks)))

    def copy(self) -> Plan:
        return Plan(*(mask.copy() for mask in self.masks))

    def states(self, network: Network, routes: np.ndarray) -> np.ndarray:
        """The `State` of each route. Screening counts for nothing without training."""
        arrival = network.routes.destination[routes]
        return self.trained[arrival] * (1 + self.screened[arrival] + 2 * self.flights[routes])

    def detection(self, network: Network, routes: np.ndarray) -> np.ndarray:
        return network.state_probabilities[routes, self.states(network, routes)]

    def at(self, network: Network, airports: np.ndarray) -> Plan:
        """Only the actions taken at the airports in a mask."""
        arriving = airports[network.routes.destination]
        return Plan(self.trained & airports, self.screened & airports, self.flights & arriving)

    def acting(self, network: Network) -> np.ndarray:
        """A mask of the airports that do anything, screening an arriving flight included."""
        acting = self.trained | self.screened
        acting[network.routes.destination[self.flights]] = True
        return acting

    def untrained_screening(self, network: Network) -> Plan:
        """The screening that has no effect, because its airport is not trained."""
        return self.at(network, ~self.trained)

    def airport_spend(self, network: Network) -> np.ndarray:
        """Training and airport screening, by airport."""
        return self.trained * network.airports.cost_training + self.screened * network.airports.cost_airport

    def flight_spend(self, network: Network) -> np.ndarray:
        return self.flights * network.routes.cost_flight

    def spend_on_arrival(self, network: Network) -> np.ndarray:
        """All spending by the airport that does the work, flights included."""
        flights = np.flatnonzero(self.flights)
        arriving = np.bincount(
            network.routes.destination[flights], network.routes.cost_flight[flights], len(network.airports)
        )
        return self.airport_spend(network) + arriving

    def cost(self, network: Network) -> float:
        # Rounded so that 0.1 + 0.2 is reported as 0.3.
        return float(f"{self.spend_on_arrival(network).sum():.14g}")


@dataclass(frozen=True, eq=False)
class Constraints:
    """Where an agency can act, what is already paid for, and caps on new spending by country.

    `existing` holds no screening without training. `caps` is keyed by the values of `Airports.country`.
    """

    eligible: np.ndarray
    existing: Plan
    caps: Mapping[str, float] = field(default_factory=dict)

    @classmethod
    def none(cls, network: Network) -> Constraints:
        return cls(np.ones(len(network.airports), bool), Plan.empty(network))

    def spend(self, network: Network, plan: Plan) -> float:
        """What a plan costs beyond what is in place."""
        return (plan - self.existing).cost(network)

    def allows(self, network: Network, plan: Plan, budget: float) -> bool:
        """Whether a plan keeps to the budget and the caps."""
        return affordable(self.spend(network, plan), budget) and self.within_caps(network, plan)

    def within_caps(self, network: Network, plan: Plan) -> bool:
        if not self.caps:
            return True
        spend = (plan - self.existing).spend_on_arrival(network)
        return all(
            affordable(spend[network.airports.country == country].sum(), cap)
            for country, cap in self.caps.items()
        )

    def state_probabilities(self, network: Network, routes: np.ndarray) -> np.ndarray:
        """Detection by route and state, where a state out of reach stands for the one it would become."""
        arrival = network.routes.destination[routes]
        can_act = self.eligible[arrival, None]
        trained = self.existing.trained[arrival, None] | (can_act & np.array([0, 1, 1, 1, 1], bool))
        screened = self.existing.screened[arrival, None] | (can_act & np.array([0, 0, 1, 0, 1], bool))
        flights = self.existing.flights[routes, None] | (can_act & np.array([0, 0, 0, 1, 1], bool))
        return network.state_probabilities[routes[:, None], trained * (1 + screened + 2 * flights)]


def affordable(cost: float, budget: float) -> bool:
    """Allows for rounding in a sum of fractional costs, and no more."""
    return bool(cost <= budget * (1 + 1e-13))
