"""Names and phrases that several kinds of briefing share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ..core.corridor import Corridor
from ..core.enums import Status
from ..core.game import tolerance
from ..core.itinerary import Itinerary
from ..core.language import format_number, tr
from ..core.network import Network
from ..core.places import Place
from ..core.results import Solution
from ..core.years import Schedule
from ..solvers.gap_tracker import with_gap_in_gain
from .markup import Element, tag, with_detail


def exceeds(value: float, other: float) -> bool:
    return value > other + tolerance(other)


def journey(corridor: Corridor) -> str:
    origin, destination = (
        place_name(corridor.network, end.named) for end in (corridor.start, corridor.finish)
    )
    return tr("{origin} to {destination}").format(origin=origin, destination=destination)


def place_name(network: Network, airports: np.ndarray) -> str:
    """Whole countries by name, then the other airports."""
    place = Place.of(network, airports)
    return listed([*place.countries, *(city_and_code(network, at) for at in place.airports)], 4)


def city_and_code(network: Network, airport: int) -> str:
    city, code = network.airports.city[airport], network.airports.code[airport]
    return f"{city} ({code})" if city else code


def way(network: Network, codes: Sequence[str]) -> str:
    """An itinerary in a sentence."""
    airports = [network.airport_index[code] for code in codes]
    if not any(network.airports.city[airports]):
        return "-".join(codes)
    return " → ".join(city_and_code(network, at) for at in airports)


def trip(network: Network, itinerary: Itinerary) -> str:
    """The same, with his legs by road."""
    text = way(network, itinerary.codes)
    for road, pattern in (
        (itinerary.road_before, tr("{km} km of road from {end}, then {flights}")),
        (itinerary.road_after, tr("{flights}, then {km} km of road to {end}")),
    ):
        if road:
            km = format_number(road.km, ",.0f")
            text = pattern.format(flights=text, km=km, end=city_and_code(network, road.end))
    return text


def road_notes(network: Network, itinerary: Itinerary) -> list[Element]:
    """For under an itinerary in a table."""
    roads = (
        (itinerary.road_before, tr("{km} km by road from {end}")),
        (itinerary.road_after, tr("{km} km by road to {end}")),
    )
    return [
        tag("div.quiet", text.format(km=format_number(road.km, ",.0f"), end=network.airports.code[road.end]))
        for road, text in roads
        if road
    ]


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


def stops(codes: Sequence[str], network: Network | None = None) -> Element:
    """An itinerary in a table, on one line unless it is very long. The network gives its cities."""
    text = " → ".join(codes)
    line = tag("span.unbroken" if len(text) < 30 else "span", text)
    cities = [network.airports.city[network.airport_index[code]] for code in codes] if network else []
    if not any(cities):
        return line
    names = ", ".join(city or code for city, code in zip(cities, codes))
    return tag("span", line, tag("div.quiet.cities", names))


def status_flags(*solutions: Solution | Schedule) -> list[str]:
    """For the first page. The time limit has a flag of its own in `Basis`."""
    flags = {
        Status.UNPROVEN: tr("Too many itineraries to check: the plan may be worth less"),
        Status.WITHIN_GAP: tr("Within the gap allowed: not proven best"),
    }
    return [flag for status, flag in flags.items() if any(each.status is status for each in solutions)]


def budget_proof(solution: Solution, text: Callable[[float], str], baseline: float) -> str:
    """`text` formats a value of the plan."""
    if solution.status is Status.OPTIMAL:
        return tr(
            "Proven optimal: no plan within the budget is worth more, and no equally good plan is cheaper."
        )
    if solution.status is Status.UNPROVEN:
        proof = tr(
            "Not proven: he has too many itineraries to check them all. The plan is worth {value} against "
            "the best one found, and may be worth less."
        )
    elif solution.status is Status.WITHIN_GAP:
        proof = tr(
            "The search stopped within the gap allowed. The plan is worth {value}, and no plan is worth more "
            "than {bound}."
        )
    elif exceeds(solution.bound, solution.objective):
        proof = tr("The time ran out. The plan is worth {value}, and no plan is worth more than {bound}.")
    else:
        proof = tr(
            "The value of {value} is proven the best, but the time ran out: "
            "a plan of the same value may be cheaper or otherwise better."
        )
    proof = proof.format(value=text(solution.objective), bound=text(solution.bound))
    if solution.status is Status.UNPROVEN or not exceeds(solution.bound, solution.objective):
        return proof
    return with_gap_in_gain(proof, solution.objective, solution.bound, baseline)
