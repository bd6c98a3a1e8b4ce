"""A table of duties as officers hand it back. An empty cell is unknown, and never 0."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from ..core.duties import Post
from ..core.duty_review import Done, DutyReport
from ..core.errors import InputError, WtiError
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from . import fields
from .dates import AmbiguousDate, parse_dates
from .files.headers import Header, as_table, read_sheets, sheets_with
from .sources import FileSource, as_source, load_table
from .table import Table
from .timetables.clock_times import parse_times
from .timetables.layout import arrives
from .values import clean_text, examples, name_key, parse_boolean, shorten

ENTRIES = ("done", "searched", "found")
_NAMES = (
    ("done", "fait", "hecho", "realizado"),
    ("searched", "passengers_searched", "fouilles", "registrados"),
    ("found", "finds", "trouves", "encontrados"),
)
_HEADER = Header([[fields.ORIGIN_NAMES, fields.DESTINATION_NAMES, _NAMES[0]]], _NAMES[1:])
_WORDS = {
    Done.YES: "done ok completed complete screened fait hecho realizado",
    Done.NO: "notdone missed skipped nonfait pasfait nohecho",
    Done.CANCELLED: "cancelled canceled flightcancelled noflight diverted annule cancelado",
    Done.UNKNOWN: "na unknown nd tbd inconnu desconocido",
}
_MARKS = {**dict.fromkeys("✓✔☑✅√", Done.YES), **dict.fromkeys("✗✘❌", Done.NO), "?": Done.UNKNOWN}
_NONE = frozenset({"nil", "none", "nothing", "no", "neant", "rien", "aucun", "nada", "ninguno"})
_MOST_SEARCHED = 1_000_000


def read_duty_reports(duties: Any, monitor: Monitor) -> list[DutyReport]:
    """Every sheet of a workbook is read, and every file of a list. A duty listed twice counts once."""
    reports: dict[Any, DutyReport] = {}
    repeats = 0
    for table in _tables(duties, monitor):
        for row, key, report in _read(table):
            if (earlier := reports.setdefault(key, report)) is not report:
                reports[key], repeats = _merged(table, row, earlier, report), repeats + 1
    if repeats:
        monitor.warn(tr("Rows that repeat a duty, which was counted once: {count}.").format(count=repeats))
    if not reports:
        raise InputError(tr("The table of duties (DUTIES) has no duty."))
    return list(reports.values())


def has_entries(path: Path) -> bool:
    """Whether officers have written in this file."""
    with suppress(WtiError, OSError):
        tables = _tables(path, Monitor())
        return any(any(table.texts(table.find(*names))) for table in tables for names in _NAMES)
    return False


def _tables(duties: Any, monitor: Monitor) -> list[Table]:
    if isinstance(duties, (list, tuple)):
        return [table for each in duties for table in _tables(each, monitor)]
    source = as_source(duties)
    if isinstance(source, FileSource) and source.path.suffix.lower() not in fields.TEXT_SUFFIXES:
        sheets = read_sheets(source.path, monitor, _HEADER.fit, source.encoding, source.sheet)
        return [as_table(sheet, _HEADER, monitor) for sheet in sheets_with(_HEADER, sheets)]
    return [load_table(source, "duties", _HEADER, monitor)]


def _read(table: Table) -> list[tuple[int, Any, DutyReport]]:
    """Each duty's row in `table`, what tells it from the others, and its report."""
    ends = [table.require(*names) for names in (fields.ORIGIN_NAMES, fields.DESTINATION_NAMES)]
    columns = table.require(*_NAMES[0]), table.find(*_NAMES[1]), table.find(*_NAMES[2])
    starts, finishes = map(table.codes, ends)
    rows = np.flatnonzero((starts != "") & (finishes != ""))
    # Such as a total, or a signature.
    if strays := [table.ids[row] for row in np.setdiff1d(table.filled_rows(), rows)]:
        message = tr("These rows of '{table}' name no flight, and were left out: {examples}")
        table.monitor.warn(message.format(table=table.name, examples=examples(strays)))
    own = table.take(rows)
    posts = list(map(Post, starts[rows], finishes[rows], _at_exit(own, starts[rows])))
    entries = zip(_done(own, columns[0]), _counts(own, columns[1]), _counts(own, columns[2]))
    reports = [_consistent(own, at, columns, DutyReport(posts[at], *each)) for at, each in enumerate(entries)]
    return list(zip(rows.tolist(), zip(posts, _moments(own)), reports))


