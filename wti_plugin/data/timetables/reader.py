"""A timetable's passenger services, each aircraft once, with an account of the rows that were left out."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.language import format_number, tr, tr_later
from ...core.monitor import Monitor
from ...core.timetable import DAY_MINUTES, Listing, Service, Timetable
from ..airports import Places
from ..dates import AmbiguousDate, parse_dates
from ..sources import load_table
from ..table import Table, missing_column
from ..values import clean_text, examples, name_key, parse_boolean, shorten, word_key
from .clock_times import ClockTime, parse_times
from .ends import Legs, read_legs
from .layout import DESTINATION, HEADER, ORIGIN, OTHER_END, TIME, Layout, find_layout
from .periods import read_operations

_CANCELLED = re.compile(r"\b(?:cancel|annul|anulad|gestrichen|cnl\b|cnx\b|cxl)|取消")
_CARGO = re.compile(r"(?:all )?(?:cargo|freight(?:er)?|fret|carga|fracht|mail)(?: only| flight)?")
# IATA's service types for freight and mail. In another column, H and M may be an aircraft's weight.
_CARGO_CODES = re.compile("[afhmv]")
_FLIGHT = re.compile(r"\b([A-Z]{2,3}|[A-Z]\d|\d[A-Z])[ -]?0*(\d{1,4}[A-Z]?)\b")
# Flying west, a short flight can land at an earlier time by the clock than it left.
_CLOCK_GAIN = 120
_CARGO_ROW, _CANCELLED_ROW = tr_later("cargo: {count}"), tr_later("cancelled: {count}")
_NO_FLIGHT = tr_later("with no time, or not between two airports: {count}")
_CODESHARE, _REPEAT = tr_later("codeshares: {count}"), tr_later("repeated: {count}")


def is_timetable(table: Table) -> bool:
    """Whether its rows are flights at times or on days of the week, rather than totals."""
    layout = find_layout(table)
    # In statistics, a column named time holds years.
    at_times = layout.timed and any(
        ":" in text for text in table.texts(layout.time or layout.leaves or layout.lands)
    )
    on_days = layout.days or layout.day_flags or layout.date
    return bool(at_times or (on_days and (layout.flight or layout.leaves or layout.lands)))


def read_timetable(
    source: Any, monitor: Monitor, airport: str = "", places: Places | None = None, timed: bool = True
) -> Timetable:
    """`airport` is for a file that names only the other end. `places` turn ICAO codes and cities into codes.

    If it need not be `timed`, as for counting flights, a row with no time is taken to fly at midnight.
    """
    whole = load_table(source, "timetable", HEADER, monitor)
    layout = find_layout(whole)
    if not len(whole):
        raise _no_flight(whole)
    if timed and not layout.timed:
        raise missing_column(whole.name, (TIME[0], "departure_time", "arrival_time"), list(whole.columns))
    rows = _rows_with_airports(whole, layout)
    left_out = _not_for_passengers(whole, layout, rows)
    rows = np.setdiff1d(rows, [row for each in left_out.values() for row in each])
    legs = read_legs(whole.take(rows), layout, clean_text(airport), places)
    flown = np.fromiter(map(any, legs), bool, len(legs))
    if len(strays := np.setdiff1d(whole.filled_rows(), np.concatenate([rows[flown], *left_out.values()]))):
        message = tr("These rows of '{table}' name no airport, and were left out: {examples}")
        monitor.warn(message.format(table=whole.name, examples=examples(whole.ids[at] for at in strays)))
    listings = _listings(whole, rows[flown], layout, list(filter(any, legs)), timed)
    listings, doubles = _each_aircraft_once(whole, layout, listings)
    if not listings:
        raise _no_flight(whole)
    timetable = Timetable(whole.name, listings)
    _report(whole, timetable, {**left_out, **doubles})
    return timetable


def _no_flight(table: Table) -> InputError:
    return InputError(tr("'{table}' lists no passenger flight.").format(table=table.name))


def _rows_with_airports(table: Table, layout: Layout) -> np.ndarray:
    """A total or a footnote is no flight."""
    filled = [table.texts(each) != "" for each in (layout.origin, layout.destination)]
    named = np.logical_or.reduce([*filled, table.texts(layout.other) != "", table.texts(layout.route) != ""])
    if not named.any():
        raise missing_column(table.name, (ORIGIN[0], DESTINATION[0], OTHER_END[0]), list(table.columns))
    return np.flatnonzero(named)


def _not_for_passengers(whole: Table, layout: Layout, rows: np.ndarray) -> dict[str, Sequence[int]]:
    table = whole if len(rows) == len(whole) else whole.take(rows)

    def says(column: str, matches: Any) -> np.ndarray:
        return table.convert(column, lambda cell: bool(matches(word_key(cell))), bool)

    cargo = says(layout.cargo, _CARGO.fullmatch)
    passenger = says(layout.cargo, re.compile("pax|passengers?").fullmatch)
    worded = {layout.cargo: np.where(cargo | passenger, "", table.texts(layout.cargo)).tolist()}
    cargo |= table.with_columns(worded).booleans(layout.cargo)
    for column in layout.kinds:
        cargo |= says(column, _CARGO.fullmatch)
    cargo |= says(table.find("service_type"), _CARGO_CODES.fullmatch)
    cancelled = (says(layout.status, _CANCELLED.search) | table.booleans(layout.cancelled)) & ~cargo
    return {_CARGO_ROW: rows[cargo].tolist(), _CANCELLED_ROW: rows[cancelled].tolist()}


def _listings(
    whole: Table, rows: np.ndarray, layout: Layout, legs: Sequence[Legs], timed: bool
) -> list[Listing]:
    """For these rows, each with its `legs`. A flight recurs daily, so its services are made once."""
    table = whole.take(rows)
    times, leaves, lands = (_times(table, column) for column in (layout.time, layout.leaves, layout.lands))
    firsts = (
        time or (leg[0] and left) or landed for time, left, landed, leg in zip(times, leaves, lands, legs)
    )
    operations = read_operations(table, layout, [each.date if each else "" for each in firsts])

    @cache
    def services(
        posts: Legs, flight: str, time: ClockTime | None, left: ClockTime | None, landed: int | None
    ) -> list[Service] | None:
        """None for want of a time."""
        minutes = (_minute(left or time), _minute(time) if landed is None else landed)
        flown = [(post, at) for post, at in zip(posts, minutes) if post and post.origin != post.destination]
        known = [Service(post, at or 0, flight) for post, at in flown if at is not None or not timed]
        return known if known or not flown else None

    # On an airport's own list of arrivals, the date is that of the arrival.
    departures = [time if leaving else None for time, (leaving, _) in zip(leaves, legs)]
    landings = _landings(table, layout, departures, lands)
    by_row = list(map(services, legs, _flights(table, layout), times, leaves, landings))
    if untimed := [table.ids[at] for at, own in enumerate(by_row) if own is None]:
        message = tr("These rows of '{table}' have no time, and were left out: {examples}")
        table.monitor.warn(message.format(table=table.name, examples=examples(untimed)))
    return [
        Listing(service, *operation, row)
        for own, operation, row in zip(by_row, operations, rows.tolist())
        for service in own or ()
    ]


def _minute(time: ClockTime | None) -> int | None:
    return None if time is None else time.minute + DAY_MINUTES * (time.days_later or 0)


def _times(table: Table, column: str) -> list[ClockTime | None]:
    texts = table.texts(column).tolist()
    times = parse_times(texts)
    if unread := [text for text, time in times.items() if text and time is None]:
        problem = tr("'{value}' is not a time of day such as 14:30.").format(value=shorten(unread[0]))
        raise table.error(texts.index(unread[0]), column, problem)
    if any(time and time.universal for time in times.values()):
        message = tr(
            "'{column}' in '{table}' gives times in UTC. They were read as they stand, as the airport's "
            "local time. Convert them if its clocks differ."
        )
        table.monitor.warn(message.format(column=column, table=table.name))
    return [times[text] for text in texts]


def _landings(
    table: Table, layout: Layout, leaves: Sequence[ClockTime | None], lands: Sequence[ClockTime | None]
) -> list[int | None]:
    """In minutes from the midnight before the departure."""
    offsets = table.numbers(layout.days_later, -1, 2)
    days = {}
    with suppress(AmbiguousDate):
        days = parse_dates(each.date for pair in zip(leaves, lands) if all(pair) for each in pair if each)
    minutes, guessed = [], []
    for row, (left, landed) in enumerate(zip(leaves, lands)):
        minute = _minute(landed)
        if landed and minute is not None and landed.days_later is None:
            if not np.isnan(offsets[row]):
                minute += DAY_MINUTES * int(offsets[row])
            elif left and (start := days.get(left.date)) and (end := days.get(landed.date)):
                minute += DAY_MINUTES * (end.first - start.first).days
            elif left and minute < left.minute - _CLOCK_GAIN:
                minute += DAY_MINUTES
                guessed.append(table.ids[row])
        minutes.append(minute)
    if guessed:
        message = tr(
            "Flights in '{table}' that land at an earlier time than they leave were taken to land the next "
            "day. Write +0 after the time if one does not. Rows: {examples}"
        )
        table.monitor.info(message.format(table=table.name, examples=examples(guessed)))
    return minutes


def _flights(table: Table, layout: Layout) -> list[str]:
    """As typed. A bare number takes its airline's code."""
    pairs = zip(table.texts(layout.airline), table.texts(layout.flight))
    return [f"{airline} {flight}".strip() if flight.isdigit() else flight for airline, flight in pairs]


