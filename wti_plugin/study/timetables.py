"""A timetable's part in a plan and in a draw, and what the user must be told of it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.duties import Post
from ..core.errors import InputError
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from ..core.notices import Concern
from ..core.timed_duties import Slot
from ..core.timetable import Timetable
from ..data import fields
from ..data.airports import distinct_airports
from ..data.table import Table
from ..data.timetables.reader import read_timetable
from ..data.values import examples, route_name
from .settings.timetable import DUTY_MINUTES, TIMETABLE, TIMETABLE_AIRPORT
from .snapshots import TableSnapshot

if TYPE_CHECKING:
    from ..core.duty_limits import DutyPeaks
    from ..core.national_results import NationalOutcome
    from ..data.network_input import NetworkInput
    from ..solvers.problem import Decisions
    from .request import Request

_NAMING_FIELDS = (fields.CODE, fields.NAME, fields.CITY, fields.COUNTRY)


def timetable_for(source: Any, airport: str | None, airports: Table | None, monitor: Monitor) -> Timetable:
    """`airports` let it name them by ICAO code or by city."""
    if isinstance(source, Timetable):
        return source
    places = None
    if airports is not None and len(airports):
        # Only their names matter here, and their faults have been told of.
        quiet, nowhere = replace(airports, monitor=Monitor()), np.full(len(airports), np.nan)
        places = distinct_airports(quiet, airports.require(*fields.CODE_NAMES), nowhere, nowhere)
    return read_timetable(TableSnapshot(source, TIMETABLE.keyword), monitor, airport or "", places)


def within_timetable(request: Request, decisions: Decisions) -> tuple[Decisions, DutyPeaks | None]:
    """The same decisions, held to the screening that the request's timetable lets be drawn."""
    from ..core.duty_limits import DutyPeaks

    if request[TIMETABLE] is None:
        return decisions, None
    source, minutes = request.problem.source, request[DUTY_MINUTES]
    network, acting = source.network, request.problem.constraints.eligible
    monitor = replace(request.monitor, usual_concern=Concern.INPUT)
    named = {each.name: each.values for each in source.airport_columns}
    named.update({name: getattr(network.airports, name).tolist() for name in _NAMING_FIELDS})
    airports = Table(source.airports_name, named, range(len(acting)))
    timetable = timetable_for(request[TIMETABLE], request[TIMETABLE_AIRPORT], airports, monitor)
    peaks = DutyPeaks.of(network, timetable, acting, minutes, monitor)
    if not len(peaks.airports):
        raise _nothing_in_common(timetable, network.airports.code[acting])
    if network.traffic and network.traffic.rates:
        warn_of_other_minutes(minutes, network.traffic.rates.duty_minutes, monitor)
    _warn_of_unknown_routes(timetable, source, acting, monitor)
    teams = np.full(len(acting), np.inf) if decisions.teams is None else decisions.teams
    return replace(decisions, duty_limits=peaks.limits(network, teams)), peaks


def _warn_of_unknown_routes(
    timetable: Timetable, source: NetworkInput, acting: np.ndarray, monitor: Monitor
) -> None:
    network = source.network
    code, flights = network.airports.code, network.routes
    known, ours = set(zip(code[flights.origin], code[flights.destination])), set(code[acting])
    weekly = {ends: count for ends, count in timetable.per_week().items() if ours.intersection(ends)}
    if unknown := sorted(weekly.keys() - known, key=lambda ends: (-weekly[ends], ends)):
        message = tr(
            "Routes in '{table}' that '{layer}' lacks: {count}. The plan does not know that couriers can "
            "take them, so add them to the routes. The busiest: {examples}"
        )
        names = {"table": timetable.name, "layer": source.routes_name}
        shown = examples(route_name(*ends) for ends in unknown)
        monitor.warn(message.format(count=format_number(len(unknown)), examples=shown, **names))


