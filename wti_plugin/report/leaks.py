"""What a briefing says of leaks: ways outside the corridor, and round trips past an exit check."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Optional

from ..core.itinerary import Itinerary
from ..core.language import tr
from ..core.network import Network
from .wording import trip

Leaks = Iterable[Optional[Itinerary]]


def first_round_trip(leaks: Leaks) -> Itinerary | None:
    return next((leak for leak in leaks if leak and leak.is_round_trip), None)


def leak_flags(leaks: Leaks) -> list[str]:
    return _by_kind(
        leaks, tr("A better way lies outside the corridor"), tr("A round trip gets him past the exit check")
    )


def leak_caveats(leaks: Leaks) -> list[str]:
    """For figures that take no account of the leaks."""
    return _by_kind(
        leaks,
        tr("These values assume that he keeps to the corridor."),
        tr("These values assume that he makes no round trip through an origin."),
    )


def round_trip_remark(network: Network, leak: Itinerary, planned_value: str) -> str:
    return tr(
        "He is checked only where he first boards, so he can come back through that airport and leave "
        "unchecked: {itinerary}. The plan was made without that, for a value of {value}. To plan for it, "
        "use checks at the border (BORDER_CHECKS) in place of EXIT_CHECKS."
    ).format(itinerary=trip(network, leak), value=planned_value)


def _by_kind(leaks: Leaks, outside_corridor: str, round_trip: str) -> list[str]:
    kinds = {leak.is_round_trip for leak in leaks if leak}
    return [round_trip if kind else outside_corridor for kind in sorted(kinds)]
