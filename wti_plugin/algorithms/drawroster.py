"""wti:drawroster"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterDateTime
from qgis.PyQt.QtCore import QDate, QDateTime

from ..core.language import tr, tr_later
from ..data.roster_quantities import DAYS, SEED
from ..gis import compat
from .base import Group, WtiAlgorithm
from .parameters import Declared, described, file_destination, number, sink, source, text
from .run import Run
from .sources import required_table_source, table_source

_DATE = compat.first_of(
    "Qgis.ProcessingDateTimeParameterDataType.Date", "QgsProcessingParameterDateTime.Date"
)
_DRAWN = 0.6


class DrawRoster(WtiAlgorithm):
    ID = "drawroster"
    TITLE = tr_later("Draw the days of a roster")
    GROUP = Group.ANALYSES
    HELP = (
        tr_later("Turns a roster's shares into duties: which flights each airport screens on which day."),
        tr_later(
            "Each airport draws on its own, afresh for each day. It never gets more flights in a day than "
            "its shares add up to, rounded up, and in the long run it meets every share. Every run gives "
            "different days, so save the outputs, and send each airport only its own sheet."
        ),
        tr_later(
            "It knows no timetables or shifts: a duty is a route and a date, not a flight number or an hour."
        ),
    )

    def declare(self) -> Iterator[Declared]:
        yield source(
            "PLAN_ROUTES",
            tr("The roster's flights"),
            tr(
                "A roster's flight layer, or a table with the fields origin, destination and share, from 0 "
                "to "
                "1, and perhaps exit_share."
            ),
        )
        first_day = QgsProcessingParameterDateTime("START_DATE", tr("First day"), _DATE, optional=True)
        yield described(first_day, tr("A date such as 2027-01-31. If empty, today."))
        yield number(DAYS)
        yield source(
            "PLAN_AIRPORTS",
            tr("Airports, to name the cities"),
            tr(
                "Any table with the fields code and city, such as the roster's airports. If empty, only "
                "codes are shown."
            ),
            optional=True,
        )
        yield text(
            "TITLE", tr("Title"), tr("Names the table, and heads the sheets and the calendar."), optional=True
        )
        yield number(SEED, optional=True, advanced=True)
        yield sink(
            "OUTPUT", tr("Duties"), tr("A row for each flight to screen on each day, at all the airports.")
        )
        yield file_destination(
            "SHEETS",
            tr("Printable sheets"),
            tr(
                "A page that lists the airports. Each airport's own sheet is written beside it, as "
                "duties-HKG.html is beside duties.html."
            ),
            tr("HTML files") + " (*.html)",
            by_default=True,
        )
        yield file_destination(
            "CALENDAR",
            tr("Calendar"),
            tr("Every duty as an all-day event. Each airport's own calendar is written beside it."),
            tr("iCalendar files") + " (*.ics)",
        )
        yield QgsProcessingOutputNumber("DUTY_COUNT", tr("Number of duties"))
        yield QgsProcessingOutputNumber("AIRPORT_COUNT", tr("Number of airports"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..gis.outputs.writing import write_outputs
        from ..report.duty_files import earlier_files
        from ..study.draw_roster import draw_roster
        from ..study.snapshots import TableSnapshot

        tables = {"plan_routes": TableSnapshot(required_table_source(run, "PLAN_ROUTES"), "plan_routes")}
        if airports := table_source(run, "PLAN_AIRPORTS"):
            tables["plan_airports"] = TableSnapshot(airports, "plan_airports")
        keywords: dict[str, Any] = {
            **tables,
            "start_date": _start_date(run),
            "days": run.number(DAYS),
            "seed": run.optional_number(SEED),
            "title": run.text("TITLE"),
        }
        drawn = run.in_task(lambda monitor: draw_roster(**keywords, monitor=monitor), 0, _DRAWN)
        # Never the seed: whoever is handed the layer could draw the days to come.
        dates = drawn.answer.days
        remembered = {"start_date": dates[0], "days": len(dates), "title": keywords["title"]}
        figures = write_outputs(run.delivery, drawn, remembered, tables, run.monitor.part(_DRAWN, 1))
        for name, write in (("SHEETS", drawn.write_sheets), ("CALENDAR", drawn.write_calendar)):
            if draft := run.destination_file(name):
                run.in_task(partial(write, draft), 1)
                run.delivery.supersede(name, earlier_files(run.delivery.path(name)))
        _warn_of_older_half(run)
        return figures


def _warn_of_older_half(run: Run) -> None:
    """An output that was skipped is not ours to remove, but its days no longer agree with the other's."""
    from ..report.duty_files import earlier_files

    for written, skipped, suffix in (("SHEETS", "CALENDAR", ".ics"), ("CALENDAR", "SHEETS", ".html")):
        if run.delivery.wants(written) and not run.delivery.wants(skipped):
            other = run.delivery.path(written).with_suffix(suffix)
            if any(earlier_files(other)):
                message = tr("'{file}' and its airports' files are from an earlier draw. Withdraw them.")
                run.monitor.warn(message.format(file=other))


def _start_date(run: Run) -> Any:
    """Read here, because `parameterAsDate` quietly turns what it cannot read into no date."""
    value = run.value("START_DATE")
    if isinstance(value, QDateTime):
        value = value.date()
    if isinstance(value, QDate):
        return value.toPyDate() if value.isValid() else None
    return None if compat.is_null(value) else value
