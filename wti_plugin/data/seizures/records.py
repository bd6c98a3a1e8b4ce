"""The columns of a table of seizures, and the account that is kept of its records."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...core.errors import InputError
from ...core.language import format_number, tr, trn
from ...core.monitor import Monitor
from ...core.notices import Concern
from .. import fields
from ..files.headers import Header, Names
from ..sources import load_table
from ..table import Table
from ..values import examples, says_missing
from .layout import DESTINATION, ORIGIN, ROLE_WORDS, Layout, find_layouts

# A product that the user asks for may be named in any of these.
PRODUCT_NAMES = (*fields.SEIZURE_NAMES["product"], "Full Scientific Name", "Family", "Order", "Class")
# CITES' trade tables have the first two, and C4ADS's records the last.
PRODUCT_NAMES += ("Taxon", "Term", "Database")

_BY_CODE = ("origin", "destination")
_BY_ROW = (("role", "id", "longitude", "latitude"), ("role", "id", "country"), ("role", "id", "place"))
# So many repeated names are a copy of the columns in which a spreadsheet does its working.
_WORKING_COLUMNS = 6
_MOST_JOURNEYS = 4
_DATE_OR_TIME = re.compile(r"[0-9][-/.:h][0-9]|^(?:19|20)[0-9]{2}$")
# Short, without spaces and with a digit: an identifier rather than somebody's name.
_IDENTIFIER = re.compile(r"(?=.*[0-9])[\w./#-]{1,40}")


@dataclass(frozen=True)
class Columns:
    """`chosen` holds the user's column for a role, or nothing where it is to be detected."""

    chosen: Mapping[str, str] = field(default_factory=dict)

    def names(self, role: str) -> Names:
        return [self.chosen[role]] if self.chosen.get(role) else fields.SEIZURE_NAMES[role]

    def header(self, *layouts: tuple[str, ...]) -> Header:
        wanted = [[self.names(role) for role in layout] for layout in layouts or (_BY_CODE, *_BY_ROW)]
        optional = [*map(self.names, fields.SEIZURE_NAMES), *([name] for name in PRODUCT_NAMES)]
        if layouts:
            return Header(wanted, optional)
        return _RecordsHeader(wanted, optional, block=_WORKING_COLUMNS, chosen=self.chosen)


@dataclass(frozen=True)
class _RecordsHeader(Header):
    """The ends' columns have too many possible names to list."""

    chosen: Mapping[str, str] = field(default_factory=dict)

    def missing(self, row: Sequence[str]) -> list[Names]:
        slots = find_layouts(row, self.chosen)[0]
        return [] if slots[ORIGIN] and slots[DESTINATION] else super().missing(row)


@dataclass(frozen=True, eq=False)
class Records:
    table: Table
    columns: Columns

    @classmethod
    def load(
        cls, value: Any, columns: Columns, monitor: Monitor, encoding: str = "", species: bool = False
    ) -> Records:
        name, header = ("species", columns.header(("id",))) if species else ("records", columns.header())
        return cls(load_table(value, name, header, monitor, encoding).lenient(), columns)

    def find(self, role: str) -> str:
        """Empty if the table has no such column, unless the user chose one."""
        return (
            self.require(role)
            if self.columns.chosen.get(role)
            else self.table.find(*self.columns.names(role))
        )

    def require(self, role: str) -> str:
        return self.table.require(*self.columns.names(role))

    @cached_property
    def slots(self) -> Layout:
        for role in (*ROLE_WORDS, "origin_country", "destination_country"):
            self.find(role)
        layouts = find_layouts(list(self.table.columns), self.columns.chosen)
        filled = [self._rows_with_both_ends(each) for each in layouts] if layouts[1:] else [0]
        # The likeliest layout yields to one that has far more records.
        best = next(each for each, count in zip(layouts, filled) if 2 * count >= max(filled))
        used, rivals = _end_columns(best), [each for each, count in zip(layouts, filled) if count]
        if unused := [name for each in rivals for name in _end_columns(each) if name not in used]:
            message = tr(
                "The ends were read from {used}. These columns could be ends too, and were not used: "
                "{unused}. To use them, choose them (RECORD_ORIGIN, RECORD_DESTINATION)."
            )
            text = message.format(used=examples(used), unused=examples(unused))
            self.table.monitor.warn(text, Concern.INPUT, "record_origin")
        return best

    def _rows_with_both_ends(self, layout: Layout) -> int:
        def names_place(cell: Any) -> bool:
            # "From" and "To" may be dates, and "Departure" a time.
            return not (says_missing(cell) or _DATE_OR_TIME.search(str(cell)))

        named = (
            np.any([self.table.convert(name, names_place, bool) for slot in layout[role] for name in slot], 0)
            for role in (ORIGIN, DESTINATION)
        )
        return int(np.logical_and(*named).sum())

    def has_end_columns(self) -> bool:
        """Whether each row names both ends, rather than one place on a report's route."""
        by_column = bool(self.slots[ORIGIN] and self.slots[DESTINATION])
        by_row = any(all(map(self.find, roles)) for roles in _BY_ROW)
        if not (by_column or by_row):
            raise InputError(
                tr(
                    "'{table}' needs columns for an origin and a destination; or for a report id, a role and "
                    "a place. Choose them under the advanced parameters."
                ).format(table=self.table.name)
            )
        return by_column and not (by_row and self.columns.chosen.get("role"))


