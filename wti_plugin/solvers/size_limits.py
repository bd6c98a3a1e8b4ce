"""The sizes past which a solver would run out of memory. docs/performance.md states them."""

from __future__ import annotations

from ..core.errors import TooLargeError
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from ..core.network import Network
from ..core.notices import Concern
from .highs import Stuck

# Routes times years, and routes times the sets of probabilities that are held at once.
MOST_ROUTE_YEARS = 20_000_000
MOST_ROUTE_SCENARIOS = 10_000_000
# What a search for a weighted sum may gather.
MOST_ITINERARIES = 2_000_000
MOST_OPEN_BRANCHES = 500_000


def require_room_for_years(network: Network, years: int) -> None:
    if years > (most := max(1, MOST_ROUTE_YEARS // max(1, len(network.routes)))):
        message = tr(
            "{years} years on a network of {routes} routes would take too much memory. Give at most {most} "
            "years, or use fewer routes."
        )
        raise TooLargeError(message.format(years=years, routes=format_number(len(network.routes)), most=most))


def most_scenarios(network: Network) -> int:
    """How many fit in a search at once."""
    return max(2, MOST_ROUTE_SCENARIOS // max(1, len(network.routes)))


def require_room_for_scenarios(network: Network, count: int) -> None:
    if count > (most := most_scenarios(network)):
        message = tr(
            "A sum over {count} scenarios on a network of {routes} routes would take too much memory. Give "
            "at most {most} scenarios, or use fewer routes."
        )
        raise TooLargeError(message.format(count=count, routes=format_number(len(network.routes)), most=most))


def out_of_room(monitor: Monitor) -> Stuck:
    """Tells the user, once, why a result is unproven although there was time left."""
    message = tr(
        "A search grew as large as it may, so it ended early, as it would at the time limit. Every value and "
        "bound shown still holds. More time will not help, but fewer corridors, scenarios or years may."
    )
    if message not in monitor.warnings:
        monitor.warn(message, Concern.UNPROVEN)
    return Stuck()