def _at_exit(table: Table, origins: np.ndarray) -> list[bool]:
    column = table.find("screen_at")
    by_airport = table.codes(table.find("airport")) == origins
    sides = []
    for row, text in enumerate(table.texts(column)):
        if text and arrives(text) is None:
            problem = tr("'{value}' is neither an arrival nor a departure.")
            raise table.error(row, column, problem.format(value=shorten(text)))
        sides.append(not arrives(text) if text else bool(by_airport[row]))
    return sides


def _moments(table: Table) -> Sequence[Any]:
    """As far as can be, whatever a spreadsheet made of the dates and times. With no date, each is its own."""
    dates, times, flights = (table.texts(table.find(name)) for name in ("date", "time", "flight"))
    try:
        days = parse_dates(dates)
    except AmbiguousDate:
        days = {}
    clocks = {text: time.minute for text, time in parse_times(times).items() if time}
    return [
        (days.get(day) or day, clocks.get(time, time), name_key(flight)) if day else object()
        for day, time, flight in zip(dates, times, flights)
    ]


def _done(table: Table, column: str) -> list[Done]:
    words = {word: done for done, listed in _WORDS.items() for word in listed.split()}
    answers = []
    for row, text in enumerate(table.texts(column)):
        try:
            said = _MARKS.get(text.rstrip("\ufe0f")) or words.get(name_key(text))
            answers.append(said or {True: Done.YES, False: Done.NO}.get(parse_boolean(text), Done.UNKNOWN))  # type: ignore[arg-type]
        except ValueError:
            problem = tr("'{value}' does not say whether it was done. Write yes, no or cancelled.")
            raise table.error(row, column, problem.format(value=shorten(text))) from None
    return answers


def _counts(table: Table, column: str) -> list[int | None]:
    def plain(cell: Any) -> Any:
        key = name_key(cell)
        unknown = key in _WORDS[Done.UNKNOWN].split() or clean_text(cell) == "?"
        return "0" if key in _NONE else None if unknown else cell

    if column:
        table = table.with_columns({column: list(map(plain, table.columns[column]))})
    counts = table.numbers(column, 0, _MOST_SEARCHED)
    for row in np.flatnonzero(counts % 1 > 0):
        problem = tr("{label} must be a whole number, but is {value}.")
        raise table.error(row, column, problem.format(label=column, value=f"{counts[row]:.15g}"))
    return [None if np.isnan(count) else int(count) for count in counts]


def _consistent(table: Table, row: int, columns: Sequence[str], report: DutyReport) -> DutyReport:
    _, done, searched, found = report
    if searched is not None and found is not None and found > searched:
        problem = tr("more were found ({found}) than searched ({searched}). Count passengers, not items.")
        counts = {"found": format_number(found), "searched": format_number(searched)}
        raise table.error(row, columns[2], problem.format(**counts))
    if not (searched or found):
        return report
    if done in (Done.NO, Done.CANCELLED):
        raise table.error(row, columns[0], tr("the duty was not done, yet it has searches or finds."))
    return report._replace(done=Done.YES)


def _merged(table: Table, row: int, one: DutyReport, two: DutyReport) -> DutyReport:
    blank = DutyReport(one.post, Done.UNKNOWN, None, None)
    if len({one, two} - {blank}) > 1:
        raise table.error(row, "", tr("this duty is listed twice, with different entries. Keep one of them."))
    return two if one == blank else one
