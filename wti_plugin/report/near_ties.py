"""How a briefing gives a chance of detection that a small change of fare would move."""

from __future__ import annotations

from ..analyses.near_ties import NearTies
from ..core.game import Game
from ..core.language import tr
from ..core.notation import format_cost, format_probability, told_apart
from ..core.traffickers.meanings import DETECTION
from .wording import way


def detection_range(ties: NearTies) -> str:
    return tr("{low} to {high}").format(**told_apart(DETECTION, low=ties.lowest, high=ties.highest))


def near_tie_remark(game: Game, ties: NearTies | None) -> list[str]:
    if ties is None:
        return []
    if round(ties.extra, 2):
        text = tr(
            "It would cost him only {extra} more to fly {itinerary}, where the chance of detection is "
            "{detection}. So read that chance as {range}."
        )
    else:
        text = tr(
            "It would cost him no more to fly {itinerary}, where the chance of detection is {detection}. "
            "So read that chance as {range}."
        )
    return [
        text.format(
            extra=format_cost(ties.extra),
            itinerary=way(game.network, ties.other.codes),
            detection=format_probability(ties.other.detection),
            range=detection_range(ties),
        )
    ]
