"""Dates in any common spelling, read a column at a time so that its values settle what 01/02/2024 means."""

from __future__ import annotations

import calendar
import re
from collections.abc import Iterable
from datetime import date, timedelta
from typing import Any, NamedTuple

from .tool_choices import DateOrder
from .values import clean_text, unaccented

# English, French, Spanish, Portuguese and German. Three letters or more of a name will do.
_MONTHS = (
    "january janvier enero janeiro januar",
    "february fevrier febrero fevereiro februar",
    "march mars marzo marco marz mrz",
    "april avril abril",
    "may mai mayo maio",
    "june juin junio junho juni",
    "july juillet julio julho juli",
    "august aout agosto",
    "september septembre septiembre setembro",
    "october octobre octubre outubro oktober",
    "november novembre noviembre novembro",
    "december decembre diciembre dezembro dezember",
)
_TIME = re.compile(r"[t ,]+(?:at )?\d{1,2}:\d{2}.*$")
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b")
# Those who write dates with full stops put the day first.
_DOTTED = re.compile(r"[0-9]+\.")
_FILLERS = frozenset({"st", "nd", "rd", "th", "er", "of", "de", "del"})
_SPREADSHEET_DAY_ZERO = date(1899, 12, 30)
_YEARS = range(1900, 2101)
# Two-digit years below this are in the 2000s, as in POSIX.
_CENTURY_PIVOT = 69


class Period(NamedTuple):
    """One day, or the whole of a month or year where no more is known."""

    first: date
    last: date


class AmbiguousDate(ValueError):
    def __init__(self, value: Any) -> None:
        super().__init__(value)
        self.value = value


def parse_dates(values: Iterable[Any], order: DateOrder = DateOrder.DETECT) -> dict[Any, Period | None]:
    """Each distinct value's period: None if it is empty or no date. Raises AmbiguousDate."""
    readings = {value: _readings(clean_text(value)) for value in dict.fromkeys(values)}
    proven = {next(iter(each)) for each in readings.values() if len(each) == 1} - {DateOrder.DETECT}
    periods: dict[Any, Period | None] = {}
    for value, each in readings.items():
        if len(set(each.values())) < 2:
            periods[value] = next(iter(each.values()), None)
        elif order is not DateOrder.DETECT:
            periods[value] = each[order]
        elif len(proven) == 1:
            periods[value] = each[min(proven)]
        elif not proven and _DOTTED.match(clean_text(value)):
            periods[value] = each[DateOrder.DAY_FIRST]
        else:
            raise AmbiguousDate(value)
    return periods


def _readings(text: str) -> dict[DateOrder, Period]:
    """The period under each order that makes sense of the text; under DETECT if order plays no part."""
    text = _WEEKDAY.sub("", _TIME.sub("", unaccented(text.lower())[:80]))
    words = [word for word in re.findall(r"[a-z]+", text) if word not in _FILLERS]
    numbers = re.findall(r"[0-9]+", text)
    if words:
        found = {DateOrder.DETECT: _with_month_name(words, numbers)}
    elif re.fullmatch(r"[0-9]{5}(?:[.,][0-9]+)?", text):
        day = _SPREADSHEET_DAY_ZERO + timedelta(int(numbers[0]))
        found = {DateOrder.DETECT: _period(str(day.year), day.month, day.day)}
    elif re.fullmatch(r"[0-9]{8}", text):
        found = {DateOrder.DETECT: _period(text[:4], int(text[4:6]), int(text[6:]))}
    elif 1 <= len(numbers) <= 3 and len(numbers[0]) == 4:
        found = {DateOrder.DETECT: _period(numbers[0], *map(int, numbers[1:]))}
    elif len(numbers) == 2 and len(numbers[1]) == 4:
        found = {DateOrder.DETECT: _period(numbers[1], int(numbers[0]))}
    elif len(numbers) == 3:
        one, two = int(numbers[0]), int(numbers[1])
        found = {
            DateOrder.DAY_FIRST: _period(numbers[2], two, one),
            DateOrder.MONTH_FIRST: _period(numbers[2], one, two),
        }
    else:
        found = {}
    return {order: period for order, period in found.items() if period}


def _with_month_name(words: list[str], numbers: list[str]) -> Period | None:
    months = [
        number
        for number, names in enumerate(_MONTHS, 1)
        if len(words[0]) >= 3 and any(name.startswith(words[0]) for name in names.split())
    ]
    if len(words) != 1 or len(months) != 1:
        return None
    if len(numbers) == 2:
        year, day = numbers if len(numbers[0]) == 4 else reversed(numbers)
        return _period(year, months[0], int(day))
    # In "Mar-21" there is no telling a year from a day.
    return _period(numbers[0], months[0]) if len(numbers) == 1 and len(numbers[0]) == 4 else None


def _period(digits: str, month: int | None = None, day: int | None = None) -> Period | None:
    year = int(digits)
    if len(digits) == 2:
        year += 2000 if year < _CENTURY_PIVOT else 1900
    if year not in _YEARS:
        return None
    try:
        if month is None:
            return Period(date(year, 1, 1), date(year, 12, 31))
        if day is None:
            return Period(date(year, month, 1), date(year, month, calendar.monthrange(year, month)[1]))
        return Period(date(year, month, day), date(year, month, day))
    except (ValueError, OverflowError):
        return None
