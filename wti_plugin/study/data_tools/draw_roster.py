"""Which flights does each airport screen on which day? It needs a plan's flights, and no study."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...core.errors import InputError, TooLargeError
from ...core.language import format_number, tr, tr_later
from ...core.monitor import Monitor
from ...core.notices import Concern, Notice
from ...data import roster_quantities
from ...data.roster_quantities import DAYS, SEED
from ...tables.output import TableSet
from ..declarations.data_tool import Given, data_tool
from ..declarations.function import Keyword
from ..declarations.outputs import Document, Table, figure
from ..declarations.tool import Group, Tool
from ..outputs import Outputs
from ..settings.declared import PLAN_ROUTES
from ..settings.files import layer
from ..settings.setting import Date, Number, ShortText, needs_value
from ..settings.timetable import DUTY_MINUTES, TIMETABLE, TIMETABLE_AIRPORT

if TYPE_CHECKING:
    from ...core.duties import Draw
    from ...data.duty_posts import Posts
    from ...data.table import Table as InputTable

_MOST_DUTIES = 2_000_000

ROSTER_FLIGHTS = layer(
    "PLAN_ROUTES",
    tr_later("The roster's flights"),
    tr_later(
        "A roster's flight layer, or a table with the fields origin, destination and share, from 0 "
        "to 1, and perhaps exit_share."
    ),
)
YEAR = Number.of(roster_quantities.YEAR, optional=True, advanced=True)
_TEAMS = replace(
    roster_quantities.TEAMS,
    help=tr_later(
        "With a timetable, the teams on duty at once. Without one, a team screens one flight a day. If "
        "empty, the roster's own."
    ),
)

TOOL = Tool(
    "drawroster",
    tr_later("Make duty sheets from a roster"),
    Group.DUTIES,
    help=(
        tr_later("Turns a roster's shares into duties: which flights each airport screens on which day."),
        tr_later(
            "Each airport draws on its own, afresh for each day. It never gets more flights in a day than "
            "its shares add up to, rounded up, and in the long run it meets every share. Every run gives "
            "different days, so save the outputs, and send each airport only its own sheet."
        ),
        tr_later(
            "With a timetable, it draws real services instead, each with its route's share as its chance. A "
            "duty then has a flight number, a time and a team, and no team is in two places. It knows no "
            "shifts or leave."
        ),
    ),
    settings=(
        ROSTER_FLIGHTS,
        Date(
            "START_DATE",
            tr_later("First day"),
            tr_later("A date such as 2027-01-31. If empty, today."),
            optional=True,
        ),
        Number.of(DAYS),
        layer(
            "PLAN_AIRPORTS",
            tr_later("The roster's airports"),
            tr_later(
                "Any table with the fields code and city, such as the roster's airports. If empty, only "
                "codes are shown. With a timetable, the sheets also list the screening of whole airports."
            ),
            optional=True,
        ),
        layer(TIMETABLE.name, TIMETABLE.label_text, TIMETABLE.help_text, optional=True),
        TIMETABLE_AIRPORT,
        ShortText(
            "TITLE",
            tr_later("Title"),
            tr_later("Names the table, and heads the sheets and the calendar."),
            optional=True,
        ),
        Number.of(SEED, optional=True, advanced=True),
        DUTY_MINUTES,
        Number.of(_TEAMS, optional=True, advanced=True),
        YEAR,
    ),
)


@dataclass(frozen=True, eq=False, repr=False)
class DrawResult(Outputs):
    """`output` has a row for each duty. Nothing here could repeat the draw."""

    answer: Draw
    warnings: Sequence[Notice] = ()

    DOCUMENTS = (
        Document(
            "SHEETS",
            tr_later("Printable sheets"),
            tr_later(
                "A page that lists the airports. Each airport's own sheet is written beside it, as "
                "duties-HKG.html is beside duties.html."
            ),
            ((tr_later("HTML files"), "*.html"),),
            by_default=True,
        ),
        Document(
            "CALENDAR",
            tr_later("Calendar"),
            tr_later("Every duty as an event. Each airport's own calendar is written beside it."),
            ((tr_later("iCalendar files"), "*.ics"),),
        ),
        Document(
            "WORKBOOK",
            tr_later("Workbook to fill in"),
            tr_later(
                "The duties with done, searched and found left empty, for the review. Each airport's own "
                "workbook is written beside it."
            ),
            ((tr_later("Excel workbooks"), "*.xlsx"),),
        ),
    )

    output = Table(
        tr_later("Duties"), tr_later("A row for each flight to screen on each day, at all the airports.")
    )

    @figure(tr_later("Number of duties"))
    def duty_count(self) -> int:
        return len(self.answer.duties)

    @figure(tr_later("Number of airports"))
    def airport_count(self) -> int:
        return len(self.answer.airports)

    @cached_property
    def tables(self) -> TableSet:
        from ...tables.duties import duty_tables

        return duty_tables(self.answer)

    def write_sheets(self, path: str | Path, monitor: Monitor | None = None) -> dict[str, Path]:
        """A page that lists the airports and, beside it, each one's sheet. Returns those by code.

        They replace all the sheets of an earlier draw to this path, or none if it fails or is cancelled.
        """
        from ...report import duty_files

        return duty_files.write_sheets(self.answer, Path(path), monitor or Monitor())

    def write_calendar(self, path: str | Path, monitor: Monitor | None = None) -> dict[str, Path]:
        """As `write_sheets`: an iCalendar file of every duty and, beside it, one for each airport."""
        from ...report import duty_files

        return duty_files.write_calendars(self.answer, Path(path), monitor or Monitor())

    def write_workbook(self, path: str | Path, monitor: Monitor | None = None) -> dict[str, Path]:
        """As `write_calendar`, for `review_duties` to read back. One that is filled in is never replaced."""
        from ...report import duty_files

        return duty_files.write_workbooks(self.answer, Path(path), monitor or Monitor())


@data_tool(TOOL, positional=("plan_routes",), extras=(Keyword.of(Number.of(DAYS)),))
def draw_roster(given: Given, monitor: Monitor) -> DrawResult:
    """Duties from a roster's `routes`, or from the roster itself. With a `timetable`, they are real services.

    It starts today unless told otherwise. Give a `seed` only for tests: whoever knows it knows the roster.
    """
    from ...core.duties import Draw, draw_duties
    from ...data.duty_posts import load_plan_airports, read_cities, read_posts
    from ..snapshots import TableSnapshot

    plan_routes, plan_airports = given.plan_routes, given.plan_airports
    if isinstance(plan_routes, Outputs) and "OUTPUT_ROUTES" in plan_routes.tables:
        if plan_airports is None and "OUTPUT_AIRPORTS" in plan_routes.tables:
            plan_airports = given.plan_routes.airports
        plan_routes = given.plan_routes.routes
    if plan_routes is None:
        raise needs_value(PLAN_ROUTES.label)
    dates, seed = _dates(given.start_date, given.days), given.seed
    posts = read_posts(TableSnapshot(plan_routes, "plan_routes"), monitor, given.year)
    if given.timetable is None:
        posts.require_teams_by_day(given.teams)
    airports = None
    if plan_airports is not None:
        airports = load_plan_airports(TableSnapshot(plan_airports, "plan_airports"), monitor)
    places = {} if airports is None else read_cities(airports)
    _check_shares(posts.shares, len(dates), monitor)
    if seed is not None:
        monitor.warn(
            tr(
                "This roster was drawn with a seed, so whoever knows the seed knows the roster. QGIS keeps "
                "it in its log and history. For real duty, leave the seed (SEED) empty."
            ),
            Concern.PREDICTABLE,
            "seed",
        )
    draw = Draw(dates, posts.shares, (), seed is not None, given.title or "", posts.illustrative, places)
    if given.timetable is None:
        draw = replace(draw, duties=list(draw_duties(posts.shares, dates, seed, monitor)))
    else:
        draw = _on_timetable(draw, given, posts, airports, monitor)
    monitor.info(
        tr("From {first} to {last}. Duties drawn: {duties}. Airports on duty: {airports}.").format(
            first=dates[0],
            last=dates[-1],
            duties=format_number(len(draw.duties)),
            airports=len(draw.airports),
        )
    )
    monitor.progress(1)
    return DrawResult(draw, tuple(monitor.warnings))


def _on_timetable(
    draw: Draw, given: Given, posts: Posts, airports: InputTable | None, monitor: Monitor
) -> Draw:
    from ...core.timed_duties import draw_timed_duties, slots_by_airport
    from ...data.duty_posts import read_airport_sample, read_screened_airports
    from ..timetables import check_services, timetable_for, warn_of_other_minutes

    shares, minutes = posts.shares, given.duty_minutes
    timetable = timetable_for(given.timetable, given.timetable_airport, airports, monitor)
    listed = sum(each.service.post in shares for each in timetable.listings)
    _require_few(len(draw.days) * listed / (len(timetable.days) if timetable.dated else 1))
    warn_of_other_minutes(minutes, posts.duty_minutes(), monitor)
    slots = slots_by_airport(shares, timetable, draw.days, minutes, monitor)
    assumed = check_services(timetable, shares, slots, draw.days, monitor)
    duties = draw_timed_duties(shares, slots, posts.teams(given.teams), given.seed, monitor)
    draw = replace(draw, duties=duties, duty_minutes=minutes, products=posts.products(), assumed_days=assumed)
    if airports is None:
        monitor.info(
            tr("Give the plan's airports (PLAN_AIRPORTS) to show cities and the screening of whole airports.")
        )
        return draw
    whole = read_screened_airports(airports, given.year)
    return replace(draw, screened_whole=whole, airport_sample=read_airport_sample(airports))


def _dates(start: Any, count: int) -> list[date]:
    from ...core.duties import dates_from

    if start is None or (isinstance(start, str) and not start.strip()):
        start = date.today()
    elif isinstance(start, str):
        with suppress(ValueError):
            start = datetime.fromisoformat(start.strip())
    if not isinstance(start, date) or start != start:
        problem = tr("The first day (START_DATE) must be a date such as 2027-01-31, but is '{value}'.")
        raise InputError(problem.format(value=start))
    first = date(start.year, start.month, start.day)
    if (date.max - first).days < count:
        raise InputError(tr("The roster would run past the year 9999. Check the first day (START_DATE)."))
    return dates_from(first, count)


def _require_few(expected: float) -> None:
    if expected > _MOST_DUTIES:
        problem = tr("That would be about {count} duties, and the most is {most}. Draw fewer days (DAYS).")
        raise TooLargeError(
            problem.format(count=format_number(round(expected)), most=format_number(_MOST_DUTIES))
        )


def _check_shares(shares: Mapping[Any, float], days: int, monitor: Monitor) -> None:
    _require_few(days * sum(shares.values()))
    if not shares:
        monitor.warn(tr("The plan screens no flight, so there are no duties to draw."), Concern.INPUT)
    elif min(shares.values()) == 1:
        monitor.warn(
            tr(
                "Every screened flight is screened every day, so these duties hold no surprise. Shares of "
                "days come from the roster tool (wti:roster)."
            ),
            Concern.PREDICTABLE,
        )
