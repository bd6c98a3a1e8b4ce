"""Finding the table in a file, under whatever titles and notes lie above it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path
from typing import Any

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ..table import Form, Table, find_name, missing_column
from ..values import clean_text, examples, name_key
from .limits import read_bytes
from .text import HEAD_ROWS, Row, Sheet, decode, split_rows

_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_NUMBER = re.compile(r"\s*-?[0-9][0-9.,]*\s*")

# The names that one column may go by, the likeliest first.
Names = Sequence[str]


class RaggedRow(InputError):
    """A row has more cells than the header."""


@dataclass(frozen=True)
class Header:
    """What a header holds: every column of one of `layouts`, and perhaps the `optional` ones.

    A table that lacks them is refused if `strict`. A layer gives its geometry if `located`, and its
    other fields if `whole`. Two different columns of one name are refused, unless at least `block` names
    come twice: the first of each is then read, with a warning.
    """

    layouts: Sequence[Sequence[Names]] = ((),)
    optional: Sequence[Names] = ()
    strict: bool = True
    located: bool = False
    whole: bool = True
    block: int | None = None

    @property
    def columns(self) -> list[Names]:
        return [names for layout in (*self.layouts, self.optional) for names in layout]

    def wanted(self, names: Sequence[str]) -> list[str]:
        """Those of a layer's fields that are to be read."""
        found = {find_name(names, *each) for each in self.columns}
        return [name for name in names if self.whole or name in found]

    def missing(self, row: Sequence[str]) -> list[Names]:
        """The columns that this row lacks, of the layout that it is nearest to."""
        gaps = (
            [names for names in layout if not (find_name(row, *names) or 0 < _position(names) <= len(row))]
            for layout in self.layouts
        )
        return min(gaps, key=len)

    def nearest(self, rows: Sequence[Row]) -> tuple[int, int]:
        """How many columns the likeliest header lacks, and its position."""
        ranks = []
        for at, row in enumerate(rows[:HEAD_ROWS]):
            lacking, filled = len(self.missing(row)), sum(map(bool, row))
            # A lone cell may be a title, even if it reads "Airport".
            if not lacking and filled > 1 and self.columns:
                return 0, at
            ranks.append((lacking, -filled, at))
        lacking, _, at = min(ranks, default=(len(self.columns), 0, 0))
        if ranks and _is_data(rows, at):
            # A blank heading leaves the header with fewer cells than the rows below it.
            widest = sum(map(bool, rows[at]))
            above = (each for lacks, filled, each in ranks[:at] if lacks == lacking and -2 * filled > widest)
            at = next((each for each in above if not any(map(_NUMBER.fullmatch, rows[each]))), at)
        return lacking, at

    def fit(self, rows: list[Row]) -> tuple[int, int]:
        lacking, at = self.nearest(rows)
        return -lacking, len(rows[at]) if rows else 0


def _is_data(rows: Sequence[Row], at: int) -> bool:
    """Whether it has a number, or a value that comes again below it."""
    below = {cell for row in rows[at + 1 : at + HEAD_ROWS] if row != rows[at] for cell in row}
    return any(_NUMBER.fullmatch(cell) or cell in below for cell in rows[at] if cell)


def read_sheets(path: Path, monitor: Monitor, fit: Any, encoding: str = "", tab: str = "") -> list[Sheet]:
    """A workbook's sheets, or only `tab`; a text file is one sheet. `fit` is as for `split_rows`."""
    data = read_bytes(path)
    if data.startswith(_WORKBOOK_STARTS):
        from . import workbook

        if sheets := [sheet for sheet in workbook.read_sheets(path, monitor) if tab in ("", sheet.tab)]:
            return sheets
        raise InputError(tr("'{file}' has no sheet named '{sheet}'.").format(file=path.name, sheet=tab))
    return [split_rows(decode(data, path.name, monitor, encoding), path.name, monitor, fit)]


