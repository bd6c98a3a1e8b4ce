"""What an agency knows of its teams. Dialogs import this, so it needs no numpy."""

from __future__ import annotations

import re
from dataclasses import dataclass, fields, replace

from .language import tr_later
from .quantities import COST_FLIGHT, COST_TRAINING, COSTS, P_AIRPORT, P_FLIGHT, P_TRAINED, Quantity, Unit

WEEKS_A_YEAR = 52
USUAL_BUDGET = 2000.0

TEAM_COST = Quantity(
    "TEAM_COST",
    tr_later("Cost of a team for an hour"),
    tr_later("Pay and equipment for the whole team, in your budget's currency. The default is illustrative."),
    Unit.MONEY,
    60.0,
    minimum=0.01,
    maximum=1e9,
)
DUTY_MINUTES = Quantity(
    "DUTY_MINUTES",
    tr_later("Minutes that a team spends on a flight"),
    tr_later("Counted from an arrival, or up to a departure. The default is illustrative."),
    Unit.COUNT,
    60,
    minimum=1,
    maximum=1440,
)
SEARCH_RATE = Quantity(
    "SEARCH_RATE",
    tr_later("Passengers that a team searches in an hour"),
    tr_later("With their bags. The default is illustrative."),
    Unit.NUMBER,
    20.0,
    minimum=0.01,
    maximum=100_000,
)
SENSITIVITY = Quantity(
    "SENSITIVITY",
    tr_later("Chance that a search finds a shipment"),
    tr_later("From 0 to 1, for a passenger who does carry one. The default is illustrative."),
    Unit.PROBABILITY,
    0.8,
    maximum=1.0,
)
LOAD_FACTOR = Quantity(
    "LOAD_FACTOR",
    tr_later("Share of seats that are filled"),
    tr_later("From 0 to 1. It turns seats into passengers, and back. The default is illustrative."),
    Unit.PROBABILITY,
    0.8,
    minimum=0.01,
    maximum=1.0,
)
AIRPORT_SAMPLE = Quantity(
    "AIRPORT_SAMPLE",
    tr_later("Share of passengers searched at a screened airport"),
    tr_later("From 0 to 1, picked at random among those from abroad. The default is illustrative."),
    Unit.PROBABILITY,
    0.05,
    maximum=1.0,
)
TRAINING_COST = replace(
    COST_TRAINING,
    help=tr_later("In the same currency. No screening is possible without it. The default is illustrative."),
    default=20_000.0,
)
RATES = (TEAM_COST, DUTY_MINUTES, SEARCH_RATE, SENSITIVITY, LOAD_FACTOR, AIRPORT_SAMPLE)
# Those for which staff costs write a field.
COSTED = (*COSTS, P_TRAINED, P_AIRPORT, P_FLIGHT)

_STATED = re.compile(r"([A-Z_]+)=([0-9.]+(?:e[-+][0-9]+)?)(?= \(|;|$)")


@dataclass(frozen=True)
class StaffRates:
    """A value for each of `RATES`. One that equals its default counts as illustrative."""

    team_cost: float = TEAM_COST.default or 0
    duty_minutes: float = DUTY_MINUTES.default or 0
    search_rate: float = SEARCH_RATE.default or 0
    sensitivity: float = SENSITIVITY.default or 0
    load_factor: float = LOAD_FACTOR.default or 0
    airport_sample: float = AIRPORT_SAMPLE.default or 0

    @classmethod
    def from_text(cls, text: str) -> StaffRates:
        """The reverse of `as_text`. Raises ValueError unless it states every rate."""
        stated = {name.lower(): float(value) for name, value in _STATED.findall(text.strip())}
        if stated.keys() != {each.name for each in fields(cls)}:
            raise ValueError(text)
        if not all(each.minimum <= stated[each.column] <= each.maximum for each in RATES):
            raise ValueError(text)
        return cls(**stated)

    def as_text(self) -> str:
        """For a field, so that the rates travel with the costs. It is not translated, as tools read it."""
        return "; ".join(
            f"{each.name}={self[each]:.12g}" + " (illustrative)" * (each in self.illustrative)
            for each in RATES
        )

    def __getitem__(self, rate: Quantity) -> float:
        return getattr(self, rate.column)

    @property
    def illustrative(self) -> tuple[Quantity, ...]:
        return tuple(each for each in RATES if self[each] == each.default)

    @property
    def duty_hours(self) -> float:
        return self.duty_minutes / 60


def scaled_budget(flight_cost: float, usual: float = USUAL_BUDGET) -> float:
    """A round amount that screens as many flights of this cost as the `usual` does at the default cost."""
    return float(f"{usual * flight_cost / (COST_FLIGHT.default or 1):.1g}")
