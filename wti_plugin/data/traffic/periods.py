"""The period that each count of traffic covers, and the periods that make up an average week."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from datetime import date, timedelta
from typing import NamedTuple

from ...core.errors import InputError
from ...core.language import tr
from ...core.staff_rates import WEEKS_A_YEAR
from ..dates import AmbiguousDate, Period, parse_dates
from ..table import Table
from ..tool_choices import DateOrder, Per
from ..values import examples, shorten, word_key

WEEKS = {
    Per.DAY: 1 / 7,
    Per.WEEK: 1.0,
    Per.MONTH: WEEKS_A_YEAR / 12,
    Per.QUARTER: WEEKS_A_YEAR / 4,
    Per.YEAR: float(WEEKS_A_YEAR),
}
TOTALS = re.compile(
    r"(?:grand |sub ?)?tota(?:l|ls|ux|les)(?: .*)?|(?:all|tous|toutes|todos|todas)(?: [a-z]{5,})?"
)
# The finest first. Under DETECT, the values tell.
_COLUMNS = {
    Per.DETECT: ("period", "time_period", "date", "periode", "periodo", "fecha", "year_month"),
    Per.WEEK: ("week", "week_starting", "week_ending", "semaine", "semana"),
    Per.MONTH: ("month", "mois", "mes"),
    Per.QUARTER: ("quarter", "qtr", "trimestre"),
    Per.YEAR: ("year", "annee", "ano"),
}
_YEAR = r"(?P<year>(?:19|20)\d\d)"
# As a spreadsheet may format it.
_WHOLE = re.compile(r"([0-9]+)(?:[.,]0+)?(?:E\+00)?")
_PARTS = {"q": Per.QUARTER, "t": Per.QUARTER, "m": Per.MONTH, "w": Per.WEEK}
_NUMBERED = (
    re.compile(rf"{_YEAR} ?(?P<part>[qtmw]) ?(?P<number>\d\d?)"),
    re.compile(rf"(?P<part>[qtmw])(?P<number>\d\d?) {_YEAR}"),
    re.compile(rf"(?P<number>\d)(?P<part>[qt]) ?{_YEAR}"),
)
# Stands in for the year of a table that gives only months. It has 53 weeks.
_NO_YEAR = 1903


class Span(NamedTuple):
    """`first` is its first day, or None where only its length is known."""

    first: date | None
    per: Per


def heading_span(heading: str) -> Span | None:
    """For a column named 2019, 2019-Q1 or Jan 2019."""
    if not re.search(r"(?<!\d)(?:19|20)\d\d(?!\d)", heading):
        return None
    with suppress(AmbiguousDate):
        return _spans([heading], Per.DETECT)[heading]
    return None


def row_spans(table: Table) -> Sequence[Span | None] | None:
    """None if no column dates the rows. A row that is a total of other periods has no span."""
    found = {per: column for per, names in _COLUMNS.items() if (column := table.find(*names))}
    if not found:
        return None
    per, column = next(iter(found.items()))
    years = table.texts(found.get(Per.YEAR, "") if per is not Per.YEAR else "")
    cells = list(zip(table.texts(column), years))
    texts = {each: _in_full(*each, per) for each in set(cells)}
    try:
        spans = _spans(set(texts.values()), per)
    except AmbiguousDate as error:
        problem = tr("'{value}' could have the day or the month first. Write it as 2024-02-01.")
        row = next(row for row, each in enumerate(cells) if texts[each] == error.value)
        raise table.error(row, column, problem.format(value=error.value)) from None
    for row, (cell, year) in enumerate(cells):
        if not spans[texts[cell, year]] and not any(
            TOTALS.fullmatch(word_key(each)) for each in (cell, year)
        ):
            problem = tr("'{value}' is not a period, such as 2024, 2024-Q1, 2024-03 or 2024-W09.")
            table.refuse(row, column, problem.format(value=shorten(f"{cell} {year}" if cell else "")))
    return [spans[texts[each]] for each in cells]


def _in_full(cell: str, year: str, per: Per) -> str:
    """With the year, which may have a column of its own."""
    words = word_key(whole[1] if (whole := _WHOLE.fullmatch(cell)) else cell)
    if per is Per.YEAR:
        # A financial year such as 2010-11 is not a November.
        found = re.fullmatch(r"(?:fy ?)?(\d{4}|\d\d)(?: \d\d| \d{4})?", words)
        return _four_digits(found[1]) if found else cell
    if found := re.fullmatch(r"([a-z]{3,}) (\d\d)", words) if per is not Per.WEEK else None:
        return f"{found[1]} {_four_digits(found[2])}"
    if re.search(r"\d{4}|\d+ \d+ \d+", words):
        return cell
    year = _in_full(year, "", Per.YEAR) if year else str(_NO_YEAR)
    letter = {Per.WEEK: "w", Per.MONTH: "m", Per.QUARTER: "q"}.get(per)
    number = re.fullmatch(r"[a-z]* ?(\d\d?)[a-z]*", words)
    return f"{year} {letter}{number[1]}" if letter and number else f"{cell} {year}" if cell else ""


def _four_digits(year: str) -> str:
    return year if len(year) == 4 else f"20{year}"


def _spans(texts: Collection[str], per: Per) -> dict[str, Span | None]:
    spans = {text: _numbered(word_key(text), per) for text in texts}
    dated = _dates([text for text in texts if not spans[text]], per)
    days = sorted({each.first for each in dated.values() if each and each.first == each.last})
    of_a_day = per or _spacing(days)
    for text, period in dated.items():
        spans[text] = period and Span(period.first, _length(period) or of_a_day)
    return spans


def _dates(texts: Sequence[str], per: Per) -> dict[str, Period | None]:
    """In a column of months, 01/02/2024 is the first day of one."""
    if per in (Per.MONTH, Per.QUARTER):
        for order in (DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST):
            dated = parse_dates(texts, order)
            if all(each.first.day == 1 for each in dated.values() if each):
                return dated
    return parse_dates(texts)


def _numbered(words: str, per: Per) -> Span | None:
    if re.fullmatch(rf"{_YEAR}\d\d", words):
        words = f"{words[:4]}{'w' if per is Per.WEEK else 'm'}{words[4:]}"
    if not (found := next(filter(None, (each.fullmatch(words) for each in _NUMBERED)), None)):
        return None
    year, per, number = int(found["year"]), _PARTS[found["part"]], int(found["number"])
    with suppress(ValueError):
        if per is Per.WEEK:
            # Its Thursday, which is always in its own year.
            return Span(date.fromisocalendar(year, number, 4), per)
        return Span(date(year, number if per is Per.MONTH else 3 * number - 2, 1), per)
    return None


def _length(period: Period) -> Per:
    days = (period.last - period.first).days
    return Per.YEAR if days > 31 else Per.MONTH if days else Per.DETECT


def _spacing(days: Sequence[date]) -> Per:
    """A spreadsheet writes a month as its first day. One date alone tells nothing."""
    if len(days) < 2:
        return Per.DETECT
    gaps = [(later - earlier).days for earlier, later in zip(days, days[1:])]
    if all(day.day == 1 for day in days) or all((day + timedelta(1)).day == 1 for day in days):
        return Per.YEAR if min(gaps) > 360 else Per.QUARTER if min(gaps) > 85 else Per.MONTH
    return Per.DAY if any(gap % 7 for gap in gaps) else Per.WEEK


def chosen_spans(spans: Collection[Span], year: int | None, table: str) -> set[Span]:
    """Those of `year`. Else the latest whole year, which evens out the seasons, or the last 12 months."""
    dated = {span: span.first for span in spans if span.first}
    undated = set(spans) - set(dated)
    years = sorted({first.year for first in dated.values()})

    def within(year: int) -> set[Span]:
        return {span for span, first in dated.items() if first.year == year}

    if not dated:
        return undated
    if year is not None:
        if year not in years:
            problem = tr("'{table}' has no traffic for {year}. It has: {years}")
            known = examples(each for each in reversed(years) if each != _NO_YEAR) or "–"
            raise InputError(problem.format(table=table, year=year, years=known))
        return within(year) | undated
    for each in (years[-1], years[-1] - 1):
        if max(weeks_covered(within(each)).values(), default=0) > WEEKS_A_YEAR - 1:
            return within(each) | undated
    last = max(dated.values())
    return {span for span, first in dated.items() if (last - first).days < 364} | undated


def weeks_covered(spans: Iterable[Span]) -> dict[Per, float]:
    """For each length of period. Days that are missing between two others had no flights, and so count."""
    by_length: dict[Per, list[date | None]] = {}
    for span in spans:
        by_length.setdefault(span.per, []).append(span.first)
    counts = {per: len(firsts) for per, firsts in by_length.items()}
    if days := list(filter(None, by_length.get(Per.DAY, ()))):
        counts[Per.DAY] = (max(days) - min(days)).days + 1
    return {per: count * WEEKS[per] for per, count in counts.items()}


def describe(spans: Iterable[Span]) -> str:
    """As '2019-Q1 – 2019-Q4'. Empty if they have no year."""
    dated = sorted((first, per) for first, per in spans if first and first.year != _NO_YEAR)
    return " – ".join(dict.fromkeys(_name(*each) for each in dated[:1] + dated[-1:]))


def _name(first: date, per: Per) -> str:
    if per is Per.QUARTER:
        return f"{first.year}-Q{(first.month + 2) // 3}"
    if per is Per.WEEK:
        return "{}-W{:02}".format(*first.isocalendar())
    return first.isoformat()[: {Per.YEAR: 4, Per.MONTH: 7}.get(per, 10)]
