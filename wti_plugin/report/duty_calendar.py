"""Duties as iCalendar (RFC 5545): an all-day event for each. QGIS ships no library for it."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta, timezone

from ..core.duties import Draw, Duty
from ..core.language import tr
from .duty_sheets import cautions, place

_LINE_OCTETS = 75


def calendar(draw: Draw, duties: Sequence[Duty]) -> bytes:
    lines = [
        "BEGIN:VCALENDAR",
        "VERSION:2.0",
        "PRODID:-//Wildlife Trafficking Interdiction//Roster//EN",
        f"X-WR-CALNAME:{_text(draw.title or tr('Duties'))}",
        *_events(draw, duties),
        "END:VCALENDAR",
    ]
    return b"".join(map(_folded, lines))


def _events(draw: Draw, duties: Sequence[Duty]) -> Iterator[str]:
    stamp = datetime.now(timezone.utc).strftime("%Y%m%dT%H%M%SZ")
    arrival, departure = (
        tr("{airport}: screen the arrival from {other}"),
        tr("{airport}: screen the departure to {other}"),
    )
    description = _text("\n".join(filter(None, [draw.title, *cautions(draw)])))
    for day, post in duties:
        summary = (departure if post.at_exit else arrival).format(
            airport=post.airport, other=place(draw, post.far_end)
        )
        # It follows from the duty alone, so importing a file twice adds nothing.
        identity = hashlib.sha256(ascii((str(day), *post)).encode()).hexdigest()[:32]
        yield "BEGIN:VEVENT"
        yield f"UID:wti-{identity}"
        yield f"DTSTAMP:{stamp}"
        yield f"DTSTART;VALUE=DATE:{day.isoformat().replace('-', '')}"
        yield f"DTEND;VALUE=DATE:{(day + timedelta(1)).isoformat().replace('-', '')}"
        yield f"SUMMARY:{_text(summary)}"
        yield f"LOCATION:{_text(place(draw, post.airport))}"
        if description:
            yield f"DESCRIPTION:{description}"
        yield from ("CLASS:CONFIDENTIAL", "TRANSP:TRANSPARENT", "END:VEVENT")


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
