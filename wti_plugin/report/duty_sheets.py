"""A printable sheet for each airport, with its own duties and no other's, and a page that lists them."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path
from urllib.parse import quote
from xml.etree.ElementTree import tostring  # nosec B405

from ..core.duties import Draw, Duty, Post
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from .markup import NOTHING, Content, Element, Heading, HtmlTable, note, paragraph, tag

_STYLES = [Path(__file__).with_name(name) for name in ("briefing.css", "duty_sheets.css")]
_POLICY = "default-src 'none'; style-src 'unsafe-inline'"


def place(draw: Draw, code: str) -> str:
    return f"{draw.places[code]} ({code})" if code in draw.places else code


def cautions(draw: Draw) -> list[str]:
    said = [tr("Illustrative data: not for real duty.")] if draw.illustrative else []
    return said + ([tr("Drawn with a seed: whoever knows it knows this roster.")] if draw.seeded else [])


def sheet(draw: Draw, airport: str, duties: Sequence[Duty], monitor: Monitor) -> str:
    sides = {False: tr("Screen the arrival from"), True: tr("Screen the departure to")}
    worked = sorted({post.at_exit for post in draw.shares if post.airport == airport})
    by_day: dict[date, list[Post]] = defaultdict(list)
    for duty in duties:
        by_day[duty.day].append(duty.post)
    headings = (tr("Date"), *(sides[at_exit] for at_exit in worked), tr("Done by"))
    table = HtmlTable(*(Heading(each, numeric=False) for each in headings))
    weekdays = tr("Mon Tue Wed Thu Fri Sat Sun").split()
    for day in draw.days:
        monitor.check()
        when = tag(
            "span.unbroken", tag("span.weekday", weekdays[day.weekday()]), " ", tag("time", day.isoformat())
        )
        cells = (
            _flights(draw, [each for each in by_day[day] if each.at_exit == at_exit]) for at_exit in worked
        )
        table.add([when, *cells, None], "week" if day.weekday() == 0 else "")
    advice = tr(
        "Keep this sheet from anyone who need not see it: the screening deters only while its days are "
        "unknown."
    )
    limits = tr(
        "The draw knows no timetables or shifts. Screen every service on the route that day. If none flies, "
        "skip it, and do not move the duty to another day."
    )
    heading = tr("Screening duties at {airport}").format(airport=place(draw, airport))
    return _document(draw, heading, paragraph(advice), table.element(), note(limits))


def index(draw: Draw, files: Mapping[str, str]) -> str:
    """`files` names each airport's sheet. This page shows no duty."""
    table = HtmlTable(
        Heading(tr("Airport"), numeric=False), Heading(tr("Duties")), Heading(tr("Most on one day"))
    )
    for airport, duties in draw.duties_by_airport().items():
        busiest = max(Counter(duty.day for duty in duties).values(), default=0)
        link = tag("a", place(draw, airport), href=f"./{quote(files[airport])}")
        table.add([link, format_number(len(duties)), format_number(busiest)])
    advice = tr(
        "Each airport's sheet is a file of its own, beside this one. Send each airport its own sheet only."
    )
    return _document(draw, tr("Duty sheets"), paragraph(advice), table.element())


def _flights(draw: Draw, posts: Sequence[Post]) -> Content:
    names: list[Content] = [
        part for post in posts for part in (", ", tag("span.flight", place(draw, post.far_end)))
    ]
    return tag("span", *names[1:]) if posts else NOTHING


def _document(draw: Draw, heading: str, *blocks: Element) -> str:
    period = tr("{first} to {last}").format(first=draw.days[0], last=draw.days[-1])
    header = tag(
        "header",
        tag("p.title", draw.title) if draw.title else None,
        tag("h1", heading),
        tag("p.subject", period),
        tag("ul.caveats", *(tag("li", each) for each in cautions(draw))) if cautions(draw) else None,
    )
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", http_equiv="Content-Security-Policy", content=_POLICY),
        Element("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", f"{heading}, {period}"),
        tag("style", "\n".join(path.read_text("utf-8") for path in _STYLES)),
    )
    document = tag("html", head, tag("body", tag("main", header, *blocks)), lang=tr("en"))
    return f"<!DOCTYPE html>\n{tostring(document, 'unicode', 'html')}\n"
