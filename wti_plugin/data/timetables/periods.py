"""The days on which each row of a timetable flies."""

from __future__ import annotations

import calendar
import re
from collections.abc import Sequence
from datetime import date, timedelta
from typing import NamedTuple

from ...core.language import tr
from ...core.timetable import EVERY_DAY
from ..dates import AmbiguousDate, Period, parse_dates
from ..table import Table, missing_column
from ..values import shorten
from .layout import DATE, DAYS, Layout
from .weekdays import parse_weekdays

_UNTIL = re.compile(r"\s+(?:-|to|until|au|al?|bis)\s+|\s*[–—]\s*|\.\.|(?<=-\d\d)/(?=\d{4}-)")
_IATA_SEASON = re.compile(r"(s|w|summer|winter) ?(?:20)?(\d\d)(?:[-/](?:20)?\d\d)?", re.IGNORECASE)
_OPEN = re.compile(r"(?i)ufn|open|00XXX00|.*9999.*")


class Operation(NamedTuple):
    first: date
    last: date
    weekdays: frozenset[int]


def read_operations(table: Table, layout: Layout, dates_in_times: Sequence[str]) -> list[Operation]:
    """By row. `dates_in_times` are those that share a cell with the time."""
    weekly = layout.days or (layout.day_flags or [""])[0]
    dated = [one or two for one, two in zip(table.texts(layout.date).tolist(), dates_in_times)]
    if not (weekly or layout.date or any(dated)):
        raise missing_column(table.name, (DATE[0], *DAYS), list(table.columns))
    firsts, lasts = _seasons(table, layout)
    date_column = layout.date or layout.time or layout.leaves or layout.lands
    periods = _periods(
        table,
        (date_column, dated),
        (layout.first or layout.season, firsts),
        (layout.last or layout.season, lasts),
    )
    days = [None] * len(table) if all(dated) else _weekdays(table, layout)
    found, on_date = [], {text: Operation(*period, EVERY_DAY) for text, period in periods.items()}
    for row, (day, first, last, weekdays) in enumerate(zip(dated, firsts, lasts, days)):
        if day:
            if periods[day].first != periods[day].last:
                raise table.error(row, date_column, _no_date(day))
            found.append(on_date[day])
        elif weekdays is None:
            raise table.error(row, weekly or date_column, tr("a flight needs a date, or days of the week."))
        else:
            start, end = periods[first].first if first else date.min, periods[last].last if last else date.max
            if end < start:
                raise table.error(row, layout.last or layout.season, tr("the season ends before it starts."))
            found.append(Operation(start, end, weekdays))
    return found


def _weekdays(table: Table, layout: Layout) -> Sequence[frozenset[int] | None]:
    if layout.day_flags:
        ticks = [
            # Airlines tick a day with its own number.
            table.with_columns({name: ["1" if text == str(day) else text for text in table.texts(name)]})
            .booleans(name)
            .tolist()
            for day, name in enumerate(layout.day_flags, 1)
        ]
        return [frozenset(day for day in range(7) if row[day]) for row in zip(*ticks)]
    texts = table.texts(layout.days).tolist()
    days = parse_weekdays(texts)
    for row, text in enumerate(texts):
        if text and days[text] is None:
            problem = tr(
                "'{value}' does not name days of the week. Write them as Mon Wed Fri, as 1.3.5.. with Monday "
                "as 1, or as daily."
            )
            raise table.error(row, layout.days, problem.format(value=shorten(text)))
    return [days[text] for text in texts]


def _seasons(table: Table, layout: Layout) -> tuple[list[str], list[str]]:
    """The texts of each row's first and last day, which are empty where the season is open."""
    firsts, lasts = (table.texts(column).tolist() for column in (layout.first, layout.last))
    if not (layout.first or layout.last) and (layout.days or layout.day_flags):
        for row, text in enumerate(table.texts(layout.season)):
            halves = text.split("-") if text.count("-") == 1 and len(text) > 12 else _UNTIL.split(text)
            if named := _IATA_SEASON.fullmatch(text):
                halves = _iata_season(named[1][0].lower() == "w", 2000 + int(named[2]))
            if text and len(halves) != 2:
                problem = tr("'{value}' is not a season. Write it as 2027-03-28 to 2027-10-30, or as S27.")
                raise table.error(row, layout.season, problem.format(value=shorten(text)))
            firsts[row], lasts[row] = halves if text else ("", "")
    return firsts, ["" if _OPEN.fullmatch(text) else text for text in lasts]


def _iata_season(winter: bool, year: int) -> list[str]:
    """Summer runs from the last Sunday of March to the eve of the last Sunday of October."""

    def last_sunday(year: int, month: int) -> date:
        end = date(year, month, 31)
        return end - timedelta((end.weekday() - calendar.SUNDAY) % 7)

    first, following = ((year, 10), (year + 1, 3)) if winter else ((year, 3), (year, 10))
    return [str(last_sunday(*first)), str(last_sunday(*following) - timedelta(1))]


def _periods(table: Table, *columns: tuple[str, list[str]]) -> dict[str, Period]:
    """All the columns together settle whether the day or the month comes first."""

    def refusal(value: str, problem: str) -> Exception:
        column, texts = next(each for each in columns if value in each[1])
        return table.error(texts.index(value), column, problem)

    try:
        periods = parse_dates(text for _, texts in columns for text in texts if text)
    except AmbiguousDate as error:
        problem = tr("in '{value}', the day could be first or the month. Write dates as 2027-01-31.")
        raise refusal(error.value, problem.format(value=shorten(error.value))) from None
    if unread := [text for text, period in periods.items() if period is None]:
        raise refusal(unread[0], _no_date(unread[0]))
    return {text: period for text, period in periods.items() if period}


def _no_date(text: str) -> str:
    return tr("'{value}' is not a date such as 2027-01-31.").format(value=shorten(text))
