"""What the trafficker would do with the whole network open to him, in itineraries of any length."""

from __future__ import annotations

from ..core.game import Game, Itinerary, tolerance
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.notices import Concern
from ..core.plan import Plan


def find_leak(game: Game, plan: Plan, choice: Itinerary, monitor: Monitor) -> Itinerary | None:
    """An itinerary that suits the trafficker better than his `choice` within the corridor."""
    if game.rules.whole_network or not game.trafficker.searches_anywhere:
        return None
    burden, (best,) = game.trafficker.burden(choice), ranked_anywhere(game, plan, 1, monitor)
    return best if game.trafficker.burden(best) < burden - 10 * tolerance(burden) else None


def ranked_anywhere(game: Game, plan: Plan, count: int, monitor: Monitor) -> list[Itinerary]:
    """The trafficker's choice, then his next-best ones."""
    monitor.check()
    ranked, assured = game.anywhere.replies(plan, count)
    if assured is not None:
        monitor.warn(
            tr(
                "There were too many long itineraries outside the corridor to check them all. The plan may "
                "leak."
            ),
            Concern.UNPROVEN,
        )
    return ranked
