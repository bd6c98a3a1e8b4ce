"""What a sheet and a calendar say of duties on a timetable, and of the screening of a whole airport."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date

from ..core.duties import Draw, TimedDuty
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from ..core.timed_duties import clock
from ..core.timetable import DAY_MINUTES
from .markup import NOTHING, Content, Element, Heading, HtmlTable, note, tag


def dated(day: date) -> Element:
    weekday = tr("Mon Tue Wed Thu Fri Sat Sun").split()[day.weekday()]
    return tag("span.unbroken", tag("span.weekday", weekday), " ", tag("time", day.isoformat()))


def standing_orders(draw: Draw, airport: str) -> Iterator[tuple[bool, str]]:
    """For each side of the airport that is screened as a whole."""
    for at_exit in draw.screened_whole.get(airport, ()):
        if at_exit:
            said = tr("Every day: screen the whole airport's departures, besides the flights listed.")
        else:
            said = tr("Every day: screen the whole airport's arrivals, besides the flights listed.")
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
    orders = [tag("p.premises", said) for _, said in standing_orders(draw, airport)]
    by_day: dict[date, list[TimedDuty]] = defaultdict(list)
    for duty in duties:
        by_day[duty.day].append(duty)
    products = any(duty.post in draw.products for duty in duties)
    headings = [tr("On duty"), tr("Team"), tr("Flight"), tr("Service"), *([tr("Look for")] * products)]
    blanks = [tr("Done"), tr("Searched"), tr("Found")]
    table = HtmlTable(*(Heading(each, numeric=False) for each in (*headings, *blanks)))
    for day in monitor.each(draw.days):
        remark = "" if by_day[day] else tr("No flight to screen.")
        if by_day[day] and day in draw.assumed_days.get(airport, ()):
            remark = assumed_day()
        table.add([tag("span", dated(day), " ", tag("span.quiet", remark))], "group")
        for duty in sorted(by_day[day], key=lambda duty: (duty.starts(draw.duty_minutes), duty.team)):
            cells = [*_cells(draw, duty), *([draw.products.get(duty.post, NOTHING)] * products)]
            table.add([*cells, *[None] * len(blanks)])
    return [*orders, note(how_times_are_read(draw)), tag("div.timed", table.element())]


def service(draw: Draw, duty: TimedDuty) -> str:
    said = tr("Leaves {time} for {other}") if duty.post.at_exit else tr("Arrives {time} from {other}")
    return said.format(time=clock(duty.minute), other=draw.place(duty.post.far_end))


def _cells(draw: Draw, duty: TimedDuty) -> list[Content]:
    start = duty.starts(draw.duty_minutes)
    end = start + draw.duty_minutes
    overnight = tr("starts the day before") if start < 0 else tr("ends the next day") * (end > DAY_MINUTES)
    hours = tag("span", tag("b.unbroken", f"{clock(start)}–{clock(end)}"), tag("span.overnight", overnight))
    return [hours, str(duty.team), tag("b.unbroken", duty.flight or NOTHING), service(draw, duty)]
