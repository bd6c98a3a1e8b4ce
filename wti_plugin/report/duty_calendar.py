"""Duties as iCalendar (RFC 5545): an all-day event for each. QGIS ships no library for it."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Sequence
from datetime import date, datetime, timedelta, timezone
from itertools import chain

from ..core.duties import Draw, Duty
from ..core.language import tr
from ..core.monitor import Monitor
from .duty_sheets import cautions, place

PRODUCT = "PRODID:-//Wildlife Trafficking Interdiction//Roster//EN"
_LINE_OCTETS = 75


def calendar(draw: Draw, duties: Sequence[Duty], monitor: Monitor) -> bytes:
    stamp = datetime.now(timezone.utc).strftime("%Y%m%dT%H%M%SZ")
    head = ["BEGIN:VCALENDAR", "VERSION:2.0", PRODUCT, f"X-WR-CALNAME:{_text(draw.title or tr('Duties'))}"]
    body = _events(draw, duties, stamp, monitor) if duties else _free_time(draw, stamp)
    return b"".join(map(_folded, chain(head, body, ["END:VCALENDAR"])))


def _free_time(draw: Draw, stamp: str) -> Iterator[str]:
    """A calendar must have a component. This one says that the period has no duty, and adds no event."""
    first, last = _date(draw.days[0]), _date(draw.days[-1])
    yield from ("BEGIN:VFREEBUSY", f"UID:wti-free-{first}-{last}", f"DTSTAMP:{stamp}")
    yield from (f"DTSTART:{first}T000000Z", f"DTEND:{last}T235959Z", "END:VFREEBUSY")


def _events(draw: Draw, duties: Sequence[Duty], stamp: str, monitor: Monitor) -> Iterator[str]:
    arrival, departure = (
        tr("{airport}: screen the arrival from {other}"),
        tr("{airport}: screen the departure to {other}"),
    )
    description = _text("\n".join(filter(None, [draw.title, *cautions(draw)])))
    for day, post in duties:
        monitor.check()
        summary = (departure if post.at_exit else arrival).format(
            airport=post.airport, other=place(draw, post.far_end)
        )
        # It follows from the duty alone, so importing a file twice adds nothing.
        identity = hashlib.sha256(ascii((str(day), *post)).encode()).hexdigest()[:32]
        yield "BEGIN:VEVENT"
        yield f"UID:wti-{identity}"
        yield f"DTSTAMP:{stamp}"
        yield f"DTSTART;VALUE=DATE:{_date(day)}"
        yield f"DTEND;VALUE=DATE:{_date(day + timedelta(1))}"
        yield f"SUMMARY:{_text(summary)}"
        yield f"LOCATION:{_text(place(draw, post.airport))}"
        if description:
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