def read_file(path: Path, header: Header, monitor: Monitor, encoding: str = "", tab: str = "") -> Table:
    sheets = read_sheets(path, monitor, header.fit, encoding, tab)
    return as_table(first_sheet(sheets_with(header, sheets), monitor), header, monitor)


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
    if (
        header.layouts[0]
        and all(map(_position, header.layouts[0]))
        and not find_name(titles, *header.layouts[0][0])
    ):
        top, titles = -1, [""] * len(titles)
    names = [" ".join(clean_text(title).split()) for title in titles]
    if lacking and header.strict:
        raise missing_column(sheet.name, header.missing(titles)[0], list(filter(None, names)))
    # Joined exports repeat the header.
    body = [at for at in range(top + 1, len(sheet.rows)) if sheet.rows[at] != titles]
    rows, numbers = [sheet.rows[at] for at in body], [sheet.numbers[at] for at in body]
    if not sheet.tab:
        require_width(sheet.name, rows, numbers, len(names))
    cells = list(zip_longest(*rows, fillvalue=""))[: len(names)]
    cells += [("",) * len(rows)] * (len(names) - len(cells))
    columns = _named(sheet.name, names, cells, header, monitor)
    return Table(sheet.name, columns, numbers, Form.WORKBOOK if sheet.tab else Form.TEXT, monitor)


def require_width(name: str, rows: Sequence[Row], numbers: Sequence[int], width: int) -> None:
    """An unquoted comma shifts every later cell, which would otherwise be misread in silence."""
    if max(map(len, rows), default=0) <= width:
        return
    # Empty cells past the end are harmless where every row has them, or where a shift would have pushed a
    # value there because the last column is always filled.
    regular = [row for row in rows if len(row) <= width]
    always_filled = bool(regular) and all(len(row) == width and row[-1].strip() for row in regular)
    usual = max(width, min(map(len, rows)))
    long = [
        (number, len(row))
        for row, number in zip(rows, numbers)
        if "".join(row[width:]).strip() or (len(row) > usual and not always_filled)
    ]
    if long:
        problem = tr(
            "File '{file}', row {row}: there are {count} cells, but only {width} columns. "
            "Put quotation marks round any value that holds a comma or a semicolon."
        ).format(file=name, row=long[0][0], count=long[0][1], width=width)
        others = tr("Other such rows: {examples}").format(examples=examples(number for number, _ in long[1:]))
        raise RaggedRow(f"{problem} {others}" if long[1:] else problem)


def _named(
    file: str, names: list[str], cells: Sequence[Sequence[str]], header: Header, monitor: Monitor
) -> dict[str, Any]:
    """A column with no name, or with another's, is numbered as QGIS would number it."""
    used = {name_key(find_name(names, *each)) for each in header.columns} - {""}
    twice = [name for name, count in Counter(filter(None, names)).items() if count > 1]
    if header.block and len(twice) >= header.block:
        message = tr("'{file}' has two sets of columns with the same names. The first was read: {examples}")
        monitor.warn(message.format(file=file, examples=examples(twice)))
        used = set()
    columns: dict[str, Sequence[str]] = {}
    seen: dict[str, Sequence[str]] = {}
    for position, (name, column) in enumerate(zip(names, cells), 1):
        if seen.setdefault(name_key(name), column) != column and name_key(name) in used:
            problem = tr("'{file}' has two different columns named '{column}'. Rename or remove one.")
            raise InputError(problem.format(file=file, column=name))
        if name and name not in columns:
            columns[name] = column
        elif any(column) and column != columns.get(name):
            columns.setdefault(f"{name or 'field'}_{position}", column)
    for each in header.columns:
        if 0 < _position(each) <= len(cells) and not find_name(list(columns), *each):
            columns[each[0]] = cells[_position(each) - 1]
    return columns


def _position(names: Names) -> int:
    """Where QGIS finds no header, its dialogs offer Field1, Field2 and so on. 0 for any other name."""
    numbered = re.fullmatch("field_?([0-9]+)", names[0].lower())
    return int(numbered[1]) if numbered else 0
