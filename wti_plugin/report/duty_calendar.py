"""Duties as iCalendar (RFC 5545): an event for each. QGIS ships no library for it."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Sequence
from datetime import date, datetime, time, timedelta, timezone
from itertools import chain

from ..core.duties import AnyDuty, Draw, TimedDuty
from ..core.language import tr
from ..core.monitor import Monitor
from .duty_sheets import cautions
from .timed_sheets import assumed_day, how_times_are_read, service, standing_orders

PRODUCT = "PRODID:-//Wildlife Trafficking Interdiction//Roster//EN"
_LINE_OCTETS = 75


def calendar(draw: Draw, duties: Sequence[AnyDuty], monitor: Monitor, airport: str = "") -> bytes:
    """For one airport or, with none, for all."""
    stamp = datetime.now(timezone.utc).strftime("%Y%m%dT%H%M%SZ")
    head = ["BEGIN:VCALENDAR", "VERSION:2.0", PRODUCT, f"X-WR-CALNAME:{_text(draw.title or tr('Duties'))}"]
    orders = list(_whole_airports(draw, [airport] if airport else draw.airports, stamp))
    body = (
        chain(orders, _events(draw, duties, stamp, monitor)) if duties or orders else _free_time(draw, stamp)
    )
    return b"".join(map(_folded, chain(head, body, ["END:VCALENDAR"])))


def _free_time(draw: Draw, stamp: str) -> Iterator[str]:
    """A calendar must have a component. This one says that the period has no duty, and adds no event."""
    first, last = _date(draw.days[0]), _date(draw.days[-1])
    yield from ("BEGIN:VFREEBUSY", f"UID:wti-free-{first}-{last}", f"DTSTAMP:{stamp}")
    yield from (f"DTSTART:{first}T000000Z", f"DTEND:{last}T235959Z", "END:VFREEBUSY")


def _whole_airports(draw: Draw, airports: Sequence[str], stamp: str) -> Iterator[str]:
    for airport in airports:
        for at_exit, order in standing_orders(draw, airport):
            span = _all_day(draw.days[0], draw.days[-1])
            yield from _event(
                draw, (str(draw.days[0]), airport, at_exit), airport, stamp, span, f"{airport}: {order}"
            )


def _events(draw: Draw, duties: Sequence[AnyDuty], stamp: str, monitor: Monitor) -> Iterator[str]:
    arrival, departure = (
        tr("{airport}: screen the arrival from {other}"),
        tr("{airport}: screen the departure to {other}"),
    )
    for duty in monitor.each(duties):
        if isinstance(duty, TimedDuty):
            yield from _timed_event(draw, duty, stamp)
            continue
        day, post = duty
        summary = (departure if post.at_exit else arrival).format(
            airport=post.airport, other=draw.place(post.far_end)
        )
        yield from _event(draw, (str(day), *post), post.airport, stamp, _all_day(day, day), summary)


def _timed_event(draw: Draw, duty: TimedDuty, stamp: str) -> Iterator[str]:
    """Its times are floating: they name no zone, so every calendar shows them as they stand."""
    day, post, minute, flight, team = duty
    start = datetime.combine(day, time()) + timedelta(minutes=duty.starts(draw.duty_minutes))
    span = (
        f"DTSTART:{start:%Y%m%dT%H%M%S}",
        f"DTEND:{start + timedelta(minutes=draw.duty_minutes):%Y%m%dT%H%M%S}",
    )
    who = tr("{airport}, team {team}: {flight}").format(airport=post.airport, team=team, flight=flight)
    details = [
        tr("Look for: {products}").format(products=draw.products[post]) if post in draw.products else "",
        assumed_day() if day in draw.assumed_days.get(post.airport, ()) else "",
        how_times_are_read(draw),
    ]
    summary = f"{who}{'. ' * bool(flight)}{service(draw, duty)}"
    return _event(draw, (str(day), *post, minute, flight), post.airport, stamp, span, summary, details)


def _all_day(first: date, last: date) -> tuple[str, str]:
    return f"DTSTART;VALUE=DATE:{_date(first)}", f"DTEND;VALUE=DATE:{_date(last + timedelta(1))}"


def _event(
    draw: Draw,
    duty: tuple[object, ...],
    airport: str,
    stamp: str,
    span: tuple[str, str],
    summary: str,
    details: Sequence[str] = (),
) -> Iterator[str]:
    # It follows from the duty alone, so importing a file twice adds nothing.
    identity = hashlib.sha256(ascii(duty).encode()).hexdigest()[:32]
    yield from ("BEGIN:VEVENT", f"UID:wti-{identity}", f"DTSTAMP:{stamp}", *span)
    yield f"SUMMARY:{_text(summary)}"
    yield f"LOCATION:{_text(draw.place(airport))}"
    if description := _text("\n".join(filter(None, [draw.title, *cautions(draw), *details]))):
        yield f"DESCRIPTION:{description}"
    yield from ("CLASS:CONFIDENTIAL", "TRANSP:TRANSPARENT", "END:VEVENT")


def _date(day: date) -> str:
    return day.isoformat().replace("-", "")


def _text(text: str) -> str:
    escaped = re.sub(r"[\\;,]", r"\\\g<0>", text)
    return re.sub(r"[\x00-\x1f\x7f]", " ", "\\n".join(escaped.splitlines()))


def _folded(line: str) -> bytes:
    """Never inside a character."""
    rest, parts = line.encode("utf-8", "replace"), []
    while len(rest) > _LINE_OCTETS:
        cut = _LINE_OCTETS
        while rest[cut] & 0xC0 == 0x80:
            cut -= 1
        parts.append(rest[:cut])
        rest = b" " + rest[cut:]
    return b"\r\n".join([*parts, rest, b""])
