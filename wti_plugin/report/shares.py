"""A roster's shares in a briefing's table and on its map."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from ..cartography.palette import Stroke
from ..cartography.shares import SHARE_CLASSES
from ..core.language import tr, trn
from ..core.notation import how_often
from .markup import Element, note, tag


def by_frequency(
    far_ends: np.ndarray, shares: np.ndarray, named: Callable[[np.ndarray], str], by_service: bool = False
) -> list[Element]:
    """A line for each frequency, the most often first. `named` lists some of the airports in `far_ends`."""
    groups: dict[str, list[int]] = defaultdict(list)
    for at in np.argsort(-shares, kind="stable"):
        groups[(_of_services if by_service else how_often)(shares[at])].append(far_ends[at])
    return [
        tag("div", tag("b", tr("{how_often}:").format(how_often=words)), " ", named(np.sort(group)))
        for words, group in groups.items()
    ]


def _of_services(share: float) -> str:
    """In tenths, so that a table has few lines."""
    if share >= 1:
        return tr("every service")
    if not (tenths := min(round(10 * share), 9)):
        return tr("under 1 service in 20")
    return trn("about {count} service in 10", "about {count} services in 10", tenths).format(count=tenths)


def shares_note(by_service: bool = False) -> Element:
    if by_service:
        return note(
            tr(
                "Each airport draws at random which services of a route to screen, and keeps that secret. A "
                "route costs its share of the full price."
            )
        )
    return note(
        tr(
            "Each airport draws its days at random, and keeps them secret. The values assume that he knows "
            "how often each flight is screened, but never on which days. A flight costs its share of the "
            "full price."
        )
    )


def by_stroke(routes: np.ndarray, shares: np.ndarray, at_exit: bool) -> dict[Stroke, np.ndarray]:
    """From the bottom up. `shares` run beside `routes`."""
    tops = [np.inf, *(each.above for each in SHARE_CLASSES)]
    return {
        each.departure if at_exit else each.arrival: routes[(shares > each.above) & (shares <= top)]
        for each, top in reversed(list(zip(SHARE_CLASSES, tops)))
    }
