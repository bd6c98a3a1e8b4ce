"""What enforcement can buy, and the checks that those actions strengthen.

Every flight has a check on arrival and one at departure, its exit check. With R routes, check r is the
arrival of route r and check R + r is its exit. A check is staffed by a hall: with A airports, hall a is the
arrivals of airport a and hall A + a is its departures.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from .network import Network

NO_CHECK = -1
# By `State`: whether the airport is trained, its hall screened, and the flight screened.
STATE_ACTIONS = np.array([[0, 0, 0], [1, 0, 0], [1, 1, 0], [1, 0, 1], [1, 1, 1]], bool)


def state_of(trained: Any, hall_screened: Any, flight_screened: Any) -> np.ndarray:
    """The `State` that the actions give. Screening counts for nothing without training."""
    return trained * (1 + hall_screened + 2 * flight_screened)


@dataclass(frozen=True)
class Action:
    """`name` is its mask in a `Plan`. An action on flights is paid by the airport at their `end`."""

    name: str
    cost_column: str
    end: str | None = None
    at_exit: bool = False

    @property
    def on_flights(self) -> bool:
        return self.end is not None

    def costs(self, network: Network) -> np.ndarray:
        return getattr(network.routes if self.on_flights else network.airports, self.cost_column)

    def payers(self, network: Network) -> np.ndarray:
        return getattr(network.routes, self.end) if self.end else np.arange(len(network.airports))


TRAINING = Action("trained", "cost_training")
AIRPORT_SCREENING = Action("screened", "cost_airport")
FLIGHT_SCREENING = Action("flights", "cost_flight", "destination")
EXIT_SCREENING = Action("exit_screened", "cost_airport", at_exit=True)
EXIT_FLIGHT_SCREENING = Action("exit_flights", "cost_flight", "origin", at_exit=True)
ACTIONS = (TRAINING, AIRPORT_SCREENING, FLIGHT_SCREENING, EXIT_SCREENING, EXIT_FLIGHT_SCREENING)


class Checks:
    """For each check of a network: its route, the airport that owns it, its hall and its probabilities."""

    def __init__(self, network: Network) -> None:
        airports, routes = network.airports, network.routes
        self.first_exit = len(routes)
        self.route = np.tile(np.arange(len(routes)), 2)
        self.owner = np.concatenate([routes.destination, routes.origin])
        self.hall = np.concatenate([routes.destination, routes.origin + len(airports)])
        hall, flight = airports.p_airport[self.owner], routes.p_flight[self.route]
        both = np.where(np.maximum(hall, flight) == 1, 1.0, hall + flight - hall * flight)
        # By check and `State`, before any factor.
        self.probabilities = np.column_stack(
            [routes.p_base[self.route], airports.p_trained[self.owner], hall, flight, both]
        )
