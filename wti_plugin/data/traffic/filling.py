"""Seats and flights a week for every route: a table's where it has them, and estimates for the rest."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.errors import InputError
from ...core.language import format_number, tr, trn
from ...core.network import Traffic
from .. import fields
from ..flights import Flights
from ..values import examples, route_name
from .counts import WeeklyCounts
from .matching import match_pairs
from .route_fields import ESTIMATE, OWN_LAYER, stated_traffic, with_lower_quartile

# Illustrative, for when nothing tells the size of any aircraft.
USUAL_SEATS_A_FLIGHT = 180.0
_LIKELY_SEATS_A_FLIGHT = 20, 600
_MEASURES = (fields.SEATS, fields.FLIGHTS, fields.PASSENGERS)


@dataclass(frozen=True, eq=False)
class FilledTraffic:
    """By flight. `source` is not translated. `matched` marks those that the table has."""

    traffic: Traffic
    source: np.ndarray
    matched: np.ndarray
    unmatched_pairs: int


def fill_traffic(
    flights: Flights, counts: WeeklyCounts, name: str, credit: str, load_factor: float, use_returns: bool
) -> FilledTraffic:
    """`name` is the table's. With `use_returns`, a route that it lacks may copy its return flight."""
    monitor, earlier = flights.table.monitor, stated_traffic(flights)
    routes = match_pairs(counts.pairs, flights, name)
    _report_unmatched(counts, routes, flights, name)
    (seats, services, passengers), shared, halved = _on_routes(counts, routes, earlier.seats)
    seats = np.where(np.isnan(seats), passengers / load_factor, seats)
    matched = ~(np.isnan(seats) & np.isnan(services))
    size = _aircraft_size(seats, services, earlier)
    _check_aircraft_size(seats / services, flights, name)
    guesses = {
        "shared among a city's airports": shared,
        "half of both directions": halved,
        "seats estimated from flights": matched & np.isnan(seats),
        "flights estimated from seats": matched & np.isnan(services),
    }
    source = np.full(len(seats), credit, object)
    for words, mask in guesses.items():
        source[mask] += f"; {words}"
    estimated = ~matched | np.any(list(guesses.values()), axis=0)
    numbers = np.where(np.isnan([seats, services]), [services * size, seats / size], [seats, services])

    def take(mask: np.ndarray, values: np.ndarray, words: object) -> np.ndarray:
        mask = mask & np.isnan(numbers[0]) & ~np.isnan(values).any(axis=0)
        numbers[:, mask], source[mask] = (
            values[:, mask],
            np.broadcast_to(np.array(words, object), mask.shape)[mask],
        )
        return mask

    before, said = np.array([earlier.seats, earlier.flights]), _earlier_sources(flights)
    returns = _returns(flights)
    of_returns = np.where(returns >= 0, numbers[:, returns], np.nan)
    kept = take(~earlier.estimated, before, said)
    estimated &= ~kept
    returned = take(
        np.full(len(seats), use_returns), of_returns, f"{ESTIMATE}: as the return flight in {credit}"
    )
    kept |= take(earlier.estimated, before, said)
    rest = np.isnan(numbers[0])
    take(
        rest,
        np.array([with_lower_quartile(each) for each in numbers]),
        f"{ESTIMATE}: lower quartile of the others",
    )
    told = {
        tr("Routes found in '{table}': {count} of {total}."): matched,
        tr("Of those, {count} take a part of the traffic of a city with several airports."): shared,
        tr("{count} take half of a total for both directions."): halved,
        tr("For {count}, the seats or the flights are estimated from the size of an aircraft."): matched
        & np.isnan(seats + services),
        tr("Routes that keep the traffic they had: {count}."): kept,
        tr("Routes estimated from their return flight: {count}."): returned,
        tr("Routes estimated at the lower quartile of the others: {count}."): rest,
    }
    facts = {"table": name, "total": format_number(len(seats))}
    monitor.info(
        " ".join(text.format(count=format_number(at.sum()), **facts) for text, at in told.items() if at.any())
    )
    if 2 * rest.sum() > len(rest):
        message = tr(
            "Most routes are not in '{table}', so their traffic is a rough guess. For a better one, add "
            "OpenTravelData's traffic first, and then your table to that result."
        )
        monitor.warn(message.format(table=name))
    # Rounding must not leave a route that is flown with nothing.
    seats, services = (
        np.maximum(each.round(digits), (each > 0) / 10**digits) for each, digits in zip(numbers, (0, 2))
    )
    traffic = Traffic(seats, services, estimated)
    return FilledTraffic(traffic, source, matched, len(counts.pairs) - len(routes))


