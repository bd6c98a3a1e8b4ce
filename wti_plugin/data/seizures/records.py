"""The columns of a table of seizures, and the account that is kept of its records."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from .. import fields
from ..files.headers import Header, Names
from ..sources import load_table
from ..table import Table
from .layout import DESTINATION, ORIGIN, ROLE_WORDS, Slot, find_slots

# A product that the user asks for may be named in any of these.
PRODUCT_NAMES = (*fields.SEIZURE_NAMES["product"], "Full Scientific Name", "Family", "Order", "Class")
# CITES' trade tables have the first two, and C4ADS's records the last.
PRODUCT_NAMES += ("Taxon", "Term", "Database")

_BY_CODE = ("origin", "destination")
_BY_ROW = (("role", "id", "longitude", "latitude"), ("role", "id", "country"), ("role", "id", "place"))
# So many repeated names are a copy of the columns in which a spreadsheet does its working.
_WORKING_COLUMNS = 6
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
        slots = find_slots(row, self.chosen)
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
    def slots(self) -> dict[str, list[Slot]]:
        for role in (*ROLE_WORDS, "origin_country", "destination_country"):
            self.find(role)
        return find_slots(list(self.table.columns), self.columns.chosen)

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
    for row, key in zip(filled.tolist(), table.codes(id_column)[filled]):
        reports.setdefault(key or row, Report(key, [])).rows.append(row)
    return list(reports.values())


def rows_by_id(records: Records, species: Records) -> dict[str, list[int]]:
    """The rows of `species` that belong to each report."""
    records.require("id")
    rows = defaultdict(list)
    for row, key in enumerate(species.table.codes(species.require("id"))):
        rows[key].append(row)
    rows.pop("", None)
    return rows


def safe_id(text: str) -> str:
    return text if _IDENTIFIER.fullmatch(text) else ""
