"""Each number that a user can set, declared once for the dialogs, the checks and the reference."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum

from .errors import InputError
from .language import format_number, tr, tr_later

# Beyond this, double precision can no longer tell a cent from nothing in a sum of costs.
LARGEST_AMOUNT = 1e12
# The stated formula for a fare that is estimated from distance.
DEFAULT_BASE_FARE, DEFAULT_FARE_PER_KM = 50.0, 0.07


class Unit(Enum):
    MONEY = "money"
    PROBABILITY = "probability"
    COUNT = "count"
    SECONDS = "seconds"
    DISTANCE = "distance"
    PERCENT = "percent"
    NUMBER = "number"


class VariesBy(Enum):
    """Where a quantity may vary, and so which layer its field belongs to."""

    RUN = "run"
    AIRPORT = "airport"
    ROUTE = "route"


@dataclass(frozen=True)
class Quantity:
    """`label` and `help` are untranslated: show them through `tr`."""

    name: str
    label: str
    help: str
    unit: Unit
    default: float | None
    # Its released name. Read it as `varies_by`.
    scope: VariesBy = VariesBy.RUN
    minimum: float = 0.0
    maximum: float = LARGEST_AMOUNT

    @property
    def varies_by(self) -> VariesBy:
        return self.scope

    @property
    def column(self) -> str:
        """The attribute of `Airports` or `Routes` that holds it."""
        return self.name.lower()

    @property
    def field_parameter(self) -> str:
        return f"{self.name}_FIELD"

    def check(self, value: float, where: str = "") -> float:
        """Return `value` if it is in range. `where` names its layer, feature and field."""
        whole = self.unit is not Unit.COUNT or (math.isfinite(value) and value == int(value))
        if whole and self.minimum <= value <= self.maximum:
            return value
        if not whole:
            problem = tr("{label} must be a whole number, but is {value}.")
        elif value < self.minimum and self.maximum == LARGEST_AMOUNT:
            problem = tr("{label} must be {minimum} or more, but is {value}.")
        else:
            problem = tr("{label} must be between {minimum} and {maximum}, but is {value}.")
        message = problem.format(
            label=tr(self.label),
            minimum=format_number(self.minimum, ",.15g"),
            maximum=format_number(self.maximum, ",.15g"),
            value=f"{value:.15g}",
        )
        raise InputError(f"{where}: {message}" if where else message)


def _probability(name: str, label: str, help: str, default: float, scope: VariesBy) -> Quantity:
    return Quantity(name, label, help, Unit.PROBABILITY, default, scope, maximum=1.0)


BUDGET = Quantity(
    "BUDGET",
    tr_later("Budget"),
    tr_later("The most that the plan may spend, in the same currency as the costs."),
    Unit.MONEY,
    None,
)
FARE = Quantity(
    "FARE",
    tr_later("Fare"),
    tr_later("What the trafficker pays for a flight. Where there is none, it is estimated from distance."),
    Unit.MONEY,
    None,
    VariesBy.ROUTE,
)
PENALTY = Quantity(
    "PENALTY",
    tr_later("Penalty if caught"),
    tr_later("What the trafficker loses when caught on arrival at an airport, in the currency of the fares."),
    Unit.MONEY,
    1000.0,
    VariesBy.AIRPORT,
)
MAX_LEGS = Quantity(
    "MAX_LEGS",
    tr_later("Maximum flights in an itinerary"),
    tr_later(
        "The corridor holds every airport and flight on an itinerary of at most this many flights. "
        "Each extra flight makes a real corridor some fifty times larger. "
        "It plays no part on the whole network."
    ),
    Unit.COUNT,
    3,
    minimum=1,
    maximum=100,
)
COST_TRAINING = Quantity(
    "COST_TRAINING",
    tr_later("Cost of training an airport"),
    tr_later("Paid once for an airport. No screening is possible there without it."),
    Unit.MONEY,
    200.0,
    VariesBy.AIRPORT,
)
COST_AIRPORT = Quantity(
    "COST_AIRPORT",
    tr_later("Cost of screening an airport"),
    tr_later("Pays for more inspections of every flight that arrives at a trained airport."),
    Unit.MONEY,
    100.0,
    VariesBy.AIRPORT,
)
COST_FLIGHT = Quantity(
    "COST_FLIGHT",
    tr_later("Cost of screening a flight"),
    tr_later("Pays for more inspections of one flight, on its arrival at a trained airport."),
    Unit.MONEY,
    40.0,
    VariesBy.ROUTE,
)
P_BASE = _probability(
    "P_BASE",
    tr_later("Detection with no action"),
    tr_later("The chance, from 0 to 1, of being caught on arrival at an airport with no training."),
    0.05,
    VariesBy.ROUTE,
)
P_TRAINED = _probability(
    "P_TRAINED",
    tr_later("Detection after training"),
    tr_later("The chance, from 0 to 1, of being caught on arrival at a trained airport."),
    0.10,
    VariesBy.AIRPORT,
)
P_AIRPORT = _probability(
    "P_AIRPORT",
    tr_later("Detection with airport screening"),
    tr_later("The chance, from 0 to 1, of being caught on arrival at a screened airport."),
    0.15,
    VariesBy.AIRPORT,
)
P_FLIGHT = _probability(
    "P_FLIGHT",
    tr_later("Detection with flight screening"),
    tr_later(
        "The chance, from 0 to 1, of being caught on leaving a screened flight. "
        "If the airport is screened too, the trafficker must pass both checks."
    ),
    0.20,
    VariesBy.ROUTE,
)
TIME_LIMIT = Quantity(
    "TIME_LIMIT",
    tr_later("Time limit (seconds)"),
    tr_later("When the time is up, you get the best plan so far and a proven limit on any better one."),
    Unit.SECONDS,
    300.0,
)
GAP = Quantity(
    "GAP",
    tr_later("Stop within this much of the best (%)"),
    tr_later(
        "Stops once it is proven that no plan beats this one by more than this share of its value. Where "
        "detection is above 50%, it is a share of the chance of getting through, which is stricter. "
        "With 0, the search goes on until the plan is proven best or the time is up."
    ),
    Unit.PERCENT,
    None,
    maximum=100.0,
)

COSTS = (COST_TRAINING, COST_AIRPORT, COST_FLIGHT)
PROBABILITIES = (P_BASE, P_TRAINED, P_AIRPORT, P_FLIGHT)
# Those with a default for the whole run, which a field overrides where it has a value.
OVERRIDABLE_BY_FIELD = (PENALTY, *COSTS, *PROBABILITIES)