def _end_columns(layout: Layout) -> list[str]:
    return [name for role in (ORIGIN, DESTINATION) for slot in layout[role] for name in slot if name]


@dataclass
class Report:
    """One seizure: its rows in the table, and its id if it has one.

    `products` gives the rows that list each, in the table of species if there is one.
    """

    id: str
    rows: list[int]
    products: dict[str, list[int]] = field(default_factory=dict)


class RejectedRecord(NamedTuple):
    """`reason` is untranslated. `row` is a position in the table, and `nearest` an airport's code.

    `value` is the place as it was written, unless it may be free text.
    """

    report: Report
    row: int
    reason: str
    code: str = ""
    lon: float | None = None
    lat: float | None = None
    nearest: str = ""
    km: float | None = None
    value: str = ""


def group_reports(table: Table, id_column: str) -> list[Report]:
    """Rows that share an id are one report. Empty rows are none."""
    reports: dict[str | int, Report] = {}
    filled = table.filled_rows()
    for row, key in zip(filled.tolist(), _ids(table, id_column)[filled]):
        reports.setdefault(key or row, Report(key, [])).rows.append(row)
    return list(reports.values())


def _ids(table: Table, column: str) -> np.ndarray:
    """Empty where a value only stands in for an id: NA, or 'pending' among numbers."""
    codes = table.codes(column)
    stated = {code for code in set(codes) if not says_missing(code)}
    numbered = {code for code in stated if any(map(str.isdigit, code))}
    ids = numbered if 2 * len(numbered) > len(stated) else stated
    # A word that one row alone has joins nothing here, and may be that row's id in another table.
    ids |= {code for code, count in Counter(codes).items() if count == 1 and code in stated}
    return np.array([code if code in ids else "" for code in codes], object)


def report_joined(records: Records, reports: Sequence[Report]) -> None:
    """For a table with a journey in each row, where a wrong id would shrink the count in silence."""
    table, column = records.table, records.find("id")
    written = table.texts(column)
    if marked := [written[each.rows[0]] for each in reports if not each.id and written[each.rows[0]]]:
        message = trn(
            "{count} row has no real id in '{column}', and is a record of its own.",
            "{count} rows have no real id in '{column}', and each is a record of its own.",
            len(marked),
        )
        table.monitor.info(message.format(count=format_number(len(marked)), column=column))
    joined = [each for each in reports if len(each.rows) > 1]
    if not joined:
        return
    rows = format_number(sum(len(each.rows) for each in joined))
    message = tr("Rows with the same '{column}' are one record. Such rows: {rows}. Their records: {count}.")
    table.monitor.info(message.format(column=column, rows=rows, count=format_number(len(joined))))
    dates = table.texts(records.find("date"))
    journeys = list(zip(*map(table.texts, _end_columns(records.slots))))
    unlike = [
        each
        for each in joined
        if len(set(dates[each.rows]) - {""}) > 1 or len({journeys[row] for row in each.rows}) > _MOST_JOURNEYS
    ]
    if unlike:
        message = tr(
            "Some rows with the same '{column}' differ in their dates or have many routes, so they may be "
            "separate seizures that were counted as one. Give each seizure its own id. See rows {examples}"
        )
        shown = examples(table.ids[row] for each in unlike for row in each.rows)
        table.monitor.warn(message.format(column=column, examples=shown), Concern.INPUT, "record_id")


def rows_by_id(records: Records, species: Records) -> dict[str, list[int]]:
    """The rows of `species` that belong to each report."""
    records.require("id")
    rows = defaultdict(list)
    for row, key in enumerate(_ids(species.table, species.require("id"))):
        rows[key].append(row)
    rows.pop("", None)
    return rows


def safe_id(text: str) -> str:
    return text if _IDENTIFIER.fullmatch(text) else ""
