"""The numbers that a user can set for a roster and its draw. Dialogs import this, so it needs no numpy."""

from ..core.language import tr_later
from ..core.quantities import Quantity, Unit

TEAMS = Quantity(
    "TEAMS",
    tr_later("Teams at each airport"),
    tr_later(
        "A team screens one flight a day, so an airport's shares add up to at most this. Flights that are "
        "screened already keep a team busy too. If empty, there is no limit."
    ),
    Unit.COUNT,
    None,
    maximum=1_000_000,
)
DAYS = Quantity(
    "DAYS",
    tr_later("Number of days"),
    tr_later("A short roster gives less away if it leaks. Draw the next one when it runs out."),
    Unit.COUNT,
    28,
    minimum=1,
    maximum=100_000,
)
YEAR = Quantity(
    "YEAR",
    tr_later("Year of the plan"),
    tr_later("Only for a plan over several years: 1 for its first year, 2 for its second, and so on."),
    Unit.COUNT,
    None,
    minimum=1,
    maximum=9999,
)
SEED = Quantity(
    "SEED",
    tr_later("Seed (for tests and exercises only)"),
    tr_later(
        "Leave it empty for real duty: the draw can then never be repeated. With a whole number it repeats, "
        "so whoever knows that number knows the roster. QGIS keeps it in its log and history."
    ),
    Unit.COUNT,
    None,
    maximum=2**31 - 1,
)