def _numbers(text: str) -> frozenset[str]:
    """One spelling for CX 076 and cx76."""
    return frozenset(map("".join, _FLIGHT.findall(text.upper())))


def _each_aircraft_once(
    table: Table, layout: Layout, listings: Sequence[Listing]
) -> tuple[list[Listing], dict[str, Sequence[int]]]:
    """Two flights do share a route and a minute at a hub, so only a row's own words make it a codeshare."""
    numbers = cache(_numbers)
    shared, operators = table.texts(layout.codeshares), table.texts(layout.operator)
    marked = table.convert(layout.codeshares, _is_marked, bool)
    # Hashes alone set most listings apart, at less cost than a list for each.
    hashes = [hash(_when(each)) for each in listings]
    counts = Counter(hashes)
    together: dict[Any, list[Listing]] = defaultdict(list)
    kept: list[Listing] = []
    for each, hashed in zip(listings, hashes):
        (kept if counts[hashed] == 1 else together[_when(each)]).append(each)

    def is_marketed(each: Listing) -> bool:
        operator, own = operators[each.row], each.service.flight
        return bool(marked[each.row] or (operator and not name_key(own).startswith(name_key(operator))))

    doubtful = []
    dropped: dict[str, set[int]] = {_CODESHARE: set(), _REPEAT: set()}
    for group in together.values():
        aircraft: list[Listing] = []
        for each in sorted(group, key=lambda each: (is_marketed(each), -len(numbers(shared[each.row])))):
            own = numbers(each.service.flight) or {each.service.flight}
            if any(own & (numbers(one.service.flight) or {one.service.flight}) for one in aircraft):
                dropped[_REPEAT].add(each.row)
            elif any(
                own & numbers(shared[one.row])
                or numbers(one.service.flight) & numbers(f"{shared[each.row]} {operators[each.row]}")
                or (is_marketed(each) and not is_marketed(one))
                for one in aircraft
            ):
                dropped[_CODESHARE].add(each.row)
            else:
                aircraft.append(each)
        kept += aircraft
        if len(aircraft) > 1 and not (layout.codeshares or layout.operator):
            doubtful.append(" = ".join(each.service.flight for each in aircraft))
    if doubtful:
        message = tr(
            "Some flights in '{table}' share a route and a time, and were counted as separate aircraft. If "
            "they are codeshares, name the operating flight in a column operated_by: {examples}"
        )
        table.monitor.warn(message.format(table=table.name, examples=examples(doubtful)))
    return kept, {reason: sorted(rows) for reason, rows in dropped.items()}


