"""What enforcement does, what it may do, and what that costs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .checks import ACTIONS, STATE_ACTIONS, Action, state_of
from .network import Network

_NONE_BOUGHT: Any = None


@dataclass(frozen=True, eq=False)
class Plan:
    """A boolean mask over the whole network for each of `ACTIONS`: by route for flights, else by airport."""

    trained: np.ndarray
    screened: np.ndarray
    flights: np.ndarray
    exit_screened: np.ndarray = _NONE_BOUGHT
    exit_flights: np.ndarray = _NONE_BOUGHT

    def __post_init__(self) -> None:
        for name, like in (("exit_screened", self.screened), ("exit_flights", self.flights)):
            if getattr(self, name) is None:
                object.__setattr__(self, name, np.zeros(len(like), bool))

    @classmethod
    def empty(cls, network: Network) -> Plan:
        return cls(*(np.zeros(len(action.costs(network)), bool) for action in ACTIONS))

    @property
    def masks(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The paper's three actions. `all_masks` has exit screening too."""
        return self.trained, self.screened, self.flights

    @property
    def all_masks(self) -> tuple[np.ndarray, ...]:
        return tuple(mask for _, mask in self.by_action())

    def by_action(self) -> Iterator[tuple[Action, np.ndarray]]:
        return ((action, getattr(self, action.name)) for action in ACTIONS)

    @property
    def screened_airports(self) -> np.ndarray:
        """A mask of those that screen their arrivals, their departures or both."""
        return self.screened | self.exit_screened

    @property
    def screened_flights(self) -> np.ndarray:
        """A mask of those screened at either end."""
        return self.flights | self.exit_flights

    @property
    def is_empty(self) -> bool:
        return not any(mask.any() for mask in self.all_masks)

    def key(self) -> bytes:
        """Short, and the same only for plans with the same actions on one network."""
        return np.flatnonzero(np.concatenate(self.all_masks)).astype(np.int32).tobytes()

    def __or__(self, other: Plan) -> Plan:
        return Plan(*(mine | theirs for mine, theirs in zip(self.all_masks, other.all_masks)))

    def __and__(self, other: Plan) -> Plan:
        return Plan(*(mine & theirs for mine, theirs in zip(self.all_masks, other.all_masks)))

    def __sub__(self, other: Plan) -> Plan:
        return Plan(*(mine & ~theirs for mine, theirs in zip(self.all_masks, other.all_masks)))

    def copy(self) -> Plan:
        return Plan(*(mask.copy() for mask in self.all_masks))

    def actions_at(self, network: Network, checks: np.ndarray) -> tuple[np.ndarray, ...]:
        """By check: whether its airport is trained, that side of it screened, and its flight screened."""
        sides = np.concatenate([self.screened, self.exit_screened])
        flights = np.concatenate([self.flights, self.exit_flights])
        return self.trained[network.checks.owner[checks]], sides[network.checks.side[checks]], flights[checks]

    def states(self, network: Network, routes: np.ndarray) -> np.ndarray:
        """The `State` of each check. A route's index stands for its arrival."""
        return state_of(*self.actions_at(network, routes))

    def detection(self, network: Network, routes: np.ndarray) -> np.ndarray:
        """At each check, as in `states`, before the factors that `Corridor.detection` applies."""
        return network.checks.probabilities[routes, self.states(network, routes)]

    def at(self, network: Network, airports: np.ndarray) -> Plan:
        """Only the actions taken at the airports in a mask."""
        return Plan(*(mask & airports[action.payers(network)] for action, mask in self.by_action()))

    def acting(self, network: Network) -> np.ndarray:
        """A mask of the airports that do anything, screening one of their flights included."""
        acting = np.zeros(len(network.airports), bool)
        for action, mask in self.by_action():
            acting[action.payers(network)[mask]] = True
        return acting

    def untrained_screening(self, network: Network) -> Plan:
        """The screening that has no effect, because its airport is not trained."""
        return self.at(network, ~self.trained)

    def airport_spend(self, network: Network) -> np.ndarray:
        """Training and the screening of all arrivals or departures, by airport."""
        return sum(mask * action.costs(network) for action, mask in self.by_action() if not action.on_flights)

    def flight_spend(self, network: Network) -> np.ndarray:
        """By route, at either end."""
        return sum(mask * action.costs(network) for action, mask in self.by_action() if action.on_flights)

    def spend_by_payer(self, network: Network) -> np.ndarray:
        """All spending by the airport that does the work, flights included."""
        spend = np.zeros(len(network.airports))
        for action, mask in self.by_action():
            bought = np.flatnonzero(mask)
            spend += np.bincount(action.payers(network)[bought], action.costs(network)[bought], len(spend))
        return spend

    # Its released name.
    spend_on_arrival = spend_by_payer

    def cost(self, network: Network) -> float:
        # Rounded so that 0.1 + 0.2 is reported as 0.3.
        return float(f"{self.spend_by_payer(network).sum():.14g}")


@dataclass(frozen=True, eq=False)
class Constraints:
    """Where an agency can act, what is already paid for, and caps on new spending by country.

    Screening in `existing` counts once its airport is trained. `caps` is keyed by `Airports.country`.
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
        spend = (plan - self.existing).spend_by_payer(network)
        payers = np.flatnonzero(spend)
        countries = network.airports.country[payers]
        return all(
            affordable(spend[payers[countries == country]].sum(), self.caps[country])
            for country in self.caps.keys() & set(countries)
        )

    def state_probabilities(self, network: Network, routes: np.ndarray) -> np.ndarray:
        """Detection by check and state, where a state out of reach stands for the one it would become."""
        probabilities = network.checks.probabilities[routes]
        can_act = self.eligible[network.checks.owner[routes]]
        in_place = np.column_stack(self.existing.actions_at(network, routes))
        limited = np.flatnonzero(~can_act | in_place[:, 0] | in_place[:, 1] | in_place[:, 2])
        actions = in_place[limited, None, :] | (can_act[limited, None, None] & STATE_ACTIONS)
        probabilities[limited] = probabilities[limited[:, None], state_of(*np.moveaxis(actions, 2, 0))]
        return probabilities


def affordable(cost: float, budget: float) -> bool:
    """Allows for rounding in a sum of fractional costs, and no more."""
    return bool(cost <= budget * (1 + 1e-13))
