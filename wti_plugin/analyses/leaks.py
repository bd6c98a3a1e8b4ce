"""What the trafficker would do with every way open to him, and not only those that were planned for."""

from __future__ import annotations

from collections.abc import Iterable

from ..core.game import Game, Itinerary, tolerance
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.notation import told_apart
from ..core.notices import Concern, Notice
from ..core.plan import Plan
from ..core.traffickers import Trafficker


def find_leak(game: Game, plan: Plan, choice: Itinerary, monitor: Monitor) -> Itinerary | None:
    """An itinerary of `Game.anywhere` that suits the trafficker better than his `choice` in the game."""
    if game.anywhere is game or not game.trafficker.searches_anywhere:
        return None
    burden, (best,) = game.trafficker.burden(choice), ranked_anywhere(game.anywhere, plan, 1, monitor)
    return best if game.trafficker.burden(best) < burden - 10 * tolerance(burden) else None


def ranked_anywhere(game: Game, plan: Plan, count: int, monitor: Monitor) -> list[Itinerary]:
    """The trafficker's choice, then his next-best ones, over the whole network."""
    monitor.check()
    ranked, assured = game.opened.best_responses(plan, count)
    if assured is not None:
        monitor.warn(
            tr("There were too many long itineraries to check them all. The plan may leak."), Concern.UNPROVEN
        )
    return ranked


def leaves_corridor(leak: Itinerary | None) -> bool:
    """Whether planning over the whole network would close it."""
    return leak is not None and not leak.is_round_trip


def warn_of_round_trips(
    leaks: Iterable[tuple[Trafficker, Itinerary | None, float]], monitor: Monitor
) -> None:
    """Each leak comes with its trafficker and the value planned for. The first round trip is the example."""
    for trafficker, leak, value in leaks:
        if leak and leak.is_round_trip:
            text = tr(
                "A round trip gets him past this plan. He is checked only where he first boards, so {leak} "
                "is worth {leak_value} against {value}. To plan for it, use checks at the border "
                "(BORDER_CHECKS) in place of EXIT_CHECKS."
            ).format(leak=leak.label, **told_apart(trafficker, leak_value=leak.value, value=value))
            notice = Notice(text, Concern.LEAK, "border_checks", True)
            notice.in_place_of = "exit_checks"
            monitor.warn(notice)
            return
