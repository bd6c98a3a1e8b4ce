"""A timetable's part in a plan and in a draw, and what the user must be told of it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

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


def timetable_for(source: Any, airport: str | None, airports: Table | None, monitor: Monitor) -> Timetable:
    """`airports` let it name them by ICAO code or by city."""
    places = None
    if airports is not None and len(airports):
        # Only their names matter here, and their faults have been told of.
        quiet, nowhere = replace(airports, monitor=Monitor()), np.full(len(airports), np.nan)
        places = distinct_airports(quiet, airports.require(*fields.CODE_NAMES), nowhere, nowhere)
    return read_timetable(source, monitor, airport or "", places)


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
                "Days to draw that '{table}' does not cover: {count}, from {first} to {last}. Each repeats "
                "the timetable's nearest such day of the week, and the sheets say so. Flights change with "
                "the season, so use a timetable that covers these days if you can."
            )
        else:
            message = tr(
                "Days to draw that are outside every season of '{table}': {count}, from {first} to {last}. "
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
