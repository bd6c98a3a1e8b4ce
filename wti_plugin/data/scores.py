"""A number for each country, from the Global Organized Crime Index workbook or any table."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr, trn
from ..core.monitor import Monitor
from ..core.quantities import PENALTY
from . import fields
from .countries import country_key, country_name, find_country
from .files.headers import Header, as_table, first_sheet, read_sheets, sheets_with
from .files.text import Sheet
from .sources import FileSource, TableSource, as_source, load_table
from .table import Table, find_name
from .tool_choices import Holds
from .values import examples

TOP_SCORE = 10.0

_COUNTRY_NAMES = (*fields.COUNTRY_NAMES, "pays", "país", "economy", "code")
_PENALTY_NAMES = (fields.PENALTY, "penalties", "fine", "amende", "multa")
# The index calls it "Resilience" for 2021 and "Resilience avg," for 2023.
_SCORE_NAMES = ("resilience", fields.SCORE, "resilience avg", "resilience average", "resilience score")
_YEAR_NAMES = ("year", "année", "año", "ano")
_YEAR = re.compile(r"(?<![0-9])(?:19|20)[0-9]{2}(?![0-9])")
_FIRST_YEAR = 2000
_INDEX_COLUMNS = ("Fauna crimes", "Criminal networks")


_VALUE_NAMES: dict[Holds, tuple[str, ...]] = {
    Holds.FROM_NAME: (fields.PENALTY, *_SCORE_NAMES, *_PENALTY_NAMES[1:]),
    Holds.SCORES: _SCORE_NAMES,
    Holds.PENALTIES: _PENALTY_NAMES,
}


@dataclass(frozen=True)
class ScoreFile:
    """`table` is for `load_table`. Empty column names are detected. With no `year`, the latest is read."""

    table: Any
    year: int | None = None
    country_column: str = ""
    value_column: str = ""
    holds: Holds = Holds.FROM_NAME
    encoding: str = ""

    @property
    def name(self) -> str:
        source = as_source(self.table)
        return source.name if isinstance(source, (TableSource, Table)) else "scores"


@dataclass(frozen=True)
class CountryValues:
    """`values` is keyed by `country_key`. They are scores from 0 to 10, unless `are_penalties`."""

    values: dict[str, float]
    are_penalties: bool
    source: str


def read_country_values(file: ScoreFile, wanted: Collection[str], monitor: Monitor) -> CountryValues:
    """`wanted` are the airports' country keys, which count as countries even if we do not know them."""
    value_names = [file.value_column] if file.value_column else _usual_value_names(file)
    country_names = [file.country_column] if file.country_column else _COUNTRY_NAMES
    header = Header([[country_names, value_names]], [_YEAR_NAMES])
    if isinstance(source := as_source(file.table), FileSource):
        sheets = sheets_with(
            header, read_sheets(source.path, monitor, header.fit, file.encoding, source.sheet)
        )
        sheet, year = _sheet_of_year(sheets, file, monitor)
        table = as_table(sheet, header, monitor)
    else:
        table, year = load_table(source, file.name, header, monitor), None
    country_column, column = table.require(*country_names), table.require(*value_names)
    table = _countries_only(table, country_column, column, wanted)
    if named := _YEAR.findall(column):
        year = int(named[0])
    elif not year:
        table, year = _rows_of_year(table, file)
    are_penalties = file.holds is Holds.PENALTIES or (
        file.holds is Holds.FROM_NAME and bool(find_name([_YEAR.sub("", column)], *_PENALTY_NAMES))
    )
    table = table.lenient()
    numbers = table.quantity(column, PENALTY) if are_penalties else _scores(table, column)
    keys = table.convert(country_column, country_key, object)
    rows: dict[str, int] = {}
    for row, key in enumerate(keys):
        if np.isnan(numbers[row]):
            continue
        first = rows.setdefault(key, row)
        if numbers[first] != numbers[row]:
            table.refuse_clash(column, country_name(key), (row, numbers[row]), (first, numbers[first]))
    states = {country.administered_by for country in map(find_country, wanted) if country}
    table.require_sound([row for row, key in enumerate(keys) if key in wanted or key in states])
    # A value of the user's own may copy any country's, so one that is contradicted must not be on offer.
    for flaw in table.flaws or ():
        rows.pop(keys[flaw.at], None)
    if not rows:
        problem = tr("'{table}' has no number in '{column}' for any country in '{country_column}'.")
        raise InputError(problem.format(table=table.name, column=column, country_column=country_column))
    monitor.info(
        trn(
            "Read '{column}' for {count} country from '{table}'.",
            "Read '{column}' for {count} countries from '{table}'.",
            len(rows),
        ).format(column=column, count=len(rows), table=table.name)
    )
    title = file.name
    if all(map(table.find, _INDEX_COLUMNS)):
        title = "Global Organized Crime Index"
        monitor.info(
            tr("Data: {index}, by the Global Initiative Against Transnational Organized Crime.").format(
                index=title
            )
        )
    source = f"{title} {year}" if year else title
    return CountryValues({key: float(numbers[row]) for key, row in rows.items()}, are_penalties, source)


