"""The enumerations of the public contract. Saved models pass them by index, so only append."""

from __future__ import annotations

from enum import Enum, IntEnum

from .language import tr
from .notation import format_cost, format_probability


class Model(IntEnum):
    NTM = 0
    DMM = 1
    PMM = 2
    DJA = 3

    @property
    def in_money(self) -> bool:
        """Whether values are the trafficker's expected cost, rather than a detection probability."""
        return self in (Model.PMM, Model.DJA)

    @property
    def label(self) -> str:
        return (
            tr("Trafficker takes the cheapest route (NTM)"),
            tr("Trafficker avoids detection (DMM)"),
            tr("Trafficker balances fares against penalties (PMM)"),
            tr("Trafficker counts a penalty at every stop (DJA)"),
        )[self]

    def format(self, value: float) -> str:
        return format_cost(value) if self.in_money else format_probability(value)


class Method(IntEnum):
    FAST = 0
    PUBLISHED = 1
    PMDJ = 2


class Scope(IntEnum):
    """Where the trafficker may fly: the options of `SCOPE`."""

    CORRIDOR = 0
    WHOLE_NETWORK = 1
    NETWORK = 1


class State(IntEnum):
    """What meets a flight on arrival."""

    NONE = 0
    TRAINED = 1
    AIRPORT = 2
    FLIGHT = 3
    BOTH = 4

    @property
    def key(self) -> str:
        """As written to the `state` field."""
        return self.name.lower()


class Status(Enum):
    OPTIMAL = "optimal"
    TIME_LIMIT = "time_limit"
    # A given plan was valued; nothing is claimed about better ones.
    EVALUATED = "evaluated"
    # The search for the trafficker's best reply was cut short, so the plan may be worth less than it seems.
    UNPROVEN = "unproven"
    # The search stopped as close to the bound as the user asked.
    WITHIN_GAP = "within_gap"


class Aim(IntEnum):
    """What a portfolio maximises."""

    WORST = 0
    WEIGHTED_SUM = 1
