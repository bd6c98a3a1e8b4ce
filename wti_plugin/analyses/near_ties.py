"""Itineraries that cost the trafficker almost the same as his choice, at a very different risk."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.game import Game, Itinerary
from ..core.plan import Plan

# No fare or penalty is known this closely.
NEAR_SHARE = 0.01
# Detection is very different when it is this many points apart, or the lower is under this share.
_FAR_POINTS, _FAR_RATIO = 0.05, 2 / 3
# A good plan levels his options, so there can be many.
_RANKS = (16, 128)


@dataclass(frozen=True)
class NearTies:
    """`other` is the one whose detection is furthest from his choice's. It costs him `extra` more."""

    lowest: float
    highest: float
    other: Itinerary
    extra: float


def find_near_ties(game: Game, plan: Plan) -> NearTies | None:
    """None if his chance of detection hardly depends on which of them he takes."""
    trafficker = game.trafficker
    if trafficker.reroutes and not trafficker.in_money:
        # His value is the detection itself.
        return None
    for count in _RANKS:
        choice, *others = game.ranked(plan, count)
        least = trafficker.burden(choice)
        near = [choice, *(each for each in others if trafficker.burden(each) <= least * (1 + NEAR_SHARE))]
        if len(near) < count:
            break
    lowest, highest = (pick(each.detection for each in near) for pick in (min, max))
    if highest - lowest < _FAR_POINTS and lowest >= _FAR_RATIO * highest:
        return None
    other = max(near, key=lambda each: round(abs(each.detection - choice.detection), 9))
    return NearTies(lowest, highest, other, max(0.0, trafficker.burden(other) - least))
