"""Names and phrases that several kinds of briefing share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ..core.corridor import Corridor
from ..core.game import tolerance
from ..core.kinds import Status
from ..core.language import tr
from ..core.network import Network
from ..core.results import Solution
from .markup import Element, tag, with_detail


def exceeds(value: float, other: float) -> bool:
    return value > other + tolerance(other)


def journey(corridor: Corridor) -> str:
    def places(airports: np.ndarray) -> str:
        table = corridor.network.airports
        if len(airports) > 2:
            return listed(table.code[airports], 6)
        return ", ".join(
            f"{table.city[at]} ({table.code[at]})" if table.city[at] else table.code[at] for at in airports
        )

    return tr("{origin} to {destination}").format(
        origin=places(corridor.origins), destination=places(corridor.destinations)
    )


def listed(names: Sequence[str], most: int) -> str:
    if len(names) <= most:
        return ", ".join(names)
    return tr("{names} and {count} more").format(
        names=", ".join(names[: most - 1]), count=len(names) - most + 1
    )


def country_name(country: str) -> str:
    return country or tr("Country not given")


def airport_name(network: Network, airport: int) -> Element:
    airports = network.airports
    place = airports.city[airport] or airports.name[airport]
    return tag("span.unbroken" if len(place) < 18 else "span", with_detail(airports.code[airport], place))


def stops(codes: Sequence[str]) -> Element:
    """An itinerary in a table, on one line unless it is very long."""
    text = " → ".join(codes)
    return tag("span.unbroken" if len(text) < 30 else "span", text)


def budget_proof(solution: Solution, text: Callable[[float], str]) -> str:
    """`text` formats a value of the plan."""
    if solution.status is Status.OPTIMAL:
        return tr(
            "Proven optimal: no plan within the budget is worth more, and no equally good plan is cheaper."
        )
    if exceeds(solution.bound, solution.objective):
        proof = tr("The time ran out. The plan is worth {value}, and no plan is worth more than {bound}.")
    else:
        proof = tr(
            "The value of {value} is proven the best, but the time ran out: "
            "a plan of the same value may be cheaper or otherwise better."
        )
    return proof.format(value=text(solution.objective), bound=text(solution.bound))
