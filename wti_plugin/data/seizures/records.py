"""The columns of a table of seizures."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notices import Concern
from .. import fields
from ..files.headers import Header, Names
from ..sources import load_table
from ..table import Table
from ..values import examples, says_missing
from .layout import DESTINATION, ORIGIN, ROLE_WORDS, Layout, end_columns, find_layouts

# A product that the user asks for may be named in any of these.
PRODUCT_NAMES = (*fields.SEIZURE_NAMES["product"], "Full Scientific Name", "Family", "Order", "Class")
# CITES' trade tables have the first two, and C4ADS's records the last.
PRODUCT_NAMES += ("Taxon", "Term", "Database")

_BY_CODE = ("origin", "destination")
_BY_ROW = (("role", "id", "longitude", "latitude"), ("role", "id", "country"), ("role", "id", "place"))
# So many repeated names are a copy of the columns in which a spreadsheet does its working.
_WORKING_COLUMNS = 6
_DATE_OR_TIME = re.compile(r"[0-9][-/.:h][0-9]|^(?:19|20)[0-9]{2}$")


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
        used, rivals = end_columns(best), [each for each, count in zip(layouts, filled) if count]
        if unused := [name for each in rivals for name in end_columns(each) if name not in used]:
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
