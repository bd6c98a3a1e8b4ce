"""Finding the table in a file, under whatever titles and notes lie above it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path
from typing import Any

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ..table import Table, find_name, missing_column
from ..values import clean_text, examples, name_key
from .limits import read_bytes
from .text import HEAD_ROWS, Row, Sheet, decode, split_rows

_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")

# The names that one column may go by, the likeliest first.
Names = Sequence[str]


@dataclass(frozen=True)
class Header:
    """What a header holds: every column of one of `layouts`, and perhaps the `optional` ones."""

    layouts: Sequence[Sequence[Names]]
    optional: Sequence[Names] = ()

    @property
    def columns(self) -> list[Names]:
        return [names for layout in (*self.layouts, self.optional) for names in layout]

    def missing(self, row: Sequence[str]) -> list[Names]:
        """The columns that this row lacks, of the layout that it is nearest to."""
        gaps = ([names for names in layout if not find_name(row, *names)] for layout in self.layouts)
        return min(gaps, key=len)

    def nearest(self, rows: Sequence[Row]) -> tuple[int, int]:
        """How many columns the likeliest header lacks, and its position."""
        ranks = []
        for at, row in enumerate(rows[:HEAD_ROWS]):
            if not (lacking := len(self.missing(row))):
                return 0, at
            ranks.append((lacking, -sum(map(bool, row)), at))
        lacking, _, at = min(ranks, default=(len(self.columns), 0, 0))
        return lacking, at

    def fit(self, rows: list[Row]) -> tuple[int, int]:
        lacking, at = self.nearest(rows)
        return -lacking, len(rows[at]) if rows else 0


def read_sheets(path: Path, monitor: Monitor, fit: Any, encoding: str = "") -> list[Sheet]:
    """The sheets of a workbook, or the one sheet that a text file is. `fit` is as for `split_rows`."""
    data = read_bytes(path)
    if data.startswith(_WORKBOOK_STARTS):
        from . import workbook

        return workbook.read_sheets(path, monitor)
    return [split_rows(decode(data, path.name, monitor, encoding), path.name, monitor, fit)]


def read_file(path: Path, header: Header, monitor: Monitor, encoding: str = "") -> Table:
    sheets = sheets_with(header, read_sheets(path, monitor, header.fit, encoding))
    return as_table(first_sheet(sheets, monitor), header, monitor)


def sheets_with(header: Header, sheets: Sequence[Sheet]) -> list[Sheet]:
    """Those that have the header. If none has, the nearest, on which `as_table` says what is missing."""
    lacking = [header.nearest(sheet.rows)[0] for sheet in sheets]
    found = [sheet for sheet, count in zip(sheets, lacking) if not count]
    return found or [min(zip(lacking, sheets), key=lambda pair: (pair[0], -len(pair[1].rows)))[1]]


def first_sheet(sheets: Sequence[Sheet], monitor: Monitor) -> Sheet:
    if len(sheets) > 1:
        monitor.warn(
            tr("Only '{sheet}' was read. These sheets have the same columns and were not: {others}").format(
                sheet=sheets[0].name, others=examples(sheet.tab for sheet in sheets[1:])
            )
        )
    return sheets[0]


def as_table(sheet: Sheet, header: Header, monitor: Monitor) -> Table:
    if not sheet.rows:
        raise InputError(tr("'{file}' is empty.").format(file=sheet.name))
    lacking, top = header.nearest(sheet.rows)
    titles = sheet.rows[top]
    names = [" ".join(clean_text(title).split()) for title in titles]
    if lacking:
        raise missing_column(sheet.name, header.missing(titles)[0], list(filter(None, names)))
    # Joined exports repeat the header.
    body = [at for at in range(top + 1, len(sheet.rows)) if sheet.rows[at] != titles]
    rows, numbers = [sheet.rows[at] for at in body], [sheet.numbers[at] for at in body]
    if not sheet.tab:
        require_width(sheet.name, rows, numbers, len(names))
    used = {name_key(find_name(names, *each)) for each in header.columns}
    columns: dict[str, Sequence[Any]] = {}
    seen: dict[str, Sequence[Any]] = {}
    for name, cells in zip_longest(names, list(zip_longest(*rows, fillvalue=""))[: len(names)]):
        cells = cells or ("",) * len(rows)
        if name and seen.setdefault(name_key(name), cells) != cells and name_key(name) in used:
            problem = tr("'{file}' has two different columns named '{column}'. Rename or remove one.")
            raise InputError(problem.format(file=sheet.name, column=name))
        if name:
            columns.setdefault(name, cells)
    return Table(sheet.name, columns, numbers, monitor=monitor)


def require_width(name: str, rows: Sequence[Row], numbers: Sequence[int], width: int) -> None:
    """An unquoted comma shifts every later cell, which would otherwise be misread in silence."""
    for row, number in zip(rows, numbers):
        if len(row) > width and "".join(row[width:]).strip():
            problem = tr(
                "File '{file}', row {row}: there are {count} cells, but only {width} columns. "
                "Put quotation marks round any value that holds a comma or a semicolon."
            )
            raise InputError(problem.format(file=name, row=number, count=len(row), width=width))