def _usual_value_names(file: ScoreFile) -> list[str]:
    """Some tables have a column for each year: "Resilience 2021", or just "2021"."""
    names = _VALUE_NAMES[file.holds]
    years = [file.year] if file.year else range(date.today().year, _FIRST_YEAR - 1, -1)
    return [*names, *(f"{name} {year}" for year in years for name in (*names[:3], ""))]


def _scores(table: Table, column: str) -> np.ndarray:
    # Workbooks store 7.1 as 7.0999999999999996.
    scores = table.numbers(column, 0, TOP_SCORE).round(10)
    # One number past 10, whatever its country, suggests that none of them is such a score.
    too_high = table.lenient().numbers(column if table.flaws else "") > TOP_SCORE
    for flaw in (flaw for flaw in table.flaws or () if too_high[flaw.at]):
        advice = tr("This column was read as scores from 0 to 10. If it holds penalties, say so.")
        raise InputError(f"{flaw.message} {advice}")
    return scores


def _countries_only(table: Table, country_column: str, column: str, wanted: Collection[str]) -> Table:
    """Without the totals, regions and footnotes that lie among the countries."""
    names = table.texts(country_column)
    known = table.convert(
        country_column, lambda name: bool(find_country(name)) or country_key(name) in wanted, bool
    )
    known &= names != ""
    if len(strange := names[~known & (names != "") & (table.texts(column) != "")]):
        table.monitor.warn(
            trn(
                "{count} row of '{table}' names no country that is known or has an airport, and was left "
                "out: {examples}. Use an ISO code for any that is a country.",
                "{count} rows of '{table}' name no country that is known or has an airport, and were left "
                "out: {examples}. Use an ISO code for any that is a country.",
                len(strange),
            ).format(count=format_number(len(strange)), table=table.name, examples=examples(strange))
        )
    return table.take(np.flatnonzero(known))


def _sheet_of_year(sheets: list[Sheet], file: ScoreFile, monitor: Monitor) -> tuple[Sheet, int | None]:
    by_year: dict[int, list[Sheet]] = {}
    for sheet in sheets:
        if len(years := _YEAR.findall(sheet.tab)) == 1:
            by_year.setdefault(int(years[0]), []).append(sheet)
    if not by_year:
        return first_sheet(sheets, monitor), None
    year = _choose_year(by_year, file)
    return first_sheet(by_year[year], monitor), year


def _rows_of_year(table: Table, file: ScoreFile) -> tuple[Table, int | None]:
    years = table.numbers(table.find(*_YEAR_NAMES), 1900, 2100)
    if np.isnan(years).all():
        if file.year:
            table.monitor.info(
                tr("'{table}' has no years, so the year {year} plays no part.").format(
                    table=table.name, year=file.year
                )
            )
        return table, None
    year = _choose_year(map(int, years[~np.isnan(years)]), file)
    return table.take(np.flatnonzero((years == year) | np.isnan(years))), year


def _choose_year(years: Iterable[int], file: ScoreFile) -> int:
    available = sorted(set(years))
    if file.year and file.year not in available:
        problem = tr("'{file}' has no scores for {year}. It has: {years}")
        raise InputError(problem.format(file=file.name, year=file.year, years=", ".join(map(str, available))))
    return file.year or available[-1]
