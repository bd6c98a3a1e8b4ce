"""The enumerations of the public contract. Saved models pass them by index, so only append."""

from __future__ import annotations

import math
from enum import Enum, IntEnum

from .language import format_number, format_percent, tr
from .notation import notation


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
            tr("Trafficker weighs fares and penalties (PMM)"),
            tr("Trafficker adds up fares and penalties (DJA)"),
        )[self]

    def format(self, value: float) -> str:
        return format_cost(value) if self.in_money else format_probability(value)


class Method(IntEnum):
    FAST = 0
    PUBLISHED = 1
    PMDJ = 2


class Reach(IntEnum):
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


def format_money(amount: float) -> str:
    return notation().priced(format_number(amount, ",.0f" if f"{amount:.2f}".endswith(".00") else ",.2f"))


def format_cost(amount: float) -> str:
    """What the trafficker pays or expects to, which a briefing rounds."""
    return format_money(round(amount, cost_decimals(amount)))


def cost_decimals(amount: float) -> int:
    """Rounded, it has whole units and at most four digits."""
    if not notation().round_costs or not 10 <= abs(amount) < math.inf:
        return 2
    return min(0, 3 - math.floor(math.log10(abs(amount))))


def format_probability(probability: float) -> str:
    return format_percent(probability, f".{percent_decimals(probability)}f")


def percent_decimals(probability: float) -> int:
    """One, or within 1% of never or of always, enough for two digits of what is left.

    Rounded, it has just those two digits, and ends in no zero.
    """
    left = round(100 * min(abs(probability), abs(1 - probability)), 8)
    decimals = 1 - math.floor(math.log10(left)) if 0 < left < 1 else 1
    if notation().round_probabilities:
        decimals = 0 if left >= 10 else decimals
        while decimals and round(left, decimals) == round(left, decimals - 1):
            decimals -= 1
    return decimals