def _on_routes(
    counts: WeeklyCounts, routes: dict[tuple[str, str], list[int]], weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each of `_MEASURES` by flight. A city's routes share its traffic by their `weights`, or equally."""
    numbers = np.zeros((len(_MEASURES), len(weights)))
    shared, halved = np.zeros((2, len(weights)), bool)
    for pair, at in routes.items():
        parts = weights[at].tolist() if len(at) > 1 and (weights[at] > 0).all() else [1.0] * len(at)
        for route, part in zip(at, parts):
            shared[route] |= len(at) > 1
            for measure, count in counts.pairs[pair].items():
                numbers[_MEASURES.index(measure), route] += count.value * part / sum(parts)
                halved[route] |= count.halved
    return np.where(numbers > 0, numbers, np.nan), shared, halved


def _aircraft_size(seats: np.ndarray, services: np.ndarray, earlier: Traffic) -> np.ndarray:
    """By flight: as it was before, or else the median of those that are known."""
    with np.errstate(divide="ignore", invalid="ignore"):
        own = earlier.seats / earlier.flights
    known = np.r_[own, seats / services]
    known = known[np.isfinite(known) & (known > 0)]
    usual = np.median(known) if len(known) else USUAL_SEATS_A_FLIGHT
    return np.where(np.isfinite(own) & (own > 0), own, usual)


def _check_aircraft_size(sizes: np.ndarray, flights: Flights, name: str) -> None:
    least, most = _LIKELY_SEATS_A_FLIGHT
    if not np.isnan(sizes).all() and not least <= (usual := np.nanmedian(sizes)) <= most:
        message = tr(
            "By '{table}', a typical flight has {seats} seats. Check that its seats and flights cover the "
            "same period. If it gives the size of the aircraft, name that column 'seats per flight'."
        )
        flights.table.monitor.warn(message.format(table=name, seats=format_number(usual, ",.1f")))


def _returns(flights: Flights) -> np.ndarray:
    """The position of each flight's reverse, or -1."""
    pairs = list(zip(flights.origin.tolist(), flights.destination.tolist()))
    index = {ends: at for at, ends in enumerate(pairs)}
    return np.array([index.get(ends[::-1], -1) for ends in pairs])


def _earlier_sources(flights: Flights) -> np.ndarray:
    texts = flights.table.texts(flights.table.find(fields.TRAFFIC_SOURCE))[flights.first_rows]
    return np.where(texts == "", OWN_LAYER, texts)


def _report_unmatched(
    counts: WeeklyCounts, routes: dict[tuple[str, str], list[int]], flights: Flights, name: str
) -> None:
    def size(pair: tuple[str, str]) -> float:
        return max(count.value for count in counts.pairs[pair].values())

    lost = sorted(counts.pairs.keys() - routes.keys(), key=lambda pair: (-size(pair), pair))
    facts = {
        "table": name,
        "routes": flights.table.name,
        "examples": examples(route_name(*each) for each in lost),
    }
    if not routes:
        problem = tr("No traffic in '{table}' is on a route of '{routes}'. It names: {examples}").format(
            **facts
        )
        if all(len(code) == 4 for pair in lost[:5] for code in pair):
            problem += ". " + tr("For ICAO codes, the airports need a field 'icao', as imported ones have.")
        raise InputError(problem)
    if lost:
        message = trn(
            "{count} pair of places in '{table}' matches no route of '{routes}', and was left out: "
            "{examples}",
            "{count} pairs of places in '{table}' match no route of '{routes}', and were left out. The "
            "busiest are: {examples}",
            len(lost),
        )
        flights.table.monitor.warn(message.format(count=format_number(len(lost)), **facts))
