"""A printable sheet for each airport, with its own duties and no other's, and a page that lists them."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path
from urllib.parse import quote
from xml.etree.ElementTree import tostring  # nosec B405

from ..core.duties import AnyDuty, Draw, Post, TimedDuty
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from .markup import NOTHING, Content, Element, Heading, HtmlTable, note, paragraph, tag
from .timed_sheets import dated, timed_blocks

_STYLES = [Path(__file__).with_name(name) for name in ("briefing.css", "duty_sheets.css")]
_POLICY = "default-src 'none'; style-src 'unsafe-inline'"


def cautions(draw: Draw) -> list[str]:
    said = [tr("Illustrative data: not for real duty.")] if draw.illustrative else []
    return said + ([tr("Drawn with a seed: whoever knows it knows this roster.")] if draw.seeded else [])


def sheet(draw: Draw, airport: str, duties: Sequence[AnyDuty], monitor: Monitor) -> str:
    advice = tr(
        "Keep this sheet from anyone who need not see it: the screening deters only while its days are "
        "unknown."
    )
    if draw.duty_minutes:
        blocks = timed_blocks(
            draw, airport, [each for each in duties if isinstance(each, TimedDuty)], monitor
        )
    else:
        blocks = _whole_days(draw, airport, duties, monitor)
    heading = tr("Screening duties at {airport}").format(airport=draw.place(airport))
    return _document(draw, heading, paragraph(advice), *blocks)


def _whole_days(draw: Draw, airport: str, duties: Sequence[AnyDuty], monitor: Monitor) -> list[Element]:
    sides = {False: tr("Screen the arrival from"), True: tr("Screen the departure to")}
    worked = sorted({post.at_exit for post in draw.shares if post.airport == airport})
    by_day: dict[date, list[Post]] = defaultdict(list)
    for duty in duties:
        by_day[duty.day].append(duty.post)
    headings = (tr("Date"), *(sides[at_exit] for at_exit in worked), tr("Done by"))
    table = HtmlTable(*(Heading(each, numeric=False) for each in headings))
    for day in draw.days:
        monitor.check()
        cells = (
            _flights(draw, [each for each in by_day[day] if each.at_exit == at_exit]) for at_exit in worked
        )
        table.add([dated(day), *cells, None], "week" if day.weekday() == 0 else "")
    limits = tr(
        "The draw knows no timetables or shifts. Screen every service on the route that day. If none flies, "
        "skip it, and do not move the duty to another day."
    )
    return [table.element(), note(limits)]


def index(draw: Draw, files: Mapping[str, str]) -> str:
    """`files` names each airport's sheet. This page shows no duty."""
    table = HtmlTable(
        Heading(tr("Airport"), numeric=False), Heading(tr("Duties")), Heading(tr("Most on one day"))
    )
    for airport, duties in draw.duties_by_airport().items():
        busiest = max(Counter(duty.day for duty in duties).values(), default=0)
        link = tag("a", draw.place(airport), href=f"./{quote(files[airport])}")
        table.add([link, format_number(len(duties)), format_number(busiest)])
    advice = tr(
        "Each airport's sheet is a file of its own, beside this one. Send each airport its own sheet only."
    )
    return _document(draw, tr("Duty sheets"), paragraph(advice), table.element())


def _flights(draw: Draw, posts: Sequence[Post]) -> Content:
    names: list[Content] = [
        part for post in posts for part in (", ", tag("span.flight", draw.place(post.far_end)))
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
