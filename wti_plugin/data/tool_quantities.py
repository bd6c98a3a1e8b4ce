"""The numbers that a user can set when preparing data. Dialogs import this, so it needs no numpy."""

from ..core.language import tr_later
from ..core.quantities import DEFAULT_BASE_FARE, DEFAULT_FARE_PER_KM, Quantity, Unit

MIN_AIRLINES = Quantity(
    "MIN_AIRLINES",
    tr_later("Minimum airlines on a route"),
    tr_later("A route with fewer is left out. Many real routes have only one."),
    Unit.COUNT,
    1,
    minimum=1,
    maximum=1000,
)
MIN_FLIGHT_NUMBERS = Quantity(
    "MIN_FLIGHT_NUMBERS",
    tr_later("Minimum flight numbers on a route"),
    tr_later("A route with fewer is left out. 2 or 3 removes many dead routes, and some thin live ones."),
    Unit.COUNT,
    1,
    minimum=1,
    maximum=10_000,
)
BASE_FARE = Quantity(
    "BASE_FARE",
    tr_later("Stated formula: base fare"),
    tr_later("The part of an estimated fare that does not depend on distance."),
    Unit.MONEY,
    DEFAULT_BASE_FARE,
)
FARE_PER_KM = Quantity(
    "FARE_PER_KM",
    tr_later("Stated formula: fare per km"),
    tr_later("Added for each kilometre of the great circle. The default is in US dollars of about 2013."),
    Unit.MONEY,
    DEFAULT_FARE_PER_KM,
    maximum=1e6,
)
YEAR = Quantity(
    "YEAR",
    tr_later("Year of the scores"),
    tr_later("The year itself, such as 2021. If not set, the latest in the file is used."),
    Unit.COUNT,
    None,
    minimum=1900,
    maximum=2100,
)
MAX_PENALTY = Quantity(
    "MAX_PENALTY",
    tr_later("Penalty for a score of 10"),
    tr_later("In the currency of the fares. A score of 0 gives 0, and those between are in proportion."),
    Unit.MONEY,
    2000.0,
)
FALLBACK_SCORE = Quantity(
    "FALLBACK_SCORE",
    tr_later("Fallback score"),
    tr_later("From 0 to 10. It becomes a penalty as any other score does."),
    Unit.MONEY,
    5.0,
    maximum=10,
)
SNAP_KM = Quantity(
    "SNAP_KM",
    tr_later("Match places to an airport within (km)"),
    tr_later("For records with coordinates. A place with no served airport this near is rejected."),
    Unit.MONEY,
    100.0,
    maximum=20_000,
)
MAX_CORRIDORS = Quantity(
    "MAX_CORRIDORS",
    tr_later("Keep only this many flows"),
    tr_later("How many to write, the busiest first. If not set, all are written."),
    Unit.COUNT,
    None,
    minimum=1,
    maximum=1_000_000,
)
