"""What a sheet and a calendar say of duties on a timetable, and of the screening of a whole airport."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from ..core.duties import Draw, TimedDuty
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from ..core.timed_duties import clock
from ..core.timetable import DAY_MINUTES
from .markup import NOTHING, Content, Element, note, tag


def dated(day: date) -> Element:
    weekday = tr("Mon Tue Wed Thu Fri Sat Sun").split()[day.weekday()]
    return tag("span.unbroken", tag("span.weekday", weekday), " ", tag("time", day.isoformat()))


def standing_orders(draw: Draw, airport: str) -> Iterator[tuple[bool, str]]:
    """For each side of the airport that is screened as a whole."""
    for at_exit in draw.screened_whole.get(airport, ()):
        if at_exit:
            said = tr(
                "Every day: screen the whole airport's departures, with other staff than the numbered teams."
            )
        else:
            said = tr(
                "Every day: screen the whole airport's arrivals, with other staff than the numbered teams."
            )
        if draw.airport_sample:
            sample = tr("Search {share} of the passengers, picked at random.")
            said += " " + sample.format(share=f"{format_number(100 * draw.airport_sample, '.3g')}%")
        yield at_exit, said


def how_times_are_read(draw: Draw) -> str:
    return tr(
        "Times are scheduled, in the airport's local time. Minutes for a duty, from an arrival or up to a "
        "departure: {minutes}. Follow a flight that is late. If it is cancelled, do not screen another "
        "instead."
    ).format(minutes=draw.duty_minutes)


def assumed_day() -> str:
    return tr("Outside the timetable's dates: check that these flights still operate.")


def timed_blocks(draw: Draw, airport: str, duties: Sequence[TimedDuty], monitor: Monitor) -> list[Element]:
    """A duty is listed on the day that it starts, or the evening's shift would miss a flight at 00:30."""
    orders = [tag("p.premises", said) for _, said in standing_orders(draw, airport)]
    by_day: dict[date, list[TimedDuty]] = {day: [] for day in draw.days}
    starts = ((divmod(duty.starts(draw.duty_minutes), DAY_MINUTES), duty) for duty in duties)
    for (shift, _), duty in sorted(starts, key=lambda pair: (pair[0][1], pair[1].team)):
        by_day.setdefault(duty.day + timedelta(shift), []).append(duty)
    products = any(duty.post in draw.products for duty in duties)
    days = [_day(draw, day, by_day[day], products) for day in monitor.each(sorted(by_day))] * bool(duties)
    return [
        *orders,
        note(how_times_are_read(draw)),
        *(days or [tag("p.no-flights", tr("No flight to screen."))]),
    ]


def _day(draw: Draw, day: date, duties: Sequence[TimedDuty], products: bool) -> Element:
    """The date is part of the table's heading, so that every printed page has one."""
    if not duties:
        return tag("p.day", dated(day), " ", tag("span.quiet", tr("No flight to screen.")))
    columns = {"hours": tr("On duty"), "team": tr("Team"), "number": tr("Flight"), "service": tr("Service")}
    columns.update({"product": tr("Look for")} if products else {})
    blanks = [tr("Done"), tr("Searched"), tr("Found")]
    headings = [
        *((f"th.for-{name}", text) for name, text in columns.items()),
        *(("th.blank", b) for b in blanks),
    ]
    assumed = max(day, draw.days[0]) in draw.assumed_days.get(duties[0].post.airport, ())
    title = tag("th.day", dated(day), " ", tag("span.quiet", assumed_day() * assumed), colspan=len(headings))
    head = tag("thead", tag("tr", title), tag("tr", *(tag(*each, scope="col") for each in headings)))
    body = tag("tbody")
    for duty in duties:
        cells = [
            *_cells(draw, duty),
            *[draw.products.get(duty.post, NOTHING)] * products,
            *[None] * len(blanks),
        ]
        body.append(tag("tr", *(tag("td", cell) for cell in cells)))
    return tag("div.table.timed", tag("table", head, body))


def service(draw: Draw, duty: TimedDuty) -> str:
    said = tr("Leaves {time} for {other}") if duty.post.at_exit else tr("Arrives {time} from {other}")
    return said.format(time=clock(duty.minute), other=draw.place(duty.post.far_end))


def _cells(draw: Draw, duty: TimedDuty) -> list[Content]:
    start = duty.starts(draw.duty_minutes)
    end = start + draw.duty_minutes
    overnight = tr("ends the next day") * (start < 0 or end > DAY_MINUTES)
    hours = tag("span", tag("b.unbroken", f"{clock(start)}–{clock(end)}"), tag("span.overnight", overnight))
    return [hours, str(duty.team), tag("b.unbroken", duty.flight or NOTHING), service(draw, duty)]
