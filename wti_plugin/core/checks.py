"""What enforcement can buy, and the state that it gives a check. `Network.checks` numbers the checks."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .language import tr_later
from .network import Network

NO_CHECK = -1
# By `State`: whether the airport is trained, that side of it screened, and the flight screened.
STATE_ACTIONS = np.array([[0, 0, 0], [1, 0, 0], [1, 1, 0], [1, 0, 1], [1, 1, 1]], bool)


def state_of(trained: Any, hall_screened: Any, flight_screened: Any) -> np.ndarray:
    """The `State` that the actions give. Screening counts for nothing without training."""
    return trained * (1 + hall_screened + 2 * flight_screened)


@dataclass(frozen=True)
class Action:
    """`name` is its mask in a `Plan`. An action on flights is paid by the airport at their `end`.

    A list of actions gives its `key`, and a briefing its `description`. A plan's layer has it in the yes/no
    field `column`, and in `new_column` unless it was in place. Texts are untranslated. Its symbol is in
    `cartography.palette`, since the core knows no colours.
    """

    name: str
    cost_column: str
    end: str | None = None
    at_exit: bool = False
    key: str = field(default="", compare=False, repr=False)
    description: str = field(default="", compare=False, repr=False)
    column: str = field(default="", compare=False, repr=False)
    label: str = field(default="", compare=False, repr=False)
    new_column: str = field(default="", compare=False, repr=False)
    new_label: str = field(default="", compare=False, repr=False)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """One that an earlier release pickled has no texts."""
        vars(self).update(next((vars(each) for each in ACTIONS if each.name == state["name"]), {}), **state)

    @property
    def on_flights(self) -> bool:
        return self.end is not None

    def costs(self, network: Network) -> np.ndarray:
        return getattr(network.routes if self.on_flights else network.airports, self.cost_column)

    def payers(self, network: Network) -> np.ndarray:
        return getattr(network.routes, self.end) if self.end else np.arange(len(network.airports))


TRAINING = Action(
    "trained",
    "cost_training",
    key="train",
    description=tr_later("Training"),
    column="trained",
    label=tr_later("Trained"),
    new_column="new_train",
    new_label=tr_later("Training is new"),
)
AIRPORT_SCREENING = Action(
    "screened",
    "cost_airport",
    key="screen_airport",
    description=tr_later("Airport screening"),
    column="screened",
    label=tr_later("Airport screened"),
    new_column="new_screen",
    new_label=tr_later("Screening is new"),
)
FLIGHT_SCREENING = Action(
    "flights",
    "cost_flight",
    "destination",
    key="screen_flight",
    description=tr_later("Screening of each flight from {codes}"),
    column="screened",
    label=tr_later("Flight screened"),
    new_column="new_screen",
    new_label=tr_later("Screening is new"),
)
EXIT_SCREENING = Action(
    "exit_screened",
    "cost_airport",
    at_exit=True,
    key="screen_departures",
    description=tr_later("Screening of all departures"),
    column="exit_scr",
    label=tr_later("Departures screened"),
    new_column="new_exit",
    new_label=tr_later("Screening of departures is new"),
)
EXIT_FLIGHT_SCREENING = Action(
    "exit_flights",
    "cost_flight",
    "origin",
    at_exit=True,
    key="screen_departing_flight",
    description=tr_later("Screening of each departure to {codes}"),
    column="exit_scr",
    label=tr_later("Screened at departure"),
    new_column="new_exit",
    new_label=tr_later("Screening at departure is new"),
)
ACTIONS = (TRAINING, AIRPORT_SCREENING, FLIGHT_SCREENING, EXIT_SCREENING, EXIT_FLIGHT_SCREENING)
