"""The columns of a table of seizures, and the account that is kept of its records."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from .. import fields
from ..files.headers import Header, Names
from ..sources import load_table
from ..table import Table

# A product that the user asks for may be named in any of these.
PRODUCT_NAMES = (*fields.SEIZURE_NAMES["product"], "Full Scientific Name", "Family", "Order", "Class")

_BY_CODE = ("origin", "destination")
_BY_PLACE = ("role", "id", "longitude", "latitude")
# Short, without spaces and with a digit: an identifier rather than somebody's name.
_IDENTIFIER = re.compile(r"(?=.*[0-9])[\w./#-]{1,40}")


@dataclass(frozen=True)
class Columns:
    """`chosen` holds the user's column for a role, or nothing where it is to be detected."""

    chosen: Mapping[str, str] = field(default_factory=dict)

    def names(self, role: str) -> Names:
        return [self.chosen[role]] if self.chosen.get(role) else fields.SEIZURE_NAMES[role]

    def header(self, *layouts: tuple[str, ...]) -> Header:
        wanted = [[self.names(role) for role in layout] for layout in layouts or (_BY_CODE, _BY_PLACE)]
        return Header(wanted, [*map(self.names, fields.SEIZURE_NAMES), *([name] for name in PRODUCT_NAMES)])


@dataclass(frozen=True, eq=False)
class Records:
    table: Table
    columns: Columns

    @classmethod
    def load(
        cls, value: Any, columns: Columns, monitor: Monitor, encoding: str = "", species: bool = False
    ) -> Records:
        name, header = ("species", columns.header(("id",))) if species else ("records", columns.header())
        return cls(load_table(value, name, header, monitor, encoding), columns)

    def find(self, role: str) -> str:
        """Empty if the table has no such column, unless the user chose one."""
        return (
            self.require(role)
            if self.columns.chosen.get(role)
            else self.table.find(*self.columns.names(role))
        )

    def require(self, role: str) -> str:
        return self.table.require(*self.columns.names(role))

    def has_codes(self) -> bool:
        """Whether each row names two airports, rather than one place on a report's route."""
        by_code, by_place = (all(map(self.find, roles)) for roles in (_BY_CODE, _BY_PLACE))
        if not (by_code or by_place):
            raise InputError(
                tr(
                    "'{table}' needs columns for an origin and a destination airport; or for a report id, a "
                    "role, a latitude and a longitude. Choose them under the advanced parameters."
                ).format(table=self.table.name)
            )
        return by_code and not (by_place and self.columns.chosen.get("role"))


@dataclass
class Report:
    """One seizure: its rows in the table, and its id if it has one."""

    id: str
    rows: list[int]
    products: set[str] = field(default_factory=set)


class Reject(NamedTuple):
    """`reason` is untranslated. `row` is a position in the table, and `nearest` an airport's code."""

    report: Report
    row: int
    reason: str
    code: str = ""
    lon: float | None = None
    lat: float | None = None
    nearest: str = ""
    km: float | None = None


def group_reports(table: Table, id_column: str) -> list[Report]:
    """Rows that share an id are one report. Empty rows are none."""
    reports: dict[str | int, Report] = {}
    filled = table.filled_rows()
    for row, key in zip(filled.tolist(), table.codes(id_column)[filled]):
        reports.setdefault(key or row, Report(key, [])).rows.append(row)
    return list(reports.values())


def safe_id(text: str) -> str:
    return text if _IDENTIFIER.fullmatch(text) else ""