def warn_of_unserved(outcome: NationalOutcome, monitor: Monitor) -> None:
    """Of the flights with a check of ours, and with couriers to meet it."""
    if outcome.peaks is None:
        return
    network, rules, couriers = outcome.network, outcome.games[0].rules, outcome.traffic.by_route
    flights, code = network.routes, network.airports.code
    abroad = network.territories[flights.origin] != network.territories[flights.destination]
    landing, leaving = np.split(outcome.peaks.unserved, 2)
    unmet = (landing & (abroad | (rules.domestic_factor > 0))) | (leaving & abroad & rules.checks_departures)
    if len(routes := np.flatnonzero(unmet & (np.nan_to_num(couriers) > 0))):
        message = tr(
            "Routes at your airports that have no service in the timetable: {count}. The plan screens none "
            "of them, but still lets couriers take them. If they no longer fly, remove them from the routes. "
            "Those with most couriers: {examples}"
        )
        routes = routes[np.argsort(-couriers[routes], kind="stable")]
        shown = examples(map(route_name, code[flights.origin[routes]], code[flights.destination[routes]]))
        monitor.warn(message.format(count=format_number(len(routes)), examples=shown), Concern.INPUT)


def check_services(
    timetable: Timetable,
    shares: Mapping[Post, float],
    slots: Mapping[str, Sequence[Slot]],
    days: Sequence[date],
    monitor: Monitor,
) -> dict[str, frozenset[date]]:
    """Says what the timetable lacks. Returns, by airport, the days for which other days stand in."""
    if shares and not timetable.posts & shares.keys():
        raise _nothing_in_common(timetable, (post.airport for post in shares))
    outside = {
        airport: frozenset(day for day in days if not timetable.schedules[airport].describes(day))
        for airport in slots
    }
    if missing := sorted(frozenset().union(*outside.values())):
        if timetable.dated:
            message = tr(
                "Number of days that '{table}' does not cover: {count}, from {first} to {last}. Each repeats "
                "the timetable's nearest such day of the week, and the sheets say so. Flights change with "
                "the season, so use a timetable that covers these days if you can."
            )
        else:
            message = tr(
                "Number of days that are outside every season of '{table}': {count}, from {first} to {last}. "
                "They have no duties. Use a timetable that covers these days, or change the first day "
                "(START_DATE)."
            )
        said = message.format(table=timetable.name, count=len(missing), first=missing[0], last=missing[-1])
        if not (timetable.dated or any(slots.values())):
            raise InputError(said)
        monitor.warn(said, Concern.INPUT)
    served = {slot.post for own in slots.values() for slot in own}
    if unserved := [route_name(*post[:2]) for post in shares if post not in served]:
        message = tr(
            "Screened routes with no service in '{table}' on these days: {count}. They have no duties, so if "
            "they do fly, the roster is worth less than planned: {examples}"
        )
        counts = {"count": format_number(len(unserved)), "examples": examples(unserved)}
        monitor.warn(message.format(table=timetable.name, **counts), Concern.INPUT)
    return outside if timetable.dated else {}


def warn_of_other_minutes(minutes: int, costed: float | None, monitor: Monitor) -> None:
    if costed is not None and costed != minutes:
        message = tr(
            "The minutes for a duty (DUTY_MINUTES) are {minutes} here, but were {other} when the costs or "
            "the shares were worked out."
        )
        said = message.format(minutes=minutes, other=format_number(costed, "g"))
        monitor.warn(said, Concern.SETTING, "duty_minutes", int(costed))


def _nothing_in_common(timetable: Timetable, airports: Iterable[str]) -> InputError:
    problem = tr(
        "'{table}' has no service on any flight that {airports} could screen. It has times at: {listed}. "
        "Check its airport codes, and the airport of the timetable (TIMETABLE_AIRPORT)."
    )
    names = {"airports": examples(airports), "listed": examples(timetable.schedules)}
    return InputError(problem.format(table=timetable.name, **names))
