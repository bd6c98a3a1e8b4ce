"""The numbers that describe couriers' habits. Dialogs import this, so it needs no numpy."""

from .language import tr_later
from .quantities import Quantity, Unit, VariesBy

HABIT_SHARE = Quantity(
    "HABIT_SHARE",
    tr_later("Share of couriers who keep their habits"),
    tr_later(
        "From 0 to 1. These couriers fly their usual routes, whatever you do. The others know the plan, and "
        "avoid it. Nobody knows the true share, so the result also shows both extremes."
    ),
    Unit.PROBABILITY,
    0.5,
    maximum=1.0,
)
# The limits keep a product of weights clear of underflow.
HABIT_STOP = Quantity(
    "HABIT_STOP",
    tr_later("Habits: dislike of another flight"),
    tr_later("The higher this is, the fewer stops couriers make. The default is an estimate from seizures."),
    Unit.NUMBER,
    4.7,
    maximum=20.0,
)
HABIT_KM = Quantity(
    "HABIT_KM",
    tr_later("Habits: dislike of 1,000 km"),
    tr_later("The higher this is, the shorter their detours. The default is an estimate from seizures."),
    Unit.NUMBER,
    0.4,
    maximum=5.0,
)
HABIT_SEATS = Quantity(
    "HABIT_SEATS",
    tr_later("Habits: liking for busy routes"),
    tr_later(
        "The higher this is, the more they prefer routes with many seats. It needs a field of seats. The "
        "default is an estimate from seizures."
    ),
    Unit.NUMBER,
    0.3,
    maximum=3.0,
)
HABIT_QUANTITIES = (HABIT_STOP, HABIT_KM, HABIT_SEATS)
SEATS = Quantity("SEATS", tr_later("Seats a week"), "", Unit.NUMBER, None, VariesBy.ROUTE)