def _when(listing: Listing) -> tuple[Any, ...]:
    return listing.service[:2], listing.first, listing.last, listing.weekdays


def _is_marked(cell: Any) -> bool:
    try:
        return bool(parse_boolean(cell))
    except ValueError:
        return name_key(cell) in ("codeshare", "iscodeshared", "marketing")


def _report(table: Table, timetable: Timetable, left_out: dict[str, Sequence[int]]) -> None:
    counts = {
        "table": table.name,
        "rows": format_number(len({each.row for each in timetable.listings})),
        "routes": format_number(len({post[:2] for post in timetable.posts})),
    }
    said = [tr("Rows of passenger flights in '{table}': {rows}. Routes: {routes}.").format(**counts)]
    if timetable.dated:
        said.append(
            tr("It runs from {first} to {last}.").format(first=timetable.days[0], last=timetable.days[-1])
        )
    listed = {each.row for each in timetable.listings}.union(*left_out.values())
    left_out = {**left_out, _NO_FLIGHT: [row for row in table.filled_rows().tolist() if row not in listed]}
    if reasons := [tr(why).format(count=format_number(len(rows))) for why, rows in left_out.items() if rows]:
        said.append(tr("Rows left out: {reasons}.").format(reasons="; ".join(reasons)))
    table.monitor.info(" ".join(said))
    if timetable.dated and len({day.weekday() for day in timetable.days}) < 7:
        message = tr("'{table}' covers less than a week, so it says nothing of some days of the week.")
        table.monitor.warn(message.format(table=table.name))
